"""The controls, terms and citation that the sampling lessons share."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from algorithms import Graph
from algorithms.sampling.congruences import DENSE, Congruence, congruence_for
from explorer import limits
from explorer.lessons.degree_split import common
from explorer.lessons.parameters import Choice, Integer, Settings

__all__ = [
    "CONGRUENCES",
    "ERROR",
    "PAPER",
    "PATTERN",
    "TERMS",
    "chosen_congruence",
    "threshold_control",
]

PAPER = "Vassilevska Williams, Wang, Williams and Yu, Finding four-node subgraphs in triangle time"

PATTERN = Choice("pattern", "Pattern", {name: name for name in DENSE})
CONGRUENCES = Choice(
    "congruences",
    "Congruences",
    {"dense": "Dense: one matrix product", "sparse": "Sparse: adjacency lists only"},
    help=f"Above {limits.MATRIX_VERTICES:,} vertices the sparse ones are always used.",
)
ERROR = Choice(
    "error",
    "Chance of a wrong no",
    {
        "0.01": "1 in 100",
        "0.05": "1 in 20",
        "0.5": "1 in 2",
        "1e-3": "1 in 1,000",
        "1e-6": "1 in a million",
        "1e-9": "1 in a billion",
    },
    help="A smaller chance takes more trials. A yes is always right.",
)

TERMS = {
    "residue": "The remainder after division by the modulus $q$.",
    "sample": "The subgraph induced by the vertices whose coins came up heads.",
    "self-reduction": "Finding a copy with a test that only says whether there is one, by "
    "running the test on smaller and smaller sets of vertices.",
}


def chosen_congruence(graph: Graph, settings: Settings) -> Congruence:
    sparse = settings["congruences"] == "sparse" or graph.n > limits.MATRIX_VERTICES
    return congruence_for(settings["pattern"], sparse)


def threshold_control(default: Callable[[Graph], int], help: str) -> Integer:
    """Return a slider for D that never leaves more high vertices than a matrix may have."""

    def least(graph: Graph) -> int:
        beyond = np.sort(graph.degrees)[: max(0, graph.n - limits.MATRIX_VERTICES)]
        return int(beyond.max(initial=0))

    return replace(common.threshold_control(default), low=least, help=help)
