"""Triangles, K4s and 4-cycles of a sparse graph, each met once from its end of the degree order.

A triangle or a K4 is found from its vertex of lowest degree, which has at most √(2m) neighbors
above it. A 4-cycle is two wedges between its vertex of highest degree and the opposite one (Chiba
and Nishizeki, "Arboricity and subgraph listing algorithms", 1985).

With arboricity a, triangles and 4-cycles take O(n + a m) time. K4s take one AND of two bit rows
for each triangle: O(√m / 64) words at worst, and one or two words on real networks. Space is
O(n + m) a thread.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property

import numpy as np

from algorithms.equations.sides import EdgeSums, LeftSides
from algorithms.errors import InvalidInput
from algorithms.events import Run
from algorithms.graph import Array, Graph

__all__ = ["RankedSides"]

_MOST_EDGES = 2**30  # Below it, places fit 32 bits and sums of up to 4m² fit 64.
_CACHED_TALLY = 2**17  # Up to this many vertices, a tally over all of them stays in the cache.
_ARCS_PER_ROUND = 5_000_000  # Ranking writes all over memory, so its rounds are short.


class RankedSides(LeftSides):
    """The left sides and the K4 count, by compiled passes that run only when they are needed."""

    def __init__(self, graph: Graph, run: Run) -> None:
        from algorithms.kernels import census, rounds

        if graph.m >= _MOST_EDGES:
            raise InvalidInput(f"the census takes under {_MOST_EDGES:,} edges, not {graph.m:,}")
        self._graph, self._run = graph, run
        # Narrow keys let numpy sort by radix.
        keys = graph.degrees.astype(np.min_scalar_type(graph.degrees.max(initial=0)))
        self._order = np.argsort(keys, kind="stable")
        super().__init__(graph.degrees[self._order])
        self._first = _running_totals(self.degrees)
        self._split = np.empty(self.n, np.uint32)
        self._adjacent = np.empty(2 * self.m, np.uint32)
        free = np.empty(self.n, np.uint32)
        free[self._order] = self._first[:-1]
        arrays = graph.indptr, graph.indices, self._order, free, self._adjacent, self._split
        rounds.in_rounds(census.rank_arcs, [arrays], self.n, "ranking", run, _ARCS_PER_ROUND)
        self._up_first = _running_totals(self._first[1:] - self._split)
        self._up = np.empty(self.m, np.uint32)
        census.upward_arcs(self._first, self._split, self._adjacent, self._up)
        self._threads = range(rounds.threads_for(self.m))

    @property
    def cliques(self) -> int:
        """The number of K4s."""
        return self._triangle_pass[1]

    @property
    def edge_sums(self) -> EdgeSums:
        return EdgeSums(*self._sums[:3])

    @property
    def degree_products(self) -> int:
        return self._sums[3]

    @cached_property
    def cycles(self) -> int:
        from algorithms.kernels import census, rounds

        kernel: Callable[..., tuple[int, int, int]]
        if self.n <= _CACHED_TALLY:
            kernel, shared = census.cycles_from_top, [self._first, self._split, self._adjacent]
        else:
            kernel = census.cycles_toward_top
            shared = [self._first, self._adjacent, self._up_first, self._up]
        arguments = [(*shared, np.zeros(self.n, np.uint32)) for _ in self._threads]
        return rounds.in_rounds(kernel, arguments, self.n, "4-cycles", self._run)

    def triangles_per_edge(self) -> Array:
        """Return the number of triangles on each edge, aligned with `graph.indices`."""
        from algorithms.kernels import census

        graph, arcs = self._graph, np.zeros(2 * self.m, np.int64)
        on = self._triangle_pass[0]
        census.spread_to_arcs(graph.indptr, graph.indices, self._order, self._up_first, on, arcs)
        return arcs

    @cached_property
    def _triangle_pass(self) -> tuple[Array, int]:
        from algorithms.kernels import census, rounds

        shared = self._up_first, self._up, int(np.diff(self._up_first).max(initial=0))
        tallies = [np.zeros(self.m, np.uint32) for _ in self._threads]
        arguments = [(*shared, np.zeros(self.n, np.uint16), on) for on in tallies]
        cliques = rounds.in_rounds(
            census.triangles_and_cliques, arguments, self.n, "triangles and K4s", self._run
        )
        for tally in tallies[1:]:
            tallies[0] += tally
        return tallies[0], cliques

    @cached_property
    def _sums(self) -> tuple[int, int, int, int]:
        from algorithms.kernels import census

        return census.edge_sums(self._up_first, self._up, self.degrees, self._triangle_pass[0])


def _running_totals(sizes: Array) -> Array:
    totals = np.zeros(len(sizes) + 1, np.uint32)
    totals[1:] = np.cumsum(sizes)
    return totals
