"""Finds the place for a label that covers the least of a drawing."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from explorer.export.geometry import Box, Point, near_hull, toward
from explorer.export.marks import Marks, Patch
from explorer.export.picture import Picture

__all__ = ["ABOVE_FIRST", "BELOW_FIRST", "CORNERS_FIRST", "Sheet"]

# The costs of standing further away, and of covering each kind of thing.
_FURTHER = 0.3
_FAINT_EDGE, _EDGE, _MARKED, _ARROWHEAD = 1, 2, 8, 12
_PATCH, _OWN_PATCH = 5, 20
_NEAR_VERTEX, _VERTEX, _TEXT, _OUTSIDE = 3, 100, 400, 600
_BORDER = 5
_MOST_EDGES = 80
_MOST_MARKED = 150


def _directions(*first: int) -> list[Point]:
    """Some angles, then the others in steps of 15° clockwise from the right."""
    angles = dict.fromkeys([*first, *range(0, 360, 15)])
    return [toward((0, 0), math.radians(angle), 1) for angle in angles]


BELOW_FIRST = _directions(90, 270, 0, 180, 45, 135, 315, 225)
ABOVE_FIRST = _directions(270, 90, 0, 180, 315, 225, 45, 135)
CORNERS_FIRST = _directions(315, 225, 45, 135, 90, 270, 0, 180)


class _Obstacle(NamedTuple):
    """All within `reach` of the segment from p to q, and the cost of covering some of it."""

    p: Point
    q: Point
    reach: float
    cost: float


class Sheet:
    """Keeps track of the space that is used up."""

    def __init__(self, picture: Picture, marks: Marks) -> None:
        self._picture, self._patches = picture, marks.patches
        self._texts: list[Box] = []
        self._lines = list(_lines(picture, marks))
        self._vertices = {
            v: _Obstacle(p, p, picture.extent_of(v), _VERTEX) for v, p in picture.at.items()
        }
        # Whether there is time and room to try many places for each label.
        self.sparse = len(picture.vertices) < 40

    def place(
        self,
        anchors: Sequence[int],
        size: Point,
        sides: Sequence[Point] = BELOW_FIRST,
        *,
        gap: float = 2,
        insist: bool = False,
        patch: Patch | None = None,
    ) -> tuple[int, Box] | None:
        """Take the best place beside one of some vertices; `insist` accepts covering something.

        The label of a `patch` stands outside it.
        """
        width, height = size
        best, least = None, math.inf if insist else _VERTEX
        for v in anchors:
            at = self._picture.at[v]
            reach = (patch.margin if patch else self._vertices[v].reach) + gap
            around = reach + height * self.sparse
            area = Box(*at, 2 * (around + width), 2 * (around + height))
            obstacles = [o for o in self._obstacles(v, patch) if area.is_crossed(o.p, o.q, o.reach)]
            texts = [text for text in self._texts if area.meets([text])]
            for step in range(3 if self.sparse else 1):
                for side in sides if self.sparse else sides[:8]:
                    if step * _FURTHER >= least:
                        break
                    box = _beside(at, side, reach + step * 0.35 * height, size)
                    cost = step * _FURTHER + _OUTSIDE * self._is_cut(box) + _TEXT * box.meets(texts)
                    if patch and self._is_on_patch(box):
                        cost += _PATCH
                    if cost < least:
                        cost += sum(o.cost for o in obstacles if box.touches(o.p, o.q, o.reach))
                    if cost < least:
                        best, least = (v, box), cost
            if not least:
                break
        if best:
            self._texts.append(best[1]._replace(width=width + 2, height=height + 2))
        return best

    def _obstacles(self, v: int, patch: Patch | None) -> Iterator[_Obstacle]:
        for w, vertex in self._vertices.items():
            if w != v:
                yield vertex
                if self.sparse:  # Close to another vertex, a label would seem to belong to that.
                    yield vertex._replace(reach=vertex.reach + 8, cost=_NEAR_VERTEX)
        for each in self._patches[:20] if patch else ():
            cost = _OWN_PATCH if each is patch else _PATCH
            yield from (_Obstacle(p, q, reach + 2, cost) for p, q, reach in each.parts)
        yield from self._lines

    def _is_cut(self, box: Box) -> bool:
        return (
            min(box.x, self._picture.width - box.x) < box.width / 2 + _BORDER
            or min(box.y, self._picture.height - box.y) < box.height / 2 + _BORDER
        )

    def _is_on_patch(self, box: Box) -> bool:
        return self.sparse and any(near_hull(p.corners, (box.x, box.y), 0) for p in self._patches)


def _beside(point: Point, direction: Point, reach: float, size: Point) -> Box:
    """The box in some direction from a point whose nearest part is `reach` away."""
    a, b, u, v = size[0] / 2, size[1] / 2, abs(direction[0]), abs(direction[1])
    far = min((a + reach) / u if u else math.inf, (b + reach) / v if v else math.inf)
    if far * u > a and far * v > b:
        far = u * a + v * b + math.sqrt(max(reach**2 - (u * b - v * a) ** 2, 0))
    return Box(point[0] + far * direction[0], point[1] + far * direction[1], *size)


def _lines(picture: Picture, marks: Marks) -> Iterator[_Obstacle]:
    """The edges, marked pairs and arcs, unless there are too many to keep clear of."""
    at, stroke, reach = picture.at, picture.stroke, 3.5 * picture.stroke
    for u, v in picture.edges if len(picture.edges) < _MOST_EDGES else ():
        faint = picture.is_faint(u) or picture.is_faint(v)
        yield _Obstacle(at[u], at[v], reach, _FAINT_EDGE if faint else _EDGE)
    if len(marks.courses) + len(picture.arcs) > _MOST_MARKED:
        return
    for course in marks.courses.values():
        yield from (_Obstacle(p, q, reach, _MARKED) for p, q in pairwise(course.points))
    for arc in picture.arcs:
        p, q = at[arc.u], at[arc.v]
        back = math.atan2(p[1] - q[1], p[0] - q[0])
        head = toward(q, back, picture.radius_of(arc.v) + 3 + 10 * stroke)
        yield _Obstacle(p, q, reach, _MARKED)
        yield _Obstacle(head, head, 9 * stroke, _ARROWHEAD)
