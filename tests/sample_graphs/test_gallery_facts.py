"""What the gallery says about each graph is true, and each named graph is the one it is named."""

import re
from itertools import combinations
from math import comb

import networkx as nx
import pytest

from algorithms import potential_maximal_cliques, treewidth
from sample_graphs.gallery import GALLERY, KINDS
from tests.sample_graphs.oracles import (
    closure,
    colorable,
    counts,
    degrees,
    is_clique,
    largest_clique,
    minimal_separators,
    simple,
    simplicial,
    strongly_chordal,
    subsets,
    transitively_orientable,
    without,
)
from tests.support import ROOT, from_graph6

same = nx.is_isomorphic


def graph(id):
    return GALLERY[id].drawn.graph.to_networkx()


def shared(G, pairs):
    return sorted(len(nx.common_neighbors(G, *pair)) for pair in pairs)


def neighborhoods_are(G, H):
    return all(same(G.subgraph(G[v]), H) for v in G)


def sun(k):
    G = nx.complete_graph(k)
    G.add_edges_from((k + i, (i + step) % k) for i in range(k) for step in (0, 1))
    return G


def is_sun(G, k):
    return same(G, sun(k)) and nx.is_chordal(G) and len(simplicial(G)) == k and not simple(G)


def small_graphs(most):
    return [G for G in nx.graph_atlas_g()[1:209] if len(G) <= most]


def locally_chordal(G):
    return all(nx.is_chordal(G.subgraph(G[v]).copy()) for v in G)


def squares(G):
    return sum(comb(k, 2) for k in shared(G, combinations(G, 2))) // 2


