"""A diamond-free graph under updates: the maximal cliques that decide what may change."""

from collections.abc import Sequence
from itertools import islice
from math import comb
from typing import Any

from algorithms import Graph
from algorithms.events import Event
from algorithms.hgraph.diamond_free import Diamond, DynamicDiamondFree, insert_in_turn
from algorithms.hgraph.events import CliquesMet, DiamondAvoided
from algorithms.verify import Verdict, induced_copy
from algorithms.verify.graph_classes import clique_partition
from explorer import limits
from explorer.edits import Draft
from explorer.lessons.hgraph import graphs
from explorer.lessons.hgraph.common import (
    IN_HAND,
    NEIGHBORS,
    TERMS,
    cited,
    diamond_pairs,
    spaced,
)
from explorer.lessons.lesson import Example, Lesson
from explorer.lessons.marks import Choose, Group, Role
from explorer.lessons.panels import Row, Table
from explorer.lessons.parameters import Clicks, Settings
from explorer.lessons.scenes import is_drawable
from explorer.lessons.story import Story
from explorer.lessons.text import counted, name, name_set, names, not_shown, pair

__all__ = ["LESSON"]

_PHASES = BUILD, ANSWER, UPDATE = "Insert vertices", "The answer", "Your updates"
_PSEUDOCODE = {
    "vertex": "add $v$ if it joins whole, disjoint cliques",
    "add": "add $uv$ if no edge gets a second triangle",
    "cut": "cut $uv$ if it is in at most one triangle",
    "drop": "remove $v$ at any time",
}
_OUT = Role("not in the structure", "gone")
_VERTICES_SHOWN, _UPDATES_SHOWN, _GROUPS_SHOWN = 14, 20, 12
_HOW = "Click two vertices to add or cut their edge, or one twice to take it out or put it back."


def _edges_to(neighbors: Sequence[int]) -> str:
    return f"{'edges' if neighbors[1:] else 'an edge'} to {names(neighbors, 5)}"


def _why_refused(event: DiamondAvoided) -> str:
    a, b, c, d = map(name, event.diamond)
    return {
        "part of a clique": f"it is adjacent to {a} and {c}, but not to {b} of the same clique",
        "cliques overlap": f"two of those cliques share {a}, with {b} in one and {d} in the other",
        "two common": f"{a} and {c} have two common neighbors, {b} and {d}",
        "side in a triangle": f"it closes a triangle on {a}–{c}, which is already in one with {b}",
        "large clique": f"their clique has two more vertices, {a} and {c}",
    }[event.obstacle]


