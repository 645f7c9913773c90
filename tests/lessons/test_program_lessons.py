"""What the lessons on treewidth, induced forests and embedding state is right."""

import re
from itertools import combinations

import networkx as nx
import pytest
from hypothesis import given, settings

from algorithms import Graph, as_graph
from algorithms.triangulation.programs import max_independent_set
from algorithms.verify.embeddings import embedding, no_embedding
from explorer import limits
from explorer.lessons.triangulation.programs import LESSONS, examples
from sample_graphs import DrawnGraph
from tests.elimination import brute_fill, brute_treewidth
from tests.support import graphs

TREEWIDTH, FOREST, EMBEDDING = LESSONS


def played(lesson, graph, **chosen):
    trace = lesson.play(DrawnGraph(graph), chosen, budget=None)
    assert trace["frames"][-1]["verdict"]["ok"]
    return trace


def number(pattern, frame):
    return int(re.search(pattern, frame["caption"])[1])


def named_set(symbol, frame):
    """The vertices of `$symbol$ = {…}` in a caption."""
    text = re.search(rf"\${symbol}\$ = (∅|\{{(?:@\{{\d+\}}(?:, )?)+\}})", frame["caption"])[1]
    return [int(v) for v in re.findall(r"\d+", text)]


def with_clique(graph, clique, others):
    edges = [*graph.edges().tolist(), *combinations(clique, 2)]
    return Graph.from_edges(graph.n, edges).induced([*clique, *others])


def on_line(trace, start):
    lines = trace["pseudocode"]
    return [
        f for f in trace["frames"] if f["line"] is not None and lines[f["line"]].startswith(start)
    ]


@settings(max_examples=25)
@given(graphs(min_n=1, max_n=7))
def test_each_block_is_given_its_true_width_and_fill(graph):
    for objective, brute in (("width", brute_treewidth), ("fill", brute_fill)):
        trace = played(TREEWIDTH, graph, objective=objective)
        assert number(r"is (\d+)", trace["frames"][-1]) == brute(graph)
        for frame in on_line(trace, "  "):
            C = named_set("C", frame)
            S = set().union(*(graph.sets[v] for v in C)).difference(C)
            assert number(rf"\*\*{objective} (\d+)", frame) == brute(with_clique(graph, S, C))


@pytest.mark.parametrize("example", TREEWIDTH.examples, ids=lambda example: example.id)
def test_the_last_tree_and_triangulation_belong_together(example):
    trace = TREEWIDTH.play(example.drawn, example.settings)
    drawing, tree = (trace["panels"][i] for i in trace["frames"][-1]["beside"])
    (sketch,) = drawing["sketches"]
    H = example.drawn.graph.to_networkx()
    H = nx.convert_node_labels_to_integers(H)
    H.add_edges_from(pair[:2] for pair in sketch["pairs"])
    assert nx.is_chordal(H)
    assert sorted(map(sorted, nx.find_cliques(H))) == sorted(n["vertices"] for n in tree["nodes"])


@settings(max_examples=25)
@given(graphs(min_n=1, max_n=10))
def test_no_stated_lower_bound_exceeds_the_treewidth(graph):
    trace, width = played(TREEWIDTH, graph, method="fast"), brute_treewidth(graph)
    assert number(r"is (\d+)", trace["frames"][-1]) == width
    tables = [panel for panel in trace["panels"] if panel["kind"] == "Table"]
    assert max((row["cells"][1] for t in tables for row in t["rows"]), default=0) == width


def test_a_large_graph_is_solved_by_search():
    graph = as_graph(nx.grid_2d_graph(5, 110))
    trace = played(TREEWIDTH, graph)
    assert "treewidth is 5" in trace["frames"][-1]["caption"]
    assert any("small enough to search" in frame["caption"] for frame in trace["frames"])


