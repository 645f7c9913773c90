"""What the captions, marks and panels of the h-graph lessons state is true."""

import random
import re
from itertools import combinations, pairwise

import networkx as nx
import numpy as np
import pytest

from algorithms import as_graph
from algorithms.hgraph import VERTEX_ROLES
from explorer import limits
from explorer.edits import Draft
from explorer.lessons.hgraph import LESSONS as HGRAPH_LESSONS
from sample_graphs import DrawnGraph
from tests.algorithms import hgraph_oracles as brute
from tests.support import atlas, brute_census

LESSONS = {lesson.id: lesson for lesson in HGRAPH_LESSONS}


def example(lesson, id):
    return next(example for example in LESSONS[lesson].examples if example.id == id)


def play(lesson, id, **settings):
    chosen = example(lesson, id)
    return LESSONS[lesson].play(chosen.drawn, {**chosen.settings, **settings}, budget=None)


def on_circle(G):
    graph = as_graph(G)
    return DrawnGraph(graph, np.column_stack([np.cos(range(graph.n)), np.sin(range(graph.n))]))


def marked(trace, frame, label, kind="vertices"):
    return [x for role, xs in frame[kind] if trace["roles"][role]["label"] == label for x in xs]


def drawn_graph(trace, frame):
    scene = trace["scenes"][frame["scene"]]
    G = nx.empty_graph(scene["vertices"])
    G.add_edges_from(scene["edges"])
    return G


def what_is_left(trace, frame):
    G = drawn_graph(trace, frame)
    G.remove_nodes_from(marked(trace, frame, "removed"))
    return G


def vertices_in(markup):
    return [int(v) for v in re.findall(r"@\{(\d+)\}", markup)]


def rows(trace, frame, panel=0):
    return [row["cells"] for row in trace["panels"][frame["panels"][panel]]["rows"]]


def assert_triples(G, table):
    for owner, degree, low, high in table:
        (v,) = vertices_in(owner)
        assert degree == G.degree(v)
        assert set(vertices_in(high)) <= (above := {w for w in G[v] if G.degree(w) >= degree})
        assert "…" in high or len(vertices_in(high)) == len(above)
        assert "…" in low or set(vertices_in(low)) == set(G[v]) - above
        for d, bucket in re.findall(r"(\d+): ([^|]*)", low):
            assert {G.degree(w) for w in vertices_in(bucket)} == {int(d)}


@pytest.mark.parametrize("id", ["two-hubs", "star", "regular"])
def test_the_triples_match_the_drawing_whenever_no_edge_is_under_way(id):
    trace = play("h-graph", id)
    first, *_ = frames = trace["frames"]
    assert f"$h = {brute.h_index(drawn_graph(trace, first))}$" in first["caption"]
    settled = [f for f in frames[2:] if not f["caption"].startswith(("To insert", "To remove"))]
    assert len(settled) >= 10
    for frame in settled:
        assert_triples(what_is_left(trace, frame), rows(trace, frame))


def test_a_move_is_told_and_signed():
    trace = play("h-graph", "two-hubs")
    frame = next(frame for frame in trace["frames"] if frame["caption"].startswith("To insert"))
    assert "@{1} moves from bucket 5 of @{0} to $H(@{0})$" in frame["caption"]
    assert rows(trace, frame)[1][-1] == "@{1}↑"


def test_the_live_graph_follows_random_edits():
    dice, edits = random.Random(5), []
    for _ in range(120):
        (kind,) = dice.choices(
            ["add-edge", "remove-edge", "add-vertex", "remove-vertex"], [12, 7, 1, 0.5]
        )
        edits.append((kind, *dice.choices(range(10), k=1 if kind == "remove-vertex" else 2)))
    start = example("live-graph", "tour").drawn
    draft = Draft(start.graph, start.positions)
    trace = play("live-graph", "tour", edits=edits)
    assert len(trace["frames"]) == 1 + sum(map(draft.apply, edits)) < len(edits)
    assert trace["scenes"][-1]["edges"] == list(map(list, draft.edges()))
    assert trace["frames"][-1]["verdict"]["ok"]
    answers = set()
    for frame in trace["frames"]:
        G = drawn_graph(trace, frame)
        simple, simplicial = brute.simple(G), brute.simplicial(G)
        assert set(marked(trace, frame, "simple")) == simple
        assert set(marked(trace, frame, "simplicial, not simple")) == simplicial - simple
        assert set(marked(trace, frame, "dominated, not simplicial")) == (
            brute.dominated(G) - simplicial
        )
        assert bool(marked(trace, frame, "its missing edge", "pairs")) == brute.has_diamond(G)
        answers.add(brute.has_diamond(G))
        assert_triples(G, rows(trace, frame, 1))
        *statuses, (_, free), _ = rows(trace, frame)
        assert (free == "yes") != brute.has_diamond(G)
        for (_, cell), members in zip(
            statuses, (brute.dominated(G), simplicial, simple), strict=True
        ):
            assert set(vertices_in(cell)) <= members
            assert len(vertices_in(cell)) == len(members) or cell.endswith(f"({len(members)})")
        assert f"$h = {brute.h_index(G)}$" in trace["panels"][frame["panels"][0]]["title"]
    visits, bounds = (series["y"] for series in trace["below"][0]["series"])
    assert answers == {True, False}
    assert any(visits) and all(v <= bound for v, bound in zip(visits, bounds, strict=True))


