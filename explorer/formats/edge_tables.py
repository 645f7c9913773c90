"""Edge lists and edge tables: one edge a row, its ends in two of the columns."""

import re
from itertools import filterfalse, islice
from unicodedata import normalize

import numpy as np

from algorithms.graph import Array
from explorer.formats.cells import SPREADSHEET_ERROR, Table, is_number, unquoted
from explorer.formats.draft import Draft, assemble, numerals, two_modes
from explorer.formats.errors import FormatError, check_edges, check_vertices, counted, shown
from explorer.formats.headers import end_columns

__all__ = ["ISOLATED", "SIGNATURE", "counts_above", "read_counted", "read_edges"]

# The comments of the edge lists that we write. Other programs skip them.
SIGNATURE = "# Undirected edge list"
ISOLATED = "# Isolated vertex:"

_KONECT = re.compile(r"%\s*(sym|asym|bip)\s+\w+\s*\n(?:%\s*(\d{1,12})\b)?")
_DECLARED = re.compile(r"(?im)^#.*?\b(?:nodes|vertices):? \d+,?\s+edges:? (\d{1,12})\b")
_MISSING = re.compile(rf"\n(NA|N/A|n/a|NaN|nan|NULL|null|None|{SPREADSHEET_ERROR.pattern})\n")


def read_edges(table: Table, *, header: bool, lone: bool = False, guess: bool = False) -> Draft:
    """With `lone`, a row of one name is a vertex. With `guess`, the cells choose the columns."""
    headings = table.top(1)[0] if header and len(table.rows) else None
    notes = list(table.notes)
    if headings:
        table = _without_headers(table, notes)
        table = _without_total(table, notes)
    left, right, named = end_columns(table, headings, guess=guess)
    rows = table.rows
    check_edges(len(rows))
    if not lone:
        _check_widths(table, headings, max(left, right))
    fields = rows.pairs(left, right)
    present = np.column_stack([rows.widths > left, rows.widths > right]).ravel()
    if table.delimiter:
        present[present] = rows.sizes[fields[present]] > 0
    if complete := present.all():
        codes, labels = table.names(fields, notes)
    else:
        codes, labels = table.names(fields[present], notes)
        whole = present[::2] & present[1::2]
        codes = codes[np.repeat(whole, 2)[present]]
        row, count = int(whole.argmin()), counted(int((~whole).sum()), "row")
        example = f"{rows.quote(row)} on line {rows.line(row)}"
        notes.append(
            f"Kept the vertex but no edge of {count} with an end missing, as in {example}."
        )
    edges = codes.reshape(-1, 2)
    if not table.source.head.startswith(SIGNATURE):
        _check_names(table, fields if complete else fields[present], labels, notes)
    notes += _dropped_columns(table, headings, left, right, named)
    if konect := _KONECT.match(table.source.head):
        edges, labels = _sides(edges, labels, notes) if konect[1] == "bip" else (edges, labels)
    _check_declared(table, (konect and konect[2]) or "", notes)
    if ISOLATED.encode() in table.source.data:
        listed = re.findall(f"(?m)^{ISOLATED} (.+)", table.source.data.decode())
        labels = list(dict.fromkeys([*labels, *map(unquoted, listed)]))
    return assemble(labels, edges, notes, directed=_is_directed(table, headings))


def _without_headers(table: Table, notes: list[str]) -> Table:
    """Drop the header, and the copies of it that joining files leaves."""
    cells, body = table.rows.cells(0), table[1:]
    repeats = body.rows.spelled(body.rows.first, cells[0])[:10_000].tolist() if cells[0] else []
    if repeats := [row for row in repeats if body.rows.cells(row) == cells]:
        notes.append(f"Skipped {counted(len(repeats), 'repeat')} of the header.")
        return body[np.delete(np.arange(len(body.rows)), repeats)]
    return body


def _without_total(table: Table, notes: list[str]) -> Table:
    """Drop a last row that sums the columns."""
    cells = table.rows.cells(len(table.rows) - 1) if len(table.rows) else []
    words = [cell.lower().rstrip(":") for cell in cells if cell and not is_number(cell)]
    if words in (["total"], ["sum"]) and not all(cells[:2] if len(cells) > 1 else [""]):
        notes.append(f"Skipped the last row, {table.rows.quote(len(table.rows) - 1)}, as a total.")
        return table[:-1]
    return table


def _check_widths(table: Table, headings: list[str] | None, last: int) -> None:
    rows, spans = table.rows, table.spans
    if not len(rows):
        return
    if (short := spans <= last).any():
        row = int(short.argmax())
        raise FormatError(
            f"an edge needs two names, but the line has only {rows.quote(row)}: "
            "the file is cut short or malformed, or this is a vertex without edges",
            rows.line(row),
            ("edgelist-isolated",),
        )
    usual = len(headings) if headings else int(spans[0])
    if headings and table.delimiter and len(headings) < 100 and (rows.widths <= usual).any():
        rows.require(rows.widths <= usual, f"at most the {usual} cells of the header")
    complete = len(rows) > 1 and (rows.widths[:-1] >= usual).all()
    if table.source.unfinished and complete and (spans[-1] < usual or rows.widths[-1] <= last):
        cause = f"the file ends in the middle of a row, after {rows.quote(len(rows) - 1)}"
        raise FormatError(cause, rows.line(len(rows) - 1), ("edgelist-isolated",))


