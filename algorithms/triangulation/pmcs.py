"""All potential maximal cliques of a graph as bit masks, in the fastest way available."""

from algorithms.events import Run
from algorithms.graph import Graph
from algorithms.triangulation.bitsets import adjacency_of, in_order
from algorithms.triangulation.one_more_vertex import pmcs_by_one_more_vertex, search_order
from algorithms.triangulation.separators import generate_separators

__all__ = ["pmc_masks"]


def pmc_masks(graph: Graph, run: Run) -> list[int]:
    """Return all PMCs, the smallest first. No events are reported.

    >>> pmc_masks(Graph.from_edges(3, [(0, 1), (1, 2)]), Run())
    [3, 6]
    """
    with run.observed_by(None):
        adjacency = adjacency_of(graph, run)
        separators = generate_separators(adjacency, (1 << graph.n) - 1, run)
        order = search_order(adjacency, run)
        return in_order(pmcs_by_one_more_vertex(adjacency, order, separators, run))
