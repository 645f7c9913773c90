"""Listing the simplicial vertices (Kloks, Kratsch and Müller, section 2).

A vertex x is simplicial if its neighbors form a clique, that is, if N[x] ⊆ N[y] for each neighbor
y. With ones on the diagonal of A, the entry A²[x, y] is the size of N[x] ∩ N[y], so one square
decides every vertex: O(n³) as implemented.

The degree split tests low vertices pair by pair and squares only the matrix of the high ones:
O(mD + (m/D)³) adjacency tests and multiplications, which is O(m^1.5) at D = √m.

The default is a method of our own that needs no matrix, in O(m^1.5) adjacency tests.
"""

from collections.abc import Hashable
from dataclasses import dataclass

import numpy as np

from algorithms.degree_split.neighborhoods import first_pairs
from algorithms.degree_split.split import (
    Split,
    check_threshold_applies,
    split_by_degree,
    square_root_threshold,
)
from algorithms.degree_split.squared import Squared
from algorithms.errors import unknown
from algorithms.events import Event, ProgressCallback, Run
from algorithms.graph import Array, Graph, GraphLike, as_graph
from algorithms.matrices import adjacency_matrix, product

__all__ = [
    "Marked",
    "RowsCompared",
    "simplicial_by_split",
    "simplicial_by_square",
    "simplicial_by_twins",
    "simplicial_vertices",
]


@dataclass(frozen=True, eq=False)
class Marked(Event):
    """The high vertices that have a low neighbor, and the first such neighbor of each."""

    vertices: Array
    low_neighbors: Array


@dataclass(frozen=True, eq=False)
class RowsCompared(Event):
    """For each vertex x, the first neighbor y with A²[x, y] < A²[x, x], or -1."""

    vertices: Array
    short: Array


def simplicial_vertices(
    G: GraphLike,
    method: str = "auto",
    *,
    threshold: int | None = None,
    budget: float | None = None,
    progress: ProgressCallback | None = None,
) -> set[Hashable]:
    """Return the vertices whose neighbors form a clique, isolated vertices included.

    The methods are "auto", "matrix" (one n × n square) and "degree-split", for which `threshold`
    is the largest low degree, √m by default.

    >>> import networkx as nx
    >>> sorted(simplicial_vertices(nx.Graph(["ab", "bc", "ca", "cd"])))
    ['a', 'b', 'd']
    """
    graph, run = as_graph(G), Run(budget=budget, progress=progress)
    D = square_root_threshold(graph) if threshold is None else threshold
    ways = {
        "auto": lambda: simplicial_by_twins(graph, run),
        "matrix": lambda: simplicial_by_square(graph, run),
        "degree-split": lambda: simplicial_by_split(graph, D, run),
    }
    if method not in ways:
        raise unknown("method", method, ways)
    check_threshold_applies(method, threshold)
    return set(graph.named(ways[method]().tolist()))


def simplicial_by_square(graph: Graph, run: Run) -> Array:
    """Return the simplicial vertices in increasing order, from one matrix square."""
    everyone = np.arange(graph.n)
    return _full_rows(adjacency_matrix(graph), everyone, everyone, run)


def simplicial_by_split(graph: Graph, threshold: int, run: Run) -> Array:
    """Return the simplicial vertices in increasing order, by the paper's four phases."""
    split = split_by_degree(graph, threshold, run)
    low = _tested_pair_by_pair(graph, split.low, run)
    marked = _mark_next_to_low(graph, split, run)
    A = adjacency_matrix(graph.induced(split.high), "the high graph", "raise the threshold")
    high = _full_rows(A, split.high, np.setdiff1d(split.high, marked), run)
    return np.union1d(low, high)


def _tested_pair_by_pair(graph: Graph, vertices: Array, run: Run) -> Array:
    simplicial = np.zeros(graph.n, bool)
    for searched in first_pairs(graph, vertices, False, run):
        simplicial[searched.centers] = searched.pairs[:, 0] < 0
        if run.observe:
            run.observe(searched)
    return np.flatnonzero(simplicial)


def _mark_next_to_low(graph: Graph, split: Split, run: Run) -> Array:
    """A simplicial vertex has no neighbor of smaller degree, so these are not simplicial."""
    tails, heads = graph.tails(), graph.indices
    downward = split.is_high[tails] & ~split.is_high[heads]
    marked, first = np.unique(tails[downward], return_index=True)
    run.spend(len(tails))
    if run.observe:
        run.observe(Marked(marked, heads[downward][first]))
    return marked


def _full_rows(A: Array, vertices: Array, candidates: Array, run: Run) -> Array:
    """Return the candidates x with A²[x, y] = A²[x, x] for each neighbor y."""
    np.fill_diagonal(A, 1)
    square = product(A, A, run)
    short = np.logical_and(A, square < square.diagonal()[:, None])[
        vertices.searchsorted(candidates)
    ]
    fails = short.any(axis=1)
    if run.observe and len(A):
        run.observe(Squared(vertices, vertices, square))
        run.observe(RowsCompared(candidates, np.where(fails, vertices[short.argmax(axis=1)], -1)))
    return candidates[~fails]


def simplicial_by_twins(graph: Graph, run: Run) -> Array:
    """Test only the vertices that precede all their neighbors by degree and then by number.

    A simplicial vertex has no neighbor of smaller degree, and those of equal degree are its twins.
    So it is such a vertex itself, or its first neighbor is one and has the same degree.
    """
    key = graph.degrees << 32 | np.arange(graph.n)
    first, linked = key.copy(), np.flatnonzero(graph.degrees)
    among_neighbors = np.minimum.reduceat(key[graph.indices], graph.indptr[linked])
    first[linked] = np.minimum(key[linked], among_neighbors)
    run.spend(2 * graph.m)
    passed = _tested_pair_by_pair(graph, np.flatnonzero(first == key), run)
    return np.flatnonzero(np.isin(first, key[passed]) & (first >> 32 == graph.degrees))
