"""The counting equations, their solver, every census method, and the checker of counts."""

import json
import subprocess
import sys
import threading
from itertools import combinations
from math import comb

import networkx as nx
import numpy as np
import pytest
from hypothesis import given

from algorithms import PATTERNS, GaveUp, Graph, InvalidInput, as_graph, census
from algorithms.equations import EQUATIONS, census_from, ranked, sides, sparse
from algorithms.equations.counting import count_pattern
from algorithms.equations.kkm import SYSTEM, sum_left_sides
from algorithms.equations.methods import census_growth
from algorithms.equations.ranked import RankedSides
from algorithms.equations.sides import DenseSides, exact_dot
from algorithms.equations.solver import plan, solve
from algorithms.equations.table import CONNECTED, KKM, LSS
from algorithms.events import Run
from algorithms.patterns import FOUR_VERTEX
from algorithms.verify.counts import pattern_counts
from explorer.formats import read_graph
from tests.support import ROOT, atlas, brute_census, data_file, expected, graphs

METHODS = ["auto", "sparse", "dense", "equation-system"]


@pytest.fixture
def compiled(monkeypatch):
    """Send even the smallest graph through the kernels."""
    monkeypatch.setattr(sparse, "UNCOMPILED_VERTICES", -1)
    stages = []
    census(atlas()[20], "sparse", progress=lambda progress: stages.append(progress.stage))
    assert stages[0] == "ranking"


def random_graph(n, p, seed=0):
    return Graph.from_edges(n, np.argwhere(np.triu(np.random.default_rng(seed).random((n, n)) < p)))


def test_every_equation_holds_on_all_small_graphs():
    for graph in atlas():
        counts = brute_census(graph)
        for left in DenseSides(graph.matrix()), sparse.UncompiledSides(graph, Run()):
            for id, equation in EQUATIONS.items():
                assert left[id] == equation.right_side(counts), (id, graph.edges())


def test_a_left_side_pays_only_for_what_it_needs():
    run = Run()
    left = DenseSides(random_graph(30, 0.5).matrix(), run)
    assert left["WWWY-4.7"] > 0
    assert run.operations == 0
    assert left["KKM-1"] + left["KKM-4"] > 0
    assert run.operations == 30**3


def test_the_square_in_blocks_is_the_square(monkeypatch):
    monkeypatch.setattr(sides, "_MULTIPLICATIONS_PER_BLOCK", 7 * 30 * 30)
    A = random_graph(30, 0.5).matrix()
    assert (DenseSides(A).square == A @ A).all()


@pytest.mark.parametrize("method", METHODS)
def test_all_small_graphs(method):
    for graph in atlas():
        assert census(graph, method) == brute_census(graph), graph.edges()


@pytest.mark.parametrize("method", ["sparse", "dense"])
def test_all_small_graphs_on_the_kernels(compiled, method):
    for graph in atlas():
        assert census(graph, method) == brute_census(graph), graph.edges()


@given(graphs())
def test_random_graphs(graph):
    counts = brute_census(graph)
    for method in METHODS:
        assert census(graph, method) == counts
    for name, pattern in PATTERNS.items():
        assert count_pattern(graph, pattern, Run()) == counts[name]


@pytest.mark.parametrize("p", [0.03, 0.45, 0.9])
def test_bit_rows_of_several_words_on_several_threads(compiled, p):
    graph = random_graph(260, p)
    counts = census(graph, "sparse")
    assert pattern_counts(graph, counts)
    assert census(graph, "dense") == census(graph) == counts


@pytest.mark.parametrize("threads", [1, 3])
def test_short_rounds_on_any_number_of_threads(compiled, monkeypatch, threads):
    from algorithms.kernels import rounds

    graph = random_graph(60, 0.4)
    monkeypatch.setattr(rounds, "threads_for", lambda edges: threads)
    monkeypatch.setattr(rounds.in_rounds, "__defaults__", (500,))
    monkeypatch.setattr(ranked, "_ARCS_PER_ROUND", 100)
    for method in "sparse", "dense":
        assert pattern_counts(graph, census(graph, method))


@pytest.mark.parametrize("threads", [1, 3])
def test_both_walks_count_the_four_cycles_in_the_same_number_of_steps(monkeypatch, threads):
    from algorithms.kernels import rounds

    monkeypatch.setattr(rounds, "threads_for", lambda edges: threads)
    monkeypatch.setattr(rounds.in_rounds, "__defaults__", (500,))
    hubs = as_graph(nx.barabasi_albert_graph(300, 4, seed=1))
    for graph in *atlas()[:: threads**2], random_graph(90, 0.5), hubs:
        square = np.triu(graph.matrix() @ graph.matrix(), 1).astype(int)
        steps = set()
        for limit in -1, graph.n:
            monkeypatch.setattr(ranked, "_CACHED_TALLY", limit)
            cycles = RankedSides(graph, run := Run()).cycles
            assert 4 * cycles == (square * (square - 1)).sum()
            steps.add(run.operations)
        assert len(steps) == 1


def test_the_predicted_growth_follows_the_complement():
    cycle = as_graph(nx.cycle_graph(600))
    assert census_growth(cycle.complement()) == 600**2 + census_growth(cycle) < 600**3


@pytest.mark.parametrize("kind", [RankedSides, sparse.UncompiledSides])
def test_triangles_per_edge(kind):
    for graph in *atlas()[::7], random_graph(200, 0.6):
        A = graph.matrix()
        common = (A @ A)[graph.tails(), graph.indices]
        assert kind(graph, Run()).triangles_per_edge().tolist() == common.tolist()


