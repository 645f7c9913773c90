"""Triangles per edge: listed from low corners, and squared among the high vertices."""

from itertools import pairwise

import numpy as np

from algorithms.degree_split.split import Split, square_root_threshold
from algorithms.events import Event
from algorithms.graph import Array
from algorithms.sampling.edge_triangles import HighSquared, PairsChecked, triangles_on_arcs
from algorithms.verify.short_cycles import edge_triangle_counts
from explorer import limits
from explorer.lessons import vocabulary
from explorer.lessons.degree_split.threshold import SPLIT_LINE, show_split
from explorer.lessons.lesson import Lesson
from explorer.lessons.marks import Role
from explorer.lessons.panels import Chart, Matrix, Row, Series, Table
from explorer.lessons.parameters import Settings
from explorer.lessons.sampling import controls
from explorer.lessons.sampling.counting_examples import TRIANGLE_EXAMPLES
from explorer.lessons.sampling.pictures import in_view
from explorer.lessons.story import Story
from explorer.lessons.text import counted, name, names, pair

__all__ = ["LESSON"]

SPLIT, LOW, HIGH, TOTAL = "Split", "Low corners", "Square matrix", "Result"
_CORNER = Role("the low corner", "gold")
_TO_LATER = Role("to a later neighbor", "blue")
_CLOSED, _OPEN = Role("closes a triangle", "green"), Role("no edge", "purple")
_BY_COUNT = {
    1: Role("1 triangle", "blue"),
    2: Role("2 triangles", "green"),
    3: Role("3 or more", "gold"),
}
_CORNERS_SHOWN, _HIGH_EDGES_SHOWN = 8, 5
_EDGES_CHECKED = 50_000  # The checker takes a few tenths of a second for so many.


def _tell(story: Story, settings: Settings) -> None:
    story.outline(
        [SPLIT, LOW, HIGH, TOTAL],
        {
            **SPLIT_LINE,
            "sort": "line the vertices up by degree",
            "corner": "for each low $v$, later neighbors $x, y$:",
            "add": "  if $xy$ is an edge: add 1 to $vx, vy, xy$",
            "square": "$A$ ← matrix of the high vertices",
            "high": "add $(A^2)_{xy}$ to each high edge $xy$",
            "done": "return the counts",
        },
    )
    teller = _Teller(story)
    on_arcs = triangles_on_arcs(story.graph, settings["threshold"], story.watch(teller))
    teller.conclude(on_arcs[story.graph.tails() < story.graph.indices])


