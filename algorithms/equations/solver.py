"""Solving a system of counting equations from any one known count.

Each system has one equation fewer than it has unknowns, and its solutions form a line along which
every count changes. So any single count fixes the rest (Kloks, Kratsch and Müller, Theorem 8). The
unknowns are found one at a time, by substitution where some equation has just one left, and
otherwise from the fewest equations that can be combined into such an equation. The order depends
only on the system and on which count is known; the arithmetic is in exact integers.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import combinations
from math import comb, gcd
from typing import Protocol

from algorithms.equations.table import Equation
from algorithms.errors import InvalidInput
from algorithms.events import Event, Run
from algorithms.patterns import FOUR_VERTEX

__all__ = ["Solved", "Step", "plan", "solve", "substitutions", "three_vertex_counts"]


class ValuesById(Protocol):
    """The left side of each equation: a dict, or a lazy `LeftSides`."""

    def __getitem__(self, id: str, /) -> int: ...


@dataclass(frozen=True)
class Step:
    """A combination of equations in which `pattern` is the only count not yet known.

    Attributes:
        pattern: The count that this step yields. Its coefficient is positive.
        multipliers: The factor of each equation in the combination, by id.
        coefficients: The combination's right side.
    """

    pattern: str
    multipliers: Mapping[str, int]
    coefficients: Mapping[str, int]


@dataclass(frozen=True)
class Solved(Event):
    """A step whose left side is `left` has given one more of the `counts` known so far."""

    step: Step
    left: int
    counts: Mapping[str, int]


def solve(
    equations: Sequence[Equation], sides: ValuesById, known: str, count: int, run: Run
) -> dict[str, int]:
    """Return the count of every pattern in the equations, given the `count` of the `known` one.

    Raises `InvalidInput` if that count makes another one negative or fractional.

    >>> from algorithms.equations.table import KKM
    >>> sides = {"KKM-1": 1, "KKM-2": 1, "KKM-3": 0, "KKM-4": 4, "KKM-5": 0}
    >>> solve(KKM, sides, "claw", 0, Run())
    {'claw': 0, 'paw': 0, 'C4': 0, 'diamond': 1, 'K4': 0, 'P4': 0}
    """
    return dict(substitutions(equations, sides, known, count, run))


def substitutions(
    equations: Sequence[Equation], sides: ValuesById, known: str, count: int, run: Run
) -> Iterator[tuple[str, int]]:
    """Yield each pattern with its count, reading a left side only when its turn has come."""
    counts = {known: count}
    yield known, count
    for step in plan(tuple(equations), known):
        left = sum(factor * sides[id] for id, factor in step.multipliers.items())
        others = sum(times * counts.get(name, 0) for name, times in step.coefficients.items())
        value, remainder = divmod(left - others, step.coefficients[step.pattern])
        if remainder or value < 0:
            fault = "a fraction" if remainder else "negative"
            raise InvalidInput(
                f"the {known} count cannot be {count:,}: the {step.pattern} count would be {fault}"
            )
        counts[step.pattern] = value
        if run.observe:
            run.observe(Solved(step, left, dict(counts)))
        yield step.pattern, value


@cache
def plan(equations: tuple[Equation, ...], known: str) -> tuple[Step, ...]:
    """Return the steps that lead from one known count to all the others, earlier equations first.

    >>> from algorithms.equations.table import KKM
    >>> [step.pattern for step in plan(KKM, "K4")]
    ['diamond', 'C4', 'P4', 'paw', 'claw']
    """
    unknown = [p for p in FOUR_VERTEX if p != known and any(p in e.coefficients for e in equations)]
    steps = []
    while unknown:
        steps.append(_next_step(equations, unknown))
        unknown.remove(steps[-1].pattern)
    return tuple(steps)


def three_vertex_counts(n: int, m: int, wedges: int, triangles: int) -> dict[str, int]:
    """Return the four counts on three vertices; `wedges` is the sum of C(d, 2) over the degrees.

    >>> three_vertex_counts(n=4, m=4, wedges=5, triangles=1)
    {'3K1': 0, 'co-P3': 1, 'P3': 2, 'triangle': 1}
    """
    paths = wedges - 3 * triangles
    lone_edges = m * (n - 2) - 2 * paths - 3 * triangles
    # docs/errata.md, "Independent triples".
    empty = comb(n, 3) - lone_edges - paths - triangles
    return {"3K1": empty, "co-P3": lone_edges, "P3": paths, "triangle": triangles}


def _next_step(equations: Sequence[Equation], unknown: Sequence[str]) -> Step:
    useful = [e for e in equations if not e.coefficients.keys().isdisjoint(unknown)]
    for size in range(1, len(useful) + 1):
        for chosen in combinations(useful, size):
            for row in _eliminated(chosen, unknown):
                if len(left := [name for name in unknown if name in row]) == 1:
                    unit = gcd(*row.values()) * (1 if row[left[0]] > 0 else -1)
                    return Step(
                        left[0],
                        {e.id: row[e.id] // unit for e in chosen if e.id in row},
                        {name: row[name] // unit for name in reversed(FOUR_VERTEX) if name in row},
                    )
    raise InvalidInput(f"the equations do not determine the counts of {', '.join(unknown)}")


def _eliminated(equations: Sequence[Equation], unknown: Sequence[str]) -> list[dict[str, int]]:
    """Run Gauss–Jordan elimination in integers; a row also records the equations it is made of."""
    rows = [{e.id: 1, **e.coefficients} for e in equations]
    for i in range(len(rows)):
        pivot = rows[i]
        if name := next((name for name in unknown if name in pivot), None):
            rows = [row if row is pivot else _without(name, row, pivot) for row in rows]
    return rows


def _without(name: str, row: dict[str, int], pivot: dict[str, int]) -> dict[str, int]:
    ours, theirs = pivot[name], row.get(name, 0)
    return {
        key: entry
        for key in row | pivot
        if (entry := ours * row.get(key, 0) - theirs * pivot.get(key, 0))
    }
