"""From the bytes of a file to its graphs."""

import gzip
import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

from algorithms import Graph, InvalidInput, as_graph
from sample_graphs.drawn import DrawnGraph

FORMATS = {
    "edgelist": "Edge list",
    "gml": "GML",
    "graph6": "graph6",
    "pace": "PACE .gr",
    "metis": "METIS",
    "sif": "SIF",
}
_SUFFIXES = {"gml": "gml", "g6": "graph6", "gr": "pace", "graph": "metis", "sif": "sif"}


class FormatError(InvalidInput):
    """The file cannot be read."""


@dataclass(frozen=True)
class Imported:
    """One graph of a file, and what reading it involved."""

    drawn: DrawnGraph
    format: str
    notes: tuple[str, ...] = ()
    loops_dropped: int = 0
    index: int = 0
    count: int = 1


def read_graph(
    data: bytes,
    name: str = "",
    format: str | None = None,
    index: int = 0,
    encoding: str | None = None,
) -> Imported:
    """Read one graph of a file."""
    return next(islice(read_graphs(data, name, format, encoding), index, None))


def read_graphs(
    data: bytes, name: str = "", format: str | None = None, encoding: str | None = None
) -> Iterator[Imported]:
    """Read each graph of a file."""
    text = (gzip.decompress(data) if data[:2] == b"\x1f\x8b" else data).decode(encoding or "utf-8")
    format = format or _SUFFIXES.get(name.removesuffix(".gz").rpartition(".")[2], "edgelist")
    lines = text.splitlines()
    if format == "graph6":
        import networkx as nx

        for index, line in enumerate(lines):
            G = as_graph(nx.relabel_nodes(nx.from_graph6_bytes(line.encode()), str))
            yield Imported(DrawnGraph(G, None, name), format, index=index, count=len(lines))
        return
    names: list[str] = []
    if format == "gml":
        label = dict(re.findall(r'id (\d+)\s+label "(.*)"', text))
        names = list(label.values())
        pairs = [(label[u], label[v]) for u, v in re.findall(r"source (\d+)\s+target (\d+)", text)]
    elif format == "metis":
        names = [str(v + 1) for v in range(int(lines[0].split()[0]))]
        pairs = [(u, v) for u, line in zip(names, lines[1:], strict=False) for v in line.split()]
    elif format == "pace":
        header, *rows = (line.split() for line in lines if line.strip() and line[0] != "c")
        names = [str(v + 1) for v in range(int(header[2]))]
        pairs = [(u, v) for u, v in rows]
    else:
        rows = [line.split() for line in lines if line.strip() and line[0] not in "#%"]
        if format == "sif":
            names = list(dict.fromkeys(row[0] for row in rows))
            pairs = [(row[0], v) for row in rows for v in row[2:]]
        else:
            pairs = [(row[0], row[1]) for row in rows]
    number = {label: v for v, label in enumerate(names)}
    edges = [[number.setdefault(end, len(number)) for end in pair] for pair in pairs]
    graph = Graph.from_edges(len(number), edges, tuple(number))
    yield Imported(DrawnGraph(graph, None, name), format, (), sum(u == v for u, v in edges))
