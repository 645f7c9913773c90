"""The census of the whole graph by ten equations: a variant of the lesson on counts."""

from math import comb

from algorithms.equations.solver import Solved
from algorithms.equations.table import LSS
from algorithms.events import Event
from algorithms.hgraph.census import SidesEvaluated, VertexTallied, ten_equation_census
from algorithms.patterns import FOUR_VERTEX
from algorithms.verify.counts import pattern_counts
from explorer.lessons.equations.formulas import substituted
from explorer.lessons.hgraph.common import IN_HAND, NEIGHBORS
from explorer.lessons.marks import Role
from explorer.lessons.panels import Equations, Row, Sketches, Table
from explorer.lessons.pattern_sketch import pattern_sketch
from explorer.lessons.story import Story
from explorer.lessons.text import counted, name, not_shown
from explorer.lessons.vocabulary import REMOVED

__all__ = ["tell"]

_PHASES = TALLY, SOLVE, ANSWER = "Take apart", "Solve", "The census"
_PSEUDOCODE = {
    "tally": "by degree: tally around $v$, remove $v$",
    "sides": "evaluate the ten left sides",
    "solve": "from the K4s, solve for the others",
}
_VERTICES_SHOWN = 4
_CHECKABLE_VERTICES = 100


class _Census:
    def __init__(self, story: Story) -> None:
        self.story = story
        self.rows: list[Row] = []
        self.gone: list[int] = []

    def observe(self, event: Event) -> None:
        if isinstance(event, VertexTallied):
            if (event.neighbors or not self.gone) and self.story.shows("tally", _VERTICES_SHOWN):
                self._tallied(event)
            self.gone.append(event.vertex)
        elif isinstance(event, SidesEvaluated):
            self._evaluated(event)
        elif isinstance(event, Solved):
            self._solved(event)

    def _tallied(self, event: VertexTallied) -> None:
        v, triangles = event.vertex, len(event.inside)
        self.rows.append(Row([name(v), triangles, event.k4, event.cycles], [v]))
        self.story.frame(
            TALLY,
            "tally",
            f"{name(v)} has the {'next ' * bool(self.gone)}highest degree. In what is left of the "
            f"graph it lies in {counted(triangles, '[[triangle]]', '[[triangle|triangles]]')} (one "
            f"for each edge among its neighbors), {counted(event.k4, '[[K4]]', '[[K4|K4s]]')} and "
            f"{counted(event.cycles, 'cycle')} of length four, with or without chords. Then we "
            "remove it.",
            vertices={REMOVED: self.gone, NEIGHBORS: event.neighbors, IN_HAND: [v]},
            pairs={Role("edges among them", "blue"): event.inside},
            panels=[
                Table(
                    "Tallies",
                    ["$v$", "triangles", "K4s", "4-cycles"],
                    self.rows,
                    len(self.rows) - 1,
                )
            ],
        )

    def _evaluated(self, event: SidesEvaluated) -> None:
        rows = [Row([i, f"${e.tex}$", event.sides[e.id]]) for i, e in enumerate(LSS, 1)]
        self.story.frame(
            SOLVE,
            "sides",
            f"We have counted {counted(event.k4, 'K4')}, the triangles $t_v$ at each vertex and "
            "$c_{uv}$ on each edge. With the degrees $d_v$ and $p_{uv} = d_u - 1 - c_{uv}$, they "
            "give ten sums. Each is a known combination of the eleven counts that we want."
            + not_shown(len(self.gone) - len(self.rows), "removal"),
            panels=[Table("The ten left sides", ["", "sum", "value"], rows)],
        )

    def _solved(self, event: Solved) -> None:
        step = event.step
        numbers = [f"({id.removeprefix('LSS-')})" for id in step.multipliers]
        source = f"Equation {numbers[0]} has"
        if len(numbers) > 1:
            source = f"Equations {' and '.join(numbers)} combine into one that has"
        count = event.counts[step.pattern]
        lines = substituted(event)
        self.story.frame(
            SOLVE,
            "solve",
            f"{source} just one unknown left. The counts found so far give "
            f"**{counted(count, 'induced copy', 'induced copies')} of the {step.pattern}**.",
            panels=[
                Equations("", lines, len(lines) - 1),
                Sketches("The pattern", [pattern_sketch(step.pattern)]),
            ],
        )


def tell(story: Story) -> None:
    story.outline(_PHASES, _PSEUDOCODE)
    graph = story.graph
    counts = ten_equation_census(graph, story.watch(_Census(story).observe))
    rows = [Row([pattern, counts[pattern]]) for pattern in reversed(FOUR_VERTEX)]
    affordable = graph.n <= _CHECKABLE_VERTICES
    story.frame(
        ANSWER,
        None,
        f"That is **the count of every pattern** among the {comb(graph.n, 4):,} sets of four "
        "vertices. Only the K4s were counted directly.",
        panels=[Table("The census", ["pattern", "induced copies"], rows)],
        verdict=pattern_counts(graph, {p: counts[p] for p in FOUR_VERTEX}) if affordable else None,
    )
