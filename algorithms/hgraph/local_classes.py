"""Classes defined by what each neighborhood induces.

A graph has no gem if every neighborhood is a cograph, no wheel (K4 included) if every neighborhood
is a forest, and no wheel with four or more spokes if every neighborhood is chordal. The h-graph
builds all the neighborhoods in O(n + αm), and each gets a linear-time test.

Lin, Soulignac and Szwarcfiter (2012), Theorem 23. With the sorting of each neighborhood's edges
into arrays, it takes O(n + αm log m) for arboricity α.
"""

from collections.abc import Callable, Hashable, Sequence
from typing import Any, TypeAlias

from algorithms.certificates import ForbiddenSubgraph, LocalProofs
from algorithms.events import Run
from algorithms.graph import Graph
from algorithms.hgraph.chordality import Cycle, elimination_order_or_cycle
from algorithms.hgraph.events import NeighborhoodOpened, NeighborhoodPassed
from algorithms.hgraph.structure import HGraph
from algorithms.linear.cograph import cotree_or_p4
from algorithms.linear.cotree import GrowingCotree

__all__ = ["LocalTest", "every_neighborhood", "is_chordal", "is_cograph", "is_forest"]

# Given a graph and names for its vertices: (True, a proof), or (False, an induced path or cycle).
LocalTest: TypeAlias = Callable[[Graph, Sequence[Hashable], Run], tuple[bool, Any]]


def every_neighborhood(graph: Graph, test: LocalTest, run: Run) -> LocalProofs | ForbiddenSubgraph:
    """Test each neighborhood in turn, and stop at the first that fails."""
    structure = HGraph.numbered(graph, run)
    proofs = {}
    for v, label in enumerate(graph.labels):
        run.report("Neighborhoods tested", v, graph.n)
        local = structure.neighborhood(v)
        if run.observe:
            edges = tuple((w, z) for w, z in map(local.named, local.edges().tolist()))
            run.observe(NeighborhoodOpened(v, tuple(local.labels), edges))
        with run.observed_by(None):
            passed, evidence = test(local, graph.named(graph.neighbors(v).tolist()), run)
        if not passed:
            return ForbiddenSubgraph(label, evidence)
        proofs[label] = evidence
        if run.observe:
            run.observe(NeighborhoodPassed(v, evidence))
    return LocalProofs(proofs)


def is_cograph(local: Graph, names: Sequence[Hashable], run: Run) -> tuple[bool, Any]:
    """Answer with a cotree, or an induced P4."""
    answer = cotree_or_p4(local, run)
    if isinstance(answer, GrowingCotree):
        return True, answer.finished(names)
    return False, tuple(names[v] for v in answer)


def is_forest(local: Graph, names: Sequence[Hashable], run: Run) -> tuple[bool, Any]:
    """Answer with an order in which to pluck the leaves, or an induced cycle."""
    return _named(elimination_order_or_cycle(local, run, triangles=True), names)


def is_chordal(local: Graph, names: Sequence[Hashable], run: Run) -> tuple[bool, Any]:
    """Answer with a perfect elimination order, or an induced cycle of four or more vertices."""
    return _named(elimination_order_or_cycle(local, run, triangles=False), names)


def _named(answer: list[int] | Cycle, names: Sequence[Hashable]) -> tuple[bool, Any]:
    vertices = answer.vertices if isinstance(answer, Cycle) else answer
    return not isinstance(answer, Cycle), tuple(names[v] for v in vertices)
