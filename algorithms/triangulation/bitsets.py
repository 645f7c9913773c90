"""Sets of vertices as Python integers: vertex v is in the set if bit v is one.

A graph is its `Adjacency`, the neighbors of each vertex as such a mask (`Graph.bitsets`).
"""

from collections.abc import Iterable, Sequence
from typing import TypeAlias

from algorithms.events import Run
from algorithms.graph import Graph

__all__ = [
    "Adjacency",
    "Part",
    "adjacency_of",
    "component_of",
    "components",
    "in_order",
    "mask_of",
    "members",
    "neighborhood",
    "restricted",
]

Adjacency: TypeAlias = Sequence[int]
Part: TypeAlias = tuple[int, int]  # A component C and its neighborhood N(C).


def members(mask: int) -> list[int]:
    """Return the vertices of a set in increasing order.

    >>> members(0b10110)
    [1, 2, 4]
    """
    vertices = []
    while mask:
        v = mask.bit_length() - 1
        vertices.append(v)
        mask ^= 1 << v
    vertices.reverse()
    return vertices


def mask_of(vertices: Iterable[int]) -> int:
    """Return the set of the given vertices."""
    mask = 0
    for v in vertices:
        mask |= 1 << int(v)
    return mask


def in_order(masks: Iterable[int]) -> list[int]:
    """Sort sets by size, and sets of one size by their value as integers."""
    return sorted(sorted(masks), key=int.bit_count)


def adjacency_of(graph: Graph, run: Run) -> Adjacency:
    """Return what `graph.bitsets` holds, but on the budget: it is n² bits."""
    rows = []
    for v in range(graph.n):
        neighbors = graph.neighbors(v).tolist()
        rows.append(mask_of(neighbors))
        run.spend(1 + len(neighbors))
    return rows


def restricted(adjacency: Adjacency, vertices: int) -> Adjacency:
    """Return the adjacency of an induced subgraph, whose vertices keep their numbers."""
    return [row & vertices for row in adjacency]


def neighborhood(adjacency: Adjacency, vertices: int) -> int:
    """Return N(X): the vertices outside X that have a neighbor in it."""
    reached = 0
    for v in members(vertices):
        reached |= adjacency[v]
    return reached & ~vertices


def component_of(adjacency: Adjacency, start: int, within: int) -> Part:
    """Return all that paths through `within` reach from the set `start`, and its neighborhood."""
    component = frontier = start
    reached = 0
    while frontier:
        v = frontier.bit_length() - 1
        frontier ^= 1 << v
        reached |= adjacency[v]
        if not frontier:
            frontier = reached & within & ~component
            component |= frontier
    return component, reached & ~component


def components(adjacency: Adjacency, within: int) -> list[Part]:
    """Return each component C of the subgraph on `within`, with N(C), by smallest vertex.

    >>> path = [0b010, 0b101, 0b010]
    >>> components(path, within=0b101)
    [(1, 2), (4, 2)]
    """
    parts = []
    while within:  # The innermost loop of every search, so it does not call `component_of`.
        component = within & -within
        reached = adjacency[component.bit_length() - 1]
        within ^= component
        while frontier := reached & within:
            component |= frontier
            within ^= frontier
            while frontier:
                v = frontier.bit_length() - 1
                frontier ^= 1 << v
                reached |= adjacency[v]
        parts.append((component, reached & ~component))
    return parts
