"""The state of one user's explorer, as an immutable value."""

from __future__ import annotations

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from algorithms.errors import unknown
from explorer.lessons.lesson import Lesson
from explorer.lessons.parameters import Choice, Integer
from explorer.lessons.registry import LESSONS, lesson_named
from sample_graphs import DrawnGraph

__all__ = ["PAGES", "Workspace"]

PAGES = {"lessons": "Lessons", "inspect": "Inspect", "compare": "Compare", "practice": "Practice"}


@dataclass(frozen=True)
class Workspace:
    """Everything that a link or a workspace file restores.

    Attributes:
        lesson: The lesson in the menu, also while another page is open.
        drawn: The current graph, with positions if it is small enough to draw.
        example: The id of the lesson's example, if the graph is one.
        settings: The parameters that were set; the others follow the graph.
        step: The step at which the lesson opens.
        moved: Where vertices were dragged to.
        page: A key of `PAGES`.
        options: What the other pages remember, as plain JSON. They check what they read.
    """

    lesson: Lesson
    drawn: DrawnGraph
    example: str | None = None
    settings: Mapping[str, Any] = field(default_factory=dict)
    step: int = 0
    moved: Mapping[int, tuple[float, float]] = field(default_factory=dict)
    page: str = "lessons"
    options: Mapping[str, Any] = field(default_factory=dict)

    def __getstate__(self) -> dict[str, Any]:
        return vars(self) | {"lesson": self.lesson.id}  # A lesson holds functions; its id travels.

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state, lesson=lesson_named(state["lesson"]))

    @classmethod
    def opening(cls, lesson_id: str | None = None, example_id: str | None = None) -> Workspace:
        """Return a lesson on one of its examples; by default the first of each."""
        lesson = lesson_named(lesson_id or next(iter(LESSONS)))
        examples = {example.id: example for example in lesson.examples}
        if example_id is not None and example_id not in examples:
            raise unknown(f"example of {lesson.id}", example_id, examples)
        example = examples[example_id or lesson.examples[0].id]
        return cls(lesson, replace(example.drawn, name=example.title), example.id, example.settings)

    def with_lesson(self, lesson_id: str) -> Workspace:
        """An example gives way to the new lesson's own. A user's graph stays."""
        if self.example is not None:
            return Workspace.opening(lesson_id)
        return replace(self, lesson=lesson_named(lesson_id), settings={}, step=0)

    def with_graph(self, drawn: DrawnGraph) -> Workspace:
        """Keep the choices that mean the same on any graph, and nothing that names a vertex."""
        lasting = [
            p.name
            for p in self.lesson.parameters
            if isinstance(p, Choice) or (isinstance(p, Integer) and not callable(p.default))
        ]
        settings = {name: value for name, value in self.settings.items() if name in lasting}
        return Workspace(self.lesson, drawn, settings=settings, page=self.page)

    @property
    def drawing_key(self) -> str:
        """A digest of the graph and its positions before any dragging."""
        places = b"" if self.drawn.positions is None else self.drawn.positions.tobytes()
        return self.drawn.graph.fingerprint + hashlib.blake2b(places, digest_size=8).hexdigest()

    def placed(self) -> DrawnGraph:
        """Return the graph with its vertices where the user left them."""
        if self.drawn.positions is None:
            return self.drawn
        positions = self.drawn.positions.astype(float)
        for v, place in self.moved.items():
            if v < len(positions):
                positions[v] = place
        return replace(self.drawn, positions=positions)
