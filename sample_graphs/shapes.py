"""Places on rings and in rows, as rows (x, y) with y growing downward."""

import numpy as np

from algorithms.graph import Array

__all__ = ["ring", "two_rows"]


def ring(count: int, radius: float = 1, turn: float = 0) -> Array:
    """Return places clockwise from the top, or from `turn` places past the top."""
    points = -1j * radius * np.exp(2j * np.pi * (np.arange(count) + turn) / max(count, 1))
    return np.column_stack([points.real, points.imag])


def two_rows(upper: int, lower: int) -> Array:
    """Return two centered rows. No edge from one to the other meets a third vertex."""
    x = np.concatenate([(np.arange(count) + 0.5) / max(count, 1) for count in (upper, lower)])
    return np.column_stack([x, np.repeat([0, 0.55], [upper, lower])])