class _Lesson:
    def __init__(self, story: Story) -> None:
        self.story, self.graph = story, story.graph
        self.run = story.watch(self._observe)
        self.structure = DynamicDiamondFree.numbered(Graph.from_edges(0, ()), self.run)
        self.met = CliquesMet(0, (), (), ())
        self.refusal: DiamondAvoided | None = None

    def _observe(self, event: Event) -> None:
        if isinstance(event, CliquesMet):
            self.met = event
        elif isinstance(event, DiamondAvoided):
            self.refusal = event

    def show(self, phase: str, line: str | None, caption: str, **marks: Any) -> None:
        """Add a frame with the cliques of the structure as patches, and by default as a table."""
        cliques = sorted(self.structure.maximal_cliques(), key=len, reverse=True)
        rows = [Row([spaced(sorted(c), 9), len(c)], c) for c in cliques[: limits.TABLE_ROWS]]
        marks.setdefault(
            "panels", [Table("Maximal cliques", ["clique", "size"], rows)] if rows else []
        )
        marks.setdefault("groups", [Group(c) for c in cliques[:_GROUPS_SHOWN] if len(c) > 1])
        out = [v for v in range(self.graph.n) if v not in self.structure]
        marks["vertices"] = {_OUT: out, **marks.get("vertices", {})}
        self.story.frame(phase, line, caption, **marks)

    def refused(self, phase: str, line: str | None, what: str, **marks: Any) -> None:
        assert self.refusal
        diamond = self.refusal.diamond
        self.show(
            phase,
            line,
            f"{what} is **refused**: {_why_refused(self.refusal)}. That would make the [[diamond]] "
            f"{name_set(diamond)}. The structure stays as it was.",
            vertices={Role("would be a diamond", "red"): diamond},
            pairs=diamond_pairs(diamond) | marks.pop("pairs", {}),
            groups=[],
            **marks,
        )

    def build(self) -> None:
        graph, first, refused, hidden = self.graph, None, 0, 0
        what, order = "this one", "one at a time"
        if graph.m:
            what = f"the {counted(graph.m, 'edge')} here"
            order += f", from {name(0)} to {name(graph.n - 1)}"
        self.story.frame(
            BUILD,
            None,
            "A graph has no [[diamond]] exactly when each edge is in just one [[maximal clique]]. "
            f"To test {what}, we start from an empty structure, offer it the vertices {order}, "
            "and keep its maximal cliques.",
        )
        for v, diamond in insert_in_turn(self.structure, graph, range(graph.n), self.run):
            dull = graph.n > _VERTICES_SHOWN and not self.met.cliques
            if (diamond and not first) or (not dull and self.story.shows("v", _VERTICES_SHOWN)):
                self._offered(v, diamond)
            else:
                hidden += 1
            first, refused = first or diamond, refused + bool(diamond)
        how = not_shown(hidden, "insertion") + (
            f" {_HOW}" if is_drawable(graph) and graph.n else ""
        )
        if first:
            caption = (
                f"The graph is **not diamond-free**: {counted(refused, 'vertex')} had to stay out."
            )
            self.story.found(ANSWER, None, caption + how, "diamond", first)
            return
        cliques = list(map(graph.named, self.structure.maximal_cliques()))
        self.show(
            ANSWER,
            None,
            "Every vertex was accepted, so the graph is **diamond-free**, with "
            f"{counted(len(cliques), 'maximal clique')}.{how}",
            verdict=clique_partition(graph, cliques),
        )

    def _offered(self, v: int, diamond: Diamond | None) -> None:
        met, around = self.met, sorted(self.met.neighbors)
        marks = {"vertices": {NEIGHBORS: around, IN_HAND: [v]}}
        if not met.cliques:
            caption = f"{name(v)} has no neighbor yet. It is accepted, as a clique by itself."
            if around:
                caption = (
                    f"{name(v)} arrives with {_edges_to(around)}. That closes no triangle, so it "
                    f"is accepted, and {'each' if around[1:] else 'the'} new edge is a maximal "
                    "clique."
                )
            self.show(BUILD, "vertex", caption, **marks)
            return
        rows = [
            Row([spaced(sorted(c)), seen, comb(len(c), 2)], c)
            for c, seen in islice(zip(met.cliques, met.seen, strict=True), limits.TABLE_ROWS)
        ]
        self.show(
            BUILD,
            "vertex",
            f"{name(v)} arrives with {_edges_to(around)}. The edges among these neighbors lie in "
            + (
                f"{len(met.cliques):,} maximal cliques. {name(v)} may come in if it is adjacent to "
                "all of each, and no two of them share a vertex."
                if met.cliques[1:]
                else f"the clique {name_set(met.cliques[0], 6)}. {name(v)} may come in if it is "
                "adjacent to all of it."
            ),
            groups=[Group(c, look="orange") for c in met.cliques[:_GROUPS_SHOWN]],
            panels=[Table("The cliques met", ["clique", f"edges in $N({name(v)})$", "of"], rows)],
            **marks,
        )
        question = Choose(f"Is {name(v)} accepted?", ["Yes", "No"], int(bool(diamond)), [v])
        if diamond:
            self.refused(BUILD, "vertex", name(v), question=question)
        else:
            grown = " and ".join(name_set([v, *c], 6) for c in met.cliques[:2])
            more = ", among others" if len(met.cliques) > 2 else ""
            caption = (
                f"{name(v)} is **accepted**, and each clique that it met grows: {grown}{more}."
            )
            self.show(BUILD, "vertex", caption, vertices={IN_HAND: [v]}, question=question)


