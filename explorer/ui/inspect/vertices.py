"""The view that sizes and shades vertices by their copies."""

from functools import partial

from explorer.inspector.by_vertex import count_at_vertices, shade_vertices
from explorer.inspector.choices import Choices, first_present
from explorer.inspector.tables import vertex_table
from explorer.ui import session
from explorer.ui.inspect import common
from explorer.ui.inspect.cards import count_cards
from explorer.ui.inspect.picker import vertex_picker

__all__ = ["body", "sidebar"]


def sidebar(chosen: Choices) -> None:
    vertex_picker("Selected vertices", chosen)


def body(chosen: Choices) -> common.Takeaway | None:
    drawn = session.workspace().drawn
    if (counts := common.counts()) is None:
        return None
    pattern = chosen.pattern or first_present(counts)
    count_cards(counts, pattern)
    at = common.computed(
        "Counting at each vertex",
        partial(count_at_vertices, drawn.graph),
        seconds=session.allowance().job_seconds,
    )
    if at is None:
        return None
    finding = shade_vertices(drawn, pattern, at[pattern], chosen.vertices)
    common.play(
        finding, pattern, selecting="Click a vertex to select it; Copies then lists its own."
    )
    return common.Takeaway(finding.code, partial(vertex_table, drawn.graph, pattern, at))
