"""Graphs of small c-closure with many copies of a pattern: lower bounds for any listing.

Koana and Nichterlein, Detecting and enumerating small induced subgraphs in c-closed graphs,
Sections 3 and 4.1. `hyperbola_graph` and `matched_cliques` are not from the paper.
"""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import combinations, permutations, product

import numpy as np

from algorithms.errors import InvalidInput, unknown, whole_number
from algorithms.graph import Array, Graph
from algorithms.patterns import pattern_named
from sample_graphs.drawn import DrawnGraph

__all__ = [
    "FAMILIES",
    "Family",
    "blown_up",
    "book",
    "clique_with_pendants",
    "double_star",
    "doubled_plane",
    "hyperbola_graph",
    "matched_cliques",
    "star",
    "star_and_isolated",
]

# In a caption, a vertex named c, k, m or n would be taken for the number.
_LETTERS = "abdefghijlopqrstuvwxyz"

# The sizes of the cliques that make up each pattern without an induced P3.
_CLUSTERS = {
    "3K1": (1, 1, 1),
    "co-P3": (2, 1),
    "triangle": (3,),
    "4K1": (1, 1, 1, 1),
    "co-diamond": (2, 1, 1),
    "2K2": (2, 2),
    "co-claw": (3, 1),
    "K4": (4,),
}


@dataclass(frozen=True)
class Family:
    """Graphs of one closure in which the copies of a pattern grow as n^exponent.

    Attributes:
        id: The name in links.
        title: A few words for a menu.
        pattern: The name of the pattern.
        closure: The c-closure of every member from `sizes[0]` on.
        exponent: The power of n in the number of copies.
        member: Builds the member of a given size.
        copies: The exact number of copies in the member of a given size.
        sizes: Valid sizes in increasing order, up to a few hundred vertices.
    """

    id: str
    title: str
    pattern: str
    closure: int
    exponent: float
    member: Callable[[int], DrawnGraph]
    copies: Callable[[int], int]
    sizes: Sequence[int] = (3, 4, 6, 9, 14, 24, 48, 96)


def star(k: int) -> DrawnGraph:
    """Return a center with k leaves.

    >>> star(5).graph
    <Graph with 6 vertices and 5 edges>
    """
    return _drawn(f"Star with {_size(k)} leaves", _spokes(0, 1, k), [(0, 0)], _ring(k) * (1.3, 1))


