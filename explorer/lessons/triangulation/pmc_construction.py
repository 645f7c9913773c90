"""From minimal separators to potential maximal cliques to a minimal triangulation."""

from itertools import pairwise

from algorithms.triangulation.completion import chordless_cycle
from algorithms.triangulation.construction import some_pmc
from explorer import limits
from explorer.lessons.lesson import Example, Lesson
from explorer.lessons.marks import Role
from explorer.lessons.parameters import Integer, Settings
from explorer.lessons.story import Story
from explorer.lessons.text import counted
from explorer.lessons.triangulation import examples, views
from explorer.lessons.triangulation.candidate_steps import CANDIDATES, TEST, CandidateSteps
from explorer.lessons.triangulation.fill_steps import TRIANGULATION, tell_triangulation
from explorer.lessons.triangulation.separator_steps import SeparatorSteps
from explorer.lessons.triangulation.stage import Stage
from explorer.lessons.triangulation.survey import (
    FOR_THE_REST,
    Found,
    all_pmcs,
    built_pmcs,
    separators_of,
)

__all__ = ["LESSON"]

SEPARATORS = "Separators"
PSEUDOCODE = {
    "near": "remove $N[v]$, for each vertex $v$;",
    "beyond": "or a separator $R$ and $N(x)$, for $x$ in $R$",
    "record": "  each component $C$ gives a separator $N(C)$",
    "block": "for each separator $S$, full component $C$:",
    "candidate": "  candidate $K$: $S$ with a part of $C$",
    "full": "  reject $K$ if $G - K$ has a full component",
    "cover": "  reject $K$ if a pair of $K$ is uncovered",
    "clique": "make an accepted $K$ a clique",
    "fill": "fill separators until the graph is chordal",
}
_COMPLETE_SEARCH = "The complete search of the lesson “PMCs by one more vertex”"
_ROWS_BELOW = limits.LISTING_ROWS // 25  # The catalog lesson has the long lists.


def tell(story: Story, settings: Settings) -> None:
    story.outline([SEPARATORS, CANDIDATES, TEST, TRIANGULATION], PSEUDOCODE)
    stage = Stage(story)
    if not stage.V:
        return stage.say_empty(SEPARATORS)
    _tell_the_question(stage)
    separators = _tell_separators(stage)
    pmcs, last_shown = _tell_candidates(stage, separators)
    number = min(settings["pmc"], len(pmcs))
    tell_triangulation(stage, pmcs[number - 1] if number else last_shown or pmcs[-1], pmcs)
    by_size = {"minimal separators": separators.sets, "PMCs": pmcs}
    story.below(views.size_chart("The sets found, by size", by_size))
    story.below(views.listing(stage, "The PMCs found", pmcs, _ROWS_BELOW))
    return None


def _tell_the_question(stage: Stage) -> None:
    cycle = chordless_cycle(stage.adjacency, stage.V, stage.story.watch(None))
    if cycle:
        names = ", ".join(map(stage.name, cycle)) if len(cycle) <= 6 else "shown"
        start = (
            f"The cycle {names} has no chord, so $G$ is not [[chordal]]. If we add just enough "
            "edges to make it so, which sets can become [[maximal clique]]s? These are the "
            "[[PMC]]s."
        )
    else:
        start = (
            "Which sets can become [[maximal clique]]s if we add just enough edges to make $G$ "
            f"[[chordal]]? These are the [[PMC]]s. With {counted(stage.graph.m, 'edge')}, this $G$ "
            "is chordal already, so they are its own maximal cliques."
        )
    stage.frame(
        SEPARATORS,
        None,
        f"{stage.opening}{start} We build them from separators.",
        pairs={Role("a cycle without a chord", "red"): pairwise(cycle + cycle[:1])},
    )


def _tell_separators(stage: Stage) -> Found:
    steps = SeparatorSteps(stage, (SEPARATORS, SEPARATORS), slow=1, most=2)
    separators = separators_of(stage, steps.observe)
    count = len(separators.sets)
    if not count:
        caption = (
            f"{stage.set(stage.V)} is a clique, so nothing can be separated: **no separator**."
        )
    elif separators.finished:
        caption = (
            f"After {counted(steps.rounds, 'such removal')} none is left to try, and the list is "
            "complete: "
            f"**{counted(count, 'minimal separator')}**. Point at a row to see one."
        )
    else:
        caption = (
            f"We stop at **{counted(count, 'minimal separator')}**: the graph has more than a "
            "lesson has time for. Those found are enough to build on."
        )
    stage.frame(
        SEPARATORS,
        "record",
        caption,
        panels=[views.set_table(stage, "Minimal separators", separators.sets)],
    )
    return separators


