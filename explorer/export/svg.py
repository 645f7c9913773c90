"""A step as SVG 1.1 with plain shapes, attributes and text, which any drawing program reads."""

import math
import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import replace
from html import escape

from explorer.export.drawing import BEND_REACH, LEADING, captioned
from explorer.export.geometry import Point, circumradius, toward
from explorer.export.picture import Moved
from explorer.export.runs import Font, Run
from explorer.export.shapes import Anchor, Figure, Label, Line, Link, Node, Shape, Style, Veil
from explorer.export.styles import hex_color
from explorer.export.words import Words, caption_of, parsed, step_title
from explorer.lessons.story import Trace

__all__ = ["FONTS", "to_svg"]

FONTS = "Arial, Helvetica, 'Liberation Sans', 'DejaVu Sans', 'Noto Sans', sans-serif"
_SIGN_FONTS = "'DejaVu Sans', 'Segoe UI Symbol', 'Apple Symbols', Arial, sans-serif"
_USUAL = r"\x20-\u017f\u0384-\u03ce\u0400-\u045f–—‘’“”…−≤≥≠≈≡→←↑↓√∩∑"
_BASELINE = 0.33  # ems below the middle of a line


def to_svg(
    trace: Trace, step: int, moved: Moved, font: Font | None = None, *, for_resvg: bool = False
) -> str:
    font = font or Font()
    figure = captioned(trace, step, moved, font)
    writer = _Writer(figure, font, for_resvg)
    width, height = math.ceil(figure.width), math.ceil(figure.height)
    title = parsed(f"{trace['lesson']['title']}. {step_title(trace, step)}", trace)
    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        f'<svg xmlns="http://www.w3.org/2000/svg" version="1.1" width="{width}" height="{height}" '
        f'viewBox="0 0 {width} {height}" font-family="{FONTS}" stroke-linejoin="round" role="img">',
        f"<title>{writer.plain(title)}</title>",
        f"<desc>{writer.plain(caption_of(trace, step))}</desc>",
        _tag("rect", id="background", width=width, height=height, fill="#FFFFFF"),
    ]
    for name, shapes in figure.parts.items():
        if shapes:
            elements = (f"  {''.join(writer.shape(shape))}" for shape in shapes)
            lines += [f'<g id="{name.replace(" ", "-")}">', *elements, "</g>"]
    return "\n".join([*lines, "</svg>\n"])


class _Writer:
    def __init__(self, figure: Figure, font: Font, for_resvg: bool) -> None:
        self._figure, self._font, self._for_resvg = figure, font, for_resvg

    def plain(self, words: Words) -> str:
        return escape("".join(run.text or " " for run in self._font.runs(words)))

    def shape(self, shape: Shape) -> Iterator[str]:
        style = self._figure.style_of(shape)
        match shape:
            case Node():
                parts = list(_outline(shape.center, style))
                if shape.words:
                    parts.append(
                        self._text(shape.center, self._font.runs(shape.words), style, "middle")
                    )
                yield _tag("g", "".join(parts), id=shape.id and f"vertex-{shape.id}")
            case Link():
                yield from self._link(shape, style)
            case Line():
                points = [p.center if isinstance(p, Node) else p for p in shape.points]
                yield from _path(points, style, closed=shape.closed)
            case Label():
                yield from self._label(shape, style)
            case Veil():
                inner = "".join(part for each in shape.shapes for part in self.shape(each))
                yield _tag("g", inner, opacity=style["opacity"])

    def _link(self, link: Link, style: Style) -> Iterator[str]:
        p, q = link.start.center, link.end.center
        if not link.bend and "head" not in style:
            return _path([p, q], style)
        way, bend = _angle(p, q), math.radians(link.bend)
        out, back = way - bend, way + math.pi + bend
        p = toward(p, out, self._figure.style_of(link.start)["radius"])
        q = toward(q, back, self._figure.style_of(link.end)["radius"] + 3 * ("head" in style))
        reach = BEND_REACH * math.dist(p, q)
        points = [p, toward(p, out, reach), toward(q, back, reach), q]
        return _path(points, style, curved=True)

    def _label(self, label: Label, style: Style) -> Iterator[str]:
        (x, y), size = label.at, style["size"]
        if label.near:
            x, y = x + label.near.center[0], y + label.near.center[1]
        if label.wrap:
            for i, line in enumerate(self._font.lines(label.words, label.wrap / size)):
                yield self._text((x, y + (i + 0.5) * size * LEADING), line, style, "start")
            return
        if "padding" in style:
            pad_x, pad_y = style["padding"]
            width = self._font.width(label.words, style["bold"]) * size + 2 * pad_x
            height = 0.8 * size + 2 * pad_y
            x += {"start": width / 2, "middle": 0, "end": -width / 2}[label.anchor]
            box = {"x": x - width / 2, "y": y - height / 2, "width": width, "height": height}
            yield from _painted("rect", style, **box, rx=pad_x + 1)
        anchor: Anchor = "middle" if "padding" in style else label.anchor
        text = self._text((x, y), self._font.runs(label.words), style, anchor)
        yield _tag("g", text, transform=f"rotate(-90 {_xy((x, y))})") if label.upright else text

    def _text(self, at: Point, runs: Iterable[Run], style: Style, anchor: Anchor) -> str:
        size, rise, spans = style["size"], 0.0, []
        x, y = at[0], at[1] + _BASELINE * size
        # For one missing glyph resvg changes the font of all text up to the next absolute position.
        absolute = self._for_resvg and anchor == "start"
        for run, family in _by_font(runs):
            text = escape(run.text, quote=False)
            if any(unicodedata.bidirectional(letter) in ("R", "AL") for letter in run.text):
                text += "\u200e"  # Or a list of names written from the right would be reversed.
            span = _tag(
                "tspan",
                text,
                dx=run.skip * size or None,
                y=y - run.rise * size if absolute else None,
                dy=None if absolute else (rise - run.rise) * size or None,
                font_family=family,
                font_size=size * run.scale if run.scale != 1 else None,
                font_weight="bold" if run.bold else None,
                font_style="italic" if run.italic else None,
                fill=run.ink and hex_color(run.ink),
            )
            spans.append(text if span.startswith("<tspan>") else span)
            rise = run.rise
        return _tag(
            "text",
            "".join(spans),
            x=x,
            y=y,
            font_size=size,
            font_weight="bold" if style["bold"] else None,
            text_anchor=None if anchor == "start" else anchor,
            fill=hex_color(style["ink"]),
            **{"xml:space": "preserve"},
        )


