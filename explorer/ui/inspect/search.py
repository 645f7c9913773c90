"""The view that searches for a pattern, and the canvas on which one is drawn."""

from dataclasses import replace
from functools import partial

import streamlit as st

from algorithms import InvalidInput
from explorer import limits
from explorer.inspector.choices import Choices
from explorer.inspector.search import DRAWN, MENU, as_option, search_for, sought_pattern
from explorer.lessons.drawing import DRAWING
from explorer.ui import session
from explorer.ui.components import show_player
from explorer.ui.editing import BLANK, Editing
from explorer.ui.fields import Menu, as_written, show_fields
from explorer.ui.inspect import common
from sample_graphs import DrawnGraph

__all__ = ["body", "sidebar"]

_EDITOR = replace(
    DRAWING,
    title="Draw a pattern",
    claim=f"It may have up to {limits.INSPECT_PATTERN_VERTICES} vertices. Two that you do not "
    "join must not be adjacent in a copy. Then choose **Search**.",
)


def sidebar(chosen: Choices) -> None:
    pattern = sought_pattern(chosen.sought)
    names = as_written([DRAWN, *MENU] if pattern.name == DRAWN else MENU)
    show_fields("search", [Menu("sought", "Pattern", pattern.name, _pick, names)])
    with st.container(horizontal=True, gap="xsmall"):
        st.button("Draw a pattern", width="stretch", on_click=_open, args=[BLANK])
        st.button("Edit this one", width="stretch", on_click=_open, args=[pattern])
    common.close_up_switch(chosen)


def body(chosen: Choices) -> common.Takeaway | None:
    visit, canvas = st.session_state.get("inspect-canvas", (None, None))
    if visit == session.visit():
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


def _draw(canvas: Editing) -> None:
    data = canvas.payload(_EDITOR, actions=["Cancel", "Search"])
    if action := show_player(
        "pattern", data, above=common.BELOW_MENU, on_input=canvas.take, on_moved=canvas.moved.update
    ):
        try:
            if action[0] == "Search":
                common.choose(sought=as_option(canvas.result()))
            del st.session_state["inspect-canvas"]
        except InvalidInput as error:
            st.session_state["message"] = str(error)
        st.rerun()


def _open(base: DrawnGraph) -> None:
    st.session_state["inspect-canvas"] = session.visit(), Editing(base)


def _pick(name: str) -> None:
    st.session_state.pop("inspect-canvas", None)
    if name != DRAWN:
        common.choose(sought=name)
