"""What the sampling lessons say about their graphs, checked against brute force."""

import re
import subprocess
import sys
from fractions import Fraction
from functools import cache
from itertools import combinations
from math import comb

import networkx as nx
import pytest

from algorithms import as_graph
from algorithms.patterns import FIVE_VERTEX
from algorithms.sampling import sample_residues
from algorithms.sampling.congruences import DENSE, congruence_for
from algorithms.sampling.four_cycles import CASES
from explorer.lessons.registry import lesson_named
from explorer.lessons.sampling.wording import failure_bound
from sample_graphs import DrawnGraph
from tests.support import ROOT, brute_census, brute_copies


def examples_of(lesson_id):
    ids = [example.id for example in lesson_named(lesson_id).examples]
    return pytest.mark.parametrize("example", ids)


def play(lesson_id, example_id, **settings):
    lesson = lesson_named(lesson_id)
    example = next(example for example in lesson.examples if example.id == example_id)
    return example.drawn.graph, lesson.play(example.drawn, {**example.settings, **settings})


def in_role(trace, frame, label, kind="vertices"):
    return next((listed for i, listed in frame[kind] if trace["roles"][i]["label"] == label), [])


def named(text):
    return [int(v) for v in re.findall(r"@\{(\d+)\}", text)]


def panels(trace, frame):
    return [trace["panels"][i] for i in frame["panels"] + frame["beside"]]


def check_residues(graph, trace):
    """Every residue in a caption is that of the vertices which the frame draws as kept."""
    pattern, checked = trace["settings"]["pattern"], 0
    q = congruence_for(pattern, trace["settings"]["congruences"] == "sparse").modulus
    for frame in trace["frames"]:
        if stated := re.search(r"has residue (\d)", frame["caption"]):
            kept = in_role(trace, frame, "heads: in the sample") + in_role(
                trace, frame, "still in play"
            )
            inside = sum(set(copy) <= set(kept) for copy in brute_copies(graph)[pattern])
            assert int(stated[1]) == inside % q
            checked += 1
        if (question := frame["question"]) and "What is its residue" in question["prompt"]:
            value = int(re.search(r"Q = (-?\d+)", question["prompt"])[1])
            assert question["options"][question["answer"]] == str(value % q)
    assert checked


@examples_of("random-sampling")
def test_residues_in_the_examples(example):
    check_residues(*play("random-sampling", example))


@pytest.mark.parametrize("congruences", ["dense", "sparse"])
@pytest.mark.parametrize("pattern", DENSE)
def test_residues_with_every_congruence(pattern, congruences):
    check_residues(
        *play("random-sampling", "six-diamonds", pattern=pattern, congruences=congruences)
    )


@pytest.mark.parametrize(
    ("example", "count"), [("six-diamonds", 6), ("four-claws", 4), ("three-squares", 3)]
)
def test_the_unsampled_test_fails_and_sampling_succeeds(example, count):
    graph, trace = play("random-sampling", example)
    assert brute_census(graph)[trace["settings"]["pattern"]] == count
    before_trials = [frame["caption"] for frame in trace["frames"] if frame["phase"] == 0]
    assert f"**The test fails**: an exact count shows {count} " in before_trials[-1]
    assert "Self-reduction" in {trace["phases"][frame["phase"]] for frame in trace["frames"]}
    assert trace["frames"][-1]["verdict"]["ok"]


def test_the_terms_of_the_diamond_quantity_add_up():
    _, trace = play("random-sampling", "six-diamonds")
    shown = [panels(trace, frame) for frame in trace["frames"]]
    with_terms = [both for both in shown if len(both) == 2 and both[1]["kind"] == "Table"]
    assert len(with_terms) == 3
    for formula, table in with_terms:
        assert formula["lines"][0].endswith(f"= {sum(row['cells'][2] for row in table['rows'])}")


def test_one_diamond_and_one_k4_show_how_often_each_is_counted():
    graph, trace = play("random-sampling", "six-diamonds")
    for frame, pattern, times in zip(trace["frames"][1:3], ["diamond", "K4"], [1, 6], strict=True):
        assert tuple(sorted(named(frame["caption"]))) in brute_copies(graph)[pattern]
        assert len(in_role(trace, frame, "edge that adds to $Q$", "pairs")) == times


