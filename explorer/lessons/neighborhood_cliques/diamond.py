"""The core lesson on neighborhood cliques: the four-phase search for a diamond."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from algorithms.degree_split.split import Split, square_root_threshold
from algorithms.degree_split.squared import Squared
from algorithms.events import Event
from algorithms.neighborhood_cliques.diamond import LowRemoved, PairsCompared, Surplus, find_diamond
from algorithms.neighborhood_cliques.partition import DiamondAtHub, Partitioned
from explorer import limits
from explorer.lessons.degree_split import common
from explorer.lessons.degree_split.common import HIGH, LOW, NEIGHBORS, agree, in_hand, of_type
from explorer.lessons.lesson import Lesson
from explorer.lessons.marks import Choose, Group, Role
from explorer.lessons.neighborhood_cliques import cliques_around as around
from explorer.lessons.neighborhood_cliques.examples import DIAMOND_EXAMPLES
from explorer.lessons.panels import Matrix, Row, Sketches, Table
from explorer.lessons.parameters import Settings
from explorer.lessons.pattern_sketch import pattern_sketch
from explorer.lessons.story import Story, Vertices
from explorer.lessons.text import counted, name, name_set, names

__all__ = ["LESSON"]

_PHASES = ["Split", "Low hubs", "Low tips", "Remove low", "High graph", "Result"]
_PSEUDOCODE = {
    "split": "low: degree $\\le D$; high: the rest",
    "hubs": "for low $x$: is there a P3 in $N(x)$?",
    "tips": "for low $x$, clique $Q$ of $N(x)$, $y, z \\in Q$:",
    "surplus": "  is $A^2_{yz} > |Q| - 1$?",
    "remove": "remove the low vertices",
    "high": "for each $x$ left: is there a P3 in $N(x)$?",
}
_DIAMOND = pattern_sketch("diamond")
_IDEA = Sketches(
    "Hubs, tips and what a hub sees",
    [
        replace(_DIAMOND, looks={0: "red", 2: "red"}, caption="the two hubs"),
        replace(
            _DIAMOND,
            looks={0: "gold"},
            pairs=[(1, 2, "red"), (2, 3, "red")],
            caption="a hub sees a P3",
        ),
    ],
)
_NEIGHBORHOODS_SHOWN = 8
_PAIRS_SHOWN = 4


class _Record:
    """The events before and after the low vertices go, with the compared pairs folded."""

    def __init__(self) -> None:
        self.low: list[Event] = []
        self.high: list[Event] = []
        self.pairs: dict[tuple[int, int], tuple[int, int]] = {}
        self.compared = 0

    def __call__(self, event: Event) -> None:
        if isinstance(event, PairsCompared):
            self.compared += len(event.rows)
            for x, y, z, size in event.rows[:_PAIRS_SHOWN].tolist():
                if len(self.pairs) < _PAIRS_SHOWN:
                    self.pairs.setdefault((y, z), (x, size))
        else:
            (self.high if self.high or isinstance(event, LowRemoved) else self.low).append(event)


def _tell(story: Story, settings: Settings) -> None:
    graph, record = story.graph, _Record()
    common.refuse_large_high_graph(graph, settings["threshold"])
    story.outline(_PHASES, _PSEUDOCODE)
    story.frame(
        "Split",
        None,
        "A [[diamond]] is two triangles on a shared edge. The ends of that edge are its **hubs**; "
        "the other two, its **tips**, are not adjacent. We search by [[degree]], shown at each "
        "vertex.",
        badges=common.degree_badges(graph),
        panels=[_IDEA],
    )
    find_diamond(graph, settings["threshold"], story.watch(record))
    split = of_type(Split, record.low)[0]
    common.show_split(story, split)
    if _show_hubs(story, "Low hubs", "hubs", record.low, {}) or _show_tips(story, split, record):
        return
    _show_removal(story, split)
    if not _show_hubs(story, "High graph", "high", record.high, {common.REMOVED: split.low}):
        caption = (
            "**There is no diamond.** No low vertex is a hub or a tip of one, and in the high "
            "graph every neighborhood falls into cliques."
        )
        common.absent(story, None, caption, "diamond")


def _show_hubs(
    story: Story, phase: str, line: str, events: Sequence[Event], removed: Mapping[Role, Vertices]
) -> bool:
    """Show neighborhoods falling into cliques; return whether one gave a diamond instead."""
    partitions = of_type(Partitioned, events)
    rows: list[Row] = []
    where = "In the high graph, " if removed else ""
    for x, cliques in around.picked_neighborhoods(partitions, _NEIGHBORHOODS_SHOWN):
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
            vertices={**removed, NEIGHBORS: members, **in_hand(x)},
            pairs={around.INSIDE: common.edges_among(story.graph, members)},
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
            f"Those were {len(rows)} of {total:,} neighborhoods in a row that all fall into "
            "cliques. None of these vertices is a hub.",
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
        f"Is a low vertex a hub? A hub has an induced [[P3]] in its [[neighborhood]]: tip, other "
        f"hub, tip. A neighborhood without one falls into separate [[clique|cliques]]. "
        f"We begin with $N({name(x)})$, which is {name_set(members, 5)}.",
        vertices={NEIGHBORS: members, **in_hand(x)},
        dim=True,
        panels=[_IDEA],
    )


def _show_tips(story: Story, split: Split, record: _Record) -> bool:
    """Show the search for a surplus common neighbor; return whether it found one."""
    squares, surpluses = of_type(Squared, record.low), of_type(Surplus, record.low)
    if not len(split.low):
        return False
    ending = (
        "So we look at two high vertices in one clique around a low vertex."
        if squares
        else "But no low vertex has two adjacent high neighbors, so none is a tip."
    )
    story.frame(
        "Low tips",
        "tips",
        "No low vertex is a hub. One could still be a **tip**, with both hubs high and together "
        f"in one clique of its neighborhood. {ending}",
        vertices={LOW: split.low, HIGH: split.high},
        pairs={Role("possible hubs", "orange"): [*record.pairs, *(s.pair for s in surpluses)]},
    )
    for (y, z), (x, _) in record.pairs.items():
        shared = np.intersect1d(story.graph.neighbors(x), story.graph.neighbors(y))
        _show_pair(story, squares[0], x, [y, *shared.tolist()], (y, z), None)
    if (others := record.compared - len(record.pairs)) > 0:
        story.frame(
            "Low tips",
            "surplus",
            f"We make {counted(others, 'more such comparison')}, and find no surplus.",
            vertices={LOW: split.low, HIGH: split.high},
        )
    for surplus in surpluses:
        _show_pair(story, squares[0], surplus.center, surplus.clique, surplus.pair, surplus.outside)
        around.show_diamond(story, "surplus", surplus.pair, [surplus.center, surplus.outside])
    return bool(surpluses)


def _show_pair(
    story: Story,
    square: Squared,
    x: int,
    Q: Sequence[int],
    hubs: tuple[int, int],
    outside: int | None,
) -> None:
    y, z = hubs
    count, known = square.entry(y, z), [x, *(v for v in Q if v not in hubs)]
    view = common.on_view(square.rows, hubs)
    title = common.matrix_title("$A^2$: common neighbors", len(square.rows))
    matrix = Matrix(title, view, view, square.block(view, view), common=True)
    roles = {Role("possible hubs", "orange"): list(hubs), Role("rest of $Q$", "gray"): known[1:]}
    story.frame(
        "Low tips",
        "tips",
        f"{names(hubs)} lie in the clique $Q$ = {name_set(Q, 5)} of $N({name(x)})$. That accounts "
        f"for $|Q| - 1 = {len(Q) - 1}$ [[common neighbor]]{agree(len(known), '', 's')}, "
        f"{names(known, 4)}. Any other would lie outside $N[{name(x)}]$ and complete a diamond.",
        vertices={**roles, **in_hand(x)},
        groups=[Group(Q, "Q", "green")],
        dim=True,
    )
    entry = f"The squared adjacency matrix counts them all: $A^2_{{{name(y)},{name(z)}}} = {count}$"
    if outside is None:
        caption = f"{entry}. There is **no surplus**, so {name(x)} is no tip on these two hubs."
    else:
        caption = (
            f"{entry}, more than {len(known)}. A **surplus**: {name(outside)} is adjacent to "
            f"{names(hubs)}, but lies outside $N[{name(x)}]$."
        )
    surplus = [] if outside is None else [outside]
    story.frame(
        "Low tips",
        "surplus",
        caption,
        vertices={**roles, **in_hand(x), Role("surplus", "red"): surplus},
        pairs={
            Role("accounted for", "green"): [(v, hub) for v in known for hub in hubs],
            Role("surplus", "red"): [(v, hub) for v in surplus for hub in hubs],
        },
        dim=True,
        question=Choose(
            f"Do {names(hubs)} have more than {counted(len(known), 'common neighbor')}?",
            ["Yes", "No"],
            int(outside is None),
            hubs,
        ),
        panels=[replace(matrix, marks=[(y, z, "red" if surplus else "green")])],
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
        vertices={common.REMOVED: split.low, HIGH: split.high},
        about=split.high[: limits.MATRIX_SIDE],
    )


LESSON = Lesson(
    id="neighborhood-cliques",
    title="Neighborhood cliques: a diamond",
    claim="Is there an [[induced]] [[diamond]]? There is none exactly when every [[neighborhood]] "
    "falls into separate [[clique|cliques]]. Low vertices are checked directly, a matrix square "
    "clears them away, and the few high ones are checked last.",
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
""",
    citation=f"{common.KKM}, section 3",
    parameters=(common.threshold_control(square_root_threshold),),
    examples=DIAMOND_EXAMPLES,
    tell=_tell,
)
