"""An exercise as a trace of one frame. The browser gets nothing that is not on view."""

from collections.abc import Sequence
from typing import Any, Literal, TypeAlias

from algorithms.events import Run
from explorer.lessons.story import Story, Trace
from explorer.practice.exercise import Exercise

__all__ = ["View", "sheet"]

View: TypeAlias = Literal["working", "checked", "solution"]


def sheet(
    exercise: Exercise, answer: Sequence[Any], view: View = "working", hints: int = 0
) -> Trace:
    """Return the trace for a student's answer, with the latest of so many hints while working."""
    if view == "working":
        picture = exercise.unchecked(answer)
        caption = picture.caption
        if hints:
            caption += f" **Hint {hints}:** {exercise.hints[hints - 1]}"
    else:
        picture = exercise.checked(exercise.solution if view == "solution" else answer)
        lead = "A solution" if view == "solution" else "Right" if picture.verdict else "Not yet"
        caption = f"**{lead}.** {picture.caption}"
    story = Story(exercise.drawn, Run())
    story.outline(["Exercise"], {})
    if picture.draft:
        story.redraw(picture.draft)
    story.frame(
        "Exercise",
        None,
        caption,
        vertices=picture.vertices,
        pairs=picture.pairs,
        groups=picture.groups,
        panels=exercise.panels,
        verdict=picture.verdict,
    )
    about = {"id": "practice", "title": exercise.title, "claim": exercise.task, "citation": ""}
    return story.trace(about, {exercise.control.name: answer}, {})
