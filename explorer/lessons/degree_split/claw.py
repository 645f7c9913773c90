"""The lesson on finding a claw."""

from itertools import combinations
from math import comb

from algorithms.degree_split.claw import DegreesBounded, find_claw
from algorithms.degree_split.local_triangles import NeighborhoodSquared
from algorithms.events import Event
from explorer.lessons import vocabulary
from explorer.lessons.degree_split.examples import CLAW_EXAMPLES
from explorer.lessons.degree_split.local_triangles import show_neighborhood, show_skipped
from explorer.lessons.degree_split.threshold import refuse_large_matrix
from explorer.lessons.lesson import Lesson
from explorer.lessons.marks import Role
from explorer.lessons.panels import Equations, Sketch, Sketches
from explorer.lessons.parameters import Settings
from explorer.lessons.story import Story
from explorer.lessons.text import counted, name, names, tex_number

__all__ = ["LESSON"]

_PSEUDOCODE = {
    "bound": "if $x$ has degree $> 2\\sqrt{m}$: it is a center",
    "each": "for each $x$ of degree 3 or more:",
    "complement": "  $B$ = the non-edges among its neighbors",
    "square": "  look for $B_{yz} = 1$ with $B^2_{yz} > 0$",
}
_STEPS = {"complement": "Complement", "square": "Square matrix"}
_SHOWN = 7
_FEWEST_EDGES = Sketches(
    "The fewest edges around a vertex without a claw",
    [
        Sketch(
            [(2, 0.8), (0, 0.8), (0.9, 0), (0.9, 1.6), (4, 0.8), (3.1, 0), (3.1, 1.6)],
            [*combinations((0, 1, 2, 3), 2), *combinations((0, 4, 5, 6), 2)],
            looks={0: "gold"},
            caption="its neighbors form two equal cliques",
        )
    ],
)


def _tell(story: Story, _: Settings) -> None:
    graph = story.graph
    side = min(int(graph.degrees.max(initial=0)), int(2 * graph.m**0.5) + 1)
    refuse_large_matrix(side, "the largest neighborhood", LESSON.instead)
    story.outline(["Degree bound", *_STEPS.values(), "Result"], _PSEUDOCODE)
    hub, degree = vocabulary.largest_degree(graph)
    triples = f"Around {name(hub)} alone that makes {counted(comb(degree, 3), 'triple')} to try."
    story.frame(
        "Degree bound",
        None,
        "A [[claw]] is a **center** with three neighbors of which no two are adjacent. "
        f"{triples if degree >= 3 else 'No vertex here has three.'} In the [[complement]] of the "
        "neighborhood the three form a [[triangle]], and a matrix square can find one.",
        panels=[vocabulary.pattern_panel("claw")],
    )
    skipped: list[int] = []

    def observe(event: Event) -> None:
        if isinstance(event, DegreesBounded):
            _show_bound(story, event)
        elif isinstance(event, NeighborhoodSquared):
            if event.triangle or story.shows("center", _SHOWN):
                show_skipped(story, "Square matrix", "square", skipped)
                partial = len(event.members) < graph.degrees[event.center]
                which = f"first {len(event.members):,} neighbors" if partial else "neighbors"
                show_neighborhood(story, event, _STEPS, which=which, complemented=True)
            else:
                skipped.append(event.center)

    claw = find_claw(graph, story.watch(observe))
    show_skipped(story, "Square matrix", "square", skipped)
    if claw:
        caption = (
            f"**A claw.** Its center {name(claw[0])} is adjacent to {names(claw[1:])}, and no two "
            "of those are adjacent."
        )
        story.found("Result", None, caption, "claw", claw)
    else:
        tested = (graph.degrees >= 3).nonzero()[0]
        caption = (
            f"**There is no claw.** No vertex of degree 3 or more {vocabulary.namely(tested)} has "
            "a triangle in the complement of its neighborhood."
        )
        ruled_out = {
            f"{counted(graph.n - len(tested), 'vertex')} of degree below 3": "too few neighbors",
            f"{counted(len(tested), 'other vertex')}": "$B^2$ is 0 wherever $B$ is 1",
        }
        vocabulary.absent(story, caption, "claw", ruled_out, {Role("tested", "green"): tested})


