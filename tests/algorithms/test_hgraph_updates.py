"""Every quantity that a structure maintains equals its recomputation after every update."""

import copy
import pickle
import random
from itertools import combinations

import networkx as nx
import pytest
from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, invariant, precondition, rule

from algorithms import GaveUp, InvalidInput, as_graph
from algorithms.events import Run
from algorithms.hgraph import (
    DiamondWatch,
    DynamicDiamondFree,
    DynamicDomination,
    DynamicSimpleVertices,
    DynamicVertexCounts,
    HGraph,
    insert_and_list_cliques,
)
from algorithms.hgraph.events import DegreeChanged
from algorithms.verify import induced_copy
from algorithms.verify.local_counts import neighbors_by_degree
from tests.algorithms import hgraph_oracles as brute
from tests.algorithms.hgraph_oracles import as_sets
from tests.support import atlas, graphs

ACCEPTING = HGraph, DynamicDomination, DynamicSimpleVertices, DynamicVertexCounts, DiamondWatch
NAMES = [*range(5), "a", "b", (0, 1), frozenset("x"), 2.5]  # No two kinds can be sorted together.


def updated(G, update, *arguments):
    G = G.copy()
    if update == "insert_vertex":
        G.add_node(arguments[0])
        G.add_edges_from((arguments[0], w) for w in arguments[1])
    else:
        plain = {"remove_vertex": "remove_node", "insert_edge": "add_edge"}
        getattr(G, plain.get(update, update))(*arguments)
    return G


def assert_lists(structure, G):
    assert (set(structure), structure.m) == (set(G), G.number_of_edges())
    assert nx.utils.graphs_equal(structure.to_graph().to_networkx(), G)
    buckets, high = {v: structure.buckets(v) for v in G}, {v: structure.high(v) for v in G}
    assert neighbors_by_degree(G, buckets, high)
    assert structure.h_index == (h := brute.h_index(G))
    for v in G:
        assert structure.degree(v) == G.degree(v)
        assert len(high[v]) <= h and len(buckets[v]) <= 2 * h
        assert as_sets(structure.edges_inside(v)) == as_sets(brute.edges_inside(G, v))
    for u, v in combinations(G, 2):
        assert structure.has_edge(u, v) == G.has_edge(u, v)
        assert set(structure.common_neighbors(u, v)) == set(nx.common_neighbors(G, u, v))


def assert_statuses(structure, G):
    assert structure.dominated == brute.dominated(G)
    assert structure.simplicial == brute.simplicial(G)
    if isinstance(structure, DynamicSimpleVertices):
        assert structure.simple == brute.simple(G)
        assert [structure.incomparable_edges(v) for v in G] == [brute.mu(G, v) for v in G]


def assert_counts(structure, G):
    assert {v: structure.triangles_at(v) for v in G} == nx.triangles(G)
    for u, v in G.edges:
        assert structure.triangles_on(u, v) == len(nx.common_neighbors(G, u, v))
    for u, v in combinations(G, 2):
        assert set(structure.common_neighbors(u, v)) == nx.common_neighbors(G, u, v)
    for v, counts in brute.roles(as_graph(G)).items():
        assert structure.counts(v) == structure.counts(v, k4=counts["K4"]) == counts


def assert_cliques(structure, G):
    cliques = list(structure.maximal_cliques())
    assert as_sets(cliques) == as_sets(nx.find_cliques(G))
    for clique in cliques:
        assert all(structure.clique_of(*edge) == set(clique) for edge in combinations(clique, 2))


def assert_watch(structure, G):
    if brute.has_diamond(G):
        assert induced_copy(G, "diamond", structure.diamond)
        assert structure.maximal_cliques() is None
    else:
        assert structure.diamond is None
        assert as_sets(structure.maximal_cliques()) == as_sets(nx.find_cliques(G))


def offer(structure, G, update, *arguments):
    """Try an update on a diamond-free structure; return the graph that it holds afterwards."""
    wanted = updated(G, update, *arguments)
    before = list(structure.maximal_cliques()), [structure.neighbors(v) for v in structure]
    diamond = getattr(structure, update)(*arguments)
    assert (diamond is not None) == brute.has_diamond(wanted)
    if diamond is None:
        return wanted
    assert induced_copy(wanted, "diamond", diamond) and not wanted.has_edge(*diamond[1::2])
    assert before == (list(structure.maximal_cliques()), [*map(structure.neighbors, structure)])
    return G


