"""The editor. Each edit changes the current graph at once, so leaving the page loses nothing."""

from typing import Any

import streamlit as st

from explorer import limits
from explorer.lessons.scenes import is_drawable
from explorer.ui import session
from explorer.ui.components import show_player
from explorer.ui.editing import BLANK, Editing
from explorer.ui.text import notice

__all__ = ["body", "is_open", "sidebar", "start", "stop"]


def is_open() -> bool:
    return "draft" in st.session_state


def start() -> None:
    """Edit the current graph, or a blank canvas if that is too large to draw."""
    drawn = session.workspace().placed()
    st.session_state["draft"] = Editing(drawn if is_drawable(drawn.graph) else BLANK)


def stop() -> None:
    st.session_state.pop("draft", None)


def sidebar() -> None:
    st.button("Done", type="primary", width="stretch", on_click=stop)
    st.button("Start from a blank canvas", width="stretch", on_click=_blank)
    if not is_drawable(session.workspace().drawn.graph):
        notice(
            f"The editor takes {limits.DRAWN_VERTICES} vertices and {limits.DRAWN_EDGES:,} edges, "
            "so this canvas is blank. Drawing on it replaces the current graph.",
            "info",
        )


def body() -> None:
    editing: Editing = st.session_state["draft"]

    def edited(name: str, edits: list[Any]) -> None:
        editing.take(name, edits)
        _commit(editing)

    def moved(places: dict[int, tuple[float, float]]) -> None:
        editing.moved = places
        _commit(editing)

    show_player("draw", editing.payload(), on_input=edited, on_moved=moved)


def _blank() -> None:
    st.session_state["draft"] = Editing(BLANK)


def _commit(editing: Editing) -> None:
    session.open_workspace(session.workspace().with_graph(editing.result("Your drawing")))
