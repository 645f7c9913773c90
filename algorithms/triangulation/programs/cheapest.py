"""Treewidth and minimum fill-in by one dynamic program over all PMCs.

A minimal triangulation of a full block (S, C), with S made a clique, has a maximal clique K with
S ⊊ K ⊆ S ∪ C. That is a PMC of G, and each component of C − K is a smaller full block that can be
triangulated on its own. So, from small blocks to large and last for the whole graph,

    width(C) = min over K of max(|K| − 1, width(D) for each component D of C − K),
    fill(C)  = min over K of missing(K) − missing(S) + Σ fill(D).

Bouchitté and Todinca, "Treewidth and minimum fill-in: grouping the minimal separators" (2001).
As implemented: O(n²) operations on n-bit sets for each PMC, once the PMCs are listed.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Literal, TypeAlias

from algorithms.events import Event, Run
from algorithms.graph import Graph
from algorithms.triangulation.bitsets import adjacency_of, members
from algorithms.triangulation.blocks import Triple
from algorithms.triangulation.programs.bounds import greedy_tree
from algorithms.triangulation.programs.decomposition import Bag, is_clique, piece_of, solved_apart
from algorithms.triangulation.programs.reductions import cut_at_safe_separators
from algorithms.triangulation.programs.states import Choices, choices_of

__all__ = ["BagChosen", "BlockPriced", "Objective", "cheapest_bags", "least_fill_bags"]

Objective: TypeAlias = Literal["width", "fill"]


@dataclass(frozen=True)
class BlockPriced(Event):
    """The cost of a block under each of its good triples. `best` is the first of least cost."""

    options: Sequence[Triple]
    costs: Sequence[int]
    best: Triple
    inner_costs: tuple[int, ...]


@dataclass(frozen=True)
class BagChosen(Event):
    """On the walk back from the whole graph, the PMC of this triple becomes a bag."""

    triple: Triple


def cheapest_bags(graph: Graph, objective: Objective, run: Run) -> list[Bag]:
    """Return the maximal cliques of a triangulation of least width, or of fewest added edges.

    >>> square = Graph.from_edges(4, [(0, 1), (1, 2), (2, 3), (3, 0)])
    >>> cheapest_bags(square, "fill", Run())
    [{0, 1, 2}, {0, 2, 3}]
    """
    if graph.n == 0:
        return []
    best = _price_blocks(graph, choices_of(graph, run), objective, run)
    return [set(members(triple.pmc)) for triple in _walk_back(best, (1 << graph.n) - 1, run)]


def least_fill_bags(graph: Graph, run: Run) -> list[Bag]:
    """Cut the graph at clique separators, which no minimal triangulation crosses; solve each part.

    Every minimal triangulation keeps all of these separators, so a greedy one shows them.
    """
    if graph.n == 0:
        return []
    whole = piece_of(graph, run)
    bags: list[Bag] = []
    for part in cut_at_safe_separators(whole, greedy_tree(whole, run), is_clique, run):
        if is_clique(part, set(part), run):
            bags.append(set(part))
        else:
            bags += solved_apart(graph, part, lambda atom: cheapest_bags(atom, "fill", run))
    return bags


def _price_blocks(
    graph: Graph, choices: Choices, objective: Objective, run: Run
) -> dict[int, Triple]:
    price = _width if objective == "width" else _fill_price(graph, run)
    cost: dict[int, int] = {}
    best: dict[int, Triple] = {}
    for C, options in choices.items():
        run.report("blocks solved", len(cost), len(choices))
        costs = []
        for triple in options:
            run.spend(1 + len(triple.inner))
            costs.append(price(triple, [cost[D] for D in triple.inner]))
        cost[C] = min(costs)
        best[C] = options[costs.index(cost[C])]
        if run.observe:
            run.observe(BlockPriced(options, costs, best[C], tuple(cost[D] for D in best[C].inner)))
    return best


def _width(triple: Triple, inner_costs: list[int]) -> int:
    return max([triple.pmc.bit_count() - 1, *inner_costs])


def _fill_price(graph: Graph, run: Run) -> Callable[[Triple, list[int]], int]:
    adjacency = adjacency_of(graph, run)

    @cache
    def missing(K: int) -> int:
        return sum((K & ~adjacency[v]).bit_count() - 1 for v in members(K)) // 2

    return lambda triple, inner: missing(triple.pmc) - missing(triple.separator) + sum(inner)


def _walk_back(best: dict[int, Triple], V: int, run: Run) -> Iterator[Triple]:
    blocks = [V]
    while blocks:
        triple = best[blocks.pop()]
        if run.observe:
            run.observe(BagChosen(triple))
        yield triple
        blocks += reversed(triple.inner)
