"""All minimal separators and PMCs of a graph, to page through."""

from algorithms.triangulation.bitsets import in_order
from algorithms.triangulation.construction import some_pmc
from algorithms.triangulation.pmc_test import examine
from algorithms.verify.separators import pmc_list, separator_list
from explorer import limits
from explorer.lessons.lesson import Example, Lesson
from explorer.lessons.parameters import Choice, Integer, Settings
from explorer.lessons.story import Story
from explorer.lessons.text import counted
from explorer.lessons.triangulation import examples, views
from explorer.lessons.triangulation.stage import Stage
from explorer.lessons.triangulation.survey import (
    FOR_THE_REST,
    Found,
    all_pmcs,
    built_pmcs,
    separators_of,
)

__all__ = ["LESSON"]

OVERVIEW, BROWSE, CHECK = "Overview", "Browse", "Checked"
PSEUDOCODE = {
    "separators": "minimal separator: two full components",
    "pmcs": "PMC: none full, no pair uncovered",
}
_PAGE = 36


def tell(story: Story, settings: Settings) -> None:
    story.outline([OVERVIEW, BROWSE, CHECK], PSEUDOCODE)
    stage = Stage(story)
    if not stage.V:
        return stage.say_empty(OVERVIEW)
    separators, pmcs = _both_lists(stage)
    lists = {"minimal separators": separators.sets, "PMCs": pmcs.sets}
    chart = views.size_chart("The sets by size", lists)
    amounts = f"{_amount(separators, '[[minimal separator]]')} and {_amount(pmcs, '[[PMC]]')}"
    of_pmcs = settings["show"] == "pmcs"
    found, noun = (pmcs, "PMC") if of_pmcs else (separators, "minimal separator")
    ending = f"Step on to see each {noun}." if found.sets else ""
    if not pmcs.finished:
        ending = f"Listing all would take too long. {FOR_THE_REST}"
    stage.frame(OVERVIEW, None, f"{stage.opening}$G$ has {amounts}. {ending}", panels=[chart])

    pages = max(1, -(-len(found.sets) // _PAGE))
    page = min(settings["page"], pages)
    places = range(len(found.sets))[(page - 1) * _PAGE : page * _PAGE]
    for place in places:
        (_show_pmc if of_pmcs else _show_separator)(stage, found.sets, place)
    caption = f"{stage.subject} has {_amount(found, noun)}."
    if pages > 1:
        caption += (
            f" These were numbers {places[0] + 1:,} to {places[-1] + 1:,}, on page {page:,} of "
            f"{pages:,}. Set the page to see others."
        )
    check = pmc_list if of_pmcs else separator_list
    stage.frame(
        CHECK,
        settings["show"],
        f"{caption} The lists are below the player.",
        panels=[views.size_chart("By size", {f"{noun}s": found.sets})] if found.sets else [],
        verdict=check(stage.graph, stage.named(found.sets), found.finished),
    )
    story.below(chart)
    story.below(views.listing(stage, "Minimal separators", separators.sets, limits.LISTING_ROWS))
    story.below(views.listing(stage, "PMCs", pmcs.sets, limits.LISTING_ROWS))
    return None


def _both_lists(stage: Stage) -> tuple[Found, Found]:
    separators = separators_of(stage)
    everything = all_pmcs(stage, separators)
    if everything is not None:
        pmcs = Found(everything, True)
    else:
        one = some_pmc(stage.adjacency, stage.V, stage.story.watch(None))
        pmcs = Found(in_order({one, *built_pmcs(stage, separators.sets).sets}), False)
    return Found(in_order(separators.sets), separators.finished), pmcs


def _amount(found: Found, noun: str) -> str:
    return f"{'' if found.finished else 'at least '}**{counted(len(found.sets), noun)}**"


def _show_separator(stage: Stage, separators: list[int], place: int) -> None:
    S = separators[place]
    full = views.full_parts(stage, S)
    two = " and ".join(stage.set(C, 4) for C, _ in full[:2])
    which = f"are {two}" if len(full) == 2 else f"include {two}"
    stage.frame(
        BROWSE,
        "separators",
        f"Separator {place + 1:,} of {len(separators):,} is $S$ = {stage.set(S, 8)}. "
        f"Its {len(full)} [[full component]]s {which}.",
        {views.SEPARATOR: S},
        groups=stage.patches(full),
        panels=[views.set_table(stage, "Minimal separators", separators, place)],
    )


def _show_pmc(stage: Stage, pmcs: list[int], place: int) -> None:
    test = examine(stage.adjacency, stage.V, pmcs[place])
    inside = list(dict.fromkeys(N for _, N in test.parts))
    detail = "It is the whole graph."
    if inside:
        few = len(inside) <= 3 and sum(map(int.bit_count, inside)) <= 12
        listed = ": " + ", ".join(map(stage.set, inside)) if few else ""
        detail = (
            f"It holds {counted(len(inside), 'minimal separator')}, where the shaded "
            f"{'component touches' if len(test.parts) == 1 else 'components touch'} it{listed}."
        )
    stage.frame(
        BROWSE,
        "pmcs",
        f"PMC {place + 1:,} of {len(pmcs):,} is $K$ = {stage.set(test.K, 8)}. {detail}",
        **views.outcome_marks(stage, test, {views.ACCEPTED: test.K}),
        panels=[views.set_table(stage, "PMCs", pmcs, place)],
    )


LESSON = Lesson(
    id="pmc-catalog",
    title="All separators and PMCs",
    claim="Every [[minimal separator]] and every [[PMC]] of the graph, the smallest first. Their "
    "numbers decide how long the dynamic programs take: a chordal graph has at most $n$ of each, "
    "and other graphs can have exponentially many.",
    why="The separators are generated from one another, and the PMCs by adding one vertex at a "
    "time. Where that would take too long, the list holds the PMCs among the first candidates "
    "built on the separators, and the lesson says so.\n\n"
    "The two lists are tied together. The minimal separators inside a PMC $K$ are exactly the "
    "neighborhoods of the components of $G - K$, and every minimal separator lies in some PMC. So "
    "with $|\\Delta|$ separators there are at least $|\\Delta| / n$ PMCs, and at most about "
    "$n |\\Delta|^2$.",
    citation="Berry, Bordat and Cogis (2000); Bouchitté and Todinca (2002)",
    parameters=(
        Choice("show", "Step through", {"pmcs": "PMCs", "separators": "minimal separators"}),
        Integer(
            "page",
            "Page",
            1,
            limits.LISTING_ROWS,
            1,
            slider=False,
            help=f"Each page steps through {_PAGE} sets. Past the end you get the last page.",
        ),
    ),
    examples=(
        Example("three-holes", "Three holes", examples.THREE_HOLES),
        Example("cube", "The separators of the cube", examples.CUBE, {"show": "separators"}),
        Example("chordal", "Chordal: just its maximal cliques", examples.CHORDAL),
        Example("complete", "Complete: no separator", examples.COMPLETE, {"show": "separators"}),
    ),
    tell=tell,
    terms=views.TERMS,
)
