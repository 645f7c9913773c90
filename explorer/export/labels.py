"""Names, badges and group labels, placed so that they cover neither each other nor a vertex."""

import math
from collections.abc import Mapping, Sequence

from explorer.export.geometry import Box, Point, distance_to_segment
from explorer.export.picture import Picture
from explorer.export.shapes import Anchor, Label, Node
from explorer.export.words import Words, parsed, shortened, verbatim

__all__ = ["SIDES", "labels", "size_inside"]

_STRAIGHT: list[Point] = [(0, 1), (0, -1), (1, 0), (-1, 0)]
_ABOVE: list[Point] = [(0.75, -0.75), (-0.75, -0.75)]
_BELOW: list[Point] = [(0.75, 0.75), (-0.75, 0.75)]
SIDES = _STRAIGHT + _BELOW + _ABOVE
_MOST_OUTSIDE = 80
_WIDEST_NAME = 15  # ems


def size_inside(picture: Picture, v: int) -> int:
    """The type size of a name inside its vertex, or 0 if it does not fit."""
    if picture.wordy or v in picture.long or not picture.names[v]:
        return 0
    share = min((1.2, 1.1, 0.85)[len(picture.names[v]) - 1], 1.75 / (picture.name_widths[v] or 1))
    size = int(picture.radius_of(v) * share)
    return size if size >= 8 else 0


def labels(picture: Picture, nodes: Mapping[int, Node]) -> list[Label]:
    """What the caption speaks of is placed first; other names only where there is room."""
    sheet = _Sheet(picture, nodes)
    outside = [v for v in picture.vertices if picture.names[v] and not nodes[v].words]
    outside.sort(key=lambda v: (picture.is_faint(v), -len(picture.neighbors[v])))
    for v in [v for v in outside if v in picture.named][:_MOST_OUTSIDE]:
        sheet.place([v], _name(picture, v), ("named", "halo"), insist=True)
    for v, text in picture.frame["badges"][: 2 * _MOST_OUTSIDE]:
        insist = len(picture.vertices) < 40 or v in picture.named
        sides = _ABOVE + _BELOW + _STRAIGHT
        sheet.place([v], verbatim(text), ("badge",), sides, gap=-1, padding=4, insist=insist)
    for group in picture.frame["groups"][:20]:
        if words := parsed(group["label"], picture.trace):
            highest = sorted(group["vertices"], key=lambda v: picture.at[v][1])[:6]
            styles, gap = (f"{group['look']} label", "halo"), picture.radius * 0.45 + 6
            sheet.place(highest, words, styles, [(0, -1), *SIDES], gap=gap, insist=True)
    others = [
        v
        for v in outside
        if v not in picture.named and (len(outside) < 30 or not picture.is_dimmed(v))
    ]
    for v in others[: 25 if len(picture.vertices) > 200 else _MOST_OUTSIDE]:
        styles = ("faint name" if picture.is_faint(v) else "vertex name", "halo")
        # A file cannot be zoomed into or pointed at, so a small drawing shows every name.
        insist = len(picture.vertices) <= 30
        sheet.place([v], _name(picture, v), styles, insist=insist)
    return sheet.labels


def _name(picture: Picture, v: int) -> Words:
    """Up to 16 characters, or fewer if they are wide or have to be spelled out."""
    cuts = (verbatim(shortened(picture.names[v], most)) for most in range(16, 1, -1))
    return next(words for words in cuts if picture.font.width(words) <= _WIDEST_NAME)


class _Sheet:
    """Keeps track of the space that is used up."""

    def __init__(self, picture: Picture, nodes: Mapping[int, Node]) -> None:
        self.labels: list[Label] = []
        self._picture, self._nodes = picture, nodes
        self._texts: list[Box] = []
        sides = {v: picture.radius_of(v) * 1.7 for v in picture.vertices}
        self._vertices = [Box(*picture.at[v], side, side) for v, side in sides.items()]
        edges = picture.edges if len(picture.edges) < 80 else []
        self._edges = [(picture.at[u], picture.at[v]) for u, v in edges]

    def place(
        self,
        anchors: Sequence[int],
        words: Words,
        styles: tuple[str, ...],
        sides: Sequence[Point] = SIDES,
        *,
        gap: float = 3,
        padding: float = 1,
        insist: bool = False,
    ) -> None:
        """Take the best place beside one of some vertices; `insist` accepts covering something."""
        picture = self._picture
        width = picture.font.width(words, True) * picture.label_size + 2 * padding
        height = picture.label_size + padding
        best, least = None, math.inf if insist else 50
        for v in anchors:
            (x, y), reach = picture.at[v], picture.radius_of(v) + gap
            for dx, dy in sides:
                right, down = (dx > 0) - (dx < 0), (dy > 0) - (dy < 0)
                shift = dx * reach, dy * reach + down * height / 2
                box = Box(x + shift[0] + right * width / 2, y + shift[1], width, height)
                if least and (cost := self._cost(box, least)) < least:
                    anchor: Anchor = "start" if dx > 0 else "end" if dx < 0 else "middle"
                    label = Label(shift, words, anchor, self._nodes[v], styles=styles)
                    best, least = (label, box), cost
        if best:
            self.labels.append(best[0])
            self._texts.append(best[1])

    def _cost(self, box: Box, limit: float) -> float:
        """Exact only below `limit`."""
        x, y, width, height = box
        inside = (
            width / 2 <= x <= self._picture.width - width / 2
            and height / 2 <= y <= self._picture.height - height / 2
        )
        cost = (0 if inside else 600) + (400 if box.meets(self._texts) else 0)
        if cost < limit and box.meets(self._vertices):
            cost += 100
        if cost < limit:
            cost += sum(distance_to_segment((x, y), p, q) < height for p, q in self._edges)
        return cost
