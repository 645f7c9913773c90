"""The graph editor, as a lesson of one step. It is not in the registry, as it runs no algorithm."""

from explorer import limits
from explorer.edits import Draft
from explorer.lessons.lesson import Lesson
from explorer.lessons.parameters import Edits, Settings
from explorer.lessons.story import Story
from explorer.lessons.text import counted

__all__ = ["DRAWING"]


def _tell(story: Story, settings: Settings) -> None:
    draft = Draft(story.graph, story.positions)
    for edit in settings["edits"]:
        draft.apply(edit)
    story.outline(["Draw"], {})
    story.redraw(draft)
    size = f"{counted(len(draft.neighbors), 'vertex')} and {counted(len(draft.edges()), 'edge')}"
    story.frame(
        "Draw",
        None,
        f"The graph has **{size}**. Drag a vertex to move it, and scroll to zoom. With the "
        "keyboard: Up and Down choose a vertex, Enter clicks it, N adds one and Delete removes it.",
    )


DRAWING = Lesson(
    id="drawing",
    title="Draw a graph",
    claim="Every change is kept at once. Choose **Done** in the sidebar to work with the result.",
    why="",
    citation="",
    parameters=(Edits("edits", "Edits"),),
    examples=(),
    tell=_tell,
    max_vertices=limits.DRAWN_VERTICES,
)
