"""All PMCs, by adding one vertex at a time."""

from collections.abc import Sequence
from typing import Any

from algorithms.events import Event
from algorithms.triangulation.bitsets import in_order, members, neighborhood
from algorithms.triangulation.connected_sets import SetGrown, pmcs_by_bounded_connected_sets
from algorithms.triangulation.one_more_vertex import (
    CandidateTested,
    PmcCarried,
    Prefix,
    PrefixDone,
    pmcs_by_one_more_vertex,
)
from algorithms.triangulation.separators import generate_separators
from explorer import limits
from explorer.lessons.lesson import Example, Lesson
from explorer.lessons.marks import Choose, Role
from explorer.lessons.panels import Chart, Row, Series, Table
from explorer.lessons.parameters import Choice, Settings
from explorer.lessons.story import Story
from explorer.lessons.text import counted
from explorer.lessons.triangulation import examples, views
from explorer.lessons.triangulation.stage import Stage
from explorer.lessons.triangulation.survey import few_connected_sets, few_separators

__all__ = ["LESSON"]

ADD, CARRY, WITH_VERTEX, THIRD, DONE = (
    "Add a vertex",
    "Old PMCs",
    "Separator + v",
    "Third case",
    "The list",
)
_THIRD_LINES = {
    "pairs": "  3. test each new $S$ plus part of another $T$",
    "sets": "  3. test $N(Z) + z$: $Z$ small, connected",
}
_ROUNDS_SHOWN = 8
_LATER, _ADDED = Role("not yet added", "gone"), Role("the new vertex $v$", "gold")


