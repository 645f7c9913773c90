"""The patterns that can be found in linear time: P3, co-P3 and P4."""

from algorithms.linear.cotree import Cotree

__all__ = ["Cotree"]
