"""Figures as TikZ for people to edit: named styles, named nodes, and one line for each shape.

Edges, patches and labels refer to the vertices' nodes, so they follow when a vertex is moved.
"""

import re
from collections.abc import Iterator, Mapping
from string import Template

from explorer.export.drawing import LEADING, captioned
from explorer.export.geometry import Point, circumradius
from explorer.export.latex import FONT, font_preamble, typeset
from explorer.export.picture import Moved
from explorer.export.shapes import Figure, Label, Line, Link, Node, Shape, Style, Veil
from explorer.export.styles import PALETTE
from explorer.export.words import step_title
from explorer.lessons.story import Trace

__all__ = ["LIBRARIES", "Tikz", "color_definitions", "style_list", "to_tikz"]

LIBRARIES = r"\usetikzlibrary{arrows.meta,backgrounds,shapes.geometric}"
_POINTS_PER_CM = 28.4528
_ANCHORS = {"start": "west", "middle": "", "end": "east"}
_BACK = r"\begin{scope}[on background layer, line join=round]", r"\end{scope}"
_FRONT = r"\begin{pgfonlayer}{front}\pgfsetroundjoin", r"\end{pgfonlayer}"
# A vertex keeps its size whatever its name, as the text counts as having no width.
_BASE_STYLES = {
    "one line": "inner sep=0pt, text height=.72em, text depth=.08em",
    "fixed size": r"inner sep=0pt, text height=.62em, text depth=0pt, outer sep=0pt, "
    r"execute at begin node={\hbox to 0pt\bgroup\hss}, execute at end node={\hss\egroup}",
}
_DOCUMENT = Template(r"""% $title
% Compile with pdflatex for a cropped PDF. Or copy the picture into a document of your own, with the
% lines between \documentclass and \begin{document}.
\documentclass{article}
\usepackage{tikz}
$libraries
$fonts\frenchspacing
\begin{document}
\begin{lrbox}{0}
% ---- The picture starts here. ----
$colors
$picture
% ---- The picture ends here. ----
\end{lrbox}
% A page of the picture's size, without the standalone class, which small installations lack.
\ifLuaTeX\let\pdfpagewidth\pagewidth\let\pdfpageheight\pageheight\fi
\pdfpagewidth=\dimexpr\wd0+8pt\relax \pdfpageheight=\dimexpr\ht0+\dp0+8pt\relax
\hoffset=\dimexpr4pt-1in\relax \voffset=\hoffset
\shipout\box0
\end{document}
""")


def to_tikz(trace: Trace, step: int, moved: Moved) -> str:
    """Return a document that holds one step as a picture 14 cm wide."""
    picture = Tikz(captioned(trace, step, moved, FONT), cm_per_pixel=0.02).picture({})
    return _DOCUMENT.substitute(
        title=f"{trace['lesson']['title']}. {step_title(trace, step)}",
        libraries=LIBRARIES,
        fonts=font_preamble(picture),
        colors=color_definitions(picture),
        picture=picture,
    )


def color_definitions(source: str) -> str:
    """Define the colors that some LaTeX uses."""
    used = set(re.findall(r"[A-Za-z]+", source)) - {"white"}
    return "\n".join(
        rf"\definecolor{{{name}}}{{HTML}}{{{color[1:]}}}%"
        for name, color in PALETTE.items()
        if name in used
    )


def style_list(styles: Mapping[str, str]) -> str:
    return "".join(f"  {name}/.style={{{options}}},\n" for name, options in styles.items())


