"""All PMCs, from connected sets (Z, z)."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from algorithms.events import Event
from algorithms.triangulation.bitsets import in_order
from algorithms.triangulation.connected_sets import SetGrown, SetTooLarge, pmcs_by_connected_sets
from algorithms.triangulation.pmc_test import SetTested, examine
from explorer import limits
from explorer.lessons.lesson import Example, Lesson
from explorer.lessons.marks import PickVertices, Role
from explorer.lessons.panels import Chart, Equations, Series
from explorer.lessons.parameters import Settings
from explorer.lessons.story import Story
from explorer.lessons.text import counted
from explorer.lessons.triangulation import examples, views
from explorer.lessons.triangulation.stage import Stage
from explorer.lessons.triangulation.survey import few_connected_sets

__all__ = ["LESSON"]

GROW, TEST, DONE = "Grow Z", "Test two sets", "The list"
PSEUDOCODE = {
    "start": r"for each vertex $z$: start with $Z = \{z\}$",
    "grow": "  grow $Z$ by a neighbor, in every way",
    "stop": r"  stop if $|Z| - 1 > 2 \cdot \text{far vertices}$",
    "with": "  test $N(Z) + z$",
    "without": "  test $N(Z - z)$",
    "done": "return the sets that passed",
}
_ROOT = Role("the start $z$", "gold")
_REST = Role("the rest of $Z$", "blue")
_NEXT = Role("where $Z$ can grow", "orange")
_FAR = Role("far: not in or next to $Z - z$", "purple")
_FIRST_SETS = 3  # These get a step for each candidate, whatever comes of it.


def tell(story: Story, settings: Settings) -> None:
    story.outline([GROW, TEST, DONE], PSEUDOCODE)
    stage = Stage(story, limits.EXPONENTIAL_VERTICES)
    if not stage.V:
        return stage.say_empty(DONE)

    def fits(adjacency: Sequence[int], V: int) -> bool:
        return few_connected_sets(stage, adjacency, V, bounded=False)

    stage.narrow(fits)
    z, around = stage.name(0), stage.adjacency[0]
    start = f"From {z}, $Z$ can first take in any of its neighbors: {stage.names(around, 4)}."
    stage.frame(
        GROW,
        None,
        f"{stage.opening}Every [[PMC]] borders on a connected set $Z$ that is not too large. "
        "So we grow such sets from each vertex $z$, and test two neighborhoods of each. "
        + (start if around else f"From {z}, which has no neighbor, $Z$ cannot grow."),
        {_ROOT: 1, _NEXT: around},
        {_NEXT: stage.edges_between(1, around)},
    )
    steps = _Steps(stage)
    pmcs = in_order(pmcs_by_connected_sets(stage.adjacency, stage.V, story.watch(steps.observe)))
    caption = (
        f"In all, {counted(steps.grown.total(), 'pair')} $(Z, z)$ passed the size limit. "
        f"{stage.subject} has **{counted(len(pmcs), 'PMC')}**. "
    )
    if steps.forms["without"]:
        caption += (
            f"We first met {steps.forms['with']:,} as $N(Z) + z$, and "
            f"{steps.forms['without']:,} as $N(Z - z)$."
        )
    else:
        caption += "The form $N(Z - z)$ was not needed here."
    return views.end_with_all_pmcs(stage, DONE, caption, pmcs, steps.chart())


class _Steps:
    """Shows the first sets in full, then the first of each kind that follow."""

    def __init__(self, stage: Stage) -> None:
        self.stage = stage
        self.found: list[int] = []
        self.grown: Counter[int] = Counter()
        self.fruitful: Counter[int] = Counter()
        self.forms: Counter[str] = Counter()

    def observe(self, event: Event) -> None:
        story = self.stage.story
        if isinstance(event, SetTooLarge) and story.shows("too large", 2):
            self._too_large(event)
        if not isinstance(event, SetGrown):
            return
        self.grown[event.Z.bit_count()] += 1
        offers = {"with": event.with_z}
        if event.without_z not in (0, event.with_z):
            offers["without"] = event.without_z
        early = self.grown.total() <= _FIRST_SETS
        wanted = [
            form for form, K in offers.items() if early or (K in event.new and story.shows(form, 3))
        ]
        if not wanted and 1 << event.z == event.Z and story.shows("start", 1):
            wanted = ["with"]
        if wanted:
            self._grown(event)
        for form, K in offers.items():
            if K in event.new:
                self.found.append(K)
                self.forms[form] += 1
                self.fruitful[event.Z.bit_count()] += 1
            if form in wanted:
                self._tested(event, form, examine(self.stage.adjacency, self.stage.V, K), wanted[0])

    def chart(self) -> Chart:
        sizes = sorted(self.grown)
        series = [
            Series("sets grown", sizes, [self.grown[k] for k in sizes], "blue", "bars"),
            Series("new PMCs", sizes, [self.fruitful[k] for k in sizes], "green", "bars"),
        ]
        return Chart("Work and yield by the size of $Z$", "vertices in Z", "sets", series)

    def _grown(self, event: SetGrown) -> None:
        stage, z, root = self.stage, self.stage.name(event.z), 1 << event.z
        far = stage.V & ~(event.Z ^ root | event.without_z)
        number = f"Set {self.grown.total():,}:"
        if root == event.Z:
            caption = f"{number} start from $z$ = {z}. So far $Z$ holds nothing else."
        else:
            limit = f"It may have two for each [[far]] vertex, and here {stage.names(far)} "
            limit += f"{'is' if far.bit_count() == 1 else 'are'} far."
            if stage.story.shows("far", 1):
                limit = (
                    "It may have two for each [[far]] vertex, one neither in $Z - z$ nor next to "
                    f"it: here {stage.names(far)}."
                )
            caption = (
                f"{number} from $z$ = {z}, $Z$ has grown to {stage.set(event.Z)}. "
                f"Besides $z$ it has {counted(event.Z.bit_count() - 1, 'vertex')}. {limit}"
            )
        stage.frame(
            GROW,
            "start" if root == event.Z else "grow",
            caption,
            {_ROOT: root, _REST: event.Z ^ root, _FAR: far if root != event.Z else 0},
            groups=[stage.shade(event.Z, "set $Z$")],
            panels=[_size_limit(event.Z, far)] if root != event.Z else [],
        )

    def _too_large(self, event: SetTooLarge) -> None:
        stage, far = self.stage, "no vertex is [[far]]"
        if count := event.far.bit_count():
            far = f"{counted(count, '[[far]] vertex')} would allow only {2 * count}"
        stage.frame(
            GROW,
            "stop",
            f"$Z$ = {stage.set(event.Z)} is **too large**: it has "
            f"{counted(event.Z.bit_count() - 1, 'vertex')} besides $z$, and "
            f"{far}. Growing would make that worse, so we turn back.",
            {_REST: event.Z, _FAR: event.far, _ROOT: 1 << event.z},
            groups=[stage.shade(event.Z, "set $Z$", "red")],
            panels=[_size_limit(event.Z, event.far)],
        )

    def _tested(self, event: SetGrown, form: str, test: SetTested, first_form: str) -> None:
        stage, K = self.stage, test.K
        formula = "$N(Z) + z$" if form == "with" else "$N(Z - z)$"
        z, Z = stage.name(event.z), stage.set(event.Z, 4)
        words = (
            f"Collect the neighbors of $Z$ = {Z}, and $z$ = {z} itself"
            if form == "with"
            else f"Take $z$ = {z} out of $Z$ = {Z}, and collect the neighbors of the rest"
        )
        known = " It is on the list already." if test.is_pmc and K not in event.new else ""
        marks = views.outcome_marks(
            stage, test, {Role(formula, "green" if test.is_pmc else "orange"): K}
        )
        if test.is_pmc:  # Nothing refers to the components, and their labels would cross the pairs.
            marks["groups"] = [replace(group, label="") for group in marks["groups"]]
            panel = views.set_table(stage, "PMCs so far", self.found, self.found.index(K))
        else:
            panel = views.component_table(stage, test.parts, K, f"Components outside {formula}")
        question = PickVertices(f"Click the vertices of {formula}.", stage.of(K))
        stage.frame(
            TEST,
            form,
            f"{words}: {formula} = {stage.set(K)}. {views.judgement(stage, test)}{known}",
            **marks,
            panels=[panel],
            question=question if form == first_form else None,
        )


def _size_limit(Z: int, far: int) -> Equations:
    size, room = Z.bit_count() - 1, far.bit_count()
    sign = r"\le" if size <= 2 * room else ">"
    lines = [rf"|Z| - 1 {sign} 2 \cdot \text{{far vertices}}", rf"{size} {sign} 2 \cdot {room}"]
    return Equations("The size limit", lines, 1)


LESSON = Lesson(
    id="pmc-connected-sets",
    title="PMCs from connected sets",
    claim="Every [[PMC]] is $N(Z) + z$ or $N(Z - z)$ for a connected set $Z$ and a vertex $z$ of "
    "it, where $Z - z$ takes at most two thirds of the vertices outside the PMC. So growing "
    "connected sets and testing two candidates for each finds them all.",
    why="Take a vertex $z$ of a PMC $K$, and let $Z$ be $z$ with all components of $G - K$ next to "
    "it. Every other vertex of $K$ is adjacent to $z$ or covered with it, so $K = N(Z) + z$. If "
    "the components alone reach all of $K$, then $K = N(Z - z)$, and fewer of them may do. Fomin "
    "and Villanger show that one of these choices has $|Z| - 1 \\le \\frac{2}{3}(n - |K|)$. The "
    "cube has PMCs that only the second form reaches within that size.\n\n"
    "The limit on $Z$ does not make the search faster than $2^n$: from the center of a star, most "
    "sets of leaves pass it. The lesson on one more vertex has a variant that does take only "
    "$1.7549^n$. The paper states $1.734601^n$, but gives no algorithm for it.",
    citation="Fomin and Villanger, Finding induced subgraphs via minimal triangulations (2010), "
    "Lemma 5.4",
    examples=(
        Example("cube", "The cube needs both forms", examples.CUBE),
        Example("star", "A star: many sets, few PMCs", examples.STAR),
        Example("hexagon", "A cycle: every three vertices", examples.HEXAGON),
        Example("complete", "Complete: a single PMC", examples.COMPLETE),
    ),
    tell=tell,
    terms=views.TERMS
    | {"far": "A vertex is far if it lies outside $N[Z - z]$: neither in $Z - z$ nor next to it."},
)
