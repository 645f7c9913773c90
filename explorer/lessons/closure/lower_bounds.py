"""The families that show how many copies a graph of small closure can have."""

import math
from dataclasses import dataclass
from functools import partial
from itertools import islice

import numpy as np

from algorithms.closure.cores import core_of, most_copies
from algorithms.closure.growing import list_by_growing
from algorithms.closure.measure import closure_of
from algorithms.equations.counting import auto_census
from algorithms.graph import Array, Graph
from algorithms.patterns import PATTERNS, Pattern
from explorer import limits
from explorer.edits import Draft
from explorer.lessons.closure.common import (
    NO_EDGE,
    PAPER,
    TERMS,
    closure_step,
    closure_verdict,
    core_bound,
    goal_step,
    tally_closure,
)
from explorer.lessons.lesson import Example, Lesson
from explorer.lessons.marks import Role
from explorer.lessons.panels import Chart, Row, Series, Sketches, Table
from explorer.lessons.parameters import Choice, Settings
from explorer.lessons.pattern_sketch import pattern_sketch
from explorer.lessons.scenes import is_drawable
from explorer.lessons.story import Story
from explorer.lessons.text import counted, name_set, tex_number
from explorer.lessons.vocabulary import edges_among, non_edges_among
from sample_graphs import DrawnGraph
from sample_graphs.lower_bounds import FAMILIES, Family

__all__ = ["LESSON"]

_THIS, _GROW, _COMPARE = "This graph", "Grow the family", "The slope"
_DRAWN_MEMBER = limits.PART_VERTICES * 2 // 3  # The chart takes half of the stage.
_DRAWN_MEMBER_EDGES = 60
_FIRST = "matched-cliques"
_REASONS = {
    "star-p3": "Any two leaves form a P3 with the center.",
    "star-claw": "Any three leaves form a claw with the center.",
    "star-and-isolated": "Any two leaves, the center and any isolated vertex form a co-paw.",
    "clique-with-pendants": "Any triangle at the hub and any pendant vertex form a paw.",
    "book": "Any two pages form a diamond with the spine.",
    "double-star": "A leaf of each star and the two centers form a P4.",
    "doubled-plane": "Two points, their line and another line through one of them form a P4.",
    "matched-cliques": "Any matching edge extends to a P4 by nearly any vertex on each side.",
    "hyperbola": "Two hyperbolas meet in at most two points, and often in exactly two.",
}
_BLOWN_UP = "Each vertex of the pattern has become a clique, and any one from each gives a copy."


@dataclass(frozen=True)
class _Count:
    n: int
    c: int
    copies: int
    bound: int


def _tell(story: Story, settings: Settings) -> None:
    family = FAMILIES[settings["family"]]
    H = PATTERNS[family.pattern]
    story.outline(
        [_THIS, _GROW, _COMPARE],
        {
            "closure": "compute the closure $c$",
            "count": f"count the copies of the {H.name}",
            "grow": "repeat on ever larger members",
            "slope": "compare the growth with the bound",
        },
    )
    own = _this_graph(story, H)
    draft = Draft(story.graph, story.positions) if is_drawable(story.graph) else None
    members = [family.member(size) for size in family.sizes]
    plot = partial(_chart, family, [member.graph.n for member in members])
    counts: list[_Count] = []
    pictured: DrawnGraph | None = None
    for member in members:
        closure = closure_of(member.graph, story.watch(None))
        counts.append(_count(story, member.graph, H, closure.c))
        legible = member.graph.n <= _DRAWN_MEMBER and member.graph.m <= _DRAWN_MEMBER_EDGES
        if draft and (legible or len(counts) == 1):
            story.redraw(_replaced(draft, member, story.positions))
            pictured = member
        caption = _member_caption(family, member, counts)
        if pictured is None:
            caption += " The picture still shows the loaded graph."
        elif pictured is not member:
            caption += f" The picture stays at {pictured.graph.n} vertices."
        story.frame(_GROW, "grow", caption, beside=[plot(counts)])
    verdict = closure_verdict(member.graph, closure)
    sloped = plot(counts, trend=True)
    story.frame(_COMPARE, "slope", _comparison(family, counts), beside=[sloped], verdict=verdict)
    story.below(plot(counts, own))
    rows = [
        Row([k.n, k.c, k.copies, family.copies(size), k.bound])
        for size, k in zip(family.sizes, counts, strict=True)
    ]
    story.below(Table(family.title, ["Vertices", "Closure", "Counted", "Formula", "Bound"], rows))


