"""Jobs for the tests of the pool. A worker imports them by name."""

import os
import time
from pathlib import Path

from algorithms import InvalidInput, Progress


def process_id(progress):
    print("a stray line")
    return os.getpid()


def sleep(seconds, progress):
    progress(Progress("Sleeping", os.getpid()))
    time.sleep(seconds)
    return time.time()


def hoard(progress):
    kept = []
    for _ in range(200):
        kept.append(b"x" * 10_000_000)
        time.sleep(0.005)


def crash(progress):
    os._exit(1)


def refuse(progress):
    raise InvalidInput("no such thing")


def fail(progress):
    raise KeyError("/a/secret/path")


def niceness_until(wanted, progress):
    """Keep a core busy until the session has some niceness, and return the first and the last."""
    seen, end = [], time.process_time() + 10
    while seen[-1:] != [wanted] and time.process_time() < end:
        seen.append(int(Path("/proc/self/autogroup").read_text().split()[-1]))
    return seen[0], seen[-1]
