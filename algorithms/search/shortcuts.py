"""Two linear-time ways around large cliques and bicliques, where counting costs the most."""

from collections import Counter

import numpy as np

from algorithms.events import Run
from algorithms.graph import Array, Graph

__all__ = ["is_split", "without_spare_twins"]

_LEAST_DEGREE = 128  # Below it, comparing a vertex takes longer than counting it.


def without_spare_twins(graph: Graph, keep: int, run: Run) -> Array:
    """Return, in increasing order, all vertices but those of high degree with `keep` earlier twins.

    Twins have the same neighbors, apart from each other, so one can stand in for another in any
    induced subgraph. A pattern on `keep` vertices needs no more than that many from one class.

    >>> bipartite = Graph.from_edges(205, [(u, v) for u in range(5) for v in range(5, 205)])
    >>> without_spare_twins(bipartite, 3, Run())[:5].tolist()
    [0, 1, 2, 5, 6]
    """
    needed = np.ones(graph.n, bool)
    met: Counter[bytes] = Counter()
    for v in np.flatnonzero(graph.degrees >= _LEAST_DEGREE).astype(np.int32):
        row = graph.neighbors(int(v))
        run.spend(len(row))
        at = row.searchsorted(v)
        # No open neighborhood equals a closed one, so both kinds can share the counter.
        for neighborhood in row.tobytes(), row[:at].tobytes() + v.tobytes() + row[at:].tobytes():
            met[neighborhood] += 1
            if met[neighborhood] > keep:
                needed[v] = False
    return np.flatnonzero(needed)


def is_split(graph: Graph) -> bool:
    """Say whether the graph splits into a clique and an independent set, and so has no 2K2 or C4.

    The k vertices of highest degree are such a clique exactly if their degrees exceed the others'
    by k(k - 1) in total (Hammer and Simeone, "The splittance of a graph", 1981).

    >>> is_split(Graph.from_edges(4, [(0, 1), (1, 2), (2, 3)]))
    True
    """
    degrees = np.sort(graph.degrees)[::-1]
    k = int(np.count_nonzero(degrees >= np.arange(graph.n)))
    return int(degrees[:k].sum() - degrees[k:].sum()) == k * (k - 1)
