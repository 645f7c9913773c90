"""The gallery's drawings are clear, and its graphs play in the lessons that they name."""

from xml.etree import ElementTree

import numpy as np
import pytest

from explorer.layout.clearance import offsets_from_edges
from explorer.lessons.registry import GROUPS, LESSONS
from explorer.thumbnails import thumbnail_svg
from sample_graphs.gallery import GALLERY, KINDS

every_exhibit = pytest.mark.parametrize("exhibit", GALLERY.values(), ids=GALLERY)


def test_ids_are_distinct_and_each_core_lesson_has_several_graphs():
    assert len(GALLERY) == sum(map(len, KINDS.values())) >= 40
    for lesson in GROUPS["Core"]:
        assert sum(lesson.id in exhibit.lessons for exhibit in GALLERY.values()) >= 3
    assert all(exhibit.credit for exhibit in KINDS["Real networks"])


@every_exhibit
def test_vertices_are_apart_and_no_edge_runs_through_one(exhibit):
    graph, positions = exhibit.drawn.graph, exhibit.drawn.positions
    assert positions.shape == (graph.n, 2)
    points = positions @ [1, 1j] / (np.ptp(positions, axis=0).max() or 1)
    apart, clear = (0.1, 0.035) if graph.n <= 20 else (0.05, 0.01)
    assert (abs(points[:, None] - points) + np.eye(graph.n)).min() >= apart
    assert abs(offsets_from_edges(points, graph.edges())).min(initial=1) >= clear


@every_exhibit
def test_it_plays_to_an_answer_in_each_lesson_that_it_suits(exhibit):
    assert exhibit.lessons
    for lesson_id, settings in exhibit.lessons.items():
        lesson = LESSONS[lesson_id]
        assert settings.items() <= lesson.settings_for(exhibit.drawn.graph, settings).items()
        trace = lesson.play(exhibit.drawn, settings, budget=None)
        assert trace["frames"] and not trace["gave_up"]
        assert all(frame["verdict"]["ok"] for frame in trace["frames"] if frame["verdict"])


@every_exhibit
def test_the_thumbnail_holds_the_whole_graph(exhibit):
    picture = ElementTree.fromstring(thumbnail_svg(exhibit.drawn))
    edges, dots = (path.get("d").split("M")[1:] for path in picture)
    assert (len(dots), len(edges)) == (exhibit.drawn.graph.n, exhibit.drawn.graph.m)
    places = np.array([dot.removesuffix("h0").split() for dot in dots], float)
    size = np.array(picture.get("viewBox").split()[2:], float)
    assert ((places > 6) & (places < size - 6)).all()
