"""New graphs from old. Each operation keeps the names and positions of the vertices that stay."""

from collections.abc import Callable, Hashable, Iterable, Mapping
from dataclasses import dataclass, field
from itertools import accumulate
from math import comb
from typing import Any

import numpy as np

from algorithms.errors import InvalidInput
from algorithms.events import Run
from algorithms.graph import Array, Graph
from algorithms.hgraph.sparsity import smallest_first
from sample_graphs.drawn import DrawnGraph
from sample_graphs.parameters import Names, Parameter, Whole

__all__ = [
    "OPERATIONS",
    "Operation",
    "complement",
    "highest_degrees",
    "induced_subgraph",
    "k_core",
    "largest_component",
    "line_graph",
    "within_distance",
    "without_vertices",
]

_MOST = 2**31 - 1
_RADIUS = Whole("radius", "Distance r", 0, _MOST)
_COUNT = Whole("k", "Number of vertices k", 1, _MOST)
_CORE = Whole("k", "Least degree k", 0, _MOST)


@dataclass(frozen=True)
class Operation:
    """An operation as data, from which a form can be built.

    Attributes:
        title: A few words for a menu.
        summary: What was done, with a {field} for each number among the parameters.
        about: What the result is, in plain text.
        apply: The function. It takes a `DrawnGraph` and the parameters by name.
        parameters: One for each further argument.
        defaults: The values that a form starts with.
        size: The numbers of vertices and edges of the result, for one that can grow.
    """

    title: str
    summary: str
    about: str
    apply: Callable[..., DrawnGraph]
    parameters: tuple[Parameter, ...] = ()
    defaults: Mapping[str, Any] = field(default_factory=dict)
    size: Callable[[Graph], tuple[int, int]] | None = None


def complement(drawn: DrawnGraph) -> DrawnGraph:
    """Return the graph that has exactly the edges that this one lacks.

    >>> from sample_graphs.generators import grid
    >>> complement(grid(2, 2)).graph
    <Graph with 4 vertices and 2 edges>
    """
    return DrawnGraph(drawn.graph.complement(), drawn.positions, drawn.name)


def line_graph(drawn: DrawnGraph) -> DrawnGraph:
    """Return the graph of the edges, each named after its ends and placed midway between them.

    If two of those places would nearly coincide, the result has no positions.

    >>> from sample_graphs.generators import grid
    >>> line_graph(grid(1, 3)).graph.labels
    ('0–1', '1–2')
    """
    import scipy.sparse

    graph, ends = drawn.graph, drawn.graph.edges()
    if not graph.m:
        raise InvalidInput("the graph has no edges, so its line graph has no vertices")
    entries = np.ones(2 * graph.m, np.int8), ends.ravel(), np.arange(0, 2 * graph.m + 1, 2)
    incidence = scipy.sparse.csr_array(entries, shape=(graph.m, graph.n))
    pairs = np.column_stack(scipy.sparse.triu(incidence @ incidence.T, 1).coords)
    result = Graph.from_edges(graph.m, pairs, _edge_names(graph))
    middles = None if drawn.positions is None else drawn.positions[ends].mean(axis=1)
    return DrawnGraph(result, None if middles is None or _crowded(middles) else middles, drawn.name)


def induced_subgraph(drawn: DrawnGraph, vertices: Iterable[Hashable]) -> DrawnGraph:
    """Return the named vertices with all edges between them.

    >>> from sample_graphs.generators import grid
    >>> induced_subgraph(grid(3, 3), [0, 1, 8]).graph
    <Graph with 3 vertices and 1 edges>
    """
    return _part(drawn, _chosen(drawn.graph, vertices))


def without_vertices(drawn: DrawnGraph, vertices: Iterable[Hashable]) -> DrawnGraph:
    """Return the subgraph induced by all but the named vertices.

    >>> from sample_graphs.generators import grid
    >>> without_vertices(grid(3, 3), [4]).graph
    <Graph with 8 vertices and 8 edges>
    """
    return _part(drawn, np.delete(np.arange(drawn.graph.n), _chosen(drawn.graph, vertices)))


def within_distance(drawn: DrawnGraph, vertices: Iterable[Hashable], radius: int = 1) -> DrawnGraph:
    """Return the subgraph induced by all that is at most `radius` edges from a named vertex.

    >>> from sample_graphs.generators import grid
    >>> within_distance(grid(3, 3), [4], 1).graph.labels
    (1, 3, 4, 5, 7)
    """
    from scipy.sparse.csgraph import dijkstra

    centers, limit = _chosen(drawn.graph, vertices), _RADIUS.checked(radius)
    distances = dijkstra(drawn.graph.sparse(float), indices=centers, limit=limit, min_only=True)
    return _part(drawn, np.flatnonzero(distances <= limit))


