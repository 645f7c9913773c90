"""The biconnected components of a graph, by Hopcroft and Tarjan's search, in O(n + m).

networkx has this too, but converting a large graph for it would overrun a short budget.
"""

from collections.abc import Iterator

from algorithms.events import Run
from algorithms.graph import Graph

__all__ = ["biconnected_components"]


def biconnected_components(graph: Graph, run: Run) -> Iterator[list[int]]:
    """Yield the vertices of each one in increasing order. An isolated vertex is one by itself.

    >>> list(biconnected_components(Graph.from_edges(4, [(0, 1), (1, 2)]), Run()))
    [[1, 2], [0, 1], [3]]
    """
    depth, low = [-1] * graph.n, [0] * graph.n
    for root in range(graph.n):
        if depth[root] >= 0:
            continue
        depth[root] = 0
        if not graph.degrees[root]:
            run.spend()
            yield [root]
        pending: list[int] = []
        path = [(root, iter(graph.neighbors(root).tolist()), 0)]
        while path:
            v, neighbors, first = path[-1]
            for w in neighbors:
                if depth[w] < 0:
                    depth[w] = low[w] = len(path)
                    path.append((w, iter(graph.neighbors(w).tolist()), len(pending)))
                    pending.append(w)
                    run.spend(graph.degrees[w])
                    break
                low[v] = min(low[v], depth[w])
            else:
                path.pop()
                if path:
                    parent = path[-1][0]
                    low[parent] = min(low[parent], low[v])
                    if low[v] >= depth[parent]:
                        yield sorted([parent, *pending[first:]])
                        del pending[first:]
