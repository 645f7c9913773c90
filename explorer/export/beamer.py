"""A range of steps as Beamer frames, laid out like the player.

Sizes are planned in pixels from estimated widths of text. TeX has the last word: `\\fitted` shrinks
whatever turns out too large, so no frame overflows.
"""

import re
from collections import Counter
from textwrap import indent

from algorithms.events import Progress, ProgressCallback
from explorer.export.beamer_preamble import DOCUMENT, MACROS
from explorer.export.drawing import drawing
from explorer.export.geometry import Point
from explorer.export.latex import FONT, escaped, font_preamble, typeset
from explorer.export.latex_panels import Panels
from explorer.export.picture import Moved, Picture
from explorer.export.shapes import Figure
from explorer.export.tikz import LIBRARIES, Tikz, color_definitions, style_list
from explorer.export.words import caption_of, parsed, step_title
from explorer.lessons.story import Trace

__all__ = ["to_beamer"]

_CM = 0.017  # per pixel
_WIDTH, _HEIGHT, _GAP = 880, 435, 18
_ASIDE = 370  # The width of the column for the caption and the panels.
_STAGE = 305  # The height of the drawing and the large panels, above a caption.
_CAPTION_EM, _CAPTION_LINE = 18.6, 23.5
_CODE_LINE = 25
_PANEL_FRAME = (14, 42)  # What a panel's border and title take.
_LEGEND = 42
_PICTURE = re.compile("^( *)(.*)\0(\\d+)\0", re.MULTILINE)


def to_beamer(
    trace: Trace, steps: range, moved: Moved, progress: ProgressCallback | None = None
) -> str:
    """Return a document with one frame per step, after an opening one if it starts at step 0."""
    deck = _Deck(trace, moved)
    frames = [deck.opening()] if steps[0] == 0 else []
    for done, step in enumerate(steps):
        if progress:
            progress(Progress("Frames", done, len(steps)))
        frames.append(deck.frame(step))
    styles = deck.shared_styles()

    def picture(slot: re.Match[str]) -> str:
        return indent(slot[2] + deck.pictures[int(slot[3])].picture(styles), slot[1])

    body = _PICTURE.sub(picture, "\n".join(frames))
    definitions = style_list(styles)
    tinted = " ".join(f"{x}Fill {x}Ink" for x in re.findall(r"\\marked\{(\w+)", body))
    return DOCUMENT.substitute(
        title=trace["lesson"]["title"],
        pdf_title=re.sub(r"[\\{}%#$^_&~]", "", trace["lesson"]["title"]),
        libraries=LIBRARIES,
        fonts=font_preamble(body),
        colors=color_definitions(f"{MACROS} {definitions} {body} {tinted}"),
        styles=definitions,
        macros=MACROS,
        frames=body,
    )


