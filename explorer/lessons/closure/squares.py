"""Detecting a co-square by its case analysis, and a square by listing until the first."""

from collections import Counter

from algorithms.closure.basics import HighDegree
from algorithms.closure.co_square import EdgeTried, HighNonEdge, LowEdges, co_square
from algorithms.closure.squares import HighPair, LowEdge, list_squares, square_threshold
from algorithms.closure.trials import Tried
from algorithms.events import Event
from explorer import limits
from explorer.lessons.closure import graphs, square_steps
from explorer.lessons.closure.common import (
    NO_EDGE,
    PAPER,
    TERMS,
    closure_step,
    degree_step,
    goal_step,
    none_step,
    spokes,
    tally_closure,
)
from explorer.lessons.closure.square_steps import HIGH_PAIRS, LOW_EDGES, SPLIT
from explorer.lessons.closure.trials import because
from explorer.lessons.lesson import Example, Lesson
from explorer.lessons.marks import Choose, Group, Role
from explorer.lessons.parameters import Choice, Settings
from explorer.lessons.story import Story
from explorer.lessons.text import counted, name, name_set, names, not_shown, pair
from explorer.lessons.vocabulary import degree_span, tally

__all__ = ["LESSON"]

_ANSWER = "The answer"
_EDGE, _HIGH = Role("the edge tried", "gold"), Role("high", "orange")


def _tell(story: Story, settings: Settings) -> None:
    (_square if settings["pattern"] == "C4" else _co_square)(story)


def _co_square(story: Story) -> None:
    story.outline(
        [SPLIT, HIGH_PAIRS, LOW_EDGES, _ANSWER],
        {
            "split": "high: degree at least $2c - 1$",
            "apart": "two non-adjacent high vertices: a co-square",
            "low": "for each edge with two low ends:",
            "vertex": "  if a high vertex is not ruled out: a co-square",
            "edge": "  if a low edge is not ruled out: a co-square",
            "no": "return no",
        },
    )
    goal_step(
        story,
        SPLIT,
        "A [[co-square]], or 2K2, is two edges with no edge between them. Vertices of high degree "
        "make one easy to find: given any edge that [[miss|misses]] such a vertex, one of its many "
        "neighbors misses that edge too.",
        "2K2",
    )
    closure = tally_closure(story)
    closure_step(story, SPLIT, None, closure)
    teller = _CoSquare(story, closure.c)
    found = co_square(story.graph, closure.c, story.watch(teller.observe))
    skipped = not_shown(story.skipped("edge"), "edge")
    if found:
        caption = f"{pair(*found[:2])} and {pair(*found[2:])} are a **co-square**.{skipped}"
        story.found(_ANSWER, teller.line, caption, "2K2", found)
    else:
        tried = f"we tried {counted(teller.low_edges, 'such edge')} in vain"
        caption = (
            "A co-square would have a low edge, and "
            f"{tried if teller.low_edges else 'the graph has none'}. So there is "
        )
        none_step(story, _ANSWER, "no", f"{caption}**no co-square**.{skipped}", "2K2")


