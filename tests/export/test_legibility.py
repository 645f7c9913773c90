"""Nothing in an exported drawing covers what a reader needs."""

import io
from itertools import combinations

import numpy as np
import pytest
from PIL import Image, ImageColor

from explorer.export import exported
from explorer.export.latex import typeset
from explorer.export.runs import Font
from explorer.export.small_drawings import sketch_figures
from explorer.export.words import parsed
from explorer.looks import LOOKS
from tests.export.traces import LONG, crowded, showcase, sketched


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
