"""Whether a set is a potential maximal clique (PMC), and if not, why not.

K is a maximal clique of some minimal triangulation if and only if
1. no component of G − K is full, and
2. every two non-adjacent vertices of K are covered: both lie in N(C) for one component C.

Bouchitté and Todinca, "Treewidth and minimum fill-in: grouping the minimal separators" (2001);
Theorem 2.2 of Fomin and Villanger. As implemented: O(n²) operations on n-bit sets.
"""

from dataclasses import dataclass

from algorithms.events import Event
from algorithms.triangulation.bitsets import Adjacency, Part, components

__all__ = ["SetTested", "examine", "is_pmc", "uncovered_pair"]


@dataclass(frozen=True)
class SetTested(Event):
    """The components of G − K, the full ones among them, and the first uncovered pair of K."""

    K: int
    parts: tuple[Part, ...]
    full: tuple[int, ...]
    uncovered: tuple[int, int] | None

    @property
    def is_pmc(self) -> bool:
        return bool(self.K) and not self.full and self.uncovered is None

    @property
    def is_minimal_separator(self) -> bool:
        return len(self.full) >= 2


def examine(adjacency: Adjacency, V: int, K: int) -> SetTested:
    """Test both conditions in the graph on the vertices V.

    >>> square = [0b1010, 0b0101, 0b1010, 0b0101]
    >>> examine(square, 0b1111, 0b0111).is_pmc, examine(square, 0b1111, 0b1111).uncovered
    (True, (0, 2))
    """
    parts = components(adjacency, V & ~K)
    full = tuple(C for C, S in parts if S == K)
    return SetTested(K, tuple(parts), full, uncovered_pair(adjacency, parts, K, K))


def is_pmc(adjacency: Adjacency, V: int, K: int) -> bool:
    """Return the verdict of `examine` alone."""
    parts = components(adjacency, V & ~K)
    if not K or any(S == K for _, S in parts):
        return False
    return uncovered_pair(adjacency, parts, K, K) is None


def uncovered_pair(
    adjacency: Adjacency, parts: list[Part], K: int, among: int
) -> tuple[int, int] | None:
    """Return the first x of `among` and y of K that no edge and none of the parts joins."""
    while among:
        bit = among & -among
        among ^= bit
        x = bit.bit_length() - 1
        joined = adjacency[x] | bit
        for _, S in parts:
            if S & bit:
                joined |= S
        if apart := K & ~joined:
            return x, (apart & -apart).bit_length() - 1
    return None
