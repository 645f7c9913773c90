"""What the dynamic programs share: each block with the PMCs that it can choose from.

A block is known by its component C, since its separator is N(C). The whole graph counts as the
last block (∅, V), and chooses a PMC too. The paper instead glues solutions at a minimal separator,
which a complete graph lacks: see "root at a PMC" in docs/errata.md.

Every tree decomposition has a central bag, one that leaves no component with more than half of the
vertices. The root is taken there, so the larger blocks, which have most of the choices, drop out.
"""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TypeAlias

from algorithms.events import Event, Run
from algorithms.graph import Graph
from algorithms.triangulation.bitsets import adjacency_of, components, in_order
from algorithms.triangulation.blocks import Triple, triple_masks
from algorithms.triangulation.pmcs import pmc_masks

__all__ = ["BlocksListed", "Choices", "PmcSearch", "choices_of"]

Choices: TypeAlias = dict[int, list[Triple]]
PmcSearch: TypeAlias = Callable[[Graph, Run], list[int]]


@dataclass(frozen=True)
class BlocksListed(Event):
    """All PMCs, and the good triples of each block in the order in which blocks are solved."""

    pmcs: Sequence[int]
    choices: Choices


def choices_of(graph: Graph, run: Run, search: PmcSearch = pmc_masks) -> Choices:
    """Map the component of each block to its good triples, smallest component first.

    A block's most even split comes first, so that ties are broken in favor of shallow trees.
    """
    pmcs = search(graph, run)
    found: Choices = defaultdict(list)
    for triple in triple_masks(graph, pmcs, run):
        if 2 * triple.component.bit_count() <= graph.n:
            found[triple.component].append(triple)
    adjacency, V = adjacency_of(graph, run), (1 << graph.n) - 1
    for pmc in pmcs:
        run.spend(graph.n)
        root = Triple(0, V, pmc, tuple(D for D, _ in components(adjacency, V & ~pmc)))
        if 2 * _largest_inner_block(root) <= graph.n:
            found[V].append(root)
    choices: Choices = {}
    for C in in_order(found):
        run.spend(len(found[C]))
        choices[C] = sorted(found[C], key=_largest_inner_block)
    if run.observe:
        run.observe(BlocksListed(pmcs, choices))
    return choices


def _largest_inner_block(triple: Triple) -> int:
    return max(map(int.bit_count, triple.inner), default=0)
