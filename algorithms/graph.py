"""The immutable simple graph that every algorithm reads.

Vertices are 0..n-1, stored as sorted neighbor arrays (CSR). The caller's own vertices are kept as
`labels`. Lists, sets, bitsets and matrices are views derived on first use.
"""

from __future__ import annotations

import hashlib
from collections.abc import Hashable, Iterable, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, DTypeLike, NDArray

from algorithms.errors import InvalidInput

if TYPE_CHECKING:
    import networkx as nx
    import scipy.sparse

__all__ = ["Array", "Graph", "GraphLike", "as_graph"]

Array: TypeAlias = NDArray[Any]
GraphLike: TypeAlias = "Graph | nx.Graph | scipy.sparse.sparray | scipy.sparse.spmatrix"


class Graph:
    """A simple undirected graph on the vertices 0..n-1.

    The constructor trusts its arrays; `from_edges` and `as_graph` check their input.

    >>> path = Graph.from_edges(3, [(0, 1), (2, 1), (1, 0)], labels="abc")
    >>> path.m, path.lists[1], path.named([2, 0])
    (2, (0, 2), ('c', 'a'))
    """

    def __init__(
        self, indptr: ArrayLike, indices: ArrayLike, labels: Sequence[Hashable] | None = None
    ) -> None:
        self.indptr: Array = _frozen(indptr, np.int64)
        self.indices: Array = _frozen(indices, np.int32)
        self.n: int = len(self.indptr) - 1
        self.m: int = len(self.indices) // 2
        self.labels: Sequence[Hashable] = (
            range(self.n) if labels is None else labels if isinstance(labels, range) else (*labels,)
        )
        if len(self.labels) != self.n:
            raise InvalidInput(f"{len(self.labels)} labels were given for {self.n} vertices")

    @classmethod
    def from_edges(
        cls,
        n: int,
        edges: Array | Iterable[Sequence[int]],
        labels: Sequence[Hashable] | None = None,
    ) -> Graph:
        """Build a graph from pairs of vertex numbers, dropping loops and merging repeats."""
        pairs = np.asarray(edges if isinstance(edges, np.ndarray) else list(edges))
        if pairs.size == 0:
            pairs = np.empty((0, 2), np.int64)
        if pairs.ndim != 2 or pairs.shape[1] != 2 or pairs.dtype.kind not in "iu":
            raise InvalidInput("edges must be pairs of vertex numbers")
        if n < 0 or (pairs.size and (pairs.min() < 0 or pairs.max() >= n)):
            raise InvalidInput(f"edges must join vertices numbered 0 to {n - 1}")
        if labels is not None and len(set(labels)) < len(labels):
            raise InvalidInput("the labels must be distinct")
        proper = pairs[:, 0] != pairs[:, 1]
        u, v = (pairs[:, side][proper].astype(np.int64, copy=False) for side in (0, 1))
        arcs = np.concatenate([u << 32 | v, v << 32 | u])
        del u, v
        arcs.sort()
        first = np.ones(len(arcs), bool)
        np.not_equal(arcs[1:], arcs[:-1], out=first[1:])
        arcs = arcs[first]
        indptr = np.searchsorted(arcs, np.arange(n + 1, dtype=np.int64) << 32)
        return cls(indptr, arcs.astype(np.int32), labels)  # The cast keeps the low half: the head.

    def __repr__(self) -> str:
        return f"<Graph with {self.n} vertices and {self.m} edges>"

    def __reduce__(self) -> tuple[type[Graph], tuple[Any, ...]]:
        return Graph, (self.indptr, self.indices, self.labels)  # Derived views are not pickled.

    @cached_property
    def degrees(self) -> Array:
        """The degree of each vertex, as int64."""
        return _frozen(np.diff(self.indptr), np.int64)

    @cached_property
    def lists(self) -> tuple[tuple[int, ...], ...]:
        """The neighbors of each vertex in increasing order, as Python integers."""
        flat, cuts = self.indices.tolist(), self.indptr.tolist()
        return tuple(tuple(flat[cuts[v] : cuts[v + 1]]) for v in range(self.n))

    @cached_property
    def sets(self) -> tuple[frozenset[int], ...]:
        """The neighbors of each vertex, for constant-time adjacency tests."""
        return tuple(map(frozenset, self.lists))

    @cached_property
    def bitsets(self) -> tuple[int, ...]:
        """The neighbors of each vertex as the bits of one integer: n² bits in all."""
        return tuple(sum(1 << w for w in row) for row in self.lists)

    @cached_property
    def fingerprint(self) -> str:
        """A digest of the edges and labels, fit to key a cache by content."""
        digest = hashlib.blake2b(repr((self.n, self.labels)).encode(), digest_size=16)
        digest.update(self.indptr.tobytes())
        digest.update(self.indices.tobytes())
        return digest.hexdigest()

    def neighbors(self, v: int) -> Array:
        """Return the neighbors of v in increasing order, without copying."""
        return self.indices[self.indptr[v] : self.indptr[v + 1]]

    def has_edge(self, u: int, v: int) -> bool:
        """Test adjacency by binary search, without building any view."""
        row = self.neighbors(u)
        at = row.searchsorted(np.int32(v))
        return bool(at < len(row) and row[at] == v)

    def tails(self) -> Array:
        """Return the vertex that each entry of `indices` is a neighbor of."""
        return np.repeat(np.arange(self.n, dtype=np.int32), self.degrees)

    def edges(self) -> Array:
        """Return the m edges as sorted rows (u, v) with u < v."""
        tails = self.tails()
        upward = tails < self.indices
        return np.column_stack([tails[upward], self.indices[upward]])

    def matrix(self, dtype: DTypeLike = np.float32) -> Array:
        """Return a new dense adjacency matrix with a zero diagonal."""
        matrix = np.zeros((self.n, self.n), dtype)
        matrix[self.tails(), self.indices] = 1
        return matrix

    def sparse(self, dtype: DTypeLike = np.int64) -> scipy.sparse.csr_array:
        """Return a new sparse adjacency matrix."""
        import scipy.sparse

        arrays = np.ones(len(self.indices), dtype), self.indices.copy(), self.indptr.copy()
        return scipy.sparse.csr_array(arrays, shape=(self.n, self.n))

    def induced(self, vertices: Array | Iterable[int]) -> Graph:
        """Return the subgraph induced by `vertices`; its vertex i is the i-th smallest of them.

        The time follows the degrees of those vertices, so a small part of a large graph is cheap.
        """
        kept = np.unique(vertices if isinstance(vertices, np.ndarray) else list(vertices))
        kept = kept.astype(np.int64)
        cuts = np.concatenate([[0], np.cumsum(self.degrees[kept])])
        shift = np.repeat(self.indptr[kept] - cuts[:-1], self.degrees[kept])
        heads = self.indices[np.arange(cuts[-1]) + shift]
        if len(heads) > self.n // 8:
            number = np.full(self.n, -1, np.int32)
            number[kept] = np.arange(len(kept))
            renumbered = number[heads]
            inside = renumbered >= 0
        else:
            renumbered = np.minimum(kept.searchsorted(heads), len(kept) - 1)
            inside = kept[renumbered] == heads
        indptr = np.flatnonzero(inside).searchsorted(cuts)
        return Graph(indptr, renumbered[inside], self.named(kept.tolist()))

    def complement(self) -> Graph:
        """Return the complement, in O(n²) time and space."""
        missing = ~self.matrix(bool)
        np.fill_diagonal(missing, False)
        indptr = np.concatenate([[0], np.cumsum(self.n - 1 - self.degrees)])
        return Graph(indptr, missing.nonzero()[1], self.labels)

    def named(self, vertices: Iterable[int]) -> tuple[Hashable, ...]:
        """Translate vertex numbers to the caller's vertices."""
        return tuple(map(self.labels.__getitem__, vertices))

    def numbered(self, labels: Iterable[Hashable]) -> tuple[int, ...]:
        """Translate the caller's vertices to vertex numbers."""
        try:
            return tuple(map(self.numbers.__getitem__, labels))
        except KeyError as error:
            raise InvalidInput(f"{error.args[0]!r} is not a vertex of the graph") from None

    @cached_property
    def numbers(self) -> dict[Hashable, int]:
        """The number of each of the caller's vertices."""
        return {label: v for v, label in enumerate(self.labels)}

    def to_networkx(self) -> nx.Graph:
        """Return a networkx graph on the labels."""
        import networkx as nx

        result = nx.Graph()
        result.add_nodes_from(self.labels)
        result.add_edges_from(map(self.named, self.edges().tolist()))
        return result


