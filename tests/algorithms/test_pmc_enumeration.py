"""Separators, PMCs, blocks and triangulations against their definitions."""

import pickle
import random
import subprocess
import sys
from functools import cache
from itertools import combinations, permutations

import networkx as nx
import pytest
from hypothesis import given

from algorithms import GaveUp, Graph, InvalidInput, as_graph
from algorithms.events import Run
from algorithms.triangulation import (
    PMC_METHODS,
    compiled,
    examine_set,
    full_blocks,
    good_triples,
    minimal_separators,
    minimal_triangulation,
    potential_maximal_cliques,
)
from algorithms.triangulation.biconnected import biconnected_components
from algorithms.triangulation.bitsets import in_order, mask_of, members
from algorithms.triangulation.blocks import triple_masks
from algorithms.triangulation.construction import candidates_on_separators, some_pmc
from algorithms.triangulation.one_more_vertex import pmcs_by_one_more_vertex, search_order
from algorithms.triangulation.separators import separator_masks
from algorithms.verify import separators as verify
from explorer.formats import read_graph
from tests.support import ROOT, atlas, data_file, expected, graphs


def subsets(graph):
    return (frozenset(K) for k in range(graph.n + 1) for K in combinations(range(graph.n), k))


def borders_of(graph, K):
    """The neighborhood of each component of G − K."""
    left = set(range(graph.n)) - K
    while left:
        component, around = [left.pop()], set()
        for v in component:
            component += left & graph.sets[v]
            left -= graph.sets[v]
            around |= K & graph.sets[v]
        yield around


@cache
def brute_force(graph):
    """The minimal separators and the PMCs, by putting every set to the definitions."""
    separators, pmcs = set(), set()
    for K in subsets(graph):
        borders = list(borders_of(graph, K))
        missing = ({u, v} for u, v in combinations(K, 2) if v not in graph.sets[u])
        if borders.count(K) > 1:
            separators.add(K)
        elif K and K not in borders and all(any(p <= S for S in borders) for p in missing):
            pmcs.add(K)
    return separators, pmcs


def plain_pmcs(graph, order):
    separators = separator_masks(graph, Run())
    return in_order(pmcs_by_one_more_vertex(graph.bitsets, order, separators, Run()))


def assert_lists(found, wanted):
    assert len(found) == len(wanted)
    assert set(found) == wanted
    assert [len(K) for K in found] == sorted(map(len, wanted))


def assert_all_methods_agree_with_brute_force(graph):
    separators, pmcs = brute_force(graph)
    assert_lists(minimal_separators(graph), separators)
    assert separator_masks(graph, Run()) == in_order(map(mask_of, separators))
    for method in PMC_METHODS:
        assert_lists(potential_maximal_cliques(graph, method), pmcs)


def test_every_method_on_all_small_graphs():
    for graph in atlas():
        assert_all_methods_agree_with_brute_force(graph)


@given(graphs(min_n=8, max_n=10))
def test_every_method_on_random_graphs(graph):
    assert_all_methods_agree_with_brute_force(graph)


@pytest.mark.parametrize(
    "G", [nx.cubical_graph(), nx.petersen_graph(), nx.heawood_graph(), nx.grid_2d_graph(3, 4)]
)
def test_the_methods_agree_on_symmetric_graphs(G):
    first, *others = (potential_maximal_cliques(G, method) for method in PMC_METHODS)
    assert all(other == first for other in others)


def test_kernels_and_plain_python_are_right_in_any_vertex_order():
    shuffler = random.Random(0)
    for graph in atlas()[1:]:
        separators, pmcs = (in_order(map(mask_of, sets)) for sets in brute_force(graph))
        order = shuffler.sample(range(graph.n), graph.n)
        assert compiled.compiled_separators(graph.bitsets, Run()) == separators
        assert compiled.compiled_pmcs(graph.bitsets, order, Run()) == pmcs
        assert plain_pmcs(graph, order) == pmcs


