"""The problems that have several methods, each method behind the same small interface."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import partial
from itertools import chain
from typing import Any

import numpy as np

from algorithms import PATTERNS, minimal_separators
from algorithms.api import applicable
from algorithms.degree_split.simplicial import (
    simplicial_by_split,
    simplicial_by_square,
    simplicial_by_twins,
)
from algorithms.degree_split.split import square_root_threshold
from algorithms.errors import unknown
from algorithms.events import Run
from algorithms.graph import Array, Graph
from algorithms.method import CensusMethod, FindMethod, ListMethod, Method, Query, Storage
from algorithms.patterns import Pattern
from algorithms.triangulation.enumeration import PMC_SEARCHES
from algorithms.triangulation.programs import TreeDecomposition
from algorithms.triangulation.programs.cheapest import cheapest_bags
from algorithms.triangulation.programs.decomposition import Bag, decomposition_from
from algorithms.triangulation.programs.narrowest import narrowest_bags
from explorer.compare import answers
from explorer.compare.answers import Answer

__all__ = ["TASKS", "Contender", "Problem", "problem_for"]

TASKS = {
    "find": "Find a pattern",
    "census": "Count all patterns",
    "list": "List a pattern",
    "simplicial": "Simplicial vertices",
    "pmcs": "List all PMCs",
    "treewidth": "Treewidth",
}


@dataclass(frozen=True)
class Contender:
    """A named method, its bound as implemented, and that bound's value if a graph determines it."""

    name: str
    bound: str
    growth: Callable[[Graph], float] | None
    solve: Callable[[Graph, Run], Any]
    stores: Storage = "edges"


@dataclass(frozen=True)
class Problem:
    """A question about a graph and the methods that answer it.

    Attributes:
        title: The question as a heading.
        contenders: The methods, the default first.
        read: Turns what a method returned into an `Answer`; see `explorer.compare.answers`.
        pattern: The pattern that is sought, if there is one.
        exponential: Whether graphs of a few dozen vertices are already hard.
    """

    title: str
    contenders: tuple[Contender, ...]
    read: Callable[[Graph, Any, bool], Answer]
    pattern: str | None = None
    exponential: bool = False


def problem_for(task: str, pattern: str = "diamond", seed: int = 0) -> Problem:
    """Return one of `TASKS`. Finding and listing take a pattern, and finding a seed."""
    if pattern not in PATTERNS:
        raise unknown("pattern", pattern, PATTERNS)
    H = PATTERNS[pattern]
    match task:
        case "find":
            finders = applicable(FindMethod, pattern).values()
            entries = tuple(_entry(m, partial(_search, m, Query(H, seed))) for m in finders)
            read = partial(answers.read_search, H)
            return Problem(f"Finding an induced {pattern}", entries, read, pattern)
        case "list":
            listers = applicable(ListMethod, pattern).values()
            entries = tuple(_entry(m, partial(_listing, m, H)) for m in listers)
            return Problem(
                f"Listing every induced {pattern}",
                entries,
                partial(answers.read_copies, H),
                pattern,
            )
        case "census":
            entries = tuple(_entry(m, m.count) for m in applicable(CensusMethod, None).values())
            return Problem("Counting all fifteen patterns", entries, answers.read_census)
        case "simplicial":
            return Problem("Finding the simplicial vertices", _SIMPLICIAL, answers.read_simplicial)
        case "pmcs":
            title = "Listing the potential maximal cliques"
            return Problem(title, _PMCS, answers.read_pmcs, exponential=True)
        case "treewidth":
            title = "Computing the treewidth"
            return Problem(title, _TREEWIDTH, answers.read_decomposition, exponential=True)
    raise unknown("task", task, TASKS)


def _entry(method: Method, solve: Callable[[Graph, Run], Any]) -> Contender:
    return Contender(method.name, method.bound, method.growth, solve, method.stores)


def _search(method: FindMethod, query: Query, graph: Graph, run: Run) -> Any:
    return method.search(graph, query, run)


def _listing(method: ListMethod, H: Pattern, graph: Graph, run: Run) -> Array:
    """Take every copy, at 16 bytes each: a few seconds yield millions."""
    vertices = chain.from_iterable(method.copies(graph, H, run))
    return np.fromiter(vertices, np.int32).reshape(-1, H.size)


def _decomposing(bags: Callable[[Graph, Run], Iterable[Bag]]) -> Callable[..., TreeDecomposition]:
    return lambda graph, run: decomposition_from(graph, list(bags(graph, run)), run)


def _sparse_growth(graph: Graph) -> float:
    return float(graph.n + graph.m**1.5)


def _separator_growth(graph: Graph) -> float:
    return float(graph.n**3 * max(1, len(minimal_separators(graph))) ** 2)


_SIMPLICIAL = (
    Contender("auto", "O(n + m^1.5)", _sparse_growth, simplicial_by_twins),
    Contender("matrix", "O(n³)", lambda graph: graph.n**3, simplicial_by_square, stores="matrix"),
    Contender(
        "degree-split",
        "O(n + m^1.5)",
        _sparse_growth,
        lambda graph, run: simplicial_by_split(graph, square_root_threshold(graph), run),
    ),
)
_BY_SEPARATORS = "O(n³s²) for s minimal separators"
_PMCS = tuple(
    Contender(name, bound, growth, PMC_SEARCHES[name])
    for name, bound, growth in (
        ("one-more-vertex", _BY_SEPARATORS, _separator_growth),
        ("connected-sets", "O(2ⁿ n³)", lambda graph: 2.0**graph.n * graph.n**3),
        ("bounded-connected-sets", "1.7549ⁿ times a polynomial", lambda graph: 1.7549**graph.n),
    )
)
_TREEWIDTH = (
    Contender(
        "positive-instances",
        "polynomial in the feasible blocks",
        None,
        _decomposing(narrowest_bags),
    ),
    Contender(
        "pmc",
        _BY_SEPARATORS,
        _separator_growth,
        _decomposing(lambda graph, run: cheapest_bags(graph, "width", run)),
    ),
)
