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


@dataclass(frozen=True)
class Inserted(Event):
    """The maximal cliques through a new vertex, which they end in.

    Attributes:
        vertex: The new vertex.
        earlier: Its neighbors among the vertices inserted before it.
        extended: The cliques that were stored without it.
        added: The others, each with the non-neighbor among whose neighbors it was found.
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
        self._graph, self._run = graph, run
        self._root: _Node = {}
        self._time = np.full(graph.n, graph.n)  # When each vertex was inserted.
        self._inserted = 0
        self._scratch = {kind: np.zeros(graph.n, kind) for kind in (np.uint64, object)}
        self.count = 0

    def insert(self, v: int) -> None:
        """Add a vertex with its edges to those inserted before it."""
        row = self._graph.neighbors(v)
        row = row[self._time[row] < self._inserted]
        B = row[self._time[row].argsort()].tolist()
        extended = self._extend_stored(v, B)
        added = self._add_from_non_neighbors(v, B)
        self._time[v] = self._inserted
        self._inserted += 1
        if self._run.observe:
            self._run.observe(Inserted(v, B, extended, added))

    def cliques(self) -> Iterator[Witness]:
        """Yield the stored cliques."""
        return (path for path, _ in self._leaves(None))

    def _leaves(self, within: set[int] | None) -> Iterator[tuple[Witness, _Node]]:
        stack: list[tuple[Witness, _Node]] = [((), self._root)]
        while stack:
            path, node = stack.pop()
            self._run.spend(1 + min(len(node), len(within or ())))
            if path and not node:
                yield path, node
            onward = node if within is None else node.keys() & within
            stack += [((*path, w), node[w]) for w in sorted(onward, reverse=True)]

    def _extend_stored(self, v: int, B: list[int]) -> list[Witness]:
        extended = []
        for path, leaf in list(self._leaves(set(B))):
            leaf[v] = {}
            extended.append((*path, v))
        return extended

    def _add_from_non_neighbors(self, v: int, B: list[int]) -> list[tuple[Witness, int]]:
        if not B:
            self._store((v,))
            return []
        inside, outside = self._neighbors_in(B)
        found: dict[int, int] = {}
        for common, u in outside:
            for Q in _maximal_within(common, inside, self._run):
                found.setdefault(Q, u)
        added = [((*(B[i] for i in members(Q)), v), u) for Q, u in found.items()]
        for clique, _ in added:
            self._store(clique)
        return added

    def _neighbors_in(self, B: list[int]) -> tuple[list[int], list[tuple[int, int]]]:
        """Return, as bitsets over B, the neighbors of its members and those of earlier others.

        Each set of the second kind comes with a vertex that has it, and lies within no other.
        """
        seen = self._scratch[np.uint64 if len(B) <= 64 else object]
        rows = [self._graph.neighbors(b) for b in B]
        for i, row in enumerate(rows):
            self._run.spend(len(row))
            seen[row] |= np.array(1 << i, seen.dtype)
        inside = seen[B].tolist()
        seen[B] = 0
        reached = np.concatenate(rows)
        others = reached[(self._time[reached] < self._inserted) & (seen[reached] != 0)]
        sets = seen[others]
        seen[reached] = 0
        outside = []
        while len(sets):
            self._run.spend(len(sets))
            top = sets.argmax()  # As a number, a set is larger than its subsets.
            outside.append((int(sets[top]), int(others[top])))
            beyond = (sets | sets[top]) != sets[top]
            sets, others = sets[beyond], others[beyond]
        return inside, outside

    def _store(self, clique: Witness) -> None:
        self._run.spend(len(clique))
        node = self._root
        for w in clique:
            node = node.setdefault(w, {})
        self.count += 1


def _maximal_within(common: int, N: list[int], run: Run) -> Iterator[int]:
    """Yield the maximal cliques of a small graph that lie within a set (Bron and Kerbosch)."""
    stack = [(0, common, (1 << len(N)) - 1 & ~common)]
    while stack:
        clique, open_, barred = stack.pop()
        if not open_:
            if not barred:
                yield clique
            continue
        run.spend(len(N))
        branches = _fewest_branches(open_, barred, N)
        for i in members(branches):
            stack.append((clique | 1 << i, open_ & N[i], barred & N[i]))
            open_ ^= 1 << i
            barred |= 1 << i


def _fewest_branches(open_: int, barred: int, N: list[int]) -> int:
    """Return the open non-neighbors of the best pivot: every maximal clique has one of them."""
    best, fewest = open_, open_.bit_count()
    for i in members(barred | open_):
        branches = open_ & ~N[i]
        if (count := branches.bit_count()) < fewest:
            best, fewest = branches, count
            if not count:
                break
    return best
