"""The curated graphs of the lessons that sample."""

from explorer.lessons.degree_split.sketching import sketched
from explorer.lessons.lesson import Example

__all__ = ["EXPERIMENT_EXAMPLES", "FIVE_VERTEX_EXAMPLES", "SAMPLING_EXAMPLES"]

_WHEEL_AND_K4 = sketched(
    "a-b-c-d-e-f-a a-g-d b-g-e c-g-f h-i-j-h h-k-i k-j b-h d-j e-l-j",
    "a 1 0.6, b 3 0.6, c 4 2.3, d 3 4, e 1 4, f 0 2.3, g 2 2.3, h 5.4 0, i 8.2 2.3, j 5.4 4.6, "
    "k 6.4 2.3, l 3 5.8",
)
_RING_OF_CLIQUES = sketched(
    "a-b-c-a a-d-b d-c e-f-g-e e-h-f h-g a-i-e-a c-j-g j-k-l-j",
    "a 2.8 1.2, b 0 2.8, c 2.8 4.4, d 1.8 2.8, e 5.6 1.2, f 8.4 2.8, g 5.6 4.4, h 6.6 2.8, "
    "i 4.2 -0.2, j 4.2 4.9, k 3.1 6.3, l 5.3 6.3",
)
_ONE_DIAMOND = sketched(
    "a-b-c-a a-d-b d-c a-e c-g e-f-g-e e-h-g h-i-j-h",
    "a 2.6 0, b 0 2.4, c 2.6 4.8, d 1.6 2.4, e 4.8 0.6, f 3.6 2.4, g 4.8 4.2, h 6 2.4, "
    "i 7.6 0.6, j 7.6 4.2",
)
_FOUR_CLAWS = sketched(
    "a-c-b c-d-e-c e-f-d f-g f-h",
    "a 0 0, b 0 4, c 1.5 2, d 3 0.6, e 3 3.4, f 4.5 2, g 6 0, h 6 4",
)
_LADDER = sketched(
    "a-b-c-d e-f-g-h a-e b-f c-g d-h b-i-c",
    "a 0 1.6, b 2 1.6, c 4 1.6, d 6 1.6, e 0 3.8, f 2 3.8, g 4 3.8, h 6 3.8, i 3 0",
)
_TWO_HUBS = sketched(
    "b-a-g b-c-g b-d-g b-e-g b-f-g",
    "a 0 3, b 4 0, c 2 3, d 4 3, e 6 3, f 8 3, g 4 6",
)

_CO_RING = sketched(
    "a-c-e-g-b-d-f-a a-d-g-c-f-b-e-a",
    "a 4 0, b 7.1 1.2, c 7.9 3.9, d 5.7 6, e 2.3 6, f 0.1 3.9, g 0.9 1.2",
)

SAMPLING_EXAMPLES = (
    Example("six-diamonds", "Six diamonds that look like none", _WHEEL_AND_K4, {"seed": 143}),
    Example("no-diamond", "Cliques, but no diamond", _RING_OF_CLIQUES, {"seed": 85}),
    Example("one-diamond", "A single diamond: the hardest case", _ONE_DIAMOND, {"seed": 25}),
    Example(
        "four-claws",
        "Four claws, without a matrix",
        _FOUR_CLAWS,
        {"pattern": "claw", "congruences": "sparse", "seed": 108},
    ),
    Example("three-squares", "Three squares, modulo 3", _LADDER, {"pattern": "C4", "seed": 125}),
    Example(
        "unlucky",
        "Too few trials: a wrong no",
        _ONE_DIAMOND,
        {"error": "0.5", "seed": 0},
    ),
)
EXPERIMENT_EXAMPLES = (
    Example("tight", "A single diamond: exactly 1 in 16", _ONE_DIAMOND, {"seed": 7}),
    Example("six-diamonds", "Six diamonds", _WHEEL_AND_K4),
    Example("no-diamond", "No diamond, and never a success", _RING_OF_CLIQUES),
    Example("many-paths", "Many paths: far above 1 in 16", _WHEEL_AND_K4, {"pattern": "P4"}),
)
FIVE_VERTEX_EXAMPLES = (
    Example("chair", "A chair in a ladder", _LADDER, {"seed": 123}),
    Example("no-4-pan", "Many squares, but no 4-pan", _TWO_HUBS, {"pattern": "4-pan", "seed": 2}),
    Example("4-pan", "A square with a handle", _LADDER, {"pattern": "4-pan", "seed": 12}),
    Example(
        "lone-vertex",
        "A diamond and a stranger",
        _ONE_DIAMOND,
        {"pattern": "diamond+K1", "seed": 31},
    ),
    Example(
        "gem",
        "A pattern found in the complement",
        _CO_RING,
        {"pattern": "co-(P4+K1)", "seed": 22},
    ),
)
