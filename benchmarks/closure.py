"""The c-closure, lazy listing and maximal cliques on real networks.

Run with `python -m benchmarks.closure`. Reading the files is not timed. Each timed call gets a
fresh copy of the graph, so that it pays for every view that it builds.
"""

import time
import tracemalloc
from collections import deque
from collections.abc import Callable, Iterator
from functools import cache, partial
from itertools import islice
from typing import Any, TypeVar

import networkx as nx
import numpy as np

from algorithms import PATTERNS, Graph, census, occurrences
from algorithms.closure import c_closure, maximal_cliques, occurrences_through
from algorithms.verify import closure as check
from benchmarks.harness import DATA, best_time, print_table
from explorer.formats import read_graph

T = TypeVar("T")
Rows = Iterator[list[Any]]

ENRON, SLASHDOT = "email-Enron.txt.gz", "soc-Slashdot0902.txt.gz"
CLOSURE_SECONDS, FIRST_COPIES_SECONDS = 3.0, 2.0
FIRST, FEW, MANY = 1_000, 20_000, 200_000
GROWTH_BYTES = 2**20  # Keeping the further copies would take over 12 MB.


@cache
def network(name: str) -> Graph:
    return read_graph((DATA / "networks" / name).read_bytes(), name).drawn.graph


def timed(call: Callable[[Graph], T], graph: Graph, repeats: int = 3) -> tuple[float, T]:
    return best_time(lambda: call(Graph(graph.indptr, graph.indices, graph.labels)), repeats)


def met(condition: bool) -> str:
    return "met" if condition else "MISSED"


def closure_by_full_product(graph: Graph) -> int:
    """The peer: the largest entry of scipy's A² away from the edges and the diagonal."""
    A, most = graph.sparse(np.int32), 0
    for first in range(0, graph.n, 2_000):
        rows = A[first : first + 2_000]
        paths = rows @ A
        apart = (paths - paths.multiply(rows)).tocoo()
        most = max(most, int(apart.data[apart.row + first != apart.col].max(initial=0)))
    return most + 1


def closure_rows() -> Rows:
    for name in ("CA-GrQc.txt", "facebook_combined.txt.gz", ENRON, SLASHDOT):
        graph = network(name)
        seconds, c = timed(c_closure, graph)
        peer_seconds, peer_c = timed(closure_by_full_product, graph, 1)
        assert c == peer_c, (name, c, peer_c)
        target = f"under 3 s: {met(seconds < CLOSURE_SECONDS)}" if name == ENRON else ""
        yield [name, graph.m, c, seconds, peer_seconds, target]


def first_copies(pattern: str, graph: Graph) -> list[tuple[Any, ...]]:
    return list(islice(occurrences(graph, pattern), FIRST))


def peak_bytes(pattern: str, graph: Graph, count: int) -> int:
    tracemalloc.start()
    copies = occurrences(graph, pattern)
    next(copies)
    tracemalloc.reset_peak()  # The passing peak of the set-up would hide some growth.
    last = deque(enumerate(islice(copies, count - 1), 2), maxlen=1)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert last[0][0] == count
    return peak


def listing_rows() -> Rows:
    graph = network(ENRON)
    for pattern in PATTERNS:
        seconds, copies = timed(partial(first_copies, pattern), graph)
        assert len(copies) == FIRST and check.distinct_copies(graph, pattern, copies)
        yield [pattern, seconds, f"under 2 s: {met(seconds < FIRST_COPIES_SECONDS)}"]


def memory_rows() -> Rows:
    graph = network(ENRON)
    for pattern in PATTERNS:
        few, many = (peak_bytes(pattern, graph, count) for count in (FEW, MANY))
        yield [pattern, few / 2**20, many / 2**20, f"no growth: {met(many - few < GROWTH_BYTES)}"]


def through_rows() -> Rows:
    graph = network(SLASHDOT)
    by_degree = np.argsort(graph.degrees, kind="stable")
    for kind, v in [("highest", by_degree[-1]), ("median", by_degree[graph.n // 2])]:
        times, label = {}, graph.labels[v]
        for pattern in PATTERNS:
            start = time.perf_counter()
            page = list(islice(occurrences_through(graph, pattern, [label]), FIRST))
            times[pattern] = time.perf_counter() - start
            assert check.distinct_copies(graph, pattern, page) and all(label in c for c in page)
        slowest = max(times, key=times.__getitem__)
        yield [f"{kind} ({graph.degrees[v]:,})", slowest, times[slowest]]


def count_listed(pattern: str, method: str, graph: Graph) -> int:
    return sum(1 for _ in occurrences(graph, pattern, method))


def complete_rows() -> Rows:
    graph = network("power.graph")
    G, counts = graph.to_networkx(), census(graph)
    for pattern, method in [("P3", "closure"), ("paw", "closure"), ("diamond", "closure-core")]:
        auto_seconds, auto = timed(partial(count_listed, pattern, "auto"), graph)
        seconds, listed = timed(partial(count_listed, pattern, method), graph)
        assert auto == listed == counts[pattern]
        # The peer meets each copy once per symmetry, and is given only its first thousand.
        matcher = nx.isomorphism.GraphMatcher(G, PATTERNS[pattern].graph.to_networkx())
        start = time.perf_counter()
        seen = {frozenset(copy) for copy in islice(matcher.subgraph_isomorphisms_iter(), FIRST)}
        peer_rate = len(seen) / (time.perf_counter() - start)
        yield [pattern, listed, listed / auto_seconds, method, listed / seconds, peer_rate]


def cliques_by_networkx(G: nx.Graph) -> set[frozenset[Any]]:
    return set(map(frozenset, nx.find_cliques(G)))


def clique_rows() -> Rows:
    for name in ("power.graph", "CA-GrQc.txt"):
        graph = network(name)
        seconds, cliques = timed(maximal_cliques, graph)
        peer_seconds, peer = best_time(partial(cliques_by_networkx, graph.to_networkx()))
        assert set(cliques) == peer and len(cliques) == len(peer)
        yield [name, c_closure(graph), len(cliques), seconds, peer_seconds]


def main() -> None:
    print_table(
        "The c-closure",
        ["Network", "Edges", "c", "c_closure (s)", "All of A² by scipy (s)", "Target"],
        closure_rows(),
    )
    print_table(
        "The first 1,000 copies in email-Enron", ["Pattern", "Seconds", "Target"], listing_rows()
    )
    print_table(
        "Peak memory while listing in email-Enron",
        ["Pattern", f"{FEW:,} copies (MB)", f"{MANY:,} copies (MB)", "Target"],
        memory_rows(),
    )
    print_table(
        "Up to 1,000 copies through one vertex of soc-Slashdot0902",
        ["Degree", "Slowest pattern", "Seconds"],
        through_rows(),
    )
    print_table(
        "Listing all copies in the power grid, in copies a second",
        ["Pattern", "Copies", "auto", "Method", "That method", "networkx VF2, first 1,000"],
        complete_rows(),
    )
    print_table(
        "Maximal cliques",
        ["Network", "c", "Cliques", "maximal_cliques (s)", "networkx (s)"],
        clique_rows(),
    )


if __name__ == "__main__":
    main()
