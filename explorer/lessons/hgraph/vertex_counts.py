"""In how many K4s, diamonds, paws and claws each vertex plays each role."""

from dataclasses import replace
from itertools import combinations
from math import comb

import numpy as np

from algorithms import Graph
from algorithms.events import Event
from algorithms.graph import Array
from algorithms.hgraph import VERTEX_ROLES, DynamicVertexCounts
from algorithms.hgraph.role_counts import RolesCounted, count_roles
from algorithms.patterns import PATTERNS
from algorithms.verify import Verdict
from algorithms.verify.local_counts import role_counts
from explorer import limits
from explorer.lessons.hgraph import graphs, ten_equations
from explorer.lessons.hgraph.common import NEIGHBORS, TERMS, cited, shaded
from explorer.lessons.lesson import Example, Lesson
from explorer.lessons.marks import Role
from explorer.lessons.panels import Equations, Row, Sketches, Table
from explorer.lessons.parameters import Choice, Clicks, Settings
from explorer.lessons.pattern_sketch import pattern_sketch
from explorer.lessons.story import Story
from explorer.lessons.text import counted, name, tex_number
from explorer.lessons.vocabulary import REMOVED, edges_among

__all__ = ["LESSON"]

_PHASES = TRIANGLES, ROLES, UPDATE, ANSWER = "Triangles", "Role by role", "An update", "The counts"
_PSEUDOCODE = {
    "triangles": "count the triangles on each edge",
    "k4": "count the K4s through each vertex",
    "solve": "each role: one sum, minus the known roles",
    "update": "on an update, adjust the triangle counts",
}
_CHECKABLE_COPIES = 50_000
_FOLLOWED = Role("the vertex $v$", "gold")

# For each role: its sum, what that sum counts, and the role in words.
_WORDS = {
    "K4": ("", "", "a corner of a [[K4]]"),
    "diamond-hub": (
        r"\sum_w \binom{c_{vw}}{2}",
        "two triangles on one edge at $v$",
        "a hub of a [[diamond]]",
    ),
    "diamond-tip": (
        r"\sum_{wz} (c_{wz} - 1)",
        "an edge $wz$ inside $N(v)$ with a second triangle",
        "a tip of a [[diamond]]",
    ),
    "paw-hub": (
        r"\sum_w c_{vw}\, p_{vw}",
        "a triangle on $vw$ and a private neighbor of $v$",
        "the hub of a [[paw]]",
    ),
    "paw-corner": (
        r"\sum_w c_{vw}\, p_{wv}",
        "a triangle on $vw$ and a private neighbor of $w$",
        "a corner of a [[paw]]",
    ),
    "paw-tail": (
        r"\sum_w (t_w - c_{vw})",
        "a neighbor $w$ and a triangle at $w$ that avoids $v$",
        "the tail of a [[paw]]",
    ),
    "claw-hub": (
        r"\sum_w \binom{p_{vw}}{2}",
        "a neighbor $w$ and two private neighbors of $v$",
        "the hub of a [[claw]]",
    ),
    "claw-leaf": (
        r"\sum_w \binom{p_{wv}}{2}",
        "a neighbor $w$ and two private neighbors of $w$",
        "a leaf of a [[claw]]",
    ),
}


def _symbol(role: str) -> str:
    return rf"\text{{{role.replace('-', ' ')}}}"


def _times(factor: int, role: str) -> str:
    return rf"{factor}\,{_symbol(role)}" if factor > 1 else _symbol(role)


def _triangles(story: Story, event: RolesCounted, v: int) -> None:
    graph = story.graph
    around, d = graph.neighbors(v).tolist(), graph.degrees
    common = event.common[graph.indptr[v] : graph.indptr[v + 1]].tolist()
    through = np.bincount(graph.tails(), event.common, graph.n).astype(np.int64) // 2
    story.frame(
        TRIANGLES,
        "triangles",
        "First count the [[triangle|triangles]]: $c_{vw}$ of them lie on the edge $vw$, and $t_v$ "
        f"at the vertex $v$. The badges show $t$. We follow $v = {name(v)}$, which is in "
        f"{counted(through[v], 'triangle')}.",
        vertices={_FOLLOWED: [v]},
        badges=dict(enumerate(through.tolist())),
    )
    rows = [
        Row([name(w), c, int(d[v]) - c - 1, int(d[w]) - c - 1, int(through[w])], [v, w])
        for w, c in zip(around[: limits.TABLE_ROWS], common, strict=False)
    ]
    header = ["$w$", "$c_{vw}$", "$p_{vw}$", "$p_{wv}$", "$t_w$"]
    story.frame(
        TRIANGLES,
        "triangles",
        f"Take an edge $vw$ at $v = {name(v)}$. Another neighbor of $v$ is **private** if it is "
        "not adjacent to $w$. There are $p_{vw} = d(v) - 1 - c_{vw}$ of those, where $d(v) = "
        f"{len(around)}$ is the degree. Likewise $w$ has $p_{{wv}}$. This table gives nearly "
        f"all counts of {name(v)}.",
        vertices={NEIGHBORS: around, _FOLLOWED: [v]},
        dim=True,
        panels=[Table(f"The neighbors of {name(v)}", header, rows)] if rows else [],
    )


