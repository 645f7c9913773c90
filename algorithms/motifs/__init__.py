"""Patterns as network motifs: where their copies lie, and how many chance would give."""

from algorithms.motifs.rewiring import rewired
from algorithms.motifs.through import count_through
from algorithms.motifs.vertex_census import vertex_census

__all__ = ["count_through", "rewired", "vertex_census"]
