"""The case analysis for co-diamonds."""

from math import comb

from algorithms.closure.co_diamond import (
    Anchored,
    BigClique,
    SizeTested,
    TwoCliquesTested,
    co_diamond,
)
from algorithms.events import Event
from explorer import limits
from explorer.lessons.closure import graphs
from explorer.lessons.closure.common import (
    NO_EDGE,
    PAPER,
    TERMS,
    closure_step,
    goal_step,
    none_step,
    spokes,
    tally_closure,
)
from explorer.lessons.lesson import Example, Lesson
from explorer.lessons.marks import Choose, Group, PickVertices, Role
from explorer.lessons.panels import Equations
from explorer.lessons.parameters import Settings
from explorer.lessons.story import Story
from explorer.lessons.text import counted, name, name_set, names, not_shown, pair, tex_number
from explorer.lessons.vocabulary import degree_badges, edges_among, namely, non_edges_among
from sample_graphs.lower_bounds import double_star, star

__all__ = ["LESSON"]

_EASY, _ANCHOR, _BIG, _ANSWER = "Easy cases", "Find an anchor", "A big clique", "The answer"
_ANCHOR_ROLE, _REST = Role("the anchor", "gold"), Role("$R$: not adjacent to it", "blue")


def _tell(story: Story, _settings: Settings) -> None:
    story.outline(
        [_EASY, _ANCHOR, _BIG, _ANSWER],
        {
            "small": r"if $n \le 6c$: find a diamond in the complement",
            "two": "if two cliques cover the graph: no",
            "low edge": r"anchor: an edge with both degrees $\le 2c$,",
            "middle vertex": "  or a vertex of degree between $2c$ and $n - 2c$,",
            "high vertex": r"  or each vertex of degree $\ge n - 2c$ in turn",
            "rest": "find a non-edge away from the anchor",
            "big": "if none: use that clique, if it is big",
        },
    )
    apart = comb(story.graph.n, 2) - story.graph.m
    goal_step(
        story,
        _EASY,
        "A [[co-diamond]] is an edge and two more vertices that [[miss]] it and each other. That "
        f"takes five non-edges, and this graph has {apart:,}. In a large graph of small closure, "
        "it is hard **not** to have one.",
        "co-diamond",
    )
    closure = tally_closure(story)
    closure_step(story, _EASY, None, closure)
    teller = _Teller(story, closure.c)
    found = co_diamond(story.graph, closure.c, story.watch(teller.observe))
    skipped = not_shown(story.skipped("anchor"), "anchor")
    if found:
        caption = f"{teller.if_yes} So {names(found)} induce a **co-diamond**.{skipped}"
        story.found(_ANSWER, teller.line, caption, "co-diamond", found)
    else:
        caption = f"{teller.if_no} So there is **no co-diamond**.{skipped}"
        none_step(story, _ANSWER, teller.line, caption, "co-diamond")


