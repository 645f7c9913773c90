"""Write CSV in which no text can act as a formula, and undo that on reading."""

import re
from collections.abc import Iterable, Sequence
from unicodedata import is_normalized

__all__ = ["text_cell", "unguarded", "write_csv"]

# Apostrophes before a sign are guarded too, or reading could not tell theirs from ours.
_FORMULA = re.compile(r"'*(?:\s*[=+\-@]|[\t\r\n])")
_BARE = re.compile(r"(?!(?i:source|target|total|sum)$|\d++[.eE])\w(?:[\w .+\-/@:&()]*[\w.)])?")


def write_csv(header: Sequence[str], rows: Iterable[Iterable[object]]) -> bytes:
    """Return a table as CSV for a spreadsheet: numbers stay numbers, and text stays text.

    Text that begins like a formula gets an apostrophe before it. None is an empty cell. A file
    with letters outside ASCII begins with the byte-order mark that Excel needs to show them.

    >>> write_csv(["vertex", "degree"], [("=1+1", 3), ("Smith, J.", -1)])
    b'vertex,degree\\r\\n"\\'=1+1",3\\r\\n"Smith, J.",-1\\r\\n'
    """
    titles = (title if title.isalpha() else text_cell(title) for title in header)
    lines = [",".join(titles), *(",".join(map(_cell, row)) for row in rows), ""]
    text = "\r\n".join(lines)
    return text.encode("ascii" if text.isascii() else "utf-8-sig", "replace")


def _cell(value: object) -> str:
    if value is None:
        return ""
    text = str(value)
    numeric = hasattr(value, "__float__") and re.fullmatch(r"-?[\d.]+(e[-+]?\d+)?", text)
    return text if numeric else text_cell(text)


def text_cell(text: str) -> str:
    """Return the CSV spelling of a text. Quotation marks make our reader take it literally."""
    if _BARE.fullmatch(text) and is_normalized("NFC", text):
        return text
    guard = "'" if _FORMULA.match(text) else ""
    return '"' + guard + text.replace('"', '""') + '"'


def unguarded(text: str) -> str:
    """Remove the apostrophe that keeps a cell from being a formula."""
    return text[1:] if text.startswith("'") and _FORMULA.match(text) else text
