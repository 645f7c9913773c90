"""The costly terms of the census, by passes over the graph in order of degree.

`ranked` describes the passes and compiles them. A small graph must not wait for a compiler, so the
same passes are written here on its matrix, in numpy.
"""

from functools import cached_property
from typing import TypeAlias

import numpy as np

from algorithms.equations.ranked import RankedSides
from algorithms.equations.sides import SparseSides
from algorithms.events import Run
from algorithms.graph import Array, Graph

__all__ = ["UNCOMPILED_VERTICES", "UncompiledSides", "sparse_sides", "triangles_per_edge"]

UNCOMPILED_VERTICES = 500


class UncompiledSides(SparseSides):
    """What `RankedSides` offers, with matrices in place of its lists and bit rows."""

    def __init__(self, graph: Graph, run: Run) -> None:
        super().__init__(graph, self.triangles_per_edge, self._cycle_pass)
        self._run = run
        order = np.argsort(graph.degrees, kind="stable")
        self._rank = np.argsort(order)
        self._matrix = graph.matrix()[order][:, order]

    @property
    def cliques(self) -> int:
        """The number of K4s."""
        return self._triangle_pass[1]

    def triangles_per_edge(self) -> Array:
        """Return the number of triangles on each edge, aligned with `graph.indices`."""
        on, graph = self._triangle_pass[0], self._graph
        return on[self._rank[graph.tails()], self._rank[graph.indices]].astype(np.int64)

    @cached_property
    def _triangle_pass(self) -> tuple[Array, int]:
        upward, on, cliques = np.triu(self._matrix), np.zeros_like(self._matrix), 0
        for v in np.flatnonzero(upward.sum(axis=1) > 1):
            above = np.flatnonzero(upward[v])
            among = upward[above][:, above]
            on[np.ix_(above, above)] += among
            on[v, above] += among.sum(axis=0) + among.sum(axis=1)
            cliques += int((among @ among * among).sum(dtype=np.float64))
            self._run.spend(among.size)
        return on + on.T, cliques

    def _cycle_pass(self) -> int:
        A, cycles = self._matrix, 0
        for v in range(self.n):
            wedges = A[np.flatnonzero(A[v, :v]), :v].sum(axis=0).astype(np.int64)
            cycles += int(wedges @ (wedges - 1)) // 2
            self._run.spend(1 + wedges.sum())
        return cycles


_Sides: TypeAlias = RankedSides | UncompiledSides


def sparse_sides(graph: Graph, run: Run) -> _Sides:
    """Return the lazy left sides of a graph, with its K4 count as `cliques`."""
    small = graph.n <= UNCOMPILED_VERTICES
    return UncompiledSides(graph, run) if small else RankedSides(graph, run)


def triangles_per_edge(graph: Graph, run: Run | None = None) -> Array:
    """Return the number of common neighbors of each edge's ends, aligned with `graph.indices`.

    >>> triangles_per_edge(Graph.from_edges(4, [(0, 1), (0, 2), (1, 2), (2, 3)])).tolist()
    [1, 1, 1, 1, 1, 1, 0, 0]
    """
    return sparse_sides(graph, run or Run()).triangles_per_edge()
