"""Dense matrices: the one limit on their size, and products that keep to a budget.

Entries are float32, for BLAS. A product of 0/1 matrices is exact, since its entries stay far
below 2^24; sums of many entries must be taken in a wider type.
"""

from collections.abc import Iterator

import numpy as np

from algorithms.errors import InvalidInput
from algorithms.events import Run
from algorithms.graph import Array, Graph

__all__ = [
    "MAX_SIDE",
    "adjacency_matrix",
    "complement_of",
    "product",
    "product_rows",
    "require_matrix",
]

MAX_SIDE = 12_000  # 576 MB a matrix, and a method holds two or three.
_MULTIPLICATIONS_PER_BLOCK = 4 * 10**9  # About a tenth of a second.


def require_matrix(
    side: int, what: str = "this method", instead: str = "use the method 'auto'", most: int = 0
) -> None:
    """Raise `InvalidInput` if a square matrix with this side is too large to build.

    `most` lowers the limit for a method that holds many such matrices.

    >>> require_matrix(36_692)
    Traceback (most recent call last):
    algorithms.errors.InvalidInput: this method needs a 36,692 × 36,692 matrix, and the limit is \
12,000 × 12,000; use the method 'auto'
    """
    most = most or MAX_SIDE
    if side > most:
        raise InvalidInput(
            f"{what} needs a {side:,} × {side:,} matrix, "
            f"and the limit is {most:,} × {most:,}; {instead}"
        )


def adjacency_matrix(
    graph: Graph, what: str = "this method", instead: str = "use the method 'auto'"
) -> Array:
    """Return the adjacency matrix with a zero diagonal, or raise as `require_matrix` does."""
    require_matrix(graph.n, what, instead)
    return graph.matrix()


def complement_of(graph: Graph) -> Graph:
    """Return the complement, or raise `InvalidInput` if it is too large to build."""
    # Its edge arrays take several times the memory of a matrix.
    require_matrix(graph.n, "taking the complement", most=MAX_SIDE // 2)
    return graph.complement()


def product_rows(A: Array, B: Array, run: Run) -> Iterator[tuple[slice, Array]]:
    """Yield (rows, those rows of A·B) in order, counting the work and minding the budget."""
    step = max(1, _MULTIPLICATIONS_PER_BLOCK // max(1, B.size))
    for start in range(0, len(A), step):
        if start:
            run.report("multiplying matrices", start, len(A))
        rows = slice(start, min(start + step, len(A)))
        run.spend((rows.stop - start) * B.size)
        yield rows, A[rows] @ B


def product(A: Array, B: Array, run: Run) -> Array:
    """Return A·B, counting the work and minding the budget."""
    result = np.empty((len(A), B.shape[1]), np.result_type(A, B))
    for rows, block in product_rows(A, B, run):
        result[rows] = block
    return result
