"""What one unit of each left side looks like, and where it sits in a pattern or in the graph."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import permutations

import numpy as np

from algorithms import PATTERNS, Graph
from algorithms.equations import Equation
from explorer.lessons.panels import Sketch, Sketches
from explorer.lessons.pattern_sketch import pattern_sketch
from explorer.looks import LookName

__all__ = ["ANCHOR", "MISSING", "PRESENT", "SHAPES", "Shape", "multiplicity_sketches"]

ANCHOR: LookName = "gold"
PRESENT: LookName = "blue"
MISSING: LookName = "purple"


@dataclass(frozen=True)
class Shape:
    """Edges and gaps that are required among the roles 0 to 3; other pairs are free.

    The first `anchors` roles are the vertex or the pair that the sum runs over.
    """

    words: str
    anchors: int
    edges: str
    gaps: str = ""

    def edges_of(self, seated: Sequence[int]) -> list[tuple[int, int]]:
        return _pairs(self.edges, seated)

    def gaps_of(self, seated: Sequence[int]) -> list[tuple[int, int]]:
        return _pairs(self.gaps, seated)

    def seatings(self, graph: Graph, start: Sequence[int] = ()) -> Iterator[tuple[int, ...]]:
        """Yield the ways to fill the remaining roles, after `start` has taken the first ones."""
        if (role := len(start)) == 4:
            yield tuple(start)
            return
        fits = np.ones(graph.n, bool)
        for earlier, v in enumerate(start):
            sees = np.zeros(graph.n, bool)
            sees[graph.neighbors(v)] = True
            fits[v] = False
            if f"{earlier}{role}" in self.edges.split():
                fits &= sees
            elif f"{earlier}{role}" in self.gaps.split():
                fits &= ~sees
        for v in np.flatnonzero(fits).tolist():
            yield from self.seatings(graph, (*start, v))

    def first_at(self, graph: Graph, place: Sequence[int]) -> tuple[int, ...]:
        """Return one unit of the term of a vertex or a pair, which must not be zero."""
        return next(seated for ends in permutations(place) for seated in self.seatings(graph, ends))

    def distinct_in(self, graph: Graph) -> list[tuple[int, ...]]:
        """Return one seating for each unit that the sum counts in a small graph."""
        units: dict[object, tuple[int, ...]] = {}
        for seated in self.seatings(graph):
            parts = seated[: self.anchors], self.edges_of(seated), self.gaps_of(seated)
            units.setdefault(tuple(map(frozenset, parts)), seated)
        return list(units.values())


SHAPES = {
    "edge_books": Shape("an edge with two common neighbors", 2, "01 02 12 03 13"),
    "non_edge_books": Shape("a non-edge with two common neighbors", 2, "02 12 03 13", "01"),
    "private_ends": Shape(
        "an edge with a [[private neighbor]] at each end", 2, "01 02 13", "12 03"
    ),
    "open_walks": Shape(
        "a path of three edges from a vertex to a [[stranger]]", 1, "01 12 23", "03"
    ),
    "private_forks": Shape("an edge with two private neighbors at one end", 2, "01 02 03", "12 13"),
    "triangles_with_stranger": Shape(
        "a triangle with a stranger to one corner", 1, "01 02 12", "03"
    ),
    "wedges_with_stranger": Shape("a vertex with two neighbors and a stranger", 1, "01 02", "03"),
    "disjoint_edges": Shape("two edges without a common end", 0, "01 23"),
    "edges_with_strangers": Shape(
        "an edge with two strangers to both ends", 2, "01", "02 12 03 13"
    ),
    "quadruples": Shape("a set of four vertices", 0, ""),
}


def multiplicity_sketches(equation: Equation) -> Sketches:
    """Draw each pattern once for each time that the equation's left side counts it."""
    shape, sketches = SHAPES[equation.side], []
    for pattern in equation.coefficients:
        units = shape.distinct_in(PATTERNS[pattern].graph)
        for i, seated in enumerate(units, 1):
            caption = f"{pattern}, way {i}" if len(units) > 1 else pattern
            sketches.append(_marked(pattern_sketch(pattern, caption=caption), shape, seated))
    return Sketches("Every way that the shape fits into a pattern", sketches)


def _marked(sketch: Sketch, shape: Shape, seated: Sequence[int]) -> Sketch:
    pairs = [(u, v, PRESENT) for u, v in shape.edges_of(seated)]
    pairs += [(u, v, MISSING) for u, v in shape.gaps_of(seated)]
    return replace(sketch, looks=dict.fromkeys(seated[: shape.anchors], ANCHOR), pairs=pairs)


def _pairs(roles: str, seated: Sequence[int]) -> list[tuple[int, int]]:
    ends = ((seated[int(i)], seated[int(j)]) for i, j in map(tuple, roles.split()))
    return [(min(pair), max(pair)) for pair in ends]
