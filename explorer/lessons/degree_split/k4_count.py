"""The steps of the five-phase count of K4."""

from collections.abc import Sequence
from itertools import combinations

import numpy as np

from algorithms.degree_split.k4 import TrianglesCounted, TypesSolved, k4_types
from algorithms.degree_split.split import Split
from algorithms.events import Event
from algorithms.verify.cliques import k4_count_if_affordable
from explorer import limits
from explorer.lessons import vocabulary
from explorer.lessons.degree_split.threshold import SPLIT_LINE, show_split
from explorer.lessons.marks import Choose, Group, Role
from explorer.lessons.panels import Chart, Equations, Matrix, Row, Series, Sketch, Sketches, Table
from explorer.lessons.story import Story
from explorer.lessons.text import counted, name, name_set, tex_number
from explorer.lessons.vocabulary import HIGH, LOW, namely, of_type
from explorer.looks import LookName

__all__ = ["show_idea", "tell_count"]

_PSEUDOCODE = {
    **SPLIT_LINE,
    "1": "$S_1$: high $x$, triangles of high neighbors",
    "2": "$S_2$: low $x$, all triangles of neighbors",
    "3": "$S_3$: low $x$, triangles of low neighbors",
    "4": "$S_4$: low $x$, triangles of high neighbors",
    "5": "$S_5$: low $x$, triangles per high–high edge",
    "solve": "solve for $L(0)$ to $L(4)$, and add them",
}
_RIGHT_SIDES = ["4L(0)", "L(1) + 2L(2) + 3L(3) + 4L(4)", "4L(4)", "L(1)", "3L(1) + 2L(2)"]
_AMONG = {1: "high neighbors", 2: "neighbors", 3: "low neighbors"}
_AMONG |= {4: _AMONG[1], 5: _AMONG[2]}
_REASONS = {
    1: "It counts each K4 of four high vertices four times, once from each.",
    2: "It counts a K4 with $i$ low vertices $i$ times, once from each of them.",
    3: "It counts each K4 of four low vertices four times, once from each.",
    4: "It counts each K4 with just one low vertex once, from that vertex.",
    5: "A K4 with one low vertex adds its three high–high edges. A K4 with two adds its only such "
    "edge twice, once from each.",
}
_TYPES = Sketches(
    "The five types",
    [
        Sketch(
            [(0, 0), (1, 0), (1, 1), (0, 1)],
            list(combinations(range(4), 2)),
            looks={v: LOW.look if v < i else HIGH.look for v in range(4)},
            caption=f"$L({i})$",
        )
        for i in range(5)
    ],
)
_CENTERS_SHOWN = 2
_SHADED = 6


def show_idea(story: Story, task: str) -> None:
    """Add the opening step. `task` says what a matrix square does for it."""
    hub, degree = vocabulary.largest_degree(story.graph)
    size = f"For all neighbors of {name(hub)} it would take {counted(degree, 'row')}."
    story.frame(
        "Split",
        None,
        "A [[K4]] is a vertex with a [[triangle]] among its neighbors, and a matrix square "
        f"{task}. {size if degree else 'No vertex here has a neighbor.'} A split by [[degree]], "
        "shown at each vertex, keeps the matrices small.",
        badges=vocabulary.degree_badges(story.graph),
        panels=[vocabulary.pattern_panel("K4")],
    )


