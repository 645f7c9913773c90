"""The inner loops of the counts at each vertex, and of switching edges.

The counting kernels follow `rounds.in_rounds`, and read a graph whose vertices are numbered by
increasing degree. `adjacent[first[v]:first[v + 1]]` lists the neighbors of v in increasing order,
and those above v begin at `split[v]`.
"""

import numpy as np
from numpy import uint64

from algorithms.graph import Array
from algorithms.kernels.jit import inlined, kernel, popcount, trailing_zeros

__all__ = ["cliques_and_tips", "cycles_at_vertices", "enter_keys", "switch_edges"]

_ONE = uint64(1)
_GOLDEN = uint64(0x9E3779B97F4A7C15)


@kernel
def cliques_and_tips(
    v: int,
    step: int,
    quota: int,
    first: Array,
    split: Array,
    adjacent: Array,
    on: Array,
    widest: int,
    seat: Array,
    tips: Array,
    cliques: Array,
) -> tuple[int, int, int]:
    """Credit the triangles and K4s whose lowest vertex is v to all their vertices.

    A corner of a triangle is the tip of one diamond for each further triangle `on` the opposite
    edge. The edges among the upper neighbors of v become bit rows. `seat` is zero between vertices.
    """
    rows = np.empty((widest, widest // 64 + 1), uint64)
    work = 0
    while v < len(split) and work < quota:
        start, k = split[v], first[v + 1] - split[v]
        words = (k + 63) >> 6
        for i in range(k):
            seat[adjacent[start + i]] = i
            for word in range(words):
                rows[i, word] = 0
        for i in range(k):
            u = adjacent[start + i]
            for p in range(split[u], first[u + 1]):
                j = seat[adjacent[p]]
                if j:
                    rows[i, j >> 6] |= _ONE << uint64(j & 63)
                    rows[j, i >> 6] |= _ONE << uint64(i & 63)
                    tips[v] += on[p] - 1
                    tips[u] += on[start + j] - 1
                    tips[adjacent[p]] += on[start + i] - 1
            work += 1 + first[u + 1] - split[u]
        total = 0
        for i in range(k):
            twice = 0
            for word in range(words):
                bits = rows[i, word]
                work += popcount(bits) * words
                while bits:
                    j = 64 * word + trailing_zeros(bits)
                    bits &= bits - _ONE
                    for other in range(words):
                        twice += popcount(rows[i, other] & rows[j, other])
            cliques[adjacent[start + i]] += twice // 2
            total += twice
            seat[adjacent[start + i]] = 0
        cliques[v] += total // 6
        work += 1
        v += step
    return v, work, 0


@kernel
def cycles_at_vertices(
    v: int,
    step: int,
    quota: int,
    first: Array,
    split: Array,
    adjacent: Array,
    tally: Array,
    cycles: Array,
) -> tuple[int, int, int]:
    """Credit the 4-cycles whose top vertex is v: pairs of wedges v-u-w with the same end w.

    Three passes over the wedges tally them by w, credit the middles u, and credit the ends.
    """
    work = 0
    while v < len(split) and work < quota:
        for turn in range(3):
            for u in adjacent[first[v] : split[v]]:
                at = first[u]
                while adjacent[at] != v:
                    w = adjacent[at]
                    if turn == 0:
                        tally[w] += 1
                    elif turn == 1:
                        cycles[u] += tally[w] - 1
                    else:
                        pairs = tally[w] * (tally[w] - 1) // 2
                        cycles[v] += pairs
                        cycles[w] += pairs
                        tally[w] = 0
                    at += 1
                work += 1 + at - first[u]
        work += 1
        v += step
    return v, work, 0


@kernel
def enter_keys(table: Array, keys: Array) -> None:
    """Fill a table with linear probing. Its size is a power of two, and 0 marks a free slot."""
    for key in keys:
        table[_slot(table, key)] = key


@kernel
def switch_edges(keys: Array, table: Array, n: int, done: int, arcs: Array) -> None:
    """Make the attempts that `motifs.rewiring` describes."""
    for attempt in range(len(arcs)):
        i, j = (done + attempt) % len(keys), arcs[attempt] >> 1
        a, b, c, d = keys[i] // n, keys[i] % n, keys[j] // n, keys[j] % n
        if arcs[attempt] & 1:
            c, d = d, c
        ad, cb = min(a, d) * n + max(a, d), min(c, b) * n + max(c, b)
        if a == d or c == b or table[_slot(table, ad)] or table[_slot(table, cb)]:
            continue
        for place, key in ((i, ad), (j, cb)):
            _remove(table, keys[place])
            table[_slot(table, key)] = keys[place] = key


@inlined
def _home(table: Array, key: int) -> int:
    return int(np.int64(uint64(key) * _GOLDEN >> uint64(32))) & (len(table) - 1)


@inlined
def _slot(table: Array, key: int) -> int:
    """Return where a key is, or else the free slot where it belongs."""
    at = _home(table, key)
    while table[at] and table[at] != key:
        at = (at + 1) & (len(table) - 1)
    return at


@inlined
def _remove(table: Array, key: int) -> None:
    """Close the gap with later keys, so that no search stops short of them."""
    mask = len(table) - 1
    gap = _slot(table, key)
    at = (gap + 1) & mask
    while table[at]:
        if (at - _home(table, table[at])) & mask >= (at - gap) & mask:
            table[gap] = table[at]
            gap = at
        at = (at + 1) & mask
    table[gap] = 0
