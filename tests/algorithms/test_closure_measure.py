"""The closure, the index of common neighbors and the maximal cliques."""

from itertools import combinations

import networkx as nx
import pytest
from hypothesis import given

from algorithms import GaveUp, Graph, as_graph
from algorithms.closure import (
    c_closure,
    closure_pair,
    common_neighbor_index,
    maximal_cliques,
    measure,
)
from algorithms.closure.insertion import CliqueTree
from algorithms.closure.paths import closure_by_listing
from algorithms.events import Run
from algorithms.verify import closure as check
from tests.algorithms.closure_graphs import brute_closure, network, structured, watched
from tests.support import atlas, graphs


def assert_closure(graph, found):
    assert found.c == brute_closure(graph)
    assert (found.pair is None) == (found.c == 1)
    if found.pair:
        assert check.shared_neighbors(graph, graph.named(found.pair), found.c - 1)


@pytest.mark.parametrize("compute", [measure.closure_of, closure_by_listing])
def test_closure_matches_the_definition(compute):
    for graph in atlas() + structured():
        assert_closure(graph, compute(graph, Run()))


def test_sparse_products_in_many_blocks(monkeypatch):
    monkeypatch.setattr(measure, "_ALWAYS_DENSE", 0)
    monkeypatch.setattr(measure, "_NEVER_DENSE", 0)
    monkeypatch.setattr(measure, "_PATHS_PER_BLOCK", 1)
    monkeypatch.setattr("algorithms.closure.arcs._MATRIX_VERTICES", 0)
    most_blocks = 0
    for graph in structured()[:110]:
        found, blocks = watched(lambda run, graph=graph: measure.closure_of(graph, run))
        assert_closure(graph, found)
        most_blocks = max(most_blocks, len(blocks))
    assert most_blocks > 3


@pytest.mark.parametrize("density", [0.01, 0.3])
def test_closure_of_a_few_hundred_vertices(density):
    graph = as_graph(nx.fast_gnp_random_graph(420, density, seed=1))
    assert_closure(graph, measure.closure_of(graph, Run()))


@pytest.mark.parametrize(("name", "c"), [("CA-GrQc.txt", 43), ("email-Enron.txt.gz", 187)])
def test_closure_of_networks(name, c):
    graph = network(name)
    assert c_closure(graph) == c
    assert graph.m > 50_000 or check.closure(graph, c)  # The benchmark checks the larger in full.
    assert check.shared_neighbors(graph, closure_pair(graph), c - 1)


def test_closure_is_a_plain_int_and_the_pair_is_in_the_callers_vertices():
    G = nx.complete_bipartite_graph([("x", 1), "y"], range(5))
    assert type(c_closure(G)) is int
    assert closure_pair(G) == (("x", 1), "y")
    assert closure_pair(nx.complete_graph(4)) is None


@given(graphs())
def test_index_holds_exactly_the_non_adjacent_pairs_with_common_neighbors(graph):
    N, index = graph.sets, common_neighbor_index(graph)
    pairs = [(u, v) for u, v in combinations(range(graph.n), 2) if v not in N[u] and N[u] & N[v]]
    assert dict(index) == {(u, v): tuple(sorted(N[u] & N[v])) for u, v in pairs}
    assert len(index) == len(pairs)
    assert [(u, v) for u, v in combinations(range(graph.n), 2) if (v, u) in index] == pairs


@pytest.mark.parametrize("key", [(0, 0), (0, 9), (0, 1, 2), 0, None])
def test_index_lacks_what_is_no_pair(key):
    assert key not in common_neighbor_index(nx.path_graph(3))


def assert_cliques(graph):
    found = maximal_cliques(graph)
    assert len(found) == len(set(found))
    assert set(found) == set(map(frozenset, nx.find_cliques(graph.to_networkx())))


def test_maximal_cliques_of_small_and_structured_graphs():
    for graph in atlas() + structured():
        assert_cliques(graph)


