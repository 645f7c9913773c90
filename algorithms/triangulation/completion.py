"""A minimal triangulation in which a given potential maximal clique is a maximal clique.

Making the PMC a clique is the same as making a clique of N(C) for each component C outside it.
Those are minimal separators that do not cross, so every minimal triangulation of the result is
one of G. LB-Triang supplies it: for each vertex v in turn, make a clique of the neighborhood of
every component of H − N[v], where H is the graph with the edges added so far.

Berry, Bordat, Heggernes, Simonet and Villanger, "A wide-range algorithm for minimal triangulation
from an arbitrary ordering" (2006). As implemented: O(n + m′) operations on n-bit sets for each
vertex, where m′ counts the edges of the triangulation.
"""

from dataclasses import dataclass

from algorithms.events import Event, Run
from algorithms.graph import Graph
from algorithms.triangulation.bitsets import (
    Adjacency,
    adjacency_of,
    components,
    members,
    neighborhood,
)

__all__ = ["SeparatorFilled", "chordless_cycle", "triangulation_around"]


@dataclass(frozen=True)
class SeparatorFilled(Event):
    """The edges `added` made a clique of `separator`, the neighborhood of `component`.

    That is a component of H − N[vertex], or of G minus the PMC if `vertex` is None.
    """

    vertex: int | None
    component: int
    separator: int
    added: tuple[tuple[int, int], ...]


def triangulation_around(graph: Graph, pmc: int, run: Run) -> list[tuple[int, int]]:
    """Return the fill edges (u, v), u < v. With `pmc` = 0 no clique is prescribed.

    >>> square = Graph.from_edges(4, [(0, 1), (1, 2), (2, 3), (3, 0)])
    >>> triangulation_around(square, 0b0111, Run())
    [(0, 2)]
    """
    H, V = list(adjacency_of(graph, run)), (1 << graph.n) - 1
    fill: list[tuple[int, int]] = []

    def fill_separators_in(removed: int, vertex: int | None) -> None:
        run.spend(graph.n)
        for C, S in components(H, V & ~removed):
            added: list[tuple[int, int]] = []
            for u in members(S):
                missing = members(S & ~H[u] & -(2 << u))
                added += ((u, w) for w in missing)
                H[u] |= S ^ 1 << u
                run.spend(1 + len(missing))
            fill.extend(added)
            if added and run.observe:
                run.observe(SeparatorFilled(vertex, C, S, tuple(added)))

    fill_separators_in(pmc, None)
    for v in range(graph.n):
        run.report("triangulation, vertices done", v, graph.n)
        fill_separators_in(H[v] | 1 << v, v)
    return fill


def chordless_cycle(adjacency: Adjacency, V: int, run: Run) -> list[int]:
    """Return the vertices of an induced cycle of length four or more, or [] in a chordal graph.

    One passes through v exactly if a component of G − N[v] has two non-adjacent neighbors.

    >>> chordless_cycle([0b1010, 0b0101, 0b1010, 0b0101], 0b1111, Run())
    [0, 3, 2, 1]
    """
    for v in members(V):
        for C, S in components(adjacency, V & ~(adjacency[v] | 1 << v)):
            run.spend(len(adjacency))
            for u in members(S):
                if apart := S & ~(adjacency[u] | 1 << u):
                    return [v, *_shortest_path(adjacency, u, apart, C)]
    return []


def _shortest_path(adjacency: Adjacency, start: int, ends: int, within: int) -> list[int]:
    """Return a path from the nearest of the `ends` back to `start`, by way of `within`."""
    layers = [1 << start]
    while not (around := neighborhood(adjacency, layers[-1])) & ends:
        layers.append(around & within)
        within &= ~around
    path = [members(around & ends)[0]]
    for layer in reversed(layers):
        path.append(members(adjacency[path[-1]] & layer)[0])
    return path