def _count(story: Story, graph: Graph, H: Pattern, c: int) -> _Count:
    copies = int(auto_census(graph, story.watch(None))[H.name])
    return _Count(graph.n, c, copies, most_copies(H, graph.n, c))


def _this_graph(story: Story, H: Pattern) -> _Count:
    graph, inside = story.graph, len(core_of(H).vertices)
    goal_step(
        story,
        _THIS,
        f"No algorithm lists the copies of the {H.name} in fewer steps than there are copies. Its "
        f"smallest [[core]] has {inside} vertices, so $n$ vertices at a fixed [[closure]] hold at "
        f"most about $n^{inside}$ copies. Are that many possible?",
        H.name,
    )
    closure = tally_closure(story)
    closure_step(story, _THIS, "closure", closure, panels=[_pattern(H, ())])
    count, role = _count(story, graph, H, closure.c), Role("a copy", "green")
    # The count says how many to ask for, so that no time goes into looking for a further one.
    copies = islice(list_by_growing(graph, H, story.watch(None)), min(count.copies, 3))
    for number, copy in enumerate(copies, 1):
        story.frame(
            _THIS,
            "count",
            f"Copy {number} of {count.copies:,}: {name_set(copy)} induces a {H.name}.",
            vertices={role: copy},
            pairs={role: edges_among(graph, copy), NO_EDGE: non_edges_among(graph, copy)},
            dim=True,
            panels=[_pattern(H, copy)],
        )
    story.frame(
        _THIS,
        "count",
        f"This graph has {counted(count.copies, 'copy', 'copies')} of the {H.name}. With "
        f"$n = {tex_number(graph.n)}$ and $c = {closure.c}$, the bound allows {count.bound:,}. One "
        "graph says nothing about growth, so we turn to a family.",
        panels=[core_bound(H, graph.n, closure.c)],
    )
    return count


def _pattern(H: Pattern, copy: tuple[int, ...]) -> Sketches:
    return Sketches("The pattern", [pattern_sketch(H.name, copy)])


def _fitted(places: Array, original: Array) -> Array:
    """Move and scale a drawing to where the original was, since the view does not follow."""
    if len(original) < 2:
        return places
    width, height = np.ptp(original, axis=0)
    room = np.array([max(width, height * 1.2), max(height, width / 1.6)])
    scale = 1 / (np.ptp(places, axis=0) / room).max()
    middle, target = ((p.min(axis=0) + p.max(axis=0)) / 2 for p in (places, original))
    return (places - middle) * scale + target


def _replaced(draft: Draft, member: DrawnGraph, original: Array) -> Draft:
    """Put a member of the family in the place of what is drawn."""
    assert member.positions is not None
    first = len(draft.names)
    for v in list(draft.neighbors):
        draft.apply(("remove-vertex", v))
    for x, y in _fitted(member.positions, original).tolist():
        draft.apply(("add-vertex", x, y))
    for u, v in member.graph.edges().tolist():
        draft.apply(("add-edge", first + u, first + v))
    draft.names[first:] = map(str, member.graph.labels)
    return draft


def _member_caption(family: Family, member: DrawnGraph, counts: list[_Count]) -> str:
    k, first = counts[-1], len(counts) == 1
    return (
        f"{member.name}. With {k.n:,} vertices "
        f"and closure {'' if first else 'still '}{k.c}, we count "
        f"**{counted(k.copies, 'copy', 'copies')}**. "
        + (_REASONS.get(family.id, _BLOWN_UP) if first else f"The bound allows {k.bound:,}.")
    )


