"""The congruences, the trials and the self-reduction."""

import tracemalloc
from dataclasses import replace
from itertools import combinations

import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from algorithms import PATTERNS, GaveUp, Graph, InvalidInput, as_graph, find, methods, verify
from algorithms.events import Run
from algorithms.sampling import sample_residues, trials_for
from algorithms.sampling.congruences import DENSE, SPARSE
from algorithms.sampling.quantity import Quantity, measure_for
from algorithms.sampling.self_reduction import PartsDropped, self_reduce
from algorithms.sampling.trials import Trial, error_after, find_by_sampling, success_probability
from tests.support import atlas, brute_census, brute_copies, graphs

CONGRUENCES = [*DENSE.values(), *SPARSE.values()]
METHODS = ["sampling-dense", "sampling-sparse"]
every_congruence = pytest.mark.parametrize(
    "congruence", CONGRUENCES, ids=lambda c: f"{c.pattern}-{'sparse' if c.sparse else 'dense'}"
)


def test_both_methods_take_exactly_the_nine_patterns():
    nine = {name for name, H in PATTERNS.items() if H.size == 4} - {"K4", "4K1"}
    for method in METHODS:
        assert {name for name in PATTERNS if method in methods("find", name)} == nine


@every_congruence
def test_every_other_pattern_vanishes_modulo_q(congruence):
    residues = {name: k % congruence.modulus for name, k in congruence.coefficients.items()}
    assert {name: k for name, k in residues.items() if k} == {congruence.pattern: 1}


def test_every_quantity_on_all_small_graphs():
    # One evaluation of all sparse left sides serves the nine sparse congruences.
    all_sides = replace(
        SPARSE["C4"], multipliers={id: 1 for c in SPARSE.values() for id in c.multipliers}
    )
    for graph in atlas():
        counts, everyone = brute_census(graph), np.arange(graph.n)
        sides = measure_for(graph, all_sides, Run())(everyone).sides
        for c in CONGRUENCES:
            value = c.combine(sides) if c.sparse else measure_for(graph, c, Run())(everyone).value
            assert value == sum(k * counts[name] for name, k in c.coefficients.items())
            assert value % c.modulus == counts[c.pattern] % c.modulus


@pytest.mark.parametrize("congruence", [DENSE["diamond"], DENSE["2K2"], DENSE["P4"]])
def test_self_reduction_on_all_small_graphs(congruence):
    for graph in atlas():
        measure = measure_for(graph, congruence, Run())
        if (whole := measure(np.arange(graph.n))).residue:
            assert self_reduce(measure, whole, Run()) in brute_copies(graph)[congruence.pattern]


@given(graphs(max_n=13), st.sampled_from(CONGRUENCES), st.integers(0, 99))
def test_each_trial_counts_its_own_sample(graph, congruence, seed):
    events, copies = [], brute_copies(graph)[congruence.pattern]
    answer = find_by_sampling(graph, congruence, seed, 1e-4, Run(events.append))
    trials = [event.sample for event in events if isinstance(event, Trial)]
    for sample in trials:
        inside = sum(set(copy) <= set(sample.vertices.tolist()) for copy in copies)
        assert sample.residue == inside % congruence.modulus
    if copies:
        assert answer in copies
    else:
        assert len(trials) == trials_for(1e-4)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("pattern", DENSE)
def test_find_on_a_lone_copy_and_a_real_network(method, pattern):
    for G in (PATTERNS[pattern].graph.to_networkx(), nx.les_miserables_graph()):
        result = find(G, pattern, method, seed=3)
        assert verify.induced_copy(G, pattern, result.witness)
        assert (result.method, result.error_bound) == (method, 0)
        assert result == find(G, pattern, method, seed=3)


@pytest.mark.parametrize("method", METHODS)
def test_a_no_carries_its_bound(method):
    result = find(nx.complete_graph(9), "diamond", method, error=0.01)
    assert not result
    assert result.error_bound == pytest.approx((15 / 16) ** 72)


