"""Fully dynamic recognition of diamond-free graphs, with their maximal cliques.

A graph is diamond-free exactly when each edge lies in one maximal clique, so each edge points to
its clique. A new vertex v is safe if every clique with an edge inside N(v) lies wholly in N(v) and
these cliques are disjoint. A new edge is safe if its ends have no common neighbor, or just one,
joined to them by edges in no triangle. An edge may go if its clique has at most three vertices.

Lin, Soulignac and Szwarcfiter (2012), §8: Theorems 13 and 14, Algorithm 2 and Corollary 15.

A vertex update takes O(d(v) h), inserting an edge O(h + min(d(u), d(v))), and removing one O(h).
Recognition by inserting all vertices takes O(n + αm), for arboricity α.
"""

from collections import Counter
from collections.abc import Iterable, Iterator, KeysView, Sequence
from itertools import islice
from math import comb
from typing import TypeAlias

from algorithms.errors import InvalidInput
from algorithms.events import Run
from algorithms.graph import Graph
from algorithms.hgraph.events import CliquesMet, DiamondAvoided, Obstacle, Vertex
from algorithms.hgraph.triples import Triples

__all__ = ["Diamond", "DynamicDiamondFree", "insert_in_turn"]

Diamond: TypeAlias = tuple[Vertex, Vertex, Vertex, Vertex]


class _Clique:
    __slots__ = ("members",)

    def __init__(self, members: Iterable[Vertex]) -> None:
        self.members = dict.fromkeys(members)

    def others(self, *but: Vertex) -> Iterator[Vertex]:
        return (w for w in self.members if w not in but)


class DynamicDiamondFree(Triples):
    """A diamond-free graph that refuses any update that would create a diamond.

    An update returns None if it was made. A refused one returns the diamond, whose second and
    fourth vertices are the two that are not adjacent, and changes nothing. The queries are those
    of `HGraph`. A graph G to start from must be diamond-free.

    >>> import networkx as nx
    >>> graph = DynamicDiamondFree(nx.cycle_graph("abc"))
    >>> graph.insert_vertex("d", "ab")
    ('a', 'c', 'b', 'd')
    >>> graph.insert_vertex("d", "a")
    >>> list(graph.maximal_cliques())
    [('a', 'b', 'c'), ('a', 'd')]
    """

    def maximal_cliques(self) -> Iterator[tuple[Vertex, ...]]:
        """Yield the maximal cliques, with the isolated vertices last."""
        yield from (tuple(clique.members) for clique in self._cliques)
        yield from ((v,) for v, degree in self._degree.items() if not degree)

    def clique_of(self, u: Vertex, v: Vertex) -> KeysView[Vertex]:
        """Return the one maximal clique that holds an edge, in O(1); valid until an update."""
        self._require_edge(u, v)
        return self._clique_of[u][v].members.keys()

    def insert_vertex(self, v: Vertex, neighbors: Iterable[Vertex] = ()) -> Diamond | None:
        """Add a new vertex with edges to the given ones, or return the diamond it would create."""
        around = self._require_new_vertex(v, neighbors)
        # The counters count edges, not vertices: see "Clique counter" in docs/errata.md.
        met = Counter(self._clique_of[w][z] for w, z in self._edges_among(around))
        if self._run.observe:
            cliques = tuple(tuple(clique.members) for clique in met)
            self._run.observe(CliquesMet(v, tuple(around), cliques, tuple(met.values())))
        if diamond := self._partly_seen(v, around, met) or self._overlapping(v, met):
            return diamond
        self._add_vertex(v, around)
        self._clique_of[v] = {}
        for clique in met:
            self._join(v, clique)
        for w in around:
            if w not in self._clique_of[v]:
                self._join(v, _Clique([w]))
        return None

    def remove_vertex(self, v: Vertex) -> None:
        """Remove a vertex and its edges, which never creates a diamond."""
        self._drop_vertex(v)
        for w, clique in self._clique_of.pop(v).items():
            del self._clique_of[w][v]
            clique.members.pop(v, None)
            if len(clique.members) == 1:
                del self._cliques[clique]

    def insert_edge(self, u: Vertex, v: Vertex) -> Diamond | None:
        """Join two vertices, or return the diamond that the edge would create."""
        self._require_new_edge(u, v)
        common = self.common_neighbors(u, v)
        if len(common) > 1:
            return self._refuse("two common", (u, common[0], v, common[1]))
        for z in common:
            for end, other in (u, v), (v, u):
                for third in self._clique_of[end][z].others(end, z):
                    return self._refuse("side in a triangle", (end, third, z, other))
            del self._cliques[self._clique_of[u][z]], self._cliques[self._clique_of[v][z]]
        self._link(u, v)
        self._form(u, v, *common)
        return None

    def remove_edge(self, u: Vertex, v: Vertex) -> Diamond | None:
        """Remove an edge, or return the diamond that its removal would create."""
        self._require_edge(u, v)
        clique = self._clique_of[u][v]
        common = list(islice(clique.others(u, v), 2))
        if len(common) > 1:
            return self._refuse("large clique", (common[0], u, common[1], v))
        self._unlink(u, v)
        del self._cliques[clique], self._clique_of[u][v], self._clique_of[v][u]
        for z in common:
            self._form(u, z)
            self._form(v, z)
        return None

    def _partly_seen(
        self, v: Vertex, around: Sequence[Vertex], met: Counter[_Clique]
    ) -> Diamond | None:
        for clique, edges in met.items():
            if edges < comb(len(clique.members), 2):
                w, z, *_ = (w for w in around if w in clique.members)
                seen = set(around)
                unseen = next(u for u in clique.members if u not in seen)
                return self._refuse("part of a clique", (w, unseen, z, v))
        return None

    def _overlapping(self, v: Vertex, met: Iterable[_Clique]) -> Diamond | None:
        marked: dict[Vertex, _Clique] = {}
        for clique in met:
            for w in clique.members:
                if marked.setdefault(w, clique) is not clique:
                    tips = next(marked[w].others(w)), next(clique.others(w))
                    return self._refuse("cliques overlap", (w, tips[0], v, tips[1]))
        return None

    def _refuse(self, obstacle: Obstacle, diamond: Diamond) -> Diamond:
        if self._run.observe:
            self._run.observe(DiamondAvoided(obstacle, diamond))
        return diamond

    def _form(self, first: Vertex, *others: Vertex) -> None:
        clique = _Clique([first])
        for v in others:
            self._join(v, clique)

    def _join(self, v: Vertex, clique: _Clique) -> None:
        for w in clique.members:
            self._clique_of[v][w] = self._clique_of[w][v] = clique
        clique.members[v] = None
        self._cliques[clique] = None

    def _load(self, graph: Graph, labels: Sequence[Vertex]) -> None:
        super()._load(Graph.from_edges(0, ()), ())
        self._cliques: dict[_Clique, None] = {}
        self._clique_of: dict[Vertex, dict[Vertex, _Clique]] = {}
        for _, diamond in insert_in_turn(self, graph, labels, self._run):
            if diamond:
                raise InvalidInput(f"the graph is not diamond-free: {diamond!r} induces a diamond")


def insert_in_turn(
    structure: DynamicDiamondFree, graph: Graph, labels: Sequence[Vertex], run: Run
) -> Iterator[tuple[Vertex, Diamond | None]]:
    """Offer each vertex with its edges to those accepted so far; yield it and the answer."""
    for i, v in enumerate(labels):
        run.report("Vertices inserted", i, graph.n)
        neighbors = map(labels.__getitem__, graph.neighbors(i).tolist())
        yield v, structure.insert_vertex(v, filter(structure.__contains__, neighbors))
