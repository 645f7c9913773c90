"""Where we depart from Lin, Soulignac and Szwarcfiter: the printed version fails, ours is right."""

from collections import Counter
from itertools import combinations
from math import comb

import networkx as nx
import pytest

from algorithms.events import Run
from algorithms.hgraph import (
    DynamicDiamondFree,
    DynamicDomination,
    DynamicSimpleVertices,
    HGraph,
    arboricity_bounds,
    dominated_vertices,
    h_index,
    recognize,
    vertex_counts,
)
from algorithms.hgraph.census import SidesEvaluated, ten_equation_census
from tests.algorithms import hgraph_oracles as brute
from tests.support import from_graph6


def graph6(text):
    return from_graph6(text).to_networkx()


def without(G, v):
    return G.subgraph(set(G) - {v})


def surplus(G, w, z):
    """The paper's d(w) − d(wz)."""
    return G.degree(w) - len(nx.common_neighbors(G, w, z))


def test_lemma_1_is_strict_only_with_an_edge():
    G = graph6("A?")
    assert not min(d for _, d in G.degree) / 2 < G.size() / (len(G) - 1)
    assert arboricity_bounds(G) == (0, 0)


def test_more_than_h_vertices_can_have_degree_h():
    G = graph6("A_")
    assert sum(d >= h_index(G) for _, d in G.degree) > h_index(G) == 1


def test_moving_into_h():
    structure = HGraph(graph6("A?"))
    printed_bucket = structure.degree(0) + 1
    structure.insert_edge(0, 1)
    assert printed_bucket not in range(1, structure.degree(1))
    assert (structure.buckets(1), list(structure.high(1))) == ({}, [0])


@pytest.mark.parametrize(("text", "v"), [("Bw", 0), ("C^", 2)])
def test_edges_inside_a_neighborhood(text, v):
    G = graph6(text)
    structure, unmarked, printed = HGraph(G), set(G[v]), []
    for w in G[v]:
        for z in structure.high(w):
            if z in unmarked:
                printed.append((w, z))
                unmarked.remove(z)
    wanted = brute.as_sets(brute.edges_inside(G, v))
    assert brute.as_sets(printed) != wanted
    assert brute.as_sets(structure.edges_inside(v)) == wanted


def test_ranked_4_cycles():
    G, events = graph6("Cl"), []
    unranked = sum(comb(len(nx.common_neighbors(G, *pair)), 2) for pair in combinations(G, 2))
    assert ten_equation_census(from_graph6("Cl"), Run(events.append))["C4"] == 1
    (sides,) = (event.sides for event in events if isinstance(event, SidesEvaluated))
    assert (unranked, sides["LSS-1"]) == (2, 1)


def test_private_neighbors_by_role():
    triangle = graph6("Bw")
    printed = sum(1 * surplus(triangle, 0, w) for w in triangle[0]) / 2
    assert (printed, vertex_counts(triangle)[0]["paw-hub"]) == (1, 0)


def test_clique_counter():
    structure = DynamicDiamondFree(without(graph6("Bw"), 0))
    clique = structure.clique_of(1, 2)
    assert len(clique & {1, 2}) != comb(len(clique), 2)  # The printed test refuses vertex 0.
    assert structure.insert_vertex(0, [1, 2]) is None


def test_lemma_16_needs_a_neighbor():
    G, v, w = graph6("Ck"), 2, 0
    structure = DynamicDomination(without(G, v))
    structure.insert_vertex(v, G[v])
    assert surplus(G, w, v) == 1 and w not in brute.dominated(G)
    assert structure.dominated == brute.dominated(G)


def test_lemma_17_counts_the_new_vertex():
    G = graph6("A_")
    structure = DynamicDomination(without(G, 0))
    old_degree = structure.degree(1)
    structure.insert_vertex(0, [1])
    assert old_degree - structure.triangles_on(0, 1) != 1
    assert structure.simplicial == brute.simplicial(G) == {0, 1}


def test_lemma_18_spares_a_pair_whose_dominator_is_seen():
    G, v = graph6("Bo"), 1
    structure = DynamicSimpleVertices(without(G, v))
    structure.insert_vertex(v, G[v])
    assert len({0, 2} & set(G[v])) == 1 and brute.comparable(G, 0, 2)
    assert structure.dominators(2) == [0]


def printed_change_of_mu(G, v, degrees_from, wanted_surplus):
    """Algorithms 3 and 5, on the graph G that holds v."""
    return Counter(
        x
        for w in G[v]
        for z in HGraph(G).high(w)
        if z != v and z not in G[v]
        if surplus(degrees_from, w, z) == wanted_surplus and surplus(degrees_from, z, w) > 1
        for x in nx.common_neighbors(G, w, z)
    )


def test_edges_at_the_new_vertex():
    G = graph6("Dx_")
    smaller = without(G, 0)
    assert brute.mu(smaller, 1) + printed_change_of_mu(G, 0, smaller, 1)[1] == 0 < brute.mu(G, 1)
    assert brute.mu(G, 1) - printed_change_of_mu(G, 0, G, 2)[1] > 0 == brute.mu(smaller, 1)
    structure = DynamicSimpleVertices(smaller)
    structure.insert_vertex(0, G[0])
    assert 1 not in structure.simple
    structure.remove_vertex(0)
    assert 1 in structure.simple


def test_degrees_in_algorithm_5():
    G = graph6("Dx_")
    smaller = without(G, 3)
    assert brute.mu(G, 1) - printed_change_of_mu(G, 3, smaller, 2)[1] != brute.mu(smaller, 1)
    structure = DynamicSimpleVertices(G)
    structure.remove_vertex(3)
    assert structure.incomparable_edges(1) == brute.mu(smaller, 1)


def test_last_vertex_of_a_cop_win_order():
    G = graph6("@")
    assert not dominated_vertices(G)
    assert recognize(G, "cop-win").witness == (0,)


def test_comparability_is_not_local():
    pentagon, hexagon = graph6("Dhc"), nx.cycle_graph(6)
    assert {
        (G.degree(v), len(brute.edges_inside(G, v))) for G in (pentagon, hexagon) for v in G
    } == {(2, 0)}
    assert recognize(hexagon, "comparability") and not recognize(pentagon, "comparability")
