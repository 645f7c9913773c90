"""A step as PNG: its SVG, rendered by resvg in the fonts of this machine."""

import io
import unicodedata
from collections.abc import Iterable

from explorer.export.picture import Moved
from explorer.export.runs import Font
from explorer.export.svg import FONTS, to_svg
from explorer.export.words import is_invisible
from explorer.lessons.story import Trace
from explorer.limits import Refusal

__all__ = ["to_png"]

_ZOOM = 3  # 2,100 pixels wide: sharp on a projector, and 300 dpi across a printed page.
_UNASSIGNED = "\u0378"
_CELL = 32


def to_png(trace: Trace, step: int, moved: Moved) -> bytes:
    """A character that no installed font has is written as its code point."""
    svg = to_svg(trace, step, moved, for_resvg=True)
    missing = _without_glyph({"a", *(letter for letter in svg if not letter.isascii())})
    if "a" in missing:
        raise Refusal(
            "PNG needs a font, and this machine has none of Arial, Helvetica, Liberation Sans, "
            "DejaVu Sans and Noto Sans. Install one, or export SVG."
        )
    if missing:
        font = Font(lacks=lambda letter: letter in missing or is_invisible(letter))
        svg = to_svg(trace, step, moved, font, for_resvg=True)
    return _rendered(svg, _ZOOM)


def _without_glyph(letters: Iterable[str]) -> set[str]:
    """Render each in a cell of its own, and see which look like a character that no font has."""
    from PIL import Image

    inked = [letter for letter in letters if unicodedata.category(letter)[0] not in "ZM"]
    probes = [_UNASSIGNED, *(x for x in inked if unicodedata.category(x) != "Cf")]
    cells = "".join(
        f'<text x="6" y="{_CELL * i + 22}">{letter}</text>' for i, letter in enumerate(probes)
    )
    strip = (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{_CELL}" height="{_CELL * len(probes)}" '
        f'font-family="{FONTS}" font-size="16">{cells}</svg>'
    )
    with Image.open(io.BytesIO(_rendered(strip, 1))) as image:
        pixels = image.tobytes()
    size = len(pixels) // len(probes)
    absent = {pixels[:size], bytes(size)}
    return {x for i, x in enumerate(probes) if i and pixels[i * size : (i + 1) * size] in absent}


def _rendered(svg: str, zoom: float) -> bytes:
    from resvg_py import svg_to_bytes

    return bytes(svg_to_bytes(svg_string=svg, zoom=zoom))
