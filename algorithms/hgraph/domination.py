"""The dominated and the simple vertices of a graph, from the number of triangles on each edge.

A neighbor z dominates w if N[w] ⊆ N[z], that is, if d(w) − c(w, z) = 1, where c counts common
neighbors. A vertex is simplicial if all its neighbors dominate it, and simple if also, of any two
of them, one dominates the other. Domination is transitive, so it is enough to sort the neighbors by
degree and test each against the next. An isolated vertex is simple, and is not dominated.

Lin, Soulignac and Szwarcfiter (2012), §9. Counting the triangles takes O(n + αm) for arboricity α,
and the rest O(n + m log m) in array operations.
"""

from collections.abc import Hashable

import numpy as np

from algorithms.equations.sparse import triangles_per_edge
from algorithms.events import ProgressCallback, Run
from algorithms.graph import Array, Graph, GraphLike, as_graph

__all__ = ["dominated_arcs", "dominated_vertices", "dominator_counts", "simple_vertices"]


def dominated_vertices(
    G: GraphLike, *, budget: float | None = None, progress: ProgressCallback | None = None
) -> set[Hashable]:
    """Return the vertices v that have a neighbor w with N[v] ⊆ N[w].

    >>> import networkx as nx
    >>> sorted(dominated_vertices(nx.path_graph("abcd")))
    ['a', 'd']
    """
    graph, run = as_graph(G), Run(budget=budget, progress=progress)
    dominated = dominated_arcs(graph, triangles_per_edge(graph, run))
    return set(graph.named(np.flatnonzero(dominator_counts(graph, dominated)).tolist()))


def simple_vertices(
    G: GraphLike, *, budget: float | None = None, progress: ProgressCallback | None = None
) -> set[Hashable]:
    """Return the vertices whose neighbors' closed neighborhoods form a chain under inclusion.

    The tip of the bull's triangle is simplicial, but each of its neighbors has a horn of its own:

    >>> import networkx as nx
    >>> sorted(simple_vertices(nx.bull_graph()))
    [3, 4]
    """
    graph, run = as_graph(G), Run(budget=budget, progress=progress)
    dominated = dominated_arcs(graph, triangles_per_edge(graph, run))
    simple = dominator_counts(graph, dominated) == graph.degrees
    simple[_with_broken_chain(graph, simple, dominated)] = False
    return set(graph.named(np.flatnonzero(simple).tolist()))


def dominated_arcs(graph: Graph, common: Array) -> Array:
    """Tell for each entry of `graph.indices` whether that neighbor dominates the row's vertex."""
    return np.repeat(graph.degrees, graph.degrees) - common == 1


def dominator_counts(graph: Graph, dominated: Array) -> Array:
    """Count for each vertex the neighbors that dominate it."""
    return np.bincount(graph.tails()[dominated], minlength=graph.n)


def _with_broken_chain(graph: Graph, simplicial: Array, dominated: Array) -> Array:
    tails = graph.tails().astype(np.int64)
    asked = simplicial[tails]
    v, w = tails[asked], graph.indices[asked].astype(np.int64)
    w = w[np.lexsort((graph.degrees[w], v))]
    linked = v[:-1] == v[1:]
    arcs = np.searchsorted(tails << 32 | graph.indices, (w[:-1] << 32 | w[1:])[linked])
    return v[1:][linked][~dominated[arcs]]
