"""The results as tables to download. In CSV no name can act as a formula."""

import json
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from algorithms import PATTERNS, Graph
from algorithms.graph import Array
from explorer import limits
from explorer.formats import write_csv
from explorer.inspector.by_vertex import ranking
from explorer.inspector.chance import Contrast
from explorer.inspector.copies import Listing
from explorer.inspector.snippets import plain_names
from explorer.inspector.words import copies
from explorer.lessons.text import counted

__all__ = [
    "Download",
    "chance_table",
    "copies_table",
    "counts_table",
    "profile_table",
    "vertex_table",
]


@dataclass(frozen=True)
class Download:
    """A table whose rows are made only when it is saved.

    Attributes:
        name: The file's name without its extension. It says so if the table is cut short.
        about: What the table holds, in plain text of our own.
        header: The titles of the columns.
        rows: Makes the rows.
        facts: Further entries of the JSON file.
    """

    name: str
    about: str
    header: Sequence[str]
    rows: Callable[[], Iterable[Sequence[Any]]]
    facts: Mapping[str, Any]

    def csv(self) -> bytes:
        return write_csv(self.header, self.rows())

    def json(self) -> bytes:
        rows = [dict(zip(self.header, row, strict=True)) for row in self.rows()]
        return json.dumps({"about": self.about, **self.facts, "rows": rows}).encode() + b"\n"


def counts_table(graph: Graph, counts: Mapping[str, int]) -> Download:
    about = "The exact counts of all fifteen patterns."
    return Download("counts", about, ["pattern", "count"], counts.items, _size(graph))


def copies_table(graph: Graph, pattern: str, through: Sequence[int], listed: Listing) -> Download:
    """The i-th column holds the vertex that plays vertex i of the pattern."""
    count, H = len(listed.copies), PATTERNS[pattern]
    which = f"{copies(listed.total)} of {pattern}" + (" through the selection" if through else "")
    name, about = f"{pattern}-copies", f"All {which}." if count > 1 else f"The {which}."
    if count < listed.total:
        why = "a download holds no more" if listed.complete else "time ran out"
        name += f"-first-{count}-of-{listed.total}"
        about = f"The first {count:,} of the {which}: {why}. In Python, all can be listed."
    header = [f"v{i}" for i in range(H.size)]
    facts = {
        "pattern": pattern,
        "pattern_edges": [[header[i], header[j]] for i, j in sorted(H.edges)],
        "through": plain_names(graph.named(through)),
        "count": listed.total,
        "complete": count == listed.total,
    }
    return Download(name, about, header, lambda: map(plain_names, listed.copies), facts)


def vertex_table(graph: Graph, pattern: str, counts: Mapping[str, Array]) -> Download:
    most = limits.INSPECT_VERTEX_ROWS
    name, which = "counts-by-vertex", "each vertex"
    if graph.n > most:
        name += f"-first-{most}-of-{graph.n}"
        which = f"the {most:,} of the {graph.n:,} vertices with the most copies of {pattern}"

    def rows() -> Iterable[Sequence[Any]]:
        kept = ranking(counts[pattern], most)
        columns = (column[kept].tolist() for column in (graph.degrees, *counts.values()))
        return zip(plain_names(graph.named(kept)), *columns, strict=True)

    about = f"The counts of all fifteen patterns at {which}."
    facts = _size(graph) | {"complete": graph.n <= most}
    return Download(name, about, ["vertex", "degree", *counts], rows, facts)


def profile_table(graph: Graph, results: Mapping[str, int | None]) -> Download:
    about = "The profile. An entry whose time ran out is empty."
    return Download("profile", about, ["entry", "value"], results.items, _size(graph))


def chance_table(contrasts: Mapping[str, Contrast], seed: int) -> Download:
    samples = len(contrasts["K4"].samples)
    header = ["pattern", "count", "mean", "deviation", "ratio", "z"]
    header += [f"seed {seed + i}" for i in range(samples)]

    def rows() -> Iterable[Sequence[Any]]:
        for c in contrasts.values():
            yield c.pattern, c.count, float(c.mean), c.deviation, c.ratio, c.z, *c.samples

    about = f"The counts beside those of {counted(samples, 'random graph')} of the same degrees."
    return Download("counts-against-chance", about, header, rows, {"seed": seed})


def _size(graph: Graph) -> dict[str, Any]:
    return {"n": graph.n, "m": graph.m}
