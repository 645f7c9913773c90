"""The markup of `explorer.lessons.text`, taken apart. Names go in last, and only as text."""

import re
import unicodedata
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Literal, TypeAlias

from explorer.lessons.story import Trace
from explorer.lessons.text import VERTEX

__all__ = [
    "RELATION",
    "Piece",
    "Words",
    "caption_of",
    "is_invisible",
    "name_of",
    "parsed",
    "plain_text",
    "shortened",
    "step_title",
    "verbatim",
]

_TOKEN = re.compile(
    r"\$([^$]+)\$|@\{(\d+)\}|\*\*(.+?)\*\*|\[\[([^\]|]+)(?:\|([^\]]+))?\]\]", re.DOTALL
)
RELATION = re.compile(" ([=≠<>≤≥]) ")  # In text, as in "$S$ = {a, b}".
_LONGEST_NAME = 28
_LONGEST_REASON = 400
_DIRECTION_CONTROLS = {"LRE", "RLE", "LRO", "RLO", "PDF", "LRI", "RLI", "FSI", "PDI"}


@dataclass(frozen=True)
class Piece:
    """Text of one kind. In "math", `@{i}` stands for `names[i]`; a "break" starts a paragraph."""

    kind: Literal["text", "name", "math", "break"]
    text: str = ""
    bold: bool = False
    ink: str | None = None
    names: tuple[str, ...] = ()


Words: TypeAlias = tuple[Piece, ...]


def parsed(markup: str | float, trace: Trace) -> Words:
    if not isinstance(markup, str):
        return (Piece("text", f"{markup:,}".replace("-", "−")),)
    return tuple(piece for piece in _pieces(markup, trace, False) if piece.text)


def verbatim(text: str) -> Words:
    """Text that is not markup, in the weight of its surroundings."""
    return (Piece("name", text),)


def plain_text(markup: str, trace: Trace) -> str:
    """The text of markup that holds no mathematics."""
    return "".join(piece.text for piece in parsed(markup, trace))


def name_of(trace: Trace, v: int | str, most: int = _LONGEST_NAME) -> str:
    return shortened(unicodedata.normalize("NFC", trace["names"].get(str(v), "")), most)


def shortened(text: str, most: int) -> str:
    return text if len(text) <= most else f"{text[: most - 1]}…"


def is_invisible(letter: str) -> bool:
    """Whether a character would vanish, disturb its surroundings or be illegal in a file."""
    return (
        unicodedata.category(letter) in ("Cc", "Cs", "Zl", "Zp")
        or unicodedata.bidirectional(letter) in _DIRECTION_CONTROLS
        or letter in "\ufeff\ufffe\uffff"
    )


def step_title(trace: Trace, step: int) -> str:
    """Counted from 1, as in the player."""
    phase = trace["phases"][trace["frames"][step]["phase"]]
    return f"Step {step + 1} of {len(trace['frames'])}: {phase}"


def caption_of(trace: Trace, step: int) -> Words:
    """A step's caption, then its verdict and a note on steps left out, if it has them."""
    frame = trace["frames"][step]
    words = parsed(frame["caption"], trace)
    if frame["verdict"]:
        words += (Piece("break"), *_verdict(frame["verdict"]))
    if trace["dropped"] and step == len(trace["frames"]) - 1:
        note = (
            f"{trace['dropped']:,} steps before this one are left out. "
            "The answer comes from the whole run."
        )
        words += (Piece("break"), Piece("text", note, ink="muted"))
    return words


def _verdict(verdict: Mapping[str, str]) -> Words:
    word, ink = ("✓ Verified. ", "greenLine") if verdict["ok"] else ("✗ Rejected. ", "redLine")
    return Piece("text", word, True, ink), *verbatim(shortened(verdict["reason"], _LONGEST_REASON))


def _pieces(markup: str, trace: Trace, bold: bool) -> Iterator[Piece]:
    done = 0
    for token in _TOKEN.finditer(markup):
        yield Piece("text", markup[done : token.start()], bold)
        done = token.end()
        tex, vertex, strong, term, other_words = token.groups()
        if tex:
            yield _formula(tex, trace)
        elif vertex:
            yield Piece("name", name_of(trace, vertex), True)
        else:
            yield from _pieces(strong or other_words or term, trace, bold or bool(strong))
    yield Piece("text", markup[done:], bold)


def _formula(tex: str, trace: Trace) -> Piece:
    vertices = VERTEX.findall(tex)
    renumbered = VERTEX.sub(lambda v: f"@{{{vertices.index(v[1])}}}", tex)
    return Piece("math", renumbered, names=tuple(name_of(trace, v) for v in vertices))
