"""Random members of hereditary graph classes, each made by the construction of its class."""

from math import comb

import numpy as np
from numpy.random import Generator as Random
from numpy.random import default_rng

from algorithms.errors import InvalidInput
from algorithms.graph import Array, Graph
from sample_graphs.drawn import DrawnGraph
from sample_graphs.generators.description import MOST, SEED, described, vertices
from sample_graphs.generators.models import gnm
from sample_graphs.generators.pairs import all_pairs, pairs_across, pairs_between, shuffled
from sample_graphs.generators.progress import reported
from sample_graphs.operations import line_graph
from sample_graphs.parameters import Number, Whole
from sample_graphs.shapes import ring

__all__ = [
    "chordal",
    "cograph",
    "cograph_edges",
    "interval",
    "k_tree",
    "random_line_graph",
    "split",
    "threshold",
]


@described(
    "k-tree",
    "A clique of k + 1 vertices, to which each new vertex is joined at a clique of k. Chordal, and "
    "with as many edges as treewidth k allows.",
    vertices(2),
    Whole("k", "Treewidth k", 1, MOST),
    SEED,
    size=lambda n, k, **_: (n, max(k * n - comb(k + 1, 2), 0)),
)
def k_tree(n: int = 12, k: int = 2, seed: int = 0) -> DrawnGraph:
    """Return a random k-tree.

    >>> k_tree(10, 3).graph
    <Graph with 10 vertices and 24 edges>
    """
    if n <= k:
        raise InvalidInput(f"a {k}-tree has at least {k + 1:,} vertices, not {n:,}")
    rng = default_rng(seed)
    bags, edges = [list(range(k + 1))], all_pairs(np.arange(k + 1)).tolist()
    parents, dropped = rng.integers(np.arange(1, n - k)), rng.integers(k + 1, size=n - k - 1)
    added = reported("vertices added", range(k + 1, n))
    for v, parent, i in zip(added, parents.tolist(), dropped.tolist(), strict=True):
        clique = bags[parent][:i] + bags[parent][i + 1 :]
        edges += [(u, v) for u in clique]
        bags.append([*clique, v])
    return DrawnGraph(shuffled(Graph.from_edges(n, edges), rng), name=f"{k}-tree")


@described(
    "Chordal",
    "Each new vertex is joined to a random clique, so it is simplicial when it arrives. The graph "
    "is connected, and its potential maximal cliques are its maximal cliques.",
    vertices(),
    Whole("largest", "Most vertices in a clique", 2, 1_000),
    SEED,
    size=lambda n, largest, **_: (n, (n - 1) * (largest - 1)),
)
def chordal(n: int = 14, largest: int = 4, seed: int = 0) -> DrawnGraph:
    """Return a connected chordal graph without a clique of more than `largest` vertices.

    >>> chordal(8, largest=2).graph
    <Graph with 8 vertices and 7 edges>
    """
    rng = default_rng(seed)
    bags, edges = [[0]], []
    for v in reported("vertices added", range(1, n)):
        # The larger of two bags is taken, or large cliques would hardly ever form.
        bag = max((bags[i] for i in rng.integers(v, size=2)), key=len)
        size = 1 + rng.binomial(min(len(bag), largest - 1) - 1, 1 - 1 / largest)
        clique = rng.permutation(bag)[:size].tolist()
        edges += [(u, v) for u in clique]
        bags.append([*clique, v])
    return DrawnGraph(shuffled(Graph.from_edges(n, edges), rng), name="Chordal graph")


@described(
    "Interval",
    "Random intervals on a line, adjacent when they meet, and numbered by their left ends. "
    "Interval graphs are strongly chordal.",
    vertices(),
    Number("length", "Mean length", help="The left ends lie between 0 and 1."),
    SEED,
    size=lambda n, length, **_: (n, comb(n, 2) * 2 * length),
)
def interval(n: int = 14, length: float = 0.25, seed: int = 0) -> DrawnGraph:
    """Return the graph of n intervals that start in [0, 1] and are up to 2 × `length` long.

    >>> interval(5, length=0).graph
    <Graph with 5 vertices and 0 edges>
    """
    rng, v = default_rng(seed), np.arange(n)
    left = np.sort(rng.random(n))
    later = left.searchsorted(left + 2 * length * rng.random(n), "right") - v - 1
    edges = np.column_stack([np.repeat(v, later), np.repeat(v + 1, later) + _counts_up_to(later)])
    return DrawnGraph(Graph.from_edges(n, edges), name="Interval graph")


