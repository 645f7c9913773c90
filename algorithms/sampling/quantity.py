"""The quantity Q of a congruence, on the subgraph induced by any set of vertices."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import TypeAlias

import numpy as np

from algorithms.equations.sides import DenseSides, LeftSides, SparseSides
from algorithms.events import Run
from algorithms.graph import Array, Graph
from algorithms.matrices import require_matrix
from algorithms.sampling.congruences import Congruence
from algorithms.sampling.edge_triangles import triangles_on_arcs
from algorithms.sampling.four_cycles import cycles_by_case

__all__ = ["Measure", "Quantity", "complemented", "matrix_measure", "measure_for", "submatrix"]


@dataclass(frozen=True, eq=False)
class Quantity:
    """The value of Q among some vertices, and the left sides from which it was combined."""

    vertices: Array
    value: int
    modulus: int
    sides: Mapping[str, int]

    @property
    def residue(self) -> int:
        """The number of copies among the vertices, modulo q. Unless it is 0, there is a copy."""
        return self.value % self.modulus


Measure: TypeAlias = Callable[[Array], Quantity]  # Takes vertices in increasing order.


def measure_for(graph: Graph, congruence: Congruence, run: Run) -> Measure:
    """Return the function that evaluates a congruence on induced subgraphs of a graph.

    >>> from algorithms.sampling.congruences import SPARSE
    >>> star = Graph.from_edges(5, [(0, leaf) for leaf in range(1, 5)])
    >>> measure = measure_for(star, SPARSE["claw"], Run())
    >>> measure(np.arange(5)).residue, measure(np.arange(4)).residue
    (0, 1)
    """
    if congruence.sparse:
        return _measure(congruence, lambda vertices: _sparse_sides(graph, vertices, run), run)
    require_matrix(graph.n, "dense sampling", "use the method 'sampling-sparse'")
    return matrix_measure(graph.matrix(bool), congruence, run)


def matrix_measure(adjacent: Array, congruence: Congruence, run: Run) -> Measure:
    """Like `measure_for`, for a dense congruence and a Boolean adjacency matrix."""
    matrix = complemented(adjacent) if congruence.in_complement else adjacent

    def sides(vertices: Array) -> LeftSides:
        return DenseSides(submatrix(matrix, vertices, vertices), run)

    return _measure(congruence, sides, run)


def complemented(adjacent: Array) -> Array:
    """Return the Boolean adjacency matrix of the complement."""
    missing = ~adjacent
    np.fill_diagonal(missing, False)
    return missing


def submatrix(adjacent: Array, rows: Array, columns: Array) -> Array:
    """Return a block of a Boolean matrix as float32, ready to be multiplied."""
    return adjacent.take(rows, axis=0).take(columns, axis=1).astype(np.float32)


def _sparse_sides(graph: Graph, vertices: Array, run: Run) -> LeftSides:
    part = graph.induced(vertices)
    run.spend(part.m)
    return SparseSides(
        part,
        triangles=lambda: triangles_on_arcs(part, None, run),
        cycles=lambda: sum(cycles_by_case(part, None, run).values()),
    )


def _measure(
    congruence: Congruence, sides_among: Callable[[Array], LeftSides], run: Run
) -> Measure:
    def measure(vertices: Array) -> Quantity:
        run.spend(len(vertices) + 1)
        sides = dict.fromkeys(congruence.multipliers, 0)
        if len(vertices) >= 4:  # Every left side counts something on four vertices.
            with run.observed_by(None):
                left = sides_among(vertices)
                sides = {id: left[id] for id in sides}
        return Quantity(vertices, congruence.combine(sides), congruence.modulus, sides)

    return measure
