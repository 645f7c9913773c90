"""Enumerations that stop, and say so, where a lesson would keep its reader waiting.

Lessons stay in plain Python so that none waits for the compiler. `algorithms` goes much further.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import accumulate, islice

from algorithms.events import Observer
from algorithms.triangulation.biconnected import biconnected_components
from algorithms.triangulation.bitsets import Adjacency, in_order, mask_of, members
from algorithms.triangulation.connected_sets import connected_sets
from algorithms.triangulation.construction import candidates_on_separators
from algorithms.triangulation.one_more_vertex import pmcs_by_one_more_vertex, search_order
from algorithms.triangulation.separators import generate_separators
from explorer import limits
from explorer.lessons.triangulation.stage import Stage

__all__ = [
    "FOR_THE_REST",
    "Found",
    "all_pmcs",
    "built_pmcs",
    "few_connected_sets",
    "few_separators",
    "separators_of",
]

FOR_THE_REST = "For the rest, try a smaller graph or the Python package."


@dataclass(frozen=True)
class Found:
    """The sets found, and whether the search ran to its end."""

    sets: list[int]
    finished: bool


def separators_of(stage: Stage, observe: Observer | None = None) -> Found:
    """Return minimal separators in the order in which they are generated."""
    found: list[int] = []
    work, run = 0, stage.story.watch(observe)
    for S in generate_separators(stage.adjacency, stage.V, run):
        work += S.bit_count() * (stage.n - S.bit_count())  # One search of G − S for each x in S.
        if work > limits.SEPARATOR_WORK:
            return Found(found, False)
        found.append(S)
    return Found(found, True)


def built_pmcs(stage: Stage, separators: Sequence[int], observe: Observer | None = None) -> Found:
    """Return the PMCs among the candidates built on the separators."""
    found: list[int] = []
    most, run = max(1, limits.CANDIDATE_WORK // stage.n), stage.story.watch(observe)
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
    if sum(V.bit_count() * len(inside) for V, inside in pieces) > limits.PMC_WORK:
        return None
    order, pmcs = search_order(stage.adjacency, run), []
    for V, inside in pieces:
        pmcs += pmcs_by_one_more_vertex(
            stage.adjacency, [v for v in order if V >> v & 1], inside, run
        )
    return in_order(pmcs)


def few_connected_sets(stage: Stage, adjacency: Adjacency, V: int, *, bounded: bool) -> bool:
    """Return whether a lesson has time to grow and test all connected sets of a graph."""
    run = stage.story.watch(None)
    sets = (Z for z in members(V) for Z in connected_sets(adjacency, V, z, run, bounded=bounded))
    return next(islice(sets, limits.CONNECTED_SETS, None), None) is None


def few_separators(
    stage: Stage, adjacency: Adjacency, V: int, cost: Callable[[int], int], most: int
) -> bool:
    """Return whether the costs of all minimal separators of a graph add up to at most `most`."""
    separators = generate_separators(adjacency, V, stage.story.watch(None))
    return all(total <= most for total in accumulate(map(cost, separators)))
