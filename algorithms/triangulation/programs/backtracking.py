"""An induced copy of a pattern, by backtracking over classes of interchangeable candidates.

Sort the unplaced vertices of the pattern, and the unused ones of the host, by which of the placed
vertices they are adjacent to. A pattern vertex can go only to a host vertex of its own class, so a
class with more pattern vertices than host vertices is a dead end. Placing a vertex splits every
class in two. Twins of the pattern take their images in increasing order.

The classes are those of McCreesh, Prosser and Trimble, "A partitioning algorithm for maximum common
subgraph problems" (2017). As implemented: at most n^k placements for k pattern vertices, each with
O(k) operations on n-bit sets.
"""

from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import TypeAlias

import numpy as np

from algorithms.events import Run
from algorithms.graph import Array, Graph
from algorithms.triangulation.bitsets import Adjacency, adjacency_of, members

__all__ = ["embed_by_backtracking"]

Classes: TypeAlias = list[tuple[int, int]]  # (pattern vertices, their candidates in the host)

_CACHED_BITS = 1 << 29  # All rows of a large host would take n² bits.


def embed_by_backtracking(host: Graph, pattern: Graph, run: Run) -> dict[int, int] | None:
    """Map each vertex of the pattern to one of the host, or return None if there is no copy.

    >>> path = Graph.from_edges(3, [(0, 1), (1, 2)])
    >>> embed_by_backtracking(path, Graph.from_edges(2, []), Run())
    {0: 0, 1: 2}
    """
    if pattern.n == 0 or pattern.n > host.n:
        return None if pattern.n else {}
    F, degrees = adjacency_of(pattern, run), pattern.degrees.tolist()
    earlier_twin, neighbors = _earlier_twins(F), _rows_of(host)
    spare = host.n - pattern.n  # An image has no fewer neighbors, and no fewer non-neighbors.
    able = {d: _mask((host.degrees >= d) & (host.degrees <= d + spare)) for d in set(degrees)}
    images: dict[int, int] = {}

    def placements(classes: Classes) -> Iterator[Classes]:
        unplaced, candidates = min(classes, key=lambda pair: pair[1].bit_count())
        x = max(members(unplaced), key=degrees.__getitem__)
        candidates &= able[degrees[x]]
        if x in earlier_twin:
            candidates &= -(2 << images[earlier_twin[x]])
        run.spend(unplaced.bit_count())
        while candidates:
            run.spend(len(classes) * (1 + host.n // 1024))
            bit = candidates & -candidates
            candidates ^= bit
            images[x] = bit.bit_length() - 1
            if (finer := _split(classes, 1 << x, F[x], bit, neighbors(images[x]))) is not None:
                yield finer

    stack, tried = [placements([((1 << pattern.n) - 1, (1 << host.n) - 1)])], 0
    while stack:
        if tried % 1024 == 0:
            run.report("partial copies tried", tried)
        tried += 1
        if (classes := next(stack[-1], None)) is None:
            stack.pop()
        elif classes:
            stack.append(placements(classes))
        else:
            return images
    return None


def _split(classes: Classes, x: int, near_x: int, v: int, near_v: int) -> Classes | None:
    """Return the classes once the one-vertex set x is mapped to v, or None at a dead end."""
    finer = []
    far_x, far_v = ~(near_x | x), ~(near_v | v)
    for unplaced, candidates in classes:
        for in_pattern, in_host in ((near_x, near_v), (far_x, far_v)):
            if wanting := unplaced & in_pattern:
                offered = candidates & in_host
                if offered.bit_count() < wanting.bit_count():
                    return None
                finer.append((wanting, offered))
    return finer


def _earlier_twins(F: Adjacency) -> dict[int, int]:
    """Map each vertex to the last one before it with the same open or closed neighborhood."""
    last: dict[int, int] = {}
    twins = {}
    for x, row in enumerate(F):
        for neighborhood in (row, row | 1 << x):  # No open neighborhood equals a closed one.
            if neighborhood in last:
                twins[x] = last[neighborhood]
            last[neighborhood] = x
    return twins


def _rows_of(host: Graph) -> Callable[[int], int]:
    @lru_cache(maxsize=_CACHED_BITS // host.n)
    def row(v: int) -> int:
        flags = np.zeros(host.n, bool)
        flags[host.neighbors(v)] = True
        return _mask(flags)

    return row


def _mask(flags: Array) -> int:
    return int.from_bytes(np.packbits(flags, bitorder="little").tobytes(), "little")
