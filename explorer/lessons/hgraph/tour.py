"""The steps of the lesson on the h-graph: one structure, put through each of its operations."""

from collections.abc import Iterable
from math import sqrt
from typing import Any

import numpy as np

from algorithms import Graph
from algorithms.events import Event
from algorithms.hgraph.events import DegreeChanged, EdgeFiled
from algorithms.hgraph.sparsity import arboricity_between
from algorithms.hgraph.structure import HGraph
from algorithms.verify import Verdict
from algorithms.verify.local_counts import neighbors_by_degree
from explorer import limits
from explorer.edits import Draft
from explorer.lessons.hgraph.common import (
    GONE,
    IN_HAND,
    NEIGHBORS,
    lists_table,
    place_name,
)
from explorer.lessons.marks import PickVertices, Role
from explorer.lessons.panels import Chart, Equations, Mark, Series
from explorer.lessons.scenes import is_drawable
from explorer.lessons.story import Story
from explorer.lessons.text import counted, name, names, pair
from explorer.looks import LookName

__all__ = ["Tour"]

_PHASES = SPARSITY, TRIPLES, QUERIES, EDGES, VERTICES = (
    "Sparsity",
    "The triples",
    "Queries",
    "Edge updates",
    "Vertex updates",
)
_PSEUDOCODE = {
    "triple": "keep $d(v)$, buckets and $H(v)$ for each $v$",
    "adjacent": "adjacent? look in $H$ of the lower end",
    "inside": r"edges in $N(v)$: scan $H(w)$ for $w \in N(v)$",
    "degree": "$d(v)$ changes: refile along $H(v)$",
    "file": "file or unfile the edge at both ends",
    "vertex": "a vertex comes or goes edge by edge",
}
_HIGH, _LOW = Role("in its high list", "orange"), Role("in its buckets", "blue")
_INSIDE = Role("edges inside", "green")
_SCANS_SHOWN = 4


