import networkx as nx
import numpy as np
import pytest

from algorithms import as_graph
from explorer.layout import LAYOUTS, layout
from explorer.layout.clearance import offsets_from_edges
from tests.support import atlas

LARGER = {
    "karate": nx.karate_club_graph,
    "les-miserables": nx.les_miserables_graph,
    "star": lambda: nx.star_graph(60),
    "path": lambda: nx.path_graph(40),
    "scattered": lambda: nx.gnp_random_graph(80, 0.02, seed=1),
    "dense": lambda: nx.gnp_random_graph(40, 0.5, seed=1),
}


def closest_pair(positions):
    points = positions @ [1, 1j]
    return abs(points[:, None] - points)[np.triu_indices(len(points), 1)].min(initial=9)


@pytest.mark.parametrize("kind", LAYOUTS)
@pytest.mark.parametrize("name", LARGER)
def test_vertices_are_apart_and_the_layout_repeats(name, kind):
    graph = as_graph(LARGER[name]())
    positions = layout(graph, kind)
    assert closest_pair(positions) > 0.6
    assert np.array_equal(positions, layout(graph, kind))


def test_no_edge_of_a_small_graph_runs_through_a_vertex():
    for graph in atlas()[::7]:
        positions = layout(graph)
        assert positions.shape == (graph.n, 2)
        assert closest_pair(positions) > 0.8
        if graph.m:
            assert abs(offsets_from_edges(positions @ [1, 1j], graph.edges())).min() > 0.25


def test_high_degrees_are_innermost():
    graph = as_graph(nx.karate_club_graph())
    radii = np.hypot(*layout(graph, "degree").T)
    assert radii[graph.degrees >= 8].max() < radii[graph.degrees < 8].min()
