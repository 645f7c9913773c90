"""The core lesson on the degree split: listing the simplicial vertices."""

from collections.abc import Sequence

import numpy as np

from algorithms.degree_split.neighborhoods import PairsSearched
from algorithms.degree_split.simplicial import (
    Marked,
    RowsCompared,
    simplicial_by_split,
    simplicial_by_square,
)
from algorithms.degree_split.split import Split, triangle_threshold
from algorithms.degree_split.squared import Squared
from algorithms.events import Event
from algorithms.graph import Array
from explorer import limits
from explorer.lessons import vocabulary
from explorer.lessons.degree_split.examples import SIMPLICIAL_EXAMPLES
from explorer.lessons.degree_split.simplicial_result import show_result
from explorer.lessons.degree_split.simplicial_square import MARKED, SIMPLICIAL, show_square
from explorer.lessons.degree_split.threshold import (
    SPLIT_LINE,
    refuse_large_high_graph,
    refuse_large_matrix,
    show_split,
    threshold_control,
)
from explorer.lessons.degree_split.work import show_work
from explorer.lessons.lesson import Lesson
from explorer.lessons.marks import Group, PickVertices, Role
from explorer.lessons.panels import Row, Sketch, Sketches, Table
from explorer.lessons.parameters import Choice, Settings
from explorer.lessons.story import Story
from explorer.lessons.text import counted, name, name_set, names, pair
from explorer.lessons.vocabulary import HIGH, LOW, agree, in_hand, of_type

__all__ = ["LESSON"]

_BY_SPLIT = {
    **SPLIT_LINE,
    "low": "keep low $x$ if its neighbors form a clique",
    "mark": "mark high vertices with a low neighbor",
    "remove": "remove the low vertices",
    "square": "square $A$, with ones on its diagonal",
    "rows": "keep unmarked $x$ if its row is full",
}
_BY_SQUARE = {"square": _BY_SPLIT["square"], "rows": "keep each $x$ whose row is full"}
_PLACES = [(1, 1.7), (0, 0.7), (1, 0), (2, 0.7)]
_FAN = [(0, 1), (0, 2), (0, 3), (1, 2), (2, 3)]
_DEFINITION = Sketches(
    "Is the colored vertex simplicial?",
    [
        Sketch(_PLACES, [*_FAN, (1, 3)], looks={0: "green"}, caption="yes"),
        Sketch(_PLACES, _FAN, looks={0: "gold"}, pairs=[(1, 3, "red")], caption="no"),
    ],
)
_MEANING = "A vertex is [[simplicial]] if every two of its neighbors are adjacent."
_LOW_SHOWN = 8


def _tell(story: Story, settings: Settings) -> None:
    events: list[Event] = []
    if settings["method"] == "split":
        simplicial = _by_split(story, settings["threshold"], events)
    else:
        simplicial = _by_square(story, events)
    show_result(story, simplicial.tolist(), events)


def _by_square(story: Story, events: list[Event]) -> Array:
    refuse_large_matrix(story.graph.n, "this graph", "Choose the degree split.")
    story.outline(["The problem", "Square matrix", "Result"], _BY_SQUARE)
    n = story.graph.n
    caption = f"{_MEANING} Squaring one {n:,} × {n:,} matrix will test all vertices at once."
    story.frame("The problem", None, caption, panels=[_DEFINITION])
    simplicial = simplicial_by_square(story.graph, story.watch(events.append))
    if story.graph.n:
        show_square(story, of_type(Squared, events)[0], of_type(RowsCompared, events)[0])
    return simplicial


