"""Detection in c-closed graphs: right on every small graph, and every case is reached."""

import random
from collections import Counter
from functools import cache
from itertools import combinations

import networkx as nx
import pytest
from hypothesis import given

from algorithms import PATTERNS, GaveUp, Graph, InvalidInput, find, methods, verify
from algorithms.closure import (
    closure_clique,
    closure_independent_set,
    closure_star,
    gem_free_diamond,
)
from algorithms.closure.basics import high_degree
from algorithms.closure.cliques import Scanned, clique_of_size, triangle_by_degree
from algorithms.closure.co_diamond import Anchored, SizeTested, TwoCliquesTested, co_diamond
from algorithms.closure.co_square import EdgeTried, HighNonEdge, co_square
from algorithms.closure.diamond import CliquesCompared, NoClique, SharedEdge, diamond
from algorithms.closure.independent import CenterChosen, Chosen, Deleted, independent_set, star
from algorithms.closure.paw import PawCase, co_paw, paw
from algorithms.events import Run
from algorithms.verify import closure as check
from algorithms.verify.absence import free_of
from algorithms.verify.cliques import clique
from tests.algorithms.closure_graphs import brute_closure, shuffled, structured, watched
from tests.support import atlas, brute_copies, from_graph6, graphs, thresholds

METHODS = [(p, m) for p in PATTERNS for m in methods("find", p) if m.startswith("closure")]
SUNS = [shuffled(from_graph6("EDtw"), random.Random(seed)) for seed in range(30)]
LONE_STARS = [
    Graph.from_edges(1 + leaves + isolated, [(0, v + 1) for v in range(leaves)])
    for leaves in (12, 18)
    for isolated in range(4)
]
SEARCHES = {
    "3K1": lambda graph, c, run: independent_set(graph, range(graph.n), 3, c, run),
    "4K1": lambda graph, c, run: independent_set(graph, range(graph.n), 4, c, run),
    "claw": lambda graph, c, run: star(graph, 3, c, run),
    "paw": lambda graph, c, run: paw(graph, run),
    "co-paw": co_paw,
    "co-diamond": co_diamond,
    "2K2": co_square,
    "diamond": lambda graph, c, run: diamond(graph, run),
}
CASES = {
    "3K1": {"deleted", "greedy", "subsets"},
    "4K1": {"deleted", "greedy", "subsets"},
    "claw": {"deleted", "greedy", "subsets", "low center", "high center"},
    "paw": {"single", "far", "union"},
    "co-paw": {"single", "far", "union"},
    "co-diamond": {
        *("small", "two cliques", "too few edges", "odd cycle"),
        *(
            f"{anchor}: {rest}"
            for anchor in ("low edge", "middle vertex", "high vertex")
            for rest in ("non-edge", "clique")
        ),
        *("no clique", "shared edge", "across"),  # The diamond search on the complement.
    },
    "2K2": {"high non-edge", "high vertex", "low edge", "failed round"},
    "diamond": {"no clique", "shared edge", "across"},
}
closure = cache(brute_closure)


def case_of(event, graph, c):
    match event:
        case Deleted():
            return "deleted"
        case Chosen(greedy=greedy):
            return "greedy" if greedy else "subsets"
        case CenterChosen(high=high):
            return "high center" if high else "low center"
        case PawCase(case):
            return case
        case SizeTested(small=True):
            return "small"
        case TwoCliquesTested(needed, None):
            return "too few edges" if graph.m < needed else "odd cycle"
        case TwoCliquesTested():
            return "two cliques"
        case Anchored(case, non_edge=non_edge):
            return f"{case}: {'non-edge' if non_edge else 'clique'}"
        case HighNonEdge():
            return "high non-edge"
        case EdgeTried(other=None):
            return "failed round"
        case EdgeTried(other=(v, _)):
            return "high vertex" if graph.degrees[v] >= 2 * c - 1 else "low edge"
        case NoClique():
            return "no clique"
        case SharedEdge():
            return "shared edge"
        case CliquesCompared(across=(_, _)):
            return "across"
    return None


def assert_right(graph, pattern, found):
    if graph.n > 7:
        assert verify.induced_copy(graph, pattern, found) if found else free_of(graph, pattern)
    elif found:
        assert tuple(sorted(found)) in brute_copies(graph)[pattern]
    else:
        assert not brute_copies(graph)[pattern]


def test_the_methods_on_offer():
    plain = {"3K1", "triangle", "4K1", "co-diamond", "co-paw", "2K2", "claw", "paw", "C4", "K4"}
    assert {p for p, m in METHODS if m == "closure"} == plain | {"diamond"}
    assert {p for p, m in METHODS if m == "closure-sparse"} == {"triangle", "paw"}


@pytest.mark.parametrize(("pattern", "method"), METHODS)
def test_methods_on_small_graphs(pattern, method):
    # Searches that take c meet the whole atlas below, without computing c again for each.
    small = atlas()[::7] if pattern in SEARCHES and method == "closure" else atlas()
    for graph in small + structured()[:33]:
        assert_right(graph, pattern, find(graph, pattern, method).witness)


