"""Listing P4s, paws and squares from edges, beside the listing by matchings that needs no c."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

from algorithms.api import applicable
from algorithms.closure.basics import HighDegree
from algorithms.closure.edge_listing import EdgeAndVertex, list_from_edges
from algorithms.closure.matchings import PartsChosen, list_by_matchings, matching_number
from algorithms.closure.squares import HighPair, LowEdge, list_squares, square_threshold
from algorithms.closure.trials import Tried
from algorithms.events import Event
from algorithms.method import ListMethod
from algorithms.patterns import PATTERNS, Pattern
from algorithms.result import Witness
from explorer.lessons.closure import graphs, square_steps
from explorer.lessons.closure.common import (
    COMMON,
    NO_EDGE,
    PAPER,
    TERMS,
    closure_step,
    goal_step,
    spokes,
    tally_closure,
)
from explorer.lessons.closure.square_steps import HIGH_PAIRS, LOW_EDGES, SPLIT
from explorer.lessons.closure.trials import DONE, Setting, Trials, because, is_small
from explorer.lessons.lesson import Example, Lesson
from explorer.lessons.marks import Role
from explorer.lessons.panels import Row, Sketches, Table
from explorer.lessons.parameters import Choice, Settings
from explorer.lessons.pattern_sketch import pattern_sketch
from explorer.lessons.story import Story
from explorer.lessons.text import counted, name, names, pair, tex_number
from explorer.lessons.vocabulary import degree_span
from explorer.looks import LookName

__all__ = ["LESSON"]

_PLAN, _CHOOSE, _CHECK = "The plan", "Choose parts", "Check the set"
_METHOD_WORDS = {
    "closure": "From edges",
    "closure-core": "From a core",
    "matchings": "By matchings",
}


def _tell(story: Story, settings: Settings) -> None:
    by_matchings = settings["algorithm"] == "matchings"
    H = PATTERNS[settings["pattern" if by_matchings else "algorithm"]]
    trials = Trials(story, H)
    (_matchings if by_matchings else _squares if H.name == "C4" else _from_edges)(story, trials)
    trials.finish()
    if is_small(story):
        _compare(story, H)


def _from_edges(story: Story, trials: Trials) -> None:
    H, paws = trials.H, trials.H.name == "paw"
    story.outline(
        [_PLAN, _CHOOSE, _CHECK, DONE],
        {
            "choose": "for each vertex $u$ and edge $vw$ away from it, both ways:",
            "common": "  for each common neighbor $x$ of $u$ and $v$:",
            "check": f"    if $xw$ is {'an' if paws else 'no'} edge: a {H.name}; list it once",
        },
    )
    story.frame(
        _PLAN,
        None,
        f"A [[{H.name}]] has an edge $vw$ and a vertex $u$ adjacent to neither of its ends. The "
        "fourth vertex $x$ is a [[common neighbor]] of $u$ and $v$. Taking each edge both ways, "
        f"there are at most $2nm = {tex_number(2 * story.graph.n * story.graph.m)}$ choices of "
        "$u$, $v$ and $w$ here.",
        panels=[_plan_sketch(H, "uvwx")],
    )
    found = tally_closure(story)
    then = f"That leaves at most {counted(found.c - 1, 'choice')} for the fourth vertex."
    closure_step(story, _PLAN, "common", found, then)

    def reason(vertices: Witness) -> str:
        x, q = (vertices[0], vertices[2]) if paws else (vertices[1], vertices[3])
        return because(story.graph, x, q)

    def observe(event: Event) -> None:
        if isinstance(event, EdgeAndVertex):
            repeat = "it is listed " + (
                "with this edge in the other direction." if paws else "from its other end."
            )
            show = partial(_edge_and_vertex, story, H, event)
            trials.enter(Setting(show, _CHECK, repeat, reason))

    trials.run(partial(list_from_edges, story.graph, H), observe)


def _plan_sketch(H: Pattern, labels: Sequence[str]) -> Sketches:
    """Draw the P4 or the paw with labels for u, v, w and x, in the colors of the steps."""
    u, v, w, _ = places = (3, 1, 2, 0) if H.name == "paw" else (0, 2, 3, 1)
    looks: tuple[LookName, ...] = ("gold", "orange", "orange", "blue")
    sketch = replace(
        pattern_sketch(H.name, caption=""),
        labels=[labels[places.index(i)] for i in range(H.size)],
        looks=dict(zip(places, looks, strict=True)),
        pairs=[(v, w, "orange"), (u, v, "purple"), (u, w, "purple")],
    )
    return Sketches(f"The pattern: {H.name}", [sketch])


def _edge_and_vertex(story: Story, H: Pattern, event: EdgeAndVertex) -> None:
    a, p, q = event.a, event.p, event.q
    edge = Role("the edge", "orange")
    story.frame(
        _CHOOSE,
        "common",
        f"Take the vertex {name(a)} and the edge {pair(p, q)}, neither end of which is adjacent to "
        f"{name(a)}. The fourth vertex must be adjacent to both {name(a)} and {name(p)}, and "
        f"the [[index]] offers {names(event.common)}.",
        vertices={COMMON: event.common, edge: [p, q], Role("the vertex", "gold"): [a]},
        pairs={COMMON: spokes([a, p], event.common), edge: [(p, q)], NO_EDGE: [(a, p), (a, q)]},
        dim=True,
        panels=[_plan_sketch(H, [name(a), name(p), name(q), "?"])],
    )


def _squares(story: Story, trials: Trials) -> None:
    story.outline([SPLIT, LOW_EDGES, HIGH_PAIRS, DONE], square_steps.PSEUDOCODE)
    goal_step(
        story,
        SPLIT,
        f"Call each vertex low or high by its degree: {degree_span(story.graph)}. A [[C4|square]] "
        "then has two adjacent low corners or two opposite high ones, and each kind has its own "
        "cheap search.",
        "C4",
    )
    found = tally_closure(story)
    closure_step(story, SPLIT, "split", found)

    def observe(event: Event) -> None:
        match event:
            case HighDegree():
                square_steps.split(story, event, found)
            case LowEdge():
                show = partial(square_steps.choice, story, event)
                repeat = "it was listed from an earlier one of its low edges."
                trials.enter(Setting(show, LOW_EDGES, repeat, partial(_closing, story, 3, 2)))
            case HighPair():
                show = partial(square_steps.choice, story, event)
                repeat = "all its corners are high, and it was listed from the other diagonal."
                trials.enter(Setting(show, HIGH_PAIRS, repeat, partial(_closing, story, 1, 3)))
        if isinstance(event, LowEdge | HighPair):
            square_steps.show_if_barren(story, event)

    trials.run(partial(list_squares, story.graph, square_threshold(story.graph, found.c)), observe)


def _closing(story: Story, i: int, j: int, square: Witness) -> str:
    return because(story.graph, square[i], square[j])


def _matchings(story: Story, trials: Trials) -> None:
    H, graph = trials.H, story.graph
    edges = matching_number(H)
    singles = H.size - 2 * edges
    parts = " and ".join(
        counted(k, noun) for k, noun in [(edges, "edge"), (singles, "vertex")] if k
    )
    story.outline(
        [_PLAN, _CHOOSE, _CHECK, DONE],
        {
            "choose": f"for each choice of {parts}, all disjoint:",
            "check": f"  if they induce a {H.name}: list it once",
        },
    )
    ways = math.comb(graph.m, edges) * math.comb(graph.n, singles)
    goal_step(
        story,
        _PLAN,
        f"A largest [[matching]] of the {H.name} has {counted(edges, 'edge')}, so every copy is "
        f"covered by {parts}. We try every such choice, at most {ways:,} here. This does not use "
        "the [[closure]] at all.",
        H.name,
    )

    def observe(event: Event) -> None:
        if isinstance(event, PartsChosen):
            repeat = "it has an earlier matching, from which it was listed."
            trials.enter(Setting(partial(_parts, story, event), _CHECK, repeat, ordered=False))

    trials.run(partial(list_by_matchings, graph, H), observe)


def _parts(story: Story, event: PartsChosen) -> None:
    words = [f"the edge {pair(*edge)}" for edge in event.edges]
    if event.vertices:
        words.append(f"the {'vertex' if len(event.vertices) == 1 else 'vertices'} ")
        words[-1] += names(event.vertices)
    matched = Role("chosen edges", "orange")
    story.frame(
        _CHOOSE,
        "choose",
        f"Choose {' and '.join(words)}. The other pairs among them decide what they induce.",
        vertices={
            matched: [v for edge in event.edges for v in edge],
            Role("chosen vertices", "gold"): event.vertices,
        },
        pairs={matched: event.edges},
        dim=True,
    )


def _compare(story: Story, H: Pattern) -> None:
    """Run each algorithm that can list the pattern, and count the sets that it tries."""
    rows = []
    for method, entry in applicable(ListMethod, H.name).items():
        if method in _METHOD_WORDS and (method, H.name) != ("closure", "P3"):
            tried: list[Event] = []
            copies = sum(1 for _ in entry.copies(story.graph, H, story.watch(_keep_trials(tried))))
            rows.append(Row([_METHOD_WORDS[method], entry.bound, len(tried), copies]))
    header = ["Algorithm", "Running time", "Sets tried", "Copies"]
    every = math.comb(story.graph.n, H.size)
    story.below(Table(f"Listing the {H.name} among {counted(every, 'set')}", header, rows))


def _keep_trials(kept: list[Event]) -> Callable[[Event], None]:
    return lambda event: kept.append(event) if isinstance(event, Tried) else None


LESSON = Lesson(
    id="closure-listing",
    title="Listing P4s, paws and squares",
    claim="Choosing an edge fixes two vertices for the price of $m$, which is far below $n^2$ in a "
    "sparse graph. At [[closure]] $c$, this lists P4s and paws in $O(cnm)$ time "
    "and squares in $O(cm^{1.5})$. Listing by [[matching|matchings]] needs no closure.",
    why=r"""
