"""Reading files: edge lists beside networkx, growth with size, and how fast a bomb is refused.

Each measurement runs in a process of its own, so that its peak memory is its own. A time runs
from opening the file to holding the graph; imports are left out on both sides.
"""

import bz2
import gzip
import json
import lzma
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import numpy as np

from benchmarks.harness import DATA, ROOT, best_time, print_table
from explorer.formats import FormatError, read_graph, read_graphs

EDGES = 1_000_000
STYLES = {
    "numbers": "{} {}\n",
    "names": "user_{:x} user_{:x}\n",
    "numbers, weighted, CRLF": "{}\t{}\t0.25\r\n",
    "names, commas": "gene{},gene{}\n",
}


def random_list(path: Path, edges: int, line: str) -> tuple[int, int]:
    """Write random pairs on a tenth as many vertices, and return the n and m that they make."""
    pairs = np.random.default_rng(edges).integers(edges // 10, size=(edges, 2))
    before, _, after = line.partition("}")
    tails = [(before + "}").format(v) for v in range(edges // 10)]
    heads = [after.format(v) for v in range(edges // 10)]
    with path.open("w", newline="") as file:
        for start in range(0, edges, 2**16):
            file.write("".join([tails[u] + heads[v] for u, v in pairs[start:][: 2**16].tolist()]))
    low, high = pairs.min(axis=1), pairs.max(axis=1)
    keys = np.sort((low << 32 | high)[low != high])
    return int(np.count_nonzero(np.bincount(pairs.ravel()))), 1 + int(
        np.count_nonzero(np.diff(keys))
    )


def peak_megabytes() -> float:
    """Return this process's peak resident memory, or NaN where the system does not tell."""
    status = Path("/proc/self/status")
    if status.exists():  # Linux's getrusage would include the peak of the parent.
        return int(status.read_text().partition("VmHWM:")[2].split()[0]) / 1000
    if sys.platform == "win32":
        return float("nan")
    import resource

    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e6


def measure_here(reader: str, path: Path) -> dict[str, Any]:
    def ours() -> object:
        try:
            graph = read_graph(path.read_bytes(), path.name).drawn.graph
        except FormatError as error:
            return str(error)
        return graph.n, graph.m

    before = peak_megabytes()
    if reader == "networkx":
        import networkx as nx

        delimiter = "," if path.suffix == ".csv" else None
        seconds, G = best_time(lambda: nx.read_edgelist(path, delimiter=delimiter, data=False), 1)
        answer: object = len(G), G.number_of_edges() - nx.number_of_selfloops(G)
    else:
        seconds, answer = best_time(ours, 1)
    peak = peak_megabytes()
    return {"seconds": seconds, "answer": answer, "peak": peak, "added": peak - before}


def measure(reader: str, path: Path) -> dict[str, Any]:
    command = [sys.executable, "-m", "benchmarks.reading", reader, str(path)]
    return json.loads(subprocess.run(command, cwd=ROOT, capture_output=True, check=True).stdout)


def verdict(met: bool) -> str:
    return "met" if met else "**missed**"


def beside_networkx(folder: Path) -> Iterator[tuple[object, ...]]:
    files: dict[str, tuple[Path, tuple[int, int] | None]] = {}
    for style, line in STYLES.items():
        path = folder / f"{len(files)}{'.csv' if ',' in line else '.txt'}"
        files[f"{EDGES:,} lines of {style}"] = path, random_list(path, EDGES, line)
    for name in ("facebook_combined.txt.gz", "email-Enron.txt.gz", "soc-Slashdot0902.txt.gz"):
        if (DATA / "networks" / name).exists():
            files[name] = DATA / "networks" / name, None
    for title, (path, size) in files.items():
        ours, theirs = measure("ours", path), measure("networkx", path)
        assert ours["answer"] == theirs["answer"] == list(size or theirs["answer"])
        ratio = theirs["seconds"] / ours["seconds"]
        yield title, ours["seconds"], theirs["seconds"], ratio, verdict(ratio >= 5)


def growth(folder: Path) -> Iterator[tuple[object, ...]]:
    for style in ("numbers", "names"):
        runs = []
        for edges in (EDGES, 10 * EDGES):
            size = random_list(folder / "growth.txt", edges, STYLES[style])
            runs.append(measure("ours", folder / "growth.txt"))
            assert runs[-1]["answer"] == list(size)
        small, large = runs
        for what, key in (("seconds", "seconds"), ("megabytes", "added")):
            ratio = large[key] / small[key]
            yield f"{style}, {what}", small[key], large[key], ratio, verdict(ratio <= 15)


def bombs(folder: Path) -> Iterator[tuple[object, ...]]:
    entities = "".join(f'<!ENTITY e{i + 1} "{f"&e{i};" * 10}">' for i in range(11))
    packers: dict[str, Callable[[bytes], bytes]] = {
        "gzip": gzip.compress,
        "xz": lzma.compress,
        "bz2": bz2.compress,
    }
    files = {
        "a header of 10¹² vertices": b"p tw 1000000000000 1\n1 2\n",
        "XML entities": f'<!DOCTYPE a [<!ENTITY e0 "ha">{entities}]><graphml>&e11;'.encode(),
        **{
            f"{kind} of 8 GiB of zeros": pack(bytes(2**23)) * 1024 for kind, pack in packers.items()
        },
        "gzip of 8 GiB of edges": gzip.compress(b"1 2\n" * 2**21) * 1024,
        "gzip of 500 MiB of edges": gzip.compress(b"1 2\n" * 2**18) * 500,
        "gzip of 45 million edges": gzip.compress(b"1 2\n" * 10**6) * 45,
        "gzip of one line of 500 MiB": gzip.compress(b"1 " * 2**19) * 500,
    }
    for title, data in files.items():
        (folder / "bomb").write_bytes(data)
        run = measure("ours", folder / "bomb")
        assert "limit" in run["answer"], run["answer"]
        yield (
            title,
            run["seconds"],
            run["peak"],
            verdict(run["seconds"] <= 5 and run["peak"] <= 1000),
        )


def many_graphs() -> tuple[object, ...]:
    count = 100_000
    codes = np.random.default_rng(0).integers(64, size=(count, 6), dtype=np.uint8)
    data = b"".join(b"H%b\n" % row.tobytes() for row in codes + 63)
    start = time.perf_counter()
    edges = sum(imported.drawn.graph.m for imported in read_graphs(data))
    seconds = time.perf_counter() - start
    assert edges == np.unpackbits(codes).sum()
    return count, seconds, seconds / count * 1e6


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        header = "file", "ours, s", "networkx.read_edgelist, s", "times faster", "target: 5"
        print_table("Edge lists", header, beside_networkx(folder))
        sizes = f"{EDGES:,} edges", f"{10 * EDGES:,} edges"
        print_table("Ten times the size", ("", *sizes, "ratio", "target: 15"), growth(folder))
        print_table("Refusals", ("file", "seconds", "peak MB", "target: 5 s, 1 GB"), bombs(folder))
    print_table("graph6 on 9 vertices", ("graphs", "seconds", "µs a graph"), [many_graphs()])


if __name__ == "__main__":
    if sys.argv[1:]:
        print(json.dumps(measure_here(sys.argv[1], Path(sys.argv[2]))))
    else:
        main()
