"""The graph, the patterns, the budget and the checker of copies."""

import pickle
from itertools import combinations

import networkx as nx
import numpy as np
import pytest
import scipy.sparse
from hypothesis import given
from hypothesis import strategies as st

import algorithms
from algorithms import PATTERNS, GaveUp, Graph, InvalidInput, as_graph, verify
from algorithms.events import Run
from algorithms.patterns import FIVE_VERTEX, pattern_named
from tests.support import atlas, brute_copies, graphs


def edge_set(G):
    return set(map(frozenset, G.edges))


@given(graphs(max_n=20), st.data())
def test_views_agree_with_networkx(graph, data):
    G = graph.to_networkx()
    chosen = data.draw(st.sets(st.sampled_from(range(graph.n)))) if graph.n else set()
    assert edge_set(graph.induced(chosen).to_networkx()) == edge_set(G.subgraph(chosen))
    assert edge_set(graph.complement().to_networkx()) == edge_set(nx.complement(G))
    assert np.array_equal(graph.matrix(), nx.to_numpy_array(G))
    assert as_graph(graph.sparse()).fingerprint == pickle.loads(pickle.dumps(graph)).fingerprint
    for u, v in combinations(range(graph.n), 2):
        assert graph.has_edge(u, v) == G.has_edge(u, v) == bool(graph.bitsets[u] >> v & 1)


def test_a_small_part_of_a_large_graph():
    assert as_graph(nx.path_graph(1000)).induced([7, 3, 4, 999]).edges().tolist() == [[0, 1]]


def test_any_hashable_vertices_come_back_and_the_input_is_untouched():
    G = nx.MultiGraph([((0, 1), "x"), ("x", (0, 1)), ("x", frozenset()), (2.5, 2.5)])
    before = pickle.dumps(G.copy())
    assert set(algorithms.find(G, "P3").witness) == {(0, 1), "x", frozenset()}
    assert algorithms.simplicial_vertices(G) == {(0, 1), frozenset(), 2.5}
    assert pickle.dumps(G.copy()) == before


def test_a_stored_zero_is_no_edge():
    matrix = scipy.sparse.csr_matrix(([0, 0, 5, 5], ([0, 1, 1, 2], [1, 0, 2, 1])), shape=(3, 3))
    assert as_graph(matrix).edges().tolist() == [[1, 2]]
    assert matrix.nnz == 4


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: as_graph(nx.DiGraph([(0, 1)])), "directed"),
        (lambda: as_graph(scipy.sparse.csr_array([[0, 1], [0, 0]])), "not symmetric"),
        (lambda: as_graph(scipy.sparse.csr_array([[0, 1, 0]])), "square"),
        (lambda: Graph.from_edges(2, [(0, 2)]), "0 to 1"),
        (lambda: Graph.from_edges(2, [(0, 0.5)]), "pairs of vertex numbers"),
        (lambda: Graph.from_edges(2, [], "aa"), "distinct"),
        (lambda: algorithms.methods("paint"), "unknown task"),
        (lambda: Run(budget=-1), "budget"),
    ],
)
def test_bad_input_names_its_cause(call, words):
    with pytest.raises(InvalidInput, match=words):
        call()


def test_patterns_are_distinct_and_paired_with_their_complements():
    every = {name: H.graph.to_networkx() for name, H in (PATTERNS | FIVE_VERTEX).items()}
    assert not any(nx.is_isomorphic(F, H) for F, H in combinations(every.values(), 2))
    for name, H in every.items():
        assert pattern_named(name.upper()).name == name
        assert nx.is_isomorphic(every[pattern_named(name).complement.name], nx.complement(H))


def test_the_checker_accepts_exactly_the_copies():
    for graph in atlas()[:53]:
        for name, pattern in PATTERNS.items():
            for chosen in combinations(range(graph.n), pattern.size):
                is_copy = chosen in brute_copies(graph)[name]
                assert verify.induced_copy(graph, name, chosen).ok == is_copy
                assert (pattern.arrange(graph, chosen) is not None) == is_copy


@pytest.mark.parametrize(
    ("vertices", "words"),
    [([0, 1, 1], "named twice"), ([0, 1, 9], "not a vertex"), ([0, 1], "3 vertices, not 2")],
)
def test_the_checker_says_what_failed(vertices, words):
    verdict = verify.induced_copy(nx.path_graph(3), "P3", vertices)
    assert not verdict
    assert words in verdict.reason


def test_a_spent_budget_gives_up_and_says_how_far_it_came():
    with pytest.raises(GaveUp, match="Counting: 3 of 9"):
        Run(budget=0).report("Counting", 3, 9)
