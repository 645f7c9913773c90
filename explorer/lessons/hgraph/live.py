"""A graph that the user edits, with everything that the dynamic structures keep up to date."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import islice

from algorithms import Graph
from algorithms.events import Event
from algorithms.hgraph import DiamondWatch, DynamicSimpleVertices
from algorithms.hgraph.events import DegreeChanged, StatusChanged
from algorithms.verify import Verdict, induced_copy
from algorithms.verify.domination import vertex_sets
from algorithms.verify.graph_classes import clique_partition
from explorer import limits
from explorer.edits import Draft, Edit
from explorer.lessons.hgraph import graphs
from explorer.lessons.hgraph.common import (
    TERMS,
    all_of,
    cited,
    degree_badges,
    diamond_pairs,
    lists_table,
    spaced,
)
from explorer.lessons.lesson import Example, Lesson
from explorer.lessons.marks import Role
from explorer.lessons.panels import Chart, Row, Series, Table
from explorer.lessons.parameters import Edits, Settings
from explorer.lessons.scenes import is_drawable
from explorer.lessons.story import Story
from explorer.lessons.text import counted, name, name_set, names, not_shown, pair
from explorer.looks import LookName

__all__ = ["LESSON"]

_START = "As loaded"
_PHASES = {
    "add-vertex": "Insert vertex",
    "add-edge": "Insert edge",
    "remove-edge": "Remove edge",
    "remove-vertex": "Remove vertex",
}
_ROLES = {
    "dominated": Role("dominated, not simplicial", "orange"),
    "simplicial": Role("simplicial, not simple", "blue"),
    "simple": Role("simple", "green"),
}
_LISTS_SHOWN = 6, 4  # Of a small graph, and of a large one, whose rows wrap. More would not fit.
# Each frame holds a whole drawing, so a large graph keeps the frames of its latest edits only.
_DRAWN_IN_ALL = 20 * (limits.DRAWN_VERTICES + limits.DRAWN_EDGES)


@dataclass
class _Effects:
    """What one edit did, as the structure reported it."""

    events: list[Event] = field(default_factory=list)
    visits: int = 0
    degree_changes: int = 0
    owners: dict[int, LookName | None] = field(default_factory=dict)
    statuses: dict[tuple[str, bool], list[int]] = field(default_factory=dict)

    def observe(self, event: Event) -> None:
        self.events.append(event)
        if isinstance(event, DegreeChanged):
            self.degree_changes += 1
            self.visits += len(event.visited)
            self.owners[event.vertex] = "gold"
            for move in event.moves:
                self.owners.setdefault(move.owner, "purple")
        elif isinstance(event, StatusChanged):
            self.statuses.setdefault((event.status, event.holds), []).append(event.vertex)

    def news(self) -> str:
        """Say which statuses changed, naming together those that changed for the same vertices."""
        grouped: dict[tuple[bool, tuple[int, ...]], list[str]] = {}
        for (status, holds), vertices in sorted(self.statuses.items()):
            grouped.setdefault((holds, tuple(sorted(vertices))), []).append(status)
        sentences = [
            f"{'Now' if holds else 'No longer'} {_all(statuses, holds)}: {names(vertices, 3)}."
            for (holds, vertices), statuses in grouped.items()
        ]
        return " ".join(sentences) or "No vertex changes its status."


def _all(statuses: list[str], hold: bool) -> str:
    first = ", ".join(statuses[:-1])
    return f"{first} {'and' if hold else 'or'} {statuses[-1]}" if first else statuses[-1]


def _work(visits: int, edges: int, h: int, h_now: int) -> str:
    """Set the visits of an edit against their bound, which uses the h-index before it."""
    if not edges:
        return "no visits"
    bound = rf"2h \cdot {edges}" if edges > 1 else "2h"
    then = f" ($h$ was {h})" * (h != h_now)
    return f"**{counted(visits, 'visit')}**, at most ${bound} = {2 * h * edges}${then}"


class _Session:
    def __init__(self, story: Story) -> None:
        self.story, self.draft = story, Draft(story.graph, story.positions)
        self.run = story.watch(None)
        self.structure = DynamicSimpleVertices.numbered(story.graph, self.run)
        self.watch = DiamondWatch.numbered(story.graph, self.run)
        self.work: list[tuple[int, int]] = []
        self.latest = "no edit yet"
        self.large = story.graph.n > limits.PART_VERTICES

    def start(self, edits: int, hidden: int) -> None:
        replay = f", or step through the {counted(edits, 'edit')} made so far" * bool(edits)
        h = self.structure.h_index
        self._frame(
            _START,
            f"Edit the graph on the canvas{replay}. At [[h-index]] $h = {h}$, editing an edge "
            f"visits at most $2h = {2 * h}$ list entries, and that keeps the table "
            f"below up to date.{' Badges are degrees.' * (not self.large)}"
            + not_shown(hidden, "early edit"),
            {},
            {},
            verified=not edits,
        )

    def edit(self, edit: Edit, shown: bool, verified: bool) -> None:
        """Make an edit that the draft has accepted."""
        effects, h, had_diamond = _Effects(), self.structure.h_index, bool(self.watch.diamond)
        kind, *ends = edit
        if kind == "add-vertex":
            ends = [len(self.draft.names) - 1]
        update = kind.replace("add", "insert").replace("-", "_")
        self.structure.observe_lists = effects.observe
        with self.run.observed_by(effects.observe):
            getattr(self.structure, update)(*ends)
        getattr(self.watch, update)(*ends)
        edges = effects.degree_changes // 2
        self.work.append((effects.visits, 2 * h * edges))
        if not shown:
            return
        verb = "Inserting" if kind.startswith("add") else "Removing"
        what = pair(*ends) if len(ends) == 2 else name(ends[0])
        cost = f"visits {counted(effects.visits, 'list entry', 'list entries')}"
        cost = cost if edges else "touches no other vertex"
        self.latest = _work(effects.visits, edges, h, self.structure.h_index)
        diamond = "**No diamond is left.**" * had_diamond
        if self.watch.diamond:
            diamond = f"**The diamond {name_set(self.watch.diamond)} appears.**" * (not had_diamond)
        change = Role("edge inserted" if kind.startswith("add") else "edge removed", "gold")
        self.story.redraw(self.draft)
        self._frame(
            _PHASES[kind],
            f"{verb} {what} {cost}. {effects.news()} {diamond}".strip(),
            {**dict.fromkeys(ends, "gold"), **effects.owners},
            {change: [ends] if len(ends) == 2 else []},
            verified,
            effects.events,
        )

    def _frame(
        self,
        phase: str,
        caption: str,
        changed: dict[int, LookName | None],
        edge: dict[Role, list[list[int]]],
        verified: bool,
        events: Sequence[Event] = (),
    ) -> None:
        structure, diamond = self.structure, self.watch.diamond
        sets = {status: set(getattr(structure, status)) for status in _ROLES}
        owners = {v: look for v, look in changed.items() if v in structure}
        owners = owners or dict.fromkeys(sorted(structure, key=structure.degree, reverse=True))
        owners = dict(islice(owners.items(), _LISTS_SHOWN[self.large]))
        self.story.frame(
            phase,
            None,
            caption,
            vertices={
                _ROLES["dominated"]: sets["dominated"] - sets["simplicial"],
                _ROLES["simplicial"]: sets["simplicial"] - sets["simple"],
                _ROLES["simple"]: sets["simple"],
            },
            pairs={**(diamond_pairs(diamond) if diamond else {}), **edge},
            badges=degree_badges(structure, changed),
            panels=[self._statuses(sets), lists_table(structure, owners, events)],
            verdict=self._verdict(sets) if verified else None,
        )

    def _statuses(self, sets: dict[str, set[int]]) -> Table:
        rows = []
        for status, members in sets.items():
            listed = sorted(members)
            words = spaced(listed) if len(listed) <= 6 else f"{spaced(listed, 2)} ({len(listed)})"
            rows.append(
                Row([f"[[{status}]]", words if listed else "none"], listed, _ROLES[status].look)
            )
        diamond = sorted(self.watch.diamond or ())
        free = f"no: {name_set(diamond)}" if diamond else "yes"
        rows.append(Row(["[[diamond]]-free", free], diamond, "red" if diamond else None))
        rows.append(Row(["work", self.latest]))
        return Table(f"Kept up to date, with [[h-index]] $h = {self.structure.h_index}$", [], rows)

    def _verdict(self, sets: dict[str, set[int]]) -> Verdict:
        draft = self.draft
        distinct = len(set(draft.names)) == len(draft.names)  # The labels 1 and "1" read the same.
        ever = Graph.from_edges(len(draft.names), draft.edges(), draft.names if distinct else None)
        graph, label = ever.induced(draft.neighbors), ever.labels.__getitem__
        statuses = vertex_sets(graph, {status: set(map(label, vs)) for status, vs in sets.items()})
        if self.watch.diamond:
            return all_of(statuses, induced_copy(graph, "diamond", map(label, self.watch.diamond)))
        cliques = [list(map(label, clique)) for clique in self.watch.maximal_cliques() or ()]
        return all_of(statuses, clique_partition(graph, cliques))


def _tell(story: Story, settings: Settings) -> None:
    graph = story.graph
    if not is_drawable(graph):
        raise limits.Refusal(
            f"A graph can be edited while it is drawn whole, up to {limits.DRAWN_VERTICES:,} "
            f"vertices and {limits.DRAWN_EDGES:,} edges; this one has {graph.n:,} and "
            f"{graph.m:,}. Try a k-core or a neighborhood of it, or the lesson “The h-graph”."
        )
    story.outline([_START, *_PHASES.values()], {})
    edits = list(filter(Draft(graph, story.positions).apply, settings["edits"]))
    hidden = max(len(edits) - _DRAWN_IN_ALL // (graph.n + graph.m + len(edits) + 1), 0)
    session = _Session(story)
    session.start(len(edits), hidden)
    for done, edit in enumerate(edits, 1):
        session.draft.apply(edit)
        session.edit(edit, shown=done > hidden, verified=done == len(edits))
    if edits:
        steps = list(range(1, len(edits) + 1))
        visits, bounds = zip(*session.work, strict=True)
        series = [
            Series("visits", steps, visits, "blue", "bars"),
            Series("bound: 2h for each edge", steps, bounds, "orange", "points"),
        ]
        story.below(Chart("The work of each edit, against $h$", "edit", "list entries", series))


_TOUR = [
    ("add-vertex", 4.2, 5),
    ("add-edge", 6, 2),
    ("add-edge", 6, 4),
    ("add-edge", 1, 4),
    ("remove-edge", 2, 4),
    ("remove-vertex", 5),
    ("add-edge", 0, 6),
    ("remove-edge", 1, 4),
    ("remove-edge", 0, 2),
]

LESSON = Lesson(
    id="live-graph",
    title="Live graph",
    claim="Add and remove vertices and edges, and watch the h-graph follow. Changing an edge "
    "visits only the [[high list|high lists]] of its ends, at most $2h$ entries. Which vertices "
    "are [[dominated]], [[simplicial]] or [[simple]], and whether there is a [[diamond]], is "
    "updated and never recomputed.",
    why=r"""
