"""The formats made for graphs, with what real files of each hold."""

import io
import json

import networkx as nx
import numpy as np
import pytest
import scipy.io

from explorer.formats import read_graphs
from tests.formats.helpers import check, content, noted, read, refusal, spelled
from tests.support import atlas

MTX = "%%MatrixMarket matrix coordinate real general\n"


def test_pajek_lists():
    check("*Vertices 4\n*Edgeslist\n1 2 3 4\n", "1~2 1~3 1~4")


def test_pajek_vertices_with_one_label_stay_apart():
    imported = check('*Vertices 3\n1 "x"\n2 "x"\n3 y\n*Edges\n1 3\n', "x_(1)~y x_(2)")
    assert noted(imported, "share a name")


def test_pajek_without_vertex_lines_and_with_several_sections():
    text = '*Vertices 4\n*Arcs :1 "likes"\n1 2 3.5\n*Arcs :2\n2 3\n*Edges\n*Arcslist\n3 1\n'
    imported = check(text, "1~2 2~3 1~3 4")
    assert noted(imported, "directions") and noted(imported, "weights")


def test_pajek_project_with_matrices_positions_and_a_partition():
    text = (
        '*Network one\n*Vertices 2\n1 "a b" 0.1 0.2 0.5\n2 c 0.9 0.8 ic Red\n*Matrix\n0 1\n1 0\n'
        "*Partition p\n*Vertices 2\n1\n2\n*Network two\n*Vertices 3 1\n*Matrix\n0 1\n"
    )
    one, two = read_graphs(text.encode())
    assert content(one.drawn.graph) == spelled("a_b~c") and one.notes == ()
    assert one.drawn.positions.tolist() == [[0.1, 0.2], [0.9, 0.8]]
    assert content(two.drawn.graph) == spelled("1~3 2") and two.drawn.name == "two"


def test_gml_by_id_with_missing_and_repeated_labels_and_repeated_edges():
    text = """Creator "me" # a comment
    graph [ edge [ source 01 target 2 ] node [ id 1 ] node [ id 2 label "Zoë &amp; R&D" ]
    node [ id 3 label "x" ] node [ id 4 label "x" ] edge [ source 2 target 1 ] ]"""
    assert noted(check(text, "1~Zoë_&_R&D x_(3) x_(4)"), "1 repeated edge")


def test_gml_with_backslashes():
    text = r'graph [ node [ id 1 label "a\"b\"" ] node [ id 2 label "C:\" kind "x" ] ]'
    check(text, 'a"b" C:\\')


def test_graphml_from_yed():
    def node(id, name, x):
        return f"""<node id="{id}"><data key="d6"><y:ShapeNode>
        <y:Geometry x="{x}" y="10" width="30" height="20"/>
        <y:NodeLabel>{name}<y:LabelModel><y:Smart/></y:LabelModel>
        </y:NodeLabel></y:ShapeNode></data></node>"""

    text = f"""<graphml xmlns="urn:g" xmlns:y="urn:y"><key for="node" id="d6"/>
    <graph edgedefault="directed">{node("n0", "Log in", 0)}{node("n1", "Pay", 100)}
    <edge source="n0" target="n1"/></graph></graphml>"""
    imported = check(text, "Log_in~Pay")
    assert imported.drawn.positions.tolist() == [[15, 20], [115, 20]]
    assert noted(imported, "directions")


def test_graphml_with_nested_and_several_graphs():
    text = """<graphml><graph><node id="g"><graph><node id="a"/><node id="b"/>
    <edge source="a" target="b"/></graph></node></graph><graph><node id="z"/></graph></graphml>"""
    assert noted(check(text, "a~b g"), "nested")
    assert check(text, "z", index=1).count == 2


@pytest.mark.parametrize("space", ["www.gexf.net/1.3", "gexf.net/1.2", "www.gexf.net/1.2draft"])
def test_gexf_in_any_namespace(space):
    text = f"""<gexf xmlns="http://{space}" xmlns:viz="http://{space}/viz"><graph><nodes>
    <node id="0" label="a"><viz:position x="1" y="2"/></node>
    <node id="1" label="b"><viz:position x="3" y="-4"/></node></nodes>
    <edges><edge source="0" target="1"/></edges></graph></gexf>"""
    assert check(text, "a~b").drawn.positions.tolist() == [[1, -2], [3, 4]]


def test_positions_of_only_some_vertices_are_dropped():
    imported = read('graph { a [pos="1,2"]; a -- b }')
    assert imported.drawn.positions is None and noted(imported, "only 1 of 2")


def test_graph6_with_a_header_crlf_and_many_graphs():
    data = b">>graph6<<CF\r\nC~\r\n\r\n:Fa@x^\r\n&AO\r\n"
    found = [(i.index, i.count, i.format, i.drawn.graph.m) for i in read_graphs(data)]
    assert found == [
        (0, 4, "graph6", 3),
        (1, 4, "graph6", 6),
        (2, 4, "sparse6", 4),
        (3, 4, "graph6", 1),
    ]
    assert read(data, index=1).drawn.graph.m == 6


