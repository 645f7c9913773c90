"""What the degree-split and neighborhood-clique lessons state, against the graph itself."""

import re
from itertools import combinations

import networkx as nx
import numpy as np
import pytest

from algorithms import as_graph
from explorer.lessons import degree_split, neighborhood_cliques
from explorer.lessons.degree_split.work import work_by_threshold
from explorer.lessons.parameters import Choice
from explorer.limits import Refusal
from sample_graphs import DrawnGraph
from tests.support import brute_copies

LESSONS = {lesson.id: lesson for lesson in degree_split.LESSONS + neighborhood_cliques.LESSONS}


def played(lesson_id, **settings):
    """Yield (graph, trace) for each example of a lesson."""
    for example in LESSONS[lesson_id].examples:
        trace = LESSONS[lesson_id].play(example.drawn, {**example.settings, **settings})
        yield example.drawn.graph, trace


def in_role(trace, frame, label, kind="vertices"):
    return [
        v for role, listed in frame[kind] if trace["roles"][role]["label"] == label for v in listed
    ]


def is_clique(graph, vertices):
    return all(graph.has_edge(*pair) for pair in combinations(vertices, 2))


def squares(trace):
    return [p for p in trace["panels"] if p["kind"] == "Matrix" and p["title"].startswith("$A^2$")]


def assert_entries(panel, A):
    assert panel["values"] == (A @ A)[np.ix_(panel["rows"], panel["columns"])].tolist()


@pytest.mark.parametrize("method", ["split", "matrix"])
def test_simplicial_captions_questions_and_squares(method):
    for graph, trace in played("degree-split", method=method):
        kept = graph.degrees > (trace["settings"]["threshold"] if method == "split" else -1)
        assert squares(trace)
        for panel in squares(trace):
            assert_entries(panel, (graph.matrix() + np.eye(graph.n)) * np.outer(kept, kept))
        for frame in trace["frames"]:
            if claim := re.search(r"\*\*(not )?simplicial\*\*", frame["caption"]):
                (x,) = in_role(trace, frame, "current vertex")
                assert is_clique(graph, graph.lists[x]) == (not claim[1])
                assert not frame["question"] or frame["question"]["answer"] == bool(claim[1])
            for pair in in_role(trace, frame, "not adjacent", "pairs"):
                assert not graph.has_edge(*pair)


def test_the_work_chart_counts_pairs_and_high_vertices():
    graph = as_graph(nx.karate_club_graph())
    pairs, high = work_by_threshold(graph)
    for D in range(18):
        low = [row for row in graph.lists if len(row) <= D]
        assert pairs[D] == sum(len(list(combinations(row, 2))) for row in low)
        assert high[D] == graph.n - len(low)


def test_the_work_chart_marks_the_papers_threshold():
    _, trace = next(played("degree-split", threshold=5))
    assert [mark["value"] for mark in trace["below"][0]["marks"]] == [int(21**0.4076), 5]


def test_diamond_examples_end_in_each_phase_and_show_true_cliques():
    endings = []
    for graph, trace in played("neighborhood-cliques"):
        endings.append(trace["phases"][trace["frames"][-2]["phase"]])
        for panel in squares(trace):
            assert_entries(panel, graph.matrix())
        for frame in (f for f in trace["frames"] if "**no hub**" in f["caption"]):
            (x,) = in_role(trace, frame, "current vertex")
            around = graph.sets[x] - set(in_role(trace, frame, "removed"))
            local = nx.Graph(graph.edges().tolist()).subgraph(around)
            shown = sorted(group["vertices"] for group in frame["groups"])
            assert shown == sorted(map(sorted, nx.find_cliques(local)))
    assert endings == ["High graph", "Low hubs", "Low tips", "High graph"]


def test_the_five_types_of_k4():
    for graph, trace in played("k4", task="count"):
        D = trace["settings"]["threshold"]
        lows = [sum(graph.degrees[v] <= D for v in K) for K in brute_copies(graph)["K4"]]
        captions = " ".join(frame["caption"] for frame in trace["frames"])
        stated = {int(i): int(n) for i, n in re.findall(r"so \$L\((\d)\) = (\d+)", captions)}
        assert stated == {i: lows.count(i) for i in range(5)}
    assert all(next(played("k4"))[1]["below"][0]["series"][0]["y"])


def test_the_colored_entries_give_each_count_of_triangles():
    checked = 0
    for _, trace in played("k4", task="count"):
        for frame in (f for f in trace["frames"] if f["caption"].startswith("For $S_")):
            panel, [(_, count)] = trace["panels"][frame["panels"][0]], frame["badges"]
            at = panel["rows"].index
            colored = sum(panel["values"][at(u)][at(v)] for u, v, _ in panel["marks"])
            assert colored == int(count) * (1 if "$S_5$" in frame["caption"] else 6)
            assert re.search(rf"add up to \**{colored}\b", frame["caption"])
            checked += 1
    assert checked


