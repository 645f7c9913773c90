"""Strongly chordal graphs, by removing simple vertices."""

from itertools import islice, pairwise
from typing import Any

from algorithms.hgraph import DynamicSimpleVertices
from algorithms.hgraph.elimination import Round
from algorithms.verify.graph_classes import recognition
from explorer import limits
from explorer.lessons.hgraph import graphs
from explorer.lessons.hgraph.common import IN_HAND, TERMS, cited, spaced
from explorer.lessons.hgraph.rounds import GOES_NEXT, Rounds
from explorer.lessons.lesson import Example, Lesson
from explorer.lessons.marks import Group, PickVertices, Role
from explorer.lessons.panels import Row, Table
from explorer.lessons.parameters import Settings
from explorer.lessons.story import Story
from explorer.lessons.text import name, names

__all__ = ["LESSON"]

_PHASES = FIND, ELIMINATE, ANSWER = "Find simple", "Eliminate", "The answer"
_PSEUDOCODE = {
    "simplicial": "find the simplicial vertices",
    "simple": r"$Q$ = those with $\mu = 0$",
    "remove": r"while $Q \ne \emptyset$: remove one, update $\mu$, $Q$",
    "answer": "strongly chordal if none is left",
}
_SIMPLE, _SIMPLICIAL = Role("simple", "green"), Role("simplicial, not simple", "blue")


def _closed_neighborhoods(event: Round, v: int) -> dict[int, set[int]]:
    """Return N[w] for each neighbor w of v, smallest first."""
    structure = event.structure
    around = sorted(structure.neighbors(v), key=lambda w: (structure.degree(w), w))
    return {w: {w, *structure.neighbors(w)} for w in around}


def _table(title: str, closed: dict[int, set[int]]) -> Table:
    rows = [Row([name(w), spaced(sorted(vs), 9)], [w]) for w, vs in closed.items()]
    return Table(title, ["$w$", "$N[w]$: it and its neighbors"], rows[: limits.TABLE_ROWS])


class _Elimination(Rounds):
    graph_class, status = "strongly-chordal", "simple"
    ending = ""

    def begin(self, event: Round) -> None:
        simplicial, simple = list(event.structure.simplicial), list(event.removable)
        self.frame(
            FIND,
            "simplicial",
            "A vertex is [[simplicial]] if its neighbors form a [[clique]]. It is [[simple]] if "
            "also, of any two of them, one [[dominated|dominates]] the other. Simplicial at the "
            f"start: {names(simplicial)}.",
            vertices={Role("simplicial", "blue"): simplicial},
            question=PickVertices("Which vertices are simplicial?", simplicial),
        )
        if not simplicial:
            return
        self.frame(
            FIND,
            "simple",
            r"The badge $\mu$ counts the pairs of a vertex's neighbors in which neither dominates "
            r"the other. So the simple vertices are the simplicial ones with $\mu = 0$: "
            f"{names(simple)}.",
            question=PickVertices("Which of them are simple?", simple, simplicial),
            **self._statuses(event),
        )
        if simple:
            self._explain_failure(event, FIND, "simple", "")

    def remove(self, event: Round, v: int, news: str) -> None:
        closed = _closed_neighborhoods(event, v)
        chain = r" \subseteq ".join(f"N[{name(w)}]" for w in islice(closed, 3))
        reasons = ["it has no neighbor left", f"its only neighbor is {names(closed)}"]
        more = r" \subseteq \cdots" if len(closed) > 3 else ""
        nested = f"its neighbors have nested [[neighborhood|neighborhoods]], ${chain}{more}$"
        reason = reasons[len(closed)] if len(closed) < 2 else nested
        marks = self._statuses(event)
        marks["vertices"][GOES_NEXT] = [v]
        self.frame(
            ELIMINATE,
            "remove",
            f"{news}{name(v)} is simple, since {reason}. Remove it.",
            groups=[Group([v, *closed], look="gold")] if closed else [],
            panels=[_table(f"The neighbors of {name(v)}", closed)] if closed else [],
            **marks,
        )

    def end(self, event: Round, news: str) -> None:
        explained = self._explain_failure(event, ANSWER, "answer", news)
        self.ending = "" if explained else news

    def _statuses(self, event: Round) -> dict[str, Any]:
        structure = event.structure
        assert isinstance(structure, DynamicSimpleVertices)
        return {
            "vertices": {
                _SIMPLICIAL: structure.simplicial - structure.simple,
                _SIMPLE: structure.simple,
            },
            "badges": {v: f"μ={structure.incomparable_edges(v)}" for v in structure.simplicial},
        }

    def _explain_failure(self, event: Round, phase: str, line: str, news: str) -> bool:
        """Show why a simplicial vertex is not simple, if there is such a vertex."""
        v = next((v for v in event.structure.simplicial if v not in event.removable), None)
        if v is None:
            return False
        closed = _closed_neighborhoods(event, v)
        w, z = next((w, z) for w, z in pairwise(closed) if not closed[w] <= closed[z])
        x, y = min(closed[w] - closed[z]), min(closed[z] - closed[w])
        self.frame(
            phase,
            line,
            f"{news}{name(v)} is simplicial but not simple. Of its neighbors {name(w)} and "
            f"{name(z)}, only {name(w)} is adjacent to {name(x)} and only {name(z)} to "
            f"{name(y)}, so neither dominates the other.",
            vertices={Role("neither dominates", "red"): [w, z], IN_HAND: [v]},
            pairs={Role("adjacent to one only", "purple"): [(w, x), (z, y), (z, x), (w, y)]},
            panels=[_table(f"Two neighbors of {name(v)}", {u: closed[u] for u in (w, z)})],
        )
        return True


