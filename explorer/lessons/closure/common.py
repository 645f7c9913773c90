"""The roles, words and steps that the lessons on c-closed graphs share."""

from collections.abc import Collection, Iterable, Sequence
from itertools import cycle, islice
from typing import Any

from algorithms import Graph
from algorithms.closure.basics import HighDegree
from algorithms.closure.cores import core_of, most_copies
from algorithms.closure.measure import Closure, closure_of
from algorithms.closure.symmetry import automorphisms
from algorithms.patterns import Pattern
from algorithms.verify import Verdict
from algorithms.verify import closure as check
from algorithms.verify.absence import free_of_if_affordable
from explorer import limits
from explorer.lessons.marks import Group, PickVertices, Role
from explorer.lessons.panels import Equations, Sketches
from explorer.lessons.pattern_sketch import pattern_sketch
from explorer.lessons.story import Story
from explorer.lessons.text import counted, name, names, tex_number
from explorer.lessons.vocabulary import degree_badges
from explorer.looks import LookName

__all__ = [
    "COMMON",
    "NO_EDGE",
    "PAPER",
    "TERMS",
    "closure_step",
    "closure_verdict",
    "core_bound",
    "degree_step",
    "goal_step",
    "none_step",
    "patches",
    "spokes",
    "tally_closure",
]

PAPER = (
    "Koana and Nichterlein, Detecting and enumerating small induced subgraphs in c-closed graphs"
)
TERMS = {
    "closure": "The least $c$ such that non-adjacent vertices share fewer than $c$ neighbors.",
    "core": "A set of a pattern's vertices in which each other vertex of the pattern has two "
    "non-adjacent neighbors.",
    "index": "The index of common neighbors lists, for each non-adjacent pair, the vertices "
    "adjacent to both. It is built by listing the induced P3s.",
    "miss": "One vertex misses another if they are not adjacent. It misses a set of vertices, or "
    "an edge, if it misses all of it.",
    "matching": "A set of edges, no two of which share a vertex.",
    "co-P3": "An edge and a third vertex adjacent to neither of its ends.",
    "co-paw": "An induced path on three vertices, and a fourth vertex adjacent to none of them.",
    "co-diamond": "An edge and two further vertices, with no other edge among the four.",
    "co-square": "Two edges with no edge between them, also written 2K2.",
    "gem": "An induced path on four vertices, and a fifth vertex adjacent to all of them.",
}

COMMON = Role("common neighbors", "blue")
NO_EDGE = Role("not adjacent", "purple")
_PATCH_LOOKS: tuple[LookName, ...] = ("blue", "orange", "green", "purple")


def patches(sets: Sequence[Collection[int]]) -> list[Group]:
    """Shade the first few sets, in colors that take turns."""
    shown = zip(sets[: limits.MATRIX_SIDE], cycle(_PATCH_LOOKS), strict=False)
    return [Group(vertices, look=look) for vertices, look in shown]


def spokes(centers: Iterable[int], others: Iterable[int]) -> list[tuple[int, int]]:
    """Return the pairs from each center to as many others as a picture can show."""
    shown = list(islice(others, limits.PART_VERTICES))
    return [(u, v) for u in centers for v in shown]


def goal_step(story: Story, phase: str, caption: str, pattern: str, *parts: str) -> None:
    """Open a lesson with the pattern that it looks for, and any smaller ones that it uses."""
    sketches = [pattern_sketch(shown) for shown in (pattern, *parts)]
    title = "The pattern and its parts" if parts else "The pattern"
    story.frame(phase, None, caption, panels=[Sketches(title, sketches)])


def core_bound(H: Pattern, n: int, c: int) -> Equations:
    """Work out the most copies that a smallest core allows."""
    core, symmetries = core_of(H), len(automorphisms(H))
    power = f"^{len(core.others)}" if len(core.others) > 1 else ""
    letters, numbers = (f" (c - 1){power}", rf" \cdot {c - 1}{power}") if core.others else ("", "")
    inside, most = len(core.vertices), tex_number(most_copies(H, n, c))
    return Equations(
        "The bound from a core",
        [
            rf"\text{{copies}} \le n^{inside}{letters} \,/\, \text{{symmetries of the {H.name}}}",
            rf"\lfloor {tex_number(n)}^{inside}{numbers} \,/\, {symmetries} \rfloor = {most}",
        ],
    )


def tally_closure(story: Story) -> Closure:
    """Compute the closure on the lesson's budget, unobserved."""
    return closure_of(story.graph, story.watch(None))


def closure_step(
    story: Story, phase: str, line: str | None, found: Closure, then: str = "", **more: Any
) -> None:
    """Show the closure with a pair that attains it; `then` says what follows from it."""
    if found.pair is None:
        caption = (
            "Each component is a clique, so no two non-adjacent vertices share a neighbor and the "
            f"[[closure]] is $c = 1$. {then}"
        )
        first = range(min(story.graph.n, limits.PART_VERTICES))
        cliques = dict.fromkeys(story.graph.sets[v] | {v} for v in first)
        story.frame(phase, line, caption.strip(), groups=patches(list(cliques)), **more)
        return
    u, v = found.pair
    common = sorted(set(story.graph.neighbors(u).tolist()) & set(story.graph.neighbors(v).tolist()))
    caption = (
        f"{name(u)} and {name(v)} are not adjacent and share {counted(len(common), 'neighbor')}: "
        f"{names(common, 4)}. No non-adjacent pair shares {found.c} or more, so the [[closure]] "
        f"is $c = {found.c}$. {then}"
    )
    story.frame(
        phase,
        line,
        caption.strip(),
        vertices={COMMON: common, Role("the pair that shares most", "gold"): found.pair},
        pairs={COMMON: spokes(found.pair, common), NO_EDGE: [found.pair]},
        dim=True,
        **more,
    )


def closure_verdict(graph: Graph, found: Closure) -> Verdict | None:
    """Check the closure in full where that is affordable, and otherwise its pair."""
    if graph.n <= limits.POLYNOMIAL_VERTICES:
        return check.closure(graph, found.c)
    if found.pair is None:
        return None
    return check.shared_neighbors(graph, graph.named(found.pair), found.c - 1)


def degree_step(story: Story, phase: str, line: str, event: HighDegree, why: str) -> None:
    """Show which vertices are high; `why` is a sentence that gives the threshold."""
    graph, high = story.graph, sorted(event.high)
    which = f"{names(high)} {'is' if len(high) == 1 else 'are'}" if high else "no vertex is"
    story.frame(
        phase,
        line,
        f"{why} With degree {event.least} or more, {which} **high**."
        + " The others are **low**." * (0 < len(high) < graph.n),
        vertices={
            Role("low", "blue"): [v for v in range(graph.n) if v not in event.high],
            Role("high", "orange"): high,
        },
        badges=degree_badges(graph),
        question=PickVertices(f"Which vertices have degree {event.least} or more?", high)
        if high
        else None,
    )


def none_step(
    story: Story, phase: str, line: str | None, caption: str, pattern: str, **more: Any
) -> None:
    """End with a "no", checked by an exhaustive search where that is affordable."""
    story.frame(phase, line, caption, verdict=free_of_if_affordable(story.graph, pattern), **more)
