"""Split text into rows of fields with numpy. All formats made of lines of fields share this."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from algorithms.graph import Array
from explorer import limits
from explorer.formats.errors import FormatError, TooLarge, shown, whole_number
from explorer.formats.interning import decimals, intern, words_of
from explorer.formats.source import check_line, line_at

__all__ = ["Rows", "scan"]

_BLOCK = 2**18
_NEWLINE, _SPACE = 10, 32


@dataclass(frozen=True)
class Rows:
    """Field f is `data[starts[f]:][:sizes[f]]`; row r has the `widths[r]` fields from `first[r]`.

    Indexing with a slice, a mask or row numbers gives those rows, on the same fields.
    """

    data: bytes
    words: Array
    starts: Array
    sizes: Array
    first: Array
    widths: Array

    def __len__(self) -> int:
        return len(self.first)

    def __getitem__(self, chosen: slice | Array) -> Rows:
        return replace(self, first=self.first[chosen], widths=self.widths[chosen])

    def without(self, dropped: Array) -> Rows:
        return self[~dropped] if dropped.any() else self

    def after(self, columns: int | Array) -> Rows:
        """Return the rows without their first columns."""
        return replace(
            self, first=self.first + columns, widths=np.maximum(self.widths - columns, 0)
        )

    def fields(self) -> Array:
        """Return the numbers of all fields, row by row."""
        before = np.cumsum(self.widths, dtype=np.int32) - self.widths
        shift = np.repeat(self.first - before, self.widths)
        return shift + np.arange(len(shift), dtype=np.int32)

    def owners(self) -> Array:
        """Return the row of each of `fields()`."""
        return np.repeat(np.arange(len(self), dtype=np.int32), self.widths)

    def pairs(self, left: int = 0, right: int = 1) -> Array:
        """Return the fields of two columns, row by row."""
        return np.column_stack([self.first + left, self.first + right]).ravel()

    def initials(self, fields: Array | slice) -> Array:
        """Return the first byte of each field, or for an empty one the byte that follows it."""
        return np.frombuffer(self.data, np.uint8)[self.starts[fields]]

    def opening_with(self, characters: bytes) -> Array:
        """Tell for each row, none of them blank, whether it begins with one of the characters."""
        wanted = np.zeros(256, bool)
        wanted[list(characters)] = True
        return wanted[self.initials(self.first)]

    def text(self, field: int) -> str:
        start = int(self.starts[field])
        return self.data[start : start + int(self.sizes[field])].decode()

    def cells(self, row: int, most: int = 1_000) -> list[str]:
        """Return the text of a row's first fields."""
        first = int(self.first[row])
        return [self.text(first + column) for column in range(min(self.widths[row], most))]

    def quote(self, row: int) -> str:
        """Return a row as messages show it."""
        start = int(self.starts[self.first[row]])
        return shown(self.data[start : start + 200].split(b"\n")[0].decode(errors="ignore").strip())

    def line(self, row: int) -> int:
        return self.line_of(int(self.first[row]))

    def line_of(self, field: int) -> int:
        return line_at(self.data, int(self.starts[field]))

    def spelled(self, fields: Array, text: str) -> Array:
        """Return the places in `fields` of those that are exactly `text`."""
        wanted = text.encode()
        found = np.flatnonzero(self.sizes[fields] == len(wanted))
        for offset in range(0, min(len(wanted), 256), 8):
            piece = wanted[offset : offset + 8]
            loaded = self.words[self.starts[fields[found]] + offset] & (1 << 8 * len(piece)) - 1
            found = found[loaded == int.from_bytes(piece, "little")]
        return found

    def names(self, fields: Array) -> tuple[Array, list[str]]:
        """Return a code for each field, and the text of each code."""
        return intern(self.data, self.words, self.starts[fields], self.sizes[fields])

    def vertices(self, fields: Array, n: int, base: int = 1) -> Array:
        """Return fields that number n vertices from `base`, as numbers from 0."""
        values = decimals(self.words, self.starts[fields], self.sizes[fields])
        if values is None:
            codes, texts = self.names(fields)
            numbers = [int(t) if t.isascii() and t.isdigit() and len(t) < 19 else -1 for t in texts]
            values = np.array(numbers, np.int64)[codes]
        if (outside := (values < base) | (values >= n + base)).any():
            field = int(fields[outside.argmax()])
            line = self.line_of(field)
            vertex = whole_number(self.text(field), "a vertex number", line)
            span = f"numbers them {base} to {n + base - 1}" if n else "declares none"
            raise FormatError(f"there is no vertex {vertex}: the header {span}", line)
        return (values - base).astype(np.int32, copy=False)

    def require(self, fit: Array, expected: str) -> None:
        """Refuse the first row that does not fit."""
        if not fit.all():
            row = int(fit.argmin())
            raise FormatError(f"expected {expected}, found {self.quote(row)}", self.line(row))


def scan(
    data: bytes, delimiter: str = "", *, masked: bytes | None = None, keep_blank: bool = False
) -> Rows:
    """Split lines at a delimiter and trim the fields, or split them at runs of blank space.

    `masked` is a copy of the same length, which decides the splitting in place of `data`.
    """
    text = data if masked is None else masked
    most = 5 * limits.FILE_EDGES
    parts: tuple[list[Array], ...] = [], [], []
    start = fields = 0
    while start < len(text):
        stop = text.index(b"\n", min(start + _BLOCK, len(text) - 1)) + 1
        check_line(stop - start - _BLOCK)
        starts, sizes, widths = _split(
            np.frombuffer(text, np.uint8, stop - start, start), delimiter
        )
        if (fields := fields + len(starts)) > most:
            raise TooLarge(f"the file is past the limit of {most:,} fields", line_at(data, start))
        found = starts + start, sizes, widths if keep_blank else widths[widths > 0]
        for part, values in zip(parts, found, strict=True):
            part.append(values.astype(np.int32))
        start = stop
    starts, sizes, widths = map(_joined, parts)
    first = np.cumsum(widths, dtype=np.int32) - widths
    return Rows(data, words_of(data), starts, sizes, first, widths)


def _joined(parts: list[Array]) -> Array:
    whole = np.concatenate(parts) if parts else np.empty(0, np.int32)
    parts.clear()
    return whole


def _split(block: Array, delimiter: str) -> tuple[Array, Array, Array]:
    """Return the starts and sizes of the fields in whole lines, and how many each line has."""
    ends = np.flatnonzero(
        (block == ord(delimiter)) | (block == _NEWLINE) if delimiter else block <= _SPACE
    )
    starts = np.concatenate([[0], ends[:-1] + 1])
    totals = np.flatnonzero(block[ends] == _NEWLINE) + 1
    filled: Array = ends > starts
    if not delimiter:
        if not filled.all():
            starts, ends, totals = starts[filled], ends[filled], np.cumsum(filled)[totals - 1]
    elif (filled & ((block[starts] <= _SPACE) | (block[ends - 1] <= _SPACE))).any():
        solid = np.concatenate([[-1], np.flatnonzero(block > _SPACE), [len(block)]])
        starts = np.minimum(solid[solid.searchsorted(starts)], ends)
        ends = np.maximum(solid[solid.searchsorted(ends) - 1] + 1, starts)
    return starts, ends - starts, np.diff(totals, prepend=0)
