"""The small real networks that networkx ships."""

from functools import partial

from algorithms.graph import as_graph
from sample_graphs.drawn import DrawnGraph
from sample_graphs.gallery.drawing import positions_from
from sample_graphs.gallery.exhibit import Exhibit

__all__ = ["NETWORKS"]

# In networkx's order of the vertices: stress layouts, adjusted to keep edges off other vertices.
_PLACES = {
    "karate_club_graph": """
        74,42 62,0 51,48 69,9 85,57 96,51 97,33 66,26 46,23 31,22 87,42 69,54 84,27 50,12 0,20 0,7
        107,43 78,0 2,33 45,34 11,13 84,11 3,46 25,67 54,73 41,72 15,59 36,60 29,46 2,61 32,8 52,60
        18,30 16,46
    """,
    "les_miserables_graph": """
        64,17 77,15 90,25 75,28 50,12 93,5 100,16 68,2 55,0 81,0 83,59 92,49 42,80 51,44 76,47 84,37
        27,112 62,116 13,106 47,130 32,123 25,133 14,122 35,97 68,88 89,75 69,100 74,70 39,47 23,65
        24,89 31,77 63,46 50,59 15,47 24,38 27,53 5,71 47,28 120,112 115,100 135,100 82,109 55,77
        59,34 33,28 151,30 152,16 141,51 79,93 57,95 88,98 96,124 111,121 96,111 117,86 102,98
        153,99 132,72 163,71 178,52 150,68 168,85 163,55 141,39 180,81 171,38 160,111 118,65 105,59
        111,75 113,43 41,70 126,40 133,29 137,89 165,29
    """,
    "florentine_families_graph": """
        28,28 41,22 66,5 79,14 66,18 51,4 53,17 53,30 46,41 30,10 21,0 74,29 62,40 39,54 69,52
    """,
    "davis_southern_women_graph": """
        77,24 90,42 78,35 85,54 105,56 71,71 70,84 53,8 54,38 39,41 27,20 18,51 28,71 26,59 22,39
        42,14 31,7 19,3 112,24 89,19 114,45 107,36 98,68 61,54 56,70 49,48 38,26 3,62 13,29 3,50
        13,71 20,82
    """,
}


def _from_networkx(function: str) -> DrawnGraph:
    import networkx as nx

    return DrawnGraph(as_graph(getattr(nx, function)()), positions_from(_PLACES[function]))


NETWORKS = (
    Exhibit(
        "karate",
        "Zachary's karate club",
        "Friendships in a club that later split around its two hubs, 0 and 33. It has 45 "
        "triangles, and only five vertices of degree above 6.",
        "degree-split equation-system h-graph",
        partial(_from_networkx, "karate_club_graph"),
        "W. W. Zachary, Journal of Anthropological Research 33, 1977",
    ),
    Exhibit(
        "les-miserables",
        "Les Misérables",
        "Characters of Victor Hugo's novel who appear together. Crowded scenes make cliques of up "
        "to ten, and 43 of the 77 characters are simplicial.",
        "degree-split closure-maximal-cliques k4",
        partial(_from_networkx, "les_miserables_graph"),
        "D. E. Knuth, The Stanford GraphBase, 1993",
    ),
    Exhibit(
        "florentine",
        "Florentine families",
        "Marriages among families of Renaissance Florence, with the Medici at the highest degree. "
        "It has exactly one diamond, and treewidth 3.",
        "neighborhood-cliques pmc-construction treewidth",
        partial(_from_networkx, "florentine_families_graph"),
        "J. F. Padgett's data, as given by R. L. Breiger and P. E. Pattison, Social Networks 8, "
        "1986",
    ),
    Exhibit(
        "southern-women",
        "Davis's southern women",
        "Which of 18 women went to which of 14 events. The graph is bipartite, with no triangle "
        "and 341 squares.",
        "four-cycles c-closure random-sampling:pattern=C4",
        partial(_from_networkx, "davis_southern_women_graph"),
        "A. Davis, B. B. Gardner and M. R. Gardner, Deep South, 1941",
    ),
)
