"""What the lessons that split by degree or square a matrix have in common."""

from collections.abc import Callable, Iterable, Sequence
from itertools import chain, combinations, islice
from typing import TypeVar

import numpy as np

from algorithms import Graph
from algorithms.degree_split.split import Split
from algorithms.events import Event
from algorithms.graph import Array
from algorithms.verify.absence import free_of_if_affordable
from explorer import limits
from explorer.lessons.marks import PickVertices, Role
from explorer.lessons.panels import Chart, Mark, Series, Sketches
from explorer.lessons.parameters import Integer
from explorer.lessons.pattern_sketch import pattern_sketch
from explorer.lessons.story import Story
from explorer.lessons.text import counted, names

__all__ = [
    "HIGH",
    "KKM",
    "LOW",
    "NEIGHBORS",
    "REMOVED",
    "absent",
    "agree",
    "all_pairs",
    "degree_badges",
    "edges_among",
    "in_hand",
    "matrix_title",
    "of_type",
    "on_view",
    "pattern_panel",
    "refuse_large_high_graph",
    "refuse_large_low_neighborhood",
    "refuse_large_matrix",
    "show_split",
    "spread",
    "threshold_control",
]

E = TypeVar("E", bound=Event)

KKM = (
    "T. Kloks, D. Kratsch and H. Müller, Finding and counting small induced subgraphs efficiently, "
    "Information Processing Letters 74 (2000)"
)
LOW = Role("low", "blue")
HIGH = Role("high", "orange")
REMOVED = Role("removed", "gone")
NEIGHBORS = Role("its neighbors", "gray")
# What fits under the caption. A part is narrower, since its entries and names are longer.
_WHOLE_MATRIX = 12
_PART_OF_MATRIX = 7


def in_hand(v: int) -> dict[Role, list[int]]:
    return {Role("current vertex", "gold"): [v]}


def threshold_control(
    default: Callable[[Graph], int], only_when: tuple[str, tuple[str, ...]] | None = None
) -> Integer:
    """Return the slider for D, which starts at the paper's choice."""
    return Integer(
        "threshold",
        "Threshold D",
        0,
        lambda graph: max(int(graph.degrees.max(initial=0)), default(graph)),
        default,
        help="A vertex is low if its degree is at most D. Every D gives the right answer.",
        only_when=only_when,
    )


def refuse_large_matrix(side: int, what: str, instead: str) -> None:
    if side > limits.MATRIX_VERTICES:
        raise limits.Refusal(
            f"A lesson builds matrices of up to {limits.MATRIX_VERTICES:,} rows, "
            f"and {what} needs {side:,}. {instead}"
        )


def refuse_large_high_graph(graph: Graph, threshold: int) -> None:
    high = int(np.count_nonzero(graph.degrees > threshold))
    refuse_large_matrix(high, f"the high graph at D = {threshold}", "Try a higher threshold.")


def refuse_large_low_neighborhood(graph: Graph, threshold: int) -> None:
    side = int(graph.degrees[graph.degrees <= threshold].max(initial=0))
    refuse_large_matrix(side, f"a low neighborhood at D = {threshold}", "Try a lower threshold.")


def show_split(story: Story, split: Split) -> None:
    """Add the step that colors the vertices low and high."""
    D, low, high = split.threshold, split.low.tolist(), split.high.tolist()
    ends = 2 * story.graph.m
    if low and high:
        caption = (
            f"With the threshold $D = {D}$, the {counted(len(low), 'vertex')} of degree at most "
            f"{D} {agree(len(low), 'is', 'are')} **low**, and {names(high)} "
            f"{agree(len(high), 'is', 'are')} **high**. The degrees add up to {ends:,}, "
            f"so no more than {ends // (D + 1):,} could be high."
        )
    elif high:
        caption = f"Every degree exceeds the threshold $D = {D}$, so every vertex is **high**."
    else:
        caption = f"No degree exceeds the threshold $D = {D}$, so no vertex is **high**."
    prompt = f"Which vertices are high, that is, of degree above $D = {D}$?"
    story.frame(
        "Split",
        "split",
        caption,
        vertices={LOW: low, HIGH: high},
        badges=degree_badges(story.graph),
        panels=[_degree_chart(story.graph, D)] if story.graph.m else [],
        question=PickVertices(prompt, high) if 0 < len(high) <= limits.MATRIX_SIDE else None,
    )


def _degree_chart(graph: Graph, threshold: int) -> Chart:
    d, count = np.unique(graph.degrees[graph.degrees > 0], return_counts=True)
    wide = bool(d[-1] > limits.PART_VERTICES)
    if not wide:
        d, count = np.unique(graph.degrees, return_counts=True)
    series = [
        Series(
            role.label, d[on].tolist(), count[on].tolist(), role.look, "points" if wide else "bars"
        )
        for role, on in ((LOW, d <= threshold), (HIGH, d > threshold))
        if on.any()
    ]
    cut = Mark(f"D = {threshold}", threshold + 0.5)
    return Chart("The degrees", "degree", "vertices", series, [cut], log_x=wide, log_y=wide)


def absent(story: Story, line: str | None, caption: str, pattern: str) -> None:
    """Add the last step of a search that found nothing."""
    verdict = free_of_if_affordable(story.graph, pattern)
    story.frame("Result", line, caption, panels=[pattern_panel(pattern)], verdict=verdict)


def pattern_panel(pattern: str) -> Sketches:
    return Sketches(f"The pattern: {pattern}", [pattern_sketch(pattern, caption="")])


def degree_badges(graph: Graph) -> dict[int, int]:
    return dict(enumerate(graph.degrees.tolist()))


def of_type(kind: type[E], events: Iterable[Event]) -> list[E]:
    return [event for event in events if isinstance(event, kind)]


def spread(count: int, most: int) -> list[int]:
    """Pick up to `most` rounds of a loop, evenly spaced from the first to the last."""
    return np.linspace(0, count - 1, min(count, most)).round().astype(int).tolist()


def agree(count: int, one: str, many: str) -> str:
    return one if count == 1 else many


def all_pairs(vertices: Iterable[int]) -> list[tuple[int, int]]:
    """Return the pairs among as many of the vertices as a drawing can mark legibly."""
    return list(combinations(islice(map(int, vertices), limits.PART_VERTICES), 2))


def edges_among(graph: Graph, vertices: Iterable[int]) -> list[tuple[int, int]]:
    return [pair for pair in all_pairs(vertices) if graph.has_edge(*pair)]


def on_view(vertices: Array | Sequence[int], needed: Iterable[int] = ()) -> list[int]:
    """Choose the rows of a matrix panel: the `needed` vertices, then the first of the others."""
    room = _WHOLE_MATRIX if len(vertices) <= _WHOLE_MATRIX else _PART_OF_MATRIX
    first = dict.fromkeys(map(int, chain(needed, vertices[:room])))
    return sorted(islice(first, room))


def matrix_title(title: str, side: int) -> str:
    return title if side <= _WHOLE_MATRIX else f"{title} (part of {side:,} × {side:,})"
