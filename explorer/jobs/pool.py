"""A few warm workers and the queue in front of them."""

import threading
from collections import deque
from collections.abc import Sequence

from explorer import limits
from explorer.jobs.job import Job, JobFailed
from explorer.jobs.process import Worker

__all__ = ["Pool"]


class Pool:
    """Serves jobs in order of arrival.

    A user has one job at a time: a new one cancels the old. So nobody can fill the queue or hold
    more than one worker, and everyone waits for at most one job of each other user.
    """

    def __init__(self, size: int, preload: Sequence[str] = ()) -> None:
        self._preload = preload
        self._changed = threading.Condition()
        self._waiting: deque[Job] = deque()
        self._running: dict[int, Job] = {}
        self._closed = False
        self._threads = [
            threading.Thread(target=self._serve, args=[seat], daemon=True) for seat in range(size)
        ]
        for thread in self._threads:
            thread.start()

    def submit(self, job: Job) -> Job:
        with self._changed:
            for other in [*self._waiting, *self._running.values()]:
                if other.user == job.user:
                    other.cancel()
            self._drop_cancelled()
            self._waiting.append(job)
            self._changed.notify_all()
        return job

    def ahead_of(self, job: Job) -> int:
        """Return how many jobs will start before this one."""
        with self._changed:
            return self._waiting.index(job) if job in self._waiting else 0

    def close(self) -> None:
        with self._changed:
            self._closed = True
            for job in [*self._waiting, *self._running.values()]:
                job.cancel()
            self._drop_cancelled()
            self._changed.notify_all()
        for thread in self._threads:
            thread.join()

    def _serve(self, seat: int) -> None:
        worker = Worker(self._preload)
        while job := self._next_job(seat):
            worker = self._fit(worker)
            worker.run(job)
            worker = self._fit(worker)
        worker.kill()

    def _fit(self, worker: Worker) -> Worker:
        """Replace a worker that has died, or that still holds the memory of a large job."""
        if self._closed or (worker.alive and worker.megabytes < limits.IDLE_WORKER_MEGABYTES):
            return worker
        worker.kill()
        return Worker(self._preload)

    def _next_job(self, seat: int) -> Job | None:
        with self._changed:
            self._running.pop(seat, None)
            while not self._closed:
                self._drop_cancelled()
                # The lowest free seat goes first: its worker has the most kernels loaded.
                if self._waiting and all(lower in self._running for lower in range(seat)):
                    self._running[seat] = self._waiting.popleft()
                    self._changed.notify_all()
                    return self._running[seat]
                self._changed.wait()
        return None

    def _drop_cancelled(self) -> None:
        for job in [job for job in self._waiting if job.cancelled]:
            self._waiting.remove(job)
            job.end(JobFailed("The computation was cancelled."))
