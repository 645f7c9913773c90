"""The h-graph of Lin, Soulignac and Szwarcfiter, and what it maintains, counts and recognizes."""

from algorithms.hgraph.cliques import insert_and_list_cliques, k_cliques
from algorithms.hgraph.comparability import is_transitive_orientation
from algorithms.hgraph.diamond_free import DynamicDiamondFree
from algorithms.hgraph.diamond_watch import DiamondWatch
from algorithms.hgraph.domination import dominated_vertices, simple_vertices
from algorithms.hgraph.dynamic_domination import DynamicDomination
from algorithms.hgraph.dynamic_simple import DynamicSimpleVertices
from algorithms.hgraph.recognition import GRAPH_CLASSES, recognize
from algorithms.hgraph.role_counts import VERTEX_ROLES, DynamicVertexCounts, vertex_counts
from algorithms.hgraph.sparsity import arboricity_bounds, degeneracy, h_index
from algorithms.hgraph.structure import HGraph

__all__ = [
    "GRAPH_CLASSES",
    "VERTEX_ROLES",
    "DiamondWatch",
    "DynamicDiamondFree",
    "DynamicDomination",
    "DynamicSimpleVertices",
    "DynamicVertexCounts",
    "HGraph",
    "arboricity_bounds",
    "degeneracy",
    "dominated_vertices",
    "h_index",
    "insert_and_list_cliques",
    "is_transitive_orientation",
    "k_cliques",
    "recognize",
    "simple_vertices",
    "vertex_counts",
]
