"""Graphs that grow at random for as long as a property allows: diamond-free and c-closed ones."""

from collections.abc import Iterator, Sequence
from itertools import combinations

import numpy as np
from numpy.random import Generator as Random
from numpy.random import default_rng

from algorithms.errors import InvalidInput
from algorithms.graph import Graph
from sample_graphs.drawn import DrawnGraph
from sample_graphs.generators.description import SEED, described, vertices
from sample_graphs.generators.pairs import all_pairs, from_sets, shuffled
from sample_graphs.generators.progress import reported
from sample_graphs.parameters import Whole

__all__ = ["DEGREE", "c_closed", "diamond_free", "disjoint_cliques", "join", "proposals"]

DEGREE = Whole("degree", "Average degree", 1, 30, "Aimed at; the property may force a lower one.")
_TRIES_PER_EDGE = 8


@described(
    "Diamond-free",
    "Random cliques are added, each on vertices that are not adjacent and have no common neighbor. "
    "So every edge lies in exactly one maximal clique.",
    vertices(2, 100_000),
    DEGREE,
    Whole("largest", "Most vertices in a clique", 2, 30),
    SEED,
    size=lambda n, degree, **_: (n, n * degree / 2),
)
def diamond_free(n: int = 16, degree: int = 4, largest: int = 4, seed: int = 0) -> DrawnGraph:
    """Return a graph without an induced diamond, of average degree at most `degree`.

    >>> from algorithms import census
    >>> census(diamond_free(30).graph)["diamond"]
    0
    """
    rng, room = default_rng(seed), n * degree // 2
    N: list[set[int]] = [set() for _ in range(n)]
    for _ in reported("cliques tried", range(_TRIES_PER_EDGE * room // largest + 1)):
        clique: list[int] = []
        near: set[int] = set()
        size = rng.integers(2, largest + 1)
        for v in rng.integers(n, size=2 * size).tolist():
            if len(clique) < size and len(clique) <= room and near.isdisjoint((v, *N[v])):
                room -= len(clique)
                clique.append(v)
                near |= {v, *N[v]}
        for u, v in combinations(clique, 2):
            join(N, u, v)
        if not room:
            break
    return DrawnGraph(from_sets(N), name="Diamond-free graph")


@described(
    "c-closed",
    "Random edges are added unless two non-adjacent vertices would get c common neighbors. One "
    "such pair has c − 1 from the start, so the closure is exactly c.",
    vertices(1, 20_000),
    Whole("c", "Closure c", 1, 100),
    DEGREE,
    SEED,
    size=lambda n, c, degree, **_: (n, max(n * degree / 2, 2 * (c - 1))),
)
def c_closed(n: int = 14, c: int = 3, degree: int = 4, seed: int = 0) -> DrawnGraph:
    """Return a graph whose c-closure is exactly c. For c = 1 it consists of disjoint cliques.

    >>> from algorithms import c_closure
    >>> c_closure(c_closed(30, c=4).graph)
    4
    """
    rng = default_rng(seed)
    if c == 1:
        return DrawnGraph(shuffled(disjoint_cliques(n, degree, rng), rng), name="1-closed graph")
    if n <= c:
        raise InvalidInput(
            f"a closure of {c} takes two non-adjacent vertices and their common neighbors: "
            f"at least {c + 1} vertices, not {n}"
        )
    N: list[set[int]] = [set() for _ in range(n)]
    for v in range(2, c + 1):
        join(N, 0, v)
        join(N, 1, v)

    def stays_closed(u: int, v: int) -> bool:
        return all(len(N[u] & N[w]) < c - 1 for w in N[v] - N[u])

    for u, v in proposals(N, degree, rng):
        if {u, v} != {0, 1} and stays_closed(u, v) and stays_closed(v, u):
            join(N, u, v)
    return DrawnGraph(shuffled(from_sets(N), rng), name=f"{c}-closed graph")


def disjoint_cliques(n: int, degree: int, rng: Random) -> Graph:
    """Return cliques on consecutive vertices, of random sizes up to `degree` + 1."""
    ends = np.cumsum(rng.integers(degree // 2 + 1, degree + 2, size=n))
    cliques = np.split(np.arange(n), ends[ends < n])
    return Graph.from_edges(n, np.concatenate([all_pairs(clique) for clique in cliques]))


def proposals(N: Sequence[set[int]], degree: int, rng: Random) -> Iterator[tuple[int, int]]:
    """Yield random non-edges until the caller has added enough of them, or the tries are spent.

    Every other try closes a triangle, which a uniform pair in a sparse graph hardly ever does.
    """
    n = len(N)
    room = n * degree // 2 - sum(map(len, N)) // 2
    for attempt in reported("edges tried", range(_TRIES_PER_EDGE * room)):
        u, v = rng.integers(n, size=2).tolist()
        if attempt % 2 and len(N[u]) > 1:
            around = sorted(N[u])
            u, v = (around[i] for i in rng.integers(len(around), size=2))
        if u != v and v not in N[u]:
            yield u, v
            room -= v in N[u]
            if not room:
                return


def join(N: Sequence[set[int]], u: int, v: int) -> None:
    N[u].add(v)
    N[v].add(u)
