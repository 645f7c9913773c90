"""The cotree: how a graph without an induced P4 is built from single vertices.

The leaves are the vertices. An inner node is the disjoint union of its children, or their join,
which also has every edge between two of them. Unions and joins alternate along each path.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator, Sequence
from typing import Literal, NamedTuple, TypeAlias

__all__ = ["Cotree", "GrowingCotree", "Kind"]

Kind: TypeAlias = Literal["leaf", "union", "join"]


class Cotree(NamedTuple):
    """A cotree as a list of operations, which no depth of nesting makes hard to print or store.

    Attributes:
        leaves: The caller's vertices. The i-th of these n is node i.
        operations: ("union" or "join", the child nodes). The j-th is node n + j, and comes after
            its children; the last is the root.
    """

    leaves: tuple[Hashable, ...]
    operations: tuple[tuple[Kind, tuple[int, ...]], ...]


class GrowingCotree:
    """The cotree of the vertices inserted so far. Node v < n is the leaf of vertex v."""

    def __init__(self, n: int) -> None:
        self.root = 0
        self.kind: list[Kind] = ["leaf"] * n
        self.parent = [-1] * n
        self.children: dict[int, dict[int, None]] = {}  # The inner dicts are ordered sets.

    def below(self, node: int) -> Iterator[int]:
        """Yield the nodes of a subtree, each before its children."""
        stack = [node]
        while stack:
            yield (node := stack.pop())
            stack.extend(reversed(self.children.get(node, {})))

    def leaves(self, node: int) -> Iterator[int]:
        return (v for v in self.below(node) if self.kind[v] == "leaf")

    def move(self, nodes: Iterable[int], parent: int) -> None:
        for node in nodes:
            if self.parent[node] >= 0:
                del self.children[self.parent[node]][node]
            self.parent[node] = parent
            self.children[parent][node] = None

    def new_node(self, kind: Kind, parent: int) -> int:
        """Add an inner node without children; under the parent -1 it becomes the root."""
        node = len(self.kind)
        self.kind.append(kind)
        self.parent.append(-1)
        self.children[node] = {}
        if parent < 0:
            self.root = node
        else:
            self.move([node], parent)
        return node

    def wrap(self, node: int, kind: Kind) -> int:
        """Put a new node between a node and its parent."""
        wrapper = self.new_node(kind, self.parent[node])
        self.move([node], wrapper)
        return wrapper

    def combine(self, node: int, kind: Kind, x: int) -> None:
        """Replace a subtree by its union or join with the new leaf x."""
        self.move([x], node if self.kind[node] == kind else self.wrap(node, kind))

    def finished(self, labels: Sequence[Hashable]) -> Cotree:
        """Return the tree in the caller's vertices, once all of them are inserted."""
        inner = [v for v in self.below(self.root) if v in self.children][::-1] if labels else []
        number = {node: len(labels) + j for j, node in enumerate(inner)}
        operations = tuple(
            (self.kind[node], tuple(number.get(child, child) for child in self.children[node]))
            for node in inner
        )
        return Cotree(tuple(labels), operations)
