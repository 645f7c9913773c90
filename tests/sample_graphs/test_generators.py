"""Each generator has its advertised property, judged by networkx or by brute force."""

import inspect
from collections import Counter
from itertools import combinations, product
from math import comb

import networkx as nx
import numpy as np
import pytest

from algorithms import PATTERNS, InvalidInput, census
from sample_graphs import generators
from sample_graphs.generators import GENERATORS
from sample_graphs.lower_bounds import FAMILIES
from sample_graphs.parameters import Option
from tests.sample_graphs.oracles import closure, has_induced, largest_clique
from tests.support import brute_census

SEEDS = range(4)
every_generator = pytest.mark.parametrize("generator", GENERATORS.values(), ids=GENERATORS)


def samples(build, *cases):
    """Yield the networkx graph and the arguments, for each case and seed."""
    for case, seed in product(cases, SEEDS):
        yield build(*case, seed=seed).graph.to_networkx(), *case


@every_generator
def test_the_description_matches_the_function(generator):
    assert [p.name for p in generator.parameters] == list(
        inspect.signature(generator.build).parameters
    )
    assert getattr(generators, generator.id.replace("-", "_")) is generator.build
    drawn = generator.build()
    assert drawn.name and 8 <= drawn.graph.n <= 20 and drawn.graph.m
    assert drawn.positions is None or len(np.unique(drawn.positions, axis=0)) == drawn.graph.n


@every_generator
def test_the_seed_decides_the_graph(generator):
    if "seed" in generator.defaults:
        prints = [generator.build(seed=seed).graph.fingerprint for seed in (0, 1, 2, 0)]
        assert prints[0] == prints[3] and len(set(prints)) == 3
    else:
        assert generator.build().graph.fingerprint == generator.build().graph.fingerprint


@every_generator
def test_the_size_is_known_beforehand(generator):
    larger = {
        name: 60 for name in ("n", "m", "upper", "clique", "rows") if name in generator.defaults
    }
    n, m = generator.size(larger)
    seeds = [{"seed": seed} if "seed" in generator.defaults else {} for seed in range(10)]
    graphs = [generator.build(**larger, **seed).graph for seed in seeds]
    assert {graph.n for graph in graphs} == {n}
    assert m / 3 <= np.mean([graph.m for graph in graphs]) <= 1.15 * m


@every_generator
def test_the_smallest_values_work_and_values_out_of_range_are_named(generator):
    numbers = [p for p in generator.parameters if not isinstance(p, Option)]
    least = {p.name: p.low for p in numbers} | ({"n": 4} if generator.id == "planted" else {})
    assert generator.build(**least).graph.n == generator.size(least)[0]
    assert min(generator.size({p.name: p.high for p in numbers})) >= 0
    for p in numbers:
        for bad in (p.low - 1, p.high + 1, float("nan"), "3", None, True):
            with pytest.raises(InvalidInput, match=f"^{p.name} must be"):
                generator.build(**{p.name: bad})


@pytest.mark.parametrize(
    ("id", "values", "cause"),
    [
        ("gnm", {"n": 5, "m": 11}, "room for only 10 edges"),
        ("gnp", {"n": 2.5}, "whole number"),
        ("preferential-attachment", {"n": 4, "k": 4}, "less than the number of vertices"),
        ("small-world", {"k": 3}, "even"),
        ("small-world", {"n": 4, "k": 4}, "less than the number of vertices"),
        ("regular", {"n": 7, "k": 3}, "even number"),
        ("regular", {"n": 4, "k": 4}, "less than the number of vertices"),
        ("k-tree", {"n": 3, "k": 3}, "at least 4 vertices"),
        ("random-line-graph", {"n": 3, "m": 4}, "room for only 3 edges"),
        ("c-closed", {"n": 5, "c": 5}, "at least 6 vertices"),
        ("planted", {"pattern": "claw", "n": 3}, "takes 4 vertices"),
        ("planted", {"pattern": "gem"}, "unknown pattern"),
        ("lower-bound", {"family": "hyperbola", "k": 9}, "prime"),
        ("lower-bound", {"family": "none"}, "unknown family"),
    ],
)
def test_impossible_values_name_the_cause(id, values, cause):
    with pytest.raises(InvalidInput, match=cause):
        GENERATORS[id].build(**values)


