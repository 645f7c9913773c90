"""Five-vertex patterns: an anchor, its near and far vertices, and a count modulo q."""

from dataclasses import replace
from itertools import combinations
from typing import Any

import numpy as np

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
from algorithms.sampling.trials import error_after, trials_for
from explorer import limits
from explorer.lessons.lesson import Lesson
from explorer.lessons.marks import PickVertices, Role
from explorer.lessons.panels import Equations, Panel, Row, Sketch, Sketches, Table
from explorer.lessons.parameters import SEED, Choice, Settings
from explorer.lessons.pattern_sketch import pattern_sketch
from explorer.lessons.sampling import controls, pictures, reduction
from explorer.lessons.sampling.examples import FIVE_VERTEX_EXAMPLES
from explorer.lessons.sampling.failures import ANSWER, Failures, tell_no
from explorer.lessons.sampling.wording import chance, residue_question, tex_residue
from explorer.lessons.story import Story
from explorer.lessons.text import counted, name, names, pair, tex_number

__all__ = ["LESSON"]

IDEA, TRIALS = "Fix a vertex", "Random trials"
_ANCHOR, _NEAR, _FAR = Role("the anchor", "gold"), Role("near", "orange"), Role("far", "blue")
_ANCHORS_SHOWN = 3
_CLOSED_PATH = {"chair": "4-pan", "4-pan": "K2,3"}  # What the five induce if xy is an edge.


def _tell(story: Story, settings: Settings) -> None:
    pattern, error = FIVE_VERTEX[settings["pattern"]], float(settings["error"])
    teller = _Teller(story, pattern.name, error)
    story.outline(
        [IDEA, TRIALS, reduction.PHASE, ANSWER],
        {
            "repeat": f"repeat {trials_for(error)} times:",
            "flip": "  $S$ ← each vertex with probability $1/2$",
            "anchor": "  for each anchor $v$: split $S$ into near, far",
            "count": f"    if $Q \\not\\equiv 0 \\pmod{{{teller.q}}}$, until $|S| = 4$:",
            "split": "      split $S$ into five parts",
            "drop": "      drop a part that leaves $Q \\not\\equiv 0$",
            "yes": "    and return $v$ with $S$",
            "no": "return “probably none”",
        },
    )
    teller.introduce()
    answer = find_around_anchors(story.graph, pattern, settings["seed"], error, story.watch(teller))
    if isinstance(answer, Absent):
        teller.trial_failed()
        tell_no(story, pattern.name, error)
    else:
        story.found(
            ANSWER,
            "yes",
            f"Just {names(answer[1:])} are left, and their residue is not 0. With the anchor "
            f"{name(answer[0])}, **they are a {pattern.name}**.",
            pattern.name,
            answer,
        )


def _path_sketch(base: str, closed: bool, caption: str) -> Sketch:
    """Draw the anchor v with the path x–b–a–y, which the edge xy may close."""
    y_is_near = base == "4-pan"
    return Sketch(
        positions=[(0, 0), (2.8, 0), (1.4, 0), (1.4, 1.4), (0, 1.4) if y_is_near else (2.8, 1.4)],
        edges=[(0, 2), (1, 2), (2, 3), (3, 4), *[(0, 4)] * y_is_near, *[(1, 4)] * closed],
        labels=["v", "x", "b", "a", "y"],
        looks={0: "gold", 1: "blue", 2: "orange", 3: "blue", 4: "orange" if y_is_near else "blue"},
        pairs=[(1, 4, "purple")],
        caption=caption,
    )


