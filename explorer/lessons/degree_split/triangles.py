"""The lesson on finding a triangle, by one matrix square or by a degree split."""

from collections.abc import Mapping, Sequence

import numpy as np

from algorithms.degree_split.neighborhoods import PairsSearched
from algorithms.degree_split.split import Split, triangle_threshold
from algorithms.degree_split.squared import Squared
from algorithms.degree_split.triangles import triangle_by_split, triangle_by_square
from algorithms.events import Event
from algorithms.result import Witness
from explorer import limits
from explorer.lessons import vocabulary
from explorer.lessons.degree_split.examples import TRIANGLE_EXAMPLES
from explorer.lessons.degree_split.threshold import (
    SPLIT_LINE,
    refuse_large_high_graph,
    refuse_large_matrix,
    show_split,
    threshold_control,
)
from explorer.lessons.degree_split.work import show_work
from explorer.lessons.lesson import Lesson
from explorer.lessons.marks import Role
from explorer.lessons.panels import Matrix, Row, Table
from explorer.lessons.parameters import Choice, Settings
from explorer.lessons.story import Story, Vertices
from explorer.lessons.text import counted, name, name_set, names, pair
from explorer.lessons.vocabulary import HIGH, LOW, agree, in_hand, namely, of_type
from explorer.looks import LookName

__all__ = ["LESSON"]

_BY_SQUARE = {
    "square": "square the adjacency matrix $A$",
    "edges": "look for an edge $xy$ with $A^2_{xy} > 0$",
}
_BY_SPLIT = {
    **SPLIT_LINE,
    "low": "for low $x$: look for two adjacent neighbors",
    "remove": "remove the low vertices",
    **_BY_SQUARE,
}


def _tell(story: Story, settings: Settings) -> None:
    graph, by_split = story.graph, settings["method"] == "split"
    events: list[Event] = []
    if by_split:
        refuse_large_high_graph(graph, settings["threshold"])
        story.outline(["Split", "Low corners", "Square matrix", "Result"], _BY_SPLIT)
        idea = (
            "Where the [[degree]], shown at each vertex, is small, we try all pairs of neighbors: "
            f"{vocabulary.pairs_to_test(graph)}. Vertices of large degree are few, and we leave "
            "them to a matrix."
        )
    else:
        refuse_large_matrix(graph.n, "this graph", "Choose the degree split.")
        story.outline(["The problem", "Square matrix", "Result"], _BY_SQUARE)
        idea = (
            f"Squaring one {graph.n:,} × {graph.n:,} matrix counts the common neighbors of all "
            f"pairs at once, which leaves {counted(graph.m, 'edge')} to look up."
        )
    story.frame(
        "Split" if by_split else "The problem",
        None,
        f"A [[triangle]] is an edge whose ends have a [[common neighbor]]. {idea}",
        badges=vocabulary.degree_badges(graph) if by_split else None,
        panels=[vocabulary.pattern_panel("triangle")],
    )
    run, removed = story.watch(events.append), {}
    if by_split:
        triangle = triangle_by_split(graph, settings["threshold"], run)
        split = of_type(Split, events)[0]
        show_split(story, split)
        show_work(story, split)
        _show_low(story, of_type(PairsSearched, events))
        removed = {vocabulary.REMOVED: split.low} if len(split.low) else {}
    else:
        triangle = triangle_by_square(graph, run)
    if squares := of_type(Squared, events):
        _show_square(story, squares[-1], triangle, removed)
    if triangle:
        caption = f"**A triangle:** {names(sorted(triangle))} are adjacent in pairs."
        story.found("Result", None, caption, "triangle", triangle)
    else:
        _show_no(story, of_type(Split, events))


def _show_no(story: Story, splits: Sequence[Split]) -> None:
    graph, sides = story.graph, {}
    why = f"We looked up {counted(graph.m, 'edge')} in $A^2$, and found no positive entry."
    ruled_out = {"any triangle": f"the entry 0 at {counted(graph.m, 'edge')}"}
    for split in splits:
        sides = {LOW: split.low, HIGH: split.high}
        why = (
            f"No low vertex {namely(split.low)} has adjacent neighbors, and no edge between high "
            f"ones {namely(split.high)} has a positive entry."
        )
        ruled_out = {
            "a low corner": vocabulary.on_side("the neighbors of", LOW, split.low),
            "all high": vocabulary.on_side("$A^2$ on", HIGH, split.high),
        }
    vocabulary.absent(story, f"**There is no triangle.** {why}", "triangle", ruled_out, sides)


