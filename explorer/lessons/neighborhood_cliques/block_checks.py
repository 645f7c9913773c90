"""The steps that check the blocks of a partition refinement."""

from collections.abc import Mapping, Sequence

from algorithms.graph import Array
from algorithms.neighborhood_cliques.block_check import BlockChecked
from explorer import limits
from explorer.lessons import vocabulary
from explorer.lessons.marks import Group, Role
from explorer.lessons.neighborhood_cliques.cliques_around import clique_groups
from explorer.lessons.panels import Row, Table
from explorer.lessons.story import Story, Vertices
from explorer.lessons.text import counted, name, name_set, pair

__all__ = ["BlockChecks"]

_PASSES_SHOWN = {"recorded": 4, "known": 2}


class BlockChecks:
    """Keeps a few checks of each kind that passes, the one that fails, and some cliques."""

    def __init__(self, story: Story, number: Array, removed: Mapping[Role, Vertices]) -> None:
        self._story, self._number, self._removed = story, number, removed
        self._shown: list[BlockChecked] = []
        self._rows: list[Row] = []
        self.passed = 0
        self.recorded: list[list[int]] = []

    def add(self, check: BlockChecked) -> None:
        self.passed += check.outcome in _PASSES_SHOWN
        if check.outcome == "recorded" and len(self.recorded) < limits.PART_VERTICES:
            self.recorded.append(self._named([check.center, *check.block]))
        if self._story.shows(check.outcome, _PASSES_SHOWN.get(check.outcome, 1)):
            self._shown.append(check)

    def summary(self) -> str:
        if not self.passed:
            return "no edge lies in a triangle"
        return f"{counted(self.passed, 'block')} that passed the check"

    def show(self) -> None:
        failures = [check for check in self._shown if check.outcome not in _PASSES_SHOWN]
        for check in self._shown[: len(self._shown) - len(failures)]:
            self._show_check(check, passed=True)
        if more := self.passed - len(self._rows):
            self._story.frame(
                "Check blocks",
                "check",
                f"{counted(more, 'more block passes', 'more blocks pass')} in the same way. "
                "The cliques recorded so far are shaded. An edge in no triangle needs no check.",
                vertices=self._removed,
                groups=clique_groups(self.recorded),
                panels=[self._table(None)],
            )
        for check in failures:
            self._show_check(check, passed=False)

    def _show_check(self, check: BlockChecked, passed: bool) -> None:
        v, block = int(self._number[check.center]), self._named(check.block)
        edge, other = self._named(check.pair), self._named(check.other)
        cells = [name(v), name_set(block, 4), check.outcome]
        self._rows.append(
            Row(cells, [v, *block][: limits.PART_VERTICES], None if passed else "red")
        )
        fault = Role("not adjacent" if check.outcome == "no clique" else check.outcome, "red")
        self._story.frame(
            "Check blocks",
            "check",
            _check_caption(check, v, block, edge, other),
            vertices={**self._removed, Role("the block", "gray"): block, **vocabulary.in_hand(v)},
            pairs={fault: [edge] if edge else []},
            groups=[
                Group([v, *block], look="green" if passed else "red"),
                Group(other, look="purple"),
            ],
            dim=True,
            panels=[self._table(len(self._rows) - 1)],
        )

    def _named(self, vertices: Sequence[int]) -> list[int]:
        return self._number[list(vertices)].tolist()

    def _table(self, active: int | None) -> Table:
        return Table("Blocks", ["vertex", "block", "outcome"], self._rows, active)


def _check_caption(
    check: BlockChecked, v: int, block: Sequence[int], edge: Sequence[int], other: Sequence[int]
) -> str:
    start, K = f"The block {name_set(block, 5)} of {name(v)}", name_set([v, *block], 5)
    match check.outcome:
        case "recorded":
            return (
                f"{start} has the right size, {check.size}, and {K} is a clique. We **record** it "
                "on each of its edges, so that it is never checked again."
            )
        case "known":
            return (
                f"{start} gives {K}, which is **already recorded** on the edge "
                f"{pair(v, block[0])}. No pair needs testing."
            )
        case "wrong size":
            return (
                f"{start} has {counted(len(block), 'vertex')}, but $A^2 + A$ called for a clique "
                f"of {check.size}. The check **fails**, so $N({name(v)})$ must hold an induced P3."
            )
        case "no clique":
            return (
                f"{start} has the right size, but {pair(*edge)} is no edge. The check **fails**, "
                f"so $N({name(v)})$ must hold an induced P3."
            )
        case "shared edge":
            return (
                f"{start} gives the clique {K}, but its edge {pair(*edge)} is recorded for "
                f"{name_set(other, 5)}. Two maximal cliques on one edge make a diamond, so we "
                f"search $N({name(edge[0])})$."
            )
