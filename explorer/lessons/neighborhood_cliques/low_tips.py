"""The steps that look for a diamond with a low tip, by a surplus common neighbor."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from algorithms.degree_split.split import Split
from algorithms.degree_split.squared import Squared
from algorithms.events import Event
from algorithms.neighborhood_cliques.diamond import PairsCompared, Surplus
from explorer import limits
from explorer.lessons import vocabulary
from explorer.lessons.marks import Group, Role
from explorer.lessons.neighborhood_cliques import cliques_around as around
from explorer.lessons.panels import Matrix, Row, Sketches, Table
from explorer.lessons.pattern_sketch import pattern_sketch
from explorer.lessons.story import Story
from explorer.lessons.text import counted, name, name_set, names, pair
from explorer.lessons.vocabulary import HIGH, LOW, agree, in_hand, of_type

__all__ = ["Comparisons", "show_tips"]

_PAIRS_SHOWN = 4
_HUBS = Role("possible hubs", "orange")
_LOW_TIP = Sketches(
    "A diamond with a low tip",
    [
        replace(
            pattern_sketch("diamond"),
            looks={0: HIGH.look, 1: LOW.look, 2: HIGH.look, 3: "red"},
            pairs=[(1, 3, "purple")],
            caption="low tip, two high hubs, and a surplus neighbor",
        )
    ],
)


class Comparisons:
    """The number of comparisons that showed no surplus, and the first few as (x, y, z, |Q|)."""

    def __init__(self) -> None:
        self.count = 0
        self.first: list[list[int]] = []

    def add(self, event: PairsCompared) -> None:
        self.count += len(event.rows)
        self.first += event.rows[: limits.TABLE_ROWS - len(self.first)].tolist()


def show_tips(story: Story, split: Split, events: Sequence[Event], compared: Comparisons) -> bool:
    """Show the search for a surplus common neighbor; return whether it found one."""
    squares, surpluses = of_type(Squared, events), of_type(Surplus, events)
    if not len(split.low):
        return False
    center_of: dict[tuple[int, int], int] = {}
    for x, y, z, _ in compared.first:
        center_of.setdefault((y, z), x)
    marked = center_of | {surplus.pair: surplus.center for surplus in surpluses}
    ending = f"But no low vertex {vocabulary.namely(split.low)} has such a pair, so none is a tip."
    if marked:
        hubs, x = next(iter(marked.items()))
        which = agree(len(marked), "edge is such a pair:", "edges are such pairs, like")
        ending = f"The marked {which} {pair(*hubs)} for {name(x)}."
    story.frame(
        "Low tips",
        "tips",
        "No low vertex is a hub, but one could still be a [[tip]]. Its two hubs would then be "
        f"high neighbors of it that are adjacent to each other. {ending}",
        vertices={LOW: split.low, HIGH: split.high},
        pairs={_HUBS: list(marked)},
        panels=[_LOW_TIP],
    )
    shown = list(center_of.items())[:_PAIRS_SHOWN]
    for (y, z), x in shown:
        shared = np.intersect1d(story.graph.neighbors(x), story.graph.neighbors(y))
        _show_pair(story, squares[0], x, [y, *shared.tolist()], (y, z), None)
    if compared.count > len(shown):
        _show_comparisons(story, split, squares[0], compared)
    for surplus in surpluses:
        _show_pair(story, squares[0], surplus.center, surplus.clique, surplus.pair, surplus.outside)
        around.show_diamond(story, "surplus", surplus.pair, [surplus.center, surplus.outside])
    return bool(surpluses)


def _show_comparisons(story: Story, split: Split, square: Squared, compared: Comparisons) -> None:
    rows = [
        Row([name(x), pair(y, z), size - 1, square.entry(y, z)], [x, y, z])
        for x, y, z, size in compared.first
    ]
    story.frame(
        "Low tips",
        "surplus",
        "Each such pair is compared in this way, once for each low vertex next to both. That makes "
        f"{compared.count:,} comparisons so far, and none shows a surplus.",
        vertices={LOW: split.low, HIGH: split.high},
        pairs={Role("no surplus", "green"): [(y, z) for _, y, z, _ in compared.first]},
        panels=[Table("The comparisons", ["low vertex", "pair", "$|Q| - 1$", "$A^2$"], rows)],
    )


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
    view = vocabulary.on_view(square.rows, hubs)
    title = vocabulary.matrix_title("$A^2$: common neighbors", len(square.rows))
    matrix = Matrix(title, view, view, square.block(view, view), common=True)
    roles = {_HUBS: list(hubs), Role("rest of $Q$", "gray"): known[1:]}
    story.frame(
        "Low tips",
        "tips",
        f"{names(hubs)} lie in the clique $Q$ = {name_set(Q, 5)} of $N({name(x)})$. So they share "
        f"$|Q| - 1 = {len(Q) - 1}$ {agree(len(known), 'neighbor', 'neighbors')} here: "
        f"{names(known, 4)}. Any further [[common neighbor]] would not be adjacent to {name(x)}, "
        "and would be the other tip.",
        vertices={**roles, **in_hand(x)},
        groups=[Group(Q, "Q", "green")],
        panels=[_LOW_TIP],
    )
    entry = (
        "The square of the adjacency matrix $A$ counts all their common neighbors: "
        f"$A^2_{{{name(y)},{name(z)}}} = {count}$"
    )
    if outside is None:
        caption = f"{entry}. There is **no surplus**, so {name(x)} is no tip on these two hubs."
    else:
        caption = (
            f"{entry}, more than {len(known)}. A **surplus**: {name(outside)} is adjacent to "
            f"{names(hubs)}, but not to {name(x)}."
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
        question=vocabulary.yes_or_no(
            f"Do {names(hubs)} have more than {counted(len(known), 'common neighbor')}?",
            surplus,
            hubs,
        ),
        panels=[replace(matrix, marks=[(y, z, "red" if surplus else "green")])],
    )
