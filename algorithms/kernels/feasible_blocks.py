"""The search of `algorithms.triangulation.programs.positive_instances`, on multi-word bitsets.

Everything that the search finds is a record: a row of `sets` with a separator or bag in its first
half and a component in its second, and a row of `links`. Outer blocks are also the leaves of
binary tries, one for each separator size, whose inner records hold the union of the rows below.
A feasible block then meets only the outer blocks that it may fit into.

The whole state lives in arrays, so the search can stop after any task and go on in larger ones.
"""

from collections.abc import Sequence

import numpy as np

from algorithms.events import Run
from algorithms.graph import Array
from algorithms.kernels.bag_parts import (
    block_behind,
    find_outlet,
    first_full,
    is_cliquish,
    separator_within,
    split,
)
from algorithms.kernels.jit import inlined, kernel, popcount, trailing_zeros

__all__ = ["compiled_bags"]

_WORK_PER_CALL = 5_000_000  # word operations: a few hundredths of a second
_FIRST_CAPACITY = 1 << 12  # a power of two, since it is also the number of hash chains
_ONE, _ZERO = np.uint64(1), np.uint64(0)
_NONE = 0  # Record 0 is the block (∅, V), which nothing links to.

# Columns of `links`. HEAD belongs to the hash table and not to the record in that row.
_KIND, _HASH, _CHAIN, _HEAD, _NEXT, _BAG, _WAITING = range(7)
_BIT, _CHILD = _NEXT, _BAG  # A fork has two children, in the last two columns.

# Entries of `state`, then its trie roots and its stacks of feasible blocks, both by size.
_RECORDS, _TASKS, _CURRENT, _ROOT_BAG, _FEASIBLE, _DONE, _TRIES = range(7)

# A task is (record, v) to add v's neighbors in the record's component, or one of these.
_JOIN, _RETRY = -1, -2

# These are passed as arguments, where each plain integer would get a kernel compiled for it.
_NUMBERS: Array = np.arange(3)
_FORK, _CANDIDATE, _INNER = _NUMBERS  # Kinds. Candidates are outer blocks and PMCs.
_BAG_ROW, _BLOCK_ROW = _NUMBERS[:2]  # Rows of `scratch`.


def compiled_bags(rows: Sequence[int], k: int, run: Run) -> list[int] | None:
    """Return the bags of a decomposition of width at most k of a connected graph, or None."""
    n, words = len(rows), (len(rows) + 63) // 64
    packed = b"".join(row.to_bytes(8 * words, "little") for row in (*rows, (1 << n) - 1))
    adjacency = np.frombuffer(packed, "<u8").astype(np.uint64).reshape(n + 1, words)
    sets, links = np.zeros((1, 2 * words), np.uint64), np.zeros((1, 7), np.int32)
    sets[0, words:] = adjacency[n]
    tasks = np.array([(0, v) for v in range(n)], np.int32)
    state = np.zeros(_TRIES + k + n + 2, np.int64)
    state[_RECORDS], state[_TASKS] = 1, n
    parts, scratch = np.zeros((n + 1, 2 * words), np.uint64), np.zeros((4, 2 * words), np.uint64)
    trail = np.zeros(64 * words + 2, np.int32)
    while not state[_DONE]:
        while state[_RECORDS] + 4 > len(sets):
            sets, links = (_grown(table, _FIRST_CAPACITY) for table in (sets, links))
            _rehash(links, state[_RECORDS])
        while state[_TASKS] + state[_RECORDS] + n > len(tasks):
            tasks = _grown(tasks, _FIRST_CAPACITY)
        run.spend(_search(adjacency, k, sets, links, tasks, state, parts, scratch, trail))
        run.report(f"feasible blocks of width {k}", state[_FEASIBLE])
    if state[_ROOT_BAG] == _NONE:
        return None
    return _bags_below(int(state[_ROOT_BAG]), sets, links, adjacency, parts, scratch)


def _grown(table: Array, least: int) -> Array:
    larger = np.zeros((max(2 * len(table), least), table.shape[1]), table.dtype)
    larger[: len(table)] = table
    return larger


def _bags_below(
    root: int, sets: Array, links: Array, adjacency: Array, parts: Array, scratch: Array
) -> list[int]:
    """Follow each feasible block to the PMC that made it feasible."""
    words = adjacency.shape[1]
    bags, stack = [], [(root, sets[0, words:])]
    while stack:
        record, block = stack.pop()
        bags.append(int.from_bytes(sets[record, :words].astype("<u8").tobytes(), "little"))
        scratch[0] = sets[record]
        for i in range(split(adjacency, scratch, parts)):
            if (parts[i, words:] & block).any():
                inner = _record(sets, links, parts, i, _INNER)
                stack.append((links[inner, _BAG], sets[inner, words:]))
    return bags