def _accounted(event: RolesCounted, v: int, role: str) -> str:
    """Split a sum into the share of the roles counted before and that of the new one."""
    spec, ways = VERTEX_ROLES[role], int(event.sums[role][v])
    times = spec.coefficients[role]
    new = times * int(event.counts[role][v])
    earlier = " and ".join(
        f"{VERTEX_ROLES[other].pattern}s"
        for other in spec.coefficients
        if other != role and event.counts[other][v]
    )
    start = (
        f"For $v = {name(v)}$, the sum finds {counted(ways, 'way')} to choose {_WORDS[role][1]}."
    )
    if not ways:
        return f"{start} So"
    if not new:
        return f"{start} The {earlier} counted before give all of them. So"
    if not earlier:
        return f"{start} Each {spec.pattern} gives {times}. So"
    return (
        f"{start} The {earlier} counted before give {ways - new:,}. That leaves {new:,}, and each "
        f"{spec.pattern} gives {times}. So"
    )


def _one_copy(graph: Graph, v: int, role: str) -> list[tuple[int, int]]:
    """Return the edges of a copy in which v has the role, in a graph small enough to search."""
    if graph.n > limits.PART_VERTICES:
        return []
    spec, near = VERTEX_ROLES[role], graph.sets
    wanted = sorted(PATTERNS[spec.pattern].graph.degrees.tolist())  # These tell the pattern.
    for others in combinations([w for w in range(graph.n) if w != v], 3):
        copy = {v, *others}
        if (
            len(near[v] & copy) == spec.degree
            and sorted(len(near[w] & copy) for w in copy) == wanted
        ):
            return edges_among(graph, copy)
    return []


def _role(story: Story, event: RolesCounted, v: int, role: str) -> None:
    (formula, _, words), spec = _WORDS[role], VERTEX_ROLES[role]
    counts, own = event.counts[role], int(event.counts[role][v])
    places = np.flatnonzero(PATTERNS[spec.pattern].graph.degrees == spec.degree).tolist()
    sketch = replace(pattern_sketch(spec.pattern, caption=""), looks={places[0]: "gold"})
    panels: list[Sketches | Equations] = [Sketches(f"The role: {role.replace('-', ' ')}", [sketch])]
    if role == "K4":
        start = f"We count the K4s at {name(v)} directly, as the triangles among its neighbors:"
    else:
        start = _accounted(event, v, role)
        right = " + ".join(_times(factor, other) for other, factor in spec.coefficients.items())
        numbers = " + ".join(
            (rf"{factor} \cdot " if factor > 1 else "") + tex_number(int(event.counts[other][v]))
            for other, factor in spec.coefficients.items()
        )
        lines = [f"{formula} = {right}", f"{tex_number(int(event.sums[role][v]))} = {numbers}"]
        panels.append(Equations("", lines))
    shown = dict(enumerate(counts.tolist()))
    story.frame(
        ROLES,
        "k4" if role == "K4" else "solve",
        f"{start} {name(v)} is {words} in **{counted(own, 'copy', 'copies')}**."
        + " From here on, the badges count the role at every vertex." * (role == "K4"),
        vertices={_FOLLOWED: [v]},
        pairs={Role("one such copy", "red"): _one_copy(story.graph, v, role) if own else []},
        badges=shown,
        shades=shaded(shown),
        about=[v, *np.argsort(-counts, kind="stable")[:8].tolist()],
        panels=panels,
    )


def _update(story: Story, before: dict[str, Array], v: int) -> None:
    """Remove a neighbor of v from the dynamic structure, and ask for the counts of v again."""
    graph = story.graph
    u = min(graph.neighbors(v).tolist(), key=lambda w: (abs(graph.degrees[w] - 3), w))
    structure = DynamicVertexCounts.numbered(graph, story.watch(None))
    inside, around = structure.edges_inside(u), structure.neighbors(u)
    structure.remove_vertex(u)
    story.frame(
        UPDATE,
        "update",
        f"Suppose {name(u)} is removed. Only an edge between two of its neighbors loses a "
        "triangle, and the h-graph finds "
        f"{counted(len(inside), 'such edge') if inside else 'no such edge'}. "
        "The badges are the neighbors' new triangle counts.",
        vertices={NEIGHBORS: around, REMOVED: [u]},
        pairs={Role("loses a triangle", "orange"): inside},
        badges={w: structure.triangles_at(w) for w in around},
    )
    after = structure.counts(v)
    changed = [role for role in after if after[role] != before[role][v]]
    rows = [
        Row(
            [role.replace("-", " "), int(before[role][v]), after[role]],
            look="orange" if role in changed else None,
        )
        for role in after
    ]
    story.frame(
        UPDATE,
        "solve",
        f"The same sums over the neighbors of {name(v)} give its new counts, without a look at "
        f"the rest of the graph. The removal changes {len(changed)} of the 8.",
        vertices={REMOVED: [u], _FOLLOWED: [v]},
        panels=[Table(f"The counts of {name(v)}", ["role", "before", "after"], rows)],
    )


