"""The cop's winning strategy on a dismantlable graph.

The shadows of the robber are his vertex, the vertex that dominated it when it was removed, the one
that dominated that, and so on up to the last vertex of the order, where the cop starts. The cop
always moves to the earliest shadow within reach. A shadow at one stage of the dismantling dominates
the shadow at the stage before, so every move gains a stage and the robber is caught in under n.

Nowakowski and Winkler (1983) and Quilliot (1983), as cited by Lin, Soulignac and Szwarcfiter
(2012), §10.1. A move takes O(n log n).
"""

from collections.abc import Mapping

from algorithms.graph import Graph

__all__ = ["cop_move", "shadows"]


def shadows(dominator: Mapping[int, int], robber: int) -> list[int]:
    """Return the robber's vertex and its successive dominators."""
    chain = [robber]
    while chain[-1] in dominator:
        chain.append(dominator[chain[-1]])
    return chain


def cop_move(graph: Graph, dominator: Mapping[int, int], cop: int, robber: int) -> int:
    """Return where the cop goes, if she began on the last vertex and has played this way."""
    return next(v for v in shadows(dominator, robber) if v == cop or graph.has_edge(cop, v))
