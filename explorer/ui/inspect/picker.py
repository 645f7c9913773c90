"""Selecting vertices by name."""

import streamlit as st

from explorer import limits
from explorer.inspector.choices import Choices
from explorer.inspector.names import matches
from explorer.ui import session
from explorer.ui.inspect.common import choices, select
from explorer.ui.text import plain

__all__ = ["vertex_picker"]

_OFFERED = 50


def vertex_picker(label: str, chosen: Choices) -> None:
    graph = session.workspace().drawn.graph
    offered, remark = list(range(min(graph.n, limits.INSPECT_MENU_NAMES))), ""
    if graph.n > limits.INSPECT_MENU_NAMES:
        st.text_input(
            "Find a vertex",
            key="inspect-name",
            placeholder="A name or part of one, then Enter",
            on_change=_look_up,
        )
        searched, found, remark = st.session_state.get("inspect-found", (None, [], ""))
        offered, remark = (found, remark) if searched == graph.fingerprint else ([], "")
    st.multiselect(
        label,
        list(dict.fromkeys([*offered, *chosen.vertices])),
        format_func=lambda v: str(graph.labels[v]),
        placeholder="Type a name" if offered else "None selected",
        select_all=False,
        **session.bound("inspect-vertices", list(chosen.vertices), select),
    )
    if remark:
        plain(remark, "small")


def _look_up() -> None:
    """Select the vertex that is clearly meant, or else offer those that may be."""
    graph, text = session.workspace().drawn.graph, st.session_state["inspect-name"].strip()
    found, remark = matches(graph, text, _OFFERED + 1) if text else [], ""
    if found and (len(found) == 1 or str(graph.labels[found[0]]) == text):
        select([*(v for v in choices().vertices if v != found[0]), found[0]])
        st.session_state["inspect-name"], found = "", []
    elif len(found) > _OFFERED:
        remark = f"Many names contain “{text}”. The menu above holds the {_OFFERED} closest."
    elif found:
        remark = f"{len(found)} names contain “{text}”. Choose from the menu above."
    elif text:
        remark = f"No name contains “{text}”."
    st.session_state["inspect-found"] = graph.fingerprint, found[:_OFFERED], remark
