"""Widgets for a list of parameters."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import streamlit as st

from algorithms import Graph
from explorer.lessons.parameters import Choice, Integer, Parameter, Settings
from explorer.ui.session import bound

__all__ = ["show_controls"]


def show_controls(
    parameters: Sequence[Parameter],
    settings: Settings,
    graph: Graph,
    changed: Callable[[str, Any], None],
    prefix: str,
) -> None:
    """Draw the parameters that are not worked on the canvas, at their resolved `settings`."""
    for parameter in parameters:
        if not (isinstance(parameter, Choice | Integer) and parameter.applies(settings)):
            continue
        key, value = f"{prefix}-{parameter.name}", settings[parameter.name]
        common = bound(key, value, partial(changed, parameter.name))
        common["help"] = parameter.help or None
        if isinstance(parameter, Choice):
            options = parameter.options
            st.selectbox(parameter.label, list(options), format_func=options.__getitem__, **common)
            continue
        low, high = parameter.bounds(graph)
        if parameter.slider and low < high:
            st.slider(parameter.label, low, high, **common)
        else:
            st.number_input(parameter.label, low, high, disabled=low == high, **common)
