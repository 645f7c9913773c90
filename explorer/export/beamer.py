"""A range of steps as Beamer frames, laid out like the player.

Sizes are planned in pixels from estimated widths of text. TeX has the last word: `\\fitted` shrinks
whatever turns out too large, so no frame overflows.
"""

import re
from collections import Counter
from string import Template
from textwrap import indent

from algorithms.events import Progress, ProgressCallback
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
_WIDTH, _HEIGHT, _GAP = 880, 412, 18
_ASIDE = 370  # The width of the column for the caption and the panels.
_STAGE = 292  # The height of the drawing and the large panels, above a caption.
_CAPTION_EM, _CAPTION_LINE = 18.6, 23.5
_PANEL_FRAME = (14, 36)  # What a panel's border and title take.
_LEGEND = 42
_PICTURE = re.compile("^( *)(.*)\0(\\d+)\0", re.MULTILINE)

_DOCUMENT = Template(r"""% $title
% Compile with pdflatex. To use frames in a 16:9 talk of your own, copy the preamble along with them.
\documentclass[aspectratio=169]{beamer}
\usepackage{array,colortbl,tikz}
$libraries
$fonts
$colors
\tikzset{
$styles}

\usefonttheme[onlymath]{serif}
\setbeamersize{text margin left=5mm, text margin right=5mm}
\setbeamertemplate{navigation symbols}{}
\setbeamercolor{normal text}{fg=ink}
\setbeamercolor{frametitle}{fg=ink}
\setbeamerfont{frametitle}{size=\large, series=\bfseries}
$macros
\hypersetup{pdftitle={$pdf_title}}

\begin{document}
$frames
\end{document}
""")
_MACROS = r"""
% \fitted{width}{height}{content} shrinks the content if it is larger than that.
\newsavebox{\fitbox}
\newcommand{\fitted}[3]{\begingroup
  \sbox{\fitbox}{#3}%
  \ifdim\wd\fitbox>\dimexpr#1\relax \sbox{\fitbox}{\resizebox{\dimexpr#1-.1pt}{!}{\usebox{\fitbox}}}\fi
  \ifdim\dimexpr\ht\fitbox+\dp\fitbox>\dimexpr#2\relax
    \sbox{\fitbox}{\resizebox*{!}{\dimexpr#2\relax}{\usebox{\fitbox}}}\fi
  \usebox{\fitbox}\endgroup}
% \area{x}{y}{width}{height}{content} takes a part of the slide, measured from its top left corner.
\newenvironment{areas}{\begin{tikzpicture}
  \useasboundingbox (0, 0) rectangle (\textwidth, -7cm);}{\end{tikzpicture}}
\newsavebox{\areabox}
\newcommand{\area}[5]{\begin{pgfinterruptpicture}%
  \global\setbox\areabox\hbox{\fitted{#3}{#4}{#5}}\end{pgfinterruptpicture}%
  \node[anchor=north, inner sep=0pt] at (#1+#3/2, -#2) {\box\areabox};}
\newcommand{\stack}[2]{\begin{minipage}{#1}\raggedright\fontsize{9}{11.3}\selectfont#2\end{minipage}}
% \panel{width}{most height}{title}{content}
\newcommand{\panel}[4]{\par\nointerlineskip\vskip4pt
  {\fboxsep=3pt\fontsize{7.5}{9.5}\selectfont\tabcolsep=3pt\arrayrulecolor{muted}%
  \fcolorbox{ink!17}{white}{\begin{minipage}{\dimexpr#1-7pt}\raggedright
    \heading{#3}\par\nointerlineskip\vskip3pt
    \makebox[\linewidth]{\fitted{\linewidth}{#2}{#4}}\end{minipage}}}\par}
\newcommand{\heading}[1]{\leavevmode{\color{muted}\bfseries#1}}
\newcommand{\head}[1]{\multicolumn{1}{c}{#1}}
\newcommand{\zero}{\textcolor{ink!55}{0}}
\newcommand{\marked}[2]{\cellcolor{#1Fill}\textcolor{#1Ink}{\bfseries#2}}
\newcommand{\current}{\leavevmode\llap{\textcolor{blueLine}{\rule[-.3em]{1.5pt}{1.2em}}\kern1.5pt}}
\newcommand{\equationline}[2]{\fitted{#1}{3cm}{%
  \raisebox{0pt}[\dimexpr\height+2pt][\dimexpr\depth+2pt]{$\displaystyle#2$}}}
\newcommand{\sketch}[3]{\begin{tabular}[t]{@{}c@{}}\raisebox{-\height}{#2}\\
  \parbox[t]{#1}{\centering\fontsize{6.5}{7.5}\selectfont\hspace{0pt}#3}\end{tabular}}
\newcolumntype{L}[1]{>{\raggedright\arraybackslash}p{#1}}
% \code[active]{depth}{text} is a line of pseudocode.
\newcommand{\code}[3][ink!5]{\par\nointerlineskip{\fboxsep=1.5pt\fontsize{7.5}{9}\selectfont
  \colorbox{#1}{\makebox[\dimexpr\linewidth-3pt][l]{%
    \fitted{\linewidth-3pt}{1cm}{\strut\hspace{#2em}\,#3}}}}\par}
\colorlet{active}{blueFill!35}
% The foot of a slide: the phases, of which one is \now, and the number of the step.
\newcommand{\phase}[1]{\colorbox{ink!5}{\strut\,#1\,}\,}
\newcommand{\now}[1]{\colorbox{blueLine}{\strut\color{white}\bfseries\,#1\,}\,}
\newcommand{\foot}[2]{\par\nointerlineskip\vskip3pt{\fboxsep=1.5pt\fontsize{7}{8}\selectfont
  \fitted{13.5cm}{1cm}{#1}\hfill\textcolor{muted}{#2}}}
"""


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
    return _DOCUMENT.substitute(
        title=trace["lesson"]["title"],
        pdf_title=re.sub(r"[\\{}%#$^_&~]", "", trace["lesson"]["title"]),
        libraries=LIBRARIES,
        fonts=font_preamble(body),
        colors=color_definitions(f"{_MACROS} {definitions} {body} {tinted}"),
        styles=definitions,
        macros=_MACROS,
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
        code = f"\\scalebox{{1.2}}{{{_stack(_ASIDE - 20, self._code(None))}\n}}%"
        areas = [
            _area((0, 24), (430, _HEIGHT - 24), _stack(430, [claim, citation])),
            _area((460, 24), (420, _HEIGHT - 24), code),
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
        code = self._code(frame["line"], whole=not frame["panels"])
        lines = len(FONT.lines(caption, _ASIDE / _CAPTION_EM * 1.05))
        room = _HEIGHT - lines * _CAPTION_LINE - len(code) * 26 - 12
        panels = self._stacked(frame["panels"], (_ASIDE, max(room, 130)))
        column = [typeset(caption), *panels, *([r"\par\vskip5pt", *code] if code else [])]
        return [
            self._drawing(step, (_WIDTH - _ASIDE - _GAP, _HEIGHT)),
            _area((_WIDTH - _ASIDE, 0), (_ASIDE, _HEIGHT), _stack(_ASIDE, column)),
        ]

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
        top, height = _STAGE + 6, _HEIGHT - _STAGE - 6
        width = _WIDTH - (_ASIDE + _GAP if small else 0)
        column = [typeset(caption_of(self._trace, step))]
        if small:
            panels = _stack(_ASIDE, self._stacked(small, (_ASIDE, height)))
            areas.append(_area((_WIDTH - _ASIDE, top), (_ASIDE, height), panels))
        else:
            column += [r"\par\vskip4pt", *self._code(frame["line"], whole=False)]
        return [*areas, _area((0, top), (width, height), _stack(width, column))]

    def _drawing(self, step: int, room: Point) -> str:
        picture = Picture(self._trace, step, self._moved, (room[0], room[1] - _LEGEND), FONT)
        return _area((0, 0), room, self._slot(drawing(picture)))

    def _stacked(self, numbers: list[int], room: Point) -> list[str]:
        written = []
        for number in numbers:
            panel = self._trace["panels"][number]
            inner = room[0] - _PANEL_FRAME[0], max(room[1] / len(numbers) - _PANEL_FRAME[1], 60)
            content = indent(self._panels.content(panel, inner), "  ")
            head = rf"\panel{{{_cm(room[0])}}}{{{_cm(inner[1])}}}{{{self._text(panel['title'])}}}"
            written.append(f"{head}{{%\n{content}\n}}")
        return written

    def _code(self, active: int | None, whole: bool = True) -> list[str]:
        return [
            rf"\code{'[active]' if i == active else ''}"
            f"{{{(len(line) - len(line.lstrip())) // 2 * whole}}}{{{self._text(line.strip())}}}"
            for i, line in enumerate(self._trace["pseudocode"])
            if whole or i == active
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
