"""The standard drawing of each named pattern."""

import math
from collections.abc import Sequence

from algorithms.patterns import pattern_named
from explorer.lessons.panels import Sketch
from explorer.lessons.text import name

__all__ = ["pattern_sketch"]

_PLACES: dict[str, list[tuple[float, float]]] = {
    "claw": [(1, 1.15), (1, 0), (0, 1.75), (2, 1.75)],
    "paw": [(1, 0.8), (0, 0), (0, 1.6), (2.1, 0.8)],
    "diamond": [(1.2, 0), (0, 0.8), (1.2, 1.6), (2.4, 0.8)],
    "chair": [(1.2, 0), (0, 0), (2.4, 0), (1.2, 1.2), (2.4, 1.2)],
    "4-pan": [(1.2, 0), (1.2, 1.2), (0, 1.2), (0, 0), (2.4, 0)],
}
_BY_SIZE: dict[int, list[tuple[float, float]]] = {
    3: [(0, 1.5), (0.87, 0), (1.74, 1.5)],
    4: [(0, 1.5), (0, 0), (1.5, 0), (1.5, 1.5)],
    5: [(math.sin(i * math.tau / 5), -math.cos(i * math.tau / 5)) for i in range(5)],
}


def pattern_sketch(pattern: str, copy: Sequence[int] = (), caption: str | None = None) -> Sketch:
    """Draw a pattern, labelled with the vertices of a copy if one is given in the pattern's order.

    Use `dataclasses.replace` to add looks or marked pairs.
    """
    H = pattern_named(pattern)
    return Sketch(
        positions=_PLACES.get(H.name, _BY_SIZE[H.size]),
        edges=sorted(H.edges),
        labels=[name(v) for v in copy],
        vertices=[[v] for v in copy],
        caption=H.name if caption is None else caption,
    )
