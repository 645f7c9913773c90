"""The numbers of induced K4s, diamonds, paws and claws through a vertex, by its role in them.

Seven sums over the edges at v and inside N(v) read only degrees and triangle counts. Each counts
the copies in one role, plus known multiples of the copies in earlier roles, so once the K4s through
v are listed the rest follow by substitution.

Lin, Soulignac and Szwarcfiter (2012), Theorem 12 and Fig. 4. For arboricity α, all vertices take
O(n + α²m + αm log m). Under updates one vertex takes O(d(v) h), plus O(d(v) h α) for its K4s.
"""

from collections.abc import Hashable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from algorithms.equations.sparse import triangles_per_edge
from algorithms.events import Event, ProgressCallback, Run
from algorithms.graph import Array, Graph, GraphLike, as_graph
from algorithms.hgraph.cliques import count_triangles
from algorithms.hgraph.events import Vertex
from algorithms.hgraph.triangle_counts import TriangleCounts
from algorithms.hgraph.triangle_sums import k4_per_vertex, opposite_sums

__all__ = [
    "VERTEX_ROLES",
    "DynamicVertexCounts",
    "RolesCounted",
    "VertexRole",
    "count_roles",
    "vertex_counts",
]

_LARGEST_DEGREE_FOR_INT64 = 2_000_000  # The sums stay below the cube of the largest degree.


@dataclass(frozen=True)
class VertexRole:
    """A place in a pattern, known by the degree there, and what the sum for that role counts."""

    pattern: str
    degree: int
    coefficients: Mapping[str, int]


VERTEX_ROLES = {
    "K4": VertexRole("K4", 3, {"K4": 1}),
    "diamond-hub": VertexRole("diamond", 3, {"diamond-hub": 1, "K4": 3}),
    "diamond-tip": VertexRole("diamond", 2, {"diamond-tip": 1, "K4": 3}),
    "paw-hub": VertexRole("paw", 3, {"paw-hub": 2, "diamond-hub": 2}),
    "paw-corner": VertexRole("paw", 2, {"paw-corner": 1, "diamond-tip": 2}),
    "paw-tail": VertexRole("paw", 1, {"paw-tail": 1, "diamond-tip": 2, "K4": 3}),
    "claw-hub": VertexRole("claw", 3, {"claw-hub": 3, "paw-hub": 1}),
    "claw-leaf": VertexRole("claw", 1, {"claw-leaf": 1, "paw-tail": 1}),
}


@dataclass(frozen=True)
class RolesCounted(Event):
    """For each role, the sum at each vertex and the count that follows from it.

    `common` holds the triangles on each edge, aligned with `graph.indices`.
    """

    common: Array
    sums: dict[str, Array]
    counts: dict[str, Array]


def vertex_counts(
    G: GraphLike, *, budget: float | None = None, progress: ProgressCallback | None = None
) -> dict[Hashable, dict[str, int]]:
    """Return for each vertex the number of induced copies in which it plays each of `VERTEX_ROLES`.

    >>> import networkx as nx
    >>> {role: count for role, count in vertex_counts(nx.bull_graph())[1].items() if count}
    {'paw-hub': 1, 'paw-corner': 1}
    """
    graph = as_graph(G)
    counts = count_roles(graph, Run(budget=budget, progress=progress))
    rows = zip(*(column.tolist() for column in counts.values()), strict=True)
    return {
        v: dict(zip(counts, row, strict=True)) for v, row in zip(graph.labels, rows, strict=True)
    }


def count_roles(graph: Graph, run: Run) -> dict[str, Array]:
    """Return for each role the count at each vertex."""
    with run.observed_by(None):
        common = triangles_per_edge(graph, run).astype(np.int64)
    exact = np.int64 if graph.degrees.max(initial=0) <= _LARGEST_DEGREE_FOR_INT64 else object
    degrees, tails, heads = graph.degrees.astype(exact), graph.tails(), graph.indices

    def per_vertex(terms: Array) -> Array:
        totals = np.zeros(graph.n, exact)
        np.add.at(totals, tails, terms)
        return totals

    triangles = per_vertex(common) // 2
    terms = _terms(degrees[tails], degrees[heads], common, triangles[heads])
    sums = {role: per_vertex(term) for role, term in terms.items()}
    sums["diamond-tip"] = opposite_sums(graph, common - 1, run)
    sums["K4"] = k4_per_vertex(graph, run)
    counts = _substitute(sums)
    if run.observe:
        run.observe(RolesCounted(common, sums, counts))
    return counts


class DynamicVertexCounts(TriangleCounts):
    """An `HGraph` that can say at any time in how many copies a vertex plays each role.

    >>> import networkx as nx
    >>> graph = DynamicVertexCounts(nx.star_graph(4))
    >>> graph.counts(0)["claw-hub"]
    4
    >>> graph.insert_edge(1, 2)
    >>> graph.counts(0)["claw-hub"], graph.counts(0)["paw-hub"]
    (2, 2)
    """

    def counts(self, v: Vertex, k4: int | None = None) -> dict[str, int]:
        """Return the counts of v by role. Pass its number of K4s, if known, to save time."""
        inside, sums = self.edges_inside(v), dict.fromkeys(VERTEX_ROLES, 0)
        sums["diamond-tip"] = sum(self._common[w][z] - 1 for w, z in inside)
        sums["K4"] = count_triangles(inside, self._run) if k4 is None else k4
        for w, common in self._common[v].items():
            terms = _terms(self._degree[v], self._degree[w], common, self._triangles[w])
            for role, term in terms.items():
                sums[role] += term
        return _substitute(sums)


def _terms(own_degree: Any, degree: Any, common: Any, triangles: Any) -> dict[str, Any]:
    """Return what a neighbor adds to six of the sums, for numbers or for arrays of them."""
    # The other end is no private neighbor: see "Private neighbors by role" in docs/errata.md.
    mine, theirs = own_degree - common - 1, degree - common - 1
    return {
        "diamond-hub": common * (common - 1) // 2,
        "paw-hub": common * mine,
        "paw-corner": common * theirs,
        "paw-tail": triangles - common,
        "claw-hub": mine * (mine - 1) // 2,
        "claw-leaf": theirs * (theirs - 1) // 2,
    }


def _substitute(sums: Mapping[str, Any]) -> dict[str, Any]:
    counts: dict[str, Any] = {}
    for name, role in VERTEX_ROLES.items():
        known = sum(times * counts.get(other, 0) for other, times in role.coefficients.items())
        counts[name] = (sums[name] - known) // role.coefficients[name]
    return counts
