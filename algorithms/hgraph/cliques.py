"""Listing the cliques of k vertices, in a whole graph or as a vertex is inserted.

The k-cliques through v are the (k − 1)-cliques of G[N(v)], which the h-graph builds in O(d(v) h).
Inside it, each vertex keeps only its later neighbors in a smallest-degree-first order, fewer than
2α of them, and a clique grows by narrowing that list. Removing v afterwards, or listing at the
moment v is inserted, gives each clique once.

Lin, Soulignac and Szwarcfiter (2012), §6, after Chiba and Nishizeki (1985). For a fixed k ≥ 3, one
vertex takes O(d(v) h α^(k−3)) and the whole graph O(n + α^(k−2) m), for arboricity α.
"""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Sequence

from algorithms.errors import whole_number
from algorithms.events import ProgressCallback, Run
from algorithms.graph import Graph, GraphLike, as_graph
from algorithms.hgraph.events import CliqueListed, Edge, NeighborhoodOpened, Vertex
from algorithms.hgraph.sparsity import smallest_first
from algorithms.hgraph.structure import HGraph
from algorithms.hgraph.triples import Triples

__all__ = [
    "cliques_at",
    "cliques_by_insertion",
    "cliques_by_removal",
    "count_triangles",
    "insert_and_list_cliques",
    "k_cliques",
]


def k_cliques(
    G: GraphLike, k: int, *, budget: float | None = None, progress: ProgressCallback | None = None
) -> Iterator[tuple[Hashable, ...]]:
    """Yield each clique of k vertices once, lazily; the budget counts from this call.

    >>> import networkx as nx
    >>> sorted(map(sorted, k_cliques(nx.diamond_graph(), 3)))
    [[0, 1, 2], [1, 2, 3]]
    """
    whole_number("the size of a clique", k, 1)
    graph = as_graph(G)
    return map(graph.named, cliques_by_removal(graph, k, Run(budget=budget, progress=progress)))


def insert_and_list_cliques(
    structure: HGraph,
    v: Vertex,
    neighbors: Iterable[Vertex],
    k: int,
    *,
    budget: float | None = None,
    progress: ProgressCallback | None = None,
) -> Iterator[tuple[Hashable, ...]]:
    """Insert a vertex now, and yield the cliques of k vertices that this creates, lazily.

    Later updates to the structure do not change what is yielded.

    >>> import networkx as nx
    >>> path = HGraph(nx.path_graph("abc"))
    >>> sorted(map(sorted, insert_and_list_cliques(path, "x", "abc", 3)))
    [['a', 'b', 'x'], ['b', 'c', 'x']]
    """
    whole_number("the size of a clique", k, 1)
    run = Run(budget=budget, progress=progress)
    structure.insert_vertex(v, neighbors)
    return cliques_at(structure, v, k, run)


def cliques_by_removal(graph: Graph, k: int, run: Run) -> Iterator[tuple[int, ...]]:
    """List the cliques through each vertex, then remove it."""
    structure = HGraph.numbered(graph, run)
    for v in range(graph.n):
        run.report("Vertices done", v, graph.n)
        yield from cliques_at(structure, v, k, run)
        structure.remove_vertex(v)


def cliques_by_insertion(graph: Graph, k: int, run: Run) -> Iterator[tuple[int, ...]]:
    """Insert the vertices into an empty structure, and list the cliques that each creates."""
    structure = HGraph.numbered(Graph.from_edges(0, ()), run)
    for v in range(graph.n):
        run.report("Vertices inserted", v, graph.n)
        structure.insert_vertex(v, (w for w in graph.neighbors(v).tolist() if w < v))
        yield from cliques_at(structure, v, k, run)


def cliques_at(structure: Triples, v: Vertex, k: int, run: Run) -> Iterator[tuple[Vertex, ...]]:
    """Build G[N(v)] now, and return a lazy iterator over the k-cliques through v."""
    neighbors, edges = structure.neighbors(v), structure.edges_inside(v)
    if run.observe:
        run.observe(NeighborhoodOpened(v, tuple(neighbors), tuple(edges)))
    number = {w: i for i, w in enumerate(neighbors)}
    lists: list[list[int]] = [[] for _ in neighbors]
    for w, z in edges:
        lists[number[w]].append(number[z])
        lists[number[z]].append(number[w])

    def cliques() -> Iterator[tuple[Vertex, ...]]:
        for rest in _cliques(lists, k - 1, run):
            clique = (v, *map(neighbors.__getitem__, rest))
            if run.observe:
                run.observe(CliqueListed(clique))
            yield clique

    return cliques()


def count_triangles(edges: Sequence[Edge], run: Run) -> int:
    """Count the triangles among edges that are directed without a cycle, as by `edges_inside`."""
    later = defaultdict(set)
    for w, z in edges:
        later[w].add(z)
    triangles = 0
    for heads in later.values():
        run.spend(len(heads) ** 2)
        triangles += sum(len(heads & later[z]) for z in heads if z in later)
    return triangles


def _cliques(lists: Sequence[Sequence[int]], k: int, run: Run) -> Iterator[tuple[int, ...]]:
    if k == 0:
        yield ()
        return
    rank = {v: i for i, v in enumerate(smallest_first(lists, run))}
    later = [dict.fromkeys(w for w in row if rank[w] > rank[v]) for v, row in enumerate(lists)]
    stack: list[tuple[tuple[int, ...], list[int]]]
    stack = [((v,), list(later[v])) for v in reversed(rank)]
    while stack:
        clique, candidates = stack.pop()
        missing = k - len(clique)
        run.spend(1 + len(candidates))
        if missing == 0:
            yield clique
        elif missing == 1:
            yield from ((*clique, w) for w in candidates)
        elif len(candidates) >= missing:
            run.spend(len(candidates) ** 2)
            for w in reversed(candidates):
                stack.append(((*clique, w), list(filter(later[w].__contains__, candidates))))
