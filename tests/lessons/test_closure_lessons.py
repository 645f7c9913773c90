"""What the lessons on c-closed graphs say is true, and each example reaches its case."""

import math
import re
from functools import cache
from itertools import combinations

import networkx as nx
import pytest
from hypothesis import given, settings

from algorithms import as_graph
from explorer import limits
from explorer.layout import layout
from explorer.lessons.closure import LESSONS
from explorer.lessons.parameters import Choice
from explorer.lessons.vocabulary import edges_among, non_edges_among
from sample_graphs import DrawnGraph
from sample_graphs.lower_bounds import FAMILIES, star
from tests.algorithms.closure_graphs import brute_closure, structured
from tests.support import brute_copies, graphs

BY_ID = {lesson.id: lesson for lesson in LESSONS}
EXAMPLES = {(lesson.id, e.id): e for lesson in LESSONS for e in lesson.examples}
CASES = {
    "closure-listing": {
        "paths": "listed from its other end",
        "paws": "in the other direction",
        "squares": "close a square",
        "petersen": "**no C4**",
        "matchings": "**3 copies**",
        "co-squares": "**18 copies**",
    },
    "closure-cliques": {
        "grid": "after 28 failed pairs",
        "petersen": "30 failed pairs",
        "high": "high too",
        "low": "is low",
        "five": "**clique of 5**",
        "four": "**no clique of 4**",
    },
    "closure-independent-sets": {
        "greedy": "greedy choices must succeed",
        "cliques": "**no independent set of 3**",
        "subsets": "Take back",
        "low": "It is low",
        "high": "It is high",
        "no-star": "**no induced star",
    },
    "closure-paw": {
        "far": "form a new triangle",
        "none": "**no paw**",
        "single": "has exactly one neighbor",
        "union": "Try their sets of four",
        "co-single": "has exactly one non-neighbor",
        "co-far": "form a new 3K1",
        "co-union": "Try their sets of four",
        "co-none": "**no co-paw**",
    },
    "closure-co-diamond": {
        "big-clique": "Both ends of.*Grow",
        "star": "Every edge has an end.*no co-diamond",
        "two-cliques": "colored with two colors",
        "low-edge": "miss each other and the anchor edge",
        "middle": "No edge has two ends.*some neighbor misses both",
        "middle-clique": "No edge has two ends.*Grow",
        "high": "Every edge has an end.*some neighbor misses both",
        "small": "The complement has a",
    },
    "closure-squares": {
        "low-edges": "is in no co-square.*but the low edge",
        "wheel": "**no co-square**",
        "high-pair": "forces a co-square",
        "high-vertex": "so one is left too",
        "square-low": "are low.*form a",
        "square-high": "close a square.*form a",
        "no-square": "**no square**",
    },
    "closure-diamond": {
        "sun": "and the edge .* joins them",
        "windmills": "**no diamond**",
        "shared": "already belongs",
        "book": "is no clique",
        "gem": "this graph has a",
    },
}


@cache
def played(lesson_id, example_id):
    example = EXAMPLES[lesson_id, example_id]
    return BY_ID[lesson_id].play(example.drawn, example.settings, budget=None)


def play(lesson_id, graph, **chosen):
    return BY_ID[lesson_id].play(DrawnGraph(graph, layout(graph, "circle")), chosen, budget=None)


def captions(trace):
    return [frame["caption"] for frame in trace["frames"]]


def vertices_in(markup):
    return [int(v) for v in re.findall(r"@\{(\d+)\}", markup)]


def marked(trace, frame, label):
    roles = {trace["roles"][role]["label"]: members for role, members in frame["vertices"]}
    return set(roles.get(label, ()))


@pytest.mark.parametrize("lesson_id", CASES)
def test_each_example_reaches_its_case(lesson_id):
    assert list(CASES[lesson_id]) == [example.id for example in BY_ID[lesson_id].examples]
    for example_id, words in CASES[lesson_id].items():
        told = " ".join(captions(played(lesson_id, example_id)))
        assert re.search(words.replace("**", r"\*\*"), told), example_id


@pytest.mark.parametrize("lesson", LESSONS, ids=BY_ID)
def test_examples_end_verified_and_fit_the_screen(lesson):
    traces = [played(lesson.id, example.id) for example in lesson.examples]
    assert len(traces[0]["frames"]) >= 10
    for trace in traces:
        assert trace["frames"][-1]["verdict"]["ok"]
        assert max(len(re.sub(r"@\{\d+\}", "v", text)) for text in captions(trace)) < 260


V = r"@\{(\d+)\}"
SENTENCES = {
    "pair": rf"(?<!, ){V} and {V} are (not )?adjacent",
    "vertex": rf"{V} is (not )?adjacent to {V}",
    "share count": rf"{V} and {V} are not adjacent and share (\d+)",
    "share list": rf"{V} and {V} share (?:only )?((?:@\{{\d+\}}|, | and )+)\.",
    "closure": r"closure\]\] is \$c = (\d+)",
    "degree": rf"{V} has degree (\d+)",
    "induces": r"(\{@[^…]*?\}\}) induces a \**([\w-]+)",
    "copies": r"has \*\*(\d+) cop\w+\*\* of the ([\w-]+)",
    "high": r"With degree (\d+) or more",
    "anchor": r"the anchor \S+ form \$R\$",
    "neighbor count": rf"of {V}'s (\d+) neighbors",
    "ruled out": rf"hoose {V}\. That rules out its neighbors? ([^.]*)",
    "failures": r"With (\d+) non-edges?, at most (\d+) tests? can fail",
    "filed": rf"From {V}, .* back to (.*) are filed",
}


