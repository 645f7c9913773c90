"""Adjacency lists and SIF: a vertex, then any number of its neighbors."""

import re
from dataclasses import replace

import numpy as np

from algorithms.graph import Array
from explorer.formats.cells import Table, find_delimiter, is_number, split
from explorer.formats.draft import Draft, assemble
from explorer.formats.errors import FormatError
from explorer.formats.headers import without_title
from explorer.formats.source import Source

__all__ = ["has_colons", "is_adjacency", "is_sif", "read_adjacency", "read_lists", "read_sif"]

_COLON = re.compile(r"[^:,;\t{\[]+:(\s.*|\[.*)?|\d+:[\d, ]+|\w+:\w+|\w:\w([, ]+\w)*")


def has_colons(source: Source) -> bool:
    """Tell whether the lines look like `a: b c`, but for a title and a few lone names."""
    lines = source.sample
    marked = [bool(_COLON.fullmatch(line)) for line in lines]
    others = [line for line, mark in zip(lines[1:], marked[1:], strict=True) if not mark]
    return 2 * sum(marked) > len(lines) and not any(re.search(r"[\s,;]", line) for line in others)


def read_adjacency(source: Source, format: str) -> list[Draft]:
    if not has_colons(source):
        return [read_lists(split(source, find_delimiter(source)))]
    data = source.data.translate(bytes.maketrans(b"[]{};", b"    ,"))
    listed = any(re.search(r"[,;]\s*\S|\w \w.*:", line) for line in source.sample if ":" in line)
    delimiter = "," if listed else ""
    data = re.sub(rb"(?m)^([^:\n]*+):", rb"\1," if listed else rb"\1 ", data)
    table = split(replace(source, data=data if listed else data.replace(b",", b" ")), delimiter)
    return [
        read_lists(
            without_title(table, int(":" not in source.sample[0] and " " in source.sample[0]))
        )
    ]


def read_lists(table: Table, skipped: int = 0) -> Draft:
    """Join the first name of each row to the others, but for `skipped` cells after the first."""
    notes = list(table.notes)
    labels, edges = _arcs(table, skipped, notes)
    if skipped:
        notes.append("Dropped the types and directions of the interactions.")
    draft = assemble(labels, edges, notes, mirrored=not skipped)
    draft.format = "sif" if skipped else "adjlist"
    return draft


def _arcs(table: Table, skipped: int, notes: list[str]) -> tuple[list[str], Array]:
    rows = table.rows
    rows.require(rows.sizes[rows.first] > 0, "a vertex at the start of the line")
    fields, owners = rows.fields(), rows.owners()
    column = fields - rows.first[owners]
    kept = ((column == 0) | (column > skipped)) & (rows.sizes[fields] > 0)
    codes, labels = table.names(fields[kept], notes)
    is_head = column[kept] == 0
    tails = codes[is_head][owners[kept][~is_head]]
    return labels, np.column_stack([tails, codes[~is_head]])


def is_adjacency(table: Table) -> bool:
    """Tell whether each vertex heads one row, in a way that no edge list would by chance."""
    rows = table.rows
    if len(rows) < 2 or rows.widths.max() < 3 or not rows.sizes[rows.first].all():
        return False
    for part in (rows[:2_000], rows):
        if len(part.names(part.first)[1]) < len(part):
            return False
    if (rows.widths == rows.widths[0]).all() and not _closed_sample(table):
        return False
    labels, arcs = _arcs(table, 0, [])
    if len(labels) != len(rows):
        return False
    tails, heads = arcs.astype(np.int64).T
    forward, backward = np.sort(tails << 32 | heads), np.sort(heads << 32 | tails)
    simple = (tails != heads).all() and np.diff(forward).all()
    ragged = len(set(rows.widths[:-1].tolist())) > 1 or rows.widths[-1] == 1
    return bool(simple and (ragged or np.array_equal(forward, backward)))


def _closed_sample(table: Table) -> bool:
    """A quick test that spares most weighted edge lists the full one."""
    return all(len(set(cells)) == len(cells) for cells in table.top(200))


def is_sif(source: Source) -> bool:
    """Recognize `a pp b`: a few words in the second column that are never a vertex."""
    tabbed = any("\t" in line for line in source.sample)
    rows = [line.split("\t" if tabbed else None) for line in source.sample]
    links = [cells for cells in rows if len(cells) > 1]
    if not links or any(len(cells) == 2 for cells in links[:-1] or links):
        return False
    kinds = {cells[1] for cells in links}
    sources, targets = {cells[0] for cells in links}, {c for cells in links for c in cells[2:]}
    if kinds & (sources | targets) or not all(re.fullmatch(r"[^\W\d][\w -]*", k) for k in kinds):
        return False
    if not tabbed and any(re.search("[,;|{]", line) for line in source.sample):
        return False
    if kinds <= {"pp", "pd", "pr", "rc", "cr", "gl", "pm", "mp"}:
        return True
    weights = all(map(is_number, targets)) and not all(map(is_number, sources))
    headed = len(links) > 2 and all(links[0][1] != cells[1] for cells in links[1:])
    return bool(sources & targets) and not weights and not headed and 2 * len(kinds) <= len(links)


def read_sif(source: Source, format: str) -> list[Draft]:
    """Read Cytoscape's SIF. If it has tabs between its fields, names may have spaces."""
    tabbed = any("\t" in line for line in source.sample)
    table = split(source, "\t" if tabbed else "")
    if (broken := table.rows.widths == 2).any():
        row = int(broken.argmax())
        cause = f"{table.rows.quote(row)} has an interaction but no target, which SIF requires"
        raise FormatError(cause, table.rows.line(row))
    if tabbed:
        lone = table.rows[table.rows.widths == 1]
        kinds = {line.split("\t")[1] for line in source.sample if "\t" in line}
        fit = [not kinds.intersection(lone.cells(row)[0].split()[1:]) for row in range(len(lone))]
        lone.require(np.array(fit, bool), "tabs between the fields, as on the other lines")
    return [read_lists(table, skipped=1)]
