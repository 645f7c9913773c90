"""Checkers for cliques, their number, and simplicial vertices."""

from collections.abc import Hashable, Iterable, Set

from algorithms.graph import GraphLike, as_graph
from algorithms.verify.verdict import Neighborhoods, Verdict, listed, not_a_vertex_set

__all__ = ["clique", "clique_count", "k4_count_if_affordable", "simplicial_set"]

_SET_OPERATIONS = 70_000_000  # Under a second.


def clique(G: GraphLike, vertices: Iterable[Hashable], size: int | None = None) -> Verdict:
    """Check that every two of the vertices are adjacent, and that there are `size` if it is given.

    >>> import networkx as nx
    >>> clique(nx.path_graph(3), [0, 1, 2]).reason
    '{0, 1, 2} is no clique: the edge 0–2 is missing.'
    """
    N, chosen = Neighborhoods(G), list(vertices)
    if (objection := not_a_vertex_set(N, chosen)) is not None:
        return objection
    if size is not None and len(chosen) != size:
        return Verdict(False, f"{listed(chosen)} has size {len(chosen)}, not {size}.")
    if gap := _missing_edge(N, set(chosen)):
        return Verdict(False, f"{listed(chosen)} is no clique: the edge {gap} is missing.")
    return Verdict(True, f"Every two vertices of {listed(chosen)} are adjacent.")


def clique_count(G: GraphLike, size: int, count: int) -> Verdict:
    """Check the number of cliques on `size` vertices by going through them all.

    >>> import networkx as nx
    >>> clique_count(nx.complete_graph(5), 4, 4).reason
    'Listing the cliques on 4 vertices gives 5, not 4.'
    """
    graph = as_graph(G)
    later = [{w for w in row if w > v} for v, row in enumerate(graph.lists)]

    def among(candidates: set[int], missing: int) -> int:
        if missing <= 1:
            return len(candidates) if missing == 1 else int(missing == 0)
        return sum(among(candidates & later[v], missing - 1) for v in candidates)

    actual = among(set(range(graph.n)), size)
    ending = " as well" if actual == count else f", not {count:,}"
    reason = f"Listing the cliques on {size} vertices gives {actual:,}{ending}."
    return Verdict(actual == count, reason)


def k4_count_if_affordable(G: GraphLike, count: int) -> Verdict | None:
    """Return the verdict of `clique_count` on K4, or None if it could take over a second."""
    graph = as_graph(G)
    smaller = graph.degrees[graph.edges()].min(axis=1).astype(float)
    work = (smaller**2).sum() + 100 * (graph.n + graph.m)
    return clique_count(graph, 4, count) if work <= _SET_OPERATIONS else None


def simplicial_set(G: GraphLike, vertices: Iterable[Hashable]) -> Verdict:
    """Check that these vertices, and no others, have a clique for their neighborhood.

    >>> import networkx as nx
    >>> simplicial_set(nx.path_graph(3), [0]).reason
    '2 is left out, but every two of its neighbors are adjacent.'
    """
    N, chosen = Neighborhoods(G), list(vertices)
    if (objection := not_a_vertex_set(N, chosen)) is not None:
        return objection
    claimed, cliques = set(chosen), set()
    for v in N:
        closed = N[v] | {v}
        gap = None if closed in cliques else _missing_edge(N, closed)
        if gap and v in claimed:
            return Verdict(False, f"{v} is not simplicial: its neighbors lack the edge {gap}.")
        if not gap and v not in claimed:
            return Verdict(False, f"{v} is left out, but every two of its neighbors are adjacent.")
        if not gap:
            cliques.add(closed)
    whose = f"exactly those of {listed(N.in_order(chosen))} are" if chosen else "none is"
    return Verdict(True, f"Of all the neighborhoods, {whose} complete.")


def _missing_edge(N: Neighborhoods, vertices: Set[Hashable]) -> str | None:
    for u in N.in_order(vertices):
        if strangers := vertices - N[u] - {u}:
            return f"{u}–{N.in_order(strangers)[0]}"
    return None
