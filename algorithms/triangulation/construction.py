"""Potential maximal cliques built directly on the minimal separators of a graph.

A PMC that contains a minimal separator S lies in S ∪ C for a full component C, so the candidates
enlarge S inside C: by one vertex, by T ∩ C for another minimal separator T, or by all of C. This
finds every PMC in which some pair is covered by just one component, and often all the others too,
but not always. `one_more_vertex` is complete because it builds such candidates in every prefix.

Bouchitté and Todinca, "Listing all potential maximal cliques of a graph" (2002).
As implemented: O(n² (n + |Δ|)) operations on n-bit sets for each full block.
"""

from collections.abc import Iterator, Sequence
from itertools import chain

from algorithms.events import Run
from algorithms.triangulation.bitsets import Adjacency, component_of, components, members
from algorithms.triangulation.one_more_vertex import try_candidate

__all__ = ["candidates_on_separators", "some_pmc"]


def candidates_on_separators(
    adjacency: Adjacency, V: int, separators: Sequence[int], run: Run
) -> Iterator[tuple[int, bool]]:
    """Yield each distinct candidate, block after block, with whether it is a PMC."""
    tried: set[int] = set()
    for done, S in enumerate(separators):
        run.report("separators enlarged", done, len(separators))
        for C, around in components(adjacency, V & ~S):
            if around != S:
                continue
            run.spend(len(separators))
            single = ((1 << x, None) for x in members(C))
            for X, T in chain(single, ((T & C, T) for T in separators), [(C, None)]):
                if X and S | X not in tried:
                    tried.add(S | X)
                    yield S | X, try_candidate(adjacency, V, S, C, X, T, run)


def some_pmc(adjacency: Adjacency, V: int, run: Run) -> int:
    """Return one PMC of a graph with a vertex, by carrying its first vertex through all prefixes.

    No separator is needed, and the time is O(n²) operations on n-bit sets.
    """
    pmc = prefix = V & -V
    for a in members(V ^ prefix):
        run.spend(prefix.bit_count())
        prefix |= 1 << a
        if component_of(adjacency, 1 << a, prefix & ~pmc)[1] & prefix == pmc:
            pmc |= 1 << a
    return pmc
