"""Triangles and larger cliques by scanning pairs of neighbors."""

import math
from itertools import takewhile

from algorithms.closure.basics import HighDegree, high_degree
from algorithms.closure.cliques import (
    BaseChosen,
    Scanned,
    clique_of_size,
    triangle_by_degree,
    triangle_threshold,
)
from algorithms.events import Event
from algorithms.result import Witness
from algorithms.verify.absence import clique_free_if_affordable
from algorithms.verify.cliques import clique
from explorer.lessons.closure import graphs
from explorer.lessons.closure.common import (
    PAPER,
    TERMS,
    closure_step,
    degree_step,
    goal_step,
    none_step,
    spokes,
    tally_closure,
)
from explorer.lessons.lesson import Example, Lesson
from explorer.lessons.marks import Choose, Group, Role
from explorer.lessons.panels import Equations
from explorer.lessons.parameters import Choice, Integer, Settings
from explorer.lessons.scenes import is_drawable
from explorer.lessons.story import Story
from explorer.lessons.text import counted, name, name_set, names, not_shown, pair, tex_number
from explorer.lessons.vocabulary import edges_among, non_edges_among, pairs_to_test

__all__ = ["LESSON"]

_PLAN, _SCAN, _ANSWER = "The plan", "Scan pairs", "The answer"
_SPLIT, _HIGH, _LOW, _BASE = "Split by degree", "High vertices", "Low vertices", "Choose a base"


def _tell(story: Story, settings: Settings) -> None:
    if settings["variant"] == "clique":
        _larger_clique(story, settings["k"])
    elif settings["variant"] == "sparse":
        _by_degree(story)
    else:
        _plain(story)


class _Scans:
    """Shows the scans that have a pair to test, and counts the failures of all."""

    def __init__(self, story: Story, distinct: bool = True) -> None:
        """`distinct` says that no P3 can come up twice."""
        self._story, self._adjective = story, "new" if distinct else "induced"
        self.failures = 0
        self.bound: list[str] = []

    def show(
        self, event: Scanned, phase: str, line: str, where: str = "", patch: Group | None = None
    ) -> None:
        story, v = self._story, event.center
        self.failures += event.failures
        if not event.edge and (len(event.neighbors) < 2 or not story.shows("scan", 12)):
            return
        failed = non_edges_among(story.graph, event.neighbors)
        paths = counted(
            event.failures, f"{self._adjective} [[P3]]", f"{self._adjective} [[P3|P3s]]"
        )
        if edge := event.edge:
            failed = list(takewhile(lambda p: p < edge, failed))
            after = f"After {paths}, the" if event.failures else "The very first"
            outcome = f"{after} pair {pair(*edge)} is an **edge**, and the scan stops."
        else:
            none = "They are not" if len(event.neighbors) == 2 else "No two are"
            outcome = f"{none} adjacent, which makes {paths} with {name(v)} in the middle."
        near = Role("neighbors", "blue")
        tally = rf"\text{{so far: }} {tex_number(self.failures)}"
        story.frame(
            phase,
            line,
            f"Scan the pairs of {name(v)}'s neighbors{where}: {name_set(event.neighbors)}. "
            + outcome,
            vertices={near: event.neighbors, Role("center", "gold"): [v]},
            pairs={
                near: spokes([v], sorted(event.neighbors)),
                Role("failed pairs", "purple"): failed,
                Role("an edge", "red"): [edge] if edge else [],
            },
            groups=[patch] if patch else [],
            dim=True,
            panels=[Equations("Failed pairs", [tally, *self.bound])],
            question=Choose(
                f"Are two of {name_set(event.neighbors)} adjacent?",
                ["Yes", "No"],
                int(not edge),
                [v],
            ),
        )

    def conclude(self, triangle: Witness | None, line: str, reason: str) -> None:
        story = self._story
        skipped = not_shown(story.skipped("scan"), "scan")
        failures = counted(self.failures, "failed pair")
        if triangle:
            when = f"after {failures}" if self.failures else "at the first test"
            caption = f"{names(triangle)} form a **triangle**, found {when}.{skipped}"
            story.found(_ANSWER, line, caption, "triangle", triangle)
        else:
            caption = f"There is **no triangle**: {reason} That took {failures}.{skipped}"
            none_step(story, _ANSWER, line, caption, "triangle")


