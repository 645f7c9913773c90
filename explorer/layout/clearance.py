"""Moves vertices off each other and off edges that are not theirs. Points are complex numbers."""

import numpy as np

from algorithms.graph import Array

__all__ = ["cleared", "offsets_from_edges"]

_ROUNDS = 60
_MOST_VERTEX_EDGE_PAIRS = 40_000  # Beyond this a drawing is too dense for edges to be kept clear.


def cleared(points: Array, edges: Array) -> Array:
    """Return nearby positions, scaled so that no two are much less than one unit apart."""
    n = len(points)
    width = np.ptp(points.real)
    apart = min(0.8, 0.62 * np.sqrt(width * max(np.ptp(points.imag), width / 3) / n))
    points = points / apart
    for round_ in range(_ROUNDS):
        gaps = points[:, None] - points
        np.fill_diagonal(gaps, 1)
        push = _pushes(gaps, 1).sum(axis=1) / 2
        # The last rounds part only vertices, which matters more where not both can be had.
        if n * len(edges) <= _MOST_VERTEX_EDGE_PAIRS and round_ < _ROUNDS - 4:
            off_edges = _pushes(offsets_from_edges(points, edges), 0.42)
            push += off_edges.sum(axis=1) / 2
            for end in edges.T:
                np.subtract.at(push, end, off_edges.sum(axis=0) / 4)
        if abs(push).max() < 0.01:
            break
        points = points + push / np.maximum(abs(push) * 2, 1)
    return points


def offsets_from_edges(points: Array, edges: Array) -> Array:
    """Return the shortest vector from each edge to each vertex; a long one for its own ends."""
    start, along = points[edges[:, 0]], points[edges[:, 1]] - points[edges[:, 0]]
    relative = points[:, None] - start
    offsets = relative - np.clip((relative / along).real, 0, 1) * along
    for end in edges.T:
        offsets[end, np.arange(len(edges))] = 1e6
    return offsets


def _pushes(gaps: Array, wanted: float) -> Array:
    length = np.maximum(abs(gaps), 1e-9)
    return gaps * (np.maximum(wanted - length, 0) / length)
