"""The small graphs by which graph classes are defined: forbidden subgraphs, suns and wheels."""

from sample_graphs.gallery.drawing import lettered
from sample_graphs.gallery.exhibit import Exhibit
from sample_graphs.shapes import ring

__all__ = ["BEINEKE", "SMALL"]

SMALL = (
    Exhibit(
        "house",
        "House",
        "A square under a triangle, and the complement of P5. Its one square keeps it from being "
        "chordal, and one more edge mends that.",
        "pmc-construction closure-squares:pattern=C4 equation-system",
        lettered("abcda aeb", "0,0 2,0 2,2 0,2 1,-1.3"),
    ),
    Exhibit(
        "bull",
        "Bull",
        "A triangle with two horns. It is its own complement, and has exactly one induced P4.",
        "cograph closure-paw equation-system",
        lettered("abcd bec", "0,0 1,1 3,1 4,0 2,2.8"),
    ),
    Exhibit(
        "gem",
        "Gem",
        "A P4 and a vertex that sees all of it. It is chordal and holds two diamonds.",
        "neighborhood-cliques graph-classes:class=gem-free closure-diamond",
        lettered("abcdea bec", "0,1.1 1.2,0 2.8,0 4,1.1 2,2.8"),
    ),
    Exhibit(
        "net",
        "Net",
        "A triangle with a pendant vertex at each corner: the complement of the 3-sun. It has no "
        "claw, and no transitive orientation.",
        "claw graph-classes:class=comparability degree-split",
        lettered("abca ad be cf", ring(3), ring(3, 2.3)),
    ),
    Exhibit(
        "chair",
        "Chair",
        "A claw with one leg drawn out, also called the fork. No vertex sees all or none of the "
        "others, which makes it a hard case among the patterns on five vertices.",
        "five-vertex:pattern=chair claw",
        lettered("abc bde", "0,0 0,1.5 0,3 1.8,1.5 1.8,3"),
    ),
    Exhibit(
        "pan",
        "4-pan",
        "A square with a handle, also called the banner. One vertex is the center of its only "
        "claw and a corner of its only square.",
        "five-vertex:pattern=4-pan four-cycles",
        lettered("abcda ce", "0,1 1,0 2,1 1,2 3.4,1"),
    ),
    Exhibit(
        "butterfly",
        "Butterfly",
        "Two triangles on one vertex. The neighborhood of that vertex falls into two cliques, and "
        "the other four vertices are simplicial.",
        "neighborhood-cliques degree-split live-graph",
        lettered("abca cdec", "0,0 0,2 1.6,1 3.2,0 3.2,2"),
    ),
    Exhibit(
        "domino",
        "Domino",
        "Two squares on one edge. It is small enough to check each of its five minimal separators "
        "by eye.",
        "minimal-separators try-a-set pmc-one-more-vertex",
        lettered("abcfeda be", "0,0 1,0 2,0 0,1 1,1 2,1"),
    ),
    Exhibit(
        "sun-3",
        "3-sun",
        "The smallest chordal graph that is not strongly chordal. Its three tips are simplicial, "
        "yet no vertex is simple.",
        "simple-elimination degree-split dismantling",
        lettered("abca adbecfa", ring(3, 1, -0.5), ring(3, 2.4)),
    ),
    Exhibit(
        "sun-4",
        "4-sun",
        "A K4 with a tip on each side. Like every sun it is chordal and has no simple vertex.",
        "simple-elimination k4 degree-split",
        lettered("abcdac bd aebfcgdha", ring(4, 1, -0.5), ring(4, 1.9)),
    ),
    Exhibit(
        "sun-5",
        "5-sun",
        "A K5 with a tip on each side. Degrees 2 and 6 set the low and the high vertices well "
        "apart.",
        "degree-split simple-elimination cliques:size=5",
        lettered("abcdeacebda afbgchdieja", ring(5, 1, -0.5), ring(5, 1.8)),
    ),
    Exhibit(
        "wheel-4",
        "Wheel with 4 spokes",
        "The smallest graph with a neighborhood that is not chordal. Each spoke is the middle edge "
        "of a diamond.",
        "graph-classes:class=locally-chordal partition-refinement edge-triangles",
        lettered("abcda aec bed", ring(4, 1, -0.5), "0,0"),
    ),
    Exhibit(
        "wheel-6",
        "Wheel with 6 spokes",
        "The hub dominates every other vertex, so one cop wins at once, though no vertex is "
        "simplicial.",
        "dismantling graph-classes:class=wheel-free h-graph",
        lettered("abcdefa agd bge cgf", ring(6, 1, -0.5), "0,0"),
    ),
    Exhibit(
        "wheel-7",
        "Wheel with 7 spokes",
        "An odd wheel has no transitive orientation. Each of its seven spokes is the middle edge "
        "of one diamond.",
        "graph-classes:class=comparability random-sampling:pattern=diamond vertex-counts",
        lettered("abcdefga ahb chd ehf gh", ring(7), "0,0"),
    ),
)

