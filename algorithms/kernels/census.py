"""The inner loops of the census: ranking by degree, triangles, K4s and 4-cycles.

A *ranked* graph has its vertices renumbered by increasing degree. `adjacent[first[v]:first[v + 1]]`
lists the neighbors of v in increasing order, and `up[up_first[v]:up_first[v + 1]]` those ranked
above v, of which there are at most √(2m). An edge is known by its place in `up`.

A kernel whose first arguments are (v, step, quota) handles the vertices v, v + step, ... until it
has done `quota` operations. It returns the next vertex, the operations done and what it counted.

Indices are unsigned in the hot loops, which spares numba's test for a negative index. Large
graphs wait on memory more than they compute, so the lists that come next are fetched ahead.
"""

from collections.abc import Callable
from typing import Any, cast

import numpy as np
from numpy import int64, uint32, uint64

from algorithms.graph import Array
from algorithms.kernels.jit import inlined, kernel, popcount
from algorithms.kernels.prefetch import prefetch

__all__ = [
    "cliques_in_matrix",
    "cycles_from_top",
    "cycles_toward_top",
    "edge_sums",
    "rank_arcs",
    "spread_to_arcs",
    "triangles_and_cliques",
    "upward_arcs",
]

_signed = cast(Callable[[Any], int], int64)  # In numba, `int` would leave a number unsigned.

_ONE = uint64(1)
_PER_CACHE_LINE = 16
_LOOKAHEAD = 8


@kernel
def rank_arcs(
    v: int,
    step: int,
    quota: int,
    indptr: Array,
    indices: Array,
    order: Array,
    free: Array,
    adjacent: Array,
    split: Array,
) -> tuple[int, int, int]:
    """Append each rank to the lists of its neighbors, which thereby come out sorted.

    `free` is the next free place in each list, by unranked vertex. `split[v]` becomes the place of
    the first neighbor above v.
    """
    work, last = 0, len(order) - 1
    while v < len(order) and work < quota:
        x = order[v]
        prefetch(indptr, order[min(v + 16, last)])
        prefetch(indices, indptr[order[min(v + 8, last)]])
        soon = order[min(v + 4, last)]
        prefetch(free, soon)
        for p in range(uint64(indptr[soon]), uint64(indptr[soon + 1])):
            prefetch(free, indices[p])
        split[v] = free[x]
        for p in range(uint64(indptr[x]), uint64(indptr[x + 1])):
            w = uint32(indices[p])
            adjacent[free[w]] = v
            free[w] += 1
        work += 1 + indptr[x + 1] - indptr[x]
        v += step
    return v, work, 0


@kernel
def upward_arcs(first: Array, split: Array, adjacent: Array, up: Array) -> None:
    """Copy the upper part of each list, so that the triangle search reads half the memory."""
    size = 0
    for v in range(len(split)):
        for p in range(uint64(split[v]), uint64(first[v + 1])):
            up[uint64(size)] = adjacent[p]
            size += 1


