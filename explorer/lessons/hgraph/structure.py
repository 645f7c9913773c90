"""The h-graph itself: the lists, the queries, and what each kind of update moves."""

from math import sqrt

import numpy as np

from algorithms.hgraph.sparsity import arboricity_between
from explorer.lessons.hgraph import graphs
from explorer.lessons.hgraph.common import TERMS, cited
from explorer.lessons.hgraph.tour import SPARSITY, Tour
from explorer.lessons.lesson import Example, Lesson
from explorer.lessons.marks import Role
from explorer.lessons.panels import Chart, Equations, Mark, Series
from explorer.lessons.parameters import Integer, Settings
from explorer.lessons.story import Story
from explorer.lessons.text import counted

__all__ = ["LESSON"]


def _stranger(story: Story, v: int) -> int | None:
    """Choose a vertex that is not adjacent to v: the nearest in the drawing, if there is one."""
    others = np.setdiff1d(np.arange(story.graph.n), [v, *story.graph.neighbors(v)])
    if len(others) and len(story.positions):
        return int(others[np.hypot(*(story.positions[others] - story.positions[v]).T).argmin()])
    return int(others[0]) if len(others) else None


def _sparsity(story: Story, h: int, by_degree: list[int]) -> None:
    n, m = story.graph.n, story.graph.m
    degrees = story.graph.degrees[by_degree[: max(2 * h, 12)]].tolist()
    ranks = list(range(1, len(degrees) + 1))
    bars = [Series("degree", ranks, degrees, "blue", "bars")]
    reach, exceed = (int(np.count_nonzero(story.graph.degrees >= d)) for d in (h, h + 1))
    story.frame(
        SPARSITY,
        None,
        f"Badges are [[degree|degrees]]. The [[h-index]] is the largest $h$ such that $h$ vertices "
        f"have degree at least $h$. Here {reach:,} vertices reach degree {h}, but "
        f"{f'only {exceed}' if exceed else 'none'} {'reach' if exceed > 1 else 'reaches'} degree "
        f"{h + 1}, so $h = {h}$. "
        + (
            f"A hub of degree {degrees[0]:,} hardly raises it."
            if degrees[0] > h
            else "No vertex stands out."
        ),
        vertices={Role("degree at least $h$", "orange"): by_degree[:reach]},
        badges=dict(enumerate(story.graph.degrees.tolist())),
        panels=[Chart("Degrees, sorted", "rank", "degree", bars, [Mark("h", h, "y", "orange")])],
    )
    lower, upper = arboricity_between(story.graph.lists, story.watch(None))
    value = f"is {upper}" if lower == upper else f"lies between {lower} and {upper}"
    chain = [
        rf"m/(n-1) = {m / (n - 1):.2f} \le {lower} \le \alpha",
        rf"\alpha \le \text{{degeneracy}} = {upper} \le h = {h}",
        rf"h \le \sqrt{{2m}} = {sqrt(2 * m):.2f}",
    ]
    story.frame(
        SPARSITY,
        None,
        rf"One edge will cost $O(h)$, and all $m = {m}$ together only $O(\alpha m)$. The "
        rf"[[arboricity]] $\alpha$ is the fewest forests that hold all edges. Here it {value}: "
        f"a forest has at most {counted(n - 1, 'edge')}, and the [[degeneracy]], {upper}, is "
        "always enough.",
        about=by_degree[:h],
        panels=[Equations("Three measures of sparsity", chain)],
    )


def _tell(story: Story, settings: Settings) -> None:
    graph, tour = story.graph, Tour(story)
    if not graph.m:
        tour.no_edges()
        return
    by_degree = np.argsort(-graph.degrees, kind="stable").tolist()
    v = by_degree[settings["rank"] - 1]
    lowest, *_ = around = sorted(graph.neighbors(v).tolist(), key=graph.degrees.__getitem__)
    stranger = _stranger(story, v)
    _sparsity(story, tour.structure.h_index, by_degree)
    tour.lists(v, first=True)
    tour.lists(lowest, first=False)
    tour.high_lists(by_degree)
    tour.adjacency(lowest, v)
    if stranger is not None:
        tour.adjacency(stranger, v)
    tour.neighborhood(v)
    if stranger is not None:
        tour.change_edge(v, stranger)
    tour.change_edge(v, around[-1])
    tour.remove_and_restore(v)


LESSON = Lesson(
    id="h-graph",
    title="The h-graph",
    claim="Keep each vertex's neighbors sorted by degree, with those of at least its own degree in "
    "one [[high list]]. That list is never longer than the [[h-index]] $h$, and it is all that an "
    "update has to visit: an edge costs $O(h)$, however large the graph and its hubs are.",
    why=r"""
**High lists are short.** The $k$ vertices of $H(v)$ have degree at least $d(v) \ge k$,
so $k \le h$.

**Updates stay inside them.** Suppose $d(v)$ grows by one. A neighbor $z$ of lower degree had $v$ in
$H(z)$ and still has, and $z$ stays in its bucket at $v$. So only the members of $H(v)$ are visited:
each either drops into a new bucket of $v$, or sees $v$ move up one place. Lowering a degree undoes
this.

**All updates together are cheaper still.** An edge $vz$ is visited from $v$ only while
$d(v) \le d(z)$, so at most $\min(d(v), d(z))$ times as the graph is built. These minima add up to
at most $2\alpha m$ for arboricity $\alpha$ (Chiba and Nishizeki).
""",
    citation=cited("§2 to §5"),
    parameters=(
        Integer(
            "rank",
            "Vertex to follow (1 = highest degree)",
            1,
            lambda graph: int(np.count_nonzero(graph.degrees)),
            2,
            help="The vertices are ranked by degree. The queries and updates are made at this one.",
        ),
    ),
    examples=(
        Example("two-hubs", "Two hubs", graphs.TWO_HUBS),
        Example("star", "A star: a large degree, but h = 1", graphs.STAR, {"rank": 1}),
        Example("regular", "Equal degrees: no buckets at first", graphs.PRISM),
    ),
    tell=_tell,
    terms=TERMS,
)
