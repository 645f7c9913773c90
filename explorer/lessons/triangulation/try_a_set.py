"""Click a set of vertices, and see whether it is a minimal separator or a PMC, and why."""

from algorithms.triangulation.bitsets import mask_of, members
from algorithms.triangulation.pmc_test import SetTested, examine
from algorithms.verify import Verdict
from algorithms.verify.separators import minimal_separator, potential_maximal_clique
from explorer import limits
from explorer.lessons.lesson import Example, Lesson
from explorer.lessons.marks import Choose, PickVertices, Role
from explorer.lessons.panels import Table
from explorer.lessons.parameters import Clicks, Settings
from explorer.lessons.story import Story
from explorer.lessons.text import counted
from explorer.lessons.triangulation import examples, views
from explorer.lessons.triangulation.stage import Stage

__all__ = ["LESSON"]

COMPONENTS, FULL, PAIRS, ANSWER = "Components", "Full or not", "Covered pairs", "Answer"
PSEUDOCODE = {
    "remove": "find the components $C$ of $G - K$",
    "full": "$C$ is full if $N(C) = K$",
    "separator": "two full ones: a minimal separator",
    "cover": "a pair is covered if it lies in one $N(C)$",
    "pmc": "none full, no pair uncovered: a PMC",
}
_CHOSEN = Role("your set $K$", "gold")
_MOST_COMPONENTS = 4
_MOST_PAIRS = 6


def tell(story: Story, settings: Settings) -> None:
    story.outline([COMPONENTS, FULL, PAIRS, ANSWER], PSEUDOCODE)
    stage = Stage(story, limits.DRAWN_VERTICES)
    if not stage.V:
        return stage.say_empty(ANSWER)
    K = mask_of(i for i, v in enumerate(stage.vertices) if v in settings["set"])
    test = examine(stage.adjacency, stage.V, K)
    if K:
        _tell_components(stage, test)
        if not test.full:
            _tell_pairs(stage, test)
    return _tell_answer(stage, test, ignored=len(settings["set"]) - K.bit_count())


def _tell_components(stage: Stage, test: SetTested) -> None:
    K, chosen = test.K, {_CHOSEN: test.K}
    caption = f"Your set is $K$ = {stage.set(K)}. Click a vertex to put it in or take it out."
    stage.frame(COMPONENTS, None, stage.opening + caption, chosen)
    patches = stage.patches(test.parts)
    caption = f"Removing $K$ leaves {counted(len(test.parts), '[[component]]')}"
    if 0 < len(test.parts) <= _MOST_COMPONENTS:
        caption += ": " + ", ".join(stage.set(C, 3) for C, _ in test.parts)
    stage.frame(COMPONENTS, "remove", f"{caption}.", chosen, groups=patches)
    for i, (C, N) in enumerate(test.parts[:_MOST_COMPONENTS]):
        symbol = f"$C_{{{i + 1}}}$"
        result = f"That lacks {stage.names(K & ~N, 4)}, so it is not [[full component|full]]."
        if N == K:
            result = "That is all of $K$, so it is **[[full component|full]]**."
        stage.frame(
            FULL,
            "full",
            f"{symbol} = {stage.set(C, 4)} has the neighborhood {stage.set(N)}. {result}",
            {**chosen, Role("next to this component", "orange"): N},
            {Role("its edges to $K$", "orange"): stage.edges_between(N, C)},
            groups=[patches[i]],
            panels=[views.component_table(stage, test.parts[: i + 1], K, "Components", i)],
            question=PickVertices(f"Click the neighborhood of {symbol}.", stage.of(N), stage.of(C))
            if N and not i
            else None,
        )
    count = len(test.full)
    amount = counted(count, "full component") if count else "no full component"
    consequence = (
        "So $K$ is not a [[minimal separator]], but it may still be a [[PMC]].",
        "That is too few for a [[minimal separator]], and too many for a [[PMC]].",
        "So $K$ is a [[minimal separator]], and cannot be a [[PMC]].",
    )[min(count, 2)]
    stage.frame(
        FULL,
        "separator",
        f"For $K$ = {stage.set(K)}, $G - K$ has **{amount}**. {consequence}",
        chosen,
        groups=patches,
        panels=[_components(stage, test)],
        question=Choose("Is $K$ a minimal separator?", ["Yes", "No"], int(count < 2)),
    )


def _tell_pairs(stage: Stage, test: SetTested) -> None:
    patches = stage.patches(test.parts)
    for place, (u, v) in enumerate(views.non_adjacent_pairs(stage, test.K)[:_MOST_PAIRS]):
        i = views.covering(test, u, v)
        start = f"{stage.name(u)} and {stage.name(v)} are not adjacent"
        if i is None:
            caption = f"{start}, and no component is next to both: they are **not [[covered]]**."
            pairs, groups = {views.UNCOVERED: [(u, v)]}, patches
        else:
            caption = f"{start}, but $C_{{{i + 1}}}$ is next to both: they are [[covered]]."
            links = stage.edges_between(1 << u | 1 << v, test.parts[i][0])
            pairs = {Role("edges to the component", "orange"): links, views.COVERED: [(u, v)]}
            groups = [patches[i]]
        table = views.cover_table(stage, test, place)
        stage.frame(
            PAIRS, "cover", caption, {_CHOSEN: test.K}, pairs, groups=groups, panels=[table]
        )
        if i is None:
            return


