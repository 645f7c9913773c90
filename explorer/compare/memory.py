"""Keeping out the methods that would exhaust a job's memory, and so end the others' runs too."""

from dataclasses import replace
from functools import partial
from math import isqrt
from typing import Any

from algorithms import Graph
from algorithms.events import Run
from algorithms.method import Storage
from explorer import limits
from explorer.compare.problems import Contender, Problem

__all__ = ["within_memory"]

# Peaks for each pair of vertices, rounded up: a few matrices, or the complement's edge arrays.
_BYTES_PER_PAIR: dict[Storage, int] = {"edges": 0, "matrix": 12, "complement": 40}


def within_memory(problem: Problem, megabytes: int) -> Problem:
    """Make each method that stores all pairs of vertices refuse a graph with too many."""
    return replace(problem, contenders=tuple(_guarded(c, megabytes) for c in problem.contenders))


def _guarded(contender: Contender, megabytes: int) -> Contender:
    if not (each := _BYTES_PER_PAIR[contender.stores]):
        return contender
    most = isqrt(int(limits.COMPARE_MEMORY_SHARE * megabytes * 2**20) // each)
    return replace(contender, solve=partial(_solve_up_to, most, megabytes, contender))


def _solve_up_to(most: int, megabytes: int, contender: Contender, graph: Graph, run: Run) -> Any:
    if graph.n > most:
        raise limits.Refusal(
            f"it stores all {graph.n:,} × {graph.n:,} pairs of vertices, "
            f"and one computation may use {megabytes:,} MB"
        )
    return contender.solve(graph, run)
