"""What the cases and the terms of the 4-cycle count amount to on one graph, in words."""

import numpy as np

from algorithms import Graph
from algorithms.graph import Array
from algorithms.sampling.four_cycles import HIGH, LOW, MIDDLE
from explorer import limits
from explorer.lessons.text import counted, name, names, pair

__all__ = ["CycleWords"]

_WORDS = {LOW: "low", MIDDLE: "middle", HIGH: "high"}
_CLASSES_OF = {
    "H": ("high", [HIGH]),
    "M": ("middle", [MIDDLE]),
    "L": ("low", [LOW]),
    "R": ("middle or low", [MIDDLE, LOW]),
}
_WITNESSES = {
    "I": [HIGH],
    "II": [LOW, MIDDLE],
    "III": [HIGH, LOW, MIDDLE],
    "IVa": [HIGH, LOW, MIDDLE],
}
_FACTORS = {"I": "H", "II": "R", "III": "HR", "IVa": "HLM"}
_WITNESSES_NAMED = 5


def _witnesses(kind: int, vertices: Array) -> str:
    if len(vertices) > _WITNESSES_NAMED:
        return f"{len(vertices):,} {_WORDS[kind]} neighbors"
    return f"the {_WORDS[kind]} neighbor{'s' * (len(vertices) > 1)} {names(vertices)}"


class CycleWords:
    """`pair` and `low_edge` return a sentence up to its value, the other corners, and the sides."""

    def __init__(self, graph: Graph, classes: Array) -> None:
        self.graph, self.classes = graph, classes

    def _members(self, letter: str) -> Array:
        return np.flatnonzero(np.isin(self.classes, _CLASSES_OF[letter][1]))

    def lacking(self, shapes: tuple[str, ...]) -> str:
        """Name a class with too few vertices for every one of the shapes, if there is one."""
        for letter, (words, _) in _CLASSES_OF.items():
            have = len(self._members(letter))
            if all(shape.count(letter) > have for shape in shapes):
                return f"only {counted(have, f'{words} vertex')}" if have else f"no {words} vertex"
        return ""

    def candidates(self, shapes: tuple[str, ...]) -> str:
        letters = [letter for letter in _CLASSES_OF if letter in "".join(shapes)]
        choices = (f"{x}: {names(self._members(x), 4)}" for x in letters if len(self._members(x)))
        return f"The corners can be chosen from {'; '.join(choices)}."

    def _shared(self, u: int, v: int) -> Array:
        return np.intersect1d(self.graph.neighbors(u), self.graph.neighbors(v))

    def _high_neighbors(self, v: int) -> list[int]:
        return [x for x in self.graph.neighbors(v).tolist() if self.classes[x] == HIGH]

    def factors(self, case: str, u: int, v: int) -> str:
        """Give the numbers that the method of a case finds for one of its terms."""
        if case == "IVb":
            a, b = len(self._high_neighbors(u)), len(self._high_neighbors(v))
            ways = rf"${a} \cdot {b}$ = {counted(a * b, 'way')}"
            return f"For {pair(u, v)}, high neighbors give {ways}."
        w = np.bincount(self.classes[self._shared(u, v)], minlength=len(_WORDS))
        found = [f"$w_{x} = {w[_CLASSES_OF[x][1]].sum()}$" for x in _FACTORS[case]]
        return f"For {names([u, v])}, {', '.join(found)}."

    def pair(self, case: str, u: int, v: int) -> tuple[str, Array, list[tuple[int, int]]]:
        shared = self._shared(u, v)
        of_class = {k: shared[self.classes[shared] == k] for k in _WITNESSES[case]}
        kinds = ", and ".join(_witnesses(k, ws) for k, ws in of_class.items() if len(ws))
        low, middle, high = (len(of_class.get(k, ())) for k in (LOW, MIDDLE, HIGH))
        half = r"\tfrac12 " * bool(self.classes[v] != HIGH)
        term = {
            "I": rf"\tfrac12 \binom{{{high}}}{{2}}",
            "II": rf"{half}\binom{{{low + middle}}}{{2}}",
            "III": rf"{high} \cdot {low + middle}",
            "IVa": rf"{high} \cdot ({low} + \tfrac{{{middle}}}{{2}})",
        }[case]
        words = f"The opposite corners {name(u)} and {name(v)} share {kinds}. They add ${term}$ ="
        witnesses = np.concatenate([ws[: limits.PART_VERTICES // 3] for ws in of_class.values()])
        return words, witnesses, [(end, w) for w in witnesses.tolist() for end in (u, v)]

    def low_edge(self, u: int, v: int) -> tuple[str, Array, list[tuple[int, int]]]:
        at_u, at_v = self._high_neighbors(u), self._high_neighbors(v)
        closing = [(x, y) for x in at_u for y in at_v if self.graph.has_edge(x, y)]
        words = (
            f"The low edge {pair(u, v)} leads to the high {names(at_u, 3)} at one end and "
            f"{names(at_v, 3)} at the other. The edge {pair(*closing[0])} closes a cycle"
            + (
                f", as {'does' if len(closing) == 2 else 'do'} {len(closing) - 1} more."
                if len(closing) > 1
                else "."
            )
        )
        sides = [(u, v), *(side for x, y in closing for side in ((u, x), (x, y), (y, v)))]
        return f"{words} That adds", np.unique(at_u + at_v), sides
