"""The lessons on the h-graph and on what it maintains, counts and recognizes."""

from explorer.lessons.hgraph import (
    clique_listing,
    diamond_free,
    dismantling,
    graph_classes,
    live,
    simple_elimination,
    structure,
    vertex_counts,
)
from explorer.lessons.lesson import Lesson

__all__ = ["LESSONS"]

LESSONS: tuple[Lesson, ...] = (
    structure.LESSON,
    live.LESSON,
    clique_listing.LESSON,
    vertex_counts.LESSON,
    diamond_free.LESSON,
    dismantling.LESSON,
    simple_elimination.LESSON,
    graph_classes.LESSON,
)
