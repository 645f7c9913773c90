"""Keeps the browser's address in step with the workspace, so that a reload loses nothing.

A graph too large for an address is kept in the tab's session storage, and the address says `kept`.
"""

import os
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from urllib.parse import urlencode

import streamlit as st

from algorithms import InvalidInput
from explorer import limits
from explorer.tasks import admitted
from explorer.ui import session
from explorer.ui.components import calling
from explorer.ui.open_dialog import open_data
from explorer.ui.server import FILE_VARIABLE
from explorer.workspace import Workspace, from_query, graph_token, to_query

__all__ = ["address_of", "link_query", "open_startup_file", "restore", "show"]

_TOO_LARGE = (
    "The graph of this page was too large for its address, and this tab does not have it. "
    "Load its file or a workspace file."
)


def restore() -> None:
    """Give a new session the workspace that its address describes."""
    query = st.session_state.setdefault("arrival", st.query_params.to_dict())
    if "kept" in query:
        answer = calling("fetchKept")(key="kept", data=query["kept"], on_graph_change=lambda: None)
        if answer.get("graph") is None:
            st.stop()
        query = query | {"g": str(answer["graph"])[: limits.KEPT_CHARACTERS]}
    try:
        if "kept" in query and not query["g"]:
            raise InvalidInput(_TOO_LARGE)
        workspace = from_query(query)
        drawn = admitted(workspace.drawn, session.allowance())
        session.open_workspace(replace(workspace, drawn=drawn))
    except InvalidInput as error:
        st.session_state["message"] = str(error)
        session.open_workspace(_fallback(query))
    # Only the person who started the server can name this file.
    if FILE_VARIABLE in os.environ and not query.keys() & {"example", "w"}:
        st.session_state["startup-file"] = Path(os.environ[FILE_VARIABLE])
    del st.session_state["arrival"]


def open_startup_file() -> None:
    if path := st.session_state.get("startup-file"):
        step = session.workspace().step
        try:
            if open_data(path.read_bytes(), path.name) and not session.workspace().step:
                session.update(step=step)
        except OSError as error:
            st.session_state["message"] = f"The server cannot read its file: {error.strerror}."
        del st.session_state["startup-file"]


def link_query(workspace: Workspace) -> dict[str, str] | None:
    """Return the query of a link to the workspace, or None if its graph is too large for one."""
    token = _token(workspace)
    query = to_query(workspace, token)
    return query if token and len(urlencode(query)) <= limits.LINK_CHARACTERS else None


def address_of(query: Mapping[str, str]) -> str:
    return f"{(st.context.url or '').rstrip('/')}/?{urlencode(query)}"


def show() -> None:
    workspace = session.workspace()
    link = link_query(workspace)
    query = link or to_query(workspace, "")
    if link is None:
        query.pop("g")
        query["kept"] = workspace.drawing_key[-24:]
    calling("showAddress")(key="address", data={"query": query, "user": session.user()})
    if link is None:
        calling("keep")(key="keep", data={"name": query["kept"], "graph": _token(workspace)})


def _token(workspace: Workspace) -> str:
    """Return the graph's token, computed once a graph; empty if not even a tab could keep it."""
    drawn, token = st.session_state.get("token", (None, ""))
    if drawn is not workspace.drawn:
        graph = workspace.drawn.graph
        token = graph_token(workspace.drawn) if graph.n + graph.m <= limits.KEPT_SIZE else ""
        token = token if len(token) <= limits.KEPT_CHARACTERS else ""
        st.session_state["token"] = workspace.drawn, token
    return str(token)


def _fallback(query: Mapping[str, str]) -> Workspace:
    """Return as much of a faulty link as can be read."""
    for kept in (
        ("page", "lesson", "example", "w", "g"),
        ("page", "lesson"),
        ("lesson",),
        ("page",),
    ):
        with suppress(InvalidInput):
            workspace = from_query({name: query[name] for name in kept if name in query})
            return replace(workspace, drawn=admitted(workspace.drawn, session.allowance()))
    return Workspace.opening()
