"""Listing the cliques of one size, as vertices are removed or as they are inserted."""

from collections import Counter
from itertools import chain, combinations, islice
from typing import Any

from algorithms.events import Event
from algorithms.hgraph.cliques import cliques_by_insertion, cliques_by_removal
from algorithms.hgraph.events import CliqueListed, NeighborhoodOpened
from algorithms.verify.local_counts import clique_list
from explorer import limits
from explorer.lessons.hgraph import graphs
from explorer.lessons.hgraph.common import (
    IN_HAND,
    NEIGHBORS,
    TERMS,
    cited,
    inside_edges,
    shaded,
    spaced,
)
from explorer.lessons.lesson import Example, Lesson
from explorer.lessons.marks import Group, PickVertices, Role
from explorer.lessons.panels import Row, Table
from explorer.lessons.parameters import Choice, Integer, Settings
from explorer.lessons.story import Story
from explorer.lessons.text import counted, name, name_set, names, not_shown
from explorer.lessons.vocabulary import REMOVED, edges_among, largest_degree

__all__ = ["LESSON"]

_PHASES = START, LIST, ANSWER = "The plan", "List cliques", "The list"
_VERTICES_SHOWN, _CLIQUES_SHOWN = 16, 20
_CHECKABLE_OPERATIONS = 500_000


class _Listing:
    def __init__(self, story: Story, k: int, inserting: bool) -> None:
        self.story, self.k, self.inserting = story, k, inserting
        self.rows: list[Row] = []
        self.marks: dict[str, Any] = {}
        self.hidden = 0
        self.waiting: NeighborhoodOpened | None = None  # Shown once its outcome is known.

    def observe(self, event: Event) -> None:
        if isinstance(event, NeighborhoodOpened):
            self.show_waiting(fruitful=False)
            self.marks = {}
            dull = self.story.graph.n > _VERTICES_SHOWN and len(event.edges) < self.k - 2
            if not dull and self.story.shows("vertices", _VERTICES_SHOWN):
                self.waiting = event
            else:
                self.hidden += 1
        elif isinstance(event, CliqueListed):
            self.show_waiting(fruitful=True)
            if len(self.rows) < limits.TABLE_ROWS:
                self.rows.append(
                    Row([len(self.rows) + 1, spaced(sorted(event.clique), 8)], event.clique)
                )
            if self.marks and self.story.shows("cliques", _CLIQUES_SHOWN):
                self._listed(event.clique)

    def show_waiting(self, fruitful: bool) -> None:
        if self.waiting:
            self._opened(self.waiting, fruitful)
        self.waiting = None

    def table(self, marks_last: bool = False) -> list[Table]:
        last = len(self.rows) - 1 if marks_last else None
        return [Table("Cliques listed", ["no.", "clique"], self.rows, last)] if self.rows else []

    def _opened(self, event: NeighborhoodOpened, fruitful: bool) -> None:
        v, around = event.vertex, sorted(event.neighbors)
        neighbors = counted(len(around), "neighbor") if around else "no neighbor"
        if self.inserting:
            absent = {Role("still to come", "gone"): range(v + 1, self.story.graph.n)}
            start = f"{name(v)} is inserted, with {neighbors} so far"
        else:
            absent = {REMOVED: range(v)}
            start = f"{name(v)} has {neighbors} left"
        self.marks = {
            "vertices": {IN_HAND: [v], NEIGHBORS: around, **absent},
            "dim": self.story.graph.n > _VERTICES_SHOWN,
        }
        if len(around) < self.k - 1:
            rest = f". A clique of {self.k} through it needs {self.k - 1}, so we move on."
        else:
            outcome = "We look in it for cliques" if fruitful else "It has **no clique**"
            rest = (
                f": {names(around, 5)}. {inside_edges(v, len(event.edges))}. "
                f"{outcome} of {self.k - 1}."
            )
        self.story.frame(
            LIST,
            "open",
            start + rest,
            pairs={Role("edges among them", "blue"): event.edges},
            panels=self.table(),
            question=PickVertices(f"Which neighbors does {name(v)} have at its turn?", around, [v])
            if around
            else None,
            **self.marks,
        )

    def _listed(self, clique: tuple[int, ...]) -> None:
        v, *rest = clique
        self.story.frame(
            LIST,
            "list",
            f"{name_set(rest)} is a clique inside $N({name(v)})$, so **{name_set(clique)}** is "
            f"listed. It cannot come up again, as {name(v)} is its "
            f"{'last vertex to be inserted' if self.inserting else 'first vertex to be removed'}.",
            pairs={Role("the clique", "green"): combinations(clique, 2)},
            groups=[Group(clique, look="green")],
            panels=self.table(marks_last=True),
            **self.marks,
        )


