"""The pattern that selected vertices induce, and what each single edge would make of it."""

from collections.abc import Sequence
from itertools import combinations

from algorithms import PATTERNS, Graph, verify
from explorer.inspector.finding import Finding
from explorer.inspector.snippets import literal
from explorer.inspector.stories import SELECTED, Exhibit, induced_marks
from explorer.inspector.words import DESCRIPTIONS
from explorer.lessons.panels import Row, Sketches, Table
from explorer.lessons.pattern_sketch import pattern_sketch
from explorer.lessons.text import counted, names, pair
from sample_graphs import DrawnGraph

__all__ = ["describe_selection"]

_CLAIM = "Three or four vertices [[induced|induce]] exactly one of the fifteen patterns."
_CODE = """\
chosen = {}
S = as_graph(G)
S = S.induced(S.numbered(chosen)).to_networkx()
result = {{"pattern": verify.induced_pattern(S, chosen), "changed": {{}}}}
for u, v in combinations(chosen, 2):
    T = S.copy()
    (T.remove_edge if S.has_edge(u, v) else T.add_edge)(u, v)
    result["changed"][u, v] = verify.induced_pattern(T, chosen)"""


def describe_selection(drawn: DrawnGraph, chosen: Sequence[int], close_up: bool) -> Finding:
    """The result is None, and there is no code, until three vertices are selected."""
    graph, exhibit = drawn.graph, Exhibit(drawn, close_up)
    if len(chosen) < 3:
        exhibit.show(_prompt(graph, chosen), center=chosen, vertices={SELECTED: chosen})
        return Finding(exhibit.finished("Select three or four vertices", _CLAIM, chosen), None, "")
    pattern = verify.induced_pattern(graph, graph.named(chosen))
    changed = {ends: _after_flipping(graph, chosen, ends) for ends in combinations(chosen, 2)}
    rows = [
        Row([f"{'remove' if graph.has_edge(*ends) else 'add'} {pair(*ends)}", other], ends)
        for ends, other in changed.items()
    ]
    sketch = pattern_sketch(pattern, PATTERNS[pattern].arrange(graph, chosen) or (), "")
    marks = induced_marks(graph, chosen, "selected") | {"dim": False}
    exhibit.show(
        f"{names(chosen)} induce a **{pattern}**: {DESCRIPTIONS[pattern]}.",
        panels=[
            Table("One edge away", ["change", "they would induce"], rows),
            Sketches(f"The pattern: {pattern}", [sketch]),
        ],
        **marks,
    )
    result = {"pattern": pattern, "changed": {graph.named(e): to for e, to in changed.items()}}
    trace = exhibit.finished(f"The selection induces a {pattern}", _CLAIM, chosen)
    return Finding(trace, result, _CODE.format(literal(graph, chosen)))


def _after_flipping(graph: Graph, chosen: Sequence[int], ends: tuple[int, int]) -> str:
    edges = [
        (i, j)
        for (i, u), (j, v) in combinations(enumerate(chosen), 2)
        if graph.has_edge(u, v) != ((u, v) == ends)
    ]
    return verify.induced_pattern(Graph.from_edges(len(chosen), edges), range(len(chosen)))


def _prompt(graph: Graph, chosen: Sequence[int]) -> str:
    if graph.n < 3:
        return f"A pattern has three or four vertices, and this graph has {graph.n}."
    if not chosen:
        return "Click three or four vertices, or find them by name in the sidebar."
    if len(chosen) == 1:
        degree = counted(int(graph.degrees[chosen[0]]), "neighbor")
        return f"{names(chosen)} has {degree}. Select two or three more vertices."
    joined = "adjacent" if graph.has_edge(*chosen) else "not adjacent"
    return f"{names(chosen)} are {joined}. Select one or two more vertices."
