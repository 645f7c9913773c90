"""Node-link JSON (networkx, D3, vis, graphology, JSON Graph Format) and Cytoscape JSON."""

import json
import re
from itertools import islice
from typing import Any

import numpy as np

from explorer import limits
from explorer.formats.draft import Builder, Draft, point
from explorer.formats.errors import FormatError, check_graphs, check_nesting, shown
from explorer.formats.source import Source, line_at

__all__ = ["read_json"]

_STRING = re.compile(rb'"(?:[^"\\\n]++|\\.)*+"?')
_NODES = ("nodes", "vertices")
_EDGES = ("links", "edges", "adjacency")
_ENDS = (("source", "target"), ("from", "to"), ("src", "dst"), ("u", "v"))


class _Fault(Exception):
    """A fault in the record that has `key` for the given time in the file; JSON keeps no lines."""

    def __init__(self, cause: str, key: str, occurrence: int) -> None:
        self.cause, self.key, self.occurrence = cause, key, occurrence


def read_json(source: Source, format: str) -> list[Draft]:
    _check_depth(source.data)
    try:
        graphs = _graphs(json.loads(source.data, object_pairs_hook=_Record))
        check_graphs(len(graphs))
        return [_draft(graph) for graph in graphs]
    except json.JSONDecodeError as error:
        if not error.doc[error.pos :].strip():
            raise FormatError("the JSON ends before its brackets close", source.last_line) from None
        cause = error.msg.removesuffix(" at").removesuffix(" starting")
        raise FormatError(f"the JSON is malformed: {cause.lower()}", error.lineno) from None
    except _Fault as fault:
        keys = re.finditer(rb'(?i)"%b"\s*:' % fault.key.encode(), source.data)
        key = next(islice(keys, fault.occurrence, None), None)
        raise FormatError(fault.cause, key and line_at(source.data, key.start())) from None
    except FormatError:
        raise
    except ValueError:
        raise FormatError("the JSON holds a number too long to read") from None


class _Record(dict[str, Any]):
    """An object that answers to its keys in any letter case, and can still list them as written."""

    def find(self, *keys: str) -> Any:
        for key in keys:
            for spelling in (key, key.title(), key.upper()):
                if (value := self.get(spelling)) is not None:
                    return value
        return None

    def part(self, key: str) -> "_Record":
        value = self.find(key)
        return value if isinstance(value, _Record) else _Record()


def _check_depth(data: bytes) -> None:
    depth = 0
    bare = _STRING.sub(b"", data) if b'"' in data else data
    for start in range(0, len(bare), 2**20):
        block = np.frombuffer(bare[start : start + 2**20], np.uint8) | 32  # [ and ] become { and }.
        depths = depth + np.cumsum((block == ord("{")).astype(np.int8) - (block == ord("}")))
        if (deep := depths > limits.FILE_NESTING).any():
            check_nesting(int(depths[deep.argmax()]), line_at(bare, start + int(deep.argmax())))
        depth = depths[-1]


def _graphs(document: Any) -> list[_Record]:
    """Find the objects that are graphs, unwrapping what the various dialects put around them."""
    if isinstance(document, _Record):
        if document.find("elements", *_NODES, *_EDGES) is not None:
            return [document]
        if isinstance(inner := document.find("graphs", "graph", "data"), list | _Record):
            return _graphs(inner)
    elif isinstance(document, list) and document and isinstance(first := document[0], _Record):
        if first.find("elements", *_NODES, *_EDGES) is not None:
            return [graph for item in document for graph in _graphs(item)]
        return [_Record({"elements" if first.part("data") else "edges": document})]
    raise FormatError("the JSON has no 'nodes', 'links', 'edges' or 'elements'", 1)


def _draft(graph: _Record) -> Draft:
    elements = graph.find("elements")
    if isinstance(elements, list):
        nodes, edges = list[Any](), list[Any]()
        for item in elements:
            is_edge = isinstance(item, _Record) and (
                item.find("group") == "edges" or None not in _ends(item.part("data"))[1:]
            )
            (edges if is_edge else nodes).append(item)
    else:
        holder = elements if isinstance(elements, _Record) else graph
        nodes, edges = holder.find(*_NODES), holder.find(*_EDGES)
    if graph.find("hyperedges"):
        raise _Fault("a hyperedge has no place in a simple graph", "hyperedges", 0)
    title = (
        graph.part("graph").find("name") or graph.part("data").find("name") or graph.find("label")
    )
    builder = Builder(_text(title) or "")
    builder.directed = graph.find("directed") is True
    _add_nodes(builder, nodes or [])
    if graph.find("adjacency") is not None:
        edges = _adjacent(builder, edges)
    elif edges is None and builder.numbers:
        builder.notes.append("The file has no 'links' or 'edges', so the graph has no edges.")
    _add_edges(builder, edges or [], declared=bool(nodes))
    draft = builder.finish()
    draft.format = "node-link-json" if elements is None else "cytoscape-json"
    return draft


