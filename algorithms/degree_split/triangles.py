"""Finding a triangle: Itai and Rodeh (1978), and Alon, Yuster and Zwick (1997).

A²[u, v] counts the common neighbors of u and v, so an edge with a positive entry lies in a
triangle: O(n³) as implemented.

The degree split looks for an edge among the neighbors of each low vertex, and squares only the
matrix of the high ones: O(mD + (m/D)³), which is O(m^1.5) at D = √m.
"""

import numpy as np

from algorithms.degree_split.local_triangles import first_triangle
from algorithms.degree_split.neighborhoods import PairsSearched, first_pairs
from algorithms.degree_split.split import Split, split_by_degree
from algorithms.degree_split.squared import Squared
from algorithms.events import Run
from algorithms.graph import Array, Graph
from algorithms.matrices import adjacency_matrix, product_rows
from algorithms.result import Witness

__all__ = ["triangle_by_split", "triangle_by_square", "triangle_in_matrix"]


def triangle_by_square(graph: Graph, run: Run) -> Witness | None:
    """Return a triangle, or None if there is none (Itai and Rodeh)."""
    return triangle_in_matrix(adjacency_matrix(graph), np.arange(graph.n), run)


def triangle_by_split(graph: Graph, threshold: int, run: Run) -> Witness | None:
    """Return a triangle, or None if there is none (Alon, Yuster and Zwick)."""
    split = split_by_degree(graph, threshold, run)
    return _triangle_at_low(graph, split, run) or _triangle_of_high(graph, split, run)


def triangle_in_matrix(A: Array, vertices: Array, run: Run) -> Witness | None:
    """Square the matrix on `vertices` in blocks of rows, up to the first that shows a triangle."""
    for rows, square in product_rows(A, A, run):
        if run.observe:
            run.observe(Squared(vertices[rows], vertices, square))
        if triangle := first_triangle(A, square, rows.start):
            return tuple(vertices[list(triangle)].tolist())
    return None


def _triangle_at_low(graph: Graph, split: Split, run: Run) -> Witness | None:
    for searched in first_pairs(graph, split.low, True, run):
        hits = np.flatnonzero(searched.pairs[:, 0] >= 0)
        if run.observe:
            reached = slice(hits[0] + 1 if len(hits) else None)
            run.observe(PairsSearched(searched.centers[reached], searched.pairs[reached]))
        if len(hits):
            return int(searched.centers[hits[0]]), *searched.pairs[hits[0]].tolist()
    return None


def _triangle_of_high(graph: Graph, split: Split, run: Run) -> Witness | None:
    A = adjacency_matrix(graph.induced(split.high), "the high graph", "raise the threshold")
    return triangle_in_matrix(A, split.high, run)