class _CoSquare:
    def __init__(self, story: Story, c: int) -> None:
        self._story, self._c = story, c
        self._high: frozenset[int] = frozenset()
        self.line, self.low_edges = "apart", 0

    def observe(self, event: Event) -> None:
        match event:
            case HighDegree(high=high):
                self._high = high
                why = (
                    "Two non-neighbors of a vertex are adjacent to at most "
                    f"$2(c - 1) = {2 * self._c - 2}$ of its neighbors, so any further one misses "
                    "both."
                )
                degree_step(self._story, SPLIT, "split", event, why)
            case HighNonEdge():
                self._apart(event)
            case LowEdges():
                self.low_edges = len(event.edges)
                self._low_edges(event)
            case EdgeTried(other=other) if other or self._story.shows("edge", 6):
                self._edge(event)

    def _apart(self, event: HighNonEdge) -> None:
        u, v, x, y = event.u, event.v, event.x, event.y
        chosen = Role("chosen", "green")
        captions = [
            f"The high vertices {name(u)} and {name(v)} are not adjacent. That alone forces a "
            "co-square.",
            f"At most {self._c - 1} of {name(u)}'s neighbors can be adjacent to {name(v)}. Choose "
            f"one that is not: {name(x)}.",
            f"{name(u)} and {name(x)} are non-neighbors of {name(v)}, so they reach at most "
            f"{2 * self._c - 2} of its neighbors. It has more, so one is free: {name(y)}.",
        ]
        for count, caption in enumerate(captions):
            self._story.frame(
                HIGH_PAIRS,
                "apart",
                caption,
                vertices={_HIGH: [u, v], chosen: [x, y][:count]},
                pairs={NO_EDGE: [(u, v), (x, v)][: count + 1], chosen: [(u, x), (v, y)][:count]},
                dim=True,
            )

    def _low_edges(self, event: LowEdges) -> None:
        high = names(sorted(self._high))
        few = ["No vertex is high.", f"Only {high} is high."]
        clique = (*few, f"The high vertices, {high}, form a clique.")[min(len(self._high), 2)]
        self._story.frame(
            HIGH_PAIRS,
            "apart",
            f"{clique} So at most one edge of a co-square can have a high end.",
            vertices={_HIGH: self._high},
            groups=[Group(self._high, "a clique", "orange")],
        )
        self._story.frame(
            LOW_EDGES,
            "low",
            "Hence every co-square has a **low edge**, one with two low ends. The graph has "
            f"{counted(len(event.edges), 'such edge')}.",
            vertices={_HIGH: self._high},
            pairs={Role("low edges", "blue"): event.edges[: limits.DRAWN_EDGES]},
        )

    def _edge(self, event: EdgeTried) -> None:
        story, edge, other = self._story, event.edge, event.other
        blocked = event.reach - set(edge)
        roles = {_HIGH: self._high, Role("ruled out", "gone"): blocked, _EDGE: frozenset(edge)}
        near = Role("neighbors of its ends", "gray")
        outcome = (
            f"so we rule out {names(sorted(blocked))}" if blocked else "and there are no others"
        )
        story.frame(
            LOW_EDGES,
            "low",
            f"Try the low edge {pair(*edge)}. The second edge must avoid the neighbors of its "
            f"ends, {outcome}.",
            vertices={_HIGH: self._high, near: blocked, _EDGE: edge},
            pairs={
                near: [(u, v) for u in edge for v in story.graph.sets[u] & blocked],
                _EDGE: [edge],
            },
        )
        if other is None:
            self.line = "edge"
            caption = (
                f"No high vertex is left, and no low edge. So {pair(*edge)} is in no co-square."
            )
        elif other[0] in self._high:
            self.line = "vertex"
            caption = (
                f"The high vertex {name(other[0])} is left. {names(edge)} rule out at most "
                f"{2 * self._c - 2} of its neighbors, so one is left too: {name(other[1])}."
            )
        else:
            self.line = "edge"
            caption = f"No high vertex is left, but the low edge {pair(*other)} is."
        second = Role("the second edge", "green")
        story.frame(
            LOW_EDGES,
            self.line,
            caption,
            vertices=roles | {second: other or ()},
            pairs={_EDGE: [edge], second: [other] if other else []},
            badges={} if other else dict.fromkeys(edge, "✗"),
            question=Choose(
                f"Is {pair(*edge)} in a co-square?", ["Yes", "No"], int(not other), edge
            ),
        )


