"""Finding a claw (Kloks, Kratsch and Müller, section 4).

A claw is a vertex with a triangle in the complement of its neighborhood. By Mantel's theorem,
p neighbors without such a triangle force at least p²/4 edges on the graph. So any ⌊2√m⌋ + 1
neighbors of one vertex hold a claw, and otherwise every neighborhood is small enough to square.

As implemented, with cubic products: O(Σ d³) ≤ O(m²).
"""

import math
from dataclasses import dataclass

import numpy as np

from algorithms.degree_split.local_triangles import triangle_around, triangle_in_batch
from algorithms.degree_split.neighborhoods import Adjacency, neighborhood_matrices
from algorithms.events import Event, Run
from algorithms.graph import Graph
from algorithms.result import Witness

__all__ = ["DegreesBounded", "find_claw"]


@dataclass(frozen=True)
class DegreesBounded(Event):
    """The bound ⌊2√m⌋, and the first vertex whose degree exceeds it, if any."""

    bound: int
    exceeding: int | None


def find_claw(graph: Graph, run: Run) -> Witness | None:
    """Return a claw, its center first, or None if there is none."""
    return _claw_by_degree(graph, run) or triangle_around(
        graph, np.arange(graph.n), run, complemented=True
    )


def _claw_by_degree(graph: Graph, run: Run) -> Witness | None:
    bound = math.isqrt(4 * graph.m)
    center = np.flatnonzero(graph.degrees > bound)[:1]
    run.spend(graph.n)
    if run.observe:
        run.observe(DegreesBounded(bound, int(center[0]) if len(center) else None))
    if not len(center):
        return None
    members = graph.neighbors(center[0])[None, : bound + 1]
    A = neighborhood_matrices(Adjacency(graph), members, run)
    return triangle_in_batch(center, members, A, run, complemented=True)
