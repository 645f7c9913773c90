"""What the lessons on separators and PMCs state and draw is true of the graph."""

import re

import networkx as nx
import numpy as np
import pytest
from hypothesis import given, settings

from algorithms import Graph, as_graph
from algorithms.triangulation import examine_set, minimal_separators, potential_maximal_cliques
from algorithms.verify import separators as verify
from explorer import limits
from explorer.formats import read_graph
from explorer.layout.clearance import offsets_from_edges
from explorer.lessons.triangulation import (
    catalog,
    connected_sets,
    examples,
    one_more_vertex,
    pmc_construction,
    survey,
    try_a_set,
)
from explorer.lessons.triangulation import minimal_separators as separator_lesson
from sample_graphs import DrawnGraph
from tests.support import data_file, graphs

CORE, CATALOG, TRY = pmc_construction.LESSON, catalog.LESSON, try_a_set.LESSON
LISTERS = [
    (separator_lesson.LESSON, {}, minimal_separators),
    (one_more_vertex.LESSON, {}, potential_maximal_cliques),
    (one_more_vertex.LESSON, {"third_case": "sets"}, potential_maximal_cliques),
    (connected_sets.LESSON, {}, potential_maximal_cliques),
    (CATALOG, {}, potential_maximal_cliques),
    (CORE, {}, potential_maximal_cliques),
]


def play(lesson, G, **chosen):
    if not isinstance(G, DrawnGraph):
        graph = as_graph(G)
        G = DrawnGraph(graph, np.array([(v, v * v) for v in range(graph.n)], float).reshape(-1, 2))
    return lesson.play(G, chosen, budget=None)


def marked(trace, frame, *labels, kind="vertices"):
    return [x for role, xs in frame[kind] if trace["roles"][role]["label"] in labels for x in xs]


def set_in(markup):
    return frozenset(map(int, re.findall(r"@\{(\d+)\}", markup)))


def listed_below(trace):
    return [set_in(row["cells"][-1]) for row in trace["below"][-1]["rows"]]


def captions(trace):
    return " ".join(frame["caption"] for frame in trace["frames"])


@pytest.mark.parametrize(("lesson", "chosen", "function"), LISTERS)
@settings(max_examples=20)
@given(graph=graphs(min_n=1, max_n=8))
def test_the_list_below_is_complete_and_its_length_is_stated(lesson, chosen, function, graph):
    trace, wanted = play(lesson, graph, **chosen), function(graph)
    assert trace["frames"][-1]["verdict"]["ok"]
    if wanted:
        assert sorted(map(sorted, listed_below(trace))) == sorted(map(sorted, wanted))
    if len(wanted) > 1:
        assert re.search(rf"\*\*{len(wanted)} (\[\[)?(PMC|minimal sep)", captions(trace))


@settings(max_examples=30)
@given(graphs(min_n=1, max_n=9))
def test_the_core_lesson_draws_and_asks_only_what_is_true(graph):
    trace = play(CORE, graph)
    for frame in trace["frames"]:
        if S := marked(trace, frame, "the separator $S$"):
            assert verify.minimal_separator(graph, S)
        if K := marked(trace, frame, "the PMC $K$"):
            assert verify.potential_maximal_clique(graph, K)
        question = frame["question"] or {"kind": None}
        if question["kind"] == "PickVertices":
            assert set(question["answer"]) == nx.node_boundary(
                graph.to_networkx(), question["about"]
            )
        if question["kind"] == "Choose":
            reason = verify.potential_maximal_clique(graph, question["about"]).reason
            assert ["is a PMC", "} is full", "not adjacent"][question["answer"]] in reason
            assert ("**rejected**" in frame["caption"]) == (question["answer"] > 0)
    G = graph.to_networkx()
    cycle = nx.Graph(marked(trace, trace["frames"][0], "a cycle without a chord", kind="pairs"))
    assert bool(cycle) != nx.is_chordal(G)
    if cycle:
        assert len(cycle) > 3
        assert nx.is_isomorphic(G.subgraph(cycle), nx.cycle_graph(len(cycle)))
    last = trace["frames"][-1]
    fill = marked(trace, last, "fill edge", kind="pairs")
    assert verify.minimal_triangulation(graph, fill, marked(trace, last, "the PMC $K$"))


def test_the_first_example_meets_every_outcome_and_any_pmc_can_be_chosen():
    trace = play(CORE, examples.THREE_HOLES)
    asked = [f["question"] for f in trace["frames"] if f["question"]]
    assert {q["answer"] for q in asked if q["kind"] == "Choose"} == {0, 1, 2}
    for number in (1, 20, 35):
        chosen = play(CORE, examples.THREE_HOLES, pmc=number)
        clique = marked(chosen, chosen["frames"][-1], "the PMC $K$")
        assert set(clique) == listed_below(trace)[number - 1]


def test_a_pmc_that_no_candidate_gives_is_owned_up_to():
    trace = play(CORE, examples.BULL, pmc=5)
    assert "finds 1 more, namely" in captions(trace)
    assert examples.BULL.graph.named(marked(trace, trace["frames"][-1], "the PMC $K$")) == (*"cdg",)


