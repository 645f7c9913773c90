"""Diamonds, by sharing the edges out among maximal cliques."""

import math
from collections import deque
from collections.abc import Collection

from algorithms.closure.diamond import (
    CliquesCompared,
    CliqueStored,
    EdgeClosed,
    NoClique,
    SharedEdge,
    diamond,
)
from algorithms.events import Event
from explorer import limits
from explorer.lessons.closure import graphs
from explorer.lessons.closure.common import (
    COMMON,
    NO_EDGE,
    PAPER,
    TERMS,
    goal_step,
    none_step,
    patches,
)
from explorer.lessons.lesson import Example, Lesson
from explorer.lessons.marks import Choose, Group, Role
from explorer.lessons.panels import Row, Table
from explorer.lessons.parameters import Choice, Settings
from explorer.lessons.story import Story
from explorer.lessons.text import counted, name, name_set, names, not_shown, pair
from explorer.lessons.vocabulary import agree, edges_among
from sample_graphs.lower_bounds import book

__all__ = ["LESSON"]

_CLOSE, _OWN, _COMPARE, _ANSWER = "Take an edge", "Find its owner", "Compare cliques", "The answer"
_CAN_OWN = "Is $K$ a clique whose edges are all free?"
_OWNED = Role("owned edges", "green")


def _tell(story: Story, settings: Settings) -> None:
    graph, gem_free = story.graph, settings["variant"] == "gem-free"
    lines = {
        "close": "for each edge $uv$ without an owner:",
        "clique": r"  if $K = N[u] \cap N[v]$ is no clique: a diamond",
        "shared": "  if an edge of $K$ has an owner: a diamond",
        "own": "  let $K$ own its edges",
    }
    if gem_free:
        story.outline([_CLOSE, _OWN, _ANSWER], lines)
    else:
        compare = {"compare": "an edge between two cliques that meet: a diamond"}
        story.outline([_CLOSE, _OWN, _COMPARE, _ANSWER], lines | compare)
    plan = "This graph has no edge to own."
    if graph.m:
        u = int((graph.degrees > 0).argmax())
        first = pair(u, graph.neighbors(u)[0])
        plan = f"We try to find owners for {counted(graph.m, 'edge')}, starting with {first}."
    goal_step(
        story,
        _CLOSE,
        "The middle edge of a [[diamond]] lies in two [[maximal clique|maximal cliques]]. Without "
        f"diamonds, each edge lies in just one, its **owner**. {plan}",
        "diamond",
    )
    teller = _Teller(story)
    found = diamond(graph, story.watch(teller.observe), gem_free=gem_free)
    skipped = not_shown(story.skipped("edge"), "clique") + not_shown(
        story.skipped("vertex"), "comparison"
    )
    if found:
        caption = f"{teller.reason} So {names(found)} induce a **diamond**.{skipped}"
        story.found(_ANSWER, teller.line, caption, "diamond", found)
    elif gem_free and (missed := diamond(graph, story.watch(None))):
        caption = (
            "Every edge has an owner, so a gem-free graph would have no diamond. But this graph "
            f"has a [[gem]], and the general method finds the **diamond** {name_set(missed)}."
        )
        story.found(_ANSWER, None, caption + skipped, "diamond", missed)
    else:
        why = (
            "which is enough without [[gem|gems]]"
            if gem_free
            else "and no edge joins two that meet"
        )
        caption = (
            f"The edges are shared out among {counted(teller.cliques, 'maximal clique')}, {why}. "
            f"There is **no diamond**.{skipped}"
        )
        none_step(story, _ANSWER, None, caption, "diamond", pairs={_OWNED: teller.owned})


