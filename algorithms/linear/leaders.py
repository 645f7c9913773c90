"""What the P3 and the co-P3 test share: a guessed partition, and the two ways in which it fails.

Both tests let each vertex name a leader. If the graph is free of the pattern, the vertices with the
same leader are one of its parts. One pass over the edges and one over the degrees decide it.
"""

from collections.abc import Hashable
from dataclasses import dataclass

import numpy as np

from algorithms.events import Event, Run
from algorithms.graph import Array, Graph

__all__ = [
    "DegreesChecked",
    "EdgesChecked",
    "LeadersChosen",
    "first_stranger",
    "first_wrong_degree",
    "first_wrong_edge",
    "parts",
]


@dataclass(frozen=True)
class LeadersChosen(Event):
    leaders: Array


@dataclass(frozen=True)
class EdgesChecked(Event):
    """`wrong` is the first edge that contradicts the partition, or None."""

    wrong: tuple[int, int] | None


@dataclass(frozen=True)
class DegreesChecked(Event):
    """`needed` are the degrees that the partition implies; `wrong` is the first to fall short."""

    needed: Array
    wrong: int | None


def first_wrong_edge(graph: Graph, wrong: Array, run: Run) -> tuple[int, int] | None:
    """Return the first edge marked in `wrong`, which is aligned with `graph.indices`."""
    run.spend(len(wrong))
    edge = None
    if wrong.any():
        at = int(wrong.argmax())
        edge = int(graph.indptr.searchsorted(at, "right")) - 1, int(graph.indices[at])
    if run.observe:
        run.observe(EdgesChecked(edge))
    return edge


def first_wrong_degree(graph: Graph, needed: Array, run: Run) -> int | None:
    """Return the first vertex whose degree is not the one needed."""
    run.spend(graph.n)
    wrong = graph.degrees != needed
    vertex = int(wrong.argmax()) if wrong.any() else None
    if run.observe:
        run.observe(DegreesChecked(needed, vertex))
    return vertex


def first_stranger(graph: Graph, v: int, among: Array) -> int:
    """Return the first vertex of the mask `among` that is neither v nor a neighbor of v."""
    strangers = among.copy()
    strangers[graph.neighbors(v)] = strangers[v] = False
    return int(strangers.argmax())


def parts(graph: Graph, leaders: Array) -> tuple[tuple[Hashable, ...], ...]:
    """Return the caller's vertices grouped by leader, in the order of the leaders."""
    order = np.argsort(leaders, kind="stable")
    starts = np.flatnonzero(np.diff(leaders[order], prepend=-1)).tolist()
    named = graph.named(order.tolist())
    return tuple(named[i:j] for i, j in zip(starts, [*starts[1:], graph.n], strict=False))
