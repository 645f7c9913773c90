"""Properties of networkx graphs, straight from their definitions."""

from itertools import combinations

import networkx as nx

from algorithms import as_graph, census
from tests.support import brute_census


def closure(G):
    return 1 + max((len(G[u].keys() & G[v].keys()) for u, v in nx.non_edges(G)), default=0)


def largest_clique(G):
    return max(map(len, nx.find_cliques(G)))


def has_induced(G, pattern):
    return brute_census(as_graph(G))[pattern] > 0


def counts(G, *patterns):
    found = brute_census(as_graph(G)) if len(G) <= 20 else census(G)
    return [found[name] for name in patterns]


def degrees(G):
    return sorted(d for _, d in G.degree)


def is_clique(G, vertices):
    return all(G.has_edge(*pair) for pair in combinations(vertices, 2))


def simplicial(G):
    return [v for v in G if is_clique(G, G[v])]


def simple(G):
    around = {v: {v, *G[v]} for v in G}
    return [
        v
        for v in G
        if all(around[x] <= around[y] or around[y] <= around[x] for x, y in combinations(G[v], 2))
    ]


def strongly_chordal(G):
    return not G or (bool(found := simple(G)) and strongly_chordal(without(G, found[0])))


def without(G, *vertices):
    return G.subgraph(set(G) - set(vertices)).copy()


def subsets(G):
    return (set(chosen) for size in range(len(G) + 1) for chosen in combinations(G, size))


def minimal_separators(G):
    def full_components(S):
        return sum(nx.node_boundary(G, C) == S for C in nx.connected_components(without(G, *S)))

    return [S for S in subsets(G) if full_components(S) > 1]


def colorable(G, k):
    order = list(G)

    def extends(colors):
        if len(colors) == len(order):
            return True
        v = order[len(colors)]
        return any(extends(colors | {v: c}) for c in set(range(k)) - set(map(colors.get, G[v])))

    return extends({})


def transitively_orientable(G):
    """Gallai: no arc forces its own reverse, where ab forces ac if b and c are not adjacent."""
    forcing = nx.Graph()
    for a in G:
        for b, c in nx.non_edges(G.subgraph(G[a])):
            forcing.add_edges_from([((a, b), (a, c)), ((b, a), (c, a))])
    return not any(nx.has_path(forcing, arc, arc[::-1]) for arc in forcing)
