"""An induced P4, or the cotree that proves there is none.

The vertices enter a cotree one by one. For the new vertex x, a node is *full* if x sees all of its
leaves, *empty* if x sees none, and *mixed* otherwise. The graph stays a cograph exactly if the
mixed nodes form one path down from the root, beside which the children of a join are all full and
the children of a union are all empty. Then x goes in at the path's lower end. A child that breaks
the rule gives a P4 through x.

The method is that of Corneil, Perl and Stewart, "A linear recognition algorithm for cographs",
SIAM Journal on Computing 14 (1985).

Time O(n + m). There are under 2d(x) full nodes. Every other node on a valid path is a join with a
full child, so that path has O(d(x)) nodes too. An invalid one costs O(n), once.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import product

from algorithms.events import Event, Run
from algorithms.graph import Graph
from algorithms.linear.cotree import GrowingCotree
from algorithms.result import Witness

__all__ = ["Inserted", "Marked", "Marks", "Obstructed", "cotree_or_p4", "find_p4"]


@dataclass(frozen=True)
class Marks:
    """The full nodes, and the full and the mixed children of each node that has any."""

    full: set[int]
    full_children: dict[int, list[int]]
    mixed_children: dict[int, list[int]]

    def is_mixed(self, node: int) -> bool:
        return node not in self.full and (node in self.full_children or node in self.mixed_children)


@dataclass(frozen=True)
class Marked(Event):
    """The nodes are classified for x. In these events `tree` is live: read it during the call."""

    x: int
    neighbors: Sequence[int]
    marks: Marks
    tree: GrowingCotree


@dataclass(frozen=True)
class Inserted(Event):
    """x went in at `node`: the lowest mixed node, or the root if that was full or empty."""

    x: int
    node: int
    tree: GrowingCotree


@dataclass(frozen=True)
class Obstructed(Event):
    """Beside its mixed `child`, `node` has a `sibling` that breaks the rule.

    Of the leaves of `child`, x sees `seen` and misses `missed`; `other` is a leaf of `sibling`.
    """

    x: int
    node: int
    child: int
    sibling: int
    seen: int
    missed: int
    other: int


def find_p4(graph: Graph, run: Run) -> Witness | None:
    """Return an induced P4 in path order, or None if the graph is a cograph."""
    answer = cotree_or_p4(graph, run)
    return None if isinstance(answer, GrowingCotree) else answer


def cotree_or_p4(graph: Graph, run: Run) -> GrowingCotree | Witness:
    """Return the cotree of the graph, or an induced P4 in path order.

    >>> cotree_or_p4(Graph.from_edges(3, [(0, 1), (1, 2)]), Run()).finished("abc")
    Cotree(leaves=('a', 'b', 'c'), operations=(('union', (0, 2)), ('join', (1, 3))))
    """
    tree = GrowingCotree(graph.n)
    for x in range(1, graph.n):
        row = graph.neighbors(x)
        neighbors = row[row < x].tolist()
        marks = _mark(tree, neighbors)
        run.spend(1 + len(marks.full) + len(marks.mixed_children))
        if x % 1024 == 0:
            run.report("vertices in the cotree", x, graph.n)
        if run.observe:
            run.observe(Marked(x, neighbors, marks, tree))
        node = _descend(tree, marks)
        if node in marks.mixed_children:
            return _p4_at(tree, node, x, marks, run)
        _insert(tree, node, x, marks)
        if run.observe:
            run.observe(Inserted(x, node, tree))
    return tree


def _mark(tree: GrowingCotree, neighbors: list[int]) -> Marks:
    """Pass fullness up from the neighbors, then climb to the root from where it stopped."""
    parent, children = tree.parent, tree.children
    full = neighbors.copy()
    full_children: dict[int, list[int]] = {}
    for node in full:  # The list grows while it is read.
        if (above := parent[node]) >= 0:
            siblings = full_children.setdefault(above, [])
            siblings.append(node)
            if len(siblings) == len(children[above]):
                full.append(above)
    marks = Marks(set(full), full_children, {})
    climbed = marks.full.copy()
    for node in full_children:
        while node not in climbed and parent[node] >= 0:
            climbed.add(node)
            marks.mixed_children.setdefault(parent[node], []).append(node)
            node = parent[node]
    return marks


def _descend(tree: GrowingCotree, marks: Marks) -> int:
    """Follow the mixed nodes down from the root, to their end or to where the rule is broken."""
    node = tree.root
    while len(mixed := marks.mixed_children.get(node, [])) == 1:
        needed = len(tree.children[node]) - 1 if tree.kind[node] == "join" else 0
        if len(marks.full_children.get(node, [])) != needed:
            break
        node = mixed[0]
    return node


def _insert(tree: GrowingCotree, node: int, x: int, marks: Marks) -> None:
    """Join x with the full children of a union, or unite it with the empty children of a join.

    Only full children are ever moved, because there may be far more than d(x) empty ones.
    """
    if not marks.is_mixed(node):
        tree.combine(node, "join" if node in marks.full else "union", x)
        return
    full = marks.full_children[node]
    if tree.kind[node] == "union":
        seen = full[0]
        if len(full) > 1:
            tree.move(full, seen := tree.new_node("union", node))
        tree.combine(seen, "join", x)
    elif len(tree.children[node]) == len(full) + 1:
        tree.combine(next(v for v in tree.children[node] if v not in marks.full), "union", x)
    else:
        tree.move(full, tree.wrap(node, "join"))
        tree.combine(node, "union", x)


def _p4_at(tree: GrowingCotree, node: int, x: int, marks: Marks, run: Run) -> Witness:
    """Take two leaves that x tells apart from a mixed child, and a third from its sibling."""
    child, is_union = marks.mixed_children[node][0], tree.kind[node] == "union"
    sides = (_leaves_where(tree, tree.children[child], marks, seen)[:2] for seen in (True, False))
    seen, missed = next((a, b) for (a, home), (b, away) in product(*sides) if home != away)
    siblings = (v for v in tree.children[node] if v != child)
    other, sibling = _leaves_where(tree, siblings, marks, seen=is_union)[0]
    run.spend(x)
    if run.observe:
        run.observe(Obstructed(x, node, child, sibling, seen, missed, other))
    return (other, x, seen, missed) if is_union else (x, seen, other, missed)


def _leaves_where(
    tree: GrowingCotree, nodes: Iterable[int], marks: Marks, seen: bool
) -> list[tuple[int, int]]:
    """Return (leaf, node) for each of the nodes that has a leaf which x sees, or which x misses."""
    firsts = (
        (next((v for v in tree.leaves(node) if (v in marks.full) == seen), -1), node)
        for node in nodes
    )
    return [(leaf, node) for leaf, node in firsts if leaf >= 0]
