"""The default method of `find`: its probes, its shortcuts, and the count that decides."""

from itertools import combinations

import networkx as nx
import numpy as np
import pytest
from hypothesis import given

from algorithms import PATTERNS, GaveUp, Graph, as_graph, census, find, verify
from algorithms.events import Run
from algorithms.search import auto, shortcuts
from algorithms.search.auto import find_copy
from algorithms.search.shortcuts import is_split, without_spare_twins
from explorer.formats import read_graph
from tests.support import atlas, brute_copies, data_file, graphs


def agrees_with_brute_force(graph):
    for name, copies in brute_copies(graph).items():
        copy = find_copy(graph, PATTERNS[name], Run())
        assert tuple(sorted(copy)) in copies if copies else copy is None, (name, graph.edges())
        assert not copy or all(graph.has_edge(copy[i], copy[j]) for i, j in PATTERNS[name].edges)


@pytest.fixture
def no_probes(monkeypatch):
    monkeypatch.setattr(auto, "probes", lambda graph: ())


def test_all_small_graphs():
    for graph in atlas():
        agrees_with_brute_force(graph)


@pytest.mark.parametrize("n", [10, 100, 1000])
def test_choosing_and_reading_the_probes_counts_as_work(n):
    graph = as_graph(nx.wheel_graph(n))
    assert find_copy(graph, PATTERNS["triangle"], run := Run())
    assert run.operations >= 2 * n


def test_small_graphs_by_counting_and_self_reduction(monkeypatch, no_probes):
    monkeypatch.setattr(auto, "SMALL", 5)
    monkeypatch.setattr(shortcuts, "_LEAST_DEGREE", 0)
    for graph in atlas()[53:209:2] + atlas()[209::8]:
        agrees_with_brute_force(graph)


@given(graphs())
def test_random_graphs(graph):
    agrees_with_brute_force(graph)


STRUCTURED = {
    "no edges": lambda: nx.empty_graph(70),
    "one edge": lambda: nx.disjoint_union(nx.empty_graph(70), nx.path_graph(2)),
    "complete": lambda: nx.complete_graph(140),
    "star": lambda: nx.star_graph(700),
    "tripartite": lambda: nx.complete_multipartite_graph(70, 80, 2),
    "cliques": lambda: nx.disjoint_union_all([nx.complete_graph(k) for k in (135, 3, 1)]),
    "grid": lambda: nx.grid_2d_graph(30, 30),
    "line graph": lambda: nx.line_graph(nx.gnm_random_graph(200, 600, seed=1)),
    "co-tree": lambda: nx.complement(nx.random_labeled_tree(90, seed=1)),
    "cograph": lambda: nx.random_cograph(7, seed=3),
}


@pytest.mark.parametrize("family", STRUCTURED)
def test_structured_graphs_agree_with_their_census(family):
    graph = as_graph(STRUCTURED[family]())
    for name, count in census(graph).items():
        result = find(graph, name)
        assert (result.found, result.error_bound, result.method) == (count > 0, 0, "auto"), name
        assert not result or verify.induced_copy(graph, name, result.witness)


@pytest.mark.parametrize("name", ["P3", "triangle", "P4", "claw", "paw", "C4", "diamond", "K4"])
def test_a_lone_copy_is_located(no_probes, name):
    H, n = PATTERNS[name], 800
    matching = np.arange(H.size + H.size % 2, n).reshape(-1, 2)
    hidden = np.random.default_rng(5).permutation(n)
    graph = Graph.from_edges(n, hidden[np.vstack([H.graph.edges(), matching])])
    copy = set(hidden[: H.size].tolist())
    assert set(find(graph, name).witness) == copy
    assert set(find(graph.complement(), H.complement.name).witness) == copy


def test_the_probes_settle_a_real_network(monkeypatch):
    name = "networks/soc-Slashdot0902.txt.gz"
    graph = read_graph(data_file(name).read_bytes(), name).drawn.graph
    monkeypatch.setattr(auto, "_decide_and_locate", lambda *_: None)
    for pattern in PATTERNS:
        assert verify.induced_copy(graph, pattern, find(graph, pattern).witness)


def test_split_graphs_are_those_without_2k2_c4_and_c5():
    for graph in atlas():
        pentagon = any(
            all(len(graph.sets[v].intersection(five)) == 2 for v in five)
            for five in combinations(range(graph.n), 5)
        )
        copies = brute_copies(graph)
        assert is_split(graph) == (not (copies["2K2"] or copies["C4"] or pentagon))


def test_both_kinds_of_twins_are_dropped():
    assert without_spare_twins(as_graph(nx.complete_graph(130)), 4, Run()).tolist() == [0, 1, 2, 3]
    biclique = as_graph(nx.complete_bipartite_graph(130, 130))
    assert without_spare_twins(biclique, 2, Run()).tolist() == [0, 1, 130, 131]


def test_the_search_is_silent_and_keeps_to_its_budget():
    events, graph = [], as_graph(nx.cycle_graph(80))
    assert find_copy(graph, PATTERNS["claw"], Run(events.append)) is None
    assert events == []
    with pytest.raises(GaveUp):
        find(graph, "claw", budget=0)
