"""The way of a non-edge around the vertices that it would otherwise seem to touch."""

import math
from collections.abc import Callable, Iterable
from typing import NamedTuple

from explorer.export.geometry import Point

__all__ = ["BEND_REACH", "Course", "detour"]

BEND_REACH = 0.3915  # TikZ puts the control points of a bent line at this share of its length.
_BENDS = [0, *(sign * bend for bend in (8, 12, 16, 20, 25, 30, 36, 43, 50) for sign in (1, -1))]
_PIECES = 16


class Course(NamedTuple):
    """The points of a line, which leaves `bend` degrees to the left of the straight way."""

    points: list[Point]
    bend: int = 0


class _Parabola(NamedTuple):
    """Close to TikZ's bent line, in lengths along the straight way and to the left of it."""

    start: float
    span: float
    lift: float
    height: float

    @classmethod
    def of(cls, length: float, radius: float, bend: int) -> "_Parabola":
        sine, start = math.sin(math.radians(bend)), radius * math.cos(math.radians(bend))
        span = max(length - 2 * start, 1)
        return cls(start, span, radius * sine, 0.75 * BEND_REACH * span * sine)

    def at(self, t: float) -> Point:
        return self.start + t * self.span, self.lift + 4 * self.height * t * (1 - t)

    def distance(self, along: float, left: float) -> float:
        t = (along - self.start) / self.span
        return abs(self.at(t)[1] - left) / math.hypot(1, 4 * self.height * (1 - 2 * t) / self.span)


def detour(
    p: Point,
    q: Point,
    radius: float,
    discs: Iterable[tuple[Point, float]],
    allowed: Callable[[Point], bool] = lambda top: True,
) -> Course:
    """The flattest line between two vertices that clears all other discs, or else cuts them least.

    `allowed` says whether the line may bulge as far as a point.
    """
    length = math.dist(p, q)
    if length <= 2 * radius:
        return Course([p, q])
    ux, uy = (q[0] - p[0]) / length, (q[1] - p[1]) / length
    between = []
    for (x, y), reach in discs:
        along, left = (x - p[0]) * ux + (y - p[1]) * uy, (x - p[0]) * uy - (y - p[1]) * ux
        if 1 < along < length - 1 and abs(left) < length / 4 + radius + reach:
            between.append((along, left, reach + 0.3 * radius + 1))

    def point(along: float, left: float) -> Point:
        return p[0] + along * ux + left * uy, p[1] + along * uy - left * ux

    best, least = 0, math.inf
    for bend in _BENDS:
        curve = _Parabola.of(length, radius, bend)
        cut = sum(max(reach - curve.distance(x, y), 0) ** 2 for x, y, reach in between)
        if cut < least and (not bend or allowed(point(*curve.at(0.5)))):
            best, least = bend, cut
        if not least:
            break
    if not best:
        return Course([p, q])
    curve = _Parabola.of(length, radius, best)
    return Course([p, *(point(*curve.at(i / _PIECES)) for i in range(_PIECES + 1)), q], best)
