"""Five-vertex patterns: an anchor, its near and far vertices, and a count modulo q."""

from typing import Any

import numpy as np

from algorithms import Graph
from algorithms.events import Event
from algorithms.graph import Array
from algorithms.method import Absent
from algorithms.patterns import FIVE_VERTEX
from algorithms.sampling.congruences import DENSE
from algorithms.sampling.five_vertex import (
    AnchorTried,
    PathQuantity,
    SampleDrawn,
    anchoring_of,
    find_around_anchors,
)
from algorithms.sampling.trials import trials_for
from explorer import limits
from explorer.edits import Draft
from explorer.lessons import vocabulary
from explorer.lessons.lesson import Lesson
from explorer.lessons.marks import PickVertices, Role
from explorer.lessons.panels import Equations, Panel, Row, Table
from explorer.lessons.parameters import SEED, Choice, Settings
from explorer.lessons.sampling import controls, pictures, reduction
from explorer.lessons.sampling.anchors import IDEA, anchor_marks, introduce
from explorer.lessons.sampling.examples import FIVE_VERTEX_EXAMPLES
from explorer.lessons.sampling.failures import RESULT, Failures, tell_no
from explorer.lessons.sampling.wording import (
    failure_bound,
    menu_name,
    residue_question,
    sample_words,
    tex_residue,
)
from explorer.lessons.scenes import is_drawable
from explorer.lessons.story import Story
from explorer.lessons.text import counted, name, names, pair, tex_number

__all__ = ["LESSON"]

TRIALS = "Random trials"
_ANCHORS_SHOWN, _EDGES_SHOWN = 3, 2


def _tell(story: Story, settings: Settings) -> None:
    pattern, error = FIVE_VERTEX[settings["pattern"]], float(settings["error"])
    q = anchoring_of(pattern).modulus
    story.outline(
        [IDEA, TRIALS, reduction.PHASE, RESULT],
        {
            "repeat": f"repeat {trials_for(error)} times:",
            "flip": "  flip a coin for each vertex; $S$ = the heads",
            "anchor": "  for each anchor $v$: split $S$ into near, far",
            "count": f"    compute $Q$: the copies at $v$, modulo {q}",
            "test": "    while $Q \\not\\equiv 0$ and $|S| > 4$:",
            "split": "      split $S$ into five parts",
            "drop": "      drop a part that leaves $Q \\not\\equiv 0$",
            "yes": "    if $Q \\not\\equiv 0$: return $v$ and $S$",
            "no": "return “probably none”",
        },
    )
    drawn = introduce(story, pattern)
    teller = _Teller(story, drawn, pattern.name, error)
    answer = find_around_anchors(story.graph, pattern, settings["seed"], error, story.watch(teller))
    if isinstance(answer, Absent):
        teller.trial_failed()
    back = ""
    if drawn is not story.graph:
        story.redraw(Draft(story.graph, story.positions))
        back = ", back in the graph itself"
    if isinstance(answer, Absent):
        tell_no(story, pattern.name, error)
    else:
        story.found(
            RESULT,
            "yes",
            f"Just {names(answer[1:])} are left, and their residue is not 0. With the anchor "
            f"{name(answer[0])}, **they are a {pattern.name}**{back}.",
            pattern.name,
            answer,
        )


def _paths(quantity: PathQuantity) -> list[list[int]]:
    """Return (x, y, choices of w, choices of z) for the first edges that add to Q."""
    i, j = np.argwhere(quantity.ws * quantity.zs)[: limits.TABLE_ROWS].T
    columns = quantity.near[i], quantity.far[j], quantity.ws[i, j], quantity.zs[i, j]
    return np.column_stack(columns).tolist()


