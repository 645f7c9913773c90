"""The witness inspector: a menu of views, of which only the open one computes anything."""

from pathlib import Path
from types import ModuleType

import streamlit as st

from explorer.inspector.choices import VIEWS
from explorer.ui import session
from explorer.ui.inspect import chance, common, copies, profile, search, selection, vertices
from explorer.ui.inspect.cards import pattern_pictures
from explorer.ui.inspect.takeaways import show_downloads, show_python

__all__ = ["body", "sidebar"]

_VIEWS: dict[str, ModuleType] = {
    "copies": copies,
    "selection": selection,
    "vertices": vertices,
    "profile": profile,
    "chance": chance,
    "search": search,
}


def sidebar() -> None:
    # A new graph clears the options, but whoever opens one here still means the same view.
    if not session.workspace().options and (view := st.session_state.get("inspect-kept")):
        common.choose(view=view)
    chosen = common.choices()
    st.session_state["inspect-kept"] = chosen.view if chosen.view != "copies" else None
    _VIEWS[chosen.view].sidebar(chosen)


def body() -> None:
    st.html(Path(__file__).with_name("inspect.css"))
    st.html(pattern_pictures())
    chosen = common.choices()
    with st.container(key="inspector", gap="xsmall"):
        with st.container(key="inspect-menu", horizontal=True, gap="xsmall"):
            st.segmented_control(
                "View",
                list(VIEWS),
                format_func=VIEWS.__getitem__,
                required=True,
                label_visibility="collapsed",
                width="stretch",
                wrap=True,
                **session.bound("inspect-view", chosen.view, lambda to: common.choose(view=to)),
            )
            downloads = st.popover("Download", key="inspect-download", on_change="rerun")
            python = st.popover("Python", key="inspect-python")
        # Streamlit keeps what a view drew until the run ends, so the others are hidden at once.
        panes = {
            view: st.container(
                key=f"{'open' if view == chosen.view else 'shut'}-{view}", gap="xsmall"
            )
            for view in VIEWS
        }
    with panes[chosen.view]:
        takeaway = _VIEWS[chosen.view].body(chosen) or common.Takeaway()
    with python:
        show_python(takeaway)
    if downloads.open:
        with downloads:
            show_downloads(takeaway)
    takeaway.afterwards()
