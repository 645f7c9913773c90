"""Taking a graph apart by dominated vertices, or by simple ones.

A graph is cop-win exactly when removing dominated vertices leaves a single vertex, and strongly
chordal exactly when removing simple vertices leaves none. The order of removal does not matter, so
each step takes the vertex that has waited longest, and the structure updates the set to take from.

Lin, Soulignac and Szwarcfiter (2012), §10, Corollaries 21 and 22. Both take O(n + αm) for
arboricity α, the second after a start of O(αm log m) in array operations.
"""

from collections.abc import Collection
from dataclasses import dataclass

from algorithms.events import Event, Run
from algorithms.graph import Graph
from algorithms.hgraph.dynamic_domination import DynamicDomination
from algorithms.hgraph.dynamic_simple import DynamicSimpleVertices

__all__ = ["Round", "dismantle", "eliminate_simple"]


@dataclass(frozen=True)
class Round(Event):
    """`vertex` is about to be removed, or is None if no vertex can be.

    `structure` and `removable` are live: read them during the call.
    """

    structure: DynamicDomination
    removable: Collection[int]
    vertex: int | None
    dominator: int | None


def dismantle(graph: Graph, run: Run) -> tuple[dict[int, int], list[int]]:
    """Return the removed vertices in order, each with its dominator, and the core that is left.

    The last vertex is not dominated: see "Last vertex of a cop-win order" in docs/errata.md.
    """
    structure = DynamicDomination.numbered(graph, run)
    steps = _exhaust(structure, structure.dominated, run)
    return {v: z for v, z in steps.items() if z is not None}, list(structure)


def eliminate_simple(graph: Graph, run: Run) -> tuple[list[int], list[int]]:
    """Return the removed vertices in order, and those left, of which none is simple."""
    structure = DynamicSimpleVertices.numbered(graph, run)
    return list(_exhaust(structure, structure.simple, run)), list(structure)


def _exhaust(
    structure: DynamicDomination, removable: Collection[int], run: Run
) -> dict[int, int | None]:
    removed: dict[int, int | None] = {}
    total = len(structure)
    while removable:
        run.report("Vertices removed", len(removed), total)
        v = next(iter(removable))
        removed[v] = min(structure.dominators(v), default=None)
        if run.observe:
            run.observe(Round(structure, removable, v, removed[v]))
        structure.remove_vertex(v)
    if run.observe:
        run.observe(Round(structure, removable, None, None))
    return removed
