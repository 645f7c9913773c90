"""The treewidth lesson's variant for larger graphs: reductions, bounds and a search."""

from collections import Counter
from itertools import chain, cycle

from algorithms.events import Event
from algorithms.triangulation.programs.bounds import width_of
from algorithms.triangulation.programs.decomposition import decomposition_from
from algorithms.triangulation.programs.narrowest import (
    BoundRaised,
    GreedyTried,
    PieceCut,
    VerticesEliminated,
    WidthDecided,
    narrowest_bags,
)
from explorer import limits
from explorer.lessons.marks import Choose, Group, Role
from explorer.lessons.panels import Panel, Row, Table
from explorer.lessons.story import Story
from explorer.lessons.text import counted, name_set, names
from explorer.lessons.triangulation.programs.blocks import bag_tree
from explorer.lessons.triangulation.programs.triangulations import conclude
from explorer.looks import LookName

__all__ = ["tell_fast"]

_PHASES = ("Reduce", "Bound", "Cut", "Search", "Answer")
_PSEUDOCODE = {
    "reduce": "eliminate safe vertices",
    "low": "lower bound: contract edges",
    "greedy": "upper bound: eliminate greedily",
    "cut": "if they differ, cut at safe separators",
    "search": "if there is none, for each $k$ in between:",
    "decide": r"  build up the blocks of width $\le k$",
}
_STEPS_OF_A_KIND = 8
_PIECE = Role("the piece in hand", "blue")
_PART_LOOKS: tuple[LookName, ...] = ("blue", "green", "purple")


def tell_fast(story: Story) -> None:
    graph = story.graph
    story.outline(_PHASES, _PSEUDOCODE)
    story.frame(
        "Reduce",
        None,
        "We want a [[tree decomposition]] of least [[width]]. Instead of listing all [[PMC|PMCs]] "
        f"on {counted(graph.n, 'vertex')}, shrink the graph, close in on the width from both "
        "sides, and search only where a doubt remains.",
    )
    telling = _Telling(story)
    run = story.watch(telling.observe)
    decomposition = decomposition_from(graph, narrowest_bags(graph, run), run)
    skipped = sum(map(story.skipped, telling.kinds))
    folded = f" ({counted(skipped, 'step')} not shown)" if skipped else ""
    conclude(
        story,
        graph,
        [graph.numbered(bag) for bag in decomposition.bags],
        [None, *(parent for parent, _ in decomposition.edges)][: len(decomposition.bags)],
        "width",
        f"That meets the lower bound{folded}, so nothing does better.",
    )


