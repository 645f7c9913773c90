"""A chart panel as a figure."""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import Any

from explorer.export.geometry import Point
from explorer.export.runs import Font
from explorer.export.shapes import Anchor, Figure, Label, Line, Node, Shape, Style
from explorer.export.words import Piece, Words, verbatim
from explorer.looks import LOOKS

__all__ = ["Axis", "chart_figure"]

_SIZE = 12.5
_KEY_ROW = 17
_CLEAR = 12  # A logarithmic scale starts at its least value, this far from the other axis.


class Axis:
    """A scale from values to pixels, with round ticks."""

    def __init__(self, values: Sequence[float], log: bool, start: float, end: float) -> None:
        self._log, self._start, self._end = log, start, end
        usable = [self._measure(value) for value in values if value > 0 or not log]
        low, high = min(usable, default=0), max(usable, default=1)
        if low == high:
            low, high = low - log, high + max(1, abs(high) / 2)
        self._low, self._high = low, high
        rough = (high - low) / max(4, abs(end - start) / 42)
        decade = 10.0 ** math.floor(math.log10(rough))
        step = decade * next((k for k in (1, 2, 5) if k * decade >= rough), 10)
        if log or (high - low >= 2 and all(2 * value % 1 == 0 for value in values)):
            step = max(1, step)
        multiples = range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)
        self.ticks = [10.0 ** (i * step) if log else i * step for i in multiples]
        if log and high - low < 1.7:
            near = (k * 10.0 ** (math.floor(low) + i) for i in range(3) for k in (1, 2, 5))
            self.ticks = [tick for tick in near if low <= math.log10(tick) <= high]

    def at(self, value: float) -> float:
        share = (max(self._measure(value), self._low) - self._low) / (self._high - self._low)
        return self._start + share * (self._end - self._start)

    def label(self, tick: float) -> Words:
        """In one notation for all ticks."""
        most = max(map(abs, self.ticks))
        powers = [round(math.log10(each), 9) for each in self.ticks] if self._log else []
        if powers and all(p % 1 == 0 for p in powers) and (max(powers) > 3 or min(powers) < -2):
            return (Piece("math", f"10^{{{round(math.log10(tick))}}}"),)
        if tick and not 1e-3 < most < 1e15:
            digits, power = f"{tick:.3e}".split("e")
            return (Piece("math", rf"{float(digits):g}\cdot10^{{{int(power)}}}"),)
        thousands = int(math.log10(max(abs(tick), 1)) + 1e-9) // 3 if most >= 1e4 else 0
        text = f"{tick / 1000**thousands:,.4g}{' KMBT'[thousands]}"
        return verbatim(text.strip().replace("-", "−"))

    def _measure(self, value: float) -> float:
        if not self._log:
            return value
        return math.log10(value) if value > 0 else -math.inf


def chart_figure(panel: Mapping[str, Any], size: Point, font: Font) -> Figure:
    series, (width, height) = panel["series"], size
    key, rows = _key(series, width, font)
    left, right, top, floor = 56, width - 14, 8 + rows * _KEY_ROW, height - 36
    points = [_points(each) for each in series]
    bars = [i for i, each in enumerate(series) if each["style"] == "bars"]
    marks = [mark for mark in panel["marks"] if _is_number(mark["value"])]
    xs = [x for listed in points for x, _ in listed]
    ys = [y for listed in points for _, y in listed]
    if not panel["log_x"]:
        xs += [x + side for i in bars for x, _ in points[i] for side in (-0.5, 0.5)]
    ys.append(0.5 if panel["log_y"] and bars else 0)
    for mark in marks:
        (xs if mark["axis"] == "x" else ys).append(mark["value"])
    x = Axis(xs, panel["log_x"], left + (_CLEAR if panel["log_x"] else 4), right)
    base = floor - _CLEAR if panel["log_y"] and not bars else floor
    # The labels of upright rules stand above the bars.
    headroom = 14 * sum(mark["axis"] == "x" for mark in marks) if bars else 0
    y = Axis(ys, panel["log_y"], base, top + 4 + headroom)
    tick = ("tick",)
    axes: list[Shape] = [
        *(Line([(left, y.at(t)), (right, y.at(t))], styles=("grid line",)) for t in y.ticks),
        *(Label((left - 5, y.at(t)), y.label(t), "end", styles=tick) for t in y.ticks),
        *(Label((x.at(t), floor + 11), x.label(t), styles=tick) for t in x.ticks),
        Line([(left, top), (left, floor), (right, floor)], styles=("axis",)),
        Label(((left + right) / 2, height - 8), verbatim(panel["x_label"]), styles=tick),
        Label((7, (top + floor) / 2), verbatim(panel["y_label"]), upright=True, styles=tick),
    ]
    stands = [x.at(value) for i in bars for value, _ in points[i]]
    places = sorted(set(stands))
    slots = len(bars) if len(places) < len(stands) else 1  # Bars at the same place share it.
    bar = min([44, *(b - a for a, b in pairwise(places))]) * 0.8 / slots
    plots: list[Shape] = []
    for i, each in enumerate(series):
        placed = [(x.at(a), y.at(b)) for a, b in points[i]]
        if i in bars:
            plots += _bars(
                placed, each["look"], floor, (bars.index(i) % slots - slots / 2) * bar, bar
            )
        else:
            plots += _curve(placed, each["look"], each["style"])
    rules: list[Shape] = []
    anchor: Anchor
    place: Point
    for i, mark in enumerate(marks):
        words = verbatim(mark["label"])
        if mark["axis"] == "x":
            at = x.at(mark["value"])
            flip = at + 4 + font.width(words, True) * _SIZE > right
            ends, anchor = [(at, top), (at, floor)], "end" if flip else "start"
            place = at + (-4 if flip else 4), top + 7 + 14 * i
        else:
            at = y.at(mark["value"])
            ends, anchor = [(left, at), (right, at)], "end"
            place = right, at + (9 if at < top + 16 else -9)
        rules.append(Line(ends, styles=(f"{mark['look']} rule",)))
        rules.append(Label(place, words, anchor, styles=("rule label",)))
    parts = {"axes": axes, "series": plots, "marks": rules, "key": key}
    return Figure(width, height, _styles(), dict(parts))