def _by_split(story: Story, D: int, events: list[Event]) -> Array:
    graph = story.graph
    refuse_large_high_graph(graph, D)
    phases = ["Split", "Test low", "Mark high", "Remove low", "Square matrix", "Result"]
    story.outline(phases, _BY_SPLIT)
    story.frame(
        "Split",
        None,
        f"{_MEANING} Testing every pair is cheap only where the [[degree]], shown at each vertex, "
        f"is small: {vocabulary.pairs_to_test(graph)}.",
        badges=vocabulary.degree_badges(graph),
        panels=[_DEFINITION],
    )
    simplicial = simplicial_by_split(graph, D, story.watch(events.append))
    split = of_type(Split, events)[0]
    show_split(story, split)
    show_work(story, split)
    _show_low(story, split, of_type(PairsSearched, events))
    if len(split.high):
        _show_marks(story, split, of_type(Marked, events)[0])
        _show_removal(story, split, of_type(Marked, events)[0])
        show_square(story, of_type(Squared, events)[0], of_type(RowsCompared, events)[0], split.low)
    return simplicial


def _show_low(story: Story, split: Split, searches: Sequence[PairsSearched]) -> None:
    if not searches:
        return
    tested = np.concatenate([search.centers for search in searches])
    gaps = np.concatenate([search.pairs for search in searches])
    passed = gaps[:, 0] < 0
    rows = []
    for i in vocabulary.spread(len(tested), _LOW_SHOWN):
        x, gap = int(tested[i]), None if passed[i] else gaps[i].tolist()
        around = story.graph.neighbors(x).tolist()
        outcome = f"no: {pair(*gap)} missing" if gap else "yes"
        rows.append(Row([name(x), name_set(around, 4), outcome], [x], None if gap else "green"))
        story.frame(
            "Test low",
            "low",
            _low_caption(x, around, gap),
            vertices={
                SIMPLICIAL: tested[:i][passed[:i]],
                vocabulary.neighbors_of(x): around,
                **in_hand(x),
            },
            pairs={Role("not adjacent", "red"): [gap]}
            if gap
            else {Role("adjacent", "green"): vocabulary.all_pairs(around)},
            groups=[] if gap else [Group([x, *around], look="green")],
            dim=True,
            about=[x, *(gap or ())],
            panels=[
                Table("Low vertices", ["vertex", "neighbors", "simplicial?"], rows, len(rows) - 1)
            ],
            question=vocabulary.yes_or_no(f"Is {name(x)} simplicial?", not gap, [x])
            if len(around) > 1
            else None,
        )
    if len(tested) > len(rows):
        story.frame(
            "Test low",
            "low",
            f"Those were {len(rows)} of the {len(tested):,} low vertices, and the others are "
            f"tested in the same way. In all, {int(passed.sum()):,} of them "
            f"{agree(passed.sum(), 'is', 'are')} simplicial.",
            vertices={LOW: split.low, HIGH: split.high, SIMPLICIAL: tested[passed]},
        )


def _low_caption(x: int, around: Sequence[int], gap: Sequence[int] | None) -> str:
    if gap:
        which = "which" if len(around) == 2 else f"of which {names(gap)}"
        return (
            f"{name(x)} has the neighbors {names(around)}, {which} are not adjacent. "
            f"One missing edge settles it: {name(x)} is **not simplicial**."
        )
    if len(around) < 2:
        has = f"only the neighbor {names(around)}" if around else "no neighbor"
        return f"{name(x)} has {has}, so no pair of neighbors can fail: it is **simplicial**."
    joined = "which are adjacent" if len(around) == 2 else "and every two of them are adjacent"
    return f"{name(x)} has the neighbors {names(around)}, {joined}: it is **simplicial**."


