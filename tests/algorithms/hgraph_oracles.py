"""The definitions behind the h-graph's applications, by brute force on networkx graphs."""

from collections import Counter
from itertools import combinations

from algorithms.hgraph import VERTEX_ROLES
from tests.support import brute_copies

_ROLE = {(role.pattern, role.degree): name for name, role in VERTEX_ROLES.items()}


def dominates(G, z, w):
    return z != w and {w, *G[w]} <= {z, *G[z]}


def comparable(G, w, z):
    return dominates(G, w, z) or dominates(G, z, w)


def edges_inside(G, v):
    return [(w, z) for w, z in combinations(G[v], 2) if z in G[w]]


def mu(G, v):
    return sum(not comparable(G, w, z) for w, z in edges_inside(G, v))


def dominated(G):
    return {w for w in G if any(dominates(G, z, w) for z in G)}


def simplicial(G):
    return {v for v in G if all(z in G[w] for w, z in combinations(G[v], 2))}


def simple(G):
    return {v for v in G if all(comparable(G, w, z) for w, z in combinations([v, *G[v]], 2))}


def h_index(G):
    return max(h for h in range(len(G) + 1) if sum(d >= h for _, d in G.degree) >= h)


def roles(graph):
    """The counts by role for each label of a `Graph`."""
    found = Counter(
        (v, _ROLE[pattern, len(graph.sets[v].intersection(copy))])
        for pattern in ("K4", "diamond", "paw", "claw")
        for copy in brute_copies(graph)[pattern]
        for v in copy
    )
    return {
        label: {role: found[v, role] for role in VERTEX_ROLES}
        for v, label in enumerate(graph.labels)
    }


def has_diamond(G):
    return any(
        z not in G[w] for u, v in G.edges for w, z in combinations(G[u].keys() & G[v].keys(), 2)
    )


def as_sets(collections):
    """Forget the order within and among the collections, but not a repeat."""
    return Counter(map(frozenset, collections))
