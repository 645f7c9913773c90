"""What the inspector's views state, against brute force, and the snippets that repeat it."""

import csv
import io
import json
import re
from itertools import combinations
from math import comb

import networkx as nx
import numpy as np
import pytest

from algorithms import PATTERNS, GaveUp, Graph, InvalidInput, as_graph, census
from explorer import limits
from explorer.inspector import copies, snippets, tables
from explorer.inspector.by_vertex import count_at_vertices, shade_vertices
from explorer.inspector.chance import Contrast, chance_chart, chance_code, contrasts, random_counts
from explorer.inspector.choices import Choices, first_present
from explorer.inspector.classes import CLASSES
from explorer.inspector.copies import batch_of, listing, page_of_copies, total_through
from explorer.inspector.names import matches
from explorer.inspector.profile import ENTRIES, entry_named, profile_entry
from explorer.inspector.search import DRAWN, MENU, as_option, search_for, sought_pattern
from explorer.inspector.selection import describe_selection
from explorer.layout import layout
from sample_graphs import DrawnGraph
from tests.support import atlas, brute_census, brute_copies

NAMES = ["=1+1", "<b>x</b>", "**y**", "$\\z_", "東京", 'it\'s "q"', "a\nb", "nx.Path(", 7, "@{0}"]


def placed(G):
    graph = as_graph(G)
    return DrawnGraph(graph, layout(graph, "circle"))


ODD = placed(Graph.from_edges(10, nx.gnp_random_graph(10, 0.5, seed=4).edges, NAMES))
KARATE = placed(nx.karate_club_graph())
LARGE = DrawnGraph(as_graph(nx.powerlaw_cluster_graph(600, 3, 0.6, seed=1)))
AWKWARD = [
    *map(placed, [nx.empty_graph(0), nx.empty_graph(1), nx.empty_graph(5), nx.complete_graph(6)]),
    DrawnGraph(as_graph(nx.star_graph(700))),
]


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    """Runs a snippet as a user would, beside the graph's file; returns what it prints last."""
    monkeypatch.chdir(tmp_path)

    def running(graph, code):
        if not snippets.is_spelled_out(graph):
            (tmp_path / snippets.GRAPH_FILE).write_bytes(snippets.graph_file(graph))
        exec(snippets.program(graph, code), {})
        return eval(capsys.readouterr().out.splitlines()[-1])

    return running


def marked(trace, frame, kind="vertices"):
    return {trace["roles"][role]["label"]: members for role, members in frame[kind]}


def verdicts(trace):
    return [frame["verdict"] and frame["verdict"]["ok"] for frame in trace["frames"]]


def page(drawn, pattern, through=(), first=0, close_up=False):
    total = total_through(drawn.graph, pattern, through)
    return page_of_copies(drawn, pattern, through, total, first, close_up)


@pytest.mark.parametrize("through", [(), (3,), (3, 0), (1, 2, 5)])
def test_the_batches_show_each_copy_once(through, monkeypatch):
    monkeypatch.setattr(limits, "INSPECT_BATCH", 7)
    for pattern, every in brute_copies(ODD.graph).items():
        wanted, seen = {copy for copy in every if set(through) <= set(copy)}, []
        for first in range(0, len(wanted), 7):
            trace = page(ODD, pattern, through, first).trace
            assert all(verdicts(trace))
            for frame in trace["frames"]:
                seen.append(tuple(marked(trace, frame)[f"the {pattern}"]))
                assert frame["caption"].startswith(f"Copy **{len(seen)}** of {len(wanted)}:")
        assert sorted(seen) == sorted(wanted)


def test_a_close_up_is_an_induced_part_around_the_copy():
    for drawn, pattern in [(LARGE, "diamond"), (LARGE, "4K1"), (KARATE, "P3")]:
        trace = page(drawn, pattern, close_up=True).trace
        assert not trace["whole"]
        for frame in trace["frames"]:
            scene, copy = trace["scenes"][frame["scene"]], marked(trace, frame)[f"the {pattern}"]
            around = set(copy).union(*(drawn.graph.sets[v] for v in copy))
            assert set(copy) < set(scene["vertices"]) <= around
            assert len(scene["edges"]) == drawn.graph.induced(scene["vertices"]).m
            assert len(np.unique(scene["positions"], axis=0)) == len(scene["vertices"])


