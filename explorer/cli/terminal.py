"""The time limit and the progress line of a command."""

from __future__ import annotations

import contextlib
import os
import shutil
import sys
import threading
import time
from typing import Any

from algorithms import GaveUp, Progress

__all__ = ["Terminal", "complain", "printable"]

_QUIET_SECONDS = 1.0
_OVERRUN_SECONDS = 0.5


def printable(text: str) -> str:
    """Escape control characters, with which a name could break a line or steer the terminal."""
    return "".join(ascii(c)[1:-1] if c < " " or "\x7f" <= c <= "\x9f" else c for c in text)


def complain(message: str) -> None:
    print(f"subgraph-explorer: {printable(message)}", file=sys.stderr, flush=True)


class Terminal:
    """Shows progress if standard error is a terminal, and enforces the time limit.

    Algorithms end by themselves on their budget. Reading and compiling do not, so a thread ends
    the process if the limit is overrun.
    """

    def __init__(self, time_limit: float | None, overrun_status: int) -> None:
        self._limit, self._overrun_status = time_limit, overrun_status
        self._start = self._last_output = time.monotonic()
        self._stage = ""
        self._shown = 0
        self._lock = threading.Lock()
        self._ended = threading.Event()

    def __enter__(self) -> Terminal:
        threading.Thread(target=self._watch, daemon=True).start()
        return self

    def __exit__(self, _kind: object, error: BaseException | None, _traceback: object) -> None:
        with self._lock:
            self._ended.set()
            self._show("")
        if isinstance(error, GaveUp) and self._limit is not None:
            raise GaveUp(self._too_late()) from None  # The algorithm knew only of the time left.

    @property
    def limits(self) -> dict[str, Any]:
        """The `budget` and `progress` arguments for the next call of an algorithm."""
        spent = time.monotonic() - self._start
        left = None if self._limit is None else max(0, self._limit - spent)
        return {"budget": left, "progress": self.report}

    def report(self, stage: Progress | str) -> None:
        self._stage = str(stage)

    def say(self, text: str) -> None:
        with self._lock:
            self._show("")
            self._last_output = time.monotonic() if sys.stdout.isatty() else self._last_output
            print(text)

    def note(self, text: str) -> None:
        with self._lock:
            self._show("")
            complain(text)

    def _too_late(self) -> str:
        return f"gave up after {self._limit:g} s ({self._stage})"

    def _watch(self) -> None:
        while not self._ended.wait(0.1):
            now = time.monotonic()
            with self._lock:
                if self._ended.is_set():
                    return
                if self._limit is not None and now - self._start > self._limit + _OVERRUN_SECONDS:
                    self._show("")
                    complain(self._too_late())
                    with contextlib.suppress(OSError):
                        sys.stdout.flush()
                    os._exit(self._overrun_status)
                if self._stage and sys.stderr.isatty() and now - self._last_output > _QUIET_SECONDS:
                    self._show(f"[{now - self._start:.0f} s] {self._stage}")

    def _show(self, line: str) -> None:
        if line or self._shown:
            line = line[: shutil.get_terminal_size().columns - 1]
            print(f"\r{line:{self._shown}}\r", end="", file=sys.stderr, flush=True)
            self._shown = len(line)
