"""The kinds of panel that a frame can show. All their text is markup (see `text`).

Wherever a panel names `vertices`, pointing at that part of it lights them in the drawing.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal, TypeAlias

from explorer.looks import LookName

__all__ = [
    "Chart",
    "Equations",
    "Mark",
    "Matrix",
    "Node",
    "Panel",
    "Row",
    "Series",
    "Sketch",
    "Sketches",
    "Table",
    "Tree",
]


@dataclass(frozen=True)
class Matrix:
    """Numbers whose rows and columns are vertices, at most `limits.MATRIX_SIDE` of each.

    Pointing at an entry lights its two vertices, and rings their common neighbors if `common`.
    `marks` holds (row vertex, column vertex, look).
    """

    title: str
    rows: Sequence[int]
    columns: Sequence[int]
    values: Sequence[Sequence[int]]
    marks: Sequence[tuple[int, int, LookName]] = ()
    common: bool = False


@dataclass(frozen=True)
class Row:
    cells: Sequence[str | int]
    vertices: Sequence[int] = ()
    look: LookName | None = None


@dataclass(frozen=True)
class Table:
    """About six rows are on view, scrolled to `active`; at most `limits.TABLE_ROWS` are sent."""

    title: str
    header: Sequence[str]
    rows: Sequence[Row]
    active: int | None = None


@dataclass(frozen=True)
class Equations:
    """Lines of LaTeX, without dollar signs. A line too wide for the panel is scaled down."""

    title: str
    lines: Sequence[str]
    active: int | None = None


@dataclass(frozen=True)
class Series:
    label: str
    x: Sequence[float]
    y: Sequence[float]
    look: LookName = "blue"
    style: Literal["line", "dashed", "steps", "points", "bars"] = "line"


@dataclass(frozen=True)
class Mark:
    """A labelled rule across a chart, at one value of x or of y."""

    label: str
    value: float
    axis: Literal["x", "y"] = "x"
    look: LookName = "gray"


@dataclass(frozen=True)
class Chart:
    """A small plot. Only the title is markup: the other labels are plain text of our own."""

    title: str
    x_label: str
    y_label: str
    series: Sequence[Series]
    marks: Sequence[Mark] = ()
    log_x: bool = False
    log_y: bool = False


@dataclass(frozen=True)
class Node:
    """A node of a tree: `parent` is an index into the tree's nodes, or None for a root."""

    label: str
    parent: int | None
    vertices: Sequence[int] = ()
    look: LookName | None = None


@dataclass(frozen=True)
class Tree:
    """A rooted tree or forest of up to about 30 nodes. Labels may name vertices, but no math."""

    title: str
    nodes: Sequence[Node]


@dataclass(frozen=True)
class Sketch:
    """A small drawing with its own vertices 0..k-1, at `positions` on any scale.

    Labels may name vertices, but hold no math. `pairs` holds (i, j, look): solid where ij is in
    `edges`, else dashed. `vertices` gives, for each, the vertices of the graph that it stands for.
    """

    positions: Sequence[Sequence[float]]
    edges: Sequence[Sequence[int]]
    labels: Sequence[str] = ()
    looks: Mapping[int, LookName] = field(default_factory=dict)
    pairs: Sequence[tuple[int, int, LookName]] = ()
    vertices: Sequence[Sequence[int]] = ()
    caption: str = ""


@dataclass(frozen=True)
class Sketches:
    """One or more small drawings in a row that wraps."""

    title: str
    sketches: Sequence[Sketch]


Panel: TypeAlias = Matrix | Table | Equations | Chart | Tree | Sketches
