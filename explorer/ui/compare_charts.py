"""The charts of a comparison: operations on the left and time on the right, on logarithmic axes."""

import math
from collections.abc import Sequence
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
    figure = _two_panels()
    for curve, marker in zip(curves, _markers(), strict=False):
        opacity = 1 if focus in (None, curve.name) else _FADED
        common = {"name": curve.name, "legendgroup": curve.name, "opacity": opacity, "row": 1}
        for column, values in enumerate((curve.operations, curve.seconds), 1):
            figure.add_scatter(
                x=curve.sizes,
                y=[value or None for value in values],
                mode="lines+markers",
                marker=marker,
                line={"color": marker["color"], "width": 2},
                showlegend=column == 1,
                hovertemplate="n = %{x:,}: "
                + ("%{y:,} operations" if column == 1 else "%{y:.3s}s"),
                col=column,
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
                    col=column,
                    **common,
                )
    sizes = [n for curve in curves for n in curve.sizes]
    low, high = min(sizes), max(sizes)
    ticks = [2**k for k in range(1, 21, 1 if high <= 256 * low else 2)]
    figure.update_xaxes(
        type="log", title="vertices n", tickvals=ticks, tickformat=",", showgrid=True
    )
    counts = [count for curve in curves for count in curve.operations]
    figure.update_yaxes(_axis(counts), title="operations", col=1)
    times = [seconds for curve in curves for seconds in curve.seconds]
    figure.update_yaxes(_axis(times, in_seconds=True), title="processor time", col=2)
    legend = {"orientation": "h", "y": 1.02, "yanchor": "bottom", "font_size": 13}
    _show(figure.update_layout(legend=legend, height=340))


def show_race(only: Round) -> None:
    """Draw a dot for each method, since the length of a bar means nothing on a logarithmic axis."""
    figure, finished = _two_panels(shared_yaxes=True, horizontal_spacing=0.05), only.finished
    for name, marker in zip(only.outcomes, _markers(), strict=False):
        if name in finished:
            figures = finished[name].operations, finished[name].seconds
            for column, value in enumerate(figures, 1):
                figure.add_scatter(
                    x=[value or None],
                    y=[name],
                    mode="markers",
                    marker=marker | {"size": 13},
                    hoverinfo="skip",
                    row=1,
                    col=column,
                )
    figure.update_xaxes(_axis([m.operations for m in finished.values()]), title="operations", col=1)
    times = _axis([m.seconds for m in finished.values()], in_seconds=True)
    figure.update_xaxes(times, title="processor time", col=2)
    figure.update_yaxes(type="category", autorange="reversed", showgrid=True)
    _show(figure.update_layout(showlegend=False, height=80 + 30 * len(finished)))


def _two_panels(**options: Any) -> Any:
    from plotly.subplots import make_subplots

    return make_subplots(rows=1, cols=2, **{"horizontal_spacing": 0.1, **options})


def _markers() -> Any:
    dark = st.context.theme.type == "dark"
    colors = [look.dark if dark else look.light for look in LOOKS.values() if look.fill]
    for color, symbol in zip(cycle(colors), cycle(_SYMBOLS)):
        yield {"color": color, "symbol": symbol, "size": 7}


def _axis(values: Sequence[float], in_seconds: bool = False) -> dict[str, Any]:
    """Return a logarithmic axis of whole decades, which a steep bound cannot stretch."""
    powers = [math.log10(value) for value in values if value > 0] or [0]
    low, high = math.floor(min(powers)), math.floor(max(powers)) + 1
    axis = {"type": "log", "range": [low - 0.1, high + 0.1], "showgrid": True}
    axis["dtick"] = 1 + (high - low) // 8
    if in_seconds:
        return axis | {"tickformat": "~s", "ticksuffix": "s"}
    return axis | {"exponentformat": "power", "minexponent": 1}


def _show(figure: Any) -> None:
    figure.update_layout(margin={"t": 10, "b": 0, "l": 0, "r": 10}, font_size=14)
    ink = "#D5DAE3" if st.context.theme.type == "dark" else "#3A4252"
    for update in (figure.update_xaxes, figure.update_yaxes):
        update(tickfont={"size": 13, "color": ink}, title_font={"size": 14, "color": ink})
    st.plotly_chart(figure, key="compare-chart", config={"displayModeBar": False})
