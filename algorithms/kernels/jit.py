"""What all kernels share: the decorator, two bit instructions and a thread pool."""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import Any, TypeVar, cast

import numba
from numba.extending import intrinsic

__all__ = ["in_threads", "inlined", "kernel", "popcount", "thread_count", "trailing_zeros"]

F = TypeVar("F", bound=Callable[..., Any])
T = TypeVar("T")


def kernel(function: F) -> F:
    """Compile on first call, cache on disk, and release the GIL while running.

    Threads come from `in_threads` and not from `parallel=True`, whose fallback thread layer aborts
    the process when two Python threads enter it at once.
    """
    return cast(F, numba.njit(cache=True, nogil=True, error_model="numpy")(function))


def inlined(function: F) -> F:
    """Compile a small helper into each kernel that calls it."""
    return cast(F, numba.njit(inline="always", error_model="numpy")(function))


@intrinsic
def _popcount(_context: Any, word: Any) -> Any:
    def emit(_target: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
        return builder.ctpop(arguments[0])

    return numba.int64(numba.uint64), emit


@intrinsic
def _trailing_zeros(_context: Any, word: Any) -> Any:
    def emit(target: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
        return builder.cttz(arguments[0], target.get_constant(numba.boolean, False))

    return numba.int64(numba.uint64), emit


# Callable inside kernels only. Both take a 64-bit word.
popcount = cast(Callable[[Any], int], _popcount)
trailing_zeros = cast(Callable[[Any], int], _trailing_zeros)


def thread_count() -> int:
    """Return how many threads kernels may use: NUMBA_NUM_THREADS, or else all usable cores."""
    return int(vars(numba.config)["NUMBA_NUM_THREADS"])


def in_threads(work: Callable[[int, int], T]) -> list[T]:
    """Return `work(share, shares)` for each share of a task, computed on one thread each."""
    shares = thread_count()
    with ThreadPoolExecutor(shares) as pool:
        return list(pool.map(work, range(shares), [shares] * shares))
