"""Large seeded graphs for the benchmarks of counting and finding."""

import numpy as np
import scipy.sparse

from algorithms import Graph
from algorithms.graph import Array
from benchmarks.harness import DATA
from explorer.formats import read_graph

__all__ = [
    "line_graph",
    "multipartite",
    "network",
    "polarity_graph",
    "power_law",
    "random_graph",
    "shuffled",
]


def network(name: str) -> Graph:
    return read_graph((DATA / "networks" / name).read_bytes(), name).drawn.graph


def shuffled(n: int, edges: Array) -> Graph:
    """Number the vertices at random, so that the order gives nothing away."""
    return Graph.from_edges(n, np.random.default_rng(0).permutation(n)[edges])


def power_law(m: int, exponent: float = 2.3) -> Graph:
    """Return a Chung–Lu graph with exactly m edges and an average degree of ten."""
    n, dice = m // 5, np.random.default_rng(0)
    weights = np.cumsum((np.arange(n) + 10.0) ** (-1 / (exponent - 1)))
    drawn = weights.searchsorted(dice.random((m + m // 20, 2)) * weights[-1])
    distinct = Graph.from_edges(n, drawn).edges()
    return shuffled(n, distinct[dice.choice(len(distinct), m, replace=False)])


def random_graph(n: int, p: float) -> Graph:
    return Graph.from_edges(n, np.argwhere(np.triu(np.random.default_rng(0).random((n, n)) < p)))


def multipartite(n: int, m: int, parts: int) -> Graph:
    """Return about m random edges between the classes of the vertices modulo `parts`."""
    ends = np.random.default_rng(0).integers(n, size=(m * parts // (parts - 1), 2))
    return shuffled(n, ends[ends[:, 0] % parts != ends[:, 1] % parts])


def line_graph(graph: Graph) -> Graph:
    ends = graph.edges().ravel()
    incidence = scipy.sparse.csr_array((np.ones(len(ends)), (np.arange(len(ends)) // 2, ends)))
    return shuffled(graph.m, np.column_stack(scipy.sparse.triu(incidence @ incidence.T).nonzero()))


def polarity_graph(q: int) -> Graph:
    """Join (a, b) to (x, y) if ax = b + y modulo the prime q: near the most edges without a C4."""
    a, b, x = np.indices((q, q, q)).reshape(3, -1)
    return shuffled(q * q, np.column_stack([a * q + b, x * q + (a * x - b) % q]))
