"""Write a graph so that it reads back the same, and say beforehand what a format cannot hold."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from html import escape
from unicodedata import is_normalized

import numpy as np

from algorithms.errors import InvalidInput, unknown
from algorithms.graph import Graph
from explorer import limits
from explorer.formats.catalog import hinted_format, plain_name
from explorer.formats.draft import numerals, told_apart
from explorer.formats.edge_tables import ISOLATED, SIGNATURE
from explorer.formats.errors import counted, shown
from explorer.formats.graph6 import encode_graph6
from explorer.formats.source import LINE_BYTES
from explorer.formats.spreadsheet import text_cell, unguarded
from sample_graphs.drawn import DrawnGraph

__all__ = [
    "WRITERS",
    "Writer",
    "format_for_filename",
    "losses",
    "write_decomposition",
    "write_graph",
]

# What no text format can carry: control characters, halves of characters, byte-order marks.
_UNWRITABLE = re.compile(r"[\x00-\x08\x0a-\x1f\x7f-\x9f\ud800-\udfff\ufeff\ufffe\uffff]")
_BARE = re.compile(r"-\d+|(?!\d++[.eE])\w[\w.+\-/@]*")


@dataclass(frozen=True)
class Writer:
    """A format that can be written. One that has no names numbers the vertices from `first`."""

    title: str
    extension: str
    write: Callable[[DrawnGraph, Sequence[str]], bytes]
    keeps_positions: bool = False
    first: int | None = None


def write_graph(drawn: DrawnGraph, format: str) -> bytes:
    """Return the graph in one of `WRITERS`. `losses` tells what the file will not hold.

    >>> write_graph(DrawnGraph(Graph.from_edges(3, [(0, 2)])), "pace")
    b'p tw 3 1\\n1 3\\n'
    """
    writer = _writer(format)
    return writer.write(drawn, _names(drawn.graph) if writer.first is None else ())


def losses(drawn: DrawnGraph, format: str) -> tuple[str, ...]:
    """Return a sentence for each thing that reading the written file would not bring back."""
    writer, graph, lost = _writer(format), drawn.graph, []
    given = list(map(str, graph.labels))
    if writer.first is not None:
        if given != numerals(graph.n, writer.first):
            order = f"the vertices are numbered from {writer.first} in their present order"
            lost.append(f"{writer.title} has no names: {order}.")
    elif changed := [pair for pair in zip(given, _names(graph), strict=True) if pair[0] != pair[1]]:
        old, new = map(shown, changed[0])
        lost.append(f"{counted(len(changed), 'name')} cannot be kept: {old} becomes {new}.")
    if drawn.positions is not None and graph.n and not writer.keeps_positions:
        lost.append(f"{writer.title} has no positions.")
    return tuple(lost)


def format_for_filename(name: str) -> str:
    """Return the id of the writer that a file name's extension asks for.

    >>> format_for_filename("out/Graph.G6")
    'graph6'
    """
    suffix = plain_name(name).suffix.lower()
    format = "edgelist" if suffix == ".txt" else hinted_format(f"graph{suffix}")
    if (
        format is None
        or format not in WRITERS
        or suffix in (".tsv", ".d6")
        or not name.lower().endswith(suffix)
    ):
        known = ", ".join(writer.extension for writer in WRITERS.values())
        raise InvalidInput(
            f"the name {shown(name)} gives no format to write; end it in one of {known}"
        )
    return format


def write_decomposition(
    graph: Graph, width: int, bags: Iterable[Iterable[object]], edges: Iterable[Sequence[int]]
) -> str:
    """Return a tree decomposition in PACE's .td format, where vertex v has the number v + 1.

    The bags hold the graph's labels, and the edges are pairs of bag indices from 0.

    >>> print(write_decomposition(Graph.from_edges(2, [(0, 1)]), 1, [{0, 1}], []), end="")
    s td 1 2 2
    b 1 1 2
    """
    numbered = [sorted(graph.numbered(bag)) for bag in bags]
    if (largest := max(map(len, numbered), default=0)) != width + 1 and graph.n:
        raise InvalidInput(
            f"the width is given as {width}, but the largest bag has {largest} vertices"
        )
    lines = [f"s td {len(numbered)} {largest} {graph.n}"]
    lines += [" ".join(["b", *(str(v + 1) for v in [at, *bag])]) for at, bag in enumerate(numbered)]
    lines += [f"{a + 1} {b + 1}" for a, b in edges]
    return "\n".join([*lines, ""])


def _writer(format: str) -> Writer:
    if format.lower() not in WRITERS:
        raise unknown("format to write", format, WRITERS)
    return WRITERS[format.lower()]


def _names(graph: Graph) -> Sequence[str]:
    names = (_UNWRITABLE.sub(" ", str(label)) for label in graph.labels)
    return told_apart([name if name.strip() else "_" for name in names], range(1, graph.n + 1), [])


def _edge_lines(graph: Graph, names: Sequence[str], template: str) -> Iterator[str]:
    """Yield the edges in blocks of lines, so that a large graph has no string for each."""
    before, between, after = template.split("{}")
    edges = graph.edges()
    for start in range(0, graph.m, 2**16):
        pairs = edges[start : start + 2**16].tolist()
        yield "\n".join([f"{before}{names[u]}{between}{names[v]}{after}" for u, v in pairs])


def _isolated(graph: Graph, names: Sequence[str]) -> list[str]:
    return [names[v] for v in np.flatnonzero(graph.degrees == 0).tolist()]


def _places(drawn: DrawnGraph, template: str, *, upward: bool) -> list[str]:
    if drawn.positions is None:
        return [""] * drawn.graph.n
    places = np.asarray(drawn.positions, float).tolist()
    return [template.format(_real(x), _real(0.0 - y if upward else y)) for x, y in places]


def _real(value: float) -> str:
    return np.format_float_positional(value, trim="0")  # GML and DOT have no plain exponents.


def _text(*lines: str) -> bytes:
    return "\n".join([*lines, ""]).encode()


def _edge_list(drawn: DrawnGraph, names: Sequence[str]) -> bytes:
    def spelled(name: str) -> str:
        if _BARE.fullmatch(name) and is_normalized("NFC", name):
            return name
        guard = "'" if unguarded(name) != name else ""  # Reading takes one apostrophe away.
        return '"' + guard + name.replace('"', '""') + '"'

    graph, names = drawn.graph, list(map(spelled, names))
    return _text(
        f"{SIGNATURE}. Vertices: {graph.n} Edges: {graph.m}",
        *(f"{ISOLATED} {name}" for name in _isolated(graph, names)),
        *_edge_lines(graph, names, "{} {}"),
    )


def _csv(drawn: DrawnGraph, names: Sequence[str]) -> bytes:
    names = list(map(text_cell, names))
    lone = (f"{name}," for name in _isolated(drawn.graph, names))
    data = _text("Source,Target", *_edge_lines(drawn.graph, names, "{},{}"), *lone)
    return data if data.isascii() else "\ufeff".encode() + data


def _graphml(drawn: DrawnGraph, names: Sequence[str]) -> bytes:
    ids = [escape(name).replace("\t", "&#9;") for name in names]
    places = _places(drawn, '<data key="x">{}</data><data key="y">{}</data>', upward=True)
    keys = "xy" if drawn.positions is not None else ""
    return _text(
        '<?xml version="1.0" encoding="UTF-8"?>',
        '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
        *(f'  <key id="{key}" for="node" attr.name="{key}" attr.type="double"/>' for key in keys),
        '  <graph edgedefault="undirected">',
        *(f'    <node id="{id}">{place}</node>' for id, place in zip(ids, places, strict=True)),
        *_edge_lines(drawn.graph, ids, '    <edge source="{}" target="{}"/>'),
        "  </graph>",
        "</graphml>",
    )


def _gml(drawn: DrawnGraph, names: Sequence[str]) -> bytes:
    labels = [re.sub(r'[^ -~]|["&\\]', lambda c: f"&#{ord(c[0])};", name) for name in names]
    places = _places(drawn, " graphics [ x {} y {} ]", upward=False)
    return _text(
        "graph [",
        "  directed 0",
        *(f'  node [ id {v} label "{label}"{places[v]} ]' for v, label in enumerate(labels)),
        *_edge_lines(drawn.graph, numerals(drawn.graph.n, 0), "  edge [ source {} target {} ]"),
        "]",
    )


def _dot(drawn: DrawnGraph, names: Sequence[str]) -> bytes:
    ids = ['"' + name.replace("\\", "\\\\").replace('"', '\\"') + '"' for name in names]
    places = _places(drawn, ' [pos="{},{}!"]', upward=True)
    # An id keeps a doubled backslash as two, but a label shows it as one.
    labels = [
        " [label=" + re.sub(r"[|{<]", r"\\\g<0>", id) + "]" if "\\" in name else ""
        for name, id in zip(names, ids, strict=True)
    ]
    return _text(
        "graph {",
        *(f"  {id}{label}{place};" for id, label, place in zip(ids, labels, places, strict=True)),
        *_edge_lines(drawn.graph, ids, "  {} -- {};"),
        "}",
    )


def _graph6(drawn: DrawnGraph, names: Sequence[str]) -> bytes:
    n = drawn.graph.n
    if (size := n * (n - 1) // 12) > LINE_BYTES:
        raise limits.Refusal(
            f"graph6 for {n:,} vertices takes {size / 2**20:,.0f} MiB, past the limit of "
            f"{LINE_BYTES / 2**20:,.0f} MiB for a line; write an edge list or PACE .gr"
        )
    return encode_graph6(drawn.graph)


def _pace(drawn: DrawnGraph, names: Sequence[str]) -> bytes:
    graph = drawn.graph
    return _text(f"p tw {graph.n} {graph.m}", *_edge_lines(graph, numerals(graph.n), "{} {}"))


WRITERS: Mapping[str, Writer] = {
    "edgelist": Writer("Edge list", ".txt", _edge_list),
    "csv": Writer("CSV", ".csv", _csv),
    "graphml": Writer("GraphML", ".graphml", _graphml, keeps_positions=True),
    "gml": Writer("GML", ".gml", _gml, keeps_positions=True),
    "graph6": Writer("graph6", ".g6", _graph6, first=0),
    "dot": Writer("DOT", ".dot", _dot, keeps_positions=True),
    "pace": Writer("PACE .gr", ".gr", _pace, first=1),
}
