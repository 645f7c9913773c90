"""Finding any four-vertex pattern but K4 and 4K1, by counting modulo q in random samples.

A congruence gives the number of copies modulo q. A non-zero residue proves that there is a copy,
but a zero may hide q of them. So keep each vertex with probability 1/2. The number of copies in the
sample is a multilinear polynomial of degree four in the coin flips, and if the graph has a copy it
is non-zero modulo q with probability at least 1/16. After t zeros in a row, "no" is therefore wrong
with probability at most (15/16)^t. A non-zero residue leads to a witness by self-reduction.

Vassilevska Williams, Wang, Williams and Yu, "Finding four-node subgraphs in triangle time",
Lemma 2.1, Theorems 1.1 and 1.2, and Corollary 4.1. As implemented, a trial takes O(n³) time with
the dense congruences. With the sparse ones it takes O(n + m^1.5), or O(n + m^(11/7)) for C4 and
2K2. An error of ε takes about 15.5 ln(1/ε) trials.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from numbers import Real

import numpy as np

from algorithms.errors import InvalidInput, whole_number
from algorithms.events import Event, ProgressCallback, Run
from algorithms.graph import Array, Graph, GraphLike, as_graph
from algorithms.method import Absent
from algorithms.result import Witness
from algorithms.sampling.congruences import Congruence, congruence_for
from algorithms.sampling.quantity import Measure, Quantity, measure_for
from algorithms.sampling.self_reduction import self_reduce

__all__ = [
    "GUARANTEE",
    "Trial",
    "error_after",
    "find_by_sampling",
    "run_trials",
    "sample_residues",
    "samples",
    "success_probability",
    "trials_for",
]

GUARANTEE = 1 / 16


@dataclass(frozen=True, eq=False)
class Trial(Event):
    """Q was evaluated on a random sample. Trials are numbered from 1."""

    number: int
    sample: Quantity


def find_by_sampling(
    graph: Graph, congruence: Congruence, seed: int, error: float, run: Run
) -> Witness | Absent:
    """Return a copy, or a "no" that is wrong with probability at most `error`."""
    measure, trials = measure_for(graph, congruence, run), trials_for(error)
    for sample in run_trials(graph, measure, trials, seed, run):
        if sample.residue:
            return self_reduce(measure, sample, run)
    return Absent(error_after(trials))


def sample_residues(
    G: GraphLike,
    pattern: str,
    trials: int,
    seed: int = 0,
    *,
    sparse: bool = True,
    budget: float | None = None,
    progress: ProgressCallback | None = None,
) -> list[int]:
    """Return the number of copies of a pattern modulo q in each of many random samples.

    These are the trials of `find` with the same seed, but they go on past the first success. If G
    has a copy, each residue is non-zero with probability at least 1/16; otherwise all are zero.

    >>> import networkx as nx
    >>> residues = sample_residues(nx.diamond_graph(), "diamond", 1600)
    >>> round(16 * sum(map(bool, residues)) / len(residues))
    1
    """
    for what, number in (("number of trials", trials), ("seed", seed)):
        whole_number(f"the {what}", number)
    graph, run = as_graph(G), Run(budget=budget, progress=progress)
    measure = measure_for(graph, congruence_for(pattern, sparse), run)
    return [sample.residue for sample in run_trials(graph, measure, trials, seed, run)]


def trials_for(error: float) -> int:
    """Return the fewest trials after which a "no" is wrong with probability at most `error`.

    >>> trials_for(0.05), trials_for(1e-6)
    (47, 215)
    """
    if not isinstance(error, Real) or not 0 < error < 1:
        raise InvalidInput(f"error must lie strictly between 0 and 1, not {error!r}")
    trials = int(math.log(error) / math.log(1 - GUARANTEE))
    while error_after(trials) > error:
        trials += 1
    return trials


def error_after(trials: int) -> float:
    """Return the largest chance that so many trials all miss a pattern that is there."""
    return (1 - GUARANTEE) ** trials


def samples(graph: Graph, trials: int, seed: int, run: Run) -> Iterator[tuple[int, Array]]:
    """Yield the number of each trial, and the vertices whose coins came up heads."""
    coins = np.random.default_rng(seed)
    for done in range(trials):
        run.report("trials", done, trials)
        yield done + 1, np.flatnonzero(coins.random(graph.n) < 0.5)


def run_trials(
    graph: Graph, measure: Measure, trials: int, seed: int, run: Run
) -> Iterator[Quantity]:
    """Yield Q on one random sample after another."""
    for number, kept in samples(graph, trials, seed, run):
        sample = measure(kept)
        if run.observe:
            run.observe(Trial(number, sample))
        yield sample


def success_probability(graph: Graph, measure: Measure) -> float:
    """Return the exact chance that one trial succeeds, by evaluating all 2^n samples."""
    bits = 1 << np.arange(graph.n)
    outcomes = range(2**graph.n)
    return sum(bool(measure(np.flatnonzero(bits & k)).residue) for k in outcomes) / len(outcomes)
