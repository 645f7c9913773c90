"""Minimal separators, potential maximal cliques, and the dynamic programs over them."""

from algorithms.triangulation.enumeration import (
    PMC_METHODS,
    FullBlock,
    GoodTriple,
    SetReport,
    examine_set,
    full_blocks,
    good_triples,
    minimal_separators,
    minimal_triangulation,
    potential_maximal_cliques,
)
from algorithms.triangulation.vertex_sets import VertexSets

__all__ = [
    "PMC_METHODS",
    "FullBlock",
    "GoodTriple",
    "SetReport",
    "VertexSets",
    "examine_set",
    "full_blocks",
    "good_triples",
    "minimal_separators",
    "minimal_triangulation",
    "potential_maximal_cliques",
]
