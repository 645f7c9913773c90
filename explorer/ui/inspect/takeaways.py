"""The two menus through which a result leaves the page: as a file, or as a program."""

from functools import partial

import streamlit as st

from explorer.inspector.snippets import GRAPH_FILE, graph_file, is_spelled_out, program
from explorer.inspector.tables import Download, counts_table
from explorer.ui import session
from explorer.ui.inspect import common
from explorer.ui.text import plain

__all__ = ["show_downloads", "show_python"]


def show_downloads(takeaway: common.Takeaway) -> None:
    if counts := common.counts("Counting for the download"):
        _offer("Counts", counts_table(session.workspace().drawn.graph, counts))
    if table := takeaway.table():
        _offer("Copies" if "pattern" in table.facts else "Table", table)


def show_python(takeaway: common.Takeaway) -> None:
    graph = session.workspace().drawn.graph
    if not takeaway.code:
        plain("There is no result on view yet.")
        return
    plain("Do this in Python", "strong")
    if not is_spelled_out(graph):
        st.download_button(
            f"Download {GRAPH_FILE}, which it reads",
            partial(graph_file, graph),
            GRAPH_FILE,
            "application/json",
            on_click="ignore",
        )
    st.code(program(graph, takeaway.code), "python", wrap_lines=True)


def _offer(title: str, table: Download) -> None:
    plain(table.about)
    with st.container(horizontal=True, gap="xsmall"):
        for kind, write, mime in (
            ("csv", table.csv, "text/csv"),
            ("json", table.json, "application/json"),
        ):
            label = f"{title} as {kind.upper()}"
            st.download_button(label, write, f"{table.name}.{kind}", mime, on_click="ignore")
