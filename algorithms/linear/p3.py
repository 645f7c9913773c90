"""An induced P3, or the proof that the graph is a disjoint union of cliques.

Each vertex follows the first vertex of its closed neighborhood. In a union of cliques, the
followers of a leader are exactly one clique. An edge between two groups, or a vertex that misses a
member of its own group, forms a P3 with a leader. The characterization is folklore.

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

__all__ = ["clique_leaders", "find_p3"]


def find_p3(graph: Graph, run: Run) -> Witness | None:
    """Return an induced P3 as (end, middle, end), or None if the graph is a union of cliques.

    >>> find_p3(Graph.from_edges(4, [(0, 1), (0, 2), (1, 2), (2, 3)]), Run())
    (0, 2, 3)
    """
    leaders = clique_leaders(graph)
    if run.observe:
        run.observe(LeadersChosen(leaders))
    return _edge_between_groups(graph, leaders, run) or _gap_within_group(graph, leaders, run)


def clique_leaders(graph: Graph) -> Array:
    """Return the first vertex of each closed neighborhood."""
    leaders = np.arange(graph.n, dtype=np.int32)
    joined = graph.degrees > 0
    leaders[joined] = np.minimum(leaders[joined], graph.indices[graph.indptr[:-1][joined]])
    return leaders


def _edge_between_groups(graph: Graph, leaders: Array, run: Run) -> Witness | None:
    crossing = np.repeat(leaders, graph.degrees) < leaders[graph.indices]
    if (edge := first_wrong_edge(graph, crossing, run)) is None:
        return None
    u, v = edge
    return int(leaders[u]), u, v  # If v saw the leader of u, it would not follow a later one.


def _gap_within_group(graph: Graph, leaders: Array, run: Run) -> Witness | None:
    if (v := first_wrong_degree(graph, np.bincount(leaders)[leaders] - 1, run)) is None:
        return None
    return v, int(leaders[v]), first_stranger(graph, v, leaders == leaders[v])
