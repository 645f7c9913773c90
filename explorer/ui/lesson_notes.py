"""What stands under the player: why the algorithm works, and the run as a whole."""

import re
from collections.abc import Mapping
from functools import partial
from typing import Any

import streamlit as st

from explorer.formats import write_csv
from explorer.lessons.lesson import Lesson
from explorer.lessons.story import Trace
from explorer.lessons.text import VERTEX, counted
from explorer.ui.charts import show_chart
from explorer.ui.components import seen
from explorer.ui.text import plain

__all__ = ["show_notes"]


def show_notes(lesson: Lesson, trace: Trace | None) -> None:
    # Tabs and typesetting would slow down the opening of a lesson, so they wait for a reader.
    if trace and not seen(lesson.id, "Why it works"):
        return
    parts = trace["below"] if trace else []
    tables = [part for part in parts if part["kind"] == "Table"]
    charts = [part for part in parts if part["kind"] == "Chart"]
    titles = ["Why it works"]
    if trace:
        titles += ["Charts and cost" if charts else "What it cost"] + ["Full lists"] * bool(tables)
    # Only the open tab is built: plotly is ten times the size of the player.
    why, *others = st.tabs(titles, key=f"notes-{lesson.id}", on_change="rerun")
    with why.container(width=820):
        st.markdown(lesson.why)
        plain(lesson.citation, "small")
    if trace and others[0].open:
        with others[0]:
            _cost(trace)
            for i, chart in enumerate(charts):
                _title(chart["title"])
                show_chart(chart, f"chart-{i}")
    if trace and tables and others[1].open:
        with others[1]:
            for i, table in enumerate(tables):
                _listing(table, trace["names"], f"{lesson.id}-{i + 1}")


def _cost(trace: Trace) -> None:
    operations = trace["operations"]
    work = (
        counted(operations, "operation")
        if isinstance(operations, int)
        else f"{operations} operations"
    )
    plain(
        f"On {counted(trace['n'], 'vertex')} and {counted(trace['m'], 'edge')} the run counted "
        f"{work}. With the making of its {counted(len(trace['frames']), 'step')} it took "
        f"{1000 * trace['seconds']:,.0f} ms."
    )


def _listing(table: Mapping[str, Any], names: Mapping[str, str], name: str) -> None:
    def spelled(cell: Any) -> Any:
        return VERTEX.sub(lambda v: names[v[1]], cell) if isinstance(cell, str) else cell

    header = [re.sub(r"[$*]", "", title) for title in table["header"]]
    rows = [[spelled(cell) for cell in row["cells"]] for row in table["rows"]]
    _title(table["title"])
    columns = {title: [row[j] for row in rows] for j, title in enumerate(header)}
    st.dataframe(columns, hide_index=True)
    download = partial(write_csv, header, rows)
    st.download_button("Download as CSV", download, f"{name}.csv", "text/csv", key=f"csv-{name}")


def _title(markup: str) -> None:
    """Titles are our own markup, which is Markdown but for its terms and vertices."""
    st.markdown(
        "##### " + re.sub(r"\[\[(?:[^\]|]*\|)?([^\]]*)\]\]", r"\1", VERTEX.sub("·", markup))
    )
