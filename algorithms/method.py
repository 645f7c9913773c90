"""How a technique offers its algorithms to `census`, `find` and `occurrences` by name."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any, Literal, TypeAlias

from algorithms.events import Run
from algorithms.graph import Graph
from algorithms.patterns import Pattern
from algorithms.result import Witness

__all__ = ["Absent", "CensusMethod", "FindMethod", "ListMethod", "Method", "Query", "Storage"]

Storage: TypeAlias = Literal["edges", "matrix", "complement"]


@dataclass(frozen=True)
class Query:
    """What `find` was asked. Deterministic methods read only the pattern."""

    pattern: Pattern
    seed: int = 0
    error: float = 1e-6


@dataclass(frozen=True)
class Absent:
    """A "no" that has more to say: a bound on its error, or a certificate in the user's labels."""

    error_bound: float = 0.0
    certificate: Any = None


@dataclass(frozen=True, kw_only=True)
class Method:
    """A named algorithm. One name may have several entries, for different patterns.

    Attributes:
        name: What callers pass as `method`.
        patterns: The names of the patterns that this entry handles.
        bound: The running time as implemented, in plain text.
        growth: The value of that bound on a graph, constants aside: the predicted slope.
        stores: What it holds in memory even for a large sparse graph. A "matrix" and the
            "complement" have an entry for every pair of vertices.
    """

    name: str
    patterns: tuple[str, ...]
    bound: str
    growth: Callable[[Graph], float]
    stores: Storage = "edges"


@dataclass(frozen=True, kw_only=True)
class CensusMethod(Method):
    count: Callable[[Graph, Run], dict[str, int]]


@dataclass(frozen=True, kw_only=True)
class FindMethod(Method):
    """`search` returns a copy's vertices in any order, or None or `Absent` if it found none."""

    search: Callable[[Graph, Query, Run], Witness | Absent | None]


@dataclass(frozen=True, kw_only=True)
class ListMethod(Method):
    """`copies` lazily yields each copy once, its i-th vertex playing vertex i of the pattern."""

    copies: Callable[[Graph, Pattern, Run], Iterator[Witness]]
