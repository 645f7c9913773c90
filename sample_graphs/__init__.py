"""The gallery and the generators."""

from sample_graphs.drawn import DrawnGraph, drawn

__all__ = ["DrawnGraph", "drawn"]
