"""Detecting and listing small induced subgraphs in c-closed graphs.

A graph is c-closed if two non-adjacent vertices have fewer than c common neighbors. Induced
subgraphs inherit this. Where a function of this package takes c, any upper bound will do.
"""

from algorithms.closure.detection import (
    closure_clique,
    closure_independent_set,
    closure_star,
    gem_free_diamond,
)
from algorithms.closure.growing import occurrences_through
from algorithms.closure.insertion import maximal_cliques
from algorithms.closure.measure import c_closure, closure_pair
from algorithms.closure.paths import CommonNeighborIndex, common_neighbor_index

__all__ = [
    "CommonNeighborIndex",
    "c_closure",
    "closure_clique",
    "closure_independent_set",
    "closure_pair",
    "closure_star",
    "common_neighbor_index",
    "gem_free_diamond",
    "maximal_cliques",
    "occurrences_through",
]
