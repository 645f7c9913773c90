"""Three measures of how sparse a graph is, and how they bound each other.

For n ≥ 2, m / (n − 1) ≤ arboricity ≤ degeneracy ≤ h-index ≤ √(2m). The arboricity is the least
number of forests that cover the edges. Removing a vertex of least degree again and again gives the
degeneracy, as the largest degree met, and dense subgraphs that bound the arboricity from below.

Lin, Soulignac and Szwarcfiter (2012), Lemma 1. All of this takes O(n + m).
"""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from algorithms.events import ProgressCallback, Run
from algorithms.graph import Array, GraphLike, as_graph

__all__ = [
    "RunningHIndex",
    "arboricity_between",
    "arboricity_bounds",
    "degeneracy",
    "h_index",
    "smallest_first",
]


def h_index(G: GraphLike) -> int:
    """Return the largest h such that h vertices have degree at least h.

    >>> import networkx as nx
    >>> h_index(nx.star_graph(100)), h_index(nx.petersen_graph())
    (1, 3)
    """
    return RunningHIndex(as_graph(G).degrees).value


def degeneracy(
    G: GraphLike, *, budget: float | None = None, progress: ProgressCallback | None = None
) -> int:
    """Return the least d such that every subgraph has a vertex of degree at most d.

    >>> import networkx as nx
    >>> degeneracy(nx.grid_2d_graph(5, 5))
    2
    """
    return arboricity_bounds(G, budget=budget, progress=progress)[1]


def arboricity_bounds(
    G: GraphLike, *, budget: float | None = None, progress: ProgressCallback | None = None
) -> tuple[int, int]:
    """Return a lower and an upper bound on the arboricity, less than a factor of 2 apart.

    The lower bound is at least m / (n − 1), and the upper bound is the degeneracy.

    >>> import networkx as nx
    >>> arboricity_bounds(nx.complete_graph(6))
    (3, 5)
    """
    return arboricity_between(as_graph(G).lists, Run(budget=budget, progress=progress))


def arboricity_between(lists: Sequence[Sequence[int]], run: Run) -> tuple[int, int]:
    """Return the bounds of `arboricity_bounds` for the graph with these neighbor lists."""
    lower = upper = edges = 0
    for forest_edges, degree in enumerate(reversed(smallest_first(lists, run).values())):
        edges += degree
        lower = max(lower, -(-edges // max(forest_edges, 1)))
        upper = max(upper, degree)
    return lower, upper


def smallest_first(lists: Sequence[Sequence[int]], run: Run) -> dict[int, int]:
    """Remove a vertex of least degree until none is left; return each with its last degree."""
    degree = [len(row) for row in lists]
    stacks = defaultdict(list)
    for v in reversed(range(len(lists))):
        stacks[degree[v]].append(v)
    removed: dict[int, int] = {}
    least = 0
    while len(removed) < len(lists):
        while not stacks[least]:
            least += 1
        v = stacks[least].pop()
        if v in removed:  # An entry from when its degree was higher.
            continue
        removed[v] = least
        for w in lists[v]:
            if w not in removed:
                degree[w] -= 1
                stacks[degree[w]].append(w)
        least = max(least - 1, 0)
        run.spend(1 + len(lists[v]))
    return removed


class RunningHIndex:
    """The h-index of degrees that change by one at a time, in O(1) per change."""

    def __init__(self, degrees: Array) -> None:
        counts = np.bincount(degrees, minlength=1)
        at_least = counts[::-1].cumsum()[::-1]
        self.value = int(np.count_nonzero(at_least >= np.arange(len(counts)))) - 1
        self._with_degree = defaultdict(int, enumerate(counts.tolist()))  # Not kept up for 0.
        self._above = int(np.count_nonzero(degrees > self.value))

    def raise_degree(self, old: int) -> None:
        self._with_degree[old] -= 1
        self._with_degree[old + 1] += 1
        self._above += old == self.value
        if self._above > self.value:
            self.value += 1
            self._above -= self._with_degree[self.value]

    def lower_degree(self, old: int) -> None:
        self._with_degree[old] -= 1
        self._with_degree[old - 1] += 1
        self._above -= old == self.value + 1
        at_least = self._above + self._with_degree[self.value]
        if self.value and at_least < self.value:
            self.value -= 1
            self._above = at_least
