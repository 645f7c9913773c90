"""Frames for the inspector: on the whole drawing, or on a few vertices in their surroundings."""

import math
from collections.abc import Iterable, Sequence
from itertools import combinations
from typing import Any

import numpy as np

from algorithms import Graph
from algorithms.events import Run
from explorer import limits
from explorer.lessons.marks import Role
from explorer.lessons.parameters import Clicks
from explorer.lessons.scenes import Scenes, is_drawable
from explorer.lessons.story import Story, Trace
from sample_graphs import DrawnGraph

__all__ = ["SELECTED", "SELECTING", "Exhibit", "induced_marks"]

SELECTED = Role("selected", "gold")
SELECTING = Clicks("vertices", "Click vertices to select them.")

_PHASE = "Inspect"
_AROUND = 16
_RING = np.array([2.5, 1.9])  # Half the width and height; the inner vertices are on a unit circle.


class Exhibit(Story):
    """A story with no phases and no pseudocode. In close-up, each frame centers on its `about`."""

    def __init__(self, drawn: DrawnGraph, close_up: bool = False) -> None:
        super().__init__(drawn, Run())
        self.outline([_PHASE], {})
        self.whole = is_drawable(self.graph) and not close_up
        if not self.whole:
            self._scenes = _Surroundings(self.graph)

    def show(self, caption: str, *, center: Sequence[int] = (), **marks: Any) -> None:
        """Add a frame. A close-up has the `center` in the middle, or else what the frame marks."""
        if isinstance(self._scenes, _Surroundings):
            self._scenes.center = list(center)
        self.frame(_PHASE, None, caption, **marks)

    def finished(self, title: str, claim: str, selected: Sequence[int] = ()) -> Trace:
        about = {"id": "inspect", "title": title, "claim": claim, "citation": ""}
        return self.trace(about, {SELECTING.name: selected}, {})


def induced_marks(graph: Graph, vertices: Sequence[int], label: str) -> dict[str, Any]:
    """Return the marks of an induced subgraph: its edges solid and its missing edges dashed."""
    pairs = list(combinations(vertices, 2))
    edges = [pair for pair in pairs if graph.has_edge(*pair)]
    missing = [pair for pair in pairs if pair not in edges]
    return {
        "center": vertices,
        "vertices": {Role(label, "red"): vertices},
        "pairs": {
            Role("its edges", "red"): edges,
            Role("its missing edges", "purple"): missing if len(vertices) <= 6 else [],
        },
        "dim": True,
    }


class _Surroundings(Scenes):
    """Keeps the center in the same place from frame to frame, inside a ring of its neighbors."""

    def __init__(self, graph: Graph) -> None:
        self.graph, self.whole, self.all, self.on_view = graph, False, [], set()
        self.center: list[int] = []

    def bring_into_view(self, needed: Iterable[int], welcome: Iterable[int]) -> None:
        center = self.center
        if not 0 < len(center) <= limits.INSPECT_PATTERN_VERTICES:
            super().bring_into_view(needed, welcome)
            return
        k, each = len(center), _AROUND // len(center)
        places = {}
        for i, v in enumerate(center):
            places[v] = _on_circle(i - (k - 1) / 2, k) * (k > 1)
        for i, v in enumerate(center):
            near = self._sample(v, each, places)
            for j, w in enumerate(near):
                slot = (j + 0.5) / len(near) - 0.5
                places[w] = _on_circle(i - (k - 1) / 2 + slot, k) * _RING
        vertices = sorted(places)
        edges = [pair for pair in combinations(vertices, 2) if self.graph.has_edge(*pair)]
        positions = np.round([places[v] for v in vertices], 2)
        self._add(vertices, positions, edges, self.graph.degrees[vertices])

    def _sample(self, v: int, count: int, taken: Iterable[int]) -> list[int]:
        """Return neighbors from all along v's list, whose first few are often one cluster."""
        others = np.setdiff1d(self.graph.neighbors(v), list(taken), assume_unique=True)
        stride = max(1, len(others) // count)
        return list(others[stride // 2 :: stride][:count].tolist())


def _on_circle(step: float, steps: int) -> Any:
    """Go clockwise from the top."""
    angle = math.tau * step / steps
    return np.array([math.sin(angle), -math.cos(angle)])