@given(graphs(min_n=8, max_n=13))
def test_methods_on_random_graphs(graph):
    for pattern, method in METHODS:
        assert_right(graph, pattern, find(graph, pattern, method).witness)


@pytest.mark.parametrize("pattern", SEARCHES)
def test_every_case_fires_and_is_right_for_any_upper_bound_on_c(pattern):
    fired, answers = Counter(), set()
    for graph in (*atlas(), *structured(), *LONE_STARS, *SUNS, *(sun.complement() for sun in SUNS)):
        for c in {closure(graph), closure(graph) + (pattern not in ("paw", "diamond"))}:
            found, events = watched(lambda run, c=c, graph=graph: SEARCHES[pattern](graph, c, run))
            assert_right(graph, pattern, found)
            answers.add(found is None)
            fired.update({case_of(event, graph, c) for event in events} - {None})
    assert set(fired) == CASES[pattern]
    assert min(fired.values()) >= 3
    assert answers == {True, False}


def test_triangles_and_paws_at_every_threshold():
    for graph in atlas():
        for threshold in thresholds(graph):
            high = high_degree(graph, threshold + 1, Run())
            assert_right(graph, "triangle", triangle_by_degree(graph, range(graph.n), high, Run()))
            assert_right(graph, "paw", paw(graph, Run(), high))


def test_the_triangle_scan_fails_once_for_each_p3():
    for graph in atlas():
        found, events = watched(lambda run, graph=graph: clique_of_size(graph, 3, run))
        failures = sum(event.failures for event in events if isinstance(event, Scanned))
        paths = len(brute_copies(graph)["P3"])
        assert failures <= paths if found else failures == paths


def test_a_failed_round_leaves_few_high_vertices_and_low_edges():
    rounds = 0
    for graph in structured():
        c = closure(graph)
        _, events = watched(lambda run, c=c, graph=graph: co_square(graph, c, run))
        if any(isinstance(event, EdgeTried) and not event.other for event in events):
            rounds += 1
            assert len(events[0].high) <= 4 * c
            assert len(events[1].edges) <= 8 * c * c
    assert rounds


@pytest.mark.parametrize("k", [1, 2, 5])
def test_cliques_independent_sets_and_stars_of_other_sizes(k):
    for graph in atlas():
        c, sets = closure(graph), combinations(range(graph.n), k)
        if found := clique_of_size(graph, k, Run()):
            assert clique(graph, found, k)
        else:
            assert not any(all(v in graph.sets[u] for u, v in combinations(s, 2)) for s in sets)
        found = independent_set(graph, range(graph.n), k, c, Run())
        assert (
            check.independent_set(graph, found, k) if found else check.no_independent_set(graph, k)
        )
        found = star(graph, k, c, Run())
        assert check.induced_star(graph, found, k) if found else check.no_star(graph, k)


@given(graphs(min_n=1))
def test_the_public_searches_reach_exactly_the_largest_size(graph):
    G = nx.relabel_nodes(graph.to_networkx(), str)
    omega = max(map(len, nx.find_cliques(G)))
    alpha = max(map(len, nx.find_cliques(nx.complement(G))))
    assert clique(G, closure_clique(G, omega).witness, omega)
    assert check.independent_set(G, closure_independent_set(G, alpha).witness, alpha)
    assert not closure_clique(G, omega + 1)
    assert not closure_independent_set(G, alpha + 1)
    assert not closure_star(G, alpha + 1)


def test_sizes_beyond_the_recursion_limit():
    assert len(closure_star(nx.star_graph(1_100), 1_100).witness) == 1_101


def test_two_steps_suffice_without_gems():
    gem = nx.complement(nx.disjoint_union(nx.path_graph(4), nx.empty_graph(1)))
    missed = 0
    for graph in (*atlas(), *SUNS):
        if result := gem_free_diamond(graph):
            assert check.distinct_copies(graph, "diamond", [result.witness])
        elif brute_copies(graph)["diamond"]:
            missed += 1
            assert nx.isomorphism.GraphMatcher(graph.to_networkx(), gem).subgraph_is_isomorphic()
    assert missed


def test_a_sparse_graph_of_large_closure_is_small_for_the_co_diamond_search():
    assert not find(nx.complete_bipartite_graph(2, 800), "co-diamond", "closure")


@pytest.mark.parametrize("search", [closure_clique, closure_independent_set, closure_star])
@pytest.mark.parametrize("k", [0, -1, 2.5, "3", True, None])
def test_bad_sizes(search, k):
    with pytest.raises(InvalidInput, match="k must be a whole number"):
        search(nx.path_graph(3), k)


@pytest.mark.parametrize(("pattern", "method"), METHODS)
def test_an_empty_budget_gives_up(pattern, method):
    with pytest.raises(GaveUp):
        find(nx.petersen_graph(), pattern, method, budget=0)