def assert_statements_hold(trace, graph):
    """Check each sentence of a known form against the graph."""
    N = graph.sets
    for frame in trace["frames"]:
        text = frame["caption"]
        said = {kind: re.findall(form, text) for kind, form in SENTENCES.items()}
        assert frame["verdict"] is None or frame["verdict"]["ok"]
        for u, v, no in said["pair"]:
            assert (int(v) in N[int(u)]) == (not no), text
        for u, no, v in said["vertex"]:
            assert (int(v) in N[int(u)]) == (not no), text
        for u, v, count in said["share count"]:
            assert len(N[int(u)] & N[int(v)]) == int(count), text
        for u, v, shared in said["share list"]:
            assert N[int(u)] & N[int(v)] == set(vertices_in(shared)), text
        for c in said["closure"]:
            assert int(c) == brute_closure(graph)
        for v, degree in said["degree"]:
            assert len(N[int(v)]) == int(degree), text
        for chosen, pattern in said["induces"]:
            assert tuple(vertices_in(chosen)) in brute_copies(graph)[pattern], text
        for count, pattern in said["copies"]:
            assert len(brute_copies(graph)[pattern]) == int(count), text
        for least in said["high"]:
            high = {v for v in range(graph.n) if len(N[v]) >= int(least)}
            assert marked(trace, frame, "high") == high
        for v, degree in said["neighbor count"]:
            assert len(N[int(v)]) == int(degree), text
        for v, lost in said["ruled out"]:
            assert set(vertices_in(lost)) <= marked(trace, frame, "just ruled out") <= N[int(v)]
        for apart, most in said["failures"]:
            assert int(apart) == math.comb(graph.n, 2) - graph.m
            assert len(brute_copies(graph)["P3"]) <= int(most)
        for v, ends in said["filed"]:
            for u in vertices_in(ends):
                assert u < int(v), text
                assert u not in N[int(v)], text
                assert N[u] & N[int(v)], text
        if said["anchor"]:
            anchor = marked(trace, frame, "the anchor")
            rest = {v for v in range(graph.n) if v not in anchor and not N[v] & anchor}
            assert marked(trace, frame, "$R$: not adjacent to it") == rest


def test_each_checked_form_of_sentence_still_occurs():
    traces = (played(lesson.id, example.id) for lesson in LESSONS for example in lesson.examples)
    told = " ".join(text for trace in traces for text in captions(trace))
    assert [kind for kind, form in SENTENCES.items() if not re.search(form, told)] == []


@pytest.mark.parametrize("lesson", LESSONS, ids=BY_ID)
def test_captions_are_true_on_the_examples(lesson):
    for example in lesson.examples:
        assert_statements_hold(played(lesson.id, example.id), example.drawn.graph)


@pytest.mark.parametrize("lesson_id", CASES)
def test_captions_are_true_on_other_graphs(lesson_id):
    first = next(iter(BY_ID[lesson_id].parameters), None)
    variants = [{first.name: o} for o in first.options] if isinstance(first, Choice) else [{}]
    for graph in [graph for graph in structured()[:33] if graph.n <= 14][::2]:
        for variant in variants:
            assert_statements_hold(play(lesson_id, graph, **variant), graph)


@given(graphs(min_n=3, max_n=9))
@settings(max_examples=15)
def test_the_index_and_the_count_of_p3s(graph):
    trace, N = play("c-closure", graph), graph.sets
    assert_statements_hold(trace, graph)
    rows = trace["below"][1]["rows"] if trace["below"] else []
    index = {tuple(vertices_in(row["cells"][0])): vertices_in(row["cells"][1]) for row in rows}
    apart = [(u, v) for u, v in combinations(range(graph.n), 2) if v not in N[u]]
    assert index == {(u, v): sorted(N[u] & N[v]) for u, v in apart if N[u] & N[v]}
    paths = len(brute_copies(graph)["P3"])
    assert (f"ends with {paths} P3" if paths else "stays empty") in captions(trace)[-2]
    question = trace["frames"][-2]["question"]
    assert question["options"][question["answer"]] == str(brute_closure(graph) - 1)


def test_a_large_graph_gets_the_tally():
    trace = play("c-closure", as_graph(nx.complete_bipartite_graph(3, limits.DRAWN_VERTICES)))
    assert f"$c = {limits.DRAWN_VERTICES + 1}$" in captions(trace)[-1]
    assert trace["frames"][-1]["verdict"]["ok"]


