"""Decide what a table holds: edges, adjacency lists or a matrix. Where it is unclear, ask."""

import numpy as np

from explorer.formats.adjacency import is_adjacency, read_lists
from explorer.formats.cells import Table, find_delimiter, is_number, split
from explorer.formats.draft import Draft
from explorer.formats.edge_tables import SIGNATURE, counts_above, read_counted, read_edges
from explorer.formats.errors import FormatError
from explorer.formats.headers import find_named_header, has_header, without_title
from explorer.formats.matrices import guess_matrix, read_matrix
from explorer.formats.source import Source

__all__ = ["read_cells", "read_table"]


def read_table(source: Source, format: str) -> list[Draft]:
    if source.head.startswith(SIGNATURE) and format in ("csv", "edgelist"):
        draft = read_edges(split(source, ""), header=False)
        draft.format = "edgelist"
        return [draft]
    if source.head.startswith("Source,Target\n"):
        delimiter = ","
    else:
        delimiter = find_delimiter(source, prefer_spaces=format.startswith("edgelist"))
    return [read_cells(split(source, delimiter), format)]


def read_cells(table: Table, format: str) -> Draft:
    """Read a table in the layout that `format` fixes; "csv" fixes none."""
    if not len(table.rows):
        raise FormatError("the file has only comments and empty rows", table.source.last_line)
    if format == "adjlist":
        return read_lists(table)
    if format in ("csv-adjacency", "csv-biadjacency"):
        return read_matrix(without_title(table), format)
    if format == "edgelist-counted":
        return read_counted(table)
    if format.endswith("no-header"):
        return read_edges(without_title(table), header=False)
    if (row := find_named_header(table)) is not None:
        draft = read_edges(without_title(table, row), header=True, lone=format.endswith("isolated"))
        header = True
    elif format.endswith("header"):
        return read_edges(without_title(table), header=True)
    elif format == "edgelist-isolated":
        header = table.rows.widths[0] > 1 and has_header(table)[0]
        return read_edges(table, header=bool(header), lone=True)
    else:
        if format == "csv" and (found := _other_layout(table)):
            return found
        table = without_title(table)
        if format == "csv":
            if isinstance(matrix := guess_matrix(table), Draft):
                return matrix
            table = table.noting(matrix) if matrix else table
        header, note = has_header(table)
        if format == "csv" and not header and table.source.hint != "edgelist":
            _check_not_lists(table)
        draft = read_edges(
            table.noting(note) if note else table, header=header, guess=format == "csv"
        )
    if format == "csv":
        plain = not table.delimiter or (
            table.delimiter == "\t" and not header and table.source.hint != "csv"
        )
        draft.format = "edgelist" if plain else "csv-edges"
    return draft


def _other_layout(table: Table) -> Draft | None:
    if is_adjacency(table):
        return read_lists(table)
    if not counts_above(table):
        return None
    if table.rows.widths[0] == 1 or table.rows.widths[1] > 2:
        return _as(read_counted(table), "edgelist-counted")
    raise FormatError(
        f"{table.rows.quote(0)} fits as the numbers of vertices and edges, and as an edge",
        table.rows.line(0),
        ("edgelist-counted", "edgelist-no-header"),
    )


def _as(draft: Draft, format: str) -> Draft:
    draft.format = format
    return draft


def _check_not_lists(table: Table) -> None:
    """Refuse rows of more than two cells unless the further cells are plainly not vertices."""
    rows = table.rows
    if rows.widths.max() <= 2:
        return
    ragged = rows.widths.min() < rows.widths.max()
    wide = np.flatnonzero(rows.widths > 2)[:200]
    ends = {cell for cells in table.top(200) for cell in cells[:2]}
    sample = table[wide].top(200)
    ends |= {cell for cells in sample for cell in cells[:2]}
    further = [cell for cells in sample for cell in cells[2:] if cell]
    if all(map(is_number, ends)):
        integers = all(cell.isdigit() for cell in further)
        doubtful = integers and (ragged or (len(rows) == 1 and rows.widths[0] > 3))
        # Only the last row is short: the file is more likely cut off, as `read_edges` will say.
        doubtful &= not (
            table.source.unfinished and len(rows) > 2 and len({*rows.widths[:-1]}) == 1
        )
    else:
        words = [cell for cell in further if not is_number(cell)]
        firsts = {cells[0] for cells in sample}
        seconds = {cells[1] for cells in sample}
        triples = not ragged and not seconds & (firsts | {*words}) and len(seconds) < len(sample)
        unexplained = (
            len(rows) == 1
            or (ragged and not table.delimiter)
            or table.spans.min() < table.spans.max()
        )
        doubtful = bool(words) and not triples and (unexplained or not ends.isdisjoint(words))
    if doubtful:
        row = int(wide[0])
        counts = not table.delimiter and rows.widths[0] <= 4 and all(map(is_number, ends))
        metis = ("metis",) if counts and row and len(rows) > 2 else ()
        raise FormatError(
            f"{rows.quote(row)} has more than two names: it may list neighbors, "
            "or be an edge with other data, or a name may need quotation marks",
            rows.line(row),
            ("adjlist", "csv-edges" if table.delimiter else "edgelist", *metis),
        )
