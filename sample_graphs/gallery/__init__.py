"""Graphs worth teaching from, each with what it is good for and the lessons that it suits.

>>> GALLERY["petersen"].drawn.graph
<Graph with 10 vertices and 15 edges>
>>> GALLERY["cube"].lessons["core-listing"]
{'pattern': 'C4'}
"""

from sample_graphs.gallery.counterexamples import COUNTEREXAMPLES
from sample_graphs.gallery.exhibit import Exhibit
from sample_graphs.gallery.named import NAMED
from sample_graphs.gallery.networks import NETWORKS
from sample_graphs.gallery.small import BEINEKE, SMALL

__all__ = ["GALLERY", "KINDS", "Exhibit"]

KINDS: dict[str, tuple[Exhibit, ...]] = {
    "Real networks": NETWORKS,
    "Named graphs": NAMED,
    "Small obstructions": SMALL,
    "Beineke's nine": BEINEKE,
    "Counterexamples": COUNTEREXAMPLES,
}
GALLERY: dict[str, Exhibit] = {exhibit.id: exhibit for kind in KINDS.values() for exhibit in kind}
