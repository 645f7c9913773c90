"""How an algorithm tells the outside what it is doing.

Every algorithm takes a `Run`. Through it the algorithm reports events (mathematical facts, for a
lesson to retell), counts its work and learns that its time is up. An event is built only behind
`if run.observe:`, so a run that nobody watches pays nothing for them.
"""

from __future__ import annotations

import math
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import TypeAlias

from algorithms.errors import GaveUp, InvalidInput

__all__ = ["Event", "Observer", "Progress", "ProgressCallback", "Run"]

_OPERATIONS_BETWEEN_CLOCK_READS = 2_000
_SECONDS_BETWEEN_REPORTS = 0.1


@dataclass(frozen=True)
class Event:
    """A fact that an algorithm has established. Subclasses hold vertex numbers, never prose."""


@dataclass(frozen=True)
class Progress:
    """How far a long computation has come; `total` is None where it is not known in advance."""

    stage: str
    done: int
    total: int | None = None

    def __str__(self) -> str:
        return f"{self.stage}: {self.done:,}" + (f" of {self.total:,}" if self.total else "")


Observer: TypeAlias = Callable[[Event], None]
ProgressCallback: TypeAlias = Callable[[Progress], None]


class Run:
    """The observer, the time budget in seconds and the operation count of one computation."""

    def __init__(
        self,
        observe: Observer | None = None,
        *,
        budget: float | None = None,
        progress: ProgressCallback | None = None,
    ) -> None:
        if budget is not None and not budget >= 0:
            raise InvalidInput(f"the budget must be a number of seconds, not {budget}")
        self.observe = observe
        self.operations = 0
        self._budget = budget
        self._deadline = math.inf if budget is None else time.monotonic() + budget
        self._callback = progress
        self._reached: Progress | None = None
        self._next_clock_read = 0
        self._next_report = 0.0

    def spend(self, operations: int = 1) -> None:
        """Count elementary operations; raise `GaveUp` if the budget has ended."""
        self.operations += int(operations)
        if self.operations >= self._next_clock_read:
            self._next_clock_read = self.operations + _OPERATIONS_BETWEEN_CLOCK_READS
            self._check_clock()

    def report(self, stage: str, done: int, total: int | None = None) -> None:
        """Pass on progress, at most ten times a second; raise `GaveUp` if the budget has ended."""
        self._reached = Progress(stage, int(done), total)
        now = self._check_clock()
        if self._callback and now >= self._next_report:
            self._next_report = now + _SECONDS_BETWEEN_REPORTS
            self._callback(self._reached)

    @contextmanager
    def observed_by(self, observe: Observer | None) -> Iterator[Run]:
        """Send the events of a subroutine elsewhere, or nowhere, on the same budget and count."""
        outer, self.observe = self.observe, observe
        try:
            yield self
        finally:
            self.observe = outer

    def _check_clock(self) -> float:
        now = time.monotonic()
        if now >= self._deadline:
            reached = f" ({self._reached})" if self._reached else ""
            raise GaveUp(f"gave up after {self._budget:g} s{reached}")
        return now