def tell_count(story: Story, threshold: int) -> None:
    graph = story.graph
    events: list[Event] = []
    story.outline(["Split", "Around high", "Around low", "Solve", "Result"], _PSEUDOCODE)
    show_idea(story, "counts triangles")
    total = sum(k4_types(graph, threshold, story.watch(events.append)))
    split, solved = of_type(Split, events)[0], of_type(TypesSolved, events)[0]
    show_split(story, split)
    steps = _Steps(story, split, solved)
    story.frame(
        "Split",
        "split",
        "Every K4 has one of five types: $L(i)$ counts those with $i$ of the low vertices "
        f"{namely(split.low)} and $4 - i$ of the high ones {namely(split.high)}. "
        "Five sums of triangle counts, $S_1$ to $S_5$, will give five equations for them.",
        vertices=steps.sides,
        panels=[_TYPES],
    )
    for phase in range(1, 6):
        steps.sum(phase, [e for e in of_type(TrianglesCounted, events) if e.phase == phase])
    steps.solve()
    story.frame(
        "Result",
        "solve",
        f"The five types add up to **{counted(total, 'copy', 'copies')} of K4**. Another threshold "
        "moves copies from one type to another, but leaves the total as it is.",
        vertices=steps.sides,
        pairs={
            Role("in a K4", "green"): {e for K in steps.seen for e in combinations(K, 2)}
            if len(steps.seen) == total
            else ()
        },
        panels=[
            Table(
                "K4 by their number of low vertices",
                [*(f"$L({i})$" for i in range(5)), "all"],
                [Row([*solved.types, total])],
            )
        ],
        verdict=k4_count_if_affordable(graph, total),
    )
    bars = Series("K4", range(5), solved.types, "green", "bars")
    story.below(Chart("K4 by type", "low vertices in the K4", "copies", [bars]))


