"""The kinds of exercise, and the four values that determine one."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import lru_cache, partial
from typing import Any

from algorithms import InvalidInput
from algorithms.errors import unknown
from algorithms.patterns import FOUR_VERTEX
from explorer.practice.boards import LEVELS, Dice
from explorer.practice.diamonds import destroy_diamonds
from explorer.practice.exercise import Exercise
from explorer.practice.patterns import find_pattern
from explorer.practice.separators import pick_pmc, pick_separator
from explorer.practice.simplicial import pick_simplicial

__all__ = ["KINDS", "MOST_SEED", "Assignment", "exercise_for"]

KINDS = {
    "claw": "Find a claw",
    "diamonds": "Destroy every diamond",
    "separator": "Pick a minimal separator",
    "pattern": "Find another pattern",
    "simplicial": "Pick the simplicial vertices",
    "pmc": "Pick a PMC",
}
MOST_SEED = 999_999


@dataclass(frozen=True)
class Assignment:
    """Which exercise. The defaults are part of every link that leaves a value out."""

    kind: str = "claw"
    level: str = "medium"
    seed: int = 1
    pattern: str = "C4"

    def __post_init__(self) -> None:
        for noun, value, known in (
            ("exercise", self.kind, KINDS),
            ("difficulty", self.level, LEVELS),
            ("pattern", self.pattern, FOUR_VERTEX),
        ):
            if not isinstance(value, str) or value not in known:
                raise unknown(noun, str(value)[:40], known)
        if type(self.seed) is not int or not 0 <= self.seed <= MOST_SEED:
            raise InvalidInput(
                f"the seed must be a whole number from 0 to {MOST_SEED:,}, not {self.seed!r:.40}"
            )

    @classmethod
    def from_options(cls, options: Mapping[str, Any]) -> Assignment:
        """Read a workspace's options, or raise `InvalidInput`."""
        keys = {name: f"practice-{name}" for name in ("kind", "level", "seed", "pattern")}
        return cls(**{name: options[key] for name, key in keys.items() if key in options})

    def options(self) -> dict[str, str | int]:
        """Return the options that name this exercise, and no more."""
        used = (name for name in vars(self) if name != "pattern" or self.kind == "pattern")
        return {f"practice-{name}": getattr(self, name) for name in used}


@lru_cache(maxsize=256)
def exercise_for(assignment: Assignment) -> Exercise:
    """Return the exercise, which is the same on every machine and in every release."""
    makers: dict[str, Callable[[int, Dice], Exercise]] = {
        "claw": partial(find_pattern, "claw"),
        "diamonds": destroy_diamonds,
        "separator": pick_separator,
        "pattern": partial(find_pattern, assignment.pattern),
        "simplicial": pick_simplicial,
        "pmc": pick_pmc,
    }
    return makers[assignment.kind](list(LEVELS).index(assignment.level), Dice(assignment.seed))
