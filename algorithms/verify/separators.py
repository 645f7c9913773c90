"""Checkers for minimal separators, potential maximal cliques and minimal triangulations."""

from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence, Set
from itertools import combinations

from algorithms.graph import Graph, GraphLike, as_graph
from algorithms.verify.verdict import Neighborhoods, Verdict, listed, not_a_vertex_set

__all__ = [
    "minimal_separator",
    "minimal_triangulation",
    "pmc_list",
    "potential_maximal_clique",
    "separator_list",
]

_MOST_VERTICES_TO_TRY_ALL_SETS = 10
_MOST_SETS_CHECKED = 200


def minimal_separator(G: GraphLike, S: Iterable[Hashable]) -> Verdict:
    """Check that G − S has two full components: ones in which each vertex of S has a neighbor.

    >>> import networkx as nx
    >>> minimal_separator(nx.path_graph("abcd"), "bc").reason
    '{b, c} separates, but not minimally: c has no neighbor in the component {a}.'
    """
    N, chosen = Neighborhoods(G), list(S)
    if (objection := not_a_vertex_set(N, chosen)) is not None:
        return objection
    name, parts = _name(N, chosen), _components_without(N, chosen)
    full = [C for C, around in parts if len(around) == len(chosen)]
    if len(full) >= 2:
        two = f"{_name(N, full[0])} and {_name(N, full[1])}"
        return Verdict(True, f"{name} is a minimal separator: the components {two} are full.")
    if len(parts) < 2:
        rest = "the rest of the graph is connected" if parts else "no vertex is left"
        return Verdict(False, f"{name} separates nothing: {rest}.")
    C, around = next(part for part in parts if len(part[1]) < len(chosen))
    idle = N.in_order(set(chosen) - around)[0]
    return Verdict(
        False,
        f"{name} separates, but not minimally: "
        f"{idle} has no neighbor in the component {_name(N, C)}.",
    )


def potential_maximal_clique(G: GraphLike, K: Iterable[Hashable]) -> Verdict:
    """Check that no component of G − K is full and that one covers each non-adjacent pair of K.

    >>> import networkx as nx
    >>> potential_maximal_clique(nx.path_graph("abcd"), "abc").reason
    '{a, b, c} is no PMC: a and c are not adjacent, and no component is next to both.'
    """
    N, chosen = Neighborhoods(G), list(K)
    if (objection := not_a_vertex_set(N, chosen)) is not None:
        return objection
    if not chosen:
        return Verdict(False, "The empty set is no PMC.")
    name = _name(N, chosen)
    next_to: dict[Hashable, set[int]] = {v: set() for v in chosen}
    for number, (C, around) in enumerate(_components_without(N, chosen)):
        if len(around) == len(chosen):
            return Verdict(False, f"{name} is no PMC: the component {_name(N, C)} is full.")
        for v in around:
            next_to[v].add(number)
    for u, v in combinations(N.in_order(chosen), 2):
        if v not in N[u] and next_to[u].isdisjoint(next_to[v]):
            return Verdict(
                False,
                f"{name} is no PMC: {u} and {v} are not adjacent, "
                "and no component is next to both.",
            )
    return Verdict(True, f"{name} is a PMC: no component is full, and no pair is uncovered.")


def minimal_triangulation(
    G: GraphLike, fill: Iterable[Sequence[Hashable]], clique: Iterable[Hashable] | None = None
) -> Verdict:
    """Check that the fill edges make G chordal, and that none can be spared.

    If a `clique` is given, it must be a maximal clique of the result. Sparing single edges is
    enough to try (Rose, Tarjan and Lueker), and an edge of a chordal graph can be spared exactly
    if the common neighbors of its ends form a clique.

    >>> import networkx as nx
    >>> minimal_triangulation(nx.cycle_graph("abcd"), ["ac", "bd"]).reason
    'The fill edge a–c can be spared: the graph is chordal without it.'
    """
    N, added = Neighborhoods(G), [tuple(edge) for edge in fill]
    H = {v: set(N[v]) for v in N}
    for edge in added:
        if len(edge) != 2:
            return Verdict(False, f"A fill edge has two ends, and {listed(edge)} has {len(edge)}.")
        if (objection := not_a_vertex_set(N, edge)) is not None:
            return objection
        u, v = edge
        if v in H[u]:
            fault = "an edge of the graph already" if v in N[u] else "added twice"
            return Verdict(False, f"{u}–{v} is {fault}.")
        H[u].add(v)
        H[v].add(u)
    if stuck := _left_after_elimination(H):
        return Verdict(
            False,
            f"The result is not chordal: no vertex is simplicial among {_name(N, stuck)}, "
            "so they hold a cycle without a chord.",
        )
    for u, v in added:
        if _is_clique(H, H[u] & H[v]):
            return Verdict(
                False, f"The fill edge {u}–{v} can be spared: the graph is chordal without it."
            )
    summary = {
        0: "The graph is chordal as it is",
        1: "The fill edge makes the graph chordal and cannot be spared",
    }.get(len(added), f"The {len(added):,} fill edges make the graph chordal, none can be spared")
    if clique is None:
        return Verdict(True, f"{summary}.")
    K = list(clique)
    if (objection := _not_a_maximal_clique(N, H, K)) is not None:
        return objection
    return Verdict(True, f"{summary}, and {_name(N, K)} is a maximal clique.")


