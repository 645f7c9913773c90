"""The lesson on P3 and co-P3: every vertex names a leader, and two passes check the groups."""

from dataclasses import dataclass

import numpy as np

from algorithms.events import Event
from algorithms.graph import Array
from algorithms.linear.co_p3 import find_co_p3
from algorithms.linear.leaders import DegreesChecked, EdgesChecked, LeadersChosen, parts
from algorithms.linear.p3 import find_p3
from algorithms.result import Witness
from algorithms.verify.cographs import complete_multipartite, union_of_cliques
from explorer import limits
from explorer.lessons import vocabulary
from explorer.lessons.lesson import Lesson
from explorer.lessons.linear.examples import LINEAR_EXAMPLES
from explorer.lessons.marks import Group, PickVertices, Role
from explorer.lessons.panels import Row, Table
from explorer.lessons.parameters import Choice, Settings
from explorer.lessons.story import Story
from explorer.lessons.text import counted, name, name_set, names, pair
from explorer.looks import LookName

__all__ = ["LESSON"]

_LEADER = Role("leader", "orange")
_WRONG = Role("does not fit", "red")
_FITS = Role("fits", "green")
_FOLLOWS = Role("follows", "orange")
_PATCHES: tuple[LookName, ...] = ("blue", "green", "purple", "gray")
_VERTICES_SHOWN = 5
_GROUPS_SHOWN = 3


@dataclass(frozen=True)
class _Wording:
    """What differs between the test for P3 and its mirror image for co-P3."""

    structure: str
    candidates: str
    edge_rule: str
    degree_rule: str
    good_edges: str


_WORDINGS = {
    "P3": _Wording(
        structure="its vertices fall into [[clique|cliques]] with no edge between them",
        candidates="neighbors",
        edge_rule="no edge may join two groups",
        degree_rule="the degree of $v$ must be its group's size minus 1",
        good_edges="Every edge has both ends in one group, so **no edge joins two groups**.",
    ),
    "co-P3": _Wording(
        structure="its vertices fall into [[independent set|independent sets]] with every edge "
        "between them",
        candidates="non-neighbors",
        edge_rule="no edge may lie within a group",
        degree_rule="the degree of $v$ must be the number outside its group",
        good_edges="Every edge joins two groups, so **each group is independent**.",
    ),
}


def _tell(story: Story, settings: Settings) -> None:
    pattern, events = settings["pattern"], list[Event]()
    words = _WORDINGS[pattern]
    story.outline(
        ["Leaders", "Edges", "Degrees", "Result"],
        {
            "leader": f"$v$ follows the first of $v$ and its {words.candidates}",
            "group": "a group: all who follow one leader",
            "edges": words.edge_rule,
            "degrees": words.degree_rule,
            "yes": f"a failure and a leader form a {pattern}",
            "no": "else the groups prove there is none",
        },
    )
    first = ""
    if story.graph.n:
        around = story.graph.neighbors(0)
        own = [0, *around] if pattern == "P3" else np.setdiff1d(np.arange(story.graph.n), around)
        first = f" Then {name(0)} and its {words.candidates} are one of them: {name_set(own, 5)}."
    story.frame(
        "Leaders",
        None,
        f"A graph has no induced [[{pattern}]] exactly if {words.structure}.{first} We guess those "
        "sets in one pass, and check the guess in two more.",
        panels=[vocabulary.pattern_panel(pattern)],
    )
    copy = (find_p3 if pattern == "P3" else find_co_p3)(story.graph, story.watch(events.append))
    steps = _Steps(story, pattern, vocabulary.of_type(LeadersChosen, events)[0].leaders)
    if story.graph.n:
        steps.leaders_chosen()
        steps.edges_checked(vocabulary.of_type(EdgesChecked, events)[0].wrong)
        for checked in vocabulary.of_type(DegreesChecked, events):
            steps.degrees_checked(checked)
    if copy is None:
        steps.certificate()
    else:
        steps.witness(copy, by_edge=not vocabulary.of_type(DegreesChecked, events))


