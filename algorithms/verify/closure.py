"""Checkers for the c-closure, independent sets, stars, and lists of copies or maximal cliques."""

from collections import Counter
from collections.abc import Hashable, Iterable, Sequence
from itertools import combinations

from algorithms.graph import GraphLike, as_graph
from algorithms.patterns import pattern_named
from algorithms.verify.verdict import Neighborhoods, Verdict, listed, not_a_vertex_set

__all__ = [
    "all_copies",
    "all_maximal_cliques",
    "closure",
    "distinct_copies",
    "distinct_maximal_cliques",
    "independent_set",
    "induced_star",
    "no_independent_set",
    "no_star",
    "shared_neighbors",
]


def shared_neighbors(G: GraphLike, pair: Sequence[Hashable], count: int) -> Verdict:
    """Check that two vertices are not adjacent and have exactly `count` common neighbors."""
    N = Neighborhoods(G)
    if (objection := not_a_vertex_set(N, pair)) is not None:
        return objection
    if len(pair) != 2:
        return Verdict(False, f"A pair has 2 vertices, not {len(pair)}.")
    u, v = pair
    if v in N[u]:
        return Verdict(False, f"{u} and {v} are adjacent.")
    if (actual := len(N[u] & N[v])) != count:
        return Verdict(False, f"{u} and {v} share {actual:,} of their neighbors, not {count:,}.")
    return Verdict(True, f"{u} and {v} are not adjacent and share {count:,} of their neighbors.")


def closure(G: GraphLike, c: int) -> Verdict:
    """Check that the graph is c-closed, and not (c − 1)-closed.

    >>> import networkx as nx
    >>> closure(nx.cycle_graph(4), 2).reason
    '0 and 2 are not adjacent and share 2 of their neighbors, so the closure exceeds 2.'
    """
    if c < 1:
        return Verdict(False, f"The closure is at least 1, not {c}.")
    N, attained = Neighborhoods(G), c == 1
    for u in N:
        if len(N[u]) < (c if attained else c - 1):
            continue
        shared: Counter[Hashable] = Counter()
        for middle in N[u]:
            shared.update(N[middle])
        apart = {v: k for v, k in shared.items() if k >= c - 1 and v != u and v not in N[u]}
        if too_many := N.in_order(v for v in apart if apart[v] >= c):
            v = too_many[0]
            fault = f"{u} and {v} are not adjacent and share {apart[v]:,} of their neighbors"
            return Verdict(False, f"{fault}, so the closure exceeds {c:,}.")
        attained = attained or bool(apart)
    if not attained:
        return Verdict(False, f"No non-adjacent pair shares as many as {c - 1:,} neighbors.")
    return Verdict(True, f"A check of all non-adjacent pairs gives the same closure, {c:,}.")


def independent_set(G: GraphLike, vertices: Iterable[Hashable], size: int) -> Verdict:
    """Check that there are `size` vertices, and no edge among them."""
    N, chosen = Neighborhoods(G), list(vertices)
    if (objection := not_a_vertex_set(N, chosen)) is not None:
        return objection
    if len(chosen) != size:
        return Verdict(False, f"{listed(chosen)} has {len(chosen)} vertices, not {size}.")
    for u, v in combinations(chosen, 2):
        if v in N[u]:
            return Verdict(False, f"{u} and {v} are adjacent.")
    return Verdict(True, f"No two of {listed(chosen)} are adjacent.")


def induced_star(G: GraphLike, vertices: Sequence[Hashable], size: int) -> Verdict:
    """Check that the first vertex is adjacent to `size` others, which are independent."""
    N = Neighborhoods(G)
    if (objection := not_a_vertex_set(N, vertices)) is not None:
        return objection
    if not vertices:
        return Verdict(False, "A star needs a center.")
    center, *leaves = vertices
    for leaf in leaves:
        if leaf not in N[center]:
            return Verdict(False, f"{leaf} is not adjacent to the center {center}.")
    if not (verdict := independent_set(G, leaves, size)):
        return verdict
    return Verdict(
        True, f"{center} is adjacent to all of {listed(leaves)}, and no two of them are."
    )


def no_independent_set(G: GraphLike, size: int) -> Verdict:
    """Check all sets of `size` vertices for an edge."""
    N = Neighborhoods(G)
    if (found := _independent_among(N, N, size)) is not None:
        return Verdict(False, f"No two of {listed(found)} are adjacent.")
    return Verdict(True, f"An exhaustive search finds no {size} independent vertices.")


