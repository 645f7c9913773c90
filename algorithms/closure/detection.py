"""The searches in c-closed graphs that take more than a pattern's name."""

from algorithms.closure.cliques import clique_of_size
from algorithms.closure.diamond import diamond
from algorithms.closure.independent import independent_set, star
from algorithms.closure.measure import closure_of
from algorithms.errors import whole_number
from algorithms.events import ProgressCallback, Run
from algorithms.graph import Graph, GraphLike, as_graph
from algorithms.patterns import PATTERNS
from algorithms.result import Result, Witness

__all__ = ["closure_clique", "closure_independent_set", "closure_star", "gem_free_diamond"]


def closure_clique(
    G: GraphLike, k: int, *, budget: float | None = None, progress: ProgressCallback | None = None
) -> Result:
    """Look for a clique of k vertices, in O(cn^(k−1)) time for k ≥ 3.

    >>> import networkx as nx
    >>> closure_clique(nx.lollipop_graph(5, 2), 5).witness
    (0, 1, 2, 3, 4)
    """
    graph, run = as_graph(G), Run(budget=budget, progress=progress)
    return _result(graph, clique_of_size(graph, whole_number("k", k, 1), run))


def closure_independent_set(
    G: GraphLike, k: int, *, budget: float | None = None, progress: ProgressCallback | None = None
) -> Result:
    """Look for k pairwise non-adjacent vertices, in O(n + m + c^k) time after computing c.

    >>> import networkx as nx
    >>> [bool(closure_independent_set(nx.petersen_graph(), k)) for k in (4, 5)]
    [True, False]
    """
    graph, k, run = as_graph(G), whole_number("k", k, 1), Run(budget=budget, progress=progress)
    return _result(graph, independent_set(graph, range(graph.n), k, closure_of(graph, run).c, run))


def closure_star(
    G: GraphLike, k: int, *, budget: float | None = None, progress: ProgressCallback | None = None
) -> Result:
    """Look for an induced star with k leaves. The witness is the center, then the leaves.

    >>> import networkx as nx
    >>> closure_star(nx.wheel_graph(9), 4).witness
    (0, 1, 3, 5, 7)
    """
    graph, k, run = as_graph(G), whole_number("k", k, 1), Run(budget=budget, progress=progress)
    return _result(graph, star(graph, k, closure_of(graph, run).c, run))


def gem_free_diamond(
    G: GraphLike, *, budget: float | None = None, progress: ProgressCallback | None = None
) -> Result:
    """Look for a diamond in a graph known to have no induced gem, in O(cn²) time.

    A "yes" is right on any graph. A "no" is right only if the graph is gem-free, which is not
    checked; `find(G, "diamond", "closure")` needs no such promise.

    >>> import networkx as nx
    >>> gem_free_diamond(nx.diamond_graph()).witness
    (1, 0, 2, 3)
    """
    graph = as_graph(G)
    found = diamond(graph, Run(budget=budget, progress=progress), gem_free=True)
    return _result(graph, found and PATTERNS["diamond"].arrange(graph, found), "closure-gem-free")


def _result(graph: Graph, witness: Witness | None, method: str = "closure") -> Result:
    return Result(witness is not None, witness and graph.named(witness), method)
