"""Random sets of pairs of vertices, in time and space that follow the pairs chosen."""

from itertools import chain

import numpy as np
from numpy.random import Generator as Random

from algorithms.errors import InvalidInput
from algorithms.graph import Array, Graph

__all__ = ["all_pairs", "from_sets", "pairs_across", "pairs_among", "pairs_between", "shuffled"]


def pairs_among(n: int, m: int, rng: Random) -> Array:
    """Return m distinct pairs of 0..n-1, all choices being equally likely."""
    total = n * (n - 1) // 2
    if m > total:
        raise InvalidInput(f"{n:,} vertices have room for only {total:,} edges, not {m:,}")
    # Pair number i joins u to the vertex d places on around a ring, where i = (d − 1) n + u.
    distance, u = np.divmod(rng.choice(total, m, replace=False, shuffle=False), n)
    return np.column_stack([u, (u + distance + 1) % n])


def pairs_across(a: int, b: int, p: float, rng: Random) -> Array:
    """Return each pair of one of 0..a-1 and one of the next b vertices with probability p."""
    chosen = rng.choice(a * b, rng.binomial(a * b, p), replace=False, shuffle=False)
    u, v = np.divmod(chosen, b)
    return np.column_stack([u, a + v])


def all_pairs(members: Array) -> Array:
    return members[np.column_stack(np.triu_indices(len(members), 1))]


def pairs_between(some: Array, others: Array) -> Array:
    return np.stack(np.meshgrid(some, others), axis=-1).reshape(-1, 2)


def from_sets(neighbors: list[set[int]]) -> Graph:
    tails = np.repeat(np.arange(len(neighbors)), [len(row) for row in neighbors])
    heads = np.fromiter(chain.from_iterable(neighbors), np.int64)
    return Graph.from_edges(len(neighbors), np.column_stack([tails, heads]))


def shuffled(graph: Graph, rng: Random) -> Graph:
    """Renumber the vertices at random, so that their order does not give the structure away."""
    return Graph.from_edges(graph.n, rng.permutation(graph.n)[graph.edges()])
