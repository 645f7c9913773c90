"""All potential maximal cliques, against Triangulator's recorded times and a textbook version.

Triangulator (C++) is not run here: its times are CPU seconds on one shared 2.0 GHz Xeon core.
"""

import time
import tracemalloc
from collections.abc import Iterator
from functools import partial

import networkx as nx

from algorithms import GaveUp, Graph, as_graph
from algorithms.events import Run
from algorithms.triangulation import PMC_METHODS, minimal_separators, potential_maximal_cliques
from algorithms.triangulation.bitsets import components, mask_of, restricted
from algorithms.triangulation.one_more_vertex import pmcs_by_one_more_vertex, search_order
from algorithms.triangulation.pmc_test import is_pmc
from algorithms.triangulation.separators import generate_separators, separator_masks
from algorithms.verify.separators import pmc_list
from benchmarks.harness import best_time, print_table

_TEXTBOOK_SECONDS = 15
_MEGABYTES = 1_000


def coxeter_graph() -> nx.Graph:
    """Three 7-cycles with steps 1, 2 and 3, and a hub for each of the seven places."""
    cycles = [((step, i), (step, (i + step) % 7)) for step in (1, 2, 3) for i in range(7)]
    return nx.Graph(cycles + [((0, i), (step, i)) for step in (1, 2, 3) for i in range(7)])


# Each graph with its numbers of separators and PMCs, and Triangulator's seconds.
CASES = {
    "Dodecahedral": (nx.dodecahedral_graph(), 1_002, 7_250, 0.04),
    "McGee": (nx.LCF_graph(24, [12, 7, -7], 8), 2_719, 30_522, 0.15),
    "Coxeter": (coxeter_graph(), 14_155, 185_724, 1.5),
    "Tutte-Coxeter": (nx.LCF_graph(30, [-13, -9, 7, -7, 9, 13], 5), 29_266, 417_594, 4.0),
}


def textbook(graph: Graph, run: Run) -> set[int]:
    """Bouchitté and Todinca as printed: all pairs of separators, each candidate tested once."""
    V, pmcs, earlier = 0, set[int](), set[int]()
    for a in search_order(graph.bitsets, run):
        bit = 1 << a
        V |= bit
        rows = restricted(graph.bitsets, V)
        separators = set(generate_separators(rows, V, run))
        candidates = {bit} | pmcs | {K | bit for K in pmcs | separators}
        for S in separators - earlier:
            run.spend(len(separators))
            for C, around in components(rows, V & ~S):
                if around == S and not S & bit:
                    candidates.update(S | T & C for T in separators)
        pmcs, earlier = set(), separators
        for K in candidates:
            run.spend(graph.n)
            if is_pmc(rows, V, K):
                pmcs.add(K)
    return pmcs


def ours_in_plain_python(graph: Graph) -> list[int]:
    order = search_order(graph.bitsets, Run())
    return pmcs_by_one_more_vertex(graph.bitsets, order, separator_masks(graph, Run()), Run())


def peak_megabytes(graph: Graph) -> float:
    """All arrays of the kernels are numpy's, so tracemalloc sees them."""
    tracemalloc.start()
    potential_maximal_cliques(graph)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 1e6


def against_triangulator() -> Iterator[list[object]]:
    for name, (G, separators, count, peer) in CASES.items():
        graph = as_graph(G)
        seconds, pmcs = best_time(partial(potential_maximal_cliques, graph), 5)
        assert (len(minimal_separators(graph)), len(pmcs)) == (separators, count), name
        assert pmc_list(graph, pmcs), name
        megabytes = peak_megabytes(graph)
        met = [seconds <= peer, seconds <= peer / 2, megabytes < _MEGABYTES]
        yield [name, separators, count, seconds, peer, megabytes, *map(_met, met)]


def against_textbook() -> Iterator[list[object]]:
    for name in ("Dodecahedral", "McGee", "Coxeter"):
        graph = as_graph(CASES[name][0])
        seconds, pmcs = best_time(partial(potential_maximal_cliques, graph))
        wanted = {mask_of(graph.numbered(K)) for K in pmcs}
        plain_seconds, plain = best_time(partial(ours_in_plain_python, graph), 1)
        assert set(plain) == wanted, name
        try:
            slow, found = best_time(partial(textbook, graph, Run(budget=_TEXTBOOK_SECONDS)), 1)
        except GaveUp:
            ratio = f"over {_TEXTBOOK_SECONDS / seconds:,.0f}"
            yield [name, seconds, plain_seconds, f"over {_TEXTBOOK_SECONDS}", ratio]
        else:
            assert found == wanted, name
            yield [name, seconds, plain_seconds, slow, slow / seconds]


def by_method() -> Iterator[list[object]]:
    for name, G in (("Dodecahedral", CASES["Dodecahedral"][0]), ("Star of 17", nx.star_graph(17))):
        timed = [best_time(partial(potential_maximal_cliques, G, m), 1) for m in PMC_METHODS]
        assert all(set(pmcs) == set(timed[0][1]) for _, pmcs in timed), name
        yield [name, *(seconds for seconds, _ in timed)]


def _met(holds: bool) -> str:
    return "met" if holds else "MISSED"


def main() -> None:
    start = time.perf_counter()
    potential_maximal_cliques(CASES["Coxeter"][0])
    print(f"First call, on Coxeter, with loading the kernels: {time.perf_counter() - start:.2f} s")
    print_table(
        "All PMCs, kernels loaded, one thread",
        [
            "Graph",
            "Separators",
            "PMCs",
            "Ours (s)",
            "Triangulator (s)",
            "Peak (MB)",
            "Its time",
            "Half its time",
            "Under 1 GB",
        ],
        against_triangulator(),
    )
    print_table(
        "Against the textbook enumeration in plain Python",
        ["Graph", "Ours (s)", "Ours in plain Python (s)", "Textbook (s)", "Textbook / ours"],
        against_textbook(),
    )
    print_table("Seconds by method", ["Graph", *PMC_METHODS], by_method())


if __name__ == "__main__":
    main()
