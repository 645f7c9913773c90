"""Where the sampling algorithms depart from Vassilevska Williams, Wang, Williams and Yu."""

from itertools import permutations
from math import ceil

import numpy as np

from algorithms import find
from algorithms.equations.table import EQUATIONS
from algorithms.events import Run
from algorithms.patterns import FIVE_VERTEX, FOUR_VERTEX
from algorithms.sampling import count_four_cycles, triangles_per_edge
from algorithms.sampling.congruences import SPARSE
from algorithms.sampling.four_cycles import cycles_by_case
from algorithms.sampling.quantity import Quantity, measure_for
from algorithms.sampling.self_reduction import self_reduce
from tests.support import brute_census, brute_copies, from_graph6


def test_each_triangle_once():
    triangle = from_graph6("Bw")
    N = triangle.sets
    # As printed: each edge vx, each other edge vy at its low end v, if v is the least corner.
    printed = sum(y in N[x] and v < min(x, y) for v in range(3) for x, y in permutations(N[v], 2))
    assert printed == 2
    assert set(triangles_per_edge(triangle, 2).values()) == {1}


def test_middle_witnesses():
    graph = from_graph6("Dlc")
    graph_cycles = cycles_by_case(graph, 2, Run())
    N, high = graph.sets, {v for v in range(graph.n) if graph.degrees[v] > 2}
    middle = set(range(graph.n)) - high
    printed = sum(len(N[x] & N[u] & high) * len(N[x] & N[u] - high) for x in middle for u in high)
    assert printed == 2
    assert graph_cycles["IVa"] == brute_census(graph)["C4"] == 1


def test_the_five_cases_count_once():
    square = from_graph6("Cl")
    assert sum(cycles_by_case(square, 0, Run()).values()) / 2 == 0.5
    assert count_four_cycles(square, 0) == 1


def test_sparse_2k2():
    # The only printed sparse equation that counts 2K2 counts it like two co-diamonds.
    printed = [each for id, each in EQUATIONS.items() if id.startswith(("WWWY-4", "WWWY-L4"))]
    for equation in printed:
        times = equation.coefficients
        assert times.get("2K2", 0) == 2 * times.get("co-diamond", 0)
    for name, residue in [("2K2", 1), ("co-diamond", 0)]:
        measure = measure_for(FOUR_VERTEX[name].graph, SPARSE["2K2"], Run())
        assert measure(np.arange(4)).residue == residue


def test_five_non_empty_parts():
    graph = from_graph6("EC?G")
    copies = brute_copies(graph)["4K1"]

    def measure(vertices):
        return Quantity(vertices, sum(set(c) <= set(vertices.tolist()) for c in copies), 5, {})

    size = ceil(graph.n / 5)
    printed = [range(start, min(start + size, graph.n)) for start in range(0, 5 * size, size)]
    droppable = [part for part in printed if measure(np.setdiff1d(range(graph.n), part)).value]
    assert not any(droppable)  # Only empty parts can go, so nothing shrinks.
    assert self_reduce(measure, measure(np.arange(graph.n)), Run()) in copies


def test_chair_and_4_pan():
    for name in ("chair", "4-pan", "co-chair", "co-4-pan"):
        graph = FIVE_VERTEX[name].graph
        # The printed reduction needs a vertex that sees none of the others, or all of them.
        assert not {0, 4} & set(graph.degrees.tolist())
        assert find(graph, name, "sampling-anchored")
