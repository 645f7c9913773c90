"""Changes that a user makes on the canvas, and the graph that they lead to.

An edit is ("add-vertex", x, y), ("remove-vertex", v), ("add-edge", u, v) or ("remove-edge", u, v).
A new vertex takes the next unused number and numbers are never reused, so the browser and the
server agree on them without talking.
"""

import math
from collections.abc import Iterable
from itertools import count
from string import ascii_lowercase
from typing import Any, TypeAlias

import numpy as np

from algorithms import Graph, InvalidInput
from algorithms.graph import Array
from sample_graphs import DrawnGraph

__all__ = ["Draft", "Edit", "checked_edit"]

Edit: TypeAlias = tuple[Any, ...]
_ARGUMENTS = {"add-vertex": 2, "remove-vertex": 1, "add-edge": 2, "remove-edge": 2}


def checked_edit(edit: Any) -> Edit:
    """Return an edit that came from a browser, a link or a file, if it is well formed."""
    match edit:
        case [str(kind), *arguments] if len(arguments) == _ARGUMENTS.get(kind):
            allowed = (int, float) if kind == "add-vertex" else (int,)
            if all(type(x) in allowed and abs(x) < 1e12 and math.isfinite(x) for x in arguments):
                return (kind, *arguments)
    raise InvalidInput(f"{edit!r:.60} is not an edit of a graph")


class Draft:
    """A drawn graph in the course of being edited."""

    def __init__(self, graph: Graph, positions: Array) -> None:
        self.names = [str(label) for label in graph.labels]
        self.positions = [(float(x), float(y)) for x, y in positions]
        self.neighbors = {v: set(row) for v, row in enumerate(graph.lists)}

    def apply(self, edit: Edit) -> bool:
        """Make an edit; return False if it changes nothing, as when its vertex is gone."""
        N = self.neighbors
        match edit:
            case ("add-vertex", x, y):
                N[len(self.names)] = set()
                self.names.append(self._fresh_name())
                self.positions.append((x, y))
            case ("remove-vertex", v) if v in N:
                for w in N.pop(v):
                    N[w].remove(v)
            case ("add-edge", u, v) if u != v and u in N and v in N and v not in N[u]:
                N[u].add(v)
                N[v].add(u)
            case ("remove-edge", u, v) if v in N.get(u, ()):
                N[u].remove(v)
                N[v].remove(u)
            case _:
                return False
        return True

    def edges(self) -> list[tuple[int, int]]:
        return sorted((u, v) for u, row in self.neighbors.items() for v in row if u < v)

    def finished(self, name: str = "") -> DrawnGraph:
        """Return the graph as it stands, with its vertices numbered from 0 again."""
        number = {v: i for i, v in enumerate(self.neighbors)}
        edges = [(number[u], number[v]) for u, v in self.edges()]
        graph = Graph.from_edges(len(number), edges, [self.names[v] for v in number])
        return DrawnGraph(graph, np.array([self.positions[v] for v in number]).reshape(-1, 2), name)

    def _fresh_name(self) -> str:
        numeric = self.names and all(name.isdecimal() for name in self.names)
        letters: Iterable[str] = () if numeric else ascii_lowercase
        taken = set(self.names)
        free = (name for name in letters if name not in taken)
        return next(free, "") or next(str(i) for i in count(len(taken)) if str(i) not in taken)