def _tell(story: Story, settings: Settings) -> None:
    story.outline(_PHASES, _PSEUDOCODE)
    graph, rounds = story.graph, _Elimination(story)
    result = rounds.run()
    verdict = recognition(graph, "strongly-chordal", result)
    if result:
        ends = f", from {name(rounds.gone[0])} to {name(rounds.gone[-1])}" if graph.n > 1 else ""
        story.frame(
            ANSWER,
            "answer",
            f"{rounds.ending}No vertex is left, so the graph is **[[strongly chordal]]**. The "
            f"badges give the simple elimination order{ends}.",
            vertices={Role("eliminated", "green"): rounds.gone},
            badges={v: position for position, v in enumerate(rounds.gone, 1)},
            verdict=verdict,
        )
        return
    stuck = graph.numbered(result.certificate.vertices)
    rounds.frame(
        ANSWER,
        "answer",
        f"{rounds.ending}None of the {len(stuck):,} vertices left is simple, so the graph is **not "
        "[[strongly chordal]]**. No other order would help: a simple vertex stays simple when "
        "others are removed.",
        vertices={Role("stuck", "red"): stuck},
        about=stuck,
        verdict=verdict,
    )


LESSON = Lesson(
    id="simple-elimination",
    title="Simple elimination",
    claim="A graph is [[strongly chordal]] exactly when removing [[simple]] vertices, in any "
    "order, removes them all. One counter per vertex tells which [[simplicial]] vertices are "
    r"simple, and keeping the counters right costs $O(n + \alpha m)$ for [[arboricity]] $\alpha$.",
    why=r"""
**Any order works.** Removing a vertex keeps nested neighborhoods nested, so a simple vertex stays
simple. If the elimination gets stuck, what is left is an induced subgraph without a simple vertex,
and a strongly chordal graph has none such (Farber).

**The counter.** Call an edge *incomparable* if neither end dominates the other, and let $\mu(x)$
count such edges inside $N(x)$. A simplicial vertex is simple exactly when $\mu(x) = 0$.

**The cost.** An edge $wz$ becomes comparable when the last neighbor of $w$ that $z$ misses is
removed. Then $\mu$ drops at each common neighbor of $w$ and $z$, even far from the removed vertex.
It happens at most once per edge and costs $\min(d(w), d(z))$, which adds up to $O(\alpha m)$.
""",
    citation=cited("§9 and §10.2"),
    examples=(
        Example("horns", "Simplicial first, simple later", graphs.HORNS),
        Example("sun", "A sun: chordal, but not strongly", graphs.SUN),
        Example("pentagon", "Not even chordal", graphs.EARED_PENTAGON),
    ),
    tell=_tell,
    terms=TERMS,
)
