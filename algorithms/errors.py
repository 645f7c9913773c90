"""The two ways in which a call ends without an answer."""

from collections.abc import Iterable
from difflib import get_close_matches
from numbers import Integral

__all__ = ["GaveUp", "InvalidInput", "unknown", "whole_number"]


class InvalidInput(ValueError):
    """The request cannot be answered as it stands. The message is one line that names the cause."""


class GaveUp(Exception):
    """The budget ended before the answer was known. This never means "no"."""


def unknown(kind: str, given: object, known: Iterable[str]) -> InvalidInput:
    """Return the error for a name that is not among the `known` ones."""
    names = list(known)
    if len(names) <= 20:
        return InvalidInput(f"unknown {kind} {given!r:.60}; choose from {', '.join(names)}")
    closest = get_close_matches(str(given)[:60], names, n=4, cutoff=0)
    return InvalidInput(f"unknown {kind} {given!r:.60}; the closest are {', '.join(closest)}")


def whole_number(what: str, value: object, least: int = 0) -> int:
    """Return an argument as a Python integer, if it is one of at least `least`."""
    if isinstance(value, bool) or not isinstance(value, Integral) or int(value) < least:
        raise InvalidInput(f"{what} must be a whole number from {least} up, not {value!r:.40}")
    return int(value)
