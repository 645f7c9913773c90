"""For each pattern, a combination of left sides that equals its count modulo a small number.

The equations leave one degree of freedom: K4 cannot be counted in the time of a matrix product.
But in the right combination every other pattern is counted a multiple of q times, and vanishes
modulo q. No such q exists for K4 and 4K1, which leaves nine patterns.

Vassilevska Williams, Wang, Williams and Yu, "Finding four-node subgraphs in triangle time",
§3 (dense) and §4 (sparse).
"""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, replace

from algorithms.equations.table import EQUATIONS
from algorithms.errors import InvalidInput
from algorithms.patterns import Pattern, pattern_named

__all__ = ["DENSE", "SPARSE", "Congruence", "congruence_for"]


@dataclass(frozen=True, eq=False)
class Congruence:
    """Q = (sum of multiplier × left side) / divisor, which is the pattern's count modulo q.

    Attributes:
        pattern: The name of the pattern.
        modulus: The number q.
        multipliers: By equation id.
        divisor: It divides the sum exactly.
        sparse: Whether the left sides come from adjacency lists rather than a matrix.
        in_complement: Whether the left sides are those of the complement.

    >>> DENSE["C4"].coefficients, DENSE["2K2"].coefficients
    ({'C4': 1, 'K4': -3}, {'2K2': 1, '4K1': -3})
    """

    pattern: str
    modulus: int
    multipliers: Mapping[str, int]
    divisor: int = 1
    sparse: bool = False
    in_complement: bool = False

    def combine(self, sides: Mapping[str, int]) -> int:
        """Return Q, given the value of each left side."""
        return sum(times * sides[id] for id, times in self.multipliers.items()) // self.divisor

    @property
    def coefficients(self) -> dict[str, int]:
        """How often Q counts each pattern of the graph itself, the wanted one first."""
        total = Counter({self.pattern: 0})
        for id, multiplier in self.multipliers.items():
            for name, times in EQUATIONS[id].coefficients.items():
                counted = pattern_named(name).complement.name if self.in_complement else name
                total[counted] += multiplier * times
        return {name: times // self.divisor for name, times in total.items() if times}


_CONNECTED = [
    Congruence("diamond", 6, {"WWWY-3.1": 1}),
    Congruence("C4", 3, {"WWWY-3.2": 1, "WWWY-3.1": -1}, divisor=2),
    Congruence("paw", 3, {"WWWY-3.5": 1}),
    Congruence(
        "claw",
        4,
        {"WWWY-3.1": 8, "WWWY-3.2": -4, "WWWY-3.3": 2, "WWWY-3.4": -1, "WWWY-3.5": 4},
        divisor=12,
    ),
]
_COMPLEMENTED = [
    replace(each, pattern=pattern_named(each.pattern).complement.name, in_complement=True)
    for each in _CONNECTED
]
DENSE = {
    each.pattern: each
    for each in [*_CONNECTED, Congruence("P4", 4, {"WWWY-3.3": 1}), *_COMPLEMENTED]
}

SPARSE = {
    pattern: Congruence(pattern, modulus, multipliers, sparse=True)
    for pattern, modulus, multipliers in [
        ("diamond", 6, {"WWWY-4.12": 1}),
        ("C4", 3, {"WWWY-L4.2": 1, "WWWY-4.12": -1}),
        ("paw", 4, {"WWWY-4.9": 1}),
        ("claw", 2, {"WWWY-4.7": 1, "WWWY-4.9": 1}),
        ("P4", 2, {"WWWY-4.8": 1}),
        ("co-diamond", 2, {"WWWY-4.11": 1}),
        # docs/errata.md, "Sparse 2K2".
        ("2K2", 3, {"LSS-8": 1, "WWWY-4.8": -1, "WWWY-4.9": 1, "WWWY-L4.2": 2, "WWWY-4.12": -2}),
        ("co-paw", 2, {"WWWY-4.6": 1, "WWWY-4.10": 1}),
        ("co-claw", 2, {"WWWY-4.10": 1}),
    ]
}


def congruence_for(pattern: str | Pattern, sparse: bool = False) -> Congruence:
    """Look up the dense or the sparse congruence of a pattern."""
    name = pattern_named(pattern).name
    if name not in DENSE:
        raise InvalidInput(f"no congruence counts {name}; choose from {', '.join(DENSE)}")
    return (SPARSE if sparse else DENSE)[name]
