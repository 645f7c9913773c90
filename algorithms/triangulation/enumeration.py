"""Minimal separators, PMCs, full blocks and good triples in the caller's vertices.

A cut vertex is a minimal separator, and every other nonempty one, like every PMC, lies within one
biconnected component and is one there. So by default the components are searched one by one, and
a large graph is easy if they all are.
"""

from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from algorithms.errors import InvalidInput, unknown
from algorithms.events import ProgressCallback, Run
from algorithms.graph import Graph, GraphLike, as_graph
from algorithms.triangulation.biconnected import biconnected_components
from algorithms.triangulation.bitsets import adjacency_of, in_order, mask_of
from algorithms.triangulation.blocks import block_masks, triple_masks
from algorithms.triangulation.completion import triangulation_around
from algorithms.triangulation.connected_sets import (
    pmcs_by_bounded_connected_sets,
    pmcs_by_connected_sets,
)
from algorithms.triangulation.one_more_vertex import search_order
from algorithms.triangulation.pmc_test import examine
from algorithms.triangulation.pmcs import fast_separator_masks, pmc_masks
from algorithms.triangulation.vertex_sets import Piece, VertexSet, VertexSets, named_set

__all__ = [
    "PMC_METHODS",
    "PMC_SEARCHES",
    "FullBlock",
    "GoodTriple",
    "SetReport",
    "examine_set",
    "full_blocks",
    "good_triples",
    "minimal_separators",
    "minimal_triangulation",
    "potential_maximal_cliques",
]


class FullBlock(NamedTuple):
    separator: VertexSet
    component: VertexSet


class GoodTriple(NamedTuple):
    separator: VertexSet
    component: VertexSet
    pmc: VertexSet


@dataclass(frozen=True)
class SetReport:
    """What a set K is, and why.

    Attributes:
        is_minimal_separator: Whether two or more components are full.
        is_pmc: Whether K is nonempty, no component is full and no pair is uncovered.
        components: Each component C of G − K, with N(C).
        full_components: Those with N(C) = K.
        uncovered_pair: Two non-adjacent vertices of K that share no N(C), if there are any.
    """

    is_minimal_separator: bool
    is_pmc: bool
    components: dict[VertexSet, VertexSet]
    full_components: tuple[VertexSet, ...]
    uncovered_pair: tuple[Hashable, ...] | None


def minimal_separators(
    G: GraphLike, *, budget: float | None = None, progress: ProgressCallback | None = None
) -> VertexSets:
    """Return all minimal separators as a sequence of frozensets, the smallest first.

    The empty set is among them exactly when G is disconnected.

    >>> import networkx as nx
    >>> minimal_separators(nx.cycle_graph(4))
    [frozenset({0, 2}), frozenset({1, 3})]
    """
    graph, run = as_graph(G), Run(budget=budget, progress=progress)
    parts = list(biconnected_components(graph, run))
    pieces = list(_in_each(graph, parts, fast_separator_masks, lambda size: [], run))
    uses = Counter(v for part in parts for v in part)
    pieces += ((graph.named([v]), [1]) for v in sorted(uses) if uses[v] > 1)
    if sum(len(part) - 1 for part in parts) < graph.n - 1:  # The edges of a spanning forest.
        pieces.append(((), [0]))
    return VertexSets(pieces)


def potential_maximal_cliques(
    G: GraphLike,
    method: str = "auto",
    *,
    budget: float | None = None,
    progress: ProgressCallback | None = None,
) -> VertexSets:
    """Return all potential maximal cliques as a sequence of frozensets, the smallest first.

    The methods are "one-more-vertex" (polynomial in the number of minimal separators),
    "connected-sets" (2ⁿ) and "bounded-connected-sets" (1.7549ⁿ). The default runs the first on
    each biconnected component.

    >>> import networkx as nx
    >>> potential_maximal_cliques(nx.path_graph(3), "connected-sets")
    [frozenset({0, 1}), frozenset({1, 2})]
    >>> potential_maximal_cliques(nx.petersen_graph()).sizes()
    {4: 10, 5: 30, 6: 5}
    """
    if method not in PMC_METHODS:
        raise unknown("PMC method", method, PMC_METHODS)
    graph, run = as_graph(G), Run(budget=budget, progress=progress)
    if method != "auto":
        return VertexSets([(graph.labels, PMC_SEARCHES[method](graph, run))])
    parts = biconnected_components(graph, run)
    return VertexSets(_in_each(graph, parts, pmc_masks, lambda size: [(1 << size) - 1], run))


