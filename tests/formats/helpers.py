"""Compare what was read with a graph written as text, such as "a~b b~c d"."""

import pytest

from explorer.formats import FormatError, read_graph


def content(graph):
    """The names, and the edges as pairs of names: the graph whatever the order of its vertices."""
    labels = graph.labels
    assert all(type(label) is str for label in labels) and len(set(labels)) == graph.n
    return set(labels), {frozenset((labels[u], labels[v])) for u, v in graph.edges().tolist()}


def spelled(text):
    """The content of "a~b b~c d": two edges and a lone vertex. An underscore is a space."""
    items = [item.replace("_", " ").split("~") for item in text.split()]
    return {name for item in items for name in item}, {frozenset(i) for i in items if len(i) == 2}


def read(text, *args, **options):
    return read_graph(text.encode() if isinstance(text, str) else text, *args, **options)


def check(text, graph, *args, **options):
    """Read a file, assert that it holds the graph, and return the import."""
    imported = read(text, *args, **options)
    assert content(imported.drawn.graph) == spelled(graph)
    return imported


def noted(imported, phrase):
    return any(phrase in note for note in imported.notes)


def refusal(text, *args, **options):
    with pytest.raises(FormatError) as caught:
        read(text, *args, **options)
    assert len(str(caught.value).splitlines()) == 1
    return caught.value
