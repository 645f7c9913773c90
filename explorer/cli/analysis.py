"""The commands that answer a question about a graph."""

import json
import re
from argparse import Namespace
from collections.abc import Hashable, Iterable, Mapping
from itertools import islice
from typing import Any

import algorithms
from algorithms import InvalidInput
from algorithms.errors import unknown
from algorithms.patterns import pattern_named
from explorer import formats
from explorer.cli.files import graphs_in, write_bytes
from explorer.cli.terminal import Terminal, printable
from explorer.lessons.text import counted

__all__ = ["convert", "count", "find", "info", "list_copies", "treewidth"]


def info(options: Namespace, terminal: Terminal) -> None:
    for imported in graphs_in(options, terminal, notes=False):
        graph = imported.drawn.graph
        facts = {"format": imported.format, "n": graph.n, "m": graph.m, "notes": imported.notes}
        lines = [f"{formats.FORMATS[imported.format]}: {_size(graph)}", *imported.notes]
        _answer(options, terminal, imported, facts, "\n  ".join(map(printable, lines)))


def count(options: Namespace, terminal: Terminal) -> None:
    for imported in graphs_in(options, terminal):
        graph = imported.drawn.graph
        counts = algorithms.census(graph, options.method, **terminal.limits)
        width = len(f"{max(counts.values()):,}")
        lines = [_size(graph), *(f"{name:<11}{total:>{width},}" for name, total in counts.items())]
        facts = {"n": graph.n, "m": graph.m, "counts": counts}
        _answer(options, terminal, imported, facts, "\n".join(lines))


def find(options: Namespace, terminal: Terminal) -> None:
    name = pattern_named(options.pattern).name
    for imported in graphs_in(options, terminal):
        graph = imported.drawn.graph
        how = options.method, options.seed, options.error
        result = algorithms.find(graph, name, *how, **terminal.limits)
        facts = {key: vars(result)[key] for key in ("found", "witness", "error_bound", "method")}
        text = f"{name}: {_spaced(result.witness)}" if result else f"no {name}"
        if result.error_bound:
            text += f" (wrong with probability at most {result.error_bound:.2g})"
        _answer(options, terminal, imported, facts, text)


def list_copies(options: Namespace, terminal: Terminal) -> None:
    name = pattern_named(options.pattern).name
    for imported in graphs_in(options, terminal):
        graph = imported.drawn.graph
        copies = algorithms.occurrences(graph, name, options.method, **terminal.limits)
        for copy in islice(copies, options.limit):
            _answer(options, terminal, imported, {"copy": copy}, _spaced(copy))


def treewidth(options: Namespace, terminal: Terminal) -> None:
    for imported in graphs_in(options, terminal):
        graph = imported.drawn.graph
        tree = algorithms.treewidth(graph, options.method, **terminal.limits)
        terminal.say(formats.write_decomposition(graph, tree.width, tree.bags, tree.edges).rstrip())


def convert(options: Namespace, terminal: Terminal) -> None:
    if options.to is None and options.out == "-":
        raise InvalidInput(f"standard output needs --to, one of {', '.join(formats.WRITERS)}")
    target = options.to or formats.format_for_filename(options.out)
    if target not in formats.WRITERS:
        raise unknown("output format", target, formats.WRITERS)
    if options.all and target != "graph6":
        raise InvalidInput("only graph6 holds many graphs; use --index in place of --all")
    parts, lost = [], dict[str, None]()
    for imported in graphs_in(options, terminal):
        parts.append(formats.write_graph(imported.drawn, target))
        lost |= dict.fromkeys(formats.losses(imported.drawn, target))
    write_bytes(options.out, b"".join(parts))
    for loss in lost:
        terminal.note(loss)


def _answer(
    options: Namespace,
    terminal: Terminal,
    imported: formats.Imported,
    facts: Mapping[str, Any],
    text: str,
) -> None:
    if options.json:
        terminal.say(json.dumps({"index": imported.index, **facts} if options.all else facts))
    else:
        terminal.say(f"{imported.index}: {text}" if options.all else text)


def _size(graph: algorithms.Graph) -> str:
    return f"{counted(graph.n, 'vertex')}, {counted(graph.m, 'edge')}"


def _spaced(vertices: Iterable[Hashable]) -> str:
    """Join names by spaces, in double quotes where a name would not survive splitting."""
    return " ".join(
        printable(json.dumps(name, ensure_ascii=False))
        if re.search(r"""[\s"'\\\x00-\x1f\x7f-\x9f]|^$""", name)
        else name
        for name in map(str, vertices)
    )
