"""The page that runs all methods for one task side by side."""

from collections.abc import Collection
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

import streamlit as st

from algorithms import PATTERNS
from explorer import compare, limits
from explorer.compare import FAMILIES, TASKS, Comparison, Problem
from explorer.compare.findings import FITTED
from explorer.lessons.parameters import SEED
from explorer.lessons.text import counted
from explorer.ui import session
from explorer.ui.compare_charts import show_growth, show_race
from explorer.ui.compare_tables import show_answers, show_slopes
from explorer.ui.compute import compute
from explorer.ui.fields import Field, Menu, Number, as_written, show_fields
from explorer.ui.share_dialog import share_dialog
from explorer.ui.text import notice, plain

__all__ = ["body", "sidebar"]

_CURRENT, _ALL = "current", "All methods"
_KEPT = ("compare-task", "compare-pattern", "compare-budget", "compare-seed")

_ABOUT_FIGURES = """
**An operation is what the method itself counts**: an adjacency test, a step along an edge, a
multiplication in a matrix product, a word or a whole set of bits combined. Sorting and converting
the graph are mostly left out. So the counts show how one method's work grows. They do not say which
method is faster: a multiplication inside BLAS can be a thousand times quicker than a step in
Python.

**Time** is processor time over all threads. A run that had to import or compile code is done again,
and one under 5 ms is the best of three. On small graphs the time is mostly overhead.

**Agreement** means the same counts, the same sets or the same width. Searches agree if all say yes
or all say no, as they may find different copies. `algorithms.verify` checks every witness, and the
other answers where that is affordable; of a long list it checks a sample, and of a treewidth only
the upper bound.
"""
_ABOUT_SLOPES = f"""
**Slopes** are fitted by least squares to the {FITTED} largest graphs that a method finished: slope
2 means growth like n². The predicted slope is that of the bound, evaluated on those same graphs
with their own m, degrees and c. A bound has no constant, so its dashed line is moved to pass
through the last measurement.

A bound is a worst case, and a **flatter** slope does not contradict it. A search stops at its first
copy, so it shows its true cost only on graphs without the pattern. A **steeper** slope comes from
caches, from a method that changes strategy with size, from lower-order terms, or from a step that
the bound leaves out, such as computing c. An exponential bound has no one slope: the figure holds
for these sizes only.
"""


@dataclass(frozen=True)
class _Choices:
    task: str
    pattern: str
    problem: Problem
    on: str
    seed: int
    budget: int
    highlight: str


def sidebar() -> None:
    if not any(key.startswith("compare-") for key in session.workspace().options):
        # A new graph clears the options, but whoever loads one here still means the same task.
        session.remember(**st.session_state.get("compare-kept", {}))
    options = session.workspace().options
    st.session_state["compare-kept"] = {key: options[key] for key in _KEPT if key in options}
    chosen = _choices()

    def bound(name: str, label: str) -> tuple[str, str, Any, partial[None]]:
        return name, label, getattr(chosen, name), partial(_remember, name)

    fields: list[Field] = [Menu(*bound("task", "Task"), TASKS)]
    if chosen.problem.pattern:
        fields.append(Menu(*bound("pattern", "Pattern"), as_written(PATTERNS)))
    fields += [
        Menu(*bound("on", "Run on"), _places(chosen.problem)),
        Menu(
            *bound("budget", "Budget"),
            {seconds: f"{seconds} s" for seconds in limits.COMPARE_SECONDS},
            help="For each method. In a growing family it has to last for all sizes.",
        ),
        Number(
            *bound("seed", "Seed"),
            *SEED.bounds(session.workspace().drawn.graph),
            help="For the graphs of a family, and for the randomized methods.",
            disabled=chosen.on == _CURRENT and chosen.task != "find",
        ),
    ]
    if chosen.on != _CURRENT:
        highlights = as_written(_highlights(chosen.problem))
        fields.append(Menu(*bound("highlight", "Highlight"), highlights))
    show_fields("compare", fields)


def body() -> None:
    st.html(Path(__file__).with_suffix(".css"))
    chosen, graph = _choices(), session.workspace().drawn.graph
    rest = chosen.seed, chosen.budget, session.allowance()
    if chosen.on == _CURRENT:
        call = partial(compare.on_graph, chosen.task, chosen.pattern, graph, *rest)
        where = f"the current graph, of {counted(graph.n, 'vertex')} and {counted(graph.m, 'edge')}"
    else:
        call = partial(compare.on_family, chosen.task, chosen.pattern, chosen.on, *rest)
        where = compare.family_for(chosen.on, chosen.problem).about
    with st.container(key="comparison"):
        st.subheader(chosen.problem.title, anchor=False)
        with st.container(key="messages-compare"):
            comparison = compute("Comparing the methods", call, lasting=lambda c: not c.gave_up)
        if comparison is None:
            return
        kind, said = compare.summary(comparison)
        notice(said, kind)
        cut = " (this server's limit)" if comparison.budget < chosen.budget else ""
        plain(f"On {where}. Each method had {comparison.budget:g} s{cut}.", "small")
        if chosen.on == _CURRENT:
            _show_one_graph(comparison, chosen.task)
        else:
            _show_family(comparison, chosen.highlight)
        with st.expander("How to read the figures"):
            st.markdown(_ABOUT_FIGURES + ("" if chosen.on == _CURRENT else _ABOUT_SLOPES))
        with st.container(horizontal=True):
            st.download_button(
                "Download the measurements",
                compare.as_csv(comparison),
                "comparison.csv",
                "text/csv",
                on_click="ignore",
            )
            if st.button("Share"):
                share_dialog()


def _show_one_graph(comparison: Comparison, task: str) -> None:
    show_answers(comparison)
    if comparison.rounds[0].finished:
        show_race(comparison.rounds[0])
    plain("Each method counts its own kind of operation, so only the times compare.", "small")
    family = "free" if task == "find" else "sparse"
    st.button("See how they grow", type="primary", on_click=_remember, args=["on", family])


def _show_family(comparison: Comparison, highlight: str) -> None:
    curves = compare.curves(comparison)
    if any(curve.sizes for curve in curves):
        show_growth(curves, None if highlight == _ALL else highlight)
    plain(
        "Solid lines are measured, and dashed ones are the bounds. Each method counts its own kind "
        "of operation, so compare the slopes of the operations and not the heights.",
        "small",
    )
    show_slopes(comparison, curves)


def _choices() -> _Choices:
    task, pattern = _option("task", TASKS, "find"), _option("pattern", PATTERNS, "diamond")
    problem = compare.problem_for(task, pattern)
    low, high = SEED.bounds(session.workspace().drawn.graph)
    return _Choices(
        task,
        pattern,
        problem,
        _option("on", _places(problem), _CURRENT),
        _option("seed", range(low, high + 1), low),
        _option("budget", limits.COMPARE_SECONDS, limits.COMPARE_SECONDS[0]),
        _option("highlight", _highlights(problem), _ALL),
    )


def _highlights(problem: Problem) -> list[str]:
    return [_ALL, *(contender.name for contender in problem.contenders)]


def _places(problem: Problem) -> dict[str, str]:
    families = {name: FAMILIES[name] for name in FAMILIES if name != "free" or problem.pattern}
    return {_CURRENT: "The current graph", **families}


def _option(name: str, allowed: Collection[Any], default: Any) -> Any:
    value = session.workspace().options.get(f"compare-{name}")
    return value if type(value) is type(default) and value in allowed else default


def _remember(name: str, value: Any) -> None:
    session.remember(**{f"compare-{name}": value})
