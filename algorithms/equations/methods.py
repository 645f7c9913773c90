"""The methods of `census` that solve a system of counting equations."""

from math import comb

import numpy as np

from algorithms.equations.counting import (
    auto_census,
    dense_census,
    is_mostly_edges,
    prefers_matrix,
    sparse_census,
)
from algorithms.equations.kkm import census_by_system
from algorithms.graph import Graph
from algorithms.method import CensusMethod, Method
from algorithms.patterns import PATTERNS

__all__ = ["METHODS", "census_growth"]


def census_growth(graph: Graph) -> float:
    """Return the bound of the method that "auto" takes, on the graph or on its complement."""
    if is_mostly_edges(graph):
        return graph.n**2 + census_growth(graph.complement())
    return _dense_growth(graph) if prefers_matrix(graph) else _sparse_growth(graph)


def _sparse_growth(graph: Graph) -> float:
    """Return the sum over the edges of the smaller degree, which is at most 2am."""
    return graph.n + float(graph.degrees[graph.edges()].min(axis=1).sum(dtype=np.float64))


def _dense_growth(graph: Graph) -> float:
    edges = min(graph.m, comb(graph.n, 2) - graph.m)
    return graph.n**3 + graph.n**2 * edges / 64


METHODS: tuple[Method, ...] = (
    CensusMethod(
        name="auto",
        patterns=tuple(PATTERNS),
        bound="that of the sparse or the dense method",
        growth=census_growth,
        count=auto_census,
    ),
    CensusMethod(
        name="sparse",
        patterns=tuple(PATTERNS),
        bound="O(n + am) at arboricity a, and O(1 + a/64) for each triangle",
        growth=_sparse_growth,
        count=sparse_census,
    ),
    CensusMethod(
        name="dense",
        patterns=tuple(PATTERNS),
        bound="O(n³ + n²m/64)",
        growth=_dense_growth,
        stores="matrix",
        count=dense_census,
    ),
    CensusMethod(
        name="equation-system",
        patterns=tuple(PATTERNS),
        bound="O(n³ + m²)",
        growth=lambda graph: graph.n**3 + graph.m**2,
        stores="matrix",
        count=census_by_system,
    ),
)
