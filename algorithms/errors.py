"""The two ways in which a call ends without an answer."""

from collections.abc import Iterable

__all__ = ["GaveUp", "InvalidInput", "unknown"]


class InvalidInput(ValueError):
    """The request cannot be answered as it stands. The message is one line that names the cause."""


class GaveUp(Exception):
    """The budget ended before the answer was known. This never means "no"."""


def unknown(kind: str, given: object, known: Iterable[str]) -> InvalidInput:
    """Return the error for a name that is not among the `known` ones."""
    return InvalidInput(f"unknown {kind} {given!r}; choose from {', '.join(known)}")