class Updates(RuleBasedStateMachine):
    def choose(self, data, options):
        return data.draw(st.sampled_from(list(options)))

    @precondition(lambda self: len(self.G) < len(NAMES))
    @rule(data=st.data(), coins=st.lists(st.booleans(), min_size=9, max_size=9))
    def insert_vertex(self, data, coins):
        v = self.choose(data, (name for name in NAMES if name not in self.G))
        self.apply("insert_vertex", v, [w for w, coin in zip(self.G, coins, strict=False) if coin])

    @precondition(lambda self: len(self.G))
    @rule(data=st.data())
    def remove_vertex(self, data):
        self.apply("remove_vertex", self.choose(data, self.G))

    @precondition(lambda self: len(self.G) > 1)
    @rule(data=st.data())
    def toggle_edge(self, data):
        u, v = self.choose(data, combinations(self.G, 2))
        self.apply("remove_edge" if self.G.has_edge(u, v) else "insert_edge", u, v)


class AnyGraph(Updates):
    @initialize(graph=graphs(max_n=8))
    def start(self, graph):
        self.G = nx.relabel_nodes(graph.to_networkx(), dict(enumerate(NAMES)))
        self.structures = {kind: kind(self.G) for kind in ACCEPTING}

    def apply(self, update, *arguments):
        self.G = updated(self.G, update, *arguments)
        for kind, structure in self.structures.items():
            if kind is HGraph and update == "insert_vertex":
                listed = insert_and_list_cliques(structure, *arguments, 4)
                every = nx.enumerate_all_cliques(self.G)
                new = (clique for clique in every if len(clique) == 4 and arguments[0] in clique)
                assert as_sets(listed) == as_sets(new)
            else:
                getattr(structure, update)(*arguments)

    @invariant()
    def everything_matches(self):
        assert_lists(self.structures[HGraph], self.G)
        assert_statuses(self.structures[DynamicDomination], self.G)
        assert_statuses(self.structures[DynamicSimpleVertices], self.G)
        assert_counts(self.structures[DynamicVertexCounts], self.G)
        assert_watch(self.structures[DiamondWatch], self.G)


class NoDiamond(Updates):
    @initialize(size=st.integers(0, 5))
    def start(self, size):
        self.G = nx.complete_graph(size)
        self.structure = DynamicDiamondFree(self.G)

    def apply(self, update, *arguments):
        self.G = offer(self.structure, self.G, update, *arguments)

    @invariant()
    def everything_matches(self):
        assert_lists(self.structure, self.G)
        assert_cliques(self.structure, self.G)


TestAnyGraph, TestNoDiamond = AnyGraph.TestCase, NoDiamond.TestCase
TestAnyGraph.settings = TestNoDiamond.settings = settings(max_examples=20, stateful_step_count=20)


def test_each_vertex_and_edge_of_each_small_graph_leaves_and_returns():
    for graph in atlas():
        G = graph.to_networkx()
        structure = DynamicSimpleVertices(graph)
        changes = [("remove_vertex", (v,), "insert_vertex", (v, list(G[v]))) for v in G]
        if graph.n < 7:
            changes += [("remove_edge", edge, "insert_edge", edge) for edge in G.edges]

        def state(structure):
            sets = structure.dominated, structure.simplicial, structure.simple
            return [*map(set, sets), {v: structure.incomparable_edges(v) for v in structure}]

        assert_statuses(structure, G)
        whole = state(structure)
        for remove, what, insert, again in changes:
            getattr(structure, remove)(*what)
            if graph.n < 7:
                assert_statuses(structure, updated(G, remove, *what))
            getattr(structure, insert)(*again)
            assert state(structure) == whole


def test_each_update_of_each_small_diamond_free_graph():
    for graph in atlas():
        G = graph.to_networkx()
        if graph.n > 6 or brute.has_diamond(G):
            continue
        edges = [
            ("remove_edge" if G.has_edge(*e) else "insert_edge", *e) for e in combinations(G, 2)
        ]
        subsets = (s for k in range(6) for s in combinations(G, k) if graph.n < 6)
        for update in *edges, *(("insert_vertex", "new", s) for s in subsets):
            structure = DynamicDiamondFree(graph)
            assert_cliques(structure, offer(structure, G, *update))


