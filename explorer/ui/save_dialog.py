"""Saving the current graph."""

from functools import partial

import streamlit as st

from algorithms import InvalidInput
from explorer.formats import WRITERS, losses, write_graph
from explorer.ui import session
from explorer.ui.share_dialog import workspace_download
from explorer.ui.text import notice

__all__ = ["save_dialog"]


@st.dialog("Save the graph")
def save_dialog() -> None:
    drawn = session.workspace().placed()
    chosen = st.selectbox("Format", list(WRITERS), format_func=lambda name: WRITERS[name].title)
    try:
        lost = losses(drawn, chosen)
    except InvalidInput as error:
        notice(str(error))
    else:
        for loss in lost:
            notice(loss, "info")
        st.download_button(
            "Download the graph",
            partial(write_graph, drawn, chosen),
            f"graph.{WRITERS[chosen].extension.lstrip('.')}",
            "application/octet-stream",
            type="primary",
            icon=":material/download:",
            on_click="ignore",
        )
    workspace_download()
