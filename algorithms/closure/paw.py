"""Find a paw or a co-paw in a c-closed graph.

By Olariu's theorem, a connected graph has a paw exactly if it has both a triangle and a co-P3. To
get the paw itself, sort the other vertices by their number of neighbors in the triangle. One with
a single neighbor completes a paw. If one has none, such a vertex is adjacent to one with two or
more, and they give a paw. Otherwise the triangle and the co-P3 together are connected, so their
six or fewer vertices hold a paw. A co-paw is found alike, with edges and non-edges exchanged.

Koana and Nichterlein, Detecting and enumerating small induced subgraphs in c-closed graphs,
Section 4.2. A paw takes the time of a triangle, and a co-paw O(n + m + c³) given c.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations
from typing import Literal

from algorithms.closure.cliques import triangle_by_degree
from algorithms.closure.independent import independent_set
from algorithms.events import Event, Run
from algorithms.graph import Graph
from algorithms.linear.co_p3 import find_co_p3
from algorithms.linear.p3 import find_p3
from algorithms.patterns import PATTERNS
from algorithms.result import Witness

__all__ = ["Attached", "ComponentSearched", "Components", "PawCase", "co_paw", "paw"]


@dataclass(frozen=True)
class Components(Event):
    """The components of the graph, or for a co-paw those of its complement."""

    parts: Sequence[Sequence[int]]


@dataclass(frozen=True)
class ComponentSearched(Event):
    """A triangle (3K1) of the component if it has one, and then a co-P3 (P3) if it has one."""

    part: Sequence[int]
    trio: Witness | None
    partner: Witness | None


@dataclass(frozen=True)
class Attached(Event):
    """`by_count[i]` holds the other vertices with i neighbors (non-neighbors) in the trio."""

    by_count: Sequence[Sequence[int]]


@dataclass(frozen=True)
class PawCase(Event):
    """The case that applies, with the one vertex, the far and near pair, or the union it uses."""

    case: Literal["single", "far", "union"]
    vertices: Sequence[int]


def paw(graph: Graph, run: Run, high: frozenset[int] = frozenset()) -> Witness | None:
    """Return an induced paw, or None. Triangles are looked for among `high` vertices first."""
    return _Search(graph, False, run).run(lambda part: triangle_by_degree(graph, part, high, run))


def co_paw(graph: Graph, c: int, run: Run) -> Witness | None:
    """Return an induced co-paw of a c-closed graph, or None if there is none."""
    return _Search(graph, True, run).run(lambda part: independent_set(graph, part, 3, c, run))


class _Search:
    """The search for a paw in the graph, or in its complement, which is never built."""

    def __init__(self, graph: Graph, complement: bool, run: Run) -> None:
        self._graph, self._complement, self._run = graph, complement, run

    def run(self, find_trio: Callable[[list[int]], Witness | None]) -> Witness | None:
        # The theorem needs a connected graph: see "Paws by component" in docs/errata.md.
        parts, run = list(self._components()), self._run
        if run.observe:
            run.observe(Components(parts))
        for done, part in enumerate(parts):
            if len(part) < 4:
                continue
            run.report("Components", done, len(parts))
            with run.observed_by(None):
                trio = find_trio(part)
                partner = self._partner(part) if trio else None
            if run.observe:
                run.observe(ComponentSearched(part, trio, partner))
            if trio and partner:
                return self._extract(part, trio, partner)
        return None

    def _joined(self, u: int, v: int) -> bool:
        return (v in self._graph.sets[u]) != self._complement

    def _components(self) -> Iterator[list[int]]:
        unseen = set(range(self._graph.n))
        for root in range(self._graph.n):
            if root not in unseen:
                continue
            unseen.remove(root)
            part = [root]
            for v in part:
                row = self._graph.lists[v]
                self._run.spend(1 + len(row))
                if self._complement:
                    part += unseen - self._graph.sets[v]
                    unseen = unseen.intersection(row)
                else:
                    part += unseen.intersection(row)
                    unseen.difference_update(row)
            yield sorted(part)

    def _partner(self, part: list[int]) -> Witness | None:
        found = (find_p3 if self._complement else find_co_p3)(self._graph.induced(part), self._run)
        return found and tuple(part[i] for i in found)

    def _extract(self, part: list[int], trio: Witness, partner: Witness) -> Witness:
        by_count: list[list[int]] = [[], [], [], []]
        for v in part:
            if v not in trio:
                self._run.spend(3)
                by_count[sum(self._joined(t, v) for t in trio)].append(v)
        if self._run.observe:
            self._run.observe(Attached(by_count))
        if by_count[1]:
            self._note(PawCase("single", by_count[1][:1]))
            return *trio, by_count[1][0]
        if by_count[0]:
            v, w = self._bridge(by_count[0], frozenset(by_count[2] + by_count[3]))
            self._note(PawCase("far", (v, w)))
            return v, w, *[t for t in trio if self._joined(t, w)][:2]
        union = sorted({*trio, *partner})
        self._note(PawCase("union", union))
        H = PATTERNS["co-paw" if self._complement else "paw"]
        return next(four for four in combinations(union, 4) if H.arrange(self._graph, four))

    def _bridge(self, far: list[int], near: frozenset[int]) -> tuple[int, int]:
        for v in far:
            row = self._graph.sets[v]
            self._run.spend(1 + len(row))
            if reached := near - row if self._complement else near & row:
                return v, min(reached)
        raise AssertionError("a component is connected")

    def _note(self, case: PawCase) -> None:
        if self._run.observe:
            self._run.observe(case)