class _Steps:
    """The numbers come from the run; triangles and small squares are rebuilt only to be drawn."""

    def __init__(self, story: Story, split: Split, solved: TypesSolved) -> None:
        self.story, self.split, self.solved = story, split, solved
        self.sides = {LOW: split.low, HIGH: split.high}
        self.seen: set[tuple[int, ...]] = set()

    def sum(self, phase: int, tallies: Sequence[TrianglesCounted]) -> None:
        counts = {
            x: count
            for tally in tallies
            for x, count in zip(tally.centers.tolist(), tally.counts.tolist(), strict=True)
            if count
        }
        centers = sorted(counts, key=counts.__getitem__)
        for x in centers[: limits.PART_VERTICES] if phase <= 2 else ():
            self.seen.update(tuple(sorted([x, *T])) for T in self._triangles(phase, x))
        title, side = ("Around high", "high") if phase == 1 else ("Around low", "low")
        for i in vocabulary.spread(len(centers), _CENTERS_SHOWN):
            self._center(title, phase, centers[i], counts[centers[i]])
        total = tex_number(self.solved.sums[phase - 1])
        if counts:
            start = f"The counts of all {side} vertices, shown at each, add up to"
        else:
            start = f"No {side} vertex has a triangle "
            start += "with two high corners " * (phase == 5) + f"among its {_AMONG[phase]}, so"
        equations = [
            f"{tex_number(S)} = {right}"
            for S, right in zip(self.solved.sums[:phase], _RIGHT_SIDES, strict=False)
        ]
        lines = [f"S_{i} = {equation}" for i, equation in enumerate(equations, 1)]
        self.story.frame(
            title,
            str(phase),
            f"{start} $S_{phase} = {total}$. {_REASONS[phase]}",
            vertices=self.sides,
            badges=counts,
            about=centers[: -limits.MATRIX_SIDE - 1 : -1],
            panels=[Equations("The sums so far", lines, phase - 1)],
        )

    def solve(self) -> None:
        S1, S2, S3, S4, S5 = map(tex_number, self.solved.sums)
        L0, L1, L2, L3, L4 = map(tex_number, self.solved.types)
        steps = {
            0: ("$S_1 = 4L(0)$ has a single unknown", f"{S1} / 4 = {L0}"),
            4: ("$S_3 = 4L(4)$ has a single unknown too", f"{S3} / 4 = {L4}"),
            1: ("$S_4$ counts just this type", S4),
            2: (
                "With $L(1)$ known, $S_5 = 3L(1) + 2L(2)$ has one unknown left",
                rf"({S5} - 3 \cdot {L1}) / 2 = {L2}",
            ),
            3: (
                "All other terms of $S_2$ are known by now",
                rf"({S2} - {L1} - 2 \cdot {L2} - 4 \cdot {L4}) / 3 = {L3}",
            ),
        }
        lines = []
        for i, (how, value) in steps.items():
            lines.append(f"L({i}) = {value}")
            count = self.solved.types[i]
            copies = [K for K in sorted(self.seen) if self.split.is_high[list(K)].sum() == 4 - i]
            listed = " and ".join(map(name_set, copies[:2]))
            which = f": {listed}" if 0 < count == len(copies) <= 2 else f", such as {listed}"
            have = f"{counted(count, 'copy', 'copies')} of K4" if count else "no K4"
            self.story.frame(
                "Solve",
                "solve",
                f"{how}, so $L({i}) = {tex_number(count)}$. The graph has **{have}** with "
                f"{counted(i, 'low vertex') if i else 'only high vertices'}"
                f"{which if copies else ''}.",
                vertices=self.sides,
                pairs={
                    Role(f"type $L({i})$", "green"): {
                        edge for K in copies[:_SHADED] for edge in combinations(K, 2)
                    }
                },
                groups=[Group(K, look="green") for K in copies[:_SHADED]],
                panels=[Equations("One unknown at a time", lines, len(lines) - 1)],
            )

    def _center(self, title: str, phase: int, x: int, count: int) -> None:
        members, triangles = self._members(phase, x), self._triangles(phase, x)
        is_high = self.split.is_high
        edges = {edge for T in triangles for edge in combinations(T, 2)}
        heavy = {edge for edge in edges if phase == 5 and is_high[list(edge)].all()}
        start = f"For $S_{phase}$, the {'high' if phase == 1 else 'low'} vertex {name(x)}"
        panels = self._square(members, phase)
        if phase == 5:
            caption = (
                f"{start} takes each high–high edge among its neighbors, and counts the triangles "
                f"of neighbors on it. Those entries of the squared matrix add up to **{count:,}**."
            )
        else:
            caption = (
                f"{start} counts **{counted(count, 'triangle')}** among its {_AMONG[phase]}, "
                f"{name_set(members, 6)}. {'It' if count == 1 else 'Each'} forms a K4 with "
                f"{name(x)}. In the squared matrix of this set, the entries at edges add up to "
                f"{6 * count:,}: six for each triangle."
            )
        self.story.frame(
            title,
            str(phase),
            caption,
            vertices={
                LOW: [v for v in members if not is_high[v]],
                HIGH: [v for v in members if is_high[v]],
                **vocabulary.in_hand(x),
            },
            pairs={Role("triangles", "green"): edges - heavy, Role("high–high edge", "red"): heavy},
            groups=[Group(T, look="green") for T in triangles[:_SHADED]],
            badges={x: count},
            dim=True,
            panels=panels,
            question=Choose(
                f"How many triangles are there among the {_AMONG[phase]} of {name(x)}?",
                [*"01234"],
                count,
                [x],
            )
            if phase < 5 and count < 5
            else None,
        )

    def _square(self, members: list[int], phase: int) -> list[Matrix]:
        """Draw the square whose marked entries make up one count, if it fits."""
        if vocabulary.on_view(members) != members:
            return []
        B, is_high = self.story.graph.induced(members).matrix(int), self.split.is_high[members]
        summed = np.triu(B * np.outer(is_high, is_high)) if phase == 5 else B
        look: LookName = "red" if phase == 5 else "green"
        marks = [(members[i], members[j], look) for i, j in np.argwhere(summed)]
        edges = "high–high edges" if phase == 5 else "edges"
        title = f"Common neighbors in this set, colored at {edges}"
        return [Matrix(title, members, members, (B @ B).tolist(), marks)]

    def _members(self, phase: int, x: int) -> list[int]:
        around = self.story.graph.neighbors(x)
        is_high = self.split.is_high[around]
        wanted = {1: is_high, 3: ~is_high, 4: is_high}.get(phase, np.ones_like(is_high))
        return around[wanted].tolist()

    def _triangles(self, phase: int, x: int) -> list[tuple[int, ...]]:
        members = self._members(phase, x)[: limits.MATRIX_SIDE]
        edges = set(vocabulary.edges_among(self.story.graph, members))
        triangles = [T for T in combinations(members, 3) if edges.issuperset(combinations(T, 2))]
        return [T for T in triangles if phase < 5 or self.split.is_high[list(T)].sum() >= 2]
