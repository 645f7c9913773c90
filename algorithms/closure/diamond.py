"""Find a diamond in a c-closed graph by sharing the edges out among maximal cliques.

1. For an edge uv that no clique owns yet, N[u] ∩ N[v] is a clique or holds a diamond.
2. That clique takes its edges. If an earlier clique owns one of them, the two hold a diamond.
3. Otherwise the cliques partition the edges, and a diamond needs a triangle whose edges have three
   different owners. Look for an edge between two cliques that meet in a vertex.

Only a graph with a gem can get that far with a diamond, so others need no step 3. Every step is
paid for by a newly owned edge or by an induced P3.

After Koana and Nichterlein, Detecting and enumerating small induced subgraphs in c-closed graphs,
Section 4.2, where the graph must be gem-free. O(n + m + cn²) time, and c need not be known.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import lru_cache

from algorithms.events import Event, Run
from algorithms.graph import Graph
from algorithms.result import Witness

__all__ = ["CliqueStored", "CliquesCompared", "EdgeClosed", "NoClique", "SharedEdge", "diamond"]

_CACHED_NON_NEIGHBORS = 2_000_000


@dataclass(frozen=True)
class EdgeClosed(Event):
    """No clique owns the edge yet; `members` are its ends and their common neighbors."""

    edge: tuple[int, int]
    members: frozenset[int]


@dataclass(frozen=True)
class NoClique(Event):
    """Two common neighbors of the edge are not adjacent."""

    edge: tuple[int, int]
    non_edge: tuple[int, int]


@dataclass(frozen=True)
class SharedEdge(Event):
    """The new maximal clique has an edge that an earlier one owns."""

    new: frozenset[int]
    earlier: frozenset[int]
    edge: tuple[int, int]


@dataclass(frozen=True)
class CliqueStored(Event):
    """A maximal clique now owns its edges."""

    members: frozenset[int]


@dataclass(frozen=True)
class CliquesCompared(Event):
    """These stored cliques meet in `vertex`, and `across` is an edge between two of them."""

    vertex: int
    cliques: Sequence[frozenset[int]]
    across: tuple[int, int] | None


def diamond(
    graph: Graph, run: Run, *, gem_free: bool = False, complement: bool = False
) -> Witness | None:
    """Return a diamond of the graph or of its complement; with `gem_free`, skip step 3."""
    cover = _Cover(graph.n, _non_neighbors(graph) if complement else graph.sets.__getitem__, run)
    # Step 3 is ours: see "Diamonds beside gems" in docs/errata.md.
    return cover.share_out_edges() or (None if gem_free else cover.compare_cliques())


def _non_neighbors(graph: Graph) -> Callable[[int], frozenset[int]]:
    """The complement may be too large to store, so its rows are made on demand."""
    everyone = frozenset(range(graph.n))

    @lru_cache(maxsize=_CACHED_NON_NEIGHBORS // (graph.n + 1) + 2)
    def row(v: int) -> frozenset[int]:
        return everyone.difference(graph.sets[v], [v])

    return row


class _Cover:
    """Maximal cliques, no two of which share an edge, stored under each of their vertices."""

    def __init__(self, n: int, neighbors: Callable[[int], frozenset[int]], run: Run) -> None:
        self._n, self._N, self._run = n, neighbors, run
        self._through: list[list[frozenset[int]]] = [[] for _ in range(n)]

    def share_out_edges(self) -> Witness | None:
        for u in range(self._n):
            self._run.report("Sharing out edges", u, self._n)
            owned = set().union(*self._through[u])
            for v in sorted(self._N(u) - owned):
                if v in owned:
                    continue
                K = self._N(u) & self._N(v) | {u, v}
                if self._run.observe:
                    self._run.observe(EdgeClosed((u, v), K))
                if found := self._non_edge(u, v, K) or self._shared_edge(K):
                    return found
                owned |= K
                for w in K:
                    self._through[w].append(K)
                if self._run.observe:
                    self._run.observe(CliqueStored(K))
        return None

    def compare_cliques(self) -> Witness | None:
        for v, cliques in enumerate(self._through):
            if len(cliques) < 2:
                continue
            self._run.report("Comparing cliques", v, self._n)
            across = self._edge_across(v, cliques)
            if self._run.observe:
                self._run.observe(CliquesCompared(v, cliques, across))
            if across:
                x, y = across
                K = next(K for K in cliques if x in K)
                return v, x, y, min(K - self._N(y))  # K is maximal, so y misses one of it.
        return None

    def _non_edge(self, u: int, v: int, K: frozenset[int]) -> Witness | None:
        self._run.spend(min(len(self._N(u)), len(self._N(v))))
        for x in sorted(K - {u, v}):
            self._run.spend(len(K))
            if len(missed := K - self._N(x)) > 1:
                y = min(missed - {x})
                if self._run.observe:
                    self._run.observe(NoClique((u, v), (x, y)))
                return u, v, x, y
        return None

    def _shared_edge(self, K: frozenset[int]) -> Witness | None:
        # A shared edge has an end other than the busiest vertex, whose cliques need no look.
        busiest = max(K, key=lambda w: len(self._through[w]))
        met_at: dict[frozenset[int], int] = {}
        for w in sorted(K - {busiest}):
            self._run.spend(1 + len(self._through[w]))
            for L in self._through[w]:
                other = busiest if busiest in L else met_at.setdefault(L, w)
                if other != w:
                    if self._run.observe:
                        self._run.observe(SharedEdge(K, L, (min(other, w), max(other, w))))
                    x = min(K - L)
                    return other, w, x, min(L - self._N(x))
        return None

    def _edge_across(self, v: int, cliques: list[frozenset[int]]) -> tuple[int, int] | None:
        later = set(self._N(v))
        for K in cliques:
            later -= K
            for x in sorted(K - {v}):
                self._run.spend(1 + len(later))
                if partners := later & self._N(x):
                    return x, min(partners)
        return None
