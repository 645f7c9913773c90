"""Many neighborhoods at once, as arrays.

Vertices of equal degree d have neighborhoods of equal shape, so one numpy call serves a whole
batch of them. Batches come in order of degree and then of vertex number, and are small enough for
a budget to be minded between them. Nothing here waits for a compiler.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from algorithms.events import Event, Run
from algorithms.graph import Array, Graph
from algorithms.matrices import product, require_matrix

__all__ = [
    "Adjacency",
    "PairsSearched",
    "batches",
    "first_pairs",
    "neighborhood_matrices",
    "squares",
]

_ENTRIES_PER_BATCH = 1 << 19
_ROWS_AT_ONCE = 32
_TABLE_VERTICES = 4_096


class Adjacency:
    """Tests arrays of pairs for adjacency: in a table if it is small, else by binary search."""

    def __init__(self, graph: Graph) -> None:
        self._table = graph.matrix(bool) if graph.n <= _TABLE_VERTICES else None
        if self._table is None:
            arcs = graph.tails().astype(np.int64) << 32 | graph.indices
            self._arcs = np.append(arcs, np.iinfo(np.int64).max)

    def __call__(self, u: Array, v: Array) -> Array:
        if self._table is not None:
            return self._table[u, v]
        wanted = u.astype(np.int64) << 32 | v
        return self._arcs[self._arcs.searchsorted(wanted)] == wanted


@dataclass(frozen=True, eq=False)
class PairsSearched(Event):
    """For each center, the first pair of its neighbors of the kind wanted, or (-1, -1)."""

    centers: Array
    pairs: Array


def batches(graph: Graph, vertices: Array, run: Run) -> Iterator[tuple[Array, Array]]:
    """Yield (centers, members): some vertices of one degree, and a row of neighbors for each."""
    order = vertices[np.argsort(graph.degrees[vertices], kind="stable")]
    degrees = graph.degrees[order]
    start = 0
    while start < len(order):
        run.report("searching neighborhoods", start, len(order))
        d = int(degrees[start])
        room = max(1, _ENTRIES_PER_BATCH // max(1, d * d))
        stop = min(int(degrees.searchsorted(d, "right")), start + room)
        centers = order[start:stop]
        yield centers, graph.indices[graph.indptr[centers, None] + np.arange(d)]
        start = stop


def first_pairs(graph: Graph, vertices: Array, joined: bool, run: Run) -> Iterator[PairsSearched]:
    """Search each neighborhood for an edge (if `joined`) or a non-edge, in at most d² tests."""
    adjacent = Adjacency(graph)
    for centers, members in batches(graph, vertices, run):
        pairs = np.full((len(centers), 2), -1)
        left = np.arange(len(centers))
        for i in range(members.shape[1] - 1):
            hits = adjacent(members[left, i, None], members[left, i + 1 :]) == joined
            run.spend(hits.size)
            hit = hits.any(axis=1)
            done, left = left[hit], left[~hit]
            pairs[done, 0] = members[done, i]
            pairs[done, 1] = members[done, i + 1 + hits[hit].argmax(axis=1)]
            if not len(left):
                break
        yield PairsSearched(centers, pairs)


def neighborhood_matrices(adjacent: Adjacency, members: Array, run: Run) -> Array:
    """Return the Boolean adjacency matrix of each row of `members`."""
    count, d = members.shape
    require_matrix(d, "a neighborhood", "lower the threshold or use the method 'auto'")
    A = np.empty((count, d, d), bool)
    for i in range(0, d, _ROWS_AT_ONCE):
        rows = slice(i, i + _ROWS_AT_ONCE)
        tested = adjacent(members[:, rows, None], members[:, None, i:])
        A[:, rows, i:], A[:, i:, rows] = tested, tested.swapaxes(1, 2)
        run.spend(tested.size)
    return A


def squares(A: Array, run: Run) -> Array:
    """Return the square of each matrix of a batch."""
    A = A.astype(np.float32)
    if len(A) == 1:  # Only a lone matrix can be large enough to outlast a budget.
        return product(A[0], A[0], run)[None]
    run.spend(A.size * A.shape[1])
    return A @ A
