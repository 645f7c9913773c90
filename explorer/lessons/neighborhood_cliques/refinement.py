"""The lesson on finding a diamond or a co-diamond by partition refinement."""

import numpy as np

from algorithms import Graph
from algorithms.degree_split.split import Split, square_root_threshold
from algorithms.events import Event
from algorithms.neighborhood_cliques.diamond import LowRemoved, Surplus
from algorithms.neighborhood_cliques.partition import DiamondAtHub
from algorithms.neighborhood_cliques.refinement import (
    diamond_by_refinement,
    diamond_by_sparse_refinement,
)
from algorithms.result import Witness
from explorer.edits import Draft
from explorer.lessons import vocabulary
from explorer.lessons.degree_split.threshold import (
    refuse_large_high_graph,
    refuse_large_matrix,
    show_split,
    threshold_control,
)
from explorer.lessons.lesson import Lesson
from explorer.lessons.marks import Role
from explorer.lessons.neighborhood_cliques import cliques_around as around
from explorer.lessons.neighborhood_cliques.block_checks import BlockChecks
from explorer.lessons.neighborhood_cliques.examples import REFINEMENT_EXAMPLES
from explorer.lessons.neighborhood_cliques.refinement_steps import Refinement
from explorer.lessons.parameters import Choice, Settings
from explorer.lessons.scenes import is_drawable
from explorer.lessons.story import Story, Vertices
from explorer.lessons.text import counted, name, name_set, names, pair

__all__ = ["LESSON"]

_PHASES = ["First blocks", "Refine", "Check blocks", "Result"]
_PSEUDOCODE = {
    "group": "blocks: group each $N(x)$ by $A^2 + A$",
    "rounds": "until each block has one live arc:",
    "off": "  switch off half of each block's arcs",
    "product": "  compute $A_j A + A_j$ from the live arcs",
    "refine": "  split each block by that value",
    "restore": "  where it is 0, undo the switching",
    "check": "check each block; on failure find a P3",
}


def _idea(n: int) -> str:
    """Give the plan for refining the neighborhoods of n vertices."""
    at_once = f" for all {n:,} vertices at once" * (n > 1)
    return (
        "There is no [[diamond]] exactly when each [[neighborhood]] $N(x)$ falls into separate "
        f"[[clique|cliques]]. We shall guess those cliques{at_once}, by a few products of "
        f"{n:,} × {n:,} matrices, and then check the guess."
    )


def _tell(story: Story, settings: Settings) -> None:
    variant, graph = settings["variant"], story.graph
    if variant != "sparse":
        refuse_large_matrix(graph.n, "this graph", "Choose “A diamond, in a sparse graph”.")
    if variant == "co-diamond":
        _tell_co_diamond(story)
        return
    if variant == "sparse":
        diamond, refinement = _tell_sparse(story, settings["threshold"])
    else:
        story.outline(_PHASES, _PSEUDOCODE)
        panels = [vocabulary.pattern_panel("diamond")]
        story.frame("First blocks", None, _idea(graph.n), panels=panels)
        diamond, refinement = _tell_dense(story, graph)
    if diamond:
        pairs = vocabulary.all_pairs(diamond)
        tips = next(ends for ends in pairs if not graph.has_edge(*ends))
        around.show_diamond(story, None, [v for v in diamond if v not in tips], tips)
    else:
        _show_no_diamond(story, refinement.checks, variant == "sparse")


def _show_no_diamond(story: Story, checks: BlockChecks, sparse: bool) -> None:
    where = " of the high graph" if sparse else ""
    outcome = f"{counted(checks.passed, 'block')} passed and none failed"
    caption = (
        f"**There is no diamond.** {outcome if checks.passed else 'No block needed a check'}, so "
        f"every neighborhood{where} falls into cliques."
    )
    if checks.recorded:
        caption += (
            f" The recorded cliques, from {name_set(checks.recorded[0], 5)} on, are shaded, and no "
            "two of them share an edge."
        )
    ruled_out = {"any diamond": checks.summary()}
    if sparse:
        ruled_out = {"a low vertex": "the tests before refining", "all high": checks.summary()}
    groups = around.clique_groups(checks.recorded)
    vocabulary.absent(story, caption, "diamond", ruled_out, groups=groups)


def _tell_dense(story: Story, graph: Graph) -> tuple[Witness | None, Refinement]:
    refinement = Refinement(story, np.arange(graph.n), {})
    diamond = diamond_by_refinement(graph, story.watch(refinement))
    refinement.show()
    if diamond:
        found = DiamondAtHub(diamond[0], diamond[1:])
        around.show_path(story, "Check blocks", "check", found, searched=graph, ask=False)
    return diamond, refinement


def _tell_co_diamond(story: Story) -> None:
    story.outline(["Complement", *_PHASES], _PSEUDOCODE)
    complement = story.graph.complement()
    story.frame(
        "Complement",
        None,
        "A **co-diamond** is one edge and two further vertices, with no other edge among the four. "
        "It is a [[diamond]] of the [[complement]], so we search there, among the pairs that are "
        f"not adjacent: {complement.m:,} here.",
        panels=[vocabulary.pattern_panel("co-diamond")],
    )
    redrawn = is_drawable(story.graph) and is_drawable(complement)
    if redrawn:
        story.redraw(Draft(complement, story.positions))
    note = "This is the complement." if redrawn else "Adjacent now means in the complement."
    caption = f"{note} {_idea(complement.n)}"
    story.frame("Complement", None, caption, panels=[vocabulary.pattern_panel("diamond")])
    copy, refinement = _tell_dense(story, complement)
    if redrawn:
        story.redraw(Draft(story.graph, story.positions))
    if copy:
        caption = (
            f"Back in the graph itself, {names(sorted(copy))} induce a **co-diamond**: "
            f"{pair(copy[1], copy[3])} is their only edge."
        )
        story.found("Result", None, caption, "co-diamond", copy)
    else:
        caption = "**There is no co-diamond**, since no block of the complement failed."
        ruled_out = {"a diamond in the complement": refinement.checks.summary()}
        vocabulary.absent(story, caption, "co-diamond", ruled_out)


