"""Each printed counting formula that we depart from fails on its smallest counterexample."""

from math import comb

import pytest

from algorithms import census
from algorithms.equations import EQUATIONS
from algorithms.equations.sides import DenseSides
from tests.support import brute_census, from_graph6


class Printed:
    """The quantities that the papers' formulas are written in."""

    def __init__(self, graph):
        A = graph.matrix(int)
        self.n, self.d, self.edges = graph.n, graph.degrees, graph.edges().tolist()
        self.arcs = self.edges + [edge[::-1] for edge in self.edges]
        self.c, self.cube = A @ A, (A @ A @ A).diagonal()
        self.delta = self.d[:, None] - self.c
        self.p = self.delta - 1


MISREADINGS = {
    "Unordered pairs": ("C^", "KKM-1", lambda g: sum(comb(g.c[u, v], 2) for u, v in g.arcs)),
    "Both directions of an edge": (
        "CF",
        "WWWY-3.5",
        lambda g: sum(comb(g.p[u, v], 2) for u, v in g.edges),
    ),
    "Triangles through a vertex, 4.9": ("CN", "WWWY-4.9", lambda g: g.cube @ (g.d - 2)),
    "Triangles through a vertex, 4.10": ("CJ", "WWWY-4.10", lambda g: g.cube @ (g.n - 1 - g.d)),
    "Non-neighbors of a vertex": ("Bw", "WWWY-4.10", lambda g: g.cube // 2 @ (g.n - g.d)),
    "Private neighbors, 3": (
        "A_",
        "LSS-3",
        lambda g: sum(g.delta[u, v] * g.delta[v, u] for u, v in g.edges),
    ),
    "Private neighbors, 4": (
        "Bo",
        "LSS-4",
        lambda g: sum(comb(g.delta[u, v], 2) for u, v in g.arcs),
    ),
}


@pytest.mark.parametrize("entry", MISREADINGS)
def test_left_sides(entry):
    graph6, id, printed = MISREADINGS[entry]
    graph = from_graph6(graph6)
    true = EQUATIONS[id].right_side(brute_census(graph))
    assert printed(Printed(graph)) != true
    assert DenseSides(graph.matrix())[id] == true


def test_claw_coefficient():
    claw = from_graph6("CF")
    counts, left = brute_census(claw), DenseSides(claw.matrix())["KKM-5"]
    assert counts["paw"] + 6 * counts["claw"] != left
    assert EQUATIONS["KKM-5"].right_side(counts) == left == 3


def test_independent_triples():
    path = from_graph6("Bo")
    printed = comb(3, 3) - path.m * (3 - 2) + sum(d * (d - 1) for d in path.degrees)
    assert printed == 1
    assert census(path)["3K1"] == brute_census(path)["3K1"] == 0