def separator_list(
    G: GraphLike, sets: Sequence[Iterable[Hashable]], complete: bool = True
) -> Verdict:
    """Check a list of minimal separators as far as is affordable; the reason says how far.

    A long list is checked at 200 evenly spaced places. On up to ten vertices, a list said to be
    `complete` is compared with all sets.

    >>> import networkx as nx
    >>> separator_list(nx.path_graph("abcd"), ["b"]).reason
    'The list lacks {c}, which is a minimal separator.'
    """
    graph = as_graph(G)
    if complete and not sets:
        if graph.m == graph.n * (graph.n - 1) // 2:
            return Verdict(True, "No two vertices are non-adjacent, so none can be separated.")
        return Verdict(False, "The list is empty, but two non-adjacent vertices can be separated.")
    return _check_list(graph, sets, complete, minimal_separator, "minimal separator")


def pmc_list(G: GraphLike, sets: Sequence[Iterable[Hashable]], complete: bool = True) -> Verdict:
    """Check a list of PMCs in the way of `separator_list`."""
    graph = as_graph(G)
    if complete and not sets:
        if graph.n:
            return Verdict(False, "The list is empty, but every vertex lies in a PMC.")
        return Verdict(True, "A graph without vertices has no PMC.")
    return _check_list(graph, sets, complete, potential_maximal_clique, "PMC")


def _check_list(
    graph: Graph,
    sets: Sequence[Iterable[Hashable]],
    complete: bool,
    check: Callable[[GraphLike, Iterable[Hashable]], Verdict],
    noun: str,
) -> Verdict:
    N, count = Neighborhoods(graph), min(len(sets), _MOST_SETS_CHECKED)
    try_all = complete and graph.n <= _MOST_VERTICES_TO_TRY_ALL_SETS
    checked: set[frozenset[Hashable]] = set()
    for entry in sets if try_all else (sets[i * len(sets) // count] for i in range(count)):
        vertices = list(entry)
        if not (verdict := check(graph, vertices)):
            return verdict
        if frozenset(vertices) in checked:
            return Verdict(False, f"{_name(N, vertices)} is listed twice.")
        checked.add(frozenset(vertices))
    if try_all:
        for other in (K for size in range(graph.n + 1) for K in combinations(N, size)):
            if frozenset(other) not in checked and check(graph, other):
                return Verdict(False, f"The list lacks {listed(other)}, which is a {noun}.")
        return Verdict(True, f"Of all {2**graph.n:,} sets, exactly those listed are {noun}s.")
    if count < len(sets):
        return Verdict(True, f"{count} sets from across the list were checked: each is a {noun}.")
    return Verdict(True, f"Each listed set is a {noun}.")


def _not_a_maximal_clique(
    N: Neighborhoods, H: Mapping[Hashable, Set[Hashable]], K: list[Hashable]
) -> Verdict | None:
    if (objection := not_a_vertex_set(N, K)) is not None:
        return objection
    for u, v in combinations(N.in_order(K), 2):
        if v not in H[u]:
            return Verdict(False, f"{_name(N, K)} is no clique: {u}–{v} is missing.")
    for v in N:
        if all(u in H[v] for u in K):
            return Verdict(False, f"The clique {_name(N, K)} is not maximal: {v} can be added.")
    return None


def _components_without(
    N: Neighborhoods, removed: Iterable[Hashable]
) -> list[tuple[list[Hashable], set[Hashable]]]:
    """Return each component with the removed vertices that have a neighbor in it."""
    gone = frozenset(removed)
    seen, parts = set(gone), []
    for start in N:
        if start not in seen:
            seen.add(start)
            component, around = [start], set[Hashable]()
            for v in component:
                around |= N[v] & gone
                fresh = N[v] - seen
                seen |= fresh
                component += fresh
            parts.append((component, around))
    return parts


def _left_after_elimination(H: Mapping[Hashable, Set[Hashable]]) -> list[Hashable]:
    """Remove simplicial vertices while there are any; a graph is chordal if none is left."""
    left = {v: set(H[v]) for v in H}
    waiting = set(H)
    while waiting:
        batch, waiting = sorted(waiting, key=lambda v: len(left[v])), set()
        for v in batch:
            waiting.discard(v)
            if _is_clique(left, left[v]):
                for w in left.pop(v):
                    left[w].remove(v)
                    waiting.add(w)
    return list(left)


def _is_clique(H: Mapping[Hashable, Set[Hashable]], vertices: Set[Hashable]) -> bool:
    return all(len(H[v] & vertices) == len(vertices) - 1 for v in vertices)


def _name(N: Neighborhoods, vertices: Iterable[Hashable]) -> str:
    ordered = N.in_order(vertices)
    return listed(ordered) if ordered else "The empty set"
