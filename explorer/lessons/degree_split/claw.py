"""The lesson on finding a claw."""

from algorithms.degree_split.claw import DegreesBounded, find_claw
from algorithms.degree_split.local_triangles import NeighborhoodSquared
from algorithms.events import Event
from explorer.lessons.degree_split import common
from explorer.lessons.degree_split.examples import CLAW_EXAMPLES
from explorer.lessons.degree_split.local_triangles import show_neighborhood, show_skipped
from explorer.lessons.lesson import Lesson
from explorer.lessons.marks import Choose, Role
from explorer.lessons.panels import Equations
from explorer.lessons.parameters import Settings
from explorer.lessons.story import Story
from explorer.lessons.text import name, names, tex_number

__all__ = ["LESSON"]

_PSEUDOCODE = {
    "bound": "if $d(x) > 2\\sqrt{m}$: $x$ is a center",
    "each": "for each $x$ of degree 3 or more:",
    "complement": "  $B$ = the non-edges within $N(x)$",
    "square": "  look for $B_{yz} = 1$ with $B^2_{yz} > 0$",
}
_STEPS = {"complement": "Complement", "square": "Square matrix"}
_SHOWN = 7


def _tell(story: Story, _: Settings) -> None:
    graph = story.graph
    side = min(int(graph.degrees.max(initial=0)), int(2 * graph.m**0.5) + 1)
    common.refuse_large_matrix(side, "the largest neighborhood", LESSON.instead)
    story.outline(["Degree bound", *_STEPS.values(), "Result"], _PSEUDOCODE)
    story.frame(
        "Degree bound",
        None,
        "A [[claw]] is a **center** with three neighbors of which no two are adjacent. In the "
        "[[complement]] of the center's neighborhood those three form a [[triangle]], and a matrix "
        "square can find one.",
        panels=[common.pattern_panel("claw")],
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
        caption = "**There is no claw.** No neighborhood has a triangle in its complement."
        common.absent(story, None, caption, "claw")


def _show_bound(story: Story, event: DegreesBounded) -> None:
    graph, x = story.graph, event.exceeding
    lines = [
        r"\text{no claw at } x \;\Rightarrow\; m \ge d(x)^2 / 4",
        rf"d(x) \le \lfloor 2\sqrt{{{tex_number(graph.m)}}} \rfloor = {event.bound}",
    ]
    badges, panels = common.degree_badges(graph), [Equations("The degree bound", lines, 1)]
    story.frame(
        "Degree bound",
        "bound",
        "Around a vertex that is no center, about half of all pairs of neighbors must be adjacent. "
        f"The graph has only $m = {tex_number(graph.m)}$ edges to spend on that, so such a vertex "
        f"has [[degree]] at most $2\\sqrt{{m}}$, here {event.bound}.",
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
        caption = (
            f"{name(x)} has degree {graph.degrees[x]:,}, above the bound of {event.bound}, so it "
            f"**must be a center**. The same argument holds for any {event.bound + 1} of its "
            "neighbors, so that many suffice to find the claw."
        )
        vertices = {Role("above the bound", "red"): [x]}
    story.frame(
        "Degree bound",
        "each" if x is None else "bound",
        caption,
        vertices=vertices,
        badges=badges,
        panels=panels,
        question=Choose("Does the bound alone prove a claw?", ["Yes", "No"], int(x is None)),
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
""",
    citation=f"{common.KKM}, section 4",
    examples=CLAW_EXAMPLES,
    tell=_tell,
)
