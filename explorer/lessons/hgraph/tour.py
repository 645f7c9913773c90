"""The steps of the lesson on the h-graph: one structure, put through each of its operations."""

from collections.abc import Iterable
from typing import Any

import numpy as np

from algorithms import Graph
from algorithms.events import Event
from algorithms.hgraph.events import DegreeChanged, EdgeFiled
from algorithms.hgraph.structure import HGraph
from algorithms.verify import Verdict
from algorithms.verify.local_counts import neighbors_by_degree
from explorer import limits
from explorer.edits import Draft
from explorer.lessons.hgraph.common import (
    IN_HAND,
    NEIGHBORS,
    degree_badges,
    lists_table,
    place_name,
)
from explorer.lessons.marks import PickVertices, Role
from explorer.lessons.scenes import is_drawable
from explorer.lessons.story import Story
from explorer.lessons.text import counted, name, name_set, names, pair
from explorer.lessons.vocabulary import REMOVED
from explorer.looks import LookName

__all__ = ["SPARSITY", "Tour"]

_PHASES = SPARSITY, LISTS, QUERIES, EDGES, VERTICES = (
    "Sparsity",
    "The lists",
    "Queries",
    "Edge updates",
    "Vertex updates",
)
_PSEUDOCODE = {
    "lists": "each $v$ keeps buckets and a high list $H(v)$",
    "adjacent": r"adjacent, for $d(u) \le d(v)$? test $v \in H(u)$",
    "inside": r"edges in $N(v)$: scan $H(w)$ for $w \in N(v)$",
    "degree": "degree of $v$ changes: visit only $H(v)$",
    "file": "edge comes or goes: update both its ends",
    "vertex": "vertex comes or goes: one edge at a time",
}
_HIGH, _LOW = Role("in its high list", "orange"), Role("in its buckets", "blue")
_INSIDE = Role("edges found", "green")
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
        """Add a frame with the degrees as badges and some of the lists as its panel."""
        marks.setdefault("badges", degree_badges(self.structure, rows))
        if not self.draft:  # A part of a large graph is always drawn as it was loaded.
            changes = {Role("inserted", "purple"): self.added, REMOVED: self.removed}
            marks["pairs"] = changes | marks.get("pairs", {})
        table = lists_table(self.structure, rows, marks.pop("events", ()))
        self.story.frame(phase, line, caption, panels=[table], **marks)

    def no_edges(self) -> None:
        caption = "This graph has no edges: every list is empty and $h = 0$. Add some edges."
        self.story.frame(SPARSITY, "lists", caption)

    def lists(self, v: int, first: bool) -> None:
        d, high = self.structure.degree(v), sorted(self.structure.high(v))
        low = sorted(set(self.structure.neighbors(v)).difference(high))
        if first:
            start = (
                f"{name(v)} has degree {d:,}. Its neighbors of degree {d:,} or more form its "
                f"[[high list]] $H({name(v)})$"
            )
        else:
            start = (
                f"Its neighbor {name(v)} has degree {d:,}, so $H({name(v)})$ takes the neighbors "
                f"of degree {d:,} or more"
            )
        rest = "No neighbor has a lower degree, so it needs no [[bucket]]."
        if low:
            rest = f"Those of lower degree go into one [[bucket]] per degree: {names(low, 4)}."
        self.show(
            LISTS,
            "lists",
            f"{start}: {names(high, 4)}. {rest}",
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
            LISTS,
            "lists",
            "Each vertex points to its high list, and its badge is now the length of that list: at "
            f"most {max(sizes.values())}. It cannot exceed $h = {self.structure.h_index}$, since "
            "a list of $k$ neighbors holds $k$ vertices of degree at least $k$.",
            dict.fromkeys(by_degree[: limits.TABLE_ROWS]),
            arcs={
                Role("to its high list", "blue"): [
                    (v, z) for v in shown for z in self.structure.high(v)
                ]
            },
            badges=sizes,
        )

    def adjacency(self, u: int, v: int) -> None:
        u, v = sorted((u, v), key=self.structure.degree)
        answer = "is not, so they are **not adjacent**"
        if self.structure.has_edge(u, v):
            answer = "is, so they are **adjacent**"
        self.show(
            QUERIES,
            "adjacent",
            f"Is {pair(u, v)} an edge? The degree of {name(v)} is at least that of {name(u)}, so "
            f"as a neighbor {name(v)} would be in the short list $H({name(u)})$. It {answer}.",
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
            ties = [z for z in high if (z, w) in inside]
            caption = f"Scan $H({name(w)})$ = {name_set(high, 4)} for neighbors of {name(v)}."
            if found:
                edges = ", ".join(pair(w, z) for z in found[:3]) + ", …" * (len(found) > 3)
                caption += f" That finds the {'edges' if found[1:] else 'edge'} {edges}."
            elif not ties:
                caption += " There is none."
            if ties:
                caption += (
                    f" Equal degrees put {pair(w, ties[0])} in two lists, and we take it from that "
                    f"of {name(ties[0])} only."
                )
            if done == 1:
                caption = (
                    f"Which edges join two neighbors of {name(v)}? Each is in the high list of its "
                    f"end of smaller degree. {caption}"
                )
            self.show(
                QUERIES,
                "inside",
                caption,
                {w: "purple", v: "gold"},
                vertices={NEIGHBORS: around, IN_HAND: [v], Role("being scanned", "purple"): [w]},
                pairs={_INSIDE: [edge for edge in inside if edge[0] in around[:done]]},
                arcs={
                    Role(f"the high list of {name(w)}", "orange"): [
                        (w, z) for z in high if z not in found
                    ]
                },
                dim=True,
            )
        local = self.structure.neighborhood(v)
        read = sum(len(self.structure.high(w)) for w in around)
        self.show(
            QUERIES,
            "inside",
            f"Scanning all {counted(local.n, 'neighbor')} gives the subgraph that they induce, "
            f"$G[N({name(v)})]$, with {counted(local.m, 'edge')}. That reads "
            f"{counted(read, 'list entry', 'list entries')}. With at most $h$ for each "
            f"neighbor, the bound is {local.n * self.structure.h_index:,}.",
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
        start = f"To remove {pair(u, v)}, first delete its two entries"
        if event.present:
            start = f"The new degrees say where {pair(u, v)} goes"
        verb = "enters" if event.present else "leaves"
        self.show(
            EDGES,
            "file",
            f"{start}: {name(v)} {verb} {place_name(u, event.place_at_u)}, and {name(u)} {verb} "
            f"{place_name(v, event.place_at_v)}.",
            {u: "gold", v: "gold"},
            vertices={IN_HAND: [u, v]},
            pairs={Role("the edge being changed", "purple"): [(u, v)]},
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
        least = min(event.old, event.new)
        if moves:
            outcome = (
                f"That affects only its neighbors of degree {least} or more: "
                f"{names(event.visited, 3)}. So {', and '.join(moves)}."
            )
        elif least:
            outcome = f"It has no neighbor of degree {least} or more, so no list changes."
        else:
            outcome = "It has no other neighbor, so no list changes."
        self.show(
            EDGES,
            "degree",
            f"{goal}, the degree of {name(v)} goes from {event.old} to {event.new}. {outcome}",
            {v: "gold", **dict.fromkeys(event.visited, "orange")},
            vertices={Role("affected", "orange"): event.visited, IN_HAND: [v]},
            pairs={Role("the edge being changed", "purple"): [edge]},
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
            f"To remove {name(v)}, remove its {counted(len(around), 'edge')} one by one. That "
            f"visits {counted(visits, 'list entry', 'list entries')}. An edge takes at most $2h$ "
            f"visits, so the bound is {2 * h * len(around):,}, however large the graph is.",
            rows,
            vertices={NEIGHBORS: around, REMOVED: [v]},
            events=events,
        )
        self.structure.insert_vertex(v, around)
        self.show(
            VERTICES,
            "vertex",
            f"Inserting {name(v)} again goes edge by edge too. After all these updates **every "
            f"neighbor is in the right list**, and $h = {self.structure.h_index}$.",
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
