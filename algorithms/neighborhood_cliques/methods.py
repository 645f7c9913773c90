"""The named `find` methods for the diamond and the co-diamond."""

import math

from algorithms.degree_split.methods import with_complement
from algorithms.degree_split.split import square_root_threshold
from algorithms.method import Method
from algorithms.neighborhood_cliques.diamond import find_diamond
from algorithms.neighborhood_cliques.refinement import (
    diamond_by_refinement,
    diamond_by_sparse_refinement,
)

__all__ = ["METHODS"]

METHODS: tuple[Method, ...] = (
    *with_complement(
        "neighborhood-cliques",
        "diamond",
        lambda graph, run: find_diamond(graph, square_root_threshold(graph), run),
        "O(n + m^1.5)",
        lambda n, m: n + m**1.5,
    ),
    *with_complement(
        "partition-refinement",
        "diamond",
        diamond_by_refinement,
        "O(n³ log n)",
        lambda n, m: n**3 * math.log2(n + 2),
        stores="matrix",
    ),
    *with_complement(
        "sparse-refinement",
        "diamond",
        lambda graph, run: diamond_by_sparse_refinement(graph, square_root_threshold(graph), run),
        "O(n + m^1.5 log m)",
        lambda n, m: n + m**1.5 * math.log2(m + 2),
    ),
)
