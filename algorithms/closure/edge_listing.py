"""List the P4s or the paws from an edge, a vertex away from it, and a common neighbor.

Take an edge pq and a vertex a adjacent to neither end. Each of the fewer than c common neighbors x
of a and p completes a paw if it is adjacent to q, and the path a–x–p–q if it is not. The vertex a
is the outer loop, so that one row of the index of common neighbors is enough.

Koana and Nichterlein, Detecting and enumerating small induced subgraphs in c-closed graphs,
Section 4.1. O(cnm) time, O(n + m) space.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from algorithms.closure.paths import index_row
from algorithms.closure.trials import Outcome, Tried
from algorithms.events import Event, Run
from algorithms.graph import Graph
from algorithms.patterns import Pattern
from algorithms.result import Witness

__all__ = ["EdgeAndVertex", "list_from_edges"]


@dataclass(frozen=True)
class EdgeAndVertex(Event):
    """The vertex a misses both ends of the edge pq, and shares `common` with p."""

    a: int
    p: int
    q: int
    common: Sequence[int]


def list_from_edges(graph: Graph, H: Pattern, run: Run) -> Iterator[Witness]:
    """Yield each induced copy of H, which is the P4 or the paw, once."""
    paws = H.name == "paw"
    for a, p, q, common in _edges_and_vertices(graph, run):
        # A paw comes up once for each direction of pq, and a path once from each of its ends.
        first = p < q if paws else a < q
        for x in common:
            copy = (x, p, q, a) if paws else (a, x, p, q)
            fits = (x in graph.sets[q]) == paws
            outcome: Outcome = "no copy" if not fits else "listed" if first else "repeat"
            if run.observe:
                run.observe(Tried(copy, outcome))
            if outcome == "listed":
                yield copy


def _edges_and_vertices(graph: Graph, run: Run) -> Iterator[tuple[int, int, int, list[int]]]:
    for a in range(graph.n):
        run.report("Listing from vertices", a, graph.n)
        for p, common in index_row(graph, a, run).items():
            run.spend(len(graph.lists[p]))
            for q in graph.lists[p]:
                if q not in graph.sets[a]:
                    run.spend(len(common))
                    if run.observe:
                        run.observe(EdgeAndVertex(a, p, q, common))
                    yield a, p, q, common
