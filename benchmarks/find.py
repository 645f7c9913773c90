"""The default search on a real network, on large graphs without the pattern, and on near misses.

Run with `python -m benchmarks.find`. Building the graphs and compiling kernels are not timed.
"""

from collections.abc import Iterator
from functools import partial

import numpy as np

from algorithms import PATTERNS, Graph, census, find, verify
from benchmarks.census_graphs import (
    line_graph,
    multipartite,
    network,
    polarity_graph,
    power_law,
    random_graph,
    shuffled,
)
from benchmarks.harness import best_time, print_table

SECONDS = 2


def main() -> None:
    slashdot = network("soc-Slashdot0902.txt.gz")
    present = [(name, _timed(slashdot, name, present=True)) for name in PATTERNS]
    print_table("A witness in soc-Slashdot0902", ["pattern", "s"], present)

    census(slashdot), census(random_graph(600, 0.4))  # Load the kernels.
    absent = [
        (name, title, graph.n, graph.m, _timed(graph, name, False), _with_planted_copy(graph, name))
        for title, graph, names in _graphs_without()
        for name in names.split()
    ]
    header = ["pattern", "graph", "vertices", "edges", "no, s", "one copy planted, s"]
    print_table("Graphs without the pattern", header, absent)

    slowest = {
        "a witness for each pattern in soc-Slashdot0902": max(row[1] for row in present),
        "a no for each pattern on about a million edges": max(row[4] for row in absent),
    }
    rows = [
        [f"{target} within {SECONDS} s", seconds, "yes" if seconds <= SECONDS else "NO"]
        for target, seconds in slowest.items()
    ]
    print_table("Targets", ["target", "slowest, s", "met"], rows)


def _graphs_without() -> Iterator[tuple[str, Graph, str]]:
    """Yield graphs of about a million edges, each with the patterns that it lacks by design."""
    yield "bipartite", multipartite(100_000, 1_000_000, 2), "triangle paw co-claw"
    yield "dense bipartite", multipartite(3_000, 1_400_000, 2), "triangle"
    yield "dense 3-partite", multipartite(2_400, 1_400_000, 3), "K4"
    yield "line graph of a power-law graph", line_graph(power_law(25_000)), "claw"
    yield "line graph of a bipartite graph", line_graph(multipartite(2_000, 32_000, 2)), "diamond"
    yield "polarity graph", polarity_graph(127), "C4"
    yield "split graph", _split_graph(1_000, 50_000), "2K2"
    yield "union of cliques", _cliques(50_000, 40), "P3"
    yield "nested cograph", _cograph(200, 128), "P4"
    yield "complete multipartite", _cliques(1_500, 5).complement(), "co-P3"
    yield (
        "complement of a bipartite graph",
        multipartite(1_600, 400_000, 2).complement(),
        ("3K1 co-paw"),
    )
    yield "complement of a 3-partite graph", multipartite(1_600, 500_000, 3).complement(), "4K1"
    rook = line_graph(multipartite(100, 2_500, 2))
    yield "complement of a line graph", rook.complement(), "co-diamond"


def _cliques(n: int, size: int) -> Graph:
    one = np.column_stack(np.triu_indices(size, 1))
    return shuffled(n, (one + np.arange(0, n, size)[:, None, None]).reshape(-1, 2))


def _split_graph(clique: int, others: int) -> Graph:
    outside = np.arange(clique, clique + others).repeat(10)
    spokes = np.column_stack(
        [outside, np.random.default_rng(0).integers(clique, size=len(outside))]
    )
    return shuffled(clique + others, np.vstack([np.transpose(np.triu_indices(clique, 1)), spokes]))


def _cograph(copies: int, size: int) -> Graph:
    """Halve each block again and again, taking joins and unions in turn."""
    u, v = np.triu_indices(size, 1)
    one = np.column_stack([u, v])[np.log2(u ^ v).astype(int) % 2 == 0]
    return shuffled(copies * size, (one + size * np.arange(copies)[:, None, None]).reshape(-1, 2))


def _with_planted_copy(graph: Graph, name: str) -> float:
    """Time the search after adding a copy on new vertices, joined to all others or to none.

    The choice keeps the copy alone where it can be: for a connected pattern, or a connected
    complement.
    """
    H, n = PATTERNS[name], graph.n
    edges = [graph.edges(), n + H.graph.edges()]
    if graph.m > n * n / 4:
        edges.append(np.indices((n, H.size)).reshape(2, -1).T + np.array([0, n]))
    return _timed(shuffled(n + H.size, np.vstack(edges)), name, present=True)


def _timed(graph: Graph, name: str, present: bool) -> float:
    seconds, result = best_time(partial(find, graph, name), repeats=1)
    assert result.found == present, name
    assert not present or verify.induced_copy(graph, name, result.witness), name
    return seconds


if __name__ == "__main__":
    main()
