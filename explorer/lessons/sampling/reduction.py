"""The frames of a self-reduction, for every lesson that ends in one."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from algorithms import Graph
from algorithms.events import Event
from algorithms.graph import Array
from algorithms.sampling.quantity import Quantity
from algorithms.sampling.self_reduction import Parted, PartsDropped
from explorer import limits
from explorer.lessons.marks import Role
from explorer.lessons.panels import Row, Table
from explorer.lessons.scenes import is_drawable
from explorer.lessons.story import Story
from explorer.lessons.text import counted, name, name_set, names
from explorer.lessons.vocabulary import edges_among, yes_or_no
from explorer.looks import LookName

__all__ = ["PHASE", "Reduction"]

PHASE = "Self-reduction"
_PART_LOOKS: tuple[LookName, ...] = ("blue", "orange", "green", "purple", "gray")
_LEFT = Role("still in play", "blue")
_DROPPED = Role("left out now", "gone")
_EDGE = Role("edge in play", "blue")
_ANCHOR = Role("the anchor", "gold")
_ALWAYS_SHOWN = 7  # Rounds between the first and those with so few vertices are folded.
_ZEROS_SHOWN = 2


class Reduction:
    """Observes `self_reduce`. The outline needs the lines "split" and "drop".

    `anchor` holds the fixed vertex, if the four vertices are sought around one, and `drawn` is
    the graph on the stage, if that is not the lesson's own.
    """

    def __init__(
        self, story: Story, pattern: str, anchor: Sequence[int] = (), drawn: Graph | None = None
    ) -> None:
        self.graph = drawn or story.graph
        self.story, self.pattern, self.anchor = story, pattern, anchor
        self.rounds = 0
        self.shown = False
        self.parts: list[Array] = []
        self.tried: list[PartsDropped] = []

    def __call__(self, event: Event) -> None:
        if isinstance(event, Parted):
            self.rounds += 1
            self.parts, self.tried = event.parts, []
            size = len(event.whole.vertices)
            self.shown = size <= _ALWAYS_SHOWN or self.story.shows("rounds", 1)
            if self.shown:
                self._split(event.whole)
        elif isinstance(event, PartsDropped) and self.shown:
            self.tried.append(event)
            if event.rest.residue or len(self.tried) <= _ZEROS_SHOWN:
                self._drop(event)

    def _split(self, whole: Quantity) -> None:
        size, folded = len(whole.vertices), self.story.skipped("rounds")
        if self.rounds == 1:
            caption = (
                f"There is a {self.pattern}, but where? For [[self-reduction]], split the {size:,} "
                "vertices into five parts. The four that we want miss at least one part, so we "
                "try leaving out each in turn."
            )
        else:
            lead = f"After {counted(folded, 'more round')}, " if folded else "Now "
            caption = (
                f"{lead}{names(whole.vertices, _ALWAYS_SHOWN)} are left, with residue "
                f"{whole.residue}. Split them into five parts again."
            )
        roles = {
            Role(f"part {i + 1}", look): part
            for i, (look, part) in enumerate(zip(_PART_LOOKS, self.parts, strict=True))
        }
        self.story.frame(PHASE, "split", caption, **self._marks(roles, whole.vertices))

    def _drop(self, event: PartsDropped) -> None:
        rest, gone = event.rest, np.concatenate([self.parts[i] for i in event.dropped])
        without = name(gone[0]) if len(gone) == 1 else names(gone, 4)
        unseen = len(self.tried) - 1 - _ZEROS_SHOWN
        lead = f"{counted(unseen, 'more try', 'more tries')} gave residue 0. " if unseen > 0 else ""
        outcome = (
            f"That is not 0, so a {self.pattern} is still there: **drop {_parts(event)}** for good."
            if rest.residue
            else f"We may have lost every {self.pattern}, so put {_parts(event)} back."
        )
        question = yes_or_no(
            f"Leave out {without}. Is the residue of the rest still non-zero?",
            rest.residue,
            gone[: limits.PART_VERTICES].tolist(),
        )
        self.story.frame(
            PHASE,
            "drop",
            f"{lead}Without {without}, $Q$ has residue {rest.residue}. {outcome}",
            question=question if len(self.tried) == 1 and len(rest.vertices) < 8 else None,
            **self._marks({_LEFT: rest.vertices, _DROPPED: gone}, rest.vertices),
        )

    def _marks(self, roles: dict[Role, Array], live: Array) -> dict[str, Any]:
        graph = self.graph
        each = graph.n if is_drawable(graph) else limits.PART_VERTICES // 6
        seen = np.concatenate([part[:each] for part in self.parts])
        joined = np.union1d(np.intersect1d(seen, live), np.array(self.anchor, int))
        return {
            "vertices": {**roles, _ANCHOR: self.anchor},
            "pairs": {_EDGE: edges_among(graph, joined)},
            "badges": {v: i + 1 for i, part in enumerate(self.parts) for v in part[:each].tolist()},
            "about": [*self.anchor, *seen.tolist()],
            "dim": True,
            "panels": [self._table()],
        }

    def _table(self) -> Table:
        tried = {event.dropped: event.rest for event in self.tried}
        rows = []
        for dropped in dict.fromkeys([*((i,) for i in range(len(self.parts))), *tried]):
            members = np.concatenate([self.parts[i] for i in dropped])[: limits.PART_VERTICES]
            rest = tried.get(dropped)
            cells = [f"{rest.value:,}", str(rest.residue)] if rest else ["", ""]
            label = ", ".join(str(i + 1) for i in dropped)
            look: LookName | None = "green" if rest and rest.residue else None
            rows.append(Row([label, name_set(members, 3), *cells], members.tolist(), look))
        header = ["part", "vertices", "$Q$ of the rest", "residue"]
        return Table(f"Round {self.rounds}", header, rows, len(tried) - 1 if tried else None)


def _parts(event: PartsDropped) -> str:
    *others, last = (str(i + 1) for i in event.dropped)
    return f"parts {', '.join(others)} and {last}" if others else f"part {last}"
