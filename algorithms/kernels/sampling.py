"""The walks through vertices of small degree in the sparse triangle and 4-cycle counts."""

import numpy as np

from algorithms.graph import Array
from algorithms.kernels.jit import kernel

__all__ = ["add_reverse_arcs", "count_triangles_at", "tally_witnesses"]

_MIDDLE, _HIGH = 1, 2  # The classes of `algorithms.sampling.four_cycles`; low is 0.


@kernel
def count_triangles_at(
    corners: Array, starts: Array, ends: Array, marks: Array, counts: Array
) -> None:
    """Add each triangle whose first corner is in `corners` to the counts of its three arcs.

    `starts` and `ends` list the later neighbors of each vertex. `marks` is zero before and after.
    """
    for v in corners:
        for vy in range(starts[v], starts[v + 1]):
            marks[ends[vy]] = vy + 1
        for vx in range(starts[v], starts[v + 1]):
            x = ends[vx]
            for xy in range(starts[x], starts[x + 1]):
                mark = marks[ends[xy]]
                if mark:
                    counts[vx] += 1
                    counts[xy] += 1
                    counts[mark - 1] += 1
        for vy in range(starts[v], starts[v + 1]):
            marks[ends[vy]] = 0


@kernel
def add_reverse_arcs(indptr: Array, indices: Array, counts: Array) -> Array:
    """Return, for each arc, its count plus that of the arc in the opposite direction."""
    total = np.empty_like(counts)
    # Lists are sorted, so the arcs into a vertex come up in the order of its own list.
    reverse = indptr.copy()
    for arc in range(len(indices)):
        total[arc] = counts[arc] + counts[reverse[indices[arc]]]
        reverse[indices[arc]] += 1
    return total


@kernel
def tally_witnesses(
    indptr: Array,
    indices: Array,
    classes: Array,
    start: int,
    stop: int,
    tallies: Array,
    table: Array,
) -> int:
    """Fill the rows a, b, low witnesses and middle witnesses of `table`; return its length.

    Keeps the pairs with a in start..stop and before b, by class and then by number, that have two
    such witnesses, or have one and join a high vertex to one that is not low. A tally holds the
    low witnesses in its lower half and the middle ones in its upper half.
    """
    size = 0
    for a in range(start, stop):
        first = end = size
        for ax in range(indptr[a], indptr[a + 1]):
            x = indices[ax]
            if classes[x] != _HIGH:
                unit = 1 << 32 if classes[x] == _MIDDLE else 1
                for xb in range(indptr[x], indptr[x + 1]):
                    b = indices[xb]
                    table[1, end] = b
                    end += tallies[b] == 0  # A branch here would be mispredicted half the time.
                    tallies[b] += unit
        for reached in range(first, end):
            b = table[1, reached]
            low, middle = tallies[b] & 0xFFFFFFFF, tallies[b] >> 32
            tallies[b] = 0
            table[0, size], table[1, size], table[2, size], table[3, size] = a, b, low, middle
            useful = (low + middle > 1) | (classes[a] + classes[b] >= _MIDDLE + _HIGH)
            size += useful & (2 * (classes[b] - classes[a]) + (a < b) > 0)
    return size