def _check_names(table: Table, fields: Array, labels: list[str], notes: list[str]) -> None:
    """Refuse the traces of a second separator, and point out names that look like slips."""

    def line(name: str) -> int | None:
        found = table.rows.spelled(fields, name)
        return table.rows.line_of(fields[found[0]]) if len(found) else None

    joined = "\n".join(["", *labels, ""])
    if not table.delimiter and ("," in joined or ";" in joined):
        for name in re.findall(r"(?m)^\S*[,;]$", joined)[:100]:
            if at := line(name):
                raise FormatError(f"{shown(name)} ends in a separator that other lines lack", at)
    words = list(islice(filterfalse(str.isdigit, labels), 4))
    if 0 < len(words) <= 3 and 2 * len(words) < len(labels) and (at := line(words[0])):
        notes.append(f"Nearly all names are numbers, but line {at} has {shown(words[0])}.")
    elif words and (missing := _MISSING.search(joined)):
        notes.append(f"Kept {shown(missing[1])} as a vertex, though it may mark a missing value.")
    if len(labels) <= 50_000 and (
        words or "\n0" in joined.replace("\n0\n", "\n") or not joined.isascii()
    ):
        spellings: dict[str, str] = {}
        for name in labels:
            plain = " ".join(normalize("NFKC", name).casefold().split())
            plain = plain.lstrip("0") if plain.isdigit() else plain
            if spellings.setdefault(plain, name) != name:
                notes.append(f"Kept {shown(spellings[plain])} and {shown(name)} as two vertices.")
                break


def _dropped_columns(
    table: Table, headings: list[str] | None, left: int, right: int, named: bool
) -> list[str]:
    width = int(table.rows.widths.max(initial=0))
    if width <= 2:
        return []
    titles = [shown(title) if title else "" for title in headings or []][:width]
    titles += [""] * (min(width, 100) - len(titles))
    titles = [title or f"column {column}" for column, title in enumerate(titles, 1)]
    others = [title for column, title in enumerate(titles) if column not in (left, right)]
    listed = ", ".join(others[:4]) + (f" and {width - 6:,} more" if width > 6 else "")
    dropped = f"the weights or other data in {listed}"
    if named:
        return [f"Dropped {dropped}."]
    return [f"Read the edges from {titles[left]} and {titles[right]}, and dropped {dropped}."]


def _sides(edges: Array, labels: list[str], notes: list[str]) -> tuple[Array, list[str]]:
    """KONECT numbers each side of a bipartite graph from 1."""
    (left, tails), (right, heads) = (np.unique(side, return_inverse=True) for side in edges.T)
    notes.append("Read as two-mode, as the header says: the two columns name different vertices.")
    names = two_modes([labels[v] for v in left], [labels[v] for v in right])
    return np.column_stack([tails, heads + len(left)]), names


def _check_declared(table: Table, konect: str, notes: list[str]) -> None:
    """Compare with the count in a comment. A file cut by `head` on purpose ends with its line."""
    snap = _DECLARED.search(table.source.head)
    declared, found = int(konect or (snap[1] if snap else 0)), len(table.rows)
    if found < declared:
        shortfall = f"{found:,} of the {declared:,} edges that its comment declares"
        if table.source.unfinished:
            raise FormatError(f"the file ends after {shortfall}", table.source.last_line)
        notes.append(f"The file has only {shortfall}; it may be cut short.")


def _is_directed(table: Table, headings: list[str] | None) -> bool:
    if re.match(r"(?i)%\s*asym|#\s*directed", table.source.head):
        return True
    typed = headings is not None and "type" in map(str.lower, headings)
    return typed and any(cell.lower() == "directed" for cells in table.top() for cell in cells)


def counts_above(table: Table) -> bool:
    """Tell whether the first row fits as the numbers of vertices and edges of the rest."""
    rows = table.rows
    cells = table.top(1)[0]
    if len(rows) < 3 or len(cells) > 2 or not all(c.isascii() and c.isdigit() for c in cells):
        return False
    if cells[1:] not in ([], [str(len(rows) - 1)]) or (rows.widths[1:] < 2).any():
        return False
    try:
        _counted_ends(table)
    except FormatError:
        return False
    return True


def read_counted(table: Table) -> Draft:
    """Read "n m" or "n" above edges on the vertices 0 to n - 1 or 1 to n."""
    n, base, ends = _counted_ends(table)
    note = f"Took line {table.rows.line(0)} for counts, and numbered the vertices from {base}."
    weighted = bool((table.rows.widths > 2).any())
    return assemble(numerals(n, base), ends.reshape(-1, 2), [*table.notes, note], weighted=weighted)


def _counted_ends(table: Table) -> tuple[int, int, Array]:
    rows, body = table.rows, table.rows[1:]
    cells = table.top(1)[0]
    fits = len(cells) <= 2 and all(is_number(c) and c.isdigit() and len(c) < 99 for c in cells)
    rows[:1].require(np.array([fits]), "the numbers of vertices and of edges")
    check_vertices(n := int(cells[0]), rows.line(0))
    if cells[1:] and int(cells[1]) != len(body):
        raise FormatError(
            f"{int(cells[1]):,} edges are declared, but {len(body):,} follow", rows.line(0)
        )
    body.require(body.widths >= 2, "an edge of two vertex numbers")
    base = 0 if len(body.spelled(body.pairs(), "0")) else 1
    return n, base, body.vertices(body.pairs(), n, base)
