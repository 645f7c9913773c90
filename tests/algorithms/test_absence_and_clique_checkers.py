from itertools import combinations

import networkx as nx
import pytest

from algorithms import Graph
from algorithms.patterns import FIVE_VERTEX
from algorithms.verify.absence import (
    clique_free_if_affordable,
    free_of,
    free_of_if_affordable,
)
from algorithms.verify.cliques import clique, clique_count, k4_count_if_affordable, simplicial_set
from tests.support import atlas, brute_copies


def test_absence_and_counts_agree_with_brute_force():
    for graph in atlas():
        copies = brute_copies(graph)
        assert all(free_of(graph, name).ok == (not copies[name]) for name in copies)
        assert clique_free_if_affordable(graph, 4).ok == (not copies["K4"])
        assert clique_count(graph, 4, len(copies["K4"]))
        assert not clique_count(graph, 4, len(copies["K4"]) + 1)


@pytest.mark.parametrize("name", FIVE_VERTEX)
def test_absence_of_five_vertex_patterns(name):
    H = FIVE_VERTEX[name]
    for graph in (g for g in atlas() if g.n == 5):
        assert free_of(graph, name).ok == (H.arrange(graph, range(5)) is None)


def test_a_long_search_gives_no_verdict():
    complete = Graph.from_edges(150, combinations(range(150), 2))
    assert free_of_if_affordable(complete, "diamond") is None
    assert k4_count_if_affordable(complete, 0) is None
    assert free_of_if_affordable(complete, "claw")


PAW = nx.Graph(["ab", "bc", "ca", "cd"])


@pytest.mark.parametrize(
    ("verdict", "reason"),
    [
        (lambda: simplicial_set(PAW, "abcd"), "c is not simplicial: its neighbors lack the edge"),
        (lambda: simplicial_set(PAW, "ab"), "d is left out"),
        (lambda: simplicial_set(PAW, "abz"), "z is not a vertex"),
        (lambda: clique(PAW, "acd"), "the edge a–d is missing"),
        (lambda: clique(PAW, "aab"), "a is named twice"),
        (lambda: clique(PAW, "ab", 3), "has size 2, not 3"),
        (lambda: free_of(PAW, "K3"), "has an induced triangle on {a, b, c}"),
    ],
)
def test_each_broken_condition_is_named(verdict, reason):
    assert not verdict()
    assert reason in verdict().reason
