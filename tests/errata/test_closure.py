"""Where we depart from Koana and Nichterlein, each on its smallest counterexample."""

from itertools import combinations

from algorithms import find, occurrences, verify
from algorithms.closure import c_closure, closure_clique, gem_free_diamond
from sample_graphs.lower_bounds import doubled_plane, hyperbola_graph, matched_cliques
from tests.support import brute_copies, from_graph6


def count(graph, pattern):
    return sum(1 for _ in occurrences(graph, pattern))


def test_each_p3_twice():
    path = from_graph6("Bg")
    N = path.sets
    printed = [
        {u, v, w}
        for u, v in path.edges().tolist()
        for w in (N[u] | N[v]) - {u, v}
        if w not in N[u] & N[v]
    ]
    assert printed == [{0, 1, 2}, {0, 1, 2}]
    assert list(occurrences(path, "P3", "closure")) == [(0, 1, 2)]


def test_paws_by_component():
    graph = from_graph6("CJ")
    copies = brute_copies(graph)
    assert copies["triangle"] and copies["co-P3"]  # The printed test says yes.
    assert not copies["paw"]
    assert not find(graph, "paw", "closure")


def test_co_paws_by_component_of_the_complement():
    graph = from_graph6("CF")
    copies = brute_copies(graph)
    assert copies["3K1"] and copies["P3"]  # The printed test says yes.
    assert not copies["co-paw"]
    assert not find(graph, "co-paw", "closure")


def test_the_base_of_a_k_clique():
    graph = from_graph6("Dn{")
    commons = (graph.sets[u] & graph.sets[v] for u, v in combinations(range(5), 2))
    assert any(brute_copies(graph.induced(common))["triangle"] for common in commons)
    assert graph.m == 9  # One edge short of K5.
    assert not closure_clique(graph, 5)


def test_squares_in_the_doubled_plane():
    fano = doubled_plane(2).graph
    assert (fano.n, c_closure(fano), count(fano, "C4")) == (28, 3, 0)
    replacement = hyperbola_graph(5).graph
    assert (replacement.n, c_closure(replacement), count(replacement, "C4")) == (50, 3, 50)


def test_cubically_many_p4s():
    ours, printed = matched_cliques(62).graph, doubled_plane(5).graph
    assert (ours.n, c_closure(ours)) == (printed.n, c_closure(printed))
    assert count(ours, "P4") == 62 * 61 * 60 > 3 * count(printed, "P4")


def test_diamonds_beside_gems():
    sun = from_graph6("EDtw")
    assert not gem_free_diamond(sun)
    assert verify.induced_copy(sun, "diamond", find(sun, "diamond", "closure").witness)


def test_co_square_without_randomness():
    # A five-cycle and a five-path reach the paper's last step: one component, all of it low.
    assert find(from_graph6("Dhc"), "2K2", "closure").error_bound == 0
    assert not find(from_graph6("Dhc"), "2K2", "closure")
    assert {find(from_graph6("DhC"), "2K2", "closure", s).witness for s in range(3)} == {
        (0, 1, 3, 4)
    }
