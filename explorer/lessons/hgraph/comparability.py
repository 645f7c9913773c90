"""Comparability graphs by forcing arcs: a variant of the lesson on graph classes."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise

from algorithms.events import Event
from algorithms.hgraph.events import Arc, ClassOriented, PathsCounted
from algorithms.hgraph.recognition import RECOGNIZERS
from algorithms.verify.graph_classes import recognition
from explorer import limits
from explorer.lessons.marks import Role
from explorer.lessons.story import Story
from explorer.lessons.text import counted, name, names

__all__ = ["tell"]

_PHASES = ORIENT, TEST, ANSWER = "Force arcs", "Test", "The answer"
_PSEUDOCODE = {
    "seed": "direct any edge that is left",
    "force": "  follow what it forces; delete all that",
    "test": r"is every $u \to v \to w$ closed?",
    "chain": "if not, find an arc forcing its reverse",
}
_STEPS_SHOWN, _LINKS_SHOWN = 22, 10
_EARLIER, _CAUSE = Role("directed earlier", "gray"), Role("the arc that forces", "orange")
_FORCED, _GAP = Role("forced", "green"), Role("not adjacent", "purple")


def _arrow(arc: Arc) -> str:
    return rf"${name(arc[0])} \to {name(arc[1])}$"


def _gap(cause: Arc, forced: Arc) -> tuple[int, int]:
    """Return the two ends that the arcs do not share."""
    return (cause[1], forced[1]) if cause[0] == forced[0] else (cause[0], forced[0])


class _Orienting:
    def __init__(self, story: Story) -> None:
        self.story = story
        self.arcs: list[Arc] = []
        self.paths = 0

    def observe(self, event: Event) -> None:
        if isinstance(event, ClassOriented):
            forced: dict[Arc | None, list[Arc]] = defaultdict(list)
            for arc, cause in event.forced_by.items():
                forced[cause].append(arc)
            for cause, arcs in forced.items():
                if self.story.shows("steps", _STEPS_SHOWN):
                    self._step(cause, arcs, len(event.forced_by))
                self.arcs += arcs[: max(limits.DRAWN_EDGES - len(self.arcs), 0)]
        elif isinstance(event, PathsCounted):
            self._tested(event)

    def _step(self, cause: Arc | None, arcs: list[Arc], in_class: int) -> None:
        if cause is None:
            start = (
                r"We want to direct the edges [[transitive|transitively]]: each path $u \to v \to "
                r"w$ must be closed by an arc $u \to w$. No edge is directed yet"
            )
            if self.arcs:
                start = "Nothing more is forced, and the directed edges now count as deleted"
            self.story.frame(
                ORIENT,
                "seed",
                f"{start}, so we are free to choose {_arrow(arcs[0])}."
                + (" It forces no other arc." if in_class == 1 else ""),
                arcs={_EARLIER: self.arcs, Role("chosen", "orange"): arcs},
                about=arcs[0],
            )
            return
        u, w = _gap(cause, arcs[0])
        why = "are no longer adjacent" if self.story.graph.has_edge(u, w) else "are not adjacent"
        others = ", ".join(map(_arrow, arcs[1:3])) + (
            f" and {len(arcs) - 3:,} more" if arcs[3:] else ""
        )
        self.story.frame(
            ORIENT,
            "force",
            f"{_arrow(cause)} forces {_arrow(arcs[0])}. The other direction would make a directed "
            f"path between {name(u)} and {name(w)}, which {why}."
            + (f" Likewise {others}." if others else ""),
            arcs={_EARLIER: [a for a in self.arcs if a != cause], _CAUSE: [cause], _FORCED: arcs},
            pairs={_GAP: [] if self.story.graph.has_edge(u, w) else [(u, w)]},
            about=cause,
        )

    def _tested(self, event: PathsCounted) -> None:
        tallies = dict(enumerate(zip(event.closed, event.paths, strict=True)))
        failing = [v for v, (closed, paths) in tallies.items() if closed < paths]
        hidden, self.paths = self.story.skipped("steps"), sum(event.paths)
        start = f"{counted(hidden, 'step')} later, all" if hidden else "All"
        self.story.frame(
            TEST,
            "test",
            rf"{start} edges are directed. At each $v$ we count the paths $u \to v \to w$, and the "
            rf"arcs $u \to w$ that close one. A badge reads closed/all: {sum(event.closed):,} of "
            f"{self.paths:,} in total."
            + (f" Some are open at {names(failing, 4)}." if failing else ""),
            vertices={Role("with an open path", "red"): failing},
            arcs={Role("the orientation", "blue"): self.arcs},
            badges={v: f"{closed}/{paths}" for v, (closed, paths) in tallies.items() if paths},
        )


def _follow(story: Story, chain: Sequence[Arc]) -> None:
    for done, (cause, forced) in enumerate(pairwise(chain[: _LINKS_SHOWN + 1])):
        u, w = _gap(cause, forced)
        start = (
            "Then"
            if done
            else "Other free choices would not have helped. In any transitive orientation,"
        )
        story.frame(
            TEST,
            "chain",
            f"{start} {_arrow(cause)} forces {_arrow(forced)}, as {name(u)} and {name(w)} are not "
            "adjacent.",
            arcs={
                Role("the chain so far", "gray"): chain[:done],
                _CAUSE: [cause],
                _FORCED: [forced],
            },
            pairs={_GAP: [(u, w)]},
            dim=True,
        )


def tell(story: Story) -> None:
    story.outline(_PHASES, _PSEUDOCODE)
    graph, observer = story.graph, _Orienting(story)
    result = RECOGNIZERS["comparability"](graph, story.watch(observer.observe))
    verdict = recognition(graph, "comparability", result)
    if result:
        paths = counted(observer.paths, "path") if observer.paths else "no path"
        story.frame(
            ANSWER,
            None,
            rf"Directing {counted(graph.m, 'edge')} made {paths} $u \to v \to w$, and left none "
            "open. So the orientation is [[transitive]] and this is a **comparability graph**.",
            arcs={Role("a transitive orientation", "green"): observer.arcs},
            verdict=verdict,
        )
        return
    chain = [(u, v) for u, v in map(graph.numbered, result.certificate.arcs)]
    _follow(story, chain)
    story.frame(
        ANSWER,
        "chain",
        f"In {len(chain) - 1:,} steps, {_arrow(chain[0])} forces {_arrow(chain[-1])}. Reversing "
        "every arc gives the converse, so this edge can have neither direction. The graph is **not "
        "a comparability graph**.",
        arcs={
            Role("the chain", "blue"): chain[1:-1],
            Role("both ways", "red"): [chain[0], chain[-1]],
        },
        dim=True,
        verdict=verdict,
    )
