"""All potential maximal cliques, by adding one vertex at a time.

Let G′ = G − a. Each PMC of G arises in exactly one of three ways:
1. from a PMC K of G′: it is K + a if the component of a in G − K is full, and K otherwise;
2. as S + a, for a minimal separator S of G with a in a full component;
3. as S ∪ (T ∩ C), where S is a minimal separator of G but not of G′, C is its full component
   without a, and T is a minimal separator of G with a ∈ T ⊆ S ∪ C + a.

The paper tries every separator T in case 3. Ours suffice: such a PMC K has a pair x, y that only
the component of a covers, so K + a − {x, y} separates x from y, and any minimal x,y-separator
inside it contains a and all of K − S. An index by vertex finds these T without forming the other
pairs. As the three cases exclude one another, no table of all PMCs is ever searched.

Bouchitté and Todinca, "Listing all potential maximal cliques of a graph" (2002).
As implemented: O(n³ |Δ|²) operations on n-bit sets at worst, for |Δ| minimal separators.
"""

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import TypeAlias

from algorithms.events import Event, Run
from algorithms.triangulation.bitsets import (
    Adjacency,
    component_of,
    components,
    mask_of,
    members,
    restricted,
)
from algorithms.triangulation.pmc_test import SetTested, examine, uncovered_pair

__all__ = [
    "CandidateTested",
    "PmcCarried",
    "Prefix",
    "PrefixDone",
    "pmcs_by_one_more_vertex",
    "search_order",
    "try_candidate",
]


@dataclass(frozen=True)
class Prefix(Event):
    """The graph on V, whose last vertex is a, and its minimal separators by how they lie to a.

    Attributes:
        separators: How many there are.
        through: Those that contain a.
        around: Each S that has a in a full component, with that component.
        new: Each S that is no minimal separator without a, with its other full component.
    """

    a: int
    V: int
    separators: int
    through: list[int]
    around: list[tuple[int, int]]
    new: list[tuple[int, int]]


@dataclass(frozen=True)
class PmcCarried(Event):
    """The PMC `old` became `new`; the added vertex lies in `component` of G − `old`."""

    old: int
    new: int
    component: int


@dataclass(frozen=True)
class CandidateTested(Event):
    """S was enlarged inside its full component C: by T ∩ C, unless T is None."""

    S: int
    C: int
    T: int | None
    test: SetTested


@dataclass(frozen=True)
class PrefixDone(Event):
    """All PMCs of a prefix are known, and are listed by the case that gave them."""

    prefix: Prefix
    carried: list[int]
    with_vertex: list[int]
    others: list[int]


# Given a prefix and its PMCs of the first two cases, yields the others.
ThirdCase: TypeAlias = Callable[[Adjacency, Prefix, Collection[int], Run], Iterator[int]]


def pmcs_by_one_more_vertex(
    adjacency: Adjacency,
    order: Sequence[int],
    separators: Iterable[int],
    run: Run,
    third_case: ThirdCase | None = None,
) -> list[int]:
    """Return all PMCs of the graph on the vertices in `order`, given its minimal separators."""
    pmcs: list[int] = []
    for done, prefix in enumerate(_prefixes(adjacency, order, separators, run)):
        run.report("vertices added", done, len(order))
        if run.observe:
            run.observe(prefix)
        rows = restricted(adjacency, prefix.V)
        carried = _carry(rows, prefix, pmcs, run)
        with_vertex = _pmcs_with_vertex(rows, prefix, run)
        pmcs = carried + with_vertex
        others = list((third_case or _pmcs_from_pairs)(rows, prefix, pmcs, run))
        pmcs += others
        if run.observe:
            run.observe(PrefixDone(prefix, carried, with_vertex, others))
    return pmcs


