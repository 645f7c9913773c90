"""Adjacency and two-mode matrices in a table, with or without names above and to the left."""

from dataclasses import dataclass

import numpy as np

from algorithms.graph import Array
from explorer.formats.cells import Table, is_number
from explorer.formats.draft import Draft, assemble, numerals, two_modes
from explorer.formats.errors import FormatError, choose, shown

__all__ = ["guess_matrix", "read_matrix"]

_UNKNOWN = ("na", "n/a", "nan")
_MARKS = dict.fromkeys(("", "-", "–", ".", *_UNKNOWN, "inf", "∞", "false", "no"), 0.0)
_MARKS |= dict.fromkeys(("x", "✓", "true", "yes"), 1.0)
_EITHER = ("csv-adjacency", "csv-biadjacency")


@dataclass(frozen=True)
class _Matrix:
    """The nonzero entries as rows (i, j), their values, and the names where there are any."""

    height: int
    width: int
    entries: Array
    values: Array
    rows: list[str] | None
    columns: list[str] | None
    notes: list[str]

    @property
    def binary(self) -> bool:
        return bool((self.values == 1).all())

    @property
    def hollow(self) -> bool:
        return bool((self.entries[:, 0] != self.entries[:, 1]).all())

    @property
    def symmetric(self) -> bool:
        order = np.lexsort(self.entries.T)
        mirrored = np.array_equal(self.entries[order, ::-1], self.entries)
        return mirrored and np.array_equal(self.values[order], self.values)


def _value(text: str) -> float | None:
    if is_number(text):
        return float(text.replace(",", ".").replace("−", "-"))
    return _MARKS.get(text.lower())


def _margins(table: Table) -> tuple[bool, bool]:
    """Tell whether there are names above the matrix, and to its left."""
    first, *body = table.top()
    spans = table.spans.tolist() if len(body) < 2 else table.spans[:3].tolist()
    corner = not first[0] and all(first[1:]) and all(cells[0] for cells in body)
    short = len(spans) > 1 and set(spans[1:]) == {spans[0] + 1}
    heads = [cells[0] for cells in body]
    echoed = len(heads) > 1 and first[1 : len(heads) + 1] == heads and len(set(heads)) == len(heads)
    if corner or short or (echoed and (_value(first[0]) is None or len(table.rows) > 3)):
        return True, True
    left = any(_value(head) is None for head in heads) or (not body and _value(first[0]) is None)
    above = any(_value(cell) is None for cell in first[1:])
    # A row of numbers is the names only if it counts up, over a square.
    counting = first in (numerals(len(first), 0), numerals(len(first))) and len(first) > 2
    named_corner = above and _value(first[0]) is None and spans[0] == len(table.rows)
    corner_only = _value(first[0]) is None and not left and not above
    if corner_only or (named_corner and heads == first[1 : len(heads) + 1]):
        return True, True
    return above or (counting and len(table.rows) == spans[0] + 1), left


def _parse(table: Table, above: bool, left: bool) -> _Matrix:
    notes, body = list(table.notes), table[int(above) :]
    rows, cells = body.rows, body.rows.after(int(left))
    if not len(rows):
        raise FormatError("the matrix has no rows below its names", table.rows.line(0))
    short = (
        above and left and table.spans[0] == table.spans[1] - 1 and table.rows.cells(0, 1) != [""]
    )
    heading = table.rows[:1].after(int(left and not short))
    width = int(heading.widths[0] if above else cells.widths.max())
    if not above and not left and width < len(rows) <= body.spans.min() and not cells.sizes.all():
        width = len(rows)  # The last columns are blank.
    triangular = np.array_equal(cells.widths, np.arange(1, len(rows) + 1))
    fits = (cells.widths <= width) & ((body.spans - left >= width) | triangular)
    rows.require(fits, f"a matrix row of {width:,} entries")
    fields = cells.fields()
    codes, texts = body.names(fields, [])
    values = [_value(text) for text in texts]
    if None in values:
        line = rows.line_of(fields[np.argmax(codes == values.index(None))])
        raise FormatError(f"expected a number, found {shown(texts[values.index(None)])}", line)
    if unknown := next((text for text in texts if text.lower() in _UNKNOWN), None):
        notes.append(f"Took {shown(unknown)} for no edge.")
    numbers = np.array(values, float)
    nonzero = np.flatnonzero((numbers != 0)[codes])
    owners = cells.owners()[nonzero]
    entries = np.column_stack([owners, fields[nonzero] - cells.first[owners]])
    row_names = _distinct(table, rows.first, notes) if left else None
    column_names = _distinct(table, heading.fields(), notes) if above else None
    if row_names and column_names:
        column_names = _spelled_as(row_names, column_names)
    return _Matrix(
        len(rows), width, entries, numbers[codes[nonzero]], row_names, column_names, notes
    )


