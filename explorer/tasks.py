"""The work that pages hand to a worker process. Each task takes a `progress` callback."""

import time
from dataclasses import dataclass, replace

import numpy as np

from algorithms import Progress
from algorithms.events import ProgressCallback
from explorer import limits
from explorer.formats import Imported, read_graph
from explorer.layout import layout
from explorer.lessons.parameters import Settings
from explorer.lessons.registry import lesson_named
from explorer.lessons.scenes import is_drawable
from explorer.lessons.story import Trace
from explorer.workspace import Workspace, is_workspace, read_workspace
from sample_graphs import DrawnGraph

__all__ = ["Opened", "admitted", "open_file", "play", "positioned"]


@dataclass(frozen=True)
class Opened:
    """A graph file as it was read, and its graph ready to draw."""

    imported: Imported
    drawn: DrawnGraph


def play(
    lesson_id: str,
    drawn: DrawnGraph,
    settings: Settings,
    budget: float | None,
    progress: ProgressCallback | None = None,
) -> Trace:
    start = time.perf_counter()
    trace = lesson_named(lesson_id).play(drawn, settings, budget=budget, progress=progress)
    return trace | {"seconds": time.perf_counter() - start}


def open_file(
    data: bytes,
    name: str,
    *,
    format: str | None = None,
    encoding: str | None = None,
    index: int = 0,
    allowance: limits.Allowance = limits.ALONE,
    progress: ProgressCallback | None = None,
) -> Opened | Workspace:
    """Read a graph file or a workspace file, and make its graph ready to draw."""
    if progress:
        progress(Progress("Bytes to read", len(data)))
    if format is None and is_workspace(data):
        workspace = read_workspace(data)
        return replace(workspace, drawn=admitted(workspace.drawn, allowance))
    imported = read_graph(data, name, format, index, encoding=encoding)
    original = replace(imported.drawn, name=name or "Pasted graph")
    return Opened(replace(imported, drawn=original), admitted(original, allowance))


def admitted(drawn: DrawnGraph, allowance: limits.Allowance) -> DrawnGraph:
    """Return the graph ready to draw, if one user may hold so large a graph."""
    graph = drawn.graph
    if max(graph.n, graph.m) > allowance.edges:
        raise limits.Refusal(
            f"This server takes up to {allowance.edges:,} vertices and as many edges, and this "
            f"graph has {graph.n:,} and {graph.m:,}. Try the explorer on your own machine."
        )
    return positioned(drawn)


def positioned(drawn: DrawnGraph) -> DrawnGraph:
    """Give positions to a drawable graph that has none, or whose vertices mostly coincide."""
    places = drawn.positions
    usable = places is not None and 2 * len(np.unique(places, axis=0)) > len(places)
    if usable or not is_drawable(drawn.graph):
        return drawn
    return replace(drawn, positions=layout(drawn.graph))
