"""Dividing a neighborhood into cliques, or finding the induced P3 that prevents it.

A graph is diamond-free exactly when every neighborhood is a disjoint union of cliques (Kloks,
Kratsch and Müller, Lemma 3). Within a neighborhood, give each vertex a leader: the least among
itself and its neighbors. The neighborhood is such a union exactly when two vertices are adjacent
if and only if they have the same leader. That takes min(d², m) steps for a vertex of degree d.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from algorithms.degree_split.neighborhoods import Adjacency, batches, neighborhood_matrices
from algorithms.events import Event, Run
from algorithms.graph import Array, Graph
from algorithms.result import Witness

__all__ = ["DiamondAtHub", "Partitioned", "diamond_at_hub", "partition_neighborhoods"]


@dataclass(frozen=True, eq=False)
class Partitioned(Event):
    """Neighborhoods that are unions of cliques; `leaders` gives each member's clique's least."""

    centers: Array
    members: Array
    leaders: Array

    def cliques(self, row: int) -> list[list[int]]:
        """Return the cliques of one neighborhood, in order of their least vertices."""
        by_leader: dict[int, list[int]] = {}
        for v, leader in zip(self.members[row].tolist(), self.leaders[row].tolist(), strict=True):
            by_leader.setdefault(leader, []).append(v)
        return list(by_leader.values())

    def sizes(self) -> Array:
        """Return the size of each member's clique."""
        keys = np.arange(len(self.centers))[:, None] << 32 | self.leaders
        _, clique, size = np.unique(keys, return_inverse=True, return_counts=True)
        return size[clique].reshape(keys.shape)


@dataclass(frozen=True)
class DiamondAtHub(Event):
    """An induced P3, its middle vertex second, in the neighborhood of `hub`."""

    hub: int
    path: Witness

    @property
    def diamond(self) -> Witness:
        return self.hub, *self.path


def partition_neighborhoods(
    graph: Graph, vertices: Array, run: Run, numbers: Array | None = None
) -> Iterator[Partitioned | DiamondAtHub]:
    """Yield, and report, the cliques around each vertex; stop at the first induced P3.

    If the graph is part of a larger one, `numbers` gives its vertices' numbers there.
    """
    number = np.arange(graph.n) if numbers is None else numbers
    adjacent = Adjacency(graph)
    for centers, members in batches(graph, vertices[graph.degrees[vertices] > 0], run):
        if members.shape[1] ** 2 <= 4 * graph.m:
            leaders, fits = _by_matrix(neighborhood_matrices(adjacent, members, run))
        else:
            parts = [_by_lists(_neighborhood(graph, x, run)) for x in centers]
            leaders = np.array([leader for leader, _ in parts])
            fits = np.array([path is None for _, path in parts])
        good = len(fits) if fits.all() else int(fits.argmin())
        if good:
            named = number[members[:good]]
            cliques = np.take_along_axis(named, leaders[:good], axis=1)
            partitioned = Partitioned(number[centers[:good]], named, cliques)
            if run.observe:
                run.observe(partitioned)
            yield partitioned
        if good < len(fits):
            yield diamond_at_hub(graph, int(centers[good]), run, number)
            return


def diamond_at_hub(graph: Graph, hub: int, run: Run, numbers: Array | None = None) -> DiamondAtHub:
    """Find, and report, an induced P3 in a neighborhood that is known to have one."""
    _, path = _by_lists(_neighborhood(graph, hub, run))
    if path is None:
        raise AssertionError(f"the neighborhood of {hub} is a disjoint union of cliques")
    diamond = [hub, *graph.neighbors(hub)[list(path)].tolist()]
    hub, *around = diamond if numbers is None else numbers[diamond].tolist()
    found = DiamondAtHub(hub, tuple(around))
    if run.observe:
        run.observe(found)
    return found


def _neighborhood(graph: Graph, x: int, run: Run) -> Graph:
    run.spend(graph.degrees[graph.neighbors(x)].sum())
    return graph.induced(graph.neighbors(x))


def _by_matrix(A: Array) -> tuple[Array, Array]:
    closed = A | np.eye(A.shape[1], dtype=bool)
    leaders = closed.argmax(axis=2)
    return leaders, (closed == (leaders[:, :, None] == leaders[:, None, :])).all(axis=(1, 2))


def _by_lists(local: Graph) -> tuple[Array, Witness | None]:
    """Return the leaders, and an induced P3 if there is one, in linear time."""
    leaders, linked = np.arange(local.n), np.flatnonzero(local.degrees)
    leaders[linked] = np.minimum(linked, local.indices[local.indptr[linked]])
    tails, heads = local.tails(), local.indices
    for arc in np.flatnonzero(leaders[tails] < leaders[heads])[:1]:
        return leaders, (int(leaders[tails[arc]]), int(tails[arc]), int(heads[arc]))
    for u in np.flatnonzero(local.degrees + 1 < np.bincount(leaders)[leaders])[:1]:
        apart = np.setdiff1d(np.flatnonzero(leaders == leaders[u]), [u, *local.neighbors(u)])
        return leaders, (int(u), int(leaders[u]), int(apart[0]))
    return leaders, None
