"""The panels that are small drawings: sketches of graphs, and trees."""

import math
from collections import defaultdict
from collections.abc import Mapping
from typing import Any

from explorer.export.geometry import Point, bounds, clamp, spacing
from explorer.export.runs import Font
from explorer.export.shapes import Figure, Label, Line, Link, Node, Style
from explorer.export.styles import styles_for
from explorer.export.words import plain_text, shortened, verbatim
from explorer.lessons.story import Trace
from explorer.looks import LOOKS

__all__ = ["sketch_figure", "tree_figure"]


def sketch_figure(sketch: Mapping[str, Any], trace: Trace, room: Point, font: Font) -> Figure:
    """A drawing that fits into `room` with its margins."""
    texts = [shortened(plain_text(label, trace), 12) for label in sketch["labels"]]
    widest = max((font.width(verbatim(text), True) for text in texts), default=0)
    beside = widest > 1.7
    left, top, width, height = bounds(sketch["positions"])
    gap = spacing(sketch["positions"])
    most = 12.0 if texts and not beside else 7.0
    pad_x, pad_y = (max(widest * 5.5, 10), 23) if beside else (most + 3, most + 3)
    scale = min(
        max(room[0] - 2 * pad_x, 30) / width if width else math.inf,
        max(room[1] - 2 * pad_y, 24) / height if height else math.inf,
        100 / gap or (math.inf if width or height else 1),
    )
    radius = clamp(gap * scale * 0.36, 3, most)
    if not beside:
        pad_x = pad_y = radius + 3
    width, height = width * scale + 2 * pad_x, height * scale + 2 * pad_y
    styles = styles_for(radius, clamp(radius / 14, 0.55, 0.8), label_size=11)
    nodes, labels = [], []
    for i, (x, y) in enumerate(sketch["positions"]):
        at = (x - left) * scale + pad_x, (y - top) * scale + pad_y
        look, words = sketch["looks"].get(str(i)), verbatim(texts[i]) if i < len(texts) else ()
        names = ("vertex", f"{look} vertex") if look else ("vertex",)
        own = Style(size=radius * 1.6 / widest) if words and 1.35 < widest <= 1.7 else Style()
        nodes.append(Node(at, f"s{i}", () if beside else words, styles=names, own=own))
        if beside and words:
            shift = -radius - 8 if at[1] < height / 2 - 1 else radius + 8
            labels.append(Label((0, shift), words, near=nodes[-1], styles=("named", "halo")))
    edges = set(map(frozenset, sketch["edges"]))
    marked = {frozenset(pair[:2]) for pair in sketch["pairs"]}
    links = [
        Link(nodes[i], nodes[j], styles=("plain edge",))
        for i, j in sketch["edges"]
        if frozenset((i, j)) not in marked
    ]
    for i, j, look in sketch["pairs"]:
        kind = "edge" if frozenset((i, j)) in edges else "non-edge"
        links.append(Link(nodes[i], nodes[j], styles=(f"{look} {kind}",)))
    return Figure(width, height, styles, {"edges": links, "vertices": nodes, "labels": labels})


def tree_figure(panel: Mapping[str, Any], trace: Trace, font: Font) -> Figure:
    """Each subtree gets a strip as wide as it needs, with its root above the middle."""
    nodes = panel["nodes"]
    words = [verbatim(shortened(plain_text(node["label"], trace), 30)) for node in nodes]
    children: dict[int | None, list[int]] = defaultdict(list)
    for i, node in enumerate(nodes):
        children[node["parent"]].append(i)
    downwards = list(children[None])
    for i in downwards:
        downwards += children[i]
    strip: dict[int, float] = {}
    for i in reversed(downwards):
        strip[i] = max(font.width(words[i], True) * 15 + 22, sum(strip[c] for c in children[i]))
    width = sum(strip[root] for root in children[None])
    at: dict[int | None, Point] = {None: (width / 2, -26)}
    for parent in [None, *downwards]:
        x = at[parent][0] - sum(strip[child] for child in children[parent]) / 2
        for child in children[parent]:
            at[child] = x + strip[child] / 2, at[parent][1] + 40
            x += strip[child]
    box = Style(line="muted", fill="white", width=1.4, ink="ink", size=14, bold=True)
    styles = {"branch": Style(line="muted", width=1.4), "tree node": box | Style(padding=(7, 6))}
    for look in LOOKS:
        styles[f"{look} node"] = Style(line=f"{look}Line", fill=f"{look}Fill", ink=f"{look}Ink")
    branches = [Line([at[i], at[c]], styles=("branch",)) for i in downwards for c in children[i]]
    boxes = []
    for i in downwards:
        look = nodes[i]["look"]
        names = ("tree node", f"{look} node") if look else ("tree node",)
        boxes.append(Label(at[i], words[i], styles=names))
    height = max(14, *(y for _, y in at.values())) + 14
    return Figure(width, height, styles, {"branches": branches, "nodes": boxes})
