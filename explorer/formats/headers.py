"""Find the title, the header and the two columns that hold the ends of the edges."""

import re
from collections import Counter
from itertools import combinations, permutations

import numpy as np

from explorer.formats.cells import Table, is_number
from explorer.formats.errors import FormatError, choose, counted, shown

__all__ = ["end_columns", "find_named_header", "has_header", "without_title"]

# Two headings name the ends if they differ in one word only, as these do. The best come first.
_OPPOSITES = [
    (
        "source src quelle origen fuente origine",
        "target tgt trg dst dest destination sink ziel destino cible",
    ),
    ("from von de desde", "to nach vers à hasta"),
    (
        "origin sender parent ego tail citing bait",
        "destination dest receiver recipient child alter head cited prey",
    ),
    ("1", "2"),
    ("a", "b"),
    ("start first left u i", "end second right v j"),
]
_SURE = 2  # This many of them mark a header wherever it stands.
_HEADINGS = re.compile(
    r"(?i)(node|vertex|name|person|people|user|actor|friend|neighbou?r|id|item|member|group|author"
    r"|paper|movie|film|event|gene|protein|follower|followee|character|student|city|column)s?\b"
)
_INDEXES = ("", "id", "index", "no", "no.", "nr", "row", "edge", "edge id", "edge_id", "unnamed: 0")


def _words(heading: str) -> list[str]:
    return [
        word.lower() for word in re.findall(r"\d+|[A-Z]+(?![a-z])|[^\W\d_][^\W\d_A-Z]*", heading)
    ]


def _named_columns(cells: list[str], kinds: int = len(_OPPOSITES)) -> tuple[int, int] | None:
    """Return the columns whose headings are a known pair, such as from_id and to_id."""
    lowered = [[cell.lower()] for cell in cells[:40]]
    for spellings in ([_words(cell[:60]) for cell in cells[:40]], lowered):
        for sources, targets in _OPPOSITES[:kinds]:
            starts, ends = set(sources.split()), set(targets.split())
            marked = [(c, words) for c, words in enumerate(spellings) if (starts | ends) & {*words}]
            marked.sort(key=lambda entry: len(entry[1]))
            for (left, one), (right, other) in permutations(marked, 2):
                changes = [(a, b) for a, b in zip(one, other, strict=False) if a != b]
                alike = len(one) == len(other) and len(changes) == 1
                lone = len(one) == 1 and sources in ("1", "a")
                if alike and not lone and changes[0][0] in starts and changes[0][1] in ends:
                    return left, right
    return None


def _recurs(table: Table, row: int, columns: tuple[int, ...]) -> bool:
    """Tell whether a later row has any of these cells of a row, other than as a repeat of it."""
    later, cells = table.rows[row + 1 :], table.rows.cells(row)
    texts = [cells[column] for column in columns if column < len(cells) and cells[column]]
    fields = later.fields()
    found = [later.spelled(fields, text) for text in texts]
    if not any(map(len, found)):
        return False
    owners = np.unique(later.owners()[np.concatenate(found)])[:50].tolist()
    repeat = len(cells) > 1 and _named_columns(table.top(row + 1)[row], _SURE) is not None
    return not repeat or any(later.cells(owner) != cells for owner in owners)


def find_named_header(table: Table) -> int | None:
    """Return the row that has headings such as Source and Target, if all above it is a title."""
    top = table.top(20)
    for row, cells in enumerate(top):
        if (columns := _named_columns(cells, _SURE)) is None:
            continue
        if table.delimiter and not row:
            return row
        above = all(not is_number(line[0]) or len(line) == 1 for line in top[:row])
        return row if above and not _recurs(table, row, columns) else None
    return None


def without_title(table: Table, rows: int | None = None) -> Table:
    """Drop the given number of rows, or those that cannot belong to the table below them."""
    if rows is None:
        rows = _title_rows(table)
    if rows:
        what = table.rows.quote(0) + (f" and {counted(rows - 1, 'more line')}" if rows > 1 else "")
        one_word = table.rows.widths[0] == 1 and " " not in table.rows.quote(0)
        choice = f"; if it is a vertex, {choose('edgelist-isolated')}" if one_word else ""
        table = table[rows:].noting(f"Skipped {what} as a title{choice}.")
    while table.delimiter and len(table.rows) and not table.rows.sizes[table.rows.first].any():
        table = table.after(1)  # The table does not begin in the first column.
    return table


