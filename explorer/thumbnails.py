"""Small pictures of graphs, as images that need no request."""

import base64

import numpy as np

from algorithms.graph import Array
from sample_graphs import DrawnGraph

__all__ = ["thumbnail", "thumbnail_svg"]

_WIDTH, _HEIGHT, _MARGIN = 160, 120, 9
# An image cannot follow the theme, so these have a contrast of over 3 on white and on near black.
_EDGE, _VERTEX = "#7F8898", "#2B8CCB"


def thumbnail(drawn: DrawnGraph) -> str:
    """Return the picture of a graph with positions, as a data address."""
    return "data:image/svg+xml;base64," + base64.b64encode(thumbnail_svg(drawn).encode()).decode()


def thumbnail_svg(drawn: DrawnGraph) -> str:
    graph, points = drawn.graph, _fitted(drawn)
    places = [f"{x:.1f} {y:.1f}" for x, y in points.tolist()]
    edges = "".join(f"M{places[u]}L{places[v]}" for u, v in graph.edges().tolist())
    dots = "".join(f"M{place}h0" for place in places)  # With round caps, each is a disk.
    line = np.clip(8 / np.sqrt(graph.m + 1), 0.3, 1.8)
    dot = np.clip(34 / np.sqrt(graph.n + 1), 2, 11)
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {_WIDTH} {_HEIGHT}" fill="none" '
        f'stroke-linecap="round"><path d="{edges}" stroke="{_EDGE}" stroke-width="{line:.1f}"/>'
        f'<path d="{dots}" stroke="{_VERTEX}" stroke-width="{dot:.1f}"/></svg>'
    )


def _fitted(drawn: DrawnGraph) -> Array:
    if drawn.positions is None:
        raise ValueError("a thumbnail needs positions")
    points, frame = drawn.positions.astype(float), np.array([_WIDTH, _HEIGHT])
    if not len(points):
        return points
    low, high = points.min(axis=0), points.max(axis=0)
    shrink = ((high - low) / (frame - 2 * _MARGIN)).max() or 1
    return (points - (low + high) / 2) / shrink + frame / 2
