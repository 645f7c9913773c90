"""Edges as programs and textbooks print them: `[(0,1),(1,2)]`, `{{1,2},{2,3}}`, `{0: [1, 2]}`."""

import re
from dataclasses import dataclass, field
from itertools import pairwise

from explorer.formats.cells import is_number, split
from explorer.formats.chains import ARROW, LINK
from explorer.formats.draft import Builder, Draft
from explorer.formats.errors import FormatError, check_edges, check_nesting, shown
from explorer.formats.matrices import read_matrix
from explorer.formats.source import Source
from explorer.formats.tokens import Tokens

__all__ = ["looks_bracketed", "read_brackets"]

_TOKEN = re.compile(
    rf"""(?:\s++|\#.*+|\\(?=[{{}}])|\$)*+
    (?: (?P<string>"[^"\n]*+"|'[^'\n]*+'|“[^”\n]*+”|‘[^’\n]*+’)
      | (?P<link>{LINK}|-(?!\d)|(?<=\w)-)
      | (?P<word>-?[\w.]++(?:['+][\w.]*+)*+(?:\ [^\W\d]\w\w++)*+)
      | (?P<mark>.) | \Z)""",
    re.VERBOSE,
)
_CLOSERS = {"(": ")", "[": "]", "{": "}", "⟨": "⟩"}
_ASSIGNMENT = re.compile(r"[\w.()]++\s*+:?=\s*+|(?i:edges):\s*+")
_OPENING = re.compile(
    rf"(?:{_ASSIGNMENT.pattern})?(?:\$?\\?[(\[{{⟨]|[\w.]++[(\[]\s*+(?:[(\[{{]|$))"
)
_BRACKETED_NAME = re.compile(r"[(\[{][^,\s()\[\]{}-]*+[)\]}]\S*[\s,]")
_GRID_EDGE = re.compile(r"\(-?\d+(, ?-?\d+)+\)\s+\(-?\d+(, ?-?\d+)+\)(\s+(\{.*|[\d.]+))?")


@dataclass
class _Group:
    """What one pair of brackets holds. `kind` is the bracket, "-" for a-b, or ":" for a: b."""

    kind: str
    line: int
    items: list["_Group | str"] = field(default_factory=list)


def looks_bracketed(source: Source) -> bool:
    """Tell lists in brackets from a table whose names have brackets, such as f(x) or (0, 1)."""
    lines = source.sample
    if len(lines) > 1 and all(map(_GRID_EDGE.fullmatch, lines)):
        return False
    if _BRACKETED_NAME.match(lines[0]) and not _ASSIGNMENT.match(lines[0]):
        return False
    return bool(_OPENING.match(lines[0]))


def read_brackets(source: Source) -> Draft:
    tokens, builder = Tokens(_TOKEN, source.data.decode()), Builder()
    top = _Group("", 1, _items(tokens, "", 0, builder))
    only = top.items[0] if len(top.items) == 1 else ""
    if isinstance(only, _Group) and only.kind == ":" and only.items[0] not in ("E", "edges"):
        top.items = only.items[1:]  # The name of a variable, as in adj = {…}.
    while len(top.items) == 1 and isinstance(only := top.items[0], _Group) and _wraps(top, only):
        top = only
    if draft := _as_matrix(top):
        return draft
    if all(isinstance(item, _Group) and item.kind == ":" for item in top.items) and top.items:
        if not _add_named_parts(top, builder):
            return _as_adjacency(top, builder)
    elif not _add_vertices_and_edges(top, builder):
        _add_edges(top, builder)
    return builder.finish()


def _items(tokens: Tokens, closer: str, depth: int, builder: Builder) -> list[_Group | str]:
    items: list[_Group | str] = []
    while tokens.value != closer:
        if tokens.accept(",") or tokens.accept(";") or (not depth and tokens.accept(".")):
            continue
        if not tokens.kind:
            raise tokens.unexpected(repr(closer))
        line, item = tokens.line, _item(tokens, depth, builder)
        if tokens.value in (":", "="):
            tokens.take()
            tokens.accept("=")
            item = _Group(":", line, [item, _item(tokens, depth, builder)])
        elif tokens.kind == "link":
            item = _Group("-", line, [item])
            while tokens.kind == "link":
                builder.directed |= bool(ARROW.fullmatch(tokens.take()))
                item.items.append(_item(tokens, depth, builder))
        items.append(item)
    tokens.take()
    return items


def _item(tokens: Tokens, depth: int, builder: Builder) -> _Group | str:
    if tokens.kind == "string":
        return tokens.take()[1:-1]
    if tokens.kind == "word":
        called = tokens.text[tokens.end : tokens.end + 1] in ("(", "[")
        word = tokens.take()
        if not called:
            return word
        if word in ("V", "E"):  # As in E(G) = {…}.
            _item(tokens, depth, builder)
            return word
    if tokens.value not in _CLOSERS:
        raise tokens.unexpected("a name or an opening bracket")
    check_nesting(depth + 1, line := tokens.line)
    bracket = tokens.take()
    return _Group(bracket, line, _items(tokens, _CLOSERS[bracket], depth + 1, builder))


