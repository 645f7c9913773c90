"""The counterexamples of docs/errata.md, with the vertex numbers that it uses."""

from collections.abc import Callable
from functools import partial

from sample_graphs.drawn import DrawnGraph
from sample_graphs.gallery.drawing import numbered
from sample_graphs.gallery.exhibit import Exhibit
from sample_graphs.lower_bounds import doubled_plane, matched_cliques, star
from sample_graphs.shapes import ring

__all__ = ["COUNTEREXAMPLES"]

_PAPERS = {
    "KKM": "Kloks, Kratsch and Müller",
    "WWWY": "Vassilevska Williams et al.",
    "LSS": "Lin, Soulignac and Szwarcfiter",
    "KN": "Koana and Nichterlein",
    "FV": "Fomin and Villanger",
}


def _against(
    id: str, title: str, suits: str, build: Callable[[], DrawnGraph], *faults: str
) -> Exhibit:
    """Each fault reads "paper place: what goes wrong on this graph"."""
    refutes = []
    for fault in faults:
        paper, rest = fault.split(" ", 1)
        place, what = rest.split(": ", 1)
        refutes.append((f"{_PAPERS[paper]}, {place}", what))
    about = " ".join(f"{place}: {what}" for place, what in refutes)
    return Exhibit(f"errata-{id}", title, about, suits, build, refutes=tuple(refutes))


