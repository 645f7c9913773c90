"""Independent checkers of witnesses and certificates.

Each follows a definition condition by condition, takes the caller's vertices, and returns a
`Verdict` that says which condition failed. None shares any logic with the algorithms it checks.
"""

from algorithms.verify.absence import free_of
from algorithms.verify.cliques import clique, clique_count, simplicial_set
from algorithms.verify.closure import (
    all_copies,
    all_maximal_cliques,
    distinct_copies,
    independent_set,
    induced_star,
)
from algorithms.verify.closure import closure as c_closure
from algorithms.verify.cographs import complete_multipartite, cotree, union_of_cliques
from algorithms.verify.copies import induced_copy, induced_pattern
from algorithms.verify.counts import pattern_counts
from algorithms.verify.decompositions import bounded_width_subgraph, tree_decomposition
from algorithms.verify.domination import vertex_sets
from algorithms.verify.editing import fewest_diamond_edits
from algorithms.verify.embeddings import embedding
from algorithms.verify.graph_classes import recognition
from algorithms.verify.local_counts import clique_list, role_counts
from algorithms.verify.separators import (
    minimal_separator,
    minimal_triangulation,
    potential_maximal_clique,
)
from algorithms.verify.short_cycles import edge_triangle_counts, four_cycle_count
from algorithms.verify.verdict import Verdict

__all__ = [
    "Verdict",
    "all_copies",
    "all_maximal_cliques",
    "bounded_width_subgraph",
    "c_closure",
    "clique",
    "clique_count",
    "clique_list",
    "complete_multipartite",
    "cotree",
    "distinct_copies",
    "edge_triangle_counts",
    "embedding",
    "fewest_diamond_edits",
    "four_cycle_count",
    "free_of",
    "independent_set",
    "induced_copy",
    "induced_pattern",
    "induced_star",
    "minimal_separator",
    "minimal_triangulation",
    "pattern_counts",
    "potential_maximal_clique",
    "recognition",
    "role_counts",
    "simplicial_set",
    "tree_decomposition",
    "union_of_cliques",
    "vertex_sets",
]
