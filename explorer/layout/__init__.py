"""Positions for a graph that has none. Every layout is the same on every run."""

import numpy as np

from algorithms.errors import unknown
from algorithms.graph import Array, Graph
from explorer.layout.rings import by_degree, circle
from explorer.layout.stress import stress

__all__ = ["LAYOUTS", "layout"]

LAYOUTS = {"stress": "Stress", "circle": "Circle", "degree": "By degree class"}
_PLACERS = {"stress": stress, "circle": circle, "degree": by_degree}


def layout(graph: Graph, kind: str = "stress") -> Array:
    """Return n rows (x, y), with neighboring places about one unit apart."""
    if kind not in _PLACERS:
        raise unknown("layout", kind, _PLACERS)
    return np.round(_PLACERS[kind](graph), 2) if graph.n else np.empty((0, 2))
