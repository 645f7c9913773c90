"""The 22 five-vertex patterns, by sampling and exactly."""

from collections import Counter, defaultdict
from functools import cache
from itertools import combinations, permutations

import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from algorithms import GaveUp, Graph, InvalidInput, as_graph, find, methods, verify
from algorithms.events import Run
from algorithms.patterns import FIVE_VERTEX, Pattern
from algorithms.sampling import five_vertex_exact
from algorithms.sampling.five_vertex import AnchoredMeasures, anchoring_of
from tests.support import atlas, graphs

PAIRS = list(combinations(range(5), 2))
K23 = Pattern("K2,3", 5, frozenset((u, v) for u in (0, 1) for v in (2, 3, 4)))
every_pattern = pytest.mark.parametrize("pattern", FIVE_VERTEX)


@cache
def roles_by_edges():
    """Which pairs of 0..4 are edges -> the set of (pattern, place, the role played there)."""
    roles = defaultdict(set)
    for H in [*FIVE_VERTEX.values(), K23]:
        for order in permutations(range(5)):
            key = tuple(tuple(sorted((order[i], order[j]))) in H.edges for i, j in PAIRS)
            roles[key].update((H.name, place, role) for place, role in enumerate(order))
    return roles


@cache
def brute_roles(graph):
    """(pattern, vertex, role) -> the number of copies in which the vertex can play the role."""
    return Counter(
        (name, five[place], role)
        for five in combinations(range(graph.n), 5)
        for name, place, role in roles_by_edges()[
            tuple(five[j] in graph.sets[five[i]] for i, j in PAIRS)
        ]
    )


def has(graph, pattern):
    return any(brute_roles(graph)[pattern, v, 0] for v in range(graph.n))


def quantities(graph, pattern):
    measures = AnchoredMeasures(graph, anchoring_of(FIVE_VERTEX[pattern]), Run())
    return [measures.around(v)(np.arange(graph.n)) for v in range(graph.n)]


def test_exact_search_on_all_small_graphs(monkeypatch):
    # The 22 searches ask the same four-vertex questions of the same few graphs.
    answers, find_copy = {}, five_vertex_exact.find_copy

    def remembered(graph, H, run):
        key = graph.indptr.tobytes(), graph.indices.tobytes(), H.name
        if key not in answers:
            answers[key] = find_copy(graph, H, run)
        return answers[key]

    monkeypatch.setattr(five_vertex_exact, "find_copy", remembered)
    for pattern, H in FIVE_VERTEX.items():
        assert methods("find", pattern) == ["auto", "sampling-anchored"]
        for graph in atlas():
            copy = five_vertex_exact.find_five_exactly(graph, H, Run())
            assert H.arrange(graph, copy) if has(graph, pattern) else copy is None


def test_the_two_path_identities_on_all_small_graphs():
    for graph in atlas():
        copies, vertices = brute_roles(graph), range(graph.n)
        assert [q.value for q in quantities(graph, "chair")] == [
            copies["chair", v, 1] + 2 * copies["4-pan", v, 4] for v in vertices
        ]
        assert [q.value for q in quantities(graph, "4-pan")] == [
            copies["4-pan", v, 1] + 4 * copies["K2,3", v, 2] for v in vertices
        ]


@every_pattern
def test_residues_count_the_copies_around_each_anchor(pattern):
    role = 4 if "+K1" in pattern else 1
    for graph in atlas()[19::23]:
        for v, quantity in enumerate(quantities(graph, pattern)):
            assert quantity.residue == brute_roles(graph)[pattern, v, role] % quantity.modulus


@given(graphs(min_n=5, max_n=11), st.sampled_from(list(FIVE_VERTEX)), st.integers(0, 99))
def test_both_methods_on_random_graphs(graph, pattern, seed):
    assert bool(find(graph, pattern)) == has(graph, pattern)
    result = find(graph, pattern, "sampling-anchored", seed, error=1e-3)
    assert bool(result) == has(graph, pattern)
    assert result.error_bound == (0 if result else (15 / 16) ** 108)


@every_pattern
def test_witnesses_in_a_lone_copy_and_a_real_network(pattern):
    for G in (FIVE_VERTEX[pattern].graph, nx.les_miserables_graph()):
        exact = find(G, pattern)
        sampled = find(G, pattern, "sampling-anchored", error=1e-6 if exact else 0.9)
        assert bool(sampled) == bool(exact)
        for result in filter(None, (exact, sampled)):
            assert verify.induced_copy(G, pattern, result.witness)
    assert find(FIVE_VERTEX[pattern].graph, pattern)


@pytest.mark.parametrize("pattern", ["chair", "4-pan", "co-chair", "co-4-pan"])
def test_candidates_in_several_blocks(monkeypatch, pattern):
    monkeypatch.setattr(five_vertex_exact, "_BLOCK", 1)
    for graph in atlas()[200::9]:
        assert bool(find(graph, pattern)) == has(graph, pattern)


def test_exact_search_on_graphs_too_large_for_a_matrix():
    star = [(0, leaf) for leaf in range(1, 20_001)]
    assert not find(Graph.from_edges(20_001, star), "claw+K1")
    assert find(Graph.from_edges(20_002, star), "claw+K1")
    broom = Graph.from_edges(20_002, [*star, (20_000, 20_001)])
    assert verify.induced_copy(broom, "chair", find(broom, "chair").witness)
    with pytest.raises(InvalidInput, match="use the method 'auto'"):
        find(broom, "chair", "sampling-anchored")


@pytest.mark.parametrize("method", ["auto", "sampling-anchored"])
def test_budget(method):
    with pytest.raises(GaveUp):
        find(as_graph(nx.complete_bipartite_graph(40, 40)), "claw+K1", method, budget=0)
