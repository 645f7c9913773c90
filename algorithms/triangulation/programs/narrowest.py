"""Exact treewidth, with a search only where reductions and bounds leave a doubt.

Safe vertices are eliminated, and the rest is cut at safe separators into pieces. Every piece is a
minor of the graph, so all share one lower bound, and a piece is done as soon as a greedy
decomposition meets it. Otherwise Tamaki's search decides each width in between, from below.

The running time is that of `positive_instances` on the hardest piece, and nearly linear on a graph
of small width that needs no search.
"""

from dataclasses import dataclass

from algorithms.events import Event, Run
from algorithms.graph import Graph
from algorithms.triangulation.programs.bounds import (
    contraction_bound,
    greedy_tree,
    small_minor,
    width_of,
)
from algorithms.triangulation.programs.decomposition import Bag, Piece, piece_of
from algorithms.triangulation.programs.positive_instances import decide_widths
from algorithms.triangulation.programs.reductions import (
    cut_at_safe_separators,
    eliminate_safe_vertices,
    is_almost_clique,
)

__all__ = [
    "BoundRaised",
    "GreedyTried",
    "PieceCut",
    "VerticesEliminated",
    "WidthDecided",
    "narrowest_bags",
]

_SMALLEST_MINOR = 32


@dataclass(frozen=True)
class VerticesEliminated(Event):
    """These vertices were safe to eliminate, and `left` remains of their piece."""

    vertices: frozenset[int]
    left: frozenset[int]
    low: int


@dataclass(frozen=True)
class BoundRaised(Event):
    """A minor of the piece has this minimum degree or, if it was `searched`, this treewidth."""

    piece: frozenset[int]
    low: int
    searched: bool


@dataclass(frozen=True)
class GreedyTried(Event):
    """The heuristic's decomposition of a piece, and the lower bound that it has to meet."""

    bags: list[Bag]
    edges: list[tuple[int, int]]
    low: int


@dataclass(frozen=True)
class PieceCut(Event):
    """A piece came apart at safe separators, which are where the parts overlap."""

    parts: tuple[frozenset[int], ...]


@dataclass(frozen=True)
class WidthDecided(Event):
    """The search found whether the piece has a decomposition of width k."""

    piece: frozenset[int]
    k: int
    feasible: bool


def narrowest_bags(graph: Graph, run: Run) -> list[Bag]:
    """Return the bags of a tree decomposition of least width.

    >>> width_of(narrowest_bags(Graph.from_edges(4, [(0, 1), (1, 2), (2, 3), (3, 0)]), Run()))
    2
    """
    bags: list[Bag] = []
    pieces, low = [piece_of(graph, run)], 0
    while pieces:
        piece = pieces.pop()
        low = _reduce(piece, low, bags, run)
        if not piece:
            continue
        greedy, edges = tree = greedy_tree(piece, run)
        if run.observe:
            run.observe(GreedyTried(greedy, edges, low))
        if width_of(greedy) <= low:
            bags += greedy
        elif len(parts := cut_at_safe_separators(piece, tree, is_almost_clique, run)) > 1:
            if run.observe:
                run.observe(PieceCut(tuple(map(frozenset, parts))))
            pieces += sorted(parts, key=len)  # The largest is next: its width may settle the rest.
        else:
            low = _bound_from_minors(piece, low, width_of(greedy), run)
            best = _search(piece, low, width_of(greedy), run) or greedy
            low = max(low, width_of(best))
            bags += best
    return bags


def _reduce(piece: Piece, low: int, bags: list[Bag], run: Run) -> int:
    """Eliminate safe vertices for as long as the lower bound rises; return that bound."""
    while True:
        before = frozenset(piece if run.observe else ())
        reached = eliminate_safe_vertices(piece, low, bags, run)
        if run.observe and len(piece) < len(before):
            run.observe(VerticesEliminated(before.difference(piece), frozenset(piece), reached))
        degree = contraction_bound(piece, run)
        if run.observe and degree > reached:
            run.observe(BoundRaised(frozenset(piece), degree, searched=False))
        if max(reached, degree) == low:
            return low
        low = max(reached, degree)


def _bound_from_minors(piece: Piece, low: int, high: int, run: Run) -> int:
    """Rule out widths on small minors of a large piece, where each search costs far less."""
    size = _SMALLEST_MINOR
    while 4 * size <= len(piece) and low < high:
        with run.observed_by(None):
            bags = _search(small_minor(piece, size, run), low, high, run)
        if (width := high if bags is None else width_of(bags)) > low:
            low = width
            if run.observe:
                run.observe(BoundRaised(frozenset(piece), low, searched=True))
        size *= 4
    return low


def _search(piece: Piece, low: int, high: int, run: Run) -> list[Bag] | None:
    """Return bags of the first feasible width from `low` on, or None if none is below `high`."""
    for k, bags in decide_widths(piece, range(low, high), run) if low < high else ():
        if run.observe:
            run.observe(WidthDecided(frozenset(piece), k, bags is not None))
        if bags is not None:
            return bags
    return None
