"""The drawn graphs and patterns of the lessons on dynamic programs."""

import math

from sample_graphs.drawn import DrawnGraph, drawn

__all__ = [
    "BRIDGED",
    "CHORDAL",
    "COMPLETE",
    "GRID",
    "HEPTAGON",
    "HUB",
    "PATTERNS",
    "PRISMS",
    "SUN",
    "TWO_PARTS",
    "TWO_PATHS",
]


def _ring(
    labels: str, width: float = 1.25, height: float = 1, x: float = 0
) -> dict[str, tuple[float, float]]:
    """Place vertices clockwise on an ellipse, from the top."""
    angles = {label: i * math.tau / len(labels) for i, label in enumerate(labels)}
    return {v: (x + width * math.sin(a), -height * math.cos(a)) for v, a in angles.items()}


def _rows(*rows: str) -> dict[str, tuple[float, float]]:
    """Place vertices as their names stand in lines of text; columns are half as wide as rows."""
    places = {v: (x / 2, y) for y, row in enumerate(rows) for x, v in enumerate(row) if v != " "}
    return dict(sorted(places.items()))


# The sides bulge, so that an edge added along one clears its middle vertex.
GRID = drawn(
    "a-b-c d-e-f g-h-i a-d-g b-e-h c-f-i",
    {"a": (0, 0), "b": (1.2, -0.18), "c": (2.4, 0), "d": (-0.26, 1), "e": (1.03, 1.17)}
    | {"f": (2.66, 1), "g": (0, 2), "h": (1.2, 2.18), "i": (2.4, 2)},
)
HEPTAGON = drawn("a-b-c-d-e-f-g-a", _ring("abcdefg"))
CHORDAL = drawn(
    "a-b-c-a b-d-c-e-d d-f-e e-g",
    _rows("  b   d   f", "", "a   c   e", "", "          g") | {"g": (5, 3.6)},
)
TWO_PARTS = drawn(
    "a-b-c-d-a e-f-g-e e-h f-h g-h",
    _rows("a  b     e", "", "         h", "d  c  f     g") | {"h": (4.5, 1.9)},
)
COMPLETE = drawn("a-b-c-d-e-f-a-c-e-a-d b-d-f-b-e c-f", _ring("abcdef"))
PRISMS = drawn(
    "a-b-c-d-e-a f-g-h-i-j-f a-f b-g c-h d-i e-j b-k-l-m-n-c b-m k-n l-c k-o e-p-d",
    _ring("abcde", 2, 2)
    | _ring("fghij", 1, 1)
    | {"k": (3, -1.4), "l": (4.2, -0.5), "m": (4, 1.2), "n": (2.7, 2), "o": (1.9, -2.1)}
    | {"p": (-2.3, 1.1)},
)
BRIDGED = drawn(
    "a-b-c-d-e-f-a a-g-b g-f g-h c-h-d h-e",
    _rows("  b     c", "", "a   g h   d", "", "  f     e") | {"g": (1.7, 2), "h": (3.3, 2)},
)
SUN = drawn(
    "a-b-c-d-e-f-a b-d-f-b",
    {"a": (2, 0), "b": (3, 1.5), "c": (4, 3), "d": (2, 3), "e": (0, 3), "f": (1, 1.5)},
)
TWO_PATHS = drawn("a-b-c d-e-f", _rows("   b", "a     c", "   e", "d     f"))
HUB = drawn(
    "e-a-g-f-e e-b-d-c-e-d",
    _rows("  a     b", "", "g    e    d", "", "  f     c") | {"g": (-0.3, 2), "d": (5.3, 2)},
)

# Pattern vertices are numbered, to tell them from the letters of the hosts.
PATTERNS: dict[str, DrawnGraph] = {
    "P5": drawn("1-2-3-4-5", _rows(" 2 4", "1 3 5"), "Path on 5 vertices"),
    "P4": drawn("1-2-3-4", _rows("2 3", "1 4"), "Path on 4 vertices"),
    "C4": drawn("1-2-3-4-1", _rows("1 2", "4 3"), "Square"),
    "C5": drawn("1-2-3-4-5-1", _ring("12345", 1), "Cycle on 5 vertices"),
    "C6": drawn("1-2-3-4-5-6-1", _ring("123456", 1), "Cycle on 6 vertices"),
    "claw": drawn("2-1-3 1-4", {"1": (0, 0)} | _ring("234", 1), "Claw"),
    "star": drawn("2-1-3 4-1-5", _rows("2   3", "  1", "4   5"), "Star with 4 leaves"),
    "bull": drawn("1-2-3-4-5 2-4", _rows("1   5", " 2 4", "  3"), "Bull"),
    "2K2": drawn("1-2 3-4", _rows("1 2", "3 4"), "Two separate edges"),
    "4K1": drawn("", _rows("1 2", "3 4"), "Four separate vertices"),
}
