"""Every lesson, in the suggested order. The menu, the command line and the tests read this."""

from algorithms.errors import unknown
from explorer.lessons import (
    closure,
    degree_split,
    equations,
    hgraph,
    linear,
    neighborhood_cliques,
    sampling,
    triangulation,
)
from explorer.lessons.lesson import Lesson

__all__ = ["GROUPS", "LESSONS", "lesson_named"]

_CORE_TECHNIQUES = {
    "Degree split": degree_split.LESSONS,
    "Neighborhood cliques": neighborhood_cliques.LESSONS,
    "Equations": equations.LESSONS,
    "Sampling": sampling.LESSONS,
    "Triangulations": triangulation.LESSONS,
}

# The first lesson of each core technique is its core lesson.
GROUPS: dict[str, tuple[Lesson, ...]] = {
    "Core": tuple(lesson for group in _CORE_TECHNIQUES.values() for lesson in group[:1]),
    **{title: group[1:] for title, group in _CORE_TECHNIQUES.items()},
    "Linear time": linear.LESSONS,
    "h-graphs": hgraph.LESSONS,
    "c-closed graphs": closure.LESSONS,
}
LESSONS: dict[str, Lesson] = {lesson.id: lesson for group in GROUPS.values() for lesson in group}


def lesson_named(lesson_id: str) -> Lesson:
    if lesson_id not in LESSONS:
        raise unknown("lesson", lesson_id, LESSONS)
    return LESSONS[lesson_id]
