"""The components around a candidate bag, on bitsets of any number of 64-bit words.

`adjacency` has a row for each vertex and a last row for all of V. The bag is the first half of row
0 of `scratch`. A row of `parts` holds N(C) and then C, for a component C that the bag leaves.
"""

import numpy as np

from algorithms.graph import Array
from algorithms.kernels.jit import inlined, kernel, trailing_zeros

__all__ = ["block_behind", "find_outlet", "first_full", "is_cliquish", "separator_within", "split"]

_ONE, _ZERO = np.uint64(1), np.uint64(0)


@kernel
def find_outlet(parts: Array, count: int, scratch: Array) -> int:
    """Return the outer component with the most neighbors, or -1 if all are inner."""
    words, outlet = parts.shape[1] // 2, -1
    for i in range(count):
        if outlet < 0 or separator_within(parts, outlet, i):
            block_behind(i, parts, count, scratch)
            for w in range(words, 2 * words):
                both = parts[i, w] | scratch[1, w]
                if both:
                    outlet = i if parts[i, w] & both & ~(both - _ONE) else outlet
                    break
    return outlet


@kernel
def block_behind(i: int, parts: Array, count: int, scratch: Array) -> None:
    """Write to scratch row 1 the block of part i's separator that holds the rest of the PMC."""
    words = parts.shape[1] // 2
    for w in range(words):
        scratch[1, w], scratch[1, words + w] = parts[i, w], scratch[0, w] & ~parts[i, w]
    for j in range(count):
        if not separator_within(parts, j, i):
            for w in range(words, 2 * words):
                scratch[1, w] |= parts[j, w]


@kernel
def split(adjacency: Array, scratch: Array, parts: Array) -> int:
    """Write (N(C), C) for each component C left by the set in scratch row 0; return how many."""
    n, words = len(adjacency) - 1, adjacency.shape[1]
    for w in range(words):
        scratch[2, w] = adjacency[n, w] & ~scratch[0, w]  # not yet reached
    count = 0
    for first in range(words):
        while scratch[2, first]:
            for w in range(words):
                parts[count, w], parts[count, words + w] = _ZERO, scratch[2, w]
            parts[count, first] = scratch[2, first] & ~(scratch[2, first] - _ONE)
            growing = True
            while growing:
                growing = False
                for w in range(first, words):
                    frontier = parts[count, w] & scratch[2, w]
                    if frontier:
                        growing = True
                        scratch[2, w] ^= frontier
                        for x in range(words):
                            reached, rest = _ZERO, frontier
                            while rest:
                                reached |= adjacency[64 * w + trailing_zeros(rest), x]
                                rest &= rest - _ONE
                            parts[count, x] |= reached
            for w in range(words):
                parts[count, w] &= scratch[0, w]
                parts[count, words + w] ^= scratch[2, w]
            count += 1
    return count


@inlined
def first_full(scratch: Array, parts: Array, count: int) -> int:
    for i in range(count):
        missed = _ZERO
        for w in range(parts.shape[1] // 2):
            missed |= scratch[0, w] ^ parts[i, w]
        if not missed:
            return i
    return -1


@kernel
def is_cliquish(adjacency: Array, scratch: Array, parts: Array, count: int) -> bool:
    """Test that every two vertices of the set are adjacent or see a common component."""
    words = adjacency.shape[1]
    for w in range(words):
        rest = scratch[0, w]
        while rest:
            bit, v = rest & ~(rest - _ONE), 64 * w + trailing_zeros(rest)
            rest ^= bit
            for x in range(w, words):
                unseen = (rest if x == w else scratch[0, x]) & ~adjacency[v, x]
                for i in range(count):
                    if parts[i, w] & bit:
                        unseen &= ~parts[i, x]
                if unseen:
                    return False
    return True


@inlined
def separator_within(parts: Array, i: int, j: int) -> bool:
    beyond = _ZERO
    for w in range(parts.shape[1] // 2):
        beyond |= parts[i, w] & ~parts[j, w]
    return bool(beyond == _ZERO)