def highest_degrees(drawn: DrawnGraph, k: int) -> DrawnGraph:
    """Return the subgraph induced by the k vertices of highest degree; earlier ones win ties.

    >>> from sample_graphs.generators import grid
    >>> highest_degrees(grid(3, 3), 2).graph.labels
    (1, 4)
    """
    return _part(drawn, np.argsort(-drawn.graph.degrees, kind="stable")[: _COUNT.checked(k)])


def k_core(drawn: DrawnGraph, k: int) -> DrawnGraph:
    """Return the largest subgraph in which every degree is at least k.

    >>> from sample_graphs import drawn
    >>> paw = drawn("a-b-c-a c-d", {"a": (0, 0), "b": (0, 2), "c": (1, 1), "d": (2, 1)})
    >>> k_core(paw, 2).graph.labels
    ('a', 'b', 'c')
    """
    k, removed = _CORE.checked(k), smallest_first(drawn.graph.lists, Run())
    cores = np.fromiter(accumulate(removed.values(), max), int)
    if len(cores) and cores[-1] < k:
        raise InvalidInput(f"the {k:,}-core is empty; the last that is not has k = {cores[-1]:,}")
    return _part(drawn, np.fromiter(removed, int)[cores >= k])


def largest_component(drawn: DrawnGraph) -> DrawnGraph:
    """Return the component with the most vertices; of several, the one with the first vertex.

    >>> from sample_graphs.generators import grid
    >>> largest_component(without_vertices(grid(1, 6), [2])).graph.labels
    (3, 4, 5)
    """
    from scipy.sparse.csgraph import connected_components

    _, component = connected_components(drawn.graph.sparse(np.int8), directed=False)
    return _part(drawn, np.flatnonzero(component == np.bincount(component, minlength=1).argmax()))


def _chosen(graph: Graph, vertices: Iterable[Hashable]) -> Array:
    if not (numbers := graph.numbered(vertices)):
        raise InvalidInput("choose at least one vertex")
    return np.array(numbers)


def _part(drawn: DrawnGraph, kept: Array) -> DrawnGraph:
    if not len(kept):
        raise InvalidInput("no vertex would be left")
    kept = np.unique(kept)
    positions = None if drawn.positions is None else drawn.positions[kept]
    return DrawnGraph(drawn.graph.induced(kept), positions, drawn.name)


def _edge_names(graph: Graph) -> list[str]:
    """Names with a dash are put in brackets; primes part the few that are equal even so."""
    words = [f"({word})" if "–" in word else word for word in map(str, graph.labels)]
    names: dict[str, None] = {}
    for u, v in graph.edges().tolist():
        name = f"{words[u]}–{words[v]}"
        while name in names:
            name += "′"
        names[name] = None
    return list(names)


def _crowded(points: Array) -> bool:
    """Whether two points are far closer than evenly spread ones would be."""
    from scipy.spatial import KDTree

    if len(np.unique(points, axis=0)) < len(points):
        return True
    nearest = KDTree(points).query(points, k=2)[0][:, 1].min()
    return bool(nearest < 0.25 * np.ptp(points, axis=0).max() / np.sqrt(len(points)))


OPERATIONS: dict[str, Operation] = {
    "complement": Operation(
        "Complement",
        "complement",
        "Edges and non-edges change places, and so does each pattern with its complement.",
        complement,
        size=lambda graph: (graph.n, comb(graph.n, 2) - graph.m),
    ),
    "line-graph": Operation(
        "Line graph",
        "line graph",
        "Each edge becomes a vertex. Two are adjacent when they share an end.",
        line_graph,
        size=lambda graph: (graph.m, int(graph.degrees @ (graph.degrees - 1)) // 2),
    ),
    "induced": Operation(
        "Induced subgraph: keep some vertices",
        "kept some vertices",
        "The chosen vertices stay, with all edges between them.",
        induced_subgraph,
        (Names("vertices", "Vertices to keep"),),
        {"vertices": ()},
    ),
    "without": Operation(
        "Induced subgraph: remove some vertices",
        "removed some vertices",
        "The chosen vertices go, with their edges.",
        without_vertices,
        (Names("vertices", "Vertices to remove"),),
        {"vertices": ()},
    ),
    "within": Operation(
        "Induced subgraph: within distance r",
        "within distance {radius}",
        "What stays is at most r edges away from one of the chosen vertices.",
        within_distance,
        (Names("vertices", "Around these vertices"), _RADIUS),
        {"vertices": (), "radius": 1},
    ),
    "highest": Operation(
        "Induced subgraph: the k highest degrees",
        "the {k} highest degrees",
        "The k vertices of highest degree stay. Of equal ones, the earlier stay.",
        highest_degrees,
        (_COUNT,),
        {"k": 12},
    ),
    "k-core": Operation(
        "k-core",
        "{k}-core",
        "Vertices of degree less than k are removed until there are none.",
        k_core,
        (_CORE,),
        {"k": 2},
    ),
    "largest-component": Operation(
        "Largest component",
        "largest component",
        "The connected component with the most vertices stays.",
        largest_component,
    ),
}