Each edge $wz$ stores $c(w, z)$, the number of common neighbors of its ends. Then $z$ dominates $w$
exactly when $d(w) - c(w, z) = 1$, and such a $z$ is in $H(w)$. A new edge changes these numbers
only at its ends and their common neighbors, so only those vertices are judged again.

A simplicial vertex $x$ is simple if $\mu(x) = 0$, where $\mu(x)$ counts the edges inside $N(x)$ of
which neither end dominates the other. When an edge changes in that respect, $\mu$ changes by one at
each common neighbor of its ends.

The diamond-free structure refuses any update that creates a diamond. Here it holds the graph
without the vertices that it refused, and after each edit they are offered again. The graph is
diamond-free when none is left out.

The visits counted are those that keep the buckets and high lists sorted.
""",
    citation=cited("§5, §8 and §9"),
    parameters=(Edits("edits", "Your edits"),),
    examples=(
        Example("tour", "Nine edits to start from", graphs.TENT, {"edits": _TOUR}),
        Example("sun", "A sun: find an edit that makes a tip simple", graphs.SUN),
        Example(
            "star",
            "A star: cheap edits at a hub",
            graphs.STAR,
            {"edits": [("add-edge", 1, 2), ("remove-edge", 0, 5), ("add-edge", 2, 3)]},
        ),
    ),
    tell=_tell,
    terms=TERMS,
)
