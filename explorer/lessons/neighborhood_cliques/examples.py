"""The curated graphs of the lessons on diamonds."""

from explorer.lessons.degree_split.sketching import example

__all__ = ["DIAMOND_EXAMPLES", "MAXIMUM_CLIQUE_EXAMPLES", "REFINEMENT_EXAMPLES"]

DIAMOND_EXAMPLES = (
    example(
        "among-high",
        "A diamond among the high vertices",
        "d-e-g-f-d e-f a-b-d-a b-c-f b-l-c g-h-i-j-g-i h-j e-k-h",
        "a 0.4 1, b 0.4 3.8, c 2.6 6, d 2.2 2.8, e 3.9 1.5, f 3.9 4.2, g 5.6 2.8, h 7.1 1.2, "
        "i 8.6 2.8, j 7.1 4.5, k 5.3 0, l 0 6",
        threshold=3,
    ),
    example(
        "path-in-neighborhood",
        "An induced P3 in a neighborhood",
        "a-b-c-a c-d-e-f-d e-g-f d-h-a f-i-j-g e-k-c",
        "a 0 3, b 0 0.4, c 2 1.5, d 3.2 3.6, e 5.2 2, f 5.4 4.8, g 7.2 3, h 1.2 5.4, i 6.6 6.4, "
        "j 8.6 5, k 4 0",
    ),
    example(
        "surplus",
        "A surplus common neighbor",
        "a-b-c-a b-d-k-b l-c-e-f-g-e d-f-h-g-i-j-h g-l",
        "a 0 2.6, b 1.8 4, c 2 1.2, d 3.6 5.6, e 4 1.8, f 5.4 3.8, g 6.2 1, h 7.6 3.2, i 8.8 0.6, "
        "j 9.4 4.6, k 0.8 6.2, l 4.4 -0.4",
        threshold=3,
    ),
    example(
        "diamond-free",
        "No diamond: a K4 is none",
        "a-b-c-d-a-c b-d b-e-f-b c-g-h-c f-i-g-f",
        "a 0 1.8, b 2.6 1.8, c 2.6 4.2, d 0 4.2, e 4 0, f 5.4 1.8, g 5.4 4.2, h 4 6, i 7.8 3",
        threshold=3,
    ),
)

MAXIMUM_CLIQUE_EXAMPLES = (
    example(
        "glued-cliques",
        "Cliques glued at vertices",
        "a-b-c-a c-d-e-f-c-e d-f e-g-h-e f-i-h b-j-d a-k-f",
        "a 0 3.6, b 0.6 1, c 2.4 2.8, d 4.1 1.2, e 5.8 2.8, f 4.1 4.4, g 7.6 1, h 8.2 3.6, "
        "i 6.4 5.8, j 2.4 -0.2, k 1.8 5.8",
    ),
    example(
        "has-a-diamond",
        "Not diamond-free after all",
        "a-b-c-a c-d-e-f-d e-g-f b-h-e a-i-f",
        "a 0 4.2, b 0 1.8, c 2 3, d 4 3, e 5.8 1.4, f 5.8 4.6, g 7.8 3, h 2.8 0, i 2.8 6",
    ),
    example(
        "no-triangle",
        "No triangle: the best is an edge",
        "a-b-c-f-i-h-g-d-a d-e-f b-e-h",
        "a 0 0, b 4 0, c 8 0, d 0 3, e 4 3, f 8 3, g 0 6, h 4 6, i 8 6",
    ),
)

_WINDMILL = "v-a-b-v-c-d-v-e-f-v-g"
_BLADES = "v 4.2 3, a 2.6 -0.3, b 1 0.6, c 0.1 2.1, d 0.1 3.9, e 1 5.4, f 2.6 6.3, g 6 3"

REFINEMENT_EXAMPLES = (
    example(
        "windmill",
        "Three blades and a diamond",
        f"{_WINDMILL} g-h-i-g h-j-i",
        f"{_BLADES}, h 7.5 1.1, i 7.5 4.9, j 9 3",
    ),
    example(
        "diamond-free",
        "No diamond: three rounds",
        "v-a-b-c-v-b a-c v-d-e-f-v-e d-f c-g-f",
        "v 4 6, a 0.4 3.8, b 0 1, c 2.9 2.2, d 7.6 3.8, e 8 1, f 5.1 2.2, g 4 0",
    ),
    example(
        "shared-edge",
        "Two cliques on one edge",
        "v-a-b-v-c-d-v d-e b-f e-g-h-e g-f-h",
        "v 1.6 3, a 0 0.8, b 2.4 0, c 0 5.2, d 2.4 6, e 5.8 5.6, f 5.8 0.4, g 4.2 3, h 7.6 3",
    ),
    example(
        "no-clique",
        "A block that is no clique",
        "a-b-c-d-e-a b-e b-d c-f",
        "a 0 1, b 3.4 4.4, c 6.8 1, d 4.8 0, e 2 0, f 7.4 4.4",
    ),
    example(
        "co-diamond",
        "A co-diamond in a ring",
        "a-b-c-d-e-f-g-a",
        "a 4 0, b 7.1 1.2, c 7.9 3.9, d 5.7 6, e 2.3 6, f 0.1 3.9, g 0.9 1.2",
        variant="co-diamond",
    ),
    example(
        "sparse",
        "Refining only the high vertices",
        "v-a-b-v-c-d-v a-e-c b-f-g-d",
        "v 3.6 3, a 2 1.2, b 5.2 1.2, c 2 4.8, d 5.2 4.8, e 0 3, f 7.6 1.6, g 7.6 4.4",
        variant="sparse",
        threshold=2,
    ),
)
