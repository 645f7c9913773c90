"""An exact search for any of the fifteen patterns that is quick whatever the answer.

A graph that has a pattern mostly has it all over, so a few small probes are searched first. If they
fail, the pattern is rare or absent. P3, co-P3 and P4 then have linear-time algorithms. For the
other twelve an exact count decides, on lists or on a matrix according to the graph's density, and
self-reduction locates a copy: of five parts, a copy misses one, and the count tells which.

A no costs at most one census. Each round of the self-reduction takes up to four counts on four
fifths of the vertices. There are O(log n) rounds, whose cost falls geometrically unless the edges
cluster around the copy.
"""

import numpy as np

from algorithms.equations.counting import count_pattern
from algorithms.events import Run
from algorithms.graph import Array, Graph
from algorithms.linear.co_p3 import find_co_p3
from algorithms.linear.cograph import find_p4
from algorithms.linear.p3 import find_p3
from algorithms.patterns import Pattern
from algorithms.result import Witness
from algorithms.search.probes import probes
from algorithms.search.shortcuts import is_split, without_spare_twins
from algorithms.search.small import SMALL, search_small

__all__ = ["LINEAR", "find_copy"]

LINEAR = {"P3": find_p3, "co-P3": find_co_p3, "P4": find_p4}


def find_copy(graph: Graph, pattern: Pattern, run: Run) -> Witness | None:
    """Return an induced copy of a pattern on three or four vertices, or None if there is none.

    The i-th vertex plays vertex i of the pattern. The search reports no events.

    >>> from algorithms.patterns import PATTERNS
    >>> cycle = Graph.from_edges(99, [(v, (v + 1) % 99) for v in range(99)])
    >>> find_copy(cycle, PATTERNS["claw"], Run()) is None
    True
    """
    with run.observed_by(None):
        if graph.n <= SMALL:
            return search_small(graph, pattern, run)
        return _probe(graph, pattern, run) or _decide_and_locate(graph, pattern, run)


def _probe(graph: Graph, pattern: Pattern, run: Run) -> Witness | None:
    run.spend(graph.n)  # The probes are chosen from the vertices in order of degree.
    copies = (_search_among(graph, vertices, pattern, run) for vertices in probes(graph))
    return next(filter(None, copies), None)


def _decide_and_locate(graph: Graph, pattern: Pattern, run: Run) -> Witness | None:
    vertices = without_spare_twins(graph, pattern.size, run)
    rest = graph if len(vertices) == graph.n else _induced(graph, vertices, run)
    if pattern.name in LINEAR:
        return _renumbered(LINEAR[pattern.name](rest, run), vertices)
    if not _has_copy(rest, pattern, run):
        return None
    return _search_among(graph, vertices[_self_reduce(rest, pattern, run)], pattern, run)


def _has_copy(graph: Graph, pattern: Pattern, run: Run) -> bool:
    if pattern.name in ("2K2", "C4") and is_split(graph):
        return False
    return count_pattern(graph, pattern, run) > 0


def _self_reduce(graph: Graph, pattern: Pattern, run: Run) -> Array:
    """Return at most `SMALL` vertices that hold a copy, given that the graph has one."""
    vertices = np.arange(graph.n)
    while graph.n > SMALL:
        run.report("vertices left in the self-reduction", graph.n)
        parts = np.array_split(np.arange(graph.n), pattern.size + 1)
        for dropped in parts:
            kept = np.delete(np.arange(graph.n), dropped)
            rest = _induced(graph, kept, run)
            if dropped is parts[-1] or _has_copy(rest, pattern, run):
                break
        graph, vertices = rest, vertices[kept]
    return vertices


def _search_among(graph: Graph, vertices: Array, pattern: Pattern, run: Run) -> Witness | None:
    vertices = np.unique(vertices)
    return _renumbered(search_small(_induced(graph, vertices, run), pattern, run), vertices)


def _induced(graph: Graph, vertices: Array, run: Run) -> Graph:
    run.spend(len(vertices) + graph.degrees[vertices].sum())
    return graph.induced(vertices)


def _renumbered(copy: Witness | None, vertices: Array) -> Witness | None:
    return copy and tuple(vertices[list(copy)].tolist())
