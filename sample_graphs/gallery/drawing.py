"""Short ways to write down a small drawn graph."""

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from itertools import pairwise
from string import ascii_lowercase

import numpy as np

from algorithms.graph import Array, Graph
from sample_graphs.drawn import DrawnGraph

__all__ = ["lettered", "numbered", "positions_from"]


def lettered(walks: str, *places: Array | str) -> Callable[[], DrawnGraph]:
    """Return a builder for walks such as "abca cd", on the places of a, b, c, … in order."""
    edges = [edge for walk in walks.split() for edge in pairwise(map(ascii_lowercase.index, walk))]
    return partial(_built, edges, places, ascii_lowercase)


def numbered(walks: str, *places: Array | str) -> Callable[[], DrawnGraph]:
    """The same on the vertices 0, 1, 2, …, one digit each."""
    edges = [edge for walk in walks.split() for edge in pairwise(map(int, walk))]
    return partial(_built, edges, places, None)


def positions_from(*places: Array | str) -> Array:
    """Concatenate places that are given as arrays, or as text such as "0,0 2,1"."""
    parts = [[xy.split(",") for xy in p.split()] if isinstance(p, str) else p for p in places]
    return np.concatenate([np.array(part, float) for part in parts]).round(3)


def _built(
    edges: Iterable[tuple[int, int]], places: Sequence[Array | str], alphabet: str | None
) -> DrawnGraph:
    positions = positions_from(*places)
    n = len(positions)
    return DrawnGraph(Graph.from_edges(n, edges, alphabet and alphabet[:n]), positions)
