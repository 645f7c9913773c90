"""The gallery: a card for each graph, which opens it as it is or in a lesson that it suits."""

from functools import cache
from html import escape
from unicodedata import normalize

import streamlit as st

from explorer.lessons.registry import LESSONS
from explorer.ui import forms, session
from explorer.ui.text import notice, plain
from sample_graphs.gallery import GALLERY, KINDS, Exhibit

__all__ = ["gallery_dialog"]

_SUITING = "Suits this lesson"
_ERRATA = (
    "A counterexample names each place where a paper, as printed or as read literally, goes wrong "
    "or falls short on it. The lessons run the repaired algorithms."
)


@st.dialog("Gallery", width="large")
def gallery_dialog() -> None:
    forms.use_styles()
    lesson = session.workspace().lesson
    kept = st.session_state.setdefault("browsing", {"kind": "Named graphs"})

    def turn_to(kind: str | None) -> None:
        kept["kind"] = kind or kept["kind"]
        st.session_state["gallery-search"] = ""

    with st.container(horizontal=True, vertical_alignment="center"):
        searching = bool(st.session_state.get("gallery-search", "").strip())
        st.segmented_control(
            "Kind of graph",
            [*KINDS, _SUITING],
            label_visibility="collapsed",
            **session.bound("gallery-kind", None if searching else kept["kind"], turn_to),
        )
        words = st.text_input(
            "Search",
            key="gallery-search",
            placeholder=f"Search all {len(GALLERY)} graphs",
            label_visibility="collapsed",
        ).split()
    if words:
        shown = [e for e in GALLERY.values() if all(_folded(w) in _words(e.id) for w in words)]
    elif kept["kind"] == _SUITING:
        shown = [exhibit for exhibit in GALLERY.values() if lesson.id in exhibit.lessons]
    else:
        shown = list(KINDS[kept["kind"]])
    if any(exhibit.refutes for exhibit in shown):
        plain(_ERRATA, "small")
    if not shown:
        notice("No graph of the gallery matches.", "info")
    with st.container(key="gallery-cards"):
        for exhibit in shown:
            _show_card(exhibit)


def _show_card(exhibit: Exhibit) -> None:
    with st.container(key=f"card-{exhibit.id}", gap=None):
        # The style sheet stretches this button over the card, under the buttons of the lessons.
        if st.button(exhibit.title, key=f"exhibit-{exhibit.id}", type="tertiary"):
            _open(exhibit)
        st.html(_description(exhibit.id))
        for lesson_id in exhibit.lessons:
            key = f"suits-{exhibit.id}-{lesson_id}"
            if st.button(LESSONS[lesson_id].title, key=key, type="tertiary"):
                session.update(lesson=LESSONS[lesson_id], settings={}, page="lessons")
                _open(exhibit)


def _open(exhibit: Exhibit) -> None:
    credit = [f"{exhibit.credit}."] if exhibit.credit else []
    session.open_graph(exhibit.drawn, ["From the gallery.", *credit])
    workspace = session.workspace()
    session.update(settings={**workspace.settings, **exhibit.lessons.get(workspace.lesson.id, {})})
    st.rerun()


@cache
def _description(exhibit_id: str) -> str:
    exhibit = GALLERY[exhibit_id]
    faults = [f"<b>{escape(place)}.</b> {escape(what)}" for place, what in exhibit.refutes]
    text = "".join(f"<p>{line}</p>" for line in faults or [escape(exhibit.about)])
    facts = " · ".join(filter(None, [forms.size_of(exhibit.drawn.graph), escape(exhibit.credit)]))
    return f'{forms.picture(exhibit.drawn)}{text}<p class="facts">{facts}</p>'


@cache
def _words(exhibit_id: str) -> str:
    exhibit = GALLERY[exhibit_id]
    lessons = [LESSONS[lesson_id].title for lesson_id in exhibit.lessons]
    return _folded(" ".join([exhibit.id, exhibit.title, exhibit.about, exhibit.credit, *lessons]))


def _folded(text: str) -> str:
    """Drop case and accents, so that "muller" finds Müller."""
    return normalize("NFKD", text.casefold()).translate(dict.fromkeys(range(0x300, 0x370)))
