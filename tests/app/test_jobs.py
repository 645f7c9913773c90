import os
import pickle
import subprocess
import sys
import time
from functools import partial
from pathlib import Path

import psutil
import pytest

from algorithms import InvalidInput
from explorer.jobs import Job, JobFailed, Pool
from tests.app import work
from tests.support import ROOT

AUTOGROUP = Path("/proc/self/autogroup")


@pytest.fixture(scope="module")
def pool():
    pool = Pool(1)
    yield pool
    pool.close()


def submit(pool, function, user="ada", seconds=60, megabytes=2_000):
    return pool.submit(Job(user, function, seconds=seconds, megabytes=megabytes))


def value_of(job):
    assert job.wait(60)
    return pickle.loads(job.result())


def worker_of(job):
    assert any(job.wait(0.05) or job.progress for _ in range(1200))
    return psutil.Process(job.progress.done)


def test_a_worker_stays_warm(pool):
    assert value_of(submit(pool, work.process_id)) == value_of(submit(pool, work.process_id))


@pytest.mark.parametrize(
    ("function", "limit", "error", "words"),
    [
        (partial(work.sleep, 60), {"seconds": 0.3}, JobFailed, "limit of 0.3 s"),
        (work.hoard, {"megabytes": 200}, JobFailed, "limit of 200 MB"),
        (work.crash, {}, JobFailed, "ended unexpectedly"),
        (work.refuse, {}, InvalidInput, "^no such thing$"),
        (work.fail, {}, JobFailed, r"^[^/]*\(KeyError\)[^/]*$"),
    ],
)
def test_a_failure_has_a_message_and_spares_the_next_job(pool, function, limit, error, words):
    failing, waiting = submit(pool, function, **limit), submit(pool, work.process_id, user="bo")
    with pytest.raises(error, match=words):
        value_of(failing)
    assert value_of(waiting) > 0


@pytest.mark.skipif(not os.access(AUTOGROUP, os.W_OK), reason="the kernel has no autogroups")
def test_a_worker_gives_way_during_a_long_job_only(pool):
    ours = AUTOGROUP.read_text()
    assert value_of(submit(pool, partial(work.niceness_until, 10))) == (0, 10)
    assert AUTOGROUP.read_text() == ours
    assert value_of(submit(pool, partial(work.niceness_until, 0)))[1] == 0


def test_cancelling_kills_the_worker(pool):
    job = submit(pool, partial(work.sleep, 60))
    worker = worker_of(job)
    job.cancel()
    with pytest.raises(JobFailed, match="cancelled"):
        value_of(job)
    assert not worker.is_running()


def test_users_are_served_in_turn_and_cannot_fill_the_queue(pool):
    worker_of(submit(pool, partial(work.sleep, 60), user="greedy"))
    second, third = (submit(pool, partial(work.sleep, 0.01), user=name) for name in ("bo", "cy"))
    flood = [submit(pool, partial(work.sleep, 0.01), user="greedy") for _ in range(20)]
    assert pool.ahead_of(flood[-1]) <= 2
    assert value_of(second) < value_of(third) < value_of(flood[-1])
    assert all(job.cancelled and job.started is None for job in flood[:-1])


def test_no_worker_outlives_a_killed_server():
    program = (
        "from tests.app.test_jobs import *\n"
        "job = submit(Pool(1), partial(work.sleep, 60))\n"
        "print(worker_of(job).pid, flush=True)\n"
        "job.wait(60)"
    )
    with subprocess.Popen([sys.executable, "-c", program], stdout=subprocess.PIPE, cwd=ROOT) as own:
        worker = psutil.Process(int(own.stdout.readline()))
        own.kill()

    def gone():
        time.sleep(0.05)
        try:
            return worker.status() == psutil.STATUS_ZOMBIE
        except psutil.NoSuchProcess:
            return True

    assert any(gone() for _ in range(200))
