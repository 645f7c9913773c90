"""The last step of the simplicial lesson: the vertices found, or why each vertex fails."""

from collections.abc import Iterator, Sequence
from itertools import islice

from algorithms.degree_split.neighborhoods import PairsSearched
from algorithms.degree_split.simplicial import Marked, RowsCompared
from algorithms.events import Event
from algorithms.verify.cliques import simplicial_set
from explorer import limits
from explorer.lessons.degree_split.simplicial_square import SIMPLICIAL
from explorer.lessons.marks import Group
from explorer.lessons.panels import Row, Table
from explorer.lessons.story import Story
from explorer.lessons.text import counted, name, names
from explorer.lessons.vocabulary import agree

__all__ = ["show_result"]


def show_result(story: Story, simplicial: Sequence[int], events: Sequence[Event]) -> None:
    graph, panels = story.graph, []
    if simplicial:
        caption = (
            f"The graph has **{counted(len(simplicial), 'simplicial vertex')}**: "
            f"{names(simplicial, 8)}. {agree(len(simplicial), 'It', 'Each')} lies in just one "
            "[[maximal clique]], formed by itself and its neighbors."
        )
    elif graph.n:
        reasons = list(islice(_reasons(events), limits.TABLE_ROWS))
        first_out, why = reasons[0].cells
        caption = (
            f"**No vertex is simplicial**: each of the {graph.n:,} has two neighbors that are not "
            f"adjacent. Among those of {first_out}, for one, {why}."
        )
        panels = [Table("Why each vertex fails", ["vertex", "among its neighbors"], reasons)]
    else:
        caption = "The graph has no vertices, so **no vertex is simplicial**."
    first = simplicial[: limits.MATRIX_SIDE // 2]
    cliques = dict.fromkeys(tuple(sorted([x, *graph.neighbors(x).tolist()])) for x in first)
    story.frame(
        "Result",
        None,
        caption,
        vertices={SIMPLICIAL: simplicial},
        groups=[Group(clique, look="green") for clique in cliques],
        panels=panels,
        verdict=simplicial_set(graph, graph.named(simplicial)),
    )
    if simplicial:
        listed = simplicial[: limits.LISTING_ROWS]
        rows = [Row([name(x), int(graph.degrees[x])], [x]) for x in listed]
        story.below(Table("The simplicial vertices", ["vertex", "degree"], rows))


def _reasons(events: Sequence[Event]) -> Iterator[Row]:
    """Yield what ruled out each vertex, in a run that found none simplicial."""
    for event in events:
        if isinstance(event, PairsSearched):
            for x, gap in zip(event.centers.tolist(), event.pairs.tolist(), strict=True):
                yield Row([name(x), f"{names(gap)} are not adjacent"], [x, *gap])
        elif isinstance(event, Marked):
            for x, y in zip(event.vertices.tolist(), event.low_neighbors.tolist(), strict=True):
                yield Row([name(x), f"{name(y)} is low"], [x, y])
        elif isinstance(event, RowsCompared):
            for x, y in zip(event.vertices.tolist(), event.short.tolist(), strict=True):
                yield Row([name(x), f"{name(y)} misses another"], [x, y])
