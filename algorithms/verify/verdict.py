"""What a checker returns, and the plain view of a graph that checkers read."""

from collections.abc import Hashable, Iterable, Iterator, Mapping
from dataclasses import dataclass

from algorithms.graph import GraphLike, as_graph

__all__ = ["Neighborhoods", "Verdict", "listed", "not_a_vertex_set"]


@dataclass(frozen=True)
class Verdict:
    """Whether a claim holds, and why in one plain sentence. Its truth value is `ok`."""

    ok: bool
    reason: str

    def __bool__(self) -> bool:
        return self.ok


class Neighborhoods(Mapping[Hashable, frozenset[Hashable]]):
    """Each of the caller's vertices with its set of neighbors, built when first asked for."""

    def __init__(self, G: GraphLike) -> None:
        self._graph = as_graph(G)
        self._built: dict[Hashable, frozenset[Hashable]] = {}

    def __getitem__(self, vertex: Hashable) -> frozenset[Hashable]:
        if vertex not in self._built:
            row = self._graph.neighbors(self._graph.numbers[vertex])
            self._built[vertex] = frozenset(self._graph.named(row.tolist()))
        return self._built[vertex]

    def __contains__(self, vertex: object) -> bool:
        return vertex in self._graph.numbers

    def __iter__(self) -> Iterator[Hashable]:
        return iter(self._graph.labels)

    def __len__(self) -> int:
        return self._graph.n

    def in_order(self, vertices: Iterable[Hashable]) -> list[Hashable]:
        """Sort vertices as the graph lists them, so that a reason reads the same on every run."""
        return sorted(vertices, key=self._graph.numbers.__getitem__)


def listed(vertices: Iterable[Hashable], most: int = 8) -> str:
    """Write vertices as a set, cut short after `most`."""
    names = [str(vertex) for vertex in vertices]
    return "{" + ", ".join(names if len(names) <= most else [*names[:most], "…"]) + "}"


def not_a_vertex_set(N: Neighborhoods, vertices: Iterable[Hashable]) -> Verdict | None:
    """Return the objection if a vertex is foreign or repeated, else None."""
    seen = set()
    for vertex in vertices:
        if vertex not in N:
            return Verdict(False, f"{vertex} is not a vertex of the graph.")
        if vertex in seen:
            return Verdict(False, f"{vertex} is named twice.")
        seen.add(vertex)
    return None
