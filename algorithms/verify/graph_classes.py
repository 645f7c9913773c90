"""The checker for the answers of `recognize`, yes or no."""

from collections import Counter
from collections.abc import Callable, Hashable, Mapping, Sequence, Set
from functools import partial
from itertools import combinations, pairwise
from typing import Any

from algorithms.certificates import (
    CliquePartition,
    Dismantling,
    EliminationOrder,
    ForbiddenSubgraph,
    ForcingChain,
    LocalProofs,
    Orientation,
    StuckSubgraph,
)
from algorithms.errors import unknown
from algorithms.graph import Graph, GraphLike, as_graph
from algorithms.result import Result
from algorithms.verify.cographs import cotree
from algorithms.verify.domination import dismantling, no_simple_vertex, simple_elimination
from algorithms.verify.verdict import Neighborhoods, Verdict, listed, not_a_vertex_set

__all__ = ["clique_partition", "recognition"]


def recognition(G: GraphLike, graph_class: str, result: Result) -> Verdict:
    """Check that the certificate of a `recognize` result proves its answer.

    >>> import networkx as nx
    >>> claim = Result(False, None, "guess", certificate=ForbiddenSubgraph(0, (1, 2, 3)))
    >>> recognition(nx.complete_graph(4), "diamond-free", claim).reason
    '1 and 3 are adjacent, so the rim has a chord.'
    """
    name = str(graph_class).strip().casefold().replace(" ", "-").replace("_", "-")
    if name not in _CHECKS:
        raise unknown("graph class", graph_class, _CHECKS)
    kind, check = _CHECKS[name][0 if result.found else 1]
    if not isinstance(result.certificate, kind):
        answer = "yes" if result.found else "no"
        return Verdict(False, f"A {answer} for {name} needs a certificate of type {kind.__name__}.")
    return check(as_graph(G), result.certificate)


def clique_partition(G: GraphLike, cliques: Sequence[Sequence[Hashable]]) -> Verdict:
    """Check that these are all the maximal cliques and that each edge lies in just one.

    That proves the graph diamond-free: the common neighbors of an edge's ends are a clique.

    >>> import networkx as nx
    >>> clique_partition(nx.diamond_graph(), [(0, 1, 2), (1, 3), (2, 3)]).reason
    'The edge 1–2 is in {0, 1, 2}, but 3 is a further common neighbor.'
    """
    N = Neighborhoods(G)
    covered: Counter[frozenset[Hashable]] = Counter()
    for clique in cliques:
        if (objection := not_a_vertex_set(N, clique)) is not None:
            return objection
        if not clique or (len(clique) == 1 and N[clique[0]]):
            return Verdict(False, f"{listed(clique)} is not a maximal clique.")
        for u, v in combinations(clique, 2):
            if v not in N[u]:
                return Verdict(False, f"{u} and {v} share a clique, but are not adjacent.")
            if further := (N[u] & N[v]).difference(clique):
                where, w = f"The edge {u}–{v} is in {listed(clique)}", N.in_order(further)[0]
                return Verdict(False, f"{where}, but {w} is a further common neighbor.")
        covered.update(map(frozenset, combinations(clique, min(len(clique), 2))))
    for u in N:
        for v in N.in_order(N[u]) or [u]:
            if (times := covered[frozenset((u, v))]) != 1:
                part = f"vertex {u}" if u == v else f"edge {u}–{v}"
                return Verdict(False, f"The {part} is in {times} of the cliques, not in one.")
    return Verdict(True, "Each edge is in one clique, which holds all its ends' common neighbors.")


def _cop_win(answer: bool, graph: Graph, certificate: Dismantling) -> Verdict:
    if (len(certificate.core) == 1) != answer:
        need = "exactly" if answer else "other than"
        return Verdict(False, f"This answer needs a core of {need} one vertex.")
    return dismantling(graph, certificate.steps, certificate.core)


def _fan(size: int, graph: Graph, found: ForbiddenSubgraph) -> Verdict:
    if len(found.rim) != size:
        return Verdict(False, f"The path needs {size} vertices, not {len(found.rim)}.")
    return _hub_and_rim(graph, found, "path", list(pairwise(found.rim)))


def _wheel(least: int, graph: Graph, found: ForbiddenSubgraph) -> Verdict:
    if len(found.rim) < least:
        return Verdict(False, f"The cycle needs at least {least} vertices, not {len(found.rim)}.")
    return _hub_and_rim(graph, found, "cycle", list(pairwise([*found.rim, found.rim[0]])))


def _hub_and_rim(
    graph: Graph, found: ForbiddenSubgraph, shape: str, links: list[tuple[Hashable, Hashable]]
) -> Verdict:
    N, hub, rim = Neighborhoods(graph), found.hub, set(found.rim)
    if (objection := not_a_vertex_set(N, [hub, *found.rim])) is not None:
        return objection
    for u, v in [*((hub, v) for v in found.rim), *links]:
        if v not in N[u]:
            return Verdict(False, f"The edge {u}–{v} is missing.")
    linked = set(map(frozenset, links))
    for u in found.rim:
        for v in N.in_order(N[u] & rim):
            if frozenset((u, v)) not in linked:
                return Verdict(False, f"{u} and {v} are adjacent, so the rim has a chord.")
    return Verdict(True, f"{hub} is adjacent to all of the induced {shape} {listed(found.rim)}.")


