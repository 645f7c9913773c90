"""Find an independent set of k vertices, or an induced star with k leaves, in a c-closed graph.

A vertex of degree above θ = (c − 1)(k − 1) can be deleted: the other k − 1 vertices of a solution
block at most θ of its neighbors, so a neighbor can replace it. If more than (k − 1)(θ + 1) vertices
are left, greedy choice succeeds, and otherwise there are few enough to try all subsets. A star is
an independent set in a neighborhood, which is searched directly if the degree is at most m^(1/k).

Koana, Komusiewicz and Sommer, Exploiting c-closure in kernelization algorithms for graph problems;
Koana and Nichterlein, Detecting and enumerating small induced subgraphs in c-closed graphs,
Section 3. Given c and for fixed k, O(n + m + c^k) and O(m^(2 − 1/k) + c^k m^(1 − 1/k)) time.
"""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from algorithms.closure.basics import high_degree, missing_all
from algorithms.events import Event, Run
from algorithms.graph import Graph
from algorithms.result import Witness

__all__ = [
    "CenterChosen",
    "Chosen",
    "Deleted",
    "Reduced",
    "degree_cap",
    "independent_set",
    "star",
]


@dataclass(frozen=True)
class Deleted(Event):
    """The vertex still had these neighbors, which are more than θ."""

    vertex: int
    neighbors: frozenset[int]


@dataclass(frozen=True)
class Reduced(Event):
    """No degree among `left` exceeds θ. Greedy choice succeeds on more than `enough` vertices."""

    left: Sequence[int]
    enough: int


@dataclass(frozen=True)
class Chosen(Event):
    """`chosen` is independent, and the vertices that may be added next are `candidates`."""

    chosen: tuple[int, ...]
    candidates: Sequence[int]
    greedy: bool


@dataclass(frozen=True)
class CenterChosen(Event):
    """The leaves of a star are now looked for among this vertex's neighbors."""

    center: int
    high: bool


def degree_cap(c: int, k: int) -> int:
    """Return θ, the largest degree that an independent set of k vertices may need."""
    return (c - 1) * (k - 1)


def independent_set(
    graph: Graph, vertices: Iterable[int], k: int, c: int, run: Run
) -> Witness | None:
    """Return k pairwise non-adjacent vertices among the given ones, for k ≥ 1, or None."""
    theta = degree_cap(c, k)
    left, enough = _delete_above(graph, vertices, theta, run), (k - 1) * (theta + 1)
    if run.observe:
        run.observe(Reduced(left, enough))
    return _greedy(graph, left, k, run) if len(left) > enough else _try_subsets(graph, left, k, run)


def star(graph: Graph, k: int, c: int, run: Run) -> Witness | None:
    """Return the center and the k leaves of an induced star, for k ≥ 1, or None."""
    high = high_degree(graph, math.floor(round(graph.m ** (1 / k), 9)) + 1, run)
    centers = sorted((v for v in range(graph.n) if len(graph.lists[v]) >= k), key=high.__contains__)
    for done, v in enumerate(centers):
        run.report("Centers", done, len(centers))
        if run.observe:
            run.observe(CenterChosen(v, v in high))
        if v in high:
            leaves = independent_set(graph, graph.lists[v], k, c, run)
        else:
            leaves = _try_subsets(graph, graph.lists[v], k, run)
        if leaves:
            return v, *leaves
    return None


def _delete_above(graph: Graph, vertices: Iterable[int], theta: int, run: Run) -> list[int]:
    left = set(vertices)
    for v in sorted(left):
        run.spend(1 + min(len(left), len(graph.sets[v])))
        # The current degree counts: the neighbor that replaces v must still be there.
        if len(neighbors := graph.sets[v] & left) > theta:
            left.remove(v)
            if run.observe:
                run.observe(Deleted(v, neighbors))
    return sorted(left)


def _greedy(graph: Graph, candidates: list[int], k: int, run: Run) -> Witness:
    chosen: Witness = ()
    while len(chosen) < k:
        run.spend(len(candidates))
        chosen += (candidates[0],)
        candidates = missing_all(graph, candidates, chosen[-1:])
        if run.observe:
            run.observe(Chosen(chosen, candidates, greedy=True))
    return chosen


def _try_subsets(graph: Graph, vertices: Sequence[int], k: int, run: Run) -> Witness | None:
    """Go through the subsets in order, leaving one as soon as it holds an edge or runs short."""
    stack: list[tuple[Witness, Sequence[int]]] = [((), vertices)]
    while stack:
        chosen, candidates = stack.pop()
        if len(chosen) == k:
            return chosen
        if len(chosen) + len(candidates) >= k:
            run.spend(len(candidates))
            grown, later = (*chosen, candidates[0]), candidates[1:]
            fitting = missing_all(graph, later, grown[-1:])
            stack += [(chosen, later), (grown, fitting)]
            if run.observe:
                run.observe(Chosen(grown, fitting, greedy=False))
    return None
