"""From the text of a table to its cells: the separator, quotation marks, comments and spelling."""

import re
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass, replace
from decimal import Decimal

import numpy as np

from algorithms.graph import Array
from explorer import limits
from explorer.formats.errors import FormatError, check_edges, counted, shown
from explorer.formats.rows import Rows, scan
from explorer.formats.source import Source
from explorer.formats.spreadsheet import unguarded

__all__ = ["SPREADSHEET_ERROR", "Table", "find_delimiter", "is_number", "split", "unquoted"]

_DECLARED = re.compile(r'(?i)"?sep=([,;|\t])"?[,;|\t ]*\n')  # Excel's first line.
SPREADSHEET_ERROR = re.compile(r"#N/A|#[A-Z/0]+[!?]")
_TITLE_ROWS = 20
_QUOTED = re.compile(r'"(?:[^"]|"")*+"')
_ASIDE = re.compile(r"\s[{#].*|\(-?\d+(?:, ?-?\d+)+\)")
_TUPLE = re.compile(rb"\(-?\d+(?:, ?-?\d+)+\)")
_SPACED_PAIR = re.compile(rb"\n[^\s#%]++ ++\S++ *+\n")
_NUMBER = re.compile(r"[-+−]?(?:\d++[.,]?\d*+|[.,]\d+)(?:[eE][-+]?\d+)?")
# Three zeros are left alone: 1.000 and 1,000 may be a thousand.
_WHOLE = re.compile(r"-?(?:0|[1-9]\d*+)[.,](?:0{1,2}|0{4,})|-?\d(?:\.\d+)?[eE]\+\d\d")
_NOT_PLAIN = re.compile(r"""\n["'\s]|\s\n|\d[.,]0|\d[eE]\+""")


@dataclass(frozen=True)
class Table:
    """Rows with no comments, no blank rows and no empty cells at their ends.

    `spans` holds the widths before empty cells were cut off. `delimiter` is "" for blank space.
    """

    source: Source
    delimiter: str
    rows: Rows
    spans: Array
    notes: tuple[str, ...] = ()

    def __getitem__(self, chosen: slice | Array) -> "Table":
        return replace(self, rows=self.rows[chosen], spans=self.spans[chosen])

    def after(self, columns: int) -> "Table":
        return replace(self, rows=self.rows.after(columns), spans=self.spans - columns)

    def noting(self, *sentences: str) -> "Table":
        return replace(self, notes=self.notes + sentences)

    def top(self, count: int = 30) -> list[list[str]]:
        """Return the text of the first rows."""
        rows = range(min(count, len(self.rows)))
        return [[unquoted(cell) for cell in self.rows.cells(row, 100)] for row in rows]

    def names(self, fields: Array, notes: list[str]) -> tuple[Array, list[str]]:
        """Return a code for each field and the name of each code, as its writer meant it."""
        codes, texts = self.rows.names(fields)
        joined = "\n".join(["", *texts, ""])
        marked = any(mark in joined for mark in "\"'.,+") and _NOT_PLAIN.search(joined)
        if not marked and (
            joined.isascii() or (_tidy(joined) == joined and not _NOT_PLAIN.search(joined))
        ):
            return codes, texts
        for code, text in enumerate(texts):
            if text.startswith('"') and text.count('"') % 2:
                line = self.rows.line_of(fields[np.argmax(codes == code)])
                raise FormatError(f"the quotation mark in {shown(text)} is never closed", line)
        spell = _speller(texts, notes)
        number: dict[str, int] = {}
        merged = [number.setdefault(spell(text), len(number)) for text in texts]
        return np.array(merged, np.int32)[codes], list(number)


def is_number(text: str) -> bool:
    return bool(_NUMBER.fullmatch(text))


def unquoted(text: str) -> str:
    """Return the text of a cell without its padding and its quotation marks."""
    text = text.strip()
    if _QUOTED.fullmatch(text):
        return unguarded(text[1:-1].replace('""', '"'))
    if len(text) > 2 and text[0] == text[-1] == "'":
        return text[1:-1]
    return unguarded(text if text.isascii() else _tidy(text).strip())


