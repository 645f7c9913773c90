"""`recognize`, its certificates and the cop's strategy."""

import random
from dataclasses import replace
from functools import cache
from itertools import combinations, product

import networkx as nx
import pytest
from hypothesis import given

from algorithms import GaveUp, InvalidInput, Result, as_graph
from algorithms import certificates as c
from algorithms.events import Run
from algorithms.hgraph import GRAPH_CLASSES, is_transitive_orientation, recognize
from algorithms.hgraph.elimination import dismantle
from algorithms.hgraph.pursuit import cop_move
from algorithms.hgraph.recognition import RECOGNIZERS
from algorithms.verify.graph_classes import recognition
from tests.algorithms import hgraph_oracles as brute
from tests.support import atlas, brute_copies, graphs

SUN = nx.complement(nx.corona_product(nx.cycle_graph(3), nx.empty_graph(1)))
networkx_atlas = cache(nx.graph_atlas_g)


def cop_wins(G):
    """Solve the game backward: the positions (cop, robber) that the cop wins with her to move."""
    near = {v: {v, *G[v]} for v in G}
    won = {(cop, robber) for cop in G for robber in near[cop]}
    while new := {
        (cop, robber)
        for cop, robber in set(product(G, G)) - won
        if any(all((step, flight) in won for flight in near[robber]) for step in near[cop])
    }:
        won |= new
    return any(all((cop, robber) in won for robber in G) for cop in G)


def strongly_chordal(G):
    """On seven vertices, the only sun that a chordal graph can hold is the 3-sun."""
    six = ([e for e in G.edges if set(s).issuperset(e)] for s in combinations(G, 6))
    return nx.is_chordal(G) and not any(
        len(edges) == 9 and nx.is_isomorphic(nx.Graph(edges), SUN) for edges in six
    )


def transitively_orientable(G):
    """Backtrack over the orientations, edge by edge."""

    def extend(arcs, edges):
        return not edges or any(
            all((w in G[u] and (w, u) not in arcs) for w in G[v] if (v, w) in arcs)
            and all((w in G[v] and (v, w) not in arcs) for w in G[u] if (w, u) in arcs)
            and extend(arcs | {(u, v)}, edges[1:])
            for u, v in (edges[0], edges[0][::-1])
        )

    return extend(frozenset(), list(G.edges))


def locally(holds):
    of_edges = cache(lambda edges: holds(nx.Graph(list(edges))))
    return lambda G: all(of_edges(frozenset(brute.edges_inside(G, v))) for v in G)


DEFINITIONS = {
    "cop-win": cop_wins,
    "strongly-chordal": strongly_chordal,
    "diamond-free": lambda G: not brute.has_diamond(G),
    "gem-free": locally(lambda H: len(H) < 4 or not brute_copies(as_graph(H))["P4"]),
    "wheel-free": locally(lambda H: not nx.cycle_basis(H)),
    "locally-chordal": locally(lambda H: len(H) < 4 or nx.is_chordal(H)),
    "comparability": transitively_orientable,
}


def certified(G, graph_class):
    result = recognize(G, graph_class)
    verdict = recognition(G, graph_class, result)
    assert verdict, verdict.reason
    assert (result.witness is not None) == result.found
    return result.found


@pytest.mark.parametrize("graph_class", GRAPH_CLASSES)
def test_all_small_graphs(graph_class):
    for graph, G in zip(atlas(), networkx_atlas(), strict=True):
        assert certified(graph, graph_class) == DEFINITIONS[graph_class](G)


@given(graphs(max_n=14))
def test_random_graphs_get_valid_certificates(graph):
    G = nx.relabel_nodes(graph.to_networkx(), lambda v: (v, "x") if v % 2 else str(v))
    for graph_class in GRAPH_CLASSES:
        certified(G, graph_class)


