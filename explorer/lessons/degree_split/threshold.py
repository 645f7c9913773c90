"""The threshold D of a lesson: its slider, the matrices it allows, and the step that splits."""

from collections.abc import Callable

import numpy as np

from algorithms import Graph
from algorithms.degree_split.split import Split
from explorer import limits
from explorer.lessons.marks import PickVertices
from explorer.lessons.panels import Chart, Mark, Series
from explorer.lessons.parameters import Integer
from explorer.lessons.story import Story
from explorer.lessons.text import counted, names
from explorer.lessons.vocabulary import HIGH, LOW, agree, degree_badges

__all__ = [
    "SPLIT_LINE",
    "refuse_large_high_graph",
    "refuse_large_low_neighborhood",
    "refuse_large_matrix",
    "show_split",
    "threshold_control",
]

SPLIT_LINE = {"split": "low: degree $\\le D$; high: the rest"}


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
    n, ends = story.graph.n, 2 * story.graph.m
    if low and high:
        caption = (
            f"We call a vertex **low** if its degree is at most the threshold $D = {D}$. That "
            f"holds for {counted(len(low), 'vertex')}, and {names(high)} "
            f"{agree(len(high), 'is', 'are')} **high**."
        )
        if (most := ends // (D + 1)) < n:
            caption += (
                f" A high vertex takes {D + 1} or more of the {ends:,} edge ends, so there can be "
                f"at most {most:,}."
            )
    elif high:
        caption = f"Every degree exceeds the threshold $D = {D}$, so every vertex is **high**."
    else:
        caption = f"No degree exceeds the threshold $D = {D}$, so every vertex is **low**."
        caption += " Choose a smaller $D$ to see how high vertices are treated." * bool(ends)
    prompt = f"Which vertices are high, that is, of degree above $D = {D}$?"
    story.frame(
        "Split",
        "split",
        caption,
        vertices={LOW: low, HIGH: high},
        badges=degree_badges(story.graph),
        panels=[_degree_chart(story.graph, D)] if story.graph.m else [],
        question=PickVertices(prompt, high)
        if low and 0 < len(high) <= limits.MATRIX_SIDE
        else None,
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