def _tidy(text: str) -> str:
    """Remove the differences that no one sees: the kind of a space, how an accent is encoded."""
    spaced = text.replace("\N{NO-BREAK SPACE}", " ").replace("\N{ZERO WIDTH SPACE}", "")
    return unicodedata.normalize("NFC", spaced)


def _speller(texts: list[str], notes: list[str]) -> Callable[[str], str]:
    """Spreadsheets write 1 as 1.0, but beside 1.1 or 1.10 it is a name in its own right."""
    floats = [text for text in texts if is_number(text) and not text.lstrip("+-").isdigit()]
    if not floats or not all(map(_WHOLE.fullmatch, floats)):
        return unquoted
    values = {text: Decimal(text.replace(",", ".")) for text in floats}
    if any(value != int(value) for value in values.values()):
        return unquoted
    notes.append(f"Read {shown(floats[0])} and the like as whole numbers.")
    return lambda text: str(int(values[text])) if text in values else unquoted(text)


def find_delimiter(source: Source, *, prefer_spaces: bool = False) -> str:
    """Return the character that separates the cells of most lines, or "" for blank space."""
    if declared := _DECLARED.match(source.head):
        return declared[1]
    raw = _QUOTED.sub("q", source.head).split("\n")[:300]
    lines = [
        line for line in raw if line.strip() and not line.lstrip().startswith(("#", "%", "//"))
    ]
    lines = [_ASIDE.sub(" q", line) if " " in line else line for line in lines]
    if len(lines) > 3 and not re.search(r"[,;|\t]", lines[0]):
        del lines[0]  # A title.
    spaced = all(re.search(r"[^\s,;|]\s+[^\s,;|]", line) for line in lines)
    shares = {
        mark: sum(mark in (line.strip() if mark == "\t" else line) for line in lines)
        for mark in "\t;,|"
    }
    most = max(shares.values())
    best = next(mark for mark, share in shares.items() if share >= 0.9 * most)
    if not most or 2 * most < len(lines):
        return ""
    if best == "\t":
        return "\t" if _tabs_differ_from_spaces(source, lines) else ""
    decimal_commas = all(re.fullmatch(r"\s*\S+ +[^\s,]+ +-?\d+(,\d+)?\s*", line) for line in lines)
    coordinates = all(re.fullmatch(r"\s*\d+,\d+ +\d+,\d+\s*", line) for line in lines)
    if (decimal_commas and not any("," in line.split()[0] for line in lines)) or coordinates:
        return ""
    return "" if prefer_spaces and spaced else best


def _tabs_differ_from_spaces(source: Source, lines: list[str]) -> bool:
    """Tell cells between tabs, which may be empty or hold spaces, from tabs that only align."""
    if any(re.fullmatch(r"[\d.\s]*\d +\d[\d.\s]*", line) for line in lines):
        return False
    tabbed = [line for line in lines if "\t" in line]
    if any(re.search(r"\S +\S", line) for line in tabbed):
        return True
    if all(len(line.split()) == 2 for line in tabbed) and any("\t\t" in t.strip() for t in tabbed):
        return False
    if any(line.startswith("\t") for line in tabbed):
        return True
    space = source.data.find(b" ", source.data.find(tabbed[0].encode()) + 1)
    return space < 0 or not _SPACED_PAIR.search(source.data, source.data.rfind(b"\n", 0, space))


def split(source: Source, delimiter: str) -> Table:
    """Split a file at its delimiter, and drop what is not data."""
    notes: list[str] = []
    if len(source.data) > 2 * limits.FILE_EDGES:
        # Too many rows are refused before they are split. Blank lines and comments are none.
        skipped = sum(map(source.data.count, (b"\n\n", b"\n#", b"\n%"))) + _TITLE_ROWS
        check_edges(source.data.count(b"\n") - skipped)
    rows = scan(source.data, delimiter, masked=_masked(source, delimiter))
    spans = rows.widths
    if delimiter and not rows.sizes.all():
        # An empty cell counts as far back as the last cell that has text.
        filled = np.where(rows.sizes > 0, np.arange(len(rows.sizes), dtype=np.int32), -1)
        last = np.maximum.accumulate(filled)[rows.first + rows.widths - 1]
        rows = replace(rows, widths=np.maximum(last - rows.first + 1, 0))
    if delimiter in ("", "\t"):
        rows = _without_asides(rows, notes)
        spans = spans if delimiter else rows.widths
    table = Table(source, delimiter, rows, spans)
    if not (kept := (rows.widths > 0) & ~_comments(rows, notes)).all():
        table = table[kept]
    if _DECLARED.match(source.head):
        table = table[1:]
    if delimiter == "|" and len(table.rows) > 1 and not "".join(table.top(2)[1]).strip("-: "):
        table = table[np.arange(len(table.rows)) != 1]  # The rule of a Markdown table.
    return table.noting(*notes)