def _locally(
    kind: str, check: Callable[[Graph, Any], Verdict], graph: Graph, given: LocalProofs
) -> Verdict:
    for number, v in enumerate(graph.labels):
        if v not in given.proofs:
            return Verdict(False, f"The neighborhood of {v} has no proof.")
        if not (verdict := check(graph.induced(graph.neighbors(number)), given.proofs[v])):
            return Verdict(False, f"In the neighborhood of {v}: {verdict.reason}")
    return Verdict(True, f"The proof for each neighborhood shows that it is {kind}.")


def _elimination(leaves_only: bool, graph: Graph, order: Sequence[Hashable]) -> Verdict:
    N = Neighborhoods(graph)
    if Counter(order) != Counter(iter(N)):
        return Verdict(False, "The order does not hold each vertex once.")
    position = {v: i for i, v in enumerate(order)}
    for v in order:
        later = sorted((w for w in N[v] if position[w] > position[v]), key=position.__getitem__)
        # The first later neighbor's own turn checks the pairs among the others.
        for w in later[1:]:
            if leaves_only or w not in N[later[0]]:
                fault = "so it is no leaf" if leaves_only else "which are not adjacent"
                return Verdict(False, f"{v} has the later neighbors {later[0]} and {w}, {fault}.")
    return Verdict(True, "Each vertex can be removed in its turn.")


def _transitive(graph: Graph, given: Orientation) -> Verdict:
    N = Neighborhoods(graph)
    after: Mapping[Hashable, set[Hashable]] = {v: set() for v in N}
    for u, v in given.arcs:
        if u not in N or v not in N[u] or u in after[v] or v in after[u]:
            return Verdict(False, f"{u} → {v} is no edge, or directs one for the second time.")
        after[u].add(v)
    if len(given.arcs) != graph.m:
        return Verdict(False, f"Only {len(given.arcs):,} of the {graph.m:,} edges are directed.")
    for u, v in given.arcs:
        if open_ends := after[v] - after[u]:
            w = N.in_order(open_ends)[0]
            return Verdict(False, f"There is a path {u} → {v} → {w}, but no arc {u} → {w}.")
    return Verdict(True, "Each edge has one direction, and every path u → v → w has an arc u → w.")


def _self_reversing(graph: Graph, given: ForcingChain) -> Verdict:
    N, arcs = Neighborhoods(graph), given.arcs
    for u, v in arcs:
        if u not in N or v not in N[u]:
            return Verdict(False, f"{u}–{v} is not an edge of the graph.")
    if not arcs or tuple(arcs[0]) != tuple(reversed(arcs[-1])):
        return Verdict(False, "The chain does not end in the reverse of its first arc.")
    for (a, b), (c, d) in pairwise(arcs):
        if not (_forces(a, b, c, d, N) or _forces(b, a, d, c, N)):
            return Verdict(False, f"{a} → {b} does not force {c} → {d}.")
    u, v = arcs[0]
    return Verdict(True, f"In {len(arcs) - 1:,} steps, each forced, {u} → {v} leads to {v} → {u}.")


def _forces(
    a: Hashable, b: Hashable, c: Hashable, d: Hashable, N: Mapping[Hashable, Set[Hashable]]
) -> bool:
    return a == c and d not in N[b]


# For each class: the type of certificate and its check, first for a yes and then for a no.
_CHECKS: dict[str, list[tuple[type, Callable[[Graph, Any], Verdict]]]] = {
    "cop-win": [(Dismantling, partial(_cop_win, True)), (Dismantling, partial(_cop_win, False))],
    "strongly-chordal": [
        (EliminationOrder, lambda graph, given: simple_elimination(graph, given.order)),
        (StuckSubgraph, lambda graph, given: no_simple_vertex(graph, given.vertices)),
    ],
    "diamond-free": [
        (CliquePartition, lambda graph, given: clique_partition(graph, given.cliques)),
        (ForbiddenSubgraph, partial(_fan, 3)),
    ],
    "gem-free": [
        (LocalProofs, partial(_locally, "a cograph", cotree)),
        (ForbiddenSubgraph, partial(_fan, 4)),
    ],
    "wheel-free": [
        (LocalProofs, partial(_locally, "a forest", partial(_elimination, True))),
        (ForbiddenSubgraph, partial(_wheel, 3)),
    ],
    "locally-chordal": [
        (LocalProofs, partial(_locally, "chordal", partial(_elimination, False))),
        (ForbiddenSubgraph, partial(_wheel, 4)),
    ],
    "comparability": [(Orientation, _transitive), (ForcingChain, _self_reversing)],
}