def tell(story: Story, settings: Settings) -> None:
    by_pairs = settings["third_case"] == "pairs"
    pseudocode = {
        "add": "for each vertex $v$: add $v$ to the graph",
        "carry": "  1. each old PMC $K$ stays, or gains $v$",
        "with": "  2. test $S + v$, for each separator $S$",
        "third": _THIRD_LINES[settings["third_case"]],
        "done": "return the PMCs of the last graph",
    }
    story.outline([ADD, CARRY, WITH_VERTEX, THIRD, DONE], pseudocode)
    stage = Stage(story, limits.EXPONENTIAL_VERTICES)
    if not stage.V:
        return stage.say_empty(DONE)

    def fits(adjacency: Sequence[int], V: int) -> bool:
        # Half the usual work, since each candidate is also described.
        if not few_separators(stage, adjacency, V, lambda _: V.bit_count(), limits.PMC_WORK // 2):
            return False
        return by_pairs or few_connected_sets(stage, adjacency, V, bounded=True)

    order = stage.narrow(fits)
    separators = list(generate_separators(stage.adjacency, stage.V, story.watch(None)))
    steps = _Steps(stage)
    search = pmcs_by_one_more_vertex if by_pairs else pmcs_by_bounded_connected_sets
    pmcs = in_order(search(stage.adjacency, order, separators, story.watch(steps.observe)))
    caption = (
        f"{stage.subject} has **{counted(len(pmcs), '[[PMC]]')}** and "
        f"{counted(len(separators), '[[minimal separator]]')}. Each PMC came from exactly one "
        "of the three cases."
    )
    return views.end_with_all_pmcs(stage, DONE, caption, pmcs, steps.chart())


class _Steps:
    """Shows the first rounds, the last, and each kind of event twice and again in the last."""

    def __init__(self, stage: Stage) -> None:
        self.stage = stage
        self.prefix = Prefix(0, 0, 0, [], [], [])
        self.introduced = False
        self.counts: list[tuple[int, int]] = []
        self.rows: list[Row] = []

    def observe(self, event: Event) -> None:
        match event:
            case Prefix():
                self.prefix, self.introduced = event, False
                if len(self.counts) < _ROUNDS_SHOWN or event.V == self.stage.V:
                    self._introduce()
            case PmcCarried() if self._shows(f"carried {event.old == event.new}"):
                self._carried(event)
            case CandidateTested() if self._shows(f"{event.T is None} {event.test.is_pmc}"):
                self._candidate(event)
            case SetGrown() if event.new and self._shows("grown"):
                self._grown(event)
            case PrefixDone():
                self._count(event)

    def chart(self) -> Chart:
        added = range(1, len(self.counts) + 1)
        separators, pmcs = zip(*self.counts, strict=True)
        series = [
            Series("PMCs", added, pmcs, "green"),
            Series("minimal separators", added, separators, "orange"),
        ]
        return Chart("How the lists grew", "vertices added", "sets", series)

    def _shows(self, kind: str) -> bool:
        story, last = self.stage.story, self.prefix.V == self.stage.V
        if not story.shows(f"{kind} in round {len(self.counts)}", 1):
            return False
        if not last and not story.shows(kind, 2):
            return False
        if not self.introduced:
            self._introduce()
        return True

    def _frame(
        self, phase: str, line: str, caption: str, sets: dict[Role, int], **more: Any
    ) -> None:
        roles = {_LATER: self.stage.V & ~self.prefix.V, **sets, _ADDED: 1 << self.prefix.a}
        self.stage.frame(phase, line, caption, roles, **more)

    def _table(self, done: bool = False) -> Table:
        """The round under way has its row too, but no numbers yet."""
        current = Row(
            [self.stage.name(self.prefix.a), *[""] * 4], self.stage.of(1 << self.prefix.a)
        )
        rows = (self.rows if done else [*self.rows, current])[-limits.TABLE_ROWS :]
        header = ["Added", "1. old", "2. $S + v$", "3. other", "PMCs"]
        return Table("PMCs after each round, by case", header, rows, len(rows) - 1)

    def _introduce(self) -> None:
        stage, prefix, v = self.stage, self.prefix, self.stage.name(self.prefix.a)
        self.introduced = True
        sets = {}
        if not self.counts:
            caption = (
                f"{stage.opening}We add the vertices one at a time, and always know all [[PMC]]s "
                f"of the graph so far. With {v} alone, the only PMC is {stage.set(prefix.V)}."
            )
        else:
            amount = counted(prefix.separators, "[[minimal separator]]")
            caption = (
                f"Add $v$ = {v} to a graph with {counted(self.counts[-1][1], 'PMC')}. The larger "
                f"graph has {amount if prefix.separators else 'no [[minimal separator]]'}."
            )
            if prefix.new:
                S, others = prefix.new[0][0], len(prefix.new) - 1
                sets[Role("a new separator", "orange")] = S
                caption += (
                    f" The separator {stage.set(S)} is **new**: it avoids {v}, yet has only now "
                    "become one."
                )
                caption += f" The same goes for {others:,} more." * (others > 0)
        edges = stage.edges_between(1 << prefix.a, prefix.V)
        panels = [self._table()] if self.rows else []
        self._frame(
            ADD,
            "add",
            caption,
            sets,
            pairs={Role("the edges of $v$", "gold"): edges},
            panels=panels,
        )

    def _carried(self, event: PmcCarried) -> None:
        stage, v = self.stage, self.stage.name(self.prefix.a)
        old = stage.set(event.old)
        if event.new == event.old:
            missed = event.old & ~neighborhood(stage.adjacency, event.component)
            result = (
                f"has no edge to {stage.name(members(missed)[0])}. It is not "
                "[[full component|full]], so $K$ **stays** a PMC."
            )
        else:
            result = (
                "is [[full component|full]], so $K$ is no PMC any more. "
                f"It **gains** {v}: {stage.set(event.new)} is one."
            )
        self._frame(
            CARRY,
            "carry",
            f"Case 1: take the old PMC $K$ = {old}. Outside it, the component of {v} {result}",
            {Role("the old PMC $K$", "green"): event.old},
            pairs={
                Role("edges to the component", "blue"): stage.edges_between(
                    event.old, event.component
                )
            },
            groups=[stage.shade(event.component, "component of $v$")],
            panels=[self._table()],
            question=Choose(
                f"What becomes of the PMC {old} now that {v} is in?",
                ["It stays a PMC", f"It gains {v}"],
                int(event.new != event.old),
                stage.of(event.old),
            ),
        )

    def _candidate(self, event: CandidateTested) -> None:
        stage, test, v = self.stage, event.test, self.stage.name(self.prefix.a)
        sets = {views.SEPARATOR: event.S}
        S, K = stage.set(event.S, 4), stage.set(test.K, 5)
        if event.T is None:
            phase, line = WITH_VERTEX, "with"
            start = f"Case 2: add {v} to the separator $S$ = {S}, and test {K}."
            marks = views.outcome_marks(stage, test, sets)
            panel = views.component_table(stage, test.parts, test.K, f"Components outside {K}")
        else:
            phase, line = THIRD, "third"
            sets[Role("added from $T$", "purple")] = test.K & ~event.S
            start = (
                f"Case 3: $S$ = {S} is new, and $C$ is its full component away from {v}. Add what "
                f"$C$ holds of the separator $T$ = {stage.set(event.T, 3)}, and test {K}."
            )
            marks = views.outcome_marks(stage, test, sets) | {"groups": [stage.shade(event.C)]}
            panel = self._table()
        self._frame(phase, line, f"{start} {views.judgement(stage, test)}", **marks, panels=[panel])

    def _grown(self, event: SetGrown) -> None:
        stage = self.stage
        self._frame(
            THIRD,
            "third",
            f"Case 3: grow a small connected set $Z$ = {stage.set(event.Z, 4)} from $z$ = "
            f"{stage.name(event.z)}. Its neighbors and $z$ make {stage.set(event.with_z)}, which "
            "passes the test and is **a new PMC**.",
            {
                Role("neighbors of $Z$", "green"): event.with_z,
                Role("the start $z$", "purple"): 1 << event.z,
            },
            groups=[stage.shade(event.Z, "set $Z$")],
            panels=[self._table()],
        )

    def _count(self, event: PrefixDone) -> None:
        cases = [len(event.carried), len(event.with_vertex), len(event.others)]
        self.counts.append((event.prefix.separators, sum(cases)))
        cells = [self.stage.name(event.prefix.a), *(f"{k:,}" for k in (*cases, sum(cases)))]
        self.rows.append(Row(cells, self.stage.of(1 << event.prefix.a)))
        if event.prefix.V == self.stage.V and len(self.rows) > 1:
            caption = (
                f"The last round ends with {counted(cases[0], 'PMC')} from old ones, "
                f"{cases[1]:,} of the form $S + v$, and {cases[2]:,} from the third case."
            )
            self._frame(DONE, "done", caption, {}, panels=[self._table(done=True)])


LESSON = Lesson(
    id="pmc-one-more-vertex",
    title="PMCs by one more vertex",
    claim="All [[PMC]]s can be listed in time polynomial in the number of [[minimal separator]]s. "
    "Add the vertices one at a time: each PMC of the larger graph is an old one, perhaps with the "
    "new vertex; a separator plus the new vertex; or a new separator plus part of another.",
    why="Let $K$ be a PMC after $v$ is added. **If $v \\in K$**, then either $K - v$ was a PMC "
    "before (case 1), or it has a full component besides that of $v$ and is a minimal separator "
    "(case 2). **If $v \\notin K$**, then either $K$ was a PMC before (case 1), or some pair "
    "$x, y$ of $K$ is covered by the component of $v$ alone. The neighborhood $S$ of that "
    "component is then a new minimal separator. And $K + v - \\{x, y\\}$ separates $x$ from $y$, "
    "so it holds a minimal separator $T$, which must contain $v$ and all of $K - S$. Hence "
    "$K = S \\cup (T \\cap C)$ (case 3).\n\n"
    "In case 3 also $K = N(Z) + z$ for a connected set $Z$ that leaves out a third of $G - K$. "
    "There are at most $1.7549^n$ such sets for each $z$, so trying those in place of the pairs "
    "bounds the time by $1.7549^n$ times a polynomial.",
    citation="Bouchitté and Todinca, Listing all potential maximal cliques of a graph (2002)",
    parameters=(
        Choice(
            "third_case",
            "Find the PMCs of case 3 from",
            {"pairs": "pairs of separators", "sets": "small connected sets (1.7549ⁿ)"},
        ),
    ),
    examples=(
        Example("three-paths", "Three paths between two vertices", examples.THETA),
        Example("chordal", "Chordal: the third case never arises", examples.CHORDAL),
        Example("hexagon", "The last vertex closes a cycle", examples.HEXAGON),
        Example(
            "connected-sets", "The cube, by connected sets", examples.CUBE, {"third_case": "sets"}
        ),
        Example("disconnected", "Disconnected", examples.TWO_PIECES),
    ),
    tell=tell,
    terms=views.TERMS,
)