def test_each_added_clique_comes_with_a_non_neighbor_that_extends_the_rest():
    for graph in atlas()[::7]:
        events = []
        tree, N = CliqueTree(graph, Run(events.append)), graph.sets
        for v in range(graph.n):
            tree.insert(v)
        for (*rest, v), u in (added for event in events for added in event.added):
            assert u < v and u not in N[v] and N[u].issuperset(rest)


def test_a_hub_is_not_read_again_for_each_leaf():
    star, run = as_graph(nx.star_graph(2_000)), Run()
    tree = CliqueTree(star, run)
    for v in range(star.n):
        tree.insert(v)
    assert tree.count == star.m and run.operations < 10 * star.m


def test_maximal_cliques_with_more_than_64_earlier_neighbors():
    G = nx.complete_graph(72)
    G.remove_edges_from([(0, 1), (2, 3), (3, 4), (70, 71)])
    assert_cliques(as_graph(G))


@given(graphs())
def test_the_store_is_exact_after_each_insertion_in_any_order(graph):
    tree = CliqueTree(graph, Run())
    for v in range(graph.n):
        tree.insert(v)
        cliques = list(tree.cliques())
        assert check.all_maximal_cliques(graph.induced(range(v + 1)), cliques)
        assert tree.count == len(cliques)


@pytest.mark.parametrize("call", [c_closure, closure_pair, common_neighbor_index, maximal_cliques])
def test_budget_and_progress(call):
    reports = []
    call(nx.petersen_graph(), progress=reports.append)
    assert reports
    with pytest.raises(GaveUp):
        call(nx.petersen_graph(), budget=0)


C5 = Graph.from_edges(5, [(v, (v + 1) % 5) for v in range(5)])
C5_EDGES = [tuple(edge) for edge in C5.edges().tolist()]
C5_P3S = [(v, (v + 1) % 5, (v + 2) % 5) for v in range(5)]


@pytest.mark.parametrize(
    ("checker", "arguments", "fault"),
    [
        (check.closure, [0], "at least 1"),
        (check.closure, [1], "exceeds 1"),
        (check.closure, [3], "No non-adjacent pair"),
        (check.shared_neighbors, [(0, 1), 0], "are adjacent"),
        (check.shared_neighbors, [(0, 2), 2], "not 2"),
        (check.shared_neighbors, [(0, 7), 0], "not a vertex"),
        (check.independent_set, [(0, 1), 2], "are adjacent"),
        (check.independent_set, [(0, 2), 3], "not 3"),
        (check.induced_star, [(0, 1, 3), 2], "not adjacent to the center"),
        (check.induced_star, [(0, 1), 2], "not 2"),
        (check.no_independent_set, [2], "No two of"),
        (check.no_star, [2], "independent neighbors"),
        (check.distinct_copies, ["P3", [(1, 0, 2)]], "in this order"),
        (check.distinct_copies, ["P3", [(0, 1, 2), (2, 1, 0)]], "twice"),
        (check.all_copies, ["P3", C5_P3S[1:]], "missing"),
        (check.all_maximal_cliques, [C5_EDGES[1:]], "missing"),
        (check.all_maximal_cliques, [[*C5_EDGES, (1, 0)]], "twice"),
        (check.all_maximal_cliques, [[*C5_EDGES, (0,)]], "extends"),
        (check.all_maximal_cliques, [[*C5_EDGES, (0, 2)]], "no clique"),
    ],
)
def test_checkers_name_the_fault(checker, arguments, fault):
    verdict = checker(C5, *arguments)
    assert not verdict
    assert fault in verdict.reason


def test_checkers_accept_the_truth():
    assert check.closure(C5, 2)
    assert check.no_independent_set(C5, 3)
    assert check.no_star(C5, 3)
    assert check.all_copies(C5, "P3", C5_P3S)
    assert check.all_maximal_cliques(C5, C5_EDGES)
