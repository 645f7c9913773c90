"""The editor. Each edit changes the current graph at once, so leaving the page loses nothing."""

import uuid
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import streamlit as st

from algorithms import Graph, InvalidInput
from explorer import limits
from explorer.edits import Draft
from explorer.lessons.drawing import DRAWING
from explorer.lessons.scenes import is_drawable
from explorer.player import payload
from explorer.ui import session
from explorer.ui.components import show_player
from explorer.ui.text import notice
from sample_graphs import DrawnGraph

__all__ = ["body", "is_open", "sidebar", "start", "stop"]

_NOTHING = DrawnGraph(Graph.from_edges(0, []), np.empty((0, 2)))


@dataclass
class _Editing:
    base: DrawnGraph
    edits: tuple[Any, ...] = ()
    moved: dict[int, tuple[float, float]] = field(default_factory=dict)
    visit: str = field(default_factory=lambda: uuid.uuid4().hex)


def is_open() -> bool:
    return "draft" in st.session_state


def start() -> None:
    """Edit the current graph, or a blank canvas if that is too large to draw."""
    drawn = session.workspace().placed()
    st.session_state["draft"] = _Editing(drawn if is_drawable(drawn.graph) else _NOTHING)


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
    editing: _Editing = st.session_state["draft"]
    data = payload(
        DRAWING.play(editing.base, {"edits": editing.edits}),
        key=str(hash(editing.edits)),
        graph=editing.visit,
        visit=editing.visit,
        parameters=DRAWING.parameters,
    )
    show_player("draw", data, on_input=_edited, on_moved=_moved)


def _blank() -> None:
    st.session_state["draft"] = _Editing(_NOTHING)


def _edited(name: str, value: list[Any]) -> None:
    if editing := st.session_state.get("draft"):
        try:
            editing.edits = DRAWING.settings_for(editing.base.graph, {name: value})["edits"]
        except InvalidInput as error:
            st.session_state["message"] = str(error)
        _commit(editing)


def _moved(moved: dict[int, tuple[float, float]]) -> None:
    if editing := st.session_state.get("draft"):
        editing.moved = moved
        _commit(editing)


def _commit(editing: _Editing) -> None:
    assert editing.base.positions is not None
    draft = Draft(editing.base.graph, editing.base.positions)
    for edit in editing.edits:
        draft.apply(edit)
    draft.positions = [editing.moved.get(v, place) for v, place in enumerate(draft.positions)]
    session.open_workspace(session.workspace().with_graph(draft.finished("Your drawing")))
