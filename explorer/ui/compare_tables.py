"""The tables of a comparison. Every cell is escaped, since an answer may name vertices."""

import re
from collections.abc import Iterable, Mapping, Sequence
from html import escape

import streamlit as st

from explorer.compare import Comparison, Curve, Unfinished
from explorer.ui.text import plain

__all__ = ["show_answers", "show_slopes"]

_BENT = "†"
_POWER = re.compile(r"\^(?:\((.*?)\)|([\d.]+))")


def show_answers(comparison: Comparison) -> None:
    """Show each method's answer on the one graph, its check and its cost."""
    rows = []
    for name, outcome in comparison.rounds[0].outcomes.items():
        if isinstance(outcome, Unfinished):
            cells = [f"{outcome.kind}: {outcome.reason}", "", "", ""]
        else:
            verdict = outcome.answer.verdict
            passed = f"✓ {outcome.answer.only or 'verified'}"
            check = "not checked" if verdict is None else passed if verdict else "✗ rejected"
            cost = [f"{outcome.operations:,}", _duration(outcome.seconds)]
            cells = [outcome.answer.text, check, *cost]
        rows.append([name, comparison.bounds[name], *cells])
    columns = {"Method": "", "Bound": "bound", "Answer": "answer", "Check": "check"}
    _show("The answers", columns | {"Operations": "number", "Time": "number"}, rows)


def show_slopes(comparison: Comparison, curves: Sequence[Curve]) -> None:
    rows = []
    for curve in curves:
        figures = [_slope(curve, v) for v in (curve.predicted, curve.operations, curve.seconds)]
        largest = f"{curve.sizes[-1]:,}" if curve.sizes else "–"
        rows.append([curve.name, comparison.bounds[curve.name], *figures, largest, curve.end])
    numbers = ("Predicted slope", "Slope of operations", "Slope of time", "Largest n")
    columns = {"Method": "", "Bound": "bound", **dict.fromkeys(numbers, "number"), "Then": ""}
    _show("Measured and predicted slopes", columns, rows)
    if any(cell.startswith(_BENT) for row in rows for cell in row):
        plain(
            f"{_BENT} These points lie on no straight line: the method changed its strategy, or "
            "chance decided when it could stop.",
            "small",
        )
    if any(curve.slope_of(curve.sizes) is None for curve in curves):
        plain("A slope takes three graphs. A larger budget lets a method reach more.", "small")


def _slope(curve: Curve, values: Sequence[float]) -> str:
    if (slope := curve.slope_of(values)) is None:
        return "–"
    figure = f"{slope:z.2f}".replace("-", "−")
    return f"{_BENT} {figure}" if curve.is_bent(values) else figure


def _show(label: str, columns: Mapping[str, str], rows: Iterable[Sequence[str]]) -> None:
    """`columns` gives the CSS class under each heading. The first cell heads its row."""
    styles = list(columns.values())
    head = "".join(f'<th scope="col" class="{columns[name]}">{name}</th>' for name in columns)
    body = "".join(
        f'<tr><th scope="row">{escape(row[0])}</th>'
        + "".join(
            f'<td class="{styles[i]}">{_cell(row[i], styles[i])}</td>' for i in range(1, len(row))
        )
        + "</tr>"
        for row in rows
    )
    st.html(
        f'<div class="compared" role="region" aria-label="{label}" tabindex="0">'
        f"<table><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table></div>"
    )


def _cell(text: str, style: str) -> str:
    return _POWER.sub(r"<sup>\1\2</sup>", escape(text)) if style == "bound" else escape(text)


def _duration(seconds: float) -> str:
    return f"{seconds:.2f} s" if seconds >= 0.9995 else f"{seconds * 1000:#.3g}".rstrip(".") + " ms"
