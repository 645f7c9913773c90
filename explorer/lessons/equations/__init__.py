"""Lessons on counting by linear equations."""

from explorer.lessons.equations import equation_system
from explorer.lessons.lesson import Lesson

__all__ = ["LESSONS"]

LESSONS: tuple[Lesson, ...] = (equation_system.LESSON,)
