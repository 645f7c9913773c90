"""Jobs for the tests of the pool. A worker imports them by name."""

import os
import time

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
