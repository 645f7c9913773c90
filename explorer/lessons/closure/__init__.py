"""Lessons on c-closed graphs."""

from explorer.lessons.closure import (
    cliques,
    co_diamond,
    cores,
    diamond,
    independent,
    listing,
    lower_bounds,
    maximal_cliques,
    measure,
    paw,
    squares,
)
from explorer.lessons.lesson import Lesson

__all__ = ["LESSONS"]

LESSONS: tuple[Lesson, ...] = (
    measure.LESSON,
    cores.LESSON,
    listing.LESSON,
    lower_bounds.LESSON,
    cliques.LESSON,
    independent.LESSON,
    paw.LESSON,
    co_diamond.LESSON,
    squares.LESSON,
    diamond.LESSON,
    maximal_cliques.LESSON,
)
