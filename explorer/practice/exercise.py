"""What all exercises have in common."""

from abc import ABC, abstractmethod
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from algorithms import Graph
from algorithms.verify import Verdict
from explorer.edits import Draft
from explorer.lessons.marks import Group, Role
from explorer.lessons.panels import Panel
from explorer.lessons.parameters import Clicks, Edits
from explorer.lessons.text import name_set
from sample_graphs import DrawnGraph

__all__ = ["CHOSEN", "MISSING", "Exercise", "Picture"]

CHOSEN = Role("chosen", "gold")
MISSING = Role("missing edge", "purple")
_CLICKS = Clicks("answer", "Click a vertex to choose it, and again to drop it.")


@dataclass(frozen=True)
class Picture:
    """A caption in markup and what it points at; `draft` replaces the graph if it was edited."""

    caption: str
    vertices: Mapping[Role, Collection[int]] = field(default_factory=dict)
    pairs: Mapping[Role, Sequence[Sequence[int]]] = field(default_factory=dict)
    groups: Sequence[Group] = ()
    verdict: Verdict | None = None
    draft: Draft | None = None


@dataclass(frozen=True, kw_only=True)
class Exercise(ABC):
    """One task on one graph.

    Attributes:
        title: A few words of plain text.
        task: What is asked, in markup.
        drawn: The graph.
        lesson: The query of a link to the lesson that teaches it.
        hints: From a way of thinking to a place to start. None is a whole answer.
        solution: One right answer, in the form of a student's.
        panels: What stays beside the drawing throughout.
        control: How the answer is given on the canvas.
    """

    title: str
    task: str
    drawn: DrawnGraph
    lesson: Mapping[str, str]
    hints: Sequence[str]
    solution: tuple[Any, ...]
    panels: Sequence[Panel] = ()
    control: Clicks | Edits = _CLICKS

    @property
    def graph(self) -> Graph:
        return self.drawn.graph

    def unchecked(self, answer: Sequence[Any]) -> Picture:
        """Show an answer in the making, and nothing about whether it is right."""
        if not answer:
            return Picture("Click vertices in the drawing, then choose **Check**.")
        return Picture(f"You have chosen {name_set(answer, self.graph.n)}.", {CHOSEN: answer})

    @abstractmethod
    def checked(self, answer: Sequence[Any]) -> Picture:
        """Have `algorithms.verify` grade an answer, and mark what its reason speaks of.

        The caption says how to read the marks; the sheet puts right or wrong in front.
        """
