"""Lessons on treating low and high degrees apart."""

from explorer.lessons.degree_split import claw, cliques, k4, simplicial, triangles
from explorer.lessons.lesson import Lesson

LESSONS: tuple[Lesson, ...] = (
    simplicial.LESSON,
    triangles.LESSON,
    claw.LESSON,
    k4.LESSON,
    cliques.LESSON,
)
