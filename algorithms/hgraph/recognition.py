"""Recognition of seven graph classes on the h-graph, with a certificate for either answer.

Lin, Soulignac and Szwarcfiter (2012), §8, §10 and §11. Each takes O(n + αm) for arboricity α, some
with a logarithmic factor for sorting or searching arrays: see the module of each.
"""

from collections.abc import Callable, Hashable, Iterable
from functools import partial

from algorithms.certificates import (
    CliquePartition,
    Dismantling,
    EliminationOrder,
    ForbiddenSubgraph,
    ForcingChain,
    LocalProofs,
    Orientation,
    StuckSubgraph,
)
from algorithms.errors import unknown
from algorithms.events import ProgressCallback, Run
from algorithms.graph import Graph, GraphLike, as_graph
from algorithms.hgraph import local_classes
from algorithms.hgraph.comparability import forcing_chain, is_transitive, orient
from algorithms.hgraph.diamond_free import DynamicDiamondFree, insert_in_turn
from algorithms.hgraph.elimination import dismantle, eliminate_simple
from algorithms.hgraph.events import Arc
from algorithms.result import Result

__all__ = ["GRAPH_CLASSES", "RECOGNIZERS", "recognize"]


def recognize(
    G: GraphLike,
    graph_class: str,
    *,
    budget: float | None = None,
    progress: ProgressCallback | None = None,
) -> Result:
    """Decide whether a graph is in one of the `GRAPH_CLASSES`.

    Either answer has a `certificate` from `algorithms.certificates`, which `verify.recognition`
    checks. After a yes, `witness` holds the same evidence in plain form:

    | class            | witness of a yes                       | certificate of a no              |
    |------------------|----------------------------------------|----------------------------------|
    | cop-win          | a dismantling order                    | the core left by dismantling     |
    | strongly-chordal | a simple elimination order             | a subgraph with no simple vertex |
    | diamond-free     | the maximal cliques                    | a diamond                        |
    | gem-free         | v → a cotree of N(v)                   | a gem                            |
    | wheel-free       | v → an order to pluck N(v)'s leaves    | a wheel, K4 included             |
    | locally-chordal  | v → N(v)'s perfect elimination order   | a wheel with four or more spokes |
    | comparability    | a transitive orientation               | an arc that forces its reverse   |

    The graph without vertices is in every class but cop-win, as the cop has nowhere to stand.

    >>> import networkx as nx
    >>> recognize(nx.path_graph("abc"), "cop-win").witness
    ('a', 'c', 'b')
    >>> answer = recognize(nx.wheel_graph(5), "locally-chordal")
    >>> bool(answer), answer.certificate.hub, sorted(answer.certificate.rim)
    (False, 0, [1, 2, 3, 4])
    """
    name = str(graph_class).strip().casefold().replace(" ", "-").replace("_", "-")
    if name not in RECOGNIZERS:
        raise unknown("graph class", graph_class, GRAPH_CLASSES)
    return RECOGNIZERS[name](as_graph(G), Run(budget=budget, progress=progress))


def _cop_win(graph: Graph, run: Run) -> Result:
    dominator, core = dismantle(graph, run)
    order = graph.named([*dominator, *core]) if len(core) == 1 else None
    certificate = Dismantling(_named_arcs(graph, dominator.items()), graph.named(core))
    return _answer("dismantling", order, certificate)


def _strongly_chordal(graph: Graph, run: Run) -> Result:
    order, stuck = map(graph.named, eliminate_simple(graph, run))
    if stuck:
        return _answer("simple-elimination", None, StuckSubgraph(stuck))
    return _answer("simple-elimination", order, EliminationOrder(order))


def _diamond_free(graph: Graph, run: Run) -> Result:
    structure = DynamicDiamondFree.numbered(Graph.from_edges(0, ()), run)
    for _, diamond in insert_in_turn(structure, graph, range(graph.n), run):
        if diamond:
            hub, *path = graph.named(diamond)
            return _answer("vertex-insertion", None, ForbiddenSubgraph(hub, tuple(path)))
    cliques = tuple(map(graph.named, structure.maximal_cliques()))
    return _answer("vertex-insertion", cliques, CliquePartition(cliques))


def _locally(test: local_classes.LocalTest, graph: Graph, run: Run) -> Result:
    certificate = local_classes.every_neighborhood(graph, test, run)
    proofs = certificate.proofs if isinstance(certificate, LocalProofs) else None
    return _answer("neighborhoods", proofs, certificate)


def _comparability(graph: Graph, run: Run) -> Result:
    orientation = orient(graph, run)
    if is_transitive(graph, orientation, run):
        arcs = _named_arcs(graph, orientation)
        return _answer("forcing", arcs, Orientation(arcs))
    return _answer("forcing", None, ForcingChain(_named_arcs(graph, forcing_chain(graph, run))))


def _answer(method: str, witness: object, certificate: object) -> Result:
    return Result(witness is not None, witness, method, certificate=certificate)


def _named_arcs(graph: Graph, arcs: Iterable[Arc]) -> tuple[tuple[Hashable, Hashable], ...]:
    return tuple((graph.labels[u], graph.labels[v]) for u, v in arcs)


RECOGNIZERS: dict[str, Callable[[Graph, Run], Result]] = {
    "cop-win": _cop_win,
    "strongly-chordal": _strongly_chordal,
    "diamond-free": _diamond_free,
    "gem-free": partial(_locally, local_classes.is_cograph),
    "wheel-free": partial(_locally, local_classes.is_forest),
    "locally-chordal": partial(_locally, local_classes.is_chordal),
    "comparability": _comparability,
}
GRAPH_CLASSES = tuple(RECOGNIZERS)
