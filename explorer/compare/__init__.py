"""Running all methods for one problem side by side, on one graph or on a growing family."""

from explorer.compare.comparison import Comparison, Round, on_family, on_graph
from explorer.compare.families import FAMILIES, Family, family_for
from explorer.compare.findings import Curve, as_csv, curves, summary
from explorer.compare.measuring import Measurement, Unfinished
from explorer.compare.problems import TASKS, Problem, problem_for

__all__ = [
    "FAMILIES",
    "TASKS",
    "Comparison",
    "Curve",
    "Family",
    "Measurement",
    "Problem",
    "Round",
    "Unfinished",
    "as_csv",
    "curves",
    "family_for",
    "on_family",
    "on_graph",
    "problem_for",
    "summary",
]
