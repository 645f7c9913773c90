"""Simplicial vertices beside networkx, and the degree-split methods on real networks."""

import sys
from collections.abc import Hashable, Iterator
from functools import cache, partial
from itertools import combinations

import networkx as nx

from algorithms import Graph, census
from algorithms.degree_split import simplicial_vertices
from algorithms.degree_split.k4 import count_k4
from algorithms.degree_split.split import square_root_threshold
from algorithms.events import Run
from benchmarks.harness import DATA, best_time, print_table
from explorer.formats import read_graph

NETWORKS = ["CA-GrQc.txt", "facebook_combined.txt.gz", "email-Enron.txt.gz"]
TARGET_NETWORK, TARGET_SECONDS = "email-Enron.txt.gz", 3


@cache
def network(name: str) -> Graph:
    return read_graph((DATA / "networks" / name).read_bytes(), name).drawn.graph


def by_definition(G: nx.Graph) -> set[Hashable]:
    return {v for v in G if all(G.has_edge(*pair) for pair in combinations(G[v], 2))}


def simplicial_rows() -> Iterator[list[object]]:
    for name in NETWORKS:
        graph = network(name)
        first, found = best_time(partial(simplicial_vertices, graph), 1)
        split, by_split = best_time(partial(simplicial_vertices, graph, "degree-split"))
        peer, expected = best_time(partial(by_definition, graph.to_networkx()))
        assert found == by_split == expected
        met = "met" if first < TARGET_SECONDS and "numba" not in sys.modules else "missed"
        target = f"under {TARGET_SECONDS} s, uncompiled: {met}" if name == TARGET_NETWORK else ""
        yield [name, graph.m, len(found), first, split, peer, target]


def k4_rows() -> Iterator[list[object]]:
    for name in NETWORKS:
        graph = network(name)
        seconds, count = best_time(partial(count_k4, graph, square_root_threshold(graph), Run()), 1)
        peer, counts = best_time(partial(census, graph), 2)
        assert count == counts["K4"]
        yield [name, count, seconds, peer]


def main() -> None:
    header = ["network", "edges", "simplicial", "auto, first call (s)", "degree-split (s)"]
    print_table("Simplicial vertices", [*header, "networkx loop (s)", "target"], simplicial_rows())
    print_table("Counting K4", ["network", "K4", "five phases (s)", "census (s)"], k4_rows())


if __name__ == "__main__":
    main()
