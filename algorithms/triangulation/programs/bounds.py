"""Quick bounds on treewidth, from above and from below.

Eliminating the vertices in any order gives a tree decomposition; taking next a vertex that needs
few new edges tends to give a narrow one. No minor has a larger treewidth than the graph, and no
graph has a treewidth below its minimum degree, so contracting edges gives lower bounds.

Bodlaender and Koster, "Treewidth computations I. Upper bounds" (2010) and "II. Lower bounds"
(2011). As implemented: O(w³ + w log n) for each vertex, where w is the bound that is found.
"""

import heapq
from collections.abc import Callable, Iterable, Iterator

from algorithms.events import Run
from algorithms.triangulation.programs.decomposition import (
    Bag,
    Piece,
    clique_tree,
    copy_of,
    make_clique,
    minimal_triangulation,
)

__all__ = [
    "Agenda",
    "contraction_bound",
    "eliminate",
    "greedy_bags",
    "greedy_tree",
    "remove",
    "small_minor",
    "width_of",
]

_LARGEST_DEGREE_SCORED = 64  # Counting the fill of a hub anew after each step would be quadratic.


class Agenda:
    """Vertices that wait for their turn, lowest score first and then lowest number."""

    def __init__(self, vertices: Iterable[int], score: Callable[[int], int], run: Run) -> None:
        self._score, self._run = score, run
        self._scores: dict[int, int] = {}
        self._heap: list[tuple[int, int]] = []
        self.add(vertices)

    def add(self, vertices: Iterable[int]) -> None:
        """Let vertices wait again, or score anew those that are waiting."""
        for v in vertices:
            self._run.spend()
            self._scores[v] = score = self._score(v)
            heapq.heappush(self._heap, (score, v))

    def __iter__(self) -> Iterator[int]:
        while self._scores:
            self._run.spend()
            score, v = heapq.heappop(self._heap)
            if self._scores.get(v) == score:
                del self._scores[v]
                yield v


def greedy_tree(piece: Piece, run: Run) -> tuple[list[Bag], list[tuple[int, int]]]:
    """Return the clique tree of a minimal triangulation inside that of `greedy_bags`."""
    return clique_tree(minimal_triangulation(piece, greedy_bags(piece, run), run), run)


def greedy_bags(piece: Piece, run: Run) -> list[Bag]:
    """Return the bags of the minimum-fill heuristic."""
    rest = copy_of(piece, run)

    def fill_of(v: int) -> int:
        N = rest[v]
        if len(N) > _LARGEST_DEGREE_SCORED:
            return len(N) ** 2
        run.spend(len(N) ** 2)
        return len(N) * (len(N) - 1) - sum(len(N & rest[w]) for w in N)

    bags: list[Bag] = []
    agenda = Agenda(rest, fill_of, run)
    for v in agenda:
        run.report("upper bound, vertices eliminated", len(bags), len(piece))
        if len(rest[v]) == len(rest) - 1:
            return [*bags, set(rest)]
        bags.append(eliminate(rest, v, run))
        agenda.add(bags[-1] - {v})
    return bags


def contraction_bound(piece: Piece, run: Run) -> int:
    """Return the largest minimum degree met while contracting vertices of minimum degree."""
    minor, bound = copy_of(piece, run), 0
    for degree in _contract(minor, run):
        bound = max(bound, degree)
        if len(minor) <= bound + 1:
            break
    return bound


def small_minor(piece: Piece, size: int, run: Run) -> Piece:
    """Return what is left of a larger piece when those contractions have brought it to a size."""
    minor = copy_of(piece, run)
    for _ in _contract(minor, run):
        if len(minor) <= size:
            break
    return minor


def _contract(minor: Piece, run: Run) -> Iterator[int]:
    """Merge a vertex of minimum degree into a neighbor, again and again; yield that degree."""
    n, agenda = len(minor), Agenda(minor, lambda v: len(minor[v]), run)
    for v in agenda:
        run.report("lower bound, vertices contracted", n - len(minor), n)
        if N := remove(minor, v):
            run.spend(len(N) ** 2)
            # Lose the fewest edges, and then avoid building a hub, which would flatten the minor.
            *_, partner = min((len(N & minor[w]), len(minor[w]), w) for w in N)
            for w in N - {partner}:
                minor[w].add(partner)
                minor[partner].add(w)
            agenda.add(N)
        yield len(N)


def eliminate(piece: Piece, v: int, run: Run) -> Bag:
    """Remove v, make a clique of its neighbors, and return the bag N[v]."""
    N = remove(piece, v)
    make_clique(piece, N, run)
    return N | {v}


def remove(piece: Piece, v: int) -> set[int]:
    """Remove v and return its neighbors."""
    for w in piece[v]:
        piece[w].remove(v)
    return piece.pop(v)


def width_of(bags: Iterable[Bag]) -> int:
    return max(map(len, bags), default=0) - 1
