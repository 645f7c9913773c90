"""Find an induced copy of a four-vertex pattern, in a graph that has very few."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations, permutations

from algorithms import PATTERNS
from algorithms.graph import Array
from algorithms.verify import induced_copy
from explorer.lessons.marks import Role
from explorer.lessons.panels import Sketches
from explorer.lessons.pattern_sketch import pattern_sketch
from explorer.lessons.text import name
from explorer.practice.boards import Dice, copies_in, grid, ring, shaped
from explorer.practice.exercise import CHOSEN, MISSING, Exercise, Picture

__all__ = ["find_pattern"]

# Edges by level, in numbers at which a single copy is possible. With only short edges, the patterns
# of the second table are either everywhere or plain to see, so they are hidden on a ring.
_EDGES_ON_GRID = {"claw": (12, 18, 24), "C4": (13, 20, 26), "diamond": (12, 18, 24)}
_EDGES_ON_RING = {
    "4K1": (6, 9, 12),
    "co-diamond": (7, 11, 15),
    "co-paw": (8, 12, 19),
    "2K2": (7, 10, 14),
    "co-claw": (7, 10, 14),
    "P4": (7, 10, 14),
    "paw": (7, 9, 10),
    "K4": (10, 14, 19),
}
_MOST_COPIES = (2, 1, 1)

# For each pattern: what it is, a way to look for it, and the lesson on it.
_ABOUT = {
    "claw": (
        "a vertex with three neighbors, no two of which are adjacent",
        "Take each vertex of degree 3 or more, and look at the edges among its neighbors.",
        {"lesson": "claw"},
    ),
    "diamond": (
        "two triangles that share an edge, with the other two vertices not adjacent",
        "Look for an edge that lies in two triangles, then at the pair that is left.",
        {"lesson": "neighborhood-cliques"},
    ),
    "C4": (
        "a cycle of four vertices with neither diagonal",
        "Look for two non-adjacent vertices whose common neighbors are not all adjacent.",
        {"lesson": "closure-squares", "p.pattern": "C4"},
    ),
    "K4": (
        "four vertices, every two of them adjacent",
        "Look for an edge whose ends have two adjacent common neighbors.",
        {"lesson": "k4"},
    ),
    "paw": (
        "a triangle and a fourth vertex adjacent to just one of its corners",
        "Take each triangle, and count how many of its corners each other vertex is adjacent to.",
        {"lesson": "closure-paw"},
    ),
    "P4": (
        "a path on four vertices with no further edge among them",
        "Try each edge as the middle one: each end needs a neighbor that the other lacks.",
        {"lesson": "cograph"},
    ),
    "2K2": (
        "two edges with no edge between them",
        "Take an edge, cross out all neighbors of its ends, and see whether an edge is left.",
        {"lesson": "closure-squares"},
    ),
    "co-diamond": (
        "four vertices with just one edge among them",
        "Take an edge, cross out all neighbors of its ends, and look for a non-adjacent pair.",
        {"lesson": "closure-co-diamond"},
    ),
    "co-paw": (
        "a path on three vertices, and a fourth vertex adjacent to none of them",
        "Take a vertex, cross out its neighbors, and look for a [[P3]] in the rest.",
        {"lesson": "closure-paw", "p.pattern": "co-paw"},
    ),
    "co-claw": (
        "a triangle, and a fourth vertex adjacent to none of its corners",
        "Take a vertex, cross out its neighbors, and look for a triangle in the rest.",
        {"lesson": "random-sampling", "p.pattern": "co-claw"},
    ),
    "4K1": (
        "four vertices, no two of them adjacent",
        "Start from a vertex of low degree, cross out its neighbors, and go on in the rest.",
        {"lesson": "closure-independent-sets"},
    ),
}


@dataclass(frozen=True, kw_only=True)
class _FindPattern(Exercise):
    pattern: str

    def checked(self, answer: Sequence[int]) -> Picture:
        chosen, graph = sorted(answer), self.graph
        verdict = induced_copy(graph, self.pattern, graph.named(chosen))
        edges = [pair for pair in combinations(chosen, 2) if graph.has_edge(*pair)]
        if verdict:
            gaps = [pair for pair in combinations(chosen, 2) if pair not in edges]
            return Picture(
                f"These four vertices induce the {self.pattern}.",
                {Role(f"the {self.pattern}", "green"): chosen},
                {Role("its edges", "green"): edges, Role("its non-edges", "gray"): gaps},
                verdict=verdict,
            )
        if len(chosen) != 4:
            return Picture("Choose exactly four vertices.", {CHOSEN: chosen}, verdict=verdict)
        wrong = self._fewest_changes(chosen)
        return Picture(
            f"The drawing marks what keeps these four from being the {self.pattern}.",
            {CHOSEN: chosen},
            {
                Role("edge that fits", "blue"): [pair for pair in edges if pair not in wrong],
                Role("edge too many", "red"): [pair for pair in wrong if pair in edges],
                MISSING: [pair for pair in wrong if pair not in edges],
            },
            verdict=verdict,
        )

    def _fewest_changes(self, chosen: list[int]) -> list[tuple[int, int]]:
        """Return the pairs that spoil the closest fit. Ties break as they do in the checker."""
        wanted = PATTERNS[self.pattern].edges
        fits = (
            {(min(order[i], order[j]), max(order[i], order[j])) for i, j in wanted}
            for order in permutations(chosen)
        )
        edges = {pair for pair in combinations(chosen, 2) if self.graph.has_edge(*pair)}
        closest = min((fit ^ edges for fit in fits), key=len)
        return sorted(closest)


def find_pattern(pattern: str, level: int, dice: Dice) -> Exercise:
    def objection(A: Array) -> int:
        count = len(copies_in(A, pattern))
        return max(count - _MOST_COPIES[level], 0) if count else 1

    if pattern in _EDGES_ON_GRID:
        drawn = shaped(grid, level, dice, _EDGES_ON_GRID[pattern][level], objection)
    else:
        drawn = shaped(ring, level, dice, _EDGES_ON_RING[pattern][level], objection, least_degree=1)
    copy = copies_in(drawn.graph.matrix(bool), pattern)[0].tolist()
    meaning, method, lesson = _ABOUT[pattern]
    return _FindPattern(
        title=f"Find a {pattern}",
        task=f"Choose four vertices whose [[induced]] subgraph is a **{pattern}**: {meaning}.",
        drawn=drawn,
        lesson=lesson,
        hints=[method, f"There is a {pattern} that contains {name(dice.pick(copy))}."],
        solution=tuple(copy),
        panels=[Sketches(f"The pattern: {pattern}", [pattern_sketch(pattern, caption="")])],
        pattern=pattern,
    )
