"""Minimal separators, generated from one another."""

from algorithms.triangulation.bitsets import components, members
from algorithms.verify.separators import separator_list
from explorer import limits
from explorer.lessons.lesson import Example, Lesson
from explorer.lessons.marks import Role
from explorer.lessons.panels import Chart, Node, Panel, Series, Tree
from explorer.lessons.parameters import Settings
from explorer.lessons.story import Story
from explorer.lessons.text import counted
from explorer.lessons.triangulation import examples, views
from explorer.lessons.triangulation.separator_steps import SeparatorSteps
from explorer.lessons.triangulation.stage import Stage
from explorer.lessons.triangulation.survey import FOR_THE_REST, separators_of

__all__ = ["LESSON"]

NEAR, BEYOND, DONE = "Near vertices", "Beyond separators", "The list"
PSEUDOCODE = {
    "near": "for each vertex $v$: remove $N[v]$ and record",
    "each": r"for each recorded $R$ and $x \in R$:",
    "beyond": r"  remove $R \cup N(x)$ and record",
    "record": "to record: list $N(C)$ for each component $C$",
    "done": "stop when every $R$ has had its turn",
}
_MOST_NODES = 16
_MOST_POINTS = 400


def tell(story: Story, settings: Settings) -> None:
    story.outline([NEAR, BEYOND, DONE], PSEUDOCODE)
    stage = Stage(story)
    if not stage.V:
        return stage.say_empty(DONE)
    _tell_the_question(stage)
    steps = SeparatorSteps(stage, (NEAR, BEYOND), slow=3, most=8, repeats=1)
    found = separators_of(stage, steps.observe)
    count = len(found.sets)
    near = steps.sources[:count].count(None)
    if not count:
        caption = (
            f"Removing {stage.name(0)}, or any other vertex, with its neighbors leaves nothing. "
            f"{stage.subject} is complete and has **no minimal separator**."
        )
    elif found.finished:
        caption = (
            f"After {counted(steps.rounds, 'removal')} every separator has had its turn. "
            f"{stage.subject} has **{counted(count, 'minimal separator')}**"
        )
        caption += (
            f": {near:,} found next to a vertex, and {count - near:,} only from other separators."
            if near < count
            else ". The second phase added none."
        )
    else:
        caption = (
            f"After {counted(steps.rounds, 'removal')} new ones still appear, so the lesson stops. "
            f"{stage.subject} has **more than {count:,} minimal separators**. {FOR_THE_REST}"
        )
    panels: list[Panel] = [views.set_table(stage, "Minimal separators", found.sets)]
    if near < count <= _MOST_NODES and found.finished:
        panels.append(_family_tree(stage, steps))
    stage.frame(
        DONE,
        "done",
        caption,
        {} if count else {Role("removed", "gray"): stage.V},
        panels=panels if count else [],
        verdict=separator_list(stage.graph, stage.named(found.sets), found.finished),
    )
    if count:
        story.below(_growth(steps))
        story.below(views.listing(stage, "Minimal separators", found.sets, limits.LISTING_ROWS))
    return None


def _tell_the_question(stage: Stage) -> None:
    """Take the example from the last vertices, so as not to give away the first rounds."""
    example, sets = f"Here nothing can be parted: {stage.set(stage.V)} is a clique.", {}
    for v in reversed(range(stage.n)):
        if beyond := stage.V & ~(stage.adjacency[v] | 1 << v):
            C, S = components(stage.adjacency, beyond)[0]
            u = members(C)[0]
            example = f"Here {stage.set(S, 4)} parts {stage.name(u)} from {stage.name(v)}."
            sets = {views.SEPARATOR: S, Role("the two it parts", "gold"): 1 << u | 1 << v}
            break
    stage.frame(
        NEAR,
        None,
        f"{stage.opening}A [[minimal separator]] is a set whose removal parts two vertices, and "
        f"that needs all its members for it. {example} We want every one without trying all "
        f"$2^{{{stage.n}}}$ sets, and first look next to each vertex.",
        sets,
    )


def _family_tree(stage: Stage, steps: SeparatorSteps) -> Tree:
    """Leave out the separators that neither came from another nor gave one."""
    sources = dict(zip(steps.found, steps.sources, strict=True))
    kept = [S for S in steps.found if sources[S] is not None or S in steps.sources]
    nodes = []
    for S in kept:
        source = sources[S]
        parent = None if source is None else kept.index(source)
        nodes.append(
            Node(stage.set(S, 4), parent, stage.of(S), None if parent is None else "orange")
        )
    return Tree("Which separator came from which", nodes)


def _growth(steps: SeparatorSteps) -> Chart:
    points = steps.found_by_round[:: 1 + len(steps.found_by_round) // _MOST_POINTS]
    rounds, counts = zip((0, 0), *points, (steps.rounds, len(steps.found)), strict=True)
    series = Series("separators found", rounds, counts, "orange", "steps")
    return Chart("How the list grew", "removals", "separators", [series])


LESSON = Lesson(
    id="minimal-separators",
    title="Minimal separators",
    claim="A graph can have exponentially many [[minimal separator]]s, yet each costs only "
    "polynomial time to find. Start with those right next to a vertex, then push each known "
    "separator past one of its own vertices until nothing new appears.",
    why="**Every set recorded is a minimal separator.** If $C$ is a component of "
    "$G - (R \\cup N(x))$, then $C$ is full for $S = N(C)$. A full component of $R$ that avoids "
    "$C$ forms a connected set with $x$, and every vertex of $S$ has a neighbor in that set, so it "
    "lies in a second full component.\n\n"
    "**Every minimal separator is reached.** Let $S$ have the full components $A$ and $B$. "
    "Removing $N[v]$ for a vertex $v$ of $A$ gives a separator with all of $B$ on its far side. "
    "Until that separator is $S$, it has a vertex $x$ in $A$, and stepping past $x$ shrinks the "
    "far side while keeping $B$ in it.\n\n"
    "Each separator is expanded once for each of its vertices, in $O(n^3)$ time altogether.",
    citation="Berry, Bordat and Cogis, Generating all the minimal separators of a graph (2000)",
    examples=(
        Example("three-paths", "Three paths between two vertices", examples.THETA),
        Example("complete", "Complete: no separator", examples.COMPLETE),
        Example("hexagon", "A cycle: every non-adjacent pair", examples.HEXAGON),
        Example("disconnected", "Disconnected: the empty set", examples.TWO_PIECES),
    ),
    tell=tell,
)
