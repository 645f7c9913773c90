"""The view that pages through the copies of a pattern."""

from functools import partial

import streamlit as st

from explorer import limits
from explorer.inspector.choices import Choices, first_present
from explorer.inspector.copies import (
    EARLIER,
    LATER,
    batch_of,
    listing,
    page_of_copies,
    total_through,
)
from explorer.inspector.tables import Download, copies_table
from explorer.ui import session
from explorer.ui.inspect import common
from explorer.ui.inspect.cards import count_cards
from explorer.ui.inspect.picker import vertex_picker

__all__ = ["body", "sidebar"]


def sidebar(chosen: Choices) -> None:
    vertex_picker("Only the copies through", chosen)
    st.number_input(
        "Go to copy",
        1,
        limits.LISTING_ROWS,
        placeholder="Its number, then Enter",
        **session.bound("inspect-copy", None, _go_to),
        value=None,
    )
    common.close_up_switch(chosen)


def body(chosen: Choices) -> common.Takeaway | None:
    drawn, through = session.workspace().drawn, chosen.vertices
    if (counts := common.counts()) is None:
        return None
    pattern = chosen.pattern or first_present(counts)
    count_cards(counts, pattern)
    call = partial(total_through, drawn.graph, pattern, through)
    with st.container(key="messages-total"):
        narrowed = through and counts[pattern]
        total = common.computed("Counting the copies", call) if narrowed else counts[pattern]
    if total is None:
        return None
    batch = batch_of(chosen.copy, total)
    finding = common.computed(
        "Listing copies",
        partial(page_of_copies, drawn, pattern, through, total, batch.start, chosen.close_up),
        lambda found: found.complete,
    )
    if finding is None:
        return None
    turns = {EARLIER: batch.start - 1} if batch.start else {}
    turns |= {LATER: batch.stop} if batch.stop < min(total, limits.LISTING_ROWS) else {}
    if turn := common.play(
        finding,
        (pattern, batch.start, st.session_state.get("inspect-jumps")),
        selecting="Click vertices to keep only the copies through them.",
        actions=list(turns),
        first=batch.start,
        step=chosen.copy - batch.start,
    ):
        common.choose(copy=turns[turn])
        st.rerun()

    def table() -> Download | None:
        call = partial(listing, drawn.graph, pattern, through, total)
        listed = common.computed("Listing for the download", call, lambda some: some.complete)
        return copies_table(drawn.graph, pattern, through, listed) if listed else None

    return common.Takeaway(finding.code, table)


def _go_to(number: int | None) -> None:
    if number is not None:
        common.choose(copy=number - 1)
        st.session_state["inspect-jumps"] = st.session_state.get("inspect-jumps", 0) + 1
