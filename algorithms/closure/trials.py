"""The event that all listing algorithms share."""

from dataclasses import dataclass
from typing import Literal, TypeAlias

from algorithms.events import Event

__all__ = ["Outcome", "Tried"]

# A "repeat" is a copy that is listed at another moment, earlier or later.
Outcome: TypeAlias = Literal["listed", "repeat", "no copy"]


@dataclass(frozen=True)
class Tried(Event):
    """These vertices were tried in the roles of the pattern's vertices, in that order."""

    vertices: tuple[int, ...]
    outcome: Outcome
