"""From a set of vertices whose number of copies is not 0 modulo q, to one copy.

Split the set S into five parts. A copy has four vertices, so it misses some part, and by inclusion
and exclusion

    copies(S) = sum over non-empty sets T of parts of (-1)^(|T|+1) copies(S without the parts T).

The left side is not 0 modulo q, so some term on the right is not either. Dropping those parts
keeps the residue non-zero and removes about a fifth of S or more. Four vertices with a non-zero
residue are a copy. Single parts are tried first, and usually suffice.

The five parts are from Vassilevska Williams, Wang, Williams and Yu, "Finding four-node subgraphs in
triangle time", footnote 3, which repeats the randomized test on each. The identity makes that
unnecessary: this takes O(log n) rounds of at most 30 evaluations each, and cannot fail.
"""

from dataclasses import dataclass
from itertools import combinations

import numpy as np

from algorithms.events import Event, Run
from algorithms.graph import Array
from algorithms.result import Witness
from algorithms.sampling.quantity import Measure, Quantity

__all__ = ["Parted", "PartsDropped", "self_reduce"]

_PARTS = 5
_DROPS = [drop for size in range(1, _PARTS) for drop in combinations(range(_PARTS), size)]


@dataclass(frozen=True, eq=False)
class Parted(Event):
    """Vertices with a non-zero residue were split into five parts."""

    whole: Quantity
    parts: list[Array]


@dataclass(frozen=True, eq=False)
class PartsDropped(Event):
    """Q was evaluated without some parts. The rest replaces the whole if its residue is not 0."""

    dropped: tuple[int, ...]
    rest: Quantity


def self_reduce(measure: Measure, whole: Quantity, run: Run) -> Witness:
    """Shrink vertices with a non-zero residue to the four vertices of a copy."""
    while len(whole.vertices) > 4:
        run.report("vertices left in the self-reduction", len(whole.vertices))
        whole = _shrink(measure, whole, run)
    return tuple(whole.vertices.tolist())


def _shrink(measure: Measure, whole: Quantity, run: Run) -> Quantity:
    # docs/errata.md, "Five non-empty parts".
    parts = np.array_split(whole.vertices, _PARTS)
    if run.observe:
        run.observe(Parted(whole, parts))
    for dropped in _DROPS:
        rest = measure(np.concatenate([part for i, part in enumerate(parts) if i not in dropped]))
        if run.observe:
            run.observe(PartsDropped(dropped, rest))
        if rest.residue:
            return rest
    raise AssertionError("the quantity is not a number of four-vertex sets modulo q")