class _Telling:
    def __init__(self, story: Story) -> None:
        self.story = story
        self.kinds: set[str] = set()
        self.low = 0
        self.bounds: list[Row] = []

    def observe(self, event: Event) -> None:
        self.kinds.add(kind := type(event).__name__)
        raised = self.note_bound(event)
        if not self.story.shows(kind, _STEPS_OF_A_KIND):
            return
        if isinstance(event, VerticesEliminated):
            self.show_eliminated(event, raised)
        elif isinstance(event, BoundRaised):
            self.show_bound(event)
        elif isinstance(event, GreedyTried):
            self.show_greedy(event)
        elif isinstance(event, PieceCut):
            self.show_cut(event)
        elif isinstance(event, WidthDecided):
            self.show_search(event)

    def note_bound(self, event: Event) -> bool:
        """Record why the lower bound rose, if it did."""
        if isinstance(event, VerticesEliminated):
            low, reason = event.low, "a clique"
        elif isinstance(event, BoundRaised):
            low, reason = event.low, "a minor"
        elif isinstance(event, WidthDecided) and not event.feasible:
            low, reason = event.k + 1, f"a failed search for width {event.k}"
        else:
            return False
        if low <= self.low:
            return False
        self.low = low
        self.bounds.append(Row([reason, low]))
        return True

    def table(self) -> list[Panel]:
        rows = self.bounds[-limits.TABLE_ROWS :]
        header = ["because of", "treewidth at least"]
        return [Table("Lower bounds", header, rows, len(rows) - 1)] if rows else []

    def show_eliminated(self, event: VerticesEliminated, raised: bool) -> None:
        clique = f" A clique met on the way shows that the width is at least {event.low}." * raised
        left = f"That leaves {counted(len(event.left), 'vertex') if event.left else 'nothing'}."
        self.story.frame(
            "Reduce",
            "reduce",
            f"We can [[eliminate]] {names(sorted(event.vertices), 4)} at no risk: the neighbors of "
            "each form a clique, or are few and form one but for a single vertex."
            f"{clique} {left}",
            vertices={_PIECE: event.left, Role("eliminated", "orange"): event.vertices},
            dim=True,
            panels=self.table(),
        )

    def show_bound(self, event: BoundRaised) -> None:
        evidence = (
            f"small enough to search, and it has no decomposition of width {event.low - 1}"
            if event.searched
            else f"in which every vertex has at least {event.low} neighbors"
        )
        self.story.frame(
            "Bound",
            "low",
            f"Contracting edges among these {len(event.piece):,} vertices gives a [[minor]] "
            f"{evidence}. So **the treewidth is at least {event.low}**.",
            vertices={_PIECE: event.piece},
            dim=True,
            panels=self.table(),
        )

    def show_greedy(self, event: GreedyTried) -> None:
        width, largest = width_of(event.bags), max(event.bags, key=len)
        parents = [None, *(parent for parent, _ in event.edges)]
        piece = set().union(*event.bags)
        outcome = (
            f"The graph needs width {event.low} anyway, so this piece is done."
            if width <= event.low
            else f"The lower bound is only {event.low}, so there may be a better way."
        )
        self.story.frame(
            "Bound",
            "greedy",
            f"A greedy try on these {len(piece):,} vertices: always [[eliminate]] the one whose "
            f"neighbors lack the fewest edges. Its largest bag is {name_set(largest, 5)}, so it "
            f"has **width {width}**. {outcome}",
            vertices={_PIECE: piece, Role("a largest bag", "gold"): largest},
            dim=True,
            panels=[bag_tree("The greedy bags", event.bags, parents, [event.bags.index(largest)])],
        )

    def show_cut(self, event: PieceCut) -> None:
        shared = sorted(v for v, times in Counter(chain(*event.parts)).items() if times > 1)
        place = (
            f"at {names(shared, 5)}: a [[minimal separator]] that is a clique but for at most one "
            "vertex is safe to fill in"
            if shared
            else "since it is not connected"
        )
        largest = sorted(event.parts, key=len, reverse=True)[:6]
        self.story.frame(
            "Cut",
            "cut",
            f"The piece falls into {len(event.parts):,} parts {place}. The largest part, of "
            f"{len(largest[0]):,} vertices, goes first, since its width may settle the others.",
            vertices={Role("safe separators", "orange"): shared},
            groups=[Group(part, "", look) for part, look in zip(largest, cycle(_PART_LOOKS))],
            dim=True,
            panels=self.table(),
        )

    def show_search(self, event: WidthDecided) -> None:
        k = event.k
        outcome = (
            f"They grow to cover the piece, so **width {k} is enough** for it."
            if event.feasible
            else f"They never cover the piece, so **the treewidth is at least {k + 1}**."
        )
        self.story.frame(
            "Search",
            "decide",
            f"Is width {k} enough for these {len(event.piece):,} vertices? Start from the "
            f"[[block|blocks]] that fit in one bag, and join blocks through PMCs of at most "
            f"{k + 1} vertices. {outcome}",
            vertices={
                Role(
                    f"width {k} " + ("suffices" if event.feasible else "fails"),
                    "green" if event.feasible else "red",
                ): event.piece
            },
            dim=True,
            panels=self.table(),
            question=Choose(
                f"Is width {k} enough for this piece?", ["Yes", "No"], int(not event.feasible)
            ),
        )
