"""The usual models of random graphs, and grids."""

from math import comb, pi
from typing import Any

import numpy as np
from numpy.random import default_rng

from algorithms.errors import InvalidInput
from algorithms.graph import Graph
from sample_graphs.drawn import DrawnGraph
from sample_graphs.generators.description import MOST, SEED, described, vertices
from sample_graphs.generators.pairs import pairs_across, pairs_among
from sample_graphs.parameters import Number, Whole
from sample_graphs.shapes import ring, two_rows

__all__ = [
    "bipartite",
    "geometric",
    "gnm",
    "gnp",
    "grid",
    "preferential_attachment",
    "regular",
    "small_world",
    "tree",
]

_EDGE_CHANCE = Number("p", "Edge probability p")


@described(
    "G(n, p)",
    "Each pair of vertices is an edge with probability p, independently of the others.",
    vertices(),
    _EDGE_CHANCE,
    SEED,
    size=lambda n, p, **_: (n, p * comb(n, 2)),
)
def gnp(n: int = 14, p: float = 0.3, seed: int = 0) -> DrawnGraph:
    """Return a graph on n vertices in which each pair is an edge with probability p.

    >>> gnp(5, 1.0).graph
    <Graph with 5 vertices and 10 edges>
    """
    rng = default_rng(seed)
    edges = pairs_among(n, rng.binomial(comb(n, 2), p), rng)
    return DrawnGraph(Graph.from_edges(n, edges), name=f"G({n}, {p:g})")


@described(
    "G(n, m)",
    "All graphs with n vertices and m edges are equally likely.",
    vertices(),
    Whole("m", "Edges m", 0, MOST),
    SEED,
    size=lambda n, m, **_: (n, m),
)
def gnm(n: int = 14, m: int = 24, seed: int = 0) -> DrawnGraph:
    """Return a uniformly random graph with n vertices and m edges.

    >>> gnm(10, 20, seed=7).graph
    <Graph with 10 vertices and 20 edges>
    """
    return DrawnGraph(Graph.from_edges(n, pairs_among(n, m, default_rng(seed))))


@described(
    "Preferential attachment",
    "Each new vertex picks k neighbors, with chances in proportion to their degrees (Barabási and "
    "Albert). A few hubs among many low degrees are what a degree split is made for.",
    vertices(2),
    Whole("k", "Edges per new vertex k", 1, MOST),
    SEED,
    size=lambda n, k, **_: (n, k * max(n - k, 0)),
)
def preferential_attachment(n: int = 20, k: int = 2, seed: int = 0) -> DrawnGraph:
    """Return a Barabási–Albert graph, grown from a star with k leaves.

    >>> preferential_attachment(100, 3).graph
    <Graph with 100 vertices and 291 edges>
    """
    import networkx as nx

    _require_fewer(k, n)
    return DrawnGraph(_numbered(nx.barabasi_albert_graph(n, k, seed)))


@described(
    "Small world",
    "A ring in which each vertex is joined to the k nearest; then each edge has one end moved with "
    "probability p (Watts and Strogatz). Many triangles stay, and distances become short.",
    vertices(3),
    Whole("k", "Nearest neighbors k", 2, MOST, "An even number: half on each side."),
    Number("p", "Rewiring probability p"),
    SEED,
    size=lambda n, k, **_: (n, n * k / 2),
)
def small_world(n: int = 14, k: int = 4, p: float = 0.15, seed: int = 0) -> DrawnGraph:
    """Return a Watts–Strogatz graph, drawn on its ring.

    >>> small_world(20, 4).graph
    <Graph with 20 vertices and 40 edges>
    """
    import networkx as nx

    _require_fewer(k, n)
    if k % 2:
        raise InvalidInput(f"k must be even, with half of the neighbors on each side, not {k}")
    return DrawnGraph(_numbered(nx.watts_strogatz_graph(n, k, p, seed)), ring(n))


