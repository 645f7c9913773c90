"""The default method of `find`."""

from algorithms.equations.methods import census_growth
from algorithms.method import FindMethod, Method
from algorithms.patterns import PATTERNS
from algorithms.search.auto import LINEAR, find_copy

__all__ = ["METHODS"]

METHODS: tuple[Method, ...] = (
    FindMethod(
        name="auto",
        patterns=tuple(LINEAR),
        bound="O(n log n + m)",
        growth=lambda graph: graph.n + graph.m,
        search=lambda graph, query, run: find_copy(graph, query.pattern, run),
    ),
    FindMethod(
        name="auto",
        patterns=tuple(name for name in PATTERNS if name not in LINEAR),
        bound="one census for a no; from O(n log n + m) to O(log n) censuses for a yes",
        growth=census_growth,
        search=lambda graph, query, run: find_copy(graph, query.pattern, run),
    ),
)
