"""The graphs of the lesson on the equation system."""

import math

from explorer.lessons.lesson import Example
from sample_graphs import drawn

__all__ = ["EXAMPLES"]


def _ring(names: str, radius: float, turn: float = 0) -> dict[str, tuple[float, float]]:
    angles = (turn + i * math.tau / len(names) for i in range(len(names)))
    return {
        name: (1.2 * radius * math.sin(angle), -radius * math.cos(angle))
        for name, angle in zip(names, angles, strict=True)
    }


_ALL_ELEVEN = drawn(
    "a-b-d-c-a-d b-c b-e-d b-f-g-e-h-i-d",
    {
        "a": (0, 1.1),
        "b": (2, 1.1),
        "c": (0, 3.1),
        "d": (2, 3.1),
        "e": (3.6, 2.1),
        "f": (3.5, 0),
        "g": (5.2, 1),
        "h": (5.2, 3.2),
        "i": (3.5, 4.2),
    },
)

EXAMPLES = (
    Example("all-eleven", "A graph with all eleven patterns", _ALL_ELEVEN),
    Example("from-claws", "The same graph, from its claws", _ALL_ELEVEN, {"known": "claw"}),
    Example(
        "petersen",
        "Petersen graph: no triangle, no C4",
        drawn("a-b-c-d-e-a f-h-j-g-i-f a-f b-g c-h d-i e-j", _ring("abcde", 2) | _ring("fghij", 1)),
    ),
    Example(
        "octahedron",
        "Octahedron: only diamonds and C4",
        drawn("a-b-c-a d-e-f-d a-e-c-d-b-f-a", _ring("abc", 3.4) | _ring("def", 0.85, math.pi)),
    ),
)
