"""A tree panel as a figure. A node has the shape of its look, drawn out to hold its words."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

from explorer.export.geometry import Box, Point, clamp
from explorer.export.runs import Font
from explorer.export.shapes import Figure, Label, Line, Shape, Style
from explorer.export.tree_layout import LINE, Entry, tree_layout
from explorer.export.words import plain_text, shortened, verbatim
from explorer.lessons.story import Trace
from explorer.looks import LOOKS, Look

__all__ = ["tree_figure"]

_SIZE = 14
_ASIDE = (370, 220)
_LARGEST = 1.5
_CAP = 12  # Half the height of a node with one line.


def tree_figure(
    panel: Mapping[str, Any], trace: Trace, font: Font, room: Point | None = None
) -> Figure:
    """Enlarged to fill `room`, if that is given."""

    def entry(node: Mapping[str, Any]) -> Entry:
        texts = [shortened(plain_text(word, trace), 18) for word in node["label"].split(" ")]
        words = [(text, font.width(verbatim(text), True) * (_SIZE + 1)) for text in texts]
        look = LOOKS.get(node["look"])
        return Entry(node["parent"], words, 9 if look and look.corners else 7)

    layout = tree_layout([entry(node) for node in panel["nodes"]], room or _ASIDE)
    width, height = layout.size
    zoom = clamp(min(room[0] / width, room[1] / height), 1, _LARGEST) if room else 1

    def zoomed(points: list[Point]) -> list[Point]:
        return [(x * zoom, y * zoom) for x, y in points]

    shapes: list[Shape] = []
    for i, box in layout.boxes.items():
        name, lines = panel["nodes"][i]["look"], layout.lines[i]
        look, prefix = LOOKS.get(name), name or "tree"
        shapes.append(Line(zoomed(_stretched(look, box)), True, styles=(f"{prefix} node",)))
        if look and look.ring:
            shapes.append(Line(zoomed(_stretched(look, box, 2.8)), True, styles=(f"{name} ring",)))
        for k, line in enumerate(lines):
            at = box.x * zoom, (box.y + (k - (len(lines) - 1) / 2) * LINE) * zoom
            shapes.append(Label(at, verbatim(line), styles=(f"{prefix} words",)))
    branches = [Line(zoomed(points), styles=("branch",)) for points in layout.branches]
    return Figure(
        width * zoom, height * zoom, _styles(_SIZE * zoom), {"branches": branches, "nodes": shapes}
    )


def _styles(size: float) -> dict[str, Style]:
    styles = {
        "branch": Style(line="muted", width=1.4),
        "tree node": Style(line="muted", fill="white", width=1.4),
        "tree words": Style(ink="ink", size=size, bold=True),
    }
    for name, look in LOOKS.items():
        node = Style(line=f"{name}Line", fill=f"{name}Fill", width=1.4)
        styles |= {
            f"{name} node": node if look.fill else node | Style(dash=(2.5, 2.5)),
            f"{name} ring": Style(line=f"{name}Line", width=1.2),
            f"{name} words": Style(ink=f"{name}Ink", size=size, bold=True),
        }
    return styles


def _stretched(look: Look | None, box: Box, grow: float = 0) -> list[Point]:
    """The look's polygon or circle, cut along its axes and pulled apart to fill a box."""
    count, turn = (look.corners, look.turn) if look and look.corners else (24, 7.5)
    angles = [math.radians(turn + 360 * i / count) for i in range(count)]
    points = []
    for u, v in zip(_unit(map(math.cos, angles)), _unit(map(math.sin, angles)), strict=True):
        right, down = (u > 0) - (u < 0), (v > 0) - (v < 0)
        y = box.y + v * (_CAP + grow) + down * (box.height / 2 - _CAP)
        for side in [right] if right else [down, -down]:
            points.append((box.x + u * (_CAP + grow) + side * (box.width / 2 - _CAP), y))
    return points


def _unit(values: Iterator[float]) -> list[float]:
    """Scaled to reach from -1 to 1."""
    exact = [round(value, 9) for value in values]
    return [value / (max(exact) if value > 0 else -min(exact)) for value in exact]