**P4s and paws.** Each has an edge $vw$ and a vertex $u$ adjacent to neither end. The fourth vertex
$x$ is a common neighbor of $u$ and $v$, so there are fewer than $c$ choices for it. It gives a paw
if it is adjacent to $w$, and a P4 if not. That is $O(cnm)$ in all.

**Squares.** Let $D = c^{1/2} m^{1/4}$. An edge with two ends of degree below $D$ lies in at most
$D^2$ squares, which makes $mD^2$ trials. Every other square has two opposite corners among the at
most $2m/D$ high vertices, and each such pair has fewer than $c^2$ pairs of common neighbors. Both
totals are $O(cm^{1.5})$.

**Matchings.** If a pattern $H$ has $\nu$ disjoint edges, trying $\nu$ edges and $|H| - 2\nu$
vertices finds every copy in $O(m^\nu n^{|H| - 2\nu})$ time, in any graph.
""",
    citation=f"{PAPER}, Section 4.1",
    parameters=(
        Choice(
            "algorithm",
            "What to list",
            {
                "P4": "P4s from an edge and a vertex",
                "paw": "Paws from an edge and a vertex",
                "C4": "Squares by degree",
                "matchings": "Any pattern by matchings",
            },
        ),
        Choice(
            "pattern",
            "Pattern",
            {pattern: pattern for pattern in sorted(PATTERNS, key=lambda p: p != "P4")},
            only_when=("algorithm", ("matchings",)),
        ),
    ),
    examples=(
        Example("paths", "P4s from an edge and a vertex", graphs.KITE),
        Example("paws", "Paws from the same choices", graphs.KITE, {"algorithm": "paw"}),
        Example("squares", "A square of each kind", graphs.SQUARES, {"algorithm": "C4"}),
        Example(
            "petersen", "No square in the Petersen graph", graphs.PETERSEN, {"algorithm": "C4"}
        ),
        Example("matchings", "P4s by matchings", graphs.KITE, {"algorithm": "matchings"}),
        Example(
            "co-squares",
            "2K2s: c = 1 is no help",
            graphs.TWO_CLIQUES,
            {"algorithm": "matchings", "pattern": "2K2"},
        ),
    ),
    tell=_tell,
    terms=TERMS,
)
