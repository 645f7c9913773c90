"""A perfect elimination order, or a cycle without a chord.

Maximum cardinality search always visits the vertex with the most visited neighbors. The graph is
chordal exactly when those neighbors form a clique each time, and it is enough to compare them with
the one visited last. Two that are not adjacent are joined by a path that avoids the vertex's other
neighbors, and a shortest such path closes a cycle without a chord.

Tarjan and Yannakakis (1984), and their addendum (1985). It takes O(n + m).
"""

from collections import deque
from collections.abc import Iterator
from typing import NamedTuple

from algorithms.events import Run
from algorithms.graph import Graph

__all__ = ["Cycle", "elimination_order_or_cycle"]


class Cycle(NamedTuple):
    """The vertices of a cycle without a chord, in order."""

    vertices: tuple[int, ...]


def elimination_order_or_cycle(graph: Graph, run: Run, *, triangles: bool) -> list[int] | Cycle:
    """Return an order in which the later neighbors of each vertex form a clique, or a cycle.

    The cycle has four or more vertices, unless `triangles` count too. The order then proves that
    the graph is a forest, as no vertex has two later neighbors.
    """
    position: dict[int, int] = {}
    for v in _most_visited_neighbors_first(graph):
        run.spend(1 + len(graph.lists[v]))
        earlier = [w for w in graph.lists[v] if w in position]
        last = max(earlier, key=position.__getitem__, default=v)
        for w in earlier:
            if w != last and (triangles or w not in graph.sets[last]):
                allowed = position.keys() - earlier | {w}
                return Cycle((v, *_shortest_path(graph, last, w, allowed)))
        position[v] = len(position)
    return list(reversed(position))


def _most_visited_neighbors_first(graph: Graph) -> Iterator[int]:
    seen = dict.fromkeys(range(graph.n), 0)
    stacks = [list(reversed(range(graph.n)))]
    while seen:
        while not stacks[-1]:
            stacks.pop()
        v = stacks[-1].pop()
        if seen.pop(v, None) is None:  # An entry from when it had seen fewer.
            continue
        yield v
        stacks.append([])
        for w in graph.lists[v]:
            if w in seen:
                seen[w] += 1
                stacks[seen[w]].append(w)


def _shortest_path(graph: Graph, start: int, end: int, allowed: set[int]) -> list[int]:
    parent, queue = {start: start}, deque([start])
    while end not in parent:
        v = queue.popleft()
        for w in graph.lists[v]:
            if w in allowed and w not in parent:
                parent[w] = v
                queue.append(w)
    path = [end]
    while path[-1] != start:
        path.append(parent[path[-1]])
    return path