_CREDIT = "L. W. Beineke, 1970"
_DIAMOND = "0,1 1,0 1,2 2,1"  # a and d are its tips.

BEINEKE = (
    Exhibit(
        "beineke-claw",
        "Claw",
        "The smallest graph that is no line graph: an edge has only two ends, so it cannot meet "
        "three disjoint edges.",
        "claw closure-independent-sets:goal=star:k=3",
        lettered("ad bdc", ring(3), "0,0"),
        _CREDIT,
    ),
    Exhibit(
        "beineke-short-handle",
        "Diamond with a short handle",
        "The tips of a diamond have a third common neighbor, which makes two squares and a "
        "closure of 4.",
        "c-closure core-listing:pattern=C4",
        lettered("abdca bc aed", "0,1.5 1.7,0 1.7,1.9 3.4,1.5 1.7,3.2"),
        _CREDIT,
    ),
    Exhibit(
        "beineke-k5-minus-edge",
        "K5 minus an edge",
        "Two copies of K4 on one triangle. Each edge of that triangle is the middle of a diamond.",
        "k4 neighborhood-cliques",
        lettered("abca adb dc aeb ec", "2,0 1.3,2.4 2.7,2.4 0,0.9 4,0.9"),
        _CREDIT,
    ),
    Exhibit(
        "beineke-two-tails",
        "Diamond with two tails",
        "A pendant vertex at each tip of a diamond. Only those two are simplicial.",
        "degree-split closure-diamond:variant=gem-free",
        lettered("abdca bc ae df", _DIAMOND, "-1.2,1 3.2,1"),
        _CREDIT,
    ),
    Exhibit(
        "beineke-k4-and-tail",
        "K4 with a roof and a tail",
        "A triangle on one edge of a K4, with a pendant vertex at its top. That edge lies in "
        "three triangles.",
        "edge-triangles closure-maximal-cliques",
        lettered("abcdac bd bec ef", "0,0 2,0 2,2 0,2 3.3,1 4.8,1"),
        _CREDIT,
    ),
    Exhibit(
        "beineke-two-k4",
        "Two K4s on one edge",
        "The shared edge is the middle of four diamonds, and the only minimal separator.",
        "partition-refinement k4 minimal-separators",
        lettered("abcfeda aebd bf ce", "0,0 1,0 2,0 0,1.3 1,1.3 2,1.3"),
        _CREDIT,
    ),
    Exhibit(
        "beineke-long-handle",
        "Diamond with a long handle",
        "A path of three edges joins the tips of a diamond, which makes two induced 5-cycles and "
        "no square.",
        "induced-embedding:pattern=C5 pmc-construction",
        lettered("abdca bc aefd", "0,1 1.7,0 1.7,2 3.4,1 0,3 3.4,3"),
        _CREDIT,
    ),
    Exhibit(
        "beineke-strip",
        "Strip of four triangles",
        "The square of a path on six vertices. It is strongly chordal, and comes apart from "
        "either end.",
        "simple-elimination dismantling",
        lettered("abcdef ace bdf", "0,1.8 1,0 2,1.8 3,0 4,1.8 5,0"),
        _CREDIT,
    ),
    Exhibit(
        "beineke-wheel",
        "Wheel with 5 spokes",
        "The neighborhood of the hub is a 5-cycle, which has no three independent vertices and "
        "yet is not covered by two cliques.",
        "claw graph-classes:class=wheel-free",
        lettered("abcdea afb cfd ef", ring(5), "0,0"),
        _CREDIT,
    ),
)
