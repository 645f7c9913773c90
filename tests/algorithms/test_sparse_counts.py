"""Triangles per edge and the five cases of the 4-cycle count."""

from collections import Counter
from itertools import combinations
from math import comb, isqrt

import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from algorithms import GaveUp, Graph, InvalidInput, as_graph
from algorithms.events import Run
from algorithms.sampling import batches, count_four_cycles, triangles_per_edge
from algorithms.sampling.four_cycles import CASES, cycles_by_case
from algorithms.verify.short_cycles import edge_triangle_counts, four_cycle_count
from tests.support import atlas, graphs, thresholds


def common_neighbors(graph):
    return {(u, v): len(graph.sets[u] & graph.sets[v]) for u, v in graph.edges().tolist()}


def listed_cycles(graph):
    """Each 4-cycle once, in cyclic order from its least vertex."""
    N = graph.sets
    return [
        (a, x, b, y)
        for a in range(graph.n)
        for x, y in combinations(sorted(w for w in N[a] if w > a), 2)
        for b in N[x] & N[y]
        if b > a
    ]


def brute_cases(graph, threshold):
    d, cases = graph.degrees.tolist(), Counter()
    for cycle in listed_cycles(graph):
        rest = [i for i, v in enumerate(cycle) if d[v] <= threshold]
        if len(rest) < 2:
            cases["III" if rest else "I"] += 1
        elif {0, 2} <= set(rest) or {1, 3} <= set(rest):
            cases["II"] += 1
        else:
            cases["IVb" if all(d[cycle[i]] <= isqrt(threshold) for i in rest) else "IVa"] += 1
    return {case: cases[case] for case in CASES}


def check(graph, threshold):
    assert triangles_per_edge(graph, threshold) == common_neighbors(graph)
    assert cycles_by_case(graph, threshold, Run()) == brute_cases(graph, threshold)


def test_all_small_graphs_at_every_threshold():
    for graph in atlas():
        for threshold in thresholds(graph):
            check(graph, threshold)


@given(graphs(max_n=14), st.integers(0, 14))
def test_random_graphs(graph, threshold):
    check(graph, threshold)


@pytest.mark.parametrize("compiled", [False, True])
@pytest.mark.parametrize("steps", [7, 10**6])
def test_every_case_in_short_and_long_batches_on_both_paths(monkeypatch, compiled, steps):
    monkeypatch.setattr(batches, "_STEPS_PER_BATCH", steps)
    if compiled:
        monkeypatch.setattr(batches, "_CLASSROOM_VERTICES", -1)
        monkeypatch.setattr(batches, "_STEPS_WORTH_COMPILING", -1)
    graph = as_graph(nx.powerlaw_cluster_graph(120, 3, 0.6, seed=1))
    assert all(brute_cases(graph, 16).values())
    for threshold in (0, 4, 9, 16, 25, 200):
        check(graph, threshold)
    for small in atlas()[::41]:
        check(small, 4)


def test_default_thresholds_on_a_graph_that_is_compiled():
    graph = as_graph(nx.barabasi_albert_graph(1500, 12, seed=2))
    A = graph.matrix()
    square = (A @ A).astype(np.int64)
    assert list(triangles_per_edge(graph).values()) == square[np.triu(A) > 0].tolist()
    assert count_four_cycles(graph) == np.triu(square * (square - 1), 1).sum() // 4


def test_counts_past_32_bits():
    edges = [(hub, leaf) for hub in range(3) for leaf in range(3, 100_003)]
    assert count_four_cycles(Graph.from_edges(100_003, edges)) == 3 * comb(100_000, 2)


def test_answers_use_the_callers_vertices():
    G = nx.Graph([("z", (1, 2)), ((1, 2), 7), (7, "z"), (7, "tail")])
    assert triangles_per_edge(G) == {("z", (1, 2)): 1, ("z", 7): 1, ((1, 2), 7): 1, (7, "tail"): 0}


@pytest.mark.parametrize("count", [triangles_per_edge, count_four_cycles])
def test_bad_input_and_budget(count):
    for threshold in (-1, 2.5, "3"):
        with pytest.raises(InvalidInput, match="threshold must be a whole number"):
            count(nx.path_graph(3), threshold)
    with pytest.raises(InvalidInput, match="raise the threshold"):
        count(Graph.from_edges(20_000, np.arange(20_000).reshape(-1, 2)), 0)
    with pytest.raises(GaveUp):
        count(nx.complete_graph(60), budget=0)


def test_the_checkers_reject_each_kind_of_wrong_answer():
    G = nx.diamond_graph()
    right = triangles_per_edge(G)
    assert edge_triangle_counts(G, right)
    for wrong, reason in [
        (right | {(1, 2): 1}, "is 2, not 1"),
        (right | {(0, 3): 2}, "not an edge"),
        (right | {(9, 3): 0}, "not an edge"),
        (right | {(2, 1): 2}, "twice"),
        ({(1, 2): 2}, "Only 1 of the 5"),
    ]:
        verdict = edge_triangle_counts(G, wrong)
        assert not verdict
        assert reason in verdict.reason
    for graph in atlas()[::13]:
        cycles = len(listed_cycles(graph))
        assert four_cycle_count(graph, cycles)
        assert not four_cycle_count(graph, cycles + 1)
