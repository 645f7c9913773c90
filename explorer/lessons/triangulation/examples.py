"""The drawn graphs of the lessons on separators and PMCs."""

from sample_graphs import drawn

__all__ = [
    "BULL",
    "CHORDAL",
    "COMPLETE",
    "CUBE",
    "HEXAGON",
    "STAR",
    "THETA",
    "THREE_HOLES",
    "TWO_PIECES",
]

THREE_HOLES = drawn(
    "a-b-e-g-h-f-c-a b-d-c d-g",
    {
        "a": (0, 1.5),
        "b": (1.1, 0),
        "c": (1.1, 3),
        "d": (2.55, 1.65),
        "e": (3.1, 0),
        "f": (3.1, 3),
        "g": (4.2, 0.8),
        "h": (4.2, 2.3),
    },
    "Three holes",
)
THETA = drawn(
    "a-b-e-g-f-c-a a-d-g",
    {
        "a": (0, 1.5),
        "b": (1.2, 0),
        "c": (1.2, 3),
        "d": (2, 1.5),
        "e": (2.8, 0),
        "f": (2.8, 3),
        "g": (4, 1.5),
    },
    "Three paths",
)
HEXAGON = drawn(
    "a-b-c-d-e-f-a",
    {"a": (0, 1.5), "b": (1, 0), "c": (3, 0), "d": (4, 1.5), "e": (3, 3), "f": (1, 3)},
    "A six-cycle",
)
# The inner square is narrow, so that no non-edge runs through a vertex.
CUBE = drawn(
    "a-b-c-d-a e-f-g-h-e a-e b-f c-g d-h",
    {
        "a": (0, 0),
        "b": (4, 0),
        "c": (4, 3),
        "d": (0, 3),
        "e": (1.3, 0.6),
        "f": (2.7, 0.6),
        "g": (2.7, 2.4),
        "h": (1.3, 2.4),
    },
    "The cube",
)
CHORDAL = drawn(
    "a-b-c-a b-d-c b-e-d-f-e f-g",
    {
        "a": (0, 1.4),
        "b": (1.2, 0),
        "c": (1, 2.8),
        "d": (2.2, 1.7),
        "e": (2.8, 0),
        "f": (3.8, 1.4),
        "g": (3.4, 2.8),
    },
    "A chordal graph",
)
BULL = drawn(
    "a-b-c-d-e-f c-g-d",
    {
        "a": (0, 0),
        "b": (0.2, 1.3),
        "c": (1.3, 1.5),
        "d": (2.7, 1.5),
        "e": (3.8, 1.3),
        "f": (4, 0),
        "g": (2, 2.8),
    },
    "A triangle with horns",
)
COMPLETE = drawn(
    "a-b-c-d-e-f-a a-c-e-a b-d-f-b a-d b-e c-f",
    {"a": (0, 1.5), "b": (1, 0), "c": (3, 0), "d": (4, 1.5), "e": (3, 3), "f": (1, 3)},
    "A complete graph",
)
TWO_PIECES = drawn(
    "a-b-c-d-a e-f-g",
    {
        "a": (0, 1.4),
        "b": (1, 0),
        "c": (2, 1.4),
        "d": (1, 2.8),
        "e": (3.3, 0),
        "f": (4, 1.4),
        "g": (3.3, 2.8),
    },
    "A square and a path",
)
STAR = drawn(
    "b-a-c d-a-e f-a-g h-a-i",
    {
        "a": (2, 1.5),
        "b": (0, 1.5),
        "c": (0.6, 0.4),
        "d": (2, 0),
        "e": (3.4, 0.4),
        "f": (4, 1.5),
        "g": (3.4, 2.6),
        "h": (2, 3),
        "i": (0.6, 2.6),
    },
    "A star",
)
