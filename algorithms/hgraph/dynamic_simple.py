"""The simple vertices of a changing graph.

Two neighbors are comparable if one dominates the other. Let μ(x) count the edges inside N(x) whose
ends are not; then x is simple exactly when it is simplicial and μ(x) = 0. A new vertex v makes an
edge wz incomparable if z alone dominated w, and v is adjacent to w but not to z. That raises μ at
each common neighbor of w and z, which can lie outside N(v). A removal undoes the same steps.

Lin, Soulignac and Szwarcfiter (2012), §9: Lemma 18 and Algorithms 3 to 5. One update takes
O(d(v) h), plus d(w) for each edge wz that changes, so O(d(v) h²) at most. An edge changes at most
once while vertices only come or only go, so all n updates take O(n + αm), for arboricity α.
"""

from collections import OrderedDict
from collections.abc import Iterable, KeysView, Sequence

import numpy as np

from algorithms.graph import Array, Graph
from algorithms.hgraph.dynamic_domination import DynamicDomination
from algorithms.hgraph.events import Edge, Status, Vertex
from algorithms.hgraph.triangle_sums import opposite_sums

__all__ = ["DynamicSimpleVertices"]


class DynamicSimpleVertices(DynamicDomination):
    """A `DynamicDomination` that keeps its simple vertices as well.

    >>> import networkx as nx
    >>> graph = DynamicSimpleVertices(nx.cycle_graph("abc"))
    >>> graph.insert_vertex("x", "b")
    >>> "a" in graph.simple
    True
    >>> graph.insert_vertex("y", "c")
    >>> "a" in graph.simple, graph.incomparable_edges("a")
    (False, 1)
    """

    _unsettled: dict[Vertex, None]  # Those whose μ or simplicial status an update has touched.

    @property
    def simple(self) -> KeysView[Vertex]:
        """The simplicial vertices whose neighbors are pairwise comparable, oldest first."""
        return self._with_status["simple"].keys()

    def incomparable_edges(self, v: Vertex) -> int:
        """Return μ(v), the number of edges inside N(v) of which neither end dominates the other."""
        self._require(v)
        return self._mu[v]

    def insert_vertex(self, v: Vertex, neighbors: Iterable[Vertex] = ()) -> None:
        super().insert_vertex(v, neighbors)
        self._settle()

    def remove_vertex(self, v: Vertex) -> None:
        super().remove_vertex(v)
        del self._mu[v], self._unsettled[v]
        self._settle()

    def insert_edge(self, u: Vertex, v: Vertex) -> None:
        super().insert_edge(u, v)
        self._settle()

    def remove_edge(self, u: Vertex, v: Vertex) -> None:
        super().remove_edge(u, v)
        self._settle()

    # Each change to μ is worked out on the graph that has the vertex or edge, whether it is
    # coming or going: see "Degrees in Algorithms 3 and 5" in docs/errata.md.

    def _count_vertex(self, v: Vertex, inside: list[Edge]) -> None:
        super()._count_vertex(v, inside)
        self._mu[v] = sum(self._incomparable(w, z) for w, z in inside)
        self._shift_for_vertex(v, inside, +1)

    def _discount_vertex(self, v: Vertex, inside: list[Edge]) -> None:
        self._shift_for_vertex(v, inside, -1)
        super()._discount_vertex(v, inside)

    def _count_edge(self, u: Vertex, v: Vertex, apexes: list[Vertex]) -> None:
        super()._count_edge(u, v, apexes)
        self._shift_for_edge(u, v, apexes, +1)

    def _discount_edge(self, u: Vertex, v: Vertex, apexes: list[Vertex]) -> None:
        self._shift_for_edge(u, v, apexes, -1)
        super()._discount_edge(u, v, apexes)

    def _shift_for_vertex(self, v: Vertex, inside: list[Edge], sign: int) -> None:
        self._unsettled[v] = None
        for w in self._common[v]:
            self._shift_for_lost_dominators(w, v, sign)
        # The edges at v itself count too: see "Edges at the new vertex" in docs/errata.md.
        apart = {w for w in self._common[v] if self._incomparable(v, w)}
        self._shift((z for w, z in inside if w in apart), sign)
        self._shift((w for w, z in inside if z in apart), sign)

    def _shift_for_edge(self, u: Vertex, v: Vertex, apexes: list[Vertex], sign: int) -> None:
        if self._incomparable(u, v):
            self._shift(apexes, sign)
        for end, other in (u, v), (v, u):
            self._shift_for_lost_dominators(end, other, sign)
            for x in apexes:
                if self._incomparable(end, x):
                    self._shift([other], sign)
                elif self._private(end, x):  # So end dominates x, but only thanks to this edge.
                    around = self.common_neighbors(end, x)
                    self._shift((y for y in around if y != other), -sign)

    def _shift_for_lost_dominators(self, w: Vertex, v: Vertex, sign: int) -> None:
        """Find the z that would dominate w but for its neighbor v."""
        # An edge whose dominating end sees v is spared: see "Lemma 18" in docs/errata.md.
        common, near_v, all_but_two = self._common[w], self._common[v], self._degree[w] - 2
        self._run.spend(len(self._high[w]))
        for z in self._high[w]:
            if common[z] == all_but_two and z != v and z not in near_v and self._private(z, w):
                self._shift(self.common_neighbors(w, z), sign)

    def _incomparable(self, w: Vertex, z: Vertex) -> bool:
        others = self._common[w][z] + 1
        return self._degree[w] > others < self._degree[z]

    def _shift(self, vertices: Iterable[Vertex], sign: int) -> None:
        for x in vertices:
            self._mu[x] += sign
            self._unsettled[x] = None

    def _mark(self, v: Vertex, status: Status, holds: bool) -> None:
        super()._mark(v, status, holds)
        if status == "simplicial":
            self._unsettled[v] = None

    def _settle(self) -> None:
        unsettled, self._unsettled = self._unsettled, {}
        simplicial = self._with_status["simplicial"]
        for x in unsettled:
            self._mark(x, "simple", not self._mu[x] and x in simplicial)

    def _load_counts(self, graph: Graph, labels: Sequence[Vertex], common: Array) -> None:
        self._unsettled = {}
        super()._load_counts(graph, labels, common)
        self._with_status["simple"] = OrderedDict()
        smaller = np.minimum(graph.degrees[graph.tails()], graph.degrees[graph.indices])
        mu = opposite_sums(graph, smaller - common > 1, self._run)
        self._mu: dict[Vertex, int] = dict(zip(labels, mu.tolist(), strict=True))
        self._settle()
