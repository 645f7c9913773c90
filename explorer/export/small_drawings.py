"""The panels that are small drawings: sketches of graphs, and trees."""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import Any, NamedTuple

from explorer.export.detour import Course, detour
from explorer.export.geometry import Box, Point, bounds, clamp, extent, spacing
from explorer.export.runs import Font
from explorer.export.shapes import Anchor, Figure, Label, Link, Node, Style
from explorer.export.styles import styles_for
from explorer.export.tree import tree_figure
from explorer.export.words import plain_text, shortened, verbatim
from explorer.lessons.story import Trace
from explorer.looks import LOOKS

__all__ = ["sketch_figures", "tree_figure"]

_SIDES = [(0, 1), (0, -1), (1, 0), (-1, 0), *((x, y) for y in (0.75, -0.75) for x in (0.75, -0.75))]
_NAME_SIZE = 11
_NAME_LENGTHS = (16, 10, 6)


class _Name(NamedTuple):
    """`side` is -1 left of its vertex, and 1 right of it."""

    box: Box
    text: str
    side: int


class _Plan(NamedTuple):
    """Where the vertices and names of a sketch go, and the box that holds them."""

    at: list[Point]
    radius: float
    courses: list[Course]
    inside: list[str]
    beside: dict[int, _Name]
    frame: Box


def sketch_figures(
    sketches: Sequence[Mapping[str, Any]], trace: Trace, room: Point, font: Font
) -> list[Figure]:
    """Drawings for `room` each, of one height so that their captions are level."""
    plans = [_arranged(sketch, trace, room, font) for sketch in sketches]
    height = max(plan.frame.height for plan in plans)
    return [_figure(*each, height, font) for each in zip(sketches, plans, strict=True)]


def _arranged(sketch: Mapping[str, Any], trace: Trace, room: Point, font: Font) -> _Plan:
    texts = [plain_text(label, trace) for label in sketch["labels"]]
    widest = _widest([shortened(text, 12) for text in texts], font)
    long = widest > 1.7
    left, top, width, height = bounds(sketch["positions"])
    gap = spacing(sketch["positions"])
    most = 14.0 if texts and not long else 7.0
    pad_x, pad_y = (max(widest * _NAME_SIZE / 2, 10), 23) if long else (most + 3, most + 3)
    scale = min(
        max(room[0] - 2 * pad_x, 30) / width if width else math.inf,
        max(room[1] - 2 * pad_y, 24) / height if height else math.inf,
        100 / gap or (math.inf if width or height else 1),
    )
    radius = clamp(gap * scale * 0.36, 3, most)
    at = [
        ((x - left - width / 2) * scale, (y - top - height / 2) * scale)
        for x, y in sketch["positions"]
    ]
    courses = _courses(sketch, at, radius)
    lines = [[at[i], at[j]] for i, j in sketch["edges"]] + [course.points for course in courses]
    beside = _place_names(texts, at, radius, lines, font) if long else {}
    boxes = [Box(x, y, 2 * radius + 6, 2 * radius + 6) for x, y in at]
    boxes += [Box(x, y, 4, 4) for course in courses for x, y in course.points]
    boxes += [name.box for name in beside.values()]
    left, top, width, height = bounds(
        (x + half * w, y + half * h) for x, y, w, h in boxes for half in (-0.5, 0.5)
    )
    frame = Box(left + width / 2, top + height / 2, width, height)
    return _Plan(at, radius, courses, [] if long else texts, beside, frame)


def _courses(sketch: Mapping[str, Any], at: list[Point], radius: float) -> list[Course]:
    edges, looks = set(map(frozenset, sketch["edges"])), sketch["looks"]
    discs = [(p, extent(LOOKS.get(looks.get(str(i))), radius)) for i, p in enumerate(at)]
    return [
        detour(at[i], at[j], radius, () if frozenset((i, j)) in edges else discs)
        for i, j, _ in sketch["pairs"]
    ]


