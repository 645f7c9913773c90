"""The controls of a lesson. Each turns what a widget, a link or a file gave into a valid value."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, TypeAlias

from algorithms import Graph, InvalidInput
from explorer import limits
from explorer.edits import Edit, checked_edit

__all__ = ["SEED", "Choice", "Clicks", "Edits", "Integer", "Parameter", "Settings"]

Settings: TypeAlias = Mapping[str, Any]
PerGraph: TypeAlias = int | Callable[[Graph], int]


@dataclass(frozen=True, kw_only=True)
class _Control:
    """`only_when` = (another parameter's name, its values) hides the control at other values."""

    help: str = ""
    only_when: tuple[str, tuple[str, ...]] | None = None

    def applies(self, settings: Settings) -> bool:
        return self.only_when is None or settings[self.only_when[0]] in self.only_when[1]


@dataclass(frozen=True)
class Integer(_Control):
    """A whole number whose range and default may depend on the graph."""

    name: str
    label: str
    low: PerGraph
    high: PerGraph
    default: PerGraph
    slider: bool = True

    def bounds(self, graph: Graph) -> tuple[int, int]:
        low = _on(graph, self.low)
        return low, max(low, _on(graph, self.high))

    def resolve(self, graph: Graph, value: Any) -> int:
        if value is None:
            value = _on(graph, self.default)
        if type(value) is not int:
            raise InvalidInput(f"{self.name} must be a whole number, not {value!r:.40}")
        low, high = self.bounds(graph)
        return min(max(value, low), high)


@dataclass(frozen=True)
class Choice(_Control):
    """One of several values, each with the words that the menu shows. The first is the default."""

    name: str
    label: str
    options: Mapping[str, str]

    def resolve(self, graph: Graph, value: Any) -> str:
        if value is None:
            return next(iter(self.options))
        value = str(value) if type(value) is int else value  # An option such as "3", from a link.
        if not isinstance(value, str) or value not in self.options:
            choices = ", ".join(self.options)
            raise InvalidInput(f"{self.name} must be one of {choices}, not {value!r:.40}")
        return value


@dataclass(frozen=True)
class Clicks(_Control):
    """Vertices clicked on the canvas: a set that each click toggles, or a `sequence` of moves.

    After a click the lesson is told again, and the player goes to its last frame.
    """

    name: str
    label: str
    sequence: bool = False

    def resolve(self, graph: Graph, value: Any) -> tuple[int, ...]:
        clicks = _as_list(self.name, value)
        if not all(type(v) is int and 0 <= v < graph.n for v in clicks):
            raise InvalidInput(f"{self.name} must hold vertices of the graph")
        return tuple(clicks if self.sequence else dict.fromkeys(clicks))


@dataclass(frozen=True)
class Edits(_Control):
    """The edits made on the canvas so far (see `explorer.edits`). Undo drops the last.

    After an edit the lesson is told again, and the player goes to its last frame.
    """

    name: str
    label: str
    edges_only: bool = False

    def resolve(self, graph: Graph, value: Any) -> tuple[Edit, ...]:
        return tuple(map(checked_edit, _as_list(self.name, value)))


Parameter: TypeAlias = Integer | Choice | Clicks | Edits

SEED = Integer(
    "seed", "Seed", 0, 999_999, 0, slider=False, help="The same seed gives the same coin flips."
)


def _on(graph: Graph, value: PerGraph) -> int:
    return int(value(graph) if callable(value) else value)


def _as_list(name: str, value: Any) -> list[Any]:
    if value is not None and (not isinstance(value, list | tuple) or len(value) > limits.EDITS):
        raise InvalidInput(f"{name} must be a list of at most {limits.EDITS} entries")
    return list(value or ())
