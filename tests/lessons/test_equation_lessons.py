"""What the lesson on the equation system shows and says is true of the graph."""

import re

import networkx as nx
import pytest

from algorithms import PATTERNS, as_graph, census, verify
from algorithms.equations.kkm import SYSTEM
from algorithms.patterns import FOUR_VERTEX
from explorer import limits
from explorer.lessons.equations.equation_system import LESSON
from explorer.lessons.equations.shapes import SHAPES
from sample_graphs import DrawnGraph
from tests.support import atlas, brute_census

TYPICAL = LESSON.examples[0].drawn


def panels(trace, kind, title=""):
    return [p for p in trace["panels"] if p["kind"] == kind and p["title"].startswith(title)]


def holds(lines, counts):
    """Evaluate typeset equations with the true counts put in."""
    text = " ; ".join(lines).replace(r" ; \qquad {}", "").replace("{,}", "")
    text = re.sub(r"\\#\\text\{(.*?)\}", lambda match: str(counts[match[1]]), text)
    sides = [part.replace(r"\,", "*").replace(r"\cdot", "*").split("=") for part in text.split(";")]
    return all(eval(left) == eval(right) for left, right in sides)


def check(trace, counts):
    equations = [p for p in panels(trace, "Equations") if "quation" in p["title"]]
    assert len(equations) == 20
    assert all(holds(panel["lines"], counts) for panel in equations)
    ledger = trace["panels"][trace["frames"][-1]["beside"][0]]
    stated = {sketch["caption"] for sketch in ledger["sketches"]}
    assert stated == {f"{name}: **{counts[name]:,}**" for name in FOUR_VERTEX}


@pytest.mark.parametrize("equation", SYSTEM, ids=lambda equation: equation.id)
def test_each_pattern_is_drawn_as_often_as_it_is_counted(equation):
    shape = SHAPES[equation.side]
    drawn = {name: len(shape.distinct_in(H.graph)) for name, H in FOUR_VERTEX.items()}
    assert {name: times for name, times in drawn.items() if times} == equation.coefficients


@pytest.mark.parametrize("known", FOUR_VERTEX)
def test_every_equation_on_screen_holds(known):
    counts = brute_census(TYPICAL.graph)
    assert all(counts.values())
    check(LESSON.play(TYPICAL, {"known": known}), counts)


def test_a_tie_for_the_largest_count_names_every_pattern():
    caption = LESSON.play(DrawnGraph(as_graph(nx.petersen_graph())))["frames"][-1]["caption"]
    assert "60, belongs to the **P4**, the **co-paw** and the **co-diamond**; 5 of" in caption


def test_small_graphs():
    for graph in atlas()[:19] + atlas()[19::97]:
        check(LESSON.play(DrawnGraph(graph)), brute_census(graph))


def test_a_graph_past_the_matrix_limit(monkeypatch):
    monkeypatch.setattr(limits, "MATRIX_VERTICES", 10)
    graph = as_graph(nx.karate_club_graph())
    trace = LESSON.play(DrawnGraph(graph))
    assert not panels(trace, "Matrix")
    check(trace, census(graph))


def test_the_terms_in_a_table_add_up_to_the_sum_beside_it():
    trace = LESSON.play(TYPICAL)
    checked = 0
    for frame in trace["frames"]:
        if total := re.search(r"All terms add up to \*\*(\d+)", frame["caption"]):
            rows = trace["panels"][frame["beside"][0]]["rows"]
            assert sum(row["cells"][1] for row in rows) == int(total[1])
            checked += 1
    assert checked == 8


def test_every_copy_that_a_caption_names_is_one():
    trace = LESSON.play(TYPICAL)
    named = [
        match
        for frame in trace["frames"]
        for match in re.findall(r"the ([\w-]+)(?::|, such as)? \{(@.*?\})\}", frame["caption"])
    ]
    assert len(named) == 9 + 11
    for pattern, vertices in named:
        assert pattern in PATTERNS
        copy = TYPICAL.graph.named(map(int, re.findall(r"\d+", vertices)))
        assert verify.induced_copy(TYPICAL.graph, pattern, copy)


def test_the_questions_have_the_right_answers():
    counts, asked = brute_census(TYPICAL.graph), 0
    for question in filter(None, (frame["question"] for frame in LESSON.play(TYPICAL)["frames"])):
        if question["kind"] == "PickVertices":
            u, v = question["about"]
            assert set(question["answer"]) == TYPICAL.graph.sets[u] & TYPICAL.graph.sets[v]
        elif unknown := re.search(r"What is .*\{(.*)\}", question["prompt"]):
            assert question["options"][question["answer"]] == str(counts[unknown[1]])
            asked += 1
    assert asked == 5
