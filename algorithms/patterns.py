"""The fifteen graphs on three and four vertices, and the names they go by."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations, permutations

from algorithms.errors import unknown
from algorithms.graph import Graph

__all__ = ["FIVE_VERTEX", "FOUR_VERTEX", "PATTERNS", "THREE_VERTEX", "Pattern", "pattern_named"]


@dataclass(frozen=True)
class Pattern:
    """A small graph on the vertices 0..size-1 that is looked for as an induced subgraph."""

    name: str
    size: int
    edges: frozenset[tuple[int, int]]

    @property
    def graph(self) -> Graph:
        return Graph.from_edges(self.size, self.edges)

    @property
    def complement(self) -> Pattern:
        return _ALL[_COMPLEMENTS[self.name]]

    def arrange(self, graph: Graph, vertices: Sequence[int]) -> tuple[int, ...] | None:
        """Order `vertices` so that the i-th plays vertex i; None if they induce something else."""
        chosen = sorted(set(map(int, vertices)))
        if len(chosen) != self.size:
            return None
        present = {pair for pair in combinations(chosen, 2) if graph.has_edge(*pair)}
        if len(present) != len(self.edges):
            return None
        present |= {(v, u) for u, v in present}
        for order in permutations(chosen):
            if all((order[i], order[j]) in present for i, j in self.edges):
                return order
        return None


def _table(size: int, edge_lists: dict[str, str]) -> dict[str, Pattern]:
    return {
        name: Pattern(name, size, frozenset((int(uv[0]), int(uv[1])) for uv in edges.split()))
        for name, edges in edge_lists.items()
    }


THREE_VERTEX = _table(3, {"3K1": "", "co-P3": "01", "P3": "01 12", "triangle": "01 02 12"})
FOUR_VERTEX = _table(
    4,
    {
        "4K1": "",
        "co-diamond": "01",
        "co-paw": "01 12",
        "2K2": "01 23",
        "co-claw": "01 02 12",
        "P4": "01 12 23",
        "claw": "01 02 03",
        "paw": "01 02 03 12",
        "C4": "01 12 23 03",
        "diamond": "01 02 03 12 23",
        "K4": "01 02 03 12 13 23",
    },
)
PATTERNS = THREE_VERTEX | FOUR_VERTEX

# Theorem 1.4 of Vassilevska Williams et al.: these can be found, but are not counted or listed.
_BEFORE_K1 = [pattern for pattern in FOUR_VERTEX.values() if pattern.name not in ("4K1", "K4")]
_FIVE = {f"{H.name}+K1": Pattern(f"{H.name}+K1", 5, H.edges) for H in _BEFORE_K1} | _table(
    5, {"chair": "01 02 03 34", "4-pan": "01 12 23 03 04"}
)
FIVE_VERTEX = _FIVE | {
    (name := f"co-({H.name})" if "+" in H.name else f"co-{H.name}"): Pattern(
        name, 5, frozenset(combinations(range(5), 2)) - H.edges
    )
    for H in _FIVE.values()
}
_ALL = PATTERNS | FIVE_VERTEX

_PAIRS = [
    ("3K1", "triangle"),
    ("co-P3", "P3"),
    ("4K1", "K4"),
    ("co-diamond", "diamond"),
    ("co-paw", "paw"),
    ("2K2", "C4"),
    ("co-claw", "claw"),
    ("P4", "P4"),
    *zip(_FIVE, list(FIVE_VERTEX)[len(_FIVE) :], strict=True),
]
_COMPLEMENTS = dict(_PAIRS) | {second: first for first, second in _PAIRS}

_ALIASES = {
    "3K1": "co-triangle co-K3",
    "co-P3": "K2+K1 P2+K1",
    "P3": "wedge cherry K1,2",
    "triangle": "K3 C3 3-clique",
    "4K1": "co-K4",
    "co-diamond": "K2+2K1",
    "co-paw": "P3+K1",
    "2K2": "co-C4 co-square 2P2",
    "co-claw": "K3+K1 triangle+K1",
    "P4": "co-P4",
    "claw": "K1,3 3-star",
    "paw": "3-pan tailed-triangle",
    "C4": "square 4-cycle K2,2",
    "diamond": "K4-e K1,1,2",
    "K4": "4-clique",
    "chair": "fork",
    "co-chair": "kite co-fork",
    "4-pan": "banner",
    "co-4-pan": "co-banner",
    "co-(P4+K1)": "gem",
    "co-(2K2+K1)": "W4 wheel",
    "co-(C4+K1)": "butterfly bowtie",
}


def _plain(name: str) -> str:
    return re.sub(r"[\s_{},-]", "", name).casefold()


_SPELLINGS = {
    _plain(spelling): pattern
    for name, pattern in _ALL.items()
    for spelling in [name, *_ALIASES.get(name, "").split()]
}


def pattern_named(name: str | Pattern) -> Pattern:
    """Look a pattern up by its name or a common alias, in any letter case.

    >>> pattern_named("k_{1,3}").name, pattern_named("Square").complement.name
    ('claw', '2K2')
    """
    if isinstance(name, Pattern):
        return name
    try:
        return _SPELLINGS[_plain(str(name))]
    except KeyError:
        raise unknown("pattern", name, PATTERNS) from None
