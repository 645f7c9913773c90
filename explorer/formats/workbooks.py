"""Excel workbooks: each sheet that has cells is a table, and so one graph."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterable, Sequence
from typing import Any

from explorer import limits
from explorer.formats.archives import check_bytes
from explorer.formats.cells import split
from explorer.formats.draft import Draft
from explorer.formats.errors import FormatError, TooLarge, shown
from explorer.formats.source import decode
from explorer.formats.tables import read_cells

__all__ = ["read_workbook"]

_NO_EDGES = re.compile(r"(?i)nodes?( ?list)?|vertices|notes?|read ?me|about|info|legend|metadata")


def read_workbook(data: bytes, format: str) -> Sequence[Draft]:
    """Read the sheets in the table layout that `format` fixes, if any."""
    sheets = _sheets(data)
    if not sheets:
        raise FormatError("the workbook has no cells")
    kept = {title: text for title, text in sheets.items() if not _NO_EDGES.fullmatch(title)}
    return _Sheets(kept or sheets, list(sheets), format)


class _Sheets(Sequence[Draft]):
    """A sheet is read when it is asked for, so that one which is no graph spoils no other."""

    def __init__(self, texts: dict[str, bytes], titles: list[str], format: str) -> None:
        self.sheets, self.format, self.several = list(texts.items()), format, len(titles) > 1
        self.skipped = [title for title in titles if title not in texts]

    def __len__(self) -> int:
        return len(self.sheets)

    def __getitem__(self, index: Any) -> Any:
        title, text = self.sheets[index]
        try:
            layout = "csv" if self.format == "xlsx" else self.format
            draft = read_cells(split(decode(text, hint="csv"), ","), layout)
        except FormatError as error:
            raise type(error)(f"in sheet {shown(title)}, {error.cause}", *error.args[1:]) from None
        if self.several:
            skipped = ", ".join(map(shown, self.skipped[:5]))
            draft.notes.insert(0, f"Read the sheet {shown(title)}{skipped and ', not ' + skipped}.")
            draft.title = title
        draft.format = self.format
        return draft


def _sheets(data: bytes) -> dict[str, bytes]:
    import openpyxl

    try:
        _check_parts(data)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # They concern styles and the like.
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            texts, room = {}, limits.FILE_EDGES
            for sheet in book.worksheets:
                sheet.reset_dimensions()  # Some programs declare the wrong size.
                texts[sheet.title], room = _as_csv(sheet.iter_rows(values_only=True), room)
    except (FormatError, MemoryError):
        raise
    except Exception as error:  # openpyxl has no exception of its own for a damaged file.
        raise FormatError(f"the workbook is damaged: {shown(str(error))}") from error
    return {title: text for title, text in texts.items() if text.strip(b",\n")}


def _check_parts(data: bytes) -> None:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        check_bytes(sum(part.file_size for part in archive.infolist()))
        for part in archive.infolist():
            if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise FormatError("the workbook is packed by a method that Excel does not use")
            # Reading in blocks also exposes a part that is larger than it declares.
            with archive.open(part) as stream:
                tail = b""
                while block := stream.read(2**20):
                    if b"<!ENTITY" in (tail := tail[-16:] + block).replace(b"\0", b""):
                        raise FormatError(
                            "the workbook declares XML entities, which can expand without limit"
                        )


def _as_csv(rows: Iterable[Sequence[object]], room: int) -> tuple[bytes, int]:
    """Return a sheet with one line a row, and how many more cells may follow."""
    lines, size = [], 0
    for row in rows:
        if (room := room - max(len(row), 10)) < 0:
            raise TooLarge(f"the workbook is past the limit of {limits.FILE_EDGES:,} cells")
        cells = ["" if value is None else _cell(value) for value in row]
        lines.append((",".join(cells).rstrip(","), len(cells)))
        check_bytes(size := size + len(lines[-1][0]))
    width = max((count for text, count in lines if text), default=0)
    if width * len(lines) > 5 * limits.FILE_EDGES:
        raise TooLarge(f"the workbook is past the limit of {limits.FILE_EDGES:,} cells")
    padded = (text and text + "," * (width - 1 - _commas(text)) for text, _ in lines)
    return "\n".join([*padded, ""]).encode(errors="replace"), room


def _commas(line: str) -> int:
    return (re.sub(r'"[^"]*"', "", line) if '"' in line else line).count(",")


def _cell(value: object) -> str:
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    text = " ".join(str(value).split())
    return '"' + text.replace('"', '""') + '"' if "," in text or '"' in text else text
