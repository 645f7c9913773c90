"""A graph that is being edited on the canvas."""

import uuid
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import streamlit as st

from algorithms import Graph, InvalidInput
from explorer.edits import Draft
from explorer.lessons.drawing import DRAWING
from explorer.lessons.lesson import Lesson
from explorer.player import payload
from sample_graphs import DrawnGraph

__all__ = ["BLANK", "Editing"]

BLANK = DrawnGraph(Graph.from_edges(0, []), np.empty((0, 2)))


@dataclass
class Editing:
    """The graph that the editing began with, and what was done to it since."""

    base: DrawnGraph
    edits: tuple[Any, ...] = ()
    moved: dict[int, tuple[float, float]] = field(default_factory=dict)
    visit: str = field(default_factory=lambda: uuid.uuid4().hex)

    def payload(self, editor: Lesson = DRAWING, actions: Sequence[str] = ()) -> dict[str, Any]:
        return payload(
            editor.play(self.base, {"edits": self.edits}),
            key=str(hash(self.edits)),
            graph=self.visit,
            visit=self.visit,
            parameters=editor.parameters,
            actions=actions,
        )

    def take(self, name: str, edits: list[Any]) -> None:
        """Take the list of all edits from the player."""
        try:
            self.edits = DRAWING.settings_for(self.base.graph, {name: edits})["edits"]
        except InvalidInput as error:
            st.session_state["message"] = str(error)

    def result(self, name: str = "") -> DrawnGraph:
        assert self.base.positions is not None
        draft = Draft(self.base.graph, self.base.positions)
        for edit in self.edits:
            draft.apply(edit)
        draft.positions = [self.moved.get(v, place) for v, place in enumerate(draft.positions)]
        return draft.finished(name)
