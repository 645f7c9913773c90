"""The versioned JSON document behind workspace files and links; see docs/sharing.md."""

import json
from collections.abc import Mapping
from typing import Any

import numpy as np

from algorithms import Graph, InvalidInput
from algorithms.graph import Array
from explorer import limits
from explorer.lessons.plain import plain
from explorer.lessons.registry import lesson_named
from explorer.workspace.state import PAGES, Workspace
from sample_graphs import DrawnGraph

__all__ = [
    "VERSION",
    "checked_moves",
    "from_document",
    "graph_document",
    "is_workspace",
    "parsed",
    "read_workspace",
    "to_document",
    "write_workspace",
]

VERSION = 1
_FORMAT = "subgraph-explorer-workspace"


class _Damaged(Exception):
    """A part of a document has the wrong shape."""


def write_workspace(workspace: Workspace) -> bytes:
    document = {
        "format": _FORMAT,
        **to_document(workspace),
        "graph": graph_document(workspace.drawn),
    }
    return json.dumps(document, ensure_ascii=False, separators=(",", ":")).encode() + b"\n"


def is_workspace(data: bytes) -> bool:
    """Tell a workspace file from a graph file, also if an editor has sorted its keys."""
    ends = (data[:400] + data[-400:]).replace(b"\0", b"")
    return f'"{_FORMAT}"'.encode() in ends


def read_workspace(data: bytes) -> Workspace:
    if len(data) > limits.WORKSPACE_BYTES:
        raise limits.Refusal(
            f"A workspace file may have {limits.WORKSPACE_BYTES >> 20} MB at most."
        )
    return from_document(parsed(data, "workspace file"), "workspace file")


def parsed(data: bytes, what: str) -> dict[str, Any]:
    """Return the JSON object in `data`, if this release can read its version."""
    try:
        document = json.loads(data)
    except (ValueError, RecursionError):
        raise InvalidInput(f"This {what} is damaged: it is cut short or is not JSON.") from None
    version = document.get("version") if isinstance(document, dict) else None
    if type(version) is not int or version < 1:
        raise InvalidInput(f"This {what} is damaged: it has no format version.")
    if version > VERSION:
        raise InvalidInput(
            f"This {what} has format version {version}, and this release reads up to "
            f"version {VERSION}. Update Subgraph Explorer to open it."
        )
    return dict(document)


def to_document(workspace: Workspace) -> dict[str, Any]:
    """Return everything but the graph."""
    return {
        "version": VERSION,
        "page": workspace.page,
        "lesson": workspace.lesson.id,
        "example": workspace.example,
        "settings": plain(workspace.settings),
        "step": workspace.step,
        "moved": {str(v): [round(x, 4), round(y, 4)] for v, (x, y) in workspace.moved.items()},
        "options": plain(workspace.options),
    }


def graph_document(drawn: DrawnGraph) -> dict[str, Any]:
    return {
        "name": drawn.name,
        "vertices": [str(label) for label in drawn.graph.labels],
        "edges": drawn.graph.edges().ravel().tolist(),
        "positions": None if drawn.positions is None else drawn.positions.ravel().tolist(),
    }


def from_document(document: Mapping[str, Any], what: str) -> Workspace:
    try:
        lesson = lesson_named(_part(document, "lesson", str))
        drawn = _graph(_part(document, "graph", dict))
        settings = _part(document, "settings", dict)
        lesson.settings_for(drawn.graph, settings)
        page, step = _part(document, "page", str), _part(document, "step", int)
        if page not in PAGES:
            raise _Damaged("it names no known page")
        moved = checked_moves(_part(document, "moved", dict))
        options = _part(document, "options", dict)
    except (_Damaged, InvalidInput) as error:
        raise InvalidInput(f"This {what} is damaged: {error}.") from None
    # The graph is always stored, so an example that was redrawn since opens as it was saved.
    same = [e for e in lesson.examples if e.id == document.get("example") and _same(e.drawn, drawn)]
    if same:
        drawn = DrawnGraph(same[0].drawn.graph, drawn.positions, drawn.name)
    example = same[0].id if same else None
    return Workspace(lesson, drawn, example, settings, max(step, 0), moved, page, options)


def checked_moves(moved: Mapping[str, Any]) -> dict[int, tuple[float, float]]:
    """Read dragged positions that came from a browser, a link or a file."""
    try:
        places = _coordinates(list(moved.values()), len(moved))
        if not all(v.isdecimal() and len(v) < 10 for v in moved):
            raise _Damaged("a dragged vertex has no number")
    except _Damaged as error:
        raise InvalidInput(str(error)) from None
    return {int(v): (x, y) for v, (x, y) in zip(moved, places.tolist(), strict=True)}


def _graph(document: Mapping[str, Any]) -> DrawnGraph:
    labels, ends = _part(document, "vertices", list), _part(document, "edges", list)
    if not all(type(label) is str for label in labels) or len(set(labels)) < len(labels):
        raise _Damaged("its vertices are not distinct names")
    if len(ends) % 2 or not all(type(end) is int and 0 <= end < len(labels) for end in ends):
        raise _Damaged("its edges are not pairs of vertex numbers")
    name = _part(document, "name", str)
    try:
        "".join([name, *labels]).encode()
    except UnicodeEncodeError:
        raise _Damaged("a name is not valid Unicode") from None
    graph = Graph.from_edges(len(labels), np.array(ends, np.int64).reshape(-1, 2), labels)
    places = document.get("positions")
    return DrawnGraph(graph, None if places is None else _coordinates(places, graph.n), name)


def _coordinates(values: Any, count: int) -> Array:
    try:
        places = np.array(values, float).reshape(count, 2)
    except (ValueError, TypeError, OverflowError):
        raise _Damaged("its positions are not two numbers for each vertex") from None
    if not (abs(places) < 1e12).all():
        raise _Damaged("a position is out of range")
    return places


def _part(document: Mapping[str, Any], name: str, kind: type) -> Any:
    if type(document.get(name)) is not kind:
        raise _Damaged(f'"{name}" is missing or of the wrong kind')
    return document[name]


def _same(first: DrawnGraph, second: DrawnGraph) -> bool:
    a, b = first.graph, second.graph
    same_names = a.n == b.n and list(map(str, a.labels)) == list(b.labels)
    return same_names and np.array_equal(a.edges(), b.edges())