def test_a_listing_cut_short_never_claims_to_be_complete(monkeypatch):
    monkeypatch.setattr(limits, "LISTING_ROWS", 20)
    graph = star(30).graph
    assert (
        "stop it here with **20 copies**" in captions(play("core-listing", graph, pattern="P3"))[-1]
    )
    last = play("core-listing", graph, pattern="C4")["frames"][-1]
    assert "**no answer**" in last["caption"]
    assert last["verdict"] is None


def test_all_listing_algorithms_agree_below_the_player():
    table = played("closure-listing", "paths")["below"][-1]
    assert [row["cells"][3] for row in table["rows"]] == [3, 3, 3]


@pytest.mark.parametrize("example", BY_ID["closure-maximal-cliques"].examples, ids=lambda e: e.id)
def test_the_store_holds_the_maximal_cliques_before_each_insertion(example):
    trace, graph = played("closure-maximal-cliques", example.id), example.drawn.graph
    checked = 0
    for frame in trace["frames"]:
        if "Its earlier neighbors" in frame["caption"]:
            later = marked(trace, frame, "not yet inserted") | marked(
                trace, frame, "the new vertex"
            )
            earlier = nx.Graph(graph.edges().tolist()).subgraph(set(range(graph.n)) - later)
            stored = {
                frozenset(row["vertices"]) for row in trace["panels"][frame["panels"][0]]["rows"]
            }
            assert stored == set(map(frozenset, nx.find_cliques(earlier)))
            checked += 1
    assert checked >= 3


@pytest.mark.parametrize("example", BY_ID["lower-bounds"].examples, ids=lambda e: e.id)
def test_the_chart_has_true_counts_under_the_bound(example):
    trace, family = played("lower-bounds", example.id), FAMILIES[example.id]
    bound, counted, own = trace["below"][0]["series"]
    assert counted["y"] == [family.copies(size) for size in family.sizes]
    assert all(y <= most for y, most in zip(counted["y"], bound["y"], strict=True))
    assert own["y"] == [len(brute_copies(example.drawn.graph)[family.pattern])]
    slope = math.log(counted["y"][-1] / counted["y"][-2], counted["x"][-1] / counted["x"][-2])
    assert f"slope {slope:.2f}" in captions(trace)[-1]


def test_the_picture_of_a_smaller_member_is_declared():
    trace = played("lower-bounds", "matched-cliques")
    for frame in trace["frames"]:
        if told := re.search(r"With (\d+) vertices", frame["caption"]):
            stays = re.search(r"stays at (\d+) vertices", frame["caption"])
            assert len(trace["scenes"][frame["scene"]]["vertices"]) == int((stays or told)[1])


def test_the_reason_for_no_co_diamond_fits_the_case():
    edgeless = captions(play("closure-co-diamond", as_graph(nx.empty_graph(8))))[-1]
    assert "has no edge" in edgeless
    # A leaf of the star is an end of an edge, and has non-neighbors that miss each other.
    assert "among the anchors tried" in captions(played("closure-co-diamond", "star"))[-1]


def test_the_triples_of_a_co_paw_are_in_the_graph_and_not_in_its_complement():
    # The claw is connected and has a 3K1 and a P3, yet its complement has no co-paw.
    told = captions(
        play("closure-paw", as_graph(nx.complement(nx.star_graph(3))), pattern="co-paw")
    )
    assert "if the graph has both" in told[0]
    assert "no 3K1 and P3 of the graph" in told[-1]


def test_a_p3_that_comes_up_under_two_bases_is_not_called_new():
    octahedron = as_graph(nx.complete_multipartite_graph(2, 2, 2))
    told = captions(play("closure-cliques", octahedron, variant="clique", k=4))
    scans = [text for text in told if text.startswith("Scan")]
    assert len(set(scans)) < len(scans)
    assert not any("new" in text for text in scans)


@pytest.mark.parametrize("lesson_id", ["core-listing", "closure-listing"])
def test_only_a_rejected_set_has_a_pair_at_fault(lesson_id):
    for example in BY_ID[lesson_id].examples:
        trace = played(lesson_id, example.id)
        for frame in trace["frames"]:
            roles = {trace["roles"][role]["label"]: pairs for role, pairs in frame["pairs"]}
            named = re.search(rf"{V} and {V} are (?:not )?adjacent, so .*, not a", frame["caption"])
            at_fault = [set(ends) for ends in roles.get("the pair at fault", [])]
            assert at_fault[:1] == ([{int(named[1]), int(named[2])}] if named else [])


def test_the_marked_owner_is_the_clique_that_the_caption_names():
    for example in BY_ID["closure-diamond"].examples:
        trace = played("closure-diamond", example.id)
        for frame in trace["frames"]:
            for panel in (trace["panels"][i] for i in frame["panels"]):
                if panel.get("active") is not None:
                    assert panel["rows"][panel["active"]]["cells"][0] in frame["caption"]


@given(graphs(max_n=9))
def test_edges_and_non_edges_share_out_the_pairs(graph):
    chosen = range(0, graph.n, 2)
    edges, apart = edges_among(graph, chosen), non_edges_among(graph, chosen)
    assert sorted(edges + apart) == list(combinations(chosen, 2))
    assert all(graph.has_edge(*ends) for ends in edges)
