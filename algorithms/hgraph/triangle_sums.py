"""Two sums over the triangles at every vertex of a fixed graph, in array operations.

Each edge is directed from the end that comes first in an order. A triangle or a K4 is then met
once, among the out-neighbors of its first vertex. In order of degree those are part of H(v), and
all triangles take O(n + αm log m) for arboricity α, the logarithm being a binary search. In a
smallest-degree-first order they number fewer than 2α, and the K4s take O(n + α²m + m log m).

Lin, Soulignac and Szwarcfiter (2012), §5.4 and §6.
"""

from itertools import pairwise

import numpy as np

from algorithms.events import Run
from algorithms.graph import Array, Graph
from algorithms.hgraph.sparsity import smallest_first

__all__ = ["k4_per_vertex", "opposite_sums"]

_PAIRS_AT_ONCE = 500_000


def opposite_sums(graph: Graph, weights: Array, run: Run) -> Array:
    """Add up, for each vertex v, the weights of the edges inside N(v).

    `weights` is aligned with `graph.indices`, and is the same in both directions of an edge.
    """
    rank = np.argsort(np.argsort(graph.degrees, kind="stable"))
    tails = graph.tails()
    upward = rank[tails] < rank[graph.indices]
    arcs = _Arcs(graph, upward)
    weight, sums = weights[upward].astype(np.int64), np.zeros(graph.n, np.int64)
    partners = arcs.cuts[arcs.tails + 1] - np.arange(graph.m) - 1
    pairs = np.concatenate([[0], partners.cumsum()])
    starts = pairs.searchsorted(np.arange(0, pairs[-1], _PAIRS_AT_ONCE))
    for start, stop in pairwise([*starts.tolist(), graph.m]):
        run.report("Edges done", start, graph.m)
        first = np.repeat(np.arange(start, stop), partners[start:stop])
        second = first + 1 + np.arange(pairs[start], pairs[stop]) - pairs[first]
        run.spend(len(first))
        third, closed = arcs.between(arcs.heads[first], arcs.heads[second])
        first, second, third = first[closed], second[closed], third[closed]
        np.add.at(sums, arcs.tails[first], weight[third])
        np.add.at(sums, arcs.heads[first], weight[second])
        np.add.at(sums, arcs.heads[second], weight[first])
    return sums


def k4_per_vertex(graph: Graph, run: Run) -> Array:
    """Count the K4s through each vertex, as triangles among the out-neighbors of each."""
    rank = np.argsort(np.fromiter(smallest_first(graph.lists, run), np.int64, graph.n))
    arcs = _Arcs(graph, rank[graph.tails()] < rank[graph.indices])
    counts = np.zeros(graph.n, np.int64)
    for v in np.flatnonzero(np.diff(arcs.cuts) >= 3).tolist():
        run.report("Vertices done", v, graph.n)
        later = arcs.heads[arcs.cuts[v] : arcs.cuts[v + 1]]
        run.spend(len(later) ** 3)
        inside = arcs.matrix(later)
        triangles = ((inside @ inside) * inside).sum(1, np.float64).astype(np.int64) // 2
        counts[later] += triangles
        counts[v] += triangles.sum() // 3
    return counts


class _Arcs:
    """The chosen direction of each edge, sorted by tail and then by head."""

    def __init__(self, graph: Graph, chosen: Array) -> None:
        self.tails = graph.tails()[chosen].astype(np.int64)
        self.heads = graph.indices[chosen].astype(np.int64)
        self.cuts = self.tails.searchsorted(np.arange(graph.n + 1))
        edges = np.minimum(self.tails, self.heads) << 32 | np.maximum(self.tails, self.heads)
        self._by_edge = edges.argsort()
        self._edges = edges[self._by_edge]
        self._local = np.full(graph.n, -1)

    def between(self, smaller: Array, larger: Array) -> tuple[Array, Array]:
        """Return the arc that joins each pair, and whether there is one at all."""
        wanted = smaller << 32 | larger
        at = np.minimum(self._edges.searchsorted(wanted), len(self._edges) - 1)
        return self._by_edge[at], self._edges[at] == wanted

    def matrix(self, vertices: Array) -> Array:
        """Return the symmetric adjacency matrix of some vertices."""
        size, starts = len(vertices), self.cuts[vertices]
        lengths = self.cuts[vertices + 1] - starts
        rows = np.repeat(np.arange(size), lengths)
        heads = self.heads[np.arange(len(rows)) + (starts - lengths.cumsum() + lengths)[rows]]
        self._local[vertices] = np.arange(size)
        padded = np.zeros((size, size + 1), np.float32)  # Column -1 takes the arcs that leave.
        padded[rows, self._local[heads]] = 1
        self._local[vertices] = -1
        return padded[:, :size] + padded[:, :size].T
