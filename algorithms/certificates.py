"""The evidence with which `recognize` answers, in the caller's vertices.

These are plain records. `algorithms.hgraph` writes them and `algorithms.verify` checks them.
"""

from collections.abc import Hashable, Mapping
from dataclasses import dataclass
from typing import Any, TypeAlias

__all__ = [
    "Certificate",
    "CliquePartition",
    "Dismantling",
    "EliminationOrder",
    "ForbiddenSubgraph",
    "ForcingChain",
    "LocalProofs",
    "Orientation",
    "StuckSubgraph",
]

Vertices: TypeAlias = tuple[Hashable, ...]
Arcs: TypeAlias = tuple[tuple[Hashable, Hashable], ...]


@dataclass(frozen=True)
class Dismantling:
    """Removals (vertex, its dominator at the time), and the core, in which none is dominated.

    The graph is cop-win exactly if the core is one vertex.
    """

    steps: Arcs
    core: Vertices


@dataclass(frozen=True)
class EliminationOrder:
    """All vertices, each simple once those before it are removed."""

    order: Vertices


@dataclass(frozen=True)
class StuckSubgraph:
    """Vertices that induce a subgraph with no simple vertex."""

    vertices: Vertices


@dataclass(frozen=True)
class CliquePartition:
    """The maximal cliques of a diamond-free graph: each edge and each triangle lies in one."""

    cliques: tuple[Vertices, ...]


@dataclass(frozen=True)
class ForbiddenSubgraph:
    """A hub, and among its neighbors an induced path or cycle, in order.

    A path of three makes a diamond, a path of four a gem, and a cycle a wheel.
    """

    hub: Hashable
    rim: Vertices


@dataclass(frozen=True)
class LocalProofs:
    """For each vertex, a proof about its neighborhood: a cotree, or an elimination order."""

    proofs: Mapping[Hashable, Any]


@dataclass(frozen=True)
class Orientation:
    """One arc for each edge, such that u → v → w implies u → w."""

    arcs: Arcs


@dataclass(frozen=True)
class ForcingChain:
    """Arcs that each force the next in a transitive orientation; the last reverses the first."""

    arcs: Arcs


Certificate: TypeAlias = (
    Dismantling
    | EliminationOrder
    | StuckSubgraph
    | CliquePartition
    | ForbiddenSubgraph
    | LocalProofs
    | Orientation
    | ForcingChain
)
