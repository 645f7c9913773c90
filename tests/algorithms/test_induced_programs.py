"""Largest induced subgraphs of bounded treewidth, induced embedding, and giving up."""

import random
from functools import cache, partial
from itertools import combinations, permutations

import networkx as nx
import pytest
from hypothesis import given

from algorithms import GaveUp, InvalidInput, as_graph
from algorithms.events import Run
from algorithms.triangulation import PMC_METHODS, programs
from algorithms.triangulation.enumeration import PMC_SEARCHES
from algorithms.triangulation.programs import induced_embedding, max_induced_subgraph
from algorithms.triangulation.programs.decomposition import decomposition_from
from algorithms.triangulation.programs.induced_subgraphs import largest_bags_by_blocks
from algorithms.verify.decompositions import bounded_width_subgraph
from algorithms.verify.embeddings import embedding, no_embedding
from tests.elimination import brute_treewidth
from tests.support import atlas, graphs

METHODS = ["backtracking", "pmc"]


def brute_largest(graph, t):
    subsets = (S for size in range(graph.n, -1, -1) for S in combinations(range(graph.n), size))
    return next(len(S) for S in subsets if brute_treewidth(graph, S) <= t)


def largest_size(G, t):
    largest = max_induced_subgraph(G, t)
    assert (verdict := bounded_width_subgraph(G, largest.vertices, largest.decomposition, t)), (
        verdict.reason
    )
    return len(largest.vertices)


def assert_largest(graph, t):
    """Check the public function, and the program without the shortcuts in front of it."""
    bags = largest_bags_by_blocks(graph, t, Run())
    assert all(len(bag) <= t + 1 for bag in bags)
    vertices = set().union(*bags)
    assert bounded_width_subgraph(graph, vertices, decomposition_from(graph, bags, Run()), t)
    assert len(vertices) == largest_size(graph, t) == brute_largest(graph, t)


def embeds(G, F, method):
    result = induced_embedding(G, F, method)
    assert (result.method, result.error_bound) == (method, 0)
    assert embedding(G, F, result.witness) if result else result.witness is None
    return result.found


def test_largest_subgraph_of_every_small_graph_at_every_width():
    for graph in atlas():
        for t in range(brute_treewidth(graph) + 1):
            assert_largest(graph, t)


@given(graphs(min_n=8, max_n=9))
def test_largest_subgraph_of_random_graphs(graph):
    for t in range(3):
        assert_largest(graph, t)


@pytest.mark.parametrize(
    ("build", "t", "size"),
    [
        (nx.Graph, 1, 0),
        (nx.dodecahedral_graph, 1, 14),
        (lambda: nx.complete_graph(70), 30, 31),
        (lambda: nx.star_graph(3_000), 0, 3_000),
        (lambda: nx.cycle_graph(2_000), 2, 2_000),
        (lambda: nx.disjoint_union_all([nx.cycle_graph(5)] * 40), 1, 160),
        (lambda: nx.ladder_graph(36), 0, 36),
        (nx.petersen_graph, 10**30, 10),
    ],
)
def test_largest_subgraphs_of_known_size(build, t, size):
    assert largest_size(as_graph(build()), t) == size


@pytest.mark.parametrize("method", PMC_METHODS)
def test_the_program_runs_on_the_pmcs_of_any_method(method, monkeypatch):
    used = []
    for name, search in PMC_SEARCHES.items():
        monkeypatch.setitem(PMC_SEARCHES, name, partial(noting, used, name, search))
    assert len(max_induced_subgraph(nx.petersen_graph(), 1, pmc_method=method).vertices) == 7
    assert used == [method] * (method != "auto")


def noting(used, name, search, graph, run):
    used.append(name)
    return search(graph, run)


def test_an_unknown_pmc_method_is_named():
    with pytest.raises(InvalidInput, match="unknown PMC method 'quick'"):
        max_induced_subgraph(nx.path_graph(3), 1, pmc_method="quick")


def test_the_named_cases_answer_in_the_callers_vertices():
    G = nx.relabel_nodes(nx.petersen_graph(), "abcdefghij".__getitem__)
    independent, forest = programs.max_independent_set(G), programs.max_induced_forest(G)
    assert len(independent) == len(G.subgraph(independent)) == 4
    assert not G.subgraph(independent).edges
    assert len(forest) == 7
    assert nx.is_forest(G.subgraph(forest))
    assert programs.min_feedback_vertex_set(G) == set(G) - forest


@pytest.mark.parametrize("t", [-1, 1.5, "1", None, True])
def test_a_bad_width_is_named(t):
    with pytest.raises(InvalidInput, match="t must be a whole number"):
        max_induced_subgraph(nx.path_graph(3), t)


def shape(graph, order):
    return tuple(v in graph.sets[u] for u, v in combinations(order, 2)), len(order)


@cache
def small_shapes_in(G):
    return {shape(G, S) for size in range(6) for S in combinations(range(G.n), size)}


@pytest.mark.parametrize("method", METHODS)
def test_embedding_in_every_small_host(method):
    """Patterns of up to five vertices: all of them in hosts as small, a sample in the others."""
    rng = random.Random(0)
    patterns = [F for F in atlas() if F.n <= 5]
    shapes = {F: {shape(F, order) for order in permutations(range(F.n))} for F in patterns}
    for G in atlas():
        for F in patterns if G.n <= 5 else rng.sample(patterns, 1 if method == "pmc" else 8):
            assert embeds(G, F, method) == bool(shapes[F] & small_shapes_in(G))


@given(graphs(min_n=7, max_n=9), graphs(min_n=3, max_n=6))
def test_embedding_of_random_pairs(G, F):
    absent = no_embedding(G, F).ok
    assert [embeds(G, F, method) for method in METHODS] == [not absent] * 2


@pytest.mark.parametrize("method", METHODS)
def test_embedding_beyond_64_vertices_in_the_callers_vertices(method):
    G = nx.relabel_nodes(nx.lollipop_graph(3, 67), lambda v: ("host", v))
    assert embeds(G, nx.path_graph("abcde"), method)
    assert not embeds(G, nx.star_graph("abcd"), method)


def test_backtracking_needs_no_recursion_and_orders_twins():
    assert embeds(nx.cycle_graph(1_300), nx.path_graph(1_200), "auto")
    triangles = nx.disjoint_union_all([nx.complete_graph(3)] * 7)
    assert embeds(triangles, nx.empty_graph(7), "auto")
    assert not induced_embedding(nx.turan_graph(22, 11), nx.complete_graph(12), budget=20)


def test_an_unknown_embedding_method_is_named():
    with pytest.raises(InvalidInput, match="'vf2'; choose from auto, backtracking, pmc"):
        induced_embedding(nx.path_graph(2), nx.path_graph(1), "vf2")


@pytest.mark.parametrize(
    "call",
    [
        programs.treewidth,
        lambda G, **limits: programs.treewidth(G, "pmc", **limits),
        programs.min_fill_in,
        programs.max_independent_set,
        programs.max_induced_forest,
        programs.min_feedback_vertex_set,
        lambda G, **limits: induced_embedding(G, nx.path_graph(40), **limits),
        lambda G, **limits: induced_embedding(G, nx.path_graph(40), "pmc", **limits),
    ],
)
def test_a_hard_case_reports_progress_and_gives_up(call):
    reports = []
    with pytest.raises(GaveUp, match=r"gave up after 0\.25 s"):
        call(as_graph(nx.gnp_random_graph(120, 0.2, 0)), budget=0.25, progress=reports.append)
    assert reports
