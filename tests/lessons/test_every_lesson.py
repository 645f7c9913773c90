"""What every registered lesson must satisfy, on its own examples and on awkward graphs."""

import json
import re
from functools import cache

import networkx as nx
import numpy as np
import pytest

from algorithms import GaveUp, Graph, as_graph
from explorer import limits
from explorer.formats import read_graph
from explorer.layout import layout
from explorer.layout.clearance import offsets_from_edges
from explorer.lessons.parameters import Choice, Integer
from explorer.lessons.registry import GROUPS, LESSONS
from explorer.lessons.scenes import is_drawable
from sample_graphs import DrawnGraph
from tests.support import data_file

every_lesson = pytest.mark.parametrize("lesson", LESSONS.values(), ids=LESSONS)
every_example = pytest.mark.parametrize(
    ("lesson", "example"),
    [
        pytest.param(lesson, example, id=f"{lesson.id}:{example.id}")
        for lesson in LESSONS.values()
        for example in lesson.examples
    ],
)

AWKWARD = {
    "no-vertices": lambda: nx.empty_graph(0),
    "one-vertex": lambda: nx.empty_graph(1),
    "no-edges": lambda: nx.empty_graph(7),
    "complete": lambda: nx.complete_graph(8),
    "disconnected": lambda: nx.disjoint_union(nx.cycle_graph(5), nx.house_x_graph()),
    "star": lambda: nx.star_graph(10_000),
    "dense": lambda: nx.gnp_random_graph(200, 0.5, seed=1),
    "enron": lambda: read_graph(data_file("networks/email-Enron.txt.gz").read_bytes()).drawn.graph,
}

# Digits that say nothing about a graph: indices, exponents, pattern names and equation numbers.
NOTATION = re.compile(r"[_^](\{\d+\}|\d)|[KPC]\d|\dK|\b4-[a-z]|\(\d+\)")


@cache
def awkward(name):
    graph = as_graph(AWKWARD[name]())
    return DrawnGraph(graph, layout(graph) if is_drawable(graph) else None)


def check_trace(trace):
    assert json.loads(json.dumps(trace, allow_nan=False)) == trace
    assert 0 < len(trace["frames"]) <= limits.FRAMES
    for frame in trace["frames"]:
        assert frame["caption"].count("$") % 2 == 0, frame["caption"]
        assert not re.search(r"np\.\w+\(|\bNone\b(?! of)|frozenset", frame["caption"])
        assert frame["verdict"] is None or frame["verdict"]["ok"], frame["verdict"]
    for panel in trace["panels"]:
        if panel["kind"] == "Matrix":
            assert max(len(panel["rows"]), len(panel["columns"])) <= limits.MATRIX_SIDE
        if panel["kind"] == "Table":
            assert len(panel["rows"]) <= limits.TABLE_ROWS


@every_example
def test_example_plays_to_an_answer(lesson, example):
    trace = lesson.play(example.drawn, example.settings, budget=None)
    check_trace(trace)
    assert not trace["gave_up"]
    assert len(trace["frames"]) <= 40
    assert trace == lesson.play(example.drawn, example.settings, budget=None)
    pictures = [{**frame, "caption": "", "question": None} for frame in trace["frames"]]
    assert [i for i in range(1, len(pictures)) if pictures[i] == pictures[i - 1]] == []


@every_example
def test_example_is_drawn_clearly(lesson, example):
    points = example.drawn.positions @ [1, 1j]
    if len(points) < 2:
        return
    gaps = abs(points[:, None] - points)[np.triu_indices(len(points), 1)]
    extent = max(np.ptp(points.real), np.ptp(points.imag) * 1.3)
    # The stage is about 520 px wide, and the player's vertices take at most 17 px of radius.
    radius = min(0.36 * gaps.min(), 17 / 520 * extent)
    assert gaps.min() > extent / 30
    if example.drawn.graph.m:
        assert abs(offsets_from_edges(points, example.drawn.graph.edges())).min() > radius * 0.9


@every_lesson
def test_examples_cover_the_lesson(lesson):
    assert len({example.id for example in lesson.examples}) == len(lesson.examples) >= 3
    traces = [lesson.play(e.drawn, e.settings, budget=None) for e in lesson.examples]
    reached = {trace["phases"][frame["phase"]] for trace in traces for frame in trace["frames"]}
    assert reached == {phase for trace in traces for phase in trace["phases"]}
    assert any(frame["verdict"] for trace in traces for frame in trace["frames"])


@every_lesson
def test_each_caption_of_the_first_example_names_a_vertex_or_a_number(lesson):
    example = lesson.examples[0]
    frames = lesson.play(example.drawn, example.settings, budget=None)["frames"]
    captions = [frame["caption"] for frame in frames]
    assert [c for c in captions if not re.search(r"@\{|\d", NOTATION.sub("", c))] == []


@pytest.mark.parametrize("lesson", GROUPS["Core"], ids=lambda lesson: lesson.id)
def test_core_lesson_asks_questions_and_ends_verified(lesson):
    frames = lesson.play(lesson.examples[0].drawn, lesson.examples[0].settings)["frames"]
    assert len(frames) >= 10
    assert any(frame["question"] for frame in frames)
    assert frames[-1]["verdict"]["ok"]


@every_lesson
def test_each_control_at_its_extremes(lesson):
    example = lesson.examples[0]
    for parameter in lesson.parameters:
        values = ()
        if isinstance(parameter, Choice):
            values = parameter.options
        if isinstance(parameter, Integer):
            values = parameter.bounds(example.drawn.graph)
        for value in values:
            settings = {**example.settings, parameter.name: value}
            if parameter.only_when:
                settings[parameter.only_when[0]] = parameter.only_when[1][0]
            check_trace(lesson.play(example.drawn, settings, budget=2))


@every_lesson
@pytest.mark.parametrize("name", AWKWARD)
def test_awkward_graph_gives_a_lesson_or_says_what_to_try(lesson, name):
    drawn = awkward(name)
    small = drawn.graph.n <= 10
    try:
        trace = lesson.play(drawn, budget=None if small else 1)
    except limits.Refusal as refusal:
        assert re.search(r"\b([Tt]ry|[Cc]hoose|[Uu]se|[Pp]ick|[Ll]oad|[Dd]raw)\b", str(refusal))
    except GaveUp as error:
        assert not small
        assert lesson.instead in str(error)
    else:
        check_trace(trace)
        assert len(json.dumps({**trace, "below": []})) < 3_000_000


@every_lesson
def test_names_never_enter_the_markup(lesson):
    example = lesson.examples[0]
    graph = example.drawn.graph
    labels = [f"[[zq]] @{{999}} $<b>{v}" for v in range(graph.n)]
    renamed = DrawnGraph(Graph(graph.indptr, graph.indices, labels), example.drawn.positions)
    trace = lesson.play(renamed, example.settings, budget=None)
    markup = [frame | {"verdict": None} for frame in trace["frames"]]
    assert "zq" not in json.dumps([markup, trace["panels"], trace["roles"], trace["below"]])
