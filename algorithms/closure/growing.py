"""List any pattern by growing partial copies one vertex at a time, thousands at once.

The next vertex comes from the shortest neighbor list among the placed vertices that it must be
adjacent to, or from all vertices if there is none. Partial copies are rows of an array, extended
in batches of bounded size, depth first. So the first copies come at once, nothing is remembered
about those already listed, and no compiler is needed.

Many partial copies may lead to no whole one. So after a long stretch without a copy, the census
says how many there are in all, and the search ends with the last of them, or at once if that is 0.

This is the default of `occurrences`, and not from a paper. For a pattern on k vertices it takes
O(m Δ^(k−2) log n) time if the pattern is connected and O(n^k log n) if not, in O(n + m) space,
and at most one census.
"""

from collections.abc import Hashable, Iterable, Iterator
from functools import cache
from itertools import combinations, permutations

import numpy as np

from algorithms.closure.arcs import Arcs
from algorithms.closure.symmetry import Step, automorphisms, linked, steps
from algorithms.equations.counting import count_pattern
from algorithms.errors import InvalidInput
from algorithms.events import ProgressCallback, Run
from algorithms.graph import Array, Graph, GraphLike, as_graph
from algorithms.patterns import PATTERNS, Pattern, pattern_named
from algorithms.result import Witness

__all__ = ["list_by_growing", "occurrences_through"]

_BATCH = 8_192
# So many fruitless candidates, plus so many for each edge, take about as long as a census.
_PATIENCE, _PATIENCE_PER_EDGE = 4_000_000, 16


def list_by_growing(graph: Graph, H: Pattern, run: Run) -> Iterator[Witness]:
    """Yield each induced copy of H once, those at vertices of high degree first."""
    # Numbered by falling degree, a triangle or square is entered at its largest hub, so no walk
    # leads through a hub to all of its neighbors from each of them.
    by_degree = np.argsort(-graph.degrees, kind="stable")
    ranked = Graph.from_edges(graph.n, np.argsort(by_degree)[graph.edges()])
    for batch in _until_the_last(ranked, H, (), run):
        yield from zip(*by_degree[batch].tolist(), strict=True)


def occurrences_through(
    G: GraphLike,
    pattern: str,
    vertices: Iterable[Hashable],
    *,
    budget: float | None = None,
    progress: ProgressCallback | None = None,
) -> Iterator[tuple[Hashable, ...]]:
    """Yield each induced copy that contains all the given vertices once, lazily.

    The i-th vertex of a copy plays vertex i of the pattern, and the order of the copies is the
    same on every call. The budget counts from this call.

    >>> import networkx as nx
    >>> sorted(map(sorted, occurrences_through(nx.path_graph("abcde"), "P3", ["b"])))
    [['a', 'b', 'c'], ['b', 'c', 'd']]
    """
    graph, H = as_graph(G), pattern_named(pattern)
    if not isinstance(vertices, Iterable):
        raise InvalidInput(f"vertices must be a collection, such as [{vertices!r}]")
    given = tuple(sorted(set(graph.numbered(vertices))))
    run = Run(budget=budget, progress=progress)
    copies = _through(graph, H, given, run) if given else list_by_growing(graph, H, run)
    return map(graph.named, copies)


def _through(graph: Graph, H: Pattern, given: tuple[int, ...], run: Run) -> Iterator[Witness]:
    for batch in _until_the_last(graph, H, given, run):
        yield from zip(*batch.tolist(), strict=True)


def _until_the_last(graph: Graph, H: Pattern, given: tuple[int, ...], run: Run) -> Iterator[Array]:
    """Yield the batches of copies through the given vertices; count them if the search stalls."""
    grower, total, fruitful = _Grower(graph, H, run), None, run.operations
    patience = _PATIENCE + _PATIENCE_PER_EDGE * graph.m
    for batch in grower.copies_through(given):
        if batch.size:
            yield batch
            fruitful = run.operations
        elif total is None and H.name in PATTERNS and run.operations - fruitful > patience:
            total = _count_through(graph, H, given, run)
        if grower.listed == total:
            return


def _count_through(graph: Graph, H: Pattern, given: tuple[int, ...], run: Run) -> int:
    """Count the copies that contain all the given vertices, by inclusion and exclusion."""
    with run.observed_by(None):
        return count_pattern(graph, H, run) + sum(
            (-1) ** size * count_pattern(graph.induced(np.delete(np.arange(graph.n), out)), H, run)
            for size in range(1, len(given) + 1)
            for out in combinations(given, size)
        )