def test_paging_ends_at_the_last_copy_or_at_the_limit():
    assert batch_of(999, 120) == range(100, 120)
    assert batch_of(7, 0) == range(0)
    assert batch_of(10**9, 10**12).stop == limits.LISTING_ROWS
    last = page(LARGE, "4K1", first=limits.LISTING_ROWS - 1).trace["frames"][-1]
    assert "Paging ends here" in last["caption"]


def test_no_copy_is_said_with_its_reason():
    free = page(placed(nx.petersen_graph()), "triangle")
    assert free.result == {"count": 0, "copies": []}
    assert verdicts(free.trace) == [True]
    assert "**No** K4 contains @{9}" in page(KARATE, "K4", (9,)).trace["frames"][0]["caption"]


def test_a_listing_that_runs_out_of_time_never_reads_as_complete(monkeypatch):
    def two_then_no_time(*_, **__):
        yield from [(0, 1, 2), (0, 1, 3)]
        raise GaveUp("gave up after 1 s")

    monkeypatch.setattr(copies, "occurrences_through", two_then_no_time)
    finding = page(KARATE, "triangle")
    assert not finding.complete
    assert "Time ran out" in finding.trace["frames"][-1]["caption"]
    with pytest.raises(GaveUp, match="before it came to copy 3"):
        listing(KARATE.graph, "triangle", (), 45, first=2)


def test_a_selection_names_its_pattern_and_what_each_edge_would_make():
    def pattern_of(edges, chosen):
        copies = brute_copies(Graph.from_edges(4, edges))
        return next(name for name in PATTERNS if tuple(sorted(chosen)) in copies[name])

    for graph in (graph for graph in atlas() if graph.n == 4):
        edges = set(map(tuple, graph.edges().tolist()))
        for chosen in [(0, 1, 2, 3), (3, 0, 2)]:
            result = describe_selection(placed(graph), chosen, False).result
            assert result["pattern"] == pattern_of(edges, chosen)
            assert result["changed"] == {
                pair: pattern_of(edges ^ {tuple(sorted(pair))}, chosen)
                for pair in combinations(chosen, 2)
            }


def test_shades_follow_the_copies_at_each_vertex():
    at = count_at_vertices(ODD.graph)
    for pattern, every in brute_copies(ODD.graph).items():
        counts = [sum(v in copy for copy in every) for v in range(10)]
        frame = shade_vertices(ODD, pattern, at[pattern], ()).trace["frames"][0]
        assert frame["badges"] == [[v, str(count)] for v, count in enumerate(counts)]
        span = max(max(counts) - min(counts), 1)
        expected = [(count - min(counts)) / span for count in counts]
        assert [shade for _, shade in frame["shades"]] == pytest.approx(expected, abs=1e-3)


def test_the_measures_are_shown_with_what_attains_them():
    G = nx.karate_club_graph()
    found = {entry: profile_entry(KARATE, entry) for entry in ENTRIES}
    roles = {entry: marked(f.trace, f.trace["frames"][0]) for entry, f in found.items()}
    assert (found["max degree"].result, roles["max degree"]) == (
        17,
        {"largest degree": [33]},
    )
    assert roles["h-index"] == {"the 6 largest degrees": [0, 1, 2, 3, 32, 33]}
    assert roles["degeneracy"] == {"the 4-core": sorted(nx.k_core(G))}
    shared = max(len(set(G[u]) & set(G[v])) for u, v in nx.non_edges(G))
    assert found["c-closure"].result == shared + 1
    assert len(roles["c-closure"]["common neighbors"]) == shared


def test_every_class_has_a_verified_certificate_for_yes_and_for_no():
    answers = set()
    for drawn in [*map(placed, atlas()[1::41]), ODD, LARGE, *AWKWARD[1:]]:
        for graph_class in CLASSES:
            for close_up in {False, drawn.graph.n == 6}:
                finding = profile_entry(drawn, graph_class, close_up)
                assert verdicts(finding.trace) == [True]
                caption = finding.trace["frames"][0]["caption"]
                assert ("**is**" if finding.result else "**is not**") in caption
                answers.add((graph_class, finding.result))
    assert len(answers) == 2 * len(CLASSES)


def test_an_entry_out_of_time_is_unknown_and_not_a_no():
    finding = profile_entry(LARGE, "cop-win", budget=0)
    assert (finding.result, finding.complete) == (None, False)
    assert finding.trace["lesson"]["title"] == "cop-win: unknown"


