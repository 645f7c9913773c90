"""The size filter of Fomin and Villanger's Section 5 does not give 1.7549ⁿ connected sets."""

from math import comb

import networkx as nx

from algorithms import as_graph
from algorithms.events import Run
from algorithms.triangulation.connected_sets import connected_sets


def sets_through_center(n, bounded):
    star = as_graph(nx.star_graph(n - 1))
    return sum(1 for _ in connected_sets(star.bitsets, (1 << n) - 1, 0, Run(), bounded=bounded))


def test_the_printed_filter_passes_most_subsets_of_a_star():
    for n in range(2, 17):
        passed = sets_through_center(n, bounded=False)
        assert passed == sum(comb(n - 1, b) for b in range(n) if 3 * b <= 2 * (n - 1))
        assert passed >= 2**n / 4
    assert passed > 1.7549**16


def test_our_filter_passes_only_the_center():
    assert all(sets_through_center(n, bounded=True) == 1 for n in range(2, 17))
