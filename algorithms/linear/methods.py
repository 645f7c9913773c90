"""The linear-time methods of `find`. Each "no" carries the structure that rules the pattern out."""

from algorithms.events import Run
from algorithms.graph import Graph
from algorithms.linear.co_p3 import find_co_p3, part_leaders
from algorithms.linear.cograph import cotree_or_p4
from algorithms.linear.cotree import GrowingCotree
from algorithms.linear.leaders import parts
from algorithms.linear.p3 import clique_leaders, find_p3
from algorithms.method import Absent, FindMethod, Method, Query
from algorithms.result import Witness

__all__ = ["METHODS", "certified_search"]


def certified_search(graph: Graph, query: Query, run: Run) -> Witness | Absent:
    """Return a P3, co-P3 or P4, or else the cliques, the independent parts or the cotree."""
    match query.pattern.name:
        case "P3":
            return find_p3(graph, run) or Absent(certificate=parts(graph, clique_leaders(graph)))
        case "co-P3":
            return find_co_p3(graph, run) or Absent(certificate=parts(graph, part_leaders(graph)))
    answer = cotree_or_p4(graph, run)
    if isinstance(answer, GrowingCotree):
        return Absent(certificate=answer.finished(graph.labels))
    return answer


METHODS: tuple[Method, ...] = tuple(
    FindMethod(
        name=name,
        patterns=patterns,
        bound="O(n + m)",
        growth=lambda graph: graph.n + graph.m,
        search=certified_search,
    )
    for name, patterns in {"linear": ("P3", "co-P3"), "cograph": ("P4",)}.items()
)
