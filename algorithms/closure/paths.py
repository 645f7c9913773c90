"""List the induced P3s, and file their middles under their ends: the index of common neighbors.

From each vertex a, walk two edges a–b–w. The walk closes a triangle or is an induced P3, and a
c-closed graph has at most c − 1 of those for each non-edge. The algorithms that read the index
need only the row of one vertex at a time, so they build it row by row and keep none.

Koana and Nichterlein, Detecting and enumerating small induced subgraphs in c-closed graphs,
Section 3. O(cn² + m^1.5) time.
"""

from array import array
from bisect import bisect_left, bisect_right
from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import TypeAlias

from algorithms.closure.measure import Closure
from algorithms.events import Event, ProgressCallback, Run
from algorithms.graph import Graph, GraphLike, as_graph
from algorithms.result import Witness

__all__ = [
    "CommonNeighborIndex",
    "IndexRow",
    "LongestList",
    "RowFiled",
    "closure_by_listing",
    "common_neighbor_index",
    "index_row",
    "list_p3s",
]

IndexRow: TypeAlias = dict[int, list[int]]  # far end -> middles, both increasing


@dataclass(frozen=True)
class RowFiled(Event):
    """The induced P3s from `start` are filed under their other ends."""

    start: int
    row: IndexRow


@dataclass(frozen=True)
class LongestList(Event):
    """The pair has more common neighbors than any before it."""

    start: int
    end: int
    middles: Sequence[int]


def list_p3s(graph: Graph, run: Run) -> Iterator[Witness]:
    """Yield each induced P3 once, as (end, middle, end)."""
    for a in range(graph.n):
        run.report("Listing P3s", a, graph.n)
        # Only from the smaller end: see "Each P3 twice" in docs/errata.md.
        for b, ends in _walks(graph, a, a, graph.lists, run):
            yield from ((a, b, w) for w in ends)


def index_row(
    graph: Graph, a: int, run: Run, above: int = -1, onward: Sequence[Sequence[int]] | None = None
) -> IndexRow:
    """Return the common neighbors of a with each non-neighbor above `above` that has any.

    `onward` narrows the far ends: it gives, for each vertex, the neighbors that may be one.
    """
    unsorted: IndexRow = {}
    for b, ends in _walks(graph, a, above, graph.lists if onward is None else onward, run):
        for w in ends:
            unsorted.setdefault(w, []).append(b)
    row = {w: unsorted[w] for w in sorted(unsorted)}
    if run.observe:
        run.observe(RowFiled(a, row))
    return row


def closure_by_listing(graph: Graph, run: Run) -> Closure:
    """Return the closure as one more than the length of the longest list in the index."""
    record = Closure()
    for a in range(graph.n):
        for w, middles in index_row(graph, a, run, above=a).items():
            if len(middles) >= record.c:
                record = Closure(len(middles) + 1, (a, w))
                if run.observe:
                    run.observe(LongestList(a, w, middles))
    return record


def _walks(
    graph: Graph, a: int, above: int, onward: Sequence[Sequence[int]], run: Run
) -> Iterator[tuple[int, list[int]]]:
    """Yield each neighbor b of a with the ends w of the induced paths a–b–w."""
    near = graph.sets[a]
    for b in graph.lists[a]:
        ahead = onward[b][bisect_right(onward[b], above) :]
        run.spend(1 + len(ahead))
        yield b, [w for w in ahead if w not in near and w != a]


class CommonNeighborIndex(Mapping[tuple[Hashable, ...], tuple[Hashable, ...]]):
    """The common neighbors of each non-adjacent pair that has any; a pair may be in either order.

    It takes 4 bytes for each induced P3 and 12 for each pair. A look-up is a binary search.
    """

    def __init__(self, graph: Graph, run: Run) -> None:
        self._graph = graph
        self._ends, self._middles = array("i"), array("i")
        self._first_end, self._first_middle = array("q", [0]), array("q", [0])
        for a in range(graph.n):
            run.report("Filing P3s", a, graph.n)
            row = index_row(graph, a, run, above=a)
            self._ends.extend(row)
            self._first_end.append(len(self._ends))
            for middles in row.values():
                self._middles.extend(middles)
                self._first_middle.append(len(self._middles))

    def __getitem__(self, pair: tuple[Hashable, ...]) -> tuple[Hashable, ...]:
        try:
            a, w = sorted(self._graph.numbers[end] for end in pair)
        except (KeyError, TypeError, ValueError):
            raise KeyError(pair) from None
        stop = self._first_end[a + 1]
        at = bisect_left(self._ends, w, self._first_end[a], stop)
        if at == stop or self._ends[at] != w:
            raise KeyError(pair)
        return self._graph.named(self._middles[self._first_middle[at] : self._first_middle[at + 1]])

    def __iter__(self) -> Iterator[tuple[Hashable, ...]]:
        for a in range(self._graph.n):
            for w in self._ends[self._first_end[a] : self._first_end[a + 1]]:
                yield self._graph.named((a, w))

    def __len__(self) -> int:
        return len(self._ends)

    def __repr__(self) -> str:
        return f"<CommonNeighborIndex of {len(self)} pairs and {len(self._middles)} P3s>"


def common_neighbor_index(
    G: GraphLike, *, budget: float | None = None, progress: ProgressCallback | None = None
) -> CommonNeighborIndex:
    """Return a read-only mapping from each non-adjacent pair to its common neighbors.

    Pairs without a common neighbor are left out, and so are edges.

    >>> import networkx as nx
    >>> index = common_neighbor_index(nx.cycle_graph("abcd"))
    >>> dict(index)
    {('a', 'c'): ('b', 'd'), ('b', 'd'): ('a', 'c')}
    >>> index["c", "a"], ("a", "b") in index
    (('b', 'd'), False)
    """
    return CommonNeighborIndex(as_graph(G), Run(budget=budget, progress=progress))
