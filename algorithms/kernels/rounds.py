"""Running a kernel over all vertices, on several threads, in rounds that keep to a budget."""

from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import Any

from algorithms.events import Run
from algorithms.kernels.jit import thread_count

__all__ = ["in_rounds", "threads_for"]

_OPERATIONS_PER_ROUND = 50_000_000  # About a tenth of a second.
_EDGES_PER_THREAD = 10_000
_MOST_THREADS = 8  # Each thread has its own tallies, as large as the graph.


def threads_for(edges: int) -> int:
    """Return how many threads are worth starting for a graph of this size."""
    return min(thread_count(), _MOST_THREADS, 1 + edges // _EDGES_PER_THREAD)


def in_rounds(
    kernel: Callable[..., tuple[int, int, int]],
    arguments: Sequence[tuple[Any, ...]],
    n: int,
    stage: str,
    run: Run,
    quota: int = _OPERATIONS_PER_ROUND,
) -> int:
    """Return the sum of what a kernel counts at the vertices 0..n-1.

    There is one thread for each tuple of `arguments`, and the vertices are dealt out in turn. The
    kernel takes (vertex, step, quota, *arguments) and returns (next vertex, operations, count).
    Between rounds the calling thread reports progress, and can be interrupted.
    """
    threads = len(arguments)
    reached, total = list(range(threads)), 0

    def advance(thread: int) -> tuple[int, int, int]:
        return kernel(reached[thread], threads, quota, *arguments[thread])

    with ThreadPoolExecutor(threads) as pool:
        while min(reached) < n:
            run.report(stage, min(reached), n)
            others = pool.map(advance, range(1, threads))
            for thread, (vertex, operations, count) in enumerate([advance(0), *others]):
                reached[thread] = vertex
                total += count
                run.spend(operations)
    return total