@pytest.mark.parametrize(("name", "row"), expected("counts"))
def test_published_counts(name, row):
    counts = census(read_graph(data_file(name).read_bytes(), name).drawn.graph)
    assert {pattern: counts[pattern] for pattern in row["counts"]} == row["counts"]
    assert sum(counts[pattern] for pattern in FOUR_VERTEX) == comb(row["n"], 4)


def test_counts_past_64_bits():
    leaves = 4_900_000
    indptr = np.concatenate([[0], np.arange(leaves, 2 * leaves + 1)])
    star = Graph(indptr, np.concatenate([np.arange(1, leaves + 1), np.zeros(leaves, int)]))
    counts = {name: count for name, count in census(star).items() if count}
    assert counts["claw"] > 2**64
    on_three = {"3K1": comb(leaves, 3), "P3": comb(leaves, 2)}
    assert counts == on_three | {"4K1": comb(leaves, 4), "claw": comb(leaves, 3)}
    assert json.loads(json.dumps(counts)) == counts


def test_dense_counts_past_the_precision_of_float32():
    a, b, c = 301, 333, 377
    part = np.repeat([0, 1, 2], [a, b, c])
    graph = Graph.from_edges(a + b + c, np.argwhere(part[:, None] < part))
    squares = sum(comb(x, 2) * comb(y, 2) for x, y in combinations((a, b, c), 2))
    diamonds = a * b * c * (a + b + c - 3) // 2
    for counts in census(graph, "dense"), census_from(graph, "K4", 0):
        assert (counts["C4"], counts["diamond"], counts["paw"]) == (squares, diamonds, 0)


def test_exact_dot_where_one_product_overflows():
    assert exact_dot(np.array([2**40, 3]), np.array([2**40, 5])) == 2**80 + 15


@pytest.mark.parametrize("known", FOUR_VERTEX)
def test_any_one_count_gives_all(known):
    for graph in *atlas()[::40], random_graph(12, 0.5):
        counts = brute_census(graph)
        assert census_from(graph, known, counts[known]) == counts
        left = DenseSides(graph.matrix())
        assert solve(LSS, left, known, counts[known], Run()).items() <= counts.items()
        summed, on_three = sum_left_sides(graph, Run())
        assert on_three | solve(SYSTEM, summed, known, counts[known], Run()) == counts


@pytest.mark.parametrize("known", CONNECTED)
def test_each_step_has_one_unknown(known):
    so_far = {known}
    for step in plan(KKM, known):
        assert step.coefficients.keys() - so_far == {step.pattern}
        for name in CONNECTED:
            parts = (
                k * EQUATIONS[id].coefficients.get(name, 0) for id, k in step.multipliers.items()
            )
            assert sum(parts) == step.coefficients.get(name, 0)
        so_far.add(step.pattern)
    assert so_far == set(CONNECTED)


@pytest.mark.parametrize(
    ("pattern", "count", "message"),
    [
        ("K4", 1, "K4 count cannot be 1: the diamond count would be negative"),
        ("diamond", 1, "would be a fraction"),
        ("triangle", 0, "unknown four-vertex pattern 'triangle'"),
        ("claw", -1, "whole number from 0 up"),
        ("claw", 10.0, "whole number from 0 up"),
    ],
)
def test_an_impossible_known_count_is_refused(pattern, count, message):
    with pytest.raises(InvalidInput, match=message):
        census_from(nx.petersen_graph(), pattern, count)


def test_too_few_equations_are_refused():
    with pytest.raises(InvalidInput, match="do not determine the counts of claw, paw"):
        plan(KKM[:3] + KKM[4:], "K4")


@pytest.mark.parametrize("method", ["dense", "equation-system"])
def test_a_matrix_too_large_is_refused(method):
    with pytest.raises(InvalidInput, match="50,000 × 50,000"):
        census(Graph.from_edges(50_000, [(0, 1)]), method)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("n", [20, 600])
def test_the_budget_is_kept(method, n):
    with pytest.raises(GaveUp):
        census(random_graph(n, 0.05), method, budget=0)


def test_progress_arrives_on_the_calling_thread():
    threads = set()
    census(random_graph(900, 0.1), progress=lambda _: threads.add(threading.current_thread()))
    assert threads == {threading.current_thread()}


def test_a_classroom_graph_needs_no_compiler():
    script = f"""
import sys, networkx as nx, algorithms
G = nx.gnp_random_graph(300, 0.1, seed=1)
assert len({{str(algorithms.census(G, method)) for method in {METHODS}}}) == 1
assert not algorithms.find(nx.line_graph(nx.petersen_graph()), "claw")
assert not algorithms.find(nx.random_labeled_tree(400, seed=1), "C4")
assert "numba" not in sys.modules
"""
    assert subprocess.run([sys.executable, "-c", script], cwd=ROOT, check=False).returncode == 0


def test_the_checker_accepts_exactly_the_true_counts():
    for graph in *atlas()[::9], random_graph(13, 0.5):
        assert pattern_counts(graph, brute_census(graph))
    graph = as_graph(nx.bull_graph())
    counts = brute_census(graph)
    for name, count in counts.items():
        verdict = pattern_counts(graph, counts | {name: count + 1})
        assert (verdict.ok, verdict.reason) == (
            False,
            f"The {name} count is {count}, not {count + 1}.",
        )
    assert "not a pattern" in pattern_counts(graph, {"bull": 1}).reason
