"""Lessons on minimal separators, potential maximal cliques and the programs over them."""

from explorer.lessons.lesson import Lesson
from explorer.lessons.triangulation import (
    catalog,
    connected_sets,
    minimal_separators,
    one_more_vertex,
    pmc_construction,
    programs,
    try_a_set,
)

__all__ = ["LESSONS"]

LESSONS: tuple[Lesson, ...] = (
    pmc_construction.LESSON,
    try_a_set.LESSON,
    minimal_separators.LESSON,
    one_more_vertex.LESSON,
    connected_sets.LESSON,
    catalog.LESSON,
    *programs.LESSONS,
)