def search_order(adjacency: Adjacency, run: Run) -> list[int]:
    """Take next the vertex with most neighbors taken, which keeps the prefixes' separators few."""
    weights = dict.fromkeys(range(len(adjacency)), 0)
    order = []
    while weights:
        v = max(weights, key=weights.__getitem__)
        order.append(v)
        del weights[v]
        for w in members(adjacency[v]):
            if w in weights:
                weights[w] += 1
        run.spend(len(weights))
    return order


def _prefixes(
    adjacency: Adjacency, order: Sequence[int], separators: Iterable[int], run: Run
) -> list[Prefix]:
    """Return the prefixes, shortest first, deriving the separators of each from the next one's.

    Every minimal separator of G − a is S − a for a minimal separator S of G.
    """
    V, current, result = mask_of(order), list(separators), []
    for a in reversed(order):
        rows, bit = restricted(adjacency, V), 1 << a
        prefix = Prefix(a, V, len(current), [S for S in current if S & bit], [], [])
        earlier = dict.fromkeys(T ^ bit for T in prefix.through)
        for S in current:
            if S & bit:
                continue
            run.spend(len(rows))
            own, reached = component_of(rows, bit, V & ~S)
            if reached == S:
                prefix.around.append((S, own))
                full = [C for C, N in components(rows, V & ~S & ~bit) if N & ~bit == S]
                if len(full) == 1:
                    prefix.new.append((S, full[0]))
                    continue
            earlier[S] = None
        result.append(prefix)
        run.report("separators of the prefixes", len(result), len(order))
        V, current = V ^ bit, list(earlier)
    return result[::-1]


def _carry(rows: Adjacency, prefix: Prefix, pmcs: Iterable[int], run: Run) -> list[int]:
    """Case 1: turn each PMC of the previous prefix into one of this prefix."""
    bit, carried = 1 << prefix.a, []
    for old in pmcs:
        component, reached = component_of(rows, bit, prefix.V & ~old)
        run.spend(component.bit_count())
        carried.append(old | bit if reached == old else old)
        if run.observe:
            run.observe(PmcCarried(old, carried[-1], component))
    return carried


def _pmcs_with_vertex(rows: Adjacency, prefix: Prefix, run: Run) -> list[int]:
    """Case 2: return the PMCs S + a. The first prefix has no separator, and is its own PMC."""
    bit = 1 << prefix.a
    if prefix.V.bit_count() == 1:
        return [bit]
    return [
        S | bit for S, C in prefix.around if try_candidate(rows, prefix.V, S, C, bit, None, run)
    ]


def try_candidate(rows: Adjacency, V: int, S: int, C: int, X: int, T: int | None, run: Run) -> bool:
    """Test S ∪ X, for a minimal separator S and a nonempty part X of its full component C.

    Another full component covers all pairs in S, so only C − X needs to be looked at.
    """
    K = S | X
    parts = components(rows, C & ~X)
    run.spend(C.bit_count())
    if run.observe:
        run.observe(CandidateTested(S, C, T, examine(rows, V, K)))
    return uncovered_pair(rows, parts, K, X) is None and all(N != K for _, N in parts)


def _pmcs_from_pairs(
    rows: Adjacency, prefix: Prefix, _known: Collection[int], run: Run
) -> Iterator[int]:
    """Case 3. Bit i of `holding[v]` says whether the i-th separator through a contains v."""
    if not prefix.new:
        return
    holding = [0] * len(rows)
    for i, T in enumerate(prefix.through):
        run.spend(T.bit_count())
        for v in members(T ^ 1 << prefix.a):
            holding[v] |= 1 << i
    for S, C in prefix.new:
        inside = (1 << len(prefix.through)) - 1
        for v in members(prefix.V & ~(S | C)):
            inside &= ~holding[v]
        run.spend(len(rows) + inside.bit_count())
        tried = {0}
        for i in members(inside):
            T = prefix.through[i]
            if (X := T & C) not in tried:
                tried.add(X)
                if try_candidate(rows, prefix.V, S, C, X, T, run):
                    yield S | X