@pytest.mark.parametrize("n", [15, 63, 64, 65, 128, 129])
def test_kernels_in_tiny_chunks_and_across_word_boundaries(n, monkeypatch):
    monkeypatch.setattr(compiled, "_CHUNK", 100)
    G = nx.gnm_random_graph(13, 24, seed=n)
    G.add_edges_from((v, random.Random(v).randrange(v)) for v in range(13, n))
    places = random.Random(n).sample(range(n), n)
    graph = Graph.from_edges(n, [(places[u], places[v]) for u, v in G.edges])
    order = search_order(graph.bitsets, Run())
    assert compiled.compiled_separators(graph.bitsets, Run()) == separator_masks(graph, Run())
    assert compiled.compiled_pmcs(graph.bitsets, order, Run()) == plain_pmcs(graph, order)


def test_the_checkers_agree_with_the_definitions():
    for graph in (graph for graph in atlas() if graph.n <= 6):
        separators, pmcs = brute_force(graph)
        assert {S for S in subsets(graph) if verify.minimal_separator(graph, S)} == separators
        assert {K for K in subsets(graph) if verify.potential_maximal_clique(graph, K)} == pmcs


def test_pmcs_are_the_maximal_cliques_of_minimal_triangulations():
    """Every minimal triangulation comes from eliminating the vertices in some order."""
    for graph in (graph for graph in atlas() if 1 <= graph.n <= 5):
        fills = set()
        for order in permutations(range(graph.n)):
            H, fill = graph.to_networkx(), set()
            for v in order:
                fill |= {pair for pair in combinations(sorted(H[v]), 2) if not H.has_edge(*pair)}
                H.add_edges_from(combinations(list(H[v]), 2))
                H.remove_node(v)
            fills.add(frozenset(fill))
        cliques = set()
        for fill in fills:
            minimal = not any(other < fill for other in fills)
            assert verify.minimal_triangulation(graph, fill).ok == minimal
            if minimal:
                H = graph.to_networkx()
                H.add_edges_from(fill)
                cliques |= set(map(frozenset, nx.find_cliques(H)))
        assert cliques == brute_force(graph)[1]


def test_each_pmc_is_a_maximal_clique_of_its_triangulation():
    for graph in atlas():
        assert verify.minimal_triangulation(graph, minimal_triangulation(graph))
        for K in brute_force(graph)[1]:
            assert verify.minimal_triangulation(graph, minimal_triangulation(graph, K), K)


@given(graphs(max_n=8))
def test_blocks_and_triples_follow_their_definitions(graph):
    separators, pmcs = brute_force(graph)
    G = graph.to_networkx()
    blocks = {
        (S, frozenset(C))
        for S in separators
        for C in nx.connected_components(G.subgraph(set(G) - S))
        if nx.node_boundary(G, C) == S
    }
    listed = list(full_blocks(graph))
    assert set(listed) == blocks
    assert [len(S | C) for S, C in listed] == sorted(len(S | C) for S, C in blocks)
    triples = {(S, C, K) for S, C in blocks for K in pmcs if S < K <= S | C}
    listed = list(good_triples(graph))
    assert (set(listed), len(listed)) == (triples, len(triples))
    for _, C, K, inner in triple_masks(graph, map(mask_of, pmcs), Run()):
        wanted = nx.connected_components(G.subgraph(members(C & ~K)))
        assert sorted(inner) == sorted(map(mask_of, wanted))


@given(graphs(max_n=6))
def test_the_report_on_a_set_gives_true_reasons(graph):
    separators, pmcs = brute_force(graph)
    G = graph.to_networkx()
    for K in subsets(graph):
        report = examine_set(graph, K)
        assert (report.is_minimal_separator, report.is_pmc) == (K in separators, K in pmcs)
        assert all(nx.node_boundary(G, C) == S for C, S in report.components.items())
        assert set(report.full_components) == {C for C, S in report.components.items() if S == K}
        if report.uncovered_pair:
            assert not G.has_edge(*report.uncovered_pair)
            assert not any(set(report.uncovered_pair) <= S for S in report.components.values())


