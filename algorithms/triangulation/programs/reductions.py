"""Ways to shrink a graph without changing its treewidth.

A set is an almost-clique if one vertex less leaves a clique. Making a clique of it costs nothing
if a connected set on the far side can be contracted onto that vertex, for the result is a minor.
So a vertex whose neighbors form an almost-clique can be eliminated, if its degree is no more than
a lower bound, and a minimal separator that is an almost-clique can be filled and cut.

Bodlaender and Koster, "Safe separators for treewidth" (2006). As implemented, the separators tried
are those of one minimal triangulation: O(w²) for each of fewer than n, where w is its width.
"""

from collections.abc import Callable

from algorithms.events import Run
from algorithms.triangulation.programs.bounds import Agenda, eliminate
from algorithms.triangulation.programs.decomposition import (
    Bag,
    Piece,
    copy_of,
    is_clique,
    make_clique,
)

__all__ = ["cut_at_safe_separators", "eliminate_safe_vertices", "is_almost_clique"]


def eliminate_safe_vertices(piece: Piece, low: int, bags: list[Bag], run: Run) -> int:
    """Move simplicial and almost simplicial vertices into bags; return the new lower bound."""
    agenda = Agenda(piece, lambda v: len(piece[v]), run)
    for v in agenda:
        if len(piece) <= low + 1:
            bags.append(set(piece))
            piece.clear()
            break
        N = piece[v]
        if (is_almost_clique if len(N) <= low else is_clique)(piece, N, run):
            low = max(low, len(N))
            bags.append(eliminate(piece, v, run))
            agenda.add(N)
            run.report("safe vertices eliminated", len(bags))
    return low


def cut_at_safe_separators(
    piece: Piece,
    tree: tuple[list[Bag], list[tuple[int, int]]],
    is_safe: Callable[[Piece, set[int], Run], bool],
    run: Run,
) -> list[Piece]:
    """Cut the clique tree of a minimal triangulation wherever the separator is safe.

    The separators of one minimal triangulation do not cross, so all can be cut at once. The
    disconnected parts of a graph come apart too, at the empty separator.
    """
    cliques, edges = tree
    parts, part_of = [set(cliques[0])], [0]
    for parent, child in edges:
        separator = cliques[parent] & cliques[child]
        if is_safe(piece, separator, run):
            make_clique(piece, separator, run)
            part_of.append(len(parts))
            parts.append(set(cliques[child]))
        else:
            part_of.append(part_of[parent])
            parts[part_of[parent]] |= cliques[child]
    return [copy_of(piece, run, part) for part in parts]


def is_almost_clique(piece: Piece, vertices: set[int], run: Run) -> bool:
    for u in vertices:
        run.spend(len(vertices))
        if apart := vertices - piece[u] - {u}:
            # The vertex to leave out is an end of every missing edge, so of this one.
            return any(is_clique(piece, vertices - {end}, run) for end in (u, min(apart)))
    return True