@described(
    "Geometric",
    "Random points in the unit square, adjacent when they are at most the radius apart. Rich in "
    "cliques and simplicial vertices.",
    vertices(),
    Number("radius", "Radius", 0.0, 1.5),
    SEED,
    size=lambda n, radius, **_: (n, comb(n, 2) * _chance_within(radius)),
)
def geometric(n: int = 16, radius: float = 0.4, seed: int = 0) -> DrawnGraph:
    """Return a random geometric graph in the unit square, drawn at its points.

    >>> geometric(6, radius=1.5).graph
    <Graph with 6 vertices and 15 edges>
    """
    from scipy.spatial import KDTree

    points = default_rng(seed).random((n, 2))
    edges = KDTree(points).query_pairs(radius, output_type="ndarray")
    return DrawnGraph(Graph.from_edges(n, edges), points, "Geometric graph")


@described(
    "Regular",
    "A random graph in which every vertex has degree k, so no threshold splits it.",
    vertices(),
    Whole("k", "Degree k", 0, MOST),
    SEED,
    size=lambda n, k, **_: (n, n * k / 2),
)
def regular(n: int = 14, k: int = 3, seed: int = 0) -> DrawnGraph:
    """Return a random k-regular graph.

    >>> set(regular(10, 7).graph.degrees.tolist())
    {7}
    """
    import networkx as nx

    _require_fewer(k, n)
    if n * k % 2:
        raise InvalidInput(f"degrees add up to an even number, so not all {n:,} can be {k:,}")
    # Pairing the ends of edges at random rarely succeeds in a nearly complete graph.
    sparser = min(k, n - 1 - k)
    graph = _numbered(nx.random_regular_graph(sparser, n, seed))
    return DrawnGraph(graph if sparser == k else graph.complement(), name=f"{k}-regular graph")


@described(
    "Bipartite",
    "Each pair with one vertex on either side is an edge with probability p. There are no "
    "triangles, so every 4-cycle is an induced square.",
    Whole("upper", "Upper side", 1, MOST),
    Whole("lower", "Lower side", 1, MOST),
    _EDGE_CHANCE,
    SEED,
    size=lambda upper, lower, p, **_: (upper + lower, upper * lower * p),
)
def bipartite(upper: int = 6, lower: int = 7, p: float = 0.4, seed: int = 0) -> DrawnGraph:
    """Return a random bipartite graph, drawn in two rows with the first side on top.

    >>> bipartite(3, 4, 1.0).graph
    <Graph with 7 vertices and 12 edges>
    """
    graph = Graph.from_edges(upper + lower, pairs_across(upper, lower, p, default_rng(seed)))
    return DrawnGraph(graph, two_rows(upper, lower), "Bipartite graph")


@described(
    "Tree",
    "All trees on n numbered vertices are equally likely.",
    vertices(),
    SEED,
    size=lambda n, **_: (n, n - 1),
)
def tree(n: int = 16, seed: int = 0) -> DrawnGraph:
    """Return a uniformly random labelled tree.

    >>> tree(9).graph
    <Graph with 9 vertices and 8 edges>
    """
    import networkx as nx

    return DrawnGraph(_numbered(nx.random_labeled_tree(n, seed=seed)))


@described(
    "Grid",
    "Planar and sparse, yet its treewidth grows with the shorter side and its minimal separators "
    "multiply quickly.",
    Whole("rows", "Rows", 1, 10_000),
    Whole("columns", "Columns", 1, 10_000),
    size=lambda rows, columns: (rows * columns, 2 * rows * columns - rows - columns),
)
def grid(rows: int = 3, columns: int = 4) -> DrawnGraph:
    """Return a grid, numbered row by row.

    >>> grid(2, 3).graph
    <Graph with 6 vertices and 7 edges>
    """
    v = np.arange(rows * columns)
    y, x = np.divmod(v, columns)
    steps = [v[x > 0, None] - [1, 0], v[y > 0, None] - [columns, 0]]
    graph = Graph.from_edges(len(v), np.concatenate(steps))
    return DrawnGraph(graph, np.column_stack([x, y]).astype(float), f"{rows} × {columns} grid")


def _require_fewer(k: int, n: int) -> None:
    if k >= n:
        raise InvalidInput(f"k must be less than the number of vertices, {n:,}, not {k:,}")


def _numbered(G: Any) -> Graph:
    return Graph.from_edges(len(G), G.edges)


def _chance_within(r: float) -> float:
    """That two random points of the unit square are within r: exact up to 1, then a bound."""
    return pi * r**2 - 8 * r**3 / 3 + r**4 / 2 if r <= 1 else 1
