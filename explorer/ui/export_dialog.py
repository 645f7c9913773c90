"""Taking a lesson away as a file."""

from functools import partial

import streamlit as st

from explorer import limits
from explorer.export import KINDS, exported
from explorer.export.latex import has_code_points
from explorer.lessons.story import Trace
from explorer.ui import session
from explorer.ui.compute import compute
from explorer.ui.text import notice

__all__ = ["export_dialog"]

_USES = {
    "html": "The whole lesson with this player, in one file that needs no network. "
    "Open it from disk, or put it on a course page in an iframe.",
    "svg": "One step with its legend and caption, for Inkscape, PowerPoint or the web.",
    "png": "One step with its legend and caption, 2,100 pixels wide.",
    "tikz": "One step as a picture to edit, with named styles and a line for each vertex. "
    "The file compiles by itself with pdflatex.",
    "beamer": "One 16:9 slide for each step, with its caption, panels and pseudocode. "
    "The file compiles by itself with pdflatex.",
    "json": "The frames as data, for programs of your own.",
}


@st.dialog("Export", width="medium")
def export_dialog(trace: Trace, on_view: int) -> None:
    kind = st.radio("Format", list(KINDS), format_func=lambda k: KINDS[k].title, horizontal=True)
    st.markdown(_USES[kind])
    step, steps, which = _choose_steps(kind, len(trace["frames"]), on_view)
    if kind in ("tikz", "beamer") and any(map(has_code_points, trace["names"].values())):
        notice(
            "Some names hold characters that pdflatex lacks. It shows their code points in boxes; "
            "lualatex and xelatex show the characters.",
            "info",
        )
    call = partial(exported, trace, kind, step=step, steps=steps, moved=session.workspace().moved)
    small = trace["n"] <= limits.QUICK_VERTICES and kind != "png"
    data = compute("Writing the file", call, quick=call if small else None)
    if data is None:
        return
    st.download_button(
        f"Download the {KINDS[kind].title} file",
        data,
        f"{trace['lesson']['id']}{which}{KINDS[kind].suffix}",
        KINDS[kind].media_type,
        type="primary",
        icon=":material/download:",
        on_click="ignore",
    )
    if kind in ("svg", "png"):
        with st.container(horizontal_alignment="center"):
            st.image(data.decode() if kind == "svg" else data, width=360, alt="The exported step")
    elif kind == "tikz":
        st.code(data.decode(), language="latex" if small else None, height=260)


def _choose_steps(
    kind: str, count: int, on_view: int
) -> tuple[int | None, tuple[int, int] | None, str]:
    """Return a step or a range, and their part of the file's name. Users count from 1."""
    on_view = min(max(on_view, 0), count - 1)
    if count == 1:
        return None, None, ""
    if KINDS[kind].holds == "a range of steps":
        first, last = st.slider("Steps", 1, count, (1, count))
        which = "" if last - first + 1 == count else f"-steps-{first}-{last}"
        return None, (first - 1, last - 1), which
    if kind == "html":
        later = on_view and st.checkbox(f"Open at step {on_view + 1} instead of the first")
        return on_view if later else 0, None, ""
    step = st.slider("Step", 1, count, on_view + 1)
    return step - 1, None, f"-step-{step}"
