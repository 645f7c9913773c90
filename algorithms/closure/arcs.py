"""Adjacency tests for whole arrays of pairs at once."""

import numpy as np

from algorithms.graph import Array, Graph

__all__ = ["Arcs"]

_MATRIX_VERTICES = 4_096  # 16 MB


class Arcs:
    """Each edge in both directions as one sorted number, and a matrix too where that is small."""

    def __init__(self, graph: Graph) -> None:
        self._n = np.int64(graph.n)
        # The last entry exceeds every pair, so that no search runs off the end.
        self._keys = np.append(graph.tails() * self._n + graph.indices, self._n**2)
        self._matrix = graph.matrix(bool) if graph.n <= _MATRIX_VERTICES else None

    def join(self, tails: Array, heads: Array) -> Array:
        """Tell for each pair whether it is an edge."""
        if self._matrix is not None:
            return self._matrix[tails, heads]
        keys = tails * self._n + heads
        return self._keys[self._keys.searchsorted(keys)] == keys

    def first_above(self, tails: Array, floors: Array) -> Array:
        """Return where, in `graph.indices`, each tail's neighbors above its floor begin."""
        return self._keys.searchsorted(tails * self._n + floors, "right")
