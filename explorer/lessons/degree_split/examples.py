"""The curated graphs of the degree-split lessons."""

from explorer.lessons.degree_split.sketching import example

__all__ = [
    "CLAW_EXAMPLES",
    "CLIQUE_EXAMPLES",
    "K4_EXAMPLES",
    "SIMPLICIAL_EXAMPLES",
    "TRIANGLE_EXAMPLES",
]

SIMPLICIAL_EXAMPLES = (
    example(
        "dense-core",
        "A dense core with a sparse rim",
        "e-f-g-h-i-e-g-i-f-h-e a-b-i-a b-h-c-d f-j-g f-k-j-l",
        "a 0 0.8, b 0.3 3.2, c 2 5.7, d 0 5.7, e 4 0.2, f 5.9 1.6, g 5.2 3.8, h 2.8 3.8, "
        "i 2.1 1.6, j 7.5 3.4, k 8 0.9, l 7 5.7",
    ),
    example(
        "wheel",
        "No simplicial vertex",
        "a-b-c-d-e-f-a a-g-d b-g-e c-g-f b-h-i-f c-j-e",
        "a 2 3, b 3 1, c 5.4 1, d 6.4 3, e 5.4 5, f 3 5, g 4.2 3, h 0 1, i 0 5, j 8.4 3",
    ),
    example(
        "misleading-rows",
        "Full rows that mislead",
        "a-b-c-d-a-c b-d a-e b-f c-g d-h",
        "a 2.5 1.5, b 5.5 1.5, c 5.5 4.5, d 2.5 4.5, e 0 0, f 8 0, g 8 6, h 0 6, i 8 3",
    ),
)

TRIANGLE_EXAMPLES = (
    example(
        "high-triangle",
        "A triangle of high vertices",
        "c-d-e-f-d a-b-c-g-h-e-i-j-f-k-a-d",
        "a 0 3, b 0.4 0.6, c 2.6 0, d 3.2 2.4, e 5.6 2.4, f 4.4 4.4, g 4.8 0, h 7 0.6, i 8.2 3, "
        "j 6.8 5.6, k 1.6 5.6",
        threshold=2,
    ),
    example(
        "low-corner",
        "A triangle with a low corner",
        "a-b-c-d-a b-e-f-c e-g-f-h-i-g d-j-h",
        "a 0 0.6, b 2.6 0.6, c 2.6 3.4, d 0 3.4, e 5.2 0.6, f 5.2 3.4, g 7.4 2, h 6 5.8, "
        "i 8.4 4.8, j 2 5.8",
        threshold=3,
    ),
    example(
        "cube",
        "No triangle: the cube",
        "a-b-c-d-a-e-f-g-h-e b-f c-g d-h",
        "a 0 0, b 8 0, c 8 6, d 0 6, e 2.4 1.8, f 5.6 1.8, g 5.6 4.2, h 2.4 4.2",
        threshold=2,
    ),
    example(
        "one-square",
        "One square of the whole matrix",
        "a-b-c-d-a c-e-f-g-e b-h-f",
        "a 0 1, b 2.6 1, c 2.6 4.6, d 0 4.6, e 5.2 5.4, f 6 2.4, g 8 4.8, h 4.8 0",
        method="matrix",
    ),
)

CLAW_EXAMPLES = (
    example(
        "hidden-claw",
        "A claw among triangles",
        "a-b-c-a b-d-c d-e-f-d e-g-f-h-i-f g-h",
        "a 0 2.6, b 1.6 0.8, c 1.6 4.4, d 3.2 2.6, e 4.4 0.2, f 5.7 2.5, g 7.2 0.2, h 8.6 3, "
        "i 6.2 5.4",
    ),
    example(
        "line-graph",
        "No claw: a line graph",
        "a-b-c-a b-d-e-b c-f-j-c d-g-h-d f-h-i-f",
        "a 0 3, b 2 1.6, c 2 4.4, d 4.6 1.6, e 3.3 -0.2, f 4.6 4.4, g 7.4 0.6, h 6.4 3, i 7.4 5.4, "
        "j 3.3 6.2",
    ),
    example(
        "above-the-bound",
        "A degree above the bound",
        "a-b-c-a-d-e-a-f-g-a-h-i-a-j",
        "a 4 3, b 4 0, c 6.4 0.7, d 7.9 2.4, e 7.5 4.5, f 5.4 5.8, g 2.6 5.8, h 0.5 4.5, "
        "i 0.1 2.4, j 1.6 0.7",
    ),
)

