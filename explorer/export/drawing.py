"""A step as a figure, from the patches at the back to the labels, the legend and the caption."""

from collections.abc import Iterator, Mapping

from explorer.export.detour import BEND_REACH
from explorer.export.labels import labels, size_inside
from explorer.export.legend import with_legend
from explorer.export.marks import Patch, marks_of
from explorer.export.picture import Moved, Pair, Picture
from explorer.export.runs import Font
from explorer.export.shapes import Figure, Label, Line, Link, Node, Style, Veil
from explorer.export.styles import sized, styles_for
from explorer.export.words import caption_of, parsed, step_title, verbatim
from explorer.lessons.story import Trace
from explorer.looks import LOOKS

__all__ = ["BEND_REACH", "LEADING", "captioned", "drawing"]

LEADING = 1.35
_CANVAS = (700, 480)
_MARGIN = 16
_CAPTION_SIZE = 17


def captioned(trace: Trace, step: int, moved: Moved, font: Font) -> Figure:
    """A step on its own: the drawing and its legend, the caption, and where it comes from."""
    figure = drawing(Picture(trace, step, moved, _CANVAS, font, trim=True))
    source = parsed(f"{trace['lesson']['title']} · {step_title(trace, step)}", trace)
    caption, wrap = caption_of(trace, step), figure.width - 2 * _MARGIN
    top = figure.height + 14
    figure.styles = {
        **figure.styles,
        "source": Style(ink="muted", size=13, bold=True),
        "caption": Style(ink="ink", size=_CAPTION_SIZE, bold=False),
        "divider": Style(line="ink!17", width=1),
    }
    figure.parts["caption"] = [
        Line([(_MARGIN, top - 8), (_MARGIN + wrap, top - 8)], styles=("divider",)),
        Label((_MARGIN, top + 8), source, "start", styles=("source",)),
        Label((_MARGIN, top + 24), caption, "start", wrap=wrap, styles=("caption",)),
    ]
    lines = len(font.lines(caption, wrap / _CAPTION_SIZE))
    figure.height = top + 24 + lines * _CAPTION_SIZE * LEADING + 10
    return figure


def drawing(picture: Picture) -> Figure:
    """The graph at one step, with its legend."""
    styles = styles_for(picture.radius, picture.stroke, picture.label_size)
    count = len(picture.edges)
    # Many faint lines add up, so they fade more than few.
    strength, faded = (0.42, 0.13) if count > 300 else (0.65, 0.26) if count > 70 else (1, 0.5)
    if strength < 1:
        styles["plain edge"] |= Style(opacity=strength)
    if count > 300:
        styles["plain edge"] |= Style(width=1)
    styles["faint"] = Style(opacity=faded)
    ids = picture.node_ids()
    back_to_front = sorted(picture.vertices, key=lambda v: v in picture.role_of)
    nodes = {v: _vertex(picture, v, ids[v], styles["vertex"]["size"]) for v in back_to_front}
    opposed = {(arc.v, arc.u) for arc in picture.arcs}
    front, marks = _in_front(picture), marks_of(picture)
    figure = Figure(
        picture.width,
        picture.height,
        styles,
        {
            "groups": [_patch(picture, nodes, patch) for patch in marks.patches],
            "edges": list(_edges(picture, nodes)),
            "vertices": [node for v, node in nodes.items() if v not in front],
            "marked pairs": [_pair(nodes, pair, way.bend) for pair, way in marks.courses.items()],
            "arcs": [_arc(nodes, arc, (arc.u, arc.v) in opposed) for arc in picture.arcs],
            "marked vertices": [node for v, node in nodes.items() if v in front],
            "labels": labels(picture, nodes, marks),
        },
    )
    return with_legend(figure, picture)


def _in_front(picture: Picture) -> set[int]:
    """The ends of marked lines, and the vertices with a role that the caption names.

    Marked lines pass over all other vertices, or an edge would look dashed.
    """
    ends = {v for pair in picture.pairs + picture.arcs for v in (pair.u, pair.v)}
    return ends | (picture.named & picture.role_of.keys())


def _vertex(picture: Picture, v: int, node_id: str, usual_size: float) -> Node:
    look, radius, size = picture.look_of(v), picture.radius_of(v), size_inside(picture, v)
    styles = ["vertex"]
    own = Style()
    if look:
        styles.append(f"{look} vertex")
    elif v in picture.shades:
        own["fill"] = f"blueFill!{round(10 + 80 * picture.shades[v])}"
    if picture.is_dimmed(v):
        styles.append("dimmed")
    if radius != picture.radius:
        own["radius"] = sized(LOOKS[look] if look else None, radius, picture.stroke)
    if size and size != usual_size:
        own["size"] = size
    words = verbatim(picture.names[v]) if size else ()
    return Node(picture.at[v], node_id, words, styles=tuple(styles), own=own)


def _patch(picture: Picture, nodes: Mapping[int, Node], patch: Patch) -> Veil:
    members, look, corners = patch.group["vertices"], patch.group["look"], patch.corners
    shapes: list[Node | Line]
    if corners:
        node_at = {picture.at[v]: nodes[v] for v in members}
        shapes = [Line([node_at[p] for p in corners], len(corners) > 2, styles=(f"{look} patch",))]
    else:
        shapes = [Line([nodes[u], nodes[v]], styles=(f"{look} band",)) for u, v in patch.inner]
        shapes += [Node(nodes[v], styles=(f"{look} spot",)) for v in members]
    return Veil(shapes, styles=("translucent",))


def _edges(picture: Picture, nodes: Mapping[int, Node]) -> Iterator[Link]:
    marked = {frozenset((pair.u, pair.v)) for pair in picture.pairs + picture.arcs}
    faint = set(filter(picture.is_faint, picture.vertices))
    for u, v in picture.edges:
        if frozenset((u, v)) not in marked:
            styles = ("plain edge", "faint") if u in faint or v in faint else ("plain edge",)
            yield Link(nodes[u], nodes[v], styles=styles)


def _pair(nodes: Mapping[int, Node], pair: Pair, bend: int) -> Link:
    kind = "edge" if pair.edge else "non-edge"
    return Link(nodes[pair.u], nodes[pair.v], bend, styles=(f"{pair.look} {kind}",))


def _arc(nodes: Mapping[int, Node], arc: Pair, opposed: bool) -> Link:
    styles = (f"{arc.look} arc",) if arc.edge else (f"{arc.look} arc", f"{arc.look} missing")
    return Link(nodes[arc.u], nodes[arc.v], 12 if opposed else 0, styles=styles)
