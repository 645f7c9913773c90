"""A frame and its scene, indexed for drawing and placed on a canvas as the player does it."""

import math
import re
from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple, TypeAlias

from explorer.export.geometry import Point, bounds, clamp, extent, spacing
from explorer.export.runs import Font
from explorer.export.words import name_of, verbatim
from explorer.lessons.story import Trace
from explorer.lessons.text import VERTEX
from explorer.looks import LOOKS, LookName

__all__ = ["Moved", "Pair", "Picture"]

Moved: TypeAlias = Mapping[int, Sequence[float]]
_WIDEST_SPACING = 190
_WIDEST_INSIDE = 2.3  # ems; a wider name stands beside its vertex.


class Pair(NamedTuple):
    u: int
    v: int
    role: int
    look: LookName
    edge: bool


class Picture:
    """One step on a canvas of at most some size; with `trim`, no taller than it needs to be."""

    def __init__(
        self, trace: Trace, step: int, moved: Moved, size: Point, font: Font, trim: bool = False
    ) -> None:
        self.trace, self.font = trace, font
        self.frame = frame = trace["frames"][step]
        scene = trace["scenes"][frame["scene"]]
        self.vertices: list[int] = scene["vertices"]
        self.edges: list[list[int]] = scene["edges"]
        self.neighbors: dict[int, set[int]] = {v: set() for v in self.vertices}
        for u, v in self.edges:
            self.neighbors[u].add(v)
            self.neighbors[v].add(u)
        self.role_of: dict[int, int] = {v: role for role, vs in frame["vertices"] for v in vs}
        self.shades: dict[int, float] = {v: shade or 0 for v, shade in frame["shades"]}
        self.named = {int(v) for v in VERTEX.findall(frame["caption"])}
        self.pairs, self.arcs = self._marked(frame["pairs"]), self._marked(frame["arcs"])
        self.involved = {
            *self.role_of,
            *(v for group in frame["groups"] for v in group["vertices"]),
            *(v for pair in self.pairs + self.arcs for v in (pair.u, pair.v)),
        }
        self.names = {v: name_of(trace, v) for v in self.vertices}
        self.name_widths = {v: font.width(verbatim(name), True) for v, name in self.names.items()}
        self.long = {
            v
            for v, name in self.names.items()
            if len(name) > 3 or self.name_widths[v] > _WIDEST_INSIDE
        }
        self.wordy = len(self.long) > len(self.vertices) / 3
        self._place(scene["positions"], moved, size, trim)

    def look_of(self, v: int) -> LookName | None:
        return self.trace["roles"][self.role_of[v]]["look"] if v in self.role_of else None

    def is_dimmed(self, v: int) -> bool:
        return self.frame["dim"] and v not in self.involved

    def is_faint(self, v: int) -> bool:
        """Whether the edges at a vertex fade."""
        return self.is_dimmed(v) or self.look_of(v) == "gone"

    def radius_of(self, v: int) -> float:
        """On a crowded drawing the few vertices that matter are enlarged."""
        matters = v in self.role_of and (len(self.involved) <= 30 or v in self.named)
        shade = 0.72 + 0.6 * self.shades[v] if v in self.shades else 1
        return max(self.radius, 7 if matters else 0) * shade

    def extent_of(self, v: int) -> float:
        look = self.look_of(v)
        return extent(LOOKS[look] if look else None, self.radius_of(v))

    def node_ids(self) -> dict[int, str]:
        """A vertex's own name where that is a harmless identifier, or else its number."""
        uses = Counter(self.names.values())
        return {
            v: name if uses[name] == 1 and re.fullmatch("[A-Za-z0-9]{1,10}", name) else f"v-{v}"
            for v, name in self.names.items()
        }

    def _marked(self, by_role: list[list[Any]]) -> list[Pair]:
        return [
            Pair(u, v, role, self.trace["roles"][role]["look"], v in self.neighbors[u])
            for role, listed in by_role
            for u, v in listed
        ]

    def _place(self, positions: list[list[float]], moved: Moved, size: Point, trim: bool) -> None:
        places = [moved.get(v, p) for v, p in zip(self.vertices, positions, strict=True)]
        scenes = self.trace["scenes"] if self.trace["whole"] else []  # They share one view.
        others = [
            moved.get(v, p)
            for scene in scenes
            for v, p in zip(scene["vertices"], scene["positions"], strict=True)
        ]
        left, top, width, height = bounds(places + others)
        self.width, self.height = size
        margin = 26 if len(places) > 30 else 40
        side_margin = margin + (24 if self.long else 0)
        gap = spacing(positions)
        scales = (
            (self.width - 2 * side_margin) / width if width else math.inf,
            (self.height - 2 * margin) / height if height else math.inf,
            _WIDEST_SPACING / gap or math.inf,
        )
        scale = min(scales) if width or height else 1
        if trim:
            self.height = height * scale + 2 * margin + 12
        x0 = self.width / 2 - (left + width / 2) * scale
        y0 = self.height / 2 - (top + height / 2) * scale
        self.at: dict[int, Point] = {
            v: (x0 + x * scale, y0 + y * scale)
            for v, (x, y) in zip(self.vertices, places, strict=True)
        }
        share, most = (0.23, 12) if self.wordy else (0.36, 17)
        self.radius = clamp(gap * scale * share, 3, most)
        self.stroke = max(self.radius / 17, 0.5)
        self.label_size = clamp(self.radius * 1.1, 11.5, 15)
