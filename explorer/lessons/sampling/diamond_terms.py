"""The diamond's Q, term by term: each edge adds the pairs of its common neighbors."""

from collections.abc import Mapping
from itertools import combinations, islice
from math import comb
from typing import TypeAlias

from algorithms import Graph
from algorithms.graph import Array
from explorer import limits
from explorer.lessons.marks import Role
from explorer.lessons.panels import Panel, Row, Table
from explorer.lessons.story import Story
from explorer.lessons.text import names, pair
from explorer.lessons.vocabulary import edges_among

__all__ = ["SPINE", "Spines", "show_one_of_each", "spine_table", "spines_among"]

Spines: TypeAlias = Mapping[tuple[int, int], list[int]]
SPINE = Role("edge that adds to $Q$", "orange")
_SHARED = "[[common neighbor|common neighbors]]"


def spines_among(graph: Graph, vertices: Array) -> Spines:
    """Return the edges among some vertices that have two or more common neighbors there."""
    inside = frozenset(vertices.tolist())
    shared = {
        (u, v): sorted(inside & graph.sets[u] & graph.sets[v])
        for u, v in edges_among(graph, vertices)
    }
    return {edge: tips for edge, tips in shared.items() if len(tips) > 1}


def spine_table(spines: Spines) -> Table:
    rows = [
        Row([pair(*edge), names(tips, 4), comb(len(tips), 2)], [*edge, *tips])
        for edge, tips in islice(spines.items(), limits.TABLE_ROWS)
    ]
    return Table("The terms of $Q$", ["edge", "common neighbors", "pairs"], rows)


def show_one_of_each(story: Story, phase: str, spines: Spines, panel: Panel) -> None:
    """Show why Q counts a diamond once and a K4 six times, on one of each that the graph has."""
    first: dict[bool, tuple[tuple[int, int], tuple[int, int]]] = {}
    for edge, shared in spines.items():
        for tips in combinations(shared[: limits.MATRIX_SIDE], 2):
            first.setdefault(tips[1] in story.graph.sets[tips[0]], (edge, tips))
    for is_k4, (edge, tips) in sorted(first.items()):
        four = sorted([*edge, *tips])
        start = f"The edge {pair(*edge)} has the pair {names(tips)}"
        if not is_k4 or len(first) == 1:
            start = f"$Q$ counts, at each edge, the pairs of its {_SHARED}. {start}"
        caption = (
            f"{start}. They are adjacent, so the four form a [[K4]]. Each of its six edges has "
            "the other two corners as a pair, so $Q$ counts it **six times**."
            if is_k4
            else f"{start}. They are not adjacent, so the four form a diamond. Its other edges lie "
            "in just one of its triangles, so $Q$ counts it **once**."
        )
        story.frame(
            phase,
            "count",
            caption,
            vertices={
                Role("ends of the edge", "gold"): edge,
                Role("common neighbors", "blue"): tips,
            },
            pairs={
                SPINE: list(combinations(four, 2)) if is_k4 else [edge],
                Role("not adjacent", "purple"): [] if is_k4 else [tips],
            },
            dim=True,
            panels=[panel],
        )
