"""The part of the sidebar that describes the current graph and offers ways to another."""

from collections.abc import Callable

import streamlit as st

from explorer import limits
from explorer.lessons.text import counted
from explorer.ui import draw_page, session
from explorer.ui.change_dialog import change_dialog
from explorer.ui.gallery_dialog import gallery_dialog
from explorer.ui.generate_dialog import generate_dialog
from explorer.ui.open_dialog import open_dialog
from explorer.ui.save_dialog import save_dialog
from explorer.ui.text import plain

__all__ = ["show_graph_panel"]


def show_graph_panel() -> Callable[[], None] | None:
    """Return the dialog that was asked for, if any."""
    workspace = session.workspace()
    graph = workspace.drawn.graph
    if workspace.example is None or workspace.page != "lessons":
        plain(workspace.drawn.name or "Your graph", "strong")
    size = f"{counted(graph.n, 'vertex')}, {counted(graph.m, 'edge')}."
    notes = [size, *st.session_state["notes"]]
    if graph.n + graph.m > limits.KEPT_SIZE:
        notes.append("It is too large to outlast a reload; Save offers a workspace file.")
    plain(" ".join(notes), "small")
    dialogs = {
        "Load": open_dialog,
        "Gallery": gallery_dialog,
        "Generate": generate_dialog,
        "Draw": None,
        "Change": change_dialog,
        "Save": save_dialog,
    }
    asked = None
    with st.container(key="graph-actions", horizontal=True, gap="xsmall"):
        for label, dialog in dialogs.items():
            click = None if dialog else draw_page.start
            if st.button(label, key=f"graph-{label}", width=80, on_click=click):
                asked = dialog
    return asked
