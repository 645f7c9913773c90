"""A random simple graph with the same degrees, by switching pairs of edges.

A switch replaces the edges ab and cd with ad and cb, unless that makes a loop or a double edge.
Switches lead from any graph to any other with its degrees (Taylor, 1981). A switch and its reverse
are equally likely, and refused attempts count as steps, so the chain tends to the uniform
distribution. Ten attempts per edge is a customary number, with no proof that it suffices.

Milo, Kashtan, Itzkovitz, Newman and Alon, "On the uniform generation of random graphs with
prescribed degree sequences" (2003). Each sweep takes O(m) expected time.
"""

from math import comb
from typing import Any

import numpy as np

from algorithms.errors import whole_number
from algorithms.events import ProgressCallback, Run
from algorithms.graph import Array, Graph, GraphLike, as_graph
from algorithms.sampling.batches import worth_compiling

__all__ = ["rewire", "rewired"]

_SWEEPS = 10
_ATTEMPTS_PER_ROUND = 200_000


def rewired(
    G: GraphLike,
    seed: int = 0,
    sweeps: int = _SWEEPS,
    *,
    budget: float | None = None,
    progress: ProgressCallback | None = None,
) -> Graph:
    """Return a random graph on the same vertices, each with its degree in G.

    A sweep tries one switch for each edge. The same seed gives the same graph.

    >>> import networkx as nx
    >>> rewired(nx.wheel_graph(7), seed=1).degrees.tolist()
    [6, 3, 3, 3, 3, 3, 3]
    """
    for name, value in (("the seed", seed), ("the number of sweeps", sweeps)):
        whole_number(name, value)
    return rewire(as_graph(G), seed, Run(budget=budget, progress=progress), sweeps)


def rewire(graph: Graph, seed: int, run: Run, sweeps: int = _SWEEPS) -> Graph:
    """Do the work of `rewired` on a given run."""
    if 2 * graph.m > comb(graph.n, 2):  # Nearly every switch would be refused.
        return rewire(graph.complement(), seed, run, sweeps).complement()
    n, m, random = graph.n, graph.m, np.random.default_rng(seed)
    keys = graph.edges().astype(np.int64) @ np.array([n, 1])
    chain = _Compiled(keys, n) if worth_compiling(graph, graph.degrees) else _Plain(keys, n)
    for done in range(0, sweeps * m, _ATTEMPTS_PER_ROUND):
        run.report("switches tried", done, sweeps * m)
        attempts = min(_ATTEMPTS_PER_ROUND, sweeps * m - done)
        chain.switch(done, random.integers(2 * m, size=attempts))
        run.spend(attempts)
    edges = np.divmod(np.asarray(chain.keys, np.int64), max(n, 1))
    return Graph.from_edges(n, np.column_stack(edges), graph.labels)


class _Plain:
    """The edges uv with u < v, each as the key un + v."""

    def __init__(self, keys: Array, n: int) -> None:
        self.keys: Any = keys.tolist()
        self._present, self._n = set(self.keys), n

    def switch(self, done: int, arcs: Array) -> None:
        """Try the edges in turn, each with a random arc: twice an edge's place, plus 0 or 1."""
        keys, present, n = self.keys, self._present, self._n
        for attempt, arc in enumerate(arcs.tolist(), done):
            i, j = attempt % len(keys), arc >> 1
            (a, b), (c, d) = divmod(keys[i], n), divmod(keys[j], n)
            if arc & 1:
                c, d = d, c
            ad, cb = a * n + d if a < d else d * n + a, c * n + b if c < b else b * n + c
            if a != d and c != b and ad not in present and cb not in present:
                present ^= {keys[i], keys[j], ad, cb}
                keys[i], keys[j] = ad, cb


class _Compiled:
    """The same chain, with the keys in a hash table of our own that lasts between rounds."""

    def __init__(self, keys: Array, n: int) -> None:
        from algorithms.kernels.motifs import enter_keys

        self.keys, self._n = keys, n
        self._table = np.zeros(1 << (3 * len(keys)).bit_length(), np.int64)
        enter_keys(self._table, keys)

    def switch(self, done: int, arcs: Array) -> None:
        from algorithms.kernels.motifs import switch_edges

        switch_edges(self.keys, self._table, self._n, done, arcs)
