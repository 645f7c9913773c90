"""The c-closure, read off the list of induced P3s."""

import math
from collections import Counter

from algorithms.closure.measure import BlockTallied, Closure, closure_of
from algorithms.closure.paths import IndexRow, LongestList, RowFiled, closure_by_listing
from algorithms.events import Event, Run
from algorithms.linear.p3 import find_p3
from explorer import limits
from explorer.lessons.closure import graphs
from explorer.lessons.closure.common import (
    COMMON,
    NO_EDGE,
    PAPER,
    TERMS,
    closure_step,
    closure_verdict,
    goal_step,
    spokes,
)
from explorer.lessons.lesson import Example, Lesson
from explorer.lessons.marks import Choose, PickVertices, Role
from explorer.lessons.panels import Chart, Equations, Row, Series, Table
from explorer.lessons.parameters import Settings
from explorer.lessons.scenes import is_drawable
from explorer.lessons.story import Story
from explorer.lessons.text import counted, name, name_set, names, not_shown, pair, tex_number
from sample_graphs.lower_bounds import star

__all__ = ["LESSON"]

_WALK, _FILE, _COUNT, _ANSWER = "Walk two edges", "File by ends", "Count the P3s", "The closure"
_HEADER = ["Pair", "Common neighbors", "Length"]


def _tell(story: Story, _settings: Settings) -> None:
    if is_drawable(story.graph):
        _Listing(story).tell()
    else:
        _tell_tally(story)


class _Listing:
    """Retells the full listing, and keeps the index that it files."""

    def __init__(self, story: Story) -> None:
        self._story = story
        self._apart = math.comb(story.graph.n, 2) - story.graph.m
        self._rows: list[Row] = []
        self._lengths: Counter[int] = Counter()
        self._earlier_ends: dict[int, list[int]] = {}

    def tell(self) -> None:
        story = self._story
        story.outline(
            [_WALK, _FILE, _COUNT, _ANSWER],
            {
                "start": "for each vertex $u$ and neighbor $v$:",
                "walk": "  for each neighbor $w$ of $v$ after $u$:",
                "file": "    if $uw$ is no edge: file $v$ under $u, w$",
                "answer": "$c$ = 1 + the length of the longest list",
            },
        )
        example = f" on a non-edge, and this graph has {counted(self._apart, 'non-edge')}"
        if path := find_p3(story.graph, Run()):
            example = f", as {name(path[1])} is for {names(path[::2])}"
        goal_step(
            story,
            _WALK,
            "How many neighbors can two vertices share without being adjacent? Each such "
            f"[[common neighbor]] is the middle of an [[induced]] [[P3]]{example}. So we list the "
            "P3s and file them by their two ends.",
            "P3",
        )
        found = closure_by_listing(story.graph, story.watch(self._observe))
        self._count(found)
        verdict = closure_verdict(story.graph, found)
        closure_step(story, _ANSWER, "answer", found, verdict=verdict)
        if self._lengths:
            lengths = sorted(self._lengths)
            series = Series("pairs", lengths, [self._lengths[k] for k in lengths], style="bars")
            title = "How many non-adjacent pairs share how many neighbors"
            story.below(Chart(title, "common neighbors", "pairs", [series]))
            story.below(Table("The index of common neighbors", _HEADER, self._rows))

    def _observe(self, event: Event) -> None:
        match event:
            case RowFiled(a, row) if row:
                shown = self._story.shows("start", 10)
                if shown:
                    self._walk(a, row)
                self._file(a, row, shown)
            case LongestList(a, w, middles) if self._story.shows("record", 8):
                self._record(a, w, list(middles))

    def _walk(self, a: int, row: IndexRow) -> None:
        middles = sorted({b for common in row.values() for b in common})
        walks = [(a, b) for b in middles] + [(b, w) for w, common in row.items() for b in common]
        count = len(walks) - len(middles)
        earlier = self._earlier_ends.get(a)
        self._story.frame(
            _WALK,
            "walk",
            f"From {name(a)}, walk two edges to a vertex that is not its neighbor. Through "
            f"{names(middles, 4)} we reach {names(row, 4)}: {counted(count, 'induced P3')}."
            + (f" The paths back to {names(earlier, 4)} are filed already." if earlier else ""),
            vertices=_path_roles(a, row),
            arcs={Role("the P3s", "blue"): walks},
            dim=True,
            panels=[self._index(0)] if self._rows else [],
            question=PickVertices(
                f"Which vertices after {name(a)} are at distance 2 from it?", list(row), [a]
            ),
        )

    def _file(self, a: int, row: IndexRow, shown: bool) -> None:
        self._lengths.update(map(len, row.values()))
        new = [Row([pair(a, w), name_set(B), len(B)], [a, w, *B]) for w, B in row.items()]
        self._rows += new[: limits.LISTING_ROWS - len(self._rows)]
        if not shown:
            return
        for w in row:
            self._earlier_ends.setdefault(w, []).append(a)
        lists = "; ".join(f"{names(B, 3)} under {pair(a, w)}" for w, B in [*row.items()][:3])
        self._story.frame(
            _FILE,
            "file",
            f"File the middle of each path under its two ends: {lists}"
            f"{'; and so on' * (len(row) > 3)}. A badge counts the neighbors that its vertex "
            f"shares with {name(a)}.",
            vertices=_path_roles(a, row),
            pairs={NO_EDGE: spokes([a], row)},
            badges={w: len(B) for w, B in row.items()},
            panels=[self._index(len(new))],
        )

    def _record(self, a: int, w: int, middles: list[int]) -> None:
        self._story.frame(
            _FILE,
            "answer",
            f"The list of {pair(a, w)}, {name_set(middles)}, is the longest so far. These two are "
            f"not adjacent although they share {counted(len(middles), 'neighbor')}, so the "
            f"[[closure]] $c$ is at least {len(middles) + 1}.",
            vertices={COMMON: middles, Role("the pair", "gold"): [a, w]},
            pairs={COMMON: spokes([a, w], middles), NO_EDGE: [(a, w)]},
            dim=True,
            panels=[self._index(0, pair(a, w))],
        )

    def _index(self, new: int, active: str = "") -> Table:
        rows = self._rows[-limits.TABLE_ROWS :]
        first = len(rows) - new
        rows = [Row(r.cells, r.vertices, "green") if i >= first else r for i, r in enumerate(rows)]
        at = next((i for i, row in enumerate(rows) if row.cells[0] == active), None)
        if at is None and new:
            at = max(first, 0)
        return Table("The index so far", _HEADER, rows, at)

    def _count(self, found: Closure) -> None:
        story, c, apart = self._story, found.c, self._apart
        paths = sum(length * pairs for length, pairs in self._lengths.items())
        outcome = (
            f"The [[index]] ends with {counted(paths, 'P3')} in "
            f"{counted(self._lengths.total(), 'list')}."
            f"{not_shown(story.skipped('start'), 'start')} The "
            f"graph has {counted(apart, 'non-edge')}, each with at most one list, and no list is "
            f"longer than {c - 1}."
        )
        story.frame(
            _COUNT,
            "file",
            f"{outcome} So a [[c-closed]] graph on $n$ vertices has only $O(cn^2)$ induced P3s."
            if paths
            else f"The graph has {counted(apart, 'non-edge')}, and no walk of two edges ends at a "
            "non-neighbor. So the index stays empty.",
            panels=[
                Equations(
                    "Few P3s",
                    [
                        r"\#P_3 \le (c - 1) \cdot \#\text{non-edges}",
                        rf"{tex_number(paths)} \le {c - 1} \cdot {tex_number(apart)}",
                    ],
                )
            ],
            question=Choose(
                "How long is the longest list of the index?",
                [str(k) for k in range(max(c - 2, 0), c + 1)],
                min(c - 1, 1),
            ),
        )


