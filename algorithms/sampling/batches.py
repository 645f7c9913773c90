"""Nested loops over adjacency lists as array operations, in batches that keep to a budget."""

from collections.abc import Iterator

import numpy as np

from algorithms.events import Run
from algorithms.graph import Array, Graph

__all__ = ["batches", "ranges", "rows_against", "worth_compiling"]

_STEPS_PER_BATCH = 500_000
_CLASSROOM_VERTICES = 500
_STEPS_WORTH_COMPILING = 50_000


def batches(steps: Array, stage: str, run: Run) -> Iterator[slice]:
    """Cut items that take `steps` each into runs of bounded work, and charge for each run."""
    before = np.concatenate([[0], np.cumsum(steps)])
    start = 0
    while start < len(steps):
        if start:
            run.report(stage, start, len(steps))
        fitting = int(before.searchsorted(before[start] + _STEPS_PER_BATCH, "right")) - 1
        stop = max(start + 1, fitting)
        run.spend(before[stop] - before[start])
        yield slice(start, stop)
        start = stop


def ranges(starts: Array, lengths: Array) -> tuple[Array, Array]:
    """Lay integer ranges end to end; return which range each entry is from, and its value.

    >>> [part.tolist() for part in ranges(np.array([10, 5, 20]), np.array([2, 0, 1]))]
    [[0, 0, 2], [10, 11, 20]]
    """
    owner = np.repeat(np.arange(len(lengths)), lengths)
    return owner, np.arange(len(owner)) + (starts + lengths - np.cumsum(lengths))[owner]


def rows_against(graph: Graph, rows: Array, columns: Array) -> Array:
    """Return a block of the adjacency matrix, in time that does not depend on n.

    The columns must be in increasing order.
    """
    block = np.zeros((len(rows), len(columns)), np.float32)
    if block.size:
        row, arcs = ranges(graph.indptr[rows], graph.degrees[rows])
        heads = graph.indices[arcs]
        column = np.minimum(columns.searchsorted(heads), len(columns) - 1)
        inside = columns[column] == heads
        block[row[inside], column[inside]] = 1
    return block


def worth_compiling(graph: Graph, steps: Array) -> bool:
    """Say whether a loop is long enough for a kernel; on a classroom-sized graph none is."""
    return graph.n > _CLASSROOM_VERTICES and int(steps.sum()) > _STEPS_WORTH_COMPILING