class Tour:
    """Puts one structure through each of its operations, around one vertex."""

    def __init__(self, story: Story) -> None:
        self.story, self.graph, self.run = story, story.graph, story.watch(None)
        story.outline(_PHASES, _PSEUDOCODE)
        self.structure = HGraph.numbered(self.graph, self.run)
        self.draft = Draft(self.graph, story.positions) if is_drawable(self.graph) else None
        self.added: list[tuple[int, int]] = []
        self.removed: list[tuple[int, int]] = []

    def show(
        self, phase: str, line: str, caption: str, rows: dict[int, LookName | None], **marks: Any
    ) -> None:
        """Add a frame with the degrees as badges and some of the triples as its panel."""
        marks.setdefault("badges", {v: self.structure.degree(v) for v in self.structure})
        if not self.draft:  # A part of a large graph is always drawn as it was loaded.
            changes = {Role("inserted", "purple"): self.added, GONE: self.removed}
            marks["pairs"] = changes | marks.get("pairs", {})
        table = lists_table(self.structure, rows, marks.pop("events", ()))
        self.story.frame(phase, line, caption, panels=[table], **marks)

    def no_edges(self) -> None:
        caption = "This graph has no edges: every list is empty and $h = 0$. Add some edges."
        self.story.frame(SPARSITY, "triple", caption)

    def sparsity(self, by_degree: list[int]) -> None:
        n, m, h = self.graph.n, self.graph.m, self.structure.h_index
        degrees = self.graph.degrees[by_degree[: max(2 * h, 12)]].tolist()
        ranks = list(range(1, len(degrees) + 1))
        bars = [Series("degree", ranks, degrees, "blue", "bars")]
        self.story.frame(
            SPARSITY,
            None,
            f"The [[h-index]] is $h = {h}$: there {'is' if h == 1 else 'are'} "
            f"{counted(h, 'vertex')} of [[degree]] at least {h}, but not {h + 1} of degree at "
            f"least {h + 1}. A few hubs hardly raise it: the top degree here is {degrees[0]:,}.",
            vertices={Role("the $h$ highest degrees", "orange"): by_degree[:h]},
            badges=dict(enumerate(self.graph.degrees.tolist())),
            panels=[
                Chart("Degrees, sorted", "rank", "degree", bars, [Mark("h", h, "y", "orange")])
            ],
        )
        lower, upper = arboricity_between(self.graph.lists, self.run)
        value = f"is {upper}" if lower == upper else f"lies between {lower} and {upper}"
        chain = [
            rf"m/(n-1) = {m / (n - 1):.2f} \le {lower} \le \alpha",
            rf"\alpha \le \text{{degeneracy}} = {upper} \le h = {h}",
            rf"h \le \sqrt{{2m}} = {sqrt(2 * m):.2f}",
        ]
        self.story.frame(
            SPARSITY,
            None,
            rf"One update will cost $O(h)$, and all $m = {m}$ edges only $O(\alpha m)$. The "
            rf"[[arboricity]] $\alpha$ {value}: a forest on $n$ vertices has under $n$ edges, and "
            f"the [[degeneracy]], {upper}, is always enough forests.",
            about=by_degree[:h],
            panels=[Equations("From sparse to dense", chain)],
        )

    def triple(self, v: int, first: bool) -> None:
        intro = "Each vertex keeps a triple: degree, [[high list]] and [[bucket|buckets]]."
        start = f"{intro if first else 'Its neighbor'} {name(v)}"
        d, high = self.structure.degree(v), sorted(self.structure.high(v))
        low = sorted(set(self.structure.neighbors(v)).difference(high))
        rest = "It has no others, so it needs no bucket."
        if low:
            rest = f"The rest, {names(low, 4)}, go into one bucket per degree."
        self.show(
            TRIPLES,
            "triple",
            f"{start} has degree {d:,}, so $H({name(v)})$ is for neighbors of degree {d:,} or "
            f"more: it has {names(high, 4)}. {rest}",
            {v: "gold"},
            vertices={_LOW: low, _HIGH: high, IN_HAND: [v]},
            question=PickVertices(
                f"Which neighbors of {name(v)} have at least its degree?", high, [v]
            ),
            dim=True,
        )

    def high_lists(self, by_degree: list[int]) -> None:
        sizes = {v: len(self.structure.high(v)) for v in by_degree}
        shown = by_degree if self.draft else by_degree[: limits.PART_VERTICES // 3]
        self.show(
            TRIPLES,
            "triple",
            f"Arrows point into the high lists, and badges give their lengths: at most "
            f"{max(sizes.values())} here, never more than $h = {self.structure.h_index}$. If "
            r"$H(v)$ has $k$ vertices, each has degree at least $d(v) \ge k$, so $k \le h$.",
            dict.fromkeys(by_degree[: limits.TABLE_ROWS]),
            arcs={
                Role("$v$ to $H(v)$", "blue"): [
                    (v, z) for v in shown for z in self.structure.high(v)
                ]
            },
            badges=sizes,
        )

    def adjacency(self, u: int, v: int) -> None:
        u, v = sorted((u, v), key=self.structure.degree)
        answer = "there: **adjacent**" if self.structure.has_edge(u, v) else "not: **not adjacent**"
        self.show(
            QUERIES,
            "adjacent",
            f"Is {pair(u, v)} an edge? The degree of {name(v)} is at least that of {name(u)}, so "
            f"it would be in the short list $H({name(u)})$. It is {answer}.",
            {u: "gold", v: None},
            vertices={_HIGH: self.structure.high(u), IN_HAND: [u]},
            pairs={Role("the pair asked about", "purple"): [(u, v)]},
            dim=True,
        )

    def neighborhood(self, v: int) -> None:
        around, inside = self.structure.neighbors(v), self.structure.edges_inside(v)
        for done, w in enumerate(around[:_SCANS_SHOWN], 1):
            found = [z for x, z in inside if x == w]
            high = sorted(self.structure.high(w))
            outcome = f"That gives the {'edges' if found[1:] else 'edge'} to {names(found, 4)}"
            outcome = outcome if found else "That gives no new edge"
            self.show(
                QUERIES,
                "inside",
                f"An edge inside $N({name(v)})$ is in the high list of its lower end; a tie goes "
                f"to the older vertex. $H({name(w)})$ holds {names(high, 4)}. {outcome}.",
                {w: "purple", v: "gold"},
                vertices={NEIGHBORS: around, IN_HAND: [v], Role("scanned", "purple"): [w]},
                pairs={_INSIDE: [edge for edge in inside if edge[0] in around[:done]]},
                arcs={Role("its high list", "orange"): [(w, z) for z in high if z not in found]},
                dim=True,
            )
        local = self.structure.neighborhood(v)
        read = sum(len(self.structure.high(w)) for w in around)
        self.show(
            QUERIES,
            "inside",
            f"All the scans together give $G[N({name(v)})]$, with {counted(local.n, 'vertex')} and "
            f"{counted(local.m, 'edge')}. They read {counted(read, 'entry', 'entries')}, within "
            rf"$d({name(v)}) \cdot h = {local.n * self.structure.h_index}$, and open no bucket of "
            "a neighbor.",
            dict.fromkeys(around),
            vertices={NEIGHBORS: around, IN_HAND: [v]},
            pairs={_INSIDE: inside},
            dim=True,
        )

    def change_edge(self, u: int, v: int) -> None:
        """Insert the edge if it is missing, and remove it otherwise."""
        inserting = not self.structure.has_edge(u, v)
        goal = f"To {'insert' if inserting else 'remove'} {pair(u, v)}"

        def observe(event: Event) -> None:
            if isinstance(event, EdgeFiled):
                self._filed(event)
            elif isinstance(event, DegreeChanged):
                self._refiled(event, goal, (u, v))

        self.structure.observe_lists = observe
        (self.structure.insert_edge if inserting else self.structure.remove_edge)(u, v)
        self.structure.observe_lists = None

    def _filed(self, event: EdgeFiled) -> None:
        u, v = event.u, event.v
        (self.added if event.present else self.removed).append((u, v))
        if self.draft:
            self.draft.apply(("add-edge" if event.present else "remove-edge", u, v))
            self.story.redraw(self.draft)
        start = (
            f"Now {pair(u, v)} is filed" if event.present else f"To remove {pair(u, v)}, unfile it"
        )
        verb = "enters" if event.present else "leaves"
        self.show(
            EDGES,
            "file",
            f"{start}: {name(v)} {verb} {place_name(u, event.place_at_u)}, and {name(u)} {verb} "
            f"{place_name(v, event.place_at_v)}.",
            {u: "gold", v: "gold"},
            vertices={IN_HAND: [u, v]},
            pairs={Role("the edge", "purple"): [(u, v)]},
            events=[event],
        )

    def _refiled(self, event: DegreeChanged, goal: str, edge: tuple[int, int]) -> None:
        v = event.vertex
        moves = [
            f"{name(m.member)} moves from {place_name(m.owner, m.source)} to "
            f"{place_name(m.owner, m.target)}"
            for m in event.moves[:2]
        ]
        if len(event.moves) > 2:
            moves[1] = f"{len(event.moves) - 1} more entries move"
        outcome = ", and it has none"
        if moves:
            outcome = f": {names(event.visited, 3)}. So {', and '.join(moves)}"
        self.show(
            EDGES,
            "degree",
            f"{goal}, $d({name(v)})$ goes from {event.old} to {event.new}. Only neighbors of "
            f"degree {min(event.old, event.new)} or more need a visit{outcome}.",
            {v: "gold", **dict.fromkeys(event.visited, "orange")},
            vertices={Role("visited", "orange"): event.visited, IN_HAND: [v]},
            pairs={Role("the edge", "purple"): [edge]},
            events=[event],
            dim=True,
        )

    def remove_and_restore(self, v: int) -> None:
        around, h = self.structure.neighbors(v), self.structure.h_index
        rows: dict[int, LookName | None] = dict.fromkeys(around, "blue")
        events: list[Event] = []
        self.structure.observe_lists = events.append
        self.structure.remove_vertex(v)
        visits = sum(len(event.visited) for event in events if isinstance(event, DegreeChanged))
        self.show(
            VERTICES,
            "vertex",
            f"Removing {name(v)} removes its {counted(len(around), 'edge')} one by one, with "
            f"{counted(visits, 'visit')} in all. Each edge takes at most $2h$, so the bound is "
            rf"$2h \cdot d({name(v)}) = {2 * h * len(around)}$, whatever the size of the graph.",
            rows,
            vertices={NEIGHBORS: around, GONE: [v]},
            events=events,
        )
        self.structure.insert_vertex(v, around)
        self.show(
            VERTICES,
            "vertex",
            f"{name(v)} returns the same way. After all these updates **every neighbor is where "
            f"its degree says it should be**, and $h = {self.structure.h_index}$.",
            {v: "gold", **rows},
            vertices={NEIGHBORS: around, IN_HAND: [v]},
            verdict=self._checked(self.structure if self.draft else [v, *around[:100]]),
        )

    def _checked(self, owners: Iterable[int]) -> Verdict:
        graph, structure, edges = self.graph, self.structure, self.graph.edges()
        for edge in self.removed:
            edges = edges[(edges != sorted(edge)).any(axis=1)]
        final = Graph.from_edges(graph.n, np.vstack([edges, *self.added]))
        high: dict[Any, Any] = {v: structure.high(v) for v in owners}
        return neighbors_by_degree(final, {v: structure.buckets(v) for v in high}, high)
