"""A checker for the census, which classifies every set of three or four vertices by its edges.

It uses no counting equation. For a < b, the later vertices fall into four classes by whether they
see a and b. What a, b, c, d induce depends only on the pair ab, the classes of c and d, and the
pair cd, so it is enough to count the edges between the classes. Time O(n⁴), in matrix products.
"""

from collections import Counter
from collections.abc import Mapping
from functools import cache
from itertools import combinations
from math import comb

import numpy as np

from algorithms.graph import Graph, GraphLike, as_graph
from algorithms.patterns import PATTERNS
from algorithms.verify.copies import induced_pattern
from algorithms.verify.verdict import Verdict

__all__ = ["pattern_counts"]


def pattern_counts(G: GraphLike, counts: Mapping[str, int]) -> Verdict:
    """Check the numbers of induced copies of some or all patterns; for a few hundred vertices.

    >>> import networkx as nx
    >>> pattern_counts(nx.cycle_graph(5), {"P4": 5, "C4": 1}).reason
    'The C4 count is 0, not 1.'
    """
    graph = as_graph(G)
    if foreign := [name for name in counts if name not in PATTERNS]:
        return Verdict(False, f"{foreign[0]} is not a pattern on three or four vertices.")
    actual = _classified(graph)
    for name, claimed in counts.items():
        if claimed != actual[name]:
            return Verdict(False, f"The {name} count is {actual[name]:,}, not {claimed:,}.")
    sizes = {PATTERNS[name].size for name in counts}
    sets = sum(comb(graph.n, size) for size in sizes)
    return Verdict(
        True, f"Classifying every set by its edges ({sets:,} in all) gives these counts."
    )


def _classified(graph: Graph) -> Counter[str]:
    A = graph.matrix(np.int64)
    triples = np.zeros((2, 4), np.int64)  # By ab and the class of c.
    quadruples = np.zeros((2, 4, 4, 2), np.int64)  # By ab, the classes of c and d, and cd.
    for b in range(1, graph.n - 1):
        classes = 2 * A[:b, b + 1 :] + A[b, b + 1 :]
        later = A[b + 1 :, b + 1 :].astype(np.float64)
        for ab in (0, 1):
            member = (classes[A[:b, b] == ab, None] == np.arange(4)[:, None]).astype(np.float64)
            sizes = member.sum(axis=2)
            seen = (member.reshape(-1, len(later)) @ later).reshape(member.shape)
            edges = (seen @ member.transpose(0, 2, 1)).sum(axis=0)
            pairs = sizes.T @ sizes - np.diag(sizes.sum(axis=0))
            triples[ab] += sizes.sum(axis=0).astype(np.int64)
            quadruples[ab] += np.stack([pairs - edges, edges], axis=2).astype(np.int64)
    counts: Counter[str] = Counter()
    for (ab, c), number in np.ndenumerate(triples):
        counts[_induced(3, (ab, *divmod(c, 2)))] += int(number)
    for (ab, c, d, cd), number in np.ndenumerate(quadruples):
        (ac, bc), (ad, bd) = divmod(c, 2), divmod(d, 2)
        counts[_induced(4, (ab, ac, ad, bc, bd, cd))] += int(number)
    # Each set of four was met as a, b, c, d and as a, b, d, c.
    return Counter({name: counts[name] // (H.size - 2) for name, H in PATTERNS.items()})


@cache
def _induced(size: int, present: tuple[int, ...]) -> str:
    pairs = zip(combinations(range(size), 2), present, strict=True)
    return induced_pattern(Graph.from_edges(size, [p for p, bit in pairs if bit]), range(size))
