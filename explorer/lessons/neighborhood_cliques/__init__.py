"""Lessons on diamonds, and on neighborhoods that fall into cliques."""

from explorer.lessons.lesson import Lesson
from explorer.lessons.neighborhood_cliques import diamond, maximum_clique, refinement

LESSONS: tuple[Lesson, ...] = (diamond.LESSON, maximum_clique.LESSON, refinement.LESSON)
