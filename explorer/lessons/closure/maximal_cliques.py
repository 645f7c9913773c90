"""The maximal cliques of a c-closed graph, one inserted vertex at a time."""

from algorithms.closure.insertion import CliqueTree, Inserted, insertion_order
from algorithms.events import Event
from algorithms.result import Witness
from algorithms.verify import closure as check
from explorer import limits
from explorer.lessons.closure import graphs
from explorer.lessons.closure.common import (
    NO_EDGE,
    PAPER,
    TERMS,
    closure_step,
    spokes,
    tally_closure,
)
from explorer.lessons.lesson import Example, Lesson
from explorer.lessons.marks import Group, PickVertices, Role
from explorer.lessons.panels import Chart, Row, Series, Table
from explorer.lessons.parameters import Settings
from explorer.lessons.story import Story
from explorer.lessons.text import counted, name, name_set, names, not_shown
from explorer.lessons.vocabulary import degree_badges, edges_among

__all__ = ["LESSON"]

_INSERT, _EXTEND, _ADD, _ANSWER = "Insert a vertex", "Extend cliques", "New cliques", "The list"
_WAITING, _NEW = Role("not yet inserted", "gone"), Role("the new vertex", "gold")
_SHOWN_VERTICES, _SHOWN_CLIQUES = 10, 12
_CLIQUES_PER_RUN = limits.LISTING_ROWS // 5


def _tell(story: Story, _settings: Settings) -> None:
    story.outline(
        [_INSERT, _EXTEND, _ADD, _ANSWER],
        {
            "insert": "for each vertex $v$, with earlier neighbors $B$:",
            "extend": "  add $v$ to each stored clique inside $B$",
            "add": "  for each earlier non-neighbor $u$:",
            "store": r"    store $v$ + each clique in $N(u) \cap B$",
            "maximal": "    that is maximal in $B$",
        },
    )
    graph, order = story.graph, insertion_order(story.graph)
    story.frame(
        _INSERT,
        None,
        "We want all [[maximal clique|maximal cliques]]. Insert the vertices by falling degree, "
        f"shown in the badges: {names(order)}. A **store** holds the maximal cliques of the part "
        "inserted so far.",
        badges=degree_badges(graph),
    )
    then = "That will limit how many cliques an insertion can add."
    closure_step(story, _INSERT, None, tally_closure(story), then)
    teller = _Teller(story, order)
    tree, counts = CliqueTree(graph, story.watch(teller.observe)), [0]
    for v in order:
        if tree.count >= _CLIQUES_PER_RUN:
            break
        tree.insert(v)
        counts.append(tree.count)
    _conclude(story, list(tree.cliques()), order[: len(counts) - 1])
    stride = len(counts) // limits.FRAMES + 1
    series = Series(
        "maximal cliques", range(len(counts))[::stride], counts[::stride], style="steps"
    )
    story.below(Chart("The store as it grows", "vertices inserted", "maximal cliques", [series]))


class _Teller:
    def __init__(self, story: Story, order: list[int]) -> None:
        self._story, self._order = story, order
        self._inserted = 0
        self._stored: list[Witness] = []

    def observe(self, event: Event) -> None:
        assert isinstance(event, Inserted)
        self._inserted += 1
        if not self._story.shows("vertex", _SHOWN_VERTICES):
            return
        self._insert(event)
        if event.extended:
            self._extend(event)
        for clique, u in event.added:
            self._stored.append(clique)
            if self._story.shows("clique", _SHOWN_CLIQUES):
                self._add(clique, u)

    def _roles(self, v: int) -> dict[Role, list[int]]:
        return {_WAITING: self._order[self._inserted :], _NEW: [v]}

    def _table(self, v: int) -> list[Table]:
        kept = self._stored[-limits.TABLE_ROWS :]
        rows = [Row([name_set(Q)], Q, "green" if v in Q else None) for Q in kept]
        return [
            Table("The store", ["Maximal clique"], rows, len(rows) - 1 if v in kept[-1] else None)
        ]

    def _insert(self, event: Inserted) -> None:
        v, B, earlier = event.vertex, event.earlier, Role("earlier neighbors $B$", "blue")
        if B:
            caption = (
                f"Insert {name(v)}. Its earlier neighbors are $B$ = {name_set(B)}. Each clique "
                f"that is maximal within $B$ makes a maximal clique with {name(v)}."
            )
        else:
            self._stored.append((v,))
            caption = f"Insert {name(v)}. It has no earlier neighbor, so it is a clique by itself."
        self._story.frame(
            _INSERT,
            "insert",
            caption,
            vertices=self._roles(v) | {earlier: B},
            pairs={earlier: spokes([v], B)},
            panels=self._table(v),
            question=PickVertices(f"Which neighbors of {name(v)} are in already?", B, [v])
            if B
            else None,
        )

    def _extend(self, event: Inserted) -> None:
        v, before = event.vertex, [clique[:-1] for clique in event.extended]
        self._stored = [Q for Q in self._stored if Q not in before] + list(event.extended)
        sets = ", ".join(name_set(Q, 5) for Q in before[:3]) + (", …" if len(before) > 3 else "")
        which = f"clique {sets} lies" if len(before) == 1 else f"cliques {sets} lie"
        self._story.frame(
            _EXTEND,
            "extend",
            f"The stored {which} inside $B$, so {name(v)} joins "
            f"{'it' if len(before) == 1 else 'each'}. The number of cliques stays the same.",
            vertices=self._roles(v),
            groups=[Group(Q, look="green") for Q in event.extended[:6]],
            panels=self._table(v),
        )

    def _add(self, clique: Witness, u: int) -> None:
        *Q, v = clique
        role = Role("the new clique", "green")
        self._story.frame(
            _ADD,
            "store",
            f"{name_set(Q, 5)} is maximal within $B$ but was not stored, because {name(u)} extends "
            f"it. So it lies among the common neighbors of {name(u)} and {name(v)}, which are not "
            f"adjacent and share fewer than $c$. Store {name_set(clique, 5)}.",
            vertices=self._roles(v) | {role: Q, Role("a non-neighbor", "purple"): [u]},
            pairs={role: edges_among(self._story.graph, clique), NO_EDGE: [(u, v)]},
            panels=self._table(v),
        )


