"""The lesson on finding and counting K4."""

from algorithms.degree_split.k4 import find_k4
from algorithms.degree_split.local_triangles import NeighborhoodSquared
from algorithms.degree_split.split import Split, square_root_threshold
from algorithms.events import Event
from explorer.lessons import vocabulary
from explorer.lessons.degree_split.examples import K4_EXAMPLES
from explorer.lessons.degree_split.k4_count import show_idea, tell_count
from explorer.lessons.degree_split.local_triangles import show_neighborhood, show_skipped
from explorer.lessons.degree_split.threshold import (
    SPLIT_LINE,
    refuse_large_low_neighborhood,
    refuse_large_matrix,
    show_split,
    threshold_control,
)
from explorer.lessons.lesson import Lesson
from explorer.lessons.marks import Role
from explorer.lessons.parameters import Choice, Settings
from explorer.lessons.story import Story
from explorer.lessons.text import name, names

__all__ = ["LESSON"]

_PSEUDOCODE = {
    **SPLIT_LINE,
    "high": "for high $x$: $B$ = its high neighbors' matrix",
    "high square": "  look for $B_{yz} = 1$ with $B^2_{yz} > 0$",
    "low": "for low $x$: $B$ = all its neighbors' matrix",
    "low square": "  look for $B_{yz} = 1$ with $B^2_{yz} > 0$",
}
_SHOWN = 4


def _tell(story: Story, settings: Settings) -> None:
    graph, D = story.graph, settings["threshold"]
    refuse_large_low_neighborhood(graph, D)
    high = graph.induced((graph.degrees > D).nonzero()[0])
    side = int(high.degrees.max(initial=0))
    refuse_large_matrix(side, "a neighborhood in the high graph", "Try a higher threshold.")
    (tell_count if settings["task"] == "count" else _tell_search)(story, D)


def _tell_search(story: Story, threshold: int) -> None:
    graph = story.graph
    story.outline(["Split", "Around high", "Around low", "Result"], _PSEUDOCODE)
    show_idea(story, "finds a triangle")
    skipped: list[int] = []
    sides: list[str] = []

    def fold() -> None:
        if sides:
            show_skipped(story, f"Around {sides[-1]}", f"{sides[-1]} square", skipped)

    def observe(event: Event) -> None:
        if isinstance(event, Split):
            show_split(story, event)
        elif isinstance(event, NeighborhoodSquared):
            side = "high" if graph.degrees[event.center] > threshold else "low"
            if side not in sides:
                fold()
                sides.append(side)
                _show_side(story, side, threshold)
            if event.triangle or story.shows(side, _SHOWN):
                fold()
                steps = dict.fromkeys([side, f"{side} square"], f"Around {side}")
                which = "high neighbors" if side == "high" else "neighbors"
                show_neighborhood(story, event, steps, which=which)
            else:
                skipped.append(event.center)

    K4 = find_k4(graph, threshold, story.watch(observe))
    fold()
    if K4:
        caption = f"**A K4:** {names(K4[1:])} form a triangle, and {name(K4[0])} is next to all."
        story.found("Result", None, caption, "K4", K4)
    else:
        low, high = (
            (graph.degrees <= threshold).nonzero()[0],
            (graph.degrees > threshold).nonzero()[0],
        )
        caption = (
            f"**There is no K4.** No high vertex {vocabulary.namely(high)} has a triangle of high "
            f"neighbors, and no low vertex {vocabulary.namely(low)} has a triangle of any "
            "neighbors."
        )
        ruled_out = {
            "all four high": vocabulary.on_side("the high neighbors of", vocabulary.HIGH, high),
            "one of them low": vocabulary.on_side("all neighbors of", vocabulary.LOW, low),
        }
        vocabulary.absent(
            story, caption, "K4", ruled_out, {vocabulary.LOW: low, vocabulary.HIGH: high}
        )


def _show_side(story: Story, side: str, threshold: int) -> None:
    is_high = story.graph.degrees > threshold
    low, high = (~is_high).nonzero()[0], is_high.nonzero()[0]
    if side == "high":
        caption = (
            f"First we look for a K4 of four **high** vertices. There are only {len(high):,}, so "
            "none has many high neighbors. Those with fewer than three need no test."
        )
        vertices = {Role("set aside", "gone"): low, vocabulary.HIGH: high}
    else:
        caption = (
            "No K4 is all high, so any K4 has a **low** vertex. Its whole neighborhood is small, "
            f"at most {threshold} vertices. Those of degree below 3 need no test."
        )
        vertices = {vocabulary.LOW: low}
    story.frame(f"Around {side}", side, caption, vertices=vertices)


LESSON = Lesson(
    id="k4",
    title="Finding and counting K4",
    claim="How many copies of [[K4]] are there? Each is a vertex with a [[triangle]] among its "
    "neighbors. Five sums of such triangles, taken only where the matrices are small, give the "
    "number of K4 with 0, 1, 2, 3 and 4 vertices of low [[degree]].",
    why=r"""
**Finding.** A K4 has four high vertices or at least one low one. In the first case it is a triangle
among the high neighbors of a high vertex, in the second a triangle among the neighbors of a low
vertex. These matrices have at most $2m/D$ and $D$ rows.

**Counting.** Let $L(i)$ be the number of K4 with exactly $i$ low vertices. A sum over centers sees
a K4 once from each of its vertices that may serve as the center:

| Center | What is counted | Sum |
|---|---|---|
| high | triangles of high neighbors | $S_1 = 4L(0)$ |
| low | all triangles of neighbors | $S_2 = L(1) + 2L(2) + 3L(3) + 4L(4)$ |
| low | triangles of low neighbors | $S_3 = 4L(4)$ |
| low | triangles of high neighbors | $S_4 = L(1)$ |
| low | triangles, once for each side with two high ends | $S_5 = 3L(1) + 2L(2)$ |

The five equations give the five unknowns one at a time.

**The cost** is $O(mD^{\omega-1} + m(m/D)^{\omega-1})$, which is $O(m^{1.69})$ at $D = \sqrt{m}$
for $\omega = 2.376$. The products here are the ordinary cubic ones, which give $O(m^2)$.
"""
    + vocabulary.NOTATION,
    citation=f"{vocabulary.KKM}, section 5",
    parameters=(
        Choice("task", "Task", {"count": "Count all K4", "find": "Find one K4"}),
        threshold_control(square_root_threshold),
    ),
    examples=K4_EXAMPLES,
    tell=_tell,
)
