"""The linear equations between the numbers of induced four-vertex subgraphs.

Each left side counts small configurations, such as an edge with two common neighbors of its ends.
A configuration spans four vertices, so the same number is a sum over the eleven patterns: copies of
the pattern times configurations inside one copy. Those multiplicities are the coefficients.

In the formulas A and C are the adjacency matrices of the graph and of its complement, d is the
degree, c_uv the number of common neighbors, t_v the number of triangles through v, and
p_uv = d_u - c_uv - 1 = (AC)_uv the number of neighbors that u has and v lacks. A sum over uv takes
each unordered pair once.

The ids follow the numbering of the papers:
    KKM: Kloks, Kratsch and Müller, "Finding and counting small induced subgraphs efficiently", §7.
    WWWY: Vassilevska Williams, Wang, Williams and Yu, "Finding four-node subgraphs in triangle
        time", §3 and §4.
    LSS: Lin, Soulignac and Szwarcfiter, "Arboricity, h-index, and dynamic algorithms", §7.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from types import MappingProxyType

from algorithms.patterns import FOUR_VERTEX

__all__ = ["CONNECTED", "EQUATIONS", "KKM", "LSS", "Equation"]


@dataclass(frozen=True)
class Equation:
    """A quantity that is easy to compute, and the combination of pattern counts that it equals.

    Attributes:
        id: The paper and its number for the equation.
        side: The name of what the left side counts; papers that state the same equation share it.
        tex: The left side.
        coefficients: How often each pattern is counted; patterns that are not counted are left out.

    >>> EQUATIONS["KKM-1"].right_side({"K4": 2, "diamond": 5})
    17
    """

    id: str
    side: str
    tex: str
    coefficients: Mapping[str, int] = field(hash=False)

    def right_side(self, counts: Mapping[str, int]) -> int:
        """Return the value that the left side has on a graph with these counts."""
        return sum(times * counts[name] for name, times in self.coefficients.items())


def _equation(id: str, side: str, tex: str, right: str) -> Equation:
    terms = (term.strip().rpartition(" ") for term in right.split("+"))
    return Equation(id, side, tex, {name: int(times or 1) for times, _, name in terms})


# docs/errata.md, "Unordered pairs".
_STATED = [
    _equation("KKM-1", "edge_books", r"\sum_{uv \in E} \binom{c_{uv}}{2}", "6 K4 + diamond"),
    _equation("KKM-2", "non_edge_books", r"\sum_{uv \notin E} \binom{c_{uv}}{2}", "diamond + 2 C4"),
    _equation("KKM-3", "private_ends", r"\sum_{uv \in E} p_{uv}\, p_{vu}", "4 C4 + P4"),
    _equation("KKM-4", "open_walks", r"\operatorname{tr}(A^3 C)", "4 diamond + 4 paw + 2 P4"),
    # docs/errata.md, "Claw coefficient" and "Both directions of an edge".
    _equation(
        "KKM-5",
        "private_forks",
        r"\sum_{uv \in E} \left[\binom{p_{uv}}{2} + \binom{p_{vu}}{2}\right]",
        "paw + 3 claw",
    ),
    _equation(
        "WWWY-4.6",
        "wedges_with_stranger",
        r"\sum_v \binom{d_v}{2} (n - 1 - d_v)",
        "2 diamond + 4 C4 + 2 paw + 2 P4 + 3 co-claw + co-paw",
    ),
    _equation("WWWY-4.7", "stars", r"\sum_v \binom{d_v}{3}", "4 K4 + 2 diamond + paw + claw"),
    _equation(
        "WWWY-4.8",
        "paths",
        r"\sum_{uv \in E} \left[(d_u - 1)(d_v - 1) - c_{uv}\right]",
        "12 K4 + 6 diamond + 4 C4 + 2 paw + P4",
    ),
    # docs/errata.md, "Triangles through a vertex" and "Non-neighbors of a vertex".
    _equation("WWWY-4.9", "tailed_triangles", r"\sum_v t_v (d_v - 2)", "12 K4 + 4 diamond + paw"),
    _equation(
        "WWWY-4.10",
        "triangles_with_stranger",
        r"\sum_v t_v (n - 1 - d_v)",
        "2 diamond + 2 paw + 3 co-claw",
    ),
    _equation(
        "WWWY-4.11",
        "edges_with_strangers",
        r"\sum_{uv \in E} \binom{n - d_u - d_v + c_{uv}}{2}",
        "2 2K2 + co-diamond",
    ),
    _equation(
        "WWWY-L4.2", "cycles", r"\frac{1}{2} \sum_{uv} \binom{c_{uv}}{2}", "3 K4 + diamond + C4"
    ),
    _equation(
        "LSS-5",
        "edges_with_neighbors",
        r"\sum_{uv \in E} \binom{d_u + d_v - c_{uv} - 2}{2}",
        "6 K4 + 5 diamond + 4 C4 + 3 paw + 3 claw + P4",
    ),
    _equation(
        "LSS-6",
        "triangles_with_vertex",
        r"(n - 3) \sum_v t_v",
        "12 K4 + 6 diamond + 3 paw + 3 co-claw",
    ),
    _equation(
        "LSS-7",
        "wedges_with_vertex",
        r"(n - 3) \sum_v \binom{d_v}{2}",
        "12 K4 + 8 diamond + 4 C4 + 5 paw + 3 claw + 2 P4 + co-paw + 3 co-claw",
    ),
    _equation(
        "LSS-8",
        "disjoint_edges",
        r"\binom{m}{2} - \sum_v \binom{d_v}{2}",
        "3 K4 + 2 diamond + 2 C4 + paw + P4 + 2K2",
    ),
    _equation(
        "LSS-9",
        "disjoint_non_edges",
        r"\binom{\binom{n}{2} - m}{2} - \sum_v \binom{n - 1 - d_v}{2}",
        "C4 + P4 + co-paw + 2 2K2 + 2 co-diamond + 3 4K1",
    ),
    _equation("LSS-10", "quadruples", r"\binom{n}{4}", " + ".join(reversed(FOUR_VERTEX))),
]
_BY_ID = {equation.id: equation for equation in _STATED}

# docs/errata.md, "Private neighbors", applies to LSS-3 and LSS-4.
_RESTATED = {f"WWWY-3.{i}": f"KKM-{i}" for i in range(1, 6)} | {
    "WWWY-4.12": "KKM-1",
    "LSS-1": "WWWY-L4.2",
    "LSS-2": "KKM-1",
    "LSS-3": "KKM-3",
    "LSS-4": "KKM-5",
}

EQUATIONS: Mapping[str, Equation] = MappingProxyType(
    _BY_ID | {id: replace(_BY_ID[original], id=id) for id, original in _RESTATED.items()}
)
KKM = tuple(EQUATIONS[f"KKM-{i}"] for i in range(1, 6))
LSS = tuple(EQUATIONS[f"LSS-{i}"] for i in range(1, 11))

# The six unknowns of the KKM system, in the order in which K4 yields the others.
CONNECTED = ("K4", "diamond", "C4", "P4", "paw", "claw")
