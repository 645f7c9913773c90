"""What people type or paste from a program."""

import pytest

from tests.formats.helpers import check, noted, read, refusal


@pytest.mark.parametrize(
    "text",
    [
        *("1-2, 2-3", "1-2 2-3", "1-2\n2-3", "1 - 2; 2 - 3.", "1-2-3", "1–2, 2—3", "1--2--3"),
        *("1 -> 2 -> 3", "2 -> 1, 3", "1<->2,\n2<->3", "1-2: 5, 2-3: 0.5", "1-2 (5), 2-3 (7)"),
        *("My path\n1-2, 2-3", "Vertices: 1, 2, 3\nEdges: 1-2, 2-3", "1-2 # first\n2-3"),
        *("1 2, 2 3", "1,2 2,3", "1,2; 2,3", "1 2;\n2 3;"),
        *("[(1,2),(2,3)]", "{{1,2},{2,3}}", "[[1, 2],\n [2, 3]]", "(1,2), (2,3)", "(1,2)\n(2,3)"),
        *("[('1', '2', {'weight': 2}), ('2', '3', {})]", "[(1,2,0.5),(2,3,1)]", "{1-2, 2-3}"),
        *("edges = [(1,2),(2,3)]", "G.add_edges_from([(1,2),(2,3)])", "Graph[{1 <-> 2, 2 <-> 3}]"),
        *("G = (V, E)\nV = {1,2,3}\nE = {{1,2},{2,3}}", "({1,2,3}, {{1,2},{2,3}})"),
        *(r"$\{\{1,2\},\{2,3\}\}$", "{2: [1, 3]}", "adj = {1: [2], 2: [1, 3], 3: [2]}"),
        *('{"1": {"2": {}}, "2": {"3": {}}}', "[[0,1,0],[1,0,1],[0,1,0]]"),
    ],
)
def test_a_path(text):
    assert check(text, "1~2 2~3").format == "typed"


@pytest.mark.parametrize(
    ("text", "graph"),
    [
        ("a-b", "a~b"),
        ("[(0,1)]", "0~1"),
        ("[]", ""),
        ("a-b, c", "a~b c"),
        ("a-b, b-c\nc-d, d-e", "a~b b~c c~d d~e"),
        ("a-b 5\nb-c 3", "a~b b~c"),
        ("ab, bc, ca", "a~b b~c c~a"),
        ("V = {a, b, c, d}, E = {ab, bc}", "a~b b~c d"),
        ("New York - Rome, Rome - San José", "New_York~Rome Rome~San_José"),
        ("Jean-Luc -- Mary, Jean-Luc", "Jean-Luc~Mary"),
        ('"a-b"-“c, d”', "a-b~c,_d"),
        ("[((0,0),(0,1))]", "(0,_0)~(0,_1)"),
        ("[(-1, 01), (01, 1)]", "-1~01 01~1"),
    ],
)
def test_names(text, graph):
    check(text, graph)


@pytest.mark.parametrize(
    ("text", "phrase"),
    [("a->b", "directions"), ("a-b, c", "no edge: 'c'"), ("Jean-Luc Mary-Ann", "edgelist")],
)
def test_what_is_assumed_is_said(text, phrase):
    assert noted(read(text), phrase)


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("a-b,\nb-", 2, "lacks one of its ends"),
        ("[(0,1),\n(1,2", 2, "expected ')'"),
        ("[(0,1),\n(1,)]", 2, "has 1"),
        ("{{1,2,3},{2,3,4}}", 1, "has 3"),
        ("[1,2,3]", 1, "list of names"),
        ("V = {1, ..., 5}, E = {{1,2}}", 1, "every vertex"),
        ("[[0,1,1],[1,0,0],\n[1,0]]", 2, "3 entries"),
    ],
)
def test_malformed(text, line, cause):
    error = refusal(text)
    assert error.line == line and cause in str(error)
