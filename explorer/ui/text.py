"""Text that may come from a user. It never passes through Streamlit's Markdown."""

from html import escape
from typing import Literal

import streamlit as st

__all__ = ["notice", "plain"]


def plain(text: str, style: Literal["body", "small", "strong"] = "body") -> None:
    st.html(f'<p class="plain {style}">{escape(text)}</p>')


def notice(text: str, kind: Literal["error", "info", "success"] = "error") -> None:
    role = "alert" if kind == "error" else "status"
    st.html(f'<p class="notice {kind}" role="{role}">{escape(text[:1].upper() + text[1:])}</p>')
