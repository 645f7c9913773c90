"""What a view returns."""

from dataclasses import dataclass
from typing import Any

from explorer.lessons.story import Trace

__all__ = ["Finding"]


@dataclass(frozen=True)
class Finding:
    """A result, with its picture and its code.

    Attributes:
        trace: The frames for the player.
        result: The result as plain data, in the graph's own vertices.
        code: Python that leaves the same value in `result`, given the graph as `G`.
        complete: False if time ran out, so that another run may get further.
    """

    trace: Trace
    result: Any
    code: str
    complete: bool = True
