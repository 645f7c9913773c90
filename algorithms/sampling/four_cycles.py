"""The number of 4-cycles, induced or not, without an n × n matrix.

A vertex is high above degree D, low up to degree √D, and middle in between. Two opposite corners
and two of their common neighbors, the witnesses, make a cycle. High witnesses are counted by matrix
products, and the others by walking through them. Every cycle falls into one of five cases:

    I    four high corners
    II   two opposite corners that are not high
    III  exactly three high corners
    IVa  two adjacent high corners; the other two are not high, and at least one is middle
    IVb  two adjacent high corners; the other two are low

Vassilevska Williams, Wang, Williams and Yu, "Finding four-node subgraphs in triangle time",
Lemma 4.2, which reaches O(m^1.48) with fast multiplication. The walks take O(mD) steps, and the
largest product is 2m/√D × 2m/D × 2m/D. Our products are cubic, so we take D = m^(4/7), for
O(n + m^(11/7)) time and O(n + m) space. Graphs too small to be worth a compiled loop pay a further
factor log m for sorting.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain
from math import isqrt

import numpy as np

from algorithms.degree_split.split import split_by_degree
from algorithms.events import Event, ProgressCallback, Run
from algorithms.graph import Array, Graph, GraphLike, as_graph
from algorithms.matrices import product
from algorithms.sampling.batches import batches, ranges, rows_against, worth_compiling
from algorithms.sampling.edge_triangles import HighSquared, square_of_high

__all__ = [
    "CASES",
    "HIGH",
    "LOW",
    "MIDDLE",
    "Classified",
    "Terms",
    "count_four_cycles",
    "cycle_threshold",
    "cycles_by_case",
]

CASES = ("I", "II", "III", "IVa", "IVb")
LOW, MIDDLE, HIGH = range(3)


@dataclass(frozen=True, eq=False)
class Classified(Event):
    """The class of each vertex: low up to degree `low_threshold`, high above `threshold`."""

    low_threshold: int
    threshold: int
    classes: Array


@dataclass(frozen=True, eq=False)
class Terms(Event):
    """Some terms of one case's sum: the pair a[i], b[i] adds halves[i] / 2 cycles.

    The pair is two opposite corners, except in case IVb, where it is the edge between the low ones.
    """

    case: str
    a: Array
    b: Array
    halves: Array


def count_four_cycles(
    G: GraphLike,
    threshold: int | None = None,
    *,
    budget: float | None = None,
    progress: ProgressCallback | None = None,
) -> int:
    """Count the cycles of length four, with or without chords.

    Degrees above `threshold`, m^(4/7) by default, are high. It changes only the running time.

    >>> import networkx as nx
    >>> count_four_cycles(nx.complete_graph(4)), count_four_cycles(nx.hypercube_graph(3))
    (3, 6)
    """
    run = Run(budget=budget, progress=progress)
    # docs/errata.md, "The five cases count once": the total is not halved.
    return sum(cycles_by_case(as_graph(G), threshold, run).values())


def cycle_threshold(graph: Graph) -> int:
    """Return D = m^((2ω-2)/(2ω+1)) for ω = 3."""
    return int(graph.m ** (4 / 7))


def cycles_by_case(graph: Graph, threshold: int | None, run: Run) -> dict[str, int]:
    """Return the number of 4-cycles in each of the five cases."""
    classes = _classify(graph, cycle_threshold(graph) if threshold is None else threshold, run)
    high = square_of_high(graph, classes == HIGH, run)
    halves = dict.fromkeys(CASES, 0)
    for terms in chain(
        _all_high(high, run),
        _through_other_witnesses(graph, classes, high, run),
        _across_low_edges(graph, classes, high, run),
    ):
        halves[terms.case] += int(terms.halves.sum())
        if run.observe:
            run.observe(terms)
    return {case: total // 2 for case, total in halves.items()}


def _classify(graph: Graph, threshold: int, run: Run) -> Array:
    with run.observed_by(None):
        split = split_by_degree(graph, threshold, run)
    low_threshold = isqrt(split.threshold)
    classes = (graph.degrees > low_threshold).astype(np.int8) + split.is_high
    if run.observe:
        run.observe(Classified(low_threshold, split.threshold, classes))
    return classes


def _all_high(high: HighSquared, run: Run) -> Iterator[Terms]:
    """Case I. Each cycle is seen from both of its diagonals."""
    size = len(high.high)
    for rows in batches(np.full(size, size), "pairs of high vertices", run):
        i, j = np.nonzero(np.triu(high.square[rows] > 1, rows.start + 1))
        w = high.square[rows][i, j].astype(np.int64)
        yield Terms("I", high.high[rows][i], high.high[j], w * (w - 1) // 2)


def _through_other_witnesses(
    graph: Graph, classes: Array, high: HighSquared, run: Run
) -> Iterator[Terms]:
    """Cases II, III and IVa, which share one tally of the witnesses that are not high."""
    walkable = np.where(classes == HIGH, 0, graph.degrees)
    steps = np.diff(np.concatenate([[0], np.cumsum(walkable[graph.indices])])[graph.indptr])
    tally = _tally_by_kernel if worth_compiling(graph, steps) else _tally_by_sorting
    product_row = (classes == MIDDLE) * len(high.high)
    for batch in batches(steps + product_row, "paths of two edges", run):
        a, b, w_low, w_middle = tally(graph, classes, batch, int(steps[batch].sum()))
        w, to_high = w_low + w_middle, classes[b] == HIGH

        # A cycle with no high corner is seen from both of its diagonals.
        yield Terms("II", a, b, w * (w - 1) // 2 * (1 + to_high))

        at = np.flatnonzero(classes[a] == HIGH)
        w_high = high.square[high.high.searchsorted(a[at]), high.high.searchsorted(b[at])]
        yield Terms("III", a[at], b[at], 2 * w_high.astype(np.int64) * w[at])

        # docs/errata.md, "Middle witnesses": a cycle with two middle corners is seen from both.
        at = np.flatnonzero(to_high & (classes[a] == MIDDLE))
        w_high = _high_witnesses(graph, high, a[at], b[at], run)
        yield Terms("IVa", a[at], b[at], w_high * (2 * w_low[at] + w_middle[at]))


def _high_witnesses(
    graph: Graph, high: HighSquared, middle: Array, opposite: Array, run: Run
) -> Array:
    """Read pairs of a middle and a high vertex off their rows of the rectangular product."""
    if not len(middle):
        return np.zeros(0, np.int64)
    rows, row = np.unique(middle, return_inverse=True)
    block = product(rows_against(graph, rows, high.high), high.matrix, run)
    return block[row, high.high.searchsorted(opposite)].astype(np.int64)


def _tally_by_sorting(graph: Graph, classes: Array, batch: slice, steps: int) -> tuple[Array, ...]:
    """Return pairs a, b with their numbers of low and of middle witnesses.

    Each pair comes once, with a in the batch and before b by class and then by number.
    """
    a = np.repeat(np.arange(batch.start, batch.stop), graph.degrees[batch])
    x = graph.indices[graph.indptr[batch.start] : graph.indptr[batch.stop]]
    path, arcs = ranges(graph.indptr[x], np.where(classes[x] == HIGH, 0, graph.degrees[x]))
    a, x, b = a[path], x[path], graph.indices[arcs]
    once = np.where(classes[a] == classes[b], a < b, classes[a] < classes[b])
    keys = (a * graph.n + b)[once]
    pairs, w = np.unique(keys, return_counts=True)
    w_low = np.bincount(pairs.searchsorted(keys[classes[x[once]] == LOW]), minlength=len(pairs))
    return *np.divmod(pairs, graph.n), w_low, w - w_low


def _tally_by_kernel(graph: Graph, classes: Array, batch: slice, steps: int) -> tuple[Array, ...]:
    """Like `_tally_by_sorting`, but without the pairs that cannot add to any case."""
    from algorithms.kernels.sampling import tally_witnesses

    table, tallies = np.empty((4, steps + 1), np.int64), np.zeros(graph.n, np.int64)
    size = tally_witnesses(
        graph.indptr, graph.indices, classes, batch.start, batch.stop, tallies, table
    )
    return tuple(table[:, :size])


def _across_low_edges(graph: Graph, classes: Array, high: HighSquared, run: Run) -> Iterator[Terms]:
    """Case IVb: for each edge ab between low vertices, try all high u next to a and v next to b."""
    tails, heads = graph.tails(), graph.indices
    to_high = np.flatnonzero((classes == HIGH)[heads])
    starts, columns = to_high.searchsorted(graph.indptr), high.high.searchsorted(heads[to_high])
    fan = np.where(classes == LOW, np.diff(starts), 0)
    edges = np.flatnonzero((tails < heads) & (fan > 0)[tails] & (fan > 0)[heads])
    for batch in batches(fan[tails[edges]] * fan[heads[edges]], "edges between low vertices", run):
        a, b = tails[edges[batch]], heads[edges[batch]]
        edge, u = ranges(starts[a], fan[a])
        path, v = ranges(starts[b[edge]], fan[b[edge]])
        closed = high.matrix[columns[u[path]], columns[v]] > 0
        yield Terms("IVb", a, b, 2 * np.bincount(edge[path[closed]], minlength=len(a)))
