"""Enumerations that stop, and say so, where a lesson would keep its reader waiting.

Lessons stay in plain Python so that none waits for the compiler. `algorithms` goes much further.
"""

import time
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import islice

from algorithms.events import Observer
from algorithms.triangulation.biconnected import biconnected_components
from algorithms.triangulation.bitsets import in_order, mask_of, members
from algorithms.triangulation.connected_sets import connected_sets
from algorithms.triangulation.construction import candidates_on_separators
from algorithms.triangulation.one_more_vertex import pmcs_by_one_more_vertex, search_order
from algorithms.triangulation.separators import generate_separators
from explorer import limits
from explorer.lessons.triangulation.stage import Stage

__all__ = ["FOR_THE_REST", "Found", "all_pmcs", "built_pmcs", "few_connected_sets", "separators_of"]

FOR_THE_REST = "For the rest, try a smaller graph or the Python package."

_MOST_SEPARATORS = 20_000
_MOST_CANDIDATES = 20_000
_MOST_CONNECTED_SETS = 50_000
_USUAL_VERTICES = 64  # On larger graphs a set takes longer to find and to list, so they get fewer.
_MOST_SEPARATORS_TIMES_VERTICES = 80_000  # For listing all PMCs.
_MOST_SECONDS = 0.6 * limits.SHARED.lesson_seconds  # Reached only on a slow or busy machine.


@dataclass(frozen=True)
class Found:
    """The sets found, and whether the search ran to its end."""

    sets: list[int]
    finished: bool


def separators_of(stage: Stage, observe: Observer | None = None) -> Found:
    """Return minimal separators in the order in which they are generated."""
    found: list[int] = []
    most, deadline = _scaled(stage, _MOST_SEPARATORS), time.monotonic() + _MOST_SECONDS
    run = stage.story.watch(observe)
    for S in generate_separators(stage.adjacency, stage.V, run):
        if len(found) == most or time.monotonic() > deadline:
            return Found(found, False)
        found.append(S)
    return Found(found, True)


def built_pmcs(stage: Stage, separators: Sequence[int], observe: Observer | None = None) -> Found:
    """Return the PMCs among the candidates built on the separators."""
    found: list[int] = []
    most, run = _scaled(stage, _MOST_CANDIDATES), stage.story.watch(observe)
    candidates = candidates_on_separators(stage.adjacency, stage.V, separators, run)
    for tried, (K, accepted) in enumerate(candidates, 1):
        if accepted:
            found.append(K)
        if tried == most:
            return Found(found, False)
    return Found(found, True)


def all_pmcs(stage: Stage, separators: Found) -> list[int] | None:
    """Return all PMCs, the smallest first, or None if that would take too long.

    Each PMC, and each separator of two or more vertices, belongs to one biconnected component.
    """
    if not separators.finished:
        return None
    run = stage.story.watch(None)
    pieces = [
        (V, [S for S in separators.sets if S.bit_count() > 1 and not S & ~V])
        for V in map(mask_of, biconnected_components(stage.graph, run))
    ]
    if sum(V.bit_count() * len(inside) for V, inside in pieces) > _MOST_SEPARATORS_TIMES_VERTICES:
        return None
    order, pmcs = search_order(stage.adjacency, run), []
    for V, inside in pieces:
        pmcs += pmcs_by_one_more_vertex(
            stage.adjacency, [v for v in order if V >> v & 1], inside, run
        )
    return in_order(pmcs)


def few_connected_sets(stage: Stage, adjacency: Sequence[int], V: int, *, bounded: bool) -> bool:
    """Return whether a lesson has time to grow and test all connected sets of a graph."""
    run = stage.story.watch(None)
    sets = (Z for z in members(V) for Z in connected_sets(adjacency, V, z, run, bounded=bounded))
    return next(islice(sets, _MOST_CONNECTED_SETS, None), None) is None


def _scaled(stage: Stage, most: int) -> int:
    return int(most * min(1, _USUAL_VERTICES / stage.n) ** 1.5)
