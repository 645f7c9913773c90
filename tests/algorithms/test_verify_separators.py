"""Each condition of the separator, PMC and triangulation checkers, broken in turn."""

from itertools import combinations

import networkx as nx
import pytest
from hypothesis import given

from algorithms.verify.separators import (
    minimal_separator,
    minimal_triangulation,
    pmc_list,
    potential_maximal_clique,
    separator_list,
)
from tests.support import graphs

HEXAGON = nx.cycle_graph("abcdef")


@pytest.mark.parametrize(
    ("check", "claim", "ok", "reason"),
    [
        (minimal_separator, "ad", True, "the components {b, c} and {e, f} are full"),
        (minimal_separator, "ab", False, "the rest of the graph is connected"),
        (minimal_separator, "", False, "The empty set separates nothing"),
        (minimal_separator, "abcdef", False, "no vertex is left"),
        (minimal_separator, "ace", False, "e has no neighbor in the component {b}"),
        (minimal_separator, "az", False, "z is not a vertex"),
        (potential_maximal_clique, "ace", True, "{a, c, e} is a PMC"),
        (potential_maximal_clique, "ab", False, "the component {c, d, e, f} is full"),
        (potential_maximal_clique, "abde", False, "a and d are not adjacent"),
        (potential_maximal_clique, "", False, "The empty set is no PMC"),
        (potential_maximal_clique, "aab", False, "a is named twice"),
        (minimal_triangulation, ["ac", "ce", "ea"], True, "The 3 fill edges"),
        (minimal_triangulation, ["ac"], False, "no vertex is simplicial among {a, c, d, e, f}"),
        (minimal_triangulation, ["ac", "ad", "ae", "bd"], False, "a–c can be spared"),
        (minimal_triangulation, ["ab"], False, "a–b is an edge of the graph already"),
        (minimal_triangulation, ["ac", "ca"], False, "c–a is added twice"),
        (minimal_triangulation, ["aa"], False, "a is named twice"),
        (minimal_triangulation, ["ace"], False, "{a, c, e} has 3"),
    ],
)
def test_the_reason_names_what_fails(check, claim, ok, reason):
    verdict = check(HEXAGON, claim)
    assert verdict.ok == ok
    assert reason in verdict.reason


@pytest.mark.parametrize(
    ("clique", "ok", "reason"),
    [
        ("ace", True, "{a, c, e} is a maximal clique"),
        ("ac", False, "b can be added"),
        ("abd", False, "a–d is missing"),
        ("z", False, "z is not a vertex"),
    ],
)
def test_a_prescribed_clique_must_be_maximal(clique, ok, reason):
    verdict = minimal_triangulation(HEXAGON, ["ac", "ce", "ea"], clique)
    assert verdict.ok == ok
    assert reason in verdict.reason


@given(graphs(max_n=9))
def test_no_fill_is_right_exactly_for_chordal_graphs(graph):
    assert minimal_triangulation(graph, []).ok == nx.is_chordal(graph.to_networkx())


@given(graphs(max_n=6))
def test_a_minimal_separator_is_minimal_for_some_pair(graph):
    G = graph.to_networkx()

    def separates(S, u, v):
        return not nx.has_path(nx.restricted_view(G, S, []), u, v)

    for S in (set(S) for k in range(graph.n + 1) for S in combinations(G, k)):
        wanted = any(
            separates(S, u, v) and not any(separates(S - {x}, u, v) for x in S)
            for u, v in combinations(set(G) - S, 2)
        )
        assert minimal_separator(graph, S).ok == wanted


@pytest.mark.parametrize(
    ("check", "n", "sets", "complete", "ok", "reason"),
    [
        (separator_list, 4, [[1], [2]], True, True, "Of all 16 sets, exactly"),
        (separator_list, 4, [[1]], True, False, "lacks {2}"),
        (separator_list, 4, [[1]], False, True, "Each listed set"),
        (separator_list, 4, [[1], [1]], False, False, "listed twice"),
        (separator_list, 4, [[0]], False, False, "separates nothing"),
        (separator_list, 20, [], True, False, "The list is empty"),
        (separator_list, 2, [], True, True, "none can be separated"),
        (separator_list, 250, [[v] for v in range(1, 249)], True, True, "200 sets from across"),
        (pmc_list, 3, [[0, 1], [1, 2]], True, True, "exactly those listed are PMCs"),
        (pmc_list, 3, [[0, 1]], True, False, "lacks {1, 2}"),
        (pmc_list, 20, [], True, False, "every vertex lies in a PMC"),
        (pmc_list, 0, [], True, True, "has no PMC"),
    ],
)
def test_lists_for_a_path(check, n, sets, complete, ok, reason):
    verdict = check(nx.path_graph(n), sets, complete)
    assert verdict.ok == ok
    assert reason in verdict.reason
