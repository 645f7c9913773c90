"""Finding a clique of a given size.

The named methods are in `nesetril_poljak`. They multiply matrices over all small cliques, which
soon outgrow memory, so the default is a branch and bound that works on real networks. It takes each
vertex as the clique's first in order of degree, which leaves at most √(2m) candidates, and cuts a
branch when a greedy coloring of the candidates has too few colors (Tomita and Seki, 2003). For a
fixed size l that is O(m^(l/2)) operations on bitsets.
"""

import numpy as np

from algorithms.degree_split.neighborhoods import Adjacency, batches, neighborhood_matrices
from algorithms.degree_split.nesetril_poljak import (
    clique_by_auxiliary_graph,
    clique_by_split,
    clique_threshold,
)
from algorithms.degree_split.split import check_threshold_applies
from algorithms.errors import unknown, whole_number
from algorithms.events import ProgressCallback, Run
from algorithms.graph import Array, Graph, GraphLike, as_graph
from algorithms.result import Result, Witness

__all__ = ["find_clique"]


def find_clique(
    G: GraphLike,
    size: int,
    method: str = "auto",
    *,
    threshold: int | None = None,
    budget: float | None = None,
    progress: ProgressCallback | None = None,
) -> Result:
    """Look for `size` vertices of which every two are adjacent.

    The methods, all exact, are "auto", "nesetril-poljak" and "degree-split", for which `threshold`
    is the largest low degree, by default the paper's choice.

    >>> import networkx as nx
    >>> find_clique(nx.karate_club_graph(), 5, "nesetril-poljak").witness
    (0, 1, 2, 3, 7)
    >>> bool(find_clique(nx.karate_club_graph(), 6))
    False
    """
    size = whole_number("the size", size, 1)
    graph, run = as_graph(G), Run(budget=budget, progress=progress)
    size = min(int(size), graph.n + 1)
    D = clique_threshold(graph, size) if threshold is None else threshold
    ways = {
        "auto": lambda: _branch_and_bound(graph, size, run),
        "nesetril-poljak": lambda: clique_by_auxiliary_graph(graph, size, run),
        "degree-split": lambda: clique_by_split(graph, size, D, run),
    }
    if method not in ways:
        raise unknown("method", method, ways)
    check_threshold_applies(method, threshold)
    clique = ways[method]()
    return Result(clique is not None, clique and graph.named(sorted(clique)), method)


def _branch_and_bound(graph: Graph, size: int, run: Run) -> Witness | None:
    adjacent, upward = Adjacency(graph), _oriented_upward(graph)
    for centers, members in batches(upward, np.flatnonzero(upward.degrees >= size - 1), run):
        A = neighborhood_matrices(adjacent, members, run)
        promising = (A.sum(axis=2) >= size - 2).sum(axis=1) >= size - 1
        for k in np.flatnonzero(promising):
            order = np.argsort(-A[k].sum(axis=1), kind="stable")
            rest = _clique_in(_bit_rows(A[k][np.ix_(order, order)]), size - 1, run)
            if rest is not None:
                return int(centers[k]), *members[k, order[rest]].tolist()
    return None


def _oriented_upward(graph: Graph) -> Graph:
    """Keep each edge only in the row of its end of smaller degree, for `batches` to read."""
    key = graph.degrees << 32 | np.arange(graph.n)
    kept = np.flatnonzero(key[graph.tails()] < key[graph.indices])
    return Graph(kept.searchsorted(graph.indptr), graph.indices[kept])


def _bit_rows(A: Array) -> list[int]:
    return [int.from_bytes(row.tobytes(), "little") for row in np.packbits(A, 1, "little")]


def _clique_in(rows: list[int], size: int, run: Run) -> list[int] | None:
    chosen: list[int] = []
    candidates = [(1 << len(rows)) - 1]
    branches = [_beyond_colors(rows, candidates[0], size - 1)]
    while len(chosen) < size:
        if branches[-1]:
            v = branches[-1].pop()
            chosen.append(v)
            candidates[-1] ^= 1 << v
            candidates.append(candidates[-1] & rows[v])
            branches.append(_beyond_colors(rows, candidates[-1], size - len(chosen) - 1))
            run.spend(1 + candidates[-1].bit_count())
        elif chosen:
            del chosen[-1], candidates[-1], branches[-1]
        else:
            return None
    return chosen


def _beyond_colors(rows: list[int], uncolored: int, colors: int) -> list[int]:
    """Color greedily, and return the vertices that need more than `colors` colors.

    Every clique with more vertices than that includes one of them.
    """
    beyond = []
    while uncolored:
        free = uncolored
        while free:
            lowest = free & -free
            v = lowest.bit_length() - 1
            uncolored ^= lowest
            free &= ~(rows[v] | lowest)
            if colors <= 0:
                beyond.append(v)
        colors -= 1
    return beyond
