"""Exhaustive search for a pattern in a graph of a few dozen vertices.

The pattern's vertices are placed one by one. The candidates for each are a bitset, cut down by
the neighborhood or the non-neighborhood of every vertex placed so far. Time O(n^(k-1)) operations
on n-bit integers, for a pattern on k vertices.
"""

from algorithms.events import Run
from algorithms.graph import Graph
from algorithms.patterns import Pattern
from algorithms.result import Witness

__all__ = ["SMALL", "search_small"]

SMALL = 48  # The worst search on this many vertices takes a few hundredths of a second.


def search_small(graph: Graph, pattern: Pattern, run: Run) -> Witness | None:
    """Return the lexicographically first copy, its i-th vertex playing vertex i of the pattern.

    >>> from algorithms.patterns import PATTERNS
    >>> search_small(Graph.from_edges(4, [(0, 3), (2, 3)]), PATTERNS["P3"], Run())
    (0, 3, 2)
    """
    run.spend(graph.n + 2 * graph.m)
    everyone, neighbors = (1 << graph.n) - 1, graph.bitsets
    strangers = [everyone & ~(row | 1 << v) for v, row in enumerate(neighbors)]
    allowed = [
        [neighbors if (i, j) in pattern.edges else strangers for j in range(i + 1, pattern.size)]
        for i in range(pattern.size)
    ]

    def extend(placed: Witness, candidates: list[int]) -> Witness | None:
        if not candidates:
            return placed
        now, *later = candidates
        run.spend(now.bit_count())
        while now:
            v = (now & -now).bit_length() - 1
            now &= now - 1
            left = [bits & rows[v] for bits, rows in zip(later, allowed[len(placed)], strict=True)]
            if all(left) and (copy := extend((*placed, v), left)):
                return copy
        return None

    return extend((), [everyone] * pattern.size)
