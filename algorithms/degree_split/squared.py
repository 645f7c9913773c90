"""The event by which a matrix square is reported."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from algorithms.events import Event
from algorithms.graph import Array

__all__ = ["Squared"]


@dataclass(frozen=True, eq=False)
class Squared(Event):
    """A block of the square of an adjacency matrix; `rows` and `columns` are sorted vertices."""

    rows: Array
    columns: Array
    values: Array

    def block(self, rows: Sequence[int], columns: Sequence[int]) -> list[list[int]]:
        """Return the entries for the given vertices."""
        at = np.ix_(self.rows.searchsorted(rows), self.columns.searchsorted(columns))
        return self.values[at].astype(np.int64).tolist()

    def entry(self, row: int, column: int) -> int:
        return self.block([row], [column])[0][0]