def _tell(story: Story, settings: Settings) -> None:
    graph, k, inserting = story.graph, settings["k"], settings["order"] == "insert"
    pseudocode = {
        "loop": "for each vertex $v$" + (": insert $v$" if inserting else ""),
        "open": "  build $G[N(v)]$ from the high lists",
        "list": f"  list its cliques of {k - 1}, each with $v$",
    }
    story.outline(_PHASES, pseudocode | ({} if inserting else {"remove": "  remove $v$"}))
    turn = "insert the vertices one by one" if inserting else "remove each vertex after its turn"
    hub, degree = largest_degree(graph)
    around = graph.neighbors(hub).tolist() if degree else []
    largest = f"the largest, $N({name(hub)})$, has {counted(degree, 'vertex')}"
    story.frame(
        START,
        "loop",
        f"A [[clique]] of {k} through a vertex $v$ is $v$ with a clique of {k - 1} in its "
        f"[[neighborhood]], a smaller graph: {largest if degree else 'here each is empty'}. To "
        f"meet each clique just once, we {turn}.",
        vertices={NEIGHBORS: around, IN_HAND: [hub]} if degree else None,
        pairs={Role("edges among them", "blue"): edges_among(graph, around)},
    )
    listing = _Listing(story, k, inserting)
    run = story.watch(listing.observe)
    lazy = (cliques_by_insertion if inserting else cliques_by_removal)(graph, k, run)
    cliques = list(islice(lazy, limits.LISTING_ROWS + 1))
    listing.show_waiting(fruitful=False)
    complete = len(cliques) <= limits.LISTING_ROWS
    del cliques[limits.LISTING_ROWS :]
    through = Counter(chain.from_iterable(cliques))
    if not complete:
        answer = f"The graph has **more than {len(cliques):,} cliques** of {k}; we stop there."
    elif cliques:
        found = counted(len(cliques), "clique")
        answer = f"Every vertex has had its turn: the graph has **{found} of {k}**."
    else:
        answer = f"No neighborhood held a clique of {k - 1}, so there is **no clique of {k}**."
    affordable = complete and run.operations <= _CHECKABLE_OPERATIONS
    verdict = clique_list(graph, k, map(graph.named, cliques), complete=affordable)
    story.frame(
        ANSWER,
        None,
        answer
        + (" The badges count those listed through each vertex." if cliques else "")
        + not_shown(listing.hidden, "turn"),
        badges=through,
        shades=shaded(through),
        about=[v for v, _ in through.most_common(limits.PART_VERTICES // 2)],
        panels=listing.table(),
        verdict=verdict if cliques or affordable else None,
    )
    if cliques:
        rows = [Row([name(v) for v in sorted(clique)], clique) for clique in cliques]
        story.below(Table(f"Cliques of {k}", [f"vertex {i + 1}" for i in range(k)], rows))


LESSON = Lesson(
    id="clique-listing",
    title="Listing cliques",
    claim="The [[clique|cliques]] of $k$ vertices through $v$ are the cliques of $k - 1$ in its "
    "[[neighborhood]], which the h-graph builds from short lists. Listing them vertex by "
    r"vertex takes $O(n + \alpha^{k-2} m)$ for [[arboricity]] $\alpha$.",
    why=r"""
**Each clique once.** A clique is listed at the turn of its first vertex to be removed, or of its
last to be inserted. At any other turn one of its vertices is missing.

**Building the neighborhood.** An edge between two neighbors of $v$ is in the high list of its end
of lower degree. Those lists have at most $h$ entries, so $G[N(v)]$ costs $O(d(v)\,h)$, and all
neighborhoods together $O(\alpha m)$.

**Inside it,** order the vertices by repeatedly removing one of least degree. Each then has fewer
than $2\alpha$ later neighbors. A clique grows from an edge by choosing among these, so each of the
$k - 3$ further vertices multiplies the work by $O(\alpha)$.
""",
    citation=cited("§6"),
    parameters=(
        Integer("k", "Clique size k", 2, 8, 4),
        Choice(
            "order",
            "List each clique when",
            {"remove": "Its first vertex is removed", "insert": "Its last vertex is inserted"},
        ),
    ),
    examples=(
        Example("chain", "Two cliques of four", graphs.CLIQUE_CHAIN),
        Example("octahedron", "Many triangles, no clique of four", graphs.OCTAHEDRON),
        Example(
            "growing",
            "Triangles as a graph grows",
            graphs.WINGED_WHEEL,
            {"k": 3, "order": "insert"},
        ),
        Example("complete", "A complete graph", graphs.K6, {"k": 5}),
    ),
    tell=_tell,
    terms=TERMS,
)
