"""The h-graph: what an update costs against n and against recomputing, and the static routines.

Run with `python -m benchmarks.hgraph`. An update is timed as half of a removal and the insertion
that undoes it, averaged over a seeded sample, so every repeat meets the same graph.
"""

import json
import random
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import Any

import networkx as nx
import numpy as np

from algorithms import Graph, census
from algorithms.degree_split import simplicial_vertices
from algorithms.hgraph import (
    GRAPH_CLASSES,
    VERTEX_ROLES,
    DynamicDiamondFree,
    DynamicDomination,
    DynamicSimpleVertices,
    DynamicVertexCounts,
    HGraph,
    dominated_vertices,
    h_index,
    recognize,
    simple_vertices,
    vertex_counts,
)
from algorithms.verify.domination import vertex_sets
from algorithms.verify.graph_classes import recognition
from benchmarks.harness import DATA, best_time, print_table
from explorer.formats import read_graph

_SAMPLE = 500
_ENRON, _GRQC = "networks/email-Enron.txt.gz", "networks/CA-GrQc.txt"
_SETS: dict[str, Callable[[Any], set[Any]]] = {
    "dominated": dominated_vertices,
    "simplicial": simplicial_vertices,
    "simple": simple_vertices,
}


def _load(name: str) -> Graph:
    return read_graph((DATA / name).read_bytes(), name).drawn.graph


def _met(holds: bool) -> str:
    return "met" if holds else "**missed**"


def _edge_update(structure: Any, edges: Sequence[Sequence[Any]]) -> float:
    def undo_and_redo() -> None:
        for u, v in edges:
            if structure.remove_edge(u, v) or structure.insert_edge(u, v):
                raise AssertionError(f"an update of {u}–{v} was refused")

    return best_time(undo_and_redo, 5)[0] / (2 * len(edges))


def _vertex_update(structure: Any, vertices: Sequence[Any]) -> float:
    neighbors = {v: structure.neighbors(v) for v in vertices}

    def undo_and_redo() -> None:
        for v in vertices:
            structure.remove_vertex(v)
            if structure.insert_vertex(v, neighbors[v]):
                raise AssertionError(f"inserting {v} was refused")

    return best_time(undo_and_redo, 5)[0] / (2 * len(vertices))


def _update_times(kind: type, graph: Graph, hubs: int = 0) -> tuple[float, float]:
    """Return the seconds per edge update and per vertex update, after checking the outcome.

    The last `hubs` vertices are not removed, as their degree grows with n. Their edges are.
    """
    structure, dice = kind(graph), random.Random(0)
    edges = [graph.named(edge) for edge in dice.sample(graph.edges().tolist(), _SAMPLE)]
    vertices = dice.sample(list(graph.labels)[: graph.n - hubs], _SAMPLE)
    times = _edge_update(structure, edges), _vertex_update(structure, vertices)
    assert (len(structure), structure.m, structure.h_index) == (graph.n, graph.m, h_index(graph))
    for status, function in _SETS.items():
        assert not hasattr(structure, status) or getattr(structure, status) == function(graph)
    return times


