"""The costly terms of the census on a dense graph: one matrix square, and K4s from bit rows.

The square gives every left side. The K4s with first vertex v are the triangles among its later
neighbors, whose edges are packed into bit rows: one AND and one population count test 64 vertices.

Time O(n³) for the square and O(n²m / 64) for the K4s; space O(n²).
"""

from functools import cached_property

from algorithms.equations import sparse
from algorithms.equations.sides import DenseSides
from algorithms.events import Run
from algorithms.graph import Graph
from algorithms.matrices import adjacency_matrix

__all__ = ["MatrixSides"]


class MatrixSides(DenseSides):
    """The lazy left sides of a graph from its matrix, with its K4 count."""

    def __init__(self, graph: Graph, run: Run) -> None:
        super().__init__(adjacency_matrix(graph, "the dense census"), run)
        self._graph = graph

    @cached_property
    def cliques(self) -> int:
        """The number of K4s. A small graph multiplies those rows and so needs no compiler."""
        if self.n <= sparse.UNCOMPILED_VERTICES:
            return sparse.UncompiledSides(self._graph, self._run).cliques
        from algorithms.kernels import census, rounds

        arguments = [(self.matrix.astype("uint8"),)] * rounds.threads_for(self.m)
        return rounds.in_rounds(census.cliques_in_matrix, arguments, self.n, "K4s", self._run)