def _widest(texts: Sequence[str], font: Font) -> float:
    return max((font.width(verbatim(text), True) for text in texts), default=0)


def _place_names(
    texts: list[str], at: list[Point], radius: float, lines: list[list[Point]], font: Font
) -> dict[int, _Name]:
    """Put each name where it covers no name or vertex, for vertices around the origin.

    The best place is off the lines, faces outward, and widens the drawing least. A name without a
    place is cut shorter, and at last left out.
    """
    taken = [Box(x, y, 2 * radius, 2 * radius) for x, y in at]
    edge, avoided = bounds(at)[2] / 2, lines if len(lines) < 80 else []

    def places(text: str, x: float, y: float) -> Iterator[tuple[float, _Name]]:
        width, height = _widest([text], font) * _NAME_SIZE + 4, _NAME_SIZE + 3
        for dx, dy in _SIDES:
            side, down = (dx > 0) - (dx < 0), (dy > 0) - (dy < 0)
            shift = dx * (radius + 2) + side * width / 2, dy * (radius + 2) + down * height / 2
            box = Box(x + shift[0], y + shift[1], width, height)
            if not box.meets(taken):
                crossings = sum(any(box.is_crossed(*s) for s in pairwise(line)) for line in avoided)
                overhang = max(0, abs(box.x) + width / 2 - edge)
                outward = (dx * x + dy * y) / (math.hypot(x, y) or 1)
                yield crossings + overhang / 100 - outward / 4, _Name(box, text, side)

    names = {}
    for i, (text, point) in enumerate(zip(texts, at, strict=False)):
        for most in _NAME_LENGTHS if text else ():
            if free := list(places(shortened(text, most), *point)):
                _, names[i] = min(free, key=lambda place: place[0])
                taken.append(names[i].box)
                break
    return names


def _figure(sketch: Mapping[str, Any], plan: _Plan, height: float, font: Font) -> Figure:
    radius, width, widest = plan.radius, plan.frame.width, _widest(plan.inside, font)
    styles = styles_for(radius, clamp(radius / 14, 0.55, 0.8), label_size=_NAME_SIZE)
    styles["faint"] = Style(opacity=0.5)
    nodes, labels = [], []
    for i, (x, y) in enumerate(plan.at):
        at = x - plan.frame.x + width / 2, y - plan.frame.y + height / 2
        look = sketch["looks"].get(str(i))
        words = verbatim(plan.inside[i]) if i < len(plan.inside) else ()
        names = ("vertex", f"{look} vertex") if look else ("vertex",)
        own = Style(size=radius * 1.6 / widest) if words and widest > 1.35 else Style()
        nodes.append(Node(at, f"s{i}", words, styles=names, own=own))
        if i in plan.beside:
            box, text, side = plan.beside[i]
            shift = box.x - side * (box.width / 2 - 1) - x, box.y - y
            anchor: Anchor = "start" if side > 0 else "end" if side < 0 else "middle"
            labels.append(Label(shift, verbatim(text), anchor, nodes[-1], styles=("named", "halo")))
    edges = set(map(frozenset, sketch["edges"]))
    marked = {frozenset(pair[:2]) for pair in sketch["pairs"]}
    gone = {int(i) for i, look in sketch["looks"].items() if look == "gone"}
    links = [
        Link(
            nodes[i], nodes[j], styles=("plain edge", "faint") if gone & {i, j} else ("plain edge",)
        )
        for i, j in sketch["edges"]
        if frozenset((i, j)) not in marked
    ]
    for (i, j, look), course in zip(sketch["pairs"], plan.courses, strict=True):
        kind = "edge" if frozenset((i, j)) in edges else "non-edge"
        links.append(Link(nodes[i], nodes[j], course.bend, styles=(f"{look} {kind}",)))
    return Figure(width, height, styles, {"edges": links, "vertices": nodes, "labels": labels})
