"""All eleven four-vertex counts by the system of Kloks, Kratsch and Müller (§7, Theorem 8).

One matrix square gives the left sides of five equations in the six connected counts. Their
five-phase algorithm counts K4, and substitution gives the other five. Five further equations, which
need only degrees and triangles, then give the disconnected counts.

Each left side is summed term by term, as `table` writes it. As implemented: O(n³) for the square
and O(m²) for the K4s.
"""

from collections.abc import Callable
from dataclasses import dataclass
from math import comb
from typing import TypeAlias

import numpy as np

from algorithms.degree_split.k4 import count_k4
from algorithms.degree_split.split import square_root_threshold
from algorithms.equations.sides import DenseSides
from algorithms.equations.solver import solve, three_vertex_counts
from algorithms.equations.table import EQUATIONS, KKM, Equation
from algorithms.events import Event, Run
from algorithms.graph import Array, Graph
from algorithms.matrices import MAX_SIDE, require_matrix

__all__ = ["SYSTEM", "SideSummed", "Squared", "census_by_system", "sum_left_sides"]

SYSTEM = KKM + tuple(
    EQUATIONS[id] for id in ("WWWY-4.10", "WWWY-4.6", "LSS-8", "WWWY-4.11", "LSS-10")
)

# The vertices or the pairs that a sum runs over, one in each row, and the term of each.
_Terms: TypeAlias = tuple[Array, Array]


@dataclass(frozen=True, eq=False)
class Squared(Event):
    """Entry (u, v) of the square is the number of common neighbors of u and v."""

    square: Array


@dataclass(frozen=True, eq=False)
class SideSummed(Event):
    """A left side has this `value`. Row i of `places`, a vertex or a pair, has the i-th term."""

    equation: Equation
    value: int
    places: Array
    terms: Array


def census_by_system(graph: Graph, run: Run) -> dict[str, int]:
    """Return all fifteen counts.

    >>> census_by_system(Graph.from_edges(5, [(0, 1), (0, 2), (0, 3), (3, 4)]), Run())["P4"]
    2
    """
    sides, on_three = sum_left_sides(graph, run)
    cliques = count_k4(graph, square_root_threshold(graph), run)
    return on_three | solve(SYSTEM, sides, "K4", cliques, run)


def sum_left_sides(graph: Graph, run: Run) -> tuple[dict[str, int], dict[str, int]]:
    """Return the left sides of `SYSTEM` by id, and the three-vertex counts that come with them."""
    require_matrix(graph.n, "the equation system", most=MAX_SIDE // 2)
    products = _Products(graph, run)
    if run.observe:
        run.observe(Squared(products.square))
    n, sides = graph.n, {}
    for done, equation in enumerate(SYSTEM):
        run.report("left sides", done, len(SYSTEM))
        places, terms = _TERMS[equation.side](products)
        run.spend(len(terms))
        total = int(terms.sum())  # Under n⁴, and so far from overflow.
        closed = {"disjoint_edges": comb(graph.m, 2) - total, "quadruples": comb(n, 4)}
        sides[equation.id] = closed.get(equation.side, total)
        if run.observe:
            run.observe(SideSummed(equation, sides[equation.id], places, terms))
    return sides, three_vertex_counts(n, graph.m, products.wedges, products.triangles)


class _Products(DenseSides):
    """A² and AC on the edges. AC needs no product of its own, because C = J - I - A."""

    def __init__(self, graph: Graph, run: Run) -> None:
        super().__init__(graph.matrix(), run)
        self.vertices, self.edges = np.arange(self.n)[:, None], graph.edges()
        u, v = self.edges.T
        self.c = self.square[u, v].astype(np.int64)
        self.p_uv, self.p_vu = self.degrees[u] - self.c - 1, self.degrees[v] - self.c - 1
        self.strangers = self.n - 1 - self.degrees


def _choose_2(x: Array) -> Array:
    return x * (x - 1) // 2


def _non_edge_books(s: _Products) -> _Terms:
    nonzero = np.triu((s.square > 1) & (s.matrix == 0), 1)
    return np.argwhere(nonzero), _choose_2(s.square[nonzero].astype(np.int64))


def _open_walks(s: _Products) -> _Terms:
    AC = s.degrees[:, None].astype(np.float32) - s.square - s.matrix
    diagonal = np.einsum("vx,vx->x", s.square, AC, dtype=np.float64)
    return s.vertices, diagonal.astype(np.int64)


def _triangles_with_stranger(s: _Products) -> _Terms:
    closed_walks = np.einsum("vw,vw->v", s.square, s.matrix, dtype=np.float64)
    return s.vertices, closed_walks.astype(np.int64) // 2 * s.strangers


_TERMS: dict[str, Callable[[_Products], _Terms]] = {
    "edge_books": lambda s: (s.edges, _choose_2(s.c)),
    "non_edge_books": _non_edge_books,
    "private_ends": lambda s: (s.edges, s.p_uv * s.p_vu),
    "open_walks": _open_walks,
    "private_forks": lambda s: (s.edges, _choose_2(s.p_uv) + _choose_2(s.p_vu)),
    "triangles_with_stranger": _triangles_with_stranger,
    "wedges_with_stranger": lambda s: (s.vertices, _choose_2(s.degrees) * s.strangers),
    "disjoint_edges": lambda s: (s.vertices, _choose_2(s.degrees)),
    "edges_with_strangers": lambda s: (s.edges, _choose_2(s.n - 2 - s.c - s.p_uv - s.p_vu)),
    "quadruples": lambda s: (s.vertices[:0], s.degrees[:0]),
}
