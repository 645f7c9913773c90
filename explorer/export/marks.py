"""Where the groups and the marked pairs of a picture lie."""

from collections.abc import Mapping
from itertools import pairwise
from typing import Any, NamedTuple

from explorer.export.detour import Course, detour
from explorer.export.geometry import Point, hull, near_hull
from explorer.export.picture import Pair, Picture

__all__ = ["Marks", "Patch", "marks_of"]


class Patch(NamedTuple):
    """A hull with `corners`, or else a band along the `inner` edges.

    `parts` are segments with the distance to which the patch reaches around each.
    """

    group: Mapping[str, Any]
    margin: float
    corners: list[Point]
    inner: list[list[int]]
    parts: list[tuple[Point, Point, float]]


class Marks(NamedTuple):
    patches: list[Patch]
    courses: dict[Pair, Course]


def marks_of(picture: Picture) -> Marks:
    return Marks([_patch(picture, group) for group in picture.frame["groups"]], _courses(picture))


def _patch(picture: Picture, group: Mapping[str, Any]) -> Patch:
    """A hull, unless that would take in an outsider: then a band along the group's own edges."""
    members, at, margin = set(group["vertices"]), picture.at, picture.radius * 1.45 + 3
    corners, clearance = hull(at[v] for v in members), margin + picture.radius * 0.6
    outsiders = (p for v, p in at.items() if v not in members)
    if len(corners) > 1 and not any(near_hull(corners, p, clearance) for p in outsiders):
        sides = [(p, q, margin) for p, q in pairwise([*corners, corners[0]])]
        return Patch(group, margin, corners, [], sides)
    inner = [edge for edge in picture.edges if members.issuperset(edge)][:300]
    bands = [(at[u], at[v], margin * 0.55) for u, v in inner]
    return Patch(group, margin, [], inner, bands + [(at[v], at[v], margin) for v in members])


def _courses(picture: Picture) -> dict[Pair, Course]:
    """A non-edge with two roles shows the later one, or each would fill the other's gaps."""
    at = picture.at
    discs = [(at[v], picture.extent_of(v)) for v in at] if len(at) <= 80 else []
    last = {frozenset((pair.u, pair.v)): pair for pair in picture.pairs}

    def on_view(p: Point) -> bool:
        return min(*p, picture.width - p[0], picture.height - p[1]) > 4

    return {
        pair: detour(at[pair.u], at[pair.v], picture.radius, () if pair.edge else discs, on_view)
        for pair in picture.pairs
        if pair.edge or last[frozenset((pair.u, pair.v))] == pair
    }