def _wraps(outer: _Group, inner: _Group) -> bool:
    """Tell whether the only item of a group is the whole graph, rather than its only edge."""
    if inner.kind in "-:":
        return False
    ends = inner.items[:2]
    if len(inner.items) == 2 or (len(inner.items) == 3 and (inner.kind == "(" or outer.kind)):
        tuples = all(isinstance(end, _Group) and end.kind == "(" for end in ends)
        if tuples and inner.kind == "(" and outer.kind in ("[", "{"):
            return False
        return not all(isinstance(end, str) for end in ends)
    return True


def _name(item: _Group | str, line: int) -> str:
    """Return a name, which may be a tuple such as (0, 1)."""
    if isinstance(item, str):
        return item
    if item.kind != "(" or not item.items:
        raise FormatError("expected a vertex, found a list", item.line)
    return f"({', '.join(_name(part, line) for part in item.items)})"


def _add_edges(edges: _Group, builder: Builder) -> None:
    if edges.items and all(isinstance(item, str) for item in edges.items):
        if not all(re.fullmatch("[a-zA-Z]{2}", str(item)) for item in edges.items):
            raise FormatError("expected pairs such as (1, 2), found a list of names", edges.line)
        builder.notes.append("Read each pair of letters as an edge.")
        edges.items = [_Group("-", edges.line, list(str(item))) for item in edges.items]
    for edge in edges.items:
        ends = [edge] if isinstance(edge, str) else edge.items
        if isinstance(edge, _Group) and edge.kind != "-":
            data = ends[2] if len(ends) == 3 and edge.kind != "{" else None
            if isinstance(data, _Group) or (data is not None and is_number(data)):
                ends, builder.weighted = (
                    ends[:2],
                    builder.weighted or data != _Group("{", edge.line),
                )
            if len(ends) != 2 or edge.kind == ":":
                cause = f"an edge has two ends, but this one has {len(ends)}"
                raise FormatError("expected a pair" if edge.kind == ":" else cause, edge.line)
        vertices = [builder.number(_name(end, edges.line)) for end in ends]
        builder.ends.extend(v for pair in pairwise(vertices) for v in pair)
    check_edges(len(builder.ends) // 2)


def _add_vertices_and_edges(top: _Group, builder: Builder) -> bool:
    """Read ({1, 2, 3}, {{1, 2}}): a list of names, then a list of pairs."""
    if len(top.items) != 2:
        return False
    vertices, edges = top.items
    if isinstance(vertices, str) or isinstance(edges, str) or "-" in (vertices.kind, edges.kind):
        return False
    if any(isinstance(i, _Group) for i in vertices.items) or any(
        isinstance(i, str) for i in edges.items
    ):
        return False
    _add_vertices(vertices, builder)
    _add_edges(edges, builder)
    return True


def _add_vertices(vertices: _Group, builder: Builder) -> None:
    for vertex in vertices.items:
        if vertex in ("...", ".."):
            raise FormatError("list every vertex in place of '...'", vertices.line)
        builder.number(_name(vertex, vertices.line))


def _entries(top: _Group) -> list[tuple[str, _Group | str, int]]:
    groups = [item for item in top.items if isinstance(item, _Group)]
    return [(_name(group.items[0], group.line), group.items[1], group.line) for group in groups]


def _add_named_parts(top: _Group, builder: Builder) -> bool:
    """Read `V = {…}, E = {…}`."""
    entries = [entry for entry in _entries(top) if top.kind or entry[0] != "G"]  # G = (V, E).
    keys = [key.lower() for key, _, _ in entries]
    known = {"v", "nodes", "vertices", "e", "edges"}
    if (
        not keys
        or not known.issuperset(keys)
        or (top.kind and not {"edges", "E"} & {e[0] for e in entries})
    ):
        return False
    for key, (_, value, line) in zip(keys, entries, strict=True):
        if isinstance(value, str):
            raise FormatError(f"expected a list, found {shown(value)}", line)
        (_add_edges if key.startswith("e") else _add_vertices)(value, builder)
    return True


def _as_adjacency(top: _Group, builder: Builder) -> Draft:
    """Read {a: [b, c]}, or {a: {b: weight}}."""
    for key, value, line in _entries(top):
        if isinstance(value, str):
            raise FormatError(f"expected a list of the neighbors of {shown(key)}", line)
        v = builder.number(key)
        for neighbor in value.items:
            if isinstance(neighbor, _Group) and neighbor.kind == ":":
                neighbor, data = neighbor.items
                builder.weighted |= isinstance(data, str) or bool(data.items)
            builder.ends.extend((v, builder.number(_name(neighbor, line))))
    return builder.finish(mirrored=True)


def _as_matrix(top: _Group) -> Draft | None:
    """Read three or more rows of zeros and ones; as edges they could only join 0 to 1."""
    rows = [row for row in top.items if isinstance(row, _Group) and row.kind in "[{("]
    if len(rows) < max(3, len(top.items)) or len(rows[0].items) < 3:
        return None
    if any(cell not in ("0", "1", "0.", "1.", "0.0", "1.0") for row in rows for cell in row.items):
        return None
    for row in rows:
        if len(row.items) != len(rows):
            cause = f"a matrix of {len(rows)} rows needs {len(rows)} entries in each"
            raise FormatError(cause, row.line)
    text = "".join(" ".join(map(str, row.items)) + "\n" for row in rows)
    draft = read_matrix(split(Source(text.encode()), ""), "csv-adjacency")
    draft.notes.insert(0, "Read as an adjacency matrix.")
    draft.format = "typed"
    return draft
