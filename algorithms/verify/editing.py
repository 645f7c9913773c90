"""A checker for the fewest edge edits that leave a graph without an induced diamond.

An edit adds or removes one edge. A diamond stays unless one of its six pairs is edited, so trying
each of the six in turn, to depth k, decides whether k edits are enough: O(6^k) searches.
"""

from collections.abc import Hashable, Iterable, Sequence
from itertools import combinations
from typing import TypeAlias

from algorithms.graph import GraphLike
from algorithms.verify.verdict import Neighborhoods, Verdict, listed, not_a_vertex_set

__all__ = ["fewest_diamond_edits", "first_diamond"]

_Sets: TypeAlias = dict[Hashable, set[Hashable]]


def fewest_diamond_edits(G: GraphLike, pairs: Iterable[Sequence[Hashable]]) -> Verdict:
    """Check that editing these pairs leaves no induced diamond, and that no fewer edits do.

    The time is exponential in the least number of edits, so this is for up to six or so.

    >>> import networkx as nx
    >>> fewest_diamond_edits(nx.diamond_graph(), [(0, 3)]).reason
    'No induced diamond is left, and an exhaustive search shows that it takes 1 edit.'
    >>> fewest_diamond_edits(nx.diamond_graph(), [(0, 1), (0, 2)]).reason
    'No induced diamond is left, but this takes 2 edits where 1 will do.'
    """
    N, edits = Neighborhoods(G), [tuple(pair) for pair in pairs]
    original = {v: set(N[v]) for v in N}
    edited = {v: set(N[v]) for v in N}
    for pair in edits:
        if len(pair) != 2:
            return Verdict(False, f"An edit has two ends, and {listed(pair)} has {len(pair)}.")
        if (objection := not_a_vertex_set(N, pair)) is not None:
            return objection
        u, v = pair
        if (v in edited[u]) != (v in N[u]):
            return Verdict(False, f"The pair {u}–{v} is edited twice.")
        _toggle(edited, u, v)
    if diamond := _first_diamond(N, edited):
        changed = any((v in edited[u]) != (v in N[u]) for u, v in combinations(diamond, 2))
        how = "induces a diamond after the edits" if changed else "is still an induced diamond"
        return Verdict(False, f"{listed(N.in_order(diamond))} {how}.")
    cost = "1 edit" if len(edits) == 1 else f"{len(edits)} edits"
    for fewer in range(len(edits)):
        if _can_be_done(N, original, fewer):
            return Verdict(
                False, f"No induced diamond is left, but this takes {cost} where {fewer} will do."
            )
    return Verdict(
        True, f"No induced diamond is left, and an exhaustive search shows that it takes {cost}."
    )


def first_diamond(G: GraphLike) -> tuple[Hashable, ...]:
    """Return the diamond that `fewest_diamond_edits` names if G is the edited graph, or ()."""
    N = Neighborhoods(G)
    return _first_diamond(N, {v: set(N[v]) for v in N})


def _can_be_done(N: Neighborhoods, H: _Sets, edits: int) -> bool:
    diamond = _first_diamond(N, H)
    if not diamond or not edits:
        return not diamond
    for u, v in combinations(diamond, 2):
        _toggle(H, u, v)
        done = _can_be_done(N, H, edits - 1)
        _toggle(H, u, v)
        if done:
            return True
    return False


def _first_diamond(N: Neighborhoods, H: _Sets) -> tuple[Hashable, ...]:
    """Return the first edge that has two non-adjacent common neighbors, and the first two."""
    for u, v in combinations(H, 2):
        if v in H[u]:
            for x, y in combinations(N.in_order(H[u] & H[v]), 2):
                if y not in H[x]:
                    return u, v, x, y
    return ()


def _toggle(H: _Sets, u: Hashable, v: Hashable) -> None:
    H[u] ^= {v}
    H[v] ^= {u}
