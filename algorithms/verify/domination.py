"""Checkers for claims about dominated and simple vertices, by comparing neighborhoods as sets."""

from collections.abc import Collection, Hashable, Iterable, Mapping, Sequence
from itertools import pairwise
from typing import TypeAlias

from algorithms.errors import unknown
from algorithms.graph import GraphLike
from algorithms.verify.verdict import Neighborhoods, Verdict, listed, not_a_vertex_set

__all__ = ["dismantling", "no_simple_vertex", "simple_elimination", "vertex_sets"]

Closed: TypeAlias = dict[Hashable, set[Hashable]]


def vertex_sets(G: GraphLike, claimed: Mapping[str, Collection[Hashable]]) -> Verdict:
    """Check that the sets under "dominated", "simplicial" or "simple" are exactly those vertices.

    >>> import networkx as nx
    >>> vertex_sets(nx.path_graph("abc"), {"simple": {"a"}}).reason
    'c is simple, but is not listed.'
    """
    N = Neighborhoods(G)
    closed = _closed(N, N)
    for status, members in claimed.items():
        if status not in _TESTS:
            raise unknown("kind of vertex", status, _TESTS)
        if (objection := not_a_vertex_set(N, members)) is not None:
            return objection
        for v in N:
            if (holds := _TESTS[status](closed, v)) != (v in members):
                fault = f"{status}, but is not listed" if holds else f"listed, but is not {status}"
                return Verdict(False, f"{v} is {fault}.")
    return Verdict(True, f"The definitions give the same vertices: {', '.join(claimed)}.")


def dismantling(
    G: GraphLike, steps: Sequence[tuple[Hashable, Hashable]], core: Sequence[Hashable]
) -> Verdict:
    """Check the removals (vertex, dominator), and that they leave a core with nothing to remove.

    >>> import networkx as nx
    >>> dismantling(nx.path_graph("abc"), [("b", "a"), ("c", "a")], ["a"]).reason
    'a does not dominate b in its turn: it misses c.'
    """
    N = Neighborhoods(G)
    if (objection := _not_all(N, [*(v for v, _ in steps), *core])) is not None:
        return objection
    closed = _closed(N, N)
    for v, z in steps:
        if z == v or z not in closed[v]:
            return Verdict(False, f"{z} is not a neighbor of {v} in its turn.")
        if missed := closed[v] - closed[z]:
            w = N.in_order(missed)[0]
            return Verdict(False, f"{z} does not dominate {v} in its turn: it misses {w}.")
        _remove(closed, v)
    for v in core:
        if _is_dominated(closed, v):
            return Verdict(False, f"{v} is still dominated in the core.")
    if len(core) == 1:
        return Verdict(True, f"Each vertex is dominated in its turn, and only {core[0]} is left.")
    return Verdict(True, f"Each removal is valid, and none of the {len(core):,} left is dominated.")


def simple_elimination(G: GraphLike, order: Sequence[Hashable]) -> Verdict:
    """Check that each vertex is simple once those before it are removed.

    >>> import networkx as nx
    >>> simple_elimination(nx.path_graph("abc"), "bac").reason
    'b is not simple in its turn.'
    """
    N = Neighborhoods(G)
    if (objection := _not_all(N, order)) is not None:
        return objection
    closed = _closed(N, N)
    for v in order:
        if not _is_simple(closed, v):
            return Verdict(False, f"{v} is not simple in its turn.")
        _remove(closed, v)
    return Verdict(True, "Each vertex is simple in its turn, and none is left.")


def no_simple_vertex(G: GraphLike, vertices: Sequence[Hashable]) -> Verdict:
    """Check that the vertices induce a subgraph that is not empty and has no simple vertex.

    >>> import networkx as nx
    >>> no_simple_vertex(nx.cycle_graph(4), [0, 1, 2, 3]).ok
    True
    """
    N = Neighborhoods(G)
    if (objection := not_a_vertex_set(N, vertices)) is not None:
        return objection
    if not vertices:
        return Verdict(False, "The subgraph is empty.")
    closed = _closed(N, vertices)
    for v in vertices:
        if _is_simple(closed, v):
            return Verdict(False, f"{v} is simple in the subgraph.")
    return Verdict(True, f"No vertex is simple in the subgraph induced by {listed(vertices)}.")


def _closed(N: Neighborhoods, vertices: Iterable[Hashable]) -> Closed:
    inside = set(vertices)
    return {v: {v, *(N[v] & inside)} for v in inside}


def _remove(closed: Closed, v: Hashable) -> None:
    for w in closed.pop(v) - {v}:
        closed[w].remove(v)


def _is_dominated(closed: Closed, v: Hashable) -> bool:
    return any(w != v and closed[v] <= closed[w] for w in closed[v])


def _is_simplicial(closed: Closed, v: Hashable) -> bool:
    return all(closed[v] <= closed[w] for w in closed[v])


def _is_simple(closed: Closed, v: Hashable) -> bool:
    chain = sorted((closed[w] for w in closed[v]), key=len)
    return all(smaller <= larger for smaller, larger in pairwise(chain))


def _not_all(N: Neighborhoods, vertices: Sequence[Hashable]) -> Verdict | None:
    if (objection := not_a_vertex_set(N, vertices)) is None and len(vertices) < len(N):
        return Verdict(False, f"{N.in_order(set(N).difference(vertices))[0]} is left out.")
    return objection


_TESTS = {"dominated": _is_dominated, "simplicial": _is_simplicial, "simple": _is_simple}