def no_star(G: GraphLike, size: int) -> Verdict:
    """Check all sets of `size` neighbors of each vertex for an edge."""
    N = Neighborhoods(G)
    for center in N:
        if (found := _independent_among(N, N.in_order(N[center]), size)) is not None:
            return Verdict(False, f"{center} has the independent neighbors {listed(found)}.")
    return Verdict(True, f"An exhaustive search finds no vertex with {size} independent neighbors.")


def distinct_copies(G: GraphLike, pattern: str, copies: Iterable[Sequence[Hashable]]) -> Verdict:
    """Check that each tuple is a new copy, its i-th vertex playing vertex i of the pattern."""
    N, H, seen = Neighborhoods(G), pattern_named(pattern), set()
    pairs = [(i, j, (i, j) in H.edges) for i, j in combinations(range(H.size), 2)]
    for copy in copies:
        if (objection := not_a_vertex_set(N, copy)) is not None:
            return objection
        if len(copy) != H.size or any((copy[j] in N[copy[i]]) != edge for i, j, edge in pairs):
            return Verdict(False, f"{listed(copy)}, in this order, is no {H.name}.")
        if frozenset(copy) in seen:
            return Verdict(False, f"{listed(copy)} is listed twice.")
        seen.add(frozenset(copy))
    return Verdict(True, f"Each of the {len(seen):,} listed is a different induced {H.name}.")


def all_copies(G: GraphLike, pattern: str, copies: Sequence[Sequence[Hashable]]) -> Verdict:
    """Check `distinct_copies`, and that no other set of three or four vertices is a copy."""
    graph, H = as_graph(G), pattern_named(pattern)
    if H.size > 4:
        return Verdict(False, f"Only patterns on up to four vertices are listed, not {H.name}.")
    if not (verdict := distinct_copies(graph, pattern, copies)):
        return verdict
    N, known = dict(Neighborhoods(graph)), set(map(frozenset, copies))
    degrees = sorted(H.graph.degrees.tolist())  # Up to four vertices, they determine the graph.
    for chosen in combinations(N, H.size):
        found = sorted([len(N[v].intersection(chosen)) for v in chosen]) == degrees
        if found and frozenset(chosen) not in known:
            return Verdict(False, f"The {H.name} on {listed(chosen)} is missing from the list.")
    return Verdict(True, f"A check of all sets of {H.size} vertices gives the same list.")


def distinct_maximal_cliques(G: GraphLike, cliques: Iterable[Iterable[Hashable]]) -> Verdict:
    """Check that each set is a clique that no vertex extends, and that none comes twice."""
    N, seen = Neighborhoods(G), set()
    for clique in map(tuple, cliques):
        if (objection := not_a_vertex_set(N, clique)) is not None:
            return objection
        members = frozenset(clique)
        if not members or any(len(members - N[v]) > 1 for v in members):
            return Verdict(False, f"{listed(N.in_order(members))} is no clique.")
        if further := frozenset.intersection(*sorted((N[v] for v in members), key=len)):
            extra = N.in_order(further)[0]
            return Verdict(False, f"{extra} extends the clique {listed(N.in_order(members))}.")
        if members in seen:
            return Verdict(False, f"{listed(N.in_order(members))} is listed twice.")
        seen.add(members)
    return Verdict(True, f"Each of the {len(seen):,} listed is a different maximal clique.")


def all_maximal_cliques(G: GraphLike, cliques: Sequence[Iterable[Hashable]]) -> Verdict:
    """Check `distinct_maximal_cliques`, and that networkx's search finds no others."""
    import networkx as nx

    graph, given = as_graph(G), list(map(tuple, cliques))
    if not (verdict := distinct_maximal_cliques(graph, given)):
        return verdict
    known = set(map(frozenset, given))
    for clique in nx.find_cliques(graph.to_networkx()):
        if frozenset(clique) not in known:
            missing = listed(Neighborhoods(graph).in_order(clique))
            return Verdict(False, f"The maximal clique {missing} is missing from the list.")
    return Verdict(True, "A search by another method finds the same maximal cliques.")


def _independent_among(
    N: Neighborhoods, vertices: Iterable[Hashable], size: int
) -> tuple[Hashable, ...] | None:
    for chosen in combinations(vertices, size):
        if all(N[v].isdisjoint(chosen) for v in chosen):
            return chosen
    return None
