"""The checkers of decompositions and embeddings, with each condition broken in turn."""

from types import SimpleNamespace

import networkx as nx
import pytest

from algorithms.verify.decompositions import bounded_width_subgraph, tree_decomposition
from algorithms.verify.embeddings import embedding, no_embedding

PENTAGON = nx.cycle_graph("abcde")
BAGS, PATH = ["abc", "acd", "ade"], [(0, 1), (1, 2)]


def tree(bags, edges, width):
    return SimpleNamespace(bags=bags, edges=edges, width=width)


def assert_refused(verdict, reason):
    assert not verdict
    assert reason in verdict.reason


def test_what_is_right_passes():
    assert tree_decomposition(PENTAGON, tree(BAGS, PATH, 2))
    assert tree_decomposition(nx.Graph(), tree([], [], -1))
    assert bounded_width_subgraph(PENTAGON, "abd", tree(["ab", "d"], [(0, 1)], 1), 1)
    assert embedding(PENTAGON, nx.path_graph(3), {0: "e", 1: "a", 2: "b"})
    assert no_embedding(PENTAGON, nx.empty_graph(3))


@pytest.mark.parametrize(
    ("bags", "edges", "width", "reason"),
    [
        (["abz", "acd", "ade"], PATH, 2, "z is not a vertex"),
        (BAGS, [(0, 1), (1, 3)], 2, "does not join two of the 3 bags"),
        (BAGS, [(0, 1), (1, -1)], 2, "does not join two of the 3 bags"),
        (BAGS, [(0, 1), (1, 0)], 2, "does not reach bag 2"),
        (BAGS, [*PATH, (0, 2)], 2, "form a cycle"),
        (["abc", "acd", "ad"], PATH, 2, "No bag holds e"),
        (BAGS, [(0, 2), (2, 1)], 2, "hold c are not connected"),
        (["abc", "acd", "de"], PATH, 2, "the edge a–e"),
        (BAGS, PATH, 1, "width is 2, not 1"),
    ],
)
def test_faulty_decompositions(bags, edges, width, reason):
    assert_refused(tree_decomposition(PENTAGON, tree(bags, edges, width)), reason)


@pytest.mark.parametrize(
    ("vertices", "reason"),
    [("abcde", "more than 1"), ("abcd", "e is not a vertex"), ("aab", "named twice")],
)
def test_faulty_subgraphs(vertices, reason):
    assert_refused(bounded_width_subgraph(PENTAGON, vertices, tree(BAGS, PATH, 2), 1), reason)


@pytest.mark.parametrize(
    ("images", "reason"),
    [
        ("ab", "2 has no image"),
        ("abde", "3 is not a vertex of the pattern"),
        ("abz", "z is not a vertex"),
        ("aba", "named twice"),
        ("ace", "0–1 is an edge of the pattern, but its image a–c is no edge"),
        ("abc", "1–2 is no edge of the pattern, but its image b–c is an edge"),
    ],
)
def test_faulty_embeddings(images, reason):
    edge_and_vertex = nx.disjoint_union(nx.path_graph(2), nx.empty_graph(1))
    assert_refused(embedding(PENTAGON, edge_and_vertex, dict(enumerate(images))), reason)


def test_a_wrong_no_is_refuted():
    assert_refused(no_embedding(PENTAGON, nx.path_graph(4)), "induces the pattern")
