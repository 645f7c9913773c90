"""The link to what is on view, and the workspace file."""

from functools import partial

import streamlit as st

from explorer import limits
from explorer.ui import session
from explorer.ui.address import address_of, link_query
from explorer.ui.text import notice
from explorer.workspace import write_workspace

__all__ = ["share_dialog", "workspace_download"]


@st.dialog("Share", width="medium")
def share_dialog() -> None:
    query = link_query(session.workspace())
    if query is None:
        notice(
            f"This graph is too large for a link, which holds {limits.LINK_CHARACTERS:,} "
            "characters. Send the workspace file instead.",
            "info",
        )
    else:
        st.markdown(
            "This link restores the graph, its positions, the parameters and the step. "
            "Nothing is stored on the server."
        )
        st.code(address_of(query), language=None, wrap_lines=True)
        if session.allowance() is limits.ALONE:
            st.caption(
                "It works for anyone who runs the explorer on their own machine. To let a class "
                "use yours, start it with `subgraph-explorer serve --host 0.0.0.0`."
            )
    workspace_download()


def workspace_download() -> None:
    workspace = session.workspace()
    st.download_button(
        "Download the workspace file",
        partial(write_workspace, workspace),
        f"{workspace.lesson.id}.workspace.json",
        "application/json",
        icon=":material/download:",
        on_click="ignore",
        help="Holds the same as a link, for a graph of any size. Open it with Load.",
    )
