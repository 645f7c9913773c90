"""The core lesson on neighborhood cliques: the four-phase search for a diamond."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from algorithms.degree_split.split import Split, square_root_threshold
from algorithms.events import Event
from algorithms.neighborhood_cliques.diamond import LowRemoved, PairsCompared, find_diamond
from algorithms.neighborhood_cliques.partition import DiamondAtHub, Partitioned
from explorer import limits
from explorer.lessons import vocabulary
from explorer.lessons.degree_split.threshold import (
    SPLIT_LINE,
    refuse_large_high_graph,
    show_split,
    threshold_control,
)
from explorer.lessons.lesson import Lesson
from explorer.lessons.marks import Role
from explorer.lessons.neighborhood_cliques import cliques_around as around
from explorer.lessons.neighborhood_cliques.examples import DIAMOND_EXAMPLES
from explorer.lessons.neighborhood_cliques.low_tips import Comparisons, show_tips
from explorer.lessons.panels import Row, Sketches, Table
from explorer.lessons.parameters import Settings
from explorer.lessons.pattern_sketch import pattern_sketch
from explorer.lessons.story import Story, Vertices
from explorer.lessons.text import counted, name, name_set, names
from explorer.lessons.vocabulary import HIGH, LOW, in_hand, namely, of_type

__all__ = ["LESSON"]

_PHASES = ["Split", "Low hubs", "Low tips", "Remove low", "High graph", "Result"]
_PSEUDOCODE = {
    **SPLIT_LINE,
    "hubs": "for low $x$: is there a P3 in $N(x)$?",
    "tips": "for low $x$, clique $Q$ of $N(x)$, $y, z \\in Q$:",
    "surplus": "  is $A^2_{yz} > |Q| - 1$?",
    "remove": "remove the low vertices",
    "high": "for each $x$ left: is there a P3 in $N(x)$?",
}
_DIAMOND = pattern_sketch("diamond")
_PARTS = Sketches(
    "The parts of a diamond",
    [
        replace(_DIAMOND, looks={0: "red", 2: "red"}, caption="its two hubs"),
        replace(
            _DIAMOND,
            looks={1: "purple", 3: "purple"},
            pairs=[(1, 3, "purple")],
            caption="its two tips",
        ),
    ],
)
_AROUND_A_HUB = Sketches(
    "The neighbors of a hub",
    [
        replace(
            _DIAMOND,
            looks={0: "gold"},
            pairs=[(1, 2, "red"), (2, 3, "red"), (1, 3, "purple")],
            caption="a P3: tip, other hub, tip",
        )
    ],
)


class _Record:
    """The events before and after the low vertices go, with the compared pairs folded."""

    def __init__(self) -> None:
        self.low: list[Event] = []
        self.high: list[Event] = []
        self.comparisons = Comparisons()

    def __call__(self, event: Event) -> None:
        if isinstance(event, PairsCompared):
            self.comparisons.add(event)
        else:
            (self.high if self.high or isinstance(event, LowRemoved) else self.low).append(event)


def _tell(story: Story, settings: Settings) -> None:
    graph, record = story.graph, _Record()
    refuse_large_high_graph(graph, settings["threshold"])
    story.outline(_PHASES, _PSEUDOCODE)
    story.frame(
        "Split",
        None,
        "A [[diamond]] is two triangles on a shared edge. The ends of that edge are its **hubs**; "
        "the other two, its **tips**, are not adjacent. Where we look first depends on the "
        f"[[degree]], shown at each vertex: {vocabulary.degree_span(graph)}.",
        badges=vocabulary.degree_badges(graph),
        panels=[_PARTS],
    )
    find_diamond(graph, settings["threshold"], story.watch(record))
    split = of_type(Split, record.low)[0]
    show_split(story, split)
    if _show_hubs(story, "Low hubs", "hubs", record.low, {}):
        return
    if show_tips(story, split, record.low, record.comparisons):
        return
    _show_removal(story, split)
    if not _show_hubs(story, "High graph", "high", record.high, {vocabulary.REMOVED: split.low}):
        caption = (
            f"**There is no diamond.** No low vertex {namely(split.low)} is a hub or a tip of one, "
            f"and among the high ones {namely(split.high)} every neighborhood falls into cliques."
        )
        compared = counted(record.comparisons.count, "comparison")
        ruled_out = {
            "a low hub": vocabulary.on_side("cliques around", LOW, split.low),
            "a low tip": f"no surplus in {compared}",
            "all high": vocabulary.on_side("cliques around", HIGH, split.high),
        }
        vocabulary.absent(story, caption, "diamond", ruled_out, {LOW: split.low, HIGH: split.high})


def _show_hubs(
    story: Story, phase: str, line: str, events: Sequence[Event], removed: Mapping[Role, Vertices]
) -> bool:
    """Show neighborhoods falling into cliques; return whether one gave a diamond instead."""
    partitions = of_type(Partitioned, events)
    rows: list[Row] = []
    where = "In the high graph, " if removed else ""
    for x, cliques in around.picked_neighborhoods(partitions):
        members = [v for clique in cliques for v in clique]
        if not rows and not removed:
            _show_first_neighborhood(story, x, members)
        apart = ", with no edge between them" if len(cliques) > 1 else ""
        sets = " ".join(name_set(clique, 3) for clique in cliques[:4]) + " …" * (len(cliques) > 4)
        rows.append(Row([name(x), sets], [x]))
        story.frame(
            phase,
            line,
            f"{where}$N({name(x)})$ {around.falls_into(cliques)}{apart}. That leaves no room for "
            f"a P3, so {name(x)} is **no hub**.",
            vertices={**removed, vocabulary.neighbors_of(x): members, **in_hand(x)},
            pairs={around.INSIDE: vocabulary.edges_among(story.graph, members)},
            groups=around.clique_groups(cliques),
            dim=True,
            panels=[Table("Neighborhoods", ["$x$", "cliques of $N(x)$"], rows, len(rows) - 1)],
            question=around.falls_question(x, True) if len(members) > 2 else None,
        )
    total = sum(len(partition.centers) for partition in partitions)
    if total > len(rows):
        story.frame(
            phase,
            line,
            f"Those were {len(rows)} of the {total:,} neighborhoods tested so far. All fall "
            "into cliques, so none of these vertices is a hub.",
            vertices={
                **removed,
                Role("no hub", "green"): np.concatenate([p.centers for p in partitions]),
            },
        )
    for found in of_type(DiamondAtHub, events):
        around.show_path(story, phase, line, found, removed)
        around.show_diamond(story, line, [found.hub, found.path[1]], found.path[::2])
        return True
    return False


def _show_first_neighborhood(story: Story, x: int, members: Sequence[int]) -> None:
    story.frame(
        "Low hubs",
        "hubs",
        "Is a low vertex a [[hub]]? Then its neighbors include a [[P3]], a path on three vertices "
        "whose ends are not adjacent. Otherwise they fall into separate [[clique|cliques]]. We "
        f"begin with {name(x)}, whose [[neighborhood]] $N({name(x)})$ is {name_set(members, 5)}.",
        vertices={vocabulary.neighbors_of(x): members, **in_hand(x)},
        dim=True,
        panels=[_AROUND_A_HUB],
    )


def _show_removal(story: Story, split: Split) -> None:
    if len(split.low) and len(split.high):
        caption = (
            "No diamond has a low vertex, as a hub or as a tip. So we remove the low vertices and "
            f"search the **high graph**, on {names(split.high.tolist())}, for a hub."
        )
    elif len(split.high):
        caption = "There is no low vertex to remove: the **high graph** is the whole graph."
    else:
        caption = "No diamond has a low vertex, and without the low vertices nothing is left."
    story.frame(
        "Remove low",
        "remove",
        caption,
        vertices={vocabulary.REMOVED: split.low, HIGH: split.high},
        about=split.high[: limits.MATRIX_SIDE],
    )


LESSON = Lesson(
    id="neighborhood-cliques",
    title="Neighborhood cliques: a diamond",
    claim="Is there an [[induced]] [[diamond]]? There is none exactly when every [[neighborhood]] "
    "falls into separate [[clique|cliques]]. Vertices of low degree are checked directly and with "
    "one matrix square, and the few of high degree are checked last.",
    why=r"""
