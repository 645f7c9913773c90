"""All minimal separators, generated from one another.

A component C of G − S is full if N(C) = S, and S is a minimal separator if it has two full
components. So the empty set is one exactly when G is disconnected.

The neighborhood of each component of G − N[v] is a minimal separator that lies close to v. From a
separator S and a vertex x of S, the components of G − (S ∪ N(x)) give the separators just beyond
x. Every minimal separator is reached in this way.

Berry, Bordat and Cogis, "Generating all the minimal separators of a graph" (2000).
As implemented: O(n²) operations on n-bit sets for each separator.
"""

from collections.abc import Iterator
from dataclasses import dataclass

from algorithms.events import Event, Run
from algorithms.graph import Graph
from algorithms.triangulation.bitsets import (
    Adjacency,
    Part,
    adjacency_of,
    components,
    in_order,
    members,
)

__all__ = ["NeighborsRemoved", "generate_separators", "separator_masks"]


@dataclass(frozen=True)
class NeighborsRemoved(Event):
    """G − `removed` falls into `parts`, whose neighborhoods include the `new` separators.

    What is removed is N[vertex], and with it the separator `source` unless that is None.
    """

    source: int | None
    vertex: int
    removed: int
    parts: tuple[Part, ...]
    new: tuple[int, ...]


def separator_masks(graph: Graph, run: Run) -> list[int]:
    """Return all minimal separators, the smallest first.

    >>> square = Graph.from_edges(4, [(0, 1), (1, 2), (2, 3), (3, 0)])
    >>> [members(S) for S in separator_masks(square, Run())]
    [[0, 2], [1, 3]]
    """
    return in_order(generate_separators(adjacency_of(graph, run), (1 << graph.n) - 1, run))


def generate_separators(adjacency: Adjacency, V: int, run: Run) -> Iterator[int]:
    """Yield each minimal separator of the graph on the vertices V once, as it is found."""
    found: list[int] = []
    known: set[int] = set()

    def beyond(source: int | None, x: int) -> list[int]:
        removed = (source or 0) | adjacency[x] | 1 << x
        parts = components(adjacency, V & ~removed)
        run.spend(len(adjacency))
        new = []
        for _, S in parts:
            if S not in known:
                known.add(S)
                new.append(S)
        found.extend(new)
        if run.observe:
            run.observe(NeighborsRemoved(source, x, removed, tuple(parts), tuple(new)))
        return new

    for v in members(V):
        yield from beyond(None, v)
    for S in found:  # The list grows while it is read: it is also the queue.
        for x in members(S):
            yield from beyond(S, x)
        run.report("minimal separators", len(found))