def test_contrasts_are_exact_on_counts_beyond_floats():
    huge = Contrast("4K1", 10**18 + 7, [10**18 - 1, 10**18, 10**18 + 1])
    assert (huge.deviation, huge.z, huge.standing) == (1, 7, "above all")
    assert chance_chart(huge, 0).series[0].y == [-8, -7, -6]
    nothing = Contrast("K4", 0, [0, 0])
    assert (nothing.ratio, nothing.z, nothing.standing) == (None, None, "equal")
    with pytest.raises(GaveUp, match="Two random graphs"):
        random_counts(KARATE.graph, 5, 0, budget=0)


def test_the_menu_holds_the_graphs_that_it_names():
    for name, G in {
        "P5": nx.path_graph(5),
        "P6": nx.path_graph(6),
        **{f"C{k}": nx.cycle_graph(k) for k in (5, 6, 7)},
        **{f"K{k}": nx.complete_graph(k) for k in (5, 6)},
        **{f"K{a},{b}": nx.complete_bipartite_graph(a, b) for a, b in [(1, 4), (2, 3), (3, 3)]},
        "house": nx.house_graph(),
        "bull": nx.bull_graph(),
        "gem": nx.full_join(nx.path_graph(4), nx.empty_graph([9])),
        "butterfly": nx.windmill_graph(2, 3),
        "net": nx.corona_product(nx.complete_graph(3), nx.empty_graph(1)),
        "3-sun": nx.complement(nx.corona_product(nx.complete_graph(3), nx.empty_graph(1))),
        "domino": nx.ladder_graph(3),
        "prism": nx.circular_ladder_graph(3),
        "3K2": nx.complement(nx.octahedral_graph()),
        "cube": nx.cubical_graph(),
    }.items():
        assert nx.is_isomorphic(sought_pattern(name).graph.to_networkx(), G), name


def test_a_search_agrees_with_networkx_and_with_its_snippet(run):
    answers = set()
    for name in MENU:
        pattern = sought_pattern(name)
        finding = search_for(ODD, pattern, close_up=len(name) % 2 == 0)
        matcher = nx.isomorphism.GraphMatcher(ODD.graph.to_networkx(), pattern.graph.to_networkx())
        assert bool(finding.result) == matcher.subgraph_is_isomorphic()
        assert verdicts(finding.trace) == [True]
        assert run(ODD.graph, finding.code) == finding.result
        answers.add(bool(finding.result))
    assert answers == {True, False}


def test_a_drawn_pattern_survives_a_link_and_has_a_limit():
    pattern = sought_pattern(json.loads(json.dumps(as_option(placed(nx.wheel_graph(7))))))
    assert (pattern.name, pattern.graph.m) == (DRAWN, 12)
    for size in (0, limits.INSPECT_PATTERN_VERTICES + 1):
        with pytest.raises(limits.Refusal, match="from 1 to 12 vertices"):
            as_option(placed(nx.path_graph(size)))
    assert not search_for(LARGE, sought_pattern("cube"), False, budget=0).complete


@pytest.mark.parametrize("drawn", [ODD, LARGE], ids=["spelled out", "from its file"])
def test_each_snippet_prints_what_the_page_shows(drawn, run):
    graph = drawn.graph
    findings = [
        *(page(drawn, pattern) for pattern in ("diamond", "co-P3", "4K1")),
        page(drawn, "P4", first=limits.INSPECT_BATCH),
        page(drawn, "paw", (6, 5)),
        describe_selection(drawn, (5, 0, 6, 7), False),
        describe_selection(drawn, (8, 1, 9), False),
        shade_vertices(drawn, "claw", count_at_vertices(graph)["claw"], (2,)),
        *(profile_entry(drawn, entry) for entry in ENTRIES),
        search_for(drawn, sought_pattern("bull"), False),
    ]
    for finding in findings:
        assert run(graph, finding.code) == finding.result
    paw = contrasts(census(graph), random_counts(graph, 3, seed=11))["paw"]
    assert run(graph, chance_code("paw", 3, 11)) == (paw.count, paw.samples)


