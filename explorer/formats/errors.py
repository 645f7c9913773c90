"""How a file is refused, and the phrases that messages and notes share."""

from collections.abc import Sequence

from algorithms.errors import InvalidInput
from explorer import limits
from explorer.formats.catalog import FORMATS
from explorer.lessons.text import counted

__all__ = [
    "FormatError",
    "TooLarge",
    "check_edges",
    "check_graphs",
    "check_nesting",
    "check_vertices",
    "choose",
    "counted",
    "shown",
    "whole_number",
]


class FormatError(InvalidInput):
    """A file cannot be read. The message is one line: the place, the cause and any choice.

    `line` counts from 1, and is None for a fault that has no line. `choices` holds the ids of the
    formats that would settle an ambiguous file.
    """

    def __init__(self, cause: str, line: int | None = None, choices: Sequence[str] = ()) -> None:
        super().__init__(cause, line, choices)
        self.cause, self.line, self.choices = cause, line, tuple(choices)

    def __str__(self) -> str:
        place = "" if self.line is None else f"line {self.line}: "
        return place + self.cause + (f"; {choose(*self.choices)}" if self.choices else "")


class TooLarge(FormatError, limits.Refusal):
    """A file is past one of the limits."""


def check_vertices(n: int, line: int | None = None) -> None:
    _check(n, limits.FILE_VERTICES, "vertices", line)


def check_edges(m: int, line: int | None = None) -> None:
    _check(m, limits.FILE_EDGES, "edges", line)


def check_graphs(count: int, line: int | None = None) -> None:
    _check(count, limits.FILE_GRAPHS, "graphs", line)


def check_nesting(depth: int, line: int | None = None) -> None:
    _check(depth, limits.FILE_NESTING, "levels of nesting", line)


def _check(amount: int, limit: int, things: str, line: int | None) -> None:
    if amount > limit:
        raise TooLarge(f"{amount:,} {things} are past the limit of {limit:,} for a file", line)


def whole_number(text: str, what: str, line: int | None) -> int:
    """Return the value of a string of digits, or refuse it as no `what`."""
    if not (text.isascii() and text.isdigit() and len(text) <= 100):
        raise FormatError(f"expected {what}, found {shown(text)}", line)
    return int(text)


def choose(*formats: str) -> str:
    """Name formats by id, for the command line, and by title, for the menu."""
    return "choose the format " + " or ".join(f"{id} ({FORMATS[id]})" for id in formats)


def shown(text: str) -> str:
    """Quote a piece of a file, short and on one line."""
    return repr(text if len(text) <= 40 else text[:39] + "…")
