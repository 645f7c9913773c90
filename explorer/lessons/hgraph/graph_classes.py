"""Classes that the neighborhoods decide: gem-free, wheel-free and locally chordal graphs."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from algorithms.events import Event
from algorithms.hgraph.events import NeighborhoodOpened, NeighborhoodPassed
from algorithms.hgraph.recognition import RECOGNIZERS
from algorithms.linear.cotree import Cotree
from algorithms.verify.graph_classes import recognition
from explorer import limits
from explorer.lessons.hgraph import comparability, graphs
from explorer.lessons.hgraph.common import IN_HAND, NEIGHBORS, TERMS, cited, inside_edges
from explorer.lessons.lesson import Example, Lesson
from explorer.lessons.marks import Choose, Role
from explorer.lessons.panels import Node, Sketch, Sketches, Tree
from explorer.lessons.parameters import Choice, Settings
from explorer.lessons.story import Story
from explorer.lessons.text import counted, name, name_set, names, not_shown
from explorer.lessons.vocabulary import largest_degree
from explorer.looks import LookName
from sample_graphs import DrawnGraph

__all__ = ["LESSON"]

_PHASES = PLAN, TEST, ANSWER = "The plan", "Neighborhoods", "The answer"
_VERTICES_SHOWN = 14
# In each, vertex 0 is the hub and the others are listed along the path or the cycle.
_FORBIDDEN = {
    "gem": ([(1.5, 1.6), (0, 0.9), (0.9, 0), (2.1, 0), (3, 0.9)], [1, 2, 3, 4]),
    "wheel": ([(0.8, 0.8), (0, 0), (1.6, 0), (1.6, 1.6), (0, 1.6)], [1, 2, 3, 4, 1]),
}


@dataclass(frozen=True)
class _Words:
    forbidden: str
    inside: str
    local: str
    proof: str
    excluded: str


_WORDS = {
    "gem-free": _Words(
        "gem",
        "an induced [[P4]]",
        "a [[cograph]]",
        "the tree builds it from single vertices, each time with no edge between the parts (union) "
        "or with all of them (join)",
        "gem",
    ),
    "wheel-free": _Words(
        "wheel",
        "a cycle",
        "a forest",
        "removed in the order of the badges, each vertex has at most one neighbor left",
        "wheel",
    ),
    "locally-chordal": _Words(
        "wheel",
        "a chordless cycle of four or more",
        "[[chordal]]",
        "removed in the order of the badges, each vertex leaves neighbors that form a clique",
        "wheel of four or more spokes",
    ),
}


class _Neighborhoods:
    def __init__(self, story: Story, words: _Words) -> None:
        self.story, self.words = story, words
        self.opened = self.densest = NeighborhoodOpened(0, (), ())
        self.hidden = 0

    def observe(self, event: Event) -> None:
        if isinstance(event, NeighborhoodOpened):
            self.opened = event
            self.densest = max(self.densest, event, key=lambda opened: len(opened.edges))
        elif isinstance(event, NeighborhoodPassed):
            dull = self.story.graph.n > _VERTICES_SHOWN and not self.opened.edges
            if not dull and self.story.shows("vertices", _VERTICES_SHOWN):
                self._passed(event)
            else:
                self.hidden += 1

    def show_opened(self) -> None:
        v, around, edges = self.opened.vertex, self.opened.neighbors, self.opened.edges
        self._frame(
            "build",
            f"The neighbors of {name(v)} are {names(around)}. {inside_edges(v, len(edges))}.",
            "blue",
        )

    def question(self, passes: bool) -> Choose:
        v = self.opened.vertex
        prompt = f"Is the neighborhood of {name(v)} {self.words.local}?"
        return Choose(prompt, ["Yes", "No"], int(not passes), [v])

    def _passed(self, event: NeighborhoodPassed) -> None:
        graph, v = self.story.graph, event.vertex
        if not self.opened.edges:
            self._frame("test", f"There is no edge inside $N({name(v)})$, so it passes.", "green")
            return
        self.show_opened()
        marks: dict[str, Any] = {}
        proof = self.words.proof
        if not isinstance(event.proof, Cotree):
            marks["badges"] = {w: i for i, w in enumerate(graph.numbered(event.proof), 1)}
        elif len(event.proof.leaves) <= limits.PART_VERTICES // 2:
            marks["panels"] = [_tree(event.proof, graph.numbered(event.proof.leaves))]
        else:
            proof = "it can be built from single vertices by unions and joins"
        caption = f"$G[N({name(v)})]$ is {self.words.local}"
        if self.story.shows("proof", 1):
            caption += f": {proof}."
        elif marks and isinstance(event.proof, Cotree):
            caption += f": {_last_operation(event.proof, graph.numbered(event.proof.leaves))}."
        elif marks:
            caption += ", as the badges show."
        else:
            caption += "."
        caption += f" So {name(v)} is the hub of no {self.words.excluded}."
        self._frame("test", caption, "green", question=self.question(True), **marks)

    def _frame(self, line: str, caption: str, look: LookName, **marks: Any) -> None:
        opened = self.opened
        around = NEIGHBORS if look == "blue" else Role("its neighborhood passes", "green")
        self.story.frame(
            TEST,
            line,
            caption,
            vertices={IN_HAND: [opened.vertex], around: opened.neighbors},
            pairs={Role("edges among them", look): opened.edges},
            dim=True,
            **marks,
        )


def _tree(cotree: Cotree, leaves: Sequence[int]) -> Tree:
    operations = list(enumerate(cotree.operations, len(leaves)))
    parent = {child: node for node, (_, children) in operations for child in children}
    nodes = [Node(name(v), parent.get(i), [v]) for i, v in enumerate(leaves)]
    return Tree(
        "How it is built", nodes + [Node(kind, parent.get(i)) for i, (kind, _) in operations]
    )


def _last_operation(cotree: Cotree, leaves: Sequence[int]) -> str:
    """Say of which parts the root of a cotree is the union or the join."""
    below = [[v] for v in leaves]
    for _, children in cotree.operations:
        below.append([v for child in children for v in below[child]])
    kind, children = cotree.operations[-1]
    if len(children) > 3:
        return f"the {kind} of {len(children)} parts"
    *first, last = (name_set(part, 4) for part in sorted(map(below.__getitem__, children), key=min))
    return f"the {kind} of {', '.join(first)} and {last}"


def _forbidden(pattern: str) -> Sketches:
    places, rim = _FORBIDDEN[pattern]
    edges = [*pairwise(rim), *((0, v) for v in range(1, len(places)))]
    sketch = Sketch(places, edges, looks={0: "gold"}, pairs=[(*e, "red") for e in pairwise(rim)])
    return Sketches(f"A {pattern}, with its hub marked", [sketch])


def _tell(story: Story, settings: Settings) -> None:
    graph, graph_class = story.graph, settings["class"]
    if graph_class == "comparability":
        comparability.tell(story)
        return
    words, title = _WORDS[graph_class], graph_class.replace("locally-", "locally ")
    pseudocode = {
        "loop": "for each vertex $v$:",
        "build": "  build $G[N(v)]$ from the high lists",
        "test": f"  test that it is {words.local}",
    }
    story.outline(_PHASES, pseudocode)
    busiest, degree = largest_degree(graph)
    largest = f" The largest, $N({name(busiest)})$, has {counted(degree, 'vertex')}." * bool(degree)
    story.frame(
        PLAN,
        "loop",
        f"The graph is {title} if no vertex has {words.inside} among its neighbors; together they "
        f"would form a [[{words.forbidden}]]. So each [[neighborhood]] must be {words.local}."
        + largest,
        panels=[_forbidden(words.forbidden)],
    )
    observer = _Neighborhoods(story, words)
    result = RECOGNIZERS[graph_class](graph, story.watch(observer.observe))
    verdict = recognition(graph, graph_class, result)
    folded = not_shown(observer.hidden, "passed neighborhood")
    if result:
        v, inside = observer.densest.vertex, len(observer.densest.edges)
        even = f"even $N({name(v)})$ with {counted(inside, 'edge')} inside"
        caption = (
            f"Every neighborhood is {words.local}, {even if inside else 'with no edge inside'}. So "
            f"the graph is **{title}**.{folded}"
        )
        passed = {Role("neighborhood passed", "green"): range(graph.n)}
        story.frame(ANSWER, None, caption, vertices=passed, verdict=verdict)
        return
    observer.show_opened()
    hub, *rim = graph.numbered([result.certificate.hub, *result.certificate.rim])
    shape = "path" if graph_class == "gem-free" else "cycle"
    links = list(pairwise(rim if shape == "path" else [*rim, rim[0]]))
    gaps = [(u, v) for i, u in enumerate(rim[:6]) for v in rim[:i] if not graph.has_edge(u, v)]
    story.frame(
        ANSWER,
        "test",
        f"{names(rim)} induce a {shape} inside $N({name(hub)})$. With {name(hub)} they form a "
        f"[[{words.forbidden}]], so the graph is **not {title}**.{folded}",
        vertices={Role(f"the {shape}", "red"): rim, Role("the hub", "gold"): [hub]},
        pairs={
            Role("spokes", "gold"): [(hub, v) for v in rim],
            Role("its edges", "red"): links,
            Role("missing edges", "purple"): gaps if len(rim) <= 6 else [],
        },
        dim=True,
        question=observer.question(False),
        verdict=verdict,
    )


def _example(id: str, title: str, drawn: DrawnGraph, graph_class: str) -> Example:
    return Example(id, title, drawn, {"class": graph_class})


LESSON = Lesson(
    id="graph-classes",
    title="Local graph classes",
    claim=r"The h-graph builds all [[neighborhood|neighborhoods]] in $O(n + \alpha m)$ time, for "
    r"[[arboricity]] $\alpha$. A linear-time test of each then recognizes the graphs without a "
    "[[gem]] or a [[wheel]], the locally [[chordal]] graphs, and [[transitive]] orientations.",
    why=r"""
