"""The files that commands read and write."""

import sys
from argparse import Namespace
from collections.abc import Iterator
from pathlib import Path

from algorithms import InvalidInput
from explorer import limits
from explorer.cli.terminal import Terminal
from explorer.formats import Imported, read_graph, read_graphs

__all__ = ["graphs_in", "read_bytes", "write_bytes"]


def read_bytes(name: str) -> bytes:
    """Read one byte more than a file may have, so that the reader refuses a larger one."""
    try:
        if name == "-":
            return sys.stdin.buffer.read(limits.FILE_BYTES + 1)
        with Path(name).open("rb") as file:
            return file.read(limits.FILE_BYTES + 1)
    except OSError as error:
        raise InvalidInput(f"cannot read {name}: {error.strerror}") from None


def write_bytes(name: str, data: bytes) -> None:
    if name == "-":
        sys.stdout.buffer.write(data)
        return
    try:
        Path(name).write_bytes(data)
    except OSError as error:
        raise InvalidInput(f"cannot write {name}: {error.strerror}") from None


def graphs_in(
    options: Namespace, terminal: Terminal, *, data: bytes | None = None, notes: bool = True
) -> Iterator[Imported]:
    """Yield the graphs that the flags select, saying on standard error what was left out."""
    terminal.report("Reading")
    data = read_bytes(options.file) if data is None else data
    name = "" if options.file == "-" else Path(options.file).name
    every = getattr(options, "all", False)
    said: set[str] = set()
    for imported in _read(data, name, options, every):
        remarks = list(imported.notes) if notes else []
        if imported.count > 1 and options.index is None and not every:
            remarks.append(f"this is the first of {imported.count:,} graphs; see --index and --all")
        terminal.report(f"Graph {imported.index:,} of {imported.count:,}" if every else "Working")
        yield imported
        # Only now, so that a command that fails leaves just the one line that says why.
        for remark in remarks:
            if remark not in said:
                terminal.note(remark)
        said.update(remarks)


def _read(data: bytes, name: str, options: Namespace, every: bool) -> Iterator[Imported]:
    try:
        if every:
            yield from read_graphs(data, name, options.format, encoding=options.encoding)
        else:
            index = options.index or 0
            yield read_graph(data, name, options.format, index, encoding=options.encoding)
    except InvalidInput as error:
        raise InvalidInput(f"{name or 'standard input'}: {error}") from None