@pytest.mark.parametrize("n", [4, 5])
def test_gnp_takes_each_pair_with_probability_p(n):
    graphs = [generators.gnp(n, 0.3, seed).graph for seed in range(1000)]
    times = Counter(tuple(edge) for graph in graphs for edge in graph.edges().tolist())
    assert len(times) == comb(n, 2) and all(250 < count < 350 for count in times.values())
    assert np.var([graph.m for graph in graphs]) == pytest.approx(comb(n, 2) * 0.21, rel=0.15)
    assert (generators.gnp(n, 0).graph.m, generators.gnp(n, 1).graph.m) == (0, comb(n, 2))


def test_gnm_is_uniform_and_has_m_edges():
    times = Counter(generators.gnm(4, 2, seed).graph.fingerprint for seed in range(1500))
    assert len(times) == comb(6, 2) and all(65 < count < 135 for count in times.values())
    for n, m in [(9, 36), (10, 45), (10, 0), (200_000, 50)]:
        assert generators.gnm(n, m).graph.m == m


def test_preferential_attachment_makes_hubs():
    for G, n, k in samples(generators.preferential_attachment, (2, 1), (9, 8), (500, 2)):
        assert nx.is_connected(G) and G.size() == k * (n - k)
        assert n < 500 or max(d for _, d in G.degree) > 30