class _Teller:
    def __init__(self, story: Story, drawn: Graph, pattern: str, error: float) -> None:
        self.story, self.graph, self.error = story, drawn, error
        self.anchoring = anchoring_of(FIVE_VERTEX[pattern])
        self.H = pattern if drawn is story.graph else self.anchoring.base
        self.q = self.anchoring.modulus
        self.failures = Failures(story, error)
        self.sample = SampleDrawn(0, np.arange(0))
        self.reduction: reduction.Reduction | None = None

    def __call__(self, event: Event) -> None:
        if isinstance(event, SampleDrawn):
            if self.sample.number:
                self.trial_failed()
            self.sample = event
            if event.number == 1:
                self._flip()
        elif isinstance(event, AnchorTried):
            if event.quantity.residue:
                self._success(event)
            elif self.sample.number == 1 and self.story.shows("anchors", _ANCHORS_SHOWN):
                self._failed_anchor(event)
        elif self.reduction:
            self.reduction(event)

    def _flip(self) -> None:
        self.story.frame(
            TRIALS,
            "flip",
            f"{self.failures.folded()}Trial {self.sample.number}: the coins keep "
            f"{sample_words(self.graph, self.sample.kept)}. Every vertex, kept or not, now takes "
            "a turn as the anchor of this [[sample]].",
            **pictures.sample_marks(self.graph, self.sample.kept),
        )

    def trial_failed(self) -> None:
        number = self.sample.number
        if self.failures.shows(number):
            self.story.frame(
                TRIALS,
                "repeat",
                f"{self.failures.folded()}Trial {number}, with "
                f"{sample_words(self.graph, self.sample.kept)}, has [[residue]] 0 around every "
                f"anchor. If there is a {self.H}, "
                f"{counted(number, 'failure has', 'failures in a row have')} "
                f"a chance of at most {failure_bound(number)}.",
                panels=[pictures.bound_chart(number, self.error)],
                **pictures.sample_marks(self.graph, self.sample.kept),
            )

    def _marks(self, event: AnchorTried) -> dict[str, Any]:
        around = anchor_marks(self.graph, event.anchor, event.near, event.far)
        return around | {"dim": True}

    def _around(self, event: AnchorTried) -> str:
        return (
            f"With {name(event.anchor)} as the anchor, the sample splits into near "
            f"({names(event.near, 5)}) and far ({names(event.far, 5)})."
        )

    def _failed_anchor(self, event: AnchorTried) -> None:
        self.story.frame(
            TRIALS,
            "anchor",
            f"{self._around(event)} Here ${tex_residue(event.quantity)}$, which proves nothing.",
            panels=[self._terms(event)],
            **self._marks(event),
        )

    def _terms(self, event: AnchorTried, active: int | None = None) -> Panel:
        quantity = event.quantity
        if not isinstance(quantity, PathQuantity):
            return pictures.formula(DENSE[str(self.anchoring.rest)], quantity)
        rows = [Row([pair(x, y), ws, zs, ws * zs], [x, y]) for x, y, ws, zs in _paths(quantity)]
        if not rows:
            return Equations("No edge from near to far extends to a path", ["Q = 0"])
        header = ["edge $xy$", "choices of $w$", "of $z$", "paths"]
        return Table("The terms of $Q$", header, rows, active)

    def _one_edge(self, event: AnchorTried, row: int, x: int, y: int) -> None:
        def private(to: int, not_to: int, among: Array) -> list[int]:
            if self.anchoring.in_complement:
                to, not_to = not_to, to
            N = self.story.graph.sets
            return sorted((N[to] - N[not_to] - {x, y}).intersection(among.tolist()))

        ws = private(x, y, event.far)
        side, among = ("far", event.far) if self.anchoring.base == "chair" else ("near", event.near)
        zs = private(y, x, among)
        closed, paths = self._closing(ws, zs), len(ws) * len(zs)
        which = "it" if paths == 1 else f"{len(closed):,} of them"
        spoiled = f", but an edge $wz$ spoils {which}" if closed else ""
        self.story.frame(
            TRIALS,
            "count",
            f"Take the edge from the near {name(x)} to the far {name(y)}. For $w$, far and "
            f"adjacent to {name(x)} but not {name(y)}, we have {names(ws, 4)}. For $z$, {side} and "
            f"adjacent to {name(y)} but not {name(x)}, we have {names(zs, 4)}. That makes "
            f"{counted(paths, 'path')}{spoiled}.",
            vertices=self._marks(event)["vertices"],
            pairs={
                Role("the edge $xy$", "green"): [(x, y)],
                Role("to $w$ or $z$", "purple"): [(x, w) for w in ws] + [(y, z) for z in zs],
                Role("$wz$", "red"): closed,
            },
            badges=dict.fromkeys(ws, "w") | dict.fromkeys(zs, "z") | {x: "x", y: "y"},
            dim=True,
            panels=[self._terms(event, row)],
        )

    def _closing(self, ws: list[int], zs: list[int]) -> list[tuple[int, int]]:
        """Return the edges wz, in a graph small enough to be drawn."""
        graph, flipped = self.story.graph, self.anchoring.in_complement
        if not is_drawable(graph):
            return []
        return [(w, z) for w in ws for z in zs if graph.has_edge(w, z) != flipped]

    def _success(self, event: AnchorTried) -> None:
        quantity, anchor, marks = event.quantity, event.anchor, self._marks(event)
        if self.sample.number > 1:
            self._flip()
        self.story.frame(
            TRIALS,
            "anchor",
            (f"{counted(anchor, 'earlier anchor')} gave residue 0. " if anchor else "")
            + self._around(event),
            question=PickVertices(
                f"The anchor is {name(anchor)}. Click the far vertices of the sample.",
                event.far,
                [anchor],
            )
            if len(event.far) <= limits.MATRIX_SIDE
            else None,
            **marks,
        )
        value = f"$Q = {tex_number(quantity.value)}$"
        if isinstance(quantity, PathQuantity):
            for row, (x, y, _, _) in enumerate(_paths(quantity)[:_EDGES_SHOWN]):
                self._one_edge(event, row, x, y)
            summed = f"Over all edges from near to far, the paths add up to {value}."
        else:
            summed = f"Among the far vertices alone, {value}."
        self.story.frame(TRIALS, "count", summed, panels=[self._terms(event)], **marks)
        self.story.frame(
            TRIALS,
            "test",
            f"The [[residue]] of $Q$ modulo {self.q} is {quantity.residue}. The number of copies "
            f"leaves that remainder too, and so cannot be 0: {name(anchor)} and four vertices of "
            f"the sample **form a {self.H}**.",
            panels=[pictures.residue_panel("copies at the anchor", quantity)],
            question=residue_question(quantity, self.H),
            **marks,
        )
        self.reduction = reduction.Reduction(self.story, self.H, [anchor], self.graph)