def _conclude(story: Story, cliques: list[Witness], inserted: list[int]) -> None:
    graph, count = story.graph, counted(len(cliques), "maximal clique")
    cliques.sort(key=lambda clique: (-len(clique), sorted(clique)))
    named = list(map(graph.named, cliques))
    if len(inserted) < graph.n:
        caption = (
            f"We stop here: the {len(inserted):,} vertices of highest degree have **{count}**."
        )
        verdict = check.distinct_maximal_cliques(graph.induced(inserted), named)
    else:
        caption = f"All vertices are in, and the graph has **{count}**."
        small = graph.n <= limits.DRAWN_VERTICES
        verdict = (check.all_maximal_cliques if small else check.distinct_maximal_cliques)(
            graph, named
        )
    largest = cliques[0] if cliques else ()
    if largest:
        caption += f" A largest one consists of {names(sorted(largest))}."
    rows = [
        Row([name_set(Q, limits.PART_VERTICES), len(Q)], Q) for Q in cliques[: limits.LISTING_ROWS]
    ]
    header, role = ["Maximal clique", "Size"], Role("a largest clique", "green")
    story.frame(
        _ANSWER,
        None,
        caption
        + not_shown(story.skipped("vertex"), "insertion")
        + not_shown(story.skipped("clique"), "new clique"),
        vertices={role: largest},
        pairs={role: edges_among(graph, largest)},
        panels=[Table("The store", header, rows[: limits.TABLE_ROWS])] if rows else [],
        verdict=verdict,
    )
    story.below(Table("The maximal cliques", header, rows))


LESSON = Lesson(
    id="closure-maximal-cliques",
    title="Maximal cliques",
    claim="A graph can have $3^{n/3}$ [[maximal clique|maximal cliques]], but a [[c-closed]] one "
    "has only $O(3^{c/3} n^2)$. Insert the vertices one at a time: a new clique extends an old "
    "one, or lies among the fewer than $c$ common neighbors of a non-adjacent pair.",
    why=r"""
Let $v$ be the new vertex and $B$ its earlier neighbors. A maximal clique through $v$ is $Q + v$ for
a maximal clique $Q$ of the graph induced by $B$. There are two cases.

1. $Q$ was a maximal clique before $v$ came. It is stored, and $Q + v$ replaces it.
2. Some earlier vertex $u$ is adjacent to all of $Q$. Since $Q$ is maximal in $B$, that $u$ is not
   adjacent to $v$. So $Q$ lies in $N(u) \cap N(v)$, which has fewer than $c$ vertices and hence at
   most $3^{(c-1)/3}$ maximal cliques.

Only the second case, or a vertex without earlier neighbors, adds to the count. It happens for at
most $\binom{n}{2}$ pairs $u, v$, which gives the bound. The sets $N(u) \cap N(v)$ are the lists of
the index of common neighbors.
""",
    citation="Fox, Roughgarden, Seshadhri, Wei and Wein, Finding cliques in social networks; "
    f"{PAPER}, Section 3",
    examples=(
        Example("friends", "Two circles of friends", graphs.FRIENDS),
        Example("cliques", "With c = 1, cliques only grow", graphs.THREE_CLIQUES),
        Example("octahedron", "The octahedron: the count doubles", graphs.OCTAHEDRON),
    ),
    tell=_tell,
    terms=TERMS,
)
