"""Checkers for what is listed or counted around each vertex, straight from the definitions."""

from collections import Counter
from collections.abc import Collection, Hashable, Iterable, Iterator, Mapping
from itertools import combinations

from algorithms.graph import GraphLike
from algorithms.verify.verdict import Neighborhoods, Verdict, listed, not_a_vertex_set

__all__ = ["clique_list", "neighbors_by_degree", "role_counts"]

# The patterns with a vertex adjacent to the other three, by their number of edges, and the role of
# a vertex in each, by its degree.
_ROLES = {
    6: {3: "K4"},
    5: {3: "diamond-hub", 2: "diamond-tip"},
    4: {3: "paw-hub", 2: "paw-corner", 1: "paw-tail"},
    3: {3: "claw-hub", 1: "claw-leaf"},
}


def neighbors_by_degree(
    G: GraphLike,
    buckets: Mapping[Hashable, Mapping[int, Collection[Hashable]]],
    high: Mapping[Hashable, Collection[Hashable]],
) -> Verdict:
    """Check the low buckets and the high list of each vertex that `high` names.

    >>> import networkx as nx
    >>> neighbors_by_degree(nx.path_graph("abc"), {"b": {1: "a"}}, {"b": "c"}).reason
    'The high list of b should be {}.'
    """
    N = Neighborhoods(G)
    if (objection := not_a_vertex_set(N, high)) is not None:
        return objection
    for v in high:
        above = {w for w in N[v] if len(N[w]) >= len(N[v])}
        if Counter(iter(high[v])) != Counter(above):
            return Verdict(False, f"The high list of {v} should be {listed(N.in_order(above))}.")
        filed = Counter((degree, w) for degree, bucket in buckets[v].items() for w in bucket)
        if filed != Counter((len(N[w]), w) for w in N[v] - above) or not all(buckets[v].values()):
            return Verdict(False, f"The buckets of {v} are not its lower neighbors by degree.")
    return Verdict(True, "Each bucket and each high list checked matches the degrees in the graph.")


def clique_list(
    G: GraphLike, k: int, cliques: Iterable[Collection[Hashable]], *, complete: bool = True
) -> Verdict:
    """Check that these are distinct cliques of k vertices and, if `complete`, that none is missing.

    >>> import networkx as nx
    >>> clique_list(nx.diamond_graph(), 3, [(2, 1, 0)]).reason
    'The clique {1, 2, 3} is missing.'
    """
    N, seen = Neighborhoods(G), set()
    for clique in cliques:
        if (objection := not_a_vertex_set(N, clique)) is not None:
            return objection
        if len(clique) != k or any(v not in N[u] for u, v in combinations(clique, 2)):
            return Verdict(False, f"{listed(clique)} is not a clique of {k} vertices.")
        if frozenset(clique) in seen:
            return Verdict(False, f"{listed(clique)} is listed twice.")
        seen.add(frozenset(clique))
    if not complete:
        return Verdict(True, f"Each set listed is a clique of {k} vertices, and none is repeated.")
    for clique in _all_cliques(N, k):
        if frozenset(clique) not in seen:
            return Verdict(False, f"The clique {listed(clique)} is missing.")
    return Verdict(True, f"A separate search finds the same cliques of size {k}, and no other.")


def role_counts(G: GraphLike, claimed: Mapping[Hashable, Mapping[str, int]]) -> Verdict:
    """Check counts by vertex and role, by looking at each vertex with any three of its neighbors.

    >>> import networkx as nx
    >>> role_counts(nx.star_graph(4), {0: {"claw-hub": 3}}).reason
    'The claw-hub count of 0 is 4, not 3.'
    """
    N = Neighborhoods(G)
    if (objection := not_a_vertex_set(N, claimed)) is not None:
        return objection
    found: Counter[tuple[Hashable, str]] = Counter()
    for hub in N:
        for others in combinations(N[hub], 3):
            degree = {v: 1 + len(N[v].intersection(others)) for v in others} | {hub: 3}
            if N.in_order(v for v in degree if degree[v] == 3)[0] == hub:
                roles = _ROLES[sum(degree.values()) // 2]
                found.update((v, roles[degree[v]]) for v in degree)
    for v, counts in claimed.items():
        for role, count in counts.items():
            if found[v, role] != count:
                return Verdict(False, f"The {role} count of {v} is {found[v, role]}, not {count}.")
    return Verdict(True, "Going through all copies one by one gives the same counts.")


def _all_cliques(N: Neighborhoods, k: int) -> Iterator[tuple[Hashable, ...]]:
    stack: list[tuple[tuple[Hashable, ...], set[Hashable]]] = [((), set(N))]
    while stack:
        clique, candidates = stack.pop()
        if len(clique) == k:
            yield clique
        elif len(clique) + len(candidates) >= k:
            for v in N.in_order(candidates):
                candidates.remove(v)
                stack.append(((*clique, v), candidates & N[v]))
