"""Comparing methods: agreement, what is said when it fails, and what the figures mean."""

import csv
import sys
import time
import tracemalloc
from contextlib import suppress
from dataclasses import replace
from itertools import islice, product

import networkx as nx
import pytest

from algorithms import PATTERNS, GaveUp, Graph, InvalidInput, as_graph, census, methods
from algorithms.events import Run
from explorer import limits
from explorer.compare import (
    FAMILIES,
    TASKS,
    Curve,
    Unfinished,
    as_csv,
    curves,
    family_for,
    on_family,
    on_graph,
    problem_for,
    summary,
)
from explorer.compare.comparison import climb, race
from explorer.compare.findings import slope
from explorer.compare.measuring import timed
from explorer.compare.problems import Contender
from tests.support import brute_copies

AMPLE = 60
GRAPH = as_graph(
    nx.relabel_nodes(nx.gnp_random_graph(9, 0.5, seed=3), dict(enumerate("abcdefghi")))
)
REQUESTS = [(t, p) for t in TASKS for p in (PATTERNS if t in ("find", "list") else ["diamond"])]


def paths(*sizes):
    return [as_graph(nx.path_graph(n)) for n in sizes]


def with_rival(problem, solve):
    return replace(problem, contenders=(problem.contenders[0], Contender("rival", "", None, solve)))


def endless(graph, run):
    while True:
        run.spend(100)


@pytest.mark.parametrize(("task", "pattern"), REQUESTS)
def test_all_methods_agree_and_pass_the_check(task, pattern):
    for graph in (GRAPH, Graph.from_edges(0, []), Graph.from_edges(1, []), *paths(4)):
        comparison = on_graph(task, pattern, graph, budget=AMPLE)
        (only,) = comparison.rounds
        kind, said = summary(comparison)
        assert kind == "success", said
        assert list(only.finished) == list(comparison.bounds)
        assert all(each.answer.verdict for each in only.finished.values())
        answer, copies = next(iter(only.finished.values())).answer, brute_copies(graph)[pattern]
        if task == "find":
            assert answer.key == bool(copies)
            assert list(only.finished) == methods("find", pattern)
        if task == "list":
            assert answer.text.split()[0] == str(len(copies))


def test_a_wrong_no_is_a_disagreement_and_is_rejected():
    problem = with_rival(problem_for("find", "P3"), lambda graph, run: None)
    assert summary(race(problem, *paths(3), AMPLE)) == (
        "error",
        "On the graph with 3 vertices the methods do not agree: auto (yes: {0, 1, 2}) against "
        "rival (no). On the graph with 3 vertices the check rejects the answer of rival: "
        "The graph has an induced P3 on {0, 1, 2}.",
    )


def test_a_false_witness_is_rejected_although_all_say_yes():
    problem = with_rival(problem_for("find", "P3"), lambda graph, run: (0, 1, 3))
    kind, said = summary(race(problem, *paths(4), AMPLE))
    assert kind == "error"
    assert "rejects the answer of rival: {0, 1, 3} induces co-P3" in said


def test_lists_are_compared_as_sets_of_copies():
    listing = problem_for("list", "P3")
    solve = listing.contenders[0].solve
    for change, kind in [
        (lambda copies: copies[::-1, ::-1], "success"),
        (lambda copies: copies[1:], "error"),
        (lambda copies: copies[[0, 0, *range(2, len(copies))]], "error"),
    ]:
        problem = with_rival(listing, lambda graph, run, change=change: change(solve(graph, run)))
        assert summary(race(problem, *paths(500), AMPLE))[0] == kind


def test_a_partial_check_is_called_partial():
    said = summary(on_graph("treewidth", "diamond", GRAPH, budget=AMPLE))[1]
    assert said == "Both methods agree. An independent check confirms every answer, in part."


def test_giving_up_and_refusing_are_not_agreeing():
    comparison = race(with_rival(problem_for("find", "P3"), endless), GRAPH, 0.2)
    assert comparison.gave_up
    assert summary(comparison)[0] == "info"
    assert summary(comparison)[1].startswith("Only auto has an answer; rival gave up.")

    comparison = on_graph("simplicial", "diamond", *paths(13_000), budget=AMPLE)
    assert "13,000 × 13,000 matrix" in comparison.rounds[0].outcomes["matrix"].reason
    assert summary(comparison)[1] == (
        "The 2 methods that finished agree; matrix refused. "
        "An independent check would take too long."
    )
    assert summary(on_graph("census", "diamond", GRAPH, budget=0))[1].startswith("No method")


def test_slopes_are_measured_and_predicted_on_the_same_graphs():
    comparison = climb(problem_for("simplicial"), paths(8, 16, 32, 64, 128, 256), AMPLE)
    auto, matrix, _ = curves(comparison)
    assert matrix.operations == [n**3 for n in matrix.sizes]
    assert matrix.slope_of(matrix.operations) == pytest.approx(3)
    assert matrix.slope_of(matrix.predicted) == pytest.approx(3)
    assert auto.slope_of(auto.operations) == pytest.approx(1, abs=0.05)
    assert auto.slope_of(auto.predicted) == pytest.approx(1.5, abs=0.05)
    assert summary(comparison)[1].startswith("The methods agree on all 6 graphs")
    rows = list(csv.DictReader(as_csv(comparison).splitlines()))
    assert (len(rows), rows[1]["method"], rows[1]["operations"]) == (18, "matrix", "512")


