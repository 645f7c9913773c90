"""The families of `sample_graphs.lower_bounds`, as one generator."""

from math import comb

from algorithms.patterns import PATTERNS
from sample_graphs.drawn import DrawnGraph
from sample_graphs.generators.description import described
from sample_graphs.lower_bounds import FAMILIES
from sample_graphs.parameters import Option, Whole

__all__ = ["lower_bound"]


def _size(family: str, k: int) -> tuple[int, int]:
    if family.startswith("blown-up"):
        H = PATTERNS[FAMILIES[family].pattern]
        return H.size * k, H.size * comb(k, 2) + len(H.edges) * k * k
    points = k * k + k + 1
    return {
        "star-p3": (k + 1, k),
        "star-claw": (k + 1, k),
        "star-and-isolated": (2 * k + 1, k),
        "clique-with-pendants": (2 * k + 1, comb(k + 1, 2) + k),
        "book": (k + 2, 2 * k + 1),
        "double-star": (2 * k + 2, 2 * k + 1),
        "doubled-plane": (4 * points, points * (4 * k + 6)),
        "matched-cliques": (2 * k, k * k),
        "hyperbola": (2 * k * k, k * k * (k - 1)),
    }[family]


@described(
    "Lower-bound families",
    "Graphs of closure at most 3 with very many copies of a pattern. No listing of the pattern in "
    "c-closed graphs can take less time than there are copies.",
    Option(
        "family",
        "Family",
        {id: f"{f.pattern}: {f.title}, order n^{f.exponent:g}" for id, f in FAMILIES.items()},
    ),
    Whole("k", "Size k", 1, 10_000_000, "A prime for the projective plane and the hyperbola."),
    size=_size,
)
def lower_bound(family: str = "matched-cliques", k: int = 5) -> DrawnGraph:
    """Return the member of size k of one of `sample_graphs.lower_bounds.FAMILIES`.

    >>> lower_bound("book", 4).graph
    <Graph with 6 vertices and 9 edges>
    """
    return FAMILIES[family].member(k)
