"""A graph together with where its vertices are drawn."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from algorithms.graph import Array, Graph

__all__ = ["DrawnGraph", "drawn"]


@dataclass(frozen=True, eq=False)
class DrawnGraph:
    """A graph, its positions if it has any, and a name to show.

    Positions are n rows (x, y) on any scale, with y growing downward.
    """

    graph: Graph
    positions: Array | None = None
    name: str = ""


def drawn(paths: str, places: Mapping[str, tuple[float, float]], name: str = "") -> DrawnGraph:
    """Build a small graph from paths of named vertices and the place of each vertex.

    >>> drawn("a-b-c-a c-d", {"a": (0, 0), "b": (0, 2), "c": (1, 1), "d": (2, 1)}).graph
    <Graph with 4 vertices and 4 edges>
    """
    number = {label: v for v, label in enumerate(places)}
    edges = [(number[u], number[v]) for path in paths.split() for u, v in pairwise(path.split("-"))]
    positions = np.array(list(places.values()), float).reshape(-1, 2)
    return DrawnGraph(Graph.from_edges(len(places), edges, tuple(places)), positions, name)