@pytest.mark.parametrize("graph_class", GRAPH_CLASSES)
def test_a_certificate_never_proves_the_opposite_answer(graph_class):
    for G in nx.path_graph(3), nx.petersen_graph(), nx.wheel_graph(6):
        result = recognize(G, graph_class)
        assert not recognition(G, graph_class, replace(result, found=not result.found))


def test_members_by_construction():
    dice = random.Random(3)
    starts = [dice.random() for _ in range(80)]
    intervals = nx.interval_graph([(x, x + dice.random() / 4) for x in starts])
    assert certified(intervals, "strongly-chordal") and certified(intervals, "locally-chordal")
    assert certified(nx.complement(intervals), "comparability")
    assert certified(nx.strong_product(nx.path_graph(9), nx.path_graph(8)), "cop-win")
    assert certified(nx.line_graph(nx.complete_bipartite_graph(6, 7)), "diamond-free")
    assert certified(nx.complete_multipartite_graph(3, 4, 5, 6), "gem-free")
    assert certified(nx.power(nx.path_graph(50), 2), "wheel-free")


def test_long_obstructions():
    assert len(recognize(nx.wheel_graph(300), "locally-chordal").certificate.rim) == 299
    assert not certified(nx.cycle_graph(301), "comparability")
    sun = nx.complete_graph(9)
    sun.add_edges_from((f"ray {i}", (i + step) % 9) for i in range(9) for step in (0, 1))
    assert len(recognize(sun, "strongly-chordal").certificate.vertices) == 18


def test_a_cycle_is_found_in_whatever_order_the_neighbors_come():
    for seed in range(60):
        G = nx.gnp_random_graph(12, 0.15 + seed / 100, seed=seed)
        chordal = nx.is_chordal(G)
        G.add_edges_from(("hub", v) for v in range(12))
        assert certified(G, "locally-chordal") == chordal


def test_the_transitivity_test_on_every_orientation_of_five_vertices():
    for graph in atlas()[:52]:
        for arcs in product(*(((u, v), (v, u)) for u, v in graph.edges().tolist())):
            transitive = all((u, w) in arcs for u, v in arcs for x, w in arcs if v == x)
            assert is_transitive_orientation(graph, arcs) == transitive


@pytest.mark.parametrize("arcs", [["ab"], ["ab", "ba", "bc"], ["ab", "ac"]])
def test_only_an_orientation_can_be_tested(arcs):
    with pytest.raises(InvalidInput, match="one arc for each edge"):
        is_transitive_orientation(nx.path_graph("abc"), arcs)


def test_the_cop_catches_every_robber_in_under_n_moves():
    kings = as_graph(nx.strong_product(nx.path_graph(6), nx.path_graph(5)))
    for graph in *atlas(), kings:
        dominator, core = dismantle(graph, Run())
        if len(core) != 1:
            continue
        free = {(core[0], robber) for robber in range(graph.n) if robber != core[0]}
        for _ in range(graph.n - 1):
            replies = [(cop, cop_move(graph, dominator, cop, r), r) for cop, r in free]
            assert all(new == cop or graph.has_edge(cop, new) for cop, new, _ in replies)
            chased = [(new, r) for _, new, r in replies if new != r]
            free = {(cop, r) for cop, at in chased for r in (at, *graph.lists[at]) if r != cop}
        assert not free


PATH, SQUARE, K4 = nx.path_graph(3), nx.cycle_graph(4), nx.complete_graph(4)
WHEEL = nx.wheel_graph(5)
HALF_OF_THE_FACES = ((0, 1, 2), (0, 3, 4), (1, 3, 5), (2, 4, 5))


def orders(G):
    return c.LocalProofs({v: tuple(G[v]) for v in G})


