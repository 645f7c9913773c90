"""The six kinds of panel in LaTeX: three as tables, and three as TikZ pictures."""

import math
import re
from collections.abc import Callable, Mapping
from statistics import fmean
from typing import Any, TypeAlias

from explorer.export.chart import chart_figure
from explorer.export.geometry import Point, bounds
from explorer.export.latex import FONT, LONGEST_UNBROKEN, escaped, formula, typeset
from explorer.export.shapes import Figure
from explorer.export.small_drawings import sketch_figures, tree_figure
from explorer.export.words import Words, name_of, parsed
from explorer.lessons.story import Trace

__all__ = ["Panels"]

Panel: TypeAlias = Mapping[str, Any]
_EM = 15.5  # The type size of a panel, in pixels.
_ROW = 20
_TALL = re.compile(r"\\(sum|binom|frac)")
_PADDING = 12  # Between two columns.


class Panels:
    """Writes a trace's panels. `draw` turns a figure into LaTeX, and `cm` pixels into a length."""

    def __init__(
        self, trace: Trace, draw: Callable[[Figure], str], cm: Callable[[float], str]
    ) -> None:
        self._trace, self._draw, self._cm = trace, draw, cm

    def content(self, panel: Panel, room: Point) -> str:
        """A panel laid out for some room; the slide shrinks it if it is still too large."""
        match panel["kind"]:
            case "Matrix":
                return self._matrix(panel)
            case "Table":
                return self._table(panel, room)
            case "Equations":
                return self._equations(panel, room)
            case "Chart":
                size = room[0], max(min(room[1], room[0] * 0.75), 150)
                return self._draw(chart_figure(panel, size, FONT))
            case "Tree":
                return self._draw(tree_figure(panel, self._trace, FONT, room))
        return self._sketches(panel, room)

    def height(self, panel: Panel) -> float:
        """About how tall a panel would like to be under a caption."""
        match panel["kind"]:
            case "Matrix":
                return (len(panel["rows"]) + 1) * _ROW
            case "Table":
                return (min(len(panel["rows"]), 8) + 1) * _ROW
            case "Equations":
                return sum(48 if _TALL.search(line) else 28 for line in panel["lines"])
            case "Tree":
                return tree_figure(panel, self._trace, FONT).height
            case "Sketches" if sum(len(sketch["positions"]) for sketch in panel["sketches"]) <= 6:
                return 130
        return 210

    def _text(self, markup: str | int) -> str:
        return typeset(parsed(markup, self._trace))

    def _matrix(self, panel: Panel) -> str:
        def heading(v: int, most: int) -> str:
            return rf"\textbf{{{escaped(name_of(self._trace, v, most), True)}}}"

        def entry(u: int, v: int, value: int | str) -> str:
            text = escaped(str(value).replace("-", "−"))
            if look := looks.get((u, v)):
                return rf"\marked{{{look}}}{{{text}}}"
            return r"\zero" if value == 0 else text

        looks, columns = {(u, v): look for u, v, look in panel["marks"]}, panel["columns"]
        head = [rf"\head{{{heading(v, 4)}}}" for v in columns]
        rows = [[r"\head{}", *head]] + [
            [heading(u, 9), *(entry(u, v, x) for v, x in zip(columns, values, strict=True))]
            for u, values in zip(panel["rows"], panel["values"], strict=True)
        ]
        return _tabular(f"r|{'c' * len(columns)}|", [_row(cells) for cells in rows])

    def _table(self, panel: Panel, room: Point) -> str:
        """As many rows as fit, around the active one, with the number of those left out."""
        header, rows, active = panel["header"], panel["rows"], panel["active"]
        count = max([len(header), *(len(row["cells"]) for row in rows), 1])
        ems = [sum(FONT.width(parsed(cell, self._trace)) for cell in row["cells"]) for row in rows]
        lines_each = fmean([1 + int(width * _EM / room[0] / 1.15) for width in ems] or [1])
        fitting = max(3, int(room[1] * 1.06 / _ROW / lines_each) - bool(header))
        shown = len(rows) if len(rows) <= fitting else fitting - 1
        first = max(0, min((active or 0) - shown // 2, len(rows) - shown))
        on_view = rows[first : first + shown]
        lines = []
        if header:
            lines.append(_row([rf"\heading{{{self._text(cell)}}}" for cell in header]) + r" \hline")
        for i, row in enumerate(on_view, first):
            look = row["look"] or ("blue" if i == active else None)
            tint = rf"\rowcolor{{{look}Fill!{38 if i == active else 18}}}" if look else ""
            cells = [self._text(cell) for cell in row["cells"]]
            cells += [""] * (count - len(cells))
            if i == active:
                cells[0] = rf"\current {cells[0]}"
            lines.append(tint + _row(cells))
        if shown < len(rows):
            note = f"rows {first + 1} to {first + shown} of {len(rows)}"
            lines.append(rf"\multicolumn{{{count}}}{{r}}{{\textcolor{{muted}}{{{note}}}}} \\")
        body = [row["cells"] for row in on_view]
        return _tabular(self._columns(header, body, count, room[0]), lines)

    def _columns(self, header: list[str], body: list[list[Any]], count: int, room: float) -> str:
        """Numbers stand at the right. If the table is too wide, its widest column of text wraps."""

        def column(rows: list[list[Any]], j: int) -> list[Any]:
            return [cells[j] for cells in rows if j < len(cells)]

        def is_numeric(j: int) -> bool:
            return all(re.fullmatch(r"[-−–\d,]*", str(cell)) for cell in column(body, j))

        # Numbers in the first column, before one of words, only name their rows.
        kinds = [
            "r" if body and is_numeric(j) and is_numeric(j or 1) else "l" for j in range(count)
        ]
        widths = [
            max((FONT.width(parsed(c, self._trace)) for c in column([header, *body], j)), default=0)
            * _EM
            for j in range(count)
        ]
        excess = sum(widths) + count * _PADDING - room * 1.15
        widest = max(range(count), key=lambda j: widths[j] * (kinds[j] == "l"))
        if excess > 0 and widths[widest] > 14 * _EM:
            kinds[widest] = f"L{{{self._cm(max(widths[widest] - excess, 13 * _EM))}}}"
        return re.sub("r(?=[lL])", r"r<{\\quad}", "".join(kinds))

    def _equations(self, panel: Panel, room: Point) -> str:
        lines = []
        for i, line in enumerate(panel["lines"]):
            tex = "".join(map(formula, parsed(f"${line}$", self._trace) if line else ()))
            tint = r"\rowcolor{blueFill!25}" if i == panel["active"] else ""
            lines.append(rf"{tint}\equationline{{{self._cm(room[0] - _PADDING)}}}{{{tex}}} \\")
        return _tabular("l", lines)

    def _sketches(self, panel: Panel, room: Point) -> str:
        """A grid with the number of columns that makes the drawings largest."""
        sketches = panel["sketches"]
        if not sketches:
            return ""
        captions = [parsed(sketch["caption"], self._trace) for sketch in sketches]
        longest = max(FONT.width(caption) for caption in captions) * _EM * 0.85
        shapes = [bounds(sketch["positions"])[2:] for sketch in sketches]
        aspect = sum(w / (w + h) if w + h else 0.5 for w, h in shapes) / len(shapes)

        def cell(columns: int) -> Point:
            width = room[0] / columns - 2 * _PADDING
            below = math.ceil(longest / max(width, 40)) * 16 + 6
            return width, room[1] / math.ceil(len(sketches) / columns) - below

        def merit(columns: int) -> float:
            width, height = cell(columns)
            return min((width - 24) / max(aspect, 0.1), (height - 24) / max(1 - aspect, 0.1))

        columns = max(range(1, len(sketches) + 1), key=merit)
        width, height = cell(columns)
        few = max(len(sketch["positions"]) for sketch in sketches) <= 6
        size = max(width, 44), max(min(height, 130) if few else height, 44)
        word = max(map(_longest_word, captions))
        text_width = self._cm(max(width, min(word, LONGEST_UNBROKEN + 1) * _EM))
        drawings = map(self._draw, sketch_figures(sketches, self._trace, size, FONT))
        tiles = [
            f"\\sketch{{{text_width}}}{{%\n{drawing}\n}}{{{typeset(caption)}}}"
            for drawing, caption in zip(drawings, captions, strict=True)
        ]
        rows = [_row(tiles[i : i + columns]) for i in range(0, len(tiles), columns)]
        return _tabular("c" * columns, rows)


def _longest_word(words: Words) -> float:
    """In ems."""
    text = "".join(run.text for run in FONT.runs(words))
    return max(sum(map(FONT.letter_width, word)) for word in text.split(" "))


def _row(cells: list[str]) -> str:
    return " & ".join(cells) + r" \\"


def _tabular(columns: str, rows: list[str]) -> str:
    body = "".join(f"  {row}\n" for row in rows)
    return f"\\begin{{tabular}}{{{columns}}}\n{body}\\end{{tabular}}%"