def _tell_candidates(stage: Stage, separators: Found) -> tuple[list[int], int | None]:
    """Return the PMCs found, and the last one that had steps of its own."""
    steps = CandidateSteps(stage)
    built = built_pmcs(stage, separators.sets, steps.observe)
    everything = all_pmcs(stage, separators)
    tried, accepted = counted(steps.tally.total(), "candidate"), set(built.sets)
    others = [K for K in everything or () if K not in accepted]
    caption = f"Of {'all' if built.finished else 'the first'} {tried}, {len(accepted):,} passed. "
    if not separators.sets:
        caption = (
            f"Without a separator there is no candidate. The whole clique {stage.set(stage.V)} is "
            "**the only PMC**."
        )
    elif everything is None:
        caption += f"**The other PMCs were not listed**: that would take too long. {FOR_THE_REST}"
        if not accepted:
            others = [some_pmc(stage.adjacency, stage.V, stage.story.watch(None))]
            caption += " We go on with one PMC found another way."
    elif others:
        caption += (
            f"{_COMPLETE_SEARCH} finds {len(others):,} more, "
            f"{'namely' if len(others) == 1 else 'such as'} {stage.set(others[0])}: "
            f"**{counted(len(everything), 'PMC')}** in all."
        )
    else:
        caption += (
            f"{_COMPLETE_SEARCH} finds no others: there are **{counted(len(everything), 'PMC')}**."
        )
    pmcs = built.sets + others
    stage.frame(
        TEST,
        "block",
        caption,
        {Role("a PMC that no candidate gave", "green"): others[0]} if others else {},
        panels=[steps.table() if separators.sets else views.set_table(stage, "PMCs", pmcs)],
    )
    return pmcs, steps.last_accepted


LESSON = Lesson(
    id="pmc-construction",
    title="Potential maximal cliques",
    claim="A potential maximal clique ([[PMC]]) is a set that becomes a maximal clique when just "
    "enough edges are added to make the graph [[chordal]]. Candidates come from "
    "[[minimal separator]]s, and two simple conditions tell which are PMCs.",
    why="A minimal triangulation is what you get by making cliques of as many non-crossing "
    "minimal separators as possible. If $K$ is one of its maximal cliques, the separators inside "
    "$K$ are the neighborhoods $N(C)$ of the components of $G - K$, and they supply all fill edges "
    "inside $K$. So **every non-adjacent pair of $K$ lies in some $N(C)$**. And **no component is "
    "full**, since in a chordal graph a full component of a clique has a vertex adjacent to all of "
    "it. Conversely, if both conditions hold, filling each $N(C)$ makes $K$ a clique, and no "
    "further fill can extend it.\n\n"
    "The candidates $S \\cup (T \\cap C)$ reach every PMC with a pair that only one component "
    "covers. The lesson on one more vertex builds them in a growing graph, and so reaches all.\n\n"
    "PMCs matter because treewidth, minimum fill-in and the largest induced forest can all be "
    "found in time polynomial in their number.",
    citation="Bouchitté and Todinca (2001, 2002); Fomin and Villanger, Finding induced subgraphs "
    "via minimal triangulations (2010), Theorem 2.2",
    parameters=(
        Integer(
            "pmc",
            "PMC to make a clique (0: automatic)",
            0,
            _ROWS_BELOW,
            0,
            slider=False,
            help="The last phase adds edges until this PMC is a maximal clique. Give its number in "
            "the list below the player, or 0 for the last one accepted in the steps.",
        ),
    ),
    examples=(
        Example("three-holes", "Three holes to fill", examples.THREE_HOLES),
        Example("chordal", "Chordal: no edge is needed", examples.CHORDAL),
        Example("cube", "The cube", examples.CUBE),
        Example("horns", "A PMC that no candidate gives", examples.BULL, {"pmc": 5}),
        Example("complete", "Complete: no separator", examples.COMPLETE),
    ),
    tell=tell,
    terms=views.TERMS,
)