class _Deck:
    """Writes frames with slots for their pictures, whose styles are shared once all are known."""

    def __init__(self, trace: Trace, moved: Moved) -> None:
        self._trace, self._moved = trace, moved
        self._panels = Panels(trace, self._slot, _cm)
        self._large = max(len(frame["beside"]) for frame in trace["frames"])
        self.pictures: list[Tikz] = []

    def shared_styles(self) -> dict[str, str]:
        """The most common definition of each style."""
        uses = Counter(style for picture in self.pictures for style in picture.styles.items())
        shared = dict(reversed([style for style, _ in uses.most_common()]))
        return {name: shared[name] for name, _ in uses}

    def opening(self) -> str:
        lesson = self._trace["lesson"]
        citation = rf"{{\scriptsize\color{{muted}}{escaped(lesson['citation'])}\par}}"
        claim = rf"\normalsize {self._text(lesson['claim'])}\par\bigskip"
        listing = _stack(_ASIDE - 20, self._code(None, len(self._trace["pseudocode"])))
        code = f"\\scalebox{{1.2}}{{{listing}\n}}%"
        areas = [
            _area((0, 60), (430, _HEIGHT - 60), _stack(430, [claim, citation])),
            _area((460, 60), (420, _HEIGHT - 60), code),
        ]
        return self._slide("The problem and the algorithm", areas, "")

    def frame(self, step: int) -> str:
        trace = self._trace
        frame = trace["frames"][step]
        areas = self._above_caption(step) if self._large else self._beside_caption(step)
        phases = "".join(
            (r"\now" if i == frame["phase"] else r"\phase") + f"{{{escaped(phase)}}}"
            for i, phase in enumerate(trace["phases"])
        )
        foot = rf"\foot{{{phases}}}{{{step + 1} / {len(trace['frames'])}}}"
        return self._slide(step_title(trace, step), areas, foot)

    def _beside_caption(self, step: int) -> list[str]:
        """The drawing at the left; the caption, the panels and the pseudocode at the right."""
        frame, caption = self._trace["frames"][step], caption_of(self._trace, step)
        room = _HEIGHT - len(FONT.lines(caption, _ASIDE / _CAPTION_EM)) * _CAPTION_LINE
        spare = room - sum(self._heights(frame["panels"]))
        code = self._code(frame["line"], max(1, int(spare / _CODE_LINE)))
        foot = len(code) * _CODE_LINE
        panels = self._stacked(frame["panels"], (_ASIDE, max(room - foot - 6, 130)))
        left, column = _WIDTH - _ASIDE, _stack(_ASIDE, [typeset(caption), *panels])
        areas = [
            self._drawing(step, (left - _GAP, _HEIGHT)),
            _area((left, 0), (_ASIDE, _HEIGHT - foot - 2), column),
        ]
        if code:
            areas.append(_area((left, _HEIGHT - foot), (_ASIDE, foot + 6), _stack(_ASIDE, code)))
        return areas

    def _above_caption(self, step: int) -> list[str]:
        """The drawing and the large panels side by side, and the rest in a band below."""
        frame = self._trace["frames"][step]
        large, small = (
            (frame["beside"], frame["panels"]) if frame["beside"] else (frame["panels"], [])
        )
        stage = 420 if self._large == 1 else 330
        areas = [self._drawing(step, (stage, _STAGE))]
        width = (_WIDTH - stage) / max(len(large), 1) - _GAP / 2
        for i, number in enumerate(large):
            panel = _stack(width, self._stacked([number], (width, _STAGE)))
            x = stage + _GAP / 2 + i * (width + _GAP / 2)
            areas.append(_area((x, 0), (width, _STAGE), panel))
        top, height = _STAGE + 12, _HEIGHT - _STAGE - 12
        width = _WIDTH - (_ASIDE + _GAP if small else 0)
        column = [typeset(caption_of(self._trace, step))]
        if small:
            panels = _stack(_ASIDE, self._stacked(small, (_ASIDE, height)))
            areas.append(_area((_WIDTH - _ASIDE, top), (_ASIDE, height), panels))
        else:
            column += [r"\par\vskip4pt", *self._code(frame["line"], 1)]
        return [*areas, _area((0, top), (width, height), _stack(width, column))]

    def _drawing(self, step: int, room: Point) -> str:
        picture = Picture(self._trace, step, self._moved, (room[0], room[1] - _LEGEND), FONT)
        return _area((0, 0), room, self._slot(drawing(picture)))

    def _heights(self, numbers: list[int]) -> list[float]:
        return [self._panels.height(self._trace["panels"][i]) + _PANEL_FRAME[1] for i in numbers]

    def _stacked(self, numbers: list[int], room: Point) -> list[str]:
        """Panels that share a column in proportion to the heights that they would like."""
        heights, written = self._heights(numbers), []
        for number, height in zip(numbers, heights, strict=True):
            panel, share = self._trace["panels"][number], room[1] * height / sum(heights)
            inner = room[0] - _PANEL_FRAME[0], max(share - _PANEL_FRAME[1], 40)
            content = indent(self._panels.content(panel, inner), "  ")
            head = rf"\panel{{{_cm(room[0])}}}{{{_cm(inner[1])}}}{{{self._text(panel['title'])}}}"
            written.append(f"{head}{{%\n{content}\n}}")
        return written

    def _code(self, active: int | None, most: int) -> list[str]:
        """Some lines of the pseudocode around the active one; with none active, all or nothing."""
        lines = self._trace["pseudocode"]
        if active is None and most < len(lines):
            return []
        first = max(0, min((active or 0) - most // 2, len(lines) - most))
        return [
            rf"\code{'[active]' if i == active else ''}"
            f"{{{(len(line) - len(line.lstrip())) // 2}}}{{{self._text(line.strip())}}}"
            for i, line in enumerate(lines[first : first + most], first)
        ]

    def _slide(self, comment: str, areas: list[str], foot: str) -> str:
        title = escaped(self._trace["lesson"]["title"])
        body = indent("\n".join([r"\begin{areas}", *areas, r"\end{areas}", foot]).rstrip(), "  ")
        return f"\n% {comment}\n\\begin{{frame}}[t]{{{title}}}\n{body}\n\\end{{frame}}"

    def _text(self, markup: str) -> str:
        return typeset(parsed(markup, self._trace))

    def _slot(self, figure: Figure) -> str:
        self.pictures.append(Tikz(figure, _CM))
        return f"\0{len(self.pictures) - 1}\0"


def _area(corner: Point, size: Point, content: str) -> str:
    lengths = "".join(f"{{{_cm(length)}}}" for length in (*corner, *size))
    return f"\\area{lengths}{{%\n{indent(content, '  ')}\n}}"


def _stack(width: float, lines: list[str]) -> str:
    body = indent("\n".join(lines), "  ")
    return f"\\stack{{{_cm(width)}}}{{%\n{body}\n}}%"


def _cm(pixels: float) -> str:
    return f"{round(pixels * _CM, 2):g}cm"
