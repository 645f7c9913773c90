"""Where the nodes of a tree go, so that their words are as large as some room allows."""

import math
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from explorer.export.geometry import Box, Point

__all__ = ["LINE", "Entry", "Layout", "tree_layout"]

LINE = 16
_SPACE = 5
_GAP = 10
_INDENT = 18
_LINE_WIDTHS = (220, 150, 100, 60)
_READABLE = 1  # A layout that reaches this scale is not traded for a less usual one.


class Entry(NamedTuple):
    """A node, whose `words` come with their widths."""

    parent: int | None
    words: list[tuple[str, float]]
    padding: float


class Layout(NamedTuple):
    lines: list[list[str]]
    boxes: dict[int, Box]
    branches: list[list[Point]]

    @property
    def size(self) -> Point:
        right = max((box.x + box.width / 2 for box in self.boxes.values()), default=0)
        bottom = max((box.y + box.height / 2 for box in self.boxes.values()), default=0)
        return right + _GAP / 2, bottom + _GAP / 2


def tree_layout(entries: Sequence[Entry], room: Point) -> Layout:
    """Layers of whole labels if these are readable; else several lines, or an indented list."""

    def scale(layout: Layout) -> float:
        return min(room[0] / layout.size[0], room[1] / layout.size[1], _READABLE)

    layers = max((_Forest(entries, most).layered() for most in _LINE_WIDTHS), key=scale)
    listed = max((_Forest(entries, w).indented() for w in (math.inf, *_LINE_WIDTHS)), key=scale)
    return listed if scale(listed) > 1.15 * scale(layers) else layers


class _Forest:
    """Nodes whose words are in lines of at most some width."""

    def __init__(self, entries: Sequence[Entry], most: float) -> None:
        self._lines: list[list[str]] = []
        self._sizes: list[Point] = []
        self._children: dict[int | None, list[int]] = defaultdict(list)
        for i, entry in enumerate(entries):
            lines = _wrapped(entry.words, most)
            widest = max([10, *(width for _, width in lines)])
            self._lines.append([text for text, _ in lines])
            self._sizes.append((widest + 2 * entry.padding, max(1, len(lines)) * LINE + 8))
            self._children[entry.parent].append(i)
        self._depth: dict[int, int] = {}  # Each node is followed by its subtree.
        waiting = [(root, 0) for root in reversed(self._children[None])]
        while waiting:
            i, depth = waiting.pop()
            self._depth[i] = depth
            waiting += [(child, depth + 1) for child in reversed(self._children[i])]

    def layered(self) -> Layout:
        """Each subtree gets a strip as wide as it needs, with its root above the middle."""
        strip: dict[int, float] = {}
        heights: dict[int, float] = defaultdict(float)
        for i, depth in reversed(self._depth.items()):
            strip[i] = max(self._sizes[i][0] + _GAP, sum(strip[c] for c in self._children[i]))
            heights[depth] = max(heights[depth], self._sizes[i][1])
        boxes: dict[int, Box] = {}
        for parent in [None, *self._depth]:
            row = self._children[parent]
            left = 0 if parent is None else boxes[parent].x - sum(strip[i] for i in row) / 2
            depth = 0 if parent is None else self._depth[parent] + 1
            y = _GAP / 2 + sum(heights[d] + 16 for d in range(depth)) + heights[depth] / 2
            for i in row:
                boxes[i] = Box(left + strip[i] / 2, y, *self._sizes[i])
                left += strip[i]
        branches = [
            [(a.x, a.y + a.height / 2 - 12), (b.x, b.y - b.height / 2 + 6)]
            for a, b in self._links(boxes)
        ]
        return Layout(self._lines, boxes, branches)

    def indented(self) -> Layout:
        """One node under the other, each indented from its parent."""
        boxes, top = {}, _GAP / 2
        for i, depth in self._depth.items():
            width, height = self._sizes[i]
            boxes[i] = Box(_GAP / 2 + depth * _INDENT + width / 2, top + height / 2, width, height)
            top += height + 6
        branches = []
        for a, b in self._links(boxes):
            stem = a.x - a.width / 2 + _INDENT / 2
            branches.append([(stem, a.y), (stem, b.y), (b.x, b.y)])
        return Layout(self._lines, boxes, branches)

    def _links(self, boxes: dict[int, Box]) -> list[tuple[Box, Box]]:
        return [(box, boxes[child]) for i, box in boxes.items() for child in self._children[i]]


def _wrapped(words: list[tuple[str, float]], most: float) -> list[tuple[str, float]]:
    lines: list[tuple[str, float]] = []
    for text, width in words:
        if lines and lines[-1][1] + _SPACE + width <= most:
            lines[-1] = f"{lines[-1][0]} {text}", lines[-1][1] + _SPACE + width
        else:
            lines.append((text, width))
    return lines
