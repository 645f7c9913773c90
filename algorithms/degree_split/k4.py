"""Finding and counting K4 by a degree split (Kloks, Kratsch and Müller, section 5).

A K4 is a vertex with a triangle among its neighbors, and one matrix square finds or counts the
triangles of a neighborhood. A low vertex has at most D neighbors, and a high one has fewer than
2m/D high neighbors, so all the matrices are small.

L(i) is the number of K4 with exactly i low vertices. Five sums of triangles determine all five:

    S1  high x, triangles among its high neighbors           4 L(0)
    S2  low x, triangles among all its neighbors             4 L(4) + 3 L(3) + 2 L(2) + L(1)
    S3  low x, triangles among its low neighbors             4 L(4)
    S4  low x, triangles among its high neighbors            L(1)
    S5  low x, triangles on each high-high edge in N(x)      2 L(2) + 3 L(1)

As implemented, with cubic products: O(mD² + m(m/D)²), which is O(m²) at D = √m.
"""

from dataclasses import dataclass

import numpy as np

from algorithms.degree_split.local_triangles import triangle_around
from algorithms.degree_split.neighborhoods import Adjacency, batches, neighborhood_matrices, squares
from algorithms.degree_split.split import Split, split_by_degree
from algorithms.events import Event, Run
from algorithms.graph import Array, Graph
from algorithms.result import Witness

__all__ = ["TrianglesCounted", "TypesSolved", "count_k4", "find_k4", "k4_types"]


@dataclass(frozen=True, eq=False)
class TrianglesCounted(Event):
    """What each of some centers adds to the sum of one phase, numbered 1 to 5."""

    phase: int
    centers: Array
    counts: Array


@dataclass(frozen=True)
class TypesSolved(Event):
    """The sums S1 to S5, and the numbers L(0) to L(4) that follow from them."""

    sums: tuple[int, ...]
    types: tuple[int, ...]


def find_k4(graph: Graph, threshold: int, run: Run) -> Witness | None:
    """Return a K4, or None if there is none."""
    split = split_by_degree(graph, threshold, run)
    return _k4_of_high_vertices(graph, split, run) or triangle_around(graph, split.low, run)


def count_k4(graph: Graph, threshold: int, run: Run) -> int:
    """Return the number of K4.

    >>> from itertools import combinations
    >>> count_k4(Graph.from_edges(6, combinations(range(6), 2)), 3, Run())
    15
    """
    return sum(k4_types(graph, threshold, run))


def k4_types(graph: Graph, threshold: int, run: Run) -> tuple[int, ...]:
    """Return L(0) to L(4), the numbers of K4 with no low vertex, with one, and so on."""
    split = split_by_degree(graph, threshold, run)
    S1 = _sum_around_high(graph, split, run)
    S2, S3, S4, S5 = _sums_around_low(graph, split, run)
    L0, L1, L4 = S1 // 4, S4, S3 // 4
    L2 = (S5 - 3 * L1) // 2
    L3 = (S2 - 4 * L4 - 2 * L2 - L1) // 3
    if run.observe:
        run.observe(TypesSolved((S1, S2, S3, S4, S5), (L0, L1, L2, L3, L4)))
    return L0, L1, L2, L3, L4


def _k4_of_high_vertices(graph: Graph, split: Split, run: Run) -> Witness | None:
    core = graph.induced(split.high)
    return triangle_around(core, np.arange(core.n), run, numbers=split.high)


def _sum_around_high(graph: Graph, split: Split, run: Run) -> int:
    core = graph.induced(split.high)
    adjacent, total = Adjacency(core), 0
    for centers, members in batches(core, np.flatnonzero(core.degrees >= 3), run):
        counts = _triangles(neighborhood_matrices(adjacent, members, run), run)
        total += _tally(1, split.high[centers], counts, run)
    return total


def _sums_around_low(graph: Graph, split: Split, run: Run) -> list[int]:
    """Do phases 2 to 5 in one pass, so that each neighborhood's matrix is built once."""
    adjacent, totals = Adjacency(graph), dict.fromkeys((2, 3, 4, 5), 0)
    for centers, members in batches(graph, split.low[graph.degrees[split.low] >= 3], run):
        A = neighborhood_matrices(adjacent, members, run)
        square, is_high = squares(A, run), split.is_high[members]
        low_edges = A & ~is_high[:, :, None] & ~is_high[:, None, :]
        high_edges = A & is_high[:, :, None] & is_high[:, None, :]
        by_phase = {
            2: _sum_over(A, square) // 6,
            3: _triangles(low_edges, run),
            4: _triangles(high_edges, run),
            5: _sum_over(high_edges, square) // 2,
        }
        for phase, counts in by_phase.items():
            totals[phase] += _tally(phase, centers, counts, run)
    return list(totals.values())


def _triangles(A: Array, run: Run) -> Array:
    return _sum_over(A, squares(A, run)) // 6 if A.any() else np.zeros(len(A), np.int64)


def _sum_over(edges: Array, square: Array) -> Array:
    return (square * edges).sum(axis=(1, 2), dtype=np.float64).astype(np.int64)


def _tally(phase: int, centers: Array, counts: Array, run: Run) -> int:
    if run.observe:
        run.observe(TrianglesCounted(phase, centers, counts))
    return int(counts.sum())