def _tell_answer(stage: Stage, test: SetTested, ignored: int) -> None:
    name = f"$K$ = {stage.set(test.K)}"
    marks = views.outcome_marks(stage, test, {_CHOSEN: test.K})
    if not test.K:
        what = "connected, so ∅ is not a"
        if test.full[1:]:
            u, v = (stage.name(members(C)[0]) for C in test.full[:2])
            what = f"disconnected, with no path from {u} to {v}, so ∅ is a"
        caption = (
            "**Click vertices** to choose a set $K$. So far it is empty. "
            f"$G$ is {what} [[minimal separator]]."
        )
        marks["sets"] = {}
    elif test.is_minimal_separator:
        two = " and ".join(stage.set(C, 4) for C in test.full[:2])
        caption = f"{name} is **a [[minimal separator]]**, and so no PMC: {two} are both full."
        links = stage.edges_between(test.K, sum(test.full))
        marks |= {
            "sets": {_CHOSEN: test.K},
            "pairs": {Role("edges to full components", "orange"): links},
        }
    elif test.full:
        caption = (
            f"{name} is **neither**. Only {stage.set(test.full[0], 4)} is [[full component|full]]: "
            "a [[minimal separator]] needs two full components, and a [[PMC]] has none."
        )
    elif test.uncovered:
        caption = (
            f"{name} is **neither**. No component is full, so it is no [[minimal separator]], and "
            f"the pair {stage.pair(*test.uncovered)} is not [[covered]], so it is no [[PMC]]."
        )
    else:
        caption = (
            f"{name} is **a [[PMC]]**: no component is [[full component|full]], and every "
            "non-adjacent pair is [[covered]]."
        )
    if stage.is_part:
        caption += f" Here $G$ is a subgraph on {stage.n} vertices"
        caption += f", which lacks {ignored} of yours." if ignored else "."
    stage.frame(
        ANSWER,
        "separator" if test.full else "pmc",
        caption,
        **marks,
        panels=[_components(stage, test)] if test.parts else [],
        verdict=_verdict(stage, test),
    )


def _components(stage: Stage, test: SetTested) -> Table:
    return views.component_table(stage, test.parts, test.K, "Components of $G - K$")


def _verdict(stage: Stage, test: SetTested) -> Verdict:
    """The answer stands if the checkers agree with both halves of it, be they yes or no."""
    separator = minimal_separator(stage.graph, stage.labels(test.K))
    pmc = potential_maximal_clique(stage.graph, stage.labels(test.K))
    agreed = (separator.ok, pmc.ok) == (test.is_minimal_separator, test.is_pmc)
    return Verdict(agreed, (separator if separator or not test.K else pmc).reason)


LESSON = Lesson(
    id="try-a-set",
    title="Try a set",
    claim="Click vertices to choose a set $K$. The components of $G - K$ decide what it is: two "
    "[[full component]]s make it a [[minimal separator]], and none, with every non-adjacent pair "
    "[[covered]], makes it a [[PMC]].",
    why="If two components are full, $K$ separates them, and putting back any one vertex of $K$ "
    "joins them again: $K$ is a **minimal separator**. Another pair of vertices may well be "
    "separated by a proper subset of $K$.\n\n"
    "A minimal triangulation adds edges only inside minimal separators, and those within a "
    "maximal clique $K$ are the sets $N(C)$. So $K$ can become a clique only if **each "
    "non-adjacent pair lies in some $N(C)$**, and that clique is maximal only if **no component is "
    "full**. Bouchitté and Todinca proved that these two conditions are also enough.",
    citation="Bouchitté and Todinca (2001); Fomin and Villanger, Finding induced subgraphs via "
    "minimal triangulations (2010), Theorem 2.2",
    parameters=(Clicks("set", "Your set"),),
    examples=tuple(
        Example(key, title, drawn, {"set": drawn.graph.numbered(names)})
        for key, title, drawn, names in (
            ("pmc", "A PMC", examples.THREE_HOLES, "bcdh"),
            ("uncovered", "No: an uncovered pair", examples.THREE_HOLES, "bcdeh"),
            ("one-full", "No: just one full component", examples.THREE_HOLES, "bcg"),
            ("separator", "A minimal separator", examples.THREE_HOLES, "bdf"),
            ("disconnected", "Start from nothing", examples.TWO_PIECES, ""),
        )
    ),
    tell=tell,
    terms=views.TERMS,
)
