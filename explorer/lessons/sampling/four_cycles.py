"""The 4-cycle count: three degree classes, five cases, and the largest terms of each."""

from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from algorithms.events import Event
from algorithms.graph import Array
from algorithms.sampling.four_cycles import (
    CASES,
    HIGH,
    LOW,
    MIDDLE,
    Classified,
    Terms,
    cycle_threshold,
    cycles_by_case,
)
from algorithms.verify.short_cycles import four_cycle_count
from explorer import limits
from explorer.lessons import vocabulary
from explorer.lessons.lesson import Lesson
from explorer.lessons.marks import PickVertices, Role
from explorer.lessons.panels import Equations, Row, Sketches, Table
from explorer.lessons.parameters import Settings
from explorer.lessons.pattern_sketch import pattern_sketch
from explorer.lessons.sampling import controls
from explorer.lessons.sampling.counting_examples import CYCLE_EXAMPLES
from explorer.lessons.sampling.cycle_cases import CASE_PICTURES
from explorer.lessons.sampling.cycle_words import CycleWords
from explorer.lessons.sampling.pictures import in_view
from explorer.lessons.story import Story
from explorer.lessons.text import counted, name, names

__all__ = ["LESSON"]

CLASSES, TOTAL = "Three classes", "Result"
_ROLES = {
    LOW: Role("$L$: low", "blue"),
    MIDDLE: Role("$M$: middle", "green"),
    HIGH: Role("$H$: high", "orange"),
}
_IN_HAND = Role("the pair $u, v$", "gold")
_ADDS = Role("$u, v$ of the largest terms", "purple")
_SIDE = Role("side of a cycle", "red")
_OPPOSITE = Sketches(
    "A 4-cycle, seen from two opposite corners",
    [
        replace(
            pattern_sketch("C4", caption=""),
            labels=["u", "", "v", ""],
            looks={0: "gold", 2: "gold"},
        )
    ],
)
_TERMS_SHOWN = 3
_PATHS_CHECKED = 3_000_000  # The checker takes a few tenths of a second for so many.


@dataclass
class _Largest:
    """The largest terms of one case as (halves, u, v), and how many terms are not zero."""

    terms: list[tuple[int, int, int]] = field(default_factory=list)
    number: int = 0

    def add(self, event: Terms) -> None:
        self.number += int(np.count_nonzero(event.halves))
        floor = self.terms[-1][0] if len(self.terms) == limits.TABLE_ROWS else 0
        above = np.flatnonzero(event.halves > floor)
        at = above[np.argsort(-event.halves[above], kind="stable")[: limits.TABLE_ROWS]]
        self.terms += zip(
            *(part[at].tolist() for part in (event.halves, event.a, event.b)), strict=True
        )
        self.terms = sorted(self.terms, key=lambda term: -term[0])[: limits.TABLE_ROWS]


def _tell(story: Story, settings: Settings) -> None:
    story.outline(
        [CLASSES, *dict.fromkeys(each.phase for each in CASE_PICTURES.values()), TOTAL],
        {
            "classes": "split by degree at $\\sqrt{D}$ and $D$",
            "I": "I: square the high matrix",
            "II": "II: list the neighbor pairs of the rest",
            "III": "III: multiply those two counts",
            "IVa": "IVa: middle × high product",
            "IVb": "IVb: extend each low edge",
            "total": "return the sum",
        },
    )
    teller = _Teller(story)
    counts = cycles_by_case(story.graph, settings["threshold"], story.watch(teller))
    # Three cases share one pass over the graph, so their terms are told after it.
    for case in CASES:
        teller.case(case, counts[case])
    teller.conclude(counts)


def _cycles(halves: int) -> str:
    whole, half = divmod(halves, 2)
    return (f"{whole:,}" if whole or not half else "") + "½" * half


