"""The view that names the pattern of three or four selected vertices."""

from explorer.inspector.choices import Choices
from explorer.inspector.selection import describe_selection
from explorer.ui import session
from explorer.ui.inspect import common
from explorer.ui.inspect.cards import count_cards
from explorer.ui.inspect.picker import vertex_picker

__all__ = ["body", "sidebar"]


def sidebar(chosen: Choices) -> None:
    vertex_picker("Selected vertices", chosen)
    common.close_up_switch(chosen)


def body(chosen: Choices) -> common.Takeaway | None:
    if (counts := common.counts()) is None:
        return None
    finding = describe_selection(session.workspace().drawn, chosen.vertices, chosen.close_up)
    count_cards(counts, finding.result and finding.result["pattern"], view="copies", vertices=[])
    common.play(
        finding, None, selecting="Click three or four vertices. A fifth replaces the first."
    )
    return common.Takeaway(finding.code)
