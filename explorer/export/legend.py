"""The legend of the roles on view."""

from collections import defaultdict
from dataclasses import replace

from explorer.export.picture import Picture
from explorer.export.shapes import Figure, Label, Line, Node, Shape, Style
from explorer.export.styles import styles_for
from explorer.export.words import parsed

__all__ = ["with_legend"]

_SIZE = 14
_ROW = 21
_MARGIN = 16
_SIGNS = styles_for(radius=6.5, stroke=0.7)


def with_legend(figure: Figure, picture: Picture) -> Figure:
    """Add rows of signs and words under a drawing, and say if it shows only part of the graph."""
    trace = picture.trace
    entries = [
        (parsed(trace["roles"][role]["label"], trace), signs)
        for role, signs in sorted(_signs(picture).items())
    ]
    if not trace["whole"]:
        note = f"Showing {len(picture.vertices)} of {trace['n']:,} vertices"
        entries.append((parsed(note, trace), {}))
    styles = {**figure.styles, "legend": Style(ink="ink", size=_SIZE, bold=False)}
    shapes: list[Shape] = []
    x, y = float(_MARGIN), figure.height + _ROW / 2
    for words, signs in entries:
        widths = [20 if sign.endswith("vertex") else 32 for sign in signs]
        text_width = picture.font.width(words) * _SIZE
        if x > _MARGIN and x + sum(widths) + text_width > figure.width - _MARGIN / 2:
            x, y = _MARGIN, y + _ROW
        for (sign, style), width in zip(signs.items(), widths, strict=True):
            styles[f"{sign} sign"] = style
            if "radius" in style:
                shapes.append(Node((x + 9, y), styles=(f"{sign} sign",)))
            else:
                shapes.append(Line([(x, y), (x + width - 4, y)], styles=(f"{sign} sign",)))
            x += width
        shapes.append(Label((x + 3, y), words, "start", styles=("legend",)))
        x += text_width * 1.06 + 18
    height = y + _ROW / 2 if entries else figure.height
    return replace(figure, height=height, styles=styles, parts=figure.parts | {"legend": shapes})


def _signs(picture: Picture) -> dict[int, dict[str, Style]]:
    """For each role on view, the ways in which it is drawn."""
    signs: dict[int, dict[str, Style]] = defaultdict(dict)
    for v, role in picture.role_of.items():
        name = f"{picture.look_of(v)} vertex"
        style = Style(radius=6.5, width=1.3) | _SIGNS[name]
        del style["ink"]
        signs[role][name] = style | Style(radius=6.8) if "core" in style else style
    for pair in picture.pairs:
        name = f"{pair.look} edge" if pair.edge else f"{pair.look} non-edge"
        signs[pair.role][name] = _SIGNS[name]
    for arc in picture.arcs:
        name = f"{arc.look} arc"
        if arc.edge:
            signs[arc.role][name] = _SIGNS[name]
        else:
            signs[arc.role][f"missing {name}"] = _SIGNS[name] | _SIGNS[f"{arc.look} missing"]
    return signs