@kernel
def _search(
    adjacency: Array,
    k: int,
    sets: Array,
    links: Array,
    tasks: Array,
    state: Array,
    parts: Array,
    scratch: Array,
    trail: Array,
) -> int:
    """Work until the answer is known, an array may overflow or the time slice ends."""
    n, words = len(adjacency) - 1, adjacency.shape[1]
    work = 0
    while work < _WORK_PER_CALL and not state[_DONE]:
        if state[_RECORDS] + 4 > len(sets) or state[_TASKS] + state[_RECORDS] + n > len(tasks):
            break
        if state[_TASKS] == 0:
            work += _take_feasible_block(k, sets, links, tasks, state, trail)
            continue
        state[_TASKS] -= 1
        record, v = tasks[state[_TASKS], 0], tasks[state[_TASKS], 1]
        size = 0
        for w in range(words):
            word = sets[record, w]
            if v == _JOIN:
                word |= sets[state[_CURRENT], w]
            elif v >= 0:
                word |= adjacency[v, w] & sets[record, words + w]
                word |= _ONE << np.uint64(v & 63) if w == v >> 6 else _ZERO
            scratch[0, w] = word
            size += popcount(word)
        work += words
        if size > k + 1:
            continue
        if v != _RETRY and _record(sets, links, scratch, _BAG_ROW, _CANDIDATE) != _NONE:
            continue
        work += n * words
        count = split(adjacency, scratch, parts)
        full = first_full(scratch, parts, count)
        if full >= 0:
            if v == _JOIN and size <= k:
                record = _new_record(sets, links, state, parts, full, _CANDIDATE)
                _add_outer_block(record, size, sets, links, tasks, state)
        elif v == _RETRY or is_cliquish(adjacency, scratch, parts, count):
            if v != _RETRY:
                record = _new_record(sets, links, state, scratch, _BAG_ROW, _CANDIDATE)
            _settle(record, k, count, sets, links, state, parts, scratch)
    return work


@kernel
def _take_feasible_block(
    k: int, sets: Array, links: Array, tasks: Array, state: Array, trail: Array
) -> int:
    """Set the tasks that the largest waiting feasible block gives rise to; return the work."""
    words, top = sets.shape[1] // 2, len(state) - 1
    while top > _TRIES + k and state[top] == _NONE:
        top -= 1
    if top == _TRIES + k:
        state[_DONE] = 1
        return 0
    block = state[_CURRENT] = state[top]
    state[top] = links[block, _NEXT]
    work = 0
    for size in range(1, k + 1):
        trail[0] = state[_TRIES + size]
        depth = 1 if trail[0] != _NONE else 0
        while depth:
            depth -= 1
            node, extra, outside = trail[depth], 0, _ZERO
            for w in range(words):
                extra += popcount(sets[block, w] & ~sets[node, w])
                outside |= sets[block, words + w] & ~sets[node, words + w]
            work += words
            if outside or size + extra > k + 1:
                continue
            if links[node, _KIND] == _FORK:
                trail[depth], trail[depth + 1] = links[node, _CHILD], links[node, _CHILD + 1]
                depth += 2
            elif extra:
                _push(tasks, state, node, _JOIN)
    _push(tasks, state, block, _JOIN)
    pmc = links[block, _WAITING]
    while pmc != _NONE:
        _push(tasks, state, pmc, _RETRY)
        pmc = links[pmc, _NEXT]
    return work


@kernel
def _add_outer_block(
    record: int, size: int, sets: Array, links: Array, tasks: Array, state: Array
) -> None:
    """Put an outer block into its trie, and set a task for each vertex of its separator."""
    words = sets.shape[1] // 2
    for w in range(words):
        word = sets[record, w]
        while word:
            _push(tasks, state, record, 64 * w + trailing_zeros(word))
            word &= word - _ONE
    node = state[_TRIES + size]
    if node == _NONE:
        state[_TRIES + size] = record
        return
    leaf = node
    while links[leaf, _KIND] == _FORK:
        leaf = links[leaf, _CHILD + _holds(sets, record, links[leaf, _BIT])]
    w = words
    while sets[leaf, w] == sets[record, w]:
        w += 1
    bit = 64 * w + trailing_zeros(sets[leaf, w] ^ sets[record, w])
    parent, side = _NONE, 0
    while links[node, _KIND] == _FORK and links[node, _BIT] < bit:
        for w in range(2 * words):
            sets[node, w] |= sets[record, w]
        parent, side = node, _holds(sets, record, links[node, _BIT])
        node = links[parent, _CHILD + side]
    fork = state[_RECORDS]
    state[_RECORDS] += 1
    for w in range(2 * words):
        sets[fork, w] = sets[node, w] | sets[record, w]
    links[fork, _BIT] = bit
    links[fork, _CHILD + _holds(sets, record, bit)] = record
    links[fork, _CHILD + 1 - _holds(sets, record, bit)] = node
    if parent == _NONE:
        state[_TRIES + size] = fork
    else:
        links[parent, _CHILD + side] = fork


