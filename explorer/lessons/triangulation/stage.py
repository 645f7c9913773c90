"""The graph that a lesson on separators works on, and how its bit masks reach the frames.

These algorithms are exponential, so on a large graph a lesson takes an induced subgraph. It says
so in its first and last steps.
"""

from bisect import bisect_left
from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from typing import Any

from algorithms import Graph
from algorithms.triangulation.bitsets import Part, in_order, mask_of, members, restricted
from algorithms.triangulation.one_more_vertex import search_order
from algorithms.triangulation.vertex_sets import VertexSets
from algorithms.verify.separators import pmc_list
from explorer import limits
from explorer.lessons.marks import Group, Role
from explorer.lessons.story import Story
from explorer.lessons.text import name, name_set, names, pair
from explorer.looks import LookName

__all__ = ["LEFT_OUT", "Stage"]

LEFT_OUT = Role("not in $G$", "gone")
_PATCHES: tuple[LookName, ...] = ("blue", "purple", "orange", "gray")


class Stage:
    """`graph` is the subgraph on `vertices` of the story's graph, and masks number it from 0."""

    def __init__(self, story: Story, most: int = limits.POLYNOMIAL_VERTICES) -> None:
        self.story = story
        self._use(range(story.graph.n) if story.graph.n <= most else _sample(story.graph))

    def _use(self, vertices: Sequence[int]) -> None:
        whole = self.story.graph
        self.vertices = vertices
        self.graph = whole if len(vertices) == whole.n else whole.induced(vertices)
        self.adjacency: Sequence[int] = self.graph.bitsets
        self.V = (1 << self.graph.n) - 1
        self._short_names = all(len(str(label)) == 1 for label in self.graph.labels)

    @property
    def n(self) -> int:
        return self.graph.n

    def narrow(self, fits: Callable[[Sequence[int], int], bool]) -> list[int]:
        """Keep the longest start of the search order whose adjacency and vertices `fits` accepts.

        Returns that start, in the numbers of the new `graph`.
        """
        order = search_order(self.adjacency, self.story.watch(None))

        def too_long(length: int) -> bool:
            V = mask_of(order[:length])
            return not fits(restricted(self.adjacency, V), V)

        if too_long(len(order)):
            order = order[: bisect_left(range(len(order)), True, key=too_long) - 1]
            kept = sorted(order)
            self._use([self.vertices[v] for v in kept])
            return [kept.index(v) for v in order]
        return order

    @property
    def is_part(self) -> bool:
        return self.n < self.story.graph.n

    @property
    def opening(self) -> str:
        """What the first caption must say if only a part of the graph is used."""
        if not self.is_part:
            return ""
        return (
            f"All {self.story.graph.n:,} vertices would take too long, "
            f"so here $G$ is the subgraph [[induced]] by **{self.n} of them**. "
        )

    @property
    def subject(self) -> str:
        """What the last caption is about."""
        return f"This {self.n}-vertex subgraph" if self.is_part else "The graph"

    def of(self, mask: int) -> list[int]:
        """Return the vertices of a mask, as the story numbers them."""
        return [self.vertices[v] for v in members(mask)]

    def labels(self, mask: int) -> tuple[Hashable, ...]:
        return self.story.graph.named(self.of(mask))

    def named(self, masks: list[int]) -> VertexSets:
        """Return sets in the graph's own labels, for a checker."""
        return VertexSets([(self.story.graph.named(self.vertices), in_order(masks))])

    def name(self, v: int) -> str:
        return name(self.vertices[v])

    def set(self, mask: int, most: int = 6) -> str:
        """Write a set, with about `most` names, or a few more if they are short."""
        most += 3 * self._short_names
        return name_set(self.of(mask), most + (mask.bit_count() == most + 1))

    def names(self, mask: int, most: int = 5) -> str:
        return names(self.of(mask), most)

    def pair(self, u: int, v: int) -> str:
        return pair(self.vertices[u], self.vertices[v])

    def patches(self, parts: Iterable[Part]) -> list[Group]:
        """Shade components, numbered as the tables number them."""
        return [
            Group(self.of(C), f"$C_{{{i + 1}}}$" if i < 9 else "", _PATCHES[i % len(_PATCHES)])
            for i, (C, _) in enumerate(parts)
        ]

    def shade(self, mask: int, label: str = "component $C$", look: LookName = "blue") -> Group:
        """Shade one set. Its label has a word, as a lone capital would pass for a vertex's name."""
        return Group(self.of(mask), label, look)

    def edges_between(self, first: int, second: int) -> list[tuple[int, int]]:
        return [(u, v) for u in members(first) for v in members(self.adjacency[u] & second)]

    def frame(
        self,
        phase: str,
        line: str | None,
        caption: str,
        sets: Mapping[Role, int] | None = None,
        pairs: Mapping[Role, Iterable[Sequence[int]]] | None = None,
        **more: Any,
    ) -> None:
        """Add a step whose roles are given as masks, and whose pairs are numbered as bits are."""
        used = self.of(self.V)
        vertices = {role: self.of(mask) for role, mask in (sets or {}).items()}
        if self.is_part and self.story.graph.n <= limits.DRAWN_VERTICES:
            vertices = {LEFT_OUT: sorted({*range(self.story.graph.n)} - {*used})} | vertices
        self.story.frame(
            phase,
            line,
            caption,
            vertices=vertices,
            pairs={
                role: [(self.vertices[u], self.vertices[v]) for u, v in listed]
                for role, listed in (pairs or {}).items()
            },
            about=used if self.n <= limits.PART_VERTICES else (),
            **more,
        )

    def say_empty(self, phase: str) -> None:
        """Tell the whole lesson for a graph without vertices."""
        caption = "The graph has no vertices, so it has **no minimal separator and no PMC**."
        self.frame(phase, None, caption, verdict=pmc_list(self.graph, []))


def _sample(graph: Graph) -> list[int]:
    """Grow a part from the largest hub, by vertices with two neighbors in it where there are any.

    Taking more neighbors would give a clique and taking one a tree, and neither shows much.
    """
    chosen: set[int] = set()
    links = Counter({int(graph.degrees.argmax()): 1})
    while len(chosen) < limits.PART_VERTICES:
        if links:
            v = max(links, key=lambda w: (links[w] > 1, -links[w]))
            del links[v]
        else:
            v = next(w for w in range(graph.n) if w not in chosen)
        chosen.add(v)
        links.update(w for w in graph.neighbors(v).tolist() if w not in chosen)
    return sorted(chosen)
