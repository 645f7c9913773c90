"""The h-graph: a graph under updates whose cost follows the h-index h, however large n is.

An edge is inserted or removed in O(h), and a vertex v in O(d(v) h). Inserting or removing all of
them, in any order, takes O(n + αm) for arboricity α. See `triples` for the idea.

Lin, Soulignac and Szwarcfiter, "Arboricity, h-index, and dynamic algorithms" (2012), §5.
"""

from collections.abc import Iterable

from algorithms.hgraph.events import Vertex
from algorithms.hgraph.triples import Triples

__all__ = ["HGraph"]


class HGraph(Triples):
    """A changing graph on any hashable vertices, each with its neighbors sorted by degree.

    It starts empty or as a copy of G. An impossible update raises `InvalidInput` and changes
    nothing.

    >>> import networkx as nx
    >>> graph = HGraph(nx.path_graph("abc"))
    >>> graph.insert_vertex("d", ["b", "c"])
    >>> graph.buckets("b"), list(graph.high("c")), graph.h_index
    ({1: ('a',), 2: ('d', 'c')}, ['b', 'd'], 2)
    >>> graph.edges_inside("b")
    [('c', 'd')]
    """

    def insert_vertex(self, v: Vertex, neighbors: Iterable[Vertex] = ()) -> None:
        """Add a new vertex with edges to the given ones."""
        self._add_vertex(v, self._require_new_vertex(v, neighbors))

    def remove_vertex(self, v: Vertex) -> None:
        """Remove a vertex and its edges."""
        self._drop_vertex(v)

    def insert_edge(self, u: Vertex, v: Vertex) -> None:
        """Join two vertices that are not adjacent."""
        self._require_new_edge(u, v)
        self._link(u, v)

    def remove_edge(self, u: Vertex, v: Vertex) -> None:
        """Remove an edge and keep its ends."""
        self._require_edge(u, v)
        self._unlink(u, v)
