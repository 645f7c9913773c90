"""A cursor over the tokens of a text, for the formats that nest: GML, DOT and typed lists."""

import re

from explorer.formats.errors import FormatError, shown

__all__ = ["Tokens"]


class Tokens:
    """`kind` names the group of the pattern that the present token matched, and is "" at the end.

    The pattern must match at every position: skipped text first, then one named group or the end.
    """

    def __init__(self, pattern: re.Pattern[str], text: str) -> None:
        self.pattern, self.text = pattern, text
        self.kind = self.value = ""
        self.start = self.end = self._counted = 0
        self._line = 1
        self.take()

    def take(self) -> str:
        """Return the present token and move to the next."""
        taken = self.value
        match = self.pattern.match(self.text, self.end)
        assert match is not None
        if kind := match.lastgroup:
            self.kind, self.value = kind, match[kind]
            self.start, self.end = match.span(kind)
        else:
            self.kind = self.value = ""
        return taken

    def accept(self, value: str) -> bool:
        """Take the present token if it is `value`."""
        if found := self.value == value:
            self.take()
        return found

    def expect(self, value: str) -> None:
        if not self.accept(value):
            raise self.unexpected(repr(value))

    @property
    def line(self) -> int:
        """The line of the present token, or of the last one at the end."""
        self._line += self.text.count("\n", self._counted, self.start)
        self._counted = self.start
        return self._line

    def unexpected(self, wanted: str) -> FormatError:
        if self.value == '"':
            return FormatError("a quotation mark is never closed", self.line)
        found = shown(self.value) if self.kind else "the end of the file"
        return FormatError(f"expected {wanted}, found {found}", self.line)
