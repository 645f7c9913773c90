"""The split of the vertices into low and high degree, which Alon, Yuster and Zwick introduced.

A low vertex has at most D neighbors, so its neighborhood is cheap to search. The degrees add up
to 2m, so fewer than 2m/D vertices are high, and a dense method is cheap on them. Every D ≥ 0
gives the right answer; only the running time depends on it.
"""

from dataclasses import dataclass
from math import isqrt

import numpy as np

from algorithms.errors import InvalidInput, whole_number
from algorithms.events import Event, Run
from algorithms.graph import Array, Graph

__all__ = [
    "OMEGA",
    "Split",
    "check_threshold_applies",
    "split_by_degree",
    "square_root_threshold",
    "triangle_threshold",
]

OMEGA = 2.376  # The exponent of matrix multiplication with which the papers choose D.


@dataclass(frozen=True, eq=False)
class Split(Event):
    """The vertices of degree at most `threshold` and the others, each in increasing order."""

    threshold: int
    low: Array
    high: Array
    is_high: Array


def split_by_degree(graph: Graph, threshold: int, run: Run) -> Split:
    """Split the vertices, and report the split as an event.

    >>> split_by_degree(Graph.from_edges(3, [(0, 1), (1, 2)]), 1, Run()).high.tolist()
    [1]
    """
    threshold = whole_number("the threshold", threshold)
    is_high = graph.degrees > threshold
    split = Split(int(threshold), np.flatnonzero(~is_high), np.flatnonzero(is_high), is_high)
    run.spend(graph.n)
    if run.observe:
        run.observe(split)
    return split


def square_root_threshold(graph: Graph) -> int:
    """Return D = √m, the papers' choice for diamonds and K4."""
    return isqrt(graph.m)


def triangle_threshold(graph: Graph) -> int:
    """Return the papers' D = m^((ω-1)/(ω+1)), which balances mD against (m/D)^ω."""
    return int(graph.m ** ((OMEGA - 1) / (OMEGA + 1)))


def check_threshold_applies(method: str, threshold: int | None) -> None:
    """Raise `InvalidInput` if a threshold was given to a method that would ignore it."""
    if threshold is not None and method != "degree-split":
        raise InvalidInput(f"a threshold goes with the method 'degree-split', not {method!r}")
