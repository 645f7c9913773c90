"""A long list of vertex sets, kept as bit masks and turned into frozensets one at a time."""

from bisect import bisect_right
from collections.abc import Hashable, Iterable, Iterator, Sequence
from itertools import accumulate, groupby
from typing import TypeAlias, overload

from algorithms.triangulation.bitsets import members

__all__ = ["Piece", "VertexSet", "VertexSets", "named_set"]

VertexSet: TypeAlias = frozenset[Hashable]
Piece: TypeAlias = tuple[Sequence[Hashable], list[int]]  # What the bits stand for, and masks.


def named_set(labels: Sequence[Hashable], mask: int) -> VertexSet:
    """Translate a mask to the caller's vertices."""
    return frozenset(map(labels.__getitem__, members(mask)))


class VertexSets(Sequence[VertexSet]):
    """A read-only sequence of frozensets, the smallest first. It equals a list of the same sets.

    >>> VertexSets([([7, 8, 9], [0b100, 0b011]), ([5, 6], [0b10])])[:2]
    [frozenset({9}), frozenset({6})]
    """

    def __init__(self, pieces: Iterable[Piece]) -> None:
        runs = [
            (labels, list(of_one_size))
            for labels, masks in pieces
            for _, of_one_size in groupby(masks, int.bit_count)
        ]
        self._runs = sorted(runs, key=lambda run: run[1][0].bit_count())
        self._starts = [0, *accumulate(len(masks) for _, masks in self._runs)]

    def __len__(self) -> int:
        return self._starts[-1]

    @overload
    def __getitem__(self, index: int) -> VertexSet: ...

    @overload
    def __getitem__(self, index: slice) -> list[VertexSet]: ...

    def __getitem__(self, index: int | slice) -> VertexSet | list[VertexSet]:
        if isinstance(index, slice):
            return [self[i] for i in range(len(self))[index]]
        if not -len(self) <= index < len(self):
            raise IndexError(f"there is no set {index} among {len(self):,}")
        index %= len(self)
        at = bisect_right(self._starts, index) - 1
        labels, masks = self._runs[at]
        return named_set(labels, masks[index - self._starts[at]])

    def __iter__(self) -> Iterator[VertexSet]:
        return (named_set(labels, mask) for labels, masks in self._runs for mask in masks)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, VertexSets | list | tuple):
            return NotImplemented
        return len(self) == len(other) and all(a == b for a, b in zip(self, other, strict=True))

    def __repr__(self) -> str:
        more = f", and {len(self) - 6:,} more" if len(self) > 6 else ""
        return f"[{', '.join(map(repr, self[:6]))}{more}]"

    def sizes(self) -> dict[int, int]:
        """Return how many sets there are of each size, without building any of them."""
        counts: dict[int, int] = {}
        for _, masks in self._runs:
            size = masks[0].bit_count()
            counts[size] = counts.get(size, 0) + len(masks)
        return counts
