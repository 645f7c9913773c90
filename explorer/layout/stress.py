"""Stress layout: distances in the drawing follow distances in the graph.

Each component starts from classical scaling and is improved by stress majorization (Gansner, Koren
and North, 2004). networkx's Kamada–Kawai minimizes the same energy, but lets twins coincide and
scatters the components. Points are complex numbers here.
"""

import numpy as np

from algorithms.graph import Array, Graph
from explorer.layout.clearance import cleared

__all__ = ["stress"]

_ASPECT = 1.35  # of the player's stage
_ROUNDS = 80


def stress(graph: Graph) -> Array:
    distances = _distances(graph)
    first_reached = np.isfinite(distances).argmax(axis=1)
    components = [np.flatnonzero(first_reached == root) for root in np.unique(first_reached)]
    components.sort(key=len, reverse=True)
    drawings = [_component(graph.induced(c), distances[np.ix_(c, c)]) for c in components]
    points = np.empty(graph.n, complex)
    points[np.concatenate(components)] = np.concatenate(_shelved(drawings))
    return np.column_stack([points.real, points.imag])


def _distances(graph: Graph) -> Array:
    distances = np.where(graph.matrix(bool), np.float32(1), np.float32(np.inf))
    np.fill_diagonal(distances, 0)
    for k in range(graph.n):
        np.minimum(distances, distances[:, k, None] + distances[k], out=distances)
    return distances


def _component(graph: Graph, distances: Array) -> Array:
    if graph.n < 3:
        return np.arange(graph.n, dtype=complex)
    # Edges between hubs are drawn longer, which opens up the dense middle of a real network.
    girth = graph.degrees.astype(np.float32) ** 0.3
    wanted = distances + 0.5 * (girth[:, None] + girth - 2 * girth.min()) * (distances > 0)
    points = _majorized(_scaled_classically(wanted), wanted)
    points -= points.mean()
    points *= np.exp(-0.5j * np.angle((points**2).sum()))  # The long axis lies flat.
    width, height = np.ptp(points.real), max(np.ptp(points.imag), 1e-3)
    if graph.n > 12:
        points = points.real + 1j * points.imag * np.clip(width / height / _ASPECT, 0.85, 1.6)
    return cleared(points, graph.edges())


def _scaled_classically(wanted: Array) -> Array:
    squares = wanted.astype(float) ** 2
    centered = squares - squares.mean(axis=0) - squares.mean(axis=1)[:, None] + squares.mean()
    values, vectors = np.linalg.eigh(-centered / 2)
    axes = vectors[:, -2:] * np.sqrt(np.maximum(values[-2:], 0))
    nudge = np.random.default_rng(0).normal(0, 0.02, axes.shape)  # Twins would never part.
    return ((axes + nudge) @ [1j, 1]).astype(np.complex64)


def _majorized(points: Array, wanted: Array) -> Array:
    weights = 1 / np.where(wanted > 0, wanted, np.inf) ** 2
    solver = np.linalg.inv(np.diag(weights.sum(axis=1)) - weights + 1 / len(points))
    pull = weights * wanted
    for _ in range(_ROUNDS):
        ratio = pull / np.maximum(abs(points[:, None] - points), 1e-6)
        points = solver @ (ratio.sum(axis=1) * points - ratio @ points)
    return points.astype(complex)


def _shelved(drawings: list[Array]) -> list[Array]:
    """Pack the components in rows."""
    sizes = [(np.ptp(points.real) + 1, np.ptp(points.imag) + 1) for points in drawings]
    limit = max(sizes[0][0], np.sqrt(_ASPECT * sum(w * h for w, h in sizes)) + 0.5)
    placed, x, y, tallest = [], 0.0, 0.0, 0.0
    for points, (width, height) in zip(drawings, sizes, strict=True):
        if x and x + width > limit:
            x, y, tallest = 0.0, y + tallest, 0.0
        placed.append(points + complex(x - points.real.min(), y - points.imag.min()))
        x, tallest = x + width, max(tallest, height)
    return placed
