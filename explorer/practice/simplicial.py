"""Pick all simplicial vertices."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from algorithms.graph import Array
from algorithms.verify.cliques import simplicial_set
from explorer.lessons.marks import Role
from explorer.lessons.text import name, name_set
from explorer.practice.boards import Dice, grid, shaped
from explorer.practice.exercise import CHOSEN, MISSING, Exercise, Picture

__all__ = ["pick_simplicial"]

_EDGES = (13, 19, 25)
_FEWEST = (1, 2, 3)  # The dice add up to two, so that the level does not give the number away.


@dataclass(frozen=True, kw_only=True)
class _PickSimplicial(Exercise):
    def checked(self, answer: Sequence[int]) -> Picture:
        graph = self.graph
        verdict = simplicial_set(graph, graph.named(answer))
        if verdict:
            around = {pair for v in answer for pair in combinations(graph.lists[v], 2)}
            return Picture(
                f"The simplicial vertices are {name_set(answer)}.",
                {Role("simplicial", "green"): answer},
                {Role("edges among their neighbors", "blue"): sorted(around)},
                verdict=verdict,
            )
        v = min(set(answer) ^ set(self.solution))
        pairs = list(combinations(graph.lists[v], 2))
        edges = [pair for pair in pairs if graph.has_edge(*pair)]
        return Picture(
            f"Look at the neighbors of {name(v)}.",
            {CHOSEN: answer, Role("not simplicial" if v in answer else "left out", "red"): [v]},
            {
                Role("edges among its neighbors", "blue"): edges,
                MISSING: [pair for pair in pairs if pair not in edges][:1],
            },
            verdict=verdict,
        )


def pick_simplicial(level: int, dice: Dice) -> Exercise:
    wanted = _FEWEST[level] + dice.below(3)

    def objection(A: Array) -> int:
        """Also ask for a near miss, and past the first level for more than a triangle's corner."""
        gaps, busy = _gaps(A), A.sum(axis=1) >= 3
        too_plain = level > 0 and not (busy & (gaps == 0)).any()
        return abs(int((gaps == 0).sum()) - wanted) + too_plain + (not (busy & (gaps == 1)).any())

    drawn = shaped(grid, level, dice, _EDGES[level], objection)
    simplicial = np.flatnonzero(_gaps(drawn.graph.matrix(bool)) == 0).tolist()
    return _PickSimplicial(
        title="Pick the simplicial vertices",
        task="Choose **every** [[simplicial]] vertex: each one whose neighbors form a [[clique]].",
        drawn=drawn,
        lesson={"lesson": "degree-split"},
        hints=[
            "Start with the low degrees: a simplicial vertex has no neighbor of smaller degree.",
            "There is just one." if wanted == 1 else f"There are {wanted} of them.",
        ],
        solution=tuple(simplicial),
    )


def _gaps(A: Array) -> Array:
    """Return the number of non-adjacent pairs among the neighbors of each vertex."""
    ones = A.astype(np.int64)
    degrees = ones.sum(axis=1)
    return np.asarray(degrees * (degrees - 1) - (ones @ ones * ones).sum(axis=1)) // 2