LESSON = Lesson(
    id="five-vertex",
    title="Sampling five-vertex patterns",
    claim="Can sampling find patterns on five vertices? Fix one of them, and the other four are a "
    "pattern in two colors: its neighbors and the rest. For 22 patterns, matrix products count "
    "those modulo a small number, so a trial costs one four-vertex test for each vertex.",
    why=r"""
**H + K1.** The isolated vertex $v$ sees none of the other four, so they are an $H$ among the far
vertices, where the four-vertex congruence applies unchanged.

**Chair and 4-pan.** For an edge from a near $x$ to a far $y$, count the far vertices $w$ adjacent
to $x$ but not to $y$, and the vertices $z$ adjacent to $y$ but not to $x$: far ones for the chair,
near ones for the 4-pan. Each number is a degree minus an entry of a matrix product. Their product
counts paths $w, x, y, z$ in which every pair but $wz$ is prescribed.

If $wz$ is no edge, the five vertices are the pattern, and are counted once. If it is an edge, the
path closes to a square, and every near–far edge of that square counts it: two edges if only $x$ is
near, four if $x$ and $z$ are. So

$$Q_{\text{chair}} = \#\text{chair} + 2\,\#\text{4-pan}, \qquad
Q_{\text{4-pan}} = \#\text{4-pan} + 4\,\#K_{2,3},$$

where each count is of the copies with $v$ in its place. The paper states this result without a
procedure; this one is ours.

Around the anchor of any one copy, the count is a non-zero polynomial of degree four in the coins,
so a trial still succeeds with probability at least 1/16. It takes $O(n)$ matrix products:
$O(n^{\omega+1})$ in theory, and $O(n^4)$ with the cubic products used here.
"""
    + vocabulary.NOTATION,
    citation=f"{vocabulary.WWWY}, Theorem 1.4",
    parameters=(
        Choice(
            "pattern",
            "Pattern",
            {name: menu_name(name) for name in sorted(FIVE_VERTEX, key=lambda name: "+" in name)},
            help="“+K1” adds a vertex without edges. “co-” swaps edges and non-edges.",
        ),
        controls.ERROR,
        SEED,
    ),
    examples=FIVE_VERTEX_EXAMPLES,
    tell=_tell,
    terms=controls.TERMS,
    max_vertices=limits.MATRIX_VERTICES,
    instead="Try a k-core or a neighborhood of this graph, or allow a larger chance of a wrong no.",
)
