"""Properties of networkx graphs, straight from their definitions."""

import networkx as nx

from algorithms import as_graph
from tests.support import brute_census


def closure(G):
    return 1 + max((len(G[u].keys() & G[v].keys()) for u, v in nx.non_edges(G)), default=0)


def largest_clique(G):
    return max(map(len, nx.find_cliques(G)))


def has_induced(G, pattern):
    return brute_census(as_graph(G))[pattern] > 0
