"""Checkers for an induced copy of any graph F in G, and for its absence."""

from collections.abc import Hashable, Mapping

from algorithms.graph import GraphLike, as_graph
from algorithms.verify.verdict import Neighborhoods, Verdict, listed, not_a_vertex_set

__all__ = ["embedding", "no_embedding"]


def embedding(G: GraphLike, F: GraphLike, images: Mapping[Hashable, Hashable]) -> Verdict:
    """Check that `images` maps F one to one into G, edges to edges and non-edges to non-edges.

    >>> import networkx as nx
    >>> embedding(nx.complete_graph(3), nx.path_graph("abc"), {"a": 0, "b": 1, "c": 2}).reason
    'a–c is no edge of the pattern, but its image 0–2 is an edge.'
    """
    host, pattern = Neighborhoods(G), Neighborhoods(F)
    for x in (*pattern, *images):
        if x not in images:
            return Verdict(False, f"The pattern's vertex {x} has no image.")
        if x not in pattern:
            return Verdict(False, f"{x} is not a vertex of the pattern.")
    if (objection := not_a_vertex_set(host, images.values())) is not None:
        return objection
    source = {v: x for x, v in images.items()}
    for x in pattern:
        near = {source[w] for w in host[images[x]] if w in source}
        for y in pattern.in_order(near ^ pattern[x]):
            there, here = ("no", "an") if y in near else ("an", "no")
            image = f"its image {images[x]}–{images[y]} is {here} edge"
            return Verdict(False, f"{x}–{y} is {there} edge of the pattern, but {image}.")
    copy = listed(images[x] for x in pattern)
    return Verdict(True, f"The images {copy} have the edges of the pattern and no others.")


def no_embedding(G: GraphLike, F: GraphLike) -> Verdict:
    """Check by networkx's exhaustive search that G has no induced F. For small graphs only.

    >>> import networkx as nx
    >>> bool(no_embedding(nx.complete_graph(5), nx.path_graph(3)))
    True
    """
    from networkx.algorithms.isomorphism import GraphMatcher

    matcher = GraphMatcher(as_graph(G).to_networkx(), as_graph(F).to_networkx())
    for copy in matcher.subgraph_isomorphisms_iter():
        return Verdict(False, f"{listed(copy)} induces the pattern.")
    return Verdict(True, "An exhaustive search finds no induced copy either.")