def test_the_live_graph_can_be_emptied_and_drawn_anew():
    edits = [*(("remove-vertex", v) for v in range(6)), ("add-vertex", 0, 0), ("add-vertex", 1, 1)]
    trace = play("live-graph", "tour", edits=[*edits, ("add-edge", 6, 7)])
    assert marked(trace, trace["frames"][-1], "simple") == [6, 7]


def test_the_live_graph_tells_apart_labels_that_read_the_same():
    trace = LESSONS["live-graph"].play(on_circle(nx.path_graph([1, "1", 2])))
    assert trace["frames"][-1]["verdict"]["ok"]


def test_the_live_graph_refuses_what_cannot_be_drawn():
    with pytest.raises(limits.Refusal, match="up to 500 vertices"):
        LESSONS["live-graph"].play(DrawnGraph(as_graph(nx.path_graph(501))))


@pytest.mark.parametrize("id", ["wings", "pentagon", "horseshoe", "pieces"])
def test_each_dismantling_step_shows_a_true_dominator(id):
    trace = play("dismantling", id)
    steps = [frame for frame in trace["frames"] if trace["phases"][frame["phase"]] == "Dismantle"]
    assert steps
    for frame in steps:
        G, ((v, z),) = what_is_left(trace, frame), marked(trace, frame, "dominated by", "arcs")
        assert brute.dominates(G, z, v)
        assert set(marked(trace, frame, "dominated")) == brute.dominated(G)


def test_a_robber_who_keeps_his_distance_is_caught_and_may_play_again():
    G, clicks = nx.Graph(example("dismantling", "horseshoe").drawn.graph.edges().tolist()), [2]
    for _ in G:
        trace = play("dismantling", "horseshoe", robber=clicks)
        last = trace["frames"][-1]
        assert all(G.has_edge(*move) for move in marked(trace, last, "her move", "arcs"))
        if marked(trace, last, "caught"):
            break
        distance = nx.shortest_path_length(G, *marked(trace, last, "the cop"))
        clicks.append(max(marked(trace, last, "your moves"), key=distance.get))
    assert f"**caught** in {len(clicks)} turns" in last["caption"] and len(clicks) >= 3
    again = play("dismantling", "horseshoe", robber=[*clicks, 0])
    assert len(rows(again, again["frames"][-1])) == 1


def test_an_illegal_move_is_ignored_with_a_reason():
    jump = play("dismantling", "horseshoe", robber=[2, 14])["frames"][-1]
    assert jump["caption"].startswith("@{14} is not adjacent to @{2}")
    with_jump, without = (play("dismantling", "horseshoe", robber=r) for r in ([2, 14, 0], [2, 0]))
    assert with_jump["frames"] == without["frames"]


@pytest.mark.parametrize("id", ["horns", "sun", "pentagon"])
def test_the_elimination_shows_true_simple_vertices_and_counters(id):
    trace = play("simple-elimination", id)
    steps = [frame for frame in trace["frames"] if trace["phases"][frame["phase"]] == "Eliminate"]
    assert steps
    for frame in steps:
        G = what_is_left(trace, frame)
        assert len(brute.simple(G).intersection(marked(trace, frame, "removed next"))) == 1
        assert dict(frame["badges"]) == {v: f"μ={brute.mu(G, v)}" for v in brute.simplicial(G)}
    assert ("not [[strongly" in trace["frames"][-1]["caption"]) == (id != "horns")


@pytest.mark.parametrize("order", ["remove", "insert"])
@pytest.mark.parametrize("k", [2, 3, 4])
def test_the_cliques_listed_are_all_there_are(order, k):
    trace = play("clique-listing", "chain", k=k, order=order)
    G = drawn_graph(trace, trace["frames"][0])
    wanted = [clique for clique in nx.enumerate_all_cliques(G) if len(clique) == k]
    assert brute.as_sets(r["vertices"] for r in trace["below"][0]["rows"]) == brute.as_sets(wanted)
    assert f"**{len(wanted)} cliques of {k}**" in trace["frames"][-1]["caption"]


def test_a_list_that_is_cut_short_says_so(monkeypatch):
    monkeypatch.setattr(limits, "LISTING_ROWS", 3)
    last = play("clique-listing", "complete")["frames"][-1]
    assert "more than 3 cliques" in last["caption"] and "same" not in last["verdict"]["reason"]


