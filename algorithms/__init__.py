"""Exact algorithms for small induced subgraphs, graph classes and potential maximal cliques.

Each function takes a networkx graph, a scipy sparse matrix or a `Graph`, never changes it, and
answers in the caller's vertices. `verify` checks the answers independently.
"""

from algorithms import verify
from algorithms.api import census, find, methods, occurrences
from algorithms.closure import (
    c_closure,
    closure_clique,
    closure_independent_set,
    closure_pair,
    closure_star,
    common_neighbor_index,
    gem_free_diamond,
    maximal_cliques,
    occurrences_through,
)
from algorithms.degree_split import find_clique, simplicial_vertices
from algorithms.equations import census_from
from algorithms.errors import GaveUp, InvalidInput
from algorithms.events import Progress
from algorithms.graph import Graph, as_graph
from algorithms.hgraph import (
    GRAPH_CLASSES,
    VERTEX_ROLES,
    DiamondWatch,
    DynamicDiamondFree,
    DynamicDomination,
    DynamicSimpleVertices,
    DynamicVertexCounts,
    HGraph,
    arboricity_bounds,
    degeneracy,
    dominated_vertices,
    h_index,
    insert_and_list_cliques,
    is_transitive_orientation,
    k_cliques,
    recognize,
    simple_vertices,
    vertex_counts,
)
from algorithms.linear import Cotree
from algorithms.motifs import count_through, rewired, vertex_census
from algorithms.neighborhood_cliques import diamond_free_maximum_clique
from algorithms.patterns import PATTERNS
from algorithms.result import Result
from algorithms.sampling import count_four_cycles, sample_residues, trials_for, triangles_per_edge
from algorithms.triangulation import (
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
from algorithms.triangulation.programs import (
    EMBEDDING_METHODS,
    TREEWIDTH_METHODS,
    InducedSubgraph,
    TreeDecomposition,
    induced_embedding,
    max_independent_set,
    max_induced_forest,
    max_induced_subgraph,
    min_feedback_vertex_set,
    min_fill_in,
    treewidth,
)

__all__ = [
    "EMBEDDING_METHODS",
    "GRAPH_CLASSES",
    "PATTERNS",
    "PMC_METHODS",
    "TREEWIDTH_METHODS",
    "VERTEX_ROLES",
    "Cotree",
    "DiamondWatch",
    "DynamicDiamondFree",
    "DynamicDomination",
    "DynamicSimpleVertices",
    "DynamicVertexCounts",
    "FullBlock",
    "GaveUp",
    "GoodTriple",
    "Graph",
    "HGraph",
    "InducedSubgraph",
    "InvalidInput",
    "Progress",
    "Result",
    "SetReport",
    "TreeDecomposition",
    "arboricity_bounds",
    "as_graph",
    "c_closure",
    "census",
    "census_from",
    "closure_clique",
    "closure_independent_set",
    "closure_pair",
    "closure_star",
    "common_neighbor_index",
    "count_four_cycles",
    "count_through",
    "degeneracy",
    "diamond_free_maximum_clique",
    "dominated_vertices",
    "examine_set",
    "find",
    "find_clique",
    "full_blocks",
    "gem_free_diamond",
    "good_triples",
    "h_index",
    "induced_embedding",
    "insert_and_list_cliques",
    "is_transitive_orientation",
    "k_cliques",
    "max_independent_set",
    "max_induced_forest",
    "max_induced_subgraph",
    "maximal_cliques",
    "methods",
    "min_feedback_vertex_set",
    "min_fill_in",
    "minimal_separators",
    "minimal_triangulation",
    "occurrences",
    "occurrences_through",
    "potential_maximal_cliques",
    "recognize",
    "rewired",
    "sample_residues",
    "simple_vertices",
    "simplicial_vertices",
    "treewidth",
    "trials_for",
    "triangles_per_edge",
    "verify",
    "vertex_census",
    "vertex_counts",
]
