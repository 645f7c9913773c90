"""Find a co-square, two edges with nothing between them, in a c-closed graph.

A vertex of degree at least 2c − 1 has a neighbor that misses any two of its non-neighbors. So two
non-adjacent high vertices give a co-square. Otherwise the high vertices form a clique, and every
co-square has an edge with two low ends. Such an edge is in one as soon as a high vertex or another
such edge misses it. If the first fails, there are at most 4c high vertices and 8c² such edges.

After Koana and Nichterlein, Detecting and enumerating small induced subgraphs in c-closed graphs,
Section 4.2. O(n + m + c⁴) time given c, without randomness.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from algorithms.closure.basics import high_degree, low_edges, missing_all, non_edge_in
from algorithms.events import Event, Run
from algorithms.graph import Graph
from algorithms.result import Witness

__all__ = ["EdgeTried", "HighNonEdge", "LowEdges", "co_square"]


@dataclass(frozen=True)
class HighNonEdge(Event):
    """The high vertices u and v are not adjacent; x is next to u only, and y next to v only."""

    u: int
    v: int
    x: int
    y: int


@dataclass(frozen=True)
class LowEdges(Event):
    """The high vertices form a clique, and these edges have two low ends."""

    edges: Sequence[tuple[int, int]]


@dataclass(frozen=True)
class EdgeTried(Event):
    """`reach` holds the neighbors of the edge's ends, and `other` is an edge outside it, if any."""

    edge: tuple[int, int]
    reach: frozenset[int]
    other: tuple[int, int] | None


def co_square(graph: Graph, c: int, run: Run) -> Witness | None:
    """Return an induced co-square of a c-closed graph, or None if there is none."""
    high = high_degree(graph, 2 * c - 1, run)
    if apart := non_edge_in(graph, high, run):
        return _from_high_non_edge(graph, *apart, run)
    # One loop replaces the remaining cases: see "Co-square without randomness" in docs/errata.md.
    return _from_low_edges(graph, high, run)


def _from_high_non_edge(graph: Graph, u: int, v: int, run: Run) -> Witness:
    x = missing_all(graph, graph.lists[u], [v])[0]
    y = missing_all(graph, graph.lists[v], [u, x])[0]
    if run.observe:
        run.observe(HighNonEdge(u, v, x, y))
    return u, x, v, y


def _from_low_edges(graph: Graph, high: frozenset[int], run: Run) -> Witness | None:
    edges = list(low_edges(graph, high))
    if run.observe:
        run.observe(LowEdges(edges))
    for done, (u, w) in enumerate(edges):
        run.report("Edges with two low ends", done, len(edges))
        run.spend(len(high) + len(edges))
        reach = graph.sets[u] | graph.sets[w]
        other: tuple[int, int] | None
        if free := high - reach:
            other = min(free), min(graph.sets[min(free)] - reach)
        else:
            other = next((edge for edge in edges if reach.isdisjoint(edge)), None)
        if run.observe:
            run.observe(EdgeTried((u, w), reach, other))
        if other:
            return u, w, *other
    return None