def _masked(source: Source, delimiter: str) -> bytes:
    """Return the text with all that must not be split overwritten by letters."""
    data = source.data
    if not delimiter and not data.isascii():
        data = data.replace("\N{NO-BREAK SPACE}".encode(), b"  ")
    if not delimiter and _TUPLE.search(source.head.encode()):
        data = _TUPLE.sub(lambda match: b"x" * len(match[0]), data)
    single = len(source.sample) < 2 * sum(line.startswith("'") for line in source.sample)
    quote = b"'" if single and b'"' not in data else b'"'
    if quote not in data:
        return data
    mark = re.escape(delimiter.encode()) or rb" \t"
    inside = b"[^%b%b]++" % (quote, b"" if delimiter else b"\\n")
    pattern = rb"Q(?<![^D\n \t]Q)(?:I|QQ)*+Q(?=[ \t]*[D\n])"
    pattern = pattern.replace(b"Q", quote).replace(b"D", mark).replace(b"I", inside)
    return re.sub(
        pattern, lambda m: b"x" * len(m[0]) if len(m[0]) > 2 or not delimiter else b"  ", data
    )


def _without_asides(rows: Rows, notes: list[str]) -> Rows:
    """End each row at a comment, or at the dictionary that networkx writes after an edge."""
    if rows.widths.max(initial=0) <= 2 and b" #\n" not in rows.data:
        return rows
    initials = rows.initials(slice(None))
    marks = np.flatnonzero((initials == ord("#")) | (initials == ord("%")) | (initials == ord("{")))
    owner = np.repeat(
        np.arange(len(rows), dtype=np.int32), np.diff(rows.first, append=len(initials))
    )
    owner = owner[marks]
    column = marks - rows.first[owner]
    ends = (column >= 2) | (
        (column == 1) & (rows.sizes[marks] == 1) & (initials[marks] == ord("#"))
    )
    if ((initials[marks] == ord("{")) & (rows.sizes[marks] > 2) & ends).any():
        notes.append("Dropped the weights and other data of the edges.")
    widths = rows.widths.copy()
    np.minimum.at(widths, owner[ends], column[ends].astype(np.int32))
    return replace(rows, widths=widths)


def _comments(rows: Rows, notes: list[str]) -> Array:
    """Tell which rows are comments. Where names begin with # too, a comment needs a space."""
    comments = rows.opening_with(b"#%")
    slashed = np.flatnonzero(rows.opening_with(b"/"))
    comments[slashed] = rows.words[rows.starts[rows.first[slashed]]].astype("<u2") == 0x2F2F
    for row in np.flatnonzero(comments)[:1_000].tolist():
        comments[row] = not SPREADSHEET_ERROR.fullmatch(rows.text(rows.first[row]))
    if not comments.any():
        return comments
    late = comments & (np.arange(len(rows)) > comments.argmin()) & ~comments.all()
    paired = rows[~comments & (rows.widths > 1)]
    if paired.after(1).opening_with(b"#").any():
        second = rows.words[rows.starts[rows.first]] >> 8 & 0xFF
        tagged = comments & rows.opening_with(b"#") & (rows.sizes[rows.first] > 1) & (second > 35)
        if tagged.any():
            notes.append("Read lines that begin with a name such as '#tag' as edges, not comments.")
        comments, late = comments & ~tagged, late & ~tagged
    if late.any() and not rows.data.startswith(b"# Undirected edge list"):
        first = rows.line(int(late.argmax()))
        notes.append(
            f"Skipped {counted(int(late.sum()), 'comment')} among the data, from line {first}."
        )
    return comments