def as_graph(G: GraphLike) -> Graph:
    """Return G as a `Graph`, leaving G untouched.

    Loops and weights are ignored and parallel edges count once. Directions are not guessed: a
    directed graph or an asymmetric matrix raises `InvalidInput`.
    """
    if isinstance(G, Graph):
        return G
    if hasattr(G, "is_directed"):
        return _from_networkx(G)
    import scipy.sparse

    if scipy.sparse.issparse(G):
        return _from_sparse(G)
    raise TypeError(
        f"expected a networkx graph, a scipy sparse matrix or a Graph, not {type(G).__name__}"
    )


def _from_networkx(G: nx.Graph) -> Graph:
    if G.is_directed():
        raise InvalidInput("the graph is directed; pass G.to_undirected()")
    number = {label: v for v, label in enumerate(G)}
    ends = np.fromiter((number[end] for edge in G.edges() for end in edge), np.int64)
    return Graph.from_edges(len(number), ends.reshape(-1, 2), tuple(number))


def _from_sparse(matrix: Any) -> Graph:
    if matrix.ndim != 2 or matrix.shape[0] != matrix.shape[1]:
        raise InvalidInput(f"an adjacency matrix must be square, not of shape {matrix.shape}")
    pattern = matrix.tocsr(copy=True) != 0
    if (pattern != pattern.T).nnz:
        raise InvalidInput("the matrix is not symmetric; pass A + A.T to ignore directions")
    return Graph.from_edges(matrix.shape[0], np.column_stack(pattern.nonzero()))


def _frozen(values: ArrayLike, dtype: DTypeLike) -> Array:
    array = np.ascontiguousarray(values, dtype).view()
    array.flags.writeable = False
    return array
