"""Exact treewidth from the blocks that are feasible, without listing all PMCs.

To decide whether the width is at most k, call a block feasible if it has a decomposition of width
k with its separator in one bag. Of the full components of a separator, the one with the lowest
vertex is outer and the others are inner; only inner blocks need to be feasible. A PMC of at most
k + 1 vertices whose inner blocks are feasible makes the block around it feasible. Every PMC that
is needed has one of three forms, in which (S, B) is an outer block assembled from feasible ones:
N[v]; S ∪ N(C) for a feasible C inside B; or S ∪ (N(v) ∩ B) for a vertex v of S.

Before any search, safe reductions shrink and cut the graph, and a piece is done as soon as a
greedy decomposition meets the lower bound.

Tamaki, "Positive-instance driven dynamic programming for treewidth" (2019). As implemented, for
each k: at most I·O + n·O candidates for I feasible and O outer blocks, each tested with O(n²)
operations on n-bit sets. I and O can be exponential in k.
"""

from collections import defaultdict
from collections.abc import Sequence

from algorithms.events import Run
from algorithms.graph import Graph
from algorithms.triangulation.bitsets import Adjacency, Part, components, mask_of, members
from algorithms.triangulation.pmc_test import uncovered_pair
from algorithms.triangulation.programs.bounds import (
    contraction_bound,
    greedy_tree,
    small_minor,
    width_of,
)
from algorithms.triangulation.programs.decomposition import (
    Bag,
    Piece,
    piece_of,
)
from algorithms.triangulation.programs.reductions import (
    cut_at_safe_separators,
    eliminate_safe_vertices,
    is_almost_clique,
)

__all__ = ["PlainSearch", "narrowest_bags"]

# About a fifth of a second. Within that, loading the compiled search would not pay.
PLAIN_OPERATIONS = 1_500_000
_SMALLEST_MINOR = 32


def narrowest_bags(graph: Graph, run: Run) -> list[Bag]:
    """Return the bags of a tree decomposition of least width."""
    bags: list[Bag] = []
    pieces, low = [piece_of(graph, run)], 0
    while pieces:
        piece = pieces.pop()
        low = _reduce(piece, low, bags, run)
        if not piece:
            continue
        greedy, _ = tree = greedy_tree(piece, run)
        if width_of(greedy) <= low:
            bags += greedy
        elif len(parts := cut_at_safe_separators(piece, tree, is_almost_clique, run)) > 1:
            pieces += sorted(parts, key=len)  # The largest is next: its width may settle the rest.
        else:
            low = _bound_from_minors(piece, range(low, width_of(greedy)), run)
            best = _search(piece, range(low, width_of(greedy)), run) or greedy
            low = max(low, width_of(best))
            bags += best
    return bags


def _reduce(piece: Piece, low: int, bags: list[Bag], run: Run) -> int:
    """Eliminate safe vertices for as long as the lower bound rises; return that bound."""
    while True:
        reached = eliminate_safe_vertices(piece, low, bags, run)
        reached = max(reached, contraction_bound(piece, run))
        if reached == low:
            return low
        low = reached


def _bound_from_minors(piece: Piece, widths: range, run: Run) -> int:
    """Rule out widths on small minors of a large piece, where each test costs far less."""
    low, size = widths.start, _SMALLEST_MINOR
    while 4 * size <= len(piece) and low < widths.stop:
        bags = _search(small_minor(piece, size, run), range(low, widths.stop), run)
        low = widths.stop if bags is None else max(low, width_of(bags))
        size *= 4
    return low