@pytest.mark.parametrize("write", [nx.to_graph6_bytes, nx.to_sparse6_bytes])
def test_graph6_and_sparse6_agree_with_networkx(write):
    graphs = [graph.to_networkx() for graph in atlas()[1:]]
    # 28 and 60 vertices begin with a bracket; powers of two are sparse6's special cases.
    sizes = (8, 16, 28, 32, 60, 62, 63, 64, 100)
    graphs += [nx.gnp_random_graph(n, p, seed=n) for n in sizes for p in (0.02, 0.5)]
    lines = [write(G, header=False) for G in graphs]
    alone = [read(line) for line in lines[-2 * len(sizes) :]]
    found = [*read_graphs(b"".join(lines)), *alone]
    for G, imported in zip(graphs + graphs[-len(alone) :], found, strict=True):
        graph = imported.drawn.graph
        assert (graph.n, imported.notes) == (len(G), ())
        assert graph.edges().tolist() == sorted(map(sorted, G.edges))


def test_matrix_market_with_a_single_percent_sign():
    text = "%MatrixMarket matrix coordinate pattern symmetric\n3 3 1\n2 1\n"
    assert check(text, "1~2 3").loops_dropped == 0
    assert check(text.partition("\n")[2], "1~2 3").format == "mtx"


def test_matrix_market_with_zeros_and_two_modes():
    assert noted(check(MTX + "3 3 2\n1 2 0.0\n2 3 -1e-3\n", "2~3 1"), "1 stored zero")
    check(MTX + "1 2 1\n1 1 1\n", "r1~c1 c2")
    check(MTX + "2 2 1\n1 1 1\n", "r1~c1 r2 c2", format="mtx-two-mode")


@pytest.mark.parametrize(
    "entries", [[[0, 2, 0], [2, 0, 1], [0, 1, 0]], [[0, 2, 0], [0, 0, 1], [0, 0, 0]]]
)
def test_dense_matrix_market_from_scipy(entries):
    saved = io.BytesIO()
    scipy.io.mmwrite(saved, np.array(entries, float))
    check(saved.getvalue(), "1~2 2~3")


@pytest.mark.parametrize(
    ("body", "graph"),
    [
        ("a -- {b c}", "a~b a~c"),
        ("a -- b -- c; d", "a~b b~c d"),
        ("subgraph s { a -- b; subgraph { c } } d -- subgraph s {}", "a~b d~a d~b d~c"),
        ("{a; b} -- {c, d}", "a~c a~d b~c b~d"),
        ("a:p:n -- b:s [w=1][k=2, j] // c\n /* d -- e */\n# f", "a~b"),
        ('rankdir=LR; node [shape=box] edge [a="]"] "node" -- -1.5', "node~-1.5"),
        ('"a\\"" + "b" -- "c\\\nd"', 'a"b~cd'),
        ('1 [label="Log\\nin"]; 2 [label=<<b>x</b>>]; 3 [label="{p|q}"]; 1 -- 2', "Log_in~2 3"),
    ],
)
def test_dot(body, graph):
    check(f"strict graph G {{\n{body}\n}}", graph)


def test_dot_joins_large_subgraphs():
    left, right = (" ".join(f"{side}{i}" for i in range(60)) for side in "ab")
    assert read(f"digraph {{ {{{left}}} -> {{{right}}} }}").drawn.graph.m == 3600


@pytest.mark.parametrize(
    "text",
    [
        "4 2\n2\n1 4\n\n2\n",
        "% comment\n4 2 1\n2 7\n1 7 4 9\n\n% another\n2 9\n",
        "4 2 011 2\n5 5 2 7\n5 5 1 7 4 9\n5 5\n5 5 2 9\n",
        "4 2 100\n1 2\n1 1 4\n1\n1 2\n",
    ],
)
def test_metis_with_an_isolated_vertex_and_weights(text):
    assert check(text, "1~2 2~4 3").format == "metis"


def test_metis_whose_last_blank_lines_were_trimmed():
    check("4 1\n2\n1", "1~2 3 4", "g.graph")


def test_dimacs_in_both_directions_and_with_arcs():
    assert noted(check("p col 3 1\nn 1 5\ne 1 2\ne 2 1\n", "1~2 3"), "repeated")
    assert check("p sp 2 1\na 1 2 803\n", "1~2", "roads.gr").format == "dimacs"


def test_numbered_formats_keep_the_order_of_the_vertices():
    assert read("p tw 11 1\n11 2\n").drawn.graph.edges().tolist() == [[1, 10]]


