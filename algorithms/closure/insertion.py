"""List the maximal cliques of a c-closed graph by inserting its vertices one at a time.

Let B be the neighbors that a new vertex v has so far. The maximal cliques through v are v plus a
maximal clique Q of G[B]. Either Q was maximal before, and is stored, or an earlier vertex u outside
B is adjacent to all of Q. Then Q lies among the fewer than c common neighbors of u and v, which
hold at most 3^((c − 1)/3) maximal cliques. Hence there are O(3^(c/3) n²) in all.

Fox, Roughgarden, Seshadhri, Wei and Wein, Finding cliques in social networks; Koana and
Nichterlein, Detecting and enumerating small induced subgraphs in c-closed graphs, Section 3. They
list a superset; here each Q is tested against B, so that only maximal cliques are stored. The store
is a tree of at most ω nodes for each clique, where ω is the largest size, and an insertion may walk
all of it: O(3^(c/3) n³ ω) time at worst.
"""

from collections import Counter
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from typing import TypeAlias

import numpy as np

from algorithms.events import Event, ProgressCallback, Run
from algorithms.graph import Graph, GraphLike, as_graph
from algorithms.result import Witness
from algorithms.triangulation.bitsets import members

__all__ = ["CliqueTree", "Inserted", "insertion_order", "maximal_cliques"]

_Node: TypeAlias = dict[int, "_Node"]
_Ordered: TypeAlias = dict[int, None]


@dataclass(frozen=True)
class Inserted(Event):
    """The maximal cliques through a new vertex, which they end in.

    Attributes:
        vertex: The new vertex.
        earlier: Its neighbors among the vertices inserted before it.
        extended: The cliques that were stored without it.
        added: The others, each with a non-neighbor that is adjacent to all the rest of it.
    """

    vertex: int
    earlier: Sequence[int]
    extended: Sequence[Witness]
    added: Sequence[tuple[Witness, int]]


def maximal_cliques(
    G: GraphLike, *, budget: float | None = None, progress: ProgressCallback | None = None
) -> list[frozenset[Hashable]]:
    """Return the maximal cliques, each once, in polynomial time for any fixed c-closure.

    >>> import networkx as nx
    >>> sorted(map(sorted, maximal_cliques(nx.Graph(["ab", "bc", "ca", "cd"]))))
    [['a', 'b', 'c'], ['c', 'd']]
    """
    graph, run = as_graph(G), Run(budget=budget, progress=progress)
    tree = CliqueTree(graph, run)
    for done, v in enumerate(insertion_order(graph)):
        run.report("Inserting vertices", done, graph.n)
        tree.insert(v)
    return [frozenset(graph.named(clique)) for clique in tree.cliques()]


def insertion_order(graph: Graph) -> list[int]:
    """Return the vertices by falling degree, so that none has more than h earlier neighbors."""
    return np.argsort(-graph.degrees, kind="stable").tolist()


