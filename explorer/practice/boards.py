"""Small, clearly drawn graphs that are shaped at random until they make a good exercise.

The places come first, and only edges that keep clear of other vertices are allowed. A local search
then swaps edges until the exercise has nothing left to object to.

A link must give the same graph for good. So all chance comes from `random.Random(seed).random()`,
the one stream that Python promises not to change, all that decides an edge is integer arithmetic,
and any change to this module or to an objection breaks the links that lecturers have handed out.
"""

import math
import random
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import combinations, permutations
from string import ascii_lowercase
from typing import TypeAlias, TypeVar

import numpy as np

from algorithms import PATTERNS, Graph
from algorithms.graph import Array
from sample_graphs import DrawnGraph

__all__ = ["LEVELS", "Board", "Dice", "copies_in", "grid", "ring", "shaped"]

LEVELS = {"easy": "Easy", "medium": "Medium", "hard": "Hard"}

T = TypeVar("T")
Pair: TypeAlias = tuple[int, int]

_GRIDS = ((3, 3), (4, 3), (5, 3))  # Columns and rows by level. One place stays empty.
_CELL_WIDTH, _CELL_HEIGHT, _JITTER = 115, 100, 16
_LONGEST_EDGE = 255
_CLEARANCE = 34
_STEPS_BEFORE_RESTART = 400
_CHANCE_TO_WORSEN = 0.04


class Dice:
    def __init__(self, seed: int) -> None:
        self.random = random.Random(seed).random

    def below(self, bound: int) -> int:
        return int(self.random() * bound)

    def pick(self, options: Sequence[T]) -> T:
        return options[self.below(len(options))]


@dataclass(frozen=True)
class Board:
    """The places of the vertices, the pairs that may be edges, and how many of those may cross.

    `stretch` scales the height of the drawing, which changes no crossing.
    """

    places: Sequence[tuple[float, float]]
    pairs: Sequence[Pair]
    crossing: Array
    most_crossings: int
    stretch: float = 1


def grid(level: int, dice: Dice) -> Board:
    """Return 8, 11 or 14 places near a grid, in reading order, with short edges."""
    columns, rows = _GRIDS[level]
    places = [
        (
            x * _CELL_WIDTH + dice.below(2 * _JITTER + 1),
            y * _CELL_HEIGHT + dice.below(2 * _JITTER + 1),
        )
        for y in range(rows)
        for x in range(columns)
    ]
    del places[dice.below(len(places))]
    pairs = [pair for pair in combinations(range(len(places)), 2) if _is_clear(places, *pair)]
    segments = [(places[u], places[v]) for u, v in pairs]
    crossing = np.array([[_cross(*one, *other) for one in segments] for other in segments])
    return Board(places, pairs, crossing, most_crossings=2 + level, stretch=1 + 0.3 * level)


def ring(level: int, _dice: Dice) -> Board:
    """Return 6, 7 or 8 places on an ellipse, where any two can be joined."""
    n = 6 + level
    angles = (math.tau * (v + 0.5) / n for v in range(n))
    places = [(round(-200 * math.cos(a)), round(-160 * math.sin(a))) for a in angles]
    pairs = list(combinations(range(n), 2))
    return Board(places, pairs, np.zeros((len(pairs), len(pairs)), bool), most_crossings=0)


def shaped(
    board_for: Callable[[int, Dice], Board],
    level: int,
    dice: Dice,
    edges: int,
    objection: Callable[[Array], int] = lambda _: 0,
    least_degree: int = 2,
) -> DrawnGraph:
    """Return a connected graph with so many edges, on whose adjacency matrix `objection` is 0."""
    while True:
        board = board_for(level, dice)
        order = sorted(range(len(board.pairs)), key=lambda _: dice.random())
        if len(order) <= edges:
            continue
        present, absent = order[:edges], order[edges:]
        faults = _faults(board, present, objection, least_degree)
        for _ in range(_STEPS_BEFORE_RESTART):
            if not faults:
                n = len(board.places)
                chosen = [board.pairs[i] for i in present]
                graph = Graph.from_edges(n, chosen, ascii_lowercase[:n])
                return DrawnGraph(graph, np.array(board.places) * (1.0, board.stretch))
            i, j = dice.below(len(present)), dice.below(len(absent))
            present[i], absent[j] = absent[j], present[i]
            after = _faults(board, present, objection, least_degree)
            if after <= faults or (after == faults + 1 and dice.random() < _CHANCE_TO_WORSEN):
                faults = after
            else:
                present[i], absent[j] = absent[j], present[i]


def copies_in(A: Array, pattern: str) -> Array:
    """Return the sets of four that induce a pattern in a Boolean matrix, as increasing rows."""
    sets, firsts, seconds = _sets_of_four(len(A))
    return np.compress(_codes_of(pattern)[A[firsts, seconds] @ _BITS], sets, axis=0)


_SIX_PAIRS = list(combinations(range(4), 2))
_BITS = 1 << np.arange(6)


@cache
def _sets_of_four(n: int) -> tuple[Array, Array, Array]:
    sets = np.array(list(combinations(range(n), 4)))
    return sets, sets[:, [i for i, _ in _SIX_PAIRS]], sets[:, [j for _, j in _SIX_PAIRS]]


@cache
def _codes_of(pattern: str) -> Array:
    """Say, for each of the 64 graphs on four numbered vertices, whether it is the pattern."""
    A, matches = PATTERNS[pattern].graph.matrix(bool), np.zeros(64, bool)
    for order in permutations(range(4)):
        matches[np.array([A[order[i], order[j]] for i, j in _SIX_PAIRS]) @ _BITS] = True
    return matches


def _faults(
    board: Board, present: list[int], objection: Callable[[Array], int], least_degree: int
) -> int:
    n = len(board.places)
    A = np.zeros((n, n), bool)
    for i in present:
        u, v = board.pairs[i]
        A[u, v] = A[v, u] = True
    reach = A | np.eye(n, dtype=bool)
    for _ in range(n.bit_length()):
        reach = reach @ reach
    lacking = int(np.maximum(least_degree - A.sum(axis=1), 0).sum())
    crossings = int(board.crossing[present][:, present].sum()) // 2
    untidy = (not reach.all()) + lacking + max(crossings - board.most_crossings, 0)
    return 2 * untidy + objection(A)


def _is_clear(places: Sequence[Pair], u: int, v: int) -> bool:
    (ux, uy), (vx, vy) = places[u], places[v]
    squared = (vx - ux) ** 2 + (vy - uy) ** 2
    return squared <= _LONGEST_EDGE**2 and not any(
        0 < (x - ux) * (vx - ux) + (y - uy) * (vy - uy) < squared
        and _turn(places[u], places[v], (x, y)) ** 2 < _CLEARANCE**2 * squared
        for x, y in places
    )


def _cross(a: Pair, b: Pair, c: Pair, d: Pair) -> bool:
    return _turn(a, b, c) * _turn(a, b, d) < 0 and _turn(c, d, a) * _turn(c, d, b) < 0


def _turn(a: Pair, b: Pair, c: Pair) -> int:
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])
