"""Theorems 3.2 and 4.1 of Fomin and Villanger as printed, on their smallest counterexamples."""

from itertools import combinations, permutations

import networkx as nx
import pytest

from algorithms import as_graph
from algorithms.events import Run
from algorithms.triangulation.bitsets import components, mask_of, members
from algorithms.triangulation.pmcs import pmc_masks
from algorithms.triangulation.programs import embedding, induced_embedding
from algorithms.triangulation.programs.induced_subgraphs import Tables, largest_bags_by_blocks
from algorithms.triangulation.programs.states import choices_of
from algorithms.triangulation.separators import separator_masks
from algorithms.verify.embeddings import no_embedding
from tests.support import atlas, from_graph6


def subsets(mask, most):
    return [mask_of(W) for size in range(most + 1) for W in combinations(members(mask), size)]


def parts(graph, within):
    return components(graph.bitsets, within & (1 << graph.n) - 1)


def good_pmcs(graph, S, C):
    return [K for K in pmc_masks(graph, Run()) if K & S == S and not K & ~(S | C)]


def sizes_found(graph, t, printed=None):
    """The sizes ℓ that Theorem 3.2 accepts, with one rule as printed and the others repaired."""
    in_separator = t if printed == "cap lowered to t" else t + 1

    def glued(W, blocks):
        sizes = {W.bit_count()}
        for j, (C, S) in enumerate(blocks):
            shares = [i for i in sizes if i or not j or printed != "empty share"]
            sizes = {i + size - (W & S).bit_count() for i in shares for size in alpha(W & S, S, C)}
        return sizes

    def alpha(W, S, C):
        if W.bit_count() > in_separator:
            return set()
        if printed == "smallest blocks" and good_pmcs(graph, S, C) == [S | C]:
            return {W.bit_count()}
        return {
            size
            for K in good_pmcs(graph, S, C)
            for larger in subsets(K, t + 1)
            if larger & (W if printed == "trace on the separator" else S) == W
            for size in glued(larger, parts(graph, C & ~K))
        }

    roots = separator_masks(graph, Run())
    if not roots and printed != "root at a PMC":
        roots = pmc_masks(graph, Run())
    return {size for K in roots for W in subsets(K, t + 1) for size in glued(W, parts(graph, ~K))}


def our_size(graph, t):
    return len(set().union(*largest_bags_by_blocks(graph, t, Run())))


def test_with_every_rule_repaired_the_printed_program_is_ours():
    for graph in atlas()[1:53]:
        for t in (0, 1):
            assert sizes_found(graph, t) == set(range(our_size(graph, t) + 1))


@pytest.mark.parametrize(
    ("rule", "code", "t", "printed", "right"),
    [
        ("smallest blocks", "A?", 0, 0, 2),
        ("smallest blocks", "Bo", 0, 1, 2),
        ("trace on the separator", "Bo", 1, 4, 3),
        ("root at a PMC", "@", 0, None, 1),
        ("root at a PMC", "C~", 1, None, 2),
        ("cap lowered to t", "Dh_", 0, 2, 3),
    ],
)
def test_largest_subgraph(rule, code, t, printed, right):
    graph = from_graph6(code)
    assert max(sizes_found(graph, t, rule), default=None) == printed
    assert our_size(graph, t) == right


def test_empty_share():
    path = from_graph6("Bg")
    assert 0 not in sizes_found(path, 0, "empty share")
    assert 0 in sizes_found(path, 0)
    assert our_size(path, 0) == 2  # Our program takes X = ∅ too: it leaves out the middle vertex.


def test_w_as_a_clique():
    """In a square, W = {0, 2} alone is chordal, so no minimal triangulation makes it a clique."""
    square, W, C = as_graph(nx.cycle_graph(4)), 0b0101, 0b0010
    for solution in ([0, 2], [0, 1, 2]):
        F = square.induced(solution).to_networkx()
        assert nx.is_chordal(F)  # F is its own only minimal triangulation,
        assert not F.has_edge(0, 2)  # so the printed α is 0 for this W and every ℓ.
    tables = Tables(choices_of(square, Run()), 1, Run())
    tables.fill(C)
    assert tables.values[C][W] == 0  # W is allowed, and counting it as an edge keeps 1 out.
    assert our_size(square, 1) == 3


