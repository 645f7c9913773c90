"""Seeded exercises, answered on the canvas and graded by `algorithms.verify`."""

from explorer.practice.boards import LEVELS
from explorer.practice.catalog import KINDS, MOST_SEED, Assignment, exercise_for
from explorer.practice.exercise import Exercise
from explorer.practice.sheet import View, sheet

__all__ = [
    "KINDS",
    "LEVELS",
    "MOST_SEED",
    "Assignment",
    "Exercise",
    "View",
    "exercise_for",
    "sheet",
]
