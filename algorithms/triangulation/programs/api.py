"""Treewidth, fill-in, largest induced subgraphs and induced embedding, in the caller's vertices."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass

from algorithms.errors import unknown, whole_number
from algorithms.events import ProgressCallback, Run
from algorithms.graph import Graph, GraphLike, as_graph
from algorithms.result import Result
from algorithms.triangulation.enumeration import PMC_METHODS, PMC_SEARCHES
from algorithms.triangulation.pmcs import pmc_masks
from algorithms.triangulation.programs.backtracking import embed_by_backtracking
from algorithms.triangulation.programs.cheapest import cheapest_bags, least_fill_bags
from algorithms.triangulation.programs.decomposition import (
    Bag,
    TreeDecomposition,
    decomposition_from,
)
from algorithms.triangulation.programs.embedding import embed_by_blocks
from algorithms.triangulation.programs.induced_subgraphs import largest_bags
from algorithms.triangulation.programs.narrowest import narrowest_bags

__all__ = [
    "EMBEDDING_METHODS",
    "TREEWIDTH_METHODS",
    "InducedSubgraph",
    "induced_embedding",
    "max_independent_set",
    "max_induced_forest",
    "max_induced_subgraph",
    "min_feedback_vertex_set",
    "min_fill_in",
    "treewidth",
]

_TREEWIDTH: dict[str, Callable[[Graph, Run], list[Bag]]] = {
    "auto": narrowest_bags,
    "positive-instances": narrowest_bags,
    "pmc": lambda graph, run: cheapest_bags(graph, "width", run),
}
_EMBEDDING = {
    "auto": embed_by_backtracking,
    "backtracking": embed_by_backtracking,
    "pmc": embed_by_blocks,
}
TREEWIDTH_METHODS = tuple(_TREEWIDTH)
EMBEDDING_METHODS = tuple(_EMBEDDING)


@dataclass(frozen=True)
class InducedSubgraph:
    """A set of vertices, and a tree decomposition of the subgraph that they induce."""

    vertices: frozenset[Hashable]
    decomposition: TreeDecomposition


def treewidth(
    G: GraphLike,
    method: str = "auto",
    *,
    budget: float | None = None,
    progress: ProgressCallback | None = None,
) -> TreeDecomposition:
    """Return a tree decomposition of least width, with its minimal triangulation.

    Both methods are exact. "positive-instances", the default, reduces the graph and builds only
    on feasible blocks. "pmc" is the dynamic program over all potential maximal cliques.

    >>> import networkx as nx
    >>> treewidth(nx.petersen_graph()).width
    4
    >>> square = treewidth(nx.cycle_graph("abcd"))
    >>> [sorted(bag) for bag in square.bags], square.edges, square.fill
    ([['a', 'b', 'd'], ['b', 'c', 'd']], ((0, 1),), (('b', 'd'),))
    """
    if method not in _TREEWIDTH:
        raise unknown("treewidth method", method, _TREEWIDTH)
    graph, run = as_graph(G), Run(budget=budget, progress=progress)
    return decomposition_from(graph, _TREEWIDTH[method](graph, run), run)


def min_fill_in(
    G: GraphLike, *, budget: float | None = None, progress: ProgressCallback | None = None
) -> TreeDecomposition:
    """Return a triangulation with the fewest added edges: they are the result's `fill`.

    >>> import networkx as nx
    >>> len(min_fill_in(nx.cycle_graph(7)).fill)
    4
    """
    graph, run = as_graph(G), Run(budget=budget, progress=progress)
    return decomposition_from(graph, least_fill_bags(graph, run), run)


def max_induced_subgraph(
    G: GraphLike,
    t: int,
    *,
    pmc_method: str = "auto",
    budget: float | None = None,
    progress: ProgressCallback | None = None,
) -> InducedSubgraph:
    """Return a largest induced subgraph of treewidth at most t, with a decomposition as proof.

    `pmc_method` says how the PMCs are listed, as in `potential_maximal_cliques`. The default is
    the fastest in practice; "bounded-connected-sets" bounds the time by 1.7549ⁿ · n^O(t).

    >>> import networkx as nx
    >>> largest = max_induced_subgraph(nx.petersen_graph(), 2)
    >>> len(largest.vertices), largest.decomposition.width
    (8, 2)
    """
    t = whole_number("t", t)
    if pmc_method not in PMC_METHODS:
        raise unknown("PMC method", pmc_method, PMC_METHODS)
    search = PMC_SEARCHES.get(pmc_method, pmc_masks)
    graph, run = as_graph(G), Run(budget=budget, progress=progress)
    decomposition = decomposition_from(graph, largest_bags(graph, int(t), run, search), run)
    return InducedSubgraph(frozenset().union(*decomposition.bags), decomposition)


def max_independent_set(
    G: GraphLike, *, budget: float | None = None, progress: ProgressCallback | None = None
) -> frozenset[Hashable]:
    """Return a largest set of vertices with no edge among them: the case t = 0.

    >>> import networkx as nx
    >>> sorted(max_independent_set(nx.path_graph("abcde")))
    ['a', 'c', 'e']
    """
    return max_induced_subgraph(G, 0, budget=budget, progress=progress).vertices


def max_induced_forest(
    G: GraphLike, *, budget: float | None = None, progress: ProgressCallback | None = None
) -> frozenset[Hashable]:
    """Return a largest set of vertices with no cycle among them: the case t = 1.

    >>> import networkx as nx
    >>> len(max_induced_forest(nx.petersen_graph()))
    7
    """
    return max_induced_subgraph(G, 1, budget=budget, progress=progress).vertices


def min_feedback_vertex_set(
    G: GraphLike, *, budget: float | None = None, progress: ProgressCallback | None = None
) -> frozenset[Hashable]:
    """Return a smallest set of vertices that meets every cycle: all but a largest forest.

    >>> import networkx as nx
    >>> len(min_feedback_vertex_set(nx.petersen_graph()))
    3
    """
    graph = as_graph(G)
    return frozenset(graph.labels) - max_induced_forest(graph, budget=budget, progress=progress)


def induced_embedding(
    G: GraphLike,
    F: GraphLike,
    method: str = "auto",
    *,
    budget: float | None = None,
    progress: ProgressCallback | None = None,
) -> Result:
    """Look for an induced copy of F in G. The witness is a dict from F's vertices to G's.

    Both methods are exact. "backtracking" is the default and much the faster. "pmc" is the
    dynamic program over the potential maximal cliques of G.

    >>> import networkx as nx
    >>> induced_embedding(nx.cycle_graph(5), nx.path_graph("abc")).witness
    {'a': 1, 'b': 0, 'c': 4}
    >>> bool(induced_embedding(nx.cycle_graph(5), nx.path_graph(5), "pmc"))
    False
    """
    if method not in _EMBEDDING:
        raise unknown("embedding method", method, _EMBEDDING)
    host, pattern = as_graph(G), as_graph(F)
    images = _EMBEDDING[method](host, pattern, Run(budget=budget, progress=progress))
    if images is None:
        return Result(False, None, method)
    witness = {label: host.labels[images[x]] for x, label in enumerate(pattern.labels)}
    return Result(True, witness, method)
