"""A dense trial beside one matrix product, and the sparse counts beside scipy's sparse product."""

import json
from collections.abc import Iterator
from functools import partial

import numpy as np

from algorithms import Graph, find, verify
from algorithms.events import Run
from algorithms.graph import Array
from algorithms.sampling import count_four_cycles, trials_for
from algorithms.sampling.congruences import DENSE
from algorithms.sampling.edge_triangles import triangles_on_arcs
from algorithms.sampling.quantity import Measure, Quantity, measure_for
from algorithms.sampling.trials import run_trials
from benchmarks.harness import DATA, best_time, print_table
from explorer.formats import read_graph

DENSE_VERTICES = 2_000
DENSE_TARGET = 3
NETWORKS = ("facebook_combined.txt.gz", "email-Enron.txt.gz", "soc-Slashdot0902.txt.gz")


def one_trial(graph: Graph, measure: Measure) -> Quantity:
    return next(run_trials(graph, measure, 1, 0, Run()))


def dense_rows() -> Iterator[tuple[object, ...]]:
    """A trial is the coin flips, the sample's matrix, its square and the exact sum."""
    for density in (0.1, 0.5, 0.9):
        coins = np.random.default_rng(1).random((DENSE_VERTICES, DENSE_VERTICES))
        graph = Graph.from_edges(DENSE_VERTICES, np.argwhere(np.triu(coins < density, 1)))
        measure = measure_for(graph, DENSE["diamond"], Run())
        seconds, sample = best_time(partial(one_trial, graph, measure), 15)
        A = graph.induced(sample.vertices).matrix()
        peer, square = best_time(partial(np.matmul, A, A.copy()), 15)
        common = square[np.triu(A) > 0].astype(np.int64)
        assert sample.value == (common * (common - 1) // 2).sum()
        ratio = seconds / peer
        yield (
            density,
            len(A),
            1e3 * seconds,
            1e3 * peer,
            ratio,
            "yes" if ratio <= DENSE_TARGET else "no",
        )


def by_sparse_square(graph: Graph) -> tuple[int, int]:
    """Return the triangles and the 4-cycles from A², a few thousand rows at a time."""
    A, closed, pairs = graph.sparse(), 0, 0
    for start in range(0, graph.n, 4_000):
        rows = A[start : start + 4_000]
        square = rows @ A
        closed += int(square.multiply(rows).sum())
        pairs += int(square.data @ (square.data - 1))
    d: Array = graph.degrees
    return closed // 6, (pairs - int(d @ (d - 1))) // 8


def sparse_rows(graphs: dict[str, Graph]) -> Iterator[tuple[object, ...]]:
    expected = json.loads((DATA / "expected.json").read_text(encoding="utf-8"))
    for name, graph in graphs.items():
        counts = expected[f"networks/{name}"]["counts"]
        right = counts["triangle"], 3 * counts["K4"] + counts["diamond"] + counts["C4"]
        for_triangles, on_arcs = best_time(partial(triangles_on_arcs, graph, None, Run()))
        for_cycles, cycles = best_time(partial(count_four_cycles, graph))
        peer, by_scipy = best_time(partial(by_sparse_square, graph), 1)
        assert (on_arcs.sum() // 6, cycles) == by_scipy == right
        yield name, graph.m, for_triangles, for_cycles, peer, peer / (for_triangles + for_cycles)


def search_rows(graphs: dict[str, Graph]) -> Iterator[tuple[object, ...]]:
    searches = [
        ("diamond", "sampling-sparse"),
        ("C4", "sampling-sparse"),
        ("chair", "auto"),
        ("gem", "auto"),
    ]
    for name, graph in graphs.items():
        times = []
        for pattern, method in searches:
            seconds, result = best_time(partial(find, graph, pattern, method), 2)
            assert verify.induced_copy(graph, pattern, result.witness)
            times.append(seconds)
        edges = graph.edges()
        bipartite = Graph.from_edges(graph.n, edges[edges.sum(axis=1) % 2 == 1])
        seconds, result = best_time(partial(find, bipartite, "diamond", "sampling-sparse"), 1)
        assert not result
        yield name, *times, seconds


def main() -> None:
    print_table(
        f"A dense diamond trial on {DENSE_VERTICES:,} vertices (target: at most {DENSE_TARGET}×)",
        ["density", "sample", "trial, ms", "float32 product, ms", "ratio", "met"],
        dense_rows(),
    )
    paths = [DATA / "networks" / name for name in NETWORKS]
    graphs = {
        path.name: read_graph(path.read_bytes()).drawn.graph for path in paths if path.exists()
    }
    if not graphs:
        print(f"\nThe sparse tables need the networks in GRAPH_DATA ({DATA}).")
        return
    print_table(
        "The sparse counts on whole networks, in seconds",
        ["network", "edges", "triangles per edge", "4-cycles", "both by scipy's A²", "speed-up"],
        sparse_rows(graphs),
    )
    no = f"no diamond, {trials_for(1e-6)} trials"
    print_table(
        "Whole searches, in seconds; the no is on the edges between odd and even vertices",
        ["network", "diamond, sampled", "C4, sampled", "chair, exact", "gem, exact", no],
        search_rows(graphs),
    )


if __name__ == "__main__":
    main()
