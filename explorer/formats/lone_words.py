"""Text that names a graph or a file, where the graph itself was expected."""

import re

from explorer.formats.errors import FormatError, shown
from explorer.formats.graph6 import is_graph6
from explorer.formats.source import Source

__all__ = ["refuse_lone_word"]

_ADVICE = "write edges such as a-b, b-c, c-a, or look under Gallery or Generate in the app"
# A capital after a small letter is more likely a piece of graph6, whose reader finds the fault.
_WORD = re.compile(r"(?!.*[a-z][A-Z])\w{1,20}(?:\{\w+\}|\(\d+\))?[.!]?")
_FILE = re.compile(r"(?:[a-z]+://|[A-Za-z]:\\)[^\s,;]+|[\w~./\\]*\w\.[a-z][a-z\d]{1,7}")
# These would pass for a single edge, such as the one from "K3" to "3".
_TITLE = re.compile(r"[KG]_?[({]?\d+(?:, ?[\d.]+)+[)}]?|(?i:(?:the )?\w+ graph)")


def refuse_lone_word(source: Source) -> None:
    """Raise `FormatError` if text of no stated format is just a name, such as "K5"."""
    if source.hint or len(source.data) > 500:
        return
    text = source.head.strip()
    if _TITLE.fullmatch(text):
        cause = f"{shown(text)} looks like a name, and a graph cannot be loaded by name"
        raise FormatError(f"{cause}: {_ADVICE}; if it is one edge, write it with a dash")
    if _FILE.fullmatch(text):
        cause = f"{shown(text)} looks like the name or address of a file"
        raise FormatError(f"{cause}: load the file itself, or paste what it holds")
    if _WORD.fullmatch(text) and not is_graph6(text.encode()):
        cause = f"{shown(text)} is just one word, and a graph cannot be loaded by name"
        raise FormatError(f"{cause}: {_ADVICE}")
