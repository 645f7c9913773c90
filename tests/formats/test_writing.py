"""What is written reads back the same, here and in other programs, or the loss is reported."""

import csv
import io

import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from algorithms import Graph, InvalidInput
from explorer.formats import (
    WRITERS,
    format_for_filename,
    losses,
    read_graph,
    write_csv,
    write_decomposition,
    write_graph,
)
from sample_graphs import DrawnGraph, drawn
from tests.formats.helpers import content
from tests.support import atlas, graphs

AWKWARD = [
    *("1", "01", "1.0", "1e+05", "-1", "a b", " a", "a ", "a\tb", "a,b", "a;b", "a-b", "a: b"),
    *("#a", "%a", "//a", "#", "{a}", "[", "(0, 1)", "<a>", "a|b", "&amp;", "\\", "a\\", "\\N"),
    *('"', '""', 'a "b"', "'", "'a'", "=1+1", "'=1+1", "@a", "+", "Source", "Target", "source"),
    *(
        "node",
        "Total",
        "Zoe\u0308",
        "\u212b",
        "graph",
        "p",
        "sep=;",
        "NA",
        "Zoë",
        "名",
        "😀",
        "a\N{NO-BREAK SPACE}b",
        "a\u2028b",
    ),
]
HOUSE = drawn("a-b-c-d-a-e-b", dict(zip("abcdez", [(i, i * i / 7) for i in range(6)], strict=True)))
NAMED = [format for format, writer in WRITERS.items() if writer.first is None]


def relabelled(graph, labels, positions=None):
    return DrawnGraph(Graph(graph.indptr, graph.indices, labels), positions)


def assert_round_trip(original, format):
    back = read_graph(write_graph(original, format)).drawn
    graph = original.graph
    assert (back.graph.n, back.graph.m) == (graph.n, graph.m)
    same = content(back.graph) == content(relabelled(graph, [*map(str, graph.labels)]).graph)
    reported = losses(DrawnGraph(graph), format)
    assert same or reported
    if format not in NAMED:
        assert back.graph.edges().tolist() == graph.edges().tolist()
    return back, reported


@pytest.mark.parametrize("format", WRITERS)
def test_all_small_graphs(format):
    for graph in atlas()[:209]:
        _, reported = assert_round_trip(DrawnGraph(graph), format)
        assert bool(reported) == (format == "pace" and graph.n > 0)


@pytest.mark.parametrize("format", NAMED)
def test_awkward_names_survive_in_every_place(format):
    for name in AWKWARD:
        for labels in ([name, "x", "y"], ["x", name, "y"], ["x", "y", name]):
            assert not assert_round_trip(DrawnGraph(Graph.from_edges(3, [(0, 1)], labels)), format)[
                1
            ]
    n = len(AWKWARD)
    together = Graph.from_edges(n, [(u, v) for u in range(n) for v in range(u)], AWKWARD)
    assert not assert_round_trip(DrawnGraph(together), format)[1]


@pytest.mark.parametrize("format", WRITERS)
@given(graph=graphs(max_n=7), data=st.data())
def test_any_names_survive_or_are_reported(format, graph, data):
    names = (
        st.text(max_size=4) | st.text("a1.0 \t\n\"'\\,#=-|", max_size=4) | st.sampled_from(AWKWARD)
    )
    labels = data.draw(st.lists(names, min_size=graph.n, max_size=graph.n, unique=True))
    assert_round_trip(relabelled(graph, labels), format)


@pytest.mark.parametrize("format", WRITERS)
def test_positions_survive_or_are_reported(format):
    back, _ = assert_round_trip(HOUSE, format)
    if any("positions" in loss for loss in losses(HOUSE, format)):
        assert back.positions is None
    else:
        assert np.array_equal(back.positions, HOUSE.positions)


def test_names_that_collide_as_text_are_told_apart():
    original = DrawnGraph(Graph.from_edges(3, [(0, 1)], [1, "1", "a\nb"]))
    assert read_graph(write_graph(original, "gml")).drawn.graph.labels == ("1 (1)", "1 (2)", "a b")
    assert losses(original, "gml") == ("3 names cannot be kept: '1' becomes '1 (1)'.",)


@pytest.mark.parametrize(
    ("format", "peer"),
    [("gml", nx.read_gml), ("graphml", nx.read_graphml), ("edgelist", nx.read_edgelist)],
)
def test_networkx_reads_our_files(format, peer):
    G = peer(io.BytesIO(write_graph(HOUSE, format)))
    names, edges = content(HOUSE.graph)
    assert set(map(frozenset, G.edges)) == edges
    assert set(G) == (names - {"z"} if format == "edgelist" else names)


@pytest.mark.parametrize("n", [0, 1, 5, 62, 63, 130])
def test_graph6_is_the_standard_string(n):
    G = nx.gnp_random_graph(n, 0.4, seed=n)
    ours = write_graph(DrawnGraph(Graph.from_edges(n, G.edges)), "graph6")
    assert ours == nx.to_graph6_bytes(G, header=False)


def test_no_cell_is_a_formula():
    names = ["=1+1", "+1", "-a", "@SUM(A1)", "\t=1", " =1", 'a",=1']
    table = write_csv(["=title", "n"], [(name, -2) for name in names])
    edges = write_graph(DrawnGraph(Graph.from_edges(len(names), [(0, 1)], names)), "csv")
    for data in (table, edges):
        cells = [cell for row in csv.reader(io.StringIO(data.decode())) for cell in row]
        assert "'=1+1" in cells and 'a",=1' in cells
        assert not [cell for cell in cells if cell.strip()[:1] in tuple("=+-@") and cell != "-2"]
    assert write_csv(["a", "b"], [(np.int64(-3), None), (0.5, "é")]).decode(
        "utf-8-sig"
    ).split() == [*("a,b", "-3,", "0.5,é")]


def test_format_for_filename():
    for format, writer in WRITERS.items():
        assert format_for_filename(f"a.b/Out{writer.extension.upper()}") == format
    for name in ("out", "out.xlsx", "out.tsv", "out.gml.gz"):
        with pytest.raises(InvalidInput, match=r"\.graphml"):
            format_for_filename(name)


def test_decomposition():
    path = Graph.from_edges(3, [(0, 1), (1, 2)], "cab")
    text = write_decomposition(path, 1, [{"a", "c"}, {"b", "a"}], [(0, 1)])
    assert text == "s td 2 2 3\nb 1 1 2\nb 2 2 3\n1 2\n"
    with pytest.raises(InvalidInput, match="largest bag"):
        write_decomposition(path, 2, [{"a", "c"}], [])
