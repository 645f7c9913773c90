"""Checking the blocks of a partition refinement, each clique once.

In a diamond-free graph a block of N(v) with v is a maximal clique, and no two maximal cliques share
an edge. So a clique is recorded on its edges when it is first checked, and recognized from one
edge when its other vertices meet it again. All checks together take O(n²) time.
"""

from dataclasses import dataclass
from typing import Literal, TypeAlias

import numpy as np

from algorithms.events import Event, Run
from algorithms.graph import Array, Graph
from algorithms.result import Witness

__all__ = ["BlockChecked", "failing_vertex"]

Outcome: TypeAlias = Literal["recorded", "known", "wrong size", "no clique", "shared edge"]


@dataclass(frozen=True)
class BlockChecked(Event):
    """The check of a block of N(center) that should be a clique on `size` vertices.

    `pair` is the missing edge of "no clique", or the "shared edge", and `other` the clique that was
    recorded on that edge.
    """

    center: int
    block: Witness
    size: int
    outcome: Outcome
    pair: Witness = ()
    other: Witness = ()


def failing_vertex(graph: Graph, blocks: Array, sizes: Array, run: Run) -> int | None:
    """Return a vertex with an induced P3 in its neighborhood, or None if all blocks pass.

    For each arc v → u, `blocks` gives the first arc of its block and `sizes` gives A²[v, u] + 1.
    """
    record = _Record(graph)
    # An edge in no triangle is a maximal clique as it stands.
    open_arcs = (sizes > 1) | (np.bincount(blocks)[blocks] > 1)
    for v in range(graph.n):
        run.report("checking blocks", v, graph.n)
        arcs = graph.indptr[v] + np.flatnonzero(open_arcs[graph.indptr[v] : graph.indptr[v + 1]])
        by_block: dict[int, list[int]] = {}
        for first, u in zip(blocks[arcs].tolist(), graph.indices[arcs].tolist(), strict=True):
            by_block.setdefault(first, []).append(u)
        for first, block in by_block.items():
            size = int(sizes[first])
            outcome, pair, other = record.check(v, block, size, run)
            if run.observe:
                run.observe(BlockChecked(v, tuple(block), size, outcome, pair, other))
            if outcome == "shared edge":
                return pair[0]  # Not v: see "Shared edge" in docs/errata.md.
            if outcome not in ("recorded", "known"):
                return v
    return None


class _Record:
    """The cliques checked so far, and for each edge the one that it lies in."""

    def __init__(self, graph: Graph) -> None:
        self._closed = graph.matrix(bool) | np.eye(graph.n, dtype=bool)
        self._cliques: list[Witness] = [()]
        self._on_edge = np.zeros((graph.n, graph.n), np.int32)

    def check(
        self, v: int, block: list[int], size: int, run: Run
    ) -> tuple[Outcome, Witness, Witness]:
        run.spend(len(block))
        if len(block) != size:  # See "Size of a block" in docs/errata.md.
            return "wrong size", (), ()
        K = tuple(sorted([v, *block]))
        if self._cliques[self._on_edge[v, block[0]]] == K:
            return "known", (), ()
        run.spend(len(K) ** 2)
        pairs = np.ix_(K, K)
        for i, j in np.argwhere(~self._closed[pairs])[:1]:
            return "no clique", (K[i], K[j]), ()
        for i, j in np.argwhere(self._on_edge[pairs])[:1]:
            return "shared edge", (K[i], K[j]), self._cliques[self._on_edge[K[i], K[j]]]
        self._on_edge[pairs] = len(self._cliques)
        self._on_edge[K, K] = 0
        self._cliques.append(K)
        return "recorded", (), ()