def _styles() -> dict[str, Style]:
    halo = Style(fill="white", fill_opacity=0.7, padding=(1, 1))
    styles = {
        "tick": Style(ink="muted", size=_SIZE, bold=False),
        "axis": Style(line="muted", width=1),
        "grid line": Style(line="ink!17", width=0.7),
        "rule label": Style(ink="ink", size=_SIZE, bold=True) | halo,
    }
    for look in LOOKS:
        line, solid = f"{look}Line", Style(line=f"{look}Line", fill=f"{look}Fill", width=1)
        styles |= {
            f"{look} curve": Style(line=line, width=2.4),
            f"{look} dashes": Style(line=line, width=1.8, dash=(6, 4)),
            f"{look} rule": Style(line=line, width=1.5, dash=(3, 3)),
            f"{look} bar": solid,
            f"{look} point": solid | Style(radius=3.4),
        }
    return styles


def _is_number(value: Any) -> bool:
    return isinstance(value, int | float)


def _points(series: Mapping[str, Any]) -> list[Point]:
    pairs = zip(series["x"], series["y"], strict=False)
    return [(x, y) for x, y in pairs if _is_number(x) and _is_number(y)]


def _bars(
    tops: list[Point], look: str, floor: float, shift: float, width: float
) -> Iterator[Shape]:
    for x, y in tops:
        left = x + shift
        corners = [(left, floor), (left, y), (left + width, y), (left + width, floor)]
        yield Line(corners, True, styles=(f"{look} bar",))


def _curve(points: list[Point], look: str, style: str) -> list[Shape]:
    if style == "points" or len(points) < 2:
        return [Node(point, styles=(f"{look} point",)) for point in points]
    if style == "steps":
        points = [points[0], *(r for p, q in pairwise(points) for r in ((q[0], p[1]), q))]
    return [Line(points, styles=(f"{look} dashes" if style == "dashed" else f"{look} curve",))]


def _key(series: Sequence[Mapping[str, Any]], width: float, font: Font) -> tuple[list[Shape], int]:
    """What each of several series is, in rows above the plot; and the number of rows."""
    shapes: list[Shape] = []
    x, rows = width, 0
    for each in (each for each in series if each["label"] and len(series) > 1):
        words, look = verbatim(each["label"]), each["look"]
        needed = 26 + font.width(words) * _SIZE
        if x + needed > width:
            x, rows = 8, rows + 1
        y = (rows - 0.5) * _KEY_ROW
        if each["style"] == "bars":
            square = [(x + 10, y - 5), (x + 20, y - 5), (x + 20, y + 5), (x + 10, y + 5)]
            shapes.append(Line(square, True, styles=(f"{look} bar",)))
        else:
            ends = [(x + 15, y)] if each["style"] == "points" else [(x, y), (x + 20, y)]
            shapes += _curve(ends, look, each["style"])
        shapes.append(Label((x + 25, y), words, "start", styles=("tick",)))
        x += needed + 10
    return shapes, rows
