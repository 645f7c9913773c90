"""Names, badges and group labels, in the order in which they get a place."""

from collections.abc import Mapping

from explorer.export.geometry import Box, Point
from explorer.export.marks import Marks
from explorer.export.picture import Picture
from explorer.export.shapes import Anchor, Label, Node
from explorer.export.sheet import ABOVE_FIRST, CORNERS_FIRST, Sheet
from explorer.export.words import Words, parsed, shortened, verbatim

__all__ = ["labels", "size_inside"]

_MOST_OUTSIDE = 80
_WIDEST_NAME = 15  # ems


def size_inside(picture: Picture, v: int) -> int:
    """The type size of a name inside its vertex, or 0 if it does not fit."""
    if picture.wordy or v in picture.long or not picture.names[v]:
        return 0
    share = min((1.2, 1.1, 0.85)[len(picture.names[v]) - 1], 1.75 / (picture.name_widths[v] or 1))
    size = int(picture.radius_of(v) * share)
    return size if size >= 8 else 0


def labels(picture: Picture, nodes: Mapping[int, Node], marks: Marks) -> list[Label]:
    """What the caption speaks of is placed first; other names only where there is room."""
    sheet = Sheet(picture, marks)
    placed: list[Label] = []

    def write(words: Words, place: tuple[int, Box] | None, *styles: str) -> None:
        if place:
            placed.append(_label(words, nodes[place[0]], place[1], styles))

    def name(v: int, style: str, insist: bool) -> None:
        words = _name(picture, v)
        write(words, sheet.place([v], _size(picture, words), insist=insist), style, "halo")

    outside = [v for v in picture.vertices if picture.names[v] and not nodes[v].words]
    outside.sort(key=lambda v: (picture.is_faint(v), -len(picture.neighbors[v])))
    for v in [v for v in outside if v in picture.named][:_MOST_OUTSIDE]:
        name(v, "named", insist=True)
    for v, text in picture.frame["badges"][: 2 * _MOST_OUTSIDE]:
        words, insist = verbatim(text), sheet.sparse or v in picture.named
        place = sheet.place([v], _size(picture, words, 4), CORNERS_FIRST, gap=-1, insist=insist)
        faint = picture.is_dimmed(v) and v not in picture.named
        write(words, place, "badge", *(["faint badge"] if faint else []))
    for patch in marks.patches[:20]:
        if words := parsed(patch.group["label"], picture.trace):
            downwards = sorted(patch.group["vertices"], key=lambda v: picture.at[v][1])
            highest, size = downwards[: 12 if sheet.sparse else 6], _size(picture, words)
            place = sheet.place(highest, size, ABOVE_FIRST, gap=3, insist=True, patch=patch)
            write(words, place, f"{patch.group['look']} label", "halo")
    others = [
        v
        for v in outside
        if v not in picture.named and (len(outside) < 30 or not picture.is_dimmed(v))
    ]
    for v in others[: 25 if len(picture.vertices) > 200 else _MOST_OUTSIDE]:
        # A file cannot be zoomed into or pointed at, so a small drawing shows every name.
        name(v, "faint name" if picture.is_faint(v) else "vertex name", len(picture.vertices) <= 30)
    return placed


def _name(picture: Picture, v: int) -> Words:
    """Up to 16 characters, or fewer if they are wide or have to be spelled out."""
    cuts = (verbatim(shortened(picture.names[v], most)) for most in range(16, 1, -1))
    return next(words for words in cuts if picture.font.width(words) <= _WIDEST_NAME)


def _size(picture: Picture, words: Words, padding: float = 1) -> Point:
    size = picture.label_size
    return picture.font.width(words, True) * size + 2 * padding, size + padding


def _label(words: Words, node: Node, box: Box, styles: tuple[str, ...]) -> Label:
    """A label beside its vertex is held by the near end, as its width depends on the font."""
    dx, dy = box.x - node.center[0], box.y - node.center[1]
    side = (dx > box.width / 2) - (dx < -box.width / 2)
    anchor: Anchor = "start" if side > 0 else "end" if side < 0 else "middle"
    return Label((dx - side * box.width / 2, dy), words, anchor, node, styles=styles)
