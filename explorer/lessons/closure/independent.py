"""Independent sets and stars, by deleting the vertices that a solution can do without."""

import math
from collections.abc import Collection, Sequence

from algorithms.closure.basics import HighDegree
from algorithms.closure.independent import (
    CenterChosen,
    Chosen,
    Deleted,
    Reduced,
    degree_cap,
    independent_set,
    star,
)
from algorithms.events import Event
from algorithms.result import Witness
from algorithms.verify import closure as check
from explorer import limits
from explorer.lessons.closure import graphs
from explorer.lessons.closure.common import (
    NO_EDGE,
    PAPER,
    TERMS,
    closure_step,
    degree_step,
    spokes,
    tally_closure,
)
from explorer.lessons.lesson import Example, Lesson
from explorer.lessons.marks import Choose, Role
from explorer.lessons.panels import Equations
from explorer.lessons.parameters import Choice, Integer, Settings
from explorer.lessons.story import Story
from explorer.lessons.text import counted, name, name_set, names, not_shown
from explorer.lessons.vocabulary import agree, degree_badges, non_edges_among

__all__ = ["LESSON"]

_PLAN, _CENTER, _DELETE = "The plan", "Try a center", "Delete hubs"
_CHOOSE, _ANSWER = "Choose vertices", "The answer"
_DELETED, _LEFT = Role("deleted", "gone"), Role("candidates", "blue")
_SEARCH = {
    "delete": r"delete each vertex of degree above $\theta = (c-1)(k-1)$",
    "greedy": r"if over $(k-1)(\theta+1)$ are left: be greedy",
    "subsets": "otherwise try all $k$-subsets",
}


def _tell(story: Story, settings: Settings) -> None:
    graph, k, stars = story.graph, settings["k"], settings["goal"] == "star"
    if stars:
        lines = {
            "split": "low center: degree at most $m^{1/k}$",
            "low": "low: try all $k$-subsets of its neighbors",
            "high": "high: among its neighbors,",
        }
        phases = [_PLAN, _CENTER, _DELETE, _CHOOSE, _ANSWER]
        story.outline(phases, lines | {key: f"  {line}" for key, line in _SEARCH.items()})
        goal = f"an induced star with $k = {k}$ leaves: an [[independent set]] in a neighborhood"
    else:
        story.outline([_PLAN, _DELETE, _CHOOSE, _ANSWER], _SEARCH)
        goal = f"an [[independent set]] of $k = {k}$ vertices"
    sets = math.comb(graph.n, k + stars)
    tries = counted(sets, "set") if sets < 10**9 else "a billion sets or more"
    story.frame(
        _PLAN,
        None,
        f"We want {goal}. Among {counted(graph.n, 'vertex')}, brute force has "
        f"{tries} to try. A small [[closure]] lets us "
        "delete vertices first.",
    )
    found = tally_closure(story)
    closure_step(story, _PLAN, None, found)
    teller = _Teller(story, k, found.c)
    teller.explain_cap(stars)
    run = story.watch(teller.observe)
    if stars:
        _conclude_star(story, k, star(graph, k, found.c, run))
    else:
        _conclude_set(story, k, independent_set(graph, range(graph.n), k, found.c, run))


