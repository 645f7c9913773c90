"""Checkers for the certificates that rule out an induced P3, co-P3 or P4."""

from collections import Counter
from collections.abc import Hashable, Iterable, Sequence

from algorithms.graph import GraphLike
from algorithms.verify.verdict import Neighborhoods, Verdict, not_a_vertex_set

__all__ = ["complete_multipartite", "cotree", "union_of_cliques"]


def union_of_cliques(G: GraphLike, parts: Iterable[Iterable[Hashable]]) -> Verdict:
    """Check that the parts partition the graph into cliques with no edge between them.

    >>> import networkx as nx
    >>> union_of_cliques(nx.path_graph(3), [[0, 1], [2]]).reason
    'The edge 1–2 joins two parts.'
    """
    N, groups = Neighborhoods(G), [list(part) for part in parts]
    if (objection := _not_every_vertex_once(N, [v for g in groups for v in g])) is not None:
        return objection
    for group in groups:
        members = set(group)
        for v in group:
            if extra := N[v] - members:
                return Verdict(False, f"The edge {v}–{N.in_order(extra)[0]} joins two parts.")
            if gaps := members - N[v] - {v}:
                w = N.in_order(gaps)[0]
                return Verdict(False, f"{v} and {w} share a part, but are not adjacent.")
    return Verdict(True, "Each part is a clique, and no edge joins two parts.")


def complete_multipartite(G: GraphLike, parts: Iterable[Iterable[Hashable]]) -> Verdict:
    """Check that the parts partition the graph, and just the pairs from two parts are adjacent.

    >>> import networkx as nx
    >>> complete_multipartite(nx.path_graph(3), [[0, 2], [1]]).ok
    True
    """
    N, groups = Neighborhoods(G), [list(part) for part in parts]
    if (objection := _not_every_vertex_once(N, [v for g in groups for v in g])) is not None:
        return objection
    for group in groups:
        members = set(group)
        others = [w for w in N if w not in members]
        for v in group:
            if extra := N[v] & members:
                return Verdict(False, f"The edge {v}–{N.in_order(extra)[0]} lies within a part.")
            if gaps := [w for w in others if w not in N[v]]:
                return Verdict(False, f"{v} and {gaps[0]} lie in two parts, but are not adjacent.")
    return Verdict(True, "No edge lies within a part, and every pair from two parts is an edge.")


def cotree(
    G: GraphLike, tree: tuple[Sequence[Hashable], Sequence[tuple[str, Sequence[int]]]]
) -> Verdict:
    """Check that unions and joins, carried out as listed, build exactly the graph.

    `tree` is (leaves, operations), as in `Cotree`: the leaves are nodes 0 to n - 1, and each
    operation makes the next node from earlier ones.

    >>> import networkx as nx
    >>> cotree(nx.path_graph("abc"), ("abc", [("join", [0, 1, 2])])).reason
    'A join makes a and c adjacent, but the graph has no such edge.'
    """
    N, (leaves, operations) = Neighborhoods(G), tree
    if (objection := _not_every_vertex_once(N, leaves)) is not None:
        return objection
    unused = {node: {v} for node, v in enumerate(leaves)}
    built: Counter[Hashable] = Counter()
    for node, (kind, children) in enumerate(operations, len(leaves)):
        if kind not in ("union", "join"):
            return Verdict(False, f"Node {node} is neither a union nor a join.")
        if len({child for child in children if child in unused}) < max(1, len(children)):
            return Verdict(False, f"The children of node {node} are not distinct unused nodes.")
        *groups, whole = sorted(map(unused.pop, children), key=len)
        for group in groups:
            for v in N.in_order(group) if kind == "join" else ():
                if gaps := whole - N[v]:
                    u, w = N.in_order([v, N.in_order(gaps)[0]])
                    claim = f"A join makes {u} and {w} adjacent"
                    return Verdict(False, f"{claim}, but the graph has no such edge.")
                built[v] += len(whole)
                built.update(whole)
            whole |= group
        unused[node] = whole
    if len(unused) > 1:
        return Verdict(False, f"The operations leave {len(unused)} trees, not one.")
    for v in N:
        if built[v] != len(N[v]):
            return Verdict(False, f"{v} has degree {len(N[v])}, but {built[v]} in the cotree.")
    return Verdict(True, "The unions and joins of the cotree build exactly the graph's edges.")


def _not_every_vertex_once(N: Neighborhoods, vertices: Sequence[Hashable]) -> Verdict | None:
    if (objection := not_a_vertex_set(N, vertices)) is not None:
        return objection
    if absent := set(N).difference(vertices):
        return Verdict(False, f"{N.in_order(absent)[0]} is left out.")
    return None
