"""Graphviz's DOT: chains, subgraphs as ends of edges, ports, labels and positions."""

import re
from array import array

import numpy as np

from explorer.formats.draft import Builder, Draft, point
from explorer.formats.errors import FormatError, check_edges, check_graphs, check_nesting
from explorer.formats.source import Source
from explorer.formats.tokens import Tokens

__all__ = ["read_dot"]

_TOKEN = re.compile(
    r"""(?:\s+?(?=\S)|//.*+|/\*(?s:.*?)\*/|\#.*+)*+\s*+
    (?: (?P<string>"(?:[^"\\]++|\\(?s:.))*+")
      | (?P<link>--|->)
      | (?P<keyword>(?i:strict|digraph|graph|subgraph|node|edge)(?![\w\x80-\U0010ffff]))
      | (?P<word>-?(?:\d++\.\d*+|\.\d++)(?:[eE][-+]?\d++)?|-\d++|(?:\w|[^\x00-\x7f\s])++)
      | (?P<mark>.) | \Z)""",
    re.VERBOSE,
)
_ANGLE = re.compile("[<>]")
_ESCAPE = re.compile(r"\\(.)", re.DOTALL)


def read_dot(source: Source, format: str) -> list[Draft]:
    tokens, drafts = Tokens(_TOKEN, source.data.decode()), []
    while tokens.kind:
        drafts.append(_Parser(tokens).graph())
        check_graphs(len(drafts), tokens.line)
        tokens.accept(";")
    return drafts


class _Parser:
    def __init__(self, tokens: Tokens) -> None:
        self.tokens = tokens
        self.builder = Builder()
        self.subgraphs: dict[str, dict[str, None]] = {}

    def keyword(self, *words: str) -> str:
        found = self.tokens.kind == "keyword" and self.tokens.value.lower() in words
        return self.tokens.take().lower() if found else ""

    def graph(self) -> Draft:
        self.keyword("strict")
        if not self.keyword("graph", "digraph"):
            raise self.tokens.unexpected("'graph' or 'digraph'")
        if self.tokens.value != "{":
            self.builder.title = self.id()
        self.block({}, 1)
        return self.builder.finish()

    def block(self, members: dict[str, None], depth: int) -> dict[str, None]:
        """Read statements in braces, and add the vertices that they name to `members`."""
        check_nesting(depth, self.tokens.line)
        self.tokens.expect("{")
        while not self.tokens.accept("}"):
            if not self.tokens.kind:
                raise self.tokens.unexpected("'}'")
            if self.keyword("graph", "node", "edge"):
                self.attributes()
            elif not self.tokens.accept(";"):
                self.statement(members, depth)
        return members

    def statement(self, members: dict[str, None], depth: int) -> None:
        ends, joined = self.operand(depth), False
        members.update(ends)
        while self.tokens.kind == "link":
            line = self.tokens.line
            self.builder.directed |= self.tokens.take() == "->"
            others = self.operand(depth)
            self.join(ends, others, line)
            members.update(others)
            ends, joined = others, True
        attributes = self.attributes()
        if joined:
            self.builder.weighted |= "weight" in attributes
        elif attributes:
            x, _, rest = attributes.get("pos", "").rstrip("!").partition(",")
            place = point(x, rest.partition(",")[0], upward=True)
            for id in ends:
                label = _visible(attributes.get("label", ""), id)
                self.builder.describe(self.builder.number(id), label, place)

    def operand(self, depth: int) -> dict[str, None]:
        """Read a subgraph or a list of nodes. An assignment `a = b` names no vertex."""
        tokens = self.tokens
        if self.keyword("subgraph") or tokens.value == "{":
            members = {} if tokens.value == "{" else self.subgraphs.setdefault(self.id(), {})
            return dict(self.block(members, depth + 1) if tokens.value == "{" else members)
        ids: dict[str, None] = {}
        while not ids or tokens.accept(","):
            id = self.id()
            if tokens.accept("="):
                self.id()
                break
            while tokens.accept(":"):
                self.id()
            self.builder.number(id)
            ids[id] = None
        return ids

    def join(self, tails: dict[str, None], heads: dict[str, None], line: int) -> None:
        ends, number = self.builder.ends, self.builder.numbers
        check_edges(len(ends) // 2 + len(tails) * len(heads), line)
        if len(heads) < 50:
            ends.extend(number[end] for tail in tails for head in heads for end in (tail, head))
            return
        pairs = np.array([(0, number[head]) for head in heads], np.intc)
        for tail in tails:
            pairs[:, 0] = number[tail]
            ends.extend(array("i", pairs.tobytes()))

    def attributes(self) -> dict[str, str]:
        tokens, found = self.tokens, {}
        while tokens.accept("["):
            while not tokens.accept("]"):
                key = self.id("an attribute or ']'").lower()
                markup = tokens.accept("=") and tokens.value == "<"
                value = "" if tokens.value in (",", ";", "]") else self.id("a value")
                found[key] = "" if markup else value
                _ = tokens.accept(",") or tokens.accept(";")
        return found

    def id(self, wanted: str = "a name") -> str:
        tokens = self.tokens
        if tokens.kind == "word":
            # Graphviz would split a.b or 1.2.3 in two, which is never what was meant.
            if tokens.text.startswith(".", tokens.end):
                raise FormatError("a name with a dot in it needs quotation marks", tokens.line)
            return tokens.take()
        if tokens.value == "<":
            return self.html()
        pieces: list[str] = []
        while not pieces or tokens.accept("+"):
            if tokens.kind != "string":
                raise tokens.unexpected(wanted)
            text = tokens.take()[1:-1]
            pieces.append(_ESCAPE.sub(lambda m: {'"': '"', "\n": ""}.get(m[1], m[0]), text))
        return "".join(pieces)

    def html(self) -> str:
        tokens, depth = self.tokens, 0
        for angle in _ANGLE.finditer(tokens.text, tokens.start):
            depth += 1 if angle[0] == "<" else -1
            if not depth:
                text, tokens.end = tokens.text[tokens.start + 1 : angle.start()], angle.end()
                tokens.take()
                return text
        raise FormatError("a '<' is never closed", tokens.line)


def _visible(label: str, id: str) -> str:
    """Return the text that a label shows, or "" for a record, which is a table of its own."""
    if re.search(r"(?<!\\)\||^\s*(\{|<\w+>)", label):
        return ""
    return _ESCAPE.sub(lambda m: {"N": id, "n": " ", "l": " ", "r": " "}.get(m[1], m[1]), label)