def _plain(story: Story) -> None:
    story.outline(
        [_PLAN, _SCAN, _ANSWER],
        {
            "center": "for each vertex $v$:",
            "scan": "  for each pair $x, y$ of its neighbors:",
            "edge": "    if $xy$ is an edge: return $v, x, y$",
            "no": "return no",
        },
    )
    goal_step(
        story,
        _PLAN,
        "At each vertex, test all pairs of its neighbors until one is adjacent: "
        f"{pairs_to_test(story.graph)}. That looks like $n^3$ work. But each failure is a "
        "different induced [[P3]], and a [[c-closed]] graph has only $O(cn^2)$ of those.",
        "triangle",
    )
    scans = _Scans(story)
    if is_drawable(story.graph):  # The scan needs no closure, so a large graph is spared it.
        found, apart = tally_closure(story), math.comb(story.graph.n, 2) - story.graph.m
        most = (found.c - 1) * apart
        then = f"With {counted(apart, 'non-edge')}, at most {counted(most, 'test')} can fail."
        scans.bound = [
            rf"\text{{at most: }} (c - 1) \cdot \#\text{{non-edges}} = {found.c - 1} \cdot "
            f"{tex_number(apart)} = {tex_number(most)}"
        ]
        closure_step(
            story, _PLAN, None, found, then, panels=[Equations("Failed pairs", scans.bound)]
        )

    def observe(event: Event) -> None:
        if isinstance(event, Scanned):
            scans.show(event, _SCAN, "scan")

    triangle = clique_of_size(story.graph, 3, story.watch(observe))
    scans.conclude(triangle, "edge" if triangle else "no", "no vertex has adjacent neighbors.")


def _by_degree(story: Story) -> None:
    story.outline(
        [_SPLIT, _HIGH, _LOW, _ANSWER],
        {
            "split": "high: degree at least $(cm)^{1/3}$",
            "high": "scan pairs among the high vertices only",
            "low": "scan the neighbors of each low vertex",
            "stop": "stop at the first adjacent pair",
        },
    )
    graph, found, scans = story.graph, tally_closure(story), _Scans(story)
    closure_step(story, _SPLIT, "split", found, "We look for a [[triangle]].")
    threshold = triangle_threshold(graph, found.c)

    def observe(event: Event) -> None:
        match event:
            case HighDegree():
                why = (
                    f"With $m = {graph.m}$ edges, the bounds for the two scans balance at "
                    f"degree $(cm)^{{1/3}} \\approx {threshold:.2f}$."
                )
                degree_step(story, _SPLIT, "split", event, why)
            case Scanned(center=v) if v in high:
                scans.show(
                    event, _HIGH, "high", " that are high too", Group(high, "high", "orange")
                )
            case Scanned(center=v):
                scans.show(event, _LOW, "low", f", few since {name(v)} is low")

    run = story.watch(observe)
    high = high_degree(graph, threshold, run)
    triangle = triangle_by_degree(graph, range(graph.n), high, run)
    scans.conclude(triangle, "stop", "none has three high corners, and none has a low one.")


