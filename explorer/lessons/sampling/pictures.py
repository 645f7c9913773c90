"""The marks and panels that show a sample, its quantity and the error bound."""

from typing import Any

import numpy as np

from algorithms import Graph
from algorithms.equations.table import EQUATIONS
from algorithms.graph import Array
from algorithms.sampling.congruences import Congruence
from algorithms.sampling.quantity import Quantity
from algorithms.sampling.trials import error_after, trials_for
from explorer import limits
from explorer.lessons.marks import Role
from explorer.lessons.panels import Chart, Equations, Mark, Series, Sketches
from explorer.lessons.pattern_sketch import pattern_sketch
from explorer.lessons.sampling.wording import tex_residue, tex_sum
from explorer.lessons.scenes import is_drawable
from explorer.lessons.text import tex_number
from explorer.lessons.vocabulary import edges_among

__all__ = [
    "HEADS",
    "TAILS",
    "bound_chart",
    "copy_sketches",
    "counted_patterns",
    "formula",
    "in_view",
    "residue_panel",
    "sample_marks",
]

HEADS = Role("heads: in the sample", "blue")
TAILS = Role("tails: left out", "gone")
_COPIES_SKETCHED = 6
_SAMPLE_EDGE = Role("edge of the sample", "blue")


def in_view(graph: Graph) -> Array:
    """Return all vertices of a graph that is drawn whole, or else some of the largest degree."""
    if is_drawable(graph):
        return np.arange(graph.n)
    return np.sort(np.argsort(-graph.degrees, kind="stable")[: limits.PART_VERTICES * 2 // 3])


def sample_marks(graph: Graph, kept: Array) -> dict[str, Any]:
    """Return the arguments of `Story.frame` that draw a sample."""
    seen = in_view(graph)
    heads = np.intersect1d(seen, kept)
    return {
        "vertices": {HEADS: heads, TAILS: np.setdiff1d(seen, kept)},
        "pairs": {_SAMPLE_EDGE: edges_among(graph, heads)},
        "about": seen.tolist(),
        "dim": True,
    }


def counted_patterns(coefficients: dict[str, int]) -> Sketches:
    sketches = [
        pattern_sketch(name, caption=f"{name} × {times}".replace("× -", "× −"))
        for name, times in coefficients.items()
    ]
    return Sketches("How often $Q$ counts each pattern", sketches)


def copy_sketches(pattern: str, copies: list[tuple[int, ...]]) -> list[Sketches]:
    """Return a panel that draws a few copies, or no panel if there are none."""
    sketches = [pattern_sketch(pattern, copy, caption="") for copy in copies[:_COPIES_SKETCHED]]
    title = "The hidden copies" if len(sketches) == len(copies) else "Some of the hidden copies"
    return [Sketches(title, sketches)] if copies else []


def formula(congruence: Congruence, quantity: Quantity | None = None) -> Equations:
    """Return the panel with each left side and their combination, with values if there are any."""
    title = "The formula for $Q$" + (", in the complement" if congruence.in_complement else "")
    sums = [
        r"\textstyle " * (len(congruence.multipliers) > 1)
        + EQUATIONS[id].tex
        + (f" = {tex_number(quantity.sides[id])}" if quantity else "")
        for id in congruence.multipliers
    ]
    if len(sums) == 1:
        return Equations(title, [f"Q = {sums[0]}"])
    symbols = [f"L_{i}" for i in range(1, len(sums) + 1)]
    total = tex_sum(dict(zip(symbols, congruence.multipliers.values(), strict=True)))
    if congruence.divisor > 1:
        total = f"({total}) / {congruence.divisor}"
    if quantity:
        total += f" = {tex_number(quantity.value)}"
    lines = [f"{symbol} = {each}" for symbol, each in zip(symbols, sums, strict=True)]
    return Equations(title, [*lines, f"Q = {total}"], len(lines))


def residue_panel(what: str, quantity: Quantity) -> Equations:
    count = rf"\text{{{what}}} \equiv {quantity.residue} \pmod{{{quantity.modulus}}}"
    return Equations("The residue", [tex_residue(quantity), count], active=1)


def bound_chart(done: int, error: float) -> Chart:
    """Plot the error bound after each trial so far, and how it would go on."""
    numbers = range(trials_for(error) + 1)
    bounds = [error_after(t) for t in numbers]
    series = [Series("so far", numbers[: done + 1], bounds[: done + 1], "blue")]
    if done < numbers[-1]:
        series.append(Series("to come", numbers[done:], bounds[done:], "gray", "dashed"))
    return Chart(
        "The chance of a wrong no is at most $(15/16)^t$",
        "trials t",
        "error bound",
        [*series, Series("now", [done], [bounds[done]], "orange", "points")],
        [Mark("allowed error", error, "y", "red")],
        log_y=error < 0.01,
    )
