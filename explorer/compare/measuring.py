"""Timing one method on one graph, without the time of importing and compiling."""

import gc
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from typing import Any, Literal

from algorithms import GaveUp, Graph, InvalidInput
from algorithms.events import Run
from explorer.compare.answers import Answer

__all__ = ["Measurement", "Timing", "Unfinished", "timed"]

# Processor time is not inflated by other users, but Windows counts it in steps of 16 ms.
_clock = time.perf_counter if sys.platform == "win32" else time.process_time

_MOST_WARM_UPS = 6
_MOST_REPEATS = 3
_SECONDS_WORTH_REPEATING = 0.005


@dataclass(frozen=True)
class Measurement:
    """A run that reached an answer. `predicted` is the value of the method's bound, if known."""

    answer: Answer
    operations: int
    seconds: float
    predicted: float | None = None


@dataclass(frozen=True)
class Unfinished:
    """A method without an answer: out of time, unable to take the graph, or not even started."""

    kind: Literal["gave up", "refused", "stopped"]
    reason: str


@dataclass(frozen=True)
class Timing:
    """What a method returned, its work, and how long it was waited for, loading aside."""

    result: Any
    operations: int
    seconds: float
    waited: float


def timed(solve: Callable[[Graph, Run], Any], graph: Graph, budget: float) -> Timing | Unfinished:
    """Run a method. A run that had to load code does not count, and a short one is repeated."""
    for _ in range(_MOST_WARM_UPS):
        with _noticing_loads() as loaded:
            outcome = _once(solve, graph, budget)
        if not loaded():
            break
    if isinstance(outcome, Timing) and outcome.seconds < _SECONDS_WORTH_REPEATING:
        again = (_once(solve, graph, budget) for _ in range(_MOST_REPEATS - 1))
        timings = [outcome, *(other for other in again if isinstance(other, Timing))]
        return min(timings, key=lambda timing: timing.seconds)
    return outcome


def _once(solve: Callable[[Graph, Run], Any], graph: Graph, budget: float) -> Timing | Unfinished:
    # A graph keeps the views derived from it, and no method should profit from another's.
    fresh = Graph(graph.indptr, graph.indices, graph.labels)
    with _without_collection():
        run, began, start = Run(budget=budget), time.monotonic(), _clock()
        try:
            result = solve(fresh, run)
        except GaveUp:
            return Unfinished("gave up", "its time ran out")
        except InvalidInput as error:
            return Unfinished("refused", str(error))
        return Timing(result, run.operations, _clock() - start, time.monotonic() - began)


@contextmanager
def _without_collection() -> Iterator[None]:
    """Like `timeit`: a collection costs as much as the whole process holds, not the method."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            gc.enable()


@contextmanager
def _noticing_loads() -> Iterator[Callable[[], bool]]:
    """Yield a test of whether a module was imported, or a kernel compiled or read from disk."""
    modules, compiling = len(sys.modules), list[float]()
    with ExitStack() as stack:
        if "numba" in sys.modules:  # Otherwise its import is noticed.
            from numba.core.event import install_timer

            stack.enter_context(install_timer("numba:compiler_lock", compiling.append))
        yield lambda: len(sys.modules) > modules or bool(compiling)
