"""The controls, terms and citation that the sampling lessons share."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from algorithms import Graph
from algorithms.sampling.congruences import DENSE, Congruence, congruence_for
from explorer import limits
from explorer.lessons.degree_split import threshold
from explorer.lessons.parameters import Choice, Integer, Settings
from explorer.lessons.sampling.wording import menu_name

__all__ = [
    "CONGRUENCES",
    "ERROR",
    "PATTERN",
    "TERMS",
    "chosen_congruence",
    "threshold_control",
]

PATTERN = Choice("pattern", "Pattern", {name: menu_name(name) for name in DENSE})
CONGRUENCES = Choice(
    "congruences",
    "Compute the count",
    {"dense": "By a matrix (dense graphs)", "sparse": "By adjacency lists (sparse graphs)"},
    help="Each way has its own formula for the count modulo q. "
    f"Above {limits.MATRIX_VERTICES:,} vertices, adjacency lists are always used.",
)
ERROR = Choice(
    "error",
    "Chance of a wrong no",
    {
        "0.01": "1 in 100",
        "1e-3": "1 in 1,000",
        "1e-6": "1 in a million",
        "1e-9": "1 in a billion",
        "0.05": "1 in 20",
        "0.5": "1 in 2",
    },
    help="A smaller chance takes more trials. A yes is always right.",
)

TERMS = {
    "residue": "The remainder after division by a fixed number, the modulus.",
    "sample": "The subgraph induced by the vertices whose coins came up heads.",
    "self-reduction": "Finding a copy with a test that only says whether there is one, by "
    "running the test on smaller and smaller sets of vertices.",
}


def chosen_congruence(graph: Graph, settings: Settings) -> Congruence:
    sparse = settings["congruences"] == "sparse" or graph.n > limits.MATRIX_VERTICES
    return congruence_for(settings["pattern"], sparse)


def threshold_control(default: Callable[[Graph], int]) -> Integer:
    """Return a slider for D that never leaves more high vertices than a matrix may have."""

    def least(graph: Graph) -> int:
        beyond = np.sort(graph.degrees)[: max(0, graph.n - limits.MATRIX_VERTICES)]
        return int(beyond.max(initial=0))

    return replace(threshold.threshold_control(default), low=least)
