"""What a search returns."""

from dataclasses import dataclass
from typing import Any, TypeAlias

__all__ = ["Result", "Witness"]

Witness: TypeAlias = tuple[int, ...]


@dataclass(frozen=True)
class Result:
    """An answer with its evidence. Its truth value is `found`.

    Attributes:
        found: Whether the answer is yes.
        witness: The evidence for a yes, in the caller's vertices, or None. From `find`, a tuple
            whose i-th vertex plays vertex i of the pattern; from `induced_embedding`, a dict.
        method: The name of the method that ran.
        error_bound: The largest chance that this answer is wrong: 0 unless it is a randomized no.
        certificate: Further evidence that `algorithms.verify` can check, where there is any.
    """

    found: bool
    witness: Any
    method: str
    error_bound: float = 0.0
    certificate: Any = None

    def __bool__(self) -> bool:
        return self.found
