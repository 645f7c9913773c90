"""Cop-win graphs: the dismantling, and the game against the strategy that it yields."""

from collections.abc import Sequence

from algorithms.hgraph.elimination import Round
from algorithms.verify.graph_classes import recognition
from explorer import limits
from explorer.lessons.hgraph import graphs
from explorer.lessons.hgraph.chase import play
from explorer.lessons.hgraph.common import TERMS, cited, spaced
from explorer.lessons.hgraph.rounds import GOES_NEXT, Rounds
from explorer.lessons.lesson import Example, Lesson
from explorer.lessons.marks import Group, PickVertices, Role
from explorer.lessons.panels import Row, Table
from explorer.lessons.parameters import Clicks, Settings
from explorer.lessons.story import Story
from explorer.lessons.text import name, names

__all__ = ["LESSON"]

_PHASES = FIND, DISMANTLE, ANSWER, GAME = "Find dominated", "Dismantle", "What is left", "The game"
_PSEUDOCODE = {
    "find": "$D$ = the dominated vertices",
    "remove": r"while $D \ne \emptyset$: remove one, update $D$",
    "answer": "cop-win if one vertex is left",
    "cop": "cop: go to the robber's first shadow in reach",
}
_DOMINATED = Role("dominated", "blue")


class _Dismantling(Rounds):
    graph_class, status = "cop-win", "dominated"

    def __init__(self, story: Story) -> None:
        super().__init__(story)
        self.rows: list[Row] = []
        self.ending = ""

    def begin(self, event: Round) -> None:
        dominated = list(event.removable)
        first = dominated[: limits.TABLE_ROWS]
        rows = [Row([name(v), spaced(sorted(event.structure.dominators(v)))], [v]) for v in first]
        self.frame(
            FIND,
            "find",
            "A vertex is [[dominated]] if one neighbor is adjacent to all its other neighbors: a "
            "robber there is cornered by a cop on that neighbor. Dominated at the start: "
            f"{names(dominated)}.",
            vertices={_DOMINATED: dominated},
            panels=[Table("Dominated vertices", ["vertex", "dominated by"], rows)] if rows else [],
            question=PickVertices("Which vertices are dominated?", dominated),
        )

    def remove(self, event: Round, v: int, news: str) -> None:
        z, structure = event.dominator, event.structure
        assert z is not None
        closed = [v, *structure.neighbors(v)]
        others = sorted(set(closed) - {v, z})
        why = f"its only neighbor is {name(z)}"
        if others:
            why = (
                f"besides {name(z)} it has only the {'neighbors' if others[1:] else 'neighbor'} "
                f"{names(others, 4)}, which {name(z)} has too"
            )
        self.rows.append(Row([len(self.rows) + 1, name(v), name(z)], [v, z]))
        self.frame(
            DISMANTLE,
            "remove",
            f"{news}Take {name(v)}: {why}. So {name(z)} dominates {name(v)}, and {name(v)} goes.",
            vertices={
                _DOMINATED: event.removable,
                GOES_NEXT: [v],
                Role("its dominator", "green"): [z],
            },
            arcs={Role("dominated by", "green"): [(v, z)]},
            groups=[Group(closed, look="gold")],
            panels=[
                Table("The order", ["step", "removed", "dominator"], self.rows, len(self.rows) - 1)
            ],
            question=PickVertices(
                f"Which vertices dominate {name(v)}?", structure.dominators(v), [v]
            ),
        )

    def end(self, event: Round, news: str) -> None:
        self.ending = news


def _no(core: Sequence[int]) -> str:
    if not core:
        return "The cop has no vertex to stand on, so the graph is **not cop-win**."
    return (
        f"{len(core):,} vertices are left and none is dominated, so the graph is **not "
        "[[cop-win]]**. Among these, the robber always has a move that keeps him out of the "
        "cop's reach."
    )


def _tell(story: Story, settings: Settings) -> None:
    story.outline(_PHASES, _PSEUDOCODE)
    graph, rounds = story.graph, _Dismantling(story)
    result = rounds.run()
    verdict = recognition(graph, "cop-win", result)
    core = graph.numbered(result.certificate.core)
    if not result:
        idle = " So there is no winning strategy to play against." if settings["robber"] else ""
        left = {Role("the robber's refuge", "red"): core}
        caption = rounds.ending + _no(core) + idle
        rounds.frame(ANSWER, "answer", caption, vertices=left, about=core, verdict=verdict)
        return
    rounds.frame(
        ANSWER,
        "answer",
        f"{rounds.ending}Only {name(core[0])} is left, so the graph is **[[cop-win]]**. Read "
        "backward, the order tells the cop how to win.",
        vertices={Role("the last vertex", "green"): core},
        verdict=verdict,
    )
    dominator = {graph.numbers[v]: graph.numbers[z] for v, z in result.certificate.steps}
    play(story, GAME, "cop", dominator, core[0], settings["robber"], verdict)


LESSON = Lesson(
    id="dismantling",
    title="Dismantling: cop and robber",
    claim="A cop and a robber take turns moving along edges. The cop can always win exactly when "
    "removing [[dominated]] vertices, in any order, leaves a single vertex. The h-graph keeps the "
    r"dominated vertices up to date, so this takes $O(n + \alpha m)$ for [[arboricity]] $\alpha$.",
    why=r"""
**Removing a dominated vertex does not change who wins.** If $N[v] \subseteq N[z]$, then $z$ is at
least as good a place as $v$ for either player. One vertex is a win for the cop. With two or more
and none dominated, the robber always has a move outside the cop's reach.

**The strategy.** The robber's *shadows* are his vertex, the vertex that dominated it at its
removal, the one that dominated that, and so on to the last vertex. Each stage of the dismantling
holds a first shadow, and it moves along edges as he does. A cop on the shadow of one stage
dominates that of the stage before, so she reaches it on her next move. She gains a stage every
turn, and at the first stage the shadow is the robber.

**The cost.** Removing $v$ changes the status of its neighbors only, and each is judged again from
its high list.
""",
    citation=cited("§9 and §10.1"),
    parameters=(
        Clicks(
            "robber",
            "Click a vertex to move the robber.",
            sequence=True,
            help="Click a vertex to place the robber, then a neighbor to move or his own to stay.",
        ),
    ),
    examples=(
        Example("wings", "A wheel with wings", graphs.WINGED_WHEEL),
        Example("pentagon", "A cycle to run around", graphs.EARED_PENTAGON),
        Example("horseshoe", "A long chase, already begun", graphs.HORSESHOE, {"robber": [2]}),
        Example("pieces", "Two pieces: out of reach", graphs.TWO_PIECES),
    ),
    tell=_tell,
    terms=TERMS,
)