def test_the_dolphins_reach_a_verified_triangulation():
    drawn = read_graph(data_file("formats/dolphins.gml").read_bytes(), "dolphins.gml").drawn
    trace = play(CORE, drawn)
    assert "the graph has more than a lesson has time for" in captions(trace)
    assert "The other PMCs were not listed" in captions(trace)
    assert len(trace["frames"]) <= 60
    assert trace["frames"][-1]["verdict"]["ok"]


@pytest.mark.parametrize("lesson", [CORE, CATALOG, separator_lesson.LESSON])
def test_a_search_cut_short_never_claims_a_full_list(lesson, monkeypatch):
    monkeypatch.setattr(limits, "SEPARATOR_WORK", 50)
    monkeypatch.setattr(limits, "CANDIDATE_WORK", 1)
    trace = play(lesson, examples.CUBE)
    assert survey.FOR_THE_REST in captions(trace)
    assert "complete" not in captions(trace)
    assert trace["frames"][-1]["verdict"]["ok"]


@pytest.mark.parametrize("lesson", [one_more_vertex.LESSON, connected_sets.LESSON])
def test_a_part_of_the_graph_is_named_as_such(lesson, monkeypatch):
    monkeypatch.setattr(limits, "CONNECTED_SETS", 500)
    monkeypatch.setattr(limits, "PMC_WORK", 1_000)
    G = nx.dodecahedral_graph()
    trace = play(lesson, as_graph(G))
    left_out = as_graph(G).named(marked(trace, trace["frames"][-1], "not in $G$"))
    G.remove_nodes_from(left_out)
    assert f"**{len(G)} of them**" in trace["frames"][0]["caption"]
    assert f"This {len(G)}-vertex subgraph" in trace["frames"][-1]["caption"]
    assert set(listed_below(trace)) == set(potential_maximal_cliques(G))


def test_the_cases_of_one_more_vertex_add_up():
    trace = play(one_more_vertex.LESSON, examples.THETA)
    tables = [
        panel for panel in trace["panels"] if panel["title"] == "PMCs after each round, by case"
    ]
    G, added = examples.THETA.graph.to_networkx(), []
    for row in tables[-1]["rows"]:
        added += examples.THETA.graph.named(set_in(row["cells"][0]))
        *cases, total = map(int, row["cells"][1:])
        assert sum(cases) == total == len(potential_maximal_cliques(G.subgraph(added)))
    assert len(added) == len(G)


def test_the_last_step_of_try_a_set_gives_the_reason_for_every_set():
    graph = examples.THETA.graph
    plain = Graph(graph.indptr, graph.indices)
    for mask in range(1, 1 << graph.n):
        K = [v for v in range(graph.n) if mask >> v & 1]
        trace, report = play(TRY, examples.THETA, set=K), examine_set(plain, K)
        last = trace["frames"][-1]
        assert last["verdict"]["ok"]
        assert ("**a [[PMC]]**" in last["caption"]) == report.is_pmc
        assert ("**a [[minimal separator]]**" in last["caption"]) == report.is_minimal_separator
        assert {frozenset(group["vertices"]) for group in last["groups"]} == set(report.components)
        if len(report.full_components) == 1:
            assert set(marked(trace, last, "full component")) == report.full_components[0]
        if report.uncovered_pair and not report.full_components:
            assert marked(trace, last, "uncovered pair", kind="pairs") == [[*report.uncovered_pair]]


def test_the_pages_of_the_catalog_show_each_set_once():
    graph = as_graph(nx.petersen_graph())
    traces = [play(CATALOG, graph, page=page) for page in (1, 2, 99)]
    pages = [
        [frozenset(K) for frame in trace["frames"] if (K := marked(trace, frame, "the PMC $K$"))]
        for trace in traces
    ]
    assert pages[0] + pages[1] == potential_maximal_cliques(graph)
    assert pages[2] == pages[1]
    separators, pmcs = traces[0]["below"][0]["series"]
    assert dict(zip(pmcs["x"], pmcs["y"], strict=True)) == potential_maximal_cliques(graph).sizes()
    assert sum(separators["y"]) == len(minimal_separators(graph))


def test_the_claim_on_connected_sets_bounds_z_without_its_start():
    """The only PMC of a complete graph leaves no vertex outside, and Z is never empty."""
    assert "$Z - z$ takes at most two thirds" in connected_sets.LESSON.claim


def test_a_separator_is_called_new_if_it_avoids_the_vertex_and_was_none_before():
    trace = play(one_more_vertex.LESSON, examples.THETA)
    G = nx.Graph(examples.THETA.graph.edges().tolist())
    told = [frame for frame in trace["frames"] if "**new**" in frame["caption"]]
    assert told
    for frame in told:
        (v,) = marked(trace, frame, "the new vertex $v$")
        now = G.subgraph(set(G) - set(marked(trace, frame, "not yet added")))
        new = {S for S in minimal_separators(now) if v not in S}
        new -= set(minimal_separators(now.subgraph(set(now) - {v})))
        more = re.search(r"for (\d+) more", frame["caption"])
        assert "avoids" in frame["caption"]
        assert frozenset(marked(trace, frame, "a new separator")) in new
        assert len(new) == 1 + int(more[1] if more else 0)


def test_no_pair_of_the_cube_runs_through_a_vertex():
    pairs = np.column_stack(np.triu_indices(8, 1))
    assert abs(offsets_from_edges(examples.CUBE.positions @ [1, 1j], pairs)).min() > 0.25
