"""List a pattern by trying edges for a largest matching of it, and vertices for the rest.

This needs no closure, and is the yardstick for the algorithms that do. It cannot be improved on a
pattern without an induced P3, which even 1-closed graphs contain that often.

Koana and Nichterlein, Detecting and enumerating small induced subgraphs in c-closed graphs,
Section 4.1. O(m^ν n^(|H| − 2ν)) time for a largest matching of ν edges, O(n + m) space.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import chain, combinations, permutations

from algorithms.closure.symmetry import linked
from algorithms.closure.trials import Outcome, Tried
from algorithms.events import Event, Run
from algorithms.graph import Graph
from algorithms.patterns import Pattern
from algorithms.result import Witness

__all__ = ["Overlapping", "PartsChosen", "list_by_matchings", "matching_number"]


@dataclass(frozen=True)
class PartsChosen(Event):
    """Disjoint edges and further vertices, as many in all as the pattern has."""

    edges: Sequence[tuple[int, int]]
    vertices: Sequence[int]


@dataclass(frozen=True)
class Overlapping(Event):
    """These edges share a vertex, so they are no matching."""

    edges: Sequence[tuple[int, int]]


def matching_number(H: Pattern) -> int:
    """Return the most disjoint edges in a pattern on at most four vertices."""
    two = any(len({*e, *f}) == 4 for e, f in combinations(H.edges, 2))
    return 2 if two else min(len(H.edges), 1)


def list_by_matchings(graph: Graph, H: Pattern, run: Run) -> Iterator[Witness]:
    """Yield each induced copy of H once."""
    size, arrangements, N = matching_number(H), _arrangements(H), graph.sets
    edges = [(u, v) for u, v in graph.edges().tolist()]
    for done, matching in enumerate(combinations(edges, size)):
        run.spend()
        if done % 256 == 0:
            run.report("Sets of edges tried", done)
        ends = tuple(chain(*matching))
        if len(set(ends)) < len(ends):
            if run.observe:
                run.observe(Overlapping(matching))
            continue
        singles = H.size - len(ends)
        free = [v for v in range(graph.n) if v not in ends] if singles else []
        for extra in combinations(free, singles):
            run.spend()
            chosen = ends + extra
            order = arrangements.get(tuple([v in N[u] for u, v in combinations(chosen, 2)]))
            outcome: Outcome = "no copy"
            if order is not None:
                chosen = tuple(chosen[i] for i in order)
                outcome = "listed" if matching == _first_matching(graph, chosen, size) else "repeat"
            if run.observe:
                run.observe(PartsChosen(matching, extra))
                run.observe(Tried(chosen, outcome))
            if outcome == "listed":
                yield chosen


@cache
def _arrangements(H: Pattern) -> dict[tuple[bool, ...], tuple[int, ...]]:
    """Map the adjacencies of a row of vertices to the places that play H's vertices 0, 1, ..."""
    return {
        tuple(linked(H, i, j) for i, j in combinations(roles, 2)): tuple(
            roles.index(v) for v in range(H.size)
        )
        for roles in permutations(range(H.size))
    }


def _first_matching(graph: Graph, copy: Witness, size: int) -> tuple[tuple[int, int], ...]:
    """Return the one matching of a copy from which it is listed."""
    edges = [(u, v) for u, v in combinations(sorted(copy), 2) if v in graph.sets[u]]
    return next(m for m in combinations(edges, size) if len(set(chain(*m))) == 2 * size)
