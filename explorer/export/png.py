"""A step as PNG: its SVG, rendered by resvg in the fonts of this machine."""

import io
import unicodedata
from collections.abc import Iterable
from html import escape
from typing import TYPE_CHECKING

from explorer.export.picture import Moved
from explorer.export.runs import Font, letter_width
from explorer.export.svg import FONTS, to_svg
from explorer.export.words import is_invisible
from explorer.lessons.story import Trace
from explorer.limits import Refusal

if TYPE_CHECKING:
    from PIL.Image import Image

__all__ = ["to_png"]

_ZOOM = 3  # 2,100 pixels wide: sharp on a projector, and 300 dpi across a printed page.
_UNASSIGNED = "\u0378"
_SAMPLE = "low degree 12"
_EM = 32  # pixels, in the samples
_ROW = 2 * _EM


def to_png(trace: Trace, step: int, moved: Moved) -> bytes:
    """A character that no installed font has is written as its code point."""
    letters = set(to_svg(trace, step, moved) + "[U+0123456789ABCDEF]")
    return _rendered(to_svg(trace, step, moved, _installed_font(letters), for_resvg=True), _ZOOM)


def _installed_font(letters: Iterable[str]) -> Font:
    """Render samples to see how wide each letter is, and which look like an unassigned one."""
    inked = [x for x in letters if not unicodedata.category(x).startswith(("Z", "M", "Cc", "Cf"))]
    bold = f'<tspan font-weight="bold">{_SAMPLE}</tspan>'
    fenced = [f"|{escape(x)}|" for x in inked]
    cells = _samples([_SAMPLE, bold, "||", _UNASSIGNED, *map(escape, inked), *fenced])
    regular, heavy, fence, _, *widths = map(_width, cells)
    if not regular:
        raise Refusal(
            "PNG needs a font, and this machine has none of Arial, Helvetica, Liberation Sans, "
            "DejaVu Sans and Noto Sans. Install one, or export SVG."
        )
    missing = {x for i, x in enumerate(inked) if not widths[i] or cells[4 + i] == cells[3]}
    ems = {x: (widths[len(inked) + i] - fence) / _EM for i, x in enumerate(inked)}
    ems[" "] = 0.32  # The widest among these fonts.
    return Font(
        lambda x: max(ems.get(x, 0), letter_width(x)),
        lambda x: x in missing or is_invisible(x),
        heavy / regular,
    )


def _samples(texts: list[str]) -> list["Image"]:
    """Render lines of SVG text at once, as each call of resvg looks through all fonts."""
    import PIL.Image

    rows = "".join(f'<text x="9" y="{_ROW * (i + 0.7)}">{x}</text>' for i, x in enumerate(texts))
    width = len(_SAMPLE) * _EM * 3 // 4
    strip = (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{_ROW * len(texts)}" '
        f'font-family="{FONTS}" font-size="{_EM}">{rows}</svg>'
    )
    with PIL.Image.open(io.BytesIO(_rendered(strip, 1))) as image:
        return [image.crop((0, _ROW * i, width, _ROW * (i + 1))) for i in range(len(texts))]


def _width(sample: "Image") -> int:
    left, _, right, _ = sample.getbbox() or (0, 0, 0, 0)
    return right - left


def _rendered(svg: str, zoom: float) -> bytes:
    from resvg_py import svg_to_bytes

    return bytes(svg_to_bytes(svg_string=svg, zoom=zoom))
