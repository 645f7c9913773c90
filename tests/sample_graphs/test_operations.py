"""The operations agree with networkx, and keep names and positions."""

import networkx as nx
import numpy as np
import pytest

from algorithms import Graph, InvalidInput, as_graph
from sample_graphs import DrawnGraph, operations
from sample_graphs.gallery import GALLERY
from sample_graphs.generators import gnp, grid
from sample_graphs.operations import OPERATIONS
from tests.support import atlas

GRAPHS = [*atlas()[1::23], *(gnp(40, p, seed=1).graph for p in (0.03, 0.1, 0.3))]


def named_and_placed(graph):
    names = [f"v{graph.n - v}" for v in range(graph.n)]
    places = np.random.default_rng(0).random((graph.n, 2))
    return DrawnGraph(Graph(graph.indptr, graph.indices, names), places, "sample")


def assert_is(result, expected, source):
    ours = result.graph.to_networkx()
    assert set(ours) == set(expected)
    assert set(map(frozenset, ours.edges)) == set(map(frozenset, expected.edges))
    assert (result.positions == source.positions[list(source.graph.numbered(ours))]).all()


def test_each_operation_agrees_with_networkx():
    for drawn in map(named_and_placed, GRAPHS):
        G = drawn.graph.to_networkx()
        some, rest = list(G)[::-3], set(G) - set(list(G)[::-3])
        assert_is(operations.complement(drawn), nx.complement(G), drawn)
        assert OPERATIONS["complement"].size(drawn.graph) == (len(G), nx.complement(G).size())
        assert_is(operations.induced_subgraph(drawn, some * 2), G.subgraph(some), drawn)
        if rest:
            assert_is(operations.without_vertices(drawn, some), G.subgraph(rest), drawn)
        largest = max(nx.connected_components(G), key=len)
        assert_is(operations.largest_component(drawn), G.subgraph(largest), drawn)
        for k in range(max(nx.core_number(G).values()) + 1):
            assert_is(operations.k_core(drawn, k), nx.k_core(G, k), drawn)
        for k in (1, 3, 100):
            highest = sorted(G, key=G.degree, reverse=True)[:k]
            assert_is(operations.highest_degrees(drawn, k), G.subgraph(highest), drawn)
        for radius in (0, 1, 2, 99):
            near = nx.multi_source_dijkstra_path_length(G, set(some[:2]), radius)
            assert_is(operations.within_distance(drawn, some[:2], radius), G.subgraph(near), drawn)


def test_line_graphs_agree_with_networkx():
    for graph in (graph for graph in GRAPHS if graph.m):
        ours = operations.line_graph(DrawnGraph(graph)).graph
        L = nx.line_graph(graph.to_networkx())
        L = nx.relabel_nodes(L, lambda edge: f"{min(edge)}–{max(edge)}")
        assert nx.utils.graphs_equal(ours.to_networkx(), L)
        assert OPERATIONS["line-graph"].size(graph) == (ours.n, ours.m)


def test_a_line_graph_is_drawn_at_the_middles_unless_they_coincide():
    assert operations.line_graph(grid(1, 3)).positions.tolist() == [[0.5, 0], [1.5, 0]]
    assert operations.line_graph(grid(1, 2)).positions.tolist() == [[0.5, 0]]
    assert operations.line_graph(GALLERY["errata-k4"].drawn).positions is None


def test_the_names_in_a_line_graph_stay_distinct():
    G = nx.Graph([("a–b", "c"), ("a", "b–c"), (1, 2), ("1", "2")])
    labels = operations.line_graph(DrawnGraph(as_graph(G))).graph.labels
    assert labels == ("(a–b)–c", "a–(b–c)", "1–2", "1–2′")


@pytest.mark.parametrize(
    ("id", "shape", "values", "cause"),
    [
        ("line-graph", (1, 1), {}, "no edges"),
        ("induced", (2, 2), {"vertices": []}, "at least one vertex"),
        ("induced", (2, 2), {"vertices": [9]}, "9 is not a vertex"),
        ("without", (1, 2), {"vertices": [0, 1]}, "no vertex would be left"),
        ("within", (2, 2), {"vertices": [0], "radius": -1}, "radius must be"),
        ("highest", (2, 2), {"k": 0}, "k must be"),
        ("k-core", (3, 3), {"k": 3}, "3-core is empty.*k = 2"),
    ],
)
def test_an_impossible_operation_names_the_cause(id, shape, values, cause):
    with pytest.raises(InvalidInput, match=cause):
        OPERATIONS[id].apply(grid(*shape), **values)


@pytest.mark.parametrize("id", sorted(OPERATIONS.keys() - {"complement"}))
def test_a_graph_without_vertices_gets_a_message(id):
    with pytest.raises(InvalidInput):
        OPERATIONS[id].apply(DrawnGraph(atlas()[0]), **OPERATIONS[id].defaults)
