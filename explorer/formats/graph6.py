"""graph6, sparse6 and digraph6: one graph a line, six bits a character (McKay's formats)."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import Any

import numpy as np

from algorithms.graph import Array, Graph
from explorer.formats.draft import Draft, assemble, numerals
from explorer.formats.errors import (
    FormatError,
    check_edges,
    check_graphs,
    check_vertices,
    counted,
)
from explorer.formats.source import Source

__all__ = ["encode_graph6", "is_graph6", "read_graph6"]

_HEADER = re.compile(rb">>(?:graph|sparse|digraph)6<<")
_STRAY = re.compile(rb"[^?-~]")
_BITS = np.unpackbits((np.arange(256) - 63).astype(np.uint8)[:, None], axis=1)[:, 2:].astype(bool)
_SMALL = 62  # The most vertices whose number fits in one character.
_BLOCK = 2**20


def read_graph6(source: Source, format: str) -> Sequence[Draft]:
    """Check every line now, and decode each graph when it is asked for."""
    if (count := source.data.count(b"\n")) > 100:
        check_graphs(count - source.data.count(b"\n\n"))
    lines = [line.strip() for line in _HEADER.sub(b"", source.data).split(b"\n")]
    numbers = [at for at, line in enumerate(lines, 1) if line and not line.startswith((b"#", b">"))]
    check_graphs(len(numbers))
    for number in numbers:
        _parts(lines[number - 1], number)
    return _Graphs(lines, numbers)


def is_graph6(line: bytes) -> bool:
    try:
        _parts(line, 1)
    except FormatError:
        return False
    return True


class _Graphs(Sequence[Draft]):
    def __init__(self, lines: list[bytes], numbers: list[int]) -> None:
        self.lines, self.numbers = lines, numbers

    def __len__(self) -> int:
        return len(self.numbers)

    def __getitem__(self, index: Any) -> Any:
        number = self.numbers[index]
        mark, n, body = _parts(self.lines[number - 1], number)
        codes = np.frombuffer(body, np.uint8)
        if mark == b":":
            draft = assemble(numerals(n, 0), _sparse_edges(n, codes, number))
        elif mark == b"&":
            arcs = np.column_stack(divmod(_set_bits(codes, number), n or 1))
            draft = assemble(numerals(n, 0), arcs, directed=True, mirrored=True)
        elif n <= _SMALL:
            draft = Draft(_small_graph(n, codes))
        else:
            at = _set_bits(codes, number)
            cuts = _pairs_below(np.arange(n))
            later = cuts.searchsorted(at, "right") - 1
            draft = assemble(numerals(n, 0), np.column_stack([at - cuts[later], later]))
        draft.format = "sparse6" if mark == b":" else "graph6"
        return draft


def _pairs_below(v: Any) -> Any:
    return v * (v - 1) // 2


def _parts(line: bytes, number: int) -> tuple[bytes, int, bytes]:
    """Return a line's mark, its number of vertices and its bits, or refuse it."""
    mark = line[:1] if line[0] in b":&" else b""
    if stray := _STRAY.search(line, len(mark)):
        if line.startswith(b";"):
            raise FormatError("incremental sparse6 is not read; expand it with copyg -s", number)
        at, byte = stray.start(), stray[0][0]
        raise FormatError(
            f"byte {at + 1} is {repr(stray[0])[1:]} (0x{byte:02X}), "
            "but graph6 and sparse6 use only the characters '?' to '~'",
            number,
        )
    text = line[len(mark) :]
    start, stop = (2, 8) if text.startswith(b"~~") else (1, 4) if text.startswith(b"~") else (0, 1)
    if len(text) < stop:
        raise FormatError("the line ends within the number of vertices", number)
    n = 0
    for byte in text[start:stop]:
        n = n << 6 | byte - 63
    check_vertices(n, number)
    body = text[stop:]
    if mark != b":":
        bits = n * n if mark else _pairs_below(n)
        if len(body) != (needed := -(-bits // 6)):
            raise FormatError(
                f"graph6 for {counted(n, 'vertex')} takes "
                f"{counted(len(mark) + stop + needed, 'character')}, not {len(line):,}",
                number,
            )
        if body and (body[-1] - 63) & (1 << -bits % 6) - 1:
            raise FormatError(
                "the last character of the graph6 sets bits past the last pair", number
            )
    return mark, n, body


@lru_cache(maxsize=_SMALL + 1)
def _layout(n: int) -> tuple[Array, Array, Array, tuple[str, ...]]:
    """For each ordered pair its bit and its head; where each vertex's pairs begin; the names."""
    tails, heads = np.nonzero(~np.eye(n, dtype=bool))
    bit = _pairs_below(np.maximum(tails, heads)) + np.minimum(tails, heads)
    return bit, heads.astype(np.int32), np.arange(n + 1) * (n - 1), tuple(numerals(n, 0))


def _small_graph(n: int, codes: Array) -> Graph:
    """Build the neighbor arrays directly: an enumeration has a great many such graphs."""
    bit, heads, cuts, labels = _layout(n)
    arcs = _BITS.take(codes, axis=0).take(bit).nonzero()[0]
    return Graph(arcs.searchsorted(cuts), heads.take(arcs), labels)


def _set_bits(codes: Array, line: int) -> Array:
    found, total = [np.empty(0, np.int64)], 0
    for start in range(0, len(codes), _BLOCK):
        found.append(np.flatnonzero(_BITS[codes[start : start + _BLOCK]]) + 6 * start)
        check_edges(total := total + len(found[-1]), line)
    return np.concatenate(found)


def _sparse_edges(n: int, codes: Array, line: int) -> Array:
    """Decode the pairs (b, x): b moves on one vertex, then x is a jump ahead or a neighbor."""
    width = max(n - 1, 0).bit_length() + 1
    count = 6 * len(codes) // width
    check_edges(count - n - 6, line)
    pairs = _BITS[codes].ravel()[: count * width].reshape(count, width)
    x = np.zeros(count, np.int64)
    for column in range(1, width):
        x = x << 1 | pairs[:, column]
    steps = np.cumsum(pairs[:, 0])
    lead = np.maximum.accumulate(np.concatenate([[0], x - steps]))
    v = steps + lead[:-1]
    outside = (v >= n) | (x >= n)
    # Only the padding of the last character may point past the vertices, or be left over.
    if 6 * len(codes) - width * (outside.argmax() if outside.any() else count) >= 6:
        raise FormatError("the sparse6 line is cut short or goes past its last vertex", line)
    return np.column_stack([x, v])[(x <= v) & ~outside]


def encode_graph6(graph: Graph) -> bytes:
    """Return one line of graph6."""
    n = graph.n
    prefix, digits = (b"", 1) if n <= _SMALL else (b"~", 3) if n < 63 << 12 else (b"~~", 6)
    size = bytes((n >> 6 * digit & 63) + 63 for digit in reversed(range(digits)))
    earlier, later = graph.edges().astype(np.int64).T
    at = _pairs_below(later) + earlier
    codes = np.full(-(-_pairs_below(n) // 6), 63, np.uint8)
    np.add.at(codes, at // 6, (32 >> at % 6).astype(np.uint8))
    return prefix + size + codes.tobytes() + b"\n"
