from itertools import combinations

import networkx as nx
import pytest

from algorithms import Graph
from algorithms.verify.editing import fewest_diamond_edits, first_diamond
from tests.support import atlas, brute_copies


def edited(graph, pairs):
    return Graph.from_edges(graph.n, {*map(tuple, graph.edges().tolist())} ^ set(pairs))


def test_exactly_the_smallest_sets_of_edits_pass():
    optima = set()
    for graph in (g for g in atlas() if g.n == 5 or (g.n == 6 and g.m == 12)):
        least = None
        for size in range(4):
            for pairs in combinations(combinations(range(graph.n), 2), size):
                free = not brute_copies.__wrapped__(edited(graph, pairs))["diamond"]
                least = size if free and least is None else least
                assert fewest_diamond_edits(graph, pairs).ok == (free and size == least)
        optima.add(least)
    assert optima >= {0, 1, 2, 3}


def test_the_diamond_that_is_named_is_one():
    for graph in (g for g in atlas() if g.n <= 6):
        diamonds = brute_copies(graph)["diamond"] or {()}
        assert tuple(sorted(first_diamond(graph))) in diamonds


@pytest.mark.parametrize(
    ("graph", "pairs", "reason"),
    [
        (nx.diamond_graph(), [], "{0, 1, 2, 3} is still an induced diamond."),
        (nx.cycle_graph(4), [(0, 2)], "{0, 1, 2, 3} induces a diamond after the edits."),
        (nx.diamond_graph(), [(0, 3), (3, 0)], "The pair 3–0 is edited twice."),
        (nx.diamond_graph(), [(0, 0)], "0 is named twice."),
        (nx.diamond_graph(), [(0, 9)], "9 is not a vertex of the graph."),
        (nx.diamond_graph(), [(0,)], "An edit has two ends, and {0} has 1."),
    ],
)
def test_each_fault_is_named(graph, pairs, reason):
    verdict = fewest_diamond_edits(graph, pairs)
    assert (verdict.ok, verdict.reason) == (False, reason)