def full_blocks(
    G: GraphLike, *, budget: float | None = None, progress: ProgressCallback | None = None
) -> Iterator[FullBlock]:
    """Yield each minimal separator S with each of its full components C, by the size of S ∪ C.

    >>> import networkx as nx
    >>> next(full_blocks(nx.path_graph(3)))
    FullBlock(separator=frozenset({1}), component=frozenset({0}))
    """
    graph, run = as_graph(G), Run(budget=budget, progress=progress)
    blocks = block_masks(graph, fast_separator_masks(graph, run), run)
    return (FullBlock(*(named_set(graph.labels, mask) for mask in block)) for block in blocks)


def good_triples(
    G: GraphLike, *, budget: float | None = None, progress: ProgressCallback | None = None
) -> Iterator[GoodTriple]:
    """Yield each full block (S, C) with each PMC K such that S ⊊ K ⊆ S ∪ C.

    The budget counts from this call.

    >>> import networkx as nx
    >>> next(good_triples(nx.path_graph(3)))
    GoodTriple(separator=frozenset({1}), component=frozenset({0}), pmc=frozenset({0, 1}))
    """
    graph, run = as_graph(G), Run(budget=budget, progress=progress)
    triples = triple_masks(graph, pmc_masks(graph, run), run)
    return (GoodTriple(*(named_set(graph.labels, mask) for mask in row[:3])) for row in triples)


def examine_set(
    G: GraphLike,
    vertices: Iterable[Hashable],
    *,
    budget: float | None = None,
    progress: ProgressCallback | None = None,
) -> SetReport:
    """Test whether the vertices are a minimal separator or a PMC, and give the reason.

    >>> import networkx as nx
    >>> report = examine_set(nx.path_graph("abcd"), "abc")
    >>> report.is_pmc, report.uncovered_pair
    (False, ('a', 'c'))
    """
    graph, run = as_graph(G), Run(budget=budget, progress=progress)
    K = mask_of(graph.numbered(vertices))
    test = examine(adjacency_of(graph, run), (1 << graph.n) - 1, K)
    return SetReport(
        test.is_minimal_separator,
        test.is_pmc,
        {named_set(graph.labels, C): named_set(graph.labels, S) for C, S in test.parts},
        tuple(named_set(graph.labels, C) for C in test.full),
        test.uncovered and graph.named(test.uncovered),
    )


def minimal_triangulation(
    G: GraphLike,
    pmc: Iterable[Hashable] | None = None,
    *,
    budget: float | None = None,
    progress: ProgressCallback | None = None,
) -> list[tuple[Hashable, ...]]:
    """Return the fill edges of a minimal triangulation, with `pmc` as a maximal clique if given.

    >>> import networkx as nx
    >>> minimal_triangulation(nx.cycle_graph("abcd"), pmc="abd")
    [('b', 'd')]
    """
    graph, run = as_graph(G), Run(budget=budget, progress=progress)
    K = 0
    if pmc is not None:
        K = mask_of(graph.numbered(pmc))
        test = examine(adjacency_of(graph, run), (1 << graph.n) - 1, K)
        if not test.is_pmc:
            if test.uncovered:
                cause = "{!r} and {!r} are not covered".format(*graph.named(test.uncovered))
            else:
                cause = "it has a full component" if K else "it is empty"
            raise InvalidInput(f"the set is not a potential maximal clique: {cause}")
    return [graph.named(edge) for edge in triangulation_around(graph, K, run)]


def _in_each(
    graph: Graph,
    parts: Iterable[list[int]],
    search: Callable[[Graph, Run], list[int]],
    if_complete: Callable[[int], list[int]],
    run: Run,
) -> Iterator[Piece]:
    for part in parts:
        size = len(part)
        run.spend(size)
        piece = graph.induced(part) if size > 2 else None
        if piece is None or piece.m == size * (size - 1) // 2:
            yield graph.named(part), if_complete(size)
        else:
            yield piece.labels, search(piece, run)


def _by_connected_sets(graph: Graph, run: Run) -> list[int]:
    return in_order(pmcs_by_connected_sets(adjacency_of(graph, run), (1 << graph.n) - 1, run))


def _by_bounded_connected_sets(graph: Graph, run: Run) -> list[int]:
    adjacency, separators = adjacency_of(graph, run), fast_separator_masks(graph, run)
    order = search_order(adjacency, run)
    return in_order(pmcs_by_bounded_connected_sets(adjacency, order, separators, run))


# The named methods. Each searches the whole graph and returns bit masks, the smallest first.
PMC_SEARCHES: dict[str, Callable[[Graph, Run], list[int]]] = {
    "one-more-vertex": pmc_masks,
    "connected-sets": _by_connected_sets,
    "bounded-connected-sets": _by_bounded_connected_sets,
}
PMC_METHODS = ("auto", *PMC_SEARCHES)
