"""The graphs of the lessons on P3, co-P3 and P4."""

from explorer.lessons.lesson import Example
from sample_graphs import drawn

__all__ = ["COGRAPH_EXAMPLES", "LINEAR_EXAMPLES"]

_THREE_GROUPS = {
    "a": (0, 0),
    "b": (2.6, 2.9),
    "c": (3.6, 0),
    "d": (1.8, 0.2),
    "e": (0.6, 4),
    "f": (5.4, 0),
    "g": (0.5, 1.7),
    "h": (3.6, 1.8),
    "i": (5.4, 1.8),
    "j": (2.9, 4.4),
}
_CLIQUES = "a-d-g-a b-e-j-b c-f-i-c-h-i"
_HEXAGON = {"a": (0, 2), "b": (1.3, 0), "c": (4, 0), "d": (5.3, 2), "e": (4, 4), "f": (1.3, 4)}
_PARTS = {
    "a": (0, 1.6),
    "b": (4.4, 0),
    "c": (4, 4.4),
    "d": (1.2, 0),
    "e": (5.6, 1.6),
    "f": (1.6, 4.4),
}
_CO_P3 = {"pattern": "co-P3"}

LINEAR_EXAMPLES = (
    Example("missing-edge", "P3: one edge short of cliques", drawn(_CLIQUES, _THREE_GROUPS)),
    Example("cliques", "No P3: three cliques", drawn(f"{_CLIQUES} f-h", _THREE_GROUPS)),
    Example("bridge", "P3: an edge between cliques", drawn(f"{_CLIQUES} f-h-b", _THREE_GROUPS)),
    Example(
        "missing-pair",
        "co-P3: one edge is missing",
        drawn("a-b-c-a-e-c-d-b-f-a d-e d-f", _PARTS),
        _CO_P3,
    ),
    Example(
        "multipartite",
        "No co-P3: three complete parts",
        drawn("a-b-c-a-e-c-d-b-f-a d-e-f-d", _PARTS),
        _CO_P3,
    ),
    Example("cycle", "co-P3: an edge inside a group", drawn("a-b-c-d-e-f-a", _HEXAGON), _CO_P3),
)

_FAN = {
    "a": (0, 1),
    "b": (1.9, 2.1),
    "c": (0, 3.2),
    "d": (1.7, 0),
    "e": (1.7, 4.2),
    "f": (3.8, 2.1),
    "g": (5.6, 0.6),
    "h": (5.6, 3.4),
}
_WHEEL_AND_PATH = {
    "a": (0, 0),
    "b": (3.4, 0),
    "c": (1.7, 2),
    "d": (3.4, 4),
    "e": (0, 4),
    "f": (5.2, 0),
    "g": (6, 2),
    "h": (5.2, 4),
}
_BICLIQUE = {"a": (0, 2), "b": (2, 0), "c": (2, 4), "d": (4, 2), "e": (2, 2), "f": (5.6, 0.6)}

COGRAPH_EXAMPLES = (
    Example("late-path", "A P4 through the last vertex", drawn("a-b-c a-d-b-e-c b-f-h-g", _FAN)),
    Example(
        "cograph",
        "A cograph: a wheel and a path",
        drawn("a-b-d-e-a-c-b d-c-e f-g-h", _WHEEL_AND_PATH),
    ),
    Example("join", "A P4 across a join", drawn("a-b-d-c-a b-e-c d-f", _BICLIQUE)),
)