def _show_bound(story: Story, event: DegreesBounded) -> None:
    graph, x, m = story.graph, event.exceeding, tex_number(story.graph.m)
    badges = vocabulary.degree_badges(graph)
    story.frame(
        "Degree bound",
        "bound",
        "To be the center of no claw, a vertex needs an edge among any three of its neighbors. "
        "The cheapest way is two equal [[clique|cliques]]. So at [[degree]] $d$, shown at each "
        "vertex, it takes at least $d^2/4$ edges.",
        badges=badges,
        panels=[_FEWEST_EDGES],
    )
    lines = [rf"d^2 / 4 \le m = {m}", rf"d \le \lfloor 2\sqrt{{{m}}} \rfloor = {event.bound}"]
    panels = [Equations("The degree of a vertex that is no center", lines, 1)]
    story.frame(
        "Degree bound",
        "bound",
        f"This graph has only $m = {m}$ {vocabulary.agree(graph.m, 'edge', 'edges')}. So a vertex "
        f"that is no center has degree at most $2\\sqrt{{m}}$, which rounds down to {event.bound}.",
        badges=badges,
        panels=panels,
    )
    if x is None:
        caption = (
            f"The largest degree is {graph.degrees.max(initial=0)}, within the bound. That proves "
            "nothing yet, but it keeps every matrix small. A center needs three neighbors, so "
            "only such vertices are tested."
        )
        vertices = {Role("possible centers", "orange"): (graph.degrees >= 3).nonzero()[0].tolist()}
    else:
        p = event.bound + 1
        needed = comb(p // 2 + 1, 2) + comb(p - p // 2 + 1, 2)
        caption = (
            f"{name(x)} has degree {graph.degrees[x]:,}, above the bound, so it **must be a "
            f"center**. Any {p} of its neighbors hold a claw: to avoid one would take {needed:,} "
            f"edges, and there are {graph.m:,}."
        )
        vertices = {Role("above the bound", "red"): [x]}
    story.frame(
        "Degree bound",
        "each" if x is None else "bound",
        caption,
        vertices=vertices,
        badges=badges,
        panels=panels,
        question=vocabulary.yes_or_no("Do the degrees alone prove a claw?", x is not None),
    )


LESSON = Lesson(
    id="claw",
    title="Claws",
    claim="Is there an [[induced]] [[claw]]? A vertex of [[degree]] above $2\\sqrt{m}$ is always "
    "the center of one. Otherwise every [[neighborhood]] is small, and a matrix square looks for a "
    "triangle in its [[complement]].",
    why=r"""
**A claw is a triangle in disguise.** Three pairwise non-adjacent neighbors of $x$ are a triangle in
the complement of $N(x)$. If $B$ is the matrix of that complement, a triangle is a pair with
$B_{yz} = 1$ and $B^2_{yz} > 0$.

**The degree bound.** By Mantel's theorem, a graph on $p$ vertices without a triangle has at most
$p^2/4$ edges. So if $p$ neighbors of $x$ hold no claw, at least $\binom{p}{2} - p^2/4$ of their
pairs are edges. With the $p$ edges to $x$ that makes more than $p^2/4$, and hence
$p \le 2\sqrt{m}$.

**The cost** is $\sum_x d(x)^\omega \le (2\sqrt{m})^{\omega - 1} \cdot 2m$, which is $O(m^{1.69})$
for $\omega = 2.376$. The products here are the ordinary cubic ones, which give $O(m^2)$.
"""
    + vocabulary.NOTATION,
    citation=f"{vocabulary.KKM}, section 4",
    examples=CLAW_EXAMPLES,
    tell=_tell,
)
