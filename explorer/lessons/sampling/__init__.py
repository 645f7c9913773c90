"""The lessons on counting modulo q in random samples."""

from explorer.lessons.lesson import Lesson
from explorer.lessons.sampling import (
    edge_triangles,
    experiment,
    five_vertex,
    four_cycles,
    random_sampling,
)

__all__ = ["LESSONS"]

LESSONS: tuple[Lesson, ...] = (
    random_sampling.LESSON,
    experiment.LESSON,
    edge_triangles.LESSON,
    four_cycles.LESSON,
    five_vertex.LESSON,
)
