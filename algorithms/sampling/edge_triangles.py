"""The number of triangles on every edge, without an n × n matrix.

An edge uv lies in one triangle for each common neighbor of u and v. Triangles with a corner of low
degree are listed from that corner. The others lie among the at most 2m/D high vertices, where one
matrix square counts them for all edges at once.

Vassilevska Williams, Wang, Williams and Yu, "Finding four-node subgraphs in triangle time",
Lemma 4.1, which reaches O(m^1.41) with fast multiplication. Our products are cubic, so we take
D = √m, for O(n + m^1.5) time and O(n + m) space. Graphs too small to be worth a compiled loop pay
a further factor log m for binary searches.
"""

from collections.abc import Hashable
from dataclasses import dataclass

import numpy as np

from algorithms.degree_split.split import Split, split_by_degree, square_root_threshold
from algorithms.events import Event, ProgressCallback, Run
from algorithms.graph import Array, Graph, GraphLike, as_graph
from algorithms.matrices import product, require_matrix
from algorithms.sampling.batches import batches, ranges, rows_against, worth_compiling

__all__ = [
    "HighSquared",
    "PairsChecked",
    "square_of_high",
    "triangles_on_arcs",
    "triangles_per_edge",
]


@dataclass(frozen=True, eq=False)
class PairsChecked(Event):
    """Rows (v, x, y): a low vertex and two later neighbors. `closed` says if xy is an edge."""

    wedges: Array
    closed: Array


@dataclass(frozen=True, eq=False)
class HighSquared(Event):
    """The adjacency matrix of the graph induced by the high vertices, and its square."""

    high: Array
    matrix: Array
    square: Array


def triangles_per_edge(
    G: GraphLike,
    threshold: int | None = None,
    *,
    budget: float | None = None,
    progress: ProgressCallback | None = None,
) -> dict[tuple[Hashable, ...], int]:
    """Return the number of triangles on each edge (u, v), where G lists u before v.

    `threshold` is the largest low degree, √m by default. It changes only the running time.

    >>> import networkx as nx
    >>> triangles_per_edge(nx.Graph(["ab", "ac", "bc", "bd", "cd"]))
    {('a', 'b'): 1, ('a', 'c'): 1, ('b', 'c'): 2, ('b', 'd'): 1, ('c', 'd'): 1}
    """
    graph = as_graph(G)
    counts = triangles_on_arcs(graph, threshold, Run(budget=budget, progress=progress))
    once = counts[graph.tails() < graph.indices]
    firsts, seconds = map(graph.named, graph.edges().T.tolist())
    return dict(zip(zip(firsts, seconds, strict=True), once.tolist(), strict=True))


def triangles_on_arcs(graph: Graph, threshold: int | None, run: Run) -> Array:
    """Return the number of triangles on each edge, aligned with `graph.indices`."""
    if threshold is None:
        threshold = square_root_threshold(graph)
    split = split_by_degree(graph, threshold, run)
    return _with_a_low_corner(graph, split, run) + _among_the_high(graph, split, run)


def square_of_high(graph: Graph, is_high: Array, run: Run) -> HighSquared:
    """Count the high common neighbors of every two high vertices, and report them as an event."""
    high = np.flatnonzero(is_high)
    require_matrix(len(high), "the high part", "raise the threshold")
    matrix = rows_against(graph, high, high)
    squared = HighSquared(high, matrix, product(matrix, matrix, run))
    if run.observe:
        run.observe(squared)
    return squared


def _with_a_low_corner(graph: Graph, split: Split, run: Run) -> Array:
    """List each triangle from its first corner in order of degree, if that corner is low."""
    tails, heads = graph.tails(), graph.indices
    place = graph.degrees * graph.n + np.arange(graph.n)
    forward = np.flatnonzero(place[tails] < place[heads])
    starts = forward.searchsorted(graph.indptr)
    later = np.diff(starts)[split.low]
    pairs = later * (later - 1) // 2
    counts = np.zeros(len(heads), np.int64)

    if worth_compiling(graph, pairs) and not run.observe:  # The kernel keeps no list to report.
        from algorithms.kernels.sampling import add_reverse_arcs, count_triangles_at

        ends, marks = heads[forward], np.zeros(graph.n, np.int64)
        on_forward = np.zeros(len(forward), np.int64)
        for batch in batches(pairs + later, "low vertices", run):
            count_triangles_at(split.low[batch], starts, ends, marks, on_forward)
        counts[forward] = on_forward
        return add_reverse_arcs(graph.indptr, heads, counts)

    keys = tails.astype(np.int64) * graph.n + heads
    for batch in batches(pairs + later, "low vertices", run):
        # docs/errata.md, "Each triangle once": the two later neighbors are an unordered pair.
        owner, first = ranges(starts[split.low[batch]], later[batch])
        pair, second = ranges(first + 1, starts[split.low[batch] + 1][owner] - first - 1)
        vx, vy = forward[first[pair]], forward[second]
        wanted = heads[vx].astype(np.int64) * graph.n + heads[vy]
        xy = np.minimum(keys.searchsorted(wanted), len(keys) - 1)
        closed = keys[xy] == wanted
        np.add.at(counts, np.concatenate([vx[closed], vy[closed], xy[closed]]), 1)
        if run.observe:
            run.observe(PairsChecked(np.column_stack([tails[vx], heads[vx], heads[vy]]), closed))
    return counts + counts[np.argsort(heads, kind="stable")]


def _among_the_high(graph: Graph, split: Split, run: Run) -> Array:
    squared = square_of_high(graph, split.is_high, run)
    _, arcs = ranges(graph.indptr[split.high], graph.degrees[split.high])
    counts = np.zeros(len(graph.indices), np.int64)
    counts[arcs[split.is_high[graph.indices[arcs]]]] = squared.square[squared.matrix > 0]
    return counts
