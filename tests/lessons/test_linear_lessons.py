"""What the lessons on P3, co-P3 and P4 show and say is true of the graph."""

import re
from itertools import combinations

import networkx as nx
import pytest

from algorithms import as_graph
from explorer import limits
from explorer.lessons.linear import cograph, linear_cases
from sample_graphs import DrawnGraph
from tests.support import atlas, brute_copies

GRAPHS = [
    *atlas()[:53],
    *atlas()[53::60],
    *(e.drawn.graph for e in linear_cases.LESSON.examples + cograph.LESSON.examples),
]


def play(lesson, graph, **settings):
    return lesson.play(DrawnGraph(graph, [(v, v * v) for v in range(graph.n)]), settings)


def ends_rightly(trace, graph, pattern):
    last = trace["frames"][-1]
    return last["verdict"]["ok"] and ("no induced" in last["caption"]) != bool(
        brute_copies(graph)[pattern]
    )


@pytest.mark.parametrize("pattern", ["P3", "co-P3"])
def test_leaders_degrees_and_answers(pattern):
    for graph in GRAPHS:
        trace = play(linear_cases.LESSON, graph, pattern=pattern)
        assert ends_rightly(trace, graph, pattern)
        text = "\n".join(frame["caption"] for frame in trace["frames"])
        for v, leader in re.findall(r"@\{(\d+)\} has the .* follows \*\*@\{(\d+)\}", text):
            others = [w for w in range(graph.n) if graph.has_edge(int(v), w) == (pattern == "P3")]
            assert int(leader) == min(others)
        for v, degree in re.findall(r"@\{(\d+)\} has only (\d+)", text):
            assert graph.degrees[int(v)] == int(degree)


def test_every_cotree_on_screen_builds_the_graph_so_far():
    for graph in GRAPHS:
        trace = play(cograph.LESSON, graph)
        assert ends_rightly(trace, graph, "P4")
        for nodes in (panel["nodes"] for panel in trace["panels"] if panel["kind"] == "Tree"):
            for u, v in combinations(nodes[0]["vertices"], 2):
                lowest = [node for node in nodes if {u, v} <= set(node["vertices"])][-1]
                assert (lowest["label"] == "join") == graph.has_edge(u, v)


def test_the_colors_of_the_nodes_are_their_marks():
    graph = cograph.LESSON.examples[0].drawn.graph
    trace = play(cograph.LESSON, graph)
    marking = [f for f in trace["frames"] if f["line"] == 1]
    assert len(marking) == graph.n - 1
    for x, frame in enumerate(marking, 1):
        for node in trace["panels"][frame["beside"][0]]["nodes"]:
            seen = {v in graph.sets[x] for v in node["vertices"]}
            assert node["look"] == ("orange" if len(seen) == 2 else "green" if all(seen) else None)


def test_where_the_rule_holds_the_new_vertex_acts_like_the_set_that_it_joins():
    checked = 0
    for graph in GRAPHS:
        for frame in play(cograph.LESSON, graph)["frames"]:
            if said := re.search(r"over (.*?)\. On .* this set, @\{(\d+)(.*)", frame["caption"]):
                inside, x = set(map(int, re.findall(r"\d+", said[1]))), int(said[2])
                outside = set(range(x)) - inside
                assert all(graph.sets[v] & outside == graph.sets[x] & outside for v in inside)
                seen = re.findall(r"@\{(\d+)", said[3].partition("misses")[0])
                assert set(map(int, seen)) <= graph.sets[x] & outside
                checked += 1
    assert checked >= 3


@pytest.mark.parametrize("spoiled", [False, True])
def test_a_large_cotree_is_folded(spoiled):
    G = nx.disjoint_union(nx.random_cograph(6, seed=1), nx.path_graph(4 if spoiled else 3))
    trace = play(cograph.LESSON, as_graph(G))
    assert len(trace["frames"]) < 35
    assert trace["frames"][-1]["verdict"]["ok"]
    assert ("no induced" in trace["frames"][-1]["caption"]) != spoiled
    trees = [panel for panel in trace["panels"] if panel["kind"] == "Tree"]
    assert trees[-1]["title"] == "Part of the cotree"
    assert max(len(tree["nodes"]) for tree in trees) <= limits.PART_VERTICES