def test_a_no_accounts_for_every_trial_and_states_its_bound():
    _, trace = play("random-sampling", "no-diamond")
    captions = " ".join(frame["caption"] for frame in trace["frames"])
    folded = sum(map(int, re.findall(r"(\d+) more trials? gave", captions)))
    assert folded + len(set(re.findall(r"Trial (\d+)", captions))) == 72
    assert "just under 0.96%" in trace["frames"][-1]["caption"]
    assert "exhaustive search" in trace["frames"][-1]["verdict"]["reason"]


def test_a_bound_on_failures_is_never_rounded_down():
    for trials in [*range(1, 400), 2_000, 10_000]:
        text = failure_bound(trials).replace("%", "e-2").replace(r" \cdot 10^{", "e").strip("$}")
        assert 1 <= Fraction(text) / Fraction(15, 16) ** trials < 1.01


def test_a_rate_below_the_guarantee_is_put_down_to_luck():
    _, trace = play("sampling-experiment", "tight")
    said = set()
    for caption in (frame["caption"].replace(",", "") for frame in trace["frames"]):
        if tally := re.match(r"After (\d+) trials (\d+)", caption):
            below = 16 * int(tally[2]) < int(tally[1])
            assert ("bad luck" in caption) == below
            said.add(below)
    assert said == {False, True}


def test_a_wrong_no_is_owned_up_to():
    _, trace = play("random-sampling", "unlucky")
    no, correction = trace["frames"][-2:]
    assert "probably no diamond" in no["caption"]
    assert no["verdict"] is None
    assert "the no is wrong" in correction["caption"]


@pytest.mark.parametrize("example", ["tight", "six-diamonds"])
def test_the_experiment_plots_the_real_trials(example):
    graph, trace = play("sampling-experiment", example, trials=200)
    pattern, seed = trace["settings"]["pattern"], trace["settings"]["seed"]
    residues = sample_residues(graph, pattern, 200, seed, sparse=False)
    rates, histogram = trace["below"]
    guarantee, observed, _ = rates["series"]
    assert guarantee["y"] == [1 / 16] * 2
    assert observed["y"] == [sum(map(bool, residues[:t])) / t for t in observed["x"]]
    assert histogram["series"][0]["y"] == [residues.count(r) for r in histogram["series"][0]["x"]]
    assert any("is tight" in frame["caption"] for frame in trace["frames"]) == (example == "tight")


@pytest.mark.parametrize("threshold", [0, 2, 3, 5, 6])
def test_the_two_parts_of_each_edge_count(threshold):
    graph, trace = play("edge-triangles", "busy-core", threshold=threshold)
    N, high = graph.sets, {v for v in range(graph.n) if graph.degrees[v] > threshold}
    rows = trace["below"][1]["rows"]
    assert len(rows) == graph.m
    for row in rows:
        u, v = row["vertices"]
        all_high = len(N[u] & N[v] & high) if {u, v} <= high else 0
        assert row["cells"][1:] == [len(N[u] & N[v]) - all_high, all_high, len(N[u] & N[v])]
    for frame in trace["frames"]:
        if stated := re.search(r"so it lies in \*\*(\d+)", frame["caption"]):
            u, v = named(frame["caption"])[:2]
            assert int(stated[1]) == len(N[u] & N[v])


def evaluated(tex):
    tex = re.sub(r"\\binom\{(\d+)\}\{2\}", lambda match: str(comb(int(match[1]), 2)), tex)
    if product := re.fullmatch(r"(\d+) \\cdot \(?(\d+)(?: \+ \\tfrac\{(\d+)\}\{2\}\))?", tex):
        return int(product[1]) * (int(product[2]) + Fraction(int(product[3] or 0), 2))
    return Fraction(int(tex.split()[-1]), 2 if "tfrac12" in tex else 1)


def number(text):
    return int(text.rstrip("½") or 0) + Fraction(text.endswith("½"), 2)


@pytest.mark.parametrize("threshold", [2, 3, 4, 5, 6])
def test_the_terms_of_each_case_add_up(threshold):
    _, trace = play("four-cycles", "five-cases", threshold=threshold)
    totals = dict(
        s["caption"].split(": ") for s in panels(trace, trace["frames"][-1])[0]["sketches"]
    )
    tables = {panel["title"]: panel for panel in trace["panels"] if panel["kind"] == "Table"}
    for case in CASES:
        rows = tables.get(f"The terms of case {case}", {"rows": []})["rows"]
        assert sum(number(row["cells"][1]) for row in rows) == int(totals[case])
    captions = " ".join(frame["caption"] for frame in trace["frames"])
    for case in re.findall(r"Case (\w+): [^*]*\*\*[^*]*\*\*there is no such", captions):
        assert totals[case] == "0"
    terms = re.findall(r"They add \$(.*?)\$ = \*\*(.*?)\*\*", captions)
    assert terms
    assert all(evaluated(tex) == number(value) for tex, value in terms)
    assert threshold != 4 or "0" not in totals.values()


