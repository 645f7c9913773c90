"""DIMACS, PACE, METIS and Matrix Market: a header of counts, then vertices numbered from 1."""

import re

import numpy as np

from algorithms.graph import Array
from explorer.formats.draft import Draft, assemble, numerals, two_modes
from explorer.formats.errors import (
    FormatError,
    TooLarge,
    check_edges,
    check_vertices,
    choose,
    counted,
    shown,
    whole_number,
)
from explorer.formats.rows import Rows, scan
from explorer.formats.source import Source

__all__ = ["is_metis", "read_dimacs", "read_matrix_market", "read_metis"]

_VERTEX_DATA = "Dropped the weights and other data of the vertices."


def read_dimacs(source: Source, format: str) -> list[Draft]:
    """Read DIMACS, or PACE .gr, which is the same without a letter before each edge."""
    rows = scan(source.data)
    rows = rows.without(rows.opening_with(b"cC#%"))
    header = _header(rows, "a line 'p KIND VERTICES EDGES'", 3, 5)
    rows[:1].require(np.array([header[0].lower() == "p"]), "a line 'p KIND VERTICES EDGES'")
    if header[1].lower() in ("cnf", "wcnf", "hs"):
        raise FormatError("the file holds a formula or a set system, not a graph", rows.line(0))
    counts = header[1:] if header[1].isdigit() else header[2:]
    if len(counts) < 2 or (len(counts) > 2 and header[1] != "ocr"):
        raise FormatError("expected the numbers of vertices and of edges", rows.line(0))
    *sides, m = (whole_number(text, "a count", rows.line(0)) for text in counts)
    check_vertices(n := sum(sides), rows.line(0))
    check_edges(m, rows.line(0))
    body, notes, directed = rows[1:], [], False
    lettered = body.initials(body.first[:1]) > ord("9")
    if lettered.any():
        if (data := body.opening_with(b"nNvVdDxX")).any():
            notes.append(_VERTEX_DATA)
        body = body.without(data)
        is_edge = body.opening_with(b"eEaA") & (body.sizes[body.first] == 1)
        body.require(is_edge & (body.widths >= 3), "an edge such as 'e 1 2'")
        body, directed = body.after(1), bool(body.opening_with(b"aA").any())
    else:
        body.require(body.widths == 2, "an edge of two vertex numbers")
    edges = body.vertices(body.pairs(), n).reshape(-1, 2)
    weighted = bool((body.widths > 2).any())
    draft = assemble(numerals(n), edges, notes, directed=directed, weighted=weighted)
    # Some published coloring instances count each edge from both ends in the header.
    if format == "dimacs" and m == 2 * len(body) >= 200 and not source.unfinished:
        draft.notes.append(f"The header declares {m:,} edges, twice as many as the file has.")
    elif m != draft.graph.m:
        _check_count(source, body, m, "edge")
    if len(body):
        draft.format = "dimacs" if lettered.any() else "pace"
    return [draft]


def is_metis(source: Source) -> bool:
    """Tell whether a file that has no mark of its format is METIS, by reading it as that."""
    header = re.fullmatch(r"(\d{1,9})\s+(\d{1,9})(\s+[01]{1,3}(\s+\d+)?)?", source.sample[0])
    if not header or not int(header[2]):
        return False
    spare = source.data.count(b"\n") - 1 - int(header[1])
    if not -1 <= spare <= 1_000:
        return False
    try:
        read_metis(source, "metis")
    except TooLarge:
        raise
    except FormatError:
        return False
    return True


def read_metis(source: Source, format: str) -> list[Draft]:
    """Read METIS, where line i lists the neighbors of vertex i, and may be blank."""
    rows = scan(source.data, keep_blank=True)
    filled = np.flatnonzero(rows.widths)
    comments = rows[filled].opening_with(b"%#")
    kept = np.ones(len(rows), bool)
    kept[filled[comments]] = False
    kept[: filled[comments.argmin()] if len(filled) else 0] = False
    rows = rows[kept & (not comments.all())]
    header = _header(rows, "a METIS header 'VERTICES EDGES [FLAGS]'", 2, 4)
    line = rows.line(0)
    n, m, *more = (whole_number(text, "a count in the METIS header", line) for text in header)
    check_vertices(n, line)
    check_edges(m, line)
    if not re.fullmatch("[01]{3}", flags := f"{more[0] if more else 0:03}"):
        raise FormatError(f"the METIS flags {shown(header[2])} are not three binary digits", line)
    skipped = int(flags[0]) + int(flags[1]) * (min(more[1], 2**20) if len(more) > 1 else 1)
    step = 1 + int(flags[2])

    body, rest = rows[1 : n + 1], rows[n + 1 :]
    rest[rest.widths > 0].require(rest.widths[rest.widths > 0] == 0, f"the end after vertex {n}")
    lists = body.after(skipped)
    listed = body.widths > 0
    whole = (body.widths >= skipped) & (lists.widths % step == 0)
    body[listed].require(whole[listed], "the weights that the header's flags announce")
    fields, tails = lists.fields()[::step], lists.owners()[::step]
    heads = lists.vertices(fields, n)
    # Editors drop blank lines at the end; the count of edges tells that from a file cut short.
    if len(body) < n and len(heads) != 2 * m:
        _check_count(source, body, n, "vertex line")
    _check_symmetric(lists, fields, tails, heads)
    edges = np.column_stack([tails, heads])
    notes = [_VERTEX_DATA] if skipped else []
    if source.hint != "metis" and (rows.widths[: n + 1] == 2).all():
        notes.append(
            f"Read as METIS, which it fits; if each line is an edge, {choose('edgelist')}."
        )
    draft = assemble(numerals(n), edges, notes, weighted=step > 1, mirrored=True)
    if m not in (draft.graph.m, len(edges) / 2, (len(edges) + draft.loops) / 2):
        raise FormatError(f"the header declares {m:,} edges, but there are {draft.graph.m:,}", line)
    return [draft]