def _show_low(story: Story, searches: Sequence[PairsSearched]) -> None:
    if not searches:
        return
    tested = np.concatenate([search.centers for search in searches])
    edges = np.concatenate([search.pairs for search in searches])
    shown, rows = vocabulary.rounds_shown(len(tested)), []
    for turn, i in enumerate(shown):
        x, edge = int(tested[i]), edges[i].tolist() if edges[i, 0] >= 0 else None
        around = story.graph.neighbors(x).tolist()
        if edge:
            caption = (
                f"{name(x)} has the neighbors {names(around)}. The edge {pair(*edge)} between two "
                f"of them **closes a triangle** with {name(x)}."
            )
        elif len(around) < 2:
            caption = f"{name(x)} has fewer than two neighbors, so it is in no triangle."
        else:
            apart = "which are not" if len(around) == 2 else "no two of which are"
            caption = (
                f"{name(x)} has the neighbors {names(around)}, {apart} adjacent. "
                "It is in no triangle."
            )
        if turn and (skipped := i - shown[turn - 1] - 1):
            caption = f"We skip {counted(skipped, 'vertex')} with the same outcome. {caption}"
        cells = [name(x), name_set(around, 4), pair(*edge) if edge else "none"]
        rows.append(Row(cells, [x], "red" if edge else None))
        story.frame(
            "Low corners",
            "low",
            caption,
            vertices={
                Role("in no triangle", "green"): tested[:i],
                vocabulary.neighbors_of(x): around,
                **in_hand(x),
            },
            pairs={Role("adjacent", "red"): [edge]}
            if edge
            else {Role("not adjacent", "purple"): vocabulary.all_pairs(around)},
            dim=True,
            panels=[Table("Low vertices", ["vertex", "neighbors", "edge"], rows, turn)],
            question=vocabulary.yes_or_no(f"Is {name(x)} in a triangle?", edge, [x])
            if len(around) > 2
            else None,
        )


def _show_square(
    story: Story, square: Squared, triangle: Witness | None, removed: Mapping[Role, Vertices]
) -> None:
    """Tell the last block of rows that was squared, which is all of a small matrix."""
    graph, vertices = story.graph, square.columns
    view = vocabulary.on_view(vertices)
    values = [[int(graph.has_edge(u, v)) for v in view] for u in view]
    story.frame(
        "Square matrix",
        "remove" if removed else "square",
        "No low vertex is in a triangle, so we remove them all. The adjacency matrix $A$ of the "
        f"rest, {names(vertices.tolist())}, has a 1 for each edge."
        if removed
        else "The adjacency matrix $A$ has a 1 for each edge, and zeros on its diagonal.",
        vertices={**removed, HIGH: vertices} if removed else None,
        about=view,
        panels=[Matrix(vocabulary.matrix_title("$A$", len(vertices)), view, view, values)],
    )
    _show_entry(story, square, removed)
    rows = square.rows[: square.rows.searchsorted(triangle[0]) + 1] if triangle else square.rows
    for x in rows[vocabulary.rounds_shown(len(rows))].tolist():
        around = np.intersect1d(graph.neighbors(x), vertices).tolist()
        marks: list[tuple[int, int, LookName]] = [
            (x, y, "red" if value else "green")
            for y, value in zip(around, square.block([x], around)[0], strict=True)
        ]
        closing = triangle[1:] if triangle and x == triangle[0] else ()
        if closing:
            y, z = closing
            caption = (
                f"In the row of {name(x)}, the edge {pair(x, y)} has the entry "
                f"{square.entry(x, y)}. So its ends have a common neighbor, and comparing their "
                f"rows of $A$ finds {name(z)}."
            )
        elif around:
            caption = (
                f"The row of {name(x)} has 0 at {agree(len(around), 'its neighbor', 'each of')} "
                f"{names(around)}. So no edge at {name(x)} lies in a triangle."
            )
        else:
            caption = f"{name(x)} has no edge here, so its row has no entry to look at."
        story.frame(
            "Square matrix",
            "edges",
            caption,
            vertices={**removed, vocabulary.neighbors_of(x): around, **in_hand(x)},
            pairs={
                Role("entry 0", "green"): [(x, y) for _, y, look in marks if look == "green"],
                Role("positive entry", "red"): [(x, y) for _, y, look in marks if look == "red"],
            },
            panels=[_panel(square, x, marks, [*closing, *around])],
        )


