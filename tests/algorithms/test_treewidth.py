"""Treewidth and minimum fill-in."""

import math
import random
import subprocess
import sys
from functools import cache
from itertools import combinations

import networkx as nx
import pytest
from hypothesis import given

from algorithms import Graph, InvalidInput, as_graph
from algorithms.events import Run
from algorithms.kernels import feasible_blocks
from algorithms.triangulation.bitsets import members
from algorithms.triangulation.programs import TREEWIDTH_METHODS, min_fill_in, treewidth
from algorithms.triangulation.programs.bounds import contraction_bound, greedy_bags, width_of
from algorithms.triangulation.programs.decomposition import decomposition_from, piece_of
from algorithms.triangulation.programs.positive_instances import PlainSearch
from algorithms.verify.decompositions import tree_decomposition
from algorithms.verify.separators import minimal_triangulation
from tests.elimination import brute_fill, brute_treewidth
from tests.support import ROOT, atlas, data_file, expected, graphs


def checked(G, decomposition):
    assert (verdict := tree_decomposition(G, decomposition)), verdict.reason
    assert (verdict := minimal_triangulation(G, decomposition.fill)), verdict.reason
    return decomposition


def plain_bags(rows, k, run):
    search = PlainSearch(rows, k, run)
    assert search.finishes(math.inf)
    return search.bags()


def assert_decides(search, graph, width):
    for k in range(max(width - 2, 1), width + 2):
        masks = search(graph.bitsets, k, Run())
        assert (masks is not None) == (k >= width)
        if masks:
            bags = [set(members(mask)) for mask in masks]
            assert checked(graph, decomposition_from(graph, bags, Run())).width <= k


@cache
def connected_random_graphs():
    rng = random.Random(4)
    drawn = (
        nx.gnp_random_graph(rng.randint(9, 17), rng.uniform(0.15, 0.6), seed) for seed in range(150)
    )
    return [(as_graph(G), treewidth(G, "pmc").width) for G in drawn if nx.is_connected(G)]


def partial_k_tree(n, k):
    """A subgraph of a random k-tree that keeps its first clique, so the treewidth is k."""
    rng, G, cliques = random.Random(n), nx.complete_graph(k + 1), [list(range(k + 1))]
    for v in range(k + 1, n):
        base = rng.sample(rng.choice(cliques), k)
        G.add_edges_from((v, w) for w in base if rng.random() < 0.7)
        cliques.append([*base, v])
    return G


@pytest.mark.parametrize("method", ["auto", "pmc"])
def test_width_of_every_small_graph(method):
    for graph in atlas():
        assert checked(graph, treewidth(graph, method)).width == brute_treewidth(graph)


def test_fill_of_every_small_graph():
    for graph in atlas():
        assert len(checked(graph, min_fill_in(graph)).fill) == brute_fill(graph)


@given(graphs(min_n=8, max_n=11))
def test_width_and_fill_of_random_graphs(graph):
    width = brute_treewidth(graph)
    for method in TREEWIDTH_METHODS:
        assert checked(graph, treewidth(graph, method)).width == width
    assert len(checked(graph, min_fill_in(graph)).fill) == brute_fill(graph)
    piece = piece_of(graph, Run())
    assert contraction_bound(piece, Run()) <= width <= width_of(greedy_bags(piece, Run()))


@pytest.mark.parametrize("search", [plain_bags, feasible_blocks.compiled_bags])
def test_the_search_alone_decides_each_width(search):
    """Bounds and reductions settle most small graphs before the search is reached."""
    for graph in atlas()[1:]:
        if nx.is_connected(graph.to_networkx()):
            assert_decides(search, graph, brute_treewidth(graph))
    for graph, width in connected_random_graphs():
        assert_decides(search, graph, width)


def test_reductions_agree_with_the_program_over_all_pmcs():
    for graph, width in connected_random_graphs():
        assert checked(graph, treewidth(graph)).width == width


