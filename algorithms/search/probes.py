"""Small sets of vertices that are likely to hold a copy, if the graph has many.

A probe can only say yes, so the choice affects the running time and never the answer.
"""

from collections.abc import Iterator

import numpy as np

from algorithms.graph import Array, Graph
from algorithms.search.small import SMALL

__all__ = ["probes"]


def probes(graph: Graph) -> Iterator[Array]:
    """Yield five sets of at most `SMALL` vertices, in O(n log n) time in all.

    The hubs hold the dense patterns, and vertices of all degrees hold the sparse ones. A ball holds
    the connected patterns of a graph without hubs. Two half balls hold an edge, a wedge or a
    triangle together with vertices that do not see it.
    """
    by_degree = np.argsort(-graph.degrees, kind="stable")
    hub, typical = int(by_degree[0]), int(by_degree[np.count_nonzero(graph.degrees) // 2])
    yield by_degree[:SMALL]
    yield by_degree[_spread(graph.n, SMALL)]
    yield np.concatenate([_ball(graph, hub, SMALL // 2), _ball(graph, typical, SMALL // 2)])
    yield _ball(graph, hub, SMALL)
    yield _ball(graph, typical, SMALL)


def _spread(length: int, most: int) -> Array:
    """Return up to `most` evenly spaced indices."""
    return np.linspace(0, length - 1, min(length, most)).astype(np.int64)


def _ball(graph: Graph, center: int, size: int) -> Array:
    """Search breadth first, taking so few neighbors of each vertex that the ball has some depth."""
    ball = [center]
    for v in ball:
        if len(ball) >= size:
            break
        row = graph.neighbors(v)
        ball += [w for w in row[_spread(len(row), size // 3)].tolist() if w not in ball]
    return np.array(ball[:size])