class _Teller:
    def __init__(self, story: Story, pattern: str, error: float) -> None:
        self.story, self.graph, self.H, self.error = story, story.graph, pattern, error
        self.anchoring = anchoring_of(FIVE_VERTEX[pattern])
        self.q = self.anchoring.modulus
        self.failures = Failures(story, error)
        self.seen = pictures.in_view(self.graph)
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

    def introduce(self) -> None:
        base, rest, about = self.anchoring.base, self.anchoring.rest, self.seen.tolist()
        if self.anchoring.in_complement:
            self.story.frame(
                IDEA,
                None,
                f"A {self.H} in the graph is a {base} in its [[complement]], so we search there. "
                "From now on, “adjacent” means **not** joined in the drawing, and the edges of the "
                "complement are dashed.",
                about=about,
                panels=[
                    Sketches(
                        "Two sides of one pattern", [pattern_sketch(self.H), pattern_sketch(base)]
                    )
                ],
            )
        if rest:
            looks = dict.fromkeys(range(4), _FAR.look) | {4: _ANCHOR.look}
            sketch = replace(pattern_sketch(base), looks=looks, labels=["", "", "", "", "v"])
            role = f"As the lone vertex of a {base}, it needs a {rest} among the far ones."
            count = (
                f"The far vertices induce a graph of their own. One matrix product on it gives a "
                f"number $Q$ that counts each {rest} once, and anything else a multiple of "
                f"{self.q} times."
            )
            counts = pictures.counted_patterns(DENSE[rest].coefficients)
        else:
            sketch = replace(_path_sketch(base, False, base), pairs=())
            side = "far" if base == "chair" else "near"
            role = (
                f"The rest of a {base} is then a path $x, b, a, y$ with $b$ near, $x$ and $a$ "
                f"far, and $y$ {side}."
            )
            count = (
                "For each edge $ba$, matrix products count the choices of $x$ and of $y$. "
                "Let $Q$ sum "
                f"their products. It cannot see whether $xy$ is an edge, but if it is, the five "
                f"vertices are counted {self.q} times and **vanish modulo {self.q}**."
            )
            both = [
                _path_sketch(base, False, f"{base} × 1"),
                _path_sketch(base, True, f"{_CLOSED_PATH[base]} × {self.q}"),
            ]
            counts = Sketches("How often $Q$ counts each pattern", both)
        self.story.frame(
            IDEA,
            "anchor",
            "Fix one vertex $v$, the **anchor**. Call the vertices adjacent to it "
            "**near** and the "
            f"others **far**. {role}",
            about=about,
            panels=[Sketches("The pattern around its anchor", [sketch])],
        )
        self.story.frame(IDEA, "count", count, about=about, panels=[counts])

    def _flip(self) -> None:
        self.story.frame(
            TRIALS,
            "flip",
            f"{self.failures.folded()}Trial {self.sample.number}: the coins keep "
            f"{names(self.sample.kept, 8)}. Every vertex, kept or not, now takes a turn as the "
            "anchor of this [[sample]].",
            **pictures.sample_marks(self.graph, self.sample.kept),
        )

    def trial_failed(self) -> None:
        number = self.sample.number
        if self.failures.shows(number):
            self.story.frame(
                TRIALS,
                "repeat",
                f"{self.failures.folded()}Trial {number}, with {names(self.sample.kept, 8)}, has "
                f"residue 0 around every anchor. A graph with a {self.H} gets this far with "
                f"probability at most {chance(error_after(number))}.",
                panels=[pictures.bound_chart(number, self.error)],
                **pictures.sample_marks(self.graph, self.sample.kept),
            )

    def _links(self, vertices: Array) -> list[Any]:
        """Return the edges among some vertices, in the graph that is searched."""
        if not self.anchoring.in_complement:
            return pictures.edges_among(self.graph, vertices)
        few = combinations(vertices[: limits.PART_VERTICES].tolist(), 2)
        return [each for each in few if not self.graph.has_edge(*each)]

    def _marks(self, event: AnchorTried) -> dict[str, Any]:
        near, counted_on = (
            np.intersect1d(vs, self.seen) for vs in (event.near, event.quantity.vertices)
        )
        return {
            "vertices": {_NEAR: event.near, _FAR: event.far, _ANCHOR: [event.anchor]},
            "pairs": {
                Role("edge that counts", "blue"): self._links(counted_on),
                Role("anchor to near", "orange"): [(event.anchor, w) for w in near.tolist()],
            },
            "about": [event.anchor, *self.seen.tolist()],
            "dim": True,
        }

    def _around(self, event: AnchorTried) -> str:
        return (
            f"Anchor {name(event.anchor)}. Near: {names(event.near, 5)}. Far: "
            f"{names(event.far, 5)}."
        )

    def _failed_anchor(self, event: AnchorTried) -> None:
        self.story.frame(
            TRIALS,
            "anchor",
            f"{self._around(event)} Here ${tex_residue(event.quantity)}$, which proves nothing.",
            panels=[self._terms(event)],
            **self._marks(event),
        )

    def _terms(self, event: AnchorTried) -> Panel:
        quantity = event.quantity
        if not isinstance(quantity, PathQuantity):
            return pictures.formula(DENSE[str(self.anchoring.rest)], quantity)
        rows = []
        for i, j in np.argwhere(quantity.xs * quantity.ys)[: limits.TABLE_ROWS]:
            b, a, xs, ys = quantity.near[i], quantity.far[j], quantity.xs[i, j], quantity.ys[i, j]
            rows.append(Row([pair(b, a), xs, ys, xs * ys], [b, a]))
        if not rows:
            return Equations("No near–far edge extends to a path", ["Q = 0"])
        return Table("The terms of $Q$", ["near–far edge", "$x$", "$y$", "paths"], rows)

    def _success(self, event: AnchorTried) -> None:
        quantity, anchor, marks = event.quantity, event.anchor, self._marks(event)
        if self.sample.number > 1:
            self._flip()
        self.story.frame(
            TRIALS,
            "anchor",
            (f"{counted(anchor, 'anchor')} gave residue 0. " if anchor else "")
            + self._around(event),
            question=PickVertices(
                f"The anchor is {name(anchor)}. Click the far vertices of the sample.",
                event.far,
                [anchor],
            ),
            **marks,
        )
        summed = (
            "Multiply the choices of $x$ and of $y$ on each edge from near to far, and add"
            if isinstance(quantity, PathQuantity)
            else "Take the sums among the far vertices alone"
        )
        self.story.frame(
            TRIALS,
            "count",
            f"{summed}: $Q = {tex_number(quantity.value)}$.",
            panels=[self._terms(event)],
            **marks,
        )
        self.story.frame(
            TRIALS,
            "count",
            f"The [[residue]] is {quantity.residue}. A count that is not 0 modulo "
            f"{self.q} is not 0, "
            f"so {name(anchor)} and four vertices of the sample **form a {self.H}**.",
            panels=[pictures.residue_panel(self.H, quantity)],
            question=residue_question(quantity),
            **marks,
        )
        self.reduction = reduction.Reduction(self.story, self.H, [anchor])