@described(
    "Split",
    "A clique and an independent set, with each edge between them present with probability p. "
    "There is no induced C4, C5 or 2K2.",
    Whole("clique", "Vertices in the clique", 1, MOST),
    Whole("independent", "Independent vertices", 1, MOST),
    Number("p", "Edge probability p"),
    SEED,
    size=lambda clique, independent, p, **_: (
        clique + independent,
        comb(clique, 2) + clique * independent * p,
    ),
)
def split(clique: int = 5, independent: int = 7, p: float = 0.35, seed: int = 0) -> DrawnGraph:
    """Return a split graph whose first vertices are the clique, drawn as an arch below the rest.

    >>> split(4, 3, 0.0).graph
    <Graph with 7 vertices and 6 edges>
    """
    across = pairs_across(clique, independent, p, default_rng(seed))
    edges = np.concatenate([all_pairs(np.arange(clique)), across])
    # The two arches form a convex curve, which keeps every edge off the other vertices.
    arches = [
        ring(2 * count, turn=0.5 + side * count / 2)[:count] * (1.3, 0.8) + (0, side * 0.15)
        for count, side in ((clique, 1), (independent, -1))
    ]
    graph = Graph.from_edges(clique + independent, edges)
    return DrawnGraph(graph, np.concatenate(arches), "Split graph")


@described(
    "Threshold",
    "Each new vertex is joined to all earlier ones with probability p, and otherwise to none. "
    "There is no induced P4, C4 or 2K2.",
    vertices(),
    Number("p", "Probability of joining p"),
    SEED,
    size=lambda n, p, **_: (n, comb(n, 2) * p),
)
def threshold(n: int = 10, p: float = 0.6, seed: int = 0) -> DrawnGraph:
    """Return a random threshold graph, drawn clockwise in the order of its construction.

    >>> threshold(5, 1.0).graph
    <Graph with 5 vertices and 10 edges>
    """
    joined = np.flatnonzero(default_rng(seed).random(n) < p)
    edges = np.column_stack([np.repeat(joined, joined), _counts_up_to(joined)])
    return DrawnGraph(Graph.from_edges(n, edges), ring(n), "Threshold graph")


@described(
    "Cograph",
    "The vertices are split in two at random, again and again; the two parts are completely joined "
    "with probability p, and otherwise not at all. There is no induced P4.",
    vertices(),
    Number("p", "Probability of joining p"),
    SEED,
    size=lambda n, **_: (n, comb(n, 2)),  # One coin can decide half of all pairs.
)
def cograph(n: int = 10, p: float = 0.5, seed: int = 0) -> DrawnGraph:
    """Return a random cograph.

    >>> cograph(6, 1.0).graph
    <Graph with 6 vertices and 15 edges>
    """
    rng = default_rng(seed)
    return DrawnGraph(Graph.from_edges(n, cograph_edges(rng.permutation(n), p, rng)))


def cograph_edges(members: Array, p: float, rng: Random) -> Array:
    """Return the edges of a random cograph on the given vertices."""
    joins, parts = [np.empty((0, 2), np.int64)], [members]
    while parts:
        if len(part := parts.pop()) > 1:
            halves = np.split(part, [rng.integers(1, len(part))])
            parts += halves
            if rng.random() < p:
                joins.append(pairs_between(*halves))
    return np.concatenate(joins)


@described(
    "Line graph",
    "The edges of a random graph G(n, m), adjacent when they share an end. There is no claw, nor "
    "any other of Beineke's nine graphs.",
    Whole("n", "Vertices of the root graph n", 2, 100_000),
    Whole("m", "Edges of the root graph m", 1, MOST),
    SEED,
    size=lambda n, m, **_: (m, comb(m, 2) * 4 / (n + 1)),
)
def random_line_graph(n: int = 9, m: int = 12, seed: int = 0) -> DrawnGraph:
    """Return the line graph of `gnm(n, m, seed)`, whose vertices are named after those edges.

    >>> random_line_graph(3, 3).graph.labels
    ('0–1', '0–2', '1–2')
    """
    return DrawnGraph(line_graph(gnm(n, m, seed)).graph)


def _counts_up_to(ends: Array) -> Array:
    """Concatenate range(end) for each of the ends."""
    return np.arange(ends.sum()) - np.repeat(np.cumsum(ends) - ends, ends)
