"""An induced co-P3, or the proof that the graph is complete multipartite.

This is the P3 test on the complement, which is never built. Each vertex follows the first vertex
that it is not adjacent to, itself included. An edge within a group, or a missing edge between two
groups, forms a co-P3 with a leader. The characterization is folklore.

Time O(n + m), in a few passes over the arrays.
"""

import numpy as np

from algorithms.events import Run
from algorithms.graph import Array, Graph
from algorithms.linear.leaders import (
    LeadersChosen,
    first_stranger,
    first_wrong_degree,
    first_wrong_edge,
)
from algorithms.result import Witness

__all__ = ["find_co_p3", "part_leaders"]


def find_co_p3(graph: Graph, run: Run) -> Witness | None:
    """Return an edge's ends and a vertex that sees neither, or None if there is no such triple.

    >>> find_co_p3(Graph.from_edges(4, [(0, 1), (1, 2), (2, 3)]), Run())
    (2, 3, 0)
    """
    leaders = part_leaders(graph)
    if run.observe:
        run.observe(LeadersChosen(leaders))
    return _edge_within_group(graph, leaders, run) or _gap_between_groups(graph, leaders, run)


def part_leaders(graph: Graph) -> Array:
    """Return the first vertex that is missing from each neighborhood."""
    # A sorted list starts 0, 1, ..., k - 1 and runs ahead of its positions after the first gap.
    positions = np.arange(len(graph.indices)) - np.repeat(graph.indptr[:-1], graph.degrees)
    before_gap = np.flatnonzero(graph.indices == positions)
    return np.diff(before_gap.searchsorted(graph.indptr)).astype(np.int32)


def _edge_within_group(graph: Graph, leaders: Array, run: Run) -> Witness | None:
    inside = np.repeat(leaders, graph.degrees) == leaders[graph.indices]
    if (edge := first_wrong_edge(graph, inside, run)) is None:
        return None
    return *edge, int(leaders[edge[0]])


def _gap_between_groups(graph: Graph, leaders: Array, run: Run) -> Witness | None:
    if (v := first_wrong_degree(graph, graph.n - np.bincount(leaders)[leaders], run)) is None:
        return None
    w = first_stranger(graph, v, leaders != leaders[v])
    early, late = (v, w) if leaders[v] < leaders[w] else (w, v)
    return int(leaders[early]), late, early  # A vertex sees all that come before its own leader.
