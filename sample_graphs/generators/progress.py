"""Progress of the generators that add one piece at a time.

A generator's arguments are exactly the fields of its form, so the callback travels beside them.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from algorithms.events import ProgressCallback, Run

__all__ = ["reported", "reporting_to"]

_STEPS_BETWEEN_REPORTS = 256
_callback: ContextVar[ProgressCallback | None] = ContextVar("progress", default=None)


@contextmanager
def reporting_to(progress: ProgressCallback | None) -> Iterator[None]:
    """Send the progress of the generators that are called in this block to a callback."""
    token = _callback.set(progress)
    try:
        yield
    finally:
        _callback.reset(token)


def reported(stage: str, steps: range) -> Iterator[int]:
    """Yield the steps, and say now and then how many are done."""
    run = Run(progress=_callback.get())
    for done, step in enumerate(steps):
        if done % _STEPS_BETWEEN_REPORTS == 0:
            run.report(stage, done, len(steps))
        yield step