@pytest.mark.parametrize(
    ("lesson", "chosen", "claim", "truth"),
    [
        (TREEWIDTH, {"method": "pmc"}, r"is (\d+)", brute_treewidth),
        (TREEWIDTH, {"objective": "fill"}, r"is (\d+)", brute_fill),
        (FOREST, {"t": 0}, r"has (\d+)", lambda part: len(max_independent_set(part))),
    ],
)
def test_a_hard_graph_is_solved_on_a_part_that_is_named(lesson, chosen, claim, truth, monkeypatch):
    monkeypatch.setattr(limits, "PROGRAM_WORK", 200)
    graph = as_graph(nx.gnp_random_graph(20, 0.4, seed=1))
    trace = played(lesson, graph, **chosen)
    first, *_, last = trace["frames"]
    (outside,) = (vs for r, vs in last["vertices"] if trace["roles"][r]["label"] == "not in $G$")
    part = graph.induced(sorted(set(range(graph.n)) - set(outside)))
    assert f"**{part.n} of them**" in first["caption"]
    assert number(rf"this {part.n}-vertex subgraph {claim}", last) == truth(part)


def test_a_copy_found_in_a_part_is_drawn_on_the_right_vertices(monkeypatch):
    monkeypatch.setattr(limits, "PROGRAM_WORK", 3_000)
    graph = as_graph(nx.gnp_random_graph(20, 0.4, seed=1))
    last = played(EMBEDDING, graph, pattern="P4")["frames"][-1]
    assert "-vertex subgraph holds" in last["caption"]
    F = examples.PATTERNS["P4"].graph
    assert embedding(
        graph,
        F,
        dict(
            zip(F.labels, (v for v, _ in sorted(last["badges"], key=lambda b: b[1])), strict=True)
        ),
    )


@settings(max_examples=25)
@given(graphs(min_n=1, max_n=7))
def test_each_table_entry_is_the_most_that_can_join(graph):
    def most(C, W, t):
        subsets = (X for size in range(len(C), -1, -1) for X in combinations(C, size))
        return next(len(X) for X in subsets if brute_treewidth(with_clique(graph, W, X)) <= t)

    for t in range(3):
        trace = played(FOREST, graph, t=t)
        assert number(r"has (\d+) vert", trace["frames"][-1]) == most(range(graph.n), [], t)
        for frame in on_line(trace, "  "):
            value = number(r"entry is (\d+)", frame)
            assert value == most(named_set("C", frame), named_set("W", frame), t)
            question, table = frame["question"], trace["panels"][frame["panels"][0]]
            assert question["options"][question["answer"]] == str(value)
            assert table["rows"][table["active"]]["cells"][1] == value


@pytest.mark.parametrize("pattern", examples.PATTERNS)
def test_the_embedding_lesson_answers_for_each_pattern(pattern):
    F = examples.PATTERNS[pattern].graph
    for host in (examples.BRIDGED.graph, examples.SUN.graph, as_graph(nx.path_graph(3))):
        caption = played(EMBEDDING, host, pattern=pattern)["frames"][-1]["caption"]
        assert ("has no induced copy" in caption) == no_embedding(host, F).ok


def test_the_forest_lesson_takes_the_whole_dodecahedron():
    last = played(FOREST, as_graph(nx.dodecahedral_graph()))["frames"][-1]
    assert "**A largest induced forest has 14 vertices**" in last["caption"]


def test_a_no_that_is_due_to_the_room_in_a_pmc_says_so():
    """With 1→a and 3→c, the vertex b would do for 2, but three images would share a PMC."""
    frames = EMBEDDING.play(examples.BRIDGED)["frames"]
    assert any("@{1} has the right neighbors" in frame["caption"] for frame in frames)


def test_an_example_gives_one_block_two_pieces():
    example = next(example for example in EMBEDDING.examples if example.id == "two-pieces")
    frames = EMBEDDING.play(example.drawn, example.settings)["frames"]
    assert any("One block takes 2 pieces" in frame["caption"] for frame in frames)