def _show_marks(story: Story, split: Split, marked: Marked) -> None:
    degrees, vertices = story.graph.degrees, marked.vertices.tolist()
    if not vertices:
        caption = "A high vertex with a low neighbor cannot be simplicial, but here there is none."
        story.frame("Mark high", "mark", caption, vertices={HIGH: split.high}, dim=True)
        return
    x, y = vertices[0], int(marked.low_neighbors[0])
    unseen = np.setdiff1d(story.graph.neighbors(x), [y, *story.graph.neighbors(y)]).tolist()
    story.frame(
        "Mark high",
        "mark",
        f"The high vertex {name(x)} has the low neighbor {name(y)}. Were {name(x)} simplicial, "
        f"{name(y)} would be adjacent to it and to all its other neighbors. That takes "
        f"{counted(degrees[x], 'edge')}, and {name(y)} has only {degrees[y]}: it misses "
        f"{name(unseen[0])}, for one. We **mark** {name(x)} as ruled out.",
        vertices={vocabulary.neighbors_of(x): story.graph.neighbors(x), LOW: [y], **in_hand(x)},
        pairs={Role("not adjacent", "red"): [(y, unseen[0])]},
        badges={x: int(degrees[x]), y: int(degrees[y])},
        dim=True,
    )
    left = np.setdiff1d(split.high, vertices).tolist()
    remain = f"Only {names(left)} can" if left else "No high vertex can"
    reasons = zip(vertices[: limits.DRAWN_VERTICES], marked.low_neighbors.tolist(), strict=False)
    story.frame(
        "Mark high",
        "mark",
        f"One pass over the edges marks every high vertex that has a low neighbor: "
        f"{names(vertices)}. {remain} still be simplicial.",
        vertices={LOW: split.low, HIGH: left, MARKED: vertices},
        pairs={Role("to a low neighbor", MARKED.look): list(reasons)},
        question=PickVertices("Which high vertices get marked?", vertices)
        if len(vertices) <= limits.MATRIX_SIDE
        else None,
    )


def _show_removal(story: Story, split: Split, marked: Marked) -> None:
    removal = "We remove the low vertices" if len(split.low) else "We have no low vertex to remove"
    story.frame(
        "Remove low",
        "remove",
        f"{removal}, which leaves the **high graph** on {counted(len(split.high), 'vertex')}. "
        "An unmarked vertex has lost no neighbor, so we may as well test it here.",
        vertices={vocabulary.REMOVED: split.low, HIGH: split.high, MARKED: marked.vertices},
        about=split.high[: limits.MATRIX_SIDE],
    )


LESSON = Lesson(
    id="degree-split",
    title="Degree split: simplicial vertices",
    claim="Which vertices are [[simplicial]], with a [[clique]] for their [[neighborhood]]? "
    "Vertices of low degree are cheap to test one by one. Vertices of high degree are few, so one "
    "small matrix square tests them all.",
    why=r"""
**One square tests every vertex.** A vertex $x$ is simplicial exactly when $N[x] \subseteq N[y]$ for
each neighbor $y$. With ones on the diagonal of the adjacency matrix $A$, the entry $A^2_{xy}$ is
$|N[x] \cap N[y]|$. So $x$ is simplicial exactly when its row is *full*: $A^2_{xy} = A^2_{xx}$ for
each neighbor $y$. That takes $O(n^\omega)$ time.

**The split keeps the matrix small.** A low vertex has at most $\binom{D}{2}$ pairs of neighbors,
and all low vertices together have at most $mD$. The degrees add up to $2m$, so fewer than $2m/D$
vertices are high.

**Marks make it safe to remove the low vertices.** Since $N[x] \subseteq N[y]$ gives
$d(y) \ge d(x)$, a high simplicial vertex has only high neighbors. And a high vertex with only high
neighbors has the same neighborhood in the high graph as in the whole graph.

**The cost** is $O(mD + (m/D)^\omega)$, which is least at $D = m^{(\omega-1)/(\omega+1)}$. For
$\omega = 2.376$ that is $D = m^{0.41}$ and $O(m^{1.41})$ time. The products here are the ordinary
cubic ones, for which $D = \sqrt{m}$ is best and gives $O(m^{1.5})$.
"""
    + vocabulary.NOTATION,
    citation=f"{vocabulary.KKM}, section 2",
    parameters=(
        Choice("method", "Method", {"split": "Degree split", "matrix": "One matrix square"}),
        threshold_control(triangle_threshold, ("method", ("split",))),
    ),
    examples=SIMPLICIAL_EXAMPLES,
    tell=_tell,
    instead="Try the degree split at the paper's threshold, or a smaller graph.",
)