class _Teller:
    """Retells one search for an independent set, or one for each center of a star."""

    def __init__(self, story: Story, k: int, c: int) -> None:
        self._story, self._k, self._c, self._theta = story, k, c, degree_cap(c, k)
        self._deleted: list[int] = []
        self._center: CenterChosen | None = None
        self._on_view = True
        self._last: Witness = ()
        self._candidates: list[Sequence[int]] = []  # Before each choice that still stands.

    def explain_cap(self, stars: bool) -> None:
        graph, k, c, theta = self._story.graph, self._k, self._c, self._theta
        hubs = [] if stars else (graph.degrees > theta).nonzero()[0].tolist()
        self._story.frame(
            _PLAN,
            "delete",
            f"Suppose a vertex $v$ is {'a leaf' if stars else 'in a solution'}. Each other "
            f"{'leaf' if stars else 'member'} is adjacent to at most $c - 1 = {c - 1}$ of the "
            f"neighbors of $v$, which rules out $\\theta = {theta}$ in all. If $v$ has more "
            f"neighbors{' next to the center' * stars}, one of them can take its place."
            + (f" This applies to {names(hubs, 4)}." if hubs else ""),
            vertices={Role(r"hubs: degree above $\theta$", "orange"): hubs},
            badges={} if stars else degree_badges(graph),
            panels=[
                Equations(
                    "The largest degree needed",
                    [r"\theta = (c - 1)(k - 1)", rf"\theta = {c - 1} \cdot {k - 1} = {theta}"],
                )
            ],
        )

    def observe(self, event: Event) -> None:
        story = self._story
        match event:
            case HighDegree():
                root = story.graph.m ** (1 / self._k)
                why = f"A center is low if its degree is at most $m^{{1/k}} \\approx {root:.2f}$."
                degree_step(story, _PLAN, "split", event, why)
            case CenterChosen():
                self._center, self._deleted, self._last = event, [], ()
                self._candidates = [story.graph.lists[event.center]]
                self._on_view = story.shows("center", 4)
                if self._on_view:
                    self._show_center(event)
            case Deleted(v, neighbors):
                if self._on_view and story.shows("delete", 6):
                    self._show_deletion(v, neighbors)
                self._deleted.append(v)
            case Reduced():
                self._candidates = [event.left]
                if self._on_view:
                    self._show_rest(event)
            case Chosen():
                if self._on_view and story.shows("choice", 14):
                    self._show_choice(event)
                self._last = event.chosen
                self._candidates[len(event.chosen) :] = [event.candidates]

    def _backdrop(self) -> dict[Role, Collection[int]]:
        center = [self._center.center] if self._center else []
        return {Role("the center", "orange"): center, _DELETED: self._deleted}

    def _show_center(self, event: CenterChosen) -> None:
        v, neighbors = event.center, self._story.graph.lists[event.center]
        plan = (
            "It is high, so we first thin out its neighbors."
            if event.high
            else f"It is low, so we can afford to try all sets of {self._k} of its neighbors."
        )
        self._story.frame(
            _CENTER,
            "high" if event.high else "low",
            f"Try {name(v)} as the center. The leaves must be among {name_set(neighbors)}. {plan}",
            vertices={_LEFT: neighbors, **self._backdrop()},
            pairs={_LEFT: spokes([v], neighbors)},
            dim=True,
        )

    def _show_deletion(self, v: int, neighbors: frozenset[int]) -> None:
        near = Role("its neighbors", "blue")
        self._story.frame(
            _DELETE,
            "delete",
            f"{name(v)} has {counted(len(neighbors), 'neighbor')} among the vertices left, more "
            f"than $\\theta = {self._theta}$. A solution with {name(v)} could use "
            f"{agree(len(neighbors), 'that neighbor', 'one of them')} in its place, so "
            f"**delete** {name(v)}.",
            vertices=self._backdrop() | {near: neighbors, Role("to be deleted", "gold"): [v]},
            pairs={near: spokes([v], sorted(neighbors))},
        )

    def _show_rest(self, event: Reduced) -> None:
        greedy, theta, k = len(event.left) > event.enough, self._theta, self._k
        start = (
            "Among the rest, none has" if self._deleted else "Nothing is deleted: no candidate has"
        )
        outlook = (
            f"A choice uses up at most $\\theta + 1 = {theta + 1}$, so {k} greedy choices must "
            "succeed."
            if greedy
            else "That limit depends on $c$ and $k$ alone, so we can try all their subsets."
        )
        self._story.frame(
            _DELETE,
            "greedy" if greedy else "subsets",
            f"{start} a degree above $\\theta = {theta}$."
            f"{not_shown(self._story.skipped('delete'), 'deletion')} "
            f"We have {counted(len(event.left), 'candidate')}, "
            f"{'more than' if greedy else 'at most'} $(k-1)(\\theta+1) = {event.enough}$. "
            + outlook,
            vertices={_LEFT: event.left, **self._backdrop()},
            question=Choose(
                f"Will more than {event.enough} vertices be left?", ["Yes", "No"], int(not greedy)
            ),
        )

    def _show_choice(self, event: Chosen) -> None:
        *before, v = event.chosen
        missing = self._k - len(event.chosen)
        back = [w for w in self._last if w not in before]
        start = f"Take back {names(back)} and choose" if back else "Choose"
        near, ruled_out = self._story.graph.sets[v], Role("just ruled out", "gray")
        lost = [w for w in self._candidates[len(before)] if w > v and w in near and missing]
        if not missing:
            outlook = f"That makes {self._k}, and no two are adjacent."
        else:
            gone = f"its {agree(len(lost), 'neighbor', 'neighbors')} {names(lost, 4)}"
            outlook = f"That rules out {gone}. " if lost else ""
            outlook += "Still open" if event.greedy else "Later vertices still open"
            outlook += f": {names(event.candidates)}"
            short = len(event.candidates) < missing
            outlook += f". That is too few, as we need {missing} more." if short else "."
        low = self._center is not None and not self._center.high
        self._story.frame(
            _CHOOSE,
            "greedy" if event.greedy else "low" if low else "subsets",
            f"{start} {name(v)}. {outlook}",
            vertices=self._backdrop()
            | {_LEFT: event.candidates if missing else [], ruled_out: lost}
            | {Role("chosen", "green"): event.chosen},
            pairs={ruled_out: spokes([v], lost)},
            dim=True,
        )