@kernel
def _settle(
    pmc: int,
    k: int,
    count: int,
    sets: Array,
    links: Array,
    state: Array,
    parts: Array,
    scratch: Array,
) -> None:
    """Let a PMC make its block feasible, or leave it waiting for a block that it needs."""
    words = sets.shape[1] // 2
    outlet = find_outlet(parts, count, scratch)
    for i in range(count):
        if outlet < 0 or not separator_within(parts, i, outlet):
            needed = _inner_block(sets, links, state, parts, i)
            if links[needed, _BAG] == _NONE:
                links[pmc, _NEXT], links[needed, _WAITING] = links[needed, _WAITING], pmc
                return
    if outlet < 0:
        state[_ROOT_BAG], state[_DONE] = pmc, 1
        return
    block_behind(outlet, parts, count, scratch)
    block = _inner_block(sets, links, state, scratch, _BLOCK_ROW)
    if links[block, _BAG] == _NONE:
        stack = _TRIES + k
        for w in range(words):
            stack += popcount(sets[block, words + w])
        links[block, _BAG], links[block, _NEXT], state[stack] = pmc, state[stack], block
        state[_FEASIBLE] += 1


@inlined
def _holds(sets: Array, record: int, bit: int) -> int:
    return 1 if sets[record, bit >> 6] >> np.uint64(bit & 63) & _ONE else 0


@inlined
def _push(tasks: Array, state: Array, record: int, v: int) -> None:
    tasks[state[_TASKS], 0], tasks[state[_TASKS], 1] = record, v
    state[_TASKS] += 1


@inlined
def _hash(table: Array, row: int, kind: int) -> int:
    """A candidate is known by its first half, and an inner block by its second."""
    words, mixed = table.shape[1] // 2, _ZERO
    for w in range(words):
        mixed = (mixed ^ table[row, w + words * (kind == _INNER)]) * np.uint64(0x9E3779B97F4A7C15)
        mixed ^= mixed >> np.uint64(32)
    return int(np.int64(mixed * np.uint64(0x9E3779B97F4A7C15) >> np.uint64(33)))


@kernel
def _record(sets: Array, links: Array, table: Array, row: int, kind: int) -> int:
    """Return the record of this kind that equals a row of `table`, or _NONE."""
    words, code = sets.shape[1] // 2, _hash(table, row, kind)
    start = words * (kind == _INNER)
    record = links[code & (len(links) - 1), _HEAD]
    while record != _NONE:
        if links[record, _HASH] == code and links[record, _KIND] == kind:
            differs = _ZERO
            for w in range(start, start + words):
                differs |= sets[record, w] ^ table[row, w]
            if not differs:
                break
        record = links[record, _CHAIN]
    return int(record)


@kernel
def _new_record(sets: Array, links: Array, state: Array, table: Array, row: int, kind: int) -> int:
    record = state[_RECORDS]
    state[_RECORDS] += 1
    for w in range(sets.shape[1]):
        sets[record, w] = table[row, w]
    links[record, _KIND], links[record, _HASH] = kind, _hash(table, row, kind)
    _chain(links, record)
    return int(record)


@inlined
def _inner_block(sets: Array, links: Array, state: Array, table: Array, row: int) -> int:
    record = _record(sets, links, table, row, _INNER)
    return record if record != _NONE else _new_record(sets, links, state, table, row, _INNER)


@inlined
def _chain(links: Array, record: int) -> None:
    slot = links[record, _HASH] & (len(links) - 1)
    links[record, _CHAIN], links[slot, _HEAD] = links[slot, _HEAD], record


@kernel
def _rehash(links: Array, count: int) -> None:
    for slot in range(len(links)):
        links[slot, _HEAD] = _NONE
    for record in range(count):
        if links[record, _KIND] != _FORK:
            _chain(links, record)
