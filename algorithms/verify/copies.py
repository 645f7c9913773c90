"""Checkers for induced copies of the named patterns."""

from collections.abc import Hashable, Iterable
from itertools import combinations, permutations

from algorithms.errors import InvalidInput
from algorithms.graph import GraphLike
from algorithms.patterns import PATTERNS, Pattern, pattern_named
from algorithms.verify.verdict import Neighborhoods, Verdict, listed, not_a_vertex_set

__all__ = ["induced_copy", "induced_pattern"]


def induced_copy(G: GraphLike, pattern: str, vertices: Iterable[Hashable]) -> Verdict:
    """Check that the vertices, in any order, induce the pattern.

    >>> import networkx as nx
    >>> induced_copy(nx.cycle_graph(4), "P4", [0, 1, 2, 3]).reason
    '{0, 1, 2, 3} induces C4, not P4: the edge 0–3 is one too many.'
    """
    N, wanted, chosen = Neighborhoods(G), pattern_named(pattern), list(vertices)
    if (objection := not_a_vertex_set(N, chosen)) is not None:
        return objection
    if len(chosen) != wanted.size:
        return Verdict(False, f"{wanted.name} has {wanted.size} vertices, not {len(chosen)}.")
    wrong = _fewest_wrong_pairs(N, wanted, chosen)
    if not wrong:
        pairs = wanted.size * (wanted.size - 1) // 2
        return Verdict(True, f"All {pairs} pairs of {listed(chosen)} match the {wanted.name}.")
    faults = " and ".join(
        f"the edge {u}–{v} is " + ("one too many" if v in N[u] else "missing") for u, v in wrong
    )
    actual = f"induces {_pattern_of(N, chosen)}, not" if wanted.size < 5 else "does not induce"
    return Verdict(False, f"{listed(chosen)} {actual} {wanted.name}: {faults}.")


def induced_pattern(G: GraphLike, vertices: Iterable[Hashable]) -> str:
    """Return the name of the pattern that three or four vertices induce."""
    N, chosen = Neighborhoods(G), list(vertices)
    if (objection := not_a_vertex_set(N, chosen)) is not None:
        raise InvalidInput(objection.reason)
    if len(chosen) not in (3, 4):
        raise InvalidInput(f"a pattern has three or four vertices, not {len(chosen)}")
    return _pattern_of(N, chosen)


def _pattern_of(N: Neighborhoods, chosen: list[Hashable]) -> str:
    return next(
        name
        for name, pattern in PATTERNS.items()
        if pattern.size == len(chosen) and not _fewest_wrong_pairs(N, pattern, chosen)
    )


def _fewest_wrong_pairs(
    N: Neighborhoods, pattern: Pattern, chosen: list[Hashable]
) -> list[tuple[Hashable, Hashable]]:
    """Try every assignment of roles, and return the pairs that contradict the best one."""
    return min(
        (
            [
                (order[i], order[j])
                for i, j in combinations(range(pattern.size), 2)
                if (order[j] in N[order[i]]) != ((i, j) in pattern.edges)
            ]
            for order in permutations(chosen)
        ),
        key=len,
    )
