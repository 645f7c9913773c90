"""Destroy every induced diamond with the fewest edge edits."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import combinations

from algorithms.graph import Array
from algorithms.verify import Verdict
from algorithms.verify.editing import fewest_diamond_edits, first_diamond
from explorer.edits import Draft, Edit
from explorer.lessons.marks import Role
from explorer.lessons.panels import Sketches
from explorer.lessons.parameters import Edits
from explorer.lessons.pattern_sketch import pattern_sketch
from explorer.lessons.text import counted, pair
from explorer.practice.boards import Dice, copies_in, grid, shaped
from explorer.practice.exercise import Exercise, Picture

__all__ = ["destroy_diamonds"]

# By level. There are more diamonds than edits, so some edit has to destroy several.
_EDGES = (14, 20, 26)
_DIAMONDS = (4, 6, 8)
_EDITS = (2, 3, 4)

_ADDED, _REMOVED = Role("added", "green"), Role("removed", "orange")
_EDGES_ONLY = "only edges may be added or removed"


@dataclass(frozen=True, kw_only=True)
class _DestroyDiamonds(Exercise):
    def unchecked(self, answer: Sequence[Edit]) -> Picture:
        draft = self._after(answer)
        before, after = {*map(tuple, self.graph.edges().tolist())}, set(draft.edges())
        if change := self._vertex_change(draft):
            return Picture(f"{change}, but {_EDGES_ONLY}. Choose **Undo**.", draft=draft)
        count = len(before ^ after)
        caption = (
            f"You have made **{counted(count, 'edit')}**."
            if count
            else "Click two vertices to add or remove the edge between them. When no diamond is "
            "left, choose **Check**."
        )
        pairs = {_ADDED: sorted(after - before), _REMOVED: sorted(before - after)}
        return Picture(caption, pairs=pairs, draft=draft)

    def checked(self, answer: Sequence[Edit]) -> Picture:
        picture, draft = self.unchecked(answer), self._after(answer)
        if change := self._vertex_change(draft):
            verdict = Verdict(False, f"{change}, but {_EDGES_ONLY}.")
            return replace(picture, caption="Choose **Undo** or **Start over**.", verdict=verdict)
        added, removed = picture.pairs[_ADDED], picture.pairs[_REMOVED]
        verdict = fewest_diamond_edits(self.graph, map(self.graph.named, [*added, *removed]))
        edited = draft.finished().graph
        if diamond := sorted(edited.numbered(first_diamond(edited))):
            left = len(copies_in(edited.matrix(bool), "diamond"))
            edges = [p for p in combinations(diamond, 2) if edited.has_edge(*p)]
            gap = [p for p in combinations(diamond, 2) if p not in edges]
            marks = {Role("its edges", "red"): edges, Role("its missing edge", "purple"): gap}
            others = {
                role: [p for p in pairs if p not in edges + gap]
                for role, pairs in picture.pairs.items()
            }
            return Picture(
                "The graph has one diamond left."
                if left == 1
                else f"The graph has {left} diamonds left. The drawing shows one.",
                {Role("a diamond", "red"): diamond},
                {**others, **marks},
                verdict=verdict,
                draft=draft,
            )
        caption = "Look for an edit that destroys several diamonds at once."
        if verdict:
            lists = {"Added": added, "Removed": removed}
            caption = " ".join(
                f"{done}: {', '.join(pair(*p) for p in lists[done])}."
                for done in lists
                if lists[done]
            )
        return replace(picture, caption=caption, verdict=verdict)

    def _after(self, edits: Sequence[Edit]) -> Draft:
        assert self.drawn.positions is not None
        draft = Draft(self.graph, self.drawn.positions)
        for edit in edits:
            draft.apply(edit)
        return draft

    def _vertex_change(self, draft: Draft) -> str:
        """Name a vertex that came or went. The names are ours: letters, or else numbers."""
        for v in sorted(draft.neighbors.keys() ^ range(self.graph.n)):
            return f"You {'removed' if v < self.graph.n else 'added'} the vertex {draft.names[v]}"
        return ""


def destroy_diamonds(level: int, dice: Dice) -> Exercise:
    def objection(A: Array) -> int:
        return abs(len(copies_in(A, "diamond")) - _DIAMONDS[level])

    while True:
        drawn = shaped(grid, level, dice, _EDGES[level], objection)
        A = drawn.graph.matrix(bool)
        if _within(A, _EDITS[level] - 1) is None and (best := _within(A, _EDITS[level])):
            break
    edits = tuple(("remove-edge" if A[u, v] else "add-edge", u, v) for u, v in sorted(best))
    _, u, v = dice.pick(edits)
    return _DestroyDiamonds(
        title="Destroy every diamond",
        task="Add or remove **as few edges as possible**, so that no [[induced]] [[diamond]] is "
        "left. The vertices stay as they are.",
        drawn=drawn,
        lesson={"lesson": "neighborhood-cliques"},
        hints=[
            "A diamond goes if it loses an edge or gains the missing one. Prefer pairs that lie "
            "in several diamonds, and mind that an edit can make new ones.",
            f"There are {_DIAMONDS[level]} diamonds, and {len(edits)} edits are enough.",
            f"One best answer {'removes' if A[u, v] else 'adds'} the edge {pair(u, v)}.",
        ],
        solution=edits,
        panels=[Sketches("The pattern: diamond", [pattern_sketch("diamond", caption="")])],
        control=Edits("answer", "Your edits", edges_only=True),
    )


def _within(
    A: Array, edits: int, done: tuple[tuple[int, int], ...] = ()
) -> tuple[tuple[int, int], ...] | None:
    """Return at most so many pairs whose editing leaves no diamond, or None if there are none."""
    diamonds = copies_in(A, "diamond")
    if not len(diamonds):
        return done
    if len(done) == edits:
        return None
    for u, v in combinations(diamonds[0].tolist(), 2):
        if (u, v) not in done:
            edited = A.copy()
            edited[u, v] = edited[v, u] = not A[u, v]
            if found := _within(edited, edits, (*done, (u, v))):
                return found
    return None