class CliqueTree:
    """The maximal cliques among the vertices inserted so far, as the paths from root to leaf."""

    def __init__(self, graph: Graph, run: Run) -> None:
        self._lists, self._run = graph.lists, run
        self._root: _Node = {}
        # For each vertex, its neighbors inserted so far, in the order of their insertion.
        self._near: list[_Ordered] = [{} for _ in range(graph.n)]
        self.count = 0

    def insert(self, v: int) -> None:
        """Add a vertex with its edges to those inserted before it."""
        B = self._near[v]
        extended = self._extend_stored(v, B)
        added = self._add_from_non_neighbors(v, B, extended)
        self._run.spend(len(self._lists[v]))
        for w in self._lists[v]:
            self._near[w][v] = None
        if self._run.observe:
            explained = [(Q, self._extender(Q)) for Q in added if B]
            self._run.observe(Inserted(v, list(B), sorted(extended), explained))

    def cliques(self) -> Iterator[Witness]:
        """Yield the stored cliques."""
        stack: list[tuple[Witness, _Node]] = [((v,), node) for v, node in self._root.items()]
        while stack:
            path, node = stack.pop()
            while len(node) == 1:
                ((w, node),) = node.items()
                path += (w,)
            if node:
                stack += [((*path, w), child) for w, child in node.items()]
            else:
                self._run.spend(len(path))
                yield path

    def _extend_stored(self, v: int, B: _Ordered) -> list[Witness]:
        extended: list[Witness] = []
        walked: list[tuple[Witness, _Node]] = [((b,), self._root[b]) for b in B if b in self._root]
        inside = B.keys()
        for path, node in walked:
            if not node:
                node[v] = {}
                extended.append((*path, v))
            else:
                for w in node.keys() & inside:
                    walked.append(((*path, w), node[w]))
        self._run.spend(len(walked))
        return extended

    def _add_from_non_neighbors(self, v: int, B: _Ordered, known: list[Witness]) -> list[Witness]:
        found = self._maximal_in(B) if len(B) > 1 else [tuple(B)]
        stored = set(known)
        added = [clique for Q in found if (clique := (*Q, v)) not in stored]
        for clique in added:
            node = self._root
            for w in clique:
                node = node.setdefault(w, {})
        self.count += len(added)
        return added

    def _maximal_in(self, B: _Ordered) -> list[Witness]:
        """Return maximal cliques of G[B], among them all that an earlier non-neighbor extends."""
        order, bit = list(B), {b: 1 << i for i, b in enumerate(B)}
        N = [sum(map(bit.__getitem__, self._near[b].keys() & B.keys())) for b in B]
        self._run.spend(len(B) ** 2)
        # A component of G[B] that is a clique needs no search. In a sparse graph most are.
        twins = Counter(row | 1 << i for i, row in enumerate(N))
        found = dict.fromkeys(Q for Q, count in twins.items() if Q.bit_count() == count)
        if rest := [b for b, row in zip(B, N, strict=True) if row | bit[b] not in found]:
            for common in self._largest_shares(rest, bit):
                found.update(dict.fromkeys(_maximal_within(common, N, self._run)))
        return [tuple(map(order.__getitem__, members(Q))) for Q in found]

    def _largest_shares(self, rest: list[int], bit: dict[int, int]) -> Iterator[int]:
        """Yield the sets of two or more that a non-neighbor has in `rest`, if within no other."""
        hub, *others = sorted(rest, key=lambda b: -len(self._near[b]))
        shares: dict[int, int] = {}
        for b in others:
            self._run.spend(len(self._near[b]))
            own = bit[b]
            for u in self._near[b]:
                shares[u] = shares.get(u, 0) | own
        # A set of two has a member other than the hub, so the longest list need not be read.
        for u in shares.keys() & self._near[hub].keys():
            shares[u] |= bit[hub]
        for b in bit:
            shares.pop(b, None)
        left = sorted(share for share in set(shares.values()) if share & share - 1)
        while left:
            self._run.spend(len(left))
            top = left.pop()  # As a number, a set is larger than its subsets.
            yield top
            beyond = ~top
            left = [share for share in left if share & beyond]

    def _extender(self, clique: Witness) -> int:
        """Return the first vertex that is adjacent to all of a clique but its newest member."""
        *Q, v = clique
        return next(u for u in self._near[Q[0]] if u != v and all(u in self._near[q] for q in Q))


def _maximal_within(common: int, N: list[int], run: Run) -> list[int]:
    """Return the maximal cliques of a small graph that lie within a set (Bron and Kerbosch)."""
    found = []
    stack = [(0, common, (1 << len(N)) - 1 & ~common)]
    while stack:
        clique, open_, barred = stack.pop()
        branches = _fewest_branches(open_, barred, N)
        while branches:
            i = branches.bit_length() - 1
            bit, row = 1 << i, N[i]
            if open_ & row:
                stack.append((clique | bit, open_ & row, barred & row))
            elif not barred & row:
                found.append(clique | bit)
            branches, open_, barred = branches ^ bit, open_ ^ bit, barred | bit
        run.spend(len(N))
    return found


def _fewest_branches(open_: int, barred: int, N: list[int]) -> int:
    """Return the open non-neighbors of the best pivot: every maximal clique has one of them."""
    best, fewest = open_, open_.bit_count()
    # One branch is few enough, and an open pivot often achieves it: look at those first.
    for pivots in open_, barred:
        while pivots and fewest > 1:
            i = pivots.bit_length() - 1
            pivots ^= 1 << i
            branches = open_ & ~N[i]
            if (count := branches.bit_count()) < fewest:
                best, fewest = branches, count
    return best
