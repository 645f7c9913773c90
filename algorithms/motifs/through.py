"""The number of induced copies that contain given vertices, however many there are.

For one or two vertices, inclusion and exclusion gives it from the counts in the graph without some
of them: two or four counts, each at most a census. With three vertices fixed, at most n copies are
left, and listing them takes O(n log n + m).
"""

from collections.abc import Hashable, Iterable
from itertools import combinations

import numpy as np

from algorithms.closure.growing import occurrences_through
from algorithms.equations.counting import count_pattern
from algorithms.errors import InvalidInput, unknown
from algorithms.events import ProgressCallback, Run
from algorithms.graph import GraphLike, as_graph
from algorithms.patterns import PATTERNS, pattern_named

__all__ = ["count_through"]


def count_through(
    G: GraphLike,
    pattern: str,
    vertices: Iterable[Hashable],
    *,
    budget: float | None = None,
    progress: ProgressCallback | None = None,
) -> int:
    """Count the induced copies of one of the fifteen patterns that contain all given vertices.

    >>> import networkx as nx
    >>> count_through(nx.star_graph(100), "claw", [0, 1])
    4851
    """
    graph, H = as_graph(G), pattern_named(pattern)
    if H.name not in PATTERNS:
        raise unknown("pattern on three or four vertices", pattern, PATTERNS)
    if not isinstance(vertices, Iterable):
        raise InvalidInput(f"vertices must be a collection, such as [{vertices!r}]")
    given = sorted(set(graph.numbered(vertices)))
    if len(given) >= H.size - 1:
        names = graph.named(given)
        copies = occurrences_through(graph, H.name, names, budget=budget, progress=progress)
        return sum(1 for _ in copies)
    run, total = Run(budget=budget, progress=progress), 0
    for size in range(len(given) + 1):
        for gone in combinations(given, size):
            rest = graph.induced(np.delete(np.arange(graph.n), gone)) if gone else graph
            total += (-1) ** size * count_pattern(rest, H, run)
    return total
