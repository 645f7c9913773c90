"""The sidebar's menus, numbers and buttons, as the browser's own elements (see fields.js).

With Streamlit's widgets in their place, opening a lesson costs a browser nearly twice as much.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import streamlit as st

from explorer.ui.components import calling

__all__ = ["Buttons", "Field", "Menu", "Number", "Switch", "Text", "as_written", "show_fields"]


@dataclass(frozen=True)
class _Input:
    """`name` is unique in its panel, and `changed` is given only values that the field offers."""

    name: str
    label: str
    value: Any
    changed: Callable[[Any], None]
    help: str = field(default="", kw_only=True)


@dataclass(frozen=True)
class _Options(_Input):
    """`options` maps each value, a string or a number, to its words."""

    options: Mapping[Any, str]

    def offers(self, value: Any) -> bool:
        return any(type(value) is type(option) and value == option for option in self.options)


@dataclass(frozen=True)
class Menu(_Options):
    """A drop-down list. `headings` maps a value to the heading that it stands under."""

    headings: Mapping[Any, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Switch(_Options):
    """A row of options, of which at most one is on. A `bare` one shows no label."""

    bare: bool = False


@dataclass(frozen=True)
class Buttons(_Options):
    """A button for each option. The label is for screen readers, and `value` is unused."""


@dataclass(frozen=True)
class Number(_Input):
    """A whole number from `low` to `high`."""

    low: int
    high: int
    slider: bool = False
    disabled: bool = False

    def offers(self, value: Any) -> bool:
        return type(value) is int and self.low <= value <= self.high


@dataclass(frozen=True)
class Text:
    """Plain text in a style of `explorer.ui.text.plain`."""

    name: str
    value: str
    style: str


Field = Menu | Switch | Buttons | Number | Text


def as_written(values: Iterable[Any]) -> dict[Any, str]:
    """Return options whose words are the values themselves."""
    return {value: str(value) for value in values}


def show_fields(panel: str, fields: Sequence[Field]) -> None:
    """Show a panel. The browser numbers its changes, and repeats them until `done` covers them."""
    key, done = f"fields-{panel}", f"fields-{panel}-done"
    inputs = {each.name: each for each in fields if not isinstance(each, Text)}

    def take_changes() -> None:
        changes = st.session_state[key].get("changes")
        for change in changes if isinstance(changes, list) else []:
            match change:
                case [int(number), str(name), value] if number > st.session_state.get(done, 0):
                    st.session_state[done] = number
                    if name in inputs and inputs[name].offers(value):
                        inputs[name].changed(value)

    data = {"fields": list(map(_described, fields)), "done": st.session_state.get(done, 0)}
    calling("showFields", isolated=False)(key=key, data=data, on_changes_change=take_changes)


def _described(each: Field) -> dict[str, Any]:
    parts = {"kind": type(each).__name__, **vars(each)}
    parts.pop("changed", None)
    if isinstance(each, _Options):
        headings = parts.pop("headings", {})
        parts["options"] = [[v, words, headings.get(v, "")] for v, words in each.options.items()]
    return parts