def _search(piece: Piece, widths: range, run: Run) -> list[Bag] | None:
    """Return bags of the first width that is feasible for a connected piece, if any is."""
    if not widths:
        return None
    # Low numbers stay out of inner blocks, so the vertices with most neighbors get them.
    order = sorted(piece, key=lambda v: (-len(piece[v]), v))
    number = {v: i for i, v in enumerate(order)}
    adjacency = []
    for v in order:
        run.spend(len(piece[v]))
        adjacency.append(mask_of(map(number.__getitem__, piece[v])))
    plain_until = run.operations + PLAIN_OPERATIONS
    for k in widths:
        plain = PlainSearch(adjacency, k, run)
        if plain.finishes(plain_until):
            masks = plain.bags()
        else:
            from algorithms.kernels.feasible_blocks import compiled_bags

            masks = compiled_bags(adjacency, k, run)
        if masks is not None:
            return [{order[i] for i in members(mask)} for mask in masks]
    return None


class PlainSearch:
    """The search for a decomposition of width k of a connected graph, in plain Python."""

    def __init__(self, adjacency: Adjacency, k: int, run: Run) -> None:
        self._adjacency, self._k, self._run = adjacency, k, run
        self._V = (1 << len(adjacency)) - 1
        self._candidates = [(row | 1 << v, False) for v, row in enumerate(adjacency)]
        self._known: set[int] = set()  # PMCs, and the separators of outer blocks
        self._outer: list[Part] = []
        self._feasible: dict[int, int] = {}  # component -> the PMC that made it feasible
        self._unused: list[Part] = []
        self._waiting: dict[int, list[tuple[int, list[Part]]]] = defaultdict(list)

    def finishes(self, operations: float) -> bool:
        """Search until the answer is known (True) or the run has counted so many operations."""
        while self._V not in self._feasible and (self._candidates or self._unused):
            if self._run.operations >= operations:
                return False
            if self._candidates:
                self._consider(*self._candidates.pop())
            else:
                self._use(*self._unused.pop())
        return True

    def bags(self) -> list[int] | None:
        """Return the decomposition that the finished search found, or None if there is none."""
        if self._V not in self._feasible:
            return None
        bags, blocks = [], [self._V]
        while blocks:
            C = blocks.pop()
            bags.append(self._feasible[C])
            blocks += (D for D, _ in components(self._adjacency, C & ~bags[-1]))
        return bags

    def _use(self, C: int, N: int) -> None:
        """Join a feasible block to each outer block that holds it, and wake the PMCs on it."""
        self._run.spend(len(self._outer))
        self._run.report(f"feasible blocks of width {self._k}", len(self._feasible))
        self._candidates += [
            (S | N, True)
            for B, S in self._outer
            if B & C == C and (S | N).bit_count() <= self._k + 1
        ]
        self._candidates.append((N, True))
        for pmc, parts in self._waiting.pop(C, ()):
            self._settle(pmc, parts)

    def _consider(self, K: int, joined: bool) -> None:
        if K.bit_count() > self._k + 1 or K in self._known:
            return
        self._run.spend(3 * len(self._adjacency))
        parts = components(self._adjacency, self._V & ~K)
        B = next((C for C, S in parts if S == K), 0)
        if B and joined and K.bit_count() <= self._k:
            self._known.add(K)
            self._outer.append((B, K))
            self._candidates += [(K | self._adjacency[v] & B, False) for v in members(K)]
        elif not B and uncovered_pair(self._adjacency, parts, K, K) is None:
            self._known.add(K)
            self._settle(K, parts)

    def _settle(self, pmc: int, parts: list[Part]) -> None:
        """Let a PMC make its block feasible, or leave it waiting for a block that it needs."""
        self._run.spend(len(parts) ** 2)
        block, outlet = _block_around(pmc, parts) or (self._V, 0)
        for D, _ in parts:
            if D & block and D not in self._feasible:
                self._waiting[D].append((pmc, parts))
                return
        if block not in self._feasible:
            self._feasible[block] = pmc
            self._unused.append((block, outlet))


def _block_around(pmc: int, parts: Sequence[Part]) -> Part | None:
    """Return the inner block behind the outer component with the most neighbors, if any."""
    for A, S in sorted(parts, key=lambda part: -part[1].bit_count()):
        behind = pmc & ~S | sum(D for D, N in parts if N & ~S)
        if behind & -behind > A & -A:
            return behind, S
    return None