class _Steps:
    def __init__(self, story: Story, pattern: str, leaders: Array) -> None:
        self.story, self.graph, self.pattern, self.leaders = story, story.graph, pattern, leaders
        self.words, self.is_p3 = _WORDINGS[pattern], pattern == "P3"
        self.heads: list[int] = np.unique(leaders).tolist()

    def leaders_chosen(self) -> None:
        shown = vocabulary.spread(self.graph.n, _VERTICES_SHOWN)
        for done, v in enumerate(shown, 1):
            self._follows(v, shown[:done])
        self.story.frame(
            "Leaders",
            "group",
            f"When every vertex has chosen, the followers of each leader form a group. That makes "
            f"**{counted(len(self.heads), 'group')}**, led by {names(self.heads)}. If the graph "
            f"has no {self.pattern}, these are the sets that we are looking for.",
            vertices={_LEADER: self.heads},
            groups=self._groups(),
            panels=[self._table()],
        )

    def edges_checked(self, wrong: tuple[int, int] | None) -> None:
        if wrong is None:
            edges = self.graph.edges()[: limits.DRAWN_EDGES].tolist()
            caption = "There is no edge that could be wrong."
            if edges:
                caption = (
                    f"We check {counted(self.graph.m, 'edge')} against "
                    f"{counted(len(self.heads), 'group')}. {self.words.good_edges}"
                )
            self.story.frame(
                "Edges",
                "edges",
                f"{caption} What remains to check is that no edge is missing.",
                pairs={_FITS: edges},
                groups=self._groups(),
            )
            return
        u, v = wrong
        first, second = self.leaders[[u, v]].tolist()
        fault = (
            f"**joins two groups**: {name(u)} is in the group of {name(first)}, but {name(v)} "
            f"{'leads its own' if v == second else f'in that of {name(second)}'}"
            if self.is_p3
            else f"**lies within a group**: both ends follow {name(first)}"
        )
        self.story.frame(
            "Edges",
            "edges",
            f"The edge {pair(u, v)} {fault}.",
            vertices={_LEADER: [first, second]},
            pairs={_WRONG: [wrong]},
            groups=self._groups([first, second]),
        )

    def degrees_checked(self, checked: DegreesChecked) -> None:
        v, degrees = checked.wrong, self.graph.degrees
        failing = set(self.leaders[degrees != checked.needed].tolist())
        for head in [head for head in self.heads if head not in failing][:_GROUPS_SHOWN]:
            members = self._members(head)
            finding = (
                f"{names(members, 4)} {vocabulary.agree(len(members), 'has', 'have')} that many."
            )
            self._degree_step(members, checked.needed, finding, {_FITS: members})
        if v is not None:
            members = self._members(int(self.leaders[v]))
            finding = f"**{name(v)} has only {degrees[v]:,}**, so one of those edges is missing."
            self._degree_step(members, checked.needed, finding, {_WRONG: [v]})

    def witness(self, copy: Witness, by_edge: bool) -> None:
        a, b, c = map(name, copy)
        if self.is_p3 and by_edge:
            why = (
                f"{b} is adjacent to its leader {a} and to {c}. But {c} is not adjacent to {a}, "
                f"which comes before the leader that {c} chose."
            )
        elif self.is_p3:
            why = f"The missing edge is {a}–{c}. Both ends follow {b}, so both are adjacent to it."
        elif by_edge:
            why = f"{a} and {b} are adjacent, and both follow {c}, so neither is adjacent to it."
        else:
            why = (
                f"{c} is adjacent neither to {b} nor to its leader {a}. But {b} is adjacent to "
                f"{a}, which comes before the leader that {b} chose."
            )
        caption = f"{why} So {name_set(copy)} is an **induced {self.pattern}**."
        self.story.found("Result", "yes", caption, self.pattern, copy)

    def certificate(self) -> None:
        check = union_of_cliques if self.is_p3 else complete_multipartite
        shape = "a disjoint union of cliques" if self.is_p3 else "[[complete multipartite]]"
        self.story.frame(
            "Result",
            "no",
            f"Every edge and every degree fits, so the graph is {shape}, with "
            f"{counted(len(self.heads), 'group')}. It has **no induced {self.pattern}**.",
            groups=self._groups(),
            panels=[self._table()] if self.heads else [],
            verdict=check(self.graph, parts(self.graph, self.leaders)),
        )

    def _follows(self, v: int, so_far: list[int]) -> None:
        leader, others = int(self.leaders[v]), self.graph.neighbors(v)
        if not self.is_p3:
            others = np.setdiff1d(np.arange(self.graph.n), np.append(others, v))
        word, listed = self.words.candidates, others.tolist()
        has = f"has the {word[:-1] if len(listed) == 1 else word} {names(listed, 5)}"
        choice = f"{name(leader)} comes first, so {name(v)} follows **{name(leader)}**"
        if leader == v:
            choice = (
                f"{f'{name(v)} itself comes first, so ' * bool(listed)}it is **its own leader**"
            )
        has = has if listed else f"has no {word}"
        rows = [Row([name(w), name(self.leaders[w])], [w, int(self.leaders[w])]) for w in so_far]
        rule = f"Each vertex follows a leader: the first in order among itself and its {word}. "
        self.story.frame(
            "Leaders",
            "leader",
            f"{rule * (len(so_far) == 1)}{name(v)} {has}; {choice}.",
            vertices={Role(word, "blue"): others, _LEADER: [leader], **vocabulary.in_hand(v)},
            arcs={_FOLLOWS: [(w, int(self.leaders[w])) for w in so_far if self.leaders[w] != w]},
            panels=[Table("Some of the choices", ["vertex", "follows"], rows, len(rows) - 1)],
            question=PickVertices(f"Which leader does {name(v)} follow?", [leader], [v])
            if len(so_far) > 1 and leader != v
            else None,
        )

    def _degree_step(
        self, members: list[int], needed: Array, finding: str, roles: dict[Role, list[int]]
    ) -> None:
        head = int(self.leaders[members[0]])
        whom = "the rest of the group" if self.is_p3 else "everyone outside it"
        self.story.frame(
            "Degrees",
            "degrees",
            f"The group of {name(head)} has {counted(len(members), 'vertex')}. To be adjacent to "
            f"{whom}, a member needs {counted(int(needed[members[0]]), 'neighbor')}. {finding}",
            vertices=roles,
            groups=self._groups([head]),
            badges=dict(zip(members, self.graph.degrees[members].tolist(), strict=True)),
            about=members[: limits.MATRIX_SIDE],
        )

    def _members(self, head: int) -> list[int]:
        return np.flatnonzero(self.leaders == head).tolist()

    def _groups(self, heads: list[int] | None = None) -> list[Group]:
        chosen = self.heads[: limits.TABLE_ROWS] if heads is None else dict.fromkeys(heads)
        return [
            Group(self._members(head), look=_PATCHES[self.heads.index(head) % len(_PATCHES)])
            for head in chosen
        ]

    def _table(self) -> Table:
        rows = [
            Row(
                [name(head), name_set(members := self._members(head), 6)],
                members[: limits.PART_VERTICES],
            )
            for head in self.heads[: limits.TABLE_ROWS]
        ]
        title = "The groups" if len(rows) == len(self.heads) else "The first groups"
        return Table(title, ["leader", "followers"], rows)