@pytest.mark.parametrize("drawn", AWKWARD, ids=lambda drawn: repr(drawn.graph))
def test_every_view_takes_an_awkward_graph(drawn):
    graph = drawn.graph
    pattern, some = first_present(census(graph)), tuple(range(min(graph.n, 3)))
    findings = [
        page(drawn, pattern),
        page(drawn, "C4", some, close_up=True),
        *(describe_selection(drawn, some[:k], close_up=True) for k in range(4)),
        shade_vertices(drawn, pattern, count_at_vertices(graph)[pattern], some),
        search_for(drawn, sought_pattern("K1,4"), False),
        *(profile_entry(drawn, entry) for entry in ENTRIES if graph.n),
    ]
    for finding in findings:
        json.dumps(finding.trace, allow_nan=False)
        assert False not in verdicts(finding.trace)
    assert random_counts(graph, 2, 0) == [census(graph)] * 2  # Its degrees allow no other graph.
    if not graph.n:
        with pytest.raises(InvalidInput, match="no profile"):
            profile_entry(drawn, ENTRIES[0])


def test_names_never_enter_the_markup():
    findings = [page(ODD, "P4", (1,)), *(profile_entry(ODD, entry) for entry in ENTRIES)]
    for trace in (finding.trace for finding in findings):
        markup = [trace["lesson"], trace["panels"], [f["caption"] for f in trace["frames"]]]
        assert not re.search(r"=1\+1|<b>|東京", json.dumps(markup, ensure_ascii=False))


def rows_of(download):
    return list(csv.reader(io.StringIO(download.csv().decode("utf-8-sig"), newline="")))


def test_downloads_hold_the_results_and_no_formula():
    graph, counts = ODD.graph, brute_census(ODD.graph)
    table = tables.counts_table(graph, census(graph))
    assert rows_of(table)[1:] == [[name, str(count)] for name, count in counts.items()]
    table = tables.copies_table(graph, "P4", (), listing(graph, "P4", (), counts["P4"]))
    content = json.loads(table.json())
    assert (content["complete"], table.name) == (True, "P4-copies")
    found = {tuple(sorted(graph.numbered(row.values()))) for row in content["rows"]}
    assert found == brute_copies(graph)["P4"]
    for row in content["rows"]:
        assert all(
            graph.has_edge(*graph.numbered([row[a], row[b]])) for a, b in content["pattern_edges"]
        )
    for download in (table, tables.vertex_table(graph, "P4", count_at_vertices(graph))):
        cells = {cell for row in rows_of(download) for cell in row}
        assert {"'=1+1", "'@{0}", "東京"} <= cells
        assert not any(cell.startswith(("=", "@")) for cell in cells)
    table = tables.chance_table(contrasts(counts, samples := random_counts(graph, 2, 5)), 5)
    assert json.loads(table.json())["rows"][-2]["seed 6"] == samples[1]["diamond"]


def test_a_download_that_is_cut_short_says_so(monkeypatch):
    graph, total = as_graph(nx.empty_graph(60)), comb(60, 4)
    table = tables.copies_table(graph, "4K1", (), listing(graph, "4K1", (), total))
    assert table.name == f"4K1-copies-first-{limits.LISTING_ROWS}-of-{total}"
    assert "The first 50,000 of the 487,635 copies" in table.about
    assert len(list(table.rows())) == limits.LISTING_ROWS
    assert table.facts["complete"] is False
    monkeypatch.setattr(limits, "INSPECT_VERTEX_ROWS", 2)
    table = tables.vertex_table(KARATE.graph, "triangle", count_at_vertices(KARATE.graph))
    assert [row[0] for row in table.rows()] == [0, 33]
    assert table.name.endswith("first-2-of-34")


def test_a_name_is_found_among_many():
    graph = Graph.from_edges(80_000, [], [f"User{v}" for v in range(80_000)])
    assert matches(graph, "User799", 3) == [799, 7990, 7991]
    assert matches(graph, "r79999", 3) == [79_999]
    assert matches(graph, "nobody", 3) == []


@pytest.mark.parametrize(
    "junk", [None, -1, 10**9, 1.5, "x", [[1]], [99, "a"], {"edges": [[0, 5]], "places": [[0, 0]]}]
)
def test_options_that_make_no_sense_give_way_to_defaults(junk):
    names = ["view", "pattern", "vertices", "copy", "close-up", "samples", "seed"]
    read = Choices.read({f"inspect.{name}": junk for name in names}, ODD.graph)
    assert read == Choices.read({}, ODD.graph)
    assert (entry_named(junk), sought_pattern(junk).name) == (ENTRIES[0], MENU[0])
