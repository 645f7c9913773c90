"""One worker process, as the server sees it."""

import contextlib
import os
import pickle
import queue
import subprocess
import sys
import threading
import time
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import psutil

from explorer.jobs.job import Job, JobFailed

__all__ = ["Worker"]

_WATCH_INTERVAL = 0.05
_IMPORT_ROOT = str(Path(__file__).parents[2])


class Worker:
    """Runs jobs one at a time, and is killed if one passes a limit or is no longer wanted."""

    def __init__(self, preload: Sequence[str]) -> None:
        path = os.pathsep.join(filter(None, [_IMPORT_ROOT, os.environ.get("PYTHONPATH")]))
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-m", "explorer.jobs.worker", *preload],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env={"OPENBLAS_NUM_THREADS": "1", **os.environ, "PYTHONPATH": path},
            start_new_session=True,  # See priority.py.
        )
        self._messages: queue.SimpleQueue[tuple[str, Any]] = queue.SimpleQueue()
        threading.Thread(target=self._listen, daemon=True).start()

    @property
    def pid(self) -> int:
        return self._process.pid

    @property
    def alive(self) -> bool:
        return self._process.poll() is None

    @property
    def megabytes(self) -> float:
        """Resident memory. On Windows a virtual environment's Python is a launcher with a child."""
        try:
            process = psutil.Process(self.pid)
            family = [process, *(process.children() if sys.platform == "win32" else ())]
            return float(sum(member.memory_info().rss for member in family)) / 2**20
        except psutil.Error:
            return 0

    def run(self, job: Job) -> None:
        job.started = time.monotonic()
        self._send(job.request)
        while not (reason := self._reason_to_stop(job, time.monotonic() - job.started)):
            try:
                kind, value = self._messages.get(timeout=_WATCH_INTERVAL)
            except queue.Empty:
                continue
            if kind == "outcome":
                return job.end(value)
            if kind == "gone":
                reason = "The computation's process ended unexpectedly. Your graph is unchanged."
                break
            job.progress = value
        self.kill()
        return job.end(JobFailed(reason))

    def kill(self) -> None:
        self._process.kill()
        self._process.wait()
        assert self._process.stdin
        with contextlib.suppress(OSError):
            self._process.stdin.close()

    def _reason_to_stop(self, job: Job, elapsed: float) -> str | None:
        if job.unwanted:
            return "The computation was cancelled."
        if elapsed > job.seconds:
            return f"The computation reached the limit of {job.seconds:g} s. Try a smaller graph."
        if self.megabytes > job.megabytes:
            return (
                f"The computation reached the limit of {job.megabytes:,} MB. Try a smaller graph."
            )
        return None

    def _send(self, request: bytes) -> None:
        assert self._process.stdin
        with contextlib.suppress(OSError):  # A dead worker is reported by `_listen`.
            pickle.dump(request, self._process.stdin)
            self._process.stdin.flush()

    def _listen(self) -> None:
        assert self._process.stdout
        with self._process.stdout, contextlib.suppress(EOFError, OSError, pickle.UnpicklingError):
            while True:
                self._messages.put(pickle.load(self._process.stdout))
        self._messages.put(("gone", None))
