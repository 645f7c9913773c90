"""A step as a figure, from the patches at the back to the labels, the legend and the caption."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

from explorer.export.geometry import distance_to_segment, hull, near_hull, turn
from explorer.export.labels import labels, size_inside
from explorer.export.legend import with_legend
from explorer.export.picture import Moved, Pair, Picture
from explorer.export.runs import Font
from explorer.export.shapes import Figure, Label, Line, Link, Node, Style, Veil
from explorer.export.styles import sized, styles_for
from explorer.export.words import caption_of, parsed, step_title, verbatim
from explorer.lessons.story import Trace
from explorer.looks import LOOKS

__all__ = ["BEND_REACH", "LEADING", "captioned", "drawing"]

LEADING = 1.35
BEND_REACH = 0.3915  # TikZ puts the control points of a bent line at this share of its length.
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
    strength = 0.42 if count > 300 else 0.65 if count > 70 else 1
    if strength < 1:
        styles["plain edge"] |= Style(opacity=strength)
    if count > 300:
        styles["plain edge"] |= Style(width=1)
    styles["faint"] = Style(opacity=round(0.24 * strength, 2))
    ids = picture.node_ids()
    back_to_front = sorted(picture.vertices, key=lambda v: v in picture.role_of)
    nodes = {v: _vertex(picture, v, ids[v], styles["vertex"]["size"]) for v in back_to_front}
    opposed = {(arc.v, arc.u) for arc in picture.arcs}
    front = _in_front(picture)
    figure = Figure(
        picture.width,
        picture.height,
        styles,
        {
            "groups": [_patch(picture, nodes, group) for group in picture.frame["groups"]],
            "edges": list(_edges(picture, nodes)),
            "vertices": [node for v, node in nodes.items() if v not in front],
            "marked pairs": [_pair(picture, nodes, pair) for pair in picture.pairs],
            "arcs": [_arc(nodes, arc, (arc.u, arc.v) in opposed) for arc in picture.arcs],
            "marked vertices": [node for v, node in nodes.items() if v in front],
            "labels": labels(picture, nodes),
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


def _patch(picture: Picture, nodes: Mapping[int, Node], group: Mapping[str, Any]) -> Veil:
    """A hull, unless that would take in an outsider: then a band along the group's own edges."""
    members, look = set(group["vertices"]), group["look"]
    node_at = {picture.at[v]: nodes[v] for v in members}
    corners, clearance = hull(node_at), picture.radius * 2.05 + 3
    outsiders = (p for v, p in picture.at.items() if v not in members)
    shapes: list[Node | Line]
    if len(corners) < 2 or any(near_hull(corners, p, clearance) for p in outsiders):
        inner = [edge for edge in picture.edges if members.issuperset(edge)][:300]
        shapes = [Line([nodes[u], nodes[v]], styles=(f"{look} band",)) for u, v in inner]
        shapes += [Node(nodes[v], styles=(f"{look} spot",)) for v in group["vertices"]]
    else:
        shapes = [Line([node_at[p] for p in corners], len(corners) > 2, styles=(f"{look} patch",))]
    return Veil(shapes, styles=("translucent",))


def _edges(picture: Picture, nodes: Mapping[int, Node]) -> Iterator[Link]:
    marked = {frozenset((pair.u, pair.v)) for pair in picture.pairs + picture.arcs}
    faint = set(filter(picture.is_faint, picture.vertices))
    for u, v in picture.edges:
        if frozenset((u, v)) not in marked:
            styles = ("plain edge", "faint") if u in faint or v in faint else ("plain edge",)
            yield Link(nodes[u], nodes[v], styles=styles)


def _pair(picture: Picture, nodes: Mapping[int, Node], pair: Pair) -> Link:
    """A non-edge bends around any vertex in its way, which it would otherwise seem to touch."""
    if pair.edge:
        return Link(nodes[pair.u], nodes[pair.v], styles=(f"{pair.look} edge",))
    p, q = picture.at[pair.u], picture.at[pair.v]
    bend = 0
    for place in picture.at.values() if len(picture.at) <= 80 and p != q else ():
        if place not in (p, q) and distance_to_segment(place, p, q) < picture.radius * 1.1:
            sine = 2 * picture.radius / (0.75 * BEND_REACH * math.dist(p, q) + picture.radius)
            bend = round(math.degrees(math.asin(min(sine, 0.85))))
            bend *= 1 if turn(p, q, place) > 0 else -1
            break
    return Link(nodes[pair.u], nodes[pair.v], bend, styles=(f"{pair.look} non-edge",))


def _arc(nodes: Mapping[int, Node], arc: Pair, opposed: bool) -> Link:
    styles = (f"{arc.look} arc",) if arc.edge else (f"{arc.look} arc", "missing")
    return Link(nodes[arc.u], nodes[arc.v], 12 if opposed else 0, styles=styles)
