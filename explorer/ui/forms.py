"""What the dialogs that build a graph share: a form from parameters, a picture, and the wait."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import Any, TypeVar

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from algorithms import Graph, InvalidInput
from explorer import limits
from explorer.building import Built, require_room
from explorer.lessons.text import counted
from explorer.thumbnails import thumbnail
from explorer.ui import session
from explorer.ui.compute import cancel_if_unwatched, compute
from explorer.ui.text import notice, plain
from sample_graphs import DrawnGraph
from sample_graphs.parameters import Names, Number, Option, Parameter, Whole

__all__ = [
    "forget_request",
    "from_worker",
    "offer",
    "picture",
    "setter",
    "show_form",
    "size_of",
    "use_styles",
]

T = TypeVar("T")


def use_styles() -> None:
    st.html(Path(__file__).with_name("graph_dialogs.css"))


def show_form(parameters: Sequence[Parameter], values: dict[str, Any], prefix: str) -> None:
    """Draw a widget for each parameter. The user's changes go straight into `values`."""
    with st.container(horizontal=True):
        for p in parameters:
            key, changed = f"{prefix}-{p.name}", setter(values, p.name)
            if isinstance(p, Names):
                _show_names(p, values[p.name], key, changed)
                continue
            common = {**session.bound(key, values[p.name], changed), "help": p.help or None}
            match p:
                case Option():
                    words = p.options.__getitem__
                    st.selectbox(p.label, list(p.options), format_func=words, width=430, **common)
                case Whole():
                    st.number_input(p.label, p.low, p.high, width=205, **common)
                case Number():
                    st.number_input(
                        p.label, p.low, p.high, step=0.05, format="%g", width=205, **common
                    )


def setter(values: dict[str, Any], name: str) -> Callable[[Any], None]:
    """Return a widget's callback. Changing a form withdraws the request that was made with it."""

    def changed(value: Any) -> None:
        values[name] = value
        forget_request()

    return changed


def _show_names(p: Names, chosen: Sequence[str], key: str, changed: Callable[[Any], None]) -> None:
    graph = session.workspace().drawn.graph
    if graph.n <= limits.DRAWN_VERTICES:
        names = [str(label) for label in graph.labels]
        st.multiselect(p.label, names, width=430, **session.bound(key, list(chosen), changed))
        return
    st.text_area(
        p.label,
        placeholder="Names, one a line or with commas, such as: "
        + ", ".join(f"{label!s:.30}" for label in graph.labels[:3]),
        width=430,
        **session.bound(key, "\n".join(chosen), lambda text: changed(text.split("\n"))),
    )


def picture(drawn: DrawnGraph) -> str:
    return f'<img class="thumbnail" alt="" src="{thumbnail(drawn)}">'


def size_of(graph: Graph) -> str:
    return f"{counted(graph.n, 'vertex')}, {counted(graph.m, 'edge')}"


def offer(
    action: str,
    call: partial[Built],
    size: tuple[int, int] | None,
    preview: DeltaGenerator,
    source_vertices: int = 0,
) -> Built | None:
    """Preview a graph, and return it once its button was clicked.

    `size` is about how many vertices and edges it has, or None if it is a part of its source.
    """
    small = max(source_vertices, size[0] if size else 0) <= limits.PREVIEW_VERTICES
    # The button is never disabled: a click on it is also what commits a number just typed.
    clicked = st.button(action, type="primary")
    with preview, st.container(key="preview"):
        try:
            if size:
                require_room(size, session.allowance())
            built = call() if small else None
        except InvalidInput as error:
            notice(str(error), "error" if clicked or isinstance(error, limits.Refusal) else "info")
            return None
        if built:
            st.html(picture(built.drawn))
            plain(size_of(built.drawn.graph), "small")
            return built if clicked else None
        if size:
            plain(f"{size[0]:,} vertices and up to about {size[1]:,} edges.", "small")
    return from_worker("Building the graph", call, clicked)


def from_worker(label: str, call: partial[T], clicked: bool) -> T | None:
    """Return the result of a call that was asked for with a click, in this run or an earlier one.

    The request outlasts the click, so that Cancel and Try again find it in their own runs.
    """
    request = repr([part for part in call.args if not isinstance(part, DrawnGraph)])
    if clicked:
        st.session_state["request"] = request
        st.session_state.pop("failure", None)
    if st.session_state.get("request") != request:
        return None
    if result := compute(label, call):
        forget_request()
    return result


def forget_request() -> None:
    if st.session_state.pop("request", None):
        cancel_if_unwatched()
