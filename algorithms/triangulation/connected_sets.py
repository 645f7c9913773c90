"""All potential maximal cliques, from small connected sets.

Every PMC K is N(Z − z) or N(Z) + z for a connected set Z and a vertex z of Z with
|Z| − 1 ≤ 2/3 (n − |K|). So grow every connected Z from every z while |Z| − 1 ≤ 2 |V − N[Z − z]|,
and test both sets (Fomin and Villanger, Lemma 5.4). As implemented: O(2ⁿ n³) operations on n-bit
sets, and a star does take 2ⁿ; see "size filter" in docs/errata.md. The paper's 1.734601ⁿ (Theorem
5.5) comes without an algorithm and is not implemented.

The bounded variant adds one vertex a at a time, and needs connected sets only for the third case
of `one_more_vertex`. There some pair x, y of K is covered by the component of a alone. Split the
components of G − K into that one, the others next to x, the others next to y, and the rest. Then
K = N(Z) + z for z = x, for z = y and for any z of K not next to a's component, where Z is z with
the components next to it, and one of these three Z leaves out a third of G − K. So it is enough to
grow Z while |Z| − 1 ≤ 2 |V − N[Z]|. This filter does bound N(Z): at most C(b + f, b) connected
sets through z have |Z| = b + 1 and |N(Z)| = f, and 3b + 2f < 2n. As implemented: 1.7549ⁿ poly(n).
"""

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass

from algorithms.events import Event, Run
from algorithms.triangulation.bitsets import Adjacency, members
from algorithms.triangulation.one_more_vertex import Prefix, pmcs_by_one_more_vertex
from algorithms.triangulation.pmc_test import is_pmc

__all__ = [
    "SetGrown",
    "SetTooLarge",
    "connected_sets",
    "pmcs_by_bounded_connected_sets",
    "pmcs_by_connected_sets",
]

_MOST_REMEMBERED = 500_000  # Rejected candidates; forgetting them costs only time.


@dataclass(frozen=True)
class SetGrown(Event):
    """Z passed the size filter. It offers N(Z − z) and N(Z) + z, of which `new` are new PMCs."""

    z: int
    Z: int
    without_z: int
    with_z: int
    new: tuple[int, ...]


@dataclass(frozen=True)
class SetTooLarge(Event):
    """Z has more than twice as many vertices besides z as are `far` from it, and is not grown."""

    z: int
    Z: int
    far: int


def pmcs_by_connected_sets(adjacency: Adjacency, V: int, run: Run) -> Iterator[int]:
    """Yield each PMC of the graph on the vertices V once, as it is found."""
    sieve = _Sieve(adjacency, V, run)
    for done, z in enumerate(members(V)):
        run.report("starting vertices", done, V.bit_count())
        for Z, without_z, with_z in connected_sets(adjacency, V, z, run):
            new = tuple(filter(sieve.admits, (without_z, with_z)))
            if run.observe:
                run.observe(SetGrown(z, Z, without_z, with_z, new))
            yield from new


def pmcs_by_bounded_connected_sets(
    adjacency: Adjacency, order: Sequence[int], separators: Iterable[int], run: Run
) -> list[int]:
    """Return all PMCs of the graph on the vertices in `order`, within 1.7549ⁿ poly(n)."""
    return pmcs_by_one_more_vertex(adjacency, order, separators, run, _third_case)


def connected_sets(
    adjacency: Adjacency, V: int, z: int, run: Run, *, bounded: bool = False
) -> Iterator[tuple[int, int, int]]:
    """Yield Z, N(Z − z) and N(Z) + z for each connected Z through z that passes the size filter.

    The filter counts the vertices outside N[Z − z], or outside N[Z] if `bounded`. A set that fails
    it has only supersets that fail it.
    """
    root = 1 << z
    closed = adjacency[z] | root
    # Z − z, the union of its vertices' neighborhoods, and the vertices that it may no longer take.
    stack = [(0, 0, root)]
    while stack:
        rest, reached, barred = stack.pop()
        run.spend(4)
        far = V & ~(rest | reached | (closed if bounded else 0))
        if rest.bit_count() > 2 * far.bit_count():
            if run.observe:
                run.observe(SetTooLarge(z, rest | root, far))
            continue
        with_z = (reached | closed) & ~rest
        yield rest | root, reached & ~rest, with_z
        choices = with_z & ~barred
        while choices:  # A branch bars the choices before it, so each set is reached once.
            v = choices.bit_length() - 1
            stack.append((rest | 1 << v, reached | adjacency[v], barred | choices))
            choices ^= 1 << v


def _third_case(rows: Adjacency, prefix: Prefix, known: Collection[int], run: Run) -> Iterator[int]:
    if not prefix.new:  # The neighborhood of a's component would be a new separator.
        return
    sieve = _Sieve(rows, prefix.V, run, known)
    for z in members(prefix.V ^ 1 << prefix.a):
        for Z, without_z, with_z in connected_sets(rows, prefix.V, z, run, bounded=True):
            new = (with_z,) if sieve.admits(with_z) else ()
            if run.observe:
                run.observe(SetGrown(z, Z, without_z, with_z, new))
            yield from new


class _Sieve:
    """Admits each PMC once."""

    def __init__(self, adjacency: Adjacency, V: int, run: Run, known: Iterable[int] = ()) -> None:
        self._adjacency, self._V, self._run = adjacency, V, run
        self._accepted = set(known)
        self._rejected: set[int] = set()

    def admits(self, K: int) -> bool:
        if K in self._accepted or K in self._rejected:
            return False
        self._run.spend(len(self._adjacency))
        if is_pmc(self._adjacency, self._V, K):
            self._accepted.add(K)
            return True
        if len(self._rejected) == _MOST_REMEMBERED:
            self._rejected.clear()
        self._rejected.add(K)
        return False
