"""The steps that every listing algorithm shares: a set of vertices is tried, and kept or not."""

import math
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import combinations
from typing import TypeAlias

from algorithms import Graph
from algorithms.closure.symmetry import linked
from algorithms.closure.trials import Outcome, Tried
from algorithms.events import Event, Observer, Run
from algorithms.patterns import Pattern
from algorithms.result import Witness
from algorithms.verify import closure as check
from algorithms.verify import induced_pattern
from explorer import limits
from explorer.lessons.closure.common import NO_EDGE
from explorer.lessons.marks import Choose, Role
from explorer.lessons.panels import Row, Table
from explorer.lessons.story import Story
from explorer.lessons.text import counted, name, name_set
from explorer.lessons.vocabulary import edges_among, non_edges_among

__all__ = ["DONE", "Setting", "Trials", "because", "is_small", "misfits"]

DONE = "The list"
Lister: TypeAlias = Callable[[Run], Iterator[Witness]]

_SHOWN: dict[Outcome, int] = {"listed": 6, "repeat": 2, "no copy": 2}
_ROLES: dict[Outcome, Role] = {
    "listed": Role("a new copy", "green"),
    "repeat": Role("listed elsewhere", "blue"),
    "no copy": Role("not the pattern", "gray"),
}
_EVENTS_PER_ROW, _OPERATIONS_PER_ROW = 4, 100


class _Enough(Exception):
    """The lesson has seen as much of a long listing as it can use."""


@dataclass(frozen=True)
class Setting:
    """The choices that the next sets tried have in common.

    Attributes:
        show: Adds the step for those choices; called only if one of the sets is shown.
        phase: The phase of the steps for the sets.
        repeat: Why a copy is not listed here.
        reason: Says which test decided on a set, in a clause that ends with a space, or nothing.
        ordered: Whether a set comes in the order of the pattern's vertices even if it is no copy.
    """

    show: Callable[[], None]
    phase: str
    repeat: str
    reason: Callable[[Witness], str] = lambda _: ""
    ordered: bool = True


def misfits(graph: Graph, H: Pattern, vertices: Witness) -> list[tuple[int, int]]:
    """Return the pairs that differ from the pattern's, given vertices in the pattern's order."""
    places = combinations(enumerate(vertices), 2)
    return [(u, v) for (i, u), (j, v) in places if graph.has_edge(u, v) != linked(H, i, j)]


def because(graph: Graph, u: int, v: int) -> str:
    """Give the test of one pair as a `Setting.reason`."""
    return f"{name(u)} and {name(v)} are {'' if graph.has_edge(u, v) else 'not '}adjacent, so "


def is_small(story: Story) -> bool:
    """Tell whether looking at all sets of four vertices is affordable."""
    return math.comb(story.graph.n, 4) <= limits.LISTING_ROWS