def test_the_badges_are_the_counts_by_role():
    graph = example("vertex-counts", "roles").drawn.graph
    trace, wanted = play("vertex-counts", "roles", vertex=[0, 5]), brute.roles(graph)
    by_number = [wanted[label] for label in graph.labels]
    for role, frame in zip(by_number[0], trace["frames"][2:10], strict=True):
        assert [int(badge) for _, badge in frame["badges"]] == [row[role] for row in by_number]
    update = trace["frames"][-2]
    after = brute.roles(as_graph(what_is_left(trace, update)))[5]
    assert [row[1:] for row in rows(trace, update)] == [[by_number[5][r], after[r]] for r in after]
    counts = brute_census(graph)
    assert f"{counts['paw']} paws and {counts['claw']} claws" in trace["frames"][-1]["caption"]


def test_the_census_ends_in_the_true_counts():
    trace = play("vertex-counts", "census")
    shown = dict(rows(trace, trace["frames"][-1]))
    assert len(shown) == 11
    assert shown.items() <= brute_census(example("vertex-counts", "census").drawn.graph).items()


def test_the_first_diamond_example_meets_each_rule_for_edges():
    captions = [frame["caption"] for frame in play("dynamic-diamond-free", "blocks")["frames"][-6:]]
    reasons = "two more", "two common", "already in one", "splits", "now form", "never makes"
    assert all(reason in caption for reason, caption in zip(reasons, captions, strict=True))


@pytest.mark.parametrize("id", ["blocks", "part"])
def test_random_clicks_keep_the_drawing_diamond_free(id):
    clicks = random.Random(2).choices(range(8), k=61)
    trace = play("dynamic-diamond-free", id, clicks=clicks)
    updates = [frame for frame in trace["frames"] if frame["phase"] == 2]
    assert len(updates) == 21
    for frame in updates:
        G = drawn_graph(trace, frame)
        G.remove_nodes_from(marked(trace, frame, "not in the structure"))
        assert frame["verdict"]["ok"] and not brute.has_diamond(G)
        cliques = (vertices_in(row[0]) for row in rows(trace, frame))
        assert brute.as_sets(cliques) == brute.as_sets(nx.find_cliques(G))


def test_each_class_example_gives_the_answer_of_its_title():
    for chosen in LESSONS["graph-classes"].examples:
        last = play("graph-classes", chosen.id)["frames"][-1]
        assert ("**not " not in last["caption"]) == (chosen.id == chosen.settings["class"])
        assert last["verdict"]["ok"]


@pytest.mark.parametrize(
    ("lesson", "settings"),
    [
        ("h-graph", {}),
        ("simple-elimination", {}),
        ("dismantling", {}),
        ("vertex-counts", {"scope": "graph"}),
        ("graph-classes", {"class": "wheel-free"}),
        ("graph-classes", {"class": "comparability"}),
    ],
)
def test_every_graph_on_up_to_four_vertices_ends_verified(lesson, settings):
    for graph in atlas()[:19]:
        last = LESSONS[lesson].play(on_circle(graph), settings)["frames"][-1]
        assert last["verdict"]["ok"] if last["verdict"] else (lesson, graph.m) == ("h-graph", 0)


@pytest.mark.parametrize("id", ["two-hubs", "star", "regular"])
def test_the_h_index_is_explained_by_true_counts(id):
    trace = play("h-graph", id)
    frame = trace["frames"][0]
    degrees = dict(drawn_graph(trace, frame).degree)
    words = r"Here (\d+) vertices reach degree (\d+), but (?:only (\d+)|none)"
    reach, h, exceed = map(int, re.search(words, frame["caption"]).groups("0"))
    high = {v for v, d in degrees.items() if d >= h}
    assert set(marked(trace, frame, "degree at least $h$")) == high
    assert reach == len(high) >= h >= exceed == sum(d > h for d in degrees.values())


@pytest.mark.parametrize("id", ["chain", "octahedron", "growing"])
def test_a_neighborhood_without_a_clique_says_so(id):
    captions = [frame["caption"] for frame in play("clique-listing", id)["frames"]]
    for caption, following in pairwise(captions):
        if "Scanning" in caption:
            assert ("**no clique**" in caption) == ("is listed" not in following)


def test_each_role_is_shown_on_a_true_copy():
    trace = play("vertex-counts", "roles")
    for frame, role in zip(trace["frames"][2:10], VERTEX_ROLES.values(), strict=True):
        (v,) = marked(trace, frame, "the vertex $v$")
        copy = nx.Graph(marked(trace, frame, "one such copy", "pairs"))
        assert brute_census(as_graph(copy))[role.pattern] == 1
        assert copy.degree(v) == role.degree
        assert copy.size() == drawn_graph(trace, frame).subgraph(copy).size()


def test_the_parts_named_for_a_cograph_are_joined_or_apart():
    trace = play("graph-classes", "gem-free")
    told = [
        (f, re.search(r"the (join|union) of (.*?)\. So", f["caption"])) for f in trace["frames"]
    ]
    assert {words[1] for _, words in told if words} == {"join", "union"}
    for frame, words in told:
        if words:
            G, parts = (
                drawn_graph(trace, frame),
                map(vertices_in, re.findall(r"\{(@.*?\})\}", words[2])),
            )
            for first, second in combinations(parts, 2):
                assert {G.has_edge(u, v) for u in first for v in second} == {words[1] == "join"}
