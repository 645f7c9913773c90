"""Sparsity, cliques, counts and the vertex sets of fixed graphs."""

from itertools import combinations, islice
from math import ceil, comb

import networkx as nx
import pytest
from hypothesis import given

from algorithms import GaveUp, InvalidInput, as_graph, census
from algorithms.events import Run
from algorithms.hgraph import (
    VERTEX_ROLES,
    DynamicSimpleVertices,
    HGraph,
    arboricity_bounds,
    degeneracy,
    dominated_vertices,
    h_index,
    insert_and_list_cliques,
    k_cliques,
    role_counts,
    simple_vertices,
    triangle_sums,
    vertex_counts,
)
from algorithms.hgraph.cliques import cliques_by_insertion
from algorithms.verify import domination, local_counts
from explorer.formats import read_graph
from tests.algorithms import hgraph_oracles as brute
from tests.algorithms.hgraph_oracles import as_sets
from tests.support import atlas, brute_census, data_file, expected, graphs


def check_against_brute_force(graph):
    G = graph.to_networkx()
    assert h_index(graph) == brute.h_index(G)
    assert degeneracy(graph) == max(nx.core_number(G).values(), default=0)
    assert dominated_vertices(graph) == brute.dominated(G)
    assert simple_vertices(graph) == brute.simple(G)
    assert vertex_counts(graph) == brute.roles(graph)
    assert census(graph, "h-graph") == brute_census(graph)
    every = list(nx.enumerate_all_cliques(G))
    largest = max(map(len, every), default=0)
    for k in {max(largest, 3)} if graph.n == 7 else range(1, largest + 2):
        wanted = as_sets(clique for clique in every if len(clique) == k)
        assert as_sets(k_cliques(graph, k)) == wanted
        assert as_sets(cliques_by_insertion(graph, k, Run())) == wanted


def test_all_small_graphs():
    for graph in atlas():
        check_against_brute_force(graph)


@given(graphs(max_n=11))
def test_random_graphs(graph):
    check_against_brute_force(graph)


def test_the_bounds_enclose_the_arboricity():
    for graph in atlas()[2:209]:
        subsets = (s for k in range(2, graph.n + 1) for s in combinations(range(graph.n), k))
        densities = (sum(len(graph.sets[v] & {*s}) for v in s) / 2 / (len(s) - 1) for s in subsets)
        arboricity = ceil(max(densities))  # Nash-Williams' formula.
        lower, upper = arboricity_bounds(graph)
        assert graph.m / (graph.n - 1) <= lower <= arboricity <= upper <= h_index(graph)
        assert upper < 2 * lower or not graph.m
        assert h_index(graph) ** 2 <= 2 * graph.m


# The benchmark checks a larger network.
SMALL = [case for case in expected("counts") if (case.values[1] or {}).get("m", 0) < 15_000]


@pytest.mark.parametrize(("name", "published"), SMALL)
def test_published_counts(name, published):
    graph = read_graph(data_file(name).read_bytes(), name).drawn.graph
    assert census(graph, "h-graph").items() >= published["counts"].items()
    counts = vertex_counts(graph).values()
    for pattern in "K4", "diamond", "paw", "claw":
        roles = [name for name, role in VERTEX_ROLES.items() if role.pattern == pattern]
        assert sum(row[r] for row in counts for r in roles) == 4 * published["counts"][pattern]


def test_a_real_network_built_vertex_by_vertex_has_the_static_sets():
    name = "networks/CA-GrQc.txt"
    graph = read_graph(data_file(name).read_bytes(), name).drawn.graph
    structure = DynamicSimpleVertices()
    for v, row in enumerate(graph.lists):
        structure.insert_vertex(graph.labels[v], graph.named(w for w in row if w < v))
    sets = {"dominated": dominated_vertices(graph), "simple": simple_vertices(graph)}
    assert (structure.dominated, structure.simple) == tuple(sets.values())
    assert domination.vertex_sets(graph, sets | {"simplicial": structure.simplicial})


def test_counts_do_not_depend_on_chunks_or_on_the_integer_type(monkeypatch):
    G = nx.les_miserables_graph()
    counts = vertex_counts(G)
    assert local_counts.role_counts(G, counts)
    monkeypatch.setattr(triangle_sums, "_PAIRS_AT_ONCE", 7)
    monkeypatch.setattr(role_counts, "_LARGEST_DEGREE_FOR_INT64", 0)
    assert vertex_counts(G) == counts


def test_the_claws_of_a_large_star():
    counts = vertex_counts(nx.star_graph(10_000))
    assert (counts[0]["claw-hub"], counts[1]["claw-leaf"]) == (comb(10_000, 3), comb(9_999, 2))


def test_listing_is_lazy_and_outlives_later_updates():
    assert len(list(islice(k_cliques(nx.complete_graph(60), 30), 5))) == 5
    structure = HGraph(nx.complete_graph(4))
    listed = insert_and_list_cliques(structure, "x", range(4), 4)
    structure.remove_vertex(0)
    assert len(list(listed)) == 4


@pytest.mark.parametrize("k", [0, -1, 2.5, "3"])
def test_a_bad_size_is_refused_at_once(k):
    structure = HGraph()
    for call in (
        lambda: k_cliques(nx.Graph(), k),
        lambda: insert_and_list_cliques(structure, 0, [], k),
    ):
        with pytest.raises(InvalidInput, match="size of a clique"):
            call()
    assert len(structure) == 0


@pytest.mark.parametrize(
    "call",
    [
        degeneracy,
        dominated_vertices,
        simple_vertices,
        vertex_counts,
        lambda G, budget: list(k_cliques(G, 3, budget=budget)),
        lambda G, budget: census(G, "h-graph", budget=budget),
    ],
)
def test_a_spent_budget_gives_up(call):
    with pytest.raises(GaveUp):
        call(nx.complete_graph(6), budget=0)


def test_the_checkers_name_what_is_wrong():
    G = as_graph(nx.diamond_graph())
    triangles = [(0, 1, 2), (1, 2, 3)]
    assert local_counts.clique_list(G, 3, triangles)
    assert local_counts.clique_list(G, 3, triangles[:1], complete=False)
    for verdict, reason in [
        (local_counts.clique_list(G, 3, [*triangles, (2, 1, 0)]), "twice"),
        (local_counts.clique_list(G, 3, [(0, 1, 3)]), "not a clique"),
        (local_counts.clique_list(G, 3, [(0, 1)]), "not a clique"),
        (local_counts.clique_list(G, 3, [(0, 1, 9)]), "not a vertex"),
        (local_counts.role_counts(G, {0: {"diamond-hub": 1}}), "is 0, not 1"),
        (local_counts.neighbors_by_degree(G, {1: {1: [0, 3]}}, {1: [2]}), "buckets of 1"),
        (local_counts.neighbors_by_degree(G, {1: {1: [], 2: [0, 3]}}, {1: [2]}), "buckets of 1"),
        (domination.vertex_sets(G, {"simplicial": {0, 1, 3}}), "1 is listed, but"),
        (domination.vertex_sets(G, {"dominated": {0, 1, 3}}), "2 is dominated, but"),
    ]:
        assert not verdict and reason in verdict.reason
