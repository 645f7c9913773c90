"""Every way of listing gives each copy once, lazily, with its vertices in the pattern's order."""

import tracemalloc
from collections import deque
from itertools import combinations, islice, product

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from algorithms import PATTERNS, GaveUp, InvalidInput, as_graph, census, methods, occurrences
from algorithms.closure import growing, occurrences_through
from algorithms.closure.cores import core_of, most_copies
from algorithms.closure.matchings import matching_number
from algorithms.closure.squares import list_squares
from algorithms.events import Run
from algorithms.patterns import FIVE_VERTEX
from algorithms.verify.closure import distinct_copies
from tests.algorithms.closure_graphs import brute_closure, network, structured
from tests.support import atlas, brute_copies, graphs, thresholds

METHODS = [(p, m) for p in PATTERNS for m in ("auto", "closure-core", "matchings")] + [
    (p, "closure") for p in ("P3", "P4", "paw", "C4")
]


def assert_lists(graph, pattern, copies, through=()):
    copies = list(copies)
    wanted = [copy for copy in brute_copies(graph)[pattern] if set(through) <= set(copy)]
    assert sorted(tuple(sorted(copy)) for copy in copies) == sorted(wanted)
    assert all(
        copy[j] in graph.sets[copy[i]] for copy in copies for i, j in PATTERNS[pattern].edges
    )


def test_the_methods_are_registered():
    assert all(method in methods("occurrences", pattern) for pattern, method in METHODS)


@pytest.mark.parametrize(("pattern", "method"), METHODS)
def test_all_small_graphs(pattern, method):
    for graph in atlas():
        assert_lists(graph, pattern, occurrences(graph, pattern, method))


@given(graphs(min_n=8, max_n=10))
@settings(max_examples=10)
def test_random_graphs(graph):
    for pattern, method in METHODS:
        assert_lists(graph, pattern, occurrences(graph, pattern, method))


def test_squares_at_every_threshold():
    for graph in atlas():
        for threshold in thresholds(graph):
            assert_lists(graph, "C4", list_squares(graph, threshold + 1, Run()))


def test_small_batches_without_a_matrix(monkeypatch):
    monkeypatch.setattr(growing, "_BATCH", 37)
    monkeypatch.setattr("algorithms.closure.arcs._MATRIX_VERTICES", 0)
    for graph in structured()[:11]:
        for pattern in PATTERNS:
            assert_lists(graph, pattern, occurrences(graph, pattern))


def test_a_search_that_stalls_is_ended_by_the_census():
    # Each edge and each vertex of the other clique make a partial copy, which nothing completes.
    two_cliques = as_graph(nx.disjoint_union(nx.complete_graph(150), nx.complete_graph(150)))
    run = Run()
    assert list(growing.list_by_growing(two_cliques, PATTERNS["co-diamond"], run)) == []
    assert run.operations < two_cliques.m * 150**2 / 10


def test_counting_on_a_stall_loses_no_copy(monkeypatch):
    monkeypatch.setattr(growing, "_BATCH", 3)
    monkeypatch.setattr(growing, "_PATIENCE", 0)
    monkeypatch.setattr(growing, "_PATIENCE_PER_EDGE", 0)
    for seed in range(3):
        graph = as_graph(nx.gnp_random_graph(8, 0.3 + 0.2 * seed, seed=seed))
        for pattern, through in product(PATTERNS, [(), (0,), (1, 5)]):
            assert_lists(graph, pattern, occurrences_through(graph, pattern, through), through)


def test_counts_agree_with_the_census():
    G = nx.karate_club_graph()
    assert {p: sum(1 for _ in occurrences(G, p)) for p in PATTERNS} == census(G)


@pytest.mark.parametrize(
    ("pattern", "count"), [("P4", 37_682), ("paw", 5_094), ("C4", 324), ("diamond", 385)]
)
def test_published_counts_of_the_power_grid(pattern, count):
    graph = network("power.graph")
    for method in ("auto", "closure-core" if pattern == "diamond" else "closure"):
        copies = list(occurrences(graph, pattern, method))
        assert len(copies) == count
        assert distinct_copies(graph, pattern, copies)


def test_the_first_copies_of_a_large_network():
    graph = network("email-Enron.txt.gz")
    hub = graph.labels[graph.degrees.argmax()]
    for pattern in PATTERNS:
        first = list(islice(occurrences(graph, pattern), 1_000))
        at_hub = list(islice(occurrences_through(graph, pattern, [hub]), 100))
        assert (len(first), len(at_hub)) == (1_000, 100)
        assert distinct_copies(graph, pattern, first)
        assert distinct_copies(graph, pattern, at_hub)
        assert all(hub in copy for copy in at_hub)


@pytest.mark.parametrize("method", ["auto", "closure-core", "matchings"])
def test_nothing_is_kept_of_the_copies_listed(method):
    copies = occurrences(as_graph(nx.empty_graph(300)), "4K1", method)
    next(copies)
    tracemalloc.start()
    deque(islice(copies, 40_000 if method == "auto" else 5_000), maxlen=0)
    held = tracemalloc.get_traced_memory()[0]
    tracemalloc.stop()
    assert held < (2_000_000 if method == "auto" else 200_000)  # A copy kept takes over 70 bytes.


@given(graphs(min_n=4, max_n=9), st.data())
@settings(max_examples=25)
def test_copies_through_given_vertices(graph, data):
    order = data.draw(st.permutations(range(graph.n)))
    for pattern in PATTERNS:
        for through in (order[:k] for k in range(6)):
            assert_lists(graph, pattern, occurrences_through(graph, pattern, through), through)


def test_five_vertex_copies_through_a_vertex():
    G = nx.gnp_random_graph(8, 0.5, seed=2)
    graph, sets, total = as_graph(G), list(combinations(range(1, 8), 4)), 0
    for name, H in FIVE_VERTEX.items():
        copies = list(occurrences_through(G, name, [0]))
        assert distinct_copies(G, name, copies)
        assert len(copies) == sum(H.arrange(graph, (0, *four)) is not None for four in sets)
        total += len(copies)
    assert total


def test_through_takes_labels_and_objects_at_once():
    G = nx.path_graph(["x", ("y", 1), 7])
    assert list(occurrences_through(G, "P3", [7, 7])) == [(7, ("y", 1), "x")]
    with pytest.raises(InvalidInput, match="'z' is not a vertex"):
        occurrences_through(G, "P3", ["z"])
    with pytest.raises(InvalidInput, match=r"such as \[7\]"):
        occurrences_through(G, "P3", 7)


@pytest.mark.parametrize(("pattern", "method"), METHODS)
def test_an_empty_budget_gives_up(pattern, method):
    with pytest.raises(GaveUp):
        list(occurrences(nx.petersen_graph(), pattern, method, budget=0))


def test_cores_and_matchings_have_the_published_sizes():
    small = {"P3": 2, "C4": 2, "diamond": 2, "co-paw": 3, "P4": 3, "claw": 3, "paw": 3}
    for name, H in PATTERNS.items():
        assert len(core_of(H).vertices) == small.get(name, H.size)
        largest = nx.max_weight_matching(H.graph.to_networkx(), maxcardinality=True)
        assert matching_number(H) == len(largest)


def test_no_graph_has_more_copies_than_the_core_allows():
    for graph in atlas():
        c = brute_closure(graph)
        for name, copies in brute_copies(graph).items():
            assert len(copies) <= most_copies(PATTERNS[name], graph.n, c)