_BAND = "a-b-c-d-e-f-g-h-i-j a-c-e-g-i b-d-f-h-j a-d-g-j b-e-h c-f-i"

K4_EXAMPLES = (
    example(
        "five-types",
        "All five types",
        f"{_BAND} b-k-l-m-n-k-m l-n l-j",
        "a 0 0, b 1 2.6, c 2 0, d 3 2.6, e 4 0, f 5 2.6, g 6 0, h 7 2.6, i 8 0, j 9 2.6, "
        "k 3.8 4.4, l 6.2 4.4, m 6.2 6.6, n 3.8 6.6",
    ),
    example(
        "find-one",
        "Finding a K4",
        "a-b-c-a b-d-c-e-d-f-e-g-f b-h-d h-f f-i-j-k-f-j i-k",
        "a 0 3, b 1.2 0.8, c 1.6 4.4, d 3 2.4, e 3.8 4.8, f 5.4 2.8, g 6 5.8, h 3.8 0, i 6.8 0.8, "
        "j 8.8 2.2, k 7.4 4.2",
        task="find",
        threshold=3,
    ),
    example(
        "octahedron",
        "No K4: the octahedron",
        "a-b-c-a d-e-f-d a-d-b-e-c-f-a",
        "a 0 6, b 4 0, c 8 6, d 3.1 3.4, e 4.9 3.4, f 4 4.9",
        task="find",
    ),
    example(
        "two-types",
        "A K5 that the threshold cuts",
        "a-b-c-d-e-a-c-e-b-d-a b-f-c e-g-d",
        "a 4 0, b 6.4 1.9, c 5.5 5, d 2.5 5, e 1.6 1.9, f 8 4.2, g 0 4.2",
        threshold=4,
    ),
)

_HEXAGON = "a 4.5 0.6, b 6.6 1.8, c 6.6 4.2, d 4.5 5.4, e 2.4 4.2, f 2.4 1.8"

CLIQUE_EXAMPLES = (
    example(
        "six",
        "A clique on six vertices",
        "a-b-c-d-e-f-a-c-e-a-d-f-b-d b-e c-f b-g-c e-h-f a-i-h-j-d i-k-j h-k",
        f"{_HEXAGON}, g 8.6 3, h 0.9 3, i 0.9 -0.4, j 0.9 6.4, k -0.9 3",
        size=6,
        threshold=5,
    ),
    example(
        "one-edge-short",
        "No clique on six: one edge short",
        "a-b-c-d-e-f-a-c-e-a d-f-b-d b-e c-f b-g-c e-h-f",
        f"{_HEXAGON}, g 8.4 3, h 0.6 3",
        size=6,
        method="whole",
    ),
    example(
        "four",
        "Four vertices: one is fixed first",
        "a-b-c-a-d-c b-e-c e-f-g-h-e-g f-h c-i-h d-i",
        "a 0 2.4, b 2 0.4, c 2.6 3, d 1 5.4, e 5 1.2, f 8 1.2, g 8 4.2, h 5 4.2, i 3.6 5.8",
        size=4,
        method="whole",
    ),
    example(
        "low-five",
        "Five vertices around a low one",
        "a-b-c-a-d-b c-e-f-g-h-i-e-g-i-f-h-e a-j-c b-i",
        "a 1.6 3, b 3 5, c 3 1, d 0.2 5.6, e 5.2 1, f 7.8 0.8, g 8.8 3.4, h 6.8 5.2, i 4.6 3.6, "
        "j 0.2 0.4",
        size=5,
        threshold=4,
    ),
)