def _larger_clique(story: Story, k: int) -> None:
    graph, scans = story.graph, _Scans(story, distinct=False)
    story.outline(
        [_PLAN, _BASE, _SCAN, _ANSWER],
        {
            "base": "for each clique $B$ of $k - 3$ vertices:",
            "scan": "  scan its common neighbors for a triangle",
            "found": "  if there is one: return it with $B$",
            "no": "return no",
        },
    )
    story.frame(
        _PLAN,
        None,
        f"A [[clique]] of $k = {k}$ vertices is a **base** of {counted(k - 3, 'vertex')} and a "
        "triangle whose corners are adjacent to all of the base. So try each clique of that size "
        "as the base, and scan its [[common neighbor|common neighbors]] for a triangle.",
    )

    current, on_view = BaseChosen((), frozenset()), False

    def observe(event: Event) -> None:
        nonlocal current, on_view
        match event:
            case BaseChosen():
                current, on_view = event, story.shows("base", 6)
                if on_view:
                    _base_step(story, event)
            case Scanned(edge=edge) if edge or on_view:
                if not on_view:
                    _base_step(story, current)
                patch = Group(current.common, "around the base", "green")
                scans.show(event, _SCAN, "scan", " in the shaded set", patch)
            case Scanned(failures=failures):
                scans.failures += failures

    found = clique_of_size(graph, k, story.watch(observe))
    hidden = story.skipped("base") - bool(found and not on_view)
    skipped = f" ({counted(hidden, 'base')} not shown.)" if hidden else ""
    if not found:
        caption = f"No base has a triangle around it, so there is **no clique of {k}**.{skipped}"
        story.frame(_ANSWER, "no", caption, verdict=clique_free_if_affordable(graph, k))
        return
    role = Role("the clique", "red")
    story.frame(
        _ANSWER,
        "found",
        f"The base {name_set(found[:-3])} and the triangle {name_set(found[-3:])} make a "
        f"**clique of {k}**.{skipped}",
        vertices={role: found},
        pairs={role: edges_among(graph, found)},
        dim=True,
        verdict=clique(graph, graph.named(found), k),
    )


def _base_step(story: Story, event: BaseChosen) -> None:
    base, common = Role("the base", "orange"), Role("common neighbors", "green")
    outlook = "too few for a triangle" if len(event.common) < 3 else "where a triangle may lie"
    story.frame(
        _BASE,
        "base",
        f"The base {name_set(event.base)} is a clique. The vertices adjacent to all of it are "
        f"{name_set(event.common)}, {outlook}.",
        vertices={common: event.common, base: event.base},
        pairs={base: edges_among(story.graph, event.base)},
        dim=True,
    )


LESSON = Lesson(
    id="closure-cliques",
    title="Triangles and cliques",
    claim="The simplest triangle search is fast when the [[closure]] $c$ is small, because every "
    "failed test is a new induced P3. It takes $O(cn^2)$ time, or $O(c^{1/3} m^{4/3})$ after a "
    "split by degree, and finds a clique of $k$ vertices in $O(cn^{k-1})$.",
    why=r"""
**The scan.** Two neighbors of $v$ are adjacent, which ends the search, or they form an induced P3
with $v$ in the middle. No P3 comes up twice, and each non-edge is the pair of ends of at most
$c - 1$. So the scan ends within $O(cn^2)$ tests, without knowing $c$.

**Sparse graphs.** At most $2m/D$ vertices have degree $D$ or more. They induce a $c$-closed graph,
so scanning it costs $O(cm^2/D^2)$. Any other triangle has a low corner, and scanning all those
costs $O(mD)$. The two balance at $D = (cm)^{1/3}$.

**Larger cliques.** There are $O(n^{k-3})$ bases, each with a $c$-closed common neighborhood. The
base must itself be a clique: otherwise $K_5$ minus an edge would pass for $K_5$.
""",
    citation=f"{PAPER}, Section 3",
    parameters=(
        Choice(
            "variant",
            "Look for",
            {
                "scan": "A triangle, by one scan",
                "sparse": "A triangle, split by degree",
                "clique": "A clique of k vertices",
            },
        ),
        Integer("k", "Clique size k", 4, 12, 5, only_when=("variant", ("clique",))),
    ),
    examples=(
        Example("grid", "One triangle, found last", graphs.LATE_TRIANGLE),
        Example("petersen", "No triangle: every test is a P3", graphs.PETERSEN),
        Example("high", "A triangle of high vertices", graphs.HUB_TRIANGLE, {"variant": "sparse"}),
        Example("low", "A triangle with a low corner", graphs.HUB_PATH, {"variant": "sparse"}),
        Example("five", "A clique of five", graphs.FIVE_CLIQUE, {"variant": "clique"}),
        Example("four", "No clique of four", graphs.WHEEL, {"variant": "clique", "k": 4}),
    ),
    tell=_tell,
    terms=TERMS,
)
