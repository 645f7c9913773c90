"""The sampling algorithms, as methods of `find`."""

from functools import partial

from algorithms.events import Run
from algorithms.graph import Graph
from algorithms.method import Absent, FindMethod, Method, Query
from algorithms.result import Witness
from algorithms.sampling.congruences import DENSE, SPARSE, congruence_for
from algorithms.sampling.trials import find_by_sampling

__all__ = ["METHODS"]

_NEED_CYCLES = tuple(name for name, each in SPARSE.items() if "WWWY-L4.2" in each.multipliers)


def _sampling(graph: Graph, query: Query, run: Run, *, sparse: bool) -> Witness | Absent:
    congruence = congruence_for(query.pattern, sparse)
    return find_by_sampling(graph, congruence, query.seed, query.error, run)


METHODS: tuple[Method, ...] = (
    FindMethod(
        name="sampling-dense",
        patterns=tuple(DENSE),
        bound="O(n³) a trial",
        growth=lambda graph: graph.n**3,
        search=partial(_sampling, sparse=False),
    ),
    FindMethod(
        name="sampling-sparse",
        patterns=tuple(name for name in SPARSE if name not in _NEED_CYCLES),
        bound="O(n + m^1.5) a trial",
        growth=lambda graph: graph.n + graph.m**1.5,
        search=partial(_sampling, sparse=True),
    ),
    FindMethod(
        name="sampling-sparse",
        patterns=_NEED_CYCLES,
        bound="O(n + m^(11/7)) a trial",
        growth=lambda graph: graph.n + graph.m ** (11 / 7),
        search=partial(_sampling, sparse=True),
    ),
)
