"""Seeded families of growing graphs."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from math import ceil, isqrt, sqrt

from numpy.random import default_rng

from algorithms import PATTERNS, Graph, InvalidInput
from algorithms.errors import unknown
from explorer import limits
from explorer.compare.problems import Problem
from sample_graphs import generators
from sample_graphs.generators.pairs import shuffled
from sample_graphs.generators.processes import disjoint_cliques
from sample_graphs.operations import line_graph

__all__ = ["FAMILIES", "Family", "family_for"]

FAMILIES = {
    "free": "Graphs without the pattern",
    "sparse": "Sparse graphs",
    "dense": "Dense graphs",
    "power-law": "Power-law graphs",
}

# Close together where slow methods end. The step from 4,096 passes over the sizes at which a
# matrix is allowed but takes more memory than a shared server grants.
_SIZES = (16, 23, 32, 45, 64, 91, 128, 181, 256, 362, 512, 724, 1024, 2048, 4096, 16384, 65536)
_SIZES_IF_EXPONENTIAL = (8, 10, 12, 14, 16, 18, 20, 23, 26, 30, 35, 40, 46, 54, 64)


@dataclass(frozen=True)
class Family:
    """What the graphs are, how to build one from n and a seed, and about how many edges it has."""

    about: str
    build: Callable[[int, int], Graph]
    edges: Callable[[int], float]
    sizes: Sequence[int] = _SIZES

    def graphs(self, seed: int) -> Iterator[Graph]:
        """Yield ever larger graphs, numbered at random so that no scan meets a special order."""
        for n in self.sizes:
            if self.edges(n) <= limits.COMPARE_EDGES:
                yield shuffled(self.build(n, seed), default_rng([seed, n]))


def family_for(name: str, problem: Problem) -> Family:
    """Return one of `FAMILIES`, with sizes and degrees that suit the problem."""
    k = 2 if problem.exponential else 4
    match name:
        case "free" if problem.pattern:
            return _without(problem.pattern)
        case "free":
            raise InvalidInput("only a task with a pattern has graphs without it")
        case "sparse":
            family = Family(
                f"random graphs with {k}n edges",
                lambda n, seed: generators.gnm(n, k * n, seed).graph,
                lambda n: k * n,
            )
        case "dense":
            family = Family(
                "random graphs with half of all pairs as edges",
                lambda n, seed: generators.gnp(n, 0.5, seed).graph,
                lambda n: n * n / 4,
            )
        case "power-law":
            family = Family(
                f"preferential attachment graphs with about {k}n edges",
                lambda n, seed: generators.preferential_attachment(n, k, seed).graph,
                lambda n: k * n,
            )
        case _:
            raise unknown("family", name, FAMILIES)
    return replace(family, sizes=_SIZES_IF_EXPONENTIAL) if problem.exponential else family


def _without(pattern: str) -> Family:
    if pattern in _FREE:
        noun, build = _FREE[pattern]
        return Family(f"{noun}, whose edges grow like n√n", build, lambda n: n**1.5)
    if pattern == "P4":
        return Family(
            "random threshold graphs, with about half of all pairs as edges",
            lambda n, seed: generators.threshold(n, 0.5, seed).graph,
            lambda n: n * n / 4,
        )
    noun, build = _FREE[PATTERNS[pattern].complement.name]
    return Family(
        f"the complements of {noun}, with most pairs as edges",
        lambda n, seed: build(n, seed).complement(),
        lambda n: n * n / 2,
    )


def _bipartite(n: int, seed: int) -> Graph:
    return generators.bipartite(n // 2, n - n // 2, 2 / sqrt(n), seed).graph


def _tripartite(n: int, seed: int) -> Graph:
    edges = generators.gnp(n, 1.5 / sqrt(n), seed).graph.edges()
    return Graph.from_edges(n, edges[edges[:, 0] % 3 != edges[:, 1] % 3])


def _line_of_bipartite(n: int, seed: int) -> Graph:
    """Take n of the edges of a complete bipartite graph, which are adjacent if they meet."""
    side = ceil(sqrt(2 * n))
    root = generators.bipartite(side, side, 1.0, seed)
    kept = default_rng(seed).choice(root.graph.edges(), n, replace=False)
    return line_graph(replace(root, graph=Graph.from_edges(2 * side, kept), positions=None)).graph


def _split(n: int, seed: int) -> Graph:
    return generators.split(isqrt(n), n - isqrt(n), 0.5, seed).graph


_BIPARTITE = ("random bipartite graphs", _bipartite)
_SPLIT = ("random split graphs", _split)
_FREE: dict[str, tuple[str, Callable[[int, int], Graph]]] = {
    "P3": ("disjoint cliques", lambda n, seed: disjoint_cliques(n, isqrt(n), default_rng(seed))),
    "triangle": _BIPARTITE,
    "paw": _BIPARTITE,
    "co-claw": _BIPARTITE,
    "K4": ("random tripartite graphs", _tripartite),
    "diamond": ("line graphs of random bipartite graphs", _line_of_bipartite),
    "claw": (
        "line graphs of random graphs",
        lambda n, seed: generators.random_line_graph(3 * isqrt(n), n, seed).graph,
    ),
    "C4": _SPLIT,
    "2K2": _SPLIT,
}