def _windmill_ring(n: int) -> Graph:
    """Return a diamond-free graph with h = 8: triangles on a ring, and 8 hubs of degree n / 16."""
    v = np.arange(n)
    ring = np.column_stack([v, (v + 1) % n])
    chords = np.column_stack([v[::2], (v[::2] + 2) % n])
    spokes = np.column_stack([v[1::2], n + v[: n // 2] % 8])
    return Graph.from_edges(n + 8, np.vstack([ring, chords, spokes]))


def _against_n() -> Iterator[list[object]]:
    small, large = _windmill_ring(8_000), _windmill_ring(80_000)
    assert h_index(small) == h_index(large) == 8
    kinds = HGraph, DynamicVertexCounts, DynamicDomination, DynamicSimpleVertices
    for kind in *kinds, DynamicDiamondFree:
        times = zip(_update_times(kind, small, 8), _update_times(kind, large, 8), strict=True)
        for update, (few, many) in zip(("edge", "vertex"), times, strict=True):
            yield [kind.__name__, update, few * 1e6, many * 1e6, many / few, _met(many < 2 * few)]


def _against_recomputing() -> Iterator[list[object]]:
    graph = _load(_GRQC)
    edges = graph.edges()

    def from_scratch(*functions: Callable[[Graph], object]) -> float:
        def call() -> list[object]:
            changed = Graph.from_edges(graph.n, edges, graph.labels)
            return [function(changed) for function in functions]

        return best_time(call)[0]

    peers: list[tuple[type, list[Any]]] = [
        (HGraph, []),
        (DynamicVertexCounts, [vertex_counts]),
        (DynamicDomination, [dominated_vertices, simplicial_vertices]),
        (DynamicSimpleVertices, list(_SETS.values())),
    ]
    for kind, functions in peers:
        rebuilt = from_scratch(kind)
        static = from_scratch(*functions) if functions else None
        for update, cost in zip(("edge", "vertex"), _update_times(kind, graph), strict=True):
            row: list[object] = [kind.__name__, update, cost * 1e6]
            for seconds in rebuilt, static:
                ratio = (seconds or 0) / cost
                row += [seconds * 1e3, f"{ratio:,.0f}×, {_met(ratio >= 100)}"] if seconds else "––"
            yield row


def _plain_sets(G: nx.Graph) -> dict[str, Callable[[], set[Any]]]:
    """The three definitions on Python sets, as a user of networkx would write them."""

    def having(test: Callable[[set[Any], list[set[Any]]], bool]) -> set[Any]:
        closed = {v: {v, *G[v]} for v in G}
        return {v for v in G if test(closed[v], [closed[w] for w in G[v]])}

    def nested(own: set[Any], others: list[set[Any]]) -> bool:
        chain = [own, *sorted(others, key=len)]
        return all(map(set.issubset, chain, chain[1:]))

    return {
        "dominated": lambda: having(lambda own, others: any(map(own.issubset, others))),
        "simplicial": lambda: having(lambda own, others: all(map(own.issubset, others))),
        "simple": lambda: having(nested),
    }


def _static_sets(graph: Graph) -> Iterator[list[object]]:
    G = graph.to_networkx()
    peers = _plain_sets(G)
    for status, function in _SETS.items():
        seconds, found = best_time(partial(function, graph))
        converted, _ = best_time(partial(function, G), 1)
        peer, wanted = best_time(peers[status], 1)
        assert found == wanted and vertex_sets(graph, {status: found})
        yield [f"{status}_vertices", len(found), seconds, converted, peer, _met(converted < 3)]


def _other_routines(graph: Graph) -> Iterator[list[object]]:
    published = json.loads((DATA / "expected.json").read_text(encoding="utf-8"))[_ENRON]["counts"]
    seconds, counts = best_time(lambda: census(graph, "h-graph"), 1)
    assert counts.items() >= published.items()
    yield ['census(method="h-graph")', "the published counts", seconds]
    seconds, rows = best_time(lambda: vertex_counts(graph), 1)
    for pattern in {role.pattern for role in VERTEX_ROLES.values()}:
        roles = [name for name, role in VERTEX_ROLES.items() if role.pattern == pattern]
        assert sum(row[name] for row in rows.values() for name in roles) == 4 * published[pattern]
    yield ["vertex_counts", "adds up to the published counts", seconds]
    for graph_class in GRAPH_CLASSES:
        seconds, result = best_time(partial(recognize, graph, graph_class), 1)
        assert recognition(graph, graph_class, result)
        yield [f"recognize: {graph_class}", f"a certified {'yes' if result else 'no'}", seconds]


def main() -> None:
    print_table(
        "One update at h = 8, on ten times the vertices and hub degrees (target: under 2×)",
        ["structure", "update", "n = 8,008 (µs)", "n = 80,008 (µs)", "ratio", "target"],
        _against_n(),
    )
    print_table(
        "One update on CA-GrQc against recomputing (target: 100× cheaper)",
        ["structure", "update", "µs", "rebuild (ms)", "gain", "static functions (ms)", "gain"],
        _against_recomputing(),
    )
    enron = _load(_ENRON)
    print_table(
        "The vertex sets of email-Enron (target: under 3 s)",
        [
            "function",
            "vertices",
            "from a Graph (s)",
            "from networkx (s)",
            "plain sets (s)",
            "target",
        ],
        _static_sets(enron),
    )
    print_table("Other routines on email-Enron", ["call", "answer", "s"], _other_routines(enron))


if __name__ == "__main__":
    main()