COUNTEREXAMPLES = (
    _against(
        "claw",
        "Claw",
        "equation-system closure-paw:pattern=co-paw",
        numbered("03 132", ring(3), "0,0"),
        "KKM equation 5: The claw has the coefficient 3, not 6.",
        "WWWY (3.5): One direction of each edge gives 0, not 3.",
        "WWWY Lemma 5.2: Three live arcs become two, which is more than half.",
        "KN §4.2: It has a 3K1 and a P3, but no co-paw.",
        "FV Theorem 4.1: A P3 beside a vertex is found where there is none.",
    ),
    _against(
        "triangle",
        "Triangle",
        "edge-triangles:threshold=2 neighborhood-cliques:threshold=2",
        numbered("0120", ring(3)),
        "WWWY Lemma 4.1: The triangle is counted twice.",
        "WWWY (4.10): With n − d(v) non-neighbors, the sum is 3, not 0.",
        "KKM §3: Ones on the diagonal report a diamond.",
        "LSS §5.4: An edge inside a neighborhood is listed twice.",
        "LSS Figure 4: A paw is counted.",
        "LSS §8.1: A counter of neighbors rejects the third vertex.",
    ),
    _against(
        "diamond",
        "Diamond",
        "partition-refinement equation-system",
        numbered("02130 23", "0,1 3,1 1.5,0 1.5,2"),
        "WWWY §5: It passes if the size of a block is not tested, and the search around a "
        "block's own vertex can miss it.",
        "KKM equation 1: Ordered pairs give 2, not 1.",
        "LSS §5.4: An edge inside the neighborhood of 2 is lost.",
    ),
    _against(
        "square",
        "Square",
        "four-cycles:threshold=0 vertex-counts:scope=graph",
        numbered("01230", ring(4, 1, -0.5)),
        "WWWY Lemma 4.2: Halving the sum of the cases leaves half a 4-cycle.",
        "LSS equation 1: Without the ranking it is counted twice.",
        "FV Theorem 3.2: Two opposite corners are a clique in no minimal triangulation of a "
        "partial solution.",
    ),
    _against(
        "path-3",
        "Path on three vertices",
        "induced-forest:t=1 equation-system",
        numbered("102", "1.3,0 0,1 2.6,1"),
        "FV Theorem 3.2: A forest of four vertices is found among three; for t = 0, the largest "
        "and the empty solution are missed.",
        "WWWY footnote 2: One independent triple is counted.",
        "LSS equation 4: The left side is 2, not 0.",
        "LSS Lemma 18: A new vertex may see only the dominating one of a pair.",
        "KN §4.1: The path is listed from both of its edges.",
    ),
    _against(
        "k4",
        "K4",
        "neighborhood-cliques:threshold=3 induced-forest:t=1",
        numbered("012302 13", ring(4, 1, -0.5)),
        "KKM §3: A clique that is not a whole component of N(x) reports a diamond.",
        "FV Theorem 3.2: There is no minimal separator to glue at.",
    ),
    _against(
        "co-claw",
        "Triangle beside a vertex",
        "closure-paw:pattern=paw random-sampling:pattern=co-claw:congruences=sparse",
        numbered("1231", "3,1 0,0 0,2 1.7,1"),
        "KN §4.2: It has a triangle and a co-P3, but no paw.",
        "WWWY (4.10): The diagonal of A³ gives 6, not 3.",
    ),
    _against(
        "paw",
        "Paw",
        "random-sampling:pattern=paw:congruences=sparse",
        numbered("03123", "3.3,1 0,0 0,2 1.7,1"),
        "WWWY (4.9): The diagonal of A³ counts each triangle twice, which gives 2, not 1.",
    ),
    _against(
        "path-4",
        "Path on four vertices",
        "live-graph",
        numbered("2103", "2.4,0 0.8,0 0,1.4 3.2,1.4"),
        "LSS Lemma 16: Inserting 2 would make 0 dominated, though they are not adjacent.",
        "FV Theorem 4.1: An edge beside a vertex is missed if each bag must be placed whole.",
    ),
    _against(
        "2k2",
        "Two disjoint edges",
        "random-sampling:pattern=2K2:congruences=sparse",
        numbered("01 23", "0,0 2,0 0,1.3 2,1.3"),
        "WWWY §4: The sparse equations cannot tell one 2K2 from two co-diamonds.",
    ),
    _against(
        "house",
        "House",
        "four-cycles:threshold=2",
        numbered("01230 043", "0,0 0,2 2,2 2,0 1,-1.3"),
        "WWWY Lemma 4.2: With D = 2, case IV(a) counts the square twice.",
        "FV Theorem 4.1: The paw is missed if each bag must be placed whole.",
    ),
    _against(
        "bull",
        "Bull",
        "live-graph simple-elimination",
        numbered("40120 23", "1,1 2,2.8 3,1 4,0 0,0"),
        "LSS Algorithms 3 and 5: When 0 is inserted or removed, vertex 1 is wrongly simple or "
        "wrongly not; when 3 is removed, it matters which graph the degrees are from.",
    ),
    _against(
        "pentagon",
        "5-cycle",
        "graph-classes:class=comparability closure-squares:pattern=2K2",
        numbered("012340", ring(5)),
        "LSS §11: Its neighborhoods look like those of a 6-cycle, yet it has no transitive "
        "orientation.",
    ),
    _against(
        "k5-minus-edge",
        "K5 minus an edge",
        "closure-cliques:variant=clique:k=5",
        numbered("1341 0123 042 03", "0,0.9 2,0 4,0.9 1.3,2.4 2.7,2.4"),
        "KN §3: Without a test that the first k − 3 vertices are a clique, a K5 is reported.",
    ),
    _against(
        "path-5",
        "Path on five vertices",
        "induced-forest:t=0",
        numbered("40123", "1,0 2,1.4 3,0 4,1.4 0,1.4"),
        "FV Theorem 3.2: The printed cap of t + 1 is right; lowering it to t finds two "
        "independent vertices, not three.",
    ),
    _against(
        "dart",
        "Dart",
        "induced-embedding:pattern=P4",
        numbered("0132412", "0,1 1.5,1 3.9,1 2.7,0 2.7,2"),
        "FV Theorem 4.1: A P4 is found where there is none, if a block inherits only the images "
        "of its neighbors in the pattern.",
    ),
    _against(
        "sun",
        "3-sun",
        "closure-diamond:variant=general",
        numbered("3453 0415230", ring(3, 2.4), ring(3, 1, -0.5)),
        "KN §4.2: The bound is stated for gem-free graphs only. The two steps that suffice there "
        "miss these diamonds, and a third finds them.",
    ),
    _against(
        "star-5",
        "Star with five leaves",
        "partition-refinement",
        numbered("051 253 45", ring(5), "0,0"),
        "WWWY §5: With the natural logarithm, refinement stops while two leaves share a block.",
    ),
    _against(
        "two-edges",
        "Two edges and two vertices",
        "random-sampling:pattern=co-diamond",
        numbered("03 45", "0,0 1.2,0.4 1.2,1.6 0,2 2.4,0 2.4,2"),
        "WWWY footnote 3: Five parts of two vertices leave two empty, and the search for a 4K1 "
        "can drop only those.",
    ),
    _against(
        "two-cliques",
        "Two cliques on one edge",
        "partition-refinement",
        numbered("014052 0234 1542 35", "0,0 0,2 3.6,0 3.6,2 1.8,0.7 1.8,2.7"),
        "WWWY §5: Vertices 2 and 0 are private to two cliques on the edge 45, yet they are "
        "adjacent and give no diamond.",
    ),
    _against(
        "two-paths",
        "Two paths on three vertices",
        "induced-embedding:pattern=4K1",
        numbered("204 135", "1.3,0 0,1.3 0,0.4 1.3,1.7 2.6,0.4 2.6,1.3"),
        "FV Theorem 4.1: The 4K1 is missed if each block takes only one component of the pattern.",
    ),
    _against(
        "hidden-star",
        "Hidden star",
        "induced-embedding:pattern=star",
        numbered("40654 4132 342", "3,0 0,0 0,2.4 -0.9,1.2 1.5,1.2 3,2.4 4.3,1.2"),
        "FV Theorem 4.1: The star with four leaves is missed if each block takes only one "
        "component of the pattern.",
    ),
    _against(
        "star-15",
        "Star with 15 leaves",
        "pmc-connected-sets",
        partial(star, 15),
        "FV §5: Most sets through the center pass the size filter, which is more than 1.7549ⁿ.",
    ),
    _against(
        "two-bins",
        "Two paths as bins",
        "induced-embedding:pattern=2K2",
        numbered("01234 56789", "0,0 1,0.5 2,0 3,0.5 4,0 0,2 1,2.5 2,2 3,2.5 4,2"),
        "FV Theorem 4.1: Placing paths in paths is bin packing, so the printed time bound would "
        "give P = NP.",
    ),
    _against(
        "doubled-fano",
        "Doubled Fano plane",
        "closure-listing:algorithm=C4 lower-bounds:family=doubled-plane",
        partial(doubled_plane, 2),
        "KN §4.1: It should have a square for each pair of points, and has none.",
    ),
    _against(
        "matched-cliques",
        "Two matched cliques",
        "lower-bounds:family=matched-cliques closure-listing:algorithm=P4",
        partial(matched_cliques, 5),
        "KN §4.1: The gap between n^2.5 and n³ copies of P4 is closed by this 3-closed family, "
        "which has on the order of n³.",
    ),
    _against(
        "edge",
        "One edge",
        "vertex-counts h-graph",
        numbered("01", "0,0 1,0"),
        "LSS equation 3: Counting an end as a private neighbor of the other gives 1, not 0.",
        "LSS Lemma 1: Two vertices have degree at least h = 1.",
        "LSS Lemma 17: The degrees must be those after the insertion.",
    ),
    _against(
        "two-vertices",
        "Two vertices",
        "induced-forest:t=0 live-graph",
        numbered("", "0,0 1,0"),
        "FV Theorem 3.2: The rule for smallest blocks finds no vertex, not two.",
        "LSS Lemma 1: The inequality is not strict.",
        "LSS §5.1: After the edge is inserted, the neighbor belongs in H, not in a bucket.",
    ),
    _against(
        "vertex",
        "One vertex",
        "dismantling induced-forest:t=0",
        numbered("", "0,0"),
        "LSS §10.1: The last vertex of a cop-win order is not dominated.",
        "FV Theorem 3.2: There is no minimal separator to glue at.",
    ),
)