def _add_nodes(builder: Builder, nodes: Any) -> None:
    if isinstance(nodes, _Record):
        nodes = [_Record(nodes.part(id), id=id) for id in nodes]
    if not isinstance(nodes, list):
        raise _Fault("'nodes' must be a list", "nodes", 0)
    for at, item in enumerate(nodes):
        node = item if isinstance(item, _Record) else _Record(id=item)
        facts = _Record({**node.part("attributes"), **node, **node.part("data")})
        id = _text(facts.find("id", "key"))
        # D3's nodes may have no id: links then give positions in the list, or names.
        if (v := builder.number(str(at) if id is None else id)) != at:
            raise _Fault(f"a second node has the id {shown(id or str(at))}", "id", at)
        where = node.part("position") or facts
        name = facts.find("label", "name", "shared_name")
        builder.describe(v, _text(name), point(where.find("x"), where.find("y")))


def _adjacent(builder: Builder, lists: Any) -> list[Any]:
    """Turn the lists of networkx's adjacency_data into edges."""
    fits = isinstance(lists, list) and len(lists) == len(builder.numbers)
    if not fits or not all(isinstance(row, list) for row in lists):
        raise _Fault("'adjacency' must have one list for each node", "adjacency", 0)
    edges: dict[tuple[str, str], Any] = {}
    for id, row in zip(builder.numbers, lists, strict=True):
        for item in row:
            other = item if isinstance(item, _Record) else _Record(id=item)
            if (target := _text(other.find("id")) or "", id) not in edges:
                edges[id, target] = _Record(other, source=id, target=target)
    return list(edges.values())


def _ends(edge: _Record) -> tuple[str, Any, Any]:
    for start, end in _ENDS:
        if (source := edge.find(start)) is not None:
            return start, source, edge.find(end)
    return "source", None, None


def _add_edges(builder: Builder, edges: Any, *, declared: bool) -> None:
    if isinstance(edges, _Record):
        edges = list(edges.values()) if all(map(edges.part, edges)) else None
    if not isinstance(edges, list):
        raise _Fault("the links or edges must be a list", "(?:links|edges)", 0)
    keys, given = [], []
    for at, item in enumerate(edges):
        if isinstance(item, list) and 2 <= len(item) <= 3:
            item = _Record(zip(("source", "target", "weight"), item, strict=False))
        edge = (item.part("data") or item) if isinstance(item, _Record) else _Record()
        key, *ends = _ends(edge)
        if None in ends:
            raise _Fault(f"edge {at + 1} lacks a source or a target", key, at)
        builder.weighted |= edge.find("weight", "value") is not None
        keys.append(key)
        given += [end.find("id", "name") if isinstance(end, _Record) else end for end in ends]
    ids = [_text(end) or "" for end in given]
    number = builder.numbers if not declared else _references(builder, given, ids)
    for at, id in enumerate(ids):
        if declared and id not in number:
            cause = f"edge {at // 2 + 1} ends at {shown(id)}, but no node has that id"
            raise _Fault(cause, keys[at // 2], at // 2)
        builder.ends.append(number[id] if declared else builder.number(id))


def _references(builder: Builder, given: list[Any], ids: list[str]) -> dict[str, int]:
    """Decide once for all edges whether they name nodes by id, by name or by position."""
    used = set(ids)
    if used <= builder.numbers.keys():
        return builder.numbers
    named = {name: v for v, name in builder.names.items()}
    if used <= named.keys() and len(named) == len(builder.names):
        return named
    positions = {str(v): v for v in builder.numbers.values()}
    if all(type(end) is int for end in given) and used <= positions.keys():
        builder.notes.append("The edges were read as positions in the list of nodes, from 0.")
        return positions
    return builder.numbers


def _text(value: Any) -> str | None:
    if value is None:
        return None
    if isinstance(value, list):  # A tuple in Python.
        return f"({', '.join(str(_text(part)) for part in value)})"
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    return str(value).encode(errors="replace").decode()  # JSON can spell a lone surrogate.
