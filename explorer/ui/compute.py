"""Waiting for a worker: progress, Cancel, and a cache that all users share, keyed by content."""

import hashlib
import json
import pickle
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import Any, TypeVar

import streamlit as st
from cachetools import LRUCache
from streamlit.errors import StreamlitAPIException

from algorithms import GaveUp, Graph, InvalidInput
from explorer import limits
from explorer.jobs import Job, JobFailed, Pool
from explorer.ui import session
from explorer.ui.text import notice
from sample_graphs import DrawnGraph

__all__ = ["cancel_if_unwatched", "compute", "key_of", "pool"]

T = TypeVar("T")
_SILENT_SECONDS = 0.4  # A shorter wait shows no progress bar.

# Values stay pickled, which makes the bound exact and gives each reader a copy of its own.
_cache: LRUCache[str, bytes] = LRUCache(limits.CACHE_BYTES, getsizeof=len)
_cache_lock = threading.Lock()


@st.cache_resource(show_spinner=False)
def pool() -> Pool:
    return Pool(limits.WORKERS, preload=["explorer.tasks"])


def compute(
    label: str,
    call: partial[T],
    *,
    quick: Callable[[], T | None] | None = None,
    lasting: Callable[[T], bool] = lambda _: True,
) -> T | None:
    """Return `call(progress=...)` from the cache or a worker; or say why not and return None.

    Args:
        label: What is being done, in words of our own.
        call: A module-level function with its arguments, whose content is the cache's key.
        quick: Tried first, in this process. It returns None if the work is not small after all.
        lasting: Whether other users may be given this value; not so for one cut short by time.
    """
    key = key_of(call)
    private = f"{session.user()} {key}"
    with _cache_lock:
        stored = _cache.get(key) or _cache.get(private)
    value: T | None
    if stored:
        value = pickle.loads(stored)
        return value
    if st.session_state.get("failure", ("", ""))[0] != key:
        try:
            value = quick() if quick and _job_for(key) is None else None
            stored = _waited_for(label, key, call) if value is None else pickle.dumps(value)
        except (InvalidInput, GaveUp, JobFailed) as error:
            st.session_state["failure"] = key, str(error), not isinstance(error, InvalidInput)
        else:
            value = pickle.loads(stored) if value is None else value
            if len(stored) < limits.CACHE_BYTES // 2:
                with _cache_lock:
                    _cache[key if lasting(value) else private] = stored
            return value
    _, message, worth_retrying = st.session_state["failure"]
    notice(message)
    if worth_retrying:
        st.button("Try again", key=f"again-{key}", on_click=st.session_state.pop, args=["failure"])
    return None


def key_of(call: partial[Any]) -> str:
    def content(value: Any) -> Any:
        match value:
            case DrawnGraph(graph, positions, name):
                return [graph, None if positions is None else positions.tobytes(), name]
            case Graph():
                return value.fingerprint
            case bytes():
                return hashlib.blake2b(value).hexdigest()
            case limits.Allowance():
                return vars(value)
        raise TypeError(f"a {type(value).__name__} cannot be part of a cache key")

    parts = [call.func.__module__, call.func.__qualname__, call.args, call.keywords]
    return hashlib.blake2b(json.dumps(parts, default=content).encode(), digest_size=16).hexdigest()


def cancel_if_unwatched() -> None:
    """At the end of a run: a job that is still out was not waited for, so its page has gone."""
    _, job = st.session_state.pop("job", (None, None))
    if job:
        job.cancel()


def _job_for(key: str) -> Job | None:
    """Return the job of an earlier run, which a click elsewhere on the page interrupted."""
    wanted, job = st.session_state.get("job", (None, None))
    return job if wanted == key and not job.cancelled else None


def _waited_for(label: str, key: str, call: partial[Any]) -> bytes:
    job = _job_for(key)
    silent = _SILENT_SECONDS if job is None else 0
    if job is None:
        allowed = session.allowance()
        job = Job(
            session.user(), call, seconds=allowed.job_seconds, megabytes=allowed.job_megabytes
        )
        st.session_state["job"] = key, pool().submit(job)
    slot = st.empty()
    if not job.wait(silent):
        with slot.container(key=f"waiting-{key}", horizontal=True, vertical_alignment="center"):
            bar = st.progress(*_state_of(job, label))
            st.button("Cancel", key=f"cancel-{key}", on_click=_cancel, args=[key])
        while not job.wait(0.2):
            bar.progress(*_state_of(job, label))  # Streamlit interrupts a run only in such a call.
            # A click in a dialog interrupts nothing: it waits for the dialog's run to end.
            with suppress(StreamlitAPIException):  # Raised when the whole page is running.
                st.rerun(scope="fragment")
        slot.empty()
    st.session_state.pop("job", None)
    return job.result()


def _state_of(job: Job, label: str) -> tuple[float, str]:
    if job.started is None:
        return 0.0, f"Waiting for a free worker, behind {pool().ahead_of(job)} others"
    elapsed, reached = time.monotonic() - job.started, job.progress
    share = reached.done / reached.total if reached and reached.total else elapsed / job.seconds
    return min(share, 1.0), f"{label}, {elapsed:.0f} s" + (f" · {reached}" if reached else "")


def _cancel(key: str) -> None:
    cancel_if_unwatched()
    st.session_state["failure"] = key, "You cancelled the computation.", True
