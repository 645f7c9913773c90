"""Sizes are refused before any work, typed names are understood, and own positions are kept."""

from dataclasses import replace

import networkx as nx
import pytest

from algorithms import Graph, InvalidInput, as_graph
from explorer import building, limits
from explorer.layout import layout
from sample_graphs import DrawnGraph
from sample_graphs.generators import GENERATORS, grid
from sample_graphs.operations import OPERATIONS


def never(*arguments, **keywords):
    pytest.fail("the work was begun")


@pytest.mark.parametrize("allowance", [limits.ALONE, limits.SHARED])
@pytest.mark.parametrize(
    ("id", "values"),
    [
        ("gnp", {"n": 10**5, "p": 0.5}),
        ("gnp", {"n": 10**8, "p": 0}),
        ("cograph", {"n": 10**4}),
        ("planted", {"pattern": "2K2", "n": 10**4}),
        ("random-line-graph", {"n": 1000, "m": 10**5}),
        ("lower-bound", {"family": "doubled-plane", "k": 1009}),
    ],
)
def test_a_generator_is_refused_before_it_starts(id, values, allowance, monkeypatch):
    monkeypatch.setitem(GENERATORS, id, replace(GENERATORS[id], build=never))
    with pytest.raises(limits.Refusal, match=f"{min(allowance.edges, limits.BUILT_SIZE):,}"):
        building.generate(id, values, allowance)


@pytest.mark.parametrize("id", ["complement", "line-graph"])
def test_an_operation_is_refused_before_it_starts(id, monkeypatch):
    monkeypatch.setitem(OPERATIONS, id, replace(OPERATIONS[id], apply=never))
    star = DrawnGraph(as_graph(nx.star_graph(10_000)))
    with pytest.raises(limits.Refusal, match="49,995,000 edges"):
        building.change(id, star, star, {}, limits.ALONE)


def test_a_generated_graph_is_ready_to_draw_and_knows_its_own_positions():
    tree, lattice = (building.generate(id, {}, limits.ALONE) for id in ("tree", "grid"))
    assert tree.drawn.positions.shape == (16, 2) and tree.original.positions is None
    assert (lattice.drawn.positions == grid().positions).all()


def test_a_change_keeps_the_layout_on_view_and_the_files_own():
    original = grid(3, 3)
    circle = replace(original, positions=layout(original.graph, "circle"))
    built = building.change("induced", circle, original, {"vertices": ["0, 8"]}, limits.ALONE)
    assert (built.drawn.positions == circle.positions[[0, 8]]).all()
    assert built.original.positions.tolist() == [[0, 0], [2, 2]]
    bare = DrawnGraph(built.drawn.graph)
    again = building.change("complement", built.drawn, bare, {}, limits.ALONE)
    assert again.original.positions is None
    assert again.drawn.name == built.drawn.name == "3 × 3 grid, changed"


def test_a_small_part_of_an_undrawn_graph_gets_positions():
    large = DrawnGraph(grid(40, 40).graph)
    values = {"vertices": ["820"], "radius": 2}
    assert len(building.change("within", large, large, values, limits.ALONE).drawn.positions) == 13


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        (["1, 01", ""], [1, "01"]),
        (["1 01;東京\r"], [1, "01", "東京"]),
        (["Doe, Jane", " New York , 1"], ["Doe, Jane", "New York", 1]),
        ([" padded"], [" padded"]),
        (["  "], []),
    ],
)
def test_typed_names(lines, expected):
    graph = Graph.from_edges(6, [], [1, "01", "東京", "Doe, Jane", "New York", " padded"])
    assert building.vertices_named(graph, lines) == expected


def test_an_unknown_name_is_quoted():
    with pytest.raises(InvalidInput, match="no vertex is named “x”"):
        building.vertices_named(grid().graph, ["1, x"])


@pytest.mark.parametrize("kind", ["k-tree", "chordal", "diamond-free", "c-closed", "planted"])
def test_a_generator_that_adds_piece_by_piece_reports_progress(kind):
    reports = []
    watched = building.generate(kind, {}, limits.ALONE, reports.append)
    assert reports[0].done == 0 < reports[0].total
    count = len(reports)
    assert building.generate(kind, {}, limits.ALONE).drawn.graph.fingerprint == (
        watched.drawn.graph.fingerprint
    )
    assert len(reports) == count