def _tell_sparse(story: Story, threshold: int) -> tuple[Witness | None, Refinement]:
    graph, is_high = story.graph, story.graph.degrees > threshold
    refuse_large_high_graph(graph, threshold)
    story.outline(["Split", *_PHASES], {"split": "clear and remove the low vertices"} | _PSEUDOCODE)
    story.frame(
        "Split",
        None,
        "Refinement multiplies matrices with a row for every vertex: here "
        f"{counted(graph.n**2, 'entry', 'entries')}, for {counted(graph.m, 'edge')}. On a sparse "
        "graph we first deal with the vertices of low [[degree]] directly, and refine only what "
        "is left.",
        badges=vocabulary.degree_badges(graph),
        panels=[vocabulary.pattern_panel("diamond")],
    )
    removed: dict[Role, Vertices] = {vocabulary.REMOVED: np.flatnonzero(~is_high)}
    refinement = Refinement(story, np.flatnonzero(is_high), removed)
    hubs: list[DiamondAtHub] = []

    def observe(event: Event) -> None:
        refinement(event)
        if isinstance(event, Split):
            show_split(story, event)
        elif isinstance(event, DiamondAtHub):
            hubs.append(event)
        elif isinstance(event, Surplus):
            _show_surplus(story, event)
        elif isinstance(event, LowRemoved):
            caption = (
                "As in the lesson “Neighborhood cliques”, each low vertex "
                f"{vocabulary.namely(np.flatnonzero(~is_high))} is tested as a [[hub]] and as a "
                "[[tip]] of a diamond. No test finds one, so they go."
            )
            vertices = {**removed, vocabulary.HIGH: np.flatnonzero(is_high)}
            story.frame("Split", "split", caption, vertices=vertices)
            if is_high.any():
                panels = [vocabulary.pattern_panel("diamond")]
                idea = _idea(int(is_high.sum()))
                story.frame("First blocks", None, idea, vertices=removed, panels=panels)

    diamond = diamond_by_sparse_refinement(graph, threshold, story.watch(observe))
    refinement.show()
    for found in hubs:
        if is_high[found.hub]:
            around.show_path(story, "Check blocks", "check", found, removed, ask=False)
        else:
            around.show_path(story, "Split", "split", found)
    return diamond, refinement


def _show_surplus(story: Story, surplus: Surplus) -> None:
    story.frame(
        "Split",
        "split",
        f"The low vertex {name(surplus.center)} has the adjacent neighbors {names(surplus.pair)}, "
        f"which also share {name(surplus.outside)}, a vertex not adjacent to it. No refinement is "
        "needed.",
        vertices={
            vocabulary.HIGH: surplus.pair,
            Role("surplus", "red"): [surplus.outside],
            **vocabulary.in_hand(surplus.center),
        },
        dim=True,
    )


LESSON = Lesson(
    id="partition-refinement",
    title="Diamonds by partition refinement",
    claim="Can a [[diamond]] be found as fast as a [[triangle]], without coin flips? A logarithmic "
    "number of matrix products divides all [[neighborhood|neighborhoods]] into [[clique|cliques]] "
    "at once, and a part that is no clique betrays a diamond.",
    why=r"""
**A clique is never split.** Suppose $N(v)$ falls into cliques, and let $A_j$ be the matrix of the
live arcs. Then $(A_j A + A_j)_{vu}$ is the number of live arcs from $v$ into the clique of $u$,
which is the same throughout that clique.

**Every clique keeps a live arc**, because a clique that loses all of them gets the value 0 and has
them switched on again. Either way, a block with $k$ live arcs leaves blocks with at most
$\lceil k/2 \rceil$. After $\lceil \log_2 n \rceil$ rounds each block has one live arc, and hence is
one clique.

**The check.** So a block of the wrong size, or with a missing edge, proves that $N(v)$ does not
fall into cliques. Each clique is recorded on its edges and checked only once; two different ones on
the same edge also give a diamond. That makes the check $O(n^2)$.

**The cost** is $O(n^\omega \log n)$, and $O(n^3 \log n)$ with the ordinary products used here. The
paper announces a sparse version without spelling it out. The one here clears the low vertices as
Kloks, Kratsch and Müller do, in $O(mD + (m/D)^\omega)$ time, and refines only the high graph.
"""
    + vocabulary.NOTATION,
    citation=f"{vocabulary.WWWY}, section 5",
    parameters=(
        Choice(
            "variant",
            "Search for",
            {
                "diamond": "A diamond",
                "co-diamond": "A co-diamond, in the complement",
                "sparse": "A diamond, in a sparse graph",
            },
        ),
        threshold_control(square_root_threshold, ("variant", ("sparse",))),
    ),
    examples=REFINEMENT_EXAMPLES,
    tell=_tell,
    terms=around.TERMS,
    instead="Try “A diamond, in a sparse graph”, or a smaller graph.",
)
