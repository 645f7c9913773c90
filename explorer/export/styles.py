"""The player's light theme as named colors and styles."""

from explorer.export.shapes import Style
from explorer.looks import LOOKS, Look

__all__ = ["PALETTE", "hex_color", "sized", "styles_for"]

_TEXT, _MUTED = "#1C2230", "#575B66"
_FADED = "ink!64"
PALETTE = {
    "white": "#FFFFFF",
    "ink": _TEXT,
    "muted": _MUTED,
    "edgeGray": "#7C8594",
    **{f"{name}Line": look.light for name, look in LOOKS.items()},
    **{f"{name}Fill": look.fill or "#FFFFFF" for name, look in LOOKS.items()},
    **{f"{name}Ink": look.ink or _MUTED for name, look in LOOKS.items()},
}


def hex_color(color: str) -> str:
    name, _, percent = color.partition("!")
    share = int(percent or 100) / 100
    channels = (round(255 + (value - 255) * share) for value in bytes.fromhex(PALETTE[name][1:]))
    return f"#{bytes(channels).hex().upper()}"


def sized(look: Look | None, radius: float, stroke: float) -> float:
    """The radius of a vertex's outline. A ring is a double line, which lies further out."""
    return radius + (1 + stroke if look and look.ring else 0)


def styles_for(radius: float, stroke: float, label_size: float = 14) -> dict[str, Style]:
    """The styles of a drawing whose vertices have some radius, and lines `stroke` times as wide."""
    outline = max(1, 1.9 * stroke)
    styles: dict[str, Style] = {
        "vertex": Style(
            radius=radius,
            line="edgeGray",
            fill="white",
            width=outline,
            ink="ink",
            size=int(radius * 1.2),
            bold=True,
        ),
        "dimmed": Style(line="edgeGray!62", ink=_FADED),
        "plain edge": Style(line="edgeGray", width=max(1, 1.7 * stroke)),
        "translucent": Style(opacity=0.5),
        "vertex name": Style(ink="ink", size=label_size, bold=False),
        "named": Style(ink="ink", size=label_size, bold=True),
        "faint name": Style(ink=_FADED, size=label_size, bold=False),
        "halo": Style(fill="white", fill_opacity=0.7, padding=(1, 1)),
        "badge": Style(ink="white", fill="ink", size=label_size * 0.93, bold=True, padding=(4, 3)),
        "faint badge": Style(fill=_FADED),
    }
    for name, look in LOOKS.items():
        line, margin = f"{name}Line", radius * 1.45 + 3
        vertex = Style(line=line, fill=f"{name}Fill", ink=f"{name}Ink")
        edge = Style(line=line, width=max(0.75, look.width * stroke))
        if look.corners:
            vertex |= Style(polygon=(look.corners, look.turn), radius=radius)
        if look.ring:
            gap = 2 + 2 * stroke
            ring = Style(width=gap + outline, core=("white", gap - outline))
            vertex |= ring | Style(radius=sized(look, radius, stroke))
        if not look.fill:
            vertex |= Style(dash=(3, 3), ink=_FADED)
        if name == "gold" and edge["width"] > 3:
            edge |= Style(core=("goldFill", edge["width"] * 0.45))
        shaft, tint = max(1, min(look.width, 3.5) * stroke), f"{line}!34"
        dashed = Style(dash=tuple(length * (0.85 * stroke + 0.15) for length in look.dash))
        styles |= {
            f"{name} missing": dashed,
            f"{name} vertex": vertex,
            f"{name} edge": edge,
            f"{name} non-edge": Style(line=line, width=2.75 * stroke) | dashed,
            f"{name} arc": Style(line=line, width=shaft, head=8 * stroke + 1.6 * shaft),
            f"{name} patch": Style(
                line=line, width=2 * margin + 1, core=(tint, 2 * margin - 1), cover=tint, round=True
            ),
            f"{name} band": Style(line=tint, width=margin * 1.1, round=True),
            f"{name} spot": Style(fill=tint, radius=margin),
            f"{name} label": Style(ink=line, size=label_size, bold=True),
        }
    return styles
