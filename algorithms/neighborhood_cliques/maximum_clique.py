"""A maximum clique of a diamond-free graph (Kloks, Kratsch and Müller, Corollary 2).

Every neighborhood of such a graph is a disjoint union of cliques, so the maximal cliques through
a vertex are that vertex with one of them. The largest over all vertices is a maximum clique.

As implemented: O(n + m^1.5) adjacency tests.
"""

from collections.abc import Hashable
from dataclasses import dataclass

import numpy as np

from algorithms.errors import InvalidInput
from algorithms.events import Event, ProgressCallback, Run
from algorithms.graph import Graph, GraphLike, as_graph
from algorithms.neighborhood_cliques.partition import DiamondAtHub, partition_neighborhoods
from algorithms.result import Witness

__all__ = ["Improved", "clique_or_diamond", "diamond_free_maximum_clique"]


@dataclass(frozen=True)
class Improved(Event):
    """A clique through `center` that is larger than all before it."""

    center: int
    clique: Witness


def diamond_free_maximum_clique(
    G: GraphLike, *, budget: float | None = None, progress: ProgressCallback | None = None
) -> set[Hashable]:
    """Return a largest clique of a diamond-free graph; raise `InvalidInput` on a diamond.

    >>> import networkx as nx
    >>> sorted(diamond_free_maximum_clique(nx.lollipop_graph(4, 3)))
    [0, 1, 2, 3]
    """
    graph = as_graph(G)
    answer = clique_or_diamond(graph, Run(budget=budget, progress=progress))
    if isinstance(answer, DiamondAtHub):
        vertices = ", ".join(map(repr, graph.named(sorted(answer.diamond))))
        raise InvalidInput(f"the graph is not diamond-free: {vertices} induce a diamond")
    return set(graph.named(answer))


def clique_or_diamond(graph: Graph, run: Run) -> Witness | DiamondAtHub:
    """Return a maximum clique if the graph is diamond-free, and a diamond if it is not."""
    best: Witness = (0,) if graph.n else ()
    for outcome in partition_neighborhoods(graph, np.arange(graph.n), run):
        if isinstance(outcome, DiamondAtHub):
            return outcome
        largest = outcome.sizes().max(axis=1)
        while (better := largest + 1 > len(best)).any():
            row = int(better.argmax())
            center = int(outcome.centers[row])
            best = tuple(sorted([center, *max(outcome.cliques(row), key=len)]))
            if run.observe:
                run.observe(Improved(center, best))
    return best
