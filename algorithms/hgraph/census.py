"""The counts of all fifteen patterns, from one pass that takes an h-graph apart.

Ten linear equations relate the eleven four-vertex counts. Their left sides need the degrees, the
triangles on each edge and the number of 4-cycles; the K4s supply the eleventh equation. Vertices
are removed by non-increasing degree, and each first gives up the triangles, K4s and 4-cycles in
which it is the earliest vertex.

Lin, Soulignac and Szwarcfiter (2012), Theorem 10 and Corollary 11, with the 4-cycles counted as by
Chiba and Nishizeki (1985). For arboricity α the K4s take O(α²m), and all the rest O(n log n + αm).
"""

from collections import Counter
from dataclasses import dataclass
from math import comb

import numpy as np

from algorithms.equations.sides import SparseSides
from algorithms.equations.solver import solve, three_vertex_counts
from algorithms.equations.table import LSS
from algorithms.events import Event, Run
from algorithms.graph import Array, Graph
from algorithms.hgraph.cliques import count_triangles
from algorithms.hgraph.events import Edge
from algorithms.hgraph.structure import HGraph

__all__ = ["SidesEvaluated", "VertexTallied", "ten_equation_census"]


@dataclass(frozen=True)
class VertexTallied(Event):
    """What a vertex contributes, just before it is removed. Each `inside` edge is a triangle."""

    vertex: int
    neighbors: tuple[int, ...]
    inside: tuple[Edge, ...]
    k4: int
    cycles: int


@dataclass(frozen=True)
class SidesEvaluated(Event):
    """The left side of each equation by its id, and the number of K4s."""

    sides: dict[str, int]
    k4: int


def ten_equation_census(graph: Graph, run: Run) -> dict[str, int]:
    """Return the number of induced copies of every pattern."""
    common, k4, cycles = _take_apart(graph, run)
    sides = SparseSides(graph, lambda: common, lambda: cycles)
    if run.observe:
        run.observe(SidesEvaluated({equation.id: sides[equation.id] for equation in LSS}, k4))
    small = three_vertex_counts(graph.n, graph.m, sides.wedges, sides.triangles)
    return small | solve(LSS, sides, "K4", k4, run)


def _take_apart(graph: Graph, run: Run) -> tuple[Array, int, int]:
    """Return the triangles on each edge, aligned with `graph.indices`, the K4s and the 4-cycles."""
    structure = HGraph.numbered(graph, run)
    on_arc = [dict.fromkeys(row, 0) for row in graph.lists]
    all_k4 = all_cycles = 0
    # Only the first vertex of a 4-cycle counts it: see "Ranked 4-cycles" in docs/errata.md.
    for done, v in enumerate(np.argsort(-graph.degrees, kind="stable").tolist()):
        run.report("Vertices removed", done, graph.n)
        neighbors, inside = structure.neighbors(v), structure.edges_inside(v)
        for w, z in inside:
            on_arc[w][z] += 1
            on_arc[v][w] += 1
            on_arc[v][z] += 1
        structure.remove_vertex(v)
        k4, cycles = count_triangles(inside, run), _cycles_through(structure, neighbors, run)
        all_k4, all_cycles = all_k4 + k4, all_cycles + cycles
        if run.observe:
            run.observe(VertexTallied(v, tuple(neighbors), tuple(inside), k4, cycles))
    both_ways = (row[w] + on_arc[w][v] for v, row in enumerate(on_arc) for w in row)
    return np.fromiter(both_ways, np.int64, 2 * graph.m), all_k4, all_cycles


def _cycles_through(structure: HGraph, neighbors: list[int], run: Run) -> int:
    """Count the 4-cycles through a vertex just removed: two of its neighbors and one of theirs."""
    paths: Counter[int] = Counter()
    for w in neighbors:
        run.spend(structure.degree(w))
        paths.update(structure.neighbors(w))
    return sum(comb(count, 2) for count in paths.values())
