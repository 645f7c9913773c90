"""Taking a lesson away as a file."""

from functools import partial

import streamlit as st

from explorer.export.html import to_html
from explorer.lessons.story import Trace

__all__ = ["export_dialog"]


@st.dialog("Export", width="medium")
def export_dialog(trace: Trace) -> None:
    name = trace["lesson"]["id"]
    st.download_button("HTML", partial(to_html, trace), f"{name}.html", "text/html")
