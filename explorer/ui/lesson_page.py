"""The page that plays a lesson."""

from collections.abc import Callable
from functools import partial
from typing import Any

import streamlit as st

from algorithms import GaveUp, InvalidInput
from explorer import limits, tasks
from explorer.lessons.registry import GROUPS, LESSONS
from explorer.lessons.story import Trace
from explorer.player import payload
from explorer.ui import session
from explorer.ui.components import keep_moves, show_player
from explorer.ui.compute import compute, key_of
from explorer.ui.controls import fields_for
from explorer.ui.export_dialog import export_dialog
from explorer.ui.fields import Menu, show_fields
from explorer.ui.lesson_notes import show_notes
from explorer.ui.share_dialog import share_dialog
from explorer.workspace import Workspace

__all__ = ["body", "sidebar"]


def sidebar() -> None:
    workspace = session.workspace()
    lesson, graph = workspace.lesson, workspace.drawn.graph
    titles = {other.id: other.title for other in LESSONS.values()}
    topics = {other.id: topic for topic, group in GROUPS.items() for other in group}
    examples = {example.id: example.title for example in lesson.examples}
    if workspace.example is None:
        examples = {"": "None: the graph below", **examples}
    settings = lesson.settings_for(graph, workspace.settings)

    def if_still_open(change: Callable[..., None], *arguments: Any) -> None:
        """A change may be made before the fields of a newly chosen lesson have arrived."""
        if session.workspace().lesson is lesson:
            change(*arguments)

    open_example = partial(if_still_open, _open_example)
    fields = [
        Menu("lesson", "Lesson", lesson.id, _open, titles, topics),
        Menu("example", "Example", workspace.example or "", open_example, examples),
        *fields_for(lesson.parameters, settings, graph, partial(if_still_open, _set)),
    ]
    show_fields("lesson", fields)


def body() -> None:
    workspace = session.workspace()
    lesson, drawn = workspace.lesson, workspace.drawn
    settings = lesson.settings_for(drawn.graph, workspace.settings)
    call = partial(tasks.play, lesson.id, drawn, settings, session.allowance().lesson_seconds)
    with st.container(key="messages-lesson"):
        trace = compute(
            "Running the algorithm",
            call,
            quick=partial(_quickly, workspace),
            lasting=lambda trace: not trace["gave_up"],
        )
    if trace is None:
        st.subheader(lesson.title, anchor=False)
        st.button(
            "Open this lesson's own example", on_click=_open_example, args=[lesson.examples[0].id]
        )
    else:
        _play(workspace, trace, key_of(call))
    show_notes(lesson, trace)


def _play(workspace: Workspace, trace: Trace, key: str) -> None:
    data = payload(
        trace,
        key=key,
        graph=workspace.drawing_key,
        visit=session.visit(),
        step=workspace.step,
        moved=workspace.moved,
        parameters=workspace.lesson.parameters,
        actions=["Share", "Export"],
    ) | {"address": {"name": "step", "first": 0}}
    if action := show_player("lesson", data, on_input=_set, on_moved=keep_moves):
        session.update(step=min(max(action[1], 0), len(trace["frames"]) - 1))
        if action[0] == "Share":
            share_dialog()
        else:
            export_dialog(trace, action[1])


def _quickly(workspace: Workspace) -> Trace | None:
    if workspace.drawn.graph.n > limits.QUICK_VERTICES:
        return None
    try:
        trace = tasks.play(
            workspace.lesson.id, workspace.drawn, workspace.settings, limits.QUICK_SECONDS
        )
    except GaveUp:
        return None
    return None if trace["gave_up"] else trace


def _open(lesson_id: str) -> None:
    session.open_workspace(session.workspace().with_lesson(lesson_id))


def _open_example(example_id: str) -> None:
    if example_id:
        session.open_workspace(Workspace.opening(session.workspace().lesson.id, example_id))


def _set(name: str, value: Any) -> None:
    workspace = session.workspace()
    settings = {**workspace.settings, name: value}
    try:
        workspace.lesson.settings_for(workspace.drawn.graph, settings)
    except InvalidInput as error:
        st.session_state["message"] = str(error)
    else:
        session.update(settings=settings)