@pytest.mark.parametrize(
    ("G", "graph_class", "found", "certificate", "reason"),
    [
        (PATH, "cop-win", True, c.Dismantling(((0, 1),), (1,)), "2 is left out"),
        (PATH, "cop-win", True, c.Dismantling(((0, 2), (1, 2)), (2,)), "not a neighbor"),
        (PATH, "cop-win", True, c.Dismantling(((0, 0), (1, 2)), (2,)), "not a neighbor"),
        (PATH, "cop-win", False, c.Dismantling(((0, 1),), (1, 2)), "still dominated"),
        (PATH, "strongly-chordal", True, c.EliminationOrder((0, 0, 1)), "twice"),
        (PATH, "strongly-chordal", False, c.StuckSubgraph(()), "empty"),
        (SQUARE, "strongly-chordal", False, c.StuckSubgraph((0, 1, 2)), "0 is simple"),
        (PATH, "diamond-free", True, c.CliquePartition(((0, 1),)), "in 0 of the cliques"),
        (PATH, "diamond-free", True, c.CliquePartition(((0, 1), (1, 0), (1, 2))), "in 2 of"),
        (PATH, "diamond-free", True, c.CliquePartition(((0, 1, 2),)), "not adjacent"),
        (PATH, "diamond-free", True, c.CliquePartition(((0,), (0, 1), (1, 2))), "not a maximal"),
        (nx.empty_graph(1), "diamond-free", True, c.CliquePartition(()), "vertex 0 is in 0"),
        (
            nx.octahedral_graph(),
            "diamond-free",
            True,
            c.CliquePartition(HALF_OF_THE_FACES),
            "further",
        ),
        (SQUARE, "diamond-free", False, c.ForbiddenSubgraph(0, (1, 2, 3)), "0–2 is missing"),
        (WHEEL, "gem-free", False, c.ForbiddenSubgraph(0, (1, 2, 3)), "needs 4"),
        (WHEEL, "gem-free", False, c.ForbiddenSubgraph(0, (1, 2, 3, 4)), "chord"),
        (PATH, "gem-free", True, c.LocalProofs({}), "no proof"),
        (WHEEL, "wheel-free", False, c.ForbiddenSubgraph(0, (1, 2, 3)), "3–1 is missing"),
        (K4, "wheel-free", True, orders(K4), "no leaf"),
        (K4, "locally-chordal", False, c.ForbiddenSubgraph(0, (1, 2, 3)), "at least 4"),
        (K4, "locally-chordal", True, orders(SQUARE), "each vertex once"),
        (WHEEL, "locally-chordal", True, orders(WHEEL), "not adjacent"),
        (PATH, "comparability", True, c.Orientation(((0, 1), (1, 2))), "no arc 0 → 2"),
        (PATH, "comparability", True, c.Orientation(((0, 1), (1, 0))), "second time"),
        (PATH, "comparability", True, c.Orientation(((0, 1),)), "Only 1 of the 2"),
        (PATH, "comparability", False, c.ForcingChain(((0, 1), (2, 1))), "does not end"),
        (PATH, "comparability", False, c.ForcingChain(((0, 2), (2, 0))), "not an edge"),
        (K4, "comparability", False, c.ForcingChain(((0, 1), (0, 2), (1, 2), (1, 0))), "not force"),
    ],
)
def test_a_forged_certificate_is_rejected(G, graph_class, found, certificate, reason):
    verdict = recognition(G, graph_class, Result(found, None, "forged", certificate=certificate))
    assert not verdict and reason in verdict.reason


def test_class_names():
    assert recognize(PATH, "Strongly chordal")
    with pytest.raises(InvalidInput, match="unknown graph class 'planar'; choose from cop-win"):
        recognize(PATH, "planar")


@pytest.mark.parametrize("graph_class", GRAPH_CLASSES)
def test_a_spent_budget_gives_up(graph_class):
    with pytest.raises(GaveUp):
        recognize(K4, graph_class, budget=0)


@pytest.mark.parametrize("graph_class", GRAPH_CLASSES)
def test_the_work_on_a_star_is_linear(graph_class):
    run = Run()
    assert RECOGNIZERS[graph_class](as_graph(nx.star_graph(400)), run)
    assert 400 < run.operations < 30 * 400
