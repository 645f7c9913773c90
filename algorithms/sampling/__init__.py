"""Detection by counting modulo q in random samples, and the sparse counts that it rests on."""

from algorithms.sampling.edge_triangles import triangles_per_edge
from algorithms.sampling.four_cycles import count_four_cycles
from algorithms.sampling.trials import sample_residues, trials_for

__all__ = ["count_four_cycles", "sample_residues", "trials_for", "triangles_per_edge"]