def _path_roles(a: int, row: IndexRow) -> dict[Role, list[int]]:
    return {
        Role("middles", "blue"): sorted({b for common in row.values() for b in common}),
        Role("far ends", "green"): list(row),
        Role("start", "gold"): [a],
    }


def _tell_tally(story: Story) -> None:
    """On a large graph, retell the tally that `c_closure` uses."""
    graph, tally = story.graph, "Tally the P3s"
    story.outline(
        [tally, _ANSWER],
        {
            "order": "take the vertices by falling degree",
            "tally": "  count their P3s by far end",
            "stop": "  stop once no degree beats the record",
            "answer": "$c$ = 1 + the largest count",
        },
    )
    goal_step(
        story,
        tally,
        f"With {counted(graph.m, 'edge')}, this graph is too large to watch each [[P3]] being "
        "filed. We only count them by their ends, from the vertices of highest degree on.",
        "P3",
    )
    blocks: list[BlockTallied] = []

    def observe(event: Event) -> None:
        assert isinstance(event, BlockTallied)
        improved = event.record.pair and (not blocks or event.record != blocks[-1].record)
        blocks.append(event)
        if improved and event.record.pair and story.shows("record", 10):
            story.frame(
                tally,
                "tally",
                f"With the {counted(event.done, 'vertex')} of highest degree done, the record is "
                f"held by {pair(*event.record.pair)}: not adjacent, with "
                f"{counted(event.record.c - 1, 'common neighbor')}.",
                vertices={Role("the pair", "gold"): event.record.pair},
                pairs={NO_EDGE: [event.record.pair]},
            )

    found = closure_of(graph, story.watch(observe))
    left = graph.n - blocks[-1].done if blocks else 0
    spared = f"{left:,} vertices needed no count: their degree is below $c$." if left > 1 else ""
    closure_step(story, _ANSWER, "answer", found, spared, verdict=closure_verdict(graph, found))


LESSON = Lesson(
    id="c-closure",
    title="The c-closure from P3s",
    claim="In a social network, two people with many common friends tend to be friends. The "
    "[[closure]] $c$ measures this: non-adjacent vertices share fewer than $c$ neighbors. Listing "
    "the induced P3s computes it, in $O(cn^2 + m^{1.5})$ time.",
    why=r"""
A common neighbor $v$ of non-adjacent vertices $u$ and $w$ is exactly the middle of an induced path
$u, v, w$. Filing each such path under its ends therefore builds the **index of common neighbors**,
and the longest list has $c - 1$ entries.

A walk of two edges is an induced P3 or part of a triangle. There are at most $c - 1$ P3s for each
non-edge and $O(m^{1.5})$ triangles, which gives the running time. Walking only to *later* vertices
lists each path once. A star, with $c = 2$ and $\binom{n-1}{2}$ P3s, shows that $n^2$ is needed.

The closure is at most the largest degree plus one, but is unrelated to other measures of sparsity:
it is 1 on a complete graph and $n - 1$ on the very sparse $K_{2,n-2}$.
""",
    citation=f"{PAPER}, Section 3",
    examples=(
        Example("friends", "Two circles of friends: c = 4", graphs.FRIENDS),
        Example("cliques", "Disjoint cliques: no P3, c = 1", graphs.THREE_CLIQUES),
        Example("star", "A star: c = 2, yet many P3s", star(7)),
        Example("hubs", "Sparse, yet c = n − 1", graphs.TWO_HUBS),
    ),
    tell=_tell,
    terms=TERMS,
)
