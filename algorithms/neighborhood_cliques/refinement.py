"""Finding a diamond by partition refinement (Vassilevska Williams, Wang, Williams and Yu, §5).

All neighborhoods are divided into cliques at once, by matrix products. Each edge is two arcs, and
the arcs out of v stand for N(v). If N(v) is a union of cliques, then all vertices of one clique see
equally many heads of v's live arcs, counting themselves, so blocks can be split by that number.
Each round switches off half of each block's live arcs, and switches them on again in a clique that
would be left without one. In the end a block has one live arc, and so is one clique. A block that
then fails its check proves that there is a diamond.

As implemented: O(n³ log Δ), for the largest degree Δ.

The paper announces a sparse version without giving it. Ours runs phases 1 and 2 of `diamond` and
refines only the high graph: O(mD + (m/D)³ log m), which is O(m^1.5 log m) at D = √m.
"""

from dataclasses import dataclass
from typing import TypeAlias

import numpy as np

from algorithms.events import Event, Run
from algorithms.graph import Array, Graph
from algorithms.matrices import MAX_SIDE, require_matrix
from algorithms.neighborhood_cliques.block_check import failing_vertex
from algorithms.neighborhood_cliques.diamond import find_diamond
from algorithms.neighborhood_cliques.partition import diamond_at_hub
from algorithms.result import Witness

__all__ = ["Refined", "diamond_by_refinement", "diamond_by_sparse_refinement"]

PerArc: TypeAlias = Array  # One entry for each entry of `graph.indices`.
_ENTRIES_AT_ONCE = 400_000


@dataclass(frozen=True, eq=False)
class Refined(Event):
    """One round; round 0 has all arcs on. Each array has an entry for each arc of `graph`.

    Attributes:
        on: The arcs that were live during the product.
        values: (Aj·A + Aj)[v, u] for the arc v → u, where Aj is the matrix of those arcs.
        blocks: The first arc of each arc's block, after the split by value.
        live: The arcs that are live after those with value 0 were restored.
    """

    graph: Graph
    round: int
    on: PerArc
    values: PerArc
    blocks: PerArc
    live: PerArc


def diamond_by_refinement(graph: Graph, run: Run) -> Witness | None:
    """Return an induced diamond, or None if there is none."""
    require_matrix(graph.n, "partition refinement", "use 'sparse-refinement'", MAX_SIDE // 2)
    return _search(graph, np.arange(graph.n), run)


def diamond_by_sparse_refinement(graph: Graph, threshold: int, run: Run) -> Witness | None:
    """Return an induced diamond, or None, with no matrix beyond that of the high vertices."""
    return find_diamond(graph, threshold, run, _search)


def _search(graph: Graph, numbers: Array, run: Run) -> Witness | None:
    require_matrix(graph.n, "the high graph", "raise the threshold", MAX_SIDE // 2)
    A, everything = graph.matrix(), np.ones(2 * graph.m, bool)
    by_tail = np.repeat(graph.indptr[:-1], graph.degrees)
    state = first = _refine(Refined(graph, -1, everything, by_tail, by_tail, everything), A, run)
    # This takes at most ⌈log₂ Δ⌉ rounds: see "Rounds of refinement" in docs/errata.md.
    while np.bincount(state.blocks[state.live]).max(initial=0) > 1:
        state = _refine(state, A, run)
    hub = failing_vertex(graph, state.blocks, first.values, run)
    return None if hub is None else diamond_at_hub(graph, hub, run, numbers).diamond


def _refine(before: Refined, A: Array, run: Run) -> Refined:
    """Do the next round. Rows are independent, so it goes by a few of them at a time."""
    graph, number = before.graph, before.round + 1
    on, values = before.live.copy(), np.empty(2 * graph.m, np.int32)
    blocks, tails = np.empty(2 * graph.m, np.int32), graph.tails()
    step = max(1, _ENTRIES_AT_ONCE // max(1, graph.n))
    for start in range(0, graph.n, step):
        run.report(f"refining, round {number}", start, graph.n)
        stop = min(start + step, graph.n)
        arcs = slice(graph.indptr[start], graph.indptr[stop])
        if number:
            _switch_off_half(before.blocks[arcs], on[arcs])
        entries = tails[arcs] - start, graph.indices[arcs]
        Aj = np.zeros((stop - start, graph.n), np.float32)
        Aj[entries] = on[arcs]
        values[arcs] = (Aj @ A + Aj)[entries]
        run.spend(Aj.size * graph.n)
        blocks[arcs] = arcs.start + _split(before.blocks[arcs], values[arcs])
    after = Refined(graph, number, on, values, blocks, np.where(values == 0, before.live, on))
    if run.observe:
        run.observe(after)
    return after


def _switch_off_half(blocks: PerArc, on: PerArc) -> None:
    """Of the k live arcs of each block, leave the first ⌈k/2⌉ on."""
    live = np.flatnonzero(on)
    live = live[np.argsort(blocks[live], kind="stable")]
    _, first, k = np.unique(blocks[live], return_index=True, return_counts=True)
    on[live[np.arange(len(live)) >= np.repeat(first + (k + 1) // 2, k)]] = False


def _split(blocks: PerArc, values: PerArc) -> PerArc:
    keys = blocks.astype(np.int64) << 32 | values
    _, first, block = np.unique(keys, return_index=True, return_inverse=True)
    return first[block]
