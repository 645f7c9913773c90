"""The vocabulary that lessons share: standard roles, turns of phrase, panels and closing steps."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import chain, combinations, islice
from math import comb
from typing import TypeVar

import numpy as np

from algorithms import Graph
from algorithms.events import Event
from algorithms.graph import Array
from algorithms.verify.absence import free_of_if_affordable
from explorer import limits
from explorer.lessons.marks import Choose, Group, Role
from explorer.lessons.panels import Row, Sketches, Table
from explorer.lessons.pattern_sketch import pattern_sketch
from explorer.lessons.scenes import is_drawable
from explorer.lessons.story import Story, Vertices
from explorer.lessons.text import counted, name, names, pair

__all__ = [
    "HIGH",
    "KKM",
    "LOW",
    "NOTATION",
    "REMOVED",
    "WWWY",
    "absent",
    "agree",
    "all_pairs",
    "degree_badges",
    "degree_span",
    "edges_among",
    "in_hand",
    "largest_degree",
    "matrix_title",
    "namely",
    "neighbors_of",
    "non_edges_among",
    "of_type",
    "on_side",
    "on_view",
    "pair_list",
    "pairs_to_test",
    "pattern_panel",
    "rounds_shown",
    "spread",
    "tally",
    "yes_or_no",
]

E = TypeVar("E", bound=Event)

KKM = (
    "T. Kloks, D. Kratsch and H. Müller, Finding and counting small induced subgraphs efficiently, "
    "Information Processing Letters 74 (2000)"
)
WWWY = (
    "V. Vassilevska Williams, J. R. Wang, R. Williams and H. Yu, Finding four-node subgraphs in "
    "triangle time, SODA 2015"
)
NOTATION = r"""
*Notation.* The graph has $n$ vertices and $m$ edges. Two $k \times k$ matrices can be multiplied
in $O(k^\omega)$ steps: $\omega = 3$ in the ordinary way, and $\omega < 2.376$ by fast methods.
"""
LOW = Role("low", "blue")
HIGH = Role("high", "orange")
REMOVED = Role("removed", "gone")
# What fits under the caption. A part is narrower, since its entries and names are longer.
_WHOLE_MATRIX = 12
_PART_OF_MATRIX = 7
_ALL_ROUNDS, _SOME_ROUNDS = 12, 6


def in_hand(v: int) -> dict[Role, list[int]]:
    return {Role("current vertex", "gold"): [v]}


def neighbors_of(v: int) -> Role:
    return Role(f"neighbors of {name(v)}", "gray")


def yes_or_no(prompt: str, yes: object, about: Sequence[int] = ()) -> Choose:
    return Choose(prompt, ["Yes", "No"], int(not yes), about)


def absent(
    story: Story,
    caption: str,
    pattern: str,
    ruled_out: Mapping[str, str],
    vertices: Mapping[Role, Vertices] | None = None,
    groups: Sequence[Group] = (),
) -> None:
    """Add the last step of a search that found nothing, with each case and what excludes it."""
    rows = [Row(cells) for cells in ruled_out.items()]
    story.frame(
        "Result",
        None,
        caption,
        vertices=vertices,
        groups=groups,
        panels=[Table(f"Why there is no {pattern}", ["case", "ruled out by"], rows)],
        verdict=free_of_if_affordable(story.graph, pattern),
    )


def on_side(test: str, side: Role, vertices: Array) -> str:
    """Say which test, on how many low or high vertices, ruled out a case of `absent`."""
    if not len(vertices):
        return f"no vertex is {side.label}"
    return f"{test} {counted(len(vertices), f'{side.label} vertex')}"


def pattern_panel(pattern: str) -> Sketches:
    return Sketches(f"The pattern: {pattern}", [pattern_sketch(pattern, caption="")])


def degree_badges(graph: Graph, vertices: Iterable[int] | None = None) -> dict[int, int]:
    """Return the degrees of some vertices, or of all."""
    chosen = list(range(graph.n) if vertices is None else vertices)
    return dict(zip(chosen, graph.degrees[chosen].tolist(), strict=True))


def largest_degree(graph: Graph) -> tuple[int, int]:
    """Return the first vertex of the largest degree, and that degree; (0, 0) without vertices."""
    return (int(graph.degrees.argmax()), int(graph.degrees.max())) if graph.n else (0, 0)


def degree_span(graph: Graph) -> str:
    """Write "here from 1 up to 6 at a and b", to follow a mention of the degree."""
    if not graph.n:
        return "here there is no vertex"
    least, most = int(graph.degrees.min()), int(graph.degrees.max())
    if least == most:
        return f"here always {most:,}"
    top = np.flatnonzero(graph.degrees == most)
    return f"here from {least:,} up to {most:,} at {names(top, 3)}"


def pairs_to_test(graph: Graph) -> str:
    """Write "a has 1 pair, but b has 15", of the neighbors at the least and the largest degree."""
    hub, degree = largest_degree(graph)
    if degree < 2:
        return "here no vertex has two neighbors"
    v, most = int(graph.degrees.argmin()), comb(degree, 2)
    least = comb(int(graph.degrees[v]), 2)
    if least == most:
        return f"here each has {counted(most, 'pair')}"
    few = counted(least, "pair") if least else "no pair"
    return f"{name(v)} has {few}, but {name(hub)} has {most:,}"


def namely(vertices: Array | Sequence[int]) -> str:
    """Write "(a, b and 6 more)", to follow the words for a kind of vertex."""
    return f"({names(vertices, 4) if len(vertices) else 'there are none'})"


def tally(counts: Mapping[str, int]) -> str:
    """Write "2 unions and 1 join", without the nouns that are counted 0 times."""
    return " and ".join(counted(count, noun) for noun, count in counts.items() if count)


def of_type(kind: type[E], events: Iterable[Event]) -> list[E]:
    return [event for event in events if isinstance(event, kind)]


def spread(count: int, most: int) -> list[int]:
    """Pick up to `most` rounds of a loop, evenly spaced from the first to the last."""
    return np.linspace(0, count - 1, min(count, most)).round().astype(int).tolist()


def rounds_shown(count: int) -> list[int]:
    """Pick all rounds of a short loop in order of degree, or else its first and its last few."""
    if count <= _ALL_ROUNDS:
        return list(range(count))
    return [0, *range(count - _SOME_ROUNDS + 1, count)]


def pair_list(pairs: Sequence[Sequence[int]], count: int, most: int = 4) -> str:
    """Write "a–b, c–d and 7 more", given some of `count` pairs."""
    words = [pair(*ends) for ends in pairs[: most - (count > most)]]
    if count > len(words):
        words.append(f"{count - len(words):,} {'more' if words else agree(count, 'pair', 'pairs')}")
    return " and ".join(filter(None, [", ".join(words[:-1]), *words[-1:]]))


def agree(count: int, one: str, many: str) -> str:
    return one if count == 1 else many


def all_pairs(vertices: Iterable[int]) -> list[tuple[int, int]]:
    """Return the pairs among as many of the vertices as a drawing can mark legibly."""
    return list(combinations(islice(map(int, vertices), limits.PART_VERTICES), 2))


def edges_among(graph: Graph, vertices: Iterable[int]) -> list[tuple[int, int]]:
    """Return the edges among as many of the vertices as can be drawn."""
    most = graph.n if is_drawable(graph) else limits.PART_VERTICES
    kept = np.unique(np.fromiter(islice(vertices, most), np.int64))
    return [(u, v) for u, v in kept[graph.induced(kept).edges()].tolist()]


def non_edges_among(graph: Graph, vertices: Iterable[int]) -> list[tuple[int, int]]:
    """Return the non-edges among the first few vertices, as many as can be dashed legibly."""
    shown = sorted(vertices)[: limits.MATRIX_SIDE]
    return [(u, v) for u, v in all_pairs(shown) if not graph.has_edge(u, v)]


def on_view(vertices: Array | Sequence[int], needed: Iterable[int] = ()) -> list[int]:
    """Choose the rows of a matrix panel: the `needed` vertices, then the first of the others."""
    room = _WHOLE_MATRIX if len(vertices) <= _WHOLE_MATRIX else _PART_OF_MATRIX
    first = dict.fromkeys(map(int, chain(needed, vertices[:room])))
    return sorted(islice(first, room))


def matrix_title(title: str, side: int) -> str:
    return title if side <= _WHOLE_MATRIX else f"{title} (part of {side:,} × {side:,})"