class _Updates:
    """Carries out the user's clicks, two at a time, on the structure and on the drawing."""

    def __init__(self, lesson: _Lesson) -> None:
        self.lesson, self.structure = lesson, lesson.structure
        self.draft = Draft(lesson.graph, lesson.story.positions)

    def play(self, clicks: Sequence[int]) -> None:
        updates = list(zip(clicks[::2], clicks[1::2], strict=False))
        for left, (u, v) in zip(range(len(updates), 0, -1), updates, strict=True):
            line, what, outcome = self._vertex(v) if u == v else self._edge(u, v)
            if left > _UPDATES_SHOWN:
                continue
            self.lesson.story.redraw(self.draft)
            if isinstance(outcome, str):
                self._accepted(line, f"{what} {outcome}", [u, v])
            else:
                verdict = induced_copy(self._graph(toggled=(u, v)), "diamond", self._named(outcome))
                change = {Role("the refused change", "gold"): [(u, v)] if u != v else []}
                self.lesson.refused(UPDATE, line, what, pairs=change, verdict=verdict)
        if len(clicks) % 2:
            v = clicks[-1]
            again = "take it out" if v in self.structure else "offer it again"
            caption = (
                f"Click a second vertex to change its edge to {name(v)}, or {name(v)} to {again}."
            )
            self._accepted(None, caption, [v])

    def _vertex(self, v: int) -> tuple[str | None, str, str | Diamond]:
        if v in self.structure:
            own = [name_set(c, 6) for c in self.structure.maximal_cliques() if v in c]
            self.structure.remove_vertex(v)
            left = f"the clique {own[0]}" if len(own) == 1 else f"{len(own):,} cliques"
            return "drop", name(v), f"is taken out of {left}. That never makes a diamond."
        held = sorted(filter(self.structure.__contains__, self.draft.neighbors[v]))
        outcome = "is accepted: any cliques that it meets are whole and disjoint."
        return "vertex", name(v), self.structure.insert_vertex(v, held) or outcome

    def _edge(self, u: int, v: int) -> tuple[str | None, str, str | Diamond]:
        for w in u, v:
            if w not in self.structure:
                return None, name(w), "is not in the structure. Click it twice to offer it again."
        common = self.structure.common_neighbors(u, v)
        if self.structure.has_edge(u, v):
            edit, line, what = "remove-edge", "cut", f"Cutting {pair(u, v)}"
            diamond = self.structure.remove_edge(u, v)
            reason = f"its triangle with {names(common)} splits into two cliques of one edge"
            reason = reason if common else "it was a clique by itself"
        else:
            edit, line, what = "add-edge", "add", f"Adding {pair(u, v)}"
            diamond = self.structure.insert_edge(u, v)
            reason = f"the two edges to {names(common)} were in no triangle, and now form one"
            reason = reason if common else "they have no common neighbor"
        if not diamond:
            self.draft.apply((edit, u, v))
        return line, what, diamond or f"is **accepted**: {reason}."

    def _accepted(self, line: str | None, caption: str, ends: list[int]) -> None:
        held = [v for v in dict.fromkeys(ends) if v in self.structure]
        edge = {Role("the pair", "gold"): [held]} if len(held) == 2 else {}
        self.lesson.show(
            UPDATE, line, caption, vertices={IN_HAND: held}, pairs=edge, verdict=self._verdict()
        )

    def _verdict(self) -> Verdict:
        held = self._graph().induced(list(self.structure))
        return clique_partition(held, list(map(self._named, self.structure.maximal_cliques())))

    def _graph(self, toggled: tuple[int, int] | None = None) -> Graph:
        edges = set(self.draft.edges()) ^ ({(min(toggled), max(toggled))} if toggled else set())
        return Graph.from_edges(self.lesson.graph.n, edges, self.lesson.graph.labels)

    def _named(self, vertices: Sequence[int]) -> tuple[Any, ...]:
        return self.lesson.graph.named(vertices)


def _tell(story: Story, settings: Settings) -> None:
    drawable = is_drawable(story.graph)
    story.outline(_PHASES if drawable else _PHASES[:-1], _PSEUDOCODE)
    lesson = _Lesson(story)
    lesson.build()
    if drawable:
        _Updates(lesson).play(settings["clicks"])


def _clicks(pairs: str) -> dict[str, list[int]]:
    return {"clicks": [ord(letter) - ord("a") for letter in pairs.replace(" ", "")]}


LESSON = Lesson(
    id="dynamic-diamond-free",
    title="Staying diamond-free",
    claim="In a graph without a [[diamond]], each edge lies in just one [[maximal clique]]. With "
    "a pointer from each edge to its clique, any update can be judged on the spot: it is made, or "
    "it is refused with the diamond that it would create.",
    why=r"""
**A new vertex $v$** can be in a diamond in two ways. As a tip, it is adjacent to two vertices of a
triangle but not the third, so to part of a clique. As a hub, it is adjacent to an induced path
$x, w, y$, whose edges lie in two cliques that share $w$. The edges inside $N(v)$ come from the
h-graph in $O(d(v)\,h)$ time, and counting them per clique tells both cases.

**A new edge $uv$** is the middle edge of a diamond if $u$ and $v$ have two common neighbors. It is
an outer edge if they have one, $z$, and $uz$ or $vz$ is in a triangle already.

**Cutting $uv$** leaves a diamond exactly if its clique has two more vertices. **Removing a vertex**
creates no induced subgraph at all.

Inserting all the vertices recognizes a diamond-free graph in $O(n + \alpha m)$ time, for
arboricity $\alpha$.
""",
    citation=cited("§8"),
    parameters=(
        Clicks("clicks", "Click two vertices to add or cut an edge.", sequence=True, help=_HOW),
    ),
    examples=(
        Example(
            "blocks", "Diamond-free, then six updates", graphs.BLOCKS, _clicks("ab eh be fh eh dd")
        ),
        Example("part", "A vertex that sees part of a clique", graphs.STRIP),
        Example("overlap", "A vertex that sees overlapping cliques", graphs.OVERLAP),
        Example("prism", "A prism: which edges can change?", graphs.PRISM),
    ),
    tell=_tell,
    terms=TERMS,
)
