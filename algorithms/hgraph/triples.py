"""The storage of an h-graph, and the questions that it answers.

Each vertex v keeps a triple: its degree, a bucket N(v, i) for each degree i < d(v) that occurs
among its neighbors, and the high list H(v) of the other neighbors. The k members of H(v) have
degree at least d(v) ≥ k, so k ≤ h, the h-index. When d(v) changes, the neighbors of lower degree
have v in their high lists before and after, so only H(v) needs a visit.

Lin, Soulignac and Szwarcfiter, "Arboricity, h-index, and dynamic algorithms" (2012), §4 and §5.

The lists are insertion-ordered hash tables where the paper has pointers, so all times are expected
and amortized, and an adjacency test takes O(1) rather than O(h). Space is O(n + m) words.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, KeysView, Sequence
from typing import Self

from algorithms.errors import InvalidInput
from algorithms.events import Observer, ProgressCallback, Run
from algorithms.graph import Graph, GraphLike, as_graph
from algorithms.hgraph.events import DegreeChanged, Edge, EdgeFiled, Move, Place, Vertex
from algorithms.hgraph.sparsity import RunningHIndex

__all__ = ["Triples"]


class Triples:
    """The queries of an h-graph. Subclasses add the updates, and whatever else they maintain.

    `budget` and `progress` apply to the construction. An update is never interrupted.

    Attributes:
        m: The number of edges.
        observe_lists: If set, is told of every change to the buckets and high lists.
    """

    def __init__(
        self,
        G: "GraphLike | None" = None,
        *,
        budget: float | None = None,
        progress: ProgressCallback | None = None,
    ) -> None:
        graph = Graph.from_edges(0, ()) if G is None else as_graph(G)
        self._run = Run(budget=budget, progress=progress)
        self._load(graph, graph.labels)
        self._run = Run()

    @classmethod
    def numbered(cls, graph: Graph, run: Run) -> Self:
        """Build the structure on the vertex numbers, for an algorithm whose `run` it then shares.

        The run's budget can end in the middle of an update; the structure is then of no more use.
        """
        structure = cls()
        structure._run = run
        structure._load(graph, range(graph.n))
        return structure

    def __repr__(self) -> str:
        return f"<{type(self).__name__} with {len(self)} vertices and {self.m} edges>"

    def __len__(self) -> int:
        return len(self._degree)

    def __iter__(self) -> Iterator[Vertex]:
        return iter(self._degree)

    def __contains__(self, v: Vertex) -> bool:
        return v in self._degree

    @property
    def h_index(self) -> int:
        """The largest h such that h vertices have degree at least h, in O(1)."""
        return self._h_index.value

    @property
    def work(self) -> int:
        """The number of list entries that updates and queries have visited."""
        return self._run.operations

    def degree(self, v: Vertex) -> int:
        self._require(v)
        return self._degree[v]

    def high(self, v: Vertex) -> KeysView[Vertex]:
        """Return a live view of H(v), the neighbors of degree at least d(v), in O(1)."""
        self._require(v)
        return self._high[v].keys()

    def buckets(self, v: Vertex) -> dict[int, tuple[Vertex, ...]]:
        """Return the neighbors of lower degree than v, by increasing degree."""
        self._require(v)
        return {degree: tuple(bucket) for degree, bucket in sorted(self._low[v].items())}

    def neighbors(self, v: Vertex) -> list[Vertex]:
        self._require(v)
        return [w for bucket in (*self._low[v].values(), self._high[v]) for w in bucket]

    def has_edge(self, u: Vertex, v: Vertex) -> bool:
        """Test adjacency: an edge is in the high list of its end of lower degree."""
        self._require(u, v)
        return v in self._high[u] or u in self._high[v]

    def common_neighbors(self, u: Vertex, v: Vertex) -> list[Vertex]:
        """Return the vertices adjacent to both, in O(min(d(u), d(v)))."""
        if self.degree(u) > self.degree(v):
            u, v = v, u
        self._run.spend(self._degree[u])
        high, above_v = self._high, self._high[v]
        return [w for w in self.neighbors(u) if v in high[w] or w in above_v]

    def edges_inside(self, v: Vertex) -> list[Edge]:
        """Return each edge between two neighbors of v once, in O(d(v) h)."""
        return self._edges_among(self.neighbors(v))

    def neighborhood(self, v: Vertex) -> Graph:
        """Return G[N(v)], labelled with the vertices in order of their insertion."""
        return self._subgraph(sorted(self.neighbors(v), key=self._serial.__getitem__))

    def to_graph(self) -> Graph:
        """Return the graph as it stands."""
        return self._subgraph(list(self))

    def _subgraph(self, vertices: Sequence[Vertex]) -> Graph:
        number = {v: i for i, v in enumerate(vertices)}
        edges = [(number[w], number[z]) for w, z in self._edges_among(vertices)]
        return Graph.from_edges(len(vertices), edges, vertices)

    def _edges_among(self, vertices: Sequence[Vertex]) -> list[Edge]:
        # Equal degrees put an edge in both lists: see "Edges inside N(v)" in docs/errata.md.
        degree, serial, high = self._degree, self._serial, self._high
        inside = set(vertices)
        self._run.spend(len(vertices) + sum(len(high[w]) for w in vertices))
        return [
            (w, z)
            for w in vertices
            for z in high[w]
            if z in inside and (degree[w] < degree[z] or serial[w] < serial[z])
        ]

    def _load(self, graph: Graph, labels: Sequence[Vertex]) -> None:
        """Fill the lists from the final degrees, in O(n + m)."""
        self.m = graph.m
        self.observe_lists: Observer | None = None
        self._degree: dict[Vertex, int] = dict(zip(labels, graph.degrees.tolist(), strict=True))
        self._serial = {v: i for i, v in enumerate(labels)}
        self._next_serial = graph.n
        self._h_index = RunningHIndex(graph.degrees)
        self._low: dict[Vertex, defaultdict[int, dict[Vertex, None]]] = {}
        self._high: dict[Vertex, dict[Vertex, None]] = {}
        for i, v in enumerate(labels):
            self._run.report("Filing neighbors", i, graph.n)
            self._low[v], self._high[v] = defaultdict(dict), {}
            for w in graph.neighbors(i).tolist():
                self._file(v, labels[w])
            self._run.spend(self._degree[v])

    def _add_vertex(self, v: Vertex, neighbors: Iterable[Vertex]) -> None:
        self._degree[v], self._low[v], self._high[v] = 0, defaultdict(dict), {}
        self._serial[v] = self._next_serial
        self._next_serial += 1
        for w in neighbors:
            self._link(v, w)

    def _drop_vertex(self, v: Vertex) -> None:
        # High neighbors go first: each one that stayed would be visited for every other edge.
        for w in reversed(self.neighbors(v)):
            self._unlink(v, w)
        del self._degree[v], self._low[v], self._high[v], self._serial[v]

    def _link(self, u: Vertex, v: Vertex) -> None:
        self._raise_degree(u)
        self._raise_degree(v)
        self._file(u, v)
        self._file(v, u)
        self.m += 1
        if self.observe_lists:
            self.observe_lists(EdgeFiled(u, v, True, self._place(u, v), self._place(v, u)))

    def _unlink(self, u: Vertex, v: Vertex) -> None:
        places = self._place(u, v), self._place(v, u)
        self._unfile(u, v)
        self._unfile(v, u)
        self.m -= 1
        if self.observe_lists:
            self.observe_lists(EdgeFiled(u, v, False, *places))
        self._lower_degree(u)
        self._lower_degree(v)

    def _raise_degree(self, v: Vertex) -> None:
        """Algorithm 1: v outgrows its equals, and moves up one place in the lists of the others."""
        visited = list(self._high[v])
        before = self._places(v, visited) if self.observe_lists else None
        degree, low, high = self._degree, self._low, self._high
        d = degree[v]
        for z in visited:
            if degree[z] == d:
                del high[v][z]
                low[v][d][z] = None
                continue
            self._leave_bucket(z, d, v)
            # No bucket has its owner's degree: see "Moving into H" in docs/errata.md.
            (high[z] if degree[z] == d + 1 else low[z][d + 1])[v] = None
        self._h_index.raise_degree(d)
        self._set_degree(v, d + 1, visited, before)

    def _lower_degree(self, v: Vertex) -> None:
        """Undo Algorithm 1: v moves down one place, and its top bucket joins its high list."""
        degree, low, high = self._degree, self._low, self._high
        d = degree[v]
        equals = low[v].pop(d - 1, {})
        visited = [*high[v], *equals]
        before = self._places(v, visited) if self.observe_lists else None
        for z in high[v]:
            if degree[z] == d:
                del high[z][v]
            else:
                self._leave_bucket(z, d, v)
            low[z][d - 1][v] = None
        high[v].update(equals)
        self._h_index.lower_degree(d)
        self._set_degree(v, d - 1, visited, before)

    def _set_degree(
        self, v: Vertex, new: int, visited: list[Vertex], before: dict[Edge, Place] | None
    ) -> None:
        old, self._degree[v] = self._degree[v], new
        self._run.spend(1 + len(visited))
        if self.observe_lists and before is not None:
            after = self._places(v, visited)
            moves = (Move(*e, before[e], after[e]) for e in before if before[e] != after[e])
            self.observe_lists(DegreeChanged(v, old, new, tuple(visited), tuple(moves)))

    def _file(self, owner: Vertex, member: Vertex) -> None:
        d = self._degree[member]
        (self._low[owner][d] if d < self._degree[owner] else self._high[owner])[member] = None

    def _unfile(self, owner: Vertex, member: Vertex) -> None:
        if member in self._high[owner]:
            del self._high[owner][member]
        else:
            self._leave_bucket(owner, self._degree[member], member)

    def _leave_bucket(self, owner: Vertex, degree: int, member: Vertex) -> None:
        buckets = self._low[owner]
        del buckets[degree][member]
        if not buckets[degree]:
            del buckets[degree]

    def _place(self, owner: Vertex, member: Vertex) -> Place:
        return None if member in self._high[owner] else self._degree[member]

    def _places(self, v: Vertex, others: list[Vertex]) -> dict[Edge, Place]:
        return {entry: self._place(*entry) for z in others for entry in ((v, z), (z, v))}

    def _require(self, *vertices: Vertex) -> None:
        for v in vertices:
            if v not in self._degree:
                raise InvalidInput(f"{v!r} is not a vertex of the graph")

    def _require_new_vertex(self, v: Vertex, neighbors: Iterable[Vertex]) -> list[Vertex]:
        """Return the neighbors without repeats, if v can be inserted with them."""
        if v in self._degree:
            raise InvalidInput(f"{v!r} is already a vertex of the graph")
        distinct = list(dict.fromkeys(neighbors))
        if v in distinct:
            raise InvalidInput(f"{v!r} cannot be its own neighbor")
        self._require(*distinct)
        return distinct

    def _require_new_edge(self, u: Vertex, v: Vertex) -> None:
        if self.has_edge(u, v):
            raise InvalidInput(f"{u!r} and {v!r} are already adjacent")
        if u == v:
            raise InvalidInput(f"{v!r} cannot be its own neighbor")

    def _require_edge(self, u: Vertex, v: Vertex) -> None:
        if not self.has_edge(u, v):
            raise InvalidInput(f"{u!r} and {v!r} are not adjacent")
