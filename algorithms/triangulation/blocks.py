"""Full blocks and good triples: the states and the transitions of the dynamic programs.

A full block (S, C) is a minimal separator with one of its full components. A triple (S, C, K) is
good if K is a PMC with S ⊊ K ⊆ S ∪ C. The separators inside a PMC K are the neighborhoods of the
components of G − K, and each gives one good triple, so there are at most n for each PMC.

Fomin and Villanger, Section 2. As implemented: O(n) operations on n-bit sets for each separator,
and O(n²) for each PMC.
"""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from algorithms.events import Run
from algorithms.graph import Graph
from algorithms.triangulation.bitsets import adjacency_of, components

__all__ = ["Block", "Triple", "block_masks", "triple_masks"]


class Block(NamedTuple):
    separator: int
    component: int


class Triple(NamedTuple):
    """A good triple, and the components of G[C − K]: each is that of a smaller full block."""

    separator: int
    component: int
    pmc: int
    inner: tuple[int, ...]


def block_masks(graph: Graph, separators: Iterable[int], run: Run) -> list[Block]:
    """Return the full blocks by the size of S ∪ C, so that each follows all those inside it."""
    adjacency, V = adjacency_of(graph, run), (1 << graph.n) - 1
    blocks: list[Block] = []
    for S in separators:
        run.spend(graph.n)
        blocks += (Block(S, C) for C, N in components(adjacency, V & ~S) if N == S)
        run.report("full blocks", len(blocks))
    return sorted(blocks, key=lambda block: (block.separator | block.component).bit_count())


def triple_masks(graph: Graph, pmcs: Iterable[int], run: Run) -> Iterator[Triple]:
    """Yield the good triples of each PMC in turn.

    A connected graph has no block (∅, V), so the root of a dynamic program is not among them.
    """
    adjacency, V = adjacency_of(graph, run), (1 << graph.n) - 1
    for done, pmc in enumerate(pmcs):
        run.report("good triples, PMCs read", done)
        parts = components(adjacency, V & ~pmc)
        for S in dict.fromkeys(N for _, N in parts):
            run.spend(graph.n)
            inner = tuple(D for D, N in parts if N & ~S)
            yield Triple(S, pmc & ~S | sum(inner), pmc, inner)
