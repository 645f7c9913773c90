"""The profile of a graph. Each entry has a budget of its own, so a slow one hides no other."""

from typing import Any

from algorithms import GaveUp, InvalidInput
from algorithms.events import ProgressCallback, Run
from explorer.inspector.classes import CLASSES, class_code, show_class
from explorer.inspector.finding import Finding
from explorer.inspector.measures import MEASURES
from explorer.inspector.stories import Exhibit
from sample_graphs import DrawnGraph

__all__ = ["ENTRIES", "entry_named", "profile_entry", "summary"]

ENTRIES = (*MEASURES, *CLASSES)


def entry_named(name: Any) -> str:
    return str(name) if name in ENTRIES else ENTRIES[0]


def profile_entry(
    drawn: DrawnGraph,
    entry: str,
    close_up: bool = False,
    *,
    budget: float | None = None,
    progress: ProgressCallback | None = None,
) -> Finding:
    """The result is a number, whether the graph is in a class, or None if time ran out."""
    if not drawn.graph.n:
        raise InvalidInput("a graph without vertices has no profile")
    exhibit, result = Exhibit(drawn, close_up), None
    claim, show, code = MEASURES.get(entry) or (CLASSES[entry], None, class_code(entry))
    try:
        if show:
            result = show(exhibit, Run(budget=budget, progress=progress))
        else:
            result, code = show_class(exhibit, entry, budget, progress)
    except GaveUp as error:
        exhibit.show(f"The computation {error}, so **there is no answer**.")
    trace = exhibit.finished(f"{entry}: {summary(result)}", claim)
    return Finding(trace, result, code, complete=result is not None)


def summary(result: int | None) -> str:
    if isinstance(result, bool):
        return "yes" if result else "no"
    return "unknown" if result is None else f"{result:,}"