def test_an_edge_update_visits_at_most_2h_entries_even_at_a_hub():
    G = nx.barabasi_albert_graph(2000, 2, seed=1)
    G.add_edges_from((0, v) for v in range(1, 2000, 2))
    structure = HGraph(G)
    for v in random.Random(0).sample(list(G[0]), 50):
        for update in structure.remove_edge, structure.insert_edge:
            before, h = structure.work, structure.h_index
            update(0, v)
            assert 2 <= structure.work - before <= 2 * h + 2 < 100


def test_the_reported_moves_lead_from_the_old_lists_to_the_new():
    def places(structure):
        low = {(v, w): d for v in structure for d, ws in structure.buckets(v).items() for w in ws}
        return low | {(v, w): None for v in structure for w in structure.high(v)}

    def follow(event):
        if isinstance(event, DegreeChanged):
            for move in event.moves:
                assert known[move.owner, move.member] == move.source
                known[move.owner, move.member] = move.target
        elif event.present:
            known[event.u, event.v], known[event.v, event.u] = event.place_at_u, event.place_at_v
        else:
            assert known.pop((event.u, event.v)) == event.place_at_u
            assert known.pop((event.v, event.u)) == event.place_at_v

    structure, dice = HGraph(nx.gnp_random_graph(9, 0.4, seed=2)), random.Random(1)
    known, structure.observe_lists = places(structure), follow
    for _ in range(200):
        u, v = dice.sample(range(9), 2)
        (structure.remove_edge if structure.has_edge(u, v) else structure.insert_edge)(u, v)
        assert known == places(structure)


def test_a_neighborhood_is_the_induced_subgraph():
    G = nx.les_miserables_graph()
    structure = HGraph(G)
    for v in G:
        local = structure.neighborhood(v).to_networkx()
        assert set(local) == set(G[v])
        assert as_sets(local.edges) == as_sets(G.subgraph(G[v]).edges)


@pytest.mark.parametrize("kind", [*ACCEPTING, DynamicDiamondFree])
def test_an_impossible_update_names_its_cause_and_changes_nothing(kind):
    G = nx.path_graph("abc")
    structure = kind(G)
    for update, arguments, message in [
        ("insert_vertex", ("a",), "'a' is already a vertex"),
        ("insert_vertex", ("x", "az"), "'z' is not a vertex"),
        ("insert_vertex", ("x", "ax"), "its own neighbor"),
        ("remove_vertex", ("z",), "'z' is not a vertex"),
        ("insert_edge", ("a", "b"), "already adjacent"),
        ("insert_edge", ("a", "a"), "its own neighbor"),
        ("insert_edge", ("a", "z"), "'z' is not a vertex"),
        ("remove_edge", ("a", "c"), "not adjacent"),
    ]:
        with pytest.raises(InvalidInput, match=message):
            getattr(structure, update)(*arguments)
        assert_lists(structure, G)
    structure.insert_vertex("x", iter("aa"))
    assert structure.degree("x") == 1


@pytest.mark.parametrize("kind", [*ACCEPTING, DynamicDiamondFree])
def test_a_structure_can_be_copied_and_pickled(kind):
    G = nx.path_graph(400)
    original = kind(G)
    for twin in copy.deepcopy(original), pickle.loads(pickle.dumps(original)):
        twin.remove_vertex(1)
        assert (twin.m, original.m) == (397, 399)


def test_the_budget_limits_the_construction_only():
    with pytest.raises(GaveUp):
        DynamicSimpleVertices(nx.path_graph(3), budget=0)
    with pytest.raises(GaveUp):
        HGraph.numbered(as_graph(nx.path_graph(3)), Run(budget=0))
    empty = HGraph(budget=0)
    empty.insert_vertex("a")
    empty.insert_vertex("b", "a")
    assert empty.m == 1


def test_a_graph_with_a_diamond_is_no_start_for_the_diamond_free_structure():
    with pytest.raises(InvalidInput, match="not diamond-free"):
        DynamicDiamondFree(nx.diamond_graph())
