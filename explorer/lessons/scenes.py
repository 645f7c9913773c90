"""The part of the graph that a frame draws.

A graph within the drawing limits has one scene, so nothing moves between steps. A larger one gets
a small scene around the vertices that a step is about.
"""

from collections.abc import Iterable, Sequence
from itertools import chain
from typing import Any

import numpy as np

from algorithms import Graph
from algorithms.graph import Array
from explorer import limits
from explorer.edits import Draft
from explorer.layout import layout
from sample_graphs import DrawnGraph

__all__ = ["Scenes", "is_drawable"]


def is_drawable(graph: Graph) -> bool:
    return graph.n <= limits.DRAWN_VERTICES and graph.m <= limits.DRAWN_EDGES


class Scenes:
    """Collects the scenes of one trace. The current one is the last."""

    def __init__(self, drawn: DrawnGraph) -> None:
        self.graph = drawn.graph
        self.whole = is_drawable(self.graph)
        self.all: list[dict[str, Any]] = []
        self.on_view: set[int] = set()
        self.positions: Array = np.empty((0, 2))
        if self.whole:
            self.positions = layout(self.graph) if drawn.positions is None else drawn.positions
            degrees = self.graph.degrees
            self._add(range(self.graph.n), self.positions, self.graph.edges(), degrees)

    def redraw(self, draft: Draft) -> None:
        vertices = list(draft.neighbors)
        degrees = [len(row) for row in draft.neighbors.values()]
        self._add(vertices, [draft.positions[v] for v in vertices], draft.edges(), degrees)

    def bring_into_view(self, needed: Iterable[int], welcome: Iterable[int]) -> None:
        """Draw as many `needed` vertices as fit, then `welcome` ones, then their surroundings."""
        if self.whole:
            return
        chosen = _first_distinct(needed, limits.PART_VERTICES)
        if self.all and chosen and self.on_view.issuperset(chosen):
            return
        room = max(len(chosen), limits.PART_VERTICES * 2 // 3)
        chosen = chosen or _first_distinct(welcome, room)
        chosen = chosen or np.argsort(-self.graph.degrees, kind="stable")[:room].tolist()
        nearby = (w for v in chosen for w in self.graph.neighbors(v)[:3].tolist())
        vertices = sorted(_first_distinct(chain(chosen, nearby), room))
        if set(vertices) != self.on_view:
            part = self.graph.induced(vertices)
            edges = np.array(vertices)[part.edges()]
            self._add(vertices, layout(part), edges, self.graph.degrees[vertices])

    def _add(self, vertices: Sequence[int], positions: Any, edges: Any, degrees: Any) -> None:
        self.on_view = set(vertices)
        self.all.append(
            {
                "vertices": list(vertices),
                "positions": np.asarray(positions, float).tolist(),
                "edges": np.asarray(edges).tolist(),
                "degrees": np.asarray(degrees).tolist(),
            }
        )


def _first_distinct(vertices: Iterable[int], most: int) -> list[int]:
    seen: dict[int, None] = {}
    for v in vertices:
        seen[int(v)] = None
        if len(seen) == most:
            break
    return list(seen)
