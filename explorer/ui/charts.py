"""Whole-run charts, drawn by plotly."""

from collections.abc import Mapping
from typing import Any

import streamlit as st

from explorer.looks import LOOKS

__all__ = ["show_chart"]

_SYMBOLS = ("circle", "square", "diamond", "triangle-up", "hexagon", "star", "cross", "x")


def show_chart(chart: Mapping[str, Any], key: str, height: int = 360) -> None:
    """Draw a `panels.Chart` that went through `plain`, without its title."""
    import plotly.graph_objects as go

    dark = st.context.theme.type == "dark"
    colors = {str(name): look.dark if dark else look.light for name, look in LOOKS.items()}
    symbols = dict(zip(colors, _SYMBOLS, strict=True))
    figure = go.Figure()
    for series in chart["series"]:
        style, color = series["style"], colors[series["look"]]
        common = {"x": series["x"], "y": series["y"], "name": series["label"]}
        if style == "bars":
            figure.add_bar(**common, marker_color=color)
            continue
        dotted = style == "line" and len(series["x"]) <= 30
        figure.add_scatter(
            **common,
            mode="markers" if style == "points" else "lines+markers" if dotted else "lines",
            marker={"symbol": symbols[series["look"]], "size": 8, "color": color},
            line={"color": color, "dash": "dash" if style == "dashed" else "solid"},
            line_shape="hv" if style == "steps" else "linear",
        )
    for mark in chart["marks"]:
        rule = figure.add_vline if mark["axis"] == "x" else figure.add_hline
        line = {"color": colors[mark["look"]], "dash": "dot"}
        rule(mark["value"], line=line, name=mark["label"], showlegend=True)
    for axis, update in (("x", figure.update_xaxes), ("y", figure.update_yaxes)):
        scale = "log" if chart[f"log_{axis}"] else "linear"
        update(title=chart[f"{axis}_label"], type=scale, exponentformat="power")
    # Tied to the plot instead, a legend of many rows would move up into the axis title.
    legend = {"orientation": "h", "yref": "container", "y": 0, "yanchor": "bottom"}
    figure.update_layout(height=height, margin={"t": 10}, font_size=14, legend=legend)
    st.plotly_chart(figure, key=key, config={"displaylogo": False})