@kernel
def triangles_and_cliques(
    v: int, step: int, quota: int, up_first: Array, up: Array, widest: int, seat: Array, on: Array
) -> tuple[int, int, int]:
    """Add the triangles whose lowest vertex is v to their edges in `on`, and count such K4s.

    The edges among the upper neighbors of v become bit rows, last row first, so that each such edge
    can at once be extended to its triangles. `seat` is zero between vertices.
    """
    rows = np.empty(widest * (widest // 64 + 1), uint64)
    hits = np.empty(widest + 1, uint32)
    n = len(seat)
    work = cliques = 0
    while v < n and work < quota:
        start = _signed(up_first[v])
        k = _signed(up_first[v + 1]) - start
        words = (k + 63) >> 6
        for p in range(uint64(up_first[min(v + step, n)]), uint64(up_first[min(v + step + 1, n)])):
            prefetch(up_first, up[p])
            prefetch(seat, up[p])
        for i in range(k):
            seat[up[uint64(start + i)]] = i
            for line in range(2):
                prefetch(up, up_first[up[uint64(start + i)]] + _PER_CACHE_LINE * line)
        for i in range(k * words):
            rows[uint64(i)] = 0
        for i in range(k - 2, -1, -1):
            u = up[uint64(start + i)]
            found = uint64(0)
            for p in range(uint64(up_first[u]), uint64(up_first[u + 1])):
                hits[found] = p  # Written always and kept on a hit: a branch would mispredict.
                found += uint64(seat[up[p]] != 0)
            for h in range(found):
                j = seat[up[hits[h]]]
                rows[uint64(i * words + (j >> 6))] |= _ONE << uint64(j & 63)
                on[hits[h]] += 1
                on[uint64(start + j)] += 1
                hits[h] = j
            on[uint64(start + i)] += found
            cliques += _triangles_from(rows, words, i, hits, found)
            work += _signed(up_first[u + 1]) - _signed(up_first[u]) + _signed(found) * words
        for i in range(k):
            seat[up[uint64(start + i)]] = 0
        work += 1 + k
        v += step
    return v, work, cliques


@kernel
def cliques_in_matrix(v: int, step: int, quota: int, matrix: Array) -> tuple[int, int, int]:
    """Count the K4s whose first vertex is v, as triangles among its later neighbors."""
    n = len(matrix)
    rows = np.empty(n * (n // 64 + 1), uint64)
    later = np.empty(n + 1, uint32)
    hits = np.empty(n + 1, uint32)
    work = cliques = 0
    while v < n and work < quota:
        k = 0
        for w in range(v + 1, n):
            later[k] = w
            k += matrix[v, w]
        words = (k + 63) >> 6
        for i in range(k - 1, -1, -1):
            row = matrix[later[i]]
            found = uint64(0)
            for word in range(i >> 6, words):
                bits = uint64(0)
                for j in range(uint64(max(i + 1, word << 6)), uint64(min(k, (word + 1) << 6))):
                    bit = uint64(row[later[j]])
                    bits |= bit << (j & uint64(63))
                    hits[found] = j
                    found += bit
                rows[i * words + word] = bits
            cliques += _triangles_from(rows, words, i, hits, found)
            work += k - i + _signed(found) * words
        work += n - v
        v += step
    return v, work, cliques


@inlined
def _triangles_from(rows: Array, words: int, i: int, hits: Array, found: uint64) -> int:
    """Count the triangles i < j < l, where row i has its `found` bits j listed in `hits`."""
    triangles = 0
    ours = uint64(i * words)
    for h in range(found):
        theirs = uint64(hits[h]) * uint64(words)
        for word in range(uint64(hits[h] >> 6), uint64(words)):
            triangles += popcount(rows[ours + word] & rows[theirs + word])
    return triangles


@kernel
def cycles_from_top(
    v: int, step: int, quota: int, first: Array, split: Array, adjacent: Array, tally: Array
) -> tuple[int, int, int]:
    """Count the 4-cycles whose top vertex is v, as pairs of wedges v-u-w with the same end w.

    `tally` is never cleared: v counts upward from first[v], which no earlier vertex has passed.
    """
    last = uint64(len(adjacent) - 1)
    work = cycles = 0
    while v < len(split) and work < quota:
        zero = first[v]
        for p in range(uint64(first[v]), uint64(split[v])):
            prefetch(first, adjacent[min(p + uint64(8), last)])
            soon = first[adjacent[min(p + uint64(4), last)]]
            for line in range(3):
                prefetch(adjacent, soon + _PER_CACHE_LINE * line)
            start = at = uint64(first[adjacent[p]])
            while adjacent[at] != v:
                cycles += _add_wedge(tally, adjacent[at], zero)
                at += _ONE
            work += 1 + _signed(at - start)
        work += 1
        v += step
    return v, work, cycles


@kernel
def cycles_toward_top(
    v: int,
    step: int,
    quota: int,
    first: Array,
    adjacent: Array,
    up_first: Array,
    up: Array,
    tally: Array,
) -> tuple[int, int, int]:
    """Count the 4-cycles in which v faces the top vertex w, as pairs of wedges v-u-w.

    These are the wedges of `cycles_from_top`, walked the other way. That opens twice as many lists,
    but tallies each wedge at its top, and the tops are mostly hubs that stay in the cache.
    """
    last = uint64(len(adjacent) - 1)
    work = cycles = 0
    while v < len(tally) and work < quota:
        zero = first[v]
        ahead = _places_ahead(_signed(first[v + 1]) - _signed(zero), step)
        for p in range(uint64(zero), uint64(first[v + 1])):
            prefetch(up_first, adjacent[min(p + ahead + ahead, last)])
            soon = uint64(adjacent[min(p + ahead, last)])
            for line in range(2):
                prefetch(up, up_first[soon] + _PER_CACHE_LINE * line)
            prefetch(up, _signed(up_first[soon + _ONE]) - 1)
            u = uint64(adjacent[p])
            start, end = uint64(up_first[u]), uint64(up_first[u + _ONE])
            if _signed(u) > v:
                for at in range(start, end):
                    cycles += _add_wedge(tally, up[at], zero)
            else:
                start = end - _ONE
                while up[start] != v:
                    cycles += _add_wedge(tally, up[start], zero)
                    start -= _ONE
            work += _signed(end - start)
        work += 1
        v += step
    return v, work, cycles


@inlined
def _add_wedge(tally: Array, end: int, zero: int) -> int:
    """Tally a wedge, and return the number of earlier ones with the same ends."""
    so_far = max(tally[end], zero)
    tally[end] = so_far + 1
    return _signed(so_far) - _signed(zero)


@inlined
def _places_ahead(degree: int, step: int) -> uint64:
    """Return how far on in `adjacent` to fetch, so as to land in a list of the same thread.

    The lists that follow are about as long as this one, and only one in `step` is ours.
    """
    if 0 < degree < 2 * _LOOKAHEAD:
        return uint64(degree * step * (1 + _LOOKAHEAD // degree))
    return uint64(_LOOKAHEAD)


@kernel
def edge_sums(up_first: Array, up: Array, degrees: Array, on: Array) -> tuple[int, int, int, int]:
    """Sum c, c², (d_u + d_v) c and d_u d_v over the edges. None of them exceeds 4m²."""
    c = cc = dc = dd = 0
    for v in range(len(degrees)):
        for p in range(uint64(up_first[v]), uint64(up_first[v + 1])):
            common, degree = _signed(on[p]), degrees[up[p]]
            c += common
            cc += common * common
            dc += (degrees[v] + degree) * common
            dd += degrees[v] * degree
    return c, cc, dc, dd


@kernel
def spread_to_arcs(
    indptr: Array, indices: Array, order: Array, up_first: Array, on: Array, arcs: Array
) -> None:
    """Copy the value of each edge to both of its places in the unranked graph."""
    n = len(order)
    next_up = np.empty(n, int64)
    done = np.zeros(n, np.bool_)
    for v in range(n):
        x = order[v]
        next_up[x] = up_first[v]
        done[x] = True
        for p in range(indptr[x], indptr[x + 1]):
            w = indices[p]
            if done[w]:
                arcs[p] = on[next_up[w]]
                next_up[w] += 1
    mirror = indptr[:-1].copy()
    for p in range(len(indices)):
        w = indices[p]
        arcs[mirror[w]] = max(arcs[mirror[w]], arcs[p])
        mirror[w] += 1
