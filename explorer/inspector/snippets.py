"""Programs that a user can paste into Python to get what the page shows."""

import json
import re
import textwrap
from collections.abc import Hashable, Iterable

import algorithms
from algorithms import Graph, motifs
from explorer import limits

__all__ = [
    "GRAPH_FILE",
    "graph_file",
    "is_spelled_out",
    "literal",
    "plain_names",
    "program",
    "spelled",
]

GRAPH_FILE = "graph.json"
_READING = f"""\
data = json.loads(Path("{GRAPH_FILE}").read_bytes())
G = Graph.from_edges(len(data["names"]), data["edges"], data["names"])"""
_IMPORTS = {
    r"\bjson\.": "import json",
    r"\bcombinations\(": "from itertools import combinations",
    r"\bislice\(": "from itertools import islice",
    r"\bPath\(": "from pathlib import Path",
    r"\bnx\.": "import networkx as nx",
}
_STRING = re.compile(r"""'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|#.*""")


def program(graph: Graph, code: str) -> str:
    """Put the imports and the graph before a finding's code, and print its result."""
    body = (
        f"{spelled(graph, 'G') if is_spelled_out(graph) else _READING}\n\n{code}\nprint(result)\n"
    )
    bare = _STRING.sub("", body)
    imports = [line for use, line in _IMPORTS.items() if re.search(use, bare)]
    names = sorted({*algorithms.__all__, *motifs.__all__})
    used = [name for name in names if re.search(rf"(?<![\w.]){name}[(.]", bare)]
    if ours := [name for name in used if name not in motifs.__all__]:
        imports.append(f"from algorithms import {', '.join(ours)}")
    if ours := [name for name in used if name in motifs.__all__]:
        imports.append(f"from algorithms.motifs import {', '.join(ours)}")
    return "\n".join([*imports, "", body])


def is_spelled_out(graph: Graph) -> bool:
    """Say whether a program holds the graph itself, or reads it from `GRAPH_FILE`."""
    return graph.n + graph.m <= limits.INSPECT_SNIPPET_SIZE


def graph_file(graph: Graph) -> bytes:
    """Return the graph with its exact names and order, on which the order of copies depends."""
    content = {"names": plain_names(graph.labels), "edges": graph.edges().tolist()}
    return json.dumps(content, separators=(",", ":")).encode()


def spelled(graph: Graph, variable: str) -> str:
    """Return the statements that build a small graph in networkx."""
    names = plain_names(graph.labels)
    edges = [f"({names[u]!r}, {names[v]!r})" for u, v in graph.edges().tolist()]
    return (
        f"{variable} = nx.Graph()\n"
        f"{variable}.add_nodes_from({_wrapped([*map(repr, names)])})\n"
        f"{variable}.add_edges_from({_wrapped(edges)})"
    )


def literal(graph: Graph, vertices: Iterable[int]) -> str:
    return repr(plain_names(graph.named(vertices)))


def plain_names(labels: Iterable[Hashable]) -> list[int | str]:
    """Return names as JSON and Python source can both hold them."""
    return [label if type(label) is int else str(label) for label in labels]


def _wrapped(items: list[str]) -> str:
    """Write a list, breaking lines between its items only."""
    lines = [""]
    for item in items:
        if lines[-1] and len(lines[-1]) + len(item) > 66:
            lines.append("")
        lines[-1] += f"{item}, "
    if len(lines) == 1 and len(lines[0]) < 50:
        return f"[{', '.join(items)}]"
    return "[\n" + textwrap.indent("\n".join(line[:-1] for line in lines), "    ") + "\n]"