class _Teller:
    """Shows the first cliques, and whichever step finds the diamond."""

    def __init__(self, story: Story) -> None:
        self._story = story
        self._rows: deque[Row] = deque(maxlen=limits.TABLE_ROWS)
        self._unshown: EdgeClosed | None = None
        self._comparing = False
        self.owned: list[tuple[int, int]] = []
        self.cliques, self.line, self.reason = 0, "close", ""

    def observe(self, event: Event) -> None:
        match event:
            case EdgeClosed():
                self._unshown = event
            case CliqueStored(members):
                self._stored(members)
            case NoClique():
                self._no_clique(event)
            case SharedEdge():
                self._shared(event)
            case CliquesCompared(across=across) if across or self._story.shows("vertex", 6):
                self._compared(event)

    def _table(self, current: Collection[int] = ()) -> list[Table]:
        rows, members = list(self._rows), sorted(current)
        active = next((i for i, row in enumerate(rows) if row.vertices == members), None)
        return [Table("The owners", ["Maximal clique"], rows, active)] if rows else []

    def _show_edge(self) -> None:
        assert self._unshown is not None
        edge, members = self._unshown.edge, self._unshown.members
        common, in_hand = members - set(edge), Role("the next edge", "gold")
        which = f"the {agree(len(common), 'neighbor', 'neighbors')} {names(sorted(common), 4)}"
        shared = f"share {which if common else 'no neighbor'}"
        self._story.frame(
            _CLOSE,
            "close",
            f"The edge {pair(*edge)} has no owner yet. Its ends {shared}, so any clique through it "
            f"lies within $K$ = {name_set(members)}.",
            vertices={COMMON: common, in_hand: edge},
            pairs={_OWNED: self.owned, in_hand: [edge]},
            groups=[Group(members, "K")],
            panels=self._table(),
        )

    def _stored(self, members: frozenset[int]) -> None:
        shown = self._story.shows("edge", 9)
        if shown:
            self._show_edge()
        self.cliques += 1
        if shown or len(self._story.positions):
            self.owned += edges_among(self._story.graph, members)
            self._rows.append(Row([name_set(members)], sorted(members)))
        if shown:
            edges = "edge" if len(members) == 2 else f"{math.comb(len(members), 2):,} edges"
            self._story.frame(
                _OWN,
                "own",
                f"$K$ = {name_set(members)} is a clique, and so a maximal one. No earlier clique "
                f"has an edge in it, so it now owns its {edges}.",
                pairs={_OWNED: self.owned},
                groups=[Group(members, "K", "green")],
                panels=self._table(members),
                question=Choose(_CAN_OWN, ["Yes", "No"], 0),
            )

    def _no_clique(self, event: NoClique) -> None:
        self._show_edge()
        self.line = "clique"
        self.reason = (
            f"{names(event.non_edge)} are not adjacent, and each forms a triangle with "
            f"{pair(*event.edge)}."
        )
        self._story.frame(
            _CLOSE,
            "clique",
            f"$K$ is no clique: {names(event.non_edge)} are not adjacent.",
            vertices={NO_EDGE: event.non_edge, Role("the next edge", "gold"): event.edge},
            pairs={NO_EDGE: [event.non_edge]},
            question=Choose(_CAN_OWN, ["Yes", "No"], 1),
        )

    def _shared(self, event: SharedEdge) -> None:
        self._show_edge()
        self.line = "shared"
        self.reason = (
            "The earlier clique is maximal, so a new vertex of $K$ has a non-neighbor in it. Each "
            f"of the two forms a triangle with {pair(*event.edge)}."
        )
        self._story.frame(
            _OWN,
            "shared",
            f"$K$ is a clique, but its edge {pair(*event.edge)} already belongs to "
            f"{name_set(event.earlier)}. That edge lies in two maximal cliques.",
            pairs={Role("claimed twice", "red"): [event.edge]},
            groups=[Group(event.earlier, "earlier", "green"), Group(event.new, "K")],
            panels=self._table(event.earlier),
            question=Choose(_CAN_OWN, ["Yes", "No"], 1),
        )

    def _compared(self, event: CliquesCompared) -> None:
        v, across = name(event.vertex), event.across
        sets = " and ".join(name_set(clique, 4) for clique in event.cliques[:2])
        which = (
            f"The owners {sets}" if len(event.cliques) == 2 else f"{len(event.cliques):,} owners"
        )
        start, them = f"{which} meet at {v}", "them" if len(event.cliques) == 2 else "two of them"
        if not self._comparing:
            start = f"Now every edge has an owner, but a triangle's edges could have three. {start}"
        self._comparing = True
        if across:
            x, y = map(name, across)
            self.line = "compare"
            self.reason = (
                f"{y} is adjacent to {v} and {x}, but not to all of their clique, since that "
                "clique is maximal."
            )
            caption = (
                f"{start}, and the edge {pair(*across)} joins {them}. That closes a triangle "
                "with three owners."
            )
        else:
            caption = f"{start}. No edge joins {them}, so each triangle at {v} has one owner."
        self._story.frame(
            _COMPARE,
            "compare",
            caption,
            vertices={Role("where they meet", "gold"): [event.vertex]},
            pairs={Role("an edge across", "red"): [across] if across else []},
            groups=patches(event.cliques),
            dim=True,
            question=Choose(
                f"Does an edge join two of the cliques that meet at {v}?",
                ["Yes", "No"],
                int(not across),
                [event.vertex],
            ),
        )


_GEM_FREE = {"variant": "gem-free"}
LESSON = Lesson(
    id="closure-diamond",
    title="Diamonds",
    claim="A graph has no [[diamond]] exactly if each edge lies in one [[maximal clique]]. Handing "
    "the edges out to cliques, and then comparing cliques that meet, costs one step for each edge "
    "and each induced P3: $O(cn^2)$ in a [[c-closed]] graph.",
    why=r"""
For an edge $uv$, the set $K = N[u] \cap N[v]$ is a maximal clique, or two non-adjacent vertices in
it complete a diamond. If two maximal cliques share an edge, a vertex of one misses a vertex of the
other, and these two complete a diamond as well.

If neither happens, the stored cliques partition the edges. A diamond can still hide, because only
one edge of each clique was examined. It then has a triangle whose three edges have three different
owners. That can happen only in a graph with a **gem**, so a gem-free graph is finished here.

In general, look for an edge $xy$ between two cliques that meet in $v$. Each failed test is an
induced P3 $x, v, y$ that no other test meets, so this step also takes $O(cn^2)$ time.
""",
    citation=f"After {PAPER}, Section 4.2",
    parameters=(
        Choice(
            "variant", "The graph is", {"general": "Any graph", "gem-free": "Promised gem-free"}
        ),
    ),
    examples=(
        Example("sun", "A diamond among three cliques", graphs.SUN_WITH_EARS),
        Example("windmills", "No diamond", graphs.WINDMILLS),
        Example("shared", "Gem-free: an edge claimed twice", graphs.FRIENDS, _GEM_FREE),
        Example("book", "Gem-free: K is no clique", book(4), _GEM_FREE),
        Example("gem", "A gem breaks the promise", graphs.SUN_WITH_EARS, _GEM_FREE),
    ),
    tell=_tell,
    terms=TERMS,
)
