"""The steps that draw an auxiliary graph, and the triangle in it."""

import math
from collections.abc import Mapping, Sequence
from itertools import combinations, product

import numpy as np

from algorithms.degree_split.nesetril_poljak import AuxiliarySearched
from explorer.lessons import vocabulary
from explorer.lessons.marks import Group, Role
from explorer.lessons.panels import Sketch, Sketches
from explorer.lessons.story import Story, Vertices
from explorer.lessons.text import counted, name, name_set, names, pair
from explorer.looks import LookName

__all__ = ["AuxiliaryDrawing", "three_parts"]

_NODES_DRAWN = 20
_THIRDS: tuple[LookName, ...] = ("green", "purple", "blue")


def three_parts(size: int, found: Sequence[int] = ()) -> Sketches:
    """Draw a clique on 3q + r vertices as three smaller cliques and the r vertices left over.

    `found` gives the vertices their names, in that order.
    """
    q, r = divmod(size, 3)
    looks: dict[int, LookName] = {v: _THIRDS[v // q] if v < 3 * q else "gold" for v in range(size)}
    pairs = list(combinations(range(size), 2))
    within = [(u, v, looks[u]) for u, v in pairs if looks[u] == looks[v] != "gold"]
    caption = rf"${size} = 3 \cdot {q}{f' + {r}' if r else ''}$"
    labels, members = [name(v) for v in found], [[v] for v in found]
    sketch = Sketch(_circle(size), pairs, labels, looks, within, members, caption)
    return Sketches("A clique in three parts", [sketch])


def _circle(k: int) -> list[tuple[float, float]]:
    return [(math.sin(i * math.tau / k), -math.cos(i * math.tau / k)) for i in range(k)]


class AuxiliaryDrawing:
    """One auxiliary graph, drawn on a circle beside the graph."""

    def __init__(
        self, story: Story, event: AuxiliarySearched, background: Mapping[Role, Vertices]
    ) -> None:
        self.story, self.event, self.background = story, event, background
        self.count, self.q = event.nodes.shape
        busiest = np.argsort(-event.matrix.sum(axis=1), kind="stable")[:_NODES_DRAWN].tolist()
        corners = event.triangle or ()
        others = [node for node in busiest if node not in corners]
        self.view = sorted(others[: _NODES_DRAWN - len(corners)])
        for third, corner in enumerate(corners):  # Far apart, so that the triangle is not flat.
            self.view.insert(third * min(self.count, _NODES_DRAWN) // 3, corner)
        self.cliques = event.nodes[self.view].tolist()
        self.joined = event.matrix[np.ix_(self.view, self.view)] > 0

    def show_construction(self) -> None:
        """Show the nodes, a pair that is joined, and each reason why a pair is not."""
        if self.q == 1 or not self.count:
            return
        kind = "edge" if self.q == 2 else f"clique on {self.q} vertices"
        self.story.frame(
            "Auxiliary graph",
            "nodes",
            f"We build an **auxiliary graph** with a node for each {kind} among the candidates, "
            f"{self.count:,} in all. The colored node stands for {name_set(self.cliques[0])}.",
            vertices=self.background,
            groups=[Group(self.cliques[0], look="green")],
            beside=[self._sketch({0: "green"}, edges=False)],
        )
        for i, j in np.argwhere(self.joined)[:1].tolist():
            reason = f"together they form a clique on {2 * self.q} vertices"
            self._show_pair(i, j, f"are **joined**, since {reason}.")
        first_by_overlap: dict[bool, tuple[int, int]] = {}
        for i, j in np.argwhere(np.triu(~self.joined, 1)).tolist():
            first_by_overlap.setdefault(bool({*self.cliques[i]} & {*self.cliques[j]}), (i, j))
        for overlap, (i, j) in first_by_overlap.items():
            if overlap:
                reason = f"they share {names(sorted({*self.cliques[i]} & {*self.cliques[j]}))}"
            else:
                gap = next(p for p in self._between(i, j) if not self.story.graph.has_edge(*p))
                reason = f"{pair(*gap)} is no edge"
            self._show_pair(i, j, f"are **not joined**, since {reason}.")

    def show_search(self) -> None:
        """Show the whole auxiliary graph, and what its matrix square finds."""
        edges = counted(int(np.count_nonzero(self.event.matrix)) // 2, "edge")
        size = f"{counted(self.count, 'node')} and {edges}"
        start = (
            f"With $q = 1$ the auxiliary graph is just the graph on the candidates: {size}."
            if self.q == 1
            else f"In all, the auxiliary graph has {size}."
        )
        beside = [self._sketch({})] if self.count else []
        self.story.frame(
            "Auxiliary graph",
            "join",
            f"{start} A triangle in it would be a clique on {3 * self.q} vertices.",
            vertices=self.background,
            beside=beside,
        )
        if self.q > 1 and not self.event.triangle:
            self._show_open_edge()
        corners = [self.view.index(node) for node in self.event.triangle or ()]
        looks = dict(zip(corners, _THIRDS, strict=False))
        if corners:
            a, b, c = (name_set(self.cliques[i]) for i in corners)
            caption = (
                f"The square of its matrix is positive at the edge from {a} to {b}, since both are "
                f"joined to {c}. That is a **triangle**."
            )
            beside = [
                self._sketch(looks, [(i, j, "red") for i, j in vocabulary.all_pairs(corners)])
            ]
        else:
            caption = (
                "The square of its matrix is 0 at every edge, so it has **no triangle**, and these "
                f"candidates hold no clique on {3 * self.q} vertices."
            )
        self.story.frame(
            "Find triangle",
            "triangle",
            caption,
            vertices=self.background,
            groups=[Group(self.cliques[i], look=look) for i, look in looks.items()],
            dim=True,
            beside=beside,
            question=vocabulary.yes_or_no("Does the auxiliary graph have a triangle?", corners)
            if self.count == len(self.view)
            else None,
        )

    def _show_open_edge(self) -> None:
        for i, j in np.argwhere(self.joined)[:1].tolist():
            ending = (
                "are joined, but no third node is joined to both. So the square of the auxiliary "
                "graph's matrix is 0 at this edge."
            )
            self._show_pair(i, j, ending, searching=True)

    def _show_pair(self, i: int, j: int, ending: str, searching: bool = False) -> None:
        between, has_edge = self._between(i, j), self.story.graph.has_edge
        look: LookName = "gold" if self.joined[i, j] else "red"
        self.story.frame(
            "Find triangle" if searching else "Auxiliary graph",
            "triangle" if searching else "join",
            f"The nodes {name_set(self.cliques[i])} and {name_set(self.cliques[j])} {ending}",
            vertices=self.background,
            pairs={
                Role("edges between the two nodes", "gold"): [p for p in between if has_edge(*p)],
                Role("not adjacent", "red"): [p for p in between if not has_edge(*p)],
            },
            groups=[Group(self.cliques[i], look="green"), Group(self.cliques[j], look="purple")],
            beside=[self._sketch({i: "green", j: "purple"}, [(i, j, look)], edges=searching)],
        )

    def _between(self, i: int, j: int) -> list[tuple[int, int]]:
        first, second = set(self.cliques[i]), set(self.cliques[j])
        return [] if first & second else sorted(product(first, second))

    def _sketch(
        self,
        looks: Mapping[int, LookName],
        pairs: Sequence[tuple[int, int, LookName]] = (),
        *,
        edges: bool = True,
    ) -> Sketches:
        labels, k = self.story.graph.labels, len(self.view)
        letters = all(
            len(text := str(labels[v])) == 1 and text.isalpha() for K in self.cliques for v in K
        )
        sketch = Sketch(
            _circle(k),
            np.argwhere(np.triu(self.joined)).tolist()
            if edges
            else [(i, j) for i, j, _ in pairs if self.joined[i, j]],
            [("" if letters else ",").join(map(name, K)) for K in self.cliques],
            looks,
            pairs,
            self.cliques,
        )
        part = "" if k == self.count else f" ({k} of {self.count:,} nodes)"
        return Sketches(f"The auxiliary graph{part}", [sketch])
