"""Checkers for tree decompositions.

A decomposition proves that the treewidth is at most its width. That no narrower one exists has
no short proof in general, and is not checked here.
"""

from collections import Counter, defaultdict
from collections.abc import Collection, Hashable, Iterable, Sequence
from typing import Protocol

from algorithms.graph import GraphLike, as_graph
from algorithms.verify.verdict import Neighborhoods, Verdict, not_a_vertex_set

__all__ = ["Decomposition", "bounded_width_subgraph", "tree_decomposition"]


class Decomposition(Protocol):
    """Anything with bags, edges between the indices of bags, and a claimed width."""

    @property
    def bags(self) -> Sequence[Collection[Hashable]]: ...
    @property
    def edges(self) -> Sequence[Sequence[int]]: ...
    @property
    def width(self) -> int: ...


def tree_decomposition(G: GraphLike, decomposition: Decomposition) -> Verdict:
    """Check that this is a tree decomposition of G, and of the width that it claims.

    >>> import networkx as nx
    >>> from types import SimpleNamespace
    >>> bags = SimpleNamespace(bags=["abc", "cd"], edges=[(0, 1)], width=2)
    >>> tree_decomposition(nx.cycle_graph("abcd"), bags).reason
    'No bag holds both ends of the edge a–d.'
    """
    N = Neighborhoods(G)
    for bag in decomposition.bags:
        if (objection := not_a_vertex_set(N, bag)) is not None:
            return objection
    bags = [set(bag) for bag in decomposition.bags]
    fault = _tree_fault(len(bags), decomposition.edges) or _bag_fault(N, bags, decomposition.edges)
    if fault:
        return Verdict(False, fault)
    width = max(map(len, bags), default=0) - 1
    if width != decomposition.width:
        return Verdict(False, f"The width is {width}, not {decomposition.width}.")
    return Verdict(
        True,
        f"Each edge lies in a bag and each vertex's bags form a subtree. The width is {width}.",
    )


def bounded_width_subgraph(
    G: GraphLike, vertices: Iterable[Hashable], decomposition: Decomposition, t: int
) -> Verdict:
    """Check that the decomposition is one of the subgraph on `vertices`, of width at most t."""
    graph, chosen = as_graph(G), list(vertices)
    if (objection := not_a_vertex_set(Neighborhoods(graph), chosen)) is not None:
        return objection
    if not (verdict := tree_decomposition(graph.induced(graph.numbered(chosen)), decomposition)):
        return verdict
    if decomposition.width > t:
        return Verdict(False, f"The width is {decomposition.width}, which is more than {t}.")
    return Verdict(
        True, f"The bags are a tree decomposition of the induced subgraph, of width at most {t}."
    )


def _tree_fault(count: int, edges: Sequence[Sequence[int]]) -> str | None:
    near = defaultdict(list)
    for i, j in edges:
        if not (0 <= i < count and 0 <= j < count):
            return f"The tree edge {i}–{j} does not join two of the {count} bags."
        near[i].append(j)
        near[j].append(i)
    reached, stack = set(), [0] if count else []
    while stack:
        if (i := stack.pop()) not in reached:
            reached.add(i)
            stack += near[i]
    if len(reached) < count:
        return f"The tree does not reach bag {min(set(range(count)) - reached)} from bag 0."
    return "The edges between the bags form a cycle." if len(edges) > max(count - 1, 0) else None


def _bag_fault(
    N: Neighborhoods, bags: Sequence[set[Hashable]], edges: Sequence[Sequence[int]]
) -> str | None:
    holding = defaultdict(set)
    for i, bag in enumerate(bags):
        for v in bag:
            holding[v].add(i)
    links = Counter(v for i, j in edges for v in bags[i] & bags[j])
    for v in N:
        if not holding[v]:
            return f"No bag holds {v}."
        if links[v] != len(holding[v]) - 1:  # A forest with one edge less than nodes is connected.
            return f"The bags that hold {v} are not connected in the tree."
    for v in N:
        if apart := [w for w in N[v] if holding[v].isdisjoint(holding[w])]:
            return f"No bag holds both ends of the edge {v}–{N.in_order(apart)[0]}."
    return None
