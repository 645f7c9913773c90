"""The sampling algorithms, as methods of `find`."""

from functools import partial

from algorithms.events import Run
from algorithms.graph import Graph
from algorithms.method import Absent, FindMethod, Method, Query
from algorithms.patterns import FIVE_VERTEX
from algorithms.result import Witness
from algorithms.sampling.congruences import DENSE, SPARSE, congruence_for
from algorithms.sampling.five_vertex import find_around_anchors
from algorithms.sampling.five_vertex_exact import find_five_exactly
from algorithms.sampling.trials import find_by_sampling

__all__ = ["METHODS"]

_NEED_CYCLES = tuple(name for name, each in SPARSE.items() if "WWWY-L4.2" in each.multipliers)
_WITH_A_LONE_VERTEX = tuple(name for name in FIVE_VERTEX if "+K1" in name)


def _sampling(graph: Graph, query: Query, run: Run, *, sparse: bool) -> Witness | Absent:
    congruence = congruence_for(query.pattern, sparse)
    return find_by_sampling(graph, congruence, query.seed, query.error, run)


def _anchored(graph: Graph, query: Query, run: Run) -> Witness | Absent:
    return find_around_anchors(graph, query.pattern, query.seed, query.error, run)


def _exact(graph: Graph, query: Query, run: Run) -> Witness | None:
    return find_five_exactly(graph, query.pattern, run)


METHODS: tuple[Method, ...] = (
    FindMethod(
        name="sampling-dense",
        patterns=tuple(DENSE),
        bound="O(n³) a trial",
        growth=lambda graph: graph.n**3,
        stores="matrix",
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
    FindMethod(
        name="sampling-anchored",
        patterns=tuple(FIVE_VERTEX),
        bound="O(n⁴) a trial",
        growth=lambda graph: graph.n**4,
        stores="matrix",
        search=_anchored,
    ),
    FindMethod(
        name="auto",
        patterns=_WITH_A_LONE_VERTEX,
        bound="n exact four-vertex searches",
        growth=lambda graph: graph.n * (graph.n + graph.m**2),
        search=_exact,
    ),
    FindMethod(
        name="auto",
        patterns=tuple(name for name in FIVE_VERTEX if name not in _WITH_A_LONE_VERTEX),
        bound="five exact four-vertex searches, then O(m Δ³)",
        growth=lambda graph: graph.n + graph.m * int(graph.degrees.max(initial=0)) ** 3,
        search=_exact,
    ),
)