@pytest.mark.parametrize(
    "document",
    [
        {"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": 1, "target": 0}]},
        {"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": "a", "target": "b"}]},
        {"nodes": [{"id": "a"}, {"id": "b"}], "links": [{"source": 1, "target": 0}]},
        {
            "nodes": [{"id": 1, "label": "a"}, {"id": 2, "label": "b"}],
            "edges": [{"from": 1, "to": 2}],
        },
        {"graph": {"nodes": {"a": {}, "b": {}}, "edges": [{"source": "a", "target": "b"}]}},
        {"Nodes": ["a", "b"], "Edges": [["a", "b"]]},
        [{"source": {"id": "a"}, "target": {"id": "b"}}],
        [{"data": {"source": "a", "target": "b"}}, {"data": {"id": "a"}}, {"data": {"id": "b"}}],
        nx.adjacency_data(nx.Graph(["ab"])),
    ],
)
def test_json_dialects(document):
    check(json.dumps(document), "a~b")


@pytest.mark.parametrize(
    "write",
    [
        nx.write_edgelist,
        nx.write_weighted_edgelist,
        nx.write_adjlist,
        nx.write_gml,
        nx.write_graphml,
        nx.write_gexf,
        nx.write_pajek,
        lambda G, file: file.write(json.dumps(nx.node_link_data(G)).encode()),
        lambda G, file: file.write(json.dumps(nx.cytoscape_data(G)).encode()),
        lambda G, file: file.write(str(list(G.edges(data=True))).encode()),
        lambda G, file: file.write(str(nx.to_dict_of_lists(G)).encode()),
    ],
)
@pytest.mark.filterwarnings("ignore:.*attribute")
def test_files_that_networkx_writes(write):
    for G in (nx.karate_club_graph(), nx.les_miserables_graph()):
        saved = io.BytesIO()
        write(G, saved)
        check(saved.getvalue(), " ".join(f"{u}~{v}" for u, v in G.edges))


@pytest.mark.parametrize(
    ("text", "name", "line", "cause"),
    [
        ("C1", "g.g6", 1, "byte 2 is '1'"),
        ("C~\nC~\nD~\n", "", 3, "takes 3 characters"),
        ("B~", "g.g6", 1, "past the last pair"),
        ("p tw 3 2\n1 2\n", "", 2, "1 of the 2 edges"),
        ("p tw 3 1\n1 2\n2 3\n", "", 3, "goes on past"),
        ("p tw 3 1\n0 1\n", "", 2, "no vertex 0"),
        ("p edge 3 2\ne 1 2\ne 2 x\n", "", 3, "found 'x'"),
        ("p edge 3 2\ne 1 2\ne 2\n", "", 3, "an edge such as"),
        ("c no header\ne 1 2\n", "g.col", 2, "'p KIND"),
        ("3 2\n2\n1 3\n", "g.graph", 3, "2 of the 3 vertex lines"),
        ("3 2\n2\n1 3\n1\n", "g.graph", 3, "3 does not list 2"),
        ("2 5\n2\n1\n", "g.graph", 1, "declares 5 edges"),
        (MTX + "3 3 2\n1 2 1\n", "", 3, "1 of the 2 entries"),
        (MTX + "3 3 1\n1 2 one\n", "", 3, "found 'one'"),
        ("*Vertices 2\n*Edges\n1 3\n", "", 3, "no vertex 3"),
        ('*Vertices 12\n12 "a\n', "", 2, "quotation"),
        ('*Vertices 3\n1 "a"\n', "", 2, "1 of 3 vertices"),
        ("*Vertices 2\n*Matrix\n0 1\n1\n", "", 4, "3 of 4 entries"),
        ("graph [\nnode [ id 1 ]\n", "", 2, "expected ']'"),
        ("graph [\nnode [ id 1\nnode [ id 2 ] ] ]", "", 3, "']' missing"),
        ("graph [ node [ id 1 ]\nnode [ id 1 ] ]", "", 2, "second node"),
        ("graph [ node [ id 1 ]\nedge [ source 1 target 2 ] ]", "", 2, "no node has"),
        ('<graphml><graph>\n<node id="a"/>\n', "", 2, "before <graph> is closed"),
        ('\n<graphml><graph>\n<node id="a">\n</graph>', "", 4, "mismatched tag"),
        ("<graphml><graph>\n<hyperedge/></graph></graphml>", "", 2, "hyperedge"),
        ("graph {\na -- b\n", "", 2, "expected '}'"),
        ("graph {\na -- ;\n}", "", 2, "expected a name"),
        ('graph {\n"a -- b\n}', "", 2, "never closed"),
        ('{"nodes": [\n{"id": 1},\n', "", 2, "brackets close"),
        ('{"nodes": [{"id": "a"}],\n"links": [\n{"source": "a", "target": "b"}]}', "", 3, "'b'"),
    ],
)
def test_malformed(text, name, line, cause):
    error = refusal(text, name)
    assert error.line == line and cause in str(error)