A gem or a wheel has a hub that is adjacent to all its other vertices, so it shows up as an induced
path or cycle inside one neighborhood. The neighborhoods have three edges per triangle between
them, $O(\alpha m)$ in all, so a linear-time test of each costs no more than building them.

**Comparability graphs.** An orientation is transitive when each path $u \to v \to w$ is closed by
an arc $u \to w$, and that arc lies inside $N(v)$. So the test is local, but finding the orientation
is not. If $b$ and $c$ are not adjacent, $a \to b$ forces $a \to c$. Directing one edge, following
all that it forces, deleting those edges and repeating gives a transitive orientation whenever there
is one (Golumbic). If there is none, some arc forces its own reverse (Gallai).
""",
    citation=cited("§11, Theorem 23"),
    parameters=(
        Choice(
            "class",
            "Class to recognize",
            {
                "gem-free": "Gem-free",
                "wheel-free": "Wheel-free",
                "locally-chordal": "Locally chordal",
                "comparability": "Comparability",
            },
        ),
    ),
    examples=(
        _example("gem-free", "Gem-free", graphs.WHEEL_AND_KITE, "gem-free"),
        _example("gem", "A gem in a strip of triangles", graphs.STRIP, "gem-free"),
        _example("wheel-free", "Wheel-free", graphs.STRIP, "wheel-free"),
        _example("k4", "A K4 is a wheel too", graphs.BLOCKS, "wheel-free"),
        _example("locally-chordal", "Locally chordal", graphs.BLOCKS, "locally-chordal"),
        _example("wheel", "A wheel with four spokes", graphs.WHEEL_AND_KITE, "locally-chordal"),
        _example(
            "comparability", "A transitive orientation", graphs.WHEEL_AND_KITE, "comparability"
        ),
        _example("net", "An arc that forces its reverse", graphs.NET, "comparability"),
    ),
    tell=_tell,
    terms={
        **TERMS,
        "gem": "An induced path on four vertices, and a fifth vertex adjacent to all four.",
        "wheel": "A cycle without chords, and one more vertex adjacent to all of it.",
        "cograph": "A graph with no induced path on four vertices.",
        "transitive": r"An orientation is transitive if $u \to v \to w$ implies $u \to w$.",
    },
)
