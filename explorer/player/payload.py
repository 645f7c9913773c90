"""What the player is given: a trace, and how to open it."""

from collections.abc import Mapping, Sequence
from typing import Any

from explorer import limits
from explorer.lessons.parameters import Clicks, Edits, Parameter
from explorer.lessons.story import Trace

__all__ = ["payload"]


def payload(
    trace: Trace,
    *,
    key: str = "",
    graph: str = "",
    visit: str = "",
    step: int = 0,
    moved: Mapping[int, Sequence[float]] | None = None,
    parameters: Sequence[Parameter] = (),
    actions: Sequence[str] = (),
) -> dict[str, Any]:
    """Return plain JSON for the player.

    Args:
        trace: The frames.
        key: Changes when the trace does.
        graph: Changes when the drawing does, which resets the zoom and applies `moved`.
        visit: Changes when the player should start afresh, at `step`.
        step: The first step on view.
        moved: The places to which vertices were dragged.
        parameters: The lesson's controls, of which one may be worked on the canvas.
        actions: Buttons that the host will answer.
    """
    inputs = [
        _input(p)
        for p in parameters
        if isinstance(p, Clicks | Edits) and p.applies(trace["settings"])
    ]
    return {
        "trace": {name: part for name, part in trace.items() if name != "below"},
        "key": key,
        "graph": graph,
        "visit": visit,
        "step": step,
        "moved": {str(v): list(place) for v, place in (moved or {}).items()},
        "input": inputs[0] if inputs else None,
        "actions": list(actions),
    }


def _input(parameter: Clicks | Edits) -> dict[str, Any]:
    kind = "edits" if isinstance(parameter, Edits) else "sequence" if parameter.sequence else "set"
    return {
        "name": parameter.name,
        "label": parameter.label,
        "kind": kind,
        "most": limits.EDITS,
        "edges_only": isinstance(parameter, Edits) and parameter.edges_only,
    }
