"""The charts of a comparison: one of operations and one of time, on logarithmic axes."""

import math
from collections.abc import Iterable, Sequence
from itertools import cycle
from typing import Any

import streamlit as st

from explorer.compare import Curve, Round
from explorer.compare.findings import FITTED
from explorer.looks import LOOKS

__all__ = ["show_growth", "show_race"]

# Seven colors and ten shapes: any two of the first seventy methods differ in one of them.
_SYMBOLS = (
    *("circle", "square", "diamond", "triangle-up", "hexagon"),
    *("star", "cross", "x", "triangle-down", "bowtie"),
)
_FADED = 0.16


def show_growth(curves: Sequence[Curve], focus: str | None) -> None:
    """Draw each method solid, and its bound dashed: the focused method's bound over all sizes."""
    _show(_growth(curves, focus, in_seconds) for in_seconds in (False, True))


def show_race(only: Round) -> None:
    """Draw a dot for each method, since the length of a bar means nothing on a logarithmic axis."""
    _show(_race(only, in_seconds) for in_seconds in (False, True))


def _growth(curves: Sequence[Curve], focus: str | None, in_seconds: bool) -> Any:
    figure = _figure()
    measured = [curve.seconds if in_seconds else curve.operations for curve in curves]
    for curve, values, marker in zip(curves, measured, _markers(), strict=False):
        opacity = 1 if focus in (None, curve.name) else _FADED
        common = {"name": curve.name, "legendgroup": curve.name, "opacity": opacity}
        figure.add_scatter(
            x=curve.sizes,
            y=[value or None for value in values],
            mode="lines+markers",
            marker=marker,
            line={"color": marker["color"], "width": 2},
            hovertemplate="n = %{x:,}: " + ("%{y:.3s}s" if in_seconds else "%{y:,} operations"),
            **common,
        )
        if opacity == 1 and curve.slope_of(curve.predicted) is not None and values[-1]:
            shown = slice(None) if focus else slice(-FITTED, None)
            scale = values[-1] / curve.predicted[-1]
            figure.add_scatter(
                x=curve.sizes[shown],
                y=[scale * value for value in curve.predicted[shown]],
                mode="lines",
                line={"color": marker["color"], "width": 1.5, "dash": "dash"},
                showlegend=False,
                hoverinfo="skip",
                **common,
            )
    sizes = [n for curve in curves for n in curve.sizes]
    ticks = [2**k for k in range(2, 21, 1 if max(sizes) <= 32 * min(sizes) else 2)]
    figure.update_xaxes(
        type="log", title="vertices n", tickvals=ticks, tickformat=",", showgrid=True
    )
    figure.update_yaxes(_axis([value for values in measured for value in values], in_seconds))
    legend = {"orientation": "h", "yref": "container", "y": 1, "yanchor": "top"}
    legend |= {"tracegroupgap": 0, "font_size": 13}
    return figure.update_layout(legend=legend, showlegend=True, height=360)


def _race(only: Round, in_seconds: bool) -> Any:
    figure = _figure()
    measured = {
        name: m.seconds if in_seconds else m.operations for name, m in only.finished.items()
    }
    for name, marker in zip(only.outcomes, _markers(), strict=False):
        if name in measured:
            figure.add_scatter(
                x=[measured[name] or None],
                y=[name],
                mode="markers",
                marker=marker | {"size": 13},
                hoverinfo="skip",
            )
    figure.update_xaxes(_axis(list(measured.values()), in_seconds))
    rows = {"categoryarray": list(measured), "range": [len(measured) - 0.5, -0.5]}
    figure.update_yaxes(rows, type="category", showgrid=True)
    return figure.update_layout(showlegend=False, height=80 + 30 * len(measured))


def _figure() -> Any:
    import plotly.graph_objects as go

    return go.Figure()


def _markers() -> Any:
    dark = st.context.theme.type == "dark"
    colors = [look.dark if dark else look.light for look in LOOKS.values() if look.fill]
    for color, symbol in zip(cycle(colors), cycle(_SYMBOLS)):
        yield {"color": color, "symbol": symbol, "size": 7}


def _axis(values: Sequence[float], in_seconds: bool) -> dict[str, Any]:
    """Return a logarithmic axis of whole decades, which a steep bound cannot stretch."""
    powers = [math.log10(value) for value in values if value > 0] or [0]
    low, high = math.floor(min(powers)), math.floor(max(powers)) + 1
    axis = {"type": "log", "range": [low - 0.1, high + 0.1], "showgrid": True}
    axis["dtick"] = 1 + (high - low) // 8
    if in_seconds:
        return axis | {"title": "processor time", "tickformat": "~s", "ticksuffix": "s"}
    return axis | {"title": "operations", "exponentformat": "power", "minexponent": 1}


def _show(figures: Iterable[Any]) -> None:
    """Show two figures in columns, which a narrow screen stacks as it could not subplots."""
    ink = "#D5DAE3" if st.context.theme.type == "dark" else "#3A4252"
    for i, (column, figure) in enumerate(zip(st.columns(2), figures, strict=True)):
        figure.update_layout(margin={"t": 10, "b": 0, "l": 0, "r": 10}, font_size=14)
        for update in (figure.update_xaxes, figure.update_yaxes):
            update(tickfont={"size": 13, "color": ink}, title_font={"size": 14, "color": ink})
        column.plotly_chart(figure, key=f"compare-chart-{i}", config={"displayModeBar": False})
