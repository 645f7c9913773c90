"""What the dynamic programs share: each block with the PMCs that it can choose from.

A block is known by its component C, since its separator is N(C). The whole graph counts as the
last block (∅, V), and every PMC is good for it. The paper instead glues solutions at a minimal
separator, which a complete graph lacks: see "root at a PMC" in docs/errata.md.
"""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TypeAlias

from algorithms.events import Event, Run
from algorithms.graph import Graph
from algorithms.triangulation.bitsets import adjacency_of, components, in_order
from algorithms.triangulation.blocks import Triple, triple_masks
from algorithms.triangulation.pmcs import pmc_masks

__all__ = ["BlocksListed", "Choices", "choices_of"]

Choices: TypeAlias = dict[int, list[Triple]]


@dataclass(frozen=True)
class BlocksListed(Event):
    """All PMCs, and the good triples of each block in the order in which blocks are solved."""

    pmcs: Sequence[int]
    choices: Choices


def choices_of(graph: Graph, run: Run) -> Choices:
    """Map the component of each block to its good triples, smallest component first."""
    pmcs = pmc_masks(graph, run)
    found: Choices = defaultdict(list)
    for triple in triple_masks(graph, pmcs, run):
        found[triple.component].append(triple)
    adjacency, V = adjacency_of(graph, run), (1 << graph.n) - 1
    for pmc in pmcs:
        run.spend(graph.n)
        found[V].append(Triple(0, V, pmc, tuple(D for D, _ in components(adjacency, V & ~pmc))))
    choices = {C: found[C] for C in in_order(found)}
    if run.observe:
        run.observe(BlocksListed(pmcs, choices))
    return choices
