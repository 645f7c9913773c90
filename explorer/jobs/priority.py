"""Long jobs leave the cores to the pages, and to a browser on the server's machine.

Linux may share the cores among sessions first, and weigh niceness only within each: see "autogroup"
in sched(7). So a worker is a session of its own, which is made nice once a job proves long. It is
not nice from the start, since on a busy machine short jobs would then starve.
"""

import os
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

__all__ = ["giving_way_if_long"]

_AUTOGROUP = Path("/proc/self/autogroup")
_LONG_SECONDS = 1  # Of processor time.
_NICENESS = 10
_TICK = 0.1  # The kernel allows one change in this time, for the whole machine.


@contextmanager
def giving_way_if_long() -> Iterator[None]:
    done = threading.Event()
    if _AUTOGROUP.exists() and os.getsid(0) == os.getpid():
        threading.Thread(target=_watch, args=[time.process_time(), done], daemon=True).start()
    try:
        yield
    finally:
        done.set()


def _watch(start: float, done: threading.Event) -> None:
    while time.process_time() - start < _LONG_SECONDS:
        if done.wait(_TICK):
            return
    _set_niceness(_NICENESS)
    done.wait()
    _set_niceness(0)


def _set_niceness(niceness: int) -> None:
    with suppress(OSError):  # Where the file cannot be written, jobs just keep their share.
        for _ in range(10):
            with suppress(BlockingIOError):
                _AUTOGROUP.write_text(str(niceness), encoding="ascii")
                return
            time.sleep(_TICK)
