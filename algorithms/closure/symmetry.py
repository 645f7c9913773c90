"""How to place a pattern's vertices one at a time and meet each copy exactly once.

A copy has one placement for each automorphism of the pattern. Requiring each vertex to get a
smaller number than the others in its orbit, under the automorphisms that fix the vertices placed
before it, leaves exactly one of them (the symmetry breaking of Grochow and Kellis).
"""

from dataclasses import dataclass
from functools import cache
from itertools import permutations

from algorithms.patterns import Pattern

__all__ = ["Step", "automorphisms", "linked", "steps"]


@dataclass(frozen=True)
class Step:
    """What the image of a pattern vertex must satisfy. The tuples index earlier steps."""

    vertex: int
    adjacent: tuple[int, ...]
    apart: tuple[int, ...]
    above: tuple[int, ...]


def linked(H: Pattern, i: int, j: int) -> bool:
    """Tell whether two vertices of a pattern are adjacent."""
    return (min(i, j), max(i, j)) in H.edges


@cache
def automorphisms(H: Pattern) -> tuple[tuple[int, ...], ...]:
    """Return the permutations of a pattern's vertices that keep its edges."""
    return tuple(
        image
        for image in permutations(range(H.size))
        if all(linked(H, image[i], image[j]) for i, j in H.edges)
    )


@cache
def steps(H: Pattern, order: tuple[int, ...], pinned: int = 0) -> tuple[Step, ...]:
    """Return the steps that place H in this order, of which the first `pinned` are given."""
    group = automorphisms(H)
    above: dict[int, list[int]] = {v: [] for v in order}
    for level, v in enumerate(order):
        if level >= pinned:
            for w in {image[v] for image in group} - {v}:
                above[w].append(level)
        group = tuple(image for image in group if image[v] == v)
    return tuple(
        Step(
            v,
            adjacent=tuple(i for i in range(level) if linked(H, v, order[i])),
            apart=tuple(i for i in range(level) if not linked(H, v, order[i])),
            above=tuple(above[v]),
        )
        for level, v in enumerate(order)
    )
