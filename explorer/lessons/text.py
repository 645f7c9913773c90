r"""The markup of captions, cells and pseudocode, and helpers that write it.

    $\binom{d}{2}$      mathematics, in the LaTeX that both KaTeX and pdflatex accept
    @{3}                the name of vertex 3, outside or inside mathematics
    **so**              emphasis
    [[simplicial]]      a glossary term; [[full component|full]] shows other words for it

A user's vertex names never enter this markup. They travel beside it and are put in last, as text.
"""

import re
from collections.abc import Iterable

__all__ = ["VERTEX", "counted", "name", "name_set", "names", "not_shown", "pair", "tex_number"]

VERTEX = re.compile(r"@\{(\d+)\}")


def name(v: int) -> str:
    """Refer to a vertex."""
    return f"@{{{int(v)}}}"


def pair(u: int, v: int) -> str:
    """Refer to an edge or a non-edge, outside mathematics."""
    return f"{name(u)}–{name(v)}"


def names(vertices: Iterable[int], most: int = 6) -> str:
    """Write "a, b and c", or "a, b and 12 more", in the order given; "none" for no vertices."""
    vertices = list(vertices)
    words = [name(v) for v in vertices[:most]]
    if len(vertices) > most:
        words[-1] = f"{len(vertices) - most + 1:,} more"
    return " and ".join(filter(None, [", ".join(words[:-1]), *words[-1:]])) or "none"


def name_set(vertices: Iterable[int], most: int = 8) -> str:
    """Write "{a, b, c}" in increasing order, or "∅", outside mathematics."""
    vertices = sorted(vertices)
    words = [name(v) for v in vertices[:most]] + ["…"] * (len(vertices) > most)
    return "{" + ", ".join(words) + "}" if words else "∅"


def counted(number: int, noun: str, plural: str = "") -> str:
    """Write "1 vertex" or "1,024 vertices"."""
    if number != 1:
        noun = plural or (f"{noun[:-2]}ices" if noun.endswith("vertex") else f"{noun}s")
    return f"{number:,} {noun}"


def not_shown(count: int, noun: str, plural: str = "") -> str:
    """Return a sentence to append to a caption, if any rounds of a loop had no step."""
    return f" ({counted(count, noun, plural)} not shown.)" if count else ""


def tex_number(number: int) -> str:
    """Write an integer inside mathematics, with its thousands set apart from 10,000 on."""
    return str(number) if abs(number) < 10_000 else f"{number:,}".replace(",", "{,}")