@pytest.mark.parametrize("method", METHODS)
def test_six_diamonds_hide_from_the_whole_graph_but_not_from_samples(method):
    wheel = as_graph(nx.wheel_graph(7))
    assert brute_census(wheel)["diamond"] == 6
    assert measure_for(wheel, DENSE["diamond"], Run())(np.arange(7)).residue == 0
    assert find(wheel, "diamond", method)


def test_the_number_of_trials_is_the_least_that_suffices():
    errors = [0.999, 0.05, 0.01, 1e-3, 1e-6, 1e-9, 1e-12]
    assert list(map(trials_for, errors)) == [1, 47, 72, 108, 215, 322, 429]
    assert all(trials_for(error_after(t)) == t for t in range(1, 400))
    assert error_after(trials_for(5e-324)) <= 5e-324


@every_congruence
def test_one_in_sixteen_holds_and_is_tight(congruence):
    def chance(graph):
        return success_probability(graph, measure_for(graph, congruence, Run()))

    assert chance(PATTERNS[congruence.pattern].graph) == 1 / 16
    for graph in atlas()[30:208:40]:
        assert (
            chance(graph) >= 1 / 16
            if brute_census(graph)[congruence.pattern]
            else not chance(graph)
        )


def test_wrong_answers_are_as_rare_as_promised():
    diamond = PATTERNS["diamond"].graph
    misses = [not find(diamond, "diamond", METHODS[0], seed, error=0.25) for seed in range(300)]
    assert np.mean(misses) == pytest.approx(error_after(trials_for(0.25)), abs=0.06)


def test_self_reduction_when_no_single_part_can_go():
    # The parts are 01, 23, ..., 89, and each is missed by an even number of these three sets.
    copies = [{0, 1, 2, 3}, {0, 1, 4, 5}, {0, 1, 6, 8}]

    def measure(vertices):
        return Quantity(vertices, sum(copy <= set(vertices.tolist()) for copy in copies), 2, {})

    events = []
    assert set(self_reduce(measure, measure(np.arange(10)), Run(events.append))) in copies
    first = next(e for e in events if isinstance(e, PartsDropped) and e.rest.residue)
    assert len(first.dropped) > 1


@pytest.mark.parametrize("pattern", SPARSE)
def test_sparse_sampling_needs_neither_matrix_nor_complement(monkeypatch, pattern):
    n = 20_000
    parts = np.random.default_rng(0).integers(0, 2, (n // 4, 6)).astype(bool)
    pairs = np.arange(0, n, 4)[:, None, None] + np.array(list(combinations(range(4), 2)))
    graph = Graph.from_edges(n, pairs[parts])
    monkeypatch.delattr(Graph, "matrix")
    monkeypatch.delattr(Graph, "complement")
    tracemalloc.start()
    result = find(graph, pattern, "sampling-sparse")
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert verify.induced_copy(graph, pattern, result.witness)
    assert peak < n * n / 8  # Less than a matrix of single bits.


def test_residues_are_the_trials_of_find():
    graph, events = as_graph(nx.wheel_graph(7)), []
    find_by_sampling(graph, DENSE["diamond"], 5, 1e-6, Run(events.append))
    residues = [event.sample.residue for event in events if isinstance(event, Trial)]
    for sparse in (False, True):
        assert sample_residues(graph, "diamond", len(residues), 5, sparse=sparse) == residues


def test_bad_input_and_budget():
    with pytest.raises(InvalidInput, match="no congruence counts K4"):
        sample_residues(nx.path_graph(4), "K4", 1)
    with pytest.raises(InvalidInput, match="number of trials"):
        sample_residues(nx.path_graph(4), "P4", -1)
    for error in (0, 1, float("nan"), "0.1", None):
        with pytest.raises(InvalidInput, match="between 0 and 1"):
            trials_for(error)
    with pytest.raises(InvalidInput, match="sampling-sparse"):
        find(Graph.from_edges(50_000, []), "claw", "sampling-dense")
    for method in METHODS:
        with pytest.raises(GaveUp):
            find(nx.complete_graph(30), "claw", method, budget=0)
