"""One browser tab's state. It lives outside widget keys, which Streamlit drops when not drawn."""

import ipaddress
import os
import uuid
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

import streamlit as st

from explorer import limits
from explorer.workspace import Workspace
from sample_graphs import DrawnGraph

__all__ = [
    "SHARED_VARIABLE",
    "allowance",
    "bound",
    "is_loopback",
    "open_graph",
    "open_workspace",
    "remember",
    "update",
    "user",
    "visit",
    "workspace",
]

SHARED_VARIABLE = "SUBGRAPH_EXPLORER_SHARED"


def workspace() -> Workspace:
    current: Workspace = st.session_state["workspace"]
    return current


def visit() -> str:
    """Return a token that changes whenever the player should start afresh."""
    return str(st.session_state["visit"])


def user() -> str:
    return str(st.session_state.setdefault("user", uuid.uuid4().hex))


def open_workspace(new: Workspace, notes: Sequence[str] | None = None) -> None:
    """Start afresh. `notes` tell where the graph came from; they stay as long as it does."""
    old = st.session_state.get("workspace")
    if notes is not None or old is None or old.drawn.graph is not new.drawn.graph:
        st.session_state.update(notes=tuple(notes or ()), original=new.drawn)
    st.session_state.update(workspace=new, visit=uuid.uuid4().hex)


def open_graph(
    drawn: DrawnGraph, notes: Sequence[str] = (), original: DrawnGraph | None = None
) -> None:
    """Make a graph the current one. It must have passed `tasks.admitted`.

    `original` is the graph with the positions that it came with, if they are not those of `drawn`.
    """
    st.session_state.pop("draft", None)
    open_workspace(workspace().with_graph(drawn), notes)
    st.session_state["original"] = original or drawn


def update(**changes: Any) -> None:
    """Change fields of the workspace, and leave the player where it is."""
    st.session_state["workspace"] = replace(workspace(), **changes)


def remember(**options: Any) -> None:
    """Keep plain JSON values for a page, in links and workspace files too."""
    update(options={**workspace().options, **options})


def bound(key: str, value: Any, changed: Callable[[Any], None]) -> dict[str, Any]:
    """Return the arguments that make a widget show `value` and report the user's changes."""
    st.session_state[key] = value
    return {"key": key, "on_change": lambda: changed(st.session_state[key])}


def allowance() -> limits.Allowance:
    private = is_loopback(st.get_option("server.address") or "")
    return limits.ALONE if private and SHARED_VARIABLE not in os.environ else limits.SHARED


def is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"
