"""The game that ends the dismantling lesson: the user's robber against the cop's strategy."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from algorithms import Graph
from algorithms.hgraph.pursuit import cop_move, shadows
from algorithms.verify import Verdict
from explorer import limits
from explorer.lessons.marks import Role
from explorer.lessons.panels import Row, Table
from explorer.lessons.scenes import is_drawable
from explorer.lessons.story import Story
from explorer.lessons.text import counted, name

__all__ = ["play"]

_TURNS_SHOWN = 30
_COP, _ROBBER = Role("the cop", "blue"), Role("you, the robber", "orange")
_SHADOW = Role("to the next shadow", "purple")


@dataclass(frozen=True)
class _Turn:
    """A move of the robber and the cop's reply, and an illegal click made after them."""

    robber: int
    cop_from: int
    cop: int
    ignored: int | None = None

    @property
    def caught(self) -> bool:
        return self.robber == self.cop


def play(
    story: Story,
    phase: str,
    line: str,
    dominator: Mapping[int, int],
    start: int,
    clicks: Sequence[int],
    verdict: Verdict,
) -> None:
    """Add the opening position and the turns of the latest game."""
    graph = story.graph
    story.frame(
        phase,
        line,
        f"You are the robber, and the cop starts on {name(start)}. An arrow leads from each vertex "
        "to its dominator. The vertices along the arrows from you are your **shadows**, and she "
        "follows them back to you. **Click a vertex to start there.**",
        vertices={_COP: [start]},
        arcs={_SHADOW: list(dominator.items())[-limits.DRAWN_VERTICES :][::-1]},
        badges={start: "cop"},
        verdict=verdict,
    )
    turns = _latest_game(graph, dominator, start, clicks)
    for number, turn in list(enumerate(turns, 1))[-_TURNS_SHOWN:]:
        chain = shadows(dominator, turn.robber)
        exits = [] if turn.caught else graph.neighbors(turn.robber).tolist()
        rows = [Row([i, name(t.robber), name(t.cop)]) for i, t in enumerate(turns[:number], 1)]
        rows = rows[-limits.TABLE_ROWS :]
        path = chain[: chain.index(turn.cop) + 1] if is_drawable(graph) else chain[:2]
        moved = [(turn.cop_from, turn.cop)] if turn.cop_from != turn.cop else []
        last = number == len(turns)
        story.frame(
            phase,
            line,
            _caption(turn if last else replace(turn, ignored=None), number, graph.n),
            vertices={
                Role("your moves", "green"): exits,
                _COP: [] if turn.caught else [turn.cop],
                Role("caught", "red") if turn.caught else _ROBBER: [turn.robber],
            },
            arcs={_SHADOW: pairwise(path), Role("her move", "blue"): moved},
            badges={turn.robber: "robber", turn.cop: "caught" if turn.caught else "cop"},
            panels=[Table("The chase", ["turn", "robber", "cop"], rows, len(rows) - 1)],
            verdict=verdict if last else None,
        )


def _latest_game(
    graph: Graph, dominator: Mapping[int, int], start: int, clicks: Sequence[int]
) -> list[_Turn]:
    turns: list[_Turn] = []
    for v in clicks:
        if turns and turns[-1].caught:
            turns = []
        if turns and v != turns[-1].robber and not graph.has_edge(turns[-1].robber, v):
            turns[-1] = replace(turns[-1], ignored=v)
            continue
        cop = turns[-1].cop if turns else start
        turns.append(_Turn(v, cop, cop_move(graph, dominator, cop, v)))
    return turns


def _caption(turn: _Turn, number: int, n: int) -> str:
    robber, cop = name(turn.robber), name(turn.cop)
    if turn.ignored is not None:
        return (
            f"{name(turn.ignored)} is not adjacent to {robber}, so that click is ignored. "
            f"**Click a neighbor of {robber}**, or {robber} itself to stay."
        )
    if turn.caught:
        how = (
            "where the cop stands"
            if turn.cop_from == turn.cop
            else f"next to the cop on {name(turn.cop_from)}"
        )
        return (
            f"You are on {robber}, {how}: **caught** in {counted(number, 'turn')}. She never "
            f"needs more than {max(n - 1, 1):,} on this graph. Click any vertex to play again."
        )
    reply = "stays on" if turn.cop_from == turn.cop else f"moves from {name(turn.cop_from)} to"
    return (
        f"You are on {robber}. The cop {reply} {cop}, the closest to you along your shadows "
        f"that she can reach. **Click a neighbor of {robber}**, or {robber} itself to stay."
    )
