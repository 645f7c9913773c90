"""The fields for a list of parameters."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import Any

from algorithms import Graph
from explorer.lessons.parameters import Choice, Integer, Parameter, Settings
from explorer.ui.fields import Field, Menu, Number

__all__ = ["fields_for"]


def fields_for(
    parameters: Sequence[Parameter],
    settings: Settings,
    graph: Graph,
    changed: Callable[[str, Any], None],
) -> Iterator[Field]:
    """Yield the parameters that are not worked on the canvas, at their resolved `settings`."""
    for p in parameters:
        if not (isinstance(p, Choice | Integer) and p.applies(settings)):
            continue
        common = f"parameter-{p.name}", p.label, settings[p.name], partial(changed, p.name)
        if isinstance(p, Choice):
            yield Menu(*common, p.options, help=p.help)
        else:
            low, high = p.bounds(graph)
            yield Number(*common, low, high, p.slider and low < high, low == high, help=p.help)
