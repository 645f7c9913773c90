"""What a method returned, in a form that can be compared, and what `algorithms.verify` says of it.

Each reader takes the graph, the method's result, and whether an exhaustive check is wanted.
"""

import hashlib
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from math import floor, log10

import numpy as np

from algorithms.graph import Array, Graph
from algorithms.method import Absent
from algorithms.patterns import PATTERNS, Pattern
from algorithms.result import Witness
from algorithms.triangulation.programs import TreeDecomposition
from algorithms.triangulation.vertex_sets import VertexSets
from algorithms.verify import Verdict, induced_copy
from algorithms.verify.absence import free_of_if_affordable
from algorithms.verify.cliques import simplicial_set
from algorithms.verify.closure import all_copies, distinct_copies
from algorithms.verify.counts import pattern_counts
from algorithms.verify.decompositions import tree_decomposition
from algorithms.verify.separators import pmc_list
from algorithms.verify.verdict import listed
from explorer.lessons.text import counted

__all__ = [
    "Answer",
    "read_census",
    "read_copies",
    "read_decomposition",
    "read_pmcs",
    "read_search",
    "read_simplicial",
]

# The sizes up to which a check takes a few hundredths of a second.
_VERTICES_FOR_ALL_SETS = 24
_VERTICES_FOR_ALL_PMCS = 10  # Up to here `pmc_list` tries every set.
_VERTICES_FOR_CENSUS = 100
_SIZE_FOR_NEIGHBORHOODS = 5_000
_COPIES_CHECKED = 200


@dataclass(frozen=True)
class Answer:
    """One method's answer.

    Attributes:
        key: Equal for two methods exactly if they agree. Two witnesses may differ and still agree.
        text: The answer in a few words of plain text, which may hold the names of vertices.
        verdict: The independent check, or None where none was affordable.
        only: What the verdict is about, if that is not the whole answer.
    """

    key: Hashable
    text: str
    verdict: Verdict | None
    only: str = ""


def read_search(H: Pattern, graph: Graph, found: Witness | Absent | None, thorough: bool) -> Answer:
    if found is None or isinstance(found, Absent):
        error = found.error_bound if found else 0
        text = f"no, wrong with a chance of at most {_odds(error)}" if error else "no"
        return Answer(False, text, _absence(graph, H.name) if thorough else None)
    copy = graph.named(sorted(found))
    return Answer(True, f"yes: {listed(copy)}", induced_copy(graph, H.name, copy))


def _odds(chance: float) -> str:
    """Write a chance as 1 in a power of ten, erring toward the larger chance."""
    return f"1 in {10 ** floor(-log10(chance)):,}"


def read_census(graph: Graph, counts: Mapping[str, int], thorough: bool) -> Answer:
    exact = {name: int(counts[name]) for name in PATTERNS}
    text = f"{counted(exact['triangle'], 'triangle')}, {counted(exact['claw'], 'claw')}, …"
    checked = thorough and graph.n <= _VERTICES_FOR_CENSUS
    return Answer(tuple(exact.values()), text, pattern_counts(graph, exact) if checked else None)


def read_copies(H: Pattern, graph: Graph, copies: Array, thorough: bool) -> Answer:
    """Read a list with one copy in each row. Neither the order of rows nor that within matters."""
    whole = thorough and graph.n <= _VERTICES_FOR_ALL_SETS
    sample = copies if whole else copies[:: len(copies) // _COPIES_CHECKED + 1]
    check = all_copies if whole else distinct_copies
    verdict: Verdict | None = check(graph, H.name, [graph.named(row) for row in sample.tolist()])
    only = "" if whole else "each copy" if len(sample) == len(copies) else "a sample"
    if not whole and not len(copies):
        verdict, only = _absence(graph, H.name) if thorough else None, ""
    sets = np.sort(copies, axis=1)
    digest = hashlib.blake2b(sets[np.lexsort(sets.T)].tobytes()).digest()
    return Answer(digest, counted(len(copies), "copy", "copies"), verdict, only)


def read_simplicial(graph: Graph, vertices: Array, thorough: bool) -> Answer:
    numbers = sorted(vertices.tolist())
    checked = thorough and graph.n + graph.m <= _SIZE_FOR_NEIGHBORHOODS
    verdict = simplicial_set(graph, graph.named(numbers)) if checked else None
    return Answer(_digest(numbers), counted(len(numbers), "simplicial vertex"), verdict)


def read_pmcs(graph: Graph, masks: Sequence[int], thorough: bool) -> Answer:
    checked = thorough and graph.n + graph.m <= _SIZE_FOR_NEIGHBORHOODS
    verdict = pmc_list(graph, VertexSets([(graph.labels, list(masks))])) if checked else None
    only = "a sample" if graph.n > _VERTICES_FOR_ALL_PMCS else ""
    return Answer(_digest(sorted(masks)), counted(len(masks), "PMC"), verdict, only)


def read_decomposition(graph: Graph, found: TreeDecomposition, _thorough: bool) -> Answer:
    verdict = tree_decomposition(graph, found)
    return Answer(found.width, f"width {found.width}", verdict, "the upper bound")


@lru_cache(maxsize=1)  # The methods answer for one graph after another.
def _absence(graph: Graph, pattern: str) -> Verdict | None:
    return free_of_if_affordable(graph, pattern)


def _digest(numbers: Sequence[int]) -> bytes:
    return hashlib.blake2b(" ".join(map(hex, numbers)).encode()).digest()
