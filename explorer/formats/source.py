"""The one place where bytes become text: every reader gets UTF-8 with LF line ends."""

import codecs
import re
from dataclasses import dataclass
from functools import cached_property

from explorer import limits
from explorer.formats.errors import FormatError, TooLarge, shown

__all__ = ["LINE_BYTES", "Source", "check_line", "decode", "line_at"]

LINE_BYTES = limits.FILE_BYTES // 8

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",  # Before UTF-16, whose mark it begins with.
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_OTHER_FILES = {
    b"\xd0\xcf\x11\xe0": "an old or password-protected Office file; save it as .xlsx or CSV",
    b"%PDF-": "a PDF document, not a graph file",
    b"\x89PNG": "a picture, not a graph file",
    b"\xff\xd8\xff": "a picture, not a graph file",
    b"{\\rtf": "rich text (RTF); save it as plain text",
    b"7z\xbc\xaf": "a 7-Zip archive; unpack it first",
    b"Rar!\x1a": "a RAR archive; unpack it first",
    b"\x28\xb5\x2f\xfd": "compressed with Zstandard; unpack it first",
    b"version https://git-lfs": "a Git LFS pointer; fetch the file that it stands for",
}
_DECLARED = re.compile(rb"""\s*<\?xml[^>]{0,100}?encoding\s*=\s*["']([\w.-]+)""")
_MULTIBYTE = re.compile(rb"[\xc2-\xc5][\x80-\xbf]|\xe2[\x80-\xbf]{2}")
_FENCE = re.compile(rb"\s*+```[a-z0-9]{0,12} *\n")
_PRINTABLE = bytes([9, 10, 11, 12, 13, *range(32, 256)])
_HEAD_BYTES = 2**16
_BLOCK = 2**20


@dataclass(frozen=True)
class Source:
    """The text of a file. `data` ends with a line end; `unfinished` says that the file did not."""

    data: bytes
    hint: str | None = None
    unfinished: bool = False
    notes: tuple[str, ...] = ()

    @cached_property
    def head(self) -> str:
        """The first lines, for recognizing the format."""
        start = re.match(rb"\n*+", self.data)
        assert start is not None
        piece = self.data[start.end() : start.end() + _HEAD_BYTES]
        return piece[: piece.rfind(b"\n") + 1 or None].decode(errors="ignore")

    @cached_property
    def sample(self) -> list[str]:
        """The first lines that are neither blank nor comments, trimmed."""
        lines = map(str.strip, self.head.split("\n"))
        return [line for line in lines if line and not line.startswith(("#", "%", "//"))][:200]

    @property
    def last_line(self) -> int:
        return line_at(self.data, len(self.data.rstrip()))


def line_at(data: bytes, offset: int) -> int:
    return data.count(b"\n", 0, offset) + 1


def decode(data: bytes, encoding: str | None = None, hint: str | None = None) -> Source:
    """Decode by the given encoding, else the file's own mark, else UTF-8, else Windows-1252."""
    for start, kind in _OTHER_FILES.items():
        if data.startswith(start):
            raise FormatError(f"this is {kind}")
    notes: list[str] = []
    if encoding := encoding or _wide_encoding(data):
        data = _recode(data, encoding)
    data = data.removesuffix(b"\x1a")  # The end-of-file mark of DOS.
    _check_text(data)
    if b"\r" in data:
        # CR CR LF is what a CSV writer leaves on Windows when its file is opened in text mode.
        if b"\r\r\n" in data[:_HEAD_BYTES]:
            data = data.replace(b"\r\r\n", b"\n")
        data = data.replace(b"\r", b"") if _only_crlf(data) else re.sub(rb"\r\n?", b"\n", data)
    if not data.isascii():
        data = _as_utf8(data, notes).replace(codecs.BOM_UTF8, b"")
    if fence := _FENCE.match(data):
        # Text copied from a Markdown page. The lines keep their numbers.
        inside = data[fence.end() :].rstrip().removesuffix(b"```")
        data = b"\n" * fence[0].count(b"\n") + inside
    if not data or data.isspace():
        raise FormatError("the file is empty")
    unfinished = not data.endswith(b"\n")
    return Source(data + b"\n" if unfinished else data, hint, unfinished, tuple(notes))


def _only_crlf(data: bytes) -> bool:
    return data.count(b"\r") == data.count(b"\r\n")


def _wide_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS.items():
        if data.startswith(mark):
            return encoding
    # Without a mark, UTF-16 shows in the zero halves of its digits, spaces and line ends.
    even, odd = data[0:2000:2], data[1:2000:2]
    for high, low, encoding in ((odd, even, "utf-16-le"), (even, odd, "utf-16-be")):
        if high.count(0) > max(1, len(high) // 8, 8 * low.count(0)):
            return encoding
    return None


def _check_text(data: bytes) -> None:
    """Refuse binary data, and text of a shape that only a bomb has, before any of it is copied."""
    minified = re.match(rb"(?:\xef\xbb\xbf)?\s{0,99}[\[{<]", data)
    lines = unbroken = 0
    for start in range(0, len(data), _BLOCK):
        block = data[start : start + _BLOCK]
        if stray := block.translate(None, _PRINTABLE):
            line = line_at(data, start + block.index(stray[0]))
            raise FormatError(f"byte 0x{stray[0]:02X} is not text; is this a graph file?", line)
        ends = block.count(b"\n") or block.count(b"\r")
        lines, unbroken = lines + ends, 0 if ends else unbroken + len(block)
        if lines > (most := limits.FILE_EDGES + limits.FILE_VERTICES):
            raise TooLarge(f"the file is past the limit of {most:,} lines")
        if not minified:
            check_line(unbroken, lines + 1)


def check_line(size: int, line: int | None = None) -> None:
    if size > LINE_BYTES:
        raise TooLarge(f"the line is past the limit of {LINE_BYTES / 2**20:,.0f} MiB", line)


def _as_utf8(data: bytes, notes: list[str]) -> bytes:
    try:
        data.decode()
    except UnicodeDecodeError as error:
        line, byte = line_at(data, error.start), data[error.start]
        word = data[max(data.rfind(b"\n", 0, error.start) + 1, error.start - 15) : error.start + 15]
        cut_short = error.reason == "unexpected end of data" and not data[: error.start].isascii()
    else:
        return data
    declared = _DECLARED.match(data)
    if declared and not declared[1].lower().startswith(b"utf"):
        return _recode(data, declared[1].decode())
    if cut_short:
        raise FormatError("the file ends in the middle of a character", line)
    if data.startswith(codecs.BOM_UTF8) or _MULTIBYTE.search(data):
        raise FormatError(
            f"byte 0x{byte:02X} is not UTF-8, though other parts of the file are; "
            "save it in one encoding, or set the encoding",
            line,
        )
    recoded = _recode(data, "cp1252")
    example = shown(word.split(b"\n")[0].decode("cp1252").strip())
    notes.append(
        f"The file is not UTF-8 and was read as Windows-1252, so that line {line} has {example}; "
        "if that looks wrong, set the encoding."
    )
    return recoded


def _recode(data: bytes, encoding: str) -> bytes:
    try:
        return data.decode(encoding).encode()
    except UnicodeDecodeError as error:
        line = data[: error.start].decode(encoding, "replace").count("\n") + 1
        cause = f"byte 0x{data[error.start]:02X} is not valid {encoding}"
        raise FormatError(f"{cause}; set the encoding, such as utf-8 or cp1250", line) from None
    except (LookupError, ValueError):
        known = "try utf-8, utf-16, cp1252 or another of Python's names"
        raise FormatError(f"{shown(encoding)} is not a text encoding; {known}") from None
