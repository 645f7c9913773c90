"""Frames as plain JSON: no numpy values, no NaN, no sets, no dataclasses."""

import dataclasses
import math
from collections.abc import Mapping
from typing import Any

import numpy as np

__all__ = ["plain"]

_EXACT_IN_JAVASCRIPT = 2**53


def plain(value: Any) -> Any:
    """Convert a value; a dataclass becomes an object whose "kind" is its class name."""
    if value is None or isinstance(value, str | bool):
        return value
    if isinstance(value, int):
        return value if abs(value) < _EXACT_IN_JAVASCRIPT else f"{value:,}"
    if isinstance(value, np.generic | np.ndarray):
        return plain(value.tolist())
    if isinstance(value, float):
        return value if math.isfinite(value) else None
    if dataclasses.is_dataclass(value):
        return {"kind": type(value).__name__} | plain(vars(value))
    if isinstance(value, Mapping):
        return {str(key): plain(item) for key, item in value.items()}
    return [
        plain(item) for item in (sorted(value) if isinstance(value, set | frozenset) else value)
    ]