def test_no_slope_comes_from_too_little():
    assert slope([1, 2], [1, 4]) is None
    assert slope([1, 2, 4], [0, 4, 16]) is None


def test_a_change_of_strategy_is_noticed():
    curve = Curve("any", [10, 20, 40, 80], [100, 410, 1590, 6400], [100, 800, 40, 80], [], "")
    assert not curve.is_bent(curve.operations)
    assert curve.is_bent(curve.seconds)
    assert not curve.is_bent(curve.predicted)


def test_a_method_that_gives_up_leaves_the_family_and_the_others_go_on():
    problem = problem_for("find", "triangle")
    problem = with_rival(problem, lambda graph, run: endless(graph, run) if graph.n > 5 else None)
    auto, rival = curves(climb(problem, paths(4, 5, 6, 7), 0.5))
    assert (auto.sizes, auto.end) == ([4, 5, 6, 7], "finished all")
    assert (rival.sizes, rival.end) == ([4, 5], "gave up on 6")


def test_a_run_that_loads_code_does_not_count(monkeypatch):
    def solve(graph, run):
        if "some_kernels" not in sys.modules:
            monkeypatch.setitem(sys.modules, "some_kernels", sys)
            time.sleep(0.1)
            endless(graph, run)
        run.spend(7)

    assert timed(solve, GRAPH, 0.05).operations == 7
    assert timed(endless, GRAPH, 0.01) == Unfinished("gave up", "its time ran out")


def test_a_run_that_compiles_does_not_count():
    import numba

    numba.njit(lambda: 0)()  # From here on, compiling imports nothing.
    kernel = numba.njit(lambda: 1)

    def solve(graph, run):
        compiled = bool(kernel.signatures)
        kernel()
        if not compiled:
            endless(graph, run)
        return "warm"

    assert timed(solve, GRAPH, 0.01).result == "warm"


def test_no_method_inherits_the_views_of_another():
    assert GRAPH.sets
    assert timed(lambda graph, run: "sets" in vars(graph), GRAPH, AMPLE).result is False


@pytest.mark.parametrize("pattern", PATTERNS)
def test_the_family_without_a_pattern_has_none(pattern):
    for seed in (0, 1):
        graphs = list(islice(family_for("free", problem_for("find", pattern)).graphs(seed), 5))
        assert [graph.n for graph in graphs] == [16, 23, 32, 45, 64]
        assert all(graph.m and census(graph)[pattern] == 0 for graph in graphs)


@pytest.mark.parametrize("name", FAMILIES)
def test_a_family_follows_its_seed(name):
    family = family_for(name, problem_for("find"))
    first, again, other = (next(family.graphs(seed)).fingerprint for seed in (5, 5, 6))
    assert first == again != other


def test_a_shared_server_cuts_the_budget_to_fit_its_jobs():
    comparison = on_graph("find", "diamond", GRAPH, budget=30, allowance=limits.SHARED)
    assert 1 < comparison.budget * len(comparison.bounds) < limits.SHARED.job_seconds


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (("sort", "claw", "dense"), "unknown task"),
        (("find", "bull", "dense"), "unknown pattern"),
        (("find", "claw", "planar"), "unknown family"),
        (("census", "claw", "free"), "only a task with a pattern"),
    ],
)
def test_bad_requests_are_named(arguments, cause):
    with pytest.raises(InvalidInput, match=cause):
        on_family(*arguments)


@pytest.mark.parametrize(
    ("task", "pattern", "refused"),
    [
        ("simplicial", "diamond", {"matrix"}),
        ("census", "diamond", {"dense", "equation-system"}),
        ("find", "diamond", {"partition-refinement", "sampling-dense"}),
        ("find", "4K1", {"degree-split", "nesetril-poljak"}),
    ],
)
def test_a_method_that_would_exhaust_the_memory_is_left_out_alone(task, pattern, refused):
    # The graph's few edges keep the others quick. Half a megabyte holds matrices of side 209.
    graph = Graph.from_edges(220, [(0, 1), (0, 2), (1, 2), (1, 3), (2, 3)])
    allowance = replace(limits.ALONE, job_megabytes=1)
    (only,) = on_graph(task, pattern, graph, budget=AMPLE, allowance=allowance).rounds
    assert only.outcomes.keys() - only.finished.keys() == refused
    assert all("all 220 × 220 pairs" in only.outcomes[name].reason for name in refused)


def peak_bytes(contender, graph):
    tracemalloc.start()
    try:
        with suppress(GaveUp):
            contender.solve(graph, Run(budget=0.3))
        return tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()


@pytest.mark.parametrize(
    ("task", "pattern"),
    [("census", "K4"), ("simplicial", "K4"), *product(["find", "list"], PATTERNS)],
)
def test_a_method_that_stores_all_pairs_says_so(task, pattern):
    n = 5000  # Past the sizes at which any method may take a small matrix as a shortcut.
    for contender in problem_for(task, pattern).contenders:
        if contender.stores == "edges":
            # The first runs may import a module or load a kernel. A matrix takes n² bytes or more.
            graphs = (Graph.from_edges(n, [(0, 1), (0, 2), (1, 2), (2, 3)]) for _ in range(3))
            assert any(peak_bytes(contender, graph) < n * n for graph in graphs), contender.name


def test_a_randomized_no_gives_its_chance_of_being_wrong_in_words():
    (only,) = on_graph("find", "diamond", *paths(5), budget=AMPLE).rounds
    said = only.finished["sampling-dense"].answer.text
    assert said == "no, wrong with a chance of at most 1 in 1,000,000"