def test_a_no_gives_a_reason_for_each_vertex():
    wheel = LESSONS["degree-split"].examples[1].drawn
    graph = wheel.graph
    for settings in [{"method": "matrix"}, *({"threshold": D} for D in range(7))]:
        trace = LESSONS["degree-split"].play(wheel, settings)
        rows = trace["panels"][trace["frames"][-1]["panels"][0]]["rows"]
        assert sorted(row["vertices"][0] for row in rows) == list(range(graph.n))
        for x, y, *z in (row["vertices"] for row in rows):
            assert y in graph.sets[x]
            assert set(z or graph.sets[x]) - graph.sets[y] - {y}


def test_a_hub_above_the_bound_is_told_how_many_edges_it_lacks():
    star = LESSONS["claw"].examples[2].drawn
    captions = " ".join(frame["caption"] for frame in LESSONS["claw"].play(star)["frames"])
    two_cliques = nx.windmill_graph(2, 5)
    assert (
        f"Any 8 of its neighbors hold a claw: to avoid one would take {two_cliques.size()} "
        in captions
    )


def test_the_default_clique_size_occurs_in_the_graph():
    for G, size in [(nx.karate_club_graph(), 5), (nx.complete_graph(8), 6), (nx.cycle_graph(6), 3)]:
        assert LESSONS["cliques"].settings_for(as_graph(G))["size"] == size


def test_every_low_vertex_is_searched_or_counted_as_too_small():
    graph, trace = next(played("cliques"))
    captions = " ".join(frame["caption"] for frame in trace["frames"])
    too_small = int(re.search(r"(\d+) had too few neighbors", captions)[1])
    low = sum(graph.degrees <= trace["settings"]["threshold"])
    assert captions.count("Is the low vertex") + too_small == low


def test_claw_matrices_mark_the_missing_edges():
    for graph, trace in played("claw"):
        for panel in (p for p in trace["panels"] if p["title"] == "$B$"):
            B = graph.complement().matrix()[np.ix_(panel["rows"], panel["columns"])]
            assert panel["values"] == B.tolist()


def test_the_auxiliary_graph_joins_exactly_the_pairs_that_form_a_clique():
    for graph, trace in played("cliques"):
        frame = next(f for f in reversed(trace["frames"]) if f["beside"])
        sketch = trace["panels"][frame["beside"][0]]["sketches"][0]
        pairs = combinations(enumerate(sketch["vertices"]), 2)
        assert sketch["edges"] == [[i, j] for (i, K), (j, L) in pairs if is_clique(graph, K + L)]


def test_refinement_shows_the_true_values_and_every_outcome():
    outcomes, checked = set(), 0
    for graph, trace in played("partition-refinement", variant="diamond"):
        for frame in (f for f in trace["frames"] if "matrix of live arcs" in f["caption"]):
            live = {u for _, u in in_role(trace, frame, "live arc", "arcs")}
            assert all(
                int(value) == len(live & {u, *graph.lists[u]}) for u, value in frame["badges"]
            )
            checked += len(frame["badges"])
        outcomes |= {
            r["cells"][2] for p in trace["panels"] if p["title"] == "Blocks" for r in p["rows"]
        }
    assert checked
    assert outcomes == {"recorded", "known", "wrong size", "no clique", "shared edge"}


@pytest.mark.parametrize("lesson", LESSONS.values(), ids=LESSONS)
def test_every_variant_ends_verified_on_small_random_graphs(lesson):
    variants = [{p.name: v} for p in lesson.parameters if isinstance(p, Choice) for v in p.options]
    has_threshold = any(parameter.name == "threshold" for parameter in lesson.parameters)
    for seed in range(16):
        graph = as_graph(nx.gnp_random_graph(seed, (seed * 3 % 7 + 2) / 10, seed))
        drawn = DrawnGraph(graph, np.random.default_rng(seed).random((graph.n, 2)))
        for settings in variants or [{}]:
            threshold = {"threshold": seed * 5 % 7} if has_threshold else {}
            frames = lesson.play(drawn, settings | threshold)["frames"]
            assert frames[-1]["verdict"]["ok"]
            assert len(frames) <= 60
            assert not re.search(
                r"\b1 (vertices|edges|copies)|  | \.", " ".join(f["caption"] for f in frames)
            )


@pytest.mark.parametrize(
    ("lesson_id", "settings"),
    [
        ("degree-split", {"method": "matrix"}),
        ("degree-split", {"threshold": 0}),
        ("neighborhood-cliques", {"threshold": 0}),
        ("k4", {"threshold": 5_000}),
        ("cliques", {"method": "whole"}),
        ("partition-refinement", {"variant": "co-diamond"}),
    ],
)
def test_a_matrix_past_the_limit_is_refused_before_it_is_built(lesson_id, settings):
    with pytest.raises(Refusal, match=r"up to 4,000 rows.*\b(Try|Choose)\b"):
        LESSONS[lesson_id].play(DrawnGraph(as_graph(nx.star_graph(5_000))), settings)
