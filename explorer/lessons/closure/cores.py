"""Listing a pattern from a smallest core."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from algorithms.closure.cores import CorePlaced, core_of, list_from_core
from algorithms.events import Event
from algorithms.patterns import PATTERNS, Pattern
from algorithms.result import Witness
from explorer.lessons.closure import graphs
from explorer.lessons.closure.common import (
    COMMON,
    NO_EDGE,
    PAPER,
    TERMS,
    closure_step,
    core_bound,
    spokes,
    tally_closure,
)
from explorer.lessons.closure.trials import DONE, Setting, Trials, because, misfits
from explorer.lessons.lesson import Example, Lesson
from explorer.lessons.marks import PickVertices, Role
from explorer.lessons.panels import Sketches
from explorer.lessons.parameters import Choice, Settings
from explorer.lessons.pattern_sketch import pattern_sketch
from explorer.lessons.story import Story
from explorer.lessons.text import counted, name, names
from explorer.looks import LookName
from sample_graphs.lower_bounds import book

__all__ = ["LESSON"]

_CORE, _PLACE, _COMPLETE = "The core", "Place the core", "Complete it"
_REPEAT = "its core can be placed in several ways, and it is listed from another one."


def _tell(story: Story, settings: Settings) -> None:
    H = PATTERNS[settings["pattern"]]
    core, trials = core_of(H), Trials(story, H)
    story.outline(
        [_CORE, _PLACE, _COMPLETE, DONE],
        {
            "core": "take a smallest core of the pattern",
            "place": "for each way to place the core:",
            "common": "  look up its pair's common neighbors",
            "check": "  try them as the rest; list new copies",
        },
    )
    _introduce(story, H)

    def observe(event: Event) -> None:
        if isinstance(event, CorePlaced):
            show = partial(_placed, story, H, event.image, event.common)
            reason = partial(_completion, story, H, event.image)
            trials.enter(Setting(show, _COMPLETE, _REPEAT, reason))
            if len(event.common) < len(core.others) and story.shows("too few", 2):
                show()

    trials.run(partial(list_from_core, story.graph, H), observe)
    trials.finish()


def _completion(story: Story, H: Pattern, image: Sequence[int], vertices: Witness) -> str:
    wrong = misfits(story.graph, H, vertices)
    outcome = f"But {because(story.graph, *sorted(wrong[0]))}" if wrong else "Then "
    return f"Add {names(sorted(set(vertices) - set(image)))} to the core. {outcome}"


def _introduce(story: Story, H: Pattern) -> None:
    core = core_of(H)
    inside, outside = len(core.vertices), len(core.others)
    rest = "The other vertex is" if outside == 1 else "Both other vertices are"
    story.frame(
        _CORE,
        "core",
        f"In the sketch, {inside} vertices of the {H.name} are yellow: a smallest [[core]]. {rest} "
        "adjacent to both ends of the dashed non-edge. Such a pair has few common neighbors, so "
        "once the core is placed, few choices are left.",
        panels=[_sketch(H, ())],
    )
    found = tally_closure(story)
    then = f"A vertex outside the core has at most {counted(found.c - 1, 'candidate')}."
    closure_step(story, _CORE, "core", found, then, panels=[core_bound(H, story.graph.n, found.c)])


def _placed(story: Story, H: Pattern, image: Sequence[int], common: Sequence[int]) -> None:
    u, v = image[:2]
    needed = len(core_of(H).others)
    outcome = (
        f"The {H.name} needs {needed} common neighbors, so this placement gives nothing."
        if len(common) < needed
        else f"The rest of the {H.name} must come from there."
    )
    story.frame(
        _PLACE,
        "common",
        f"Place the core on {names(image)}. The [[index]] says that {name(u)} and {name(v)} "
        f"share {'only ' * (len(common) < needed)}{names(common)}. {outcome}",
        vertices={COMMON: common, Role("the core", "gold"): image},
        pairs={COMMON: spokes([u, v], common), NO_EDGE: [(u, v)]},
        dim=True,
        panels=[_sketch(H, image)],
        question=PickVertices(f"Which neighbors do {name(u)} and {name(v)} share?", common, [u, v]),
    )


def _sketch(H: Pattern, image: Sequence[int]) -> Sketches:
    core = core_of(H)
    placed = dict(zip(core.vertices, image, strict=False))
    looks: dict[int, LookName] = {
        v: "gold" if v in core.vertices else "blue" for v in range(H.size)
    }
    sketch = replace(
        pattern_sketch(H.name, caption=""),
        looks=looks,
        labels=[name(placed[v]) if v in placed else "?" for v in range(H.size)] if image else (),
        pairs=[(core.vertices[0], core.vertices[1], "purple")],
    )
    return Sketches(f"The {H.name} and its core", [sketch])


LESSON = Lesson(
    id="core-listing",
    title="Listing from a core",
    claim="In a [[c-closed]] graph, two non-adjacent vertices have fewer than $c$ common "
    "neighbors. So place only a [[core]] of the pattern by trial, and look the rest up. Squares "
    "and diamonds then take about $c^2n^2$ steps in place of $n^4$.",
    why=r"""
A **core** of a pattern $H$ is a set of its vertices in which each other vertex has two non-adjacent
neighbors. Let $i_2(H)$ be the size of a smallest core. There are at most $n^{i_2}$ ways to place
it. Each other vertex is then a common neighbor of a known non-adjacent pair, so the index of common
neighbors offers at most $c - 1$ candidates. With the time to build the index, that makes
$O(c^{|H| - i_2} n^{i_2} + cn^2 + m^{1.5})$.

| $i_2$ | Patterns |
|---|---|
| 2 | P3, square, diamond |
| 3 | co-paw, P4, claw, paw |
| all vertices | the eight patterns without an induced P3 |

A copy is met once for each symmetry of $H$. Asking symmetric vertices to be placed in increasing
order keeps exactly one of them, without remembering any copy.
""",
    citation=f"{PAPER}, Section 4.1",
    parameters=(
        Choice(
            "pattern",
            "Pattern",
            {
                pattern: f"{pattern}: a core of {len(core_of(PATTERNS[pattern]).vertices)}"
                for pattern in ("C4", "diamond", "P3", "claw", "paw", "P4", "co-paw")
            },
        ),
    ),
    examples=(
        Example("squares", "Squares from two opposite corners", graphs.FRIENDS),
        Example("petersen", "No square in the Petersen graph", graphs.PETERSEN),
        Example("book", "Diamonds in a book", book(4), {"pattern": "diamond"}),
        Example("claws", "Claws from their three leaves", graphs.FRIENDS, {"pattern": "claw"}),
    ),
    tell=_tell,
    terms=TERMS,
)
