"""One piece of work, as the page that waits for it sees it."""

import pickle
import threading
import time
from collections.abc import Callable
from typing import Any

from algorithms import Progress

__all__ = ["Job", "JobFailed"]

# A page that is waiting looks at its job several times a second. Silence means that it is gone.
_ABANDONED_AFTER = 5.0
# A job that ends this soon after being cancelled spares its worker a restart.
_GRACE = 0.3


class JobFailed(Exception):
    """A job ended without a result. The message says why, for the user."""


class Job:
    """A call `function(progress=...)`, which must be picklable, with its limits."""

    def __init__(
        self, user: str, function: Callable[..., Any], *, seconds: float, megabytes: int
    ) -> None:
        self.user, self.seconds, self.megabytes = user, seconds, megabytes
        self.request = pickle.dumps(function)
        self.progress: Progress | None = None
        self.started: float | None = None
        self._outcome: bytes | Exception = JobFailed("The computation has not ended.")
        self._ended = threading.Event()
        self._wanted_until = time.monotonic() + _ABANDONED_AFTER
        self._cancelled = False

    def wait(self, seconds: float) -> bool:
        """Wait a little, and return whether the job has ended. Not waiting abandons the job."""
        if not self._cancelled:
            self._wanted_until = time.monotonic() + seconds + _ABANDONED_AFTER
        return self._ended.wait(seconds)

    def result(self) -> bytes:
        """Return the pickled value, or raise `InvalidInput`, `GaveUp` or `JobFailed`."""
        if isinstance(self._outcome, Exception):
            raise self._outcome
        return self._outcome

    def cancel(self) -> None:
        self._cancelled = True
        self._wanted_until = min(self._wanted_until, time.monotonic() + _GRACE)

    @property
    def cancelled(self) -> bool:
        return self._cancelled or self.unwanted

    @property
    def unwanted(self) -> bool:
        return time.monotonic() > self._wanted_until

    def end(self, outcome: bytes | Exception) -> None:
        self._outcome, self.request = outcome, b""
        self._ended.set()
