"""The dynamic programs over blocks and potential maximal cliques, and their fast companions."""

from algorithms.triangulation.programs.api import (
    EMBEDDING_METHODS,
    TREEWIDTH_METHODS,
    InducedSubgraph,
    induced_embedding,
    max_independent_set,
    max_induced_forest,
    max_induced_subgraph,
    min_feedback_vertex_set,
    min_fill_in,
    treewidth,
)
from algorithms.triangulation.programs.decomposition import TreeDecomposition

__all__ = [
    "EMBEDDING_METHODS",
    "TREEWIDTH_METHODS",
    "InducedSubgraph",
    "TreeDecomposition",
    "induced_embedding",
    "max_independent_set",
    "max_induced_forest",
    "max_induced_subgraph",
    "min_feedback_vertex_set",
    "min_fill_in",
    "treewidth",
]
