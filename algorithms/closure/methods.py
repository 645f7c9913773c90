"""The algorithms for c-closed graphs under their method names, and the default way of listing."""

from collections.abc import Callable, Iterator
from typing import TypeAlias

from algorithms.closure.basics import high_degree
from algorithms.closure.cliques import clique_of_size, triangle_by_degree, triangle_threshold
from algorithms.closure.co_diamond import co_diamond
from algorithms.closure.co_square import co_square
from algorithms.closure.cores import core_of, list_from_core
from algorithms.closure.diamond import diamond
from algorithms.closure.edge_listing import list_from_edges
from algorithms.closure.growing import list_by_growing
from algorithms.closure.independent import independent_set, star
from algorithms.closure.matchings import list_by_matchings, matching_number
from algorithms.closure.measure import closure_of
from algorithms.closure.paths import list_p3s
from algorithms.closure.paw import co_paw, paw
from algorithms.closure.squares import list_squares, square_threshold
from algorithms.events import Run
from algorithms.graph import Graph
from algorithms.method import FindMethod, ListMethod, Method
from algorithms.patterns import PATTERNS, Pattern
from algorithms.result import Witness

__all__ = ["METHODS"]

_Formula: TypeAlias = Callable[[int, int, int], float]  # of n, m and c
_Search: TypeAlias = Callable[[Graph, Run], Witness | None]
_Listing: TypeAlias = Callable[[Graph, Pattern, Run], Iterator[Witness]]

_POWERS = {0: "", 1: "", 2: "²", 3: "³", 4: "⁴"}
_CONNECTED = ("P3", "triangle", "P4", "claw", "paw", "C4", "diamond", "K4")
_AFTER_C = " after computing c"


def _c(graph: Graph, run: Run) -> int:
    return closure_of(graph, run).c


def _high(graph: Graph, run: Run) -> frozenset[int]:
    return high_degree(graph, triangle_threshold(graph, _c(graph, run)), run)


def _squares(graph: Graph, _H: Pattern, run: Run) -> Iterator[Witness]:
    yield from list_squares(graph, square_threshold(graph, _c(graph, run)), run)


def _growth(formula: _Formula) -> Callable[[Graph], float]:
    return lambda graph: float(formula(graph.n, graph.m, _c(graph, Run())))


def _product(**powers: int) -> str:
    return "".join(base + _POWERS[power] for base, power in powers.items() if power)


def _finder(
    pattern: str, bound: str, formula: _Formula, search: _Search, name: str = "closure"
) -> Method:
    return FindMethod(
        name=name,
        patterns=(pattern,),
        bound=bound,
        growth=_growth(formula),
        search=lambda graph, _query, run: search(graph, run),
    )


def _lister(name: str, pattern: str, bound: str, formula: _Formula, copies: _Listing) -> Method:
    return ListMethod(
        name=name, patterns=(pattern,), bound=bound, growth=_growth(formula), copies=copies
    )


def _independent_set_finder(k: int) -> Method:
    return _finder(
        f"{k}K1",
        f"O(n + m + {_product(c=k)}){_AFTER_C}",
        lambda n, m, c: n + m + c**k,
        lambda graph, run: independent_set(graph, range(graph.n), k, _c(graph, run), run),
    )


def _growing(H: Pattern) -> Method:
    def growth(graph: Graph) -> float:
        most = float(graph.degrees.max(initial=0))
        return graph.m * most ** (H.size - 2) if H.name in _CONNECTED else float(graph.n) ** H.size

    bound = _product(m=1, Δ=H.size - 2) if H.name in _CONNECTED else _product(n=H.size)
    return ListMethod(
        name="auto",
        patterns=(H.name,),
        bound=f"O({bound} log n)",
        growth=growth,
        copies=list_by_growing,
    )


def _from_core(H: Pattern) -> Method:
    inside, outside = len(core_of(H).vertices), len(core_of(H).others)
    return _lister(
        "closure-core",
        H.name,
        f"O({_product(c=outside, n=inside)}{' + m^1.5' if inside == 2 else ''})",
        lambda n, m, c: c**outside * n**inside + m**1.5,
        list_from_core,
    )


