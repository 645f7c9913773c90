"""What the h-graph and the algorithms built on it report to an observer."""

from dataclasses import dataclass
from typing import Any, Literal, TypeAlias

from algorithms.events import Event

__all__ = [
    "Arc",
    "ClassOriented",
    "CliqueListed",
    "CliquesMet",
    "DegreeChanged",
    "DiamondAvoided",
    "Edge",
    "EdgeFiled",
    "Move",
    "NeighborhoodOpened",
    "NeighborhoodPassed",
    "Obstacle",
    "PathsCounted",
    "Place",
    "Status",
    "StatusChanged",
    "Vertex",
]

Vertex: TypeAlias = Any  # Any hashable value; a number in a run that is observed.
Edge: TypeAlias = tuple[Vertex, Vertex]
Arc: TypeAlias = tuple[int, int]
Place: TypeAlias = int | None  # The degree of a low bucket, or None for the high list.
Status: TypeAlias = Literal["dominated", "simplicial", "simple"]
Obstacle: TypeAlias = Literal[
    "part of a clique", "cliques overlap", "two common", "side in a triangle", "large clique"
]


@dataclass(frozen=True)
class Move:
    """In the lists of `owner`, the neighbor `member` went from one place to another."""

    owner: Vertex
    member: Vertex
    source: Place
    target: Place


@dataclass(frozen=True)
class DegreeChanged(Event):
    """A degree went up or down by one, which took a visit to each neighbor in `visited`."""

    vertex: Vertex
    old: int
    new: int
    visited: tuple[Vertex, ...]
    moves: tuple[Move, ...]


@dataclass(frozen=True)
class EdgeFiled(Event):
    """An edge was entered in the lists of its two ends, or taken out if not `present`."""

    u: Vertex
    v: Vertex
    present: bool
    place_at_u: Place
    place_at_v: Place


@dataclass(frozen=True)
class StatusChanged(Event):
    vertex: Vertex
    status: Status
    holds: bool


@dataclass(frozen=True)
class NeighborhoodOpened(Event):
    """The subgraph induced by the neighbors of a vertex has been built."""

    vertex: Vertex
    neighbors: tuple[Vertex, ...]
    edges: tuple[Edge, ...]


@dataclass(frozen=True)
class NeighborhoodPassed(Event):
    """The neighborhood just opened is in the class. The proof is in the caller's vertices."""

    vertex: int
    proof: Any


@dataclass(frozen=True)
class CliqueListed(Event):
    clique: tuple[Vertex, ...]


@dataclass(frozen=True)
class CliquesMet(Event):
    """The maximal cliques with an edge inside the neighborhood of a vertex about to be inserted.

    `seen[i]` of the edges of `cliques[i]` lie inside it.
    """

    vertex: Vertex
    neighbors: tuple[Vertex, ...]
    cliques: tuple[tuple[Vertex, ...], ...]
    seen: tuple[int, ...]


@dataclass(frozen=True)
class DiamondAvoided(Event):
    """An update was refused. The diamond is in pattern order: its tips are second and fourth."""

    obstacle: Obstacle
    diamond: tuple[Vertex, ...]


@dataclass(frozen=True)
class ClassOriented(Event):
    """The first arc was chosen freely. It maps to None, each other arc to the one forcing it."""

    forced_by: dict[Arc, Arc | None]


@dataclass(frozen=True)
class PathsCounted(Event):
    """For each vertex v: the paths u → v → w, and how many of them have the arc u → w."""

    paths: tuple[int, ...]
    closed: tuple[int, ...]
