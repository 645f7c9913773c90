"""Positions for a graph that has none."""

import numpy as np

from algorithms.graph import Array, Graph


def layout(graph: Graph, kind: str = "stress") -> Array:
    """Return n rows (x, y), the same on every run."""
    angles = np.arange(graph.n) * 2 * np.pi / max(graph.n, 1)
    return np.column_stack([np.sin(angles), -np.cos(angles)])
