"""Choosing the kind and the steps, JSON, and the size of the HTML."""

import json

import pytest

from algorithms import InvalidInput
from explorer.export import exported, kind_for
from explorer.lessons.registry import LESSONS
from explorer.player import payload
from tests.export.traces import FOREIGN, played, showcase


def test_the_suffix_decides_the_kind():
    suffixes = [".html", ".SVG", ".png", ".tex", ".json"]
    assert [kind_for(x) for x in suffixes] == ["html", "svg", "png", "beamer", "json"]
    assert kind_for(".tex", one_step=True) == "tikz"
    with pytest.raises(InvalidInput, match=r"'\.doc'; choose from \.html"):
        kind_for(".doc")


@pytest.mark.parametrize(
    ("kind", "options", "message"),
    [
        ("svg", {"step": 8}, "no step 8; this lesson has steps 0 to 7"),
        ("html", {"step": -1}, "no step -1"),
        ("beamer", {"steps": (2, 8)}, "no step 8"),
        ("beamer", {"steps": (3, 2)}, "3-2 runs backwards"),
        ("png", {"steps": (0, 1)}, "PNG holds one step"),
        ("html", {"steps": (0, 1)}, "HTML holds the whole lesson"),
        ("json", {"step": 0, "steps": (0, 1)}, "not both"),
        ("pdf", {}, "unknown kind of export 'pdf'"),
    ],
)
def test_a_request_that_makes_no_sense_gets_one_message(kind, options, message):
    with pytest.raises(InvalidInput, match=message):
        exported(showcase(), kind, **options)


def test_one_step_is_by_default_the_last_and_beamer_reports_each():
    assert exported(showcase(), "svg") == exported(showcase(), "svg", step=7)
    reports = []
    source = exported(showcase(), "beamer", steps=(2, 4), progress=reports.append)
    assert (source.count(rb"\begin{frame}"), len(reports)) == (3, 3)


def test_json_has_a_version_the_chosen_frames_and_exact_names():
    trace = showcase(FOREIGN)
    data = json.loads(exported(trace, "json", steps=(1, 2), moved={0: (9, 9)}).decode())
    assert (data["format"], data["version"]) == ("subgraph-explorer-frames", 1)
    assert data["frames"] == [{"step": step, **trace["frames"][step]} for step in (1, 2)]
    assert tuple(data["names"].values()) == FOREIGN
    assert data["scenes"][0]["positions"][:2] == [[9, 9], [1, 0]]


def test_the_html_of_every_example_is_under_two_megabytes():
    traces = [played(x.id, i) for x in LESSONS.values() for i in range(len(x.examples))]
    largest = max(traces, key=lambda trace: len(json.dumps(payload(trace))))
    assert len(exported(largest, "html")) < 2_000_000
