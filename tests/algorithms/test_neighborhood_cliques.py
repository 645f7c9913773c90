import math

import networkx as nx
import pytest
from hypothesis import given

from algorithms import GaveUp, Graph, InvalidInput, as_graph, find, verify
from algorithms.events import Run
from algorithms.neighborhood_cliques import diamond, diamond_free_maximum_clique, refinement
from algorithms.neighborhood_cliques.block_check import BlockChecked
from algorithms.neighborhood_cliques.diamond import find_diamond
from algorithms.neighborhood_cliques.methods import METHODS
from algorithms.neighborhood_cliques.refinement import (
    Refined,
    diamond_by_refinement,
    diamond_by_sparse_refinement,
)
from algorithms.verify.cliques import clique
from tests.algorithms.test_degree_split import assert_finds, splits
from tests.support import atlas, brute_copies, graphs

NAMED = [(method.name, pattern) for method in METHODS for pattern in method.patterns]


def check(graph):
    for D in splits(graph):
        assert_finds(graph, "diamond", find_diamond(graph, D, Run()))
        assert_finds(graph, "diamond", diamond_by_sparse_refinement(graph, D, Run()))
    assert_finds(graph, "diamond", diamond_by_refinement(graph, Run()))
    if brute_copies(graph)["diamond"]:
        with pytest.raises(InvalidInput, match="not diamond-free"):
            diamond_free_maximum_clique(graph)
    else:
        largest = max(map(len, nx.find_cliques(graph.to_networkx())), default=0)
        assert clique(graph, diamond_free_maximum_clique(graph), largest)


def line_graph_of_bipartite(seed):
    """Such a graph is diamond-free, with cliques of many sizes."""
    return as_graph(nx.line_graph(nx.bipartite.random_graph(7, 8, 0.6, seed)))


def test_all_graphs_of_up_to_seven_vertices():
    for graph in atlas():
        check(graph)


@given(graphs(8, 13))
def test_random_graphs(graph):
    check(graph)
    for method, pattern in NAMED:
        assert_finds(graph, pattern, find(graph, pattern, method).witness)


@pytest.mark.parametrize("seed", range(4))
def test_one_missing_edge_in_a_diamond_free_graph(seed, monkeypatch):
    monkeypatch.setattr(diamond, "_WEDGES_AT_ONCE", 10)
    monkeypatch.setattr(refinement, "_ENTRIES_AT_ONCE", 100)
    free = line_graph_of_bipartite(seed)
    gone = sorted(free.numbered(diamond_free_maximum_clique(free)))[:2]
    spoiled = Graph.from_edges(free.n, [edge for edge in free.edges().tolist() if edge != gone])
    for D in splits(free):
        for search in (find_diamond, diamond_by_sparse_refinement):
            assert search(free, D, Run()) is None
            assert verify.induced_copy(spoiled, "diamond", search(spoiled, D, Run()))


def test_a_neighborhood_too_large_for_a_matrix():
    G = nx.windmill_graph(7_000, 3)
    assert len(diamond_free_maximum_clique(G)) == 3
    assert not find(G, "diamond", "sparse-refinement")
    with pytest.raises(InvalidInput, match="14,001 × 14,001 matrix"):
        find(G, "diamond", "partition-refinement")
    G.add_edge(1, 3)
    graph = as_graph(G)
    assert verify.induced_copy(G, "diamond", graph.named(find_diamond(graph, 20_000, Run())))


@pytest.mark.parametrize("seed", range(3))
def test_refinement_keeps_its_invariant_and_checks_each_clique_once(seed):
    graph, events = line_graph_of_bipartite(seed), []
    assert diamond_by_refinement(graph, Run(events.append)) is None
    cliques = [set(graph.numbered(K)) for K in nx.find_cliques(graph.to_networkx())]
    rounds = [event for event in events if isinstance(event, Refined)]
    assert rounds[-1].round <= math.ceil(math.log2(graph.degrees.max()))
    for state in rounds:
        live = set(zip(graph.tails()[state.live], graph.indices[state.live], strict=True))
        assert all(any((v, u) in live for u in K) for K in cliques for v in K if len(K) > 1)
    recorded = [e for e in events if isinstance(e, BlockChecked) and e.outcome == "recorded"]
    assert sorted(sorted([e.center, *e.block]) for e in recorded) == sorted(
        sorted(K) for K in cliques if len(K) > 2
    )


@pytest.mark.parametrize(("method", "pattern"), NAMED)
def test_a_spent_budget_is_not_a_no(method, pattern):
    with pytest.raises(GaveUp):
        find(nx.petersen_graph(), pattern, method, budget=0)
