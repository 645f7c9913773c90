"""What the inspector's views share: their options, the workers and the player."""

import uuid
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, TypeVar

import streamlit as st

from algorithms import GaveUp, census
from explorer import limits
from explorer.inspector.choices import MOST_SELECTED, PREFIX, Choices
from explorer.inspector.copies import LATER
from explorer.inspector.finding import Finding
from explorer.inspector.stories import SELECTING
from explorer.inspector.tables import Download
from explorer.lessons.scenes import is_drawable
from explorer.player import payload
from explorer.ui import session
from explorer.ui.components import keep_moves, show_player
from explorer.ui.compute import compute
from explorer.ui.export_dialog import export_dialog
from explorer.ui.share_dialog import share_dialog

__all__ = [
    "BELOW_CARDS",
    "BELOW_MENU",
    "Takeaway",
    "choices",
    "choose",
    "close_up_switch",
    "computed",
    "counts",
    "play",
    "select",
]

T = TypeVar("T")
BELOW_MENU, BELOW_CARDS = 66, 158  # The pixels of the window's height that are not the player's.


@dataclass(frozen=True)
class Takeaway:
    """What a view offers beside its picture.

    Attributes:
        code: The Python for its result.
        table: Makes its download, and is called only when that is asked for.
        afterwards: Further work, for when the whole page is on screen.
    """

    code: str = ""
    table: Callable[[], Download | None] = lambda: None
    afterwards: Callable[[], None] = lambda: None


def choices() -> Choices:
    workspace = session.workspace()
    return Choices.read(workspace.options, workspace.drawn.graph)


def choose(**options: Any) -> None:
    session.remember(**{PREFIX + name.replace("_", "-"): value for name, value in options.items()})


def select(vertices: Sequence[int], *, by_click: bool = False) -> None:
    """Change the selection. A fifth vertex takes the place of the first."""
    choose(vertices=list(vertices[-MOST_SELECTED:]), copy=0)
    if not by_click or len(vertices) > MOST_SELECTED:  # The player holds another list than ours.
        st.session_state["inspect-selection"] = uuid.uuid4().hex


def computed(
    label: str,
    call: partial[T],
    complete: Callable[[T], bool] = lambda _: True,
    seconds: float | None = None,
) -> T | None:
    """Run a function that takes a `budget`; on a small graph first here, for a moment."""

    def quickly() -> T | None:
        if session.workspace().drawn.graph.n > limits.INSPECT_QUICK_VERTICES:
            return None
        try:
            value = call(budget=limits.QUICK_SECONDS)
        except GaveUp:
            return None
        return value if complete(value) else None

    in_full = partial(call, budget=seconds or session.allowance().lesson_seconds)
    with st.container(key=f"messages-{label.replace(' ', '-')}"):
        return compute(label, in_full, quick=quickly, lasting=complete)


def counts(label: str = "Counting all patterns") -> dict[str, int] | None:
    call = partial(census, session.workspace().drawn.graph)
    return computed(label, call, seconds=session.allowance().job_seconds)


def close_up_switch(chosen: Choices) -> None:
    if is_drawable(session.workspace().drawn.graph):
        st.toggle(
            "Close-up",
            help="Draw only the vertices in question and some of their neighbors.",
            **session.bound(
                "inspect-close-up", chosen.close_up, lambda on: choose(close_up=int(on))
            ),
        )


def play(
    finding: Finding,
    subject: Any,
    *,
    above: int = BELOW_CARDS,
    selecting: str = "",
    actions: Sequence[str] = (),
    first: int = 0,
    step: int = 0,
) -> str | None:
    """Show a finding, and return which of `actions` was chosen, if any.

    Args:
        finding: What to show.
        subject: Whatever the finding depends on, apart from the graph and the selection.
        above: The pixels of the window's height that the player leaves to others.
        selecting: What a click on a vertex does; empty if it selects none.
        actions: Buttons of the view's own.
        first: The number of the copy in the first frame.
        step: The frame to open on.
    """
    workspace, chosen, trace = session.workspace(), choices(), finding.trace
    paging = chosen.view == "copies"
    visit = f"{session.visit()} {chosen.view} {subject} {st.session_state.get('inspect-selection')}"
    drawing = workspace.drawing_key if trace["whole"] else f"{visit} {chosen.vertices}"
    data = payload(
        trace,
        key=f"{chosen.vertices} {trace['whole']} {trace['lesson']['title']} {len(trace['frames'])}",
        graph=drawing,
        visit=visit,
        step=step,
        moved=workspace.moved if trace["whole"] else None,
        parameters=[replace(SELECTING, label=selecting)] if selecting else [],
        actions=[*actions, "Share", "Export"],
    )
    if paging:
        data["input"]["opens"] = "first"
        data["onward"] = LATER if LATER in actions else None
        data["address"] = {"name": f"o.{PREFIX}copy", "first": first}
    moved = keep_moves if trace["whole"] else None
    pressed = show_player("inspect", data, above=above, on_input=_clicked, on_moved=moved)
    action, at = pressed or (None, 0)
    if action == "Share":
        if paging:
            choose(copy=first + at)
        share_dialog()
    elif action == "Export":
        export_dialog(trace, at)
    return action if action in actions else None


def _clicked(_name: str, value: list[Any]) -> None:
    select(value, by_click=True)  # `Choices` checks the vertices when it reads them.