def _comparison(family: Family, counts: list[_Count]) -> str:
    before, last = counts[-2:]
    slope = math.log(last.copies / before.copies, last.n / before.n)
    power = len(core_of(PATTERNS[family.pattern]).vertices)
    moral = (
        f"That matches the bound's $n^{power}$: **no listing has a smaller exponent**."
        if family.exponent == power
        else f"That is **below** the bound's $n^{power}$, which two matched cliques do reach."
    )
    return (
        f"On these logarithmic axes, growth like $n^{{{family.exponent:g}}}$ is a line of slope "
        f"{family.exponent:g}. The counts approach it: the last two have slope {slope:.2f}, and "
        f"the closure is still {last.c}. {moral}"
    )


def _chart(
    family: Family,
    sizes: list[int],
    counts: list[_Count],
    own: _Count | None = None,
    trend: bool = False,
) -> Chart:
    """Plot the counts so far under the whole bound, so that the axes stay put."""
    H = PATTERNS[family.pattern]
    bounds = [float(most_copies(H, n, family.closure)) for n in sizes]
    series = [
        Series("bound", sizes, bounds, "orange", "dashed"),
        Series(
            "counted", [k.n for k in counts], [float(k.copies) for k in counts], "blue", "points"
        ),
    ]
    if trend:
        last = counts[-1]
        line = [last.copies * (n / last.n) ** family.exponent for n in sizes]
        series.insert(0, Series(f"slope {family.exponent:g}", sizes, line, "blue"))
    if own and own.copies:
        series.append(Series("this graph", [own.n], [float(own.copies)], "green", "points"))
    return Chart(f"Copies of the {H.name}", "vertices n", "copies", series, log_x=True, log_y=True)


def _example(family: str, size: int, title: str) -> Example:
    return Example(family, title, FAMILIES[family].member(size), {"family": family})


LESSON = Lesson(
    id="lower-bounds",
    title="How many copies there can be",
    claim="Listing takes at least one step for each copy. For every pattern on three or four "
    "vertices, some graphs of [[closure]] at most 3 have as many copies, up to a constant factor, "
    "as the bound from a [[core]] allows. So its exponent of $n$ cannot be improved.",
    why=r"""
If a smallest core of $H$ has $i_2$ vertices, a $c$-closed graph has at most
$n^{i_2} (c-1)^{|H| - i_2}$ placements of $H$, and each copy accounts for one placement for each
symmetry of $H$. These families reach that power of $n$.

| Pattern | Family | Closure | Copies |
|---|---|---|---|
| without an induced P3 | the pattern, its vertices blown up into cliques | 1 | $n^3$ or $n^4$ |
| P3, claw | a star | 2 | $n^2$, $n^3$ |
| co-paw | a star and isolated vertices | 2 | $n^3$ |
| paw | a clique with pendants at one vertex | 2 | $n^3$ |
| diamond | triangles on a common edge | 3 | $n^2$ |
| P4 | two cliques joined by a perfect matching | 3 | $n^3$ |
| square | the hyperbola graph | 3 | $n^2$ |

Two joined stars have only about $n^2$ P4s, but with $m < n$ that matches the $O(cnm)$ algorithm.
The doubled projective plane has about $n^{2.5}$ P4s, and no square at all: two points share only
the two adjacent twins of one line. In the hyperbola graph, $(x, y)$ in one copy of the plane modulo
$q$ is adjacent to $(a, b)$ in another if $(a - x)(b - y) = 1$.
""",
    citation=f"{PAPER}, Sections 3 and 4.1",
    parameters=(
        Choice(
            "family",
            "Pattern and family of graphs",
            {
                family.id: f"{family.pattern}: {family.title}"
                for family in sorted(FAMILIES.values(), key=lambda family: family.id != _FIRST)
            },
        ),
    ),
    examples=(
        _example(_FIRST, 5, "P4s in two matched cliques: n³"),
        _example("double-star", 5, "P4s in two stars: below the bound"),
        _example("blown-up-2k2", 2, "2K2s at closure 1: n⁴"),
        _example("star-claw", 7, "Claws in a star: n³"),
        _example("clique-with-pendants", 5, "Paws at a clique: n³"),
        _example("star-and-isolated", 5, "Co-paws at a star: n³"),
        _example("book", 5, "Diamonds in a book: n²"),
    ),
    tell=_tell,
    terms=TERMS,
)
