"""Where the diamond and simplicial algorithms depart from a literal reading of their papers."""

import math
from itertools import combinations

import numpy as np

from algorithms import verify
from algorithms.events import Run
from algorithms.neighborhood_cliques.block_check import BlockChecked
from algorithms.neighborhood_cliques.diamond import find_diamond
from algorithms.neighborhood_cliques.refinement import Refined, diamond_by_refinement
from algorithms.verify.absence import free_of
from tests.support import atlas, from_graph6


def refinement_events(graph, kind):
    events = []
    diamond = diamond_by_refinement(graph, Run(events.append))
    return diamond, [event for event in events if isinstance(event, kind)]


def is_clique(graph, vertices):
    return all(graph.has_edge(*pair) for pair in combinations(vertices, 2))


def test_cliques_of_phase_2():
    K4 = from_graph6("C~")
    square, Q = K4.matrix() @ K4.matrix(), [1, 2]
    assert is_clique(K4, [0, *Q])
    assert square[1, 2] > len(Q) - 1  # A clique that is no whole component reports a diamond.
    assert free_of(K4, "diamond")
    assert find_diamond(K4, 3, Run()) is None


def test_the_diagonal_of_phase_2():
    triangle = from_graph6("Bw")
    with_ones = triangle.matrix() + np.eye(3)
    assert (with_ones @ with_ones)[1, 2] > len([1, 2]) - 1
    assert find_diamond(triangle, 2, Run()) is None


def test_the_square_of_phase_2():
    """Wherever a clique of a neighborhood has a surplus, both vertices are hubs."""
    for graph in (g for g in atlas() if g.n == 5):
        N = graph.sets
        for x in range(graph.n):
            for y, z in combinations(graph.lists[x], 2):
                if z in N[y] and (surplus := N[y] & N[z] - N[x] - {x}):
                    assert verify.induced_copy(graph, "diamond", [x, y, z, min(surplus)])
                    D = graph.degrees[y]
                    assert graph.degrees[find_diamond(graph, D, Run())[0]] <= D


def test_rounds_of_refinement():
    star = from_graph6("E?Bw")
    diamond, rounds = refinement_events(star, Refined)
    too_early = rounds[math.ceil(math.log(star.n))]
    assert np.bincount(too_early.blocks).max() > 1  # Two leaves in one block would fail the check.
    assert diamond is None
    assert rounds[-1].round == math.ceil(math.log2(star.n))


def test_an_odd_number_of_live_arcs():
    _, rounds = refinement_events(from_graph6("CF"), Refined)
    before, after = (np.bincount(state.blocks[state.live]).max() for state in rounds[:2])
    assert (before, after) == (3, 2)


def test_size_of_a_block():
    graph = from_graph6("C^")
    diamond, rounds = refinement_events(graph, Refined)
    blocks, tails = rounds[-1].blocks, graph.tails()
    for first in set(blocks.tolist()):  # Every block passes a test that ignores its size.
        assert is_clique(graph, [tails[first], *graph.indices[blocks == first]])
    assert verify.induced_copy(graph, "diamond", diamond)
    _, checks = refinement_events(from_graph6("C}"), BlockChecked)
    assert checks[-1].outcome == "wrong size"


def test_shared_edge():
    graph = from_graph6("C^")
    diamond, checks = refinement_events(graph, BlockChecked)
    assert (checks[-1].outcome, checks[-1].center) == ("shared edge", 1)
    assert free_of(graph.induced(graph.neighbors(1)), "P3")
    assert verify.induced_copy(graph, "diamond", diamond)


def test_private_vertices_of_two_cliques():
    graph = from_graph6("Ep~w")
    assert is_clique(graph, [2, 3, 4, 5])
    assert is_clique(graph, [0, 1, 4, 5])
    assert not verify.induced_copy(graph, "diamond", [2, 4, 5, 0])
    assert verify.induced_copy(graph, "diamond", diamond_by_refinement(graph, Run()))
