"""The fast census: count what is costly once, and solve for the rest.

Only K4s, the triangles on each edge and the 4-cycles take more than linear time. `sparse` and
`dense` count those, and ten equations then give the eleven counts on four vertices. A graph with
more than half of all pairs as edges is counted through its complement.

The running times are those of the two modules. All results are Python integers, of any size.
"""

from collections.abc import Callable
from math import comb
from typing import TypeAlias

from algorithms.equations import sparse
from algorithms.equations.dense import MatrixSides
from algorithms.equations.ranked import RankedSides
from algorithms.equations.solver import solve, substitutions, three_vertex_counts
from algorithms.equations.table import EQUATIONS
from algorithms.errors import unknown, whole_number
from algorithms.events import ProgressCallback, Run
from algorithms.graph import Graph, GraphLike, as_graph
from algorithms.matrices import MAX_SIDE
from algorithms.patterns import FOUR_VERTEX, PATTERNS, Pattern, pattern_named

__all__ = [
    "auto_census",
    "census_from",
    "count_pattern",
    "dense_census",
    "fastest_sides",
    "is_mostly_edges",
    "prefers_matrix",
    "sparse_census",
]

_Sides: TypeAlias = MatrixSides | RankedSides | sparse.UncompiledSides

_DENSITY_FOR_MATRIX = 0.2  # About where the two methods tie on random graphs.

# Given K4, each of these yields one count. Those that need the 4-cycles come as late as they can.
_SYSTEM = tuple(
    EQUATIONS[id]
    for id in (
        *("WWWY-4.12", "WWWY-4.9", "WWWY-4.7", "WWWY-4.10", "WWWY-L4.2"),
        *("WWWY-4.8", "WWWY-4.6", "LSS-8", "WWWY-4.11", "LSS-10"),
    )
)


def census_from(
    G: GraphLike,
    pattern: str,
    count: int,
    *,
    budget: float | None = None,
    progress: ProgressCallback | None = None,
) -> dict[str, int]:
    """Return all fifteen counts, given the number of induced copies of one four-vertex pattern.

    The count is trusted. One that would make another count negative or fractional raises
    `InvalidInput`, but the equations cannot expose every wrong count.

    >>> import networkx as nx
    >>> census_from(nx.petersen_graph(), "claw", 10)["P4"]
    60
    """
    known = pattern_named(pattern).name
    if known not in FOUR_VERTEX:
        raise unknown("four-vertex pattern", pattern, FOUR_VERTEX)
    count = whole_number("the count", count)
    run = Run(budget=budget, progress=progress)
    sides = fastest_sides(as_graph(G), run)
    counts = _on_three(sides) | solve(_SYSTEM, sides, known, int(count), run)
    return {name: counts[name] for name in PATTERNS}


def auto_census(graph: Graph, run: Run) -> dict[str, int]:
    return _census_of_sparser_side(fastest_sides, graph, run)


def dense_census(graph: Graph, run: Run) -> dict[str, int]:
    return _census_of_sparser_side(MatrixSides, graph, run)


def sparse_census(graph: Graph, run: Run) -> dict[str, int]:
    return _census(sparse.sparse_sides(graph, run), run)


def count_pattern(graph: Graph, pattern: Pattern, run: Run) -> int:
    """Return one of the fifteen counts, leaving out the passes that it does not depend on.

    >>> count_pattern(Graph.from_edges(5, [(0, v) for v in range(5)]), PATTERNS["claw"], Run())
    4
    """
    if is_mostly_edges(graph):
        graph, pattern = _complement(graph, run), pattern.complement
    sides = fastest_sides(graph, run)
    if pattern.size == 3:
        return _on_three(sides)[pattern.name]
    counts = substitutions(_SYSTEM, sides, "K4", sides.cliques, run)
    return next(count for name, count in counts if name == pattern.name)


def prefers_matrix(graph: Graph) -> bool:
    """Say whether a matrix square is expected to beat the passes over the edges."""
    dense = graph.m >= _DENSITY_FOR_MATRIX * comb(graph.n, 2)
    return graph.n <= sparse.UNCOMPILED_VERTICES or (dense and graph.n <= MAX_SIDE)


def fastest_sides(graph: Graph, run: Run) -> _Sides:
    """Return the lazy left sides of a graph, with its K4 count as `cliques`."""
    return MatrixSides(graph, run) if prefers_matrix(graph) else RankedSides(graph, run)


def is_mostly_edges(graph: Graph) -> bool:
    """Say whether the complement has fewer edges, and so is the one to count."""
    return 2 * graph.m > comb(graph.n, 2)


def _complement(graph: Graph, run: Run) -> Graph:
    run.spend(graph.n**2)
    return graph.complement()


def _census_of_sparser_side(
    sides_of: Callable[[Graph, Run], _Sides], graph: Graph, run: Run
) -> dict[str, int]:
    if not is_mostly_edges(graph):
        return _census(sides_of(graph, run), run)
    counts = _census(sides_of(_complement(graph, run), run), run)
    return {name: counts[pattern.complement.name] for name, pattern in PATTERNS.items()}


def _census(sides: _Sides, run: Run) -> dict[str, int]:
    return _on_three(sides) | solve(_SYSTEM, sides, "K4", sides.cliques, run)


def _on_three(sides: _Sides) -> dict[str, int]:
    return three_vertex_counts(sides.n, sides.m, sides.wedges, sides.triangles)