LESSON = Lesson(
    id="linear-cases",
    title="P3 and co-P3 in linear time",
    claim="Is there an [[induced]] path on three vertices, or an edge with a vertex that sees "
    "neither end? Graphs without them are so rigid that each vertex can name its own part at a "
    "glance. One pass over the edges and one over the degrees confirm the parts or give a copy.",
    why=r"""
**No P3 means cliques.** Without an induced P3, two neighbors of a vertex are always adjacent. So
"equal or adjacent" is an equivalence relation, and its classes are cliques with no edge between
them. All members of a class have the same closed neighborhood, and so choose the same leader.

**A failed check gives a P3.** If an edge $uv$ joins two groups, let $u$ have the earlier leader
$\ell$. Then $v$ does not see $\ell$, or it would follow it, and $\ell, u, v$ is a P3. If no edge
joins two groups and a degree is too small, two followers of one leader are not adjacent, and the
leader is the middle of a P3.

**co-P3 is the mirror image.** A co-P3 is a P3 of the complement, so the same argument holds with
edges and non-edges exchanged. The complement is never built: the first non-neighbor of $v$ is the
first gap in its sorted list of neighbors, and missing edges show up in the degrees.

**What it costs.** Each of the three passes takes $O(n + m)$ time.
""",
    citation="Folklore; both four-vertex papers take these cases for granted",
    parameters=(Choice("pattern", "Pattern", {"P3": "P3", "co-P3": "co-P3"}),),
    examples=LINEAR_EXAMPLES,
    tell=_tell,
    terms={
        "co-P3": "An edge and a third vertex that is adjacent to neither of its ends.",
        "complete multipartite": "Split into independent sets, with an edge between every two "
        "vertices from different sets.",
    },
)
