"""What the benchmarks share: the data folder, timers and a Markdown table."""

import json
import os
import statistics
import time
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import TypeVar

ROOT = Path(__file__).parent.parent
DATA = Path(os.environ.get("GRAPH_DATA", ROOT.parent / "shared" / "data"))
T = TypeVar("T")


def best_time(call: Callable[[], T], repeats: int = 3) -> tuple[float, T]:
    """Return the shortest wall time of several calls, in seconds, and the last result."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        result = call()
        times.append(time.perf_counter() - start)
    return min(times), result


def pace() -> float:
    """Return the mean milliseconds of a fixed task, as a virtual machine's speed can swing.

    Collecting the process's garbage is part of it, so compare paces within one benchmark only.
    """
    text = json.dumps([{"a": i, "b": [str(i)] * 5} for i in range(4000)])
    return 1000 * statistics.mean(best_time(lambda: json.loads(text), 1)[0] for _ in range(200))


def print_table(title: str, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Print a Markdown table row by row, with floats to three significant digits."""
    print(f"\n### {title}\n\n| {' | '.join(header)} |\n|{'---|' * len(header)}")
    for row in rows:
        print(f"| {' | '.join(map(_cell, row))} |", flush=True)


def _cell(value: object) -> str:
    if isinstance(value, float):
        return f"{value:,.0f}" if value >= 100 else f"{value:.3g}"
    return f"{value:,}" if isinstance(value, int) else str(value)
