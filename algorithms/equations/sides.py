"""The left side of every equation, evaluated exactly and only on demand.

Multiplied out, each left side is a polynomial in n, m, sums of powers of the degrees and five
further numbers: three sums over the common neighbors of the edges, the sum of d_u d_v over the
edges, and the number of 4-cycles. `DenseSides` reads these off one matrix square, in O(n³) time.
`SparseSides` is given the triangles on each edge and the 4-cycles, and adds O(n + m) time.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable
from functools import cached_property
from math import comb
from typing import NamedTuple

import numpy as np

from algorithms.equations.table import EQUATIONS
from algorithms.events import Run
from algorithms.graph import Array, Graph

__all__ = ["DenseSides", "EdgeSums", "LeftSides", "SparseSides", "exact_dot"]

_MULTIPLICATIONS_PER_BLOCK = 2**33


class EdgeSums(NamedTuple):
    """The sums of c_uv, of c_uv² and of (d_u + d_v) c_uv over the edges uv."""

    c: int
    cc: int
    dc: int


class LeftSides(ABC):
    """The left sides of one graph by equation id; what an equation does not need is never computed.

    >>> diamond = Graph.from_edges(4, [(0, 1), (0, 2), (0, 3), (1, 2), (2, 3)])
    >>> DenseSides(diamond.matrix())["KKM-4"]
    4
    """

    def __init__(self, degrees: Array) -> None:
        self.degrees = degrees
        self.n = len(degrees)
        self.m = int(degrees.sum()) // 2

    def __getitem__(self, id: str) -> int:
        return _FORMULAS[EQUATIONS[id].side](self)

    @property
    @abstractmethod
    def edge_sums(self) -> EdgeSums:
        """The sums that depend on the triangles."""

    @property
    @abstractmethod
    def degree_products(self) -> int:
        """The sum of d_u d_v over the edges uv."""

    @property
    @abstractmethod
    def cycles(self) -> int:
        """The number of 4-cycles, induced or not."""

    @property
    def triangles(self) -> int:
        return self.edge_sums.c // 3

    @cached_property
    def wedges(self) -> int:
        """The number of paths with two edges, induced or not."""
        return self.over_vertices(lambda d: comb(d, 2))

    def over_vertices(self, term: Callable[[int], int]) -> int:
        """Sum a function of the degree in Python integers, once for each of the O(√m) values."""
        return sum(times * term(d) for d, times in self._degree_counts)

    @cached_property
    def _degree_counts(self) -> list[tuple[int, int]]:
        times = np.bincount(self.degrees)
        values = np.flatnonzero(times)
        return list(zip(values.tolist(), times[values].tolist(), strict=True))


class DenseSides(LeftSides):
    """Left sides from a symmetric 0/1 matrix with a zero diagonal, by at most one product.

    The product is taken in float32, which is exact because no entry exceeds n < 2²⁴. Sums along a
    row stay below n³ and are taken in float64; sums over the rows are exact integers.
    """

    def __init__(self, matrix: Array, run: Run | None = None) -> None:
        self.matrix = np.asarray(matrix, np.float32)
        self._run = run or Run()
        super().__init__(self.matrix.sum(axis=1).astype(np.int64))

    @cached_property
    def square(self) -> Array:
        """A², whose entry (u, v) is c_uv. Only one triangle is multiplied; the other mirrors it."""
        A, n = self.matrix, self.n
        square = np.empty_like(A)
        height = max(1, _MULTIPLICATIONS_PER_BLOCK // max(1, n * n))
        for top in range(0, n, height):
            self._run.report("rows of the matrix square", top, n)
            rows = slice(top, top + height)
            np.matmul(A[rows], A[rows].T, out=square[rows, rows])
            np.matmul(A[rows], A[:top].T, out=square[rows, :top])
            square[:top, rows] = square[rows, :top].T
            self._run.spend(len(A[rows]) * n * n)
        return square

    @cached_property
    def edge_sums(self) -> EdgeSums:
        on_edges = self.square * self.matrix
        at_vertex = on_edges.sum(axis=1, dtype=np.float64).astype(np.int64)
        return EdgeSums(
            sum(at_vertex.tolist()) // 2,
            _sum_of_squares(on_edges) // 2,
            exact_dot(self.degrees, at_vertex),
        )

    @cached_property
    def degree_products(self) -> int:
        around = np.einsum("uv,v->u", self.matrix, self.degrees, dtype=np.float64)
        return exact_dot(self.degrees, around.astype(np.int64)) // 2

    @cached_property
    def cycles(self) -> int:
        return (_sum_of_squares(self.square) - _degenerate_closed_walks(self)) // 8


class SparseSides(LeftSides):
    """Left sides from a graph and two subroutines, each called at most once and only if needed.

    `triangles` returns the number of triangles on each edge, aligned with `graph.indices`, and
    `cycles` the number of 4-cycles, induced or not.
    """

    def __init__(
        self, graph: Graph, triangles: Callable[[], Array], cycles: Callable[[], int]
    ) -> None:
        super().__init__(graph.degrees)
        self._graph, self._triangles, self._cycles = graph, triangles, cycles

    @cached_property
    def edge_sums(self) -> EdgeSums:
        c = self._triangles().astype(np.int64, copy=False)
        at_head = self.degrees[self._graph.indices]
        return EdgeSums(int(c.sum()) // 2, exact_dot(c, c) // 2, exact_dot(at_head, c))

    @cached_property
    def degree_products(self) -> int:
        d = self.degrees
        return exact_dot(np.repeat(d, d), d[self._graph.indices]) // 2

    @cached_property
    def cycles(self) -> int:
        return int(self._cycles())


def exact_dot(a: Array, b: Array) -> int:
    """Return the dot product of two arrays of non-negative int64, without overflow.

    >>> exact_dot(np.full(8, 2**31), np.full(8, 2**31)) == 2**65
    True
    """
    largest = int(a.max(initial=1)) * int(b.max(initial=1))
    safe = (2**63 - 1) // largest
    if not safe:
        return int(a.astype(object) @ b.astype(object))
    return sum(int(a[i : i + safe] @ b[i : i + safe]) for i in range(0, len(a), safe))


def _sum_of_squares(matrix: Array) -> int:
    return sum(map(int, np.einsum("uv,uv->u", matrix, matrix, dtype=np.float64).tolist()))


def _degenerate_closed_walks(s: LeftSides) -> int:
    """Count the closed walks of four steps that stay on one edge or on one wedge."""
    return 2 * s.m + 4 * s.wedges


def _books(s: LeftSides) -> int:
    return (s.edge_sums.cc - s.edge_sums.c) // 2


def _stars(s: LeftSides) -> int:
    return s.over_vertices(lambda d: comb(d, 3))


def _paths(s: LeftSides) -> int:
    return s.degree_products - 2 * s.wedges - s.m - s.edge_sums.c


def _tailed_triangles(s: LeftSides) -> int:
    return s.edge_sums.dc // 2 - 2 * s.edge_sums.c


def _private_ends(s: LeftSides) -> int:
    return _paths(s) - 2 * _tailed_triangles(s) + 2 * _books(s)


def _private_forks(s: LeftSides) -> int:
    return 3 * _stars(s) - 2 * _tailed_triangles(s) + 2 * _books(s)


def _open_walks(s: LeftSides) -> int:
    """Of all walks of three steps, drop the closed ones and those that end at a neighbor."""
    return 2 * s.degree_products - 6 * s.triangles - 8 * s.cycles - _degenerate_closed_walks(s)


def _edges_with_neighbors(s: LeftSides) -> int:
    """Each of the two further vertices is common to both ends of the edge, or private to one."""
    one_common = 2 * _tailed_triangles(s) - 4 * _books(s)
    return _books(s) + one_common + _private_ends(s) + _private_forks(s)


def _edges_with_strangers(s: LeftSides) -> int:
    """By inclusion and exclusion over which of the two further vertices see the edge."""
    neighbors = 2 * s.wedges - s.edge_sums.c
    return s.m * comb(max(s.n - 2, 0), 2) - (s.n - 3) * neighbors + _edges_with_neighbors(s)


def _disjoint_non_edges(s: LeftSides) -> int:
    return comb(comb(s.n, 2) - s.m, 2) - s.over_vertices(lambda d: comb(s.n - 1 - d, 2))


_FORMULAS: dict[str, Callable[[LeftSides], int]] = {
    "edge_books": _books,
    "non_edge_books": lambda s: 2 * s.cycles - _books(s),
    "private_ends": _private_ends,
    "open_walks": _open_walks,
    "private_forks": _private_forks,
    "wedges_with_stranger": lambda s: (s.n - 3) * s.wedges - 3 * _stars(s),
    "stars": _stars,
    "paths": _paths,
    "tailed_triangles": _tailed_triangles,
    "triangles_with_stranger": lambda s: (s.n - 3) * s.edge_sums.c - _tailed_triangles(s),
    "edges_with_strangers": _edges_with_strangers,
    "cycles": lambda s: s.cycles,
    "edges_with_neighbors": _edges_with_neighbors,
    "triangles_with_vertex": lambda s: (s.n - 3) * s.edge_sums.c,
    "wedges_with_vertex": lambda s: (s.n - 3) * s.wedges,
    "disjoint_edges": lambda s: comb(s.m, 2) - s.wedges,
    "disjoint_non_edges": _disjoint_non_edges,
    "quadruples": lambda s: comb(s.n, 4),
}
