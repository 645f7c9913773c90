"""The named graphs that every course meets."""

from functools import partial
from itertools import combinations

import numpy as np

from algorithms.graph import Graph
from sample_graphs.drawn import DrawnGraph
from sample_graphs.gallery.drawing import lettered
from sample_graphs.gallery.exhibit import Exhibit
from sample_graphs.generators import grid
from sample_graphs.lower_bounds import book
from sample_graphs.shapes import ring, two_rows

__all__ = ["NAMED"]


def _circulant(n: int, *steps: int) -> DrawnGraph:
    edges = [(v, (v + step) % n) for v in range(n) for step in steps]
    return DrawnGraph(Graph.from_edges(n, edges), ring(n))


def _rook() -> DrawnGraph:
    """The middle row and column are bent, so that no edge passes through a vertex."""
    row, column = np.divmod(np.arange(9), 3)
    edges = [(u, v) for u, v in combinations(range(9), 2) if u // 3 == v // 3 or u % 3 == v % 3]
    places = np.column_stack([1.3 * column + 0.4 * (row == 1), row - 0.35 * (column == 1)])
    return DrawnGraph(Graph.from_edges(9, edges), places)


NAMED = (
    Exhibit(
        "petersen",
        "Petersen graph",
        "No triangle and no square, and each non-adjacent pair has exactly one common neighbor. "
        "All degrees are 3, yet the treewidth is 4.",
        "treewidth equation-system c-closure",
        lettered("abcdea fhjgif af bg ch di ej", ring(5, 2), ring(5)),
        "J. Petersen, 1898",
    ),
    Exhibit(
        "windmill",
        "Friendship graph",
        "Four triangles on one hub: any two vertices have exactly one common neighbor. It is "
        "diamond-free, and any further edge makes a diamond.",
        "dynamic-diamond-free neighborhood-cliques triangles",
        lettered("iabi icdi iefi ighi", ring(8, 1, -0.5), "0,0"),
        "P. Erdős, A. Rényi and V. T. Sós, 1966",
    ),
    Exhibit(
        "rook",
        "3 × 3 rook's graph",
        "The line graph of K3,3. Every neighborhood is two disjoint edges, so there is no claw and "
        "no diamond.",
        "diamond-free-cliques partition-refinement claw",
        _rook,
    ),
    Exhibit(
        "prism",
        "Prism",
        "Two triangles joined by a matching, and the complement of a 6-cycle. Each edge lies in at "
        "most one triangle.",
        "diamond-free-cliques pmc-connected-sets closure-listing:algorithm=P4",
        lettered("abca defd ad be cf", ring(3, 2.7), ring(3)),
    ),
    Exhibit(
        "cube",
        "Cube",
        "Its six faces are its only 4-cycles. Three vertices must go to leave a forest.",
        "four-cycles induced-forest:t=1 core-listing:pattern=C4",
        lettered("abcda efghe ae bf cg dh", ring(4, 2.2, -0.5), ring(4, 1, -0.5)),
    ),
    Exhibit(
        "octahedron",
        "Octahedron",
        "A complete graph less a perfect matching: a cograph with no co-P3 and eight maximal "
        "cliques, each a triangle.",
        "closure-maximal-cliques linear-cases:pattern=co-P3 cograph",
        lettered("abca defd adbecfa", ring(3, 4), ring(3, 1, 0.5)),
    ),
    Exhibit(
        "icosahedron",
        "Icosahedron",
        "Every neighborhood is a 5-cycle, so there is no claw, and each of the 30 edges is the "
        "middle of one diamond.",
        "claw sampling-experiment:pattern=diamond clique-listing:k=3",
        lettered(
            "abca adbecfa ag bh ci gdheifg dj ek fl gjhkilg jklj",
            ring(3, 7.4),
            ring(3, 2.6, 0.5),
            ring(3, 3.1),
            ring(3, 1, 0.5),
        ),
    ),
    Exhibit(
        "dodecahedron",
        "Dodecahedron",
        "Twenty vertices of degree 3 and no cycle shorter than 5. Its treewidth is 6, and its "
        "largest independent set has 8 vertices.",
        "treewidth closure-independent-sets:goal=set:k=4",
        lettered(
            "abcdea af bg ch di ej fkglhminjof kp lq mr ns ot pqrstp",
            ring(5, 4),
            ring(5, 2.75),
            ring(5, 2.2, 0.5),
            ring(5, 1.1, 0.5),
        ),
    ),
    Exhibit(
        "k33",
        "Complete bipartite K3,3",
        "Any two vertices of one side and two of the other make a square, nine in all. The two "
        "sides are its only minimal separators.",
        "random-sampling:pattern=C4 minimal-separators c-closure",
        lettered("adbecfa ae bf cd", two_rows(3, 3)),
    ),
    Exhibit(
        "k6",
        "Complete graph K6",
        "Every set is a clique: 20 triangles and 15 copies of K4. Nothing separates it, so it is "
        "its own only potential maximal clique.",
        "clique-listing:k=4 k4 linear-cases:pattern=P3",
        partial(_circulant, 6, 1, 2, 3),
    ),
    Exhibit(
        "cycle-7",
        "7-cycle",
        "Each non-adjacent pair is a minimal separator, 14 in all, and each of the 35 triples is a "
        "potential maximal clique.",
        "pmc-catalog try-a-set pmc-one-more-vertex",
        partial(_circulant, 7, 1),
    ),
    Exhibit(
        "antihole-7",
        "Complement of the 7-cycle",
        "It needs four colors without holding a K4. No three vertices are independent, so there is "
        "no claw and no co-diamond.",
        "closure-co-diamond k4:task=find closure-squares:pattern=2K2",
        partial(_circulant, 7, 2, 3),
    ),
    Exhibit(
        "wagner",
        "Wagner graph",
        "An 8-cycle with its four long diagonals. Its treewidth is 4, and drops to 3 without any "
        "one edge.",
        "treewidth pmc-construction",
        partial(_circulant, 8, 1, 4),
        "K. Wagner, 1937",
    ),
    Exhibit(
        "paley-13",
        "Paley graph on 13 vertices",
        "It is its own complement, so each pattern occurs as often as its complement. There is no "
        "K4 and no 4K1.",
        "equation-system closure-cliques:variant=clique:k=4 sampling-experiment",
        partial(_circulant, 13, 1, 3, 4),
        "Named after R. Paley",
    ),
    Exhibit(
        "heawood",
        "Heawood graph",
        "The points and lines of the Fano plane. It is 2-closed, with as many edges as a bipartite "
        "graph on 14 vertices can have without a square.",
        "c-closure four-cycles induced-embedding:pattern=C6",
        lettered("abcdefghijklmna af ch ej gl in kb md", ring(14)),
        "P. J. Heawood, 1890",
    ),
    Exhibit(
        "grotzsch",
        "Grötzsch graph",
        "It needs four colors and has no triangle, so a search for one must rule out every case.",
        "triangles closure-cliques closure-paw",
        lettered("abcdea agciefbhdja fkg hki jk", ring(5, 2.2), ring(5, 1.05), "0,0"),
        "Named after H. Grötzsch",
    ),
    Exhibit(
        "moser-spindle",
        "Moser spindle",
        "Two diamonds share a tip, and their other tips are adjacent. It needs four colors, "
        "though it has no K4.",
        "random-sampling:pattern=diamond neighborhood-cliques",
        lettered("abdca bc aegfa ef dg", "3,0 0,1.7 2.1,2.3 1.3,4.3 3.9,2.3 6,1.7 4.7,4.3"),
        "L. Moser and W. Moser, 1961",
    ),
    Exhibit(
        "melon",
        "Melon graph",
        "Four paths of three edges join two poles. One inner vertex from each path separates the "
        "poles, so each further path doubles these 16 minimal separators.",
        "minimal-separators pmc-catalog:show=separators pmc-connected-sets",
        lettered("abcj adej afgj ahij", "0,1.5 1.5,0 3,0 1.5,1 3,1 1.5,2 3,2 1.5,3 3,3 4.5,1.5"),
    ),
    Exhibit(
        "grid",
        "3 × 4 grid",
        "Six squares and no triangle. Its treewidth is 3, the length of the shorter side.",
        "treewidth induced-forest:t=1 four-cycles",
        partial(grid, 3, 4),
    ),
    Exhibit(
        "book",
        "Book of six triangles",
        "Any two pages make a diamond with the spine, 15 in all: a 3-closed graph can hold "
        "quadratically many.",
        "lower-bounds:family=book core-listing:pattern=diamond h-graph",
        partial(book, 6),
    ),
    Exhibit(
        "kite",
        "Krackhardt's kite",
        "An invented social network with a dense body and a tail. Every degree from 1 to 6 "
        "occurs, so each step of the threshold changes the split.",
        "degree-split vertex-counts h-graph",
        lettered(
            "abegfca adb cde fdg af bg fhg hij",
            "0,0.9 0,3.1 1.3,-0.3 1.4,2 1.3,4.3 2.8,0.9 2.8,3.1 4.2,2 5.4,2 6.6,2",
        ),
        "D. Krackhardt, 1990",
    ),
)
