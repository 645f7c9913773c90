"""Changing the current graph or its layout, and undoing such a change."""

from dataclasses import dataclass, replace
from functools import partial

import streamlit as st

from explorer import building, limits
from explorer.layout import LAYOUTS
from explorer.lessons.scenes import is_drawable
from explorer.tasks import positioned
from explorer.ui import forms, session
from explorer.ui.text import plain
from explorer.workspace import Workspace
from sample_graphs import DrawnGraph
from sample_graphs.operations import OPERATIONS

__all__ = ["change_dialog"]


@dataclass(frozen=True)
class _Change:
    """What a change led to, and all that it replaced."""

    result: DrawnGraph
    workspace: Workspace
    notes: tuple[str, ...]
    original: DrawnGraph


@st.dialog("Change the graph", width="medium", on_dismiss=forms.forget_request)
def change_dialog() -> None:
    forms.use_styles()
    operations, layouts = st.container(), st.container()
    with layouts:
        _show_layouts()
    if st.button("Undo the last change", disabled=not _history()):
        _undo()
    with operations:  # Last, so that the rest is on view while a worker is waited for.
        _show_operations()


def _show_operations() -> None:
    workspace = session.workspace()
    graph = workspace.drawn.graph
    kept = st.session_state.get("changing")
    if kept is None or kept["graph"] != graph.fingerprint:
        # A large graph has no room for its complement, and is mostly changed to get a part of it.
        first = "complement" if is_drawable(graph) else "highest"
        kept = {"graph": graph.fingerprint, "id": first, "values": {}}
        st.session_state["changing"] = kept
    operation = OPERATIONS[kept["id"]]
    values = kept["values"].setdefault(kept["id"], dict(operation.defaults))
    form, preview = st.columns([5, 3])
    with form:
        st.selectbox(
            "Operation",
            list(OPERATIONS),
            format_func=lambda id: OPERATIONS[id].title,
            **session.bound("operation", kept["id"], forms.setter(kept, "id")),
        )
        plain(operation.about, "small")
        forms.show_form(operation.parameters, values, f"change-{kept['id']}")
        drawn = workspace.placed() if workspace.moved else workspace.drawn
        arguments = kept["id"], drawn, _original(), dict(values), session.allowance()
        size = operation.size(graph) if operation.size else None
        call = partial(building.change, *arguments)
        built = forms.offer("Apply", call, size, preview, graph.n)
    if built:
        _record(built.drawn)
        done = f"Last change: {operation.summary.format(**values)}."
        session.open_graph(built.drawn, [done], built.original)
        st.rerun()


def _show_layouts() -> None:
    drawn, original = session.workspace().drawn, _original()
    graph = drawn.graph
    plain("Layout", "strong")
    if not is_drawable(graph):
        plain(
            f"A graph of over {limits.DRAWN_VERTICES:,} vertices or {limits.DRAWN_EDGES:,} edges "
            "is drawn one part at a time, so it has no layout as a whole.",
            "small",
        )
        return
    choices = LAYOUTS | {"own": "Its own positions"}
    columns = st.columns(len(choices), vertical_alignment="bottom")
    for column, (kind, title) in zip(columns, choices.items(), strict=True):
        absent = kind == "own" and original.positions is None
        call, placed = partial(building.laid_out, graph, kind), None
        if kind == "own":
            placed = None if absent else positioned(original)
        elif graph.n <= limits.PREVIEW_VERTICES:
            placed = call()
        with column, st.container(key=f"layout-{kind}", gap="xxsmall"):
            if placed and graph.n <= limits.PREVIEW_VERTICES:
                st.html(forms.picture(placed))
            why = "This graph came without positions." if absent else None
            clicked = st.button(title, disabled=absent, help=why, width="stretch")
        if placed is None and not absent:
            clicked = bool(placed := forms.from_worker("Placing the vertices", call, clicked))
        if placed and clicked:
            _record(result := replace(drawn, positions=placed.positions))
            session.update(drawn=result, moved={})
            st.rerun()


def _original() -> DrawnGraph:
    original: DrawnGraph = st.session_state["original"]
    return original


def _history() -> list[_Change]:
    """Return the changes that led to the current graph. A graph from elsewhere has none."""
    history: list[_Change] = st.session_state.setdefault("history", [])
    if history and history[-1].result is not session.workspace().drawn:
        history.clear()
    return history


def _record(result: DrawnGraph) -> None:
    history = _history()
    history.append(_Change(result, session.workspace(), st.session_state["notes"], _original()))
    del history[: -limits.UNDONE_CHANGES]


def _undo() -> None:
    last, now = _history().pop(), session.workspace()
    before = last.workspace
    if before.drawn.graph is now.drawn.graph:
        session.update(drawn=before.drawn, moved=before.moved)
    else:
        session.open_graph(before.drawn, last.notes, last.original)
        session.update(moved=before.moved)
        if before.lesson is now.lesson:
            session.update(example=before.example, settings=before.settings, step=before.step)
    st.rerun()
