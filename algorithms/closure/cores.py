"""List a pattern from a core: a set in which each other vertex has two non-adjacent neighbors.

Once the core is placed, each other vertex is a common neighbor of a non-adjacent pair, so it has
fewer than c candidates. With i₂(H) the size of a smallest core, a c-closed graph therefore has
O(c^(|H| − i₂) n^i₂) copies of H. On at most four vertices one pair of the core serves all the
other vertices; it is placed first, from one row of the index of common neighbors.

Koana and Nichterlein, Detecting and enumerating small induced subgraphs in c-closed graphs,
Section 4.1. O(c^(|H| − i₂) n^i₂ + cn² + m^1.5) time, O(n + m) space.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import combinations

from algorithms.closure.paths import index_row
from algorithms.closure.symmetry import Step, automorphisms, linked, steps
from algorithms.closure.trials import Outcome, Tried
from algorithms.events import Event, Run
from algorithms.graph import Graph
from algorithms.patterns import Pattern
from algorithms.result import Witness

__all__ = ["Core", "CorePlaced", "PairPlaced", "core_of", "list_from_core", "most_copies"]


@dataclass(frozen=True)
class Core:
    """A smallest core. The `others` are common neighbors of its first two vertices."""

    vertices: tuple[int, ...]
    others: tuple[int, ...]


@dataclass(frozen=True)
class PairPlaced(Event):
    """The first two vertices of the core have images."""

    pair: tuple[int, int]


@dataclass(frozen=True)
class CorePlaced(Event):
    """The whole core has an image, and the other vertices must come from `common`."""

    image: tuple[int, ...]
    common: Sequence[int]


@cache
def core_of(H: Pattern) -> Core:
    """Return a smallest core of a pattern on at most four vertices.

    >>> from algorithms.patterns import PATTERNS
    >>> [len(core_of(PATTERNS[name]).vertices) for name in ("C4", "claw", "2K2")]
    [2, 3, 4]
    """
    everyone = range(H.size)
    cores = [Core(tuple(everyone), ())]
    for s, t in combinations(everyone, 2):
        others = tuple(v for v in everyone if linked(H, s, v) and linked(H, t, v))
        if others and not linked(H, s, t):
            cores.append(Core((s, t, *(v for v in everyone if v not in (s, t, *others))), others))
    return min(cores, key=lambda core: len(core.vertices))


def most_copies(H: Pattern, n: int, c: int) -> int:
    """Return a bound on the copies of H in a c-closed graph on n vertices."""
    core = core_of(H)
    return n ** len(core.vertices) * (c - 1) ** len(core.others) // len(automorphisms(H))


def list_from_core(graph: Graph, H: Pattern, run: Run) -> Iterator[Witness]:
    """Yield each induced copy of H once."""
    core = core_of(H)
    order = core.vertices + core.others
    plan, places = steps(H, order), [order.index(v) for v in range(H.size)]
    for image, common in _core_images(graph, core, plan, run):
        if run.observe:
            run.observe(CorePlaced(image, common))
        # Two other vertices are always symmetric in H, so one order of them is enough.
        for others in combinations(common, len(core.others)):
            run.spend()
            placed = image + others
            outcome = _judge(graph, placed, plan, len(image))
            copy = tuple(placed[i] for i in places)
            if run.observe:
                run.observe(Tried(copy, outcome))
            if outcome == "listed":
                yield copy


def _core_images(
    graph: Graph, core: Core, plan: Sequence[Step], run: Run
) -> Iterator[tuple[Witness, Sequence[int]]]:
    """Yield each image of the core with the common neighbors of its first two vertices."""
    core_plan = plan[: len(core.vertices)]
    for a in range(graph.n):
        run.report("Placing the core", a, graph.n)
        if not core.others:
            yield from ((image, ()) for image in _extensions(graph, (a,), core_plan, run))
            continue
        for w, common in index_row(graph, a, run, above=a if plan[1].above else -1).items():
            if run.observe:
                run.observe(PairPlaced((a, w)))
            yield from ((image, common) for image in _extensions(graph, (a, w), core_plan, run))


def _extensions(graph: Graph, image: Witness, plan: Sequence[Step], run: Run) -> Iterator[Witness]:
    """Try every vertex of the graph for each step of the plan that is still open."""
    if len(image) == len(plan):
        yield image
        return
    step = plan[len(image)]
    fitting: Sequence[int] = range(max((image[i] + 1 for i in step.above), default=0), graph.n)
    run.spend(1 + len(fitting))
    for i, u in enumerate(image):
        near, wanted = graph.sets[u], i in step.adjacent
        fitting = [v for v in fitting if (v in near) == wanted and v != u]
    for v in fitting:
        yield from _extensions(graph, (*image, v), plan, run)


def _judge(graph: Graph, placed: Witness, plan: Sequence[Step], start: int) -> Outcome:
    """Check the vertices from `start` on against those before them."""
    outcome: Outcome = "listed"
    for level in range(start, len(placed)):
        v, step = placed[level], plan[level]
        for i in range(level):
            if placed[i] == v or (placed[i] in graph.sets[v]) != (i in step.adjacent):
                return "no copy"
            if i in step.above and placed[i] > v:
                outcome = "repeat"
    return outcome
