"""Published files read to their published sizes, by content alone."""

import pytest

from explorer.formats import read_graph, read_graphs
from tests.support import data_file, expected


@pytest.mark.parametrize("named", [True, False])
@pytest.mark.parametrize(("name", "row"), expected())
def test_size_and_format(name, row, named):
    imported = read_graph(data_file(name).read_bytes(), name if named else "")
    graph = imported.drawn.graph
    found = imported.format, graph.n, graph.m, imported.loops_dropped
    assert found == (row["format"], row["n"], row["m"], row["loops_dropped"])


@pytest.mark.parametrize(("name", "row"), expected("graphs"))
def test_every_graph_of_a_collection(name, row):
    graphs = [imported.drawn.graph for imported in read_graphs(data_file(name).read_bytes())]
    assert [[graph.n, graph.m] for graph in graphs] == row["graphs"]
