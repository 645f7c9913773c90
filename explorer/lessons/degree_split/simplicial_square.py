"""The steps that read simplicial vertices off the square of an adjacency matrix."""

from collections.abc import Iterable, Sequence

import numpy as np

from algorithms.degree_split.simplicial import RowsCompared
from algorithms.degree_split.squared import Squared
from algorithms.graph import Array
from explorer import limits
from explorer.lessons import vocabulary
from explorer.lessons.marks import Group, Role
from explorer.lessons.panels import Matrix
from explorer.lessons.story import Story
from explorer.lessons.text import counted, name, name_set, names, pair
from explorer.lessons.vocabulary import agree, in_hand
from explorer.looks import LookName

__all__ = ["MARKED", "SIMPLICIAL", "show_square"]

SIMPLICIAL = Role("simplicial", "green")
MARKED = Role("marked: ruled out", "purple")
_PHASE = "Square matrix"
_ROWS_SHOWN = 12


def show_square(
    story: Story, square: Squared, compared: RowsCompared, low: Array | None = None
) -> None:
    """Tell the squaring and the test of each candidate's row; `low` vertices were removed."""
    steps = _Steps(story, square, compared, low)
    steps.matrix()
    steps.entry()
    steps.diagonal()
    tested, passed = compared.vertices, compared.short < 0
    shown = vocabulary.spread(len(tested), _ROWS_SHOWN if len(tested) <= _ROWS_SHOWN else 6)
    for i in shown:
        steps.row(int(tested[i]), int(compared.short[i]), tested[:i][passed[:i]])
    if len(shown) < len(tested):
        story.frame(
            _PHASE,
            "rows",
            f"Those were {len(shown)} of the {len(tested):,} rows to test. In all, "
            f"{counted(int(passed.sum()), 'row')} {agree(passed.sum(), 'is', 'are')} full.",
            vertices={**steps.background, SIMPLICIAL: tested[passed]},
        )
    steps.misleading_row()