class _Teller:
    def __init__(self, story: Story) -> None:
        self.story, self.graph = story, story.graph
        self.edges = self.graph.edges().astype(np.int64)
        self.keys = self.edges @ [self.graph.n, 1]
        self.from_low = np.zeros(self.graph.m, np.int64)
        self.is_high = np.zeros(self.graph.n, bool)
        self.place = self.graph.degrees.argsort(kind="stable").argsort() + 1
        self.corners = self.corners_shown = 0

    def __call__(self, event: Event) -> None:
        if isinstance(event, Split):
            self._split(event)
        elif isinstance(event, PairsChecked):
            self._pairs(event.wedges, event.closed)
        elif isinstance(event, HighSquared):
            self._low_part_done()
            self._square(event)

    def _classes(self, vertices: Array) -> dict[Role, Array]:
        return {
            vocabulary.LOW: vertices[~self.is_high[vertices]],
            vocabulary.HIGH: vertices[self.is_high[vertices]],
        }

    def _by_count(self, counts: Array) -> dict[Role, list[list[int]]]:
        seen = np.isin(self.edges, in_view(self.graph)).all(axis=1)
        level = np.minimum(counts, max(_BY_COUNT))
        return {role: self.edges[seen & (level == k)].tolist() for k, role in _BY_COUNT.items()}

    def _split(self, split: Split) -> None:
        self.is_high, seen = split.is_high, in_view(self.graph)
        degrees = {v: int(self.graph.degrees[v]) for v in seen.tolist()}
        entries = counted(self.graph.n**2, "entry", "entries")
        self.story.frame(
            SPLIT,
            None,
            "How many [[triangle|triangles]] lie on each edge? Squaring the whole adjacency matrix "
            f"would tell, but it has {entries}, for {counted(self.graph.m, 'edge')}. How a "
            "triangle is best found depends on the [[degree|degrees]], shown at each vertex.",
            badges=degrees,
            about=degrees,
        )
        show_split(self.story, split)
        ends = ""
        if self.graph.n > 1:
            ends = f" from {name(int(self.place.argmin()))} to {name(int(self.place.argmax()))},"
        self.story.frame(
            SPLIT,
            "sort",
            f"Line all vertices up by degree,{ends} so that every low vertex comes before every "
            "high one. Each shows its place in line. A triangle will be counted at its first "
            "corner only.",
            vertices=self._classes(seen),
            badges=dict(enumerate(self.place.tolist())),
            about=degrees,
            panels=[self._line()],
        )

    def _line(self) -> Table:
        rows = []
        for degree in np.unique(self.graph.degrees)[: limits.TABLE_ROWS].tolist():
            vertices = np.flatnonzero(self.graph.degrees == degree)
            look = (vocabulary.HIGH if self.is_high[vertices[0]] else vocabulary.LOW).look
            rows.append(
                Row([degree, names(vertices)], vertices[: limits.DRAWN_VERTICES].tolist(), look)
            )
        return Table("The line, from first to last", ["degree", "vertices"], rows)

    def _pairs(self, wedges: Array, closed: Array) -> None:
        starts = [*np.flatnonzero(np.diff(wedges[:, 0], prepend=-1)).tolist(), len(wedges)]
        self.corners += len(starts) - 1
        shown = min(len(starts) - 1, _CORNERS_SHOWN - self.corners_shown)
        self.corners_shown += shown
        for start, stop in pairwise(starts[: shown + 1]):
            self._corner(wedges[start:stop], closed[start:stop])
        self._credit(wedges[starts[shown] :][closed[starts[shown] :]])

    def _credit(self, triangles: Array) -> Array:
        """Add triangles to the running counts, and return the positions of their edges."""
        sides = np.sort(triangles[:, [[0, 1], [0, 2], [1, 2]]].reshape(-1, 2), axis=1)
        at = self.keys.searchsorted(sides.astype(np.int64) @ [self.graph.n, 1])
        np.add.at(self.from_low, at, 1)
        return at

    def _corner(self, wedges: Array, closed: Array) -> None:
        v, later, found = int(wedges[0, 0]), np.unique(wedges[:, 1:]), int(closed.sum())
        touched, gains = np.unique(self._credit(wedges[closed]), return_counts=True)
        rows = [
            Row([pair(*self.edges[e]), f"+{gain}", int(self.from_low[e])], self.edges[e].tolist())
            for e, gain in zip(touched[: limits.TABLE_ROWS], gains, strict=False)
        ]
        if len(wedges) == 1:
            outcome = "They are adjacent" if found else "They are not adjacent"
        else:
            adjacent = (
                counted(found, "is adjacent", "are adjacent") if found else "none is adjacent"
            )
            outcome = f"Of their {len(wedges):,} pairs, {adjacent}"
        outcome += (
            f". {'That' if found == 1 else 'Each such pair'} closes a triangle, which adds 1 to "
            "the counts of its three edges."
            if found
            else f", so no triangle starts at {name(v)}."
        )
        self.story.frame(
            LOW,
            "add" if found else "corner",
            f"The low vertex {name(v)} has place {self.place[v]:,} in line. Its neighbors with a "
            f"later place are {names(later)}. {outcome}",
            vertices=self._classes(later) | {_CORNER: [v]},
            badges={x: int(self.place[x]) for x in [v, *self.graph.neighbors(v).tolist()]},
            arcs={_TO_LATER: [(v, x) for x in later.tolist()]},
            pairs={_CLOSED: wedges[closed, 1:].tolist(), _OPEN: wedges[~closed, 1:].tolist()},
            dim=True,
            panels=[Table("Counts that change", ["edge", "gain", "so far"], rows)] if rows else [],
        )

    def _low_part_done(self) -> None:
        folded, found = self.corners - self.corners_shown, int(self.from_low.sum()) // 3
        idle = int((~self.is_high).sum()) - self.corners
        if self.is_high.all():
            return
        caption = f"The same is done at {counted(folded, 'more low vertex')}. " if folded else ""
        if idle:
            caption += (
                f"{counted(idle, 'low vertex has', 'low vertices have')} fewer than two later "
                "neighbors, and so no pair to check. "
            )
        self.story.frame(
            LOW,
            "corner",
            f"{caption}In all, {counted(found, 'triangle has', 'triangles have')} a low corner."
            + " The edges are colored by their counts so far." * bool(found),
            vertices=self._classes(in_view(self.graph)),
            pairs=self._by_count(self.from_low),
            about=in_view(self.graph).tolist(),
        )

    def _square(self, event: HighSquared) -> None:
        high = event.high
        if not event.matrix.any():
            why = f"No edge joins two high vertices {vocabulary.namely(high)}"
            if len(high) < 2:
                why = f"Only {names(high)} is high" if len(high) else "The graph has no high vertex"
            self.story.frame(
                HIGH,
                "square",
                f"{why}, so no triangle has three high corners and the matrix adds nothing.",
                vertices={vocabulary.HIGH: high},
                dim=True,
            )
            return
        shown = vocabulary.on_view(high)
        side = slice(len(shown))
        A, square = event.matrix[side, side], event.square[side, side].astype(int)
        entries = [(int(i), int(j)) for i, j in np.argwhere(np.triu(A))]

        def panel(marked: list[tuple[int, int]]) -> Matrix:
            marks = [(shown[i], shown[j], vocabulary.HIGH.look) for i, j in marked]
            return Matrix(
                vocabulary.matrix_title("$A^2$", len(high)), shown, shown, square.tolist(), marks
            )

        self.story.frame(
            HIGH,
            "square",
            "The triangles still missing have three high corners. Square the adjacency matrix $A$ "
            f"of just the {len(high):,} high vertices: $(A^2)_{{xy}}$ counts the high "
            "[[common neighbor|common neighbors]] of $x$ and $y$. Only the entries of "
            "edges matter.",
            vertices={vocabulary.HIGH: high},
            pairs={Role("high edge", "orange"): vocabulary.edges_among(self.graph, high)},
            about=shown,
            dim=True,
            panels=[panel(entries)],
        )
        entries.sort(key=lambda entry: -square[entry])
        for i, j in (entries[k] for k in vocabulary.spread(len(entries), _HIGH_EDGES_SHOWN)):
            self._high_edge(
                shown[i],
                shown[j],
                high[event.matrix[i] * event.matrix[j] > 0],
                int(square[i, j]),
                panel([(i, j)]),
            )

    def _high_edge(self, x: int, y: int, shared: Array, entry: int, panel: Matrix) -> None:
        before = int(self.from_low[self.keys.searchsorted(x * self.graph.n + y)])
        sharing = "no high neighbor"
        if entry:
            sharing = f"the high {vocabulary.agree(entry, 'neighbor', 'neighbors')} {names(shared)}"
        self.story.frame(
            HIGH,
            "high",
            f"The ends of {pair(x, y)} share {sharing}, so the entry is {entry:,}. Low corners "
            f"gave the edge {before or 'nothing'}, so it lies in "
            f"**{counted(before + entry, 'triangle')}**.",
            vertices={vocabulary.HIGH: shared, Role("ends of the edge", "gold"): [x, y]},
            pairs={
                Role("to a high common neighbor", "orange"): [
                    (v, w) for w in shared.tolist() for v in (x, y)
                ],
                Role("the edge", "gold"): [(x, y)],
            },
            dim=True,
            panels=[panel],
        )

    def conclude(self, counts: Array) -> None:
        graph, busiest = self.graph, np.argsort(-counts, kind="stable")[: limits.LISTING_ROWS]
        header = ["edge", "low corner", "all high", "triangles"]
        rows = [
            Row([pair(u, v), low, total - low, total], [u, v])
            for u, v, low, total in np.column_stack([self.edges, self.from_low, counts])[
                busiest
            ].tolist()
        ]
        caption = "Each edge adds what it got from low corners and from the matrix. "
        if counts.any():
            caption += (
                f"The largest count is {counts.max():,}, as on {pair(*self.edges[busiest[0]])}. "
                f"The counts sum to {counts.sum():,}, three for each of "
                f"**{counted(int(counts.sum()) // 3, 'triangle')}**."
            )
        else:
            caption += "All counts are 0: the graph has **no triangle**."
        verdict = None
        if graph.m <= _EDGES_CHECKED:
            claimed = zip(map(graph.named, self.edges.tolist()), counts.tolist(), strict=True)
            verdict = edge_triangle_counts(graph, dict(claimed))
        self.story.frame(
            TOTAL,
            "done",
            caption,
            pairs=self._by_count(counts),
            about=in_view(graph).tolist(),
            panels=[Table("Triangles on each edge", header, rows[: limits.TABLE_ROWS])]
            if rows
            else [],
            verdict=verdict,
        )
        if rows:
            values, times = np.unique(counts, return_counts=True)
            bars = Series("edges", values.tolist(), times.tolist(), style="bars")
            self.story.below(Chart("Edges by number of triangles", "triangles", "edges", [bars]))
            self.story.below(Table("The edges with the most triangles first", header, rows))


