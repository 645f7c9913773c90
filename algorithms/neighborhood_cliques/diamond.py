"""Finding a diamond by a degree split (Kloks, Kratsch and Müller, section 3).

A diamond has two hubs, of degree 3 in it, and two tips. A hub sees an induced P3, so phase 1 finds
the diamonds with a low hub. After it, each low x sees disjoint cliques, and two vertices of such
a clique Q have |Q| - 1 common neighbors in Q and x. A further one is a tip opposite x, so phase 2
finds the diamonds with a low tip. Phases 3 and 4 repeat phase 1 on the high vertices alone.

As implemented: O(mD + m²/D + (m/D)³) adjacency tests and multiplications, which is O(m^1.5) at
D = √m.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeAlias

import numpy as np

from algorithms.degree_split.split import Split, split_by_degree
from algorithms.degree_split.squared import Squared
from algorithms.events import Event, Run
from algorithms.graph import Array, Graph
from algorithms.matrices import adjacency_matrix, product
from algorithms.neighborhood_cliques.partition import (
    DiamondAtHub,
    Partitioned,
    partition_neighborhoods,
)
from algorithms.result import Witness

__all__ = ["LowRemoved", "PairsCompared", "Surplus", "find_diamond"]

HighSearch: TypeAlias = Callable[[Graph, Array, Run], Witness | None]
_WEDGES_AT_ONCE = 5_000_000


@dataclass(frozen=True, eq=False)
class PairsCompared(Event):
    """Rows (x, y, z, |Q|): high y and z, in a clique Q of N(x), have no surplus neighbor."""

    rows: Array


@dataclass(frozen=True)
class Surplus(Event):
    """Two vertices of a clique in N(center) have the common neighbor `outside` N[center]."""

    center: int
    clique: Witness
    pair: tuple[int, int]
    outside: int


@dataclass(frozen=True)
class LowRemoved(Event):
    """No diamond has a low vertex, so the search goes on in the high graph."""


def find_diamond(
    graph: Graph, threshold: int, run: Run, search_high: HighSearch | None = None
) -> Witness | None:
    """Return an induced diamond, or None if there is none.

    `search_high` replaces phase 4. It is given the high graph and its vertices' numbers.
    """
    split = split_by_degree(graph, threshold, run)
    partitions: list[Partitioned] = []
    return (
        _with_low_hub(graph, split, partitions, run)
        or _with_low_tip(graph, split, partitions, run)
        or (search_high or _with_any_hub)(_remove_low(graph, split, run), split.high, run)
    )


def _with_low_hub(
    graph: Graph, split: Split, partitions: list[Partitioned], run: Run
) -> Witness | None:
    for outcome in partition_neighborhoods(graph, split.low, run):
        if isinstance(outcome, DiamondAtHub):
            return outcome.diamond
        partitions.append(outcome)
    return None


def _with_low_tip(
    graph: Graph, split: Split, partitions: list[Partitioned], run: Run
) -> Witness | None:
    square = None
    for partition in partitions:
        rows = _high_pairs(partition, split, run)
        if not len(rows):
            continue
        square = _square_on_high(graph, split, run) if square is None else square
        _, y, z, size = rows.T
        surplus = square[split.high.searchsorted(y), split.high.searchsorted(z)] > size - 1
        good = int(surplus.argmax()) if surplus.any() else len(rows)
        if run.observe and good:
            run.observe(PairsCompared(rows[:good]))
        if good < len(rows):
            x, y, z = rows[good, :3].tolist()
            return _diamond_from_surplus(graph, x, y, z, run)
    return None


def _high_pairs(partition: Partitioned, split: Split, run: Run) -> Array:
    """Return the rows (x, y, z, |Q|) for the high y < z in each clique Q.

    Q is a whole component of the neighborhood: see "Cliques of phase 2" in docs/errata.md.
    """
    is_high = split.is_high[partition.members]
    most = int(is_high.sum(axis=1).max())
    high_first = np.argsort(~is_high, axis=1, kind="stable")[:, :most]
    members, leaders, sizes, is_high = (
        np.take_along_axis(values, high_first, axis=1)
        for values in (partition.members, partition.leaders, partition.sizes(), is_high)
    )
    together = (leaders[:, :, None] == leaders[:, None, :]) & is_high[:, None, :]
    run.spend(together.size + partition.members.size)
    k, i, j = np.triu(together, 1).nonzero()
    return np.column_stack([partition.centers[k], members[k, i], members[k, j], sizes[k, i]])


def _square_on_high(graph: Graph, split: Split, run: Run) -> Array:
    """Return the entries of A² between high vertices: paths through high, then low, vertices.

    The paper squares all of A, and A has a zero diagonal here: see "The square of phase 2" and
    "The diagonal of phase 2" in docs/errata.md.
    """
    A = adjacency_matrix(graph.induced(split.high), "the high graph", "raise the threshold")
    square = product(A, A, run)
    upward = graph.sparse(np.float32)[split.low][:, split.high]
    wedges = np.diff(upward.indptr).astype(np.int64) ** 2
    starts = np.unique(np.cumsum(wedges) // _WEDGES_AT_ONCE, return_index=True)[1]
    for start, stop in zip(starts, [*starts[1:], len(wedges)], strict=True):
        run.spend(wedges[start:stop].sum())
        paths = (upward[start:stop].T @ upward[start:stop]).tocoo()
        square[paths.row, paths.col] += paths.data
    if run.observe:
        run.observe(Squared(split.high, split.high, square))
    return square


def _diamond_from_surplus(graph: Graph, x: int, y: int, z: int, run: Run) -> Witness:
    common = np.intersect1d(graph.neighbors(y), graph.neighbors(z))
    outside = int(np.setdiff1d(common, [x, *graph.neighbors(x)])[0])
    if run.observe:
        clique = np.union1d(np.intersect1d(common, graph.neighbors(x)), [y, z])
        run.observe(Surplus(x, tuple(clique.tolist()), (y, z), outside))
    return x, y, z, outside


def _remove_low(graph: Graph, split: Split, run: Run) -> Graph:
    if run.observe:
        run.observe(LowRemoved())
    return graph.induced(split.high)


def _with_any_hub(graph: Graph, numbers: Array, run: Run) -> Witness | None:
    outcomes = partition_neighborhoods(graph, np.arange(graph.n), run, numbers)
    return next((found.diamond for found in outcomes if isinstance(found, DiamondAtHub)), None)
