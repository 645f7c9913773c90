"""What the two elimination lessons share: following the rounds and folding a long run."""

from abc import ABC, abstractmethod
from collections.abc import Iterable
from typing import Any

from algorithms import Result
from algorithms.events import Event
from algorithms.hgraph.elimination import Round
from algorithms.hgraph.recognition import RECOGNIZERS
from explorer.lessons.marks import Role
from explorer.lessons.panels import Chart, Series
from explorer.lessons.story import Story
from explorer.lessons.text import counted, name, names
from explorer.lessons.vocabulary import REMOVED

__all__ = ["GOES_NEXT", "Rounds"]

GOES_NEXT = Role("removed next", "gold")
_ROUNDS_SHOWN = 20
_CHART_POINTS = 400


class Rounds(ABC):
    """Runs an elimination, and has a subclass draw its start, its first rounds and its end.

    Attributes:
        graph_class: What the elimination recognizes.
        status: What a vertex must be in order to be removed.
    """

    graph_class: str
    status: str

    def __init__(self, story: Story) -> None:
        self.story = story
        self.gone: list[int] = []
        self._waiting: list[int] = []
        self._before: set[int] = set()

    @abstractmethod
    def begin(self, event: Round) -> None:
        """Show the graph before any removal."""

    @abstractmethod
    def remove(self, event: Round, v: int, news: str) -> None:
        """Show why v can go. `news` says what the removal before it has changed."""

    @abstractmethod
    def end(self, event: Round, news: str) -> None:
        """Show what is left. `news` says how many removals were not shown."""

    def run(self) -> Result:
        result = RECOGNIZERS[self.graph_class](self.story.graph, self.story.watch(self._observe))
        steps = range(0, len(self._waiting), 1 + len(self._waiting) // _CHART_POINTS)
        series = Series(self.status, list(steps), self._waiting[:: steps.step], "blue", "steps")
        self.story.below(Chart("Vertices that could go next", "removed", self.status, [series]))
        return result

    def frame(self, phase: str, line: str, caption: str, **marks: Any) -> None:
        """Add a frame in which the vertices removed so far are faded."""
        marks["vertices"] = {REMOVED: self.gone, **marks.get("vertices", {})}
        self.story.frame(phase, line, caption, **marks)

    def _observe(self, event: Event) -> None:
        if not isinstance(event, Round):
            return
        self._waiting.append(len(event.removable))
        if not self.gone:
            self._before = set(event.removable)
            self.begin(event)
        if event.vertex is None:
            hidden = self.story.skipped("rounds")
            self.end(event, f"After {counted(hidden, 'more removal')} we stop. " if hidden else "")
            return
        if self.story.shows("rounds", _ROUNDS_SHOWN):
            self.remove(event, event.vertex, self._news(event.removable))
        self.gone.append(event.vertex)

    def _news(self, removable: Iterable[int]) -> str:
        before, self._before = self._before, set(removable)
        gained = sorted(self._before - before)
        return (
            f"With {name(self.gone[-1])} gone, {names(gained, 3)} became {self.status}. "
            if gained
            else ""
        )
