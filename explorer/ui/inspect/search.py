"""The view that searches for a pattern, and the canvas on which one is drawn."""

import uuid
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

import numpy as np
import streamlit as st

from algorithms import Graph, InvalidInput
from explorer import limits
from explorer.edits import Draft
from explorer.inspector.choices import Choices
from explorer.inspector.search import DRAWN, MENU, as_option, search_for, sought_pattern
from explorer.lessons.drawing import DRAWING
from explorer.player import payload
from explorer.ui import session
from explorer.ui.components import show_player
from explorer.ui.inspect import common
from sample_graphs import DrawnGraph

__all__ = ["body", "sidebar"]

_EDITOR = replace(
    DRAWING,
    title="Draw a pattern",
    claim=f"It may have up to {limits.INSPECT_PATTERN_VERTICES} vertices. Two that you do not "
    "join must not be adjacent in a copy. Then choose **Search**.",
)
_BLANK = DrawnGraph(Graph.from_edges(0, []), np.empty((0, 2)))


@dataclass
class _Canvas:
    base: DrawnGraph
    opened: str = field(default_factory=session.visit)
    edits: tuple[Any, ...] = ()
    moved: dict[int, tuple[float, float]] = field(default_factory=dict)
    visit: str = field(default_factory=lambda: uuid.uuid4().hex)


def sidebar(chosen: Choices) -> None:
    pattern = sought_pattern(chosen.sought)
    st.selectbox(
        "Pattern",
        [DRAWN, *MENU] if pattern.name == DRAWN else MENU,
        **session.bound("inspect-sought", pattern.name, _pick),
    )
    with st.container(horizontal=True, gap="xsmall"):
        st.button("Draw a pattern", width="stretch", on_click=_open, args=[_BLANK])
        st.button("Edit this one", width="stretch", on_click=_open, args=[pattern])
    common.close_up_switch(chosen)


def body(chosen: Choices) -> common.Takeaway | None:
    canvas = st.session_state.get("inspect-canvas")
    if canvas and canvas.opened == session.visit():
        _draw(canvas)
        return None
    call = partial(
        search_for, session.workspace().drawn, sought_pattern(chosen.sought), chosen.close_up
    )
    finding = common.computed("Searching", call, lambda found: found.complete)
    if finding is None:
        return None
    common.play(finding, chosen.sought, above=common.BELOW_MENU)
    return common.Takeaway(finding.code)


def _draw(canvas: _Canvas) -> None:
    def edited(name: str, value: list[Any]) -> None:
        try:
            canvas.edits = _EDITOR.settings_for(canvas.base.graph, {name: value})["edits"]
        except InvalidInput as error:
            st.session_state["message"] = str(error)

    data = payload(
        _EDITOR.play(canvas.base, {"edits": canvas.edits}),
        key=str(hash(canvas.edits)),
        graph=canvas.visit,
        visit=canvas.visit,
        parameters=_EDITOR.parameters,
        actions=["Cancel", "Search"],
    )
    moved = canvas.moved.update
    if action := show_player(
        "pattern", data, above=common.BELOW_MENU, on_input=edited, on_moved=moved
    ):
        try:
            if action[0] == "Search":
                common.choose(sought=as_option(_drawn(canvas)))
            del st.session_state["inspect-canvas"]
        except InvalidInput as error:
            st.session_state["message"] = str(error)
        st.rerun()


def _drawn(canvas: _Canvas) -> DrawnGraph:
    assert canvas.base.positions is not None
    draft = Draft(canvas.base.graph, canvas.base.positions)
    for edit in canvas.edits:
        draft.apply(edit)
    draft.positions = [canvas.moved.get(v, place) for v, place in enumerate(draft.positions)]
    return draft.finished()


def _open(base: DrawnGraph) -> None:
    st.session_state["inspect-canvas"] = _Canvas(base)


def _pick(name: str) -> None:
    st.session_state.pop("inspect-canvas", None)
    if name != DRAWN:
        common.choose(sought=name)
