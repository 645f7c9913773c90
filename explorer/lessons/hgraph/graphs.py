"""The drawn graphs of the h-graph lessons."""

import math
from itertools import combinations
from string import ascii_lowercase

from sample_graphs import DrawnGraph, drawn

__all__ = [
    "BLOCKS",
    "CLIQUE_CHAIN",
    "EARED_PENTAGON",
    "HORNS",
    "HORSESHOE",
    "K6",
    "NET",
    "OCTAHEDRON",
    "OVERLAP",
    "PRISM",
    "STAR",
    "STRIP",
    "SUN",
    "TAILED_CLIQUES",
    "TENT",
    "TWO_HUBS",
    "TWO_PIECES",
    "WHEEL_AND_KITE",
    "WINGED_WHEEL",
]


def _graph(paths: str, places: str, avoid: str = "") -> DrawnGraph:
    """Place the vertices a, b, c, ... at the points "x,y x,y ...".

    The names then skip the letters in `avoid`, which a lesson uses as symbols.
    """
    letters = [letter for letter in ascii_lowercase if letter not in avoid]
    points = [point.split(",") for point in places.split()]
    return drawn(
        paths.translate(dict(enumerate(letters, ord("a")))),
        {letters[i]: (float(x), float(y)) for i, (x, y) in enumerate(points)},
    )


def _horseshoe(count: int) -> DrawnGraph:
    """Bend a strip of triangles around three quarters of a circle."""
    letters = ascii_lowercase[:count]
    paths = " ".join(map("-".join, [letters, letters[::2], letters[1::2]]))
    spots = ((4.8 - 2.2 * (i % 2), (i / (count - 1) - 0.5) * 4.6) for i in range(count))
    return _graph(
        paths, " ".join(f"{r * math.sin(t):.2f},{-r * math.cos(t):.2f}" for r, t in spots)
    )


def _ring(count: int) -> str:
    angles = (i * math.tau / count for i in range(count))
    return " ".join(f"{-4 * math.cos(t):.2f},{-3.2 * math.sin(t):.2f}" for t in angles)


TWO_HUBS = _graph(
    "a-b-c-a-d-b a-e-f-a-g b-h-c b-i-j-d",
    "2.8,3 6,3 4.4,0.4 4.2,5.6 1.2,0.6 0,3 1.2,5.4 7.6,0.4 8.8,3.8 6.8,5.8",
    avoid="dh",
)
STAR = _graph("a-b a-c a-d a-e a-f a-g a-h a-i", "0,0 " + _ring(8), avoid="cdh")
OCTAHEDRON = _graph("a-b-c-a d-e-f-d a-d-b-e-c-f-a", "0,6 4,0 8,6 2.9,3.4 5.1,3.4 4,5")
K6 = _graph(" ".join(map("-".join, combinations("abcdef", 2))), _ring(6))
TENT = _graph("a-b-c-a b-d-e-c d-f-e", "0,5 1.4,0 2.6,2.8 5,0 5,2.8 7.2,1.6")
PRISM = _graph("a-b-c-a d-e-f-d a-d b-e c-f", "0,0 2.4,3 0,6 8,0 5.6,3 8,6")
WINGED_WHEEL = _graph(
    "a-b-c-a b-e-f-c b-d-f c-d-e e-g-f e-h-g-i",
    "0,3 1.8,0.8 1.8,5.2 3.5,3 5.2,0.8 5.2,5.2 7,3 8.4,0.2 8.4,5.6",
)
HORSESHOE = _horseshoe(15)
EARED_PENTAGON = _graph(
    "a-b-c-d-e-a a-f-b d-g-e g-h c-i",
    "4,0.4 1.8,2.4 2.6,5.2 5.4,5.2 6.2,2.4 1.4,0 8,4.6 8.8,2 0,5.6",
)
TWO_PIECES = _graph("a-b-c-a c-d e-f-g", "0,0 0,3 2,1.5 2.4,4.2 4,0 5.8,2 4.4,4.2")
HORNS = _graph(
    "b-a-c-b-d-c-e-d-f-e-g b-h-i-b",
    "3.5,0 2,2.2 5,2.2 3.5,4.4 6.6,4.4 5,6.2 8.4,2 0,0.8 0,3.8",
)
SUN = _graph(
    "a-b-c-a a-d-b-e-c-f-a d-g e-h-i-e",
    "2.4,2.8 5.2,2.8 3.8,5.4 3.8,0.2 6.6,5.4 1,5.4 1,0.6 7.2,2.4 9,4.2",
)
_CHAIN = (
    "a-b-c-d-a-c b-d b-e-f-b c-e c-f e-g-f c-h-d h-f",
    "0,0.8 2.6,0 2.6,3 0,3.8 5.2,0.8 5.2,3.8",
)
CLIQUE_CHAIN = _graph(_CHAIN[0], f"{_CHAIN[1]} 7.6,2 2.6,5.8")
TAILED_CLIQUES = _graph(
    f"{_CHAIN[0]} g-i-f-j", f"{_CHAIN[1]} 7.6,2 2.6,5.8 8,4.8 5.6,6.2", avoid="cd"
)
BLOCKS = _graph(
    "a-b-c-d-a-c b-d c-e-f-c e-g-h-f-i-h",
    "0,0.4 2.4,0.4 2.4,3.2 0,3.2 4.6,1.2 4.6,4.2 7,0 8.2,3 6.6,5.8",
)
OVERLAP = _graph("a-b-c-d-e-a a-f-b f-c", "0,1 2,0 4,1 4.4,3.4 -0.4,3.4 2,2.2")
STRIP = _graph(
    "a-b-c-d-e-f-g-h a-c-e-g b-d-f-h",
    "0,4 1,0.6 2.2,4.4 3.2,1 4.4,4.4 5.4,1 6.6,4.4 7.6,0.6",
)
WHEEL_AND_KITE = _graph(
    "a-b-c-d-a b-e-c a-e-d c-f f-g-h-i-f-h",
    "0,1.2 3,1.2 3,4.6 0,4.6 1.5,2.9 5,3 6.6,0 8.4,3 6.6,6",
)
NET = _graph("a-b-c-a a-d b-e c-f", "4,2 2.6,4.4 5.4,4.4 4,0 0.2,5.6 7.8,5.6")