@pytest.mark.parametrize("n", [63, 64, 65, 128, 129, 200])
def test_the_compiled_search_across_word_boundaries(n, monkeypatch):
    """Subdividing edges keeps the width. The arrays start tiny, so that they grow many times."""
    monkeypatch.setattr(feasible_blocks, "_FIRST_CAPACITY", 2)
    rng, G = random.Random(n), nx.complete_graph(4) if n > 100 else nx.petersen_graph()
    width = treewidth(G, "pmc").width
    while len(G) < n:
        u, v = rng.choice(list(G.edges))
        G.remove_edge(u, v)
        nx.add_path(G, [u, len(G), v])
    number = rng.sample(range(n), n)
    graph = Graph.from_edges(n, [(number[u], number[v]) for u, v in G.edges])
    if n > 100:
        assert feasible_blocks.compiled_bags(graph.bitsets, width - 1, Run()) is None
        masks = feasible_blocks.compiled_bags(graph.bitsets, width, Run())
        bags = [set(members(mask)) for mask in masks]
        assert checked(graph, decomposition_from(graph, bags, Run())).width == width
    else:
        assert_decides(feasible_blocks.compiled_bags, graph, width)


@pytest.mark.parametrize(("name", "row"), expected("treewidth"))
def test_published_treewidths(name, row):
    from explorer.formats import read_graph

    graph = read_graph(data_file(name).read_bytes(), name).drawn.graph
    assert checked(graph, treewidth(graph)).width == row["treewidth"]
    if row.get("pmcs", math.inf) < 5_000:
        assert checked(graph, treewidth(graph, "pmc")).width == row["treewidth"]


@pytest.mark.parametrize(
    ("build", "width"),
    [
        (lambda: nx.empty_graph(3_000), 0),
        (lambda: nx.star_graph(5_000), 1),
        (lambda: nx.cycle_graph(5_000), 2),
        (lambda: nx.wheel_graph(3_000), 3),
        (lambda: nx.circular_ladder_graph(1_000), 4),
        (lambda: nx.grid_2d_graph(4, 300), 4),
        (lambda: nx.grid_2d_graph(8, 8), 8),
        (lambda: partial_k_tree(2_000, 5), 5),
        (lambda: nx.complete_graph(130), 129),
        (lambda: nx.complete_bipartite_graph(30, 40), 30),
        (lambda: nx.disjoint_union_all([nx.petersen_graph()] * 30 + [nx.heawood_graph()]), 5),
    ],
)
def test_large_graphs_of_known_width(build, width):
    graph = as_graph(build())
    assert checked(graph, treewidth(graph)).width == width


def test_the_program_over_all_pmcs_beyond_64_vertices():
    G = nx.disjoint_union(nx.path_graph(64), nx.cycle_graph(6))
    assert checked(G, treewidth(G, "pmc")).width == 2


def test_fill_in_of_a_large_graph_with_clique_separators():
    ladder = nx.ladder_graph(300)
    assert len(checked(ladder, min_fill_in(ladder)).fill) == 299


def test_the_bags_are_the_maximal_cliques_of_a_minimal_triangulation():
    G = nx.relabel_nodes(nx.grid_2d_graph(4, 4), str)
    G.add_node(frozenset("alone"))
    decomposition = treewidth(G)
    H = decomposition.triangulation()
    assert set(H) == set(G)
    assert set(map(frozenset, H.edges)) == set(map(frozenset, [*G.edges, *decomposition.fill]))
    assert set(map(frozenset, nx.find_cliques(H))) == set(decomposition.bags)
    assert all(not a <= b and not b <= a for a, b in combinations(decomposition.bags, 2))
    assert nx.is_chordal(H)
    assert not any(nx.is_chordal(nx.restricted_view(H, [], [e]).copy()) for e in decomposition.fill)


def test_a_graph_without_vertices_has_no_bags():
    decomposition = treewidth(nx.Graph())
    assert (decomposition.width, decomposition.bags, decomposition.edges) == (-1, (), ())


def test_an_unknown_method_is_named():
    with pytest.raises(InvalidInput, match="'greedy'; choose from auto, positive-instances, pmc"):
        treewidth(nx.path_graph(2), "greedy")


def test_classroom_graphs_do_not_load_the_compiler():
    script = (
        "import sys, networkx as nx; from algorithms.triangulation.programs import treewidth;"
        "print(treewidth(nx.dodecahedral_graph()).width, 'numba' in sys.modules)"
    )
    done = subprocess.run([sys.executable, "-c", script], cwd=ROOT, capture_output=True, text=True)
    assert done.stdout.split() == ["6", "False"]