def star_and_isolated(k: int) -> DrawnGraph:
    """Return a star with k leaves beside k isolated vertices."""
    name = f"Star with {_size(k)} leaves, and {k} isolated vertices"
    rows = math.ceil(math.sqrt(2 * k))
    grid = [(1.8 + i // rows * 2 / rows, (2 * (i % rows) + 1) / rows - 1) for i in range(k)]
    return _drawn(name, _spokes(0, 1, k), [(0, 0)], _ring(k), grid)


def double_star(k: int) -> DrawnGraph:
    """Return two stars with k leaves each, whose centers are adjacent."""
    name = f"Two joined stars with {_size(k)} leaves each"
    edges = [(0, 1), *_spokes(0, 2, k), *_spokes(1, 2 + k, k)]
    return _drawn(name, edges, [(-0.4, 0), (0.4, 0)], _facing(k))


def clique_with_pendants(k: int) -> DrawnGraph:
    """Return a clique of k + 1 vertices, one of which has k further neighbors of degree 1."""
    name = f"Clique of {_size(k) + 1} with {k} pendant vertices"
    edges = [*combinations(range(k + 1), 2), *_spokes(0, k + 1, k)]
    clique = _ring(k + 1, start=0) - (0.6, 0)
    return _drawn(name, edges, clique, _facing(k)[k:])


def book(k: int) -> DrawnGraph:
    """Return k triangles on one common edge: the complete tripartite graph K(1, 1, k)."""
    name = f"Book of {_size(k)} triangles"
    pages = [((-1) ** (i + 1) * 2.8 * (i // 2 + 1) / (k + k % 2), 0) for i in range(k)]
    edges = [(0, 1), *_spokes(0, 2, k), *_spokes(1, 2, k)]
    return _drawn(name, edges, [(0, -1), (0, 1)], sorted(pages))


def matched_cliques(k: int) -> DrawnGraph:
    """Return two cliques of k vertices, joined by a perfect matching."""
    name = f"Two matched cliques of {_size(k)}"
    inside = [(u + shift, v + shift) for shift in (0, k) for u, v in combinations(range(k), 2)]
    return _drawn(name, [*inside, *((v, v + k) for v in range(k))], _facing(k))


def blown_up(pattern: str, k: int) -> DrawnGraph:
    """Return a pattern without an induced P3, each of its vertices replaced by a clique of k."""
    name = pattern_named(pattern).name
    if name not in _CLUSTERS:
        raise unknown("pattern without an induced P3", pattern, _CLUSTERS)
    edges: list[tuple[int, int]] = []
    rings: list[Array] = []
    for i, size in enumerate(_CLUSTERS[name]):
        first = sum(map(len, rings))
        edges += combinations(range(first, first + size * _size(k)), 2)
        radius = math.sqrt(size / _CLUSTERS[name][0])
        column = 0.5 if (i, len(_CLUSTERS[name])) == (2, 3) else i % 2
        rings.append(radius * _ring(size * k) + (3.6 * column, 2.9 * (i // 2)))
    return _drawn(f"{name} blown up by {k}", edges, *rings)


def doubled_plane(q: int) -> DrawnGraph:
    """Return the points and lines of the projective plane of prime order q, each as two twins."""
    triples = [t for t in product(range(_prime(q, 2)), repeat=3) if next(filter(None, t), 0) == 1]
    count = len(triples)
    incident = np.argwhere(np.array(triples) @ np.array(triples).T % q == 0).tolist()
    edges = [(2 * v, 2 * v + 1) for v in range(2 * count)] + [
        (2 * point + i, 2 * (count + line) + j)
        for point, line in incident
        for i, j in product((0, 1), repeat=2)
    ]
    return _drawn(f"Doubled projective plane of order {q}", edges, _facing(2 * count))


def hyperbola_graph(q: int) -> DrawnGraph:
    """Return two copies of the plane modulo an odd prime q, joined where (a − x)(b − y) = 1."""
    steps = [(t, pow(t, -1, q)) for t in range(1, _prime(q, 3))]
    edges = [
        (x * q + y, q * q + (x + s) % q * q + (y + t) % q)
        for x, y, (s, t) in product(range(q), range(q), steps)
    ]
    # Two grids with staggered columns, which keeps the vertices apart.
    grid = np.array([(x, 1.6 * y + 0.8 * (x % 2)) for x, y in product(range(q), repeat=2)]) / q
    return _drawn(f"Hyperbola graph modulo {q}", edges, grid, grid * (-1, 1) + (2.2, 0))


def _size(k: int, least: int = 1) -> int:
    return whole_number("the size", k, least)


def _prime(q: int, least: int) -> int:
    if any(q % d == 0 for d in range(2, math.isqrt(_size(q, least)) + 1)):
        raise InvalidInput(f"the order must be a prime, not {q}")
    return q


def _spokes(center: int, first: int, count: int) -> list[tuple[int, int]]:
    return [(center, leaf) for leaf in range(first, first + count)]


def _ring(count: int, start: float = -math.pi / 2) -> Array:
    angles = start + np.arange(count) * math.tau / count
    return np.column_stack([np.cos(angles), np.sin(angles)])


def _facing(count: int) -> Array:
    """Two half circles, from top to bottom. Being convex, they keep edges off other vertices."""
    angles = (np.arange(count) + 0.5) * math.pi / count
    right = np.column_stack([0.4 + np.sin(angles), -np.cos(angles)])
    return np.concatenate([right * (-1, 1), right])


def _drawn(
    name: str, edges: Iterable[tuple[int, int]], *places: Array | Sequence[tuple[float, float]]
) -> DrawnGraph:
    positions = np.concatenate([np.asarray(part, float) for part in places])
    n = len(positions)
    labels = tuple(_LETTERS[:n]) if n <= len(_LETTERS) else None
    return DrawnGraph(Graph.from_edges(n, edges, labels), positions, name)


def _blown_up_family(pattern: str) -> Family:
    parts = _CLUSTERS[pattern]

    def copies(k: int) -> int:
        # Each clique of the pattern goes into a different clique of the graph, in any order.
        orders = set(permutations(parts))
        return sum(
            math.prod(math.comb(room * k, need) for room, need in zip(parts, order, strict=True))
            for order in orders
        )

    title = "Blown up into cliques"
    member, sizes = partial(blown_up, pattern), (1, 2, 3, 4, 6, 10, 20, 40)
    return Family(
        f"blown-up-{pattern}".lower(), title, pattern, 1, sum(parts), member, copies, sizes
    )


FAMILIES: dict[str, Family] = {
    family.id: family
    for family in (
        Family("star-p3", "Star", "P3", 2, 2, star, lambda k: math.comb(k, 2)),
        Family("star-claw", "Star", "claw", 2, 3, star, lambda k: math.comb(k, 3)),
        Family(
            "star-and-isolated",
            "Star and isolated vertices",
            "co-paw",
            2,
            3,
            star_and_isolated,
            lambda k: k * math.comb(k, 2),
        ),
        Family(
            "clique-with-pendants",
            "Clique with pendants",
            "paw",
            2,
            3,
            clique_with_pendants,
            lambda k: k * math.comb(k, 2),
        ),
        Family("book", "Book of triangles", "diamond", 3, 2, book, lambda k: math.comb(k, 2)),
        Family("double-star", "Two joined stars", "P4", 2, 2, double_star, lambda k: k * k),
        Family(
            "doubled-plane",
            "Doubled projective plane",
            "P4",
            3,
            2.5,
            doubled_plane,
            lambda q: 16 * (q * q + q + 1) * (q + 1) * q * q,
            (2, 3, 5, 7),
        ),
        Family(
            "matched-cliques",
            "Two matched cliques",
            "P4",
            3,
            3,
            matched_cliques,
            lambda k: k * (k - 1) * (k - 2),
        ),
        # The doubled plane has none: see "Squares in the doubled plane" in docs/errata.md.
        Family(
            "hyperbola",
            "Hyperbola graph",
            "C4",
            3,
            2,
            hyperbola_graph,
            lambda q: q * q * (q - 1) * (q - 3) // 4,
            (5, 7, 11, 13),
        ),
        *map(_blown_up_family, _CLUSTERS),
    )
}
