"""Layouts on circles."""

import numpy as np

from algorithms.graph import Array, Graph
from explorer.layout.stress import stress

__all__ = ["by_degree", "circle"]


def circle(graph: Graph) -> Array:
    """Put the vertices on one circle, clockwise from the top in their own order."""
    return _ring(graph.n, max(graph.n / (2 * np.pi), 0.6))


def by_degree(graph: Graph) -> Array:
    """Put the degrees 0–1, 2–3, 4–7, … on a ring each, the highest innermost.

    On each ring the vertices keep the order of their directions in the stress layout, which keeps
    neighbors near each other.
    """
    classes = np.log2(np.maximum(graph.degrees, 1)).astype(int)
    guide = stress(graph)
    x, y = (guide - guide.mean(axis=0)).T
    direction = np.arctan2(x, -y) % (2 * np.pi)
    positions, radius, gap = np.zeros((graph.n, 2)), 0.0, max(1.2, np.sqrt(graph.n) / 4)
    for i, level in enumerate(np.unique(classes)[::-1]):
        members = np.flatnonzero(classes == level)
        if i or len(members) > 1:
            radius = max(radius + gap, len(members) / (2 * np.pi))
        positions[members[direction[members].argsort()]] = _ring(len(members), radius, 0.37 * i)
    return positions


def _ring(count: int, radius: float, twist: float = 0) -> Array:
    angles = twist + np.arange(count) * 2 * np.pi / count
    return radius * np.column_stack([np.sin(angles), -np.cos(angles)])
