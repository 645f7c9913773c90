"""What a lesson consists of, and how it is played on a graph."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

from algorithms import GaveUp, Graph
from algorithms.errors import unknown
from algorithms.events import ProgressCallback, Run
from explorer import limits
from explorer.lessons.parameters import Parameter, Settings
from explorer.lessons.story import Story, Trace
from sample_graphs import DrawnGraph

__all__ = ["Example", "Lesson"]


@dataclass(frozen=True)
class Example:
    """A curated graph with drawn positions, and the settings that make it worth watching."""

    id: str
    title: str
    drawn: DrawnGraph
    settings: Settings = field(default_factory=dict)


@dataclass(frozen=True, kw_only=True)
class Lesson:
    """One algorithm, or a few variants of one idea, told step by step.

    Attributes:
        id: The name in links and on the command line. It never changes.
        title: Short enough for the sidebar's menu.
        claim: The problem and the idea in two or three sentences of markup, under 330 characters.
        why: Why it works, in Markdown with $LaTeX$.
        citation: The paper and section, in plain text.
        parameters: The controls.
        examples: At least a typical yes, a no and a corner case. The first opens by default.
        tell: Runs the algorithm on `story.graph` and adds frames for its events.
        terms: Definitions, in markup, of the [[terms]] that the shared glossary lacks.
        max_vertices: A limit from `explorer.limits`, if the algorithm needs one.
        instead: What to try when the graph is too large or the time runs out.
    """

    id: str
    title: str
    claim: str
    why: str
    citation: str
    parameters: tuple[Parameter, ...] = ()
    examples: tuple[Example, ...]
    tell: Callable[[Story, Settings], None]
    terms: Mapping[str, str] = field(default_factory=dict)
    max_vertices: int | None = None
    instead: str = "Try a smaller graph, such as a k-core or an induced subgraph of this one."

    def settings_for(self, graph: Graph, given: Settings | None = None) -> dict[str, Any]:
        """Return a valid value for every parameter, with defaults for those not given."""
        given = given or {}
        known = [parameter.name for parameter in self.parameters]
        for name in given.keys() - known:
            raise unknown(f"parameter of {self.id}", name, known or ["none"])
        return {p.name: p.resolve(graph, given.get(p.name)) for p in self.parameters}

    def play(
        self,
        drawn: DrawnGraph,
        settings: Settings | None = None,
        *,
        budget: float | None = limits.ALONE.lesson_seconds,
        progress: ProgressCallback | None = None,
    ) -> Trace:
        """Run the algorithm and return its frames.

        Raises `Refusal` past a limit, and `GaveUp` if time runs out before there is anything to
        show. If it runs out later, the frames so far end in one that says so.
        """
        graph = drawn.graph
        if self.max_vertices is not None and graph.n > self.max_vertices:
            raise limits.Refusal(
                f"This lesson takes graphs of up to {self.max_vertices:,} vertices, "
                f"and this one has {graph.n:,}. {self.instead}"
            )
        chosen = self.settings_for(graph, settings)
        story = Story(drawn, Run(budget=budget, progress=progress))
        try:
            self.tell(story, chosen)
        except GaveUp as error:
            if not story.started:
                raise GaveUp(f"The lesson {error}. {self.instead}") from None
            story.give_up(f"The run {error}, so **there is no answer**. {self.instead}")
        about = {"id": self.id, "title": self.title, "claim": self.claim, "citation": self.citation}
        return story.trace(about, chosen, self.terms)
