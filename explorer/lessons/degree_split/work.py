"""The work on the two sides of a degree split, as the threshold moves."""

import numpy as np

from algorithms import Graph
from algorithms.degree_split.split import OMEGA, Split, triangle_threshold
from algorithms.graph import Array
from explorer.lessons.degree_split.common import HIGH, LOW
from explorer.lessons.marks import Role
from explorer.lessons.panels import Chart, Mark, Series
from explorer.lessons.story import Story
from explorer.lessons.text import counted

__all__ = ["show_work", "work_by_threshold"]

_POINTS = 120
_LINEAR_UP_TO = 30  # vertices; beyond that the high side dwarfs the low one


def work_by_threshold(graph: Graph) -> tuple[Array, Array]:
    """Return, for each D, the pairs of neighbors of low vertices and the number of high ones."""
    with_degree = np.bincount(graph.degrees, minlength=triangle_threshold(graph) + 2)
    d = np.arange(len(with_degree))
    return np.cumsum(with_degree * (d * (d - 1) // 2)), graph.n - np.cumsum(with_degree)


def show_work(story: Story, split: Split) -> None:
    """Add the step that weighs the two sides, and a fuller chart under the player."""
    graph, h = story.graph, len(split.high)
    if not graph.m:
        return
    d = graph.degrees[split.low]
    pairs = d * (d - 1) // 2
    story.frame(
        "Split",
        "split",
        f"The low side has {counted(int(pairs.sum()), 'pair')} of neighbors to test. The high side "
        f"squares a matrix, in about ${h}^{{2.38}}$ steps by fast multiplication. "
        f"Raising $D$ trades one for the other. The paper balances their worst cases at "
        f"$D \\approx m^{{0.41}}$, here {triangle_threshold(graph)}.",
        vertices={Role(f"{LOW.label}, with its pairs", LOW.look): split.low, HIGH: split.high},
        badges=dict(zip(split.low.tolist(), pairs.tolist(), strict=True)),
        panels=[_chart(graph, split.threshold, with_bounds=False)],
    )
    story.below(_chart(graph, split.threshold, with_bounds=True))


def _chart(graph: Graph, threshold: int, *, with_bounds: bool) -> Chart:
    pairs, high = work_by_threshold(graph)
    paper, last = triangle_threshold(graph), len(pairs) - 1
    wide = last > _POINTS
    D = np.geomspace(1, last, _POINTS).round().astype(int) if wide else np.arange(last + 1)
    D = np.union1d(D, [paper, min(max(threshold, D[0]), last)])
    log_y = with_bounds or graph.n > _LINEAR_UP_TO
    low_side, high_side = pairs[D], high[D] ** OMEGA

    def kept(values: Array) -> tuple[list[int], list[float]]:
        shown = np.isfinite(values) & (values > 0 if log_y else True)
        return D[shown].tolist(), values[shown].round(1).tolist()

    series = [
        Series("low side", *kept(low_side), LOW.look),
        Series("high side", *kept(high_side), HIGH.look),
    ]
    if with_bounds:
        most_high = np.where(D > 0, 2 * graph.m / np.maximum(D, 1), np.inf)
        series += [
            Series("both sides", *kept(low_side + high_side), "green"),
            Series("bound on the low side, mD", *kept(graph.m * D), LOW.look, "dashed"),
            Series(
                "bound on the high side, (2m/D)^ω", *kept(most_high**OMEGA), HIGH.look, "dashed"
            ),
        ]
    if threshold == paper:
        marks = [Mark(f"D = {paper}, the paper's", paper, look="green")]
    else:
        marks = [Mark("paper", paper, look="green"), Mark(f"D = {threshold}", max(threshold, D[0]))]
    title = "Work against the threshold" + (", and the worst cases" if with_bounds else "")
    return Chart(title, "threshold D", "operations", series, marks, log_x=wide, log_y=log_y)
