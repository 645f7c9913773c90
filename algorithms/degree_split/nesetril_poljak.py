"""Finding a clique on l vertices (Nešetřil and Poljak; Kloks, Kratsch and Müller, section 6).

Write l = 3q + r. The auxiliary graph has one node for each clique on q vertices, and joins two
nodes if they are disjoint and together a clique. Its triangles are the cliques on 3q vertices, so
one matrix square finds one. The r vertices left over are tried one by one.

The degree split looks for a clique on l - 1 vertices around each low vertex, and then for one on
l vertices among the high ones.

As implemented, with cubic products: O(n^l), and O(m^(l/2)) with the split at D = √m.
"""

from dataclasses import dataclass

import numpy as np

from algorithms.degree_split.neighborhoods import Adjacency, batches, neighborhood_matrices
from algorithms.degree_split.split import OMEGA, Split, split_by_degree, square_root_threshold
from algorithms.degree_split.triangles import triangle_in_matrix
from algorithms.errors import InvalidInput
from algorithms.events import Event, Run
from algorithms.graph import Array, Graph
from algorithms.matrices import MAX_SIDE, adjacency_matrix
from algorithms.result import Witness

__all__ = [
    "AuxiliarySearched",
    "CliquesCounted",
    "Narrowed",
    "clique_by_auxiliary_graph",
    "clique_by_split",
    "clique_threshold",
]

_ROWS_AT_ONCE = 512


@dataclass(frozen=True, eq=False)
class Narrowed(Event):
    """With `fixed` in the clique, `missing` more vertices must come from `candidates`."""

    fixed: Witness
    candidates: Array
    missing: int


@dataclass(frozen=True)
class CliquesCounted(Event):
    """The number of cliques of one size among the candidates, known before they are listed."""

    size: int
    count: int


@dataclass(frozen=True, eq=False)
class AuxiliarySearched(Event):
    """An auxiliary graph: the clique of each node, its matrix, and a triangle of nodes, if any."""

    nodes: Array
    matrix: Array
    triangle: Witness | None


def clique_by_auxiliary_graph(graph: Graph, size: int, run: Run) -> Witness | None:
    """Return a clique on `size` vertices, or None if there is none (Nešetřil and Poljak)."""
    return _complete((), adjacency_matrix(graph) > 0, np.arange(graph.n), size, run)


def clique_by_split(graph: Graph, size: int, threshold: int, run: Run) -> Witness | None:
    """Return a clique on `size` vertices, or None if there is none (Kloks, Kratsch and Müller)."""
    split = split_by_degree(graph, threshold, run)
    return _clique_at_low(graph, size, split, run) or _clique_of_high(graph, size, split, run)


def clique_threshold(graph: Graph, size: int) -> int:
    """Return the paper's choice of D, which is √m unless the size is a multiple of 3."""
    if size % 3:
        return square_root_threshold(graph)
    beta = OMEGA * size / 3
    return int(graph.m ** ((beta - 1) / (2 * beta - OMEGA + 1)))


def _clique_at_low(graph: Graph, size: int, split: Split, run: Run) -> Witness | None:
    adjacent = Adjacency(graph)
    for centers, members in batches(graph, split.low[graph.degrees[split.low] >= size - 1], run):
        matrices = neighborhood_matrices(adjacent, members, run)
        for x, A, around in zip(centers.tolist(), matrices, members, strict=True):
            if clique := _complete((x,), A, around, size - 1, run):
                return clique
    return None


def _clique_of_high(graph: Graph, size: int, split: Split, run: Run) -> Witness | None:
    A = adjacency_matrix(graph.induced(split.high), "the high graph", "raise the threshold")
    return _complete((), A > 0, split.high, size, run)


def _complete(fixed: Witness, A: Array, vertices: Array, missing: int, run: Run) -> Witness | None:
    """Add to `fixed` a clique on `missing` of `vertices`, whose matrix is A."""
    run.spend(A.size + 1)
    if run.observe:
        run.observe(Narrowed(fixed, vertices, missing))
    if missing == 0:
        return fixed
    if len(vertices) < missing:
        return None
    if missing % 3 == 0:
        clique = _by_triangle(A, vertices, missing // 3, run)
        return clique and (*fixed, *clique)
    for i, v in enumerate(vertices.tolist()):
        # Taking v as the clique's first vertex, only its later neighbors matter.
        later = i + 1 + np.flatnonzero(A[i, i + 1 :])
        run.spend(len(A))
        if len(later) >= missing - 1:
            among = A[np.ix_(later, later)]
            if clique := _complete((*fixed, v), among, vertices[later], missing - 1, run):
                return clique
    return None


def _by_triangle(A: Array, vertices: Array, q: int, run: Run) -> Witness | None:
    nodes, common = _cliques(A, q, run)
    joined = np.empty((len(nodes), len(nodes)), np.float32)
    for start in range(0, len(nodes), _ROWS_AT_ONCE):
        rows = slice(start, start + _ROWS_AT_ONCE)
        # No vertex is its own neighbor, so this also makes two joined nodes disjoint.
        joined[rows] = common[rows][:, nodes.T].all(axis=1)
        run.spend(joined[rows].size * q)
    with run.observed_by(None):
        triangle = triangle_in_matrix(joined, np.arange(len(nodes)), run)
    if run.observe:
        run.observe(AuxiliarySearched(vertices[nodes], joined, triangle))
    return triangle and tuple(vertices[nodes[list(triangle)]].ravel().tolist())


def _cliques(A: Array, q: int, run: Run) -> tuple[Array, Array]:
    """Return the cliques on q vertices as sorted rows, and the common neighbors of each."""
    nodes, common = np.arange(len(A))[:, None], A
    for size in range(2, q + 1):
        extensions = common & (np.arange(len(A)) > nodes[:, -1:])
        count = int(np.count_nonzero(extensions))
        run.spend(extensions.size)
        if run.observe:
            run.observe(CliquesCounted(size, count))
        if count > MAX_SIDE:
            raise InvalidInput(
                f"the auxiliary graph is built from {count:,} cliques on {size} vertices, "
                f"and the limit is {MAX_SIDE:,}; use the method 'auto'"
            )
        old, new = extensions.nonzero()
        nodes, common = np.column_stack([nodes[old], new]), common[old] & A[new]
    return nodes, common
