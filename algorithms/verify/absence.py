"""Checkers for a "no": an exhaustive search, straight from the definition of an induced copy."""

import math
from collections.abc import Callable, Collection, Iterator
from functools import cache
from itertools import combinations, islice

import numpy as np

from algorithms.graph import Graph, GraphLike, as_graph
from algorithms.patterns import pattern_named
from algorithms.verify.verdict import Verdict, listed

__all__ = ["clique_free_if_affordable", "free_of", "free_of_if_affordable"]

_STEPS = 300_000  # A few tenths of a second.
_VERTICES_PER_STEP = 2_000  # A step works on n-bit integers, so it slows down as n grows.


def free_of(G: GraphLike, pattern: str) -> Verdict:
    """Check that no vertices induce a named pattern on k vertices, in up to O(n^k) time.

    >>> import networkx as nx
    >>> free_of(nx.petersen_graph(), "C4").reason
    'An exhaustive search of the 10 vertices finds no induced C4.'
    >>> free_of(nx.cycle_graph(5), "P4").reason
    'The graph has an induced P4 on {0, 1, 2, 4}.'
    """
    H = pattern_named(pattern)
    verdict = _search(as_graph(G), H.name, H.size, H.edges, None)
    assert verdict is not None
    return verdict


def free_of_if_affordable(G: GraphLike, pattern: str) -> Verdict | None:
    """Return the verdict of `free_of`, or None if it takes more than a few tenths of a second.

    The limit is a number of steps, so the outcome is the same on every machine.
    """
    H = pattern_named(pattern)
    return _search(as_graph(G), H.name, H.size, H.edges, _STEPS)


def clique_free_if_affordable(G: GraphLike, size: int) -> Verdict | None:
    """Like `free_of_if_affordable`, for a clique of any positive size."""
    if size * size > _STEPS:
        return None
    return _search(as_graph(G), f"K{size}", size, set(combinations(range(size), 2)), _STEPS)


def _search(
    graph: Graph, name: str, size: int, edges: Collection[tuple[int, int]], steps: int | None
) -> Verdict | None:
    if steps is not None:
        steps //= math.ceil((graph.n + 1) / _VERTICES_PER_STEP) * math.ceil(size / 5)
    attempts = _partial_copies(graph, _most_constrained_first(size, edges))
    for chosen in islice(attempts, steps):
        if len(chosen) == size:
            copy = listed(graph.named(sorted(chosen)))
            return Verdict(False, f"The graph has an induced {name} on {copy}.")
    if next(attempts, None) is not None:
        return None
    vertices = "1 vertex" if graph.n == 1 else f"{graph.n:,} vertices"
    return Verdict(True, f"An exhaustive search of the {vertices} finds no induced {name}.")


def _most_constrained_first(size: int, edges: Collection[tuple[int, int]]) -> list[list[bool]]:
    """Return the pattern's adjacency matrix, each vertex tied to many of those before it."""
    joined = np.zeros((size, size), bool)
    for u, v in edges:
        joined[u, v] = joined[v, u] = True
    order: list[int] = []
    for _ in range(size):
        score = size * joined[order].sum(axis=0) + joined.sum(axis=0)
        score[order] = -1
        order.append(int(score.argmax()))
    return joined[np.ix_(order, order)].tolist()


def _partial_copies(graph: Graph, joined: list[list[bool]]) -> Iterator[tuple[int, ...]]:
    """Yield each tuple that induces the first vertices of the pattern, up to swapping twins."""
    size, everyone = len(joined), (1 << graph.n) - 1
    neighbors = _neighbor_bits(graph)
    twins = [
        i > 0 and all(joined[i][j] == joined[i - 1][j] for j in range(size) if j not in (i, i - 1))
        for i in range(size)
    ]
    stack: list[tuple[tuple[int, ...], int]] = [((), everyone)]
    while stack:
        before, candidates = stack.pop()
        if not candidates:
            continue
        lowest = candidates & -candidates
        stack.append((before, candidates ^ lowest))
        chosen = (*before, lowest.bit_length() - 1)
        yield chosen
        if (i := len(chosen)) < size:
            fitting = everyone & -lowest if twins[i] else everyone
            for v, is_edge in zip(chosen, joined[i], strict=False):
                fitting &= neighbors(v) if is_edge else ~(neighbors(v) | 1 << v)
            stack.append((chosen, fitting))


def _neighbor_bits(graph: Graph) -> Callable[[int], int]:
    @cache
    def neighbors(v: int) -> int:
        row = np.zeros(graph.n, bool)
        row[graph.neighbors(v)] = True
        return int.from_bytes(np.packbits(row, bitorder="little").tobytes(), "little")

    return neighbors