def _conclude_set(story: Story, k: int, found: Witness | None) -> None:
    graph, skipped = story.graph, not_shown(story.skipped("choice"), "choice")
    if found:
        story.frame(
            _ANSWER,
            None,
            f"{name_set(found)} is an **independent set of {k}**.{skipped}",
            vertices={Role("the independent set", "red"): found},
            pairs={NO_EDGE: non_edges_among(graph, found)},
            dim=True,
            verdict=check.independent_set(graph, graph.named(found), k),
        )
        return
    affordable = math.comb(graph.n, k) <= limits.LISTING_ROWS
    story.frame(
        _ANSWER,
        "subsets",
        f"The vertices left hold no independent set of {k}, and no deletion changed the "
        f"answer. So the graph has **no independent set of {k}**.{skipped}",
        verdict=check.no_independent_set(graph, k) if affordable else None,
    )


def _conclude_star(story: Story, k: int, found: Witness | None) -> None:
    graph = story.graph
    skipped = not_shown(story.skipped("center"), "center") + not_shown(
        story.skipped("choice"), "choice"
    )
    if found:
        role = Role("the star", "red")
        story.frame(
            _ANSWER,
            None,
            f"{name(found[0])} and its neighbors {name_set(found[1:])} induce a **star with {k} "
            f"leaves**.{skipped}",
            vertices={role: found},
            pairs={role: spokes(found[:1], found[1:]), NO_EDGE: non_edges_among(graph, found)},
            dim=True,
            verdict=check.induced_star(graph, graph.named(found), k),
        )
        return
    affordable = sum(math.comb(d, k) for d in graph.degrees.tolist()) <= limits.LISTING_ROWS
    story.frame(
        _ANSWER,
        None,
        f"No vertex has {k} independent neighbors, so there is **no induced star with {k} "
        f"leaves**.{skipped}",
        verdict=check.no_star(graph, k) if affordable else None,
    )


LESSON = Lesson(
    id="closure-independent-sets",
    title="Independent sets and stars",
    claim="In a [[c-closed]] graph, an [[independent set]] of $k$ vertices never needs a vertex of "
    "high degree. Delete those. Then either greedy choice must succeed, or so few vertices are "
    "left that all subsets can be tried. The same search in a neighborhood finds a star.",
    why=r"""
Let $\theta = (c-1)(k-1)$, and let $v$ have degree above $\theta$ and lie in an independent set of
$k$ vertices. Each of the other $k - 1$ is not adjacent to $v$, so it is adjacent to at most $c - 1$
neighbors of $v$. Some neighbor of $v$ is adjacent to none of them and can replace $v$. Deleting $v$
therefore keeps the answer. The degree is taken among the vertices still there.

Afterward, choosing a vertex rules out at most $\theta + 1$. With more than $(k-1)(\theta+1)$
vertices, $k$ greedy choices succeed. With fewer, trying all subsets takes $O(c^k)$ time for fixed
$k$.

For a star, centers of degree at most $m^{1/k}$ are searched directly, in $O(m^{2-1/k})$ time
altogether. Only $O(m^{1-1/k})$ centers have a higher degree, and each gets the search above.
""",
    citation="Koana, Komusiewicz and Sommer, Exploiting c-closure in kernelization algorithms for "
    f"graph problems; {PAPER}, Section 3",
    parameters=(
        Choice("goal", "Look for", {"set": "An independent set", "star": "An induced star"}),
        Integer(
            "k", "Size k", 2, 10, 4, help="The vertices of the set, or the leaves of the star."
        ),
    ),
    examples=(
        Example("greedy", "Many vertices left: greedy choice", graphs.WINDMILLS),
        Example("cliques", "No set of three in two cliques", graphs.TWO_CLIQUES, {"k": 3}),
        Example("subsets", "Few vertices left: all subsets", graphs.PETERSEN),
        Example("low", "A claw at a low center", graphs.SLASHED_GRID, {"goal": "star", "k": 3}),
        Example("high", "A claw at a high center", graphs.WINDMILLS, {"goal": "star", "k": 3}),
        Example(
            "no-star", "No claw in the octahedron", graphs.OCTAHEDRON, {"goal": "star", "k": 3}
        ),
    ),
    tell=_tell,
    terms=TERMS,
)
