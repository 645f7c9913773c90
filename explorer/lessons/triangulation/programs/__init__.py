"""The lessons on dynamic programs over blocks and potential maximal cliques."""

from explorer.lessons.lesson import Lesson
from explorer.lessons.triangulation.programs import induced_embedding, induced_forest, treewidth

__all__ = ["LESSONS"]

LESSONS: tuple[Lesson, ...] = (treewidth.LESSON, induced_forest.LESSON, induced_embedding.LESSON)