class _Teller:
    """Shows each case, and keeps the sentence that the answer will follow from."""

    def __init__(self, story: Story, c: int) -> None:
        self._story, self._c = story, c
        self._anchors: list[int] = []
        self.line, self.if_yes, self.if_no = "small", "", ""

    def observe(self, event: Event) -> None:
        match event:
            case SizeTested(small):
                self._size(small)
            case TwoCliquesTested():
                self._two_cliques(event)
            case Anchored():
                self._anchored(event)
            case BigClique():
                self._big_clique(event)

    def _size(self, small: bool) -> None:
        graph, c = self._story.graph, self._c
        self.if_yes = "The complement has a [[diamond]]: four vertices with five missing edges."
        self.if_no = "The search finds no [[diamond]] in the complement."
        sign = r"\le" if small else ">"
        drawn = small and graph.n <= limits.MATRIX_SIDE
        self._story.frame(
            _EASY,
            "small",
            f"With {counted(graph.n, 'vertex')}, at most $6c = {6 * c}$, the cost of a search "
            "depends on $c$ alone. We can afford to look for a diamond in the [[complement]]."
            if small
            else f"The graph has {graph.n:,} vertices, more than $6c = {6 * c}$. That leaves room "
            "for the counting arguments that follow.",
            pairs={Role("the complement", "purple"): non_edges_among(graph, range(graph.n))}
            if drawn
            else {},
            panels=[
                Equations(
                    "Is the graph small?",
                    [rf"n = {tex_number(graph.n)} {sign} {6 * c} = 6c"],
                )
            ],
        )

    def _two_cliques(self, event: TwoCliquesTested) -> None:
        story, m = self._story, self._story.graph.m
        self.line = "two"
        if event.cliques:
            first, second = event.cliques
            self.if_no = (
                "A co-diamond has three independent vertices, but the cliques "
                f"{name_set(first, 4)} and {name_set(second, 4)} offer at most one each."
            )
            story.frame(
                _EASY,
                "two",
                f"The complement can be colored with two colors, so the cliques {name_set(first)} "
                f"and {name_set(second)} cover the graph.",
                groups=[Group(first, "a clique", "blue"), Group(second, "a clique", "orange")],
            )
            return
        # Any edge leads to an anchor, which replaces these.
        self.line, self.if_no = "low edge", "The graph has no edge, and hence no anchor."
        enough = m >= event.needed
        sign = r"\ge" if enough else "<"
        story.frame(
            _EASY,
            "two",
            "The graph has edges enough to be two cliques, but its complement has an odd cycle. "
            "So whatever clique we remove, a non-edge remains."
            if enough
            else f"Two cliques that cover the graph would have {event.needed:,} edges or more, and "
            f"it has {m:,}. So whatever clique we remove, a non-edge remains.",
            panels=[
                Equations(
                    "Edges enough for two cliques?",
                    [rf"m = {tex_number(m)} {sign} {tex_number(event.needed)}"],
                )
            ],
        )

    def _anchored(self, event: Anchored) -> None:
        self._anchors.append(event.anchor[0])
        self.if_no = (
            f"Every edge has an end among the anchors tried {namely(self._anchors)}, and none of "
            "those has two non-neighbors that miss each other."
        )
        if event.non_edge or self._story.shows("anchor", 5):
            self._anchor(event)
            self._rest(event)

    def _anchor(self, event: Anchored) -> None:
        graph, low = self._story.graph, 2 * self._c
        v, high = event.anchor[0], graph.n - low
        degree = f"{name(v)} has degree {graph.degrees[v]:,}"
        caption = {
            "low edge": f"Both ends of {pair(v, event.anchor[-1])} have degree at most "
            f"$2c = {low}$. Take this edge as the **anchor**: more than {low} vertices miss it.",
            "middle vertex": f"No edge has two ends of degree at most $2c = {low}$. But {degree}, "
            f"between {low} and $n - 2c = {high}$. Take it as the **anchor**: it has many "
            "neighbors and many non-neighbors.",
            "high vertex": f"Every edge has an end of degree at least $n - 2c = {high}$, so we try "
            f"each such vertex as the **anchor**. {degree}, and so fewer than {low} non-neighbors.",
        }[event.case]
        self._story.frame(
            _ANCHOR,
            event.case,
            caption,
            vertices={_ANCHOR_ROLE: event.anchor},
            pairs={_ANCHOR_ROLE: spokes([v], event.anchor[1:])},
            badges=degree_badges(graph),
        )

    def _rest(self, event: Anchored) -> None:
        story, c, anchor = self._story, self._c, name(event.anchor[0])
        roles = {_REST: event.rest, _ANCHOR_ROLE: event.anchor}
        edge = {_ANCHOR_ROLE: spokes(event.anchor[:1], event.anchor[1:])}
        self.line = "rest"
        whole = "–".join(map(name, event.anchor))
        story.frame(
            _ANCHOR,
            "rest",
            f"The vertices that [[miss]] the anchor {whole} form $R$ = {name_set(event.rest, 6)}. "
            f"If the anchor is {'an end of ' * (len(event.anchor) == 1)}the edge of a co-diamond, "
            "its two isolated vertices are a non-edge of $R$.",
            vertices=roles,
            pairs=edge,
            dim=True,
            question=PickVertices("Which vertices miss the anchor?", event.rest, event.anchor)
            if event.rest
            else None,
        )
        if event.non_edge:
            ends = names(event.non_edge)
            caption = f"In $R$, {ends} are not adjacent."
            self.if_yes = (
                f"{ends} miss each other and the anchor edge."
                if event.case == "low edge"
                else f"{ends} are each adjacent to at most {c - 1} of {anchor}'s "
                f"{story.graph.degrees[event.anchor[0]]:,} neighbors, so some neighbor misses both."
            )
        elif event.case == "high vertex":
            caption = f"$R$ has no non-edge, so no co-diamond has {anchor} as an end of its edge."
        else:
            caption = (
                f"$R$ has no non-edge: it is a [[clique]] of {len(event.rest):,}, at least "
                f"$2c = {2 * c}$. The anchor has failed, but such a big clique is as good."
            )
        story.frame(
            _ANCHOR,
            "rest" if event.non_edge or event.case == "high vertex" else "big",
            caption,
            vertices=roles | {NO_EDGE: event.non_edge or ()},
            pairs=edge | {NO_EDGE: [event.non_edge]}
            if event.non_edge
            else edge | {_REST: edges_among(story.graph, event.rest)},
            badges={} if event.non_edge else {event.anchor[0]: "✗"},
            dim=True,
            question=Choose("Does $R$ have a non-edge?", ["Yes", "No"], int(not event.non_edge)),
        )

    def _big_clique(self, event: BigClique) -> None:
        story, c, size = self._story, self._c, len(event.clique)
        patch, ends = [Group(event.clique, "K", "green")], names(event.outside)
        members, rows = set(event.clique), story.graph.lists
        shown = event.clique[: limits.PART_VERTICES]
        leaving = [(u, v) for u in shown for v in rows[u] if v not in members][: limits.DRAWN_EDGES]
        self.line = "big"
        self.if_yes = (
            f"{ends} are each adjacent to at most {c - 1} of the {size:,} vertices of $K$, which "
            "leaves an edge of $K$ that both miss."
        )
        story.frame(
            _BIG,
            "big",
            f"Grow $R$ to a [[maximal clique]] $K$ = {name_set(event.clique)}. A vertex outside "
            f"misses some member of $K$, and shares its neighbors in $K$ with that member. So it "
            f"has at most $c - 1 = {c - 1}$ of them.",
            vertices={Role("the clique $K$", "green"): event.clique},
            pairs={Role("edges into $K$", "orange"): leaving},
            groups=patch,
        )
        story.frame(
            _BIG,
            "big",
            f"The graph is not two cliques, so $K$ leaves out a non-edge: {pair(*event.outside)}.",
            vertices={NO_EDGE: event.outside},
            pairs={NO_EDGE: [event.outside]},
            groups=patch,
            dim=True,
        )