def _square(story: Story) -> None:
    graph = story.graph
    story.outline([SPLIT, LOW_EDGES, HIGH_PAIRS, _ANSWER], square_steps.PSEUDOCODE)
    goal_step(
        story,
        SPLIT,
        "A [[c-closed]] graph has so few [[C4|squares]] that we can start listing them and stop at "
        "the first. A square has two adjacent low corners or two opposite high ones. That goes by "
        f"degree, {degree_span(graph)}.",
        "C4",
    )
    closure = tally_closure(story)
    closure_step(story, SPLIT, "split", closure)
    unshown: list[LowEdge | HighPair] = []
    tests, choices = 0, Counter[str]()

    def observe(event: Event) -> None:
        nonlocal tests
        match event:
            case HighDegree():
                square_steps.split(story, event, closure)
            case LowEdge() | HighPair():
                unshown[:] = [event]
                choices["low edge" if isinstance(event, LowEdge) else "high pair"] += 1
                square_steps.show_if_barren(story, event)
            case Tried(square, outcome):
                tests += 1
                if outcome == "listed" or story.shows("test", 6):
                    if unshown:
                        square_steps.choice(story, unshown.pop())
                    if outcome == "no copy":
                        _failed_square(story, square)

    run = story.watch(observe)
    found = next(list_squares(graph, square_threshold(graph, closure.c), run), None)
    work = f" That took {counted(tests, 'test')}.{not_shown(story.skipped('test'), 'test')}" * bool(
        tests
    )
    if found:
        story.found(_ANSWER, "check", f"{names(found)} form a **square**.{work}", "C4", found)
    else:
        tried = f"We went through {tally(choices)}. " * bool(choices)
        caption = f"{tried}No low edge and no high pair lies in a square, so there is "
        caption += f"**no square**.{work}"
        none_step(story, _ANSWER, "check", caption, "C4")


def _failed_square(story: Story, square: tuple[int, ...]) -> None:
    # From a high pair the cycle is there and may have a chord; from a low edge it may lack a side.
    chord = story.graph.has_edge(square[1], square[3])
    x, y = (square[1], square[3]) if chord else (square[3], square[2])
    flaw = "is a cycle with a chord" if chord else "is only a path"
    tried = Role("the four tried", "blue")
    sides = spokes(square[::2], square[1::2])
    story.frame(
        HIGH_PAIRS if chord else LOW_EDGES,
        "check",
        because(story.graph, x, y) + f"{name_set(square)} {flaw}.",
        vertices={tried: square},
        pairs={
            tried: [side for side in sides if set(side) != {x, y}],
            Role("the chord" if chord else "the missing side", "red"): [(x, y)],
        },
        dim=True,
    )


_SQUARE = {"pattern": "C4"}
LESSON = Lesson(
    id="closure-squares",
    title="Co-squares and squares",
    claim="In a [[c-closed]] graph, vertices of degree $2c - 1$ or more form a clique, or there is "
    "a [[co-square]]. What is left to search depends on $c$ alone: $O(n + m + c^4)$ time in all. A "
    "[[C4|square]] is found by listing until the first, in $O(cm^{1.5})$.",
    why=r"""
**Co-squares.** Call a vertex $v$ high if its degree is at least $2c - 1$. Any two non-neighbors of
$v$ are adjacent to at most $2(c - 1)$ of its neighbors, so $v$ has a neighbor that misses both.

Two non-adjacent high vertices therefore extend to a co-square. If there are none, every co-square
has an edge $uw$ with two low ends. Its other edge has a high end that misses $u$ and $w$, which is
enough by itself, or is another low edge.

The loop over low edges is short. If $uw$ fails, all high vertices and an end of every low edge are
among the fewer than $4c$ neighbors of $u$ and $w$. So there are at most $4c$ high vertices and
$8c^2$ low edges, and all rounds together cost $O(c^4)$.

**Squares.** The listing of squares takes $O(cm^{1.5})$ time, and stops here at its first copy.
""",
    citation=f"{PAPER}, Sections 4.1 and 4.2",
    parameters=(Choice("pattern", "Look for", {"2K2": "A co-square (2K2)", "C4": "A square"}),),
    examples=(
        Example("low-edges", "Co-square: two low edges", graphs.WINGS),
        Example("wheel", "No co-square in a wheel of five", graphs.WHEEL),
        Example("high-pair", "Co-square: two high vertices", graphs.TWO_STARS),
        Example("high-vertex", "Co-square: low edge, high vertex", graphs.BROOM),
        Example("square-low", "Square: on a low edge", graphs.FRIENDS, _SQUARE),
        Example("square-high", "Square: at two high corners", graphs.TWO_HUBS, _SQUARE),
        Example("no-square", "No square in the Petersen graph", graphs.PETERSEN, _SQUARE),
    ),
    tell=_tell,
    terms=TERMS,
)
