"""Checkers for counts of triangles and 4-cycles, which use no degree classes and no matrices."""

from collections import Counter
from collections.abc import Hashable, Mapping
from itertools import combinations
from math import comb

from algorithms.graph import GraphLike
from algorithms.verify.verdict import Neighborhoods, Verdict

__all__ = ["edge_triangle_counts", "four_cycle_count"]


def edge_triangle_counts(G: GraphLike, counts: Mapping[tuple[Hashable, ...], int]) -> Verdict:
    """Check that `counts` gives each edge once, with the number of common neighbors of its ends.

    >>> import networkx as nx
    >>> edge_triangle_counts(nx.path_graph("abc"), {("a", "b"): 0, ("b", "c"): 1}).reason
    'The number of triangles on b–c is 0, not 1.'
    """
    N = Neighborhoods(G)
    for (u, v), claimed in counts.items():
        if u not in N or v not in N[u]:
            return Verdict(False, f"{u}–{v} is not an edge.")
        if (v, u) in counts:
            return Verdict(False, f"The edge {u}–{v} is given twice.")
        if claimed != (actual := len(N[u] & N[v])):
            return Verdict(False, f"The number of triangles on {u}–{v} is {actual}, not {claimed}.")
    if len(counts) != (edges := sum(map(len, N.values())) // 2):
        return Verdict(False, f"Only {len(counts):,} of the {edges:,} edges have a count.")
    return Verdict(True, "Intersecting the two neighborhoods of each edge gives the same counts.")


def four_cycle_count(G: GraphLike, count: int) -> Verdict:
    """Check the number of 4-cycles, induced or not; the time is the sum of the squared degrees.

    >>> import networkx as nx
    >>> four_cycle_count(nx.complete_graph(4), 1).reason
    'The number of 4-cycles is 3, not 1.'
    """
    N = Neighborhoods(G)
    paths = Counter(ends for v in N for ends in combinations(N.in_order(N[v]), 2))
    actual = sum(comb(number, 2) for number in paths.values()) // 2  # A cycle has two diagonals.
    if actual != count:
        return Verdict(False, f"The number of 4-cycles is {actual:,}, not {count:,}.")
    return Verdict(True, f"Pairing up all two-edge paths with the same ends also gives {count:,}.")