def forces_a_square(m, a, b):
    """Even if the b vertices share m edges evenly, they see more pairs than the other a have."""
    return sum(comb((m + i) // b, 2) for i in range(b)) > comb(a, 2)


# Each lists claims that must all hold.
FACTS = {
    "karate": lambda G: [
        sorted(G, key=G.degree)[-2:] == [0, 33],
        sum(nx.triangles(G).values()) == 3 * 45,
        sum(d > 6 for d in degrees(G)) == 5,
    ],
    "les-miserables": lambda G: [(largest_clique(G), len(simplicial(G)), len(G)) == (10, 43, 77)],
    "florentine": lambda G: [
        max(G, key=G.degree) == "Medici",
        counts(G, "diamond") == [1],
        treewidth(G).width == 3,
    ],
    "southern-women": lambda G: [
        sorted(map(len, nx.bipartite.sets(G))) == [14, 18],
        squares(G) == 341,
    ],
    "petersen": lambda G: [
        same(G, nx.petersen_graph()),
        counts(G, "triangle", "C4") == [0, 0],
        set(shared(G, nx.non_edges(G))) == {1},
        treewidth(G).width == 4,
    ],
    "windmill": lambda G: [
        set(shared(G, combinations(G, 2))) == {1},
        counts(G, "triangle", "diamond") == [4, 0],
        all(counts(nx.Graph([*G.edges, pair]), "diamond")[0] for pair in nx.non_edges(G)),
    ],
    "rook": lambda G: [
        same(G, nx.line_graph(nx.complete_bipartite_graph(3, 3))),
        neighborhoods_are(G, nx.Graph(["ab", "cd"])),
        counts(G, "claw", "diamond") == [0, 0],
    ],
    "prism": lambda G: [same(nx.complement(G), nx.cycle_graph(6)), shared(G, G.edges)[-1] == 1],
    "cube": lambda G: [
        same(G, nx.cubical_graph()),
        squares(G) == 6,
        max(len(S) for S in subsets(G) if S and nx.is_forest(G.subgraph(S))) == 8 - 3,
    ],
    "octahedron": lambda G: [
        degrees(nx.complement(G)) == [1] * 6,
        counts(G, "P4", "co-P3") == [0, 0],
        list(map(len, nx.find_cliques(G))) == [3] * 8,
    ],
    "icosahedron": lambda G: [
        same(G, nx.icosahedral_graph()),
        neighborhoods_are(G, nx.cycle_graph(5)),
        counts(G, "claw", "diamond") == [0, 30],
    ],
    "dodecahedron": lambda G: [
        same(G, nx.dodecahedral_graph()),
        (nx.girth(G), treewidth(G).width, largest_clique(nx.complement(G))) == (5, 6, 8),
    ],
    "k33": lambda G: [
        counts(G, "C4") == [9],
        minimal_separators(G) == list(nx.bipartite.sets(G)),
    ],
    "k6": lambda G: [
        counts(G, "triangle", "K4") == [20, 15],
        list(potential_maximal_cliques(G)) == [set(G)],
    ],
    "cycle-7": lambda G: [
        same(G, nx.cycle_graph(7)),
        list(map(len, minimal_separators(G))) == [2] * 14,
        list(map(len, potential_maximal_cliques(G))) == [3] * 35,
    ],
    "antihole-7": lambda G: [
        same(nx.complement(G), nx.cycle_graph(7)),
        colorable(G, 4) and not colorable(G, 3),
        not any(counts(G, "K4", "3K1", "claw", "co-diamond")),
    ],
    "wagner": lambda G: [
        same(G, nx.LCF_graph(8, [4], 8)),
        treewidth(G).width == 4,
        {treewidth(nx.restricted_view(G, [], [edge])).width for edge in G.edges} == {3},
    ],
    "paley-13": lambda G: [
        same(G, nx.Graph(nx.paley_graph(13))) and same(G, nx.complement(G)),
        counts(G, "K4", "4K1") == [0, 0],
    ],
    "heawood": lambda G: [
        same(G, nx.heawood_graph()),
        closure(G) == 2,
        squares(G) == 0,
        all(forces_a_square(22, a, 14 - a) for a in range(1, 8)),
    ],
    "grotzsch": lambda G: [
        same(G, nx.mycielski_graph(4)),
        colorable(G, 4) and not colorable(G, 3) and largest_clique(G) == 2,
    ],
    "moser-spindle": lambda G: [
        (len(G), G.size(), *counts(G, "diamond", "K4")) == (7, 11, 2, 0),
        colorable(G, 4) and not colorable(G, 3),
    ],
    "melon": lambda G: [
        [len(path) for path in nx.all_simple_paths(G, "a", "j")] == [4] * 4,
        sum(len(S) == 4 and not S & {"a", "j"} for S in minimal_separators(G)) == 16,
    ],
    "grid": lambda G: [counts(G, "C4", "triangle") == [6, 0], treewidth(G).width == 3],
    "book": lambda G: [counts(G, "triangle", "diamond") == [6, 15], closure(G) == 3],
    "kite": lambda G: [same(G, nx.krackhardt_kite_graph()), set(degrees(G)) == set(range(1, 7))],
    "house": lambda G: [
        same(nx.complement(G), nx.path_graph(5)),
        counts(G, "C4") == [1] and nx.is_chordal(nx.Graph([*G.edges, "ac"])),
    ],
    "bull": lambda G: [
        same(G, nx.bull_graph()) and same(G, nx.complement(G)),
        counts(G, "P4") == [1],
    ],
    "gem": lambda G: [
        same(without(G, "e"), nx.path_graph(4)) and G.degree("e") == 4,
        nx.is_chordal(G) and counts(G, "diamond") == [2],
    ],
    "net": lambda G: [
        same(nx.complement(G), sun(3)),
        counts(G, "claw") == [0] and not transitively_orientable(G),
    ],
    "chair": lambda G: [nx.is_tree(G), degrees(G) == [1, 1, 1, 2, 3]],
    "pan": lambda G: [counts(G, "claw", "C4") == [1, 1], degrees(G) == [1, 2, 2, 2, 3]],
    "butterfly": lambda G: [same(G, nx.windmill_graph(2, 3)), len(simplicial(G)) == 4],
    "domino": lambda G: [same(G, nx.ladder_graph(3)), len(minimal_separators(G)) == 5],
    "sun-3": lambda G: [
        is_sun(G, 3),
        all(same(G, H) for H in small_graphs(6) if nx.is_chordal(H) and not strongly_chordal(H)),
    ],
    "sun-4": lambda G: [is_sun(G, 4)],
    "sun-5": lambda G: [is_sun(G, 5), set(degrees(G)) == {2, 6}],
    "wheel-4": lambda G: [
        same(G, nx.wheel_graph(5)) and counts(G, "diamond") == [4],
        [same(G, H) for H in small_graphs(5) if not locally_chordal(H)] == [True],
    ],
    "wheel-6": lambda G: [same(G, nx.wheel_graph(7)), not simplicial(G)],
    "wheel-7": lambda G: [
        same(G, nx.wheel_graph(8)) and counts(G, "diamond") == [7],
        not transitively_orientable(G) and transitively_orientable(nx.wheel_graph(7)),
    ],
    "beineke-claw": lambda G: [same(G, nx.star_graph(3))],
    "beineke-short-handle": lambda G: [counts(G, "diamond", "C4") == [1, 2], closure(G) == 4],
    "beineke-k5-minus-edge": lambda G: [counts(G, "K4", "diamond") == [2, 3]],
    "beineke-two-tails": lambda G: [[G.degree(v) for v in simplicial(G)] == [1, 1]],
    "beineke-k4-and-tail": lambda G: [counts(G, "K4") == [1], shared(G, ["bc"]) == [3]],
    "beineke-two-k4": lambda G: [
        counts(G, "K4", "diamond") == [2, 4],
        minimal_separators(G) == [set("be")] and is_clique(G, "be"),
    ],
    "beineke-long-handle": lambda G: [sorted(map(len, nx.chordless_cycles(G))) == [3, 3, 5, 5]],
    "beineke-strip": lambda G: [
        same(G, nx.power(nx.path_graph(6), 2)),
        strongly_chordal(G) and simple(G) == ["a", "f"],
    ],
    "beineke-wheel": lambda G: [same(G, nx.wheel_graph(6)), counts(G, "claw") == [0]],
}

# The labelled graph of each counterexample. tests/errata/ shows what goes wrong on it.
CODES = {
    "vertex": "@",
    "two-vertices": "A?",
    "edge": "A_",
    "path-3": "Bo",
    "triangle": "Bw",
    "claw": "CF",
    "diamond": "C^",
    "square": "Cl",
    "k4": "C~",
    "co-claw": "CJ",
    "paw": "CN",
    "path-4": "Ck",
    "2k2": "C`",
    "house": "Dlc",
    "bull": "Dx_",
    "pentagon": "Dhc",
    "k5-minus-edge": "Dn{",
    "path-5": "Dh_",
    "dart": "DjW",
    "sun": "EDtw",
    "star-5": "E?Bw",
    "two-edges": "EC?G",
    "two-cliques": "Ep~w",
    "two-paths": "EQ_O",
    "hidden-star": "FB{KG",
    "star-15": "OsaCCA?_C?O?_?_?O?C??",
}
SOUGHT = {"BG", "CB", "C?", "D?{"}  # Patterns that the errata look for in one of these graphs


@pytest.mark.parametrize("id", [id for id, exhibit in GALLERY.items() if not exhibit.refutes])
def test_the_stated_facts(id):
    claims = FACTS[id](graph(id))
    assert claims and all(claims), claims


def test_beinekes_graphs_are_the_minimal_graphs_that_are_no_line_graphs():
    # A connected line graph on up to six vertices has a root on up to seven.
    roots = [G for G in nx.graph_atlas_g() if 0 < G.size() <= 6 and nx.is_connected(G)]
    lines = {}
    for L in map(nx.line_graph, roots):
        lines.setdefault(tuple(degrees(L)), []).append(L)

    def is_line_graph(G):
        parts = (G.subgraph(part).copy() for part in nx.connected_components(G))
        return all(any(same(P, L) for L in lines.get(tuple(degrees(P)), [])) for P in parts)

    minimal = [
        G
        for G in small_graphs(6)
        if not is_line_graph(G) and all(is_line_graph(without(G, v)) for v in G)
    ]
    ours = [graph(exhibit.id) for exhibit in KINDS["Beineke's nine"]]
    assert len(ours) == 9
    assert [sum(same(G, H) for H in ours) for G in minimal] == [1] * 9


@pytest.mark.parametrize("name", CODES)
def test_a_counterexample_has_the_vertex_numbers_of_the_errata(name):
    ours, theirs = GALLERY[f"errata-{name}"].drawn.graph, from_graph6(CODES[name])
    assert (ours.n, ours.edges().tolist()) == (theirs.n, theirs.edges().tolist())


def test_the_members_of_families_among_the_counterexamples():
    fano, matched = graph("errata-doubled-fano"), graph("errata-matched-cliques")
    assert (len(fano), closure(fano), counts(fano, "C4")) == (28, 3, [0])
    assert (closure(matched), counts(matched, "P4")) == (3, [5 * 4 * 3])
    assert same(graph("errata-two-bins"), nx.disjoint_union(nx.path_graph(5), nx.path_graph(5)))


def test_every_graph_of_the_errata_is_in_the_gallery():
    sources = [*(ROOT / "tests" / "errata").glob("*.py"), *(ROOT / "docs").glob("errata.md")]
    text = "".join(path.read_text(encoding="utf-8") for path in sources)
    lengths = {"A": 1, "B": 1, "C": 1, "D": 2, "E": 3, "F": 4, "G": 5}
    words = re.findall(r'(?<=["`])[A-G][?-_a-~]{1,5}(?=["`])', text)
    codes = {word for word in words if len(word) == 1 + lengths[word[0]]} - SOUGHT
    shown = [graph(exhibit.id) for exhibit in KINDS["Counterexamples"]]
    missing = [c for c in codes if not any(same(from_graph6(c).to_networkx(), G) for G in shown)]
    assert len(codes) > 20 and missing == []
