"""Graphs of small closure and many vertices: small ones bypass most cases of the algorithms."""

import random
from functools import cache
from itertools import combinations

import networkx as nx

from algorithms import Graph, as_graph
from algorithms.events import Run
from explorer.formats import read_graph
from tests.support import data_file


@cache
def network(name):
    return read_graph(data_file(f"networks/{name}").read_bytes(), name).drawn.graph


def brute_closure(graph):
    N = graph.sets
    apart = ((u, v) for u, v in combinations(range(graph.n), 2) if v not in N[u])
    return 1 + max((len(N[u] & N[v]) for u, v in apart), default=0)


def watched(search):
    """Return the answer of `search(run)` and its events."""
    events = []
    return search(Run(events.append)), events


def _cluster(rng):
    sizes = [rng.randint(1, 6) for _ in range(rng.randint(1, 4))]
    return nx.disjoint_union_all(map(nx.complete_graph, sizes))


def _split(rng):
    k = rng.randint(3, 10)
    G = nx.complete_graph(k)
    for v in range(k, k + rng.randint(1, 10)):
        G.add_node(v)
        G.add_edges_from((v, w) for w in rng.sample(range(k), rng.randint(0, 2)))
    return G


def _two_cliques(rng):
    a, b = rng.randint(4, 11), rng.randint(4, 11)
    G = nx.disjoint_union(nx.complete_graph(a), nx.complete_graph(b))
    G.add_edges_from((v, a + v) for v in range(rng.randint(0, 3)))
    return G


def _stars(rng):
    leaves = rng.choice([[12], [14], [5, 7], [6, 12]])
    G = nx.disjoint_union_all(map(nx.star_graph, leaves))
    return nx.disjoint_union(G, nx.empty_graph(rng.randint(0, 3)))


def _star_and_clique(rng):
    return nx.disjoint_union(nx.star_graph(rng.randint(5, 9)), nx.complete_graph(rng.randint(6, 9)))


def _pendants(rng):
    G = _cluster(rng)
    G.add_edges_from((rng.randrange(v), v) for v in range(len(G), len(G) + rng.randint(1, 6)))
    return G


def _broom_and_clique(rng):
    G = nx.disjoint_union(nx.complete_graph(rng.randint(7, 10)), nx.path_graph(2))
    G.add_edges_from((len(G) - 1, v) for v in range(len(G), len(G) + rng.randint(1, 3)))
    return G


def _universal_vertex(rng):
    G = _cluster(rng)
    G.add_edges_from([(len(G), v) for v in G])
    return G


def _line(rng):
    return nx.line_graph(nx.gnm_random_graph(8, rng.randint(6, 16), seed=rng))


def _sparse(rng):
    return nx.gnm_random_graph(rng.randint(10, 20), rng.randint(0, 24), seed=rng)


def _dense(rng):
    return nx.complement(nx.gnm_random_graph(rng.randint(8, 12), rng.randint(0, 14), seed=rng))


_KINDS = (
    _cluster,
    _split,
    _two_cliques,
    _stars,
    _star_and_clique,
    _pendants,
    _broom_and_clique,
    _universal_vertex,
    _line,
    _sparse,
    _dense,
)


def shuffled(G, rng):
    graph = as_graph(G)
    number = rng.sample(range(graph.n), graph.n)
    return Graph.from_edges(graph.n, [(number[u], number[v]) for u, v in graph.edges().tolist()])


@cache
def structured():
    """Twenty graphs of each kind, most of them with their vertices in random order."""
    rng = random.Random(5)
    made = (kind(rng) for _ in range(20) for kind in _KINDS)
    return tuple(
        shuffled(G, rng) if i % 4 else as_graph(nx.convert_node_labels_to_integers(G))
        for i, G in enumerate(made)
    )