LESSON = Lesson(
    id="edge-triangles",
    title="Triangles on every edge",
    claim="How many [[triangle|triangles]] lie on each edge? A triangle with a corner of low "
    "[[degree]] is cheap to list from there. The vertices of high degree are few, so one small "
    "matrix square counts all the others. Random sampling needs these counts on sparse graphs.",
    why=r"""
Every triangle either has a low corner or has three high ones, and is counted by exactly one part.

**Low corners.** A low vertex $v$ has at most $D$ neighbors, and so at most $d(v)\,D$ pairs of them.
Summed over all vertices that is $O(mD)$. Looking only at neighbors that come later in the order
finds each triangle once, at its first corner.

**High square.** The degrees sum to $2m$, so fewer than $2m/D$ vertices are high, and squaring their
matrix costs $O((m/D)^\omega)$.

The two costs meet at $D = m^{(\omega-1)/(\omega+1)}$, for $O(m^{1.41})$ with the fastest known
matrix multiplication. With the cubic products used here, $D = \sqrt{m}$ and the time is
$O(m^{1.5})$. Every $D$ gives the same counts.
"""
    + vocabulary.NOTATION,
    citation=f"{vocabulary.WWWY}, Lemma 4.1",
    parameters=(controls.threshold_control(square_root_threshold),),
    examples=TRIANGLE_EXAMPLES,
    tell=_tell,
)
