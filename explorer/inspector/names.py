"""Finding vertices by name, among more names than a menu can hold."""

import heapq

from algorithms import Graph

__all__ = ["matches"]


def matches(graph: Graph, text: str, most: int) -> list[int]:
    """Return the vertices whose names contain the text, in any letter case, the closest first.

    >>> matches(Graph.from_edges(4, [], ["Joanna", "Anna", "Bob", "ann"]), "ann ", 5)
    [3, 1, 0]
    """
    wanted = text.strip().casefold()
    found = (
        (name != text.strip(), not folded.startswith(wanted), len(name), v)
        for v, name in enumerate(map(str, graph.labels))
        if wanted in (folded := name.casefold())
    )
    return [entry[-1] for entry in heapq.nsmallest(most, found)]
