"""Nothing in an exported drawing covers what a reader needs."""

import io
import math
from itertools import combinations, pairwise

import numpy as np
import pytest
from PIL import Image, ImageColor

from explorer.export import exported
from explorer.export.chart import Axis, chart_figure
from explorer.export.drawing import drawing
from explorer.export.geometry import Box, distance_to_segment
from explorer.export.latex import typeset
from explorer.export.marks import marks_of
from explorer.export.picture import Picture
from explorer.export.runs import Font
from explorer.export.small_drawings import sketch_figures, tree_figure
from explorer.export.styles import hex_color, styles_for
from explorer.export.words import parsed
from explorer.lessons.marks import Role
from explorer.looks import LOOKS
from tests.export.traces import (
    LONG,
    at_places,
    bags,
    crowded,
    hub,
    played,
    showcase,
    sketched,
    slalom,
)


def longest_red_line(png):
    """As a share of the image's width."""
    pixels = np.array(Image.open(io.BytesIO(png)).convert("RGB"), int)
    red = abs(pixels - ImageColor.getrgb(LOOKS["red"].light)).max(axis=2) < 30
    return red.mean(axis=1).max()


@pytest.mark.parametrize("step", [0, 1])
def test_a_marked_edge_passes_over_the_vertices_in_its_way(step):
    assert longest_red_line(exported(crowded(), "png", step=step)) > 0.88


def figures(shelf, room):
    trace = sketched(shelf)
    return sketch_figures(trace["panels"][0]["sketches"], trace, room, Font())


def extent(label):
    (x, y), (dx, dy) = label.near.center, label.at
    width = Font().width(label.words, True) * 11
    left = x + dx - width * {"start": 0, "middle": 0.5, "end": 1}[label.anchor]
    return left, y + dy - 5.5, left + width, y + dy + 5.5


@pytest.mark.parametrize("room", [(120, 90), (260, 130)])
def test_long_names_in_a_sketch_are_apart_and_inside_it(room):
    for figure in figures("panels", room):
        boxes = [extent(label) for label in figure.parts["labels"]]
        assert len(boxes) == len(figure.parts["vertices"])
        for a, b in combinations(boxes, 2):
            assert a[2] <= b[0] or b[2] <= a[0] or a[3] <= b[1] or b[3] <= a[1]
        for left, top, right, bottom in boxes:
            assert 0 <= left < right <= figure.width and 0 <= top < bottom <= figure.height
        assert figure.parts["labels"][0].words[0].text == LONG[0]


def test_sketches_of_one_panel_are_equally_high():
    assert len({figure.height for figure in figures("beside", (80, 80))}) == 1


def test_a_relation_stays_on_one_line_where_it_fits():
    words = parsed("We now take the set $S$ = {@{0}, @{1}} away.", showcase())
    for ems in np.arange(6, 20, 0.25):
        lines = ["".join(run.text for run in line) for line in Font().lines(words, ems)]
        assert any("S = {a, b}" in line for line in lines)
    assert all(Font()._width(line) <= 3 for line in Font().lines(words, 3))
    assert r"$S$~=~\{" in typeset(words)


def pictured(trace, step=0):
    return Picture(trace, step, {}, (700, 480), Font())


def box_of(figure, label):
    style = figure.style_of(label)
    width = Font().width(label.words, True) * style["size"] + 2 * style["padding"][0]
    (x, y), (dx, dy) = label.near.center, label.at
    shift = {"start": 0.5, "middle": 0, "end": -0.5}[label.anchor] * width
    return Box(x + dx + shift, y + dy, width, 0.8 * style["size"] + 2 * style["padding"][1])


def contrast(a, b):
    def luminance(color):
        shares = np.array(color[:3]) / 255
        linear = np.where(shares < 0.04045, shares / 12.92, ((shares + 0.055) / 1.055) ** 2.4)
        return linear @ (0.2126, 0.7152, 0.0722) + 0.05

    low, high = sorted(map(luminance, (a, b)))
    return high / low


@pytest.mark.parametrize("lesson", [None, "neighborhood-cliques", "four-cycles", "h-graph"])
def test_badges_keep_off_the_edges(lesson):
    picture = pictured(played(lesson) if lesson else hub())
    figure = drawing(picture)
    for label in figure.parts["labels"]:
        box = box_of(figure, label)
        assert not any(box.is_crossed(picture.at[u], picture.at[v]) for u, v in picture.edges)