@cache
def _distinct_roles(H: Pattern, count: int) -> tuple[tuple[int, ...], ...]:
    """Return the ways to choose `count` vertices of H in order, up to its symmetries."""
    return tuple(
        roles
        for roles in permutations(range(H.size), count)
        if roles == min(tuple(image[v] for v in roles) for image in automorphisms(H))
    )


@cache
def _order(H: Pattern, first: tuple[int, ...]) -> tuple[int, ...]:
    """Continue with the vertex that has most placed neighbors, since it has fewest candidates."""
    order = list(first)

    def ties(v: int) -> tuple[int, int]:
        return sum(linked(H, v, w) for w in order), _degree(H, v)

    while len(order) < H.size:
        order.append(max((v for v in range(H.size) if v not in order), key=ties))
    return tuple(order)


def _degree(H: Pattern, v: int) -> int:
    return sum(v in edge for edge in H.edges)


class _Grower:
    """Extends partial copies of one pattern. A batch has a row per step and a column per copy."""

    def __init__(self, graph: Graph, H: Pattern, run: Run) -> None:
        self._graph, self._H, self._run = graph, H, run
        self._arcs = Arcs(graph)
        self.listed = 0
        # A vertex needs as many neighbors, and as many non-neighbors, as the one that it plays.
        self._able = [
            (graph.degrees >= d) & (graph.degrees <= graph.n - H.size + d)
            for d in (_degree(H, v) for v in range(H.size))
        ]

    def copies_through(self, given: tuple[int, ...]) -> Iterator[Array]:
        """Yield the copies that contain `given`, and an empty batch after each fruitless one."""
        pairs = list(combinations(range(len(given)), 2))
        edges = [self._graph.has_edge(given[i], given[j]) for i, j in pairs]
        for roles in _distinct_roles(self._H, len(given)):
            if [linked(self._H, roles[i], roles[j]) for i, j in pairs] == edges:
                yield from self._copies(roles, given)

    def _copies(self, roles: tuple[int, ...], given: tuple[int, ...]) -> Iterator[Array]:
        """Yield the copies in which `given` play `roles`, with a row for each pattern vertex."""
        if not all(self._able[role][v] for role, v in zip(roles, given, strict=True)):
            return
        order = _order(self._H, roles)
        todo = steps(self._H, order, len(roles))[len(roles) :]
        for batch in self._completed(np.array(given, np.int64).reshape(len(given), 1), todo):
            self.listed += batch.shape[1]
            yield batch[[order.index(v) for v in range(self._H.size)]]

    def _completed(self, partial: Array, todo: tuple[Step, ...]) -> Iterator[Array]:
        if not todo:
            yield partial
            return
        source, starts, stops = self._candidates(partial, todo[0])
        ends = (stops - starts).cumsum()
        for first in range(0, ends[-1], _BATCH):
            tickets = np.arange(first, min(first + _BATCH, ends[-1]))
            self._run.spend(len(tickets))
            self._run.report("Copies listed", self.listed)
            owners = ends.searchsorted(tickets, "right")
            new = source[(stops - ends)[owners] + tickets]
            owners, new = self._fitting(partial, owners, new, todo[0])
            if len(new):
                yield from self._completed(np.concatenate([partial[:, owners], [new]]), todo[1:])
            else:
                yield np.empty((self._H.size, 0), np.int64)

    def _candidates(self, partial: Array, step: Step) -> tuple[Array, Array, Array]:
        """Return an array of vertices, and the stretch of it to try for each partial copy."""
        graph, count = self._graph, partial.shape[1]
        floors = np.full(count, -1)
        for i in step.above:
            floors = np.maximum(floors, partial[i])
        if not step.adjacent:
            pool = self._able[step.vertex].nonzero()[0]
            return pool, pool.searchsorted(floors, "right"), np.full(count, len(pool))
        anchors = partial[step.adjacent[0]]
        for i in step.adjacent[1:]:
            shorter = graph.degrees[partial[i]] < graph.degrees[anchors]
            anchors = np.where(shorter, partial[i], anchors)
        return graph.indices, self._arcs.first_above(anchors, floors), graph.indptr[anchors + 1]

    def _fitting(
        self, partial: Array, owners: Array, new: Array, step: Step
    ) -> tuple[Array, Array]:
        """Keep the candidates that have the right edges and non-edges to their partial copy."""
        keep = self._able[step.vertex][new]
        owners, new = owners[keep], new[keep]
        unsure = step.adjacent if len(step.adjacent) > 1 else ()  # A lone one was the source.
        for i in (*unsure, *step.apart):
            old = partial[i][owners]
            joined = self._arcs.join(old, new)
            keep = joined if i in step.adjacent else ~joined & (old != new)
            owners, new = owners[keep], new[keep]
        return owners, new