**Hubs see a path.** A hub of a diamond has the two tips and the other hub as neighbors, and these
induce a P3. A graph without an induced P3 is a disjoint union of cliques. So a graph is
diamond-free exactly when every neighborhood is such a union.

**Tips show as a surplus.** Let $Q$ be a whole clique of $N(x)$, and let $y, z \in Q$. Within
$N[x]$ they have exactly $|Q| - 1$ common neighbors: $x$ and the rest of $Q$. If $A^2_{yz}$ is
larger, some common neighbor is not adjacent to $x$, and these two are the tips of a diamond. Its
hubs are $y$ and $z$, and low hubs have been ruled out, so only the entries of $A^2$ between high
vertices are computed.

**What is left is small.** Any other diamond has four high vertices, and fewer than $2m/D$ vertices
are high.

**The cost** is $O(mD)$ for the low neighborhoods and $O(m^2/D)$ for the high graph, so $D =
\sqrt{m}$ gives $O(m^{1.5})$. The paper squares the whole matrix, which adds $O(n^\omega)$.
"""
    + vocabulary.NOTATION,
    citation=f"{vocabulary.KKM}, section 3",
    parameters=(threshold_control(square_root_threshold),),
    examples=DIAMOND_EXAMPLES,
    tell=_tell,
    terms=around.TERMS,
)
