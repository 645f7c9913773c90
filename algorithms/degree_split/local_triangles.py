"""A triangle in a neighborhood closes a K4; one in its complement closes a claw."""

from dataclasses import dataclass

import numpy as np

from algorithms.degree_split.neighborhoods import Adjacency, batches, neighborhood_matrices, squares
from algorithms.events import Event, Run
from algorithms.graph import Array, Graph
from algorithms.result import Witness

__all__ = ["NeighborhoodSquared", "first_triangle", "triangle_around", "triangle_in_batch"]


@dataclass(frozen=True, eq=False)
class NeighborhoodSquared(Event):
    """The matrix on some neighbors of `center`, its square, and the first triangle in it."""

    center: int
    members: Array
    matrix: Array
    square: Array
    triangle: Witness | None


def first_triangle(A: Array, square: Array, first_row: int = 0) -> Witness | None:
    """Read a triangle off some rows of A²: an edge whose ends have a common neighbor."""
    closed = np.logical_and(A[first_row : first_row + len(square)], square)
    if not closed.any():
        return None
    i, j = divmod(int(closed.argmax()), len(A))
    i += first_row
    return i, j, int(np.logical_and(A[i], A[j]).argmax())


def triangle_around(
    graph: Graph,
    vertices: Array,
    run: Run,
    *,
    complemented: bool = False,
    numbers: Array | None = None,
) -> Witness | None:
    """Return the first of `vertices` with a triangle in its neighborhood, then that triangle.

    If the graph is part of a larger one, `numbers` gives its vertices' numbers there.
    """
    adjacent = Adjacency(graph)
    for centers, members in batches(graph, vertices[graph.degrees[vertices] >= 3], run):
        A = neighborhood_matrices(adjacent, members, run)
        if numbers is not None:
            centers, members = numbers[centers], numbers[members]
        if found := triangle_in_batch(centers, members, A, run, complemented=complemented):
            return found
    return None


def triangle_in_batch(
    centers: Array, members: Array, A: Array, run: Run, *, complemented: bool
) -> Witness | None:
    """Square the matrices of a batch, or their complements, and return the first find."""
    if complemented:
        A = ~(A | np.eye(A.shape[1], dtype=bool))
    square = squares(A, run)
    closed = np.logical_and(A, square).any(axis=(1, 2))
    last = int(closed.argmax()) if closed.any() else len(centers) - 1
    inside = first_triangle(A[last], square[last])
    triangle = inside and tuple(members[last, list(inside)].tolist())
    if run.observe:
        for k, x in enumerate(centers[: last + 1].tolist()):
            found = triangle if k == last else None
            run.observe(NeighborhoodSquared(x, members[k], A[k], square[k], found))
    return triangle and (int(centers[last]), *triangle)
