"""List the squares of a c-closed graph, splitting the vertices at degree c^(1/2) m^(1/4).

A square has two adjacent low vertices or two opposite high ones, and never both. In the first case
it is found from that edge, whose ends have few neighbors. In the second it is a non-adjacent pair
among the fewer than c common neighbors of the two high vertices, of which there are few.

Koana and Nichterlein, Detecting and enumerating small induced subgraphs in c-closed graphs,
Section 4.1. O(c m^1.5) time given c, O(n + m) space. Any threshold gives the right list.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, combinations, product

from algorithms.closure.basics import high_degree, low_edges, missing_all
from algorithms.closure.paths import index_row
from algorithms.closure.trials import Outcome, Tried
from algorithms.events import Event, Run
from algorithms.graph import Graph
from algorithms.result import Witness

__all__ = ["HighPair", "LowEdge", "list_squares", "square_threshold"]


@dataclass(frozen=True)
class LowEdge(Event):
    """Both ends of uv are low. Each end has these neighbors that miss the other end."""

    u: int
    v: int
    beside_u: Sequence[int]
    beside_v: Sequence[int]


@dataclass(frozen=True)
class HighPair(Event):
    """The high vertices u and w are not adjacent and share `common`."""

    u: int
    w: int
    common: Sequence[int]


def square_threshold(graph: Graph, c: int) -> float:
    """Return the degree at which the two cases cost the same."""
    return float(c**0.5 * graph.m**0.25)


def list_squares(graph: Graph, threshold: float, run: Run) -> Iterator[Witness]:
    """Yield each induced square once, in cyclic order."""
    high = high_degree(graph, threshold, run)
    for square, outcome in chain(_on_low_edges(graph, high, run), _at_high_pairs(graph, high, run)):
        run.spend()
        if run.observe:
            run.observe(Tried(square, outcome))
        if outcome == "listed":
            yield square


def _on_low_edges(
    graph: Graph, high: frozenset[int], run: Run
) -> Iterator[tuple[Witness, Outcome]]:
    for u, v in low_edges(graph, high):
        run.report("Squares on low edges", u, graph.n)
        run.spend(len(graph.lists[u]) + len(graph.lists[v]))
        beside_u = missing_all(graph, graph.lists[u], [v])
        beside_v = missing_all(graph, graph.lists[v], [u])
        if run.observe:
            run.observe(LowEdge(u, v, beside_u, beside_v))
        for x, y in product(beside_u, beside_v):
            if y not in graph.sets[x]:
                yield (u, v, y, x), "no copy"
                continue
            sides = (sorted(side) for side in [(v, y), (y, x), (x, u)] if high.isdisjoint(side))
            yield (u, v, y, x), "repeat" if any(side < [u, v] for side in sides) else "listed"


def _at_high_pairs(
    graph: Graph, high: frozenset[int], run: Run
) -> Iterator[tuple[Witness, Outcome]]:
    high_neighbors = [[w for w in row if w in high] for row in graph.lists]
    for done, u in enumerate(sorted(high)):
        run.report("Squares at high pairs", done, len(high))
        for w, common in index_row(graph, u, run, above=u, onward=high_neighbors).items():
            if run.observe:
                run.observe(HighPair(u, w, common))
            for x, y in combinations(common, 2):
                if y in graph.sets[x]:
                    yield (u, x, w, y), "no copy"
                else:
                    yield (u, x, w, y), "repeat" if x < u and {x, y} <= high else "listed"
