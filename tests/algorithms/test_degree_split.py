from itertools import combinations

import networkx as nx
import numpy as np
import pytest
from hypothesis import given

from algorithms import GaveUp, Graph, InvalidInput, as_graph, find, matrices, verify
from algorithms.degree_split import find_clique, neighborhoods, simplicial_vertices
from algorithms.degree_split.claw import DegreesBounded, find_claw
from algorithms.degree_split.cliques import _clique_in
from algorithms.degree_split.k4 import count_k4, find_k4, k4_types
from algorithms.degree_split.methods import METHODS
from algorithms.degree_split.triangles import triangle_by_split, triangle_by_square
from algorithms.events import Run
from algorithms.verify.cliques import clique, simplicial_set
from tests.support import atlas, brute_copies, data_file, graphs

NAMED = [(method.name, pattern) for method in METHODS for pattern in method.patterns]


def splits(graph):
    """One threshold for each way of splitting the graph."""
    return sorted({0, *graph.degrees.tolist()})


def is_clique(graph, vertices):
    return all(v in graph.sets[u] for u, v in combinations(vertices, 2))


def assert_finds(graph, pattern, witness):
    copies = brute_copies(graph)[pattern]
    assert tuple(sorted(witness)) in copies if copies else witness is None


def check_simplicial(graph):
    expected = {v for v in range(graph.n) if is_clique(graph, graph.lists[v])}
    assert simplicial_vertices(graph) == simplicial_vertices(graph, "matrix") == expected
    for D in splits(graph):
        assert simplicial_vertices(graph, "degree-split", threshold=D) == expected


def check_triangles_and_k4(graph):
    for D in splits(graph):
        assert_finds(graph, "triangle", triangle_by_split(graph, D, Run()))
        assert_finds(graph, "K4", find_k4(graph, D, Run()))
        lows = [sum(graph.degrees[v] <= D for v in K) for K in brute_copies(graph)["K4"]]
        assert k4_types(graph, D, Run()) == tuple(map(lows.count, range(5)))


def check_cliques(graph):
    largest = max(map(len, nx.find_cliques(graph.to_networkx())), default=0)
    ways = [("auto", None), ("nesetril-poljak", None)]
    for method, D in ways + [("degree-split", D) for D in splits(graph)]:
        assert not find_clique(graph, largest + 1, method, threshold=D)
        if largest:
            assert clique(graph, find_clique(graph, largest, method, threshold=D).witness, largest)


def check_triangle_and_claw_by_squares(graph):
    assert_finds(graph, "triangle", triangle_by_square(graph, Run()))
    assert_finds(graph, "claw", find_claw(graph, Run()))


def check_named_methods(graph):
    """The methods of `find` only choose a threshold, or take the complement, and then search."""
    for method, pattern in NAMED:
        assert_finds(graph, pattern, find(graph, pattern, method).witness)


SEARCHES = [
    check_simplicial,
    check_triangles_and_k4,
    check_cliques,
    check_triangle_and_claw_by_squares,
]
CHECKS = [*SEARCHES, check_named_methods]


@pytest.mark.parametrize("check", SEARCHES)
def test_all_graphs_of_up_to_seven_vertices(check):
    for graph in atlas():
        check(graph)


def test_named_methods_on_all_graphs_of_up_to_six_vertices():
    for graph in atlas():
        if graph.n <= 6:
            check_named_methods(graph)


@given(graphs(8, 13))
def test_random_graphs(graph):
    for check in CHECKS:
        check(graph)


def test_the_paths_of_large_graphs_agree_on_small_ones(monkeypatch):
    monkeypatch.setattr(neighborhoods, "_TABLE_VERTICES", 0)
    monkeypatch.setattr(neighborhoods, "_ENTRIES_PER_BATCH", 20)
    monkeypatch.setattr(neighborhoods, "_ROWS_AT_ONCE", 2)
    monkeypatch.setattr(matrices, "_MULTIPLICATIONS_PER_BLOCK", 100)
    for seed in range(9):
        for check in CHECKS:
            check(as_graph(nx.gnp_random_graph(11, (seed + 1) / 10, seed)))


@pytest.mark.parametrize("method", ["auto", "nesetril-poljak", "degree-split"])
@pytest.mark.parametrize("size", range(1, 11))
def test_cliques_of_every_remainder(method, size):
    G = nx.turan_graph(size + 3, size)
    assert clique(G, find_clique(G, size, method).witness, size)
    assert not find_clique(G, size + 1, method)


def test_a_clique_deeper_than_the_recursion_limit():
    rows = [(1 << 1100) - 1 ^ 1 << v for v in range(1100)]
    assert len(set(_clique_in(rows, 1100, Run()))) == 1100
    assert not find_clique(nx.complete_graph(5), 10**400)


def test_a_hub_above_the_bound_gives_a_claw_from_a_small_matrix():
    graph, events = as_graph(nx.star_graph(30_000)), []
    assert verify.induced_copy(graph, "claw", find_claw(graph, Run(events.append)))
    assert events[0] == DegreesBounded(346, 0)
    assert events[1].matrix.shape == (347, 347)


def test_answers_use_the_callers_vertices():
    G = nx.les_miserables_graph()
    for method in ("auto", "matrix", "degree-split"):
        assert simplicial_set(G, simplicial_vertices(G, method))
    assert clique(G, find_clique(G, 10).witness, 10)


def test_a_real_network():
    G = nx.read_edgelist(data_file("networks/CA-GrQc.txt"))
    graph = as_graph(G)
    assert count_k4(graph, 30, Run()) == 329_297
    assert simplicial_vertices(graph) == simplicial_vertices(graph, "degree-split")
    assert simplicial_set(graph, simplicial_vertices(graph))
    assert clique(graph, find_clique(graph, 44).witness, 44)
    assert not find_clique(graph, 45)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda G: simplicial_vertices(G, "matrix"), "13,000 × 13,000 matrix"),
        (lambda G: simplicial_vertices(G, "degree-split", threshold=0), "raise the threshold"),
        (lambda G: find(G, "triangle", "itai-rodeh"), "the limit is 12,000"),
        (lambda G: find(G, "co-claw", "degree-bound"), "taking the complement"),
        (lambda G: find_clique(G, 4, "nesetril-poljak"), "the limit is 12,000"),
        (lambda G: simplicial_vertices(G, "fast"), "unknown method 'fast'"),
        (lambda G: simplicial_vertices(G, threshold=3), "goes with the method 'degree-split'"),
        (lambda G: simplicial_vertices(G, "degree-split", threshold=-1), "from 0 up"),
        (lambda G: find_clique(G, 3, "degree-split", threshold=1.5), "whole number"),
        (lambda G: find_clique(G, 0), "from 1 up"),
        (lambda G: find_clique(G, "3"), "from 1 up"),
        (lambda G: find_clique(G, 3, "fast"), "unknown method 'fast'"),
    ],
)
def test_bad_requests_name_the_cause(call, message):
    path = Graph.from_edges(13_000, np.column_stack([np.arange(12_999), np.arange(1, 13_000)]))
    with pytest.raises(InvalidInput, match=message):
        call(path)


def test_an_auxiliary_graph_too_large_is_refused():
    with pytest.raises(InvalidInput, match="19,900 cliques on 2 vertices"):
        find_clique(nx.complete_graph(200), 6, "nesetril-poljak")


@pytest.mark.parametrize(("method", "pattern"), NAMED)
def test_a_spent_budget_is_not_a_no(method, pattern):
    with pytest.raises(GaveUp):
        find(nx.petersen_graph(), pattern, method, budget=0)