LESSON = Lesson(
    id="five-vertex",
    title="Five vertices: fix one, sample the rest",
    claim="Fix one vertex of a five-vertex pattern, and the other four are a pattern in two "
    "colors: its neighbors and the rest. Those can be counted modulo $q$ by matrix products, so "
    "sampling finds the chair, the 4-pan, $H + K_1$ and their complements with $n$ times the work.",
    why=r"""
**H + K1.** The isolated vertex $v$ sees none of the other four, so they are an $H$ among the far
vertices, where the four-vertex congruence applies unchanged.

**Chair and 4-pan.** For an edge from a near $b$ to a far $a$, count the far vertices $x$ adjacent
to $b$ but not to $a$, and the vertices $y$ adjacent to $a$ but not to $b$: far ones for the chair,
near ones for the 4-pan. Each number is a degree minus an entry of a matrix product. Their product
counts paths $x, b, a, y$ in which every pair but $xy$ is prescribed.

If $xy$ is no edge, the five vertices are the pattern, and are counted once. If it is an edge, the
path closes to a square, and every near–far edge of that square counts it: two edges if only $b$ is
near, four if $b$ and $y$ are. So

$$Q_{\text{chair}} = \#\text{chair} + 2\,\#\text{4-pan}, \qquad
Q_{\text{4-pan}} = \#\text{4-pan} + 4\,\#K_{2,3},$$

where each count is of the copies with $v$ in its place. The paper states this result without a
procedure; this one is ours.

Around the anchor of any one copy, the count is a non-zero polynomial of degree four in the coins,
so a trial still succeeds with probability at least 1/16. It takes $O(n)$ matrix products:
$O(n^{\omega+1})$ in theory, and $O(n^4)$ with the cubic products used here.
""",
    citation=f"{controls.PAPER}, Theorem 1.4",
    parameters=(
        Choice(
            "pattern",
            "Pattern",
            {name: name for name in sorted(FIVE_VERTEX, key=lambda name: "+" in name)},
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