def _spelled_as(rows: list[str], columns: list[str]) -> list[str]:
    """Undo a header in capitals. Single letters a, b against A, B may well be two modes."""
    folded = {name.casefold(): name for name in rows}
    same = len(folded) == len(rows) == len(columns) and {*folded} == {*map(str.casefold, columns)}
    if same and (set(rows) & set(columns) or max(map(len, rows)) > 1):
        return [folded[name.casefold()] for name in columns]
    return columns


def _distinct(table: Table, fields: Array, notes: list[str]) -> list[str]:
    codes, labels = table.names(fields, notes)
    names, seen = [labels[code] for code in codes.tolist()], set()
    for field, name in zip(fields.tolist(), names, strict=True):
        if name in seen or not name:
            fault = f"the name {shown(name)} twice" if name else "a row or column with no name"
            raise FormatError(f"the matrix has {fault}", table.rows.line_of(field))
        seen.add(name)
    return names


def read_matrix(table: Table, format: str) -> Draft:
    """Read a table that is known to be a matrix of the given kind."""
    return _draft(table, _parse(table, *_margins(table)), format)


def _draft(table: Table, matrix: _Matrix, format: str, *remarks: str) -> Draft:
    edges, notes = matrix.entries.copy(), [*dict.fromkeys(matrix.notes), *remarks]
    rows, columns = matrix.rows, matrix.columns
    if format == "csv-biadjacency":
        edges[:, 1] += matrix.height
        labels = two_modes(rows or numerals(matrix.height), columns or numerals(matrix.width))
        sides = f"{matrix.height:,} rows and {matrix.width:,} columns"
        notes.append(f"Read as a two-mode matrix: its {sides} are the vertices.")
    elif matrix.height != matrix.width:
        cause = f"the adjacency matrix has {matrix.height:,} rows but {matrix.width:,} columns"
        raise FormatError(cause, table.rows.line(len(table.rows) - 1))
    else:
        labels = rows or columns or numerals(matrix.height)
        if rows and columns and set(rows) == set(columns):
            number = {name: v for v, name in enumerate(rows)}
            edges[:, 1] = np.array([number[name] for name in columns])[edges[:, 1]]
        elif rows and columns:
            notes.append("The columns are named unlike the rows, and were matched by position.")
    mirrored = format == "csv-adjacency"
    draft = assemble(labels, edges, notes, weighted=not matrix.binary, mirrored=mirrored)
    draft.format = format
    return draft


def guess_matrix(table: Table) -> Draft | str | None:
    """Read what looks like a matrix. Otherwise return None, or a note if it might be one."""
    top, spans = table.top(), table.spans
    if len(top) < 2 or spans.max() < 3:
        return None
    if any(_value(cell) is None for cells in top[1:] for cell in cells[1:]):
        _check_not_spoiled(table, top)
        return None
    above, left = _margins(table)
    entries = [_value(cell) for cells in top[above:] for cell in cells[left:]]
    binary = set(entries) <= {0, 1}
    width, height = int(spans.max()) - left, len(spans) - above
    if above and left:
        return _with_both_names(table, top, binary)
    if not (binary or (width == height and (spans == spans[0]).all())):
        return None
    if width != height and (width < 3 or (width == 3 and height < 3 and not above)):
        return None
    if (heads := [cells[0] for cells in top]) and left and len(set(heads)) < len(heads):
        return None
    try:
        matrix = _parse(table, above, left)
    except FormatError:
        if binary and len(top) > 2 and len(table.rows) <= len(top) + width:
            raise
        return None
    edge_list = "csv-edges" if table.delimiter else "edgelist"
    if width != height:
        raise FormatError(
            f"{height:,} rows of {width:,} zeros and ones are a matrix cut short, "
            "a two-mode matrix or a list of edges",
            table.rows.line(len(table.rows) - 1),
            ("csv-biadjacency", edge_list),
        )
    if matrix.binary or matrix.symmetric or (matrix.hollow and width > 3) or width > 4:
        sure = matrix.symmetric and matrix.hollow
        others = [edge_list] * (width <= 4) + ["csv-biadjacency"] * (not sure)
        remark = "Read as an adjacency matrix" + (
            f"; otherwise {choose(*others)}." if others else "."
        )
        return _draft(table, matrix, "csv-adjacency", remark)
    return f"Read as edges, though the table is square; for a matrix, {choose('csv-adjacency')}."