def _verdict(graph: Graph, counts: dict[str, Array]) -> Verdict | None:
    if sum(comb(d, 3) for d in graph.degrees.tolist()) + graph.n > _CHECKABLE_COPIES:
        return None
    claimed = {
        label: {role: int(column[v]) for role, column in counts.items()}
        for v, label in enumerate(graph.labels)
    }
    return role_counts(graph, claimed)


def _answer(story: Story, counts: dict[str, Array], v: int) -> None:
    graph, total = story.graph, np.sum(list(counts.values()), axis=0)
    copies = dict.fromkeys((role.pattern for role in VERTEX_ROLES.values()), 0)
    for role, column in counts.items():
        copies[VERTEX_ROLES[role].pattern] += sum(column.tolist())
    found = [counted(places // 4, pattern) for pattern, places in copies.items()]
    rows = [Row([role.replace("-", " "), int(column[v])]) for role, column in counts.items()]
    shown = dict(enumerate(total.tolist()))
    story.frame(
        ANSWER,
        None,
        "In the original graph, each badge adds up the eight roles. Every copy is counted at its "
        f"four vertices, so there are **{', '.join(found[:-1])} and {found[-1]}**. Click a vertex "
        "to follow it instead.",
        vertices={_FOLLOWED: [v]},
        badges=shown,
        shades=shaded(shown),
        panels=[Table(f"The counts of {name(v)}", ["role", "copies"], rows)],
        verdict=_verdict(graph, counts),
    )
    busiest = np.argsort(-total, kind="stable")[: limits.LISTING_ROWS // len(counts)]
    columns = np.column_stack(list(counts.values()))[busiest].tolist()
    rows = [Row([name(w), *row], [w]) for w, row in zip(busiest.tolist(), columns, strict=True)]
    title = "Counts by role" + (f": the top {len(rows):,} vertices" if len(rows) < graph.n else "")
    story.below(Table(title, ["vertex", *counts], rows))


def _tell(story: Story, settings: Settings) -> None:
    if settings["scope"] == "graph":
        ten_equations.tell(story)
        return
    story.outline(_PHASES, _PSEUDOCODE)
    if not story.graph.n:
        story.frame(ANSWER, None, "This graph has no vertex to count for. Add some.")
        return
    events: list[Event] = []
    counts = count_roles(story.graph, story.watch(events.append))
    (event,) = (event for event in events if isinstance(event, RolesCounted))
    most_roles = int(np.count_nonzero(list(counts.values()), axis=0).argmax())
    v = settings["vertex"][-1] if settings["vertex"] else most_roles
    _triangles(story, event, v)
    for role in VERTEX_ROLES:
        _role(story, event, v, role)
    if story.graph.degrees[v]:
        _update(story, counts, v)
    _answer(story, counts, v)


LESSON = Lesson(
    id="vertex-counts",
    title="Counts at each vertex",
    claim="In how many [[K4|K4s]], [[diamond|diamonds]], [[paw|paws]] and [[claw|claws]] does a "
    "vertex lie, and in which role? Only the K4s need listing. The rest follow from sums over its "
    "neighbors that read degrees and triangle counts, and the same idea counts all eleven "
    "four-vertex patterns in the whole graph.",
    why=r"""
Each sum counts a small configuration around $v$ that fixes all but one or two of the six pairs
among four vertices. Take two triangles on the edge $vw$: their third vertices are adjacent or not,
so the four form a K4 or a diamond with hub $v$. A K4 arises from each of its three edges at $v$,
and such a diamond from one. Hence $\sum_w \binom{c_{vw}}{2}$ is the number of these diamonds plus
three times the K4s. In the order shown, each equation has one new unknown.

Inserting or removing a vertex changes $c$ only on the edges inside its neighborhood, which the
h-graph lists in $O(d\,h)$ time. So the counts of any vertex can be read off after any update.

**The whole graph.** Ten such equations relate all eleven counts. Their left sides take
$O(n + \alpha m)$ for arboricity $\alpha$, so any one count, here that of the K4s, gives the others.
""",
    citation=cited("§7, Theorems 10 and 12"),
    parameters=(
        Choice(
            "scope",
            "Count",
            {"vertex": "At each vertex, by role", "graph": "In the whole graph: ten equations"},
        ),
        Clicks(
            "vertex",
            "Click a vertex to follow it.",
            sequence=True,
            only_when=("scope", ("vertex",)),
        ),
    ),
    examples=(
        Example("roles", "One vertex in every role", graphs.TAILED_CLIQUES),
        Example("star", "A star: claws only", graphs.STAR),
        Example("complete", "A complete graph: the K4s explain every sum", graphs.K6),
        Example("census", "All eleven patterns", graphs.TAILED_CLIQUES, {"scope": "graph"}),
    ),
    tell=_tell,
    terms=TERMS,
)
