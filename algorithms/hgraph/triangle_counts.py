"""An h-graph that also keeps the number of triangles on each edge and at each vertex.

Inserting or removing v changes c(w, z), the number of common neighbors of an edge's ends, only for
the edges inside N(v), so one pass over those edges keeps all counts right.

Lin, Soulignac and Szwarcfiter (2012), proof of Theorem 12. A vertex update takes O(d(v) h). The
paper has no edge updates here; ours take O(h + min(d(u), d(v))).
"""

from collections.abc import Iterable, Sequence

from algorithms.equations.sparse import triangles_per_edge
from algorithms.graph import Array, Graph
from algorithms.hgraph.events import Edge, Vertex
from algorithms.hgraph.structure import HGraph

__all__ = ["TriangleCounts"]


class TriangleCounts(HGraph):
    """The base of the structures that read triangle counts. They extend its `_count` methods."""

    def triangles_at(self, v: Vertex) -> int:
        """Return the number of triangles through a vertex, in O(1)."""
        self._require(v)
        return self._triangles[v]

    def triangles_on(self, u: Vertex, v: Vertex) -> int:
        """Return the number of common neighbors of an edge's ends, in O(1)."""
        self._require_edge(u, v)
        return self._common[u][v]

    def common_neighbors(self, u: Vertex, v: Vertex) -> list[Vertex]:
        self._require(u, v)
        fewer, more = sorted((self._common[u], self._common[v]), key=len)
        self._run.spend(len(fewer))
        return list(filter(more.__contains__, fewer))

    def insert_vertex(self, v: Vertex, neighbors: Iterable[Vertex] = ()) -> None:
        super().insert_vertex(v, neighbors)
        self._count_vertex(v, self.edges_inside(v))

    def remove_vertex(self, v: Vertex) -> None:
        self._discount_vertex(v, self.edges_inside(v))
        super().remove_vertex(v)

    def insert_edge(self, u: Vertex, v: Vertex) -> None:
        super().insert_edge(u, v)
        self._count_edge(u, v, self.common_neighbors(u, v))

    def remove_edge(self, u: Vertex, v: Vertex) -> None:
        self._require_edge(u, v)
        self._discount_edge(u, v, self.common_neighbors(u, v))
        super().remove_edge(u, v)

    def _count_vertex(self, v: Vertex, inside: list[Edge]) -> None:
        """Account for a vertex that the lists already hold."""
        common = self._common
        common[v] = own = dict.fromkeys(self.neighbors(v), 0)
        for w, z in inside:
            common[w][z] = common[z][w] = common[w][z] + 1
            own[w] += 1
            own[z] += 1
        for w, shared in own.items():
            common[w][v] = shared
            self._triangles[w] += shared
        self._triangles[v] = len(inside)

    def _discount_vertex(self, v: Vertex, inside: list[Edge]) -> None:
        """Account for the loss of a vertex that the lists still hold."""
        common = self._common
        for w, z in inside:
            common[w][z] = common[z][w] = common[w][z] - 1
        for w in common.pop(v):
            self._triangles[w] -= common[w].pop(v)
        del self._triangles[v]

    def _count_edge(self, u: Vertex, v: Vertex, apexes: list[Vertex]) -> None:
        """Account for an edge that the lists already hold; `apexes` are the common neighbors."""
        self._common[u][v] = self._common[v][u] = len(apexes)
        self._count_sides(u, v, apexes, +1)

    def _discount_edge(self, u: Vertex, v: Vertex, apexes: list[Vertex]) -> None:
        """Account for the loss of an edge that the lists still hold."""
        del self._common[u][v], self._common[v][u]
        self._count_sides(u, v, apexes, -1)

    def _count_sides(self, u: Vertex, v: Vertex, apexes: list[Vertex], sign: int) -> None:
        common = self._common
        for x in apexes:
            self._triangles[x] += sign
            for end in u, v:
                common[end][x] = common[x][end] = common[end][x] + sign
                self._triangles[end] += sign

    def _private(self, w: Vertex, z: Vertex) -> int:
        """Count the neighbors of w outside N[z]."""
        return self._degree[w] - self._common[w][z] - 1

    def _load(self, graph: Graph, labels: Sequence[Vertex]) -> None:
        super()._load(graph, labels)
        self._load_counts(graph, labels, triangles_per_edge(graph, self._run))

    def _load_counts(self, graph: Graph, labels: Sequence[Vertex], common: Array) -> None:
        self._common: dict[Vertex, dict[Vertex, int]] = {}
        self._triangles: dict[Vertex, int] = {}
        cuts = graph.indptr.tolist()
        for i, v in enumerate(labels):
            neighbors = map(labels.__getitem__, graph.neighbors(i).tolist())
            counts = common[cuts[i] : cuts[i + 1]].tolist()
            self._common[v] = dict(zip(neighbors, counts, strict=True))
            self._triangles[v] = sum(counts) // 2
            self._run.spend(1 + len(counts))
