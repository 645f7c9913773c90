"""One run of the app: the sidebar, the open page, then the address."""

from pathlib import Path
from types import ModuleType

import streamlit as st

from explorer.ui import (
    address,
    compare_page,
    components,
    draw_page,
    inspect_page,
    lesson_page,
    practice_page,
    session,
)
from explorer.ui.compute import cancel_if_unwatched, pool
from explorer.ui.fields import Switch, show_fields
from explorer.ui.graph_panel import show_graph_panel
from explorer.ui.server import forbid_address_lookups
from explorer.ui.text import notice
from explorer.workspace import PAGES

__all__ = ["main"]

# A page is a module with `sidebar()` and `body()`.
_PAGES: dict[str, ModuleType] = {
    "lessons": lesson_page,
    "inspect": inspect_page,
    "compare": compare_page,
    "practice": practice_page,
}
_SHEETS = [Path(__file__).with_name(name) for name in ("page.css", "fields.css")]
_STYLES = f"<style>{''.join(sheet.read_text(encoding='utf-8') for sheet in _SHEETS)}</style>"
_ICON = (
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32" stroke="#0072B2" fill="#56B4E9" '
    'stroke-width="2"><path d="M16 5 5 16l11 11 11-11zv22" fill="none"/><circle cx="16" cy="5" '
    'r="4"/><circle cx="16" cy="27" r="4"/><circle cx="5" cy="16" r="4"/><circle cx="27" cy="16" '
    'r="4"/></svg>'
)


def main() -> None:
    forbid_address_lookups()
    st.set_page_config("Subgraph Explorer", _ICON, layout="wide", initial_sidebar_state=300)
    st.html(_STYLES)
    # Every slot exists in every run: Streamlit remounts what follows an element that comes or goes.
    unseen, messages, stage = (st.container(key=key) for key in ("unseen", "messages", "stage"))
    with unseen:
        components.install()
        if "workspace" not in st.session_state:
            address.restore()
    with messages:
        address.open_startup_file()
        if message := st.session_state.pop("message", None):
            notice(message)
    page = draw_page if draw_page.is_open() else _PAGES[session.workspace().page]
    with st.sidebar:
        _page_menu()
        with st.container():
            page.sidebar()
        # An exercise has a graph of its own.
        dialog = None if page is practice_page else show_graph_panel()
    with unseen:
        address.show()
        if dialog:
            dialog()
    with stage:
        page.body()
    cancel_if_unwatched()
    pool()  # The workers start once the first page is out, and are warm when they are needed.


def _page_menu() -> None:
    def turn_to(page: str) -> None:
        draw_page.stop()
        session.update(page=page)

    page = None if draw_page.is_open() else session.workspace().page
    show_fields("pages", [Switch("page", "Page", page, turn_to, PAGES, bare=True)])
