"""The census against pyfglt, on a large power-law graph, and on dense graphs.

Run with `python -m benchmarks.census`. Reading files and compiling kernels are not timed.
"""

import ctypes
import json
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from statistics import geometric_mean

os.environ.setdefault("NUMBA_NUM_THREADS", "2")  # Read once, when numba is imported.

import numpy as np
import scipy.sparse

from algorithms import Graph, census
from algorithms.equations.counting import sparse_census
from algorithms.events import Run
from algorithms.kernels.jit import thread_count
from benchmarks.census_graphs import network, power_law, random_graph
from benchmarks.harness import DATA, best_time, print_table

NETWORKS = ["facebook_combined.txt.gz", "email-Enron.txt.gz", "soc-Slashdot0902.txt.gz"]

# Pattern: the column of pyfglt that counts it at each vertex, and how often a copy appears there.
ORBITS = {
    "triangle": (4, 3),
    "P4": (5, 2),
    "claw": (8, 1),
    "paw": (11, 1),
    "C4": (12, 4),
    "diamond": (14, 2),
    "K4": (15, 4),
}


def main() -> None:
    scaling = _scaling()  # First, so that the peak memory of the process is that of this part.
    _dense()
    rows = [[*row, "yes" if met else "NO"] for *row, met in _against_pyfglt() + scaling]
    print_table("Targets", ["target", "measured", "met"], rows)


def _against_pyfglt() -> list[tuple[str, str, bool]]:
    published = json.loads((DATA / "expected.json").read_text(encoding="utf-8"))
    rows, ratios = [], []
    for name in NETWORKS:
        graph = network(name)
        ours, counts = best_time(partial(_cold_census, graph), repeats=7)
        theirs, their_counts = _pyfglt(graph)
        assert their_counts.items() <= counts.items(), name
        assert published[f"networks/{name}"]["counts"].items() <= counts.items(), name
        ratios.append(theirs / ours)
        rows.append([name.removesuffix(".txt.gz"), graph.m, ours, theirs, ratios[-1]])
    title = f"Census on {thread_count()} threads (pyfglt counts per vertex, which is more work)"
    print_table(title, ["network", "edges", "census, s", "pyfglt, s", "ratio"], rows)
    mean = geometric_mean(ratios)
    return [
        ("12× pyfglt in the geometric mean", f"{mean:.1f}×", mean >= 12),
        ("8× pyfglt on each network", f"{min(ratios):.1f}×", min(ratios) >= 8),
    ]


def _scaling() -> list[tuple[str, str, bool]]:
    graphs = power_law(500_000), power_law(5_000_000)
    rows, seconds_per_operation, answers = [], [], []
    for graph in graphs:
        sparse_census(graph, run := Run())
        seconds, counts = best_time(partial(_cold_census, graph), repeats=5)
        seconds_per_operation.append(seconds / run.operations)
        answers.append(counts)
        sizes = [graph.n, graph.m, int(graph.degrees.max()), counts["triangle"]]
        rows.append([*sizes, run.operations, seconds])
    peak = _peak_gigabytes()
    header = ["vertices", "edges", "largest degree", "triangles", "wedge and triangle steps", "s"]
    print_table("Power-law graphs", header, rows)
    small, large = graphs
    assert _pyfglt(small, repeats=1)[1].items() <= answers[0].items()
    renamed = np.random.default_rng(1).permutation(large.n)[large.edges()]
    assert census(Graph.from_edges(large.n, renamed)) == answers[1]
    excess = seconds_per_operation[1] / seconds_per_operation[0]
    return [
        ("5 million edges in under 1.5 GB", f"{peak:.2f} GB", peak < 1.5),
        ("time within 1.5× of that predicted from a tenth", f"{excess:.2f}×", excess <= 1.5),
    ]


def _dense() -> None:
    rows = []
    for n, p in (2_000, 0.05), (2_000, 0.2), (2_000, 0.5), (2_000, 0.95):
        graph = random_graph(n, p)
        dense, counts = best_time(partial(census, graph, "dense"), repeats=2)
        auto, same = best_time(partial(census, graph), repeats=2)
        # The sparse method takes no complement, so it would list a billion triangles.
        sparse, again = best_time(partial(census, graph, "sparse"), 1) if p <= 0.5 else ("", counts)
        assert counts == same == again
        rows.append([f"G({n}, {p})", graph.m, dense, sparse, auto])
    print_table("Dense graphs", ["graph", "edges", "dense, s", "sparse, s", "auto, s"], rows)


def _cold_census(graph: Graph) -> dict[str, int]:
    """Count on a new `Graph` object, so that no cached view is reused."""
    return census(Graph(graph.indptr, graph.indices))


def _pyfglt(graph: Graph, repeats: int = 3) -> tuple[float, dict[str, int]]:
    from pyfglt import fglt

    matrix = scipy.sparse.csc_matrix(graph.sparse())
    with _silenced():
        seconds, table = best_time(partial(fglt.compute, matrix), repeats)
    totals = table.to_numpy().sum(axis=0)
    return seconds, {name: int(totals[i]) // times for name, (i, times) in ORBITS.items()}


@contextmanager
def _silenced() -> Iterator[None]:
    """Hide what compiled code prints, which would break the tables."""
    sys.stdout.flush()
    saved = os.dup(1)
    with Path(os.devnull).open("wb") as nowhere:
        os.dup2(nowhere.fileno(), 1)
    try:
        yield
    finally:
        ctypes.CDLL("ucrtbase" if sys.platform == "win32" else None).fflush(None)
        os.dup2(saved, 1)
        os.close(saved)


def _peak_gigabytes() -> float:
    if sys.platform == "win32":
        import psutil

        return psutil.Process().memory_info().peak_wset / 1e9
    import resource

    unit = 1 if sys.platform == "darwin" else 1024
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * unit / 1e9


if __name__ == "__main__":
    main()
