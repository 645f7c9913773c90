"""Generating a graph and changing one: the size checks, and the tasks that a worker runs."""

import re
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any

from algorithms import Graph, InvalidInput
from algorithms.events import ProgressCallback
from explorer import limits
from explorer.layout import layout
from explorer.tasks import admitted
from sample_graphs import DrawnGraph
from sample_graphs.generators import GENERATORS
from sample_graphs.generators.progress import reporting_to
from sample_graphs.operations import OPERATIONS
from sample_graphs.parameters import Names

__all__ = ["Built", "change", "generate", "laid_out", "require_room", "vertices_named"]


@dataclass(frozen=True)
class Built:
    """A graph that is ready to draw, and the same graph with its own positions or with none."""

    drawn: DrawnGraph
    original: DrawnGraph


def require_room(size: tuple[int, int], allowance: limits.Allowance) -> None:
    """Refuse to build a graph with too many vertices or edges."""
    (n, m), most = size, min(allowance.edges, limits.BUILT_SIZE)
    if max(n, m) > most:
        raise limits.Refusal(
            f"The result could have {n:,} vertices and {m:,} edges, and graphs are built here "
            f"with up to {most:,} of each. Try a smaller or sparser one."
        )


def generate(
    generator_id: str,
    values: Mapping[str, Any],
    allowance: limits.Allowance,
    progress: ProgressCallback | None = None,
) -> Built:
    generator = GENERATORS[generator_id]
    require_room(generator.size(values), allowance)
    with reporting_to(progress):
        original = generator.build(**values)
    return Built(admitted(original, allowance), original)


def change(
    operation_id: str,
    drawn: DrawnGraph,
    original: DrawnGraph,
    values: Mapping[str, Any],
    allowance: limits.Allowance,
    progress: ProgressCallback | None = None,
) -> Built:
    """Apply an operation to the graph on view, and carry the positions of its file along."""
    operation, arguments = OPERATIONS[operation_id], dict(values)
    if operation.size:
        require_room(operation.size(drawn.graph), allowance)
    for parameter in operation.parameters:
        if isinstance(parameter, Names):
            arguments[parameter.name] = vertices_named(drawn.graph, values[parameter.name])
    name = f"{drawn.name.removesuffix(', changed') or 'Your graph'}, changed"
    result = replace(operation.apply(drawn, **arguments), name=name)
    if original.positions is None:
        own = None
    elif original.positions is drawn.positions:
        own = result.positions
    else:
        own = operation.apply(original, **arguments).positions
    return Built(admitted(result, allowance), replace(result, positions=own))


def laid_out(graph: Graph, kind: str, progress: ProgressCallback | None = None) -> DrawnGraph:
    return DrawnGraph(graph, layout(graph, kind))


def vertices_named(graph: Graph, lines: Iterable[str]) -> list[Hashable]:
    """Return the vertices that a user typed: one a line, or set apart by commas or by spaces.

    Text that is a name as it stands is never split, so a name may hold commas and spaces.
    """
    known = {str(label): label for label in graph.labels}

    def read(text: str, separators: tuple[str, ...]) -> list[Hashable]:
        for name in (text, text.strip()):
            if name in known:
                return [known[name]]
        if not separators:
            raise InvalidInput(f"no vertex is named “{text.strip():.60}”")
        pieces = filter(str.strip, re.split(separators[0], text))
        return [label for piece in pieces for label in read(piece, separators[1:])]

    return [label for line in lines for label in read(line, (r"[,;\t]", r"\s+"))]
