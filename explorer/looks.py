"""The one place where roles become colors, shapes and strokes.

The colors are Okabe and Ito's, which people with the common kinds of color blindness can tell
apart. Each look also has a shape and a stroke of its own, so color is never the only sign.
"""

from dataclasses import dataclass
from typing import Literal, TypeAlias

__all__ = ["LOOKS", "Look", "LookName"]

LookName: TypeAlias = Literal["blue", "orange", "green", "purple", "red", "gold", "gray", "gone"]


@dataclass(frozen=True)
class Look:
    """How a role is drawn.

    Attributes:
        fill: The inside of a vertex, in both themes; empty for a hollow, dashed outline.
        ink: Text on that fill; empty for the theme's muted text color.
        light: Outlines and edges on a light background.
        dark: Outlines and edges on a dark background.
        corners: The vertex is a regular polygon with this many corners, or a circle for 0.
        turn: The angle of the first corner, in degrees clockwise from the right.
        ring: Whether a second outline surrounds the vertex, and edges are double lines.
        width: The width of an edge, where a plain edge has 1.5.
        dash: The lengths of the strokes and gaps of a non-edge, in turn.
    """

    fill: str
    ink: str
    light: str
    dark: str
    corners: int
    turn: float
    ring: bool
    width: float
    dash: tuple[float, ...] = (8, 6)


LOOKS: dict[LookName, Look] = {
    "blue": Look("#56B4E9", "#08141C", "#0072B2", "#56B4E9", 0, 0, False, 3, (4, 4)),
    "orange": Look(
        "#E69F00", "#1C1300", "#B87700", "#F2B233", 4, 45, False, 4.5, (10, 4, 3, 4, 3, 4)
    ),
    "green": Look("#00805D", "#FFFFFF", "#007A59", "#2FCB9F", 6, 0, False, 6, (19, 6)),
    "purple": Look("#CC79A7", "#1C0A14", "#A8467D", "#E19BC2", 4, 0, False, 3.75, (8, 6)),
    "red": Look("#C24E00", "#FFFFFF", "#C24E00", "#FF8542", 8, 22.5, True, 6.5, (16, 4, 4, 4)),
    "gold": Look("#F0E442", "#1A1800", "#6B6100", "#F0E442", 0, 0, True, 5, (6, 3, 6, 10)),
    "gray": Look("#AEB4BE", "#14171C", "#6B7280", "#AEB4BE", 5, -90, False, 2.25, (4, 9)),
    "gone": Look("", "", "#868E9B", "#7F8897", 0, 0, False, 0.75, (2, 7)),
}