def _show_entry(story: Story, square: Squared, removed: Mapping[Role, Vertices]) -> None:
    """Explain a positive entry that is no triangle, if one is at hand."""
    graph = story.graph
    for x in square.rows[: limits.MATRIX_SIDE].tolist():
        reached = square.columns[square.values[square.rows.searchsorted(x)] > 0]
        for y in np.setdiff1d(reached, [x, *graph.neighbors(x)])[:1].tolist():
            shared = np.intersect1d(graph.neighbors(x), graph.neighbors(y))
            via = np.intersect1d(shared, square.columns).tolist()
            story.frame(
                "Square matrix",
                "square",
                f"An entry of the square $A^2$ counts common neighbors. {names([x, y])} share "
                f"{names(via)}, so $A^2_{{{name(x)},{name(y)}}} = {square.entry(x, y)}$. But "
                f"{pair(x, y)} is no edge, so this is no triangle. Only entries at edges matter.",
                vertices={**removed, Role("row and column", "gold"): [x, y]},
                pairs={
                    Role("paths of two edges", "blue"): [(v, end) for v in via for end in (x, y)],
                    Role("not adjacent", "purple"): [(x, y)],
                },
                panels=[_panel(square, x, [(x, y, "gold")], [y])],
            )
            return


def _panel(
    square: Squared, x: int, marks: Sequence[tuple[int, int, LookName]], needed: Sequence[int]
) -> Matrix:
    rows, columns = (
        vocabulary.on_view(square.rows, [x]),
        vocabulary.on_view(square.columns, [x, *needed]),
    )
    title = vocabulary.matrix_title("$A^2$", len(square.columns))
    marks = [mark for mark in marks if mark[1] in columns]
    values = square.block(rows, columns)
    return Matrix(title, rows, columns, values, marks, common=True)


LESSON = Lesson(
    id="triangles",
    title="Triangles",
    claim="Is there a [[triangle]]? The square of the adjacency matrix answers for all edges at "
    "once. On a sparse graph it pays to test the vertices of low [[degree]] directly, and to "
    "square only the matrix of the few high ones.",
    why=r"""
**Itai and Rodeh.** The entry $A^2_{xy}$ is the number of paths $x$–$z$–$y$. If $xy$ is an edge as
well, each such path closes a triangle. One product takes $O(n^\omega)$ time.

**Alon, Yuster and Zwick.** A triangle with a low corner $x$ is an edge among the at most $D$
neighbors of $x$, and all low vertices together have at most $mD$ pairs of neighbors. Any other
triangle lies among the high vertices, which number fewer than $2m/D$.

**The cost** is $O(mD + (m/D)^\omega)$, which is $O(m^{1.41})$ at $D = m^{0.41}$ for $\omega =
2.376$. The products here are the ordinary cubic ones, for which $D = \sqrt{m}$ gives $O(m^{1.5})$.
"""
    + vocabulary.NOTATION,
    citation="A. Itai and M. Rodeh, Finding a minimum circuit in a graph, SIAM Journal on "
    "Computing 7 (1978); N. Alon, R. Yuster and U. Zwick, Finding and counting given length "
    "cycles, Algorithmica 17 (1997)",
    parameters=(
        Choice(
            "method",
            "Method",
            {"split": "Degree split (Alon–Yuster–Zwick)", "matrix": "One square (Itai–Rodeh)"},
        ),
        threshold_control(triangle_threshold, ("method", ("split",))),
    ),
    examples=TRIANGLE_EXAMPLES,
    tell=_tell,
)
