"""Treewidth and fill-in by brute force over elimination orders, which needs no separators."""

from functools import cache


@cache
def _members(mask):
    return tuple(v for v in range(mask.bit_length()) if mask >> v & 1)


def _best_order(rows, vertices, combine, start):
    """Minimize, over all orders, the combined degrees of the vertices as they are eliminated."""

    def degree(v, gone):
        seen, stack = 1 << v, [v]
        while stack:
            new = rows[stack.pop()] & vertices & ~seen
            seen |= new
            stack += _members(new & gone)
        return (seen & ~gone).bit_count() - 1

    @cache
    def best(gone):
        options = (combine(best(gone ^ 1 << v), degree(v, gone ^ 1 << v)) for v in _members(gone))
        return min(options, default=start)

    return best(vertices)


@cache
def _width(rows):
    return _best_order(rows, (1 << len(rows)) - 1, max, -1)


def brute_treewidth(graph, vertices=None):
    """The treewidth of the graph, or of the subgraph that some vertices induce."""
    kept = range(graph.n) if vertices is None else vertices
    near = graph.sets
    return _width(tuple(sum(1 << i for i, w in enumerate(kept) if w in near[v]) for v in kept))


def brute_fill(graph):
    return _best_order(graph.bitsets, (1 << graph.n) - 1, int.__add__, 0) - graph.m
