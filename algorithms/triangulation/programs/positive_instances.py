"""Whether the treewidth is at most k, from the feasible blocks and without listing all PMCs.

A block is feasible if it has a decomposition of width k with its separator in one bag. Of the full
components of a separator, the one with the lowest vertex is outer and the others are inner; only
inner blocks need to be feasible. A PMC of at most k + 1 vertices whose inner blocks are feasible
makes the block around it feasible. Every PMC that is needed has one of three forms, in which (S, B)
is an outer block whose separator is a union of those of feasible blocks: N[v]; S ∪ N(C) for a
feasible C inside B; or S ∪ (N(v) ∩ B) for a vertex v of S.

Tamaki, "Positive-instance driven dynamic programming for treewidth" (2019). As implemented, for
each k: at most I·O + n·O candidates for I feasible and O outer blocks, each tested with O(n²)
operations on n-bit sets. I and O can be exponential in k.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from algorithms.events import Run
from algorithms.triangulation.bitsets import Adjacency, Part, components, mask_of, members
from algorithms.triangulation.pmc_test import uncovered_pair
from algorithms.triangulation.programs.decomposition import Bag, Piece

__all__ = ["PlainSearch", "decide_widths"]

# About a fifth of a second. Within that, loading the compiled search would not pay.
_PLAIN_OPERATIONS = 2_000_000


def decide_widths(piece: Piece, widths: range, run: Run) -> Iterator[tuple[int, list[Bag] | None]]:
    """Yield each width k with bags that keep to it, or with None. The piece must be connected."""
    # Low numbers stay out of inner blocks, so the vertices with most neighbors get them.
    order = sorted(piece, key=lambda v: (-len(piece[v]), v))
    number = {v: i for i, v in enumerate(order)}
    adjacency = []
    for v in order:
        run.spend(len(piece[v]))
        adjacency.append(mask_of(map(number.__getitem__, piece[v])))
    plain_until = run.operations + _PLAIN_OPERATIONS
    for k in widths:
        plain = PlainSearch(adjacency, k, run)
        if plain.finishes(plain_until):
            masks = plain.bags()
        else:
            from algorithms.kernels.feasible_blocks import compiled_bags

            masks = compiled_bags(adjacency, k, run)
        yield k, None if masks is None else [{order[i] for i in members(mask)} for mask in masks]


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