LESSON = Lesson(
    id="closure-co-diamond",
    title="Co-diamonds",
    claim="A [[c-closed]] graph with more than $6c$ vertices has a [[co-diamond]] unless two "
    "cliques cover it, or every edge has an end of degree $n - 2c$ or more. This case analysis "
    "finds one, or rules it out, in $O(m + c^2 n)$ time.",
    why=r"""
Let $n > 6c$, and let the graph not be two cliques. A vertex $x$ is adjacent to at most $c - 1$
neighbors of any vertex that it misses. Every case uses this.

- **A clique of $2c$ vertices.** Grow it to a maximal clique $K$, and take non-adjacent $x, y$
  outside. Each has at most $c - 1$ neighbors in $K$, so two vertices of $K$ miss both.
- **An edge with both degrees at most $2c$.** More than $2c$ vertices miss it. They hold a non-edge,
  or they are a big clique.
- **A vertex $v$ of degree between $2c$ and $n - 2c$.** Its non-neighbors are a big clique, or hold
  a non-edge $xy$. Then one of its more than $2c$ neighbors misses both $x$ and $y$.
- **Otherwise** every edge has an end with fewer than $2c$ non-neighbors. Testing those for a
  non-edge costs $O(c^2)$ for each vertex.
""",
    citation=f"{PAPER}, Section 4.2",
    examples=(
        Example("big-clique", "A low edge that leaves a big clique", graphs.EDGE_AND_CLIQUE),
        Example("star", "No co-diamond: one high vertex", star(12)),
        Example("two-cliques", "No co-diamond: two cliques", graphs.TWO_CLIQUES),
        Example("low-edge", "A low edge and a non-edge", graphs.THREE_CLIQUES),
        Example("middle", "A middle degree and a non-edge", double_star(6)),
        Example("middle-clique", "A middle degree and a big clique", graphs.STAR_AND_CLIQUE),
        Example("high", "A high degree and a non-edge", graphs.STAR_AND_TWO),
        Example("small", "A small graph: search the complement", graphs.PATH),
    ),
    tell=_tell,
    terms=TERMS,
)
