"""GML. Vertices are read by id, so labels may be missing or repeated."""

import html
import re
from collections.abc import Iterator
from typing import Any

from explorer.formats.draft import Builder, Draft, point
from explorer.formats.errors import FormatError, check_graphs, check_nesting
from explorer.formats.source import Source
from explorer.formats.tokens import Tokens

__all__ = ["read_gml"]

_TOKEN = re.compile(
    r"""(?:\s++|\#.*+)*+
    (?: (?P<string>"(?:[^"\\]++|\\"(?=[^"\n]*+")(?![\s\]]*\w+\s+")|\\)*+")
      | (?P<word>[^\s\[\]"]++) | (?P<mark>.) | \Z)""",
    re.VERBOSE,
)
_ENTITY = re.compile(r"&(?:#(\d{1,7})|#[xX][0-9a-fA-F]{1,6}|\w{1,32});")
_NUMBER = re.compile(r"\+?0*(\d+?)(?:\.0*)?")


def read_gml(source: Source, format: str) -> list[Draft]:
    tokens, drafts = Tokens(_TOKEN, source.data.decode()), []
    while tokens.kind:
        if _key(tokens) == "graph" and tokens.accept("["):
            drafts.append(_graph(tokens))
            check_graphs(len(drafts), tokens.line)
        else:
            _value(tokens, 1)
    if not drafts:
        raise FormatError("the file has no 'graph [ … ]', which GML requires", tokens.line)
    return drafts


def _graph(tokens: Tokens) -> Draft:
    builder = Builder()
    for key in _keys(tokens):
        line = tokens.line
        if key in ("node", "edge") and tokens.value != "[":
            raise tokens.unexpected(f"'[' after {key}")
        value = _value(tokens, 2)
        if key == "node":
            _node(builder, value, line)
        elif key == "edge":
            builder.join(_id(value.get("source")), _id(value.get("target")), line)
            builder.weighted |= "weight" in value or "value" in value
        elif key == "directed":
            builder.directed = str(value).lower() in ("1", "true")
        elif key in ("label", "name"):
            builder.title = _text(value) or builder.title
    return builder.finish()


def _node(builder: Builder, node: dict[str, Any], line: int) -> None:
    def part(key: str) -> dict[str, Any]:
        return node[key] if isinstance(node.get(key), dict) else {}

    name = _text(node.get("label") or node.get("name") or part("labelgraphics").get("text"))
    place = point(part("graphics").get("x"), part("graphics").get("y"))
    builder.describe(builder.declare(_id(node.get("id")), line), name, place)


def _keys(tokens: Tokens) -> Iterator[str]:
    """Yield the keys of a list whose bracket is open; the caller takes each value."""
    while not tokens.accept("]"):
        if not tokens.kind:
            raise tokens.unexpected("']'")
        yield _key(tokens)


def _key(tokens: Tokens) -> str:
    if tokens.kind != "word" or not (tokens.value[0].isalpha() or tokens.value[0] == "_"):
        raise tokens.unexpected("a GML key")
    return tokens.take().lower()


def _value(tokens: Tokens, depth: int) -> Any:
    if tokens.value == "[":
        check_nesting(depth, tokens.line)
        tokens.take()
        record: dict[str, Any] = {}
        for key in _keys(tokens):
            if depth == 2 and key in ("id", "source", "target") and key in record:
                raise FormatError(f"a second {key} is given; is a ']' missing?", tokens.line)
            if depth == 2 and key in ("node", "edge") and tokens.value == "[":
                raise FormatError(f"a {key} begins inside another; is a ']' missing?", tokens.line)
            record[key] = _value(tokens, depth + 1)
        return record
    if tokens.kind == "string":
        return _ENTITY.sub(_character, tokens.take()[1:-1].replace('\\"', '"'))
    if tokens.kind != "word":
        raise tokens.unexpected("a value")
    return tokens.take()


def _character(entity: re.Match[str]) -> str:
    code = int(entity[1] or 0)
    return (
        chr(code) if 160 <= code < 0xD800 or 0xE000 <= code < 0x110000 else html.unescape(entity[0])
    )


def _text(value: object) -> str | None:
    return value if isinstance(value, str) else None


def _id(value: object) -> str | None:
    """Ids are integers in GML, so 01 and 1 are one id."""
    text = _text(value)
    number = _NUMBER.fullmatch(text) if text and len(text) < 40 else None
    return number[1] if number else text