@pytest.mark.parametrize("threshold", [2, 3, 4, 5, 6])
def test_each_closing_sketch_fits_as_many_cycles_as_it_claims(threshold):
    graph, trace = play("four-cycles", "five-cases", threshold=threshold)
    kind = ["H" if d > threshold else "L" if d * d <= threshold else "M" for d in graph.degrees]
    cycles = list(nx.simple_cycles(nx.Graph(graph.edges().tolist()), 4))
    words = ["".join(kind[v] for v in cycle) for cycle in cycles if len(cycle) == 4]
    for sketch in panels(trace, trace["frames"][-1])[0]["sketches"]:
        shape = "".join({"": ".", "R": "[LM]"}.get(label, label) for label in sketch["labels"])
        fitting = sum(bool(re.search(shape, f"{w * 2}\n{w[::-1] * 2}")) for w in words)
        assert fitting == int(sketch["caption"].split(": ")[1])


@cache
def five_vertex(pattern):
    wheel = lesson_named("random-sampling").examples[0].drawn
    return wheel.graph, lesson_named("five-vertex").play(wheel, {"pattern": pattern, "seed": 22})


def test_a_complemented_pattern_is_sought_in_a_drawing_of_the_complement():
    graph, trace = play("five-vertex", "gem")
    drawn = [trace["scenes"][frame["scene"]]["edges"] for frame in trace["frames"]]
    assert sorted(drawn[0]) == sorted(drawn[-1]) == graph.edges().tolist()
    assert all(sorted(edges) == graph.complement().edges().tolist() for edges in drawn[1:-1])


@pytest.mark.parametrize("pattern", ["chair", "4-pan", "co-chair", "co-4-pan"])
def test_the_named_choices_match_the_matrix_products(pattern):
    _, trace = five_vertex(pattern)
    steps = [frame for frame in trace["frames"] if "For $w$," in frame["caption"]]
    assert steps
    for frame in steps:
        (table,), letters = panels(trace, frame), [badge for _, badge in frame["badges"]]
        assert table["rows"][table["active"]]["cells"][1:3] == [*map(letters.count, "wz")]


@pytest.mark.parametrize("pattern", ["chair", "4-pan", "co-chair", "co-4-pan"])
def test_a_path_is_spoiled_exactly_if_it_gives_no_copy(pattern):
    graph, trace = five_vertex(pattern)
    for frame in (frame for frame in trace["frames"] if "For $w$," in frame["caption"]):
        ws, xs, ys, zs = ([v for v, badge in frame["badges"] if badge == c] for c in "wxyz")
        three = in_role(trace, frame, "the anchor") + xs + ys
        H = FIVE_VERTEX[pattern]
        spoiled = [[w, z] for w in ws for z in zs if not H.arrange(graph, [*three, w, z])]
        assert in_role(trace, frame, "$wz$", "pairs") == spoiled
        assert ("spoils" in frame["caption"]) == bool(spoiled)


@pytest.mark.parametrize("pattern", FIVE_VERTEX)
def test_five_vertex_answers(pattern):
    graph, trace = five_vertex(pattern)
    H, last = FIVE_VERTEX[pattern], trace["frames"][-1]
    present = any(H.arrange(graph, five) for five in combinations(range(graph.n), 5))
    assert last["verdict"]["ok"]
    assert ("probably no" not in last["caption"]) == present


def test_the_trials_on_a_large_graph_share_one_picture():
    graph = as_graph(nx.barabasi_albert_graph(700, 2, seed=1))
    trace = lesson_named("random-sampling").play(DrawnGraph(graph))
    assert not trace["whole"]
    assert len({frame["scene"] for frame in trace["frames"] if frame["phase"] < 2}) == 1


def test_classroom_graphs_need_no_compiler():
    script = """
import sys, networkx as nx, numpy as np, algorithms
from explorer.lessons.sampling import LESSONS
from sample_graphs import DrawnGraph
graph = algorithms.as_graph(nx.gnp_random_graph(120, 0.3, seed=1))
for lesson in LESSONS:
    lesson.play(DrawnGraph(graph, np.random.default_rng(0).random((120, 2))))
algorithms.find(graph, "2K2", "sampling-sparse")
assert "numba" not in sys.modules
"""
    subprocess.run([sys.executable, "-c", script], cwd=ROOT, check=True)
