"""The three tasks that many techniques solve: counting, finding and listing a pattern."""

from collections.abc import Hashable, Iterator
from typing import TypeVar

from algorithms.closure.methods import METHODS as CLOSURE
from algorithms.degree_split.methods import METHODS as DEGREE_SPLIT
from algorithms.equations.methods import METHODS as EQUATIONS
from algorithms.errors import InvalidInput, unknown, whole_number
from algorithms.events import ProgressCallback, Run
from algorithms.graph import GraphLike, as_graph
from algorithms.hgraph.methods import METHODS as HGRAPH
from algorithms.linear.methods import METHODS as LINEAR
from algorithms.method import Absent, CensusMethod, FindMethod, ListMethod, Method, Query
from algorithms.neighborhood_cliques.methods import METHODS as NEIGHBORHOOD_CLIQUES
from algorithms.patterns import PATTERNS, pattern_named
from algorithms.result import Result
from algorithms.sampling.methods import METHODS as SAMPLING
from algorithms.search.methods import METHODS as SEARCH

__all__ = ["applicable", "census", "find", "methods", "occurrences"]

_METHODS: tuple[Method, ...] = (
    *SEARCH,
    *LINEAR,
    *DEGREE_SPLIT,
    *NEIGHBORHOOD_CLIQUES,
    *EQUATIONS,
    *SAMPLING,
    *HGRAPH,
    *CLOSURE,
)
_TASKS = {"census": CensusMethod, "find": FindMethod, "occurrences": ListMethod}
M = TypeVar("M", bound=Method)


def census(
    G: GraphLike,
    method: str = "auto",
    *,
    budget: float | None = None,
    progress: ProgressCallback | None = None,
) -> dict[str, int]:
    """Count the induced copies of all fifteen patterns, exactly.

    >>> import networkx as nx
    >>> census(nx.petersen_graph())["claw"]
    10
    """
    chosen = _choose(CensusMethod, method, None)
    counts = chosen.count(as_graph(G), Run(budget=budget, progress=progress))
    return {name: int(counts[name]) for name in PATTERNS}


def find(
    G: GraphLike,
    pattern: str,
    method: str = "auto",
    seed: int = 0,
    error: float = 1e-6,
    *,
    budget: float | None = None,
    progress: ProgressCallback | None = None,
) -> Result:
    """Look for an induced copy of a pattern.

    The default method is exact. A randomized one draws from `seed`, and says a wrong "no" with
    probability at most `error`; its "yes" is always right.

    >>> import networkx as nx
    >>> find(nx.path_graph("abcd"), "P4").witness
    ('a', 'b', 'c', 'd')
    >>> bool(find(nx.petersen_graph(), "triangle"))
    False
    """
    if not 0 < error < 1:
        raise InvalidInput(f"error must lie strictly between 0 and 1, not {error}")
    seed = whole_number("the seed", seed)
    graph, query = as_graph(G), Query(pattern_named(pattern), seed, error)
    chosen = _choose(FindMethod, method, query.pattern.name)
    answer = chosen.search(graph, query, Run(budget=budget, progress=progress))
    if answer is None or isinstance(answer, Absent):
        absent = answer or Absent()
        return Result(False, None, chosen.name, absent.error_bound, absent.certificate)
    witness = query.pattern.arrange(graph, answer)
    if witness is None:
        raise AssertionError(f"{chosen.name} returned {answer}, which is no {query.pattern.name}")
    return Result(True, graph.named(witness), chosen.name)


def occurrences(
    G: GraphLike,
    pattern: str,
    method: str = "auto",
    *,
    budget: float | None = None,
    progress: ProgressCallback | None = None,
) -> Iterator[tuple[Hashable, ...]]:
    """Yield each induced copy of a pattern once, lazily; the budget counts from this call.

    >>> import networkx as nx
    >>> sorted(map(sorted, occurrences(nx.path_graph("abcd"), "P3")))
    [['a', 'b', 'c'], ['b', 'c', 'd']]
    """
    graph, wanted = as_graph(G), pattern_named(pattern)
    chosen = _choose(ListMethod, method, wanted.name)
    return map(graph.named, chosen.copies(graph, wanted, Run(budget=budget, progress=progress)))


def methods(task: str, pattern: str | None = None) -> list[str]:
    """Return the method names for "census", "find" or "occurrences", the default first.

    >>> methods("find", "diamond")[0]
    'auto'
    """
    if task not in _TASKS:
        raise unknown("task", task, _TASKS)
    name = None if pattern is None else pattern_named(pattern).name
    return list(applicable(_TASKS[task], name))


def applicable(kind: type[M], pattern: str | None) -> dict[str, M]:
    """Return the methods of one kind that handle a pattern (None for any), by name."""
    entries = [
        entry
        for entry in _METHODS
        if isinstance(entry, kind) and (pattern is None or pattern in entry.patterns)
    ]
    return {entry.name: entry for entry in sorted(entries, key=lambda e: e.name != "auto")}


def _choose(kind: type[M], name: str, pattern: str | None) -> M:
    entries = applicable(kind, pattern)
    if not entries:
        raise InvalidInput(f"{pattern} can be found but not listed; listing takes 3 or 4 vertices")
    if name not in entries:
        raise unknown(f"{pattern} method" if pattern else "method", name, entries)
    return entries[name]
