"""Plane geometry for the drawings."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple, TypeAlias

import numpy as np

from explorer.looks import Look

__all__ = [
    "Box",
    "Point",
    "bounds",
    "circumradius",
    "clamp",
    "distance_to_segment",
    "extent",
    "hull",
    "near_hull",
    "spacing",
    "toward",
    "turn",
]

Point: TypeAlias = tuple[float, float]


class Box(NamedTuple):
    """Given by its center."""

    x: float
    y: float
    width: float
    height: float

    def meets(self, others: Iterable["Box"]) -> bool:
        return any(
            abs(self.x - x) * 2 < self.width + width and abs(self.y - y) * 2 < self.height + height
            for x, y, width, height in others
        )

    def is_crossed(self, p: Point, q: Point, margin: float = 0) -> bool:
        """Whether a segment meets the box, grown by a margin."""
        x, y, width, height = self
        wide, high = width + 2 * margin, height + 2 * margin
        dx, dy = abs(q[0] - p[0]), abs(q[1] - p[1])
        return (
            abs(p[0] + q[0] - 2 * x) < wide + dx
            and abs(p[1] + q[1] - 2 * y) < high + dy
            and 2 * abs(turn(p, q, (x, y))) <= dx * high + dy * wide
        )

    def touches(self, p: Point, q: Point, reach: float) -> bool:
        """Whether a segment comes within some distance."""
        if not self.is_crossed(p, q, reach):
            return False
        x, y, a, b = self.x, self.y, self.width / 2, self.height / 2
        ends = (math.hypot(max(abs(u - x) - a, 0), max(abs(v - y) - b, 0)) for u, v in (p, q))
        corners = (distance_to_segment((x + u, y + v), p, q) for u in (a, -a) for v in (b, -b))
        return self.is_crossed(p, q) or min(ends) < reach or min(corners) < reach


def clamp(value: float, low: float, high: float) -> float:
    return max(low, min(value, high))


def toward(p: Point, angle: float, length: float) -> Point:
    return p[0] + length * math.cos(angle), p[1] + length * math.sin(angle)


def turn(o: Point, a: Point, b: Point) -> float:
    """Positive if b lies to the right of the way from o to a, on the screen."""
    return (a[0] - o[0]) * (b[1] - o[1]) - (a[1] - o[1]) * (b[0] - o[0])


def distance_to_segment(p: Point, a: Point, b: Point) -> float:
    dx, dy = b[0] - a[0], b[1] - a[1]
    t = clamp(((p[0] - a[0]) * dx + (p[1] - a[1]) * dy) / (dx * dx + dy * dy or 1), 0, 1)
    return math.dist(p, (a[0] + t * dx, a[1] + t * dy))


def bounds(points: Iterable[Sequence[float]]) -> tuple[float, float, float, float]:
    """Left, top, width and height."""
    xs, ys = list(zip(*points, strict=True)) or [(0,), (0,)]
    return min(xs), min(ys), max(xs) - min(xs), max(ys) - min(ys)


def spacing(points: Sequence[Sequence[float]]) -> float:
    """How close the more crowded points are to their nearest neighbor; infinite if undefined."""
    if len(points) < 2:
        return math.inf
    places = np.array([complex(x, y) for x, y in points])
    distances = np.abs(places[:, None] - places)
    np.fill_diagonal(distances, np.inf)
    return float(np.sort(distances.min(axis=1))[len(points) // 8]) or math.inf


def hull(points: Iterable[Point]) -> list[Point]:
    """The corners of the convex hull, clockwise on the screen; one or two if it is flat."""

    def half(ordered: Iterable[Point]) -> list[Point]:
        chain: list[Point] = []
        for p in ordered:
            while len(chain) > 1 and turn(chain[-2], chain[-1], p) <= 0:
                chain.pop()
            chain.append(p)
        return chain[:-1]

    distinct = sorted(set(points))
    return distinct if len(distinct) < 2 else half(distinct) + half(reversed(distinct))


def near_hull(corners: Sequence[Point], p: Point, margin: float) -> bool:
    sides = [(corners[i - 1], corner) for i, corner in enumerate(corners)]
    inside = len(corners) > 2 and all(turn(a, b, p) >= 0 for a, b in sides)
    return inside or any(distance_to_segment(p, a, b) < margin for a, b in sides)


def circumradius(corners: int, radius: float) -> float:
    """Of the regular polygon that has the area of a circle."""
    step = 2 * math.pi / corners
    return radius * math.sqrt(step / math.sin(step))


def extent(look: Look | None, radius: float) -> float:
    """How far a vertex extends from its center, with its corners and its ring."""
    outer = radius + 4 if look and look.ring else radius
    return circumradius(look.corners, outer) if look and look.corners else outer
