"""Seeded generators: plain functions, each with a description from which a form can be built.

>>> regular(10, 3, seed=1).graph
<Graph with 10 vertices and 15 edges>
>>> GENERATORS["gnp"].size({"n": 1000, "p": 0.5})
(1000, 249750)
"""

from sample_graphs.generators.classes import (
    chordal,
    cograph,
    interval,
    k_tree,
    random_line_graph,
    split,
    threshold,
)
from sample_graphs.generators.description import DESCRIBED, Generator
from sample_graphs.generators.extremal import lower_bound
from sample_graphs.generators.models import (
    bipartite,
    geometric,
    gnm,
    gnp,
    grid,
    preferential_attachment,
    regular,
    small_world,
    tree,
)
from sample_graphs.generators.planting import planted
from sample_graphs.generators.processes import c_closed, diamond_free

__all__ = [
    "GENERATORS",
    "Generator",
    "bipartite",
    "c_closed",
    "chordal",
    "cograph",
    "diamond_free",
    "geometric",
    "gnm",
    "gnp",
    "grid",
    "interval",
    "k_tree",
    "lower_bound",
    "planted",
    "preferential_attachment",
    "random_line_graph",
    "regular",
    "small_world",
    "split",
    "threshold",
    "tree",
]

_MENU = (
    *(gnp, gnm, preferential_attachment, small_world, geometric, regular, bipartite, tree, grid),
    *(k_tree, chordal, interval, split, threshold, cograph, random_line_graph),
    *(diamond_free, c_closed, planted, lower_bound),
)
GENERATORS: dict[str, Generator] = {DESCRIBED[build].id: DESCRIBED[build] for build in _MENU}