class Tikz:
    """One figure in TikZ. `styles` holds the definitions that its commands use."""

    def __init__(self, figure: Figure, cm_per_pixel: float) -> None:
        self._figure, self._cm = figure, cm_per_pixel
        self.styles = dict(_BASE_STYLES)
        self._commands = list(self._parts())

    def picture(self, defined: Mapping[str, str]) -> str:
        """The environment, with those of its styles that are not yet so `defined`."""
        own = {name: style for name, style in self.styles.items() if defined.get(name) != style}
        options = f"line join=round,\n{style_list(own)}" if own else "line join=round"
        body = "".join(f"  {line}\n" for line in self._commands)
        return f"\\begin{{tikzpicture}}[{options}]\n{body}\\end{{tikzpicture}}%"

    def _parts(self) -> Iterator[str]:
        figure = self._figure
        yield rf"\path (0, 0) rectangle {self._point((figure.width, 0))};"
        names = list(figure.parts)
        low = names.index("vertices") if "vertices" in names else 0
        high = names.index("marked vertices") if figure.parts.get("marked vertices") else len(names)
        if names[high:]:
            yield r"\pgfdeclarelayer{front}\pgfsetlayers{background,main,front}"
        # The vertices come first, as all else refers to them, and layers restore the order.
        yield from self._part(names[low])
        yield from self._layer(_FRONT, names[high : high + 1])
        yield from self._layer(_BACK, names[:low])
        for name in names[low + 1 : high]:
            yield from self._part(name)
        yield from self._layer(_FRONT, names[high + 1 :])

    def _layer(self, brackets: tuple[str, str], names: list[str]) -> list[str]:
        lines = [f"  {line}" for name in names for line in self._part(name)]
        return [brackets[0], *lines, brackets[1]] if lines else []

    def _part(self, name: str) -> Iterator[str]:
        if self._figure.parts[name]:
            yield f"% {name.capitalize()}"
            for shape in self._figure.parts[name]:
                yield from self._shape(shape)

    def _shape(self, shape: Shape) -> Iterator[str]:
        for name in shape.styles:
            if name not in self.styles:
                self.styles[name] = ", ".join(self._named_style(name, shape))
        options = list(shape.styles)
        if shape.own:
            options += self._options(shape.own, self._figure.style_of(shape))
        match shape:
            case Node(at, node_id, words):
                name = f" ({node_id})" if node_id else ""
                place = f"({at.id})" if isinstance(at, Node) else self._point(at)
                yield rf"\node[{', '.join(options)}]{name} at {place} {{{typeset(words)}}};"
            case Link(start, end, bend):
                way = f"to[bend {'left' if bend > 0 else 'right'}={abs(bend)}]" if bend else "--"
                # A wide line that stopped at the outline would leave a notch beside it, and
                # finding the outlines for thousands of edges takes TeX seconds.
                plain = "plain edge" in shape.styles and len(self._figure.parts["edges"]) <= 300
                to_outline = plain or bend or "head" in self._figure.style_of(shape)
                anchor = "" if to_outline else ".center"
                yield rf"\draw[{', '.join(options)}] ({start.id}{anchor}) {way} ({end.id}{anchor});"
            case Line(points, closed):
                places = [*map(self._point, points), *(["cycle"] if closed else [])]
                yield rf"\path[{', '.join(options)}] {' -- '.join(places)};"
            case Label():
                yield self._label(shape, options)
            case Veil(shapes):
                yield rf"\begin{{scope}}[{', '.join(options)}]"
                yield from (f"  {line}" for each in shapes for line in self._shape(each))
                yield r"\end{scope}"

    def _label(self, label: Label, options: list[str]) -> str:
        if label.wrap:
            options += ["anchor=north west", f"text width={label.wrap * self._cm:.2f}cm"]
        elif _ANCHORS[label.anchor]:
            options.append(f"anchor={_ANCHORS[label.anchor]}")
        if label.upright:
            options.append("rotate=90")
        place = self._point(label.at)
        if label.near:
            place = f"([shift={{{self._vector(label.at[0], -label.at[1])}}}]{label.near.id})"
        return rf"\node[{', '.join(options)}] at {place} {{{typeset(label.words)}}};"

    def _named_style(self, name: str, shape: Shape) -> Iterator[str]:
        """What all shapes of a kind share goes into the first of their styles."""
        style = self._figure.styles[name]
        if name == shape.styles[0]:
            match shape:
                case Node():
                    yield "circle, fixed size" if "size" in style else "circle, inner sep=0pt"
                case Label(wrap=None):
                    yield "one line"
                case Label():
                    yield "inner sep=0pt, align=flush left"
                case Veil():
                    yield "transparency group"
        yield from self._options(style, style)

    def _options(self, style: Style, whole: Style) -> Iterator[str]:
        """The options for `style`, which is part of `whole`."""
        pt = self._length
        for key, option in ("line", "draw"), ("fill", "fill"), ("ink", "text"):
            if key in style:
                yield f"{option}={style.get(key)}"
        if "core" in style:
            color, core = style["core"]
            yield f"line width={pt((style['width'] - core) / 2)}"
            yield f"double={color}, double distance={pt(core)}"
        elif "width" in style:
            yield f"line width={pt(style['width'])}"
        if "cover" in style:
            yield f"postaction={{fill={style['cover']}}}"
        if "dash" in style:
            turns = (f"{'off' if i % 2 else 'on'} {pt(x)}" for i, x in enumerate(style["dash"]))
            yield f"dash pattern={' '.join(turns)}"
        if style.get("round"):
            yield "line cap=round, line join=round"
        if head := style.get("head"):
            yield f"-{{Triangle[length={pt(head)}, width={pt(head * 0.9)}]}}, shorten >={pt(2)}"
        if "opacity" in style:
            yield f"opacity={style['opacity']}"
        if "fill_opacity" in style:
            yield f"fill opacity={style['fill_opacity']}, text opacity=1"
        if "padding" in style:
            x, y = style["padding"]
            yield f"inner xsep={pt(x)}, inner ysep={pt(y)}, rounded corners={pt(x + 1)}"
        yield from self._outline(style, whole)
        if "size" in style:
            size = round(style["size"] * self._cm * _POINTS_PER_CM * 2) / 2
            font = rf"\sffamily\fontsize{{{size:g}}}{{{round(size * LEADING, 1):g}}}"
            yield f"node font={font}" + (r"\bfseries" if whole["bold"] else r"\selectfont")

    def _outline(self, style: Style, whole: Style) -> Iterator[str]:
        if "polygon" in style:
            corners, turn = style["polygon"]
            yield f"regular polygon, regular polygon sides={corners}"
            if rotation := (90 + 180 / corners - turn) % (360 / corners):  # From a flat base.
                yield f"shape border rotate={rotation:g}"
        if radius := style.get("radius"):
            reach = circumradius(whole["polygon"][0], radius) if "polygon" in whole else radius
            yield f"minimum size={self._length(2 * reach)}"

    def _point(self, point: Point | Node) -> str:
        if isinstance(point, Node):
            return f"({point.id}.center)"
        return self._vector(point[0], self._figure.height - point[1])

    def _vector(self, x: float, y: float) -> str:
        return f"({round(x * self._cm, 2) + 0:g}, {round(y * self._cm, 2) + 0:g})"

    def _length(self, pixels: float) -> str:
        return f"{round(pixels * self._cm * _POINTS_PER_CM, 1):g}pt"