class _Steps:
    def __init__(
        self, story: Story, square: Squared, compared: RowsCompared, low: Array | None
    ) -> None:
        self.story, self.square, self.vertices = story, square, square.rows
        self.marked = np.setdiff1d(self.vertices, compared.vertices)
        self.where = "the graph" if low is None else "the high graph"
        self.removed = {} if low is None else {vocabulary.REMOVED: low}
        self.background = (
            {}
            if low is None
            else {**self.removed, vocabulary.HIGH: self.vertices, MARKED: self.marked}
        )

    def matrix(self) -> None:
        view = vocabulary.on_view(self.vertices)
        values = [[int(self._sees(u, v)) for v in view] for u in view]
        title = vocabulary.matrix_title("$A$", len(self.vertices))
        x = view[0]
        self.story.frame(
            _PHASE,
            "square",
            f"$A$ is the adjacency matrix of {self.where}, with ones on the diagonal. So the row "
            f"of {name(x)} has a 1 for {name(x)} itself and for each neighbor. That set is its "
            f"closed [[neighborhood]] $N[{name(x)}]$, here {name_set(self._closed(x))}.",
            vertices={**self.background, **in_hand(x)},
            groups=[self._patch(x, "gold")],
            about=view,
            panels=[
                Matrix(
                    title, view, view, values, [(x, v, "gold") for v in view if self._sees(x, v)]
                )
            ],
        )

    def entry(self) -> None:
        """Explain one entry, preferably one whose two neighborhoods only partly overlap."""
        edges = vocabulary.edges_among(self.story.graph, vocabulary.on_view(self.vertices))
        if not edges:
            return
        x, y = min(edges, key=lambda edge: abs(self.square.entry(*edge) - 3))
        shared = np.intersect1d(self._closed(x), self._closed(y)).tolist()
        self.story.frame(
            _PHASE,
            "square",
            f"An entry of the square $A^2$ counts what two closed neighborhoods share. "
            f"$N[{name(x)}]$ and $N[{name(y)}]$ share {names(shared)}, so "
            f"$A^2_{{{name(x)},{name(y)}}} = {self.square.entry(x, y)}$. "
            "Point at any entry to see its vertices.",
            vertices={
                **self.removed,
                Role("also in both", "gray"): shared,
                Role("row and column", "gold"): [x, y],
            },
            groups=[self._patch(x, "blue"), self._patch(y, "orange")],
            panels=[self._panel([(x, y, "gold")], [x, y])],
        )

    def diagonal(self) -> None:
        view = vocabulary.on_view(self.vertices)
        x = view[0]
        self.story.frame(
            _PHASE,
            "rows",
            f"The diagonal gives the size of each closed neighborhood: {self.square.entry(x, x)} "
            f"for {name(x)}. A row is **full** if the entry at every neighbor is just as large. "
            "Then every neighbor is adjacent to all the others, and the vertex is simplicial.",
            vertices=self.background,
            badges={v: self.square.entry(v, v) for v in view},
            about=view,
            panels=[self._panel([(v, v, "gold") for v in view], view)],
        )

    def row(self, x: int, short: int, kept: Array) -> None:
        size, around = self.square.entry(x, x), [v for v in self._closed(x) if v != x]
        marks: list[tuple[int, int, LookName]] = [(x, x, "gold")]
        marks += [
            (x, y, "green" if value == size else "red")
            for y, value in zip(around, self.square.block([x], around)[0], strict=True)
        ]
        start = f"The row of {name(x)} has {size} on the diagonal"
        missing = []
        if short >= 0:
            z = int(np.setdiff1d(around, self._closed(short))[0])
            missing = [(short, z)]
            caption = (
                f"{start}, but only {self.square.entry(x, short)} at its neighbor {name(short)}, "
                f"so {name(short)} misses part of $N[{name(x)}]$. Indeed {pair(short, z)} "
                f"is no edge, and {name(x)} is **not simplicial**."
            )
        elif around:
            caption = (
                f"{start}, and {size} at {agree(len(around), 'its neighbor', 'each of')} "
                f"{names(around, 5)}. The row is **full**, so {name(x)} is **simplicial**."
            )
        else:
            caption = f"{start} and no neighbor to compare with, so {name(x)} is **simplicial**."
        self.story.frame(
            _PHASE,
            "rows",
            caption,
            vertices={
                **self.removed,
                SIMPLICIAL: kept,
                vocabulary.neighbors_of(x): around,
                **in_hand(x),
            },
            pairs={Role("not adjacent", "red"): missing},
            groups=[] if missing else [Group([x, *around], look="green")],
            question=vocabulary.yes_or_no(f"Is the row of {name(x)} full?", not missing, [x]),
            panels=[self._panel(marks, [x, *(missing[0] if missing else ()), *around])],
        )

    def misleading_row(self) -> None:
        """Show why the marks are needed, if a marked vertex has a full row."""
        for x in self.marked[: limits.MATRIX_SIDE].tolist():
            closed = self._closed(x)
            if set(self.square.block([x], closed)[0]) == {len(closed)}:
                lost = np.setdiff1d(self.story.graph.neighbors(x), closed).tolist()
                self.story.frame(
                    _PHASE,
                    "rows",
                    f"The row of {name(x)} is full, but only because {names(lost, 4)} "
                    f"{agree(len(lost), 'was', 'were')} removed. This is what the marks are for: "
                    f"{name(x)} is marked, so its row is skipped.",
                    vertices={
                        **self.removed,
                        Role(f"low neighbors of {name(x)}", "blue"): lost,
                        MARKED: [x],
                    },
                    groups=[Group(closed, look="purple")],
                    panels=[self._panel([(x, y, "purple") for y in closed], [x, *closed])],
                )
                return

    def _closed(self, x: int) -> list[int]:
        return np.intersect1d([x, *self.story.graph.neighbors(x)], self.vertices).tolist()

    def _patch(self, x: int, look: LookName) -> Group:
        return Group(self._closed(x), f"$N[{name(x)}]$", look)

    def _sees(self, x: int, v: int) -> bool:
        return x == v or self.story.graph.has_edge(x, v)

    def _panel(self, marks: Sequence[tuple[int, int, LookName]], needed: Iterable[int]) -> Matrix:
        view = vocabulary.on_view(self.vertices, needed)
        title = vocabulary.matrix_title("$A^2$", len(self.vertices))
        marks = [mark for mark in marks if mark[1] in view]
        values = self.square.block(view, view)
        return Matrix(title, view, view, values, marks, common=True)