def _check_not_spoiled(table: Table, top: list[list[str]]) -> None:
    """Refuse a matrix with a stray word in it, which would otherwise pass for an edge table."""
    heads = {cells[0] for cells in top[1:]}
    second_and_third = [cell for cells in top[1:] for cell in cells[1:3]]
    zeros_and_ones = sum(cell in ("0", "1") for cell in second_and_third)
    named_twice = (
        len(heads) == len(top) - 1 > 2 and heads <= set(top[0]) and table.spans[0] > len(heads) - 1
    )
    numeric = 2 * sum(map(is_number, second_and_third)) > len(second_and_third)
    if (named_twice and numeric) or zeros_and_ones >= max(4, 0.75 * len(second_and_third)):
        row, word = next(
            (row, cell)
            for row, cells in enumerate(top[1:], 1)
            for cell in cells[1:]
            if _value(cell) is None
        )
        cause = f"the table looks like a matrix, but {shown(word)} is no number; correct it"
        raise FormatError(
            f"{cause}, unless each row is an edge", table.rows.line(row), ["csv-edges"]
        )


def _with_both_names(table: Table, top: list[list[str]], binary: bool) -> Draft | None:
    heads = [cells[0] for cells in top[1:]]
    labelled = bool(top[0][0]) and table.spans[0] >= table.spans[1]
    shared = set(heads) & set(top[0])
    indexed = heads == numerals(len(heads), 0) or heads == numerals(len(heads))
    if not binary and len(shared) < min(len(heads), len(top[0]) - 1):
        zeros = any(_value(cell) == 0 for cells in top[1:] for cell in cells[1:])
        if len(set(heads)) < len(heads) or (labelled and not zeros):
            return None
        if table.spans.max() < 4 and all(map(is_number, heads)):
            return None  # An edge list with a column of row numbers.
        if labelled or indexed:
            cause = "the table may be a two-mode matrix of weights, or edges with other columns"
            raise FormatError(cause, table.rows.line(0), ("csv-biadjacency", "csv-header"))
    if labelled and len(set(heads)) < len(heads) and not shared:
        return None
    if not binary and indexed and top[0] == ["", "0", "1"] and len(heads) > 2:
        return None  # An edge list that pandas wrote with its index.
    matrix = _parse(table, above=True, left=True)
    rows, columns = set(matrix.rows or ()), set(matrix.columns or ())
    if rows == columns:
        return _draft(table, matrix, "csv-adjacency", "Read as an adjacency matrix.")
    square = matrix.height == matrix.width
    if rows & columns or (square and matrix.height > 2 and matrix.symmetric and matrix.hollow):
        odd = next(
            n
            for n in [*(matrix.columns or ()), *(matrix.rows or ())]
            if (n in rows) != (n in columns)
        )
        raise FormatError(
            f"{shown(odd)} names a {'row but no column' if odd in rows else 'column but no row'}: "
            "the adjacency matrix is cut short or misspelled, or the matrix is two-mode",
            table.rows.line(0 if square else len(table.rows) - 1),
            _EITHER if square else _EITHER[1:],
        )
    remarks = [f"If each row is one edge, {choose('csv-header')}."] if labelled else []
    return _draft(table, matrix, "csv-biadjacency", *remarks)
