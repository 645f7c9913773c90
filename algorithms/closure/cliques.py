"""Find a triangle or a larger clique in a c-closed graph.

Scan the pairs of neighbors of each vertex. An adjacent pair closes a triangle, and every other
pair is a new induced P3, of which there are only O(cn²); the scan need not know c. In a sparse
graph, scan among the few vertices of degree at least (cm)^(1/3) first, then around the others. A
clique of k vertices is a clique of k − 3 and a triangle in its common neighborhood.

Koana and Nichterlein, Detecting and enumerating small induced subgraphs in c-closed graphs,
Section 3. O(cn²), O(c^(1/3) m^(4/3)) given c, and O(cn^(k−1)) time. The pairs that share a
vertex are tested by one set intersection, which can only be quicker than one at a time.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from algorithms.events import Event, Run
from algorithms.graph import Graph
from algorithms.result import Witness

__all__ = [
    "BaseChosen",
    "Scanned",
    "clique_of_size",
    "scan_for_triangle",
    "triangle_by_degree",
    "triangle_threshold",
]


@dataclass(frozen=True)
class Scanned(Event):
    """Pairs of these neighbors were scanned in order: `failures` non-edges, then `edge` if any."""

    center: int
    neighbors: frozenset[int]
    failures: int
    edge: tuple[int, int] | None


@dataclass(frozen=True)
class BaseChosen(Event):
    """`base` is a clique, and `common` holds the vertices adjacent to all of it."""

    base: tuple[int, ...]
    common: frozenset[int]


def scan_for_triangle(
    graph: Graph, centers: Iterable[int], run: Run, within: frozenset[int] | None = None
) -> Witness | None:
    """Return a triangle at one of the centers, with its other corners `within` a set if given."""
    for v in centers:
        neighbors = graph.sets[v] if within is None else graph.sets[v] & within
        failures, edge = _first_edge(graph, neighbors, run)
        if run.observe:
            run.observe(Scanned(v, neighbors, failures, edge))
        if edge:
            return v, *edge
    return None


def triangle_threshold(graph: Graph, c: int) -> float:
    """Return the degree at which the two scans of `triangle_by_degree` cost the same."""
    return float((c * graph.m) ** (1 / 3))


def triangle_by_degree(
    graph: Graph, vertices: Iterable[int], high: frozenset[int], run: Run
) -> Witness | None:
    """Return a triangle among `vertices`, a union of components: all high, or else at a low one."""
    ordered = sorted(vertices)
    among_high = scan_for_triangle(graph, (v for v in ordered if v in high), run, within=high)
    return among_high or scan_for_triangle(graph, (v for v in ordered if v not in high), run)


def clique_of_size(graph: Graph, k: int, run: Run) -> Witness | None:
    """Return a clique of k vertices, for k ≥ 1, or None if there is none."""
    if k < 3:
        return next((base for base, _ in _cliques(graph, k, run)), None)
    # Only cliques may serve as the base: see "The base of a k-clique" in docs/errata.md.
    for base, common in _cliques(graph, k - 3, run):
        if run.observe:
            run.observe(BaseChosen(base, common))
        if triangle := scan_for_triangle(graph, sorted(common), run, within=common):
            return base + triangle
    return None


def _first_edge(
    graph: Graph, vertices: frozenset[int], run: Run
) -> tuple[int, tuple[int, int] | None]:
    """Return the number of pairs before the first adjacent one, and that pair."""
    later, failures = set(vertices), 0
    run.spend()
    for x in sorted(vertices):
        later.remove(x)
        run.spend(len(later))
        if partners := later & graph.sets[x]:
            y = min(partners)
            return failures + sum(w < y for w in later), (x, y)
        failures += len(later)
    return failures, None


def _cliques(graph: Graph, size: int, run: Run) -> Iterator[tuple[Witness, frozenset[int]]]:
    """Yield each clique of this size with its common neighborhood."""
    everyone = frozenset(range(graph.n))
    if size == 0:
        yield (), everyone
        return
    stack: list[tuple[Witness, frozenset[int], Iterator[int]]]
    stack = [((), everyone, iter(range(graph.n)))]
    while stack:
        base, common, untried = stack[-1]
        if (v := next(untried, None)) is None:
            stack.pop()
            continue
        if not base:
            run.report("Cliques by first vertex", v, graph.n)
        grown, shared = (*base, v), common & graph.sets[v]
        run.spend(1 + len(graph.sets[v]))
        if len(grown) == size:
            yield grown, shared
        elif len(grown) + len(later := sorted(w for w in shared if w > v)) >= size:
            stack.append((grown, shared, iter(later)))
