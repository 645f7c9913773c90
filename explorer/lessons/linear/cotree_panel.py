"""A cotree as a panel, cut down to what fits."""

from collections.abc import Callable, Collection
from itertools import islice

from algorithms.linear.cotree import GrowingCotree
from explorer import limits
from explorer.lessons.panels import Node, Tree
from explorer.lessons.text import name
from explorer.looks import LookName

__all__ = ["cotree_panel", "fits"]

_CHILDREN_OF_CUT_TREE = 4
_NODES_OF_CUT_TREE = 14


def fits(tree: GrowingCotree) -> bool:
    """Say whether the panel can show the whole tree."""
    return next(islice(tree.leaves(tree.root), limits.MATRIX_SIDE, None), None) is None


def cotree_panel(
    tree: GrowingCotree,
    look: Callable[[int], LookName | None] = lambda node: None,
    focus: Collection[int] = (),
    top: int | None = None,
) -> Tree:
    """Draw the tree. One that does not fit is drawn from `top`, with the nodes in `focus` first."""
    whole = fits(tree)
    nodes: list[Node] = []
    waiting: list[tuple[int, int | None]] = [(tree.root if whole or top is None else top, None)]
    for node, parent in waiting:  # The list grows while it is read.
        leaves = list(islice(tree.leaves(node), limits.PART_VERTICES))
        children = list(tree.children.get(node, ()))
        opened = whole or len(waiting) < _NODES_OF_CUT_TREE
        label = f"{tree.kind[node]}{'' if opened else ' …'}" if children else name(node)
        nodes.append(Node(label, parent, leaves, look(node)))
        here = len(nodes) - 1
        if whole:
            children.sort(key=lambda child: min(tree.leaves(child)))
        elif opened and len(children) > _CHILDREN_OF_CUT_TREE:
            children.sort(key=lambda child: child not in focus)
            nodes.append(Node(f"+{len(children) - _CHILDREN_OF_CUT_TREE + 1:,}", here))
            del children[_CHILDREN_OF_CUT_TREE - 1 :]
        waiting += [(child, here) for child in children if opened]
    return Tree("The cotree" if whole else "Part of the cotree", nodes)
