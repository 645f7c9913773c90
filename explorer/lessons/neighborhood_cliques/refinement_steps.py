"""The steps of partition refinement: the rounds, as one vertex sees them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from algorithms.events import Event
from algorithms.graph import Array
from algorithms.neighborhood_cliques.block_check import BlockChecked
from algorithms.neighborhood_cliques.refinement import Refined
from explorer import limits
from explorer.lessons import vocabulary
from explorer.lessons.marks import PickVertices, Question, Role
from explorer.lessons.neighborhood_cliques.block_checks import BlockChecks
from explorer.lessons.neighborhood_cliques.cliques_around import clique_groups, listed_sets
from explorer.lessons.panels import Chart, Row, Series, Table
from explorer.lessons.story import Story, Vertices
from explorer.lessons.text import counted, name, name_set, names
from explorer.lessons.vocabulary import agree

__all__ = ["Refinement"]

_ROUNDS_SHOWN = 4


@dataclass(frozen=True)
class _Round:
    """One round at the vertex that is followed, in its neighbors."""

    on: list[int]
    values: dict[int, int]
    blocks: list[list[int]]
    live: list[int]


class Refinement:
    """Observes a refinement, keeping only what is shown: one vertex's rounds and a few checks."""

    def __init__(self, story: Story, number: Array, removed: Mapping[Role, Vertices]) -> None:
        self._story, self._number, self._removed = story, number, removed
        self._followed = self._v = -1
        self._rounds: list[_Round] = []
        self._most_live: list[int] = []
        self.checks = BlockChecks(story, number, removed)

    def __call__(self, event: Event) -> None:
        if isinstance(event, Refined) and event.graph.m:
            self._keep_round(event)
        elif isinstance(event, BlockChecked):
            self.checks.add(event)

    def _keep_round(self, event: Refined) -> None:
        graph, live_in_block = event.graph, np.bincount(event.blocks[event.live])
        if not event.round:  # The largest block has the most to show.
            self._followed = int(graph.indptr.searchsorted(live_in_block.argmax(), "right")) - 1
            self._v = int(self._number[self._followed])
        arcs = slice(graph.indptr[self._followed], graph.indptr[self._followed + 1])
        heads, blocks = self._number[graph.indices[arcs]], event.blocks[arcs]
        self._most_live.append(int(live_in_block.max()))
        self._rounds.append(
            _Round(
                heads[event.on[arcs]].tolist(),
                dict(zip(heads.tolist(), event.values[arcs].tolist(), strict=True)),
                [heads[blocks == block].tolist() for block in np.unique(blocks)],
                heads[event.live[arcs]].tolist(),
            )
        )

    def show(self) -> None:
        if not self._rounds:
            return
        self._show_start()
        for number in range(1, min(len(self._rounds), _ROUNDS_SHOWN + 1)):
            self._show_round(number, self._rounds[number - 1], self._rounds[number])
        last, rounds = self._rounds[-1], len(self._rounds) - 1
        self._frame(
            "Refine",
            "rounds",
            f"After {counted(rounds, 'round')}, every block of every vertex has **one live arc**. "
            "If a neighborhood falls into cliques at all, its blocks are now those cliques. "
            "It remains to check that.",
            last.blocks,
            last.live,
        )
        self.checks.show()
        series = Series("live arcs", range(rounds + 1), self._most_live, "green", "bars")
        self._story.below(Chart("The most live arcs in any block", "round", "arcs", [series]))

    def _show_start(self) -> None:
        v, first = name(self._v), self._rounds[0]
        self._frame(
            "First blocks",
            "group",
            "Each edge becomes two **arcs**, one in each direction. An arc can be switched off, "
            f"and at first all are **live**. All vertices are treated at once; we follow {v}, "
            f"with its {counted(len(first.on), 'arc')}.",
            [],
            first.on,
        )
        self._frame(
            "First blocks",
            "group",
            f"If a neighbor shares $k$ neighbors with {v}, its clique in $N({v})$ must have size "
            "$k + 1$. For the adjacency matrix $A$, these sizes are in $A^2 + A$. Equal sizes go "
            f"in one **block**: {listed_sets(first.blocks)}.",
            first.blocks,
            first.on,
            first.values,
        )

    def _show_round(self, number: int, before: _Round, now: _Round) -> None:
        v, off = name(self._v), sorted(set(before.live) - set(now.on))
        if not off:
            return
        self._frame(
            "Refine",
            "off",
            f"Round {number}. A block may still hold several cliques. To tell them apart, half of "
            "its live arcs are **switched off**, rounding down: here "
            f"{agree(len(off), 'the arc', 'those')} from {v} to {names(off)}.",
            before.blocks,
            now.on,
        )
        zeros = [u for u, value in now.values.items() if not value]
        parts = [block for block in now.blocks if block not in before.blocks]
        most = max(now.values, key=now.values.__getitem__)
        outcome = (
            "All of one clique get the same count." if parts else "Within each block they agree."
        )
        self._frame(
            "Refine",
            "product",
            f"Each neighbor of {v} counts the live arcs from {v} that end at it or next to it: "
            f"{now.values[most]} for {name(most)}. With $A_{number}$ the matrix of live arcs, "
            f"that is $A_{number} A + A_{number}$. {outcome}",
            before.blocks,
            now.on,
            now.values,
            question=PickVertices(
                f"Which neighbors of {v} have no live arc at or next to them?", zeros, [self._v]
            )
            if 0 < len(zeros) <= limits.MATRIX_SIDE
            else None,
        )
        if parts:
            caption = (
                "Vertices with different counts lie in different cliques, so the blocks are "
                f"**split** by count. The new blocks are {listed_sets(parts)}."
            )
            self._frame("Refine", "refine", caption, now.blocks, now.on, now.values)
        if back := sorted(set(now.live) - set(now.on)):
            caption = (
                f"{names(zeros, 4)} got 0: no live arc is left to tell "
                f"{agree(len(zeros), 'its clique', 'their cliques')} from others. So "
                f"{agree(len(back), 'the arc', 'the arcs')} to {names(back, 4)} "
                f"{agree(len(back), 'is', 'are')} **switched on again**."
            )
            self._frame("Refine", "restore", caption, now.blocks, now.on, now.values, back)

    def _frame(
        self,
        phase: str,
        line: str,
        caption: str,
        blocks: Sequence[Sequence[int]],
        live: Sequence[int],
        values: Mapping[int, int] | None = None,
        restored: Sequence[int] = (),
        question: Question | None = None,
    ) -> None:
        v, heads = self._v, self._rounds[0].on
        on = {*live, *restored}
        self._story.frame(
            phase,
            line,
            caption,
            vertices={**self._removed, vocabulary.neighbors_of(v): heads, **vocabulary.in_hand(v)},
            arcs={
                Role("live arc", "green"): [(v, u) for u in live],
                Role("on again", "orange"): [(v, u) for u in restored],
                Role("switched off", "gone"): [(v, u) for u in heads if u not in on],
            },
            groups=clique_groups(blocks),
            badges=values,
            dim=True,
            about=[v, *max(self._rounds[0].blocks, key=len)[: limits.MATRIX_SIDE]],
            panels=[_block_table(v, blocks, on)] if blocks else [],
            question=question,
        )


def _block_table(v: int, blocks: Sequence[Sequence[int]], live: set[int]) -> Table:
    rows = [
        Row(
            [name_set(block, 6), name_set(live.intersection(block), 6)],
            block[: limits.PART_VERTICES],
        )
        for block in sorted(blocks, key=len, reverse=True)[: limits.TABLE_ROWS]
    ]
    return Table(f"The blocks of {name(v)}", ["block", "live arcs to"], rows)
