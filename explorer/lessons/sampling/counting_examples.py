"""The curated graphs of the two sparse counts."""

from explorer.lessons.degree_split.sketching import sketched
from explorer.lessons.lesson import Example

__all__ = ["CYCLE_EXAMPLES", "TRIANGLE_EXAMPLES"]

_BUSY_CORE = sketched(
    "a-b-c-d-a-c a-e-b a-f-d f-g-d b-h-c h-i-c h-j-i d-k-c e-l-h l-b",
    "a 2.6 1.6, b 5 1.6, c 5 4, d 2.6 4, e 3.8 0, f 0.6 2.2, g 0.4 4.4, h 6.8 2.2, i 6.8 4.6, "
    "j 8.4 3.4, k 3.8 5.8, l 6.2 0",
)
_GRID = sketched(
    "a-b-c-d e-f-g-h i-j-k-l a-e-i b-f-j c-g-k d-h-l",
    ", ".join(f"{label} {i % 4} {i // 4}" for i, label in enumerate("abcdefghijkl")),
)
_BOOK = sketched(
    "a-b a-c-b a-d-b a-e-b a-f-b a-g-b",
    "a 3.5 0, b 3.5 5, c 0 2.5, d 1.2 2.5, e 2.4 2.5, f 5 2.5, g 6.6 2.5",
)
_OCTAHEDRON = sketched(
    "a-b-c-a d-e-f-d a-d-b-e-c-f-a",
    "a 4 0, b 0 6, c 8 6, d 3.1 3.3, e 4 4.8, f 4.9 3.3",
)
_ALL_CASES = sketched(
    "a-b-c-d-a a-e-f-d b-g-h-c a-i-c a-j-b a-k-b k-g c-l-d-m-l",
    "a 2.6 2.2, b 5.4 2.2, c 5.4 4.6, d 2.6 4.6, e 0 2.2, f 0 4.6, g 8 2.2, h 8 4.6, i 4 3.4, "
    "j 4 1.3, k 4 0, l 4.4 6.2, m 2 6.2",
)
_NO_SQUARE = sketched(
    "a-b-c-a-d-e-a-f-g-a c-h-i-d i-j i-k-j",
    "a 2 2.5, b 1.4 0, c 3.6 0.6, d 3.6 4.4, e 1.4 5, f 0 3.5, g 0 1.5, h 5.4 1.2, i 5.4 3.8, "
    "j 7.2 2.8, k 7.2 4.8",
)

TRIANGLE_EXAMPLES = (
    Example("busy-core", "A busy core with a quiet rim", _BUSY_CORE, {"threshold": 3}),
    Example("grid", "A grid: no triangle", _GRID),
    Example("book", "Five triangles on one edge", _BOOK),
    Example("octahedron", "The octahedron: every vertex high", _OCTAHEDRON),
)
CYCLE_EXAMPLES = (
    Example("five-cases", "Cycles of all five cases", _ALL_CASES, {"threshold": 4}),
    Example("no-square", "Short cycles, but no 4-cycle", _NO_SQUARE, {"threshold": 2}),
    Example("book", "Ten cycles from a single pair", _BOOK, {"threshold": 4}),
    Example("octahedron", "The octahedron: every vertex high", _OCTAHEDRON, {"threshold": 3}),
)
