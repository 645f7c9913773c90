"""What every reader hands back, and the two ways of building it: from arrays, or one by one."""

import math
from array import array
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

import numpy as np

from algorithms.graph import Array, Graph
from explorer.formats.errors import FormatError, check_edges, check_vertices, counted, shown

__all__ = ["Builder", "Draft", "assemble", "numerals", "place", "point", "told_apart", "two_modes"]

_DIRECTIONS = "Dropped the directions of the edges."
_WEIGHTS = "Dropped the weights of the edges."


@dataclass
class Draft:
    """A graph as a reader found it. `format` is set where the content has told more."""

    graph: Graph
    notes: list[str] = field(default_factory=list)
    loops: int = 0
    positions: Array | None = None
    title: str = ""
    format: str = ""


def assemble(
    labels: Sequence[str],
    edges: Array,
    notes: Iterable[str] = (),
    *,
    directed: bool = False,
    weighted: bool = False,
    mirrored: bool = False,
) -> Draft:
    """Make a simple graph of pairs of vertex numbers, and note what that cost.

    In a `mirrored` format, such as a matrix, an edge seen from both ends is no repeat.
    """
    check_vertices(len(labels))
    check_edges(len(edges) // 2 if mirrored else len(edges))
    edges = edges.reshape(-1, 2)
    graph = Graph.from_edges(len(labels), edges, labels)
    is_loop = edges[:, 0] == edges[:, 1]
    draft = Draft(graph, list(notes), int(np.count_nonzero(is_loop)))
    repeats = len(edges) - draft.loops - graph.m
    if mirrored:
        tails, heads = edges[~is_loop].astype(np.int64).T
        arcs = int(np.count_nonzero(np.diff(np.sort(tails << 32 | heads), prepend=-1)))
        repeats = len(tails) - arcs
        if graph.m < arcs < 2 * graph.m or ((tails < heads).any() and (tails > heads).any()):
            directed = directed or arcs < 2 * graph.m
    if directed and graph.m:
        draft.notes.append(_DIRECTIONS)
    if weighted:
        draft.notes.append(_WEIGHTS)
    if draft.loops:
        draft.notes.append(f"Dropped {counted(draft.loops, 'loop')}.")
    if repeats:
        draft.notes.append(f"Merged {counted(repeats, 'repeated edge')}, in either direction.")
    return draft


def numerals(n: int, first: int = 1) -> list[str]:
    """Return the names of n numbered vertices."""
    check_vertices(n)
    return list(map(str, range(first, first + n)))


def two_modes(rows: Sequence[str], columns: Sequence[str]) -> list[str]:
    """Return names for both sides of a two-mode graph, marked if the sides share any."""
    if set(rows).isdisjoint(columns):
        return [*rows, *columns]
    return [*(f"r{name}" for name in rows), *(f"c{name}" for name in columns)]


def told_apart(names: Sequence[str], ids: Iterable[object], notes: list[str]) -> Sequence[str]:
    """Return distinct names: those that repeat get their id added."""
    taken = set(names)
    if len(taken) == len(names):
        return names
    uses, distinct = Counter(names), []
    for name, id in zip(names, ids, strict=True):
        if uses[name] > 1:
            while name in taken:
                name = f"{name} ({id})"
            taken.add(name)
        distinct.append(name)
    changed = [new for old, new in zip(names, distinct, strict=True) if old != new]
    notes.append(
        f"Told apart {len(changed):,} vertices that share a name, as in {shown(changed[0])}."
    )
    return distinct


def point(x: object, y: object, *, upward: bool = False) -> tuple[float, float] | None:
    """Return a position with y growing downward, or None unless both are finite numbers."""
    try:
        across, down = float(str(x)), float(str(y))
    except ValueError:
        return None
    finite = math.isfinite(across) and math.isfinite(down)
    return (across, 0.0 - down if upward else down) if finite else None


class Builder:
    """Collects the vertices and edges of a format that refers to vertices by id."""

    def __init__(self, title: str = "") -> None:
        self.title = title
        self.directed = self.weighted = False
        self.notes: list[str] = []
        self.numbers: dict[str, int] = {}
        self.names: dict[int, str] = {}
        self.places: dict[int, tuple[float, float]] = {}
        self.ends = array("i")
        self._declared: dict[int, None] = {}
        self._awaited: dict[str, int | None] = {}

    def number(self, id: str) -> int:
        """Return the number of a vertex, which is new if the id is."""
        if (v := self.numbers.get(id)) is None:
            v = self.numbers[id] = len(self.numbers)
            check_vertices(v + 1)
        return v

    def declare(self, id: str | None, line: int | None) -> int:
        """Add a vertex that must be declared exactly once."""
        if id is None:
            raise FormatError("a node has no id", line)
        if (v := self.number(id)) in self._declared:
            raise FormatError(f"a second node has the id {shown(id)}", line)
        self._declared[v] = None
        self._awaited.pop(id, None)
        return v

    def describe(self, v: int, name: str | None, place: tuple[float, float] | None = None) -> None:
        if name and not name.isspace():
            self.names[v] = name
        if place:
            self.places[v] = place

    def join(self, source: str | None, target: str | None, line: int | None) -> None:
        """Add an edge between vertices that are declared before or after it."""
        for id, role in ((source, "source"), (target, "target")):
            if id is None:
                raise FormatError(f"an edge has no {role}", line)
            if id not in self.numbers:
                self._awaited[id] = line
            self.ends.append(self.number(id))
        check_edges(len(self.ends) // 2, line)

    def finish(self, *, mirrored: bool = False) -> Draft:
        for id, line in self._awaited.items():
            raise FormatError(f"an edge ends at {shown(id)}, but no node has that id", line)
        names = [self.names.get(v, id) for id, v in self.numbers.items()]
        labels = told_apart(names, self.numbers, self.notes)
        edges = np.asarray(self.ends).reshape(-1, 2)
        draft = assemble(
            labels,
            edges,
            self.notes,
            directed=self.directed,
            weighted=self.weighted,
            mirrored=mirrored,
        )
        draft.title = self.title
        place(draft, self.places)
        return draft


def place(draft: Draft, places: dict[int, tuple[float, float]]) -> None:
    """Give a draft its positions, if they make a drawing."""
    n = draft.graph.n
    if 0 < len(places) < n:
        draft.notes.append(
            f"Dropped the positions: only {len(places):,} of {n:,} vertices have one."
        )
    elif n > 1 and len(set(places.values())) == 1:
        draft.notes.append("Dropped the positions: all vertices are at the same point.")
    elif places:
        draft.positions = np.array([places[v] for v in range(n)], float)
