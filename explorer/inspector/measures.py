"""The numbers of the profile, each shown with the vertices that bring it about."""

from collections.abc import Callable
from itertools import accumulate
from typing import Literal

import numpy as np

from algorithms import h_index
from algorithms.closure.measure import closure_of
from algorithms.events import Run
from algorithms.graph import Array
from algorithms.hgraph.sparsity import smallest_first
from algorithms.verify.closure import shared_neighbors
from explorer import limits
from explorer.inspector.stories import Exhibit
from explorer.lessons.marks import Role
from explorer.lessons.panels import Chart, Mark, Series
from explorer.lessons.text import counted, name, names

__all__ = ["MEASURES"]

_CHART_POINTS = 200


def _degrees(exhibit: Exhibit, _run: Run) -> int:
    graph = exhibit.graph
    degrees, hub = graph.degrees, int(graph.degrees.argmax())
    low, high = int(degrees.min()), int(degrees[hub])
    values, counts = np.unique(degrees, return_counts=True)
    chart = Chart("The degrees", "degree", "vertices", [_series("", values, counts, "bars")])
    if high > limits.TABLE_ROWS:
        kept = _thinned(len(values))[int(low == 0) :]
        at_least = _series("", values[kept], counts[::-1].cumsum()[::-1][kept])
        chart = Chart(
            "Vertices of at least this degree", "degree", "vertices", [at_least], (), True, True
        )
    spread = f"Degrees run from {low:,} to **{high:,}**, which {name(hub)} has."
    exhibit.show(
        f"Every vertex has degree **{high:,}**."
        if low == high
        else f"{spread} The mean is {degrees.mean():,.2f} and the median {np.median(degrees):,g}.",
        center=[hub],
        vertices={Role("largest degree", "orange"): np.flatnonzero(degrees == high)},
        shades=dict(enumerate((degrees / max(high, 1)).round(3).tolist())),
        panels=[chart],
    )
    return high


def _h_index(exhibit: Exhibit, _run: Run) -> int:
    graph = exhibit.graph
    h, order = h_index(graph), np.argsort(-graph.degrees, kind="stable")
    falling = graph.degrees[order]
    ranks = _thinned(min(graph.n, 3 * h + 3))
    series = [
        _series("degree", ranks + 1, falling[ranks]),
        Series("rank", [1, ranks[-1] + 1], [1, ranks[-1] + 1], "gray", "dashed"),
    ]
    have = f"{counted(h, 'vertex')} {'has' if h == 1 else 'have'} degree at least {h:,}"
    exhibit.show(
        f"The h-index is **{h:,}**: {have}, and no other vertex has degree above {falling[h]:,}.",
        vertices={Role(f"the {h:,} largest degrees", "orange"): order[:h]},
        about=order[: min(h, limits.PART_VERTICES * 2 // 3)],
        badges={int(v): int(graph.degrees[v]) for v in order[:h]},
        panels=[Chart("Degrees by rank", "rank", "degree", series, [Mark("h", h, look="orange")])],
    )
    return h


def _degeneracy(exhibit: Exhibit, run: Run) -> int:
    removed = smallest_first(exhibit.graph.lists, run)
    order, levels = np.array(list(removed)), np.array(list(accumulate(removed.values(), max)))
    d = int(levels[-1])
    core, steps = order[levels == d], _thinned(d + 1)
    sizes = _series("", steps, len(levels) - levels.searchsorted(steps))
    exhibit.show(
        f"The degeneracy is **{d:,}**. In a core of {counted(len(core), 'vertex')}, each has at "
        f"least {counted(d, 'neighbor')} inside it. Removing a vertex of least degree again and "
        "again never meets a larger degree.",
        vertices={Role(f"the {d:,}-core", "orange"): core},
        dim=True,
        panels=[Chart("The size of each k-core", "k", "vertices", [sizes], log_y=d > 10)],
    )
    return d


def _closure(exhibit: Exhibit, run: Run) -> int:
    graph = exhibit.graph
    closure = closure_of(graph, run)
    if closure.pair is None:
        exhibit.show("The closure is **1**: no two non-adjacent vertices share a neighbor.")
        return closure.c
    u, v = closure.pair
    common = np.intersect1d(graph.neighbors(u), graph.neighbors(v)).tolist()
    drawn = common if exhibit.whole else common[: limits.PART_VERTICES // 3]
    exhibit.show(
        f"The closure is **{closure.c:,}**: {names([u, v])} are not adjacent and share "
        f"{counted(len(common), 'neighbor')}, and no such pair shares more.",
        about=[u, v, *drawn],
        vertices={Role("common neighbors", "blue"): common, Role("the pair", "red"): [u, v]},
        pairs={
            Role("edges to them", "blue"): [(end, w) for w in drawn for end in (u, v)],
            Role("not adjacent", "purple"): [(u, v)],
        },
        dim=True,
        verdict=shared_neighbors(graph, graph.named([u, v]), closure.c - 1),
    )
    return closure.c


def _series(label: str, x: Array, y: Array, style: Literal["points", "bars"] = "points") -> Series:
    return Series(label, x.tolist(), y.tolist(), style=style)


def _thinned(count: int) -> Array:
    """Return as many of 0..count-1 as a chart takes, evenly spread."""
    return np.unique(np.linspace(0, count - 1, min(count, _CHART_POINTS)).round().astype(int))


# For each: its definition, the function that shows and returns it, and the same in Python.
MEASURES: dict[str, tuple[str, Callable[[Exhibit, Run], int], str]] = {
    "max degree": (
        "The degree of a vertex is the number of its neighbors.",
        _degrees,
        "result = int(as_graph(G).degrees.max())",
    ),
    "h-index": (
        "The largest $h$ such that $h$ vertices have degree at least $h$.",
        _h_index,
        "result = h_index(G)",
    ),
    "degeneracy": (
        "The least $d$ such that every subgraph has a vertex of degree at most $d$.",
        _degeneracy,
        "result = degeneracy(G)",
    ),
    "c-closure": (
        "The least $c$ such that non-adjacent vertices share fewer than $c$ neighbors.",
        _closure,
        "print(closure_pair(G))\nresult = c_closure(G)",
    ),
}
