"""Lessons on the patterns that can be found in linear time."""

from explorer.lessons.lesson import Lesson
from explorer.lessons.linear import cograph, linear_cases

__all__ = ["LESSONS"]

LESSONS: tuple[Lesson, ...] = (linear_cases.LESSON, cograph.LESSON)
