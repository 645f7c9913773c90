"""A short way to write a curated example."""

from explorer.lessons.lesson import Example
from sample_graphs import DrawnGraph, drawn

__all__ = ["example", "sketched"]


def sketched(paths: str, places: str, title: str = "") -> DrawnGraph:
    """Build a graph from paths such as "a-b-c" and places such as "a 0 0, b 1 2, c 2 0"."""
    points = {v: (float(x), float(y)) for v, x, y in map(str.split, places.split(","))}
    return drawn(paths, points, title)


def example(example_id: str, title: str, paths: str, places: str, **settings: object) -> Example:
    return Example(example_id, title, sketched(paths, places, title), settings)