class _Teller:
    def __init__(self, story: Story) -> None:
        self.story, self.graph = story, story.graph
        self.seen = in_view(self.graph)
        self.classes: Array = np.zeros(self.graph.n, np.int8)
        self.largest = {case: _Largest() for case in CASES}

    def __call__(self, event: Event) -> None:
        if isinstance(event, Classified):
            self.classes = event.classes
            self._classified(event)
        elif isinstance(event, Terms):
            self.largest[event.case].add(event)

    def _roles(self, vertices: Array) -> dict[Role, Array]:
        return {role: vertices[self.classes[vertices] == k] for k, role in _ROLES.items()}

    def _classified(self, event: Classified) -> None:
        degrees = {v: int(self.graph.degrees[v]) for v in self.seen.tolist()}
        self.story.frame(
            CLASSES,
            None,
            "Two vertices $u, v$ and any two of their [[common neighbor|common neighbors]] form a "
            "4-cycle, with $u$ and $v$ as opposite corners. How best to count those neighbors "
            "depends on their [[degree|degrees]], shown at each vertex: "
            f"{vocabulary.degree_span(self.graph)}.",
            badges=degrees,
            about=degrees,
            panels=[_OPPOSITE],
        )
        members = {k: np.flatnonzero(event.classes == k) for k in _ROLES}
        spans = {
            LOW: f"up to {event.low_threshold}",
            MIDDLE: f"above {event.low_threshold}, up to {event.threshold}",
            HIGH: f"above {event.threshold}",
        }
        rows = [
            Row(
                [_ROLES[k].label, spans[k], names(members[k])],
                members[k][: limits.DRAWN_VERTICES].tolist(),
                _ROLES[k].look,
            )
            for k in _ROLES
        ]
        self.story.frame(
            CLASSES,
            "classes",
            rf"With $D = {event.threshold}$, degrees above $D$ are high, those up to $\sqrt{{D}}$ "
            "are low, and the rest are middle. For a pair $u, v$ we write $w_H$, $w_M$ and $w_L$ "
            "for its number of common neighbors in each class.",
            vertices=self._roles(self.seen),
            badges=degrees,
            about=degrees,
            panels=[Table("The classes", ["class", "degree", "vertices"], rows)],
            question=PickVertices(f"Click the vertices of degree {spans[MIDDLE]}.", members[MIDDLE])
            if 0 < len(members[MIDDLE]) <= limits.MATRIX_SIDE
            else None,
        )

    def case(self, case: str, count: int) -> None:
        picture, largest = CASE_PICTURES[case], self.largest[case]
        words = CycleWords(self.graph, self.classes)
        marks: dict[str, Any] = {"vertices": self._roles(self.seen), "about": self.seen.tolist()}
        shapes = Sketches(f"The cycles of case {case}", picture.sketches())
        if lacking := words.lacking(picture.shapes):
            caption = f"{picture.corners} The graph has {lacking}, so **there is no such cycle**."
            self.story.frame(picture.phase, case, caption, panels=[shapes], **marks)
            return
        self.story.frame(
            picture.phase,
            case,
            f"{picture.corners} {words.candidates(picture.shapes)}",
            panels=[shapes],
            **marks,
        )
        formula = picture.tex + " = 0" * (not count)
        shown = largest.terms[:_TERMS_SHOWN]
        here = words.factors(case, *shown[0][1:]) if shown else "Here **every term is 0**."
        self.story.frame(
            picture.phase,
            case,
            f"{picture.method} {here}",
            panels=[shapes, Equations("Their number", [formula])],
            pairs={_ADDS: [(u, v) for _, u, v in shown]},
            **marks,
        )
        rows = [
            Row([f"{name(u)}, {name(v)}", _cycles(halves)], [u, v])
            for halves, u, v in largest.terms
        ]
        for i, (halves, u, v) in enumerate(shown):
            term, around, sides = words.low_edge(u, v) if case == "IVb" else words.pair(case, u, v)
            caption = f"{term} **{_cycles(halves)}**."
            if i == len(shown) - 1:
                more = largest.number - len(shown)
                lead = f"With {counted(more, 'more term')}, case" if more else "Case"
                caption += f" {lead} {case} comes to {counted(count, 'cycle')}."
            self.story.frame(
                picture.phase,
                case,
                caption,
                vertices=self._roles(around) | {_IN_HAND: [u, v]},
                pairs={_SIDE: sides},
                badges={w: "LMH"[self.classes[w]] for w in (u, v)},
                dim=True,
                panels=[Table(f"The terms of case {case}", ["$u, v$", "cycles"], rows, i)],
            )

    def conclude(self, counts: dict[str, int]) -> None:
        total, degrees = sum(counts.values()), self.graph.degrees
        sketches = [
            each.sketch(each.outline, f"{case}: {counts[case]:,}")
            for case, each in CASE_PICTURES.items()
        ]
        affordable = int(degrees @ degrees) <= _PATHS_CHECKED
        self.story.frame(
            TOTAL,
            "total",
            f"Every 4-cycle belongs to exactly one case, so the graph has "
            f"{' + '.join(f'{count:,}' for count in counts.values())} = "
            f"**{counted(total, 'cycle')}** of length four, with or without chords."
            if total
            else "Every 4-cycle would belong to one of the five cases, and all five are empty. So "
            "**there is no 4-cycle**: no two vertices have two common neighbors.",
            vertices=self._roles(self.seen),
            about=self.seen.tolist(),
            panels=[Sketches("The five cases (R: middle or low; blank: any class)", sketches)],
            verdict=four_cycle_count(self.graph, total) if affordable else None,
        )


LESSON = Lesson(
    id="four-cycles",
    title="Counting 4-cycles in five cases",
    claim="To detect an induced [[C4]] in a sparse graph we need the number of all 4-cycles, with "
    "or without chords. Split the vertices into three classes by [[degree]]. Each way of placing "
    "the classes around a cycle is then cheap to count, by a small matrix product or by walking.",
    why=r"""
Look at the corners of a cycle that are not high. If there are none, it is case I, and if there is
one, case III. If two of them are opposite, as some must be among three or four, it is case II. That
leaves exactly two, side by side: case IVb if both are low, and case IVa otherwise.

**Walking** through vertices of degree at most $D$ takes $O(mD)$ steps. So does extending each low
edge in $\sqrt{D} \cdot \sqrt{D}$ ways, which is why the lower threshold is $\sqrt{D}$.

**Multiplying** is cheap because fewer than $2m/D$ vertices are high and fewer than $2m/\sqrt{D}$
are middle. The largest product is that of case IVa.

The costs meet at $D = m^{(2\omega-2)/(2\omega+1)}$, for $O(m^{1.48})$ with the fastest known matrix
multiplication. With the cubic products used here, $D = m^{4/7}$ and the time is $O(m^{11/7})$.

A K4 holds three 4-cycles, a diamond one and a C4 one. Subtracting the diamond's quantity,
$6\,\mathrm{K4} + \mathrm{diamond}$, leaves the number of induced C4 modulo 3.
"""
    + vocabulary.NOTATION,
    citation=f"{vocabulary.WWWY}, Lemma 4.2",
    parameters=(
        replace(
            controls.threshold_control(cycle_threshold),
            help="A vertex is high above degree D, low up to degree √D, and middle in between. "
            "Every D gives the right answer.",
        ),
    ),
    examples=CYCLE_EXAMPLES,
    tell=_tell,
)
