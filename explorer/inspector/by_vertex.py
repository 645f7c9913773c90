"""Vertices sized and shaded by the number of copies that they are in."""

from collections.abc import Sequence

import numpy as np

from algorithms import PATTERNS, Graph
from algorithms.events import ProgressCallback, Run
from algorithms.graph import Array
from algorithms.motifs.vertex_census import copies_at_vertices
from explorer import limits
from explorer.inspector.finding import Finding
from explorer.inspector.stories import SELECTED, Exhibit
from explorer.inspector.words import compact, copies
from explorer.lessons.panels import Row, Table
from explorer.lessons.text import counted, name
from sample_graphs import DrawnGraph

__all__ = ["count_at_vertices", "ranking", "shade_vertices"]

_BADGED_VERTICES = 40
_CODE = """\
counts = vertex_census(G)["{}"]
result = sorted(counts.items(), key=lambda item: -item[1])[:{}]"""


def count_at_vertices(
    graph: Graph, *, budget: float | None = None, progress: ProgressCallback | None = None
) -> dict[str, Array]:
    return copies_at_vertices(graph, Run(budget=budget, progress=progress))


def ranking(counts: Array, most: int) -> list[int]:
    """Return the vertices with the most copies; of equal ones, the earlier first."""
    return np.argsort(-counts, kind="stable")[:most].tolist()


def shade_vertices(
    drawn: DrawnGraph, pattern: str, counts: Array, selected: Sequence[int]
) -> Finding:
    """Show one pattern's counts. A graph too large to draw shows the vertices with the most."""
    graph, exhibit = drawn.graph, Exhibit(drawn)
    top = ranking(counts, limits.TABLE_ROWS - len(selected))
    listed = list(dict.fromkeys([*selected, *top]))
    shown = range(graph.n) if exhibit.whole else listed[: limits.PART_VERTICES * 2 // 3]
    low, high = (int(counts.min()), int(counts[top[0]])) if top else (0, 0)
    total = sum(counts.tolist()) // PATTERNS[pattern].size
    rows = [
        Row(
            [name(v), f"{counts[v]:,}", _percent(int(counts[v]), total)],
            [v],
            SELECTED.look if v in selected else None,
        )
        for v in listed
    ]
    exhibit.show(
        _caption(pattern, counts, top, total),
        about=shown,
        vertices={SELECTED: selected},
        shades={v: round((int(counts[v]) - low) / max(high - low, 1), 3) for v in shown},
        badges={v: compact(int(counts[v])) for v in shown} if graph.n <= _BADGED_VERTICES else None,
        panels=[Table("The most copies", ["vertex", "copies", "of all"], rows)],
    )
    claim = f"Every vertex is in {copies(high)}."
    if low < high:
        claim = f"Size and shade grow with the number of copies, from {low:,} to {high:,}."
    claim += "" if exhibit.whole else " The vertices with the most are drawn."
    result = [(graph.labels[v], int(counts[v])) for v in top]
    trace = exhibit.finished(f"{pattern}: the copies at each vertex", claim, selected)
    return Finding(trace, result, _CODE.format(pattern, len(top)))


def _caption(pattern: str, counts: Array, top: Sequence[int], total: int) -> str:
    if not total:
        return f"The graph has no {pattern}, so every count is 0."
    most, untouched = int(counts[top[0]]), int(np.count_nonzero(counts == 0))
    ties = int(np.count_nonzero(counts == most)) - 1
    others = f", as {'is' if ties == 1 else 'are'} {counted(ties, 'other')}" if ties else ""
    rest = "Every vertex is in one at least."
    if untouched:
        rest = f"{counted(untouched, 'vertex')} {'is' if untouched == 1 else 'are'} in none."
    share = "the **only** copy" if total == 1 else f"**{most:,}** of the {copies(total)}"
    return f"{name(top[0])} is in {share}{others}. {rest}"


def _percent(part: int, whole: int) -> str:
    return (
        f"{100 * part / whole:.3g}%" if 10_000 * part >= whole > 0 else "<0.01%" if part else "0%"
    )
