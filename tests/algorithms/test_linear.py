"""P3, co-P3 and P4 in linear time, and the checkers of their certificates."""

import random
from itertools import pairwise

import networkx as nx
import pytest
from hypothesis import given

from algorithms import GaveUp, Graph, as_graph, find, verify
from algorithms.events import Run
from algorithms.linear.co_p3 import find_co_p3
from algorithms.linear.cograph import cotree_or_p4, find_p4
from algorithms.linear.p3 import find_p3
from algorithms.patterns import PATTERNS
from algorithms.verify.cographs import complete_multipartite, cotree, union_of_cliques
from tests.support import atlas, brute_copies, graphs

CASES = {
    "P3": ("linear", find_p3, union_of_cliques),
    "co-P3": ("linear", find_co_p3, complete_multipartite),
    "P4": ("cograph", find_p4, cotree),
}


def shuffled(graph, seed):
    order = random.Random(seed).sample(range(graph.n), graph.n)
    edges = [(order[u], order[v]) for u, v in graph.edges().tolist()]
    return Graph.from_edges(graph.n, edges, [f"v{v}" for v in range(graph.n)])


def answer_is_certified(graph, pattern):
    """Check the evidence for either answer, and return the answer."""
    method, finder, checker = CASES[pattern]
    result = find(graph, pattern, method)
    if result:
        assert verify.induced_copy(graph, pattern, result.witness)
        roles = finder(graph, Run())
        assert all(graph.has_edge(roles[i], roles[j]) for i, j in PATTERNS[pattern].edges)
    else:
        assert checker(graph, result.certificate)
    return result.found


@pytest.mark.parametrize("pattern", CASES)
def test_all_small_graphs_in_two_orders(pattern):
    for seed, graph in enumerate(atlas()):
        present = bool(brute_copies(graph)[pattern])
        assert answer_is_certified(graph, pattern) == present
        assert answer_is_certified(shuffled(graph, seed), pattern) == present


@given(graphs())
def test_random_graphs(graph):
    for pattern in CASES:
        assert answer_is_certified(graph, pattern) == bool(brute_copies(graph)[pattern])


@pytest.mark.parametrize("seed", range(25))
def test_cographs_and_their_near_misses(seed):
    G = nx.random_cograph(5, seed=seed)
    dice = random.Random(seed)
    G.remove_nodes_from(dice.sample(range(32), 8))
    graph = shuffled(as_graph(G), seed)
    assert not answer_is_certified(graph, "P4")
    tree = cotree_or_p4(graph, Run())
    for node, children in tree.children.items():
        assert len(children) >= 2
        assert all(tree.kind[child] != tree.kind[node] for child in children)
    for _ in range(5):
        u, v = dice.sample(list(G), 2)
        (G.remove_edge if G.has_edge(u, v) else G.add_edge)(u, v)
        answer_is_certified(shuffled(as_graph(G), seed), "P4")


def test_a_cotree_deeper_than_the_recursion_limit():
    n = 1_100
    threshold = Graph.from_edges(n, [(u, v) for v in range(1, n, 2) for u in range(v)])
    run = Run()
    tree = cotree_or_p4(threshold, run).finished(threshold.labels)
    assert len(tree.operations) == n - 1
    assert cotree(threshold, tree)
    assert run.operations <= 4 * (n + threshold.m)


def test_empty_children_are_never_paid_for():
    matching = shuffled(Graph.from_edges(4_000, [(v, v + 1) for v in range(0, 4_000, 2)]), 0)
    run = Run()
    assert find_p4(matching, run) is None
    assert run.operations <= 2 * matching.n


@pytest.mark.parametrize("pattern", CASES)
def test_the_budget_is_kept(pattern):
    with pytest.raises(GaveUp):
        find(Graph.from_edges(9, pairwise(range(9))), pattern, CASES[pattern][0], budget=0)


@pytest.mark.parametrize(
    ("checker", "certificate", "reason"),
    [
        (union_of_cliques, ["abc"], "a and c share a part, but are not adjacent"),
        (union_of_cliques, ["ab", "c"], "b–c joins two parts"),
        (union_of_cliques, ["ab"], "c is left out"),
        (union_of_cliques, ["ab", "bc"], "b is named twice"),
        (complete_multipartite, ["ab", "c"], "a–b lies within a part"),
        (complete_multipartite, ["a", "b", "c"], "a and c lie in two parts"),
        (complete_multipartite, ["ac", "bz"], "z is not a vertex"),
        (cotree, ("ab", [("join", [0, 1])]), "c is left out"),
        (cotree, ("abc", [("join", [0, 1])]), "2 trees"),
        (cotree, ("abc", [("sum", [0, 1, 2])]), "neither a union nor a join"),
        (cotree, ("abc", [("union", [0, 2]), ("join", [0, 1])]), "not distinct unused"),
        (cotree, ("abc", [("union", [0, 0, 1, 2])]), "not distinct unused"),
        (cotree, ("abc", [("union", [])]), "not distinct unused"),
        (cotree, ("abc", [("join", [0, 1, 2])]), "makes a and c adjacent"),
        (cotree, ("abc", [("join", [0, 1]), ("union", [3, 2])]), "b has degree 2, but 1"),
    ],
)
def test_each_broken_condition_is_named(checker, certificate, reason):
    verdict = checker(nx.path_graph("abc"), certificate)
    assert not verdict
    assert reason in verdict.reason