def test_small_world_rewires_a_ring():
    for G, n, k, p in samples(generators.small_world, (12, 4, 0), (7, 6, 1), (60, 4, 0.2)):
        moved = G.size() - nx.intersection(G, nx.circulant_graph(n, range(k // 2 + 1))).size()
        assert G.size() == n * k // 2
        assert 10 < moved < 40 if p == 0.2 else moved == 0


@pytest.mark.parametrize("radius", [0, 0.3, 1.5])
def test_geometric_edges_follow_the_positions(radius):
    drawn = generators.geometric(40, radius)
    close = np.linalg.norm(drawn.positions[:, None] - drawn.positions, axis=2) <= radius
    assert (drawn.graph.matrix(bool) | np.eye(40, dtype=bool) == close).all()


def test_regular():
    for G, n, k in samples(generators.regular, (5, 0), (10, 3), (21, 10), (60, 57), (8, 7)):
        assert [d for _, d in G.degree] == [k] * n


def test_bipartite():
    for G, upper, lower, p in samples(generators.bipartite, (1, 9, 1), (8, 5, 0.5), (3, 3, 0)):
        assert all(min(edge) < upper <= max(edge) for edge in G.edges)
        assert abs(G.size() - upper * lower * p) <= 40 * p * (1 - p)


def test_trees_and_grids():
    assert all(nx.is_tree(G) for G, _ in samples(generators.tree, (1,), (2,), (50,)))
    for shape in [(1, 1), (1, 5), (5, 1), (3, 4)]:
        drawn = generators.grid(*shape)
        assert nx.is_isomorphic(drawn.graph.to_networkx(), nx.grid_2d_graph(*shape))
        assert all(abs(a - b).sum() == 1 for a, b in drawn.positions[drawn.graph.edges()])


def test_k_trees():
    for G, n, k in samples(generators.k_tree, (2, 1), (20, 1), (20, 3), (7, 6), (9, 7)):
        assert nx.is_chordal(G) and largest_clique(G) == k + 1
        assert G.size() == k * n - comb(k + 1, 2)


def test_chordal():
    for G, n, largest in samples(generators.chordal, (20, 2), (40, 4), (15, 1000)):
        assert nx.is_chordal(G) and nx.is_connected(G)
        assert largest_clique(G) == largest if largest < n else largest_clique(G) > 3


def test_interval():
    for G, *_ in samples(generators.interval, (20, 0.05), (20, 0.2), (12, 1)):
        assert G.size() and nx.is_chordal(G) and nx.is_at_free(G)  # Lekkerkerker and Boland


def test_split():
    for G, clique, *_ in samples(generators.split, (1, 6, 1), (6, 1, 0), (6, 8, 0.5)):
        assert G.subgraph(range(clique)).size() == comb(clique, 2)
        assert G.subgraph(range(clique, len(G))).size() == 0


def test_threshold_graphs_and_cographs():
    cases = (12, 0), (12, 0.3), (12, 0.7), (12, 1)
    for G, *_ in samples(generators.threshold, *cases):
        assert not any(has_induced(G, name) for name in ("P4", "C4", "2K2"))
    cographs = [G for G, *_ in samples(generators.cograph, *cases)]
    assert not any(has_induced(G, "P4") for G in cographs)
    assert any(has_induced(G, "C4") and has_induced(G, "2K2") for G in cographs)


def test_line_graphs():
    for (n, m), seed in product([(2, 1), (5, 10), (9, 12)], SEEDS):
        root = generators.gnm(n, m, seed).graph.to_networkx()
        ours = generators.random_line_graph(n, m, seed).graph.to_networkx()
        assert nx.is_isomorphic(ours, nx.line_graph(root))


def test_diamond_free():
    cases = (2, 30, 30), (12, 30, 3), (30, 4, 2), (60, 5, 4), (40, 30, 30)
    for G, n, degree, largest in samples(generators.diamond_free, *cases):
        for u, v in G.edges:
            assert all(G.has_edge(*pair) for pair in combinations(nx.common_neighbors(G, u, v), 2))
        assert 0 < G.size() <= n * degree / 2 and largest_clique(G) <= largest
        assert n != 60 or (largest_clique(G) == 4 and G.size() > 140)


@pytest.mark.parametrize("c", [1, 2, 3, 4, 9])
def test_the_closure_is_exactly_c(c):
    cases = (c + 1, c, 30), (12, c, 1), (16, c, 30), (50, c, 5)
    for G, n, *_ in samples(generators.c_closed, *cases):
        assert (len(G), closure(G)) == (n, c)
        assert n < 50 or (G.size() > 60 and largest_clique(G) > 2)


@pytest.mark.parametrize("name", PATTERNS)
def test_exactly_one_copy_is_planted(name):
    H = PATTERNS[name]
    for n, degree, seed in product([*range(H.size, 10), 13], (2, 20), range(3)):
        graph = generators.planted(name, n, degree, seed).graph
        assert (graph.n, brute_census(graph)[name]) == (n, 1)
    for seed in SEEDS:
        graph = generators.planted(name, 60, 6, seed).graph
        assert census(graph)[name] == 1
        G = graph.to_networkx()
        host = G if nx.is_connected(H.graph.to_networkx()) else nx.complement(G)
        assert host.size() >= 90 and nx.is_connected(host) != (name in ("P3", "co-P3"))


def test_a_connected_graph_with_one_p3_is_that_path():
    lone = [G for G in nx.graph_atlas_g()[1:209] if nx.is_connected(G) and _paths(G) == 1]
    assert [(len(G), G.size()) for G in lone] == [(3, 2)]


def _paths(G):
    return sum(G.subgraph(three).size() == 2 for three in combinations(G, 3))


@pytest.mark.parametrize("family", FAMILIES.values(), ids=FAMILIES)
def test_lower_bound_families(family):
    for k in (3, 5):
        graph = generators.lower_bound(family.id, k).graph
        assert GENERATORS["lower-bound"].size({"family": family.id, "k": k}) == (graph.n, graph.m)
    assert closure(graph.to_networkx()) == family.closure <= 3
    assert census(graph)[family.pattern] == family.copies(5)
