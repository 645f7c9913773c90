"""The drawn graphs that the lessons on c-closed graphs use as examples.

No vertex is named c, k, m or n, which in these lessons are numbers.
"""

import math
from itertools import combinations

from sample_graphs import DrawnGraph, drawn

_Places = dict[str, tuple[float, float]]


def _at(text: str) -> _Places:
    """Read "a 0 1, b 2 1.5"."""
    return {v: (float(x), float(y)) for v, x, y in map(str.split, text.split(","))}


def _ring(names: str, x: float, y: float, rx: float, ry: float, start: float = -90) -> _Places:
    """Place vertices clockwise on an ellipse; the first is at an angle in degrees."""
    angles = (math.radians(start + 360 * i / len(names)) for i in range(len(names)))
    return {
        v: (x + rx * math.cos(a), y + ry * math.sin(a)) for v, a in zip(names, angles, strict=True)
    }


def _clique(names: str) -> str:
    return " ".join(map("-".join, combinations(names, 2)))


def _hub(center: str, names: str) -> str:
    return " ".join(f"{center}-{v}" for v in names)


def _graph(name: str, paths: str, places: _Places) -> DrawnGraph:
    return drawn(paths, dict(sorted(places.items())), name)


FRIENDS = _graph(
    "Two circles of friends",
    "a-b-d-e-b d-f-e f-g-j-h-f-i-j g-h",
    _at(
        "a 0 0, b 0 2.4, d 1.7 1, e 1.7 3.8, f 3.2 2.4, g 4.8 0.2, h 4.8 2.4, i 4.8 4.6, j 6.4 2.4"
    ),
)
THREE_CLIQUES = _graph(
    "Three cliques",
    f"{_clique('abd')} e-f {_clique('ghij')}",
    _at("a 0 2, b 1.1 0, d 2.2 2, e 0 3.8, f 2.2 3.8, g 3.6 0.8, h 5.8 0.8, i 5.8 3, j 3.6 3"),
)
TWO_CLIQUES = _graph(
    "Two cliques",
    f"{_clique('abde')} {_clique('fgh')}",
    _at("a 0 0, b 2.2 0, d 2.2 3, e 0 3, f 3.4 0, g 5 1.5, h 3.4 3"),
)
TWO_HUBS = _graph(
    "Two hubs with five common neighbors",
    f"{_hub('a', 'defgh')} {_hub('b', 'defgh')}",
    _at("a 0 2, b 5.4 2, d 2.7 0, e 2.7 1, f 2.7 2, g 2.7 3, h 2.7 4"),
)
PETERSEN = _graph(
    "The Petersen graph",
    "a-b-d-e-f-a g-i-l-h-j-g a-g b-h d-i e-j f-l",
    _ring("abdef", 0, 0, 2.5, 2) | _ring("ghijl", 0, 0, 1.3, 1.04),
)
KITE = _graph(
    "A triangle with three tails",
    "a-b-d-e-b e-f d-g",
    _ring("abdgfe", 0, 0, 2.5, 2, 180),
)
SQUARES = _graph(
    "Two squares and a triangle",
    "d-a-b-d-e-g-f-d g-h-j-i-g",
    _at("a 0 0.6, b 0 3.8, d 1.2 2.2, e 2.5 0, f 2.5 4.4, g 3.8 2.2, h 5 0, i 5 4.4, j 6.2 2.2"),
)
LATE_TRIANGLE = _graph(
    "A grid with one triangle",
    "a-b-d e-f-g h-i-j a-e-h-l-o-p-l b-f-i d-g-j-p",
    _at("a 0 0, b 0 1.4, d 0 2.8, e 1 0, f 1 1.4, g 1 2.8, h 2 0, i 2 1.4, j 2 2.8")
    | _at("l 3 0.5, o 4 1.4, p 3 2.3"),
)
_HUB_PLACES = _at("a 1.6 2.8, b 3 1.2, d 4.4 2.8, e 0 2, f 0.8 4.2, g 1.8 0, h 4.2 0")
HUB_TRIANGLE = _graph(
    "A triangle of hubs", "a-b-d-a e-a-f g-b-h i-d-j", _HUB_PLACES | _at("i 6 2, j 5.2 4.2")
)
HUB_PATH = _graph(
    "A path of hubs", "a-b-d e-a-f g-b-h i-d-j-i", _HUB_PLACES | _at("i 6 2, j 5.2 4.2")
)
FIVE_CLIQUE = _graph(
    "A clique of five",
    f"{_clique('efghi')} a-b-d-a b-h b-g d-g a-h",
    _ring("efghi", 4, 2, 1.9, 2, 0) | _at("a 0.2 0.2, b 0.9 2, d 0.2 3.8"),
)
WINDMILLS = _graph(
    "Two windmills",
    f"{_hub('a', 'bdefghi')} {_hub('j', 'lopqrst')} d-e f-g h-i o-p q-r s-t b-l",
    _at("a 0 0, j 4 0")
    | _ring("bdefghi", 0, 0, 1.5, 2.3, 0)
    | _ring("lopqrst", 4, 0, 1.5, 2.3, 180),
)
SLASHED_GRID = _graph(
    "A grid with a diagonal",
    "a-b-d-e f-g-h-i j-l-o-p q-r-s-t a-f-j-q b-g-l-r d-h-o-s e-i-p-t a-g-o-t",
    {v: (i % 4 * 1.3, i // 4) for i, v in enumerate("abdefghijlopqrst")},
)
WHEEL = _graph(
    "A wheel of five",
    f"{_hub('a', 'bdefg')} b-d-e-f-g-b",
    _at("a 0 0") | _ring("bdefg", 0, 0, 2.5, 2),
)
_PAW_FREE = _ring("abdef", 1, 1, 1.2, 1.1) | _at("g 3.6 1, h 4.8 0, i 4.8 2, j 6 1")
PAW_FREE_PARTS = _graph("A cycle and a diamond", "a-b-d-e-f-a g-h-i-g h-j-i", _PAW_FREE)
THREE_PARTS = _graph(
    "Three components",
    "a-b-d-e-f-a g-h-i-g h-j-i l-o-p-l o-q-p q-r",
    _PAW_FREE | _at("l 0.8 3.8, o 2.3 2.9, p 2.3 4.7, q 3.8 3.8, r 5.3 3.8"),
)
SUN = _graph(
    "The 3-sun",
    "a-b-d-a a-e-b-f-d-g-a",
    _at("a 1.3 2, b 3.9 2, d 2.6 4, e 2.6 0, f 5.2 4, g 0 4"),
)
SUN_WITH_EARS = _graph(
    "A 3-sun with ears",
    "e-f-g-e e-a-f-b-g-d-e a-h b-i-j-b",
    _at("a 2.2 0, b 4.4 3.6, d 0 3.6, e 1.1 1.8, f 3.3 1.8, g 2.2 3.6, h 4.2 0, i 5 1.8, j 6 3.6"),
)
SPIDER = _graph(
    "A spider", "f-a-e-b-g d-e", _at("a 1.2 1.2, b 3.6 1.2, d 2.4 3.6, e 2.4 2, f 0 0, g 4.8 0")
)
NET = _graph(
    "The net",
    "e-f-g-e a-e b-f d-g",
    _at("a 0 0, b 5 0, d 2.5 3.8, e 1.5 0.8, f 3.5 0.8, g 2.5 2.3"),
)
PATH = _graph("A path", "a-b-d-e-f-g", _at("a 0 3, b 0 0, d 2 0.8, e 2 3, f 4 2.2, g 4 0"))
EDGE_AND_CLIQUE = _graph(
    "A tree on a clique",
    f"a-b {_hub('a', 'def')} {_hub('b', 'ghi')} {_clique('ijlopq')}",
    _at("a 1.2 2, b 2.6 2, d 0.4 0.2, e 0 2, f 0.4 3.8, g 2.6 0, h 2.6 4")
    | _ring("ijlopq", 5.3, 2, 1.4, 2.2, 180),
)
STAR_AND_CLIQUE = _graph(
    "A star and a clique",
    f"{_hub('a', 'bdefgh')} {_clique('ijlopq')}",
    _at("a 0 0") | _ring("bdefgh", 0, 0, 1.5, 2.1) | _ring("ijlopq", 3.8, 0, 1.5, 2.1),
)
STAR_AND_TWO = _graph(
    "A star and two isolated vertices",
    _hub("a", "bdefghijlo"),
    _at("a 0 0, p 3.3 -1, q 3.3 1") | _ring("bdefghijlo", 0, 0, 2, 2),
)
WINGS = _graph(
    "A triangle with wings",
    "a-b-d-a a-e-f-a b-h-g-b f-d-g d-i",
    _at("a 2 1.6, b 4 1.6, d 3 3.2, e 0.4 0, f 0.4 3.2, g 5.6 3.2, h 5.6 0, i 3 4.5"),
)
TWO_STARS = _graph(
    "Two stars with a common leaf",
    f"{_hub('a', 'def')} {_hub('b', 'dgh')}",
    _at("a 1.2 1.7, b 3.8 1.7, d 2.5 0.6, e 0 0, f 0 3.4, g 5 0, h 5 3.4"),
)
BROOM = _graph(
    "A broom",
    f"a-b-d-e {_hub('a', 'fgh')}",
    _at("a 1.5 1.8, b 3 1.8, d 4.6 0.6, e 4.8 3, f 0.6 0, g 0 1.8, h 0.6 3.6"),
)
OCTAHEDRON = _graph(
    "The octahedron",
    "a-b-d-e-f-g-a a-d-f-a b-e-g-b",
    _ring("abdefg", 0, 0, 2.6, 2.2, 180),
)
