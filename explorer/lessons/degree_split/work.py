"""The work on the two sides of a degree split, as the threshold moves."""

import numpy as np

from algorithms import Graph
from algorithms.degree_split.split import OMEGA, Split, triangle_threshold
from algorithms.graph import Array
from explorer.lessons.panels import Chart, Mark, Row, Series, Table
from explorer.lessons.story import Story
from explorer.lessons.text import counted, tex_number
from explorer.lessons.vocabulary import HIGH, LOW, agree

__all__ = ["show_work", "work_by_threshold"]

_POINTS = 120
_LINEAR_UP_TO = 30  # vertices; beyond that the high side dwarfs the low one


def work_by_threshold(graph: Graph) -> tuple[Array, Array]:
    """Return, for each D, the pairs of neighbors of low vertices and the number of high ones."""
    with_degree = np.bincount(graph.degrees, minlength=triangle_threshold(graph) + 2)
    d = np.arange(len(with_degree))
    return np.cumsum(with_degree * (d * (d - 1) // 2)), graph.n - np.cumsum(with_degree)


def show_work(story: Story, split: Split) -> None:
    """Add the steps that weigh the two sides, and a fuller chart under the player."""
    graph, h = story.graph, len(split.high)
    if not graph.m:
        return
    d = graph.degrees[split.low]
    pairs = d * (d - 1) // 2
    tests, steps = int(pairs.sum()), round(h**OMEGA)
    sides = {LOW: split.low, HIGH: split.high}
    low_work = (
        f"Each low vertex shows how many pairs of neighbors it has to test: {tests:,} in all."
        if len(d)
        else "There is no low vertex to test."
    )
    high_work = (
        f"For the high ones we square a matrix with {counted(h, 'row')}. Constant factors aside, "
        f"fast multiplication does that in ${h}^{{{OMEGA}}} \\approx {tex_number(steps)}$ steps."
        if h > 1
        else f"With {'one' if h else 'no'} high vertex, there is no matrix to speak of."
    )
    rows = [
        Row(["low", len(d), "test pairs", tests], look=LOW.look),
        Row(["high", h, "square a matrix", steps], look=HIGH.look),
    ]
    story.frame(
        "Split",
        "split",
        f"{low_work} {high_work}",
        vertices=sides,
        badges=dict(zip(split.low.tolist(), pairs.tolist(), strict=True)),
        panels=[Table("The work", ["side", "vertices", "method", "steps"], rows)],
    )
    paper = triangle_threshold(graph)
    ours = "" if paper == split.threshold else f"; this run uses {split.threshold}"
    story.frame(
        "Split",
        "split",
        "A larger $D$ gives the low side more pairs and the high side a smaller matrix. The worst "
        f"cases of the two meet at $D \\approx m^{{0.41}}$, the paper's choice. With "
        f"$m = {tex_number(graph.m)}$ {agree(graph.m, 'edge', 'edges')} that is "
        f"{paper}{ours}.",
        vertices=sides,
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
        marks = [Mark(f"the paper's D = {paper}", paper, look="green")]
    else:
        marks = [Mark("paper", paper, look="green"), Mark(f"D = {threshold}", max(threshold, D[0]))]
    title = "Work against the threshold" + (", and the worst cases" if with_bounds else "")
    return Chart(title, "threshold D", "steps", series, marks, log_x=wide, log_y=log_y)
