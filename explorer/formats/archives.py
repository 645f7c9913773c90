"""Unpack gzip, xz, bz2, zip and tar, never past the limit on bytes."""

import bz2
import gzip
import io
import lzma
import re
import tarfile
import textwrap
import zipfile
import zlib
from collections.abc import Iterable
from pathlib import PurePosixPath

from explorer import limits
from explorer.formats.catalog import hinted_format
from explorer.formats.errors import FormatError, TooLarge, shown

__all__ = ["check_bytes", "is_zip", "unpack"]

_LAYERS = 4
_SIGNATURES = {
    "gzip": re.compile(rb"\x1f\x8b"),
    "xz": re.compile(rb"\xfd7zXZ\x00"),
    "bz2": re.compile(rb"BZh[1-9](?:1AY&SY|\x17rE8P\x90)"),
    "zip": re.compile(rb"PK(?:\x03\x04|\x05\x06)"),
    "tar": re.compile(rb"(?s).{257}ustar(?:\x00|  \x00)"),
}
_CLUTTER = re.compile(r"(?i)(^|/)(__MACOSX/|\.[^/.]|readme|licen[cs]e|citation|thumbs\.db|meta\.)")
_DAMAGE = (
    OSError,
    ValueError,
    OverflowError,
    NotImplementedError,
    zlib.error,
    lzma.LZMAError,
    zipfile.BadZipFile,
    tarfile.TarError,
)


def unpack(data: bytes, name: str) -> tuple[bytes, str, list[str]]:
    """Return the innermost content, its name and notes. A workbook stays the zip that it is."""
    notes: list[str] = []
    for _ in range(_LAYERS + 1):
        check_bytes(len(data))
        kind = next((kind for kind, start in _SIGNATURES.items() if start.match(data)), None)
        if kind is None:
            return data, name, notes
        try:
            if kind == "zip":
                with zipfile.ZipFile(io.BytesIO(data)) as archive:
                    if "xl/workbook.xml" in archive.namelist():
                        return data, name, notes
                    data, name = _from_zip(archive, notes)
            elif kind == "tar":
                data, name = _from_tar(data, notes)
            else:
                data = _decompress(data, kind)
        except FormatError:
            raise
        except EOFError:
            raise FormatError(f"the {kind} data is cut short; download or save it again") from None
        except _DAMAGE as error:
            cause = textwrap.shorten(str(error), 80, placeholder="…")
            raise FormatError(f"the {kind} data is damaged or cut short ({cause})") from None
    raise TooLarge(f"the file is packed more than {_LAYERS} layers deep; unpack it first")


def is_zip(data: bytes) -> bool:
    return bool(_SIGNATURES["zip"].match(data))


def check_bytes(size: int) -> None:
    if size > limits.FILE_BYTES:
        limit = f"{limits.FILE_BYTES / 2**20:,.0f} MiB"
        raise TooLarge(f"the file is past the limit of {limit}, counted after decompression")


def _decompress(data: bytes, kind: str) -> bytes:
    packed = io.BytesIO(data)
    if kind == "gzip":
        return _drain(gzip.GzipFile(fileobj=packed))
    return _drain(lzma.LZMAFile(packed) if kind == "xz" else bz2.BZ2File(packed))


def _drain(stream: io.BufferedIOBase) -> bytes:
    content = io.BytesIO()
    with stream:
        while block := stream.read(2**20):
            check_bytes(content.tell() + len(block))
            content.write(block)
    return content.getvalue()


def _from_zip(archive: zipfile.ZipFile, notes: list[str]) -> tuple[bytes, str]:
    names = archive.namelist()
    if "content.xml" in names or "[Content_Types].xml" in names:
        raise FormatError("this is an office document but no .xlsx; save it as .xlsx or CSV")
    member = archive.getinfo(_the_graph((n for n in names if not n.endswith("/")), notes))
    if member.flag_bits & 1:
        raise FormatError("the zip archive is protected by a password; unpack it first")
    check_bytes(member.file_size)
    # zipfile bounds what one read inflates to for these two methods only.
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise FormatError("the zip archive uses a method other than deflate; unpack it first")
    stream = archive.open(member)
    assert isinstance(stream, io.BufferedIOBase)
    return _drain(stream), member.filename


def _from_tar(data: bytes, notes: list[str]) -> tuple[bytes, str]:
    with tarfile.open(fileobj=io.BytesIO(data), mode="r:") as archive:
        files = {member.name: member for member in archive if member.isfile()}
        member = files[_the_graph(files, notes)]
        check_bytes(member.size)
        stream = archive.extractfile(member)
        assert stream is not None
        return stream.read(), member.name


def _the_graph(names: Iterable[str], notes: list[str]) -> str:
    """Pick the one member that is a graph from among read-me files and the like."""
    files = [name for name in names if not _CLUTTER.search(name)]
    graphs = [name for name in files if hinted_format(name)] or files
    if not graphs:
        raise FormatError("the archive holds no graph file")
    if len(graphs) > 1:
        some = ", ".join(shown(PurePosixPath(name).name) for name in graphs[:3])
        raise FormatError(
            f"the archive holds {len(graphs):,} files that could be the graph, such as {some}; "
            "unpack it and open one"
        )
    left = ", and none of its other files" if len(files) > 1 else ""
    notes.append(f"Read {shown(PurePosixPath(graphs[0]).name)} from the archive{left}.")
    return graphs[0]
