"""Opening a graph from a file or from pasted text."""

from functools import partial
from typing import Any

import streamlit as st

from explorer import tasks
from explorer.formats import FORMATS
from explorer.lessons.text import counted
from explorer.tasks import Opened
from explorer.ui import session
from explorer.ui.compute import compute
from explorer.ui.text import notice
from explorer.workspace import Workspace

__all__ = ["open_data", "open_dialog"]

_ENCODINGS = ["utf-8", "utf-16", "cp1252", "cp1250", "cp1251", "mac-roman", "shift-jis", "gb18030"]


@st.dialog("Load a graph", width="medium")
def open_dialog() -> None:
    upload = st.file_uploader(
        "A graph in any common format, compressed or not, or a workspace file",
        max_upload_size=session.allowance().upload_megabytes,
        on_change=partial(st.session_state.update, pasted=False),
    )
    with st.form("paste", border=False):
        text = st.text_area("Or paste or type one", placeholder="a-b, b-c, c-a, c-d", height=110)
        st.form_submit_button(
            "Read the text", on_click=partial(st.session_state.update, pasted=True)
        )
    with st.container(horizontal=True):
        chosen = st.selectbox(
            "Format",
            list(FORMATS),
            index=None,
            format_func=lambda name: f"{FORMATS[name]} ({name})",
            placeholder="Recognize it",
        )
        encoding = st.selectbox("Text encoding", _ENCODINGS, index=None, placeholder="Recognize it")
    if text and st.session_state.get("pasted"):  # Of a file and a text, the later one counts.
        upload = None
    if upload is None and not text:
        return
    data, name = (text.encode(), "") if upload is None else (upload.getvalue(), upload.name)
    opened = _read(data, name, format=chosen, encoding=encoding)
    if isinstance(opened, Opened) and opened.imported.count > 1:
        notice(f"This file holds {opened.imported.count:,} graphs.", "info")
        number = st.number_input("Graph number", 1, opened.imported.count, 1)
        opened = _read(data, name, format=chosen, encoding=encoding, index=number - 1)
        if not (isinstance(opened, Opened) and st.button(_offer(opened), type="primary")):
            return
    if opened is not None:
        _adopt(opened)
        st.rerun()


def open_data(data: bytes, name: str) -> bool:
    """Open the first graph in a file. If it cannot be read, say why and return False."""
    opened = _read(data, name)
    if opened is not None:
        _adopt(opened)
    return opened is not None


def _read(data: bytes, name: str, **how: Any) -> Opened | Workspace | None:
    call = partial(tasks.open_file, data, name, **how, allowance=session.allowance())
    return compute("Reading the file", call)


def _offer(opened: Opened) -> str:
    graph = opened.drawn.graph
    return f"Open this one: {counted(graph.n, 'vertex')}, {counted(graph.m, 'edge')}"


def _adopt(opened: Opened | Workspace) -> None:
    if isinstance(opened, Workspace):
        st.session_state.pop("draft", None)
        session.open_workspace(opened, ["Read from a workspace file."])
        return
    read = opened.imported
    which = f", graph {read.index + 1:,} of {read.count:,}" if read.count > 1 else ""
    notes = [f"Read as {FORMATS[read.format]}{which}.", *read.notes]
    session.open_graph(opened.drawn, notes, original=read.drawn)
