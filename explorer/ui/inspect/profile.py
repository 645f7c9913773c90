"""The view of the graph's measures and classes. Its cards fill in one by one."""

from functools import partial
from typing import Any

import streamlit as st

from explorer import limits
from explorer.inspector.choices import Choices
from explorer.inspector.finding import Finding
from explorer.inspector.profile import ENTRIES, entry_named, profile_entry, summary
from explorer.inspector.tables import Download, profile_table
from explorer.ui import session
from explorer.ui.inspect import common
from explorer.ui.inspect.cards import card, card_row
from explorer.ui.text import notice

__all__ = ["body", "sidebar"]

_LONGER = "Give it longer"
# A tone is part of its card's key, which lets a card be replaced within one run.
_TONES = {"yes": "yes", "no": "no", "unknown": "none", "…": "none-yet"}


def sidebar(chosen: Choices) -> None:
    common.close_up_switch(chosen)


def body(chosen: Choices) -> common.Takeaway | None:
    graph, opened = session.workspace().drawn.graph, entry_named(chosen.entry)
    if not graph.n:
        notice("A graph without vertices has no profile.", "info")
        return None
    results = _kept("results")
    with card_row("profile"):
        slots = {entry: st.empty() for entry in ENTRIES}

    def show_card(entry: str) -> None:
        value = summary(results[entry]) if entry in results else "…"
        choosing = partial(common.choose, entry=entry)
        with slots[entry]:
            card(entry, value, entry == opened, choosing, _TONES.get(value, "number"))

    def work_on(entry: str) -> Finding | None:
        finding = _finding(entry, chosen.close_up)
        result = finding.result if finding else None
        if entry not in results or (results[entry] is None and result is not None):
            results[entry] = result
            show_card(entry)
        return finding

    def work_on_the_rest() -> None:
        for entry in ENTRIES:
            if entry not in results:
                work_on(entry)

    def table() -> Download:
        work_on_the_rest()
        return profile_table(graph, {entry: results[entry] for entry in ENTRIES})

    for entry in ENTRIES:
        show_card(entry)
    if finding := work_on(opened):
        patient = finding.complete or opened in _kept("longer")
        if common.play(finding, opened, actions=[] if patient else [_LONGER]):
            _kept("longer")[opened] = True
            st.rerun()
    return common.Takeaway(finding.code if finding else "", table, work_on_the_rest)


def _finding(entry: str, close_up: bool) -> Finding | None:
    longer = entry in _kept("longer")
    return common.computed(
        f"Working on {entry}",
        partial(profile_entry, session.workspace().drawn, entry, close_up),
        lambda finding: finding.complete,
        session.allowance().job_seconds / 2 if longer else limits.INSPECT_CLASS_SECONDS,
    )


def _kept(what: str) -> dict[str, Any]:
    """Return what this tab knows of each entry, for as long as the graph stays the same."""
    fingerprint = session.workspace().drawn.graph.fingerprint
    if st.session_state.get("inspect-profile", {}).get("graph") != fingerprint:
        st.session_state["inspect-profile"] = {"graph": fingerprint, "results": {}, "longer": {}}
    kept: dict[str, Any] = st.session_state["inspect-profile"][what]
    return kept
