"""The c-closure of a graph: one more than the most neighbors that a non-adjacent pair shares.

A common neighbor of a non-adjacent pair is the middle of an induced P3, so the closure comes from
tallying the paths of two edges by their ends. The tally of a block of vertices is one matrix
product. Vertices are taken by falling degree, and the search stops at the first whose degree
cannot beat the record, which on social networks leaves a few hundred rows to tally.

Koana and Nichterlein, Detecting and enumerating small induced subgraphs in c-closed graphs,
Section 3. O(cn² + m^1.5) time and O(n + m) space. A dense graph uses BLAS: O(n³) and O(n²).
"""

from collections.abc import Callable, Hashable
from dataclasses import dataclass
from typing import TypeAlias

import numpy as np

from algorithms.closure.arcs import Arcs
from algorithms.events import Event, ProgressCallback, Run
from algorithms.graph import Array, Graph, GraphLike, as_graph

__all__ = ["BlockTallied", "Closure", "c_closure", "closure_of", "closure_pair"]

_PATHS_PER_BLOCK = 2_000_000
_ALWAYS_DENSE = 400
_NEVER_DENSE = 10_000
_BLAS_ADVANTAGE = 100  # multiplications by BLAS in the time of one sparse step


@dataclass(frozen=True)
class Closure:
    """The closure c, and a non-adjacent pair with c − 1 common neighbors unless c = 1."""

    c: int = 1
    pair: tuple[int, int] | None = None


@dataclass(frozen=True)
class BlockTallied(Event):
    """All pairs with one of the `done` vertices of highest degree are counted."""

    done: int
    record: Closure


# Given a block of vertices and a count, the entries of A² in their rows that reach it.
Tally: TypeAlias = Callable[[Array, int], tuple[Array, Array, Array]]


def c_closure(
    G: GraphLike, *, budget: float | None = None, progress: ProgressCallback | None = None
) -> int:
    """Return the least c such that non-adjacent vertices share fewer than c neighbors.

    >>> import networkx as nx
    >>> c_closure(nx.complete_graph(5)), c_closure(nx.complete_bipartite_graph(2, 7))
    (1, 8)
    """
    return closure_of(as_graph(G), Run(budget=budget, progress=progress)).c


def closure_pair(
    G: GraphLike, *, budget: float | None = None, progress: ProgressCallback | None = None
) -> tuple[Hashable, ...] | None:
    """Return two non-adjacent vertices with c − 1 common neighbors, or None if c = 1.

    >>> import networkx as nx
    >>> closure_pair(nx.complete_bipartite_graph("uv", "abc"))
    ('u', 'v')
    """
    graph = as_graph(G)
    pair = closure_of(graph, Run(budget=budget, progress=progress)).pair
    return None if pair is None else graph.named(pair)


def closure_of(graph: Graph, run: Run) -> Closure:
    """Return the closure and a pair that attains it."""
    order = np.argsort(-graph.degrees, kind="stable")
    falling = graph.degrees[order]
    tally, cost = _cheaper_tally(graph)
    spent = np.concatenate([[0], np.cumsum(cost[order])])
    arcs, record = Arcs(graph), Closure()
    done = int(np.count_nonzero(falling == graph.n - 1))  # These lie in no non-adjacent pair.
    while done < (contenders := int(np.count_nonzero(falling >= record.c))):
        run.report("Tallying common neighbors", done, contenders)
        # Blocks start small and double, since an early record spares most of the later rows.
        size = min(max(spent[done], _PATHS_PER_BLOCK // 64), _PATHS_PER_BLOCK)
        stop = min(int(spent.searchsorted(spent[done] + max(size, graph.n))), contenders)
        u, v, shared = tally(order[done:stop], record.c)
        apart = (u != v) & ~arcs.join(u, v)
        if apart.any():
            best = np.argmax(shared * apart)
            low, high = sorted([int(u[best]), int(v[best])])
            record = Closure(int(shared[best]) + 1, (low, high))
        run.spend(spent[stop] - spent[done])
        done = stop
        if run.observe:
            run.observe(BlockTallied(done, record))
    return record


def _cheaper_tally(graph: Graph) -> tuple[Tally, Array]:
    """Return the dense or the sparse tally, with what it costs for each vertex."""
    reach = np.concatenate([[0], np.cumsum(graph.degrees[graph.indices])])
    paths = np.diff(reach[graph.indptr])
    dense_row = graph.n**2 // _BLAS_ADVANTAGE + 1
    if graph.n <= _ALWAYS_DENSE or (graph.n <= _NEVER_DENSE and dense_row < paths.mean()):
        # BLAS needs some dozens of rows in a block to reach its speed.
        return _dense_tally(graph), np.full(graph.n, min(dense_row, _PATHS_PER_BLOCK // 64))
    return _sparse_tally(graph), paths


def _dense_tally(graph: Graph) -> Tally:
    A = graph.matrix(np.float32)  # Exact: the counts stay far below 2^24.

    def tally(block: Array, least: int) -> tuple[Array, Array, Array]:
        product = A[block] @ A
        rows, columns = np.nonzero(product >= least)
        return block[rows], columns, product[rows, columns]

    return tally


def _sparse_tally(graph: Graph) -> Tally:
    A = graph.sparse(np.int32)

    def tally(block: Array, least: int) -> tuple[Array, Array, Array]:
        product = A[block] @ A
        large = np.flatnonzero(product.data >= least)
        rows = product.indptr.searchsorted(large, "right") - 1
        return block[rows], product.indices[large], product.data[large]

    return tally