@pytest.mark.parametrize("lesson", ["cograph", "pmc-catalog"])
def test_a_group_label_is_clear_of_its_patch_and_the_border(lesson):
    trace = played(lesson)
    for step in range(len(trace["frames"])):
        picture = pictured(trace, step)
        figure = drawing(picture)
        patches = [patch for patch in marks_of(picture).patches if patch.group["label"]]
        labels = [label for label in figure.parts["labels"] if label.styles[0].endswith("label")]
        for patch, label in zip(patches, labels, strict=True):
            box = box_of(figure, label)
            assert not any(box.touches(*part) for part in patch.parts)
            assert min(box.x - box.width / 2, box.y - box.height / 2) >= 4


def test_a_dimmed_name_and_its_badge_are_readable_but_behind():
    figure = drawing(pictured(at_places([(0, 0), (1, 0)], badges={0: "7"}, dim=True)))
    name, badge = (figure.style_of(figure.parts[part][0]) for part in ("vertices", "labels"))
    for color in name["ink"], badge["fill"]:
        assert 4.5 < contrast(ImageColor.getrgb(hex_color(color)), (255, 255, 255)) < 7


def test_a_non_edge_clears_every_vertex():
    picture = pictured(slalom())
    (course,) = marks_of(picture).courses.values()
    for v in (2, 3, 4):
        gap = min(distance_to_segment(picture.at[v], *ends) for ends in pairwise(course.points))
        assert gap > picture.radius + 2
    assert drawing(picture).parts["marked pairs"][0].bend == course.bend != 0


def test_a_sketch_bends_its_non_edges_and_fades_the_edges_of_what_is_gone():
    trace = slalom()
    (figure,) = sketch_figures(trace["panels"][0]["sketches"], trace, (300, 200), Font())
    faded, plain, missing = figure.parts["edges"]
    assert figure.style_of(faded)["opacity"] < figure.style_of(plain).get("opacity", 1)
    assert missing.bend


def test_each_look_has_its_own_dashes_and_a_non_edge_shows_one():
    styles = styles_for(17, 1)
    assert len({styles[f"{look} non-edge"]["dash"] for look in LOOKS}) == len(LOOKS)
    pairs = {Role("apart", "purple"): [(0, 1)], Role("at fault", "red"): [(1, 0)]}
    (link,) = drawing(pictured(at_places([(0, 0), (1, 0)], pairs=pairs))).parts["marked pairs"]
    assert link.styles == ("red non-edge",)


def test_a_tree_of_long_names_fits_its_room_with_every_name_and_the_shape_of_its_look():
    trace = bags()
    figure = tree_figure(trace["panels"][0], trace, Font(), (450, 350))
    assert min(450 / figure.width, 350 / figure.height) > 0.85
    shapes = figure.parts["nodes"]
    text = " ".join(shape.words[0].text for shape in shapes if hasattr(shape, "words"))
    assert text.count(LONG[4]) == 9
    assert len(shapes[0].points) == LOOKS["orange"].corners


def test_an_axis_has_one_notation():
    def labels(values, log):
        axis = Axis(values, log, 0, 300)
        return [axis.label(tick)[0].text for tick in axis.ticks]

    assert labels([6, 2e5], True) == [f"10^{{{power}}}" for power in range(1, 6)]
    assert labels([6, 2000], True) == ["10", "100", "1,000"]
    assert labels([0, 20000], False) == ["0", "5K", "10K", "15K", "20K"]


def test_the_least_point_of_a_logarithmic_chart_is_off_the_axes():
    series = {"label": "", "x": [6, 80], "y": [6, 900], "look": "blue", "style": "points"}
    panel = {"series": [series], "marks": [], "x_label": "n", "y_label": "copies"}
    figure = chart_figure(panel | {"log_x": True, "log_y": True}, (400, 300), Font())
    (axis,) = (shape for shape in figure.parts["axes"] if shape.styles == ("axis",))
    assert math.dist(axis.points[1], figure.parts["series"][0].center) > 12


def test_a_small_tree_grows_with_its_room():
    trace = showcase()
    (panel,) = (panel for panel in trace["panels"] if panel["kind"] == "Tree")
    usual, large = (tree_figure(panel, trace, Font(), room) for room in (None, (400, 300)))
    assert large.styles["tree words"]["size"] > 1.4 * usual.styles["tree words"]["size"]
