"""Counts at and through vertices, and random graphs of given degrees."""

import subprocess
import sys
from collections import Counter
from itertools import combinations
from math import comb

import networkx as nx
import numpy as np
import pytest
from hypothesis import given, settings

from algorithms import PATTERNS, GaveUp, Graph, InvalidInput, as_graph, census
from algorithms.events import Run
from algorithms.motifs import count_through, rewired, rewiring, vertex_census
from algorithms.motifs.vertex_census import copies_at_vertices
from explorer.formats import read_graph
from tests.support import ROOT, atlas, brute_copies, data_file, graphs

COUNTING = sys.modules[copies_at_vertices.__module__]


def brute_vertex_census(graph):
    return {
        name: {v: sum(v in copy for copy in copies) for v in range(graph.n)}
        for name, copies in brute_copies(graph).items()
    }


@pytest.mark.parametrize(
    "forced", [{}, {"UNCOMPILED_VERTICES": 0, "_MOST_FOR_INT64": 0}], ids=["matrices", "kernels"]
)
def test_vertex_census_on_all_small_graphs(forced, monkeypatch):
    for name, value in forced.items():
        monkeypatch.setattr(COUNTING, name, value)
    for graph in atlas():
        assert vertex_census(graph) == brute_vertex_census(graph)


@given(graphs())
@settings(max_examples=40)
def test_vertex_census_on_random_graphs(graph):
    assert vertex_census(graph) == brute_vertex_census(graph)


def test_kernels_agree_with_matrices_on_rows_of_several_words(monkeypatch):
    graph = as_graph(nx.disjoint_union(nx.gnp_random_graph(170, 0.85, 1), nx.wheel_graph(90)))
    by_matrices = vertex_census(graph)
    monkeypatch.setattr(COUNTING, "UNCOMPILED_VERTICES", 0)
    assert vertex_census(graph) == by_matrices


def test_counts_at_vertices_add_up_to_the_census_of_a_real_network():
    path = data_file("networks/as-caida20070917.txt.gz")
    graph = read_graph(path.read_bytes(), path.name).drawn.graph
    at, hub = copies_at_vertices(graph, Run()), int(graph.degrees.argmax())
    without = census(graph.induced(np.delete(np.arange(graph.n), hub)))
    for name, count in census(graph).items():
        assert sum(at[name].tolist()) == PATTERNS[name].size * count
        assert at[name][hub] == count - without[name]


def test_counts_stay_exact_at_the_largest_size_kept_in_64_bits():
    n = COUNTING._MOST_FOR_INT64
    star = Graph.from_edges(n, np.column_stack([np.zeros(n - 1, int), np.arange(1, n)]))
    at = copies_at_vertices(star, Run())
    assert at["claw"][[0, -1]].tolist() == [comb(n - 1, 3), comb(n - 2, 2)]
    assert at["4K1"][[0, -1]].tolist() == [0, comb(n - 2, 3)]
    assert not at["co-paw"].any()


def test_count_through_matches_brute_force():
    for graph in atlas()[3::37]:
        for name, copies in brute_copies(graph).items():
            for size in range(min(graph.n, 5) + 1):
                chosen = range(graph.n - size, graph.n)
                expected = sum(set(chosen) <= set(copy) for copy in copies)
                assert count_through(graph, name, chosen) == expected


def test_rewiring_keeps_every_degree_and_name():
    for graph in [*atlas()[::5], as_graph(nx.les_miserables_graph())]:
        other = rewired(graph, seed=3)
        assert other.degrees.tolist() == graph.degrees.tolist()
        assert list(other.labels) == list(graph.labels)


def test_rewiring_follows_its_seed():
    G = nx.karate_club_graph()
    assert rewired(G, 1).fingerprint == rewired(G, 1).fingerprint != rewired(G, 2).fingerprint
    assert rewired(G, 1, sweeps=0).fingerprint == as_graph(G).fingerprint


@pytest.mark.parametrize("edges", ["01 12 23 34 45 50", "01 02 03 12 14 45", "01 23"])
def test_rewiring_draws_all_graphs_of_the_degrees_equally_often(edges):
    from scipy.stats import chisquare

    start = Graph.from_edges(6, [tuple(map(int, edge)) for edge in edges.split()])
    degrees = Counter(start.tails().tolist())
    possible = {
        chosen
        for chosen in combinations(combinations(range(6), 2), start.m)
        if Counter(v for edge in chosen for v in edge) == degrees
    }
    seen = Counter(
        tuple(map(tuple, rewired(start, seed).edges().tolist()))
        for seed in range(25 * len(possible))
    )
    assert seen.keys() == possible
    assert chisquare(list(seen.values())).pvalue > 0.001


def test_the_compiled_chain_takes_the_same_steps(monkeypatch):
    G = nx.barabasi_albert_graph(300, 5, seed=1)
    plain = rewired(G, 7)
    monkeypatch.setattr(rewiring, "worth_compiling", lambda *_: True)
    assert rewired(G, 7).fingerprint == plain.fingerprint


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda G: rewired(G, -1), "seed"),
        (lambda G: rewired(G, 0, 1.5), "sweeps"),
        (lambda G: count_through(G, "gem", [0]), "three or four"),
        (lambda G: count_through(G, "claw", 0), "collection"),
        (lambda G: count_through(G, "claw", ["x"]), "not a vertex"),
    ],
)
def test_bad_input_names_its_cause(call, cause):
    with pytest.raises(InvalidInput, match=cause):
        call(nx.path_graph(5))


@pytest.mark.parametrize("function", [vertex_census, rewired])
def test_a_spent_budget_gives_up(function):
    with pytest.raises(GaveUp):
        function(nx.karate_club_graph(), budget=0)


def test_a_classroom_graph_needs_no_compiler():
    code = (
        "import sys; from algorithms import Graph; from algorithms.motifs import *\n"
        "G = Graph.from_edges(300, [(v, v * v % 300) for v in range(300)])\n"
        "vertex_census(rewired(G)); count_through(G, 'paw', [1]); sys.exit('numba' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", code], cwd=ROOT, check=False).returncode == 0
