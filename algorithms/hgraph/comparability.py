"""Comparability graphs: those whose edges can be directed so that u → v → w implies u → w.

In such an orientation a → b forces a → c if b and c are not adjacent, and c → b if a and c are not.
Direct one edge freely, follow all that it forces, delete these edges and repeat: on a comparability
graph the result is transitive (Golumbic, 1977). It is transitive exactly when every path u → v → w
is closed by an arc inside N(v), which the h-graph counts. If it is not, some arc forces its own
reverse (Gallai, 1967), and that chain is the certificate.

Lin, Soulignac and Szwarcfiter (2012), §11, give the test only: see "Comparability graphs" in
docs/errata.md.

Each arc is compared with the undecided arcs at its ends. One that it does not force closes a
triangle with it, so all three phases take O(n + αm), for arboricity α.
"""

from collections import deque
from collections.abc import Collection, Hashable, Iterable, Iterator, Sequence

from algorithms.errors import InvalidInput
from algorithms.events import ProgressCallback, Run
from algorithms.graph import Graph, GraphLike, as_graph
from algorithms.hgraph.events import Arc, ClassOriented, PathsCounted
from algorithms.hgraph.structure import HGraph

__all__ = ["forcing_chain", "is_transitive", "is_transitive_orientation", "orient"]


def is_transitive_orientation(
    G: GraphLike,
    arcs: Iterable[tuple[Hashable, Hashable]],
    *,
    budget: float | None = None,
    progress: ProgressCallback | None = None,
) -> bool:
    """Tell whether an orientation, one arc for each edge of G, is transitive.

    >>> import networkx as nx
    >>> is_transitive_orientation(nx.path_graph("abc"), [("a", "b"), ("c", "b")])
    True
    """
    graph = as_graph(G)
    numbered = {(u, v) for u, v in map(graph.numbered, arcs)}
    if sorted(map(sorted, numbered)) != graph.edges().tolist():
        raise InvalidInput("an orientation needs exactly one arc for each edge of the graph")
    return is_transitive(graph, numbered, Run(budget=budget, progress=progress))


def orient(graph: Graph, run: Run) -> dict[Arc, None]:
    """Direct every edge, transitively if that is possible."""
    remaining = [set(row) for row in graph.lists]
    forcing, arcs = _Forcing(graph, remaining, run), dict[Arc, None]()
    for seed in forcing.undecided():
        forced_by: dict[Arc, Arc | None] = {}
        for (a, b), cause in forcing.spread(seed):
            forced_by[a, b] = cause
            forcing.decided.add((b, a))
        for a, b in forced_by:
            arcs[a, b] = None
            remaining[a].remove(b)
            remaining[b].remove(a)
        if run.observe:
            run.observe(ClassOriented(forced_by))
        run.report("Edges directed", len(arcs), graph.m)
    return arcs


def is_transitive(graph: Graph, arcs: Collection[Arc], run: Run) -> bool:
    """Compare the directed paths of two arcs with those among them that an arc closes."""
    structure = HGraph.numbered(graph, run)
    paths, closed = [], []
    for v in range(graph.n):
        run.report("Vertices tested", v, graph.n)
        before = {u for u in graph.lists[v] if (u, v) in arcs}
        paths.append(len(before) * (structure.degree(v) - len(before)))
        closed.append(
            sum(
                (w in before) != (z in before) and (w in before) == ((w, z) in arcs)
                for w, z in (structure.edges_inside(v) if paths[-1] else ())
            )
        )
    if run.observe:
        run.observe(PathsCounted(tuple(paths), tuple(closed)))
    return paths == closed


def forcing_chain(graph: Graph, run: Run) -> list[Arc]:
    """Return arcs that each force the next and end in the reverse of the first, or else none."""
    forcing = _Forcing(graph, graph.sets, run)
    for seed in forcing.undecided():
        forced_by: dict[Arc, Arc | None] = {}
        for (a, b), cause in forcing.spread(seed):
            forced_by[a, b] = cause
            if (b, a) in forced_by:
                return _joined(_ancestors(forced_by, (a, b)), _ancestors(forced_by, (b, a)))
        forcing.decided.update((b, a) for a, b in forced_by)  # The mirror class is as harmless.
    return []


class _Forcing:
    """Breadth-first search of the arcs that an arc forces, which never returns to a decided one."""

    def __init__(self, graph: Graph, adjacent: Sequence[Collection[int]], run: Run) -> None:
        self.decided: set[Arc] = set()
        self._graph, self._adjacent, self._run = graph, adjacent, run
        self._heads: list[Sequence[int]] = list(graph.lists)
        self._tails: list[Sequence[int]] = list(graph.lists)

    def undecided(self) -> Iterator[Arc]:
        arcs = ((a, b) for a, row in enumerate(self._graph.lists) for b in row)
        return (arc for arc in arcs if arc not in self.decided)

    def spread(self, seed: Arc) -> Iterator[tuple[Arc, Arc | None]]:
        """Yield each arc of the seed's class, with the arc that forced it."""
        decided, queue = self.decided, deque([seed])
        decided.add(seed)
        yield seed, None
        while queue:
            a, b = cause = queue.popleft()
            heads, tails = self._heads[a], self._tails[b]
            near_a, near_b = self._adjacent[a], self._adjacent[b]
            self._run.spend(1 + len(heads) + len(tails))
            self._heads[a] = [c for c in heads if c in near_b]
            self._tails[b] = [c for c in tails if c in near_a]
            forced = [(a, c) for c in heads if c not in near_b]
            for arc in forced + [(c, b) for c in tails if c not in near_a]:
                if arc not in decided:
                    decided.add(arc)
                    queue.append(arc)
                    yield arc, cause


def _ancestors(forced_by: dict[Arc, Arc | None], arc: Arc) -> list[Arc]:
    chain = [arc]
    while cause := forced_by[chain[-1]]:
        chain.append(cause)
    return chain


def _joined(up: list[Arc], down: list[Arc]) -> list[Arc]:
    """Join two paths to the seed where they meet. Forcing is symmetric, so one may run backward."""
    while len(up) > 1 < len(down) and up[-2] == down[-2]:
        del up[-1], down[-1]
    return up + down[-2::-1]
