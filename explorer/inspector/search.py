"""Searching for any pattern, picked from a list or drawn."""

import math
from collections.abc import Sequence
from itertools import combinations
from string import ascii_uppercase
from typing import Any

import numpy as np

from algorithms import PATTERNS, GaveUp, Graph, find, induced_embedding, verify
from algorithms.events import ProgressCallback
from algorithms.patterns import FIVE_VERTEX, pattern_named
from algorithms.verify.absence import free_of_if_affordable
from algorithms.verify.embeddings import embedding, no_embedding
from explorer import limits
from explorer.inspector.finding import Finding
from explorer.inspector.snippets import spelled
from explorer.inspector.stories import Exhibit, induced_marks
from explorer.lessons.panels import Sketch, Sketches
from explorer.lessons.pattern_sketch import pattern_sketch
from explorer.lessons.text import counted, name, names
from sample_graphs import DrawnGraph

__all__ = ["DRAWN", "MENU", "as_option", "search_for", "sought_pattern"]

DRAWN = "your pattern"
_CHECKED_MAPS = 10**7  # An exhaustive check prunes most of them.


def _round(edges: str) -> tuple[list[tuple[int, int]], list[tuple[float, float]]]:
    """Read pairs of digits, and put the vertices on a circle, clockwise from the top."""
    pairs = [divmod(int(digits), 10) for digits in edges.split()]
    k = 1 + max(map(max, pairs))
    return pairs, [(math.sin(i * math.tau / k), -math.cos(i * math.tau / k)) for i in range(k)]


def _clique(k: int) -> str:
    return " ".join(f"{u}{v}" for u, v in combinations(range(k), 2))


_LARGER = {
    "P5": "34 40 01 12",
    "C5": "01 12 23 34 40",
    "house": "01 12 23 34 40 14",
    "bull": "01 04 14 12 43",
    "gem": "01 02 03 04 12 23 34",
    "butterfly": "01 02 12 03 04 34",
    "K1,4": "01 02 03 04",
    "K2,3": "10 12 13 40 42 43",
    "K5": _clique(5),
    "P6": "01 12 23 34 45",
    "C6": "01 12 23 34 45 50",
    "net": "02 24 40 01 23 45",
    "3-sun": "01 12 23 34 45 50 13 35 51",
    "domino": "01 12 23 34 45 50 03",
    "prism": "01 15 50 23 34 42 12 54 03",
    "3K2": "01 23 45",
    "K3,3": "01 12 23 34 45 50 03 14 25",
    "K6": _clique(6),
    "C7": "01 12 23 34 45 56 60",
    "cube": "01 12 23 34 45 56 67 70 03 16 25 47",
}
MENU = (*_LARGER, *PATTERNS, *FIVE_VERTEX)


def sought_pattern(option: Any) -> DrawnGraph:
    """Return the pattern that an option names or draws, or else the first of the menu."""
    match option:
        case {"edges": list(edges), "places": list(places)} if _is_drawing(edges, places):
            return _lettered(edges, places, DRAWN)
        case str() if option in MENU and option not in _LARGER:
            sketch = pattern_sketch(option)
            return _lettered(sketch.edges, sketch.positions, option)
    title = option if option in MENU else MENU[0]
    return _lettered(*_round(_LARGER[title]), title)


def as_option(pattern: DrawnGraph) -> dict[str, Any]:
    """Return a drawn pattern as plain JSON, or refuse it."""
    if not 0 < pattern.graph.n <= limits.INSPECT_PATTERN_VERTICES:
        raise limits.Refusal(
            f"A pattern has from 1 to {limits.INSPECT_PATTERN_VERTICES} vertices, and this one has "
            f"{pattern.graph.n}."
        )
    assert pattern.positions is not None
    return {"edges": pattern.graph.edges().tolist(), "places": pattern.positions.round(2).tolist()}


def search_for(
    drawn: DrawnGraph,
    pattern: DrawnGraph,
    close_up: bool,
    *,
    budget: float | None = None,
    progress: ProgressCallback | None = None,
) -> Finding:
    """The result maps the pattern's vertices to those of one copy, and is None if there is none."""
    G, F, exhibit = drawn.graph, pattern.graph, Exhibit(drawn, close_up)
    known = verify.induced_pattern(F, F.labels) if F.n in (3, 4) else None
    code = f"{spelled(F, 'F')}\nresult = induced_embedding(G, F).witness"
    try:
        if known:  # These have a search of their own, whose "no" costs a census at most.
            roles = F.named(pattern_named(known).arrange(F, range(F.n)) or ())
            copy = find(G, known, budget=budget, progress=progress).witness
            images = copy and dict(zip(roles, copy, strict=True))
            code = f'copy = find(G, "{known}").witness\nresult = copy and dict(zip({roles}, copy))'
        else:
            images = induced_embedding(G, F, budget=budget, progress=progress).witness
    except GaveUp as error:
        caption = f"The search {error}, so **there is no answer**. Try a part of the graph."
        exhibit.show(caption, panels=[_sketch(pattern, ())])
        return Finding(_finished(exhibit, pattern, "unknown", known), None, code, complete=False)
    if images:
        found = G.numbered(images[x] for x in F.labels)
        exhibit.show(
            f"The pattern is [[induced]] by {names(found, F.n)}.",
            panels=[_sketch(pattern, found)],
            verdict=embedding(G, F, images),
            **induced_marks(G, found, "the copy"),
        )
    else:
        caption = "**No** vertices of the graph induce the pattern. The search is exact."
        exhibit.show(caption, panels=[_sketch(pattern, ())], verdict=_absence(G, F, known))
    return Finding(_finished(exhibit, pattern, "found" if images else "none", known), images, code)


def _absence(G: Graph, F: Graph, known: str | None) -> verify.Verdict | None:
    if known:
        return free_of_if_affordable(G, known)
    return no_embedding(G, F) if math.perm(G.n, min(F.n, G.n)) <= _CHECKED_MAPS else None


def _finished(exhibit: Exhibit, pattern: DrawnGraph, answer: str, known: str | None) -> Any:
    F = pattern.graph
    claim = f"The pattern has {counted(F.n, 'vertex')} and {counted(F.m, 'edge')}."
    if known:
        claim += f" It is a {known}, so Copies lists them all."
    title = pattern.name.capitalize() if pattern.name == DRAWN else pattern.name
    return exhibit.finished(f"{title}: {answer}", f"{claim} A copy has these edges and no others.")


def _sketch(pattern: DrawnGraph, copy: Sequence[int]) -> Sketches:
    assert pattern.positions is not None
    places, edges = pattern.positions.tolist(), pattern.graph.edges().tolist()
    sketch = Sketch(places, edges, [name(v) for v in copy], vertices=[[v] for v in copy])
    return Sketches("The pattern", [sketch])


def _lettered(edges: Any, places: Any, title: str) -> DrawnGraph:
    graph = Graph.from_edges(len(places), edges, ascii_uppercase[: len(places)])
    return DrawnGraph(graph, np.array(places, float), title)


def _is_drawing(edges: list[Any], places: list[Any]) -> bool:
    def pairs(items: list[Any]) -> bool:
        return all(isinstance(item, list) and len(item) == 2 for item in items)

    return (
        0 < len(places) <= limits.INSPECT_PATTERN_VERTICES
        and pairs(edges + places)
        and all(type(v) is int and 0 <= v < len(places) for edge in edges for v in edge)
        and all(type(x) in (int, float) and abs(x) < 1e12 for place in places for x in place)
    )
