"""Counting by linear equations: the systems of the three papers, and the census built on them."""

from algorithms.equations.counting import census_from
from algorithms.equations.table import EQUATIONS, Equation

__all__ = ["EQUATIONS", "Equation", "census_from"]