def _by_matchings(H: Pattern) -> Method:
    edges = matching_number(H)
    singles = H.size - 2 * edges
    return ListMethod(
        name="matchings",
        patterns=(H.name,),
        bound=f"O({_product(m=edges, n=singles)})",
        growth=lambda graph: float(graph.m**edges * graph.n**singles),
        copies=list_by_matchings,
    )


def _scan(n: int, _m: int, c: int) -> float:
    return c * n**2


def _sparse_scan(_n: int, m: int, c: int) -> float:
    return float(c ** (1 / 3) * m ** (4 / 3))


def _square_listing(_n: int, m: int, c: int) -> float:
    return float(c * m**1.5)


METHODS: tuple[Method, ...] = (
    *map(_independent_set_finder, (3, 4)),
    _finder("triangle", "O(cn²)", _scan, lambda graph, run: clique_of_size(graph, 3, run)),
    _finder(
        "triangle",
        f"O(c^(1/3) m^(4/3)){_AFTER_C}",
        _sparse_scan,
        lambda graph, run: triangle_by_degree(graph, range(graph.n), _high(graph, run), run),
        name="closure-sparse",
    ),
    _finder(
        "K4", "O(cn³)", lambda n, _m, c: c * n**3, lambda graph, run: clique_of_size(graph, 4, run)
    ),
    _finder(
        "claw",
        f"O(m^(5/3) + c³m^(2/3)){_AFTER_C}",
        lambda _n, m, c: m ** (5 / 3) + c**3 * m ** (2 / 3),
        lambda graph, run: star(graph, 3, _c(graph, run), run),
    ),
    _finder("paw", "O(cn²)", _scan, paw),
    _finder(
        "paw",
        f"O(c^(1/3) m^(4/3)){_AFTER_C}",
        _sparse_scan,
        lambda graph, run: paw(graph, run, _high(graph, run)),
        name="closure-sparse",
    ),
    _finder(
        "co-paw",
        f"O(n + m + c³){_AFTER_C}",
        lambda n, m, c: n + m + c**3,
        lambda graph, run: co_paw(graph, _c(graph, run), run),
    ),
    _finder(
        "co-diamond",
        f"O(m + c²n){_AFTER_C}",
        lambda n, m, c: m + c**2 * n,
        lambda graph, run: co_diamond(graph, _c(graph, run), run),
    ),
    _finder(
        "2K2",
        f"O(n + m + c⁴){_AFTER_C}",
        lambda n, m, c: n + m + c**4,
        lambda graph, run: co_square(graph, _c(graph, run), run),
    ),
    _finder(
        "C4",
        f"O(cm^1.5){_AFTER_C}",
        _square_listing,
        lambda graph, run: next(_squares(graph, PATTERNS["C4"], run), None),
    ),
    _finder(
        "C4",
        "O(c²n² + m^1.5)",
        lambda n, m, c: c**2 * n**2 + m**1.5,
        lambda graph, run: next(list_from_core(graph, PATTERNS["C4"], run), None),
        name="closure-core",
    ),
    _finder("diamond", "O(cn²)", _scan, diamond),
    *map(_growing, PATTERNS.values()),
    _lister(
        "closure",
        "P3",
        "O(cn² + m^1.5)",
        lambda n, m, c: c * n**2 + m**1.5,
        lambda graph, _H, run: list_p3s(graph, run),
    ),
    _lister("closure", "P4", "O(cnm)", lambda n, m, c: c * n * m, list_from_edges),
    _lister("closure", "paw", "O(cnm)", lambda n, m, c: c * n * m, list_from_edges),
    _lister("closure", "C4", f"O(cm^1.5){_AFTER_C}", _square_listing, _squares),
    *map(_from_core, PATTERNS.values()),
    *map(_by_matchings, PATTERNS.values()),
)
