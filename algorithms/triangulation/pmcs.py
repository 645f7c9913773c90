"""All minimal separators or all PMCs of a graph as bit masks, in the fastest way available.

The search starts in plain Python, and moves to the compiled kernels once there are so many
separators that loading them pays. Both ways give the same list, and neither reports events.
"""

from itertools import islice

from algorithms.events import Run
from algorithms.graph import Graph
from algorithms.triangulation import compiled
from algorithms.triangulation.bitsets import Adjacency, adjacency_of, in_order
from algorithms.triangulation.one_more_vertex import pmcs_by_one_more_vertex, search_order
from algorithms.triangulation.separators import generate_separators

__all__ = ["fast_separator_masks", "pmc_masks"]

_MOST_PLAIN_SEPARATORS = 3_000  # Their PMCs take about as long as importing numba does.
_FEWEST_COMPILED_VERTICES = 14  # Below this, calling the kernels costs more than it saves.


def fast_separator_masks(graph: Graph, run: Run) -> list[int]:
    """Return all minimal separators, the smallest first."""
    with run.observed_by(None):
        adjacency = adjacency_of(graph, run)
        few = _separators_if_few(adjacency, run)
        return compiled.compiled_separators(adjacency, run) if few is None else in_order(few)


def pmc_masks(graph: Graph, run: Run) -> list[int]:
    """Return all PMCs, the smallest first.

    >>> pmc_masks(Graph.from_edges(3, [(0, 1), (1, 2)]), Run())
    [3, 6]
    """
    with run.observed_by(None):
        adjacency = adjacency_of(graph, run)
        few = _separators_if_few(adjacency, run)
        order = search_order(adjacency, run)
        if few is None:
            return compiled.compiled_pmcs(adjacency, order, run)
        return in_order(pmcs_by_one_more_vertex(adjacency, order, few, run))


def _separators_if_few(adjacency: Adjacency, run: Run) -> list[int] | None:
    """Return the separators, or None if the kernels should take over."""
    n = len(adjacency)
    separators = generate_separators(adjacency, (1 << n) - 1, run)
    if not _FEWEST_COMPILED_VERTICES <= n <= compiled.MOST_VERTICES:
        return list(separators)
    if compiled.is_loaded(n):
        return None
    few = list(islice(separators, _MOST_PLAIN_SEPARATORS + 1))
    return few if len(few) <= _MOST_PLAIN_SEPARATORS else None
