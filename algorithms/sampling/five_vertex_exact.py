"""Exact search for the five-vertex patterns, with no complement and no n × n matrix.

A graph that lacks one of a pattern's four-vertex subgraphs lacks the pattern, which settles most
"no"s at once. Otherwise:

- H + K1 is an H among the non-neighbors of some vertex, and its complement is a co-H among the
  neighbors of some vertex. That is n exact four-vertex searches.
- The chair, the 4-pan and their complements each have an edge that dominates the other three
  vertices. Around each edge of the graph, the candidates for those three are known, and one matrix
  product tells whether a candidate of each kind fits the other two. That takes O(m Δ³) time, for
  maximum degree Δ.

The first reduction is that of Vassilevska Williams, Wang, Williams and Yu, "Finding four-node
subgraphs in triangle time", Theorem 1.4.
"""

import itertools
from collections.abc import Iterator
from functools import cache

import numpy as np

from algorithms.events import Run
from algorithms.graph import Array, Graph
from algorithms.patterns import FOUR_VERTEX, Pattern
from algorithms.result import Witness
from algorithms.sampling.batches import rows_against
from algorithms.sampling.edge_triangles import triangles_on_arcs
from algorithms.sampling.five_vertex import anchoring_of
from algorithms.search.auto import find_copy

__all__ = ["find_five_exactly"]

_BLOCK = 512  # Candidates of one kind in one product, so that a hub needs little memory.


def find_five_exactly(graph: Graph, pattern: Pattern, run: Run) -> Witness | None:
    """Return a copy of one of `patterns.FIVE_VERTEX`, or None if there is none."""
    with run.observed_by(None):
        if any(find_copy(graph, part, run) is None for part in _four_vertex_parts(pattern)):
            return None
        anchoring = anchoring_of(pattern)
        if anchoring.rest is None:
            return _around_an_edge(graph, pattern, run)
        return _around_a_vertex(graph, FOUR_VERTEX[anchoring.rest], anchoring.in_complement, run)


@cache
def _four_vertex_parts(pattern: Pattern) -> list[Pattern]:
    graph, subsets = pattern.graph, list(itertools.combinations(range(5), 4))
    return [H for H in FOUR_VERTEX.values() if any(H.arrange(graph, four) for four in subsets)]


def _around_a_vertex(graph: Graph, H: Pattern, in_complement: bool, run: Run) -> Witness | None:
    room = graph.degrees if in_complement else graph.n - 1 - graph.degrees
    roomiest_first = np.argsort(-room, kind="stable")[: np.count_nonzero(room >= 4)]
    for v in _without_twins(graph, roomiest_first, run):
        around = graph.neighbors(v)
        if not in_complement:
            around = np.delete(np.arange(graph.n), np.append(around, v))
        copy = find_copy(graph.induced(around), H.complement if in_complement else H, run)
        if copy is not None:
            return (v, *around[list(copy)].tolist())
    return None


def _without_twins(graph: Graph, vertices: Array, run: Run) -> Iterator[int]:
    """Skip a vertex with the same neighbors as an earlier one: swapping them changes nothing."""
    seen: set[bytes] = set()
    for done, v in enumerate(vertices.tolist()):
        run.report("anchors", done, len(vertices))
        row = graph.neighbors(v)
        keys = row.tobytes(), np.insert(row, row.searchsorted(v), v).tobytes()
        if seen.isdisjoint(keys):
            seen.update(keys)
            yield v


def _around_an_edge(graph: Graph, pattern: Pattern, run: Run) -> Witness | None:
    joined = pattern.graph.matrix(bool)
    i, j = next(edge for edge in sorted(pattern.edges) if joined[list(edge)].any(axis=0).all())
    others = [k for k in range(5) if k not in (i, j)]
    kinds = [2 * joined[k, j] + joined[k, i] - 1 for k in others]  # Next to i, to j, or to both.
    for u, v in _edges_with_room(graph, np.bincount(kinds, minlength=3), run):
        at_u, at_v = graph.neighbors(u), graph.neighbors(v)
        common = np.intersect1d(at_u, at_v, assume_unique=True)
        of_kind = [
            np.setdiff1d(at_u[at_u != v], common, assume_unique=True),
            np.setdiff1d(at_v[at_v != u], common, assume_unique=True),
            common,
        ]
        for blocks in itertools.product(*(_in_blocks(of_kind[kind]) for kind in kinds)):
            if three := _fitting_triple(graph, blocks, joined[np.ix_(others, others)], run):
                return (u, v, *three)
    return None


def _edges_with_room(graph: Graph, needed: Array, run: Run) -> Iterator[tuple[int, int]]:
    """Yield the arcs that have enough candidates of each kind, the cheapest first."""
    tails, heads, common = graph.tails(), graph.indices, triangles_on_arcs(graph, None, run)
    at_tail, at_head = graph.degrees[tails] - 1 - common, graph.degrees[heads] - 1 - common
    arcs = np.flatnonzero((at_tail >= needed[0]) & (at_head >= needed[1]) & (common >= needed[2]))
    for done, arc in enumerate(arcs[np.argsort((at_tail + at_head + common)[arcs], kind="stable")]):
        run.report("dominating edges", done, len(arcs))
        yield int(tails[arc]), int(heads[arc])


def _in_blocks(vertices: Array) -> list[Array]:
    return [vertices[start : start + _BLOCK] for start in range(0, len(vertices), _BLOCK)]


def _fitting_triple(
    graph: Graph, candidates: tuple[Array, ...], joined: Array, run: Run
) -> Witness | None:
    """Pick one of each of three sets of candidates, adjacent exactly where `joined` says so."""

    def fits(i: int, j: int) -> Array:
        as_wanted = rows_against(graph, candidates[i], candidates[j]) == joined[i, j]
        return (as_wanted & (candidates[i][:, None] != candidates[j])).astype(np.float32)

    xy, yz, xz = fits(0, 1), fits(1, 2), fits(0, 2)
    run.spend(xy.size * len(candidates[2]))
    completed = xy @ yz * xz
    x, z = np.unravel_index(completed.argmax(), completed.shape)
    if not completed[x, z]:
        return None
    y = (xy[x] * yz[:, z]).argmax()
    return tuple(int(vertices[at]) for vertices, at in zip(candidates, (x, y, z), strict=True))
