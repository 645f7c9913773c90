"""The primitives from which both SVG and TikZ are written. Lengths are in pixels, y downwards."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal, TypeAlias, TypedDict

from explorer.export.geometry import Point
from explorer.export.words import Words

__all__ = ["Anchor", "Figure", "Label", "Line", "Link", "Node", "Shape", "Style", "Veil"]

Anchor: TypeAlias = Literal["start", "middle", "end"]


class Style(TypedDict, total=False):
    """A color is a key of `styles.PALETTE`, or "key!30" for 30% of it on white."""

    line: str
    width: float
    dash: tuple[float, ...]  # Strokes and gaps, in turn.
    core: tuple[str, float]  # The color and width of a second stroke along the middle of the line.
    round: bool  # Whether lines end in a half circle.
    head: float  # The length of an arrowhead.
    fill: str
    cover: str  # A fill that is painted over the line.
    opacity: float
    radius: float
    polygon: tuple[int, float]  # Corners and turn, as in `explorer.looks.Look`.
    ink: str
    size: float
    bold: bool
    padding: tuple[float, float]  # A label with this stands on a rounded box.
    fill_opacity: float


@dataclass(frozen=True, kw_only=True)
class Styled:
    """Later `styles` override earlier ones, and `own` overrides all."""

    styles: tuple[str, ...]
    own: Style = field(default_factory=Style)


@dataclass(frozen=True)
class Node(Styled):
    """A disc or a regular polygon, with words at its center."""

    at: Point | Node
    id: str = ""
    words: Words = ()

    @property
    def center(self) -> Point:
        return self.at.center if isinstance(self.at, Node) else self.at


@dataclass(frozen=True)
class Link(Styled):
    """A line between nodes, which leaves `bend` degrees to the left of the straight way."""

    start: Node
    end: Node
    bend: float = 0


@dataclass(frozen=True)
class Line(Styled):
    points: Sequence[Point | Node]
    closed: bool = False


@dataclass(frozen=True)
class Label(Styled):
    """One line centered on the height of `at`, or paragraphs `wrap` wide that hang from there.

    With `near`, `at` is relative to that node.
    """

    at: Point
    words: Words
    anchor: Anchor = "middle"
    near: Node | None = None
    wrap: float | None = None
    upright: bool = False


@dataclass(frozen=True)
class Veil(Styled):
    """Shapes that are translucent as a whole, so that they are no darker where they overlap."""

    shapes: Sequence[Node | Line]


Shape: TypeAlias = Node | Link | Line | Label | Veil


@dataclass
class Figure:
    """Named parts, from the back to the front.

    The nodes with an id are in the parts "vertices" and "marked vertices".
    """

    width: float
    height: float
    styles: Mapping[str, Style]
    parts: dict[str, Sequence[Shape]]

    def style_of(self, shape: Styled) -> Style:
        style = Style()
        for name in shape.styles:
            style |= self.styles[name]
        return style | shape.own