def test_candidates_on_separators_are_judged_rightly_and_miss_only_what_they_may():
    for graph in atlas()[1:]:
        V, pmcs = (1 << graph.n) - 1, set(map(mask_of, brute_force(graph)[1]))
        separators = separator_masks(graph, Run())
        judged = dict(candidates_on_separators(graph.bitsets, V, separators, Run()))
        assert all(accepted == (K in pmcs) for K, accepted in judged.items())
        for K in pmcs - set(judged):
            borders = examine_set(graph, members(K)).components.values()
            for u, v in combinations(members(K), 2):
                assert graph.has_edge(u, v) or sum({u, v} <= S for S in borders) > 1
        assert some_pmc(graph.bitsets, V, Run()) in pmcs


@given(graphs(max_n=14))
def test_biconnected_components_agree_with_networkx(graph):
    G = graph.to_networkx()
    wanted = [*map(sorted, nx.biconnected_components(G)), *([v] for v in nx.isolates(G))]
    assert sorted(biconnected_components(graph, Run())) == sorted(wanted)


@pytest.mark.parametrize(("name", "row"), expected("minimal_separators"))
def test_published_counts(name, row):
    graph = read_graph(data_file(name).read_bytes(), name).drawn.graph
    if "pmcs" in row:
        pmcs = potential_maximal_cliques(graph)
        assert len(pmcs) == row["pmcs"]
        assert all(verify.potential_maximal_clique(graph, K) for K in pmcs[:: 1 + len(pmcs) // 50])
    assert len(minimal_separators(graph)) == row["minimal_separators"]


def test_large_graphs_with_small_biconnected_components():
    star = nx.star_graph(10_000)
    assert minimal_separators(star) == [{0}]
    assert potential_maximal_cliques(star).sizes() == {2: 10_000}
    squares = nx.Graph()
    for v in range(0, 900, 3):
        nx.add_cycle(squares, [v, v + 1, v + 3, v + 2])
    assert minimal_separators(squares).sizes() == {1: 299, 2: 600}
    assert potential_maximal_cliques(squares).sizes() == {3: 1_200}


def test_a_biconnected_graph_too_wide_for_the_kernels():
    k = compiled.MOST_VERTICES
    G = nx.complete_bipartite_graph(2, k)
    assert minimal_separators(G).sizes() == {2: 1, k: 1}
    assert potential_maximal_cliques(G).sizes() == {3: k, k + 1: 2}


def test_the_answer_is_a_sequence_in_the_callers_vertices():
    G = nx.cycle_graph(["a", (1, 2), 3.5, "d"])
    G.add_edge("d", "e")
    found = minimal_separators(G)
    wanted = [{"d"}, {"a", 3.5}, {(1, 2), "d"}]
    assert found == wanted == pickle.loads(pickle.dumps(found))
    assert found != wanted[:2]
    assert (found[-1], found[::-1], found.index({"a", 3.5})) == (wanted[-1], wanted[::-1], 1)
    assert {"d"} in found and {"e"} not in found
    assert repr(minimal_separators(nx.cycle_graph(6))).endswith("and 3 more]")
    with pytest.raises(IndexError, match="no set 3 among 3"):
        found[3]


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda G: potential_maximal_cliques(G, "quick"), "unknown PMC method 'quick'"),
        (lambda G: examine_set(G, "az"), "'z' is not a vertex"),
        (lambda G: minimal_triangulation(G, "abc"), "'a' and 'c' are not covered"),
        (lambda G: minimal_triangulation(G, "b"), "it has a full component"),
        (lambda G: minimal_triangulation(G, ""), "it is empty"),
    ],
)
def test_bad_input_is_named(call, message):
    with pytest.raises(InvalidInput, match=message):
        call(nx.path_graph("abcd"))


@pytest.mark.parametrize("method", PMC_METHODS)
def test_a_hopeless_search_reports_progress_and_gives_up(method):
    graph, reports = as_graph(nx.grid_2d_graph(8, 8)), []
    with pytest.raises(GaveUp):
        potential_maximal_cliques(graph, method, budget=0.2, progress=reports.append)
    assert reports


def test_a_classroom_graph_needs_no_compiler():
    program = (
        "import sys, networkx, algorithms.triangulation as t;"
        "print(len(t.potential_maximal_cliques(networkx.pappus_graph())), 'numba' in sys.modules)"
    )
    output = subprocess.check_output([sys.executable, "-c", program], cwd=ROOT, text=True)
    assert output.split() == ["2034", "False"]