def _outline(center: Point, style: Style) -> Iterator[str]:
    if "polygon" not in style:
        return _painted("circle", style, cx=center[0], cy=center[1], r=style["radius"])
    corners, turn = style["polygon"]
    reach = circumradius(corners, style["radius"])
    angles = (math.radians(turn + 360 * i / corners) for i in range(corners))
    return _path([toward(center, angle, reach) for angle in angles], style, closed=True)


def _path(
    points: list[Point], style: Style, *, closed: bool = False, curved: bool = False
) -> Iterator[str]:
    if head := style.get("head"):
        tip, back = points[-1], _angle(points[-1], points[-2])
        points = [*points[:-1], toward(tip, back, head * 0.8)]
        barbs = [
            toward(toward(tip, back, head), back + s * math.pi / 2, head * 0.45) for s in (1, -1)
        ]
        yield from _path([tip, *barbs], Style(fill=style["line"]), closed=True)
    rest = " ".join(map(_xy, points[1:]))
    data = f"M{_xy(points[0])} {'C' if curved else 'L'}{rest}{' Z' if closed else ''}"
    yield from _painted("path", style, d=data)


def _painted(tag: str, style: Style, **geometry: str | float) -> Iterator[str]:
    def layer(fill: str | None, line: str | None, width: float | None) -> str:
        paint = {
            "fill": hex_color(fill) if fill else "none",
            "fill_opacity": style.get("fill_opacity"),
            "stroke": line and hex_color(line),
            "stroke_width": width,
            "stroke_dasharray": ",".join(map(_number, style["dash"])) if "dash" in style else None,
            "stroke_linecap": "round" if style.get("round") else None,
            "stroke_opacity": style.get("opacity"),
        }
        return _tag(tag, "", **geometry, **paint)

    yield layer(style.get("fill"), style.get("line"), style.get("width"))
    if "core" in style:
        yield layer(style.get("cover"), *style["core"])


def _by_font(runs: Iterable[Run]) -> Iterator[tuple[Run, str | None]]:
    """Part runs where the usual fonts end, and name those for the rest."""
    for run in runs:
        for part in re.finditer(f"([{_USUAL}]+)|[^{_USUAL}]+", run.text):
            skip = 0 if part.start() else run.skip
            yield replace(run, text=part[0], skip=skip), None if part[1] else _SIGN_FONTS


def _tag(name: str, content: str = "", /, **attributes: str | float | None) -> str:
    written = "".join(
        f' {key.replace("_", "-")}="{value if isinstance(value, str) else _number(value)}"'
        for key, value in attributes.items()
        if value is not None and value != ""
    )
    return f"<{name}{written}>{content}</{name}>" if content else f"<{name}{written}/>"


def _angle(p: Point, q: Point) -> float:
    return math.atan2(q[1] - p[1], q[0] - p[0])


def _xy(point: Point) -> str:
    return f"{_number(point[0])},{_number(point[1])}"


def _number(value: float) -> str:
    return f"{round(value, 2):g}"
