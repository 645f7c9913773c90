"""For every vertex, the number of induced copies of each of the fifteen patterns that contain it.

Copies that need not be induced are easier to count. At a vertex, all but three kinds follow from
the degrees and the triangles on each edge. The three are K4s, 4-cycles, and diamonds in which the
vertex is a tip. An induced copy of one pattern holds a known number of copies of each sparser one,
so the induced counts come out by substitution, from K4 down.

The plan is that of Hočevar and Demšar, "A combinatorial approach to graphlet counting" (2014),
here for whole patterns and for the disconnected ones too. With arboricity a it takes O(n + am)
time apart from a sort, and O(1 + √m / 64) for each triangle. A graph too small to be worth a
compiler uses matrices: O(n³ + Σ d³).
"""

from collections import Counter
from collections.abc import Hashable
from functools import cache
from itertools import combinations
from math import comb
from typing import NamedTuple

import numpy as np

from algorithms.equations.sparse import UNCOMPILED_VERTICES, triangles_per_edge
from algorithms.events import ProgressCallback, Run
from algorithms.graph import Array, Graph, GraphLike, as_graph
from algorithms.patterns import PATTERNS, Pattern

__all__ = ["copies_at_vertices", "vertex_census"]

_MOST_FOR_INT64 = 1_000_000  # No term exceeds a small multiple of n³.


class _Costly(NamedTuple):
    """The triangles on each arc, and three counts of subgraphs at each vertex."""

    on: Array
    tips: Array
    cycles: Array
    cliques: Array


def vertex_census(
    G: GraphLike, *, budget: float | None = None, progress: ProgressCallback | None = None
) -> dict[str, dict[Hashable, int]]:
    """Return, for each of the fifteen patterns, the number of induced copies at each vertex.

    >>> import networkx as nx
    >>> vertex_census(nx.path_graph("abcde"))["P4"]
    {'a': 1, 'b': 2, 'c': 2, 'd': 2, 'e': 1}
    """
    graph = as_graph(G)
    counts = copies_at_vertices(graph, Run(budget=budget, progress=progress))
    return {name: dict(zip(graph.labels, at.tolist(), strict=True)) for name, at in counts.items()}


def copies_at_vertices(graph: Graph, run: Run) -> dict[str, Array]:
    """Return the same as arrays by vertex number, of Python integers where 64 bits are too few."""
    if 2 * graph.m > comb(graph.n, 2):
        counts = copies_at_vertices(graph.complement(), run)
        return {name: counts[H.complement.name] for name, H in PATTERNS.items()}
    passes = _by_matrices if graph.n <= UNCOMPILED_VERTICES else _by_kernels
    return _induced(_subgraphs(graph, passes(graph, run)))


def _by_matrices(graph: Graph, run: Run) -> _Costly:
    A = graph.matrix(np.float64)
    common = A @ A
    np.fill_diagonal(common, 0)
    tips = (A @ (A * (common - 1)) * A).sum(axis=1) / 2
    cycles = (common * (common - 1)).sum(axis=1) / 2
    cliques = np.zeros(graph.n)
    for v in range(graph.n):
        among = A[graph.neighbors(v)][:, graph.neighbors(v)]
        cliques[v] = (among @ among * among).sum() / 6
        run.spend(1 + among.size)
    on = common[graph.tails(), graph.indices]
    return _Costly(*(part.astype(np.int64) for part in (on, tips, cycles, cliques)))


def _by_kernels(graph: Graph, run: Run) -> _Costly:
    from algorithms.kernels.motifs import cliques_and_tips, cycles_at_vertices
    from algorithms.kernels.rounds import in_rounds

    n, on = graph.n, triangles_per_edge(graph, run)
    rank = np.argsort(np.argsort(graph.degrees, kind="stable"))
    tails, heads = rank[graph.tails()], rank[graph.indices]
    order = np.argsort(tails * n + heads)
    first = np.concatenate([[0], np.cumsum(np.sort(graph.degrees))])
    split = first[:-1] + np.bincount(tails[heads < tails], minlength=n)
    ranked = first, split, heads[order].astype(np.int32)
    tips, cycles, cliques, scratch = np.zeros((4, n), np.int64)
    widest = int((first[1:] - split).max())
    arguments = (*ranked, on[order], widest, scratch, tips, cliques)
    in_rounds(cliques_and_tips, [arguments], n, "K4s at each vertex", run)
    in_rounds(cycles_at_vertices, [(*ranked, scratch, cycles)], n, "4-cycles at each vertex", run)
    return _Costly(on, tips[rank], cycles[rank], cliques[rank])


def _subgraphs(graph: Graph, costly: _Costly) -> dict[str, Array]:
    """Count the copies at each vertex, induced or not. A sum has a term for each of its roles."""
    n, m, u = graph.n, graph.m, graph.indices
    exact = np.int64 if n <= _MOST_FOR_INT64 else object
    d, on, tips, cycles, cliques = (part.astype(exact) for part in (graph.degrees, *costly))

    def around(on_arcs: Array) -> Array:
        """Sum over the arcs at each vertex. Running totals may wrap; the differences are right."""
        return np.diff(np.concatenate([np.zeros(1, exact), on_arcs.cumsum()])[graph.indptr])

    triangles, onward = around(on) // 2, around(d[u] - 1)
    wedges = d * (d - 1) // 2 + onward
    all_triangles, all_wedges = sum(triangles.tolist()) // 3, sum(wedges.tolist()) // 3
    return {
        "3K1": np.full(n, comb(max(n - 1, 0), 2), exact),
        "co-P3": d * (n - 2) + (m - d),
        "P3": wedges,
        "triangle": triangles,
        "4K1": np.full(n, comb(max(n - 1, 0), 3), exact),
        "co-diamond": d * comb(max(n - 2, 0), 2) + (m - d) * (n - 3),
        "co-paw": wedges * (n - 3) + (all_wedges - wedges),
        "2K2": d * (m - d) - onward,
        "co-claw": triangles * (n - 3) + (all_triangles - triangles),
        "P4": (d - 1) * onward + (around(onward[u]) - d * (d - 1)) - 4 * triangles,
        "claw": d * (d - 1) * (d - 2) // 6 + around((d[u] - 1) * (d[u] - 2) // 2),
        "paw": triangles * (d - 2) + around(on * (d[u] - 2)) + around(triangles[u] - on),
        "C4": cycles,
        "diamond": around(on * (on - 1) // 2) + tips,
        "K4": cliques,
    }


def _induced(counts: dict[str, Array]) -> dict[str, Array]:
    for H in sorted(PATTERNS.values(), key=lambda H: -len(H.edges)):
        for name, times in _sparser_inside(H).items():
            counts[name] = counts[name] - times * counts[H.name]
    return counts


@cache
def _sparser_inside(H: Pattern) -> Counter[str]:
    """Count the patterns that are left when some, and at least one, of H's edges are deleted."""
    parts = (
        Graph.from_edges(H.size, kept)
        for size in range(len(H.edges))
        for kept in combinations(H.edges, size)
    )
    return Counter(
        name for part in parts for name, F in PATTERNS.items() if F.arrange(part, range(H.size))
    )
