"""Small steps that several of the algorithms for c-closed graphs take."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np

from algorithms.events import Event, Run
from algorithms.graph import Graph

__all__ = ["HighDegree", "high_degree", "low_edges", "missing_all", "non_edge_in"]


@dataclass(frozen=True)
class HighDegree(Event):
    """The vertices of degree at least `least` are the high ones."""

    least: int
    high: frozenset[int]


def high_degree(graph: Graph, threshold: float, run: Run) -> frozenset[int]:
    """Return the vertices whose degree is at least the threshold."""
    least = math.ceil(round(threshold, 9))  # An exact root must not be rounded up.
    high = frozenset(np.flatnonzero(graph.degrees >= least).tolist())
    run.spend(graph.n)
    if run.observe:
        run.observe(HighDegree(least, high))
    return high


def low_edges(graph: Graph, high: frozenset[int]) -> Iterator[tuple[int, int]]:
    """Yield the edges with no high end, in order."""
    for u, row in enumerate(graph.lists):
        if u not in high:
            yield from ((u, v) for v in row if u < v and v not in high)


def missing_all(graph: Graph, among: Iterable[int], avoided: Iterable[int]) -> list[int]:
    """Return the vertices of `among` that are neither avoided nor adjacent to one that is."""
    left = list(among)
    for u in avoided:
        near = graph.sets[u]
        left = [v for v in left if v not in near and v != u]
    return left


def non_edge_in(graph: Graph, vertices: Iterable[int], run: Run) -> tuple[int, int] | None:
    """Return the first two non-adjacent vertices of a set, in time linear in its edges."""
    later = set(vertices)
    for x in sorted(later):
        run.spend(len(later))
        later.remove(x)
        if not later <= graph.sets[x]:
            return x, min(later - graph.sets[x])
    return None
