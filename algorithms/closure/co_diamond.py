"""Find a co-diamond, an edge and two isolated vertices, in a c-closed graph.

A graph on at most 6c vertices is searched for a diamond in its complement, and a union of two
cliques has no co-diamond. In any other graph, a clique of 2c vertices yields one. So does an edge
with two ends of degree at most 2c, and so does a vertex of degree between 2c and n − 2c. If there
is neither, every edge has an end with fewer than 2c non-neighbors, and only those need a look.

Koana and Nichterlein, Detecting and enumerating small induced subgraphs in c-closed graphs,
Section 4.2. O(m + c²n) time given c.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from algorithms.closure.basics import missing_all, non_edge_in
from algorithms.closure.diamond import diamond
from algorithms.events import Event, Run
from algorithms.graph import Graph
from algorithms.result import Witness

__all__ = ["Anchored", "BigClique", "SizeTested", "TwoCliquesTested", "co_diamond"]


@dataclass(frozen=True)
class SizeTested(Event):
    """Whether the graph has at most 6c vertices."""

    small: bool


@dataclass(frozen=True)
class TwoCliquesTested(Event):
    """Two cliques that cover the graph, if any; none can if it has fewer edges than `needed`."""

    needed: int
    cliques: tuple[Sequence[int], Sequence[int]] | None


@dataclass(frozen=True)
class Anchored(Event):
    """`rest` holds the vertices that miss the anchor, and `non_edge` two of them if possible."""

    case: Literal["low edge", "middle vertex", "high vertex"]
    anchor: tuple[int, ...]
    rest: Sequence[int]
    non_edge: tuple[int, int] | None


@dataclass(frozen=True)
class BigClique(Event):
    """A maximal clique of at least 2c vertices, and two non-adjacent vertices outside it."""

    clique: Sequence[int]
    outside: tuple[int, int]


def co_diamond(graph: Graph, c: int, run: Run) -> Witness | None:
    """Return an induced co-diamond of a c-closed graph, or None if there is none."""
    n, degrees = graph.n, graph.degrees
    if run.observe:
        run.observe(SizeTested(n <= 6 * c))
    if n <= 6 * c:
        return diamond(graph, run, complement=True)
    if _is_two_cliques(graph, run):
        return None
    edges = graph.edges()
    if len(low_edges := edges[(degrees[edges] <= 2 * c).all(axis=1)]):
        return _away_from(graph, "low edge", tuple(low_edges[0].tolist()), run)
    if len(middle := np.flatnonzero((degrees > 2 * c) & (degrees < n - 2 * c))):
        return _away_from(graph, "middle vertex", (int(middle[0]),), run)
    for v in np.flatnonzero(degrees >= n - 2 * c).tolist():
        if found := _away_from(graph, "high vertex", (v,), run):
            return found
    return None


def _is_two_cliques(graph: Graph, run: Run) -> bool:
    """Two-color the complement, if the graph has edges enough to pay for that."""
    needed = (graph.n - 1) ** 2 // 4
    cliques = _color_complement(graph, run) if graph.m >= needed else None
    if run.observe:
        run.observe(TwoCliquesTested(needed, cliques))
    return cliques is not None


def _color_complement(graph: Graph, run: Run) -> tuple[list[int], list[int]] | None:
    sides: tuple[list[int], list[int]] = ([], [])
    unseen = set(range(graph.n))
    while unseen:
        queue = [(min(unseen), 0)]
        unseen.remove(queue[0][0])
        for v, side in queue:
            run.spend(graph.n)
            if not graph.sets[v].issuperset(sides[side]):
                return None
            sides[side].append(v)
            queue += [(w, 1 - side) for w in sorted(unseen - graph.sets[v])]
            unseen &= graph.sets[v]
    return sides


def _away_from(
    graph: Graph,
    case: Literal["low edge", "middle vertex", "high vertex"],
    anchor: tuple[int, ...],
    run: Run,
) -> Witness | None:
    """Look for two non-adjacent vertices that miss an edge or a vertex of degree above 2c."""
    run.spend(graph.n)
    rest = missing_all(graph, range(graph.n), anchor)
    non_edge = non_edge_in(graph, rest, run)
    if run.observe:
        run.observe(Anchored(case, anchor, rest, non_edge))
    if non_edge is None:
        return None if case == "high vertex" else _from_big_clique(graph, rest, run)
    if case != "low edge":  # Each end of the non-edge blocks at most c − 1 neighbors.
        anchor += (missing_all(graph, graph.lists[anchor[0]], non_edge)[0],)
    return anchor + non_edge


def _from_big_clique(graph: Graph, clique: list[int], run: Run) -> Witness:
    """Return a co-diamond, given a clique of 2c vertices in a graph that is not two cliques."""
    members = set(clique)
    for v in graph.lists[clique[0]]:
        run.spend(len(members))
        if members <= graph.sets[v]:
            members.add(v)
    outside = non_edge_in(graph, set(range(graph.n)) - members, run)
    assert outside is not None, "the graph would be two cliques"
    if run.observe:
        run.observe(BigClique(sorted(members), outside))
    # A vertex outside misses one of a maximal clique, so it has under c neighbors in it.
    first, second = missing_all(graph, sorted(members), outside)[:2]
    return first, second, *outside
