"""The part of the sidebar that describes the current graph and offers ways to another."""

from collections.abc import Callable

import streamlit as st

from explorer import limits
from explorer.lessons.text import counted
from explorer.ui import draw_page, session
from explorer.ui.change_dialog import change_dialog
from explorer.ui.fields import Buttons, Field, Text, as_written, show_fields
from explorer.ui.gallery_dialog import gallery_dialog
from explorer.ui.generate_dialog import generate_dialog
from explorer.ui.open_dialog import open_dialog
from explorer.ui.save_dialog import save_dialog

__all__ = ["show_graph_panel"]

_DIALOGS = {
    "Load": open_dialog,
    "Gallery": gallery_dialog,
    "Generate": generate_dialog,
    "Draw": None,
    "Change": change_dialog,
    "Save": save_dialog,
}


def show_graph_panel() -> Callable[[], None] | None:
    """Return the dialog that was asked for, if any."""
    workspace = session.workspace()
    graph = workspace.drawn.graph
    fields: list[Field] = []
    if workspace.example is None or workspace.page != "lessons":
        fields.append(Text("name", workspace.drawn.name or "Your graph", "strong"))
    size = f"{counted(graph.n, 'vertex')}, {counted(graph.m, 'edge')}."
    notes = [size, *st.session_state["notes"]]
    if graph.n + graph.m > limits.KEPT_SIZE:
        notes.append("It is too large to outlast a reload; Save offers a workspace file.")
    fields.append(Text("notes", " ".join(notes), "small"))
    fields.append(Buttons("actions", "The graph", None, _pressed, as_written(_DIALOGS)))
    show_fields("graph", fields)
    return _DIALOGS.get(st.session_state.pop("dialog", ""))


def _pressed(label: str) -> None:
    if _DIALOGS[label]:
        st.session_state["dialog"] = label
    else:
        draw_page.start()
