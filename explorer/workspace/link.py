"""A workspace as the query of an address, with nothing stored on the server.

An example has a readable link, `?lesson=ID&example=ID&step=N`, with `p.NAME` for a parameter and
`o.NAME` for a page's option. Anything else takes `w`, the workspace document without its graph, and
`g`, the graph, each deflated and in URL-safe base64.
"""

import base64
import json
import re
import zlib
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from algorithms import InvalidInput
from algorithms.errors import unknown
from explorer import limits
from explorer.workspace.document import VERSION, from_document, graph_document, parsed, to_document
from explorer.workspace.state import PAGES, Workspace
from sample_graphs import DrawnGraph

__all__ = ["from_query", "graph_token", "to_query"]

_INFLATED_BYTES = 4 * limits.KEPT_CHARACTERS


def graph_token(drawn: DrawnGraph) -> str:
    """Return the graph as text for `g`. It grows with the graph, and may be too long for a link."""
    return _packed({"version": VERSION, "graph": graph_document(drawn)})


def to_query(workspace: Workspace, graph: str) -> dict[str, str]:
    """Return the query for a workspace whose `graph_token` is `graph`."""
    query = {} if workspace.page == "lessons" else {"page": workspace.page}
    query |= {"lesson": workspace.lesson.id}
    if workspace.example is not None:
        query["example"] = workspace.example
    if workspace.page == "lessons":
        query["step"] = str(workspace.step)
    document = to_document(replace(workspace, step=0))
    if workspace.example is not None:
        example = Workspace.opening(workspace.lesson.id, workspace.example)
        changed = {k: v for k, v in workspace.settings.items() if v != example.settings.get(k)}
        readable = query | _spelled("p.", changed) | _spelled("o.", workspace.options)
        restored = replace(
            example,
            page=workspace.page,
            settings={**example.settings, **_read("p.", readable)},
            options=_read("o.", readable),
        )
        if document == to_document(restored) and workspace.drawing_key == restored.drawing_key:
            return readable
    return query | {"w": _packed(document), "g": graph}


def from_query(query: Mapping[str, str]) -> Workspace:
    """Restore a workspace. The readable parts win, so that they can be changed by hand."""
    if "w" in query or "g" in query:
        document = _unpacked(query.get("w", "")) | _unpacked(query.get("g", ""))
        workspace = from_document(document, "link")
        if query.get("lesson", workspace.lesson.id) != workspace.lesson.id:
            workspace = workspace.with_lesson(query["lesson"])
    else:
        workspace = Workspace.opening(query.get("lesson"), query.get("example"))
    page, step = query.get("page", workspace.page), query.get("step", "0")
    if page not in PAGES:
        raise unknown("page", page, PAGES)
    if not (step.isdecimal() and len(step) < 10):
        raise InvalidInput(f"The step in this link must be a number from 0 on, not {step!r:.40}.")
    settings = {**workspace.settings, **_read("p.", query)}
    workspace.lesson.settings_for(workspace.drawn.graph, settings)
    options = {**workspace.options, **_read("o.", query)}
    return replace(workspace, page=page, step=int(step), settings=settings, options=options)


def _spelled(prefix: str, values: Mapping[str, Any]) -> dict[str, str]:
    return {
        prefix + name: str(value) for name, value in values.items() if type(value) in (str, int)
    }


def _read(prefix: str, query: Mapping[str, str]) -> dict[str, str | int]:
    return {
        name.removeprefix(prefix): int(text) if re.fullmatch(r"-?[0-9]{1,15}", text) else text
        for name, text in query.items()
        if name.startswith(prefix)
    }


def _packed(document: Mapping[str, Any]) -> str:
    text = json.dumps(document, ensure_ascii=False, separators=(",", ":"))
    return base64.urlsafe_b64encode(zlib.compress(text.encode())).decode().rstrip("=")


def _unpacked(token: str) -> dict[str, Any]:
    inflater = zlib.decompressobj()
    try:
        data = inflater.decompress(base64.urlsafe_b64decode(token + "=="), _INFLATED_BYTES)
    except (ValueError, zlib.error):
        raise InvalidInput("This link is damaged: a part of it was changed or cut off.") from None
    if not inflater.eof:
        cause = "holds too much" if inflater.unconsumed_tail else "was cut short"
        raise InvalidInput(f"This link is damaged: it {cause}.")
    return parsed(data, "link")
