"""The dominated and the simplicial vertices of a changing graph.

Whether z dominates its neighbor w is one subtraction, d(w) − c(w, z) = 1, and a dominator of w is
always in H(w). Inserting or removing v changes the status of its neighbors only.

Lin, Soulignac and Szwarcfiter (2012), §9: Lemmas 16 and 17, and §9.2. A vertex update takes
O(d(v) h). The paper has no edge updates; ours judge the two ends and their c common neighbors
afresh, in O(min(d(u), d(v)) + (1 + c) h).
"""

from collections import OrderedDict
from collections.abc import Iterable, KeysView, Sequence

import numpy as np

from algorithms.graph import Array, Graph
from algorithms.hgraph.domination import dominated_arcs, dominator_counts
from algorithms.hgraph.events import Edge, Status, StatusChanged, Vertex
from algorithms.hgraph.triangle_counts import TriangleCounts

__all__ = ["DynamicDomination"]


class DynamicDomination(TriangleCounts):
    """An `HGraph` that keeps its dominated and its simplicial vertices, as live read-only sets.

    >>> import networkx as nx
    >>> graph = DynamicDomination(nx.cycle_graph("abcd"))
    >>> sorted(graph.dominated)
    []
    >>> graph.insert_edge("a", "c")
    >>> sorted(graph.dominated), sorted(graph.simplicial), graph.dominators("b")
    (['a', 'b', 'c', 'd'], ['b', 'd'], ['a', 'c'])
    """

    @property
    def dominated(self) -> KeysView[Vertex]:
        """The vertices that a neighbor dominates, those dominated for longest first."""
        return self._with_status["dominated"].keys()

    @property
    def simplicial(self) -> KeysView[Vertex]:
        """The vertices whose neighbors form a clique."""
        return self._with_status["simplicial"].keys()

    def dominators(self, w: Vertex) -> list[Vertex]:
        """Return the neighbors z with N[w] ⊆ N[z], in O(h)."""
        common, others = self._common, self.degree(w) - 1
        self._run.spend(len(self._high[w]))
        return [z for z in self._high[w] if common[w][z] == others]

    def remove_vertex(self, v: Vertex) -> None:
        neighbors = self.neighbors(v)
        super().remove_vertex(v)
        for members in self._with_status.values():
            members.pop(v, None)
        self._judge(neighbors)

    def insert_edge(self, u: Vertex, v: Vertex) -> None:
        super().insert_edge(u, v)
        self._judge([u, v, *self.common_neighbors(u, v)])

    def remove_edge(self, u: Vertex, v: Vertex) -> None:
        super().remove_edge(u, v)
        self._judge([u, v, *self.common_neighbors(u, v)])

    def _count_vertex(self, v: Vertex, inside: list[Edge]) -> None:
        super()._count_vertex(v, inside)
        degree, common = self._degree, self._common
        under_another: set[Vertex] = set()
        for w, z in inside:  # Here d(w) ≤ d(z), so z can be dominated by w only as its twin.
            if degree[w] - common[w][z] == 1:
                under_another.update((w, z) if degree[w] == degree[z] else (w,))
        # For neighbors of v only, with v counted: see "Lemma 16" and "Lemma 17" in docs/errata.md.
        for w in common[v]:
            under_v = self._private(w, v) == 0
            self._mark(w, "dominated", under_v or w in under_another)
            self._mark(w, "simplicial", under_v and w in self._with_status["simplicial"])
        self._judge([v])

    def _judge(self, vertices: Iterable[Vertex]) -> None:
        for w in vertices:
            dominators = len(self.dominators(w))
            self._mark(w, "dominated", dominators > 0)
            self._mark(w, "simplicial", dominators == self._degree[w])

    def _mark(self, v: Vertex, status: Status, holds: bool) -> None:
        members = self._with_status[status]
        if holds == (v in members):
            return
        if holds:
            members[v] = None
        else:
            del members[v]
        if self._run.observe:
            self._run.observe(StatusChanged(v, status, holds))

    def _load_counts(self, graph: Graph, labels: Sequence[Vertex], common: Array) -> None:
        super()._load_counts(graph, labels, common)
        # Unlike a plain dict, an OrderedDict finds its first key in O(1) after many removals.
        self._with_status: dict[Status, OrderedDict[Vertex, None]] = {
            "dominated": OrderedDict(),
            "simplicial": OrderedDict(),
        }
        dominators = dominator_counts(graph, dominated_arcs(graph, common))
        for i in np.flatnonzero(dominators).tolist():
            self._mark(labels[i], "dominated", True)
        for i in np.flatnonzero(dominators == graph.degrees).tolist():
            self._mark(labels[i], "simplicial", True)
