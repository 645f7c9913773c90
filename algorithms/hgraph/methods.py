"""The h-graph's entry among the methods of `census`."""

from algorithms.events import Run
from algorithms.graph import Graph
from algorithms.hgraph.census import ten_equation_census
from algorithms.hgraph.sparsity import arboricity_between
from algorithms.method import CensusMethod, Method
from algorithms.patterns import PATTERNS

__all__ = ["METHODS"]


def _growth(graph: Graph) -> float:
    _, degeneracy = arboricity_between(graph.lists, Run())
    return graph.n + degeneracy**2 * graph.m


METHODS: tuple[Method, ...] = (
    CensusMethod(
        name="h-graph",
        patterns=tuple(PATTERNS),
        bound="O(n log n + α²m) for arboricity α",
        growth=_growth,
        count=ten_equation_census,
    ),
)
