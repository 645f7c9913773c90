"""The page of exercises. Each has a graph of its own, so the current graph is left alone."""

import uuid
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

import streamlit as st

from algorithms import InvalidInput
from algorithms.patterns import FOUR_VERTEX
from explorer.lessons.registry import LESSONS
from explorer.player import payload
from explorer.practice import KINDS, LEVELS, MOST_SEED, Assignment, View, exercise_for, sheet
from explorer.ui import session
from explorer.ui.address import address_of, link_query
from explorer.ui.components import show_player
from explorer.ui.fields import Field, Menu, Number, Switch, as_written, show_fields
from explorer.ui.text import notice, plain
from explorer.workspace import Workspace

__all__ = ["body", "sidebar"]

_ANSWER = "practice-answer"
_CHECK, _HINT, _SOLUTION, _BACK, _NEXT = "Check", "Hint", "Solution", "My answer", "Next exercise"


@dataclass
class _Attempt:
    """What a reload may lose. The answer itself is in the workspace."""

    opened: tuple[Assignment, str]
    view: View = "working"
    hints: int = 0
    visit: str = field(default_factory=lambda: uuid.uuid4().hex)


def sidebar() -> None:
    assignment, _ = _assignment()

    def bound(name: str, label: str) -> tuple[str, str, Any, partial[None]]:
        return name, label, getattr(assignment, name), partial(_change, name)

    fields: list[Field] = [Menu(*bound("kind", "Exercise"), KINDS)]
    if assignment.kind == "pattern":
        fields.append(Menu(*bound("pattern", "Pattern"), as_written(FOUR_VERTEX)))
    fields.append(Switch(*bound("level", "Difficulty"), LEVELS))
    about = "The same seed gives the same graph."
    fields.append(Number(*bound("seed", "Seed"), 0, MOST_SEED, help=about))
    show_fields("practice", fields)
    lesson = exercise_for(assignment).lesson
    st.link_button(
        "Open the lesson",
        address_of(dict(lesson)),
        width="stretch",
        help=f"“{LESSONS[lesson['lesson']].title}”, in a new tab.",
    )
    st.markdown("**Link for the class**")
    st.code(address_of(_class_query(assignment)), language=None, wrap_lines=True)
    plain("Everyone who opens it gets this exercise, and nobody's answer.", "small")


def body() -> None:
    assignment, fault = _assignment()
    with st.container(key="messages-practice"):
        if fault:
            notice(f"This is not the exercise that the link meant: {fault}.")
    exercise, attempt, answer = exercise_for(assignment), _attempt(), _answer()
    trace = sheet(exercise, answer, attempt.view, attempt.hints)
    data = payload(
        trace,
        key=repr((answer, attempt.view, attempt.hints)),
        graph=repr(assignment),
        visit=attempt.visit,
        parameters=[exercise.control],
        actions=[_CHECK, _HINT, _BACK if attempt.view == "solution" else _SOLUTION, _NEXT],
    )
    action, _ = show_player("practice", data, on_input=_answered) or (None, 0)
    if action == _NEXT:
        _change("seed", (assignment.seed + 1) % (MOST_SEED + 1))
    elif action == _HINT:
        attempt.view, attempt.hints = "working", attempt.hints % len(exercise.hints) + 1
    elif action:
        views: dict[str, View] = {_CHECK: "checked", _SOLUTION: "solution"}
        attempt.view = views.get(action, "working")
    if action:
        st.rerun()


def _assignment() -> tuple[Assignment, str]:
    """Return the exercise that the options name, or the first one and what is wrong with them."""
    try:
        return Assignment.from_options(session.workspace().options), ""
    except InvalidInput as error:
        return Assignment(), str(error)


def _attempt() -> _Attempt:
    opened = _assignment()[0], session.visit()
    attempt: _Attempt | None = st.session_state.get("attempt")
    if attempt is None or attempt.opened != opened:
        attempt = st.session_state["attempt"] = _Attempt(opened)
    return attempt


def _answer() -> tuple[Any, ...]:
    exercise = exercise_for(_assignment()[0])
    try:
        return exercise.control.resolve(exercise.graph, session.workspace().options.get(_ANSWER))
    except InvalidInput:
        return ()


def _answered(_name: str, value: list[Any]) -> None:
    exercise = exercise_for(_assignment()[0])
    try:
        exercise.control.resolve(exercise.graph, value)
    except InvalidInput as error:
        st.session_state["message"] = str(error)
    else:
        session.remember(**{_ANSWER: value})
        _attempt().view = "working"


def _change(name: str, value: Any) -> None:
    """Turn to another exercise, and drop the answer to this one."""
    options = session.workspace().options
    others = {key: kept for key, kept in options.items() if not key.startswith("practice-")}
    session.update(options=others | replace(_assignment()[0], **{name: value}).options())


def _class_query(assignment: Assignment) -> dict[str, str]:
    """Name no lesson and no example, which a later release might not have."""
    blank = replace(Workspace.opening(), page="practice", options=assignment.options())
    query = link_query(blank) or {}
    return {name: value for name, value in query.items() if name not in ("lesson", "example")}
