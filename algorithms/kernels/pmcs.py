"""The loops of `triangulation.separators` and `triangulation.one_more_vertex`, compiled.

Sets are entries of the arrays that `wide` describes. `rows[v]` is N(v), and
`prefix[a]` holds the vertices 0..a, which are added in that order. Hash tables use open
addressing and have a power of two as their length.
"""

from algorithms.graph import Array
from algorithms.kernels.jit import inlined, kernel, trailing_zeros
from algorithms.kernels.wide import digest, get, lowest, put, without_lowest

__all__ = [
    "EARLIER",
    "NEW",
    "THROUGH",
    "WITH_VERTEX",
    "carry",
    "classify",
    "generate_separators",
    "pmcs_from_pairs",
]

# What `classify` says of a separator S of the prefix that ends in a.
THROUGH = 1  # S contains a.
EARLIER = 2  # S − a goes on the list of the previous prefix.
NEW = 4  # S is no minimal separator of the previous prefix.
WITH_VERTEX = 8  # S + a is a PMC.


@inlined
def _component(rows: Array, start: int, within: int) -> tuple[int, int]:
    """Return the component of the set `start` in `within`, and all that is adjacent to it."""
    component = frontier = start
    reached = start ^ start
    while frontier:
        while frontier:
            reached |= get(rows, lowest(frontier))
            frontier = without_lowest(frontier)
        frontier = reached & within & ~component
        component |= frontier
    return component, reached


@inlined
def _is_pmc(rows: Array, S: int, C: int, X: int, borders: Array) -> bool:
    """Test S ∪ X, for a nonempty part X of a full component C of the minimal separator S."""
    K, rest, count = S | X, C & ~X, 0
    while rest:
        component, reached = _component(rows, rest ^ without_lowest(rest), rest)
        if reached & K == K:
            return False
        put(borders, count, reached)
        rest ^= component
        count += 1
    while X:
        x = X ^ without_lowest(X)
        joined = x | get(rows, lowest(X))
        for i in range(count):
            if get(borders, i) & x:
                joined |= get(borders, i)
        if K & ~joined:
            return False
        X ^= x
    return True


@kernel
def generate_separators(
    rows: Array, prefix: Array, found: Array, table: Array, state: Array, steps: int
) -> None:
    """Expand up to `steps` separators, or stop when `found` may overflow.

    `state` holds the next one to expand, the number found, and the number entered in `table`.
    Negative places stand for the vertices, whose closed neighborhoods start the search.
    """
    n, last = len(rows), len(table) - 1
    V = get(prefix, n - 1)
    head, count = state[0], state[1]
    for i in range(state[2], count):
        slot = digest(get(found, i)) & last
        while table[slot]:
            slot = (slot + 1) & last
        table[slot] = i + 1
    stop = head + steps
    while head < min(count, stop) and count + n * n <= len(found):
        if head >= 0:
            S = get(found, head)
        else:
            S = get(prefix, head + n)
            if head + n:
                S ^= get(prefix, head + n - 1)
        pivots = S
        while pivots:
            rest = V & ~S & ~get(rows, lowest(pivots))
            pivots = without_lowest(pivots)
            while rest:
                component, reached = _component(rows, rest ^ without_lowest(rest), rest)
                rest ^= component
                T = reached & ~component
                slot = digest(T) & last
                while table[slot] and get(found, table[slot] - 1) != T:
                    slot = (slot + 1) & last
                if not table[slot]:
                    put(found, count, T)
                    count += 1
                    table[slot] = count
        head += 1
    state[0], state[1], state[2] = head, count, count


@kernel
def classify(
    rows: Array,
    prefix: Array,
    a: int,
    separators: Array,
    kinds: Array,
    sides: Array,
    borders: Array,
) -> None:
    """Fill in the kind of each separator, and for a new one its full component without a."""
    V = get(prefix, a)
    added = V ^ get(prefix, a - 1)
    for i in range(len(separators)):
        S = get(separators, i)
        kinds[i] = EARLIER
        if S & added:
            kinds[i] |= THROUGH
            continue
        own, reached = _component(rows, added, V & ~S)
        if S & ~reached:
            continue
        rest, full, touching = V & ~S & ~added, 0, 0
        while rest:
            component, reached = _component(rows, rest ^ without_lowest(rest), rest)
            rest ^= component
            if reached & S == S:
                put(sides, i, component)
                full += 1
                if reached & added:
                    touching += 1
        if full == 1:
            kinds[i] = NEW
        elif touching > 1:  # S + a is a separator too, and puts S on the list.
            kinds[i] = 0
        if _is_pmc(rows, S, own, added, borders):
            kinds[i] |= WITH_VERTEX


@kernel
def pmcs_from_pairs(
    rows: Array,
    prefix: Array,
    a: int,
    new: Array,
    sides: Array,
    through: Array,
    holding: Array,
    excluded: Array,
    tried: Array,
    tried_for: Array,
    borders: Array,
    pmcs: Array,
    start: int,
    steps: int,
) -> tuple[int, int]:
    """Write the PMCs S ∪ (T ∩ C) from new[start] on; return where it stopped, and their number.

    Row v of `holding` has a bit for each T in `through` that contains v, and row a has those past
    the end. `tried` is the table of the sets T ∩ C, valid where `tried_for` names the current S.
    """
    earlier, last = get(prefix, a - 1), len(tried) - 1
    at, count = start, 0
    while at < len(new) and steps > 0 and count + len(through) <= len(pmcs):
        S, C = get(new, at), get(sides, at)
        at += 1
        for word in range(len(excluded)):
            excluded[word] = holding[a, word]
        outside = earlier & ~S & ~C
        while outside:
            v = lowest(outside)
            outside = without_lowest(outside)
            for word in range(len(excluded)):
                excluded[word] |= holding[v, word]
        steps -= 1 + len(excluded) // 8
        for word in range(len(excluded)):
            inside = ~excluded[word]
            while inside:
                bit = inside & -inside
                inside ^= bit
                steps -= 1
                X = get(through, 64 * word + trailing_zeros(bit)) & C
                slot = digest(X) & last
                while tried_for[slot] == at and get(tried, slot) != X:
                    slot = (slot + 1) & last
                if X and tried_for[slot] != at:
                    tried_for[slot] = at
                    put(tried, slot, X)
                    if _is_pmc(rows, S, C, X, borders):
                        put(pmcs, count, S | X)
                        count += 1
    return at, count


@kernel
def carry(rows: Array, prefix: Array, a: int, pmcs: Array) -> None:
    """Turn PMCs of the prefix that ends in a into PMCs of the whole graph, in place."""
    for b in range(a + 1, len(rows)):
        V = get(prefix, b)
        added = V ^ get(prefix, b - 1)
        for i in range(len(pmcs)):
            K = get(pmcs, i)
            if _component(rows, added, V & ~K)[1] & K == K:
                put(pmcs, i, K | added)
