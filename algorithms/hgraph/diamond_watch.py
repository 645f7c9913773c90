"""Whether a changing graph has a diamond, when no update may be refused.

`DynamicDiamondFree` holds the graph without a few vertices that are set aside. An edge update that
it refuses sets one end aside. After each update, the vertices set aside are offered again until
one is refused, which shows a diamond of the whole graph, or none is left.

Each update sets at most one vertex aside, so it costs O(1) vertex updates of that structure,
amortized: O(Δh) for maximum degree Δ.
"""

from collections.abc import Iterable, Sequence

from algorithms.graph import Graph
from algorithms.hgraph.diamond_free import Diamond, DynamicDiamondFree, insert_in_turn
from algorithms.hgraph.events import Vertex
from algorithms.hgraph.structure import HGraph

__all__ = ["DiamondWatch"]


class DiamondWatch(HGraph):
    """An `HGraph` that knows a `diamond` in itself, or None while it is diamond-free.

    >>> import networkx as nx
    >>> graph = DiamondWatch(nx.cycle_graph("abcd"))
    >>> graph.insert_edge("a", "c")
    >>> sorted(graph.diamond)
    ['a', 'b', 'c', 'd']
    >>> graph.insert_edge("b", "d")
    >>> graph.diamond, [sorted(clique) for clique in graph.maximal_cliques()]
    (None, [['a', 'b', 'c', 'd']])
    """

    diamond: Diamond | None

    def maximal_cliques(self) -> list[tuple[Vertex, ...]] | None:
        """Return the maximal cliques, or None while the graph has a diamond."""
        return None if self.diamond else list(self._free.maximal_cliques())

    def insert_vertex(self, v: Vertex, neighbors: Iterable[Vertex] = ()) -> None:
        super().insert_vertex(v, neighbors)
        self._aside[v] = None
        self._offer_again()

    def remove_vertex(self, v: Vertex) -> None:
        super().remove_vertex(v)
        if v in self._aside:
            del self._aside[v]
        else:
            self._free.remove_vertex(v)
        self._offer_again()

    def insert_edge(self, u: Vertex, v: Vertex) -> None:
        super().insert_edge(u, v)
        if u in self._free and v in self._free and self._free.insert_edge(u, v):
            self._set_aside(min(u, v, key=self.degree))
        self._offer_again()

    def remove_edge(self, u: Vertex, v: Vertex) -> None:
        super().remove_edge(u, v)
        if u in self._free and v in self._free and self._free.remove_edge(u, v):
            self._set_aside(min(u, v, key=self.degree))
        self._offer_again()

    def _set_aside(self, v: Vertex) -> None:
        self._free.remove_vertex(v)
        self._aside[v] = None

    def _offer_again(self) -> None:
        self.diamond = None
        while self._aside and not self.diamond:
            v, _ = self._aside.popitem()
            held = filter(self._free.__contains__, self.neighbors(v))
            self.diamond = self._free.insert_vertex(v, held)
            if self.diamond:
                self._aside[v] = None

    def _load(self, graph: Graph, labels: Sequence[Vertex]) -> None:
        super()._load(graph, labels)
        self._free = DynamicDiamondFree()
        answers = insert_in_turn(self._free, graph, labels, self._run)
        self._aside = {v: None for v, diamond in answers if diamond}
        self._offer_again()
