"""The named `find` methods of the degree split."""

from collections.abc import Callable

from algorithms.degree_split.claw import find_claw
from algorithms.degree_split.k4 import find_k4
from algorithms.degree_split.nesetril_poljak import clique_by_auxiliary_graph
from algorithms.degree_split.split import square_root_threshold
from algorithms.degree_split.triangles import triangle_by_split, triangle_by_square
from algorithms.events import Run
from algorithms.graph import Graph
from algorithms.matrices import complement_of
from algorithms.method import FindMethod, Method, Storage
from algorithms.patterns import pattern_named
from algorithms.result import Witness

__all__ = ["METHODS", "with_complement"]


def with_complement(
    name: str,
    pattern: str,
    search: Callable[[Graph, Run], Witness | None],
    bound: str,
    growth: Callable[[int, int], float],
    stores: Storage = "edges",
) -> tuple[FindMethod, FindMethod]:
    """Offer a search for a pattern, and the same search in the complement for its complement.

    `growth` takes the numbers of vertices and edges of the graph that is searched.
    """
    return (
        FindMethod(
            name=name,
            patterns=(pattern,),
            bound=bound,
            growth=lambda graph: growth(graph.n, graph.m),
            stores=stores,
            search=lambda graph, _, run: search(graph, run),
        ),
        FindMethod(
            name=name,
            patterns=(pattern_named(pattern).complement.name,),
            bound=f"{bound} in the complement",
            growth=lambda graph: growth(graph.n, graph.n * (graph.n - 1) // 2 - graph.m),
            stores="complement",
            search=lambda graph, _, run: search(complement_of(graph), run),
        ),
    )


METHODS: tuple[Method, ...] = (
    *with_complement(
        "itai-rodeh", "triangle", triangle_by_square, "O(n³)", lambda n, m: n**3, stores="matrix"
    ),
    *with_complement(
        "alon-yuster-zwick",
        "triangle",
        lambda graph, run: triangle_by_split(graph, square_root_threshold(graph), run),
        "O(n + m^1.5)",
        lambda n, m: n + m**1.5,
    ),
    *with_complement("degree-bound", "claw", find_claw, "O(n + m²)", lambda n, m: n + m**2),
    *with_complement(
        "degree-split",
        "K4",
        lambda graph, run: find_k4(graph, square_root_threshold(graph), run),
        "O(n + m²)",
        lambda n, m: n + m**2,
    ),
    *with_complement(
        "nesetril-poljak",
        "K4",
        lambda graph, run: clique_by_auxiliary_graph(graph, 4, run),
        "O(n⁴)",
        lambda n, m: n**4,
        stores="matrix",
    ),
)
