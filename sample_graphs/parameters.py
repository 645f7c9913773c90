"""The typed parameters of generators and operations. A form is built from them."""

from collections.abc import Mapping
from dataclasses import dataclass
from numbers import Integral, Real
from typing import Any, TypeAlias

from algorithms.errors import InvalidInput, unknown

__all__ = ["Names", "Number", "Option", "Parameter", "Whole"]


@dataclass(frozen=True)
class Whole:
    """A whole number from `low` to `high`."""

    name: str
    label: str
    low: int
    high: int
    help: str = ""

    def checked(self, value: Any) -> int:
        return int(_in_range(self, value, Integral, "a whole number"))


@dataclass(frozen=True)
class Number:
    """A real number from `low` to `high`."""

    name: str
    label: str
    low: float = 0.0
    high: float = 1.0
    help: str = ""

    def checked(self, value: Any) -> float:
        return float(_in_range(self, value, Real, "a number"))


@dataclass(frozen=True)
class Option:
    """One of several values, each with the words that a menu shows."""

    name: str
    label: str
    options: Mapping[str, str]
    help: str = ""

    def checked(self, value: Any) -> str:
        if not isinstance(value, str) or value not in self.options:
            raise unknown(self.name, value, self.options)
        return value


@dataclass(frozen=True)
class Names:
    """Some vertices of the graph at hand, by name."""

    name: str
    label: str
    help: str = ""


Parameter: TypeAlias = Whole | Number | Option | Names


def _in_range(parameter: Whole | Number, value: Any, kind: type, words: str) -> Any:
    low, high = parameter.low, parameter.high
    is_number = isinstance(value, kind) and not isinstance(value, bool)
    if not (is_number and low <= value <= high):
        raise InvalidInput(
            f"{parameter.name} must be {words} from {low:,} to {high:,}, not {value!r:.40}"
        )
    return value