class Trials:
    """Runs a listing, shows the first sets of each outcome, and keeps the copies."""

    def __init__(self, story: Story, H: Pattern) -> None:
        self.story, self.H = story, H
        self._copies: list[Witness] = []
        self._outcomes: Counter[Outcome] = Counter()
        self._setting: Setting | None = None
        self._unshown = self._complete = False
        self._steps = 0

    def enter(self, setting: Setting) -> None:
        """Note the choices that the next sets tried come from."""
        self._setting, self._unshown = setting, True

    def run(self, lister: Lister, observe: Observer) -> None:
        """List until the end, or until the work is more than a table of the copies could hold."""
        run, events = self.story.watch(None), 0
        most_operations = run.operations + _OPERATIONS_PER_ROW * limits.LISTING_ROWS

        def observer(event: Event) -> None:
            nonlocal events
            events += 1
            if events > _EVENTS_PER_ROW * limits.LISTING_ROWS or run.operations > most_operations:
                raise _Enough
            if not isinstance(event, Tried):
                observe(event)
            elif len(self._copies) == limits.LISTING_ROWS:
                raise _Enough
            else:
                self._tried(event)

        with suppress(_Enough):
            for copy in lister(self.story.watch(observer)):
                self._copies.append(copy)
            self._complete = True

    def finish(self) -> None:
        """Add the last step, and the table of copies."""
        story, H, copies = self.story, self.H, self._copies
        tried, count = self._outcomes.total(), counted(len(copies), "copy", "copies")
        sets = math.comb(story.graph.n, H.size)
        if not self._complete and not copies:
            caption = (
                f"We stop this long listing before any {H.name} came up. That is **no answer**."
            )
        elif not self._complete:
            caption = f"The listing is lazy, and we stop it here with **{count}** of the {H.name}."
        elif copies:
            caption = f"The graph has **{count}** of the {H.name}, each listed once."
        else:
            caption = f"The graph has **no {H.name}**: any copy would have come up."
        if tried:
            caption += f" We tried {counted(tried, 'set')} of vertices"
            caption += f", and showed {self._steps}." if self._steps < tried else "."
            if self._complete:
                caption += f" Brute force tries {sets:,}."
        elif self._complete and sets:
            caption += f" No set of vertices had to be tried, where brute force tries {sets:,}."
        through = Counter(v for copy in copies for v in copy)
        named = list(map(story.graph.named, copies))
        verdict = check.distinct_copies(story.graph, H.name, named) if copies else None
        if self._complete and is_small(story):
            verdict = check.all_copies(story.graph, H.name, named)
        story.frame(
            DONE,
            None,
            caption + (" A badge counts the copies at its vertex." if copies else ""),
            vertices={Role("in a copy", "green"): through.keys()},
            badges=through,
            panels=[self._table(copies, False)] if copies else [],
            verdict=verdict,
        )
        if copies:
            rows = [Row([i, *map(name, copy)]) for i, copy in enumerate(copies, 1)]
            header = ["Copy", *(f"Vertex {i + 1}" for i in range(H.size))]
            story.below(Table(f"The copies of the {H.name}", header, rows))

    def _tried(self, event: Tried) -> None:
        self._outcomes[event.outcome] += 1
        if len(set(event.vertices)) < self.H.size:
            return
        if not self.story.shows(event.outcome, _SHOWN[event.outcome]):
            return
        assert self._setting is not None
        if self._unshown:
            self._unshown = False
            self._setting.show()
        self._steps += 1
        self._show(event.vertices, event.outcome, self._setting)

    def _show(self, vertices: Witness, outcome: Outcome, setting: Setting) -> None:
        graph, wanted, role = self.story.graph, self.H.name, _ROLES[outcome]
        copies = [*self._copies, vertices] if outcome == "listed" else self._copies
        if outcome == "listed":
            result = f"a **{wanted}**. List it as copy {len(self._copies) + 1:,}."
        elif outcome == "repeat":
            result = f"a {wanted}, but we skip it: {setting.repeat}"
        else:
            result = f"a {induced_pattern(graph, graph.named(vertices))}, not a {wanted}."
        wrong = misfits(graph, self.H, vertices) if setting.ordered else []
        self.story.frame(
            setting.phase,
            "check",
            f"{setting.reason(vertices)}{name_set(vertices)} induces {result}",
            vertices={role: vertices},
            pairs={
                role: edges_among(graph, vertices),
                NO_EDGE: non_edges_among(graph, vertices),
                Role("the pair at fault", "red"): wrong,
            },
            dim=True,
            panels=[self._table(copies, outcome == "listed")] if copies else [],
            question=Choose(
                f"Does {name_set(vertices)} induce a {wanted}?",
                ["Yes", "No"],
                int(outcome == "no copy"),
                vertices,
            ),
        )

    def _table(self, copies: list[Witness], new: bool) -> Table:
        first = enumerate(copies[: limits.TABLE_ROWS], 1)
        rows = [Row([str(number), name_set(copy)], copy) for number, copy in first]
        return Table("Listed", ["Copy", "Vertices"], rows, len(rows) - 1 if new else None)
