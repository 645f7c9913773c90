"""From bags to a tree decomposition whose bags are the cliques of a minimal triangulation.

Making a clique of every bag of a tree decomposition gives a chordal graph. An added edge can be
spared exactly when the common neighbors of its ends form a clique, and a triangulation in which
no single edge can be spared is minimal (Rose, Tarjan and Lueker, 1976). Maximum cardinality search
then yields the maximal cliques and a tree on them (Blair and Peyton, 1993).

As implemented: for f added edges and width w, O(f·w) tests of O(w²) each, and O((n·w) log n) for
the tree. All of it is on sets of neighbors, so a large graph of small width stays cheap.
"""

from __future__ import annotations

import heapq
from collections.abc import Callable, Collection, Hashable, Iterable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, TypeAlias

from algorithms.events import Run
from algorithms.graph import Graph

if TYPE_CHECKING:
    import networkx as nx

__all__ = [
    "Bag",
    "Piece",
    "TreeDecomposition",
    "clique_tree",
    "copy_of",
    "decomposition_from",
    "is_clique",
    "make_clique",
    "minimal_triangulation",
    "piece_of",
    "solved_apart",
]

Bag: TypeAlias = set[int]
Piece: TypeAlias = dict[int, set[int]]  # A graph that may be edited: each vertex's neighbors.


@dataclass(frozen=True)
class TreeDecomposition:
    """A tree of bags, which are the maximal cliques of a minimal triangulation of the graph.

    Attributes:
        bags: Sets of the caller's vertices. A graph without vertices has no bags.
        edges: Pairs (parent, child) of indices into `bags`; bag 0 is the root. They form one
            tree, even if the graph is disconnected.
        fill: The edges that the triangulation adds to the graph.
    """

    bags: tuple[frozenset[Hashable], ...]
    edges: tuple[tuple[int, int], ...]
    fill: tuple[tuple[Hashable, Hashable], ...]

    @property
    def width(self) -> int:
        """The size of the largest bag minus one; -1 for a graph without vertices."""
        return max(map(len, self.bags), default=0) - 1

    def triangulation(self) -> nx.Graph:
        """Return the graph together with the `fill` edges, as a new networkx graph."""
        import networkx as nx

        chordal = nx.Graph()
        for bag in self.bags:
            chordal.update(nx.complete_graph(bag))
        return chordal


def decomposition_from(graph: Graph, bags: Sequence[Bag], run: Run) -> TreeDecomposition:
    """Return a decomposition, no wider than these bags, of the subgraph on their vertices."""
    piece, covered = piece_of(graph, run), set().union(*bags)
    if len(covered) < graph.n:
        piece = copy_of(piece, run, covered)
    chordal = minimal_triangulation(piece, bags, run)
    cliques, edges = clique_tree(chordal, run)
    fill = (graph.named(pair) for pair in _fill_edges(piece, chordal, run))
    named = tuple(frozenset(graph.named(clique)) for clique in cliques)
    return TreeDecomposition(named, tuple(edges), tuple((u, v) for u, v in fill))


def minimal_triangulation(piece: Piece, bags: Iterable[Bag], run: Run) -> Piece:
    """Make cliques of the bags of a tree decomposition, then drop the edges that can be spared."""
    chordal = copy_of(piece, run)
    for bag in bags:
        make_clique(chordal, bag, run)
    doubtful = dict.fromkeys(_fill_edges(piece, chordal, run))
    while doubtful:
        (u, v), _ = doubtful.popitem()
        common = chordal[u] & chordal[v]
        if is_clique(chordal, common, run):
            chordal[u].remove(v)
            chordal[v].remove(u)
            for end in (u, v):
                doubtful.update({(min(end, w), max(end, w)): None for w in common - piece[end]})
    return chordal


def clique_tree(chordal: Piece, run: Run) -> tuple[list[Bag], list[tuple[int, int]]]:
    """Return the maximal cliques of a chordal graph, and (parent, child) for all but the first."""
    cliques: list[Bag] = []
    edges: list[tuple[int, int]] = []
    home: dict[int, int] = {}  # The clique in which each visited vertex first appeared.
    weight = dict.fromkeys(chordal, 0)
    heap = [(0, v) for v in sorted(chordal)]
    while heap:
        _, v = heapq.heappop(heap)
        if v in home:
            continue
        run.spend(1 + len(chordal[v]))
        earlier = {w for w in chordal[v] if w in home}
        if not cliques or len(earlier) < len(cliques[-1]):
            if cliques:
                edges.append((max(map(home.__getitem__, earlier), default=0), len(cliques)))
            cliques.append(earlier)
        cliques[-1].add(v)
        home[v] = len(cliques) - 1
        for w in chordal[v] - earlier:
            weight[w] += 1
            heapq.heappush(heap, (-weight[w], w))
    return cliques, edges


def piece_of(graph: Graph, run: Run) -> Piece:
    """Return the whole graph in a form that may be edited."""
    piece = {}
    for v in range(graph.n):
        piece[v] = set(graph.neighbors(v).tolist())
        run.spend(1 + len(piece[v]))
    return piece


def copy_of(piece: Piece, run: Run, vertices: set[int] | None = None) -> Piece:
    """Return a copy of a piece, or of the subgraph that `vertices` induce in it."""
    copy = {}
    for v in piece if vertices is None else sorted(vertices):
        copy[v] = set(piece[v]) if vertices is None else piece[v] & vertices
        run.spend(1 + len(copy[v]))
    return copy


def solved_apart(graph: Graph, piece: Piece, solve: Callable[[Graph], list[Bag]]) -> list[Bag]:
    """Solve the subgraph on a piece's vertices as a graph of its own, and number its bags back."""
    vertices = sorted(piece)
    return [{vertices[i] for i in bag} for bag in solve(graph.induced(vertices))]


def is_clique(piece: Piece, vertices: set[int], run: Run) -> bool:
    run.spend(1 + len(vertices))
    for v in vertices:
        run.spend(len(vertices))
        if len(vertices & piece[v]) < len(vertices) - 1:
            return False
    return True


def make_clique(piece: Piece, vertices: Collection[int], run: Run) -> None:
    for v in vertices:
        run.spend(len(vertices))
        piece[v].update(vertices)
        piece[v].remove(v)


def _fill_edges(piece: Piece, chordal: Piece, run: Run) -> list[tuple[int, int]]:
    fill: list[tuple[int, int]] = []
    for u in piece:
        run.spend(1 + len(chordal[u]))
        fill += ((u, v) for v in sorted(chordal[u] - piece[u]) if u < v)
    return fill
