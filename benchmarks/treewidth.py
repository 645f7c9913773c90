"""Exact treewidth beside tdlib, largest induced forests, and induced embedding beside networkx.

tdlib needs an environment of its own. Install passagemath-graphs, passagemath-cliquer and
passagemath-tdlib there, and set TDLIB_PYTHON to its interpreter. Each of its runs is stopped after
TDLIB_SECONDS (3 by default) or six times our time if that is more; the ratio is then a lower bound.
"""

import json
import os
import subprocess
from collections.abc import Iterator
from functools import partial

import networkx as nx
from networkx.algorithms.isomorphism import GraphMatcher

from algorithms import Graph, as_graph
from algorithms.triangulation.programs import induced_embedding, max_induced_subgraph, treewidth
from algorithms.verify.decompositions import bounded_width_subgraph, tree_decomposition
from algorithms.verify.embeddings import embedding
from algorithms.verify.separators import minimal_triangulation
from benchmarks.harness import DATA, best_time, print_table
from explorer.formats import read_graph

PEER = os.environ.get("TDLIB_PYTHON")
PEER_SECONDS = float(os.environ.get("TDLIB_SECONDS", 3))
PEER_SCRIPT = """
import json, sys, time
from sage.all__sagemath_graphs import Graph
n, edges = json.loads(sys.argv[1])
G = Graph([range(n), edges], format="vertices_and_edges")
Graph([(0, 1)]).treewidth(algorithm="tdlib")
print("ready", flush=True)
start = time.perf_counter()
print(G.treewidth(algorithm="tdlib"), time.perf_counter() - start)
"""
Rows = Iterator[list[object]]


def load(name: str) -> Graph:
    return read_graph((DATA / name).read_bytes(), name).drawn.graph


def met(condition: bool) -> str:
    return "met" if condition else "MISSED"


def tdlib_seconds(interpreter: str, graph: Graph, width: int, cap: float) -> float | None:
    """Return tdlib's time, its start-up aside, or None if it was stopped."""
    command = [interpreter, "-c", PEER_SCRIPT, json.dumps([graph.n, graph.edges().tolist()])]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as peer:
        assert peer.stdout is not None
        if peer.stdout.readline() != "ready\n":
            raise SystemExit(f"{interpreter} cannot run tdlib")
        try:
            peer.wait(cap)
        except subprocess.TimeoutExpired:
            peer.kill()
            return None
        answer, seconds = peer.stdout.read().split()
    assert int(answer) == width, f"tdlib gives {answer} for {width}"
    return float(seconds)


def treewidth_rows() -> Rows:
    published = json.loads((DATA / "expected.json").read_text(encoding="utf-8"))
    for name, row in published.items():
        if "treewidth" not in row:
            continue
        graph = load(name)
        seconds, found = best_time(partial(treewidth, graph), 2)
        assert found.width == row["treewidth"], name
        assert tree_decomposition(graph, found) and minimal_triangulation(graph, found.fill), name
        comparison: list[object] = ["absent", "", "not measured"]
        cap = max(PEER_SECONDS, 6 * seconds)
        if PEER and (peer := tdlib_seconds(PEER, graph, found.width, cap)) is None:
            ratio = cap / seconds
            comparison = [f"> {cap:.2g}", f"> {int(ratio):,}", met(ratio >= 5)]
        elif PEER and peer is not None:
            comparison = [peer, peer / seconds, met(peer >= 5 * seconds) if peer > 1 else "–"]
        title = name.split("/")[-1].removesuffix(".gr")
        yield [title, graph.n, found.width, seconds, met(seconds <= 30), *comparison]


def forest_rows() -> Rows:
    # No forest is larger: a cubic graph has n/2 + 1 independent cycles, and a vertex breaks two.
    for name, size, target in (("Dodecahedral", 14, 2), ("McGee", 17, 15)):
        graph = load(f"treewidth/{name}Graph.gr")
        seconds, found = best_time(partial(max_induced_subgraph, graph, 1), 1)
        assert len(found.vertices) == size, name
        assert bounded_width_subgraph(graph, found.vertices, found.decomposition, 1), name
        yield [name, size, seconds, target, met(seconds <= target)]


def embedding_rows() -> Rows:
    for title, G, F, small in (
        ("C7 in Petersen", nx.petersen_graph(), nx.cycle_graph(7), True),
        ("P7 in Heawood", nx.heawood_graph(), nx.path_graph(7), True),
        ("P12 in Dodecahedral", nx.dodecahedral_graph(), nx.path_graph(12), False),
        ("C9 in the 7 × 7 grid", nx.grid_2d_graph(7, 7), nx.cycle_graph(9), False),
        ("5K1 in Petersen", nx.petersen_graph(), nx.empty_graph(5), True),
    ):
        host, pattern = as_graph(G), as_graph(F)
        peer, present = best_time(GraphMatcher(G, F).subgraph_is_isomorphic, 1)
        times: list[object] = []
        for method in ("auto", "pmc") if small else ("auto",):
            seconds, result = best_time(partial(induced_embedding, host, pattern, method), 1)
            assert result.found == present, title
            assert not present or embedding(host, pattern, result.witness), title
            times.append(seconds)
        yield [title, "yes" if present else "no", *[*times, "not run"][:2], peer]


def main() -> None:
    if not PEER:
        print("tdlib is absent: set TDLIB_PYTHON to an interpreter that has it.")
    warm_up, _ = best_time(partial(treewidth, load("treewidth/ex049.gr")), 1)
    print(f"The first call, which loads or compiles the kernels, took {warm_up:.2g} s.")
    header = ["graph", "n", "width", "seconds", "within 30 s", "tdlib", "ratio", "5× if over 1 s"]
    print_table("Exact treewidth", header, treewidth_rows())
    header = ["graph", "vertices", "seconds", "target", "within target"]
    print_table("Largest induced forest", header, forest_rows())
    header = ["pattern and host", "found", "default", "pmc", "networkx"]
    print_table("Induced embedding, in seconds", header, embedding_rows())


if __name__ == "__main__":
    main()