def _check_symmetric(rows: Rows, fields: Array, tails: Array, heads: Array) -> None:
    arcs, back = tails.astype(np.int64) << 32 | heads, heads.astype(np.int64) << 32 | tails
    if not np.array_equal(np.sort(arcs), np.sort(back)) and not (met := np.isin(arcs, back)).all():
        u, v = tails[met.argmin()] + 1, heads[met.argmin()] + 1
        cause = f"vertex {u} lists {v} as a neighbor, but {v} does not list {u}, as METIS requires"
        raise FormatError(cause, rows.line_of(fields[met.argmin()]))


def read_matrix_market(source: Source, format: str) -> list[Draft]:
    """Read a matrix whose nonzero entries are the edges; one that is not square is two-mode."""
    banner = re.search(r"(?im)^\s*%+\s*MatrixMarket(.*)", source.head)
    kind = set(banner[1].lower().split()) if banner else set()
    rows = scan(source.data)
    rows = rows.without(rows.opening_with(b"%#"))
    dense = "array" in kind
    size = _header(rows, "the size of the matrix", 3 - dense, 3 - dense)
    height, width, *count = (whole_number(text, "a size", rows.line(0)) for text in size)
    two_mode = height != width or format == "mtx-two-mode"
    check_vertices(height + width * two_mode, rows.line(0))
    triangle = bool(kind & {"symmetric", "skew-symmetric", "hermitian"})
    if triangle and height != width:
        raise FormatError("a symmetric matrix must be square", rows.line(0))
    body = rows[1:]
    if dense:
        strict = "skew-symmetric" in kind
        entries = height * (height + 1 - 2 * strict) // 2 if triangle else height * width
        _check_count(source, body, entries, "entry", "entries")
        columnwise = (
            np.triu_indices(height, strict) if triangle else divmod(np.arange(entries), height or 1)
        )
        edges, values = np.column_stack(columnwise[::-1]), body
    else:
        check_edges(count[0] // 2, rows.line(0))
        valued = bool(len(body)) and body.widths[0] > 2
        body.require(body.widths >= 2 + valued, "a row, a column" + " and a value" * int(valued))
        _check_count(source, body, count[0], "entry", "entries")
        ends = body.vertices(body.first, height), body.vertices(body.first + 1, width)
        edges, values = np.column_stack(ends), body.after(2)
    nonzero, weighted = _nonzero(values)
    notes = [] if banner else [f"Took line {rows.line(0)} for the size of a matrix."]
    if not dense and (zeros := int(np.count_nonzero(~nonzero))):
        notes.append(f"Took {counted(zeros, 'stored zero')} for no edge.")
    edges, labels = edges[nonzero], numerals(height)
    if two_mode:
        edges = np.concatenate([edges, edges[:, ::-1]]) if triangle else edges
        edges[:, 1] += height
        labels = two_modes(labels, numerals(width))
        notes.append(f"Read as two-mode: {height:,} rows and {width:,} columns are the vertices.")
    return [assemble(labels, edges, notes, weighted=weighted, mirrored=not (two_mode or triangle))]


def _nonzero(values: Rows) -> tuple[Array, bool]:
    """Tell which rows have no value or one other than 0, and whether any is not 0 or 1."""
    fields = values.fields()
    codes, texts = values.names(fields)
    numbers = np.empty(len(texts))
    for code, text in enumerate(texts):
        try:
            numbers[code] = float(text.lower().replace("d", "e").replace(",", "."))
        except ValueError:
            line = values.line_of(fields[np.argmax(codes == code)])
            raise FormatError(f"expected a number, found {shown(text)}", line) from None
    nonzero = values.widths == 0
    nonzero[values.owners()[numbers[codes] != 0]] = True
    return nonzero, not np.isin(numbers, (0, 1)).all()


def _header(rows: Rows, expected: str, fewest: int, most: int) -> list[str]:
    if not len(rows):
        raise FormatError(f"the file ends before {expected}", rows.data.count(b"\n"))
    rows[:1].require((rows.widths[:1] >= fewest) & (rows.widths[:1] <= most), expected)
    return rows.cells(0)


def _check_count(source: Source, body: Rows, declared: int, one: str, many: str = "") -> None:
    promised = f"the {counted(declared, one, many)} that the header declares"
    if len(body) < declared:
        raise FormatError(f"the file ends after {len(body):,} of {promised}", source.last_line)
    if len(body) > declared:
        raise FormatError(f"the file goes on past {promised}", body.line(declared))
