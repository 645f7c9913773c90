"""The largest induced subgraph of treewidth at most t, by a dynamic program over blocks.

G has a minimal triangulation in which no clique holds more than t + 1 vertices of the solution.
So a block (S, C) needs to know only the set W of solution vertices in S. Let A(C, W) be the most
vertices of C that can join W, with W counted as a clique. Then

    A(C, W) = max of |X| + Σ A(D, (W ∪ X) ∩ N(D))

over the good PMCs K and the sets X ⊆ K ∩ C with |W| + |X| ≤ t + 1, where D runs over the components
of C − K. The answer is A(V, ∅), and the sets W ∪ X are the bags that certify the width.

Fomin and Villanger, Theorem 3.2, with the recurrence repaired: see "smallest blocks", "trace on the
separator", "empty share" and "W as a clique" in docs/errata.md. As implemented: O(n^(t+3))
operations on n-bit sets for each PMC, once the PMCs are listed.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain, combinations, islice

from algorithms.events import Event, Run
from algorithms.graph import Graph
from algorithms.triangulation.bitsets import mask_of, members
from algorithms.triangulation.blocks import Triple
from algorithms.triangulation.pmcs import pmc_masks
from algorithms.triangulation.programs.bounds import Agenda, greedy_bags, remove, width_of
from algorithms.triangulation.programs.decomposition import (
    Bag,
    Piece,
    copy_of,
    is_clique,
    piece_of,
    solved_apart,
)
from algorithms.triangulation.programs.states import Choices, PmcSearch, choices_of

__all__ = [
    "BlockFilled",
    "Entry",
    "Tables",
    "VerticesTaken",
    "largest_bags",
    "largest_bags_by_blocks",
]

_SETS_AT_ONCE = 20_000


@dataclass(frozen=True)
class Entry:
    """Why A(C, W) has its value: the triple and the set X, and what each inner block adds."""

    triple: Triple
    W: int
    X: int
    inner_values: tuple[int, ...]

    @property
    def value(self) -> int:
        return self.X.bit_count() + sum(self.inner_values)


class Tables:
    """The values A(C, W), as `values[C][W]`."""

    def __init__(self, choices: Choices, t: int, run: Run) -> None:
        self.values: dict[int, dict[int, int]] = {}
        self._choices, self._room, self._run = choices, t + 1, run
        self._separator = {C: options[0].separator for C, options in choices.items()}

    def fill(self, C: int) -> None:
        """Compute A(C, W) for every W from the tables of the blocks inside C."""
        table: dict[int, int] = {}
        S, known = self._separator[C], table.get
        for triple in self._choices[C]:
            for sets, totals in self._scored(triple):
                for Y, total in zip(sets, totals, strict=True):
                    if total > known(Y & S, -1):
                        table[Y & S] = total
        self.values[C] = table

    def entry(self, C: int, W: int) -> Entry:
        """Return the first choice that attains A(C, W). Only values are stored, so look again."""
        S, wanted = self._separator[C], self.values[C][W]
        triple, Y = next(
            (triple, Y)
            for triple in self._choices[C]
            for sets, totals in self._scored(triple)
            for Y, total in zip(sets, totals, strict=True)
            if total == wanted and Y & S == W
        )
        X = Y & ~S | mask_of(members(self._private(triple))[: self._room - Y.bit_count()])
        inner = tuple(self.values[D][Y & self._separator[D]] for D in triple.inner)
        return Entry(triple, W, X, inner)

    def _private(self, triple: Triple) -> int:
        """Return the vertices of K that no other block sees. It matters only how many are taken."""
        private = triple.pmc & ~triple.separator
        for D in triple.inner:
            private &= ~self._separator[D]
        return private

    def _scored(self, triple: Triple) -> Iterator[tuple[list[int], list[int]]]:
        """Yield batches of sets W ∪ X, private vertices aside, and the value that each gives."""
        private, C = self._private(triple), triple.component
        bits = [1 << v for v in members(triple.pmc ^ private)]
        sizes = range(min(self._room, len(bits)), -1, -1)
        subsets = map(sum, chain.from_iterable(combinations(bits, size) for size in sizes))
        while sets := list(islice(subsets, _SETS_AT_ONCE)):
            totals = [(Y & C).bit_count() for Y in sets]
            if spare := private.bit_count():
                rooms = (self._room - Y.bit_count() for Y in sets)
                totals = [x + min(spare, room) for x, room in zip(totals, rooms, strict=True)]
            self._run.spend(len(sets))
            for D in triple.inner:
                self._run.spend(len(sets))
                A, N = self.values[D], self._separator[D]
                totals = [x + A[Y & N] for x, Y in zip(totals, sets, strict=True)]
            yield sets, totals


@dataclass(frozen=True)
class BlockFilled(Event):
    """A(C, W) is now in `tables` for this component C and every W."""

    component: int
    tables: Tables


@dataclass(frozen=True)
class VerticesTaken(Event):
    """On the walk back from the whole graph, the set X of this entry joins the solution."""

    entry: Entry


def largest_bags_by_blocks(
    graph: Graph, t: int, run: Run, search: PmcSearch = pmc_masks
) -> list[Bag]:
    """Return the bags of a largest solution, by the dynamic program alone.

    >>> square = Graph.from_edges(4, [(0, 1), (1, 2), (2, 3), (3, 0)])
    >>> len(set().union(*largest_bags_by_blocks(square, 1, Run())))
    3
    """
    if graph.n == 0:
        return []
    choices = choices_of(graph, run, search)
    tables = _fill_tables(choices, t, run)
    entries = _walk_back(choices, tables, (1 << graph.n) - 1, run)
    return [set(members(entry.W | entry.X)) for entry in entries]


def largest_bags(graph: Graph, t: int, run: Run, search: PmcSearch = pmc_masks) -> list[Bag]:
    """Return the bags of a largest solution, running the program only on parts that need it."""
    rest = piece_of(graph, run)
    peeled = _peel(rest, t, run)
    bags: list[Bag] = []
    for component in _components(rest, run):
        greedy = greedy_bags(component, run)
        if width_of(greedy) <= t:
            bags += greedy
        else:
            bags += solved_apart(
                graph, component, lambda G: largest_bags_by_blocks(G, t, run, search)
            )
    taken = set(peeled).union(*bags)
    return bags + [{v} | N & taken for v, N in peeled.items()]


def _fill_tables(choices: Choices, t: int, run: Run) -> Tables:
    tables = Tables(choices, t, run)
    for done, C in enumerate(choices):
        run.report("blocks solved", done, len(choices))
        tables.fill(C)
        if run.observe:
            run.observe(BlockFilled(C, tables))
    return tables


def _walk_back(choices: Choices, tables: Tables, V: int, run: Run) -> Iterator[Entry]:
    states = [(V, 0)]
    while states:
        entry = tables.entry(*states.pop())
        if run.observe:
            run.observe(VerticesTaken(entry))
        yield entry
        below = zip(entry.triple.inner, entry.inner_values, strict=True)
        bag = entry.W | entry.X
        states += reversed([(D, bag & choices[D][0].separator) for D, value in below if value])


def _peel(piece: Piece, t: int, run: Run) -> dict[int, set[int]]:
    """Remove simplicial vertices that some largest solution holds; map each to its neighbors.

    With at most t neighbors, such a vertex can join any solution. For t = 0 it can take the
    place of a neighbor, so all its neighbors can go.
    """
    peeled = {}
    agenda = Agenda(piece, lambda v: len(piece[v]), run)
    for v in agenda:
        if v in piece and (t == 0 or len(piece[v]) <= t) and is_clique(piece, piece[v], run):
            peeled[v] = touched = remove(piece, v)
            if t == 0:
                touched = set().union(*(remove(piece, w) for w in peeled[v])) - peeled[v]
            agenda.add(touched)
    return peeled


def _components(piece: Piece, run: Run) -> Iterator[Piece]:
    seen: set[int] = set()
    for start in piece:
        if start not in seen:
            seen.add(start)
            reached = [start]
            for v in reached:
                run.spend(1 + len(piece[v]))
                reached += piece[v] - seen
                seen |= piece[v]
            yield copy_of(piece, run, set(reached))