def _title_rows(table: Table) -> int:
    top = table.top()
    if len(top) < 2:
        return 0
    spans = table.spans[: len(top)].tolist()
    usual = Counter(reversed(spans)).most_common(1)[0][0]
    numeric = [all(map(is_number, cells[:2])) and len(cells) > 1 for cells in top]
    words = numeric.index(True) if True in numeric else len(top)
    above_numbers = 0 < words <= min(5, len(top) - words + 1) and all(numeric[words:])
    for row, cells in enumerate(top[: min(10, len(top) - 1)]):
        lone = sum(map(bool, cells)) == 1 and usual > 1 and len(top) - row > 1
        if (
            lone
            and table.delimiter
            and cells[0]
            and spans[row] > 1
            and not row
            and len(cells[0]) < 4
        ):
            return row  # Too short for a title: a vertex without edges.
        odd = spans[row] != usual and len(top) - row > 2 and spans[row + 1 :].count(usual) > 1
        odd = odd and not any(map(is_number, cells[:1])) and _is_prose(table, top, row, usual)
        early = above_numbers and row < words and (row < words - 1 or spans[row] > usual)
        if not (lone or odd or early) or (lone and is_number(cells[-1])):
            return row
        if not (above_numbers and not is_number(cells[0])) and _recurs(
            table, row, tuple(range(20))
        ):
            return row
    return min(10, len(top) - 1)


def _is_prose(table: Table, top: list[list[str]], row: int, usual: int) -> bool:
    """Tell a title of several words from a header, or a row, that is merely of another width."""
    if len(top[row]) == usual - 1 and all(map(is_number, top[-1][1:])) and usual > 2:
        return False  # The names above a matrix.
    if _named_columns(top[row]) or max(map(len, top[row])) < 3:
        return False
    return len(set(table.spans[row + 3 : len(top)].tolist())) <= 1


def has_header(table: Table) -> tuple[bool, str | None]:
    """Decide whether the first row is a header. Return that and a note, or refuse to guess."""
    first, *body = table.top()
    columns = _named_columns(first)
    ends = columns or (0, 1)
    names = [first[column] for column in ends if column < len(first)]
    if not body or len(names) < 2:
        return False, None
    if _is_ruler(first, body) or (not first[0] and len(first) > 2):
        return True, f"Took line {table.rows.line(0)}, {table.rows.quote(0)}, for a header."
    if all(map(is_number, names)):
        return False, None
    if _recurs(table, 0, tuple(c for c in ends if not is_number(first[c]))) or (
        any(map(is_number, names)) and _recurs(table, 0, ends)
    ):
        return False, None
    kind = "csv" if table.delimiter else "edgelist"
    header = f"Took line {table.rows.line(0)}, {table.rows.quote(0)}, for a header"
    header += f"; if it is an edge, {choose(f'{kind}-no-header')}."
    edge = f"Took line {table.rows.line(0)}, {table.rows.quote(0)}, for an edge"
    edge += f"; if it is a header, {choose(f'{kind}-header')}."
    if all(is_number(cell) for cells in body for cell in cells[:2]) and max(map(len, names)) > 3:
        return True, header
    if not any(map(is_number, first)):
        for column in range(len(first)):
            below = [cells[column] for cells in body if column < len(cells) and cells[column]]
            if below and all(map(is_number, below)):
                return True, header
    shapes = {_shape(cell) for cells in body for cell in cells[:2]}
    if any(map(is_number, names)) or all(_shape(name) in shapes for name in names):
        return False, edge if len(body) > 3 or columns else None
    if columns or all(map(_HEADINGS.match, names)):
        return True, header
    others = [cell for cells in body for cell in cells[:2]]
    if table.delimiter in ("", "\t") or len(set(others)) == len(others):
        return False, edge
    raise FormatError(
        f"{table.rows.quote(0)} may be a header, since no other row has these names, or an edge",
        table.rows.line(0),
        ("csv-header", "csv-no-header"),
    )


def _is_ruler(first: list[str], body: list[list[str]]) -> bool:
    """Recognize the column numbers that pandas writes above columns of names."""
    numbered = first == [str(column) for column in range(len(first))]
    return numbered and len(body) > 1 and not any(is_number(c) for cells in body for c in cells[:2])


def _shape(name: str) -> str:
    """Return what the names of one family share: v1 and v2, Team A and Team B, x and y."""
    return re.sub(r"\d+|\b\w{1,2}\b", "*", name[:60])


def end_columns(table: Table, header: list[str] | None, *, guess: bool) -> tuple[int, int, bool]:
    """Return the columns of the ends in the rows below `header`, and whether it names them."""
    if header and (columns := _named_columns(header)):
        return *columns, True
    top = table.top(200)
    width = max(map(len, top), default=2)
    values = [[cells[c] for cells in top if c < len(cells) and cells[c]] for c in range(width)]
    counts_rows = len(set(values[0])) == len(values[0]) and all(map(is_number, values[0]))
    start = int(
        bool(header) and width > 2 and counts_rows and (header or [""])[0].lower() in _INDEXES
    )
    names = [{cell for cell in column if not is_number(cell)} for column in values]
    sharing = [(a, b) for a, b in combinations(range(width), 2) if names[a] & names[b]]
    if guess and sharing and (start, start + 1) not in sharing:
        if len(sharing) == 1:
            return *sharing[0], False
        listed = (
            " or ".join(shown(header[c]) for c in sharing[0] if c < len(header)) if header else ""
        )
        cause = f"any of several columns may hold the ends{listed and ', such as ' + listed}"
        raise FormatError(f"{cause}; head two of them Source and Target", table.rows.line(0))
    return start, start + 1, False