def sketch_embeds(G, F):
    """Theorem 4.1 for a chordal pattern; only "trace on the separator" is repaired."""

    def induced_maps(mu, vertices, targets):
        for images in permutations(members(targets), vertices.bit_count()):
            more = mu | dict(zip(members(vertices), images, strict=True))
            pairs = combinations(more, 2)
            if all(F.has_edge(x, y) == G.has_edge(more[x], more[y]) for x, y in pairs):
                yield more

    def matched(mu, pieces, blocks):
        return any(
            all(alpha(mu, *piece, *block) for piece, block in zip(pieces, chosen, strict=True))
            for chosen in permutations(blocks, len(pieces))
        )

    def alpha(mu, P, Q, C, S):
        inherited = {x: mu[x] for x in members(Q)}
        return all(S >> v & 1 for v in inherited.values()) and any(
            matched(more, parts(F, P & ~bag), parts(G, C & ~K))
            for bag in good_pmcs(F, Q, P)
            for K in good_pmcs(G, S, C)
            for more in induced_maps(inherited, bag & P, K & C)
        )

    assert nx.is_chordal(F.to_networkx())
    return any(
        matched(mu, parts(F, ~Q), parts(G, ~S))
        for Q in separator_masks(F, Run())
        for S in separator_masks(G, Run())
        for mu in induced_maps({}, Q, S)
    )


def test_the_sketch_is_right_on_easy_cases():
    path, claw = as_graph(nx.path_graph(3)), as_graph(nx.star_graph(3))
    assert sketch_embeds(claw, path)
    assert not sketch_embeds(as_graph(nx.path_graph(5)), claw)


@pytest.mark.parametrize(("pattern", "host"), [("CB", "CF"), ("Ck", "DjW")])
def test_inherited_images(pattern, host):
    G, F = from_graph6(host), from_graph6(pattern)
    assert no_embedding(G, F)
    assert sketch_embeds(G, F)
    assert not induced_embedding(G, F, "pmc")


@pytest.mark.parametrize(("pattern", "host"), [("BG", "Ck"), ("CN", "Dlc")])
def test_partial_bags(pattern, host):
    G, F = from_graph6(host), from_graph6(pattern)
    assert not no_embedding(G, F)
    assert not sketch_embeds(G, F)
    assert induced_embedding(G, F, "pmc")


@pytest.mark.parametrize(("pattern", "host"), [("C?", "EQ_O"), ("D?{", "FB{KG")])
def test_sets_of_components(pattern, host, monkeypatch):
    """With all else repaired, a block that may take only one component still misses the copy."""
    G, F = from_graph6(host), from_graph6(pattern)
    assert not no_embedding(G, F)
    assert induced_embedding(G, F, "pmc")
    holds = embedding._Program._holds

    def holds_one_component(program, state):
        return len(parts(F, state.unplaced)) <= 1 and (yield from holds(program, state))

    monkeypatch.setattr(embedding._Program, "_holds", holds_one_component)
    assert not induced_embedding(G, F, "pmc")


@pytest.mark.parametrize(
    ("items", "packs"), [((4, 4, 4, 4, 4, 6), False), ((4, 4, 4, 4, 5, 5), True)]
)
def test_packing(items, packs):
    """3-Partition is an embedding of paths, with t = 1 and fewer than 2n PMCs and separators."""
    size = 13
    assert any(sum(three) == size for three in combinations(items, 3)) == packs
    G = as_graph(nx.disjoint_union_all([nx.path_graph(size - 1)] * 2))
    F = nx.disjoint_union_all([nx.path_graph(item - 1) for item in items])
    assert len(pmc_masks(G, Run())) + len(separator_masks(G, Run())) < 2 * G.n
    assert induced_embedding(G, F).found == packs


@pytest.mark.parametrize(("items", "packs"), [((2, 3, 3, 4), True), ((2, 2, 3, 5), False)])
def test_the_program_solves_bin_packing(items, packs):
    G = nx.disjoint_union_all([nx.path_graph(5)] * 2)
    F = nx.disjoint_union_all([nx.path_graph(item - 1) for item in items])
    assert induced_embedding(G, F, "pmc").found == packs
