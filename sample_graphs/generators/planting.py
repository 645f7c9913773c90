"""Graphs with exactly one induced copy of a pattern: a needle in a haystack for any search.

A disconnected pattern is planted as its complement, which is connected. The host of a connected
pattern is connected too, except for P3: a connected graph with exactly one P3 is that path alone.
"""

from itertools import combinations, permutations, product
from math import comb, isqrt

import numpy as np
from numpy.random import Generator as Random
from numpy.random import default_rng

from algorithms.errors import InvalidInput
from algorithms.graph import Graph
from algorithms.patterns import PATTERNS, Pattern, pattern_named
from sample_graphs.drawn import DrawnGraph
from sample_graphs.generators.classes import cograph_edges
from sample_graphs.generators.description import SEED, described, vertices
from sample_graphs.generators.pairs import from_sets, pairs_between, shuffled
from sample_graphs.generators.processes import disjoint_cliques, join, proposals
from sample_graphs.operations import line_graph
from sample_graphs.parameters import Option, Whole

__all__ = ["planted"]

_CONNECTED = ("P3", "triangle", "P4", "claw", "paw", "C4", "diamond", "K4")


class _PatternOption(Option):
    def checked(self, value: object) -> str:
        return super().checked(pattern_named(str(value)).name)  # Aliases are welcome.


def _size(pattern: str, n: int, degree: int, seed: int) -> tuple[float, float]:
    sparse = pattern in _CONNECTED and pattern != "P4"
    return n, n * (degree + 3) / 2 if sparse else comb(n, 2)


@described(
    "Exactly one copy of a pattern",
    "A random graph that would be free of the pattern but for one induced copy, at random "
    "vertices. One P3 can only stand beside disjoint cliques. For a disconnected pattern the graph "
    "is the complement of a sparse one.",
    _PatternOption("pattern", "Pattern", {name: name for name in PATTERNS}),
    vertices(3, 20_000),
    Whole(
        "degree",
        "Average degree",
        2,
        20,
        "Aimed at, and in the complement for a disconnected pattern. It does not apply to P4, "
        "whose host is a cograph.",
    ),
    SEED,
    size=_size,
)
def planted(pattern: str = "diamond", n: int = 14, degree: int = 4, seed: int = 0) -> DrawnGraph:
    """Return a random graph on n vertices with exactly one induced copy of the pattern.

    >>> from algorithms import census
    >>> census(planted("square", 40).graph)["C4"]
    1
    """
    wanted, rng = PATTERNS[pattern], default_rng(seed)
    if n < wanted.size:
        raise InvalidInput(f"a copy of {pattern} takes {wanted.size} vertices, and n is only {n}")
    H = wanted if pattern in _CONNECTED else wanted.complement
    plant = {"P3": _beside_cliques, "P4": _in_cograph, "claw": _on_line_graph}.get(H.name, _grown)
    graph = shuffled(plant(H, n, degree, rng), rng)
    return DrawnGraph(graph if H is wanted else graph.complement(), name=f"Exactly one {pattern}")


def _beside_cliques(H: Pattern, n: int, degree: int, rng: Random) -> Graph:
    cliques = disjoint_cliques(n - H.size, degree, rng).edges() + H.size
    return Graph.from_edges(n, np.concatenate([H.graph.edges(), cliques]))


def _in_cograph(H: Pattern, n: int, degree: int, rng: Random) -> Graph:
    """Replace one vertex of a cograph, which two hubs keep connected, by the path.

    No other P4 arises: every other vertex sees all of the path or none of it.
    """
    hubs, rest = np.split(rng.permutation(n - 3), [min(2, n - 4)])
    parts = [
        cograph_edges(hubs, 0.5, rng),
        cograph_edges(rest, 0.25, rng),
        pairs_between(hubs, rest),
    ]
    host = Graph.from_edges(n - 3, np.concatenate(parts))
    copies = pairs_between(np.arange(3), host.neighbors(0) + 3)
    return Graph.from_edges(n, np.concatenate([H.graph.edges(), host.edges() + 3, copies]))


def _on_line_graph(H: Pattern, n: int, degree: int, rng: Random) -> Graph:
    """Join a new center to three simplicial, non-adjacent vertices of a line graph.

    They stand for three pendant edges of the root graph. Their neighborhoods are a clique and the
    center, so none becomes the center of another claw.
    """
    m = n - 4
    order = max(3, isqrt(2 * m) + 2, min(m + 1, 4 * m // (degree + 1)))
    root = {(int(rng.integers(v)), v) for v in range(1, min(order, m + 1))}
    while len(root) < m:
        u, v = sorted(rng.integers(order, size=2).tolist())
        root |= {(u, v)} if u < v else set()
    pendant = [(int(v), order + i) for i, v in enumerate(rng.choice(order, 3, replace=False))]
    rooted = Graph.from_edges(order + 3, [*root, *pendant])
    leaves = np.flatnonzero(rooted.edges()[:, 1] >= order)
    spokes = np.column_stack([leaves, [n - 1] * 3])
    return Graph.from_edges(n, np.vstack([line_graph(DrawnGraph(rooted)).graph.edges(), spokes]))


def _grown(H: Pattern, n: int, degree: int, rng: Random) -> Graph:
    """Hang a random tree on the pattern, then add random edges that make no further copy."""
    N: list[set[int]] = [set() for _ in range(n)]
    for u, v in H.edges:
        join(N, u, v)
    # A pendant edge at the paw's triangle would make another paw, so its tree hangs on the tail.
    first = 3 if H.name == "paw" else 0
    for v in range(H.size, n):
        join(N, int(rng.integers(first, v)), v)
    shapes = _shapes(H)
    for u, v in proposals(N, degree, rng):
        if max(u, v) >= H.size and not _completes(shapes, N, u, v):
            join(N, u, v)
    return from_sets(N)


def _shapes(H: Pattern) -> set[tuple[bool, ...]]:
    """For each order u, v, w(, x) of H with an edge uv: which of uw, vw(, ux, vx, wx) are edges."""
    later = sorted(combinations(range(H.size), 2), key=lambda pair: pair[1])[1:]
    graph = H.graph
    return {
        tuple(graph.has_edge(order[i], order[j]) for i, j in later)
        for order in permutations(range(H.size))
        if graph.has_edge(order[0], order[1])
    }


def _completes(shapes: set[tuple[bool, ...]], N: list[set[int]], u: int, v: int) -> bool:
    """Whether the new edge uv would lie in an induced copy of a connected pattern."""
    for w, shape in product(N[u] | N[v], shapes):
        if shape[:2] == (w in N[u], w in N[v]):
            if len(shape) == 2:
                return True
            rows = list(zip((N[u], N[v], N[w]), shape[2:], strict=True))
            fourth = set.intersection(*(row for row, adjacent in rows if adjacent))
            if fourth.difference((u, v, w), *(row for row, adjacent in rows if not adjacent)):
                return True
    return False
