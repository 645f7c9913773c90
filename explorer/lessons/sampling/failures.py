"""A run of trials that find nothing, and the "no" in which it may end."""

from algorithms import find
from algorithms.sampling.trials import trials_for
from algorithms.verify.absence import free_of_if_affordable
from explorer.lessons.sampling import pictures
from explorer.lessons.sampling.wording import failure_bound
from explorer.lessons.story import Story
from explorer.lessons.text import counted, names

__all__ = ["RESULT", "Failures", "tell_no"]

RESULT = "Result"
_FIRST_SHOWN = 4


class Failures:
    """Picks the failed trials that get a step: the first few, then ever fewer, and the last."""

    def __init__(self, story: Story, error: float) -> None:
        self._story, self._last = story, trials_for(error)

    def shows(self, number: int) -> bool:
        is_power_of_two = number & (number - 1) == 0
        chosen = number <= _FIRST_SHOWN or is_power_of_two or number == self._last
        return chosen or self._story.shows("trials", 0)

    def folded(self) -> str:
        """Return a sentence on the trials that got no step since the last one that did."""
        folded = self._story.skipped("trials")
        return f"{counted(folded, 'more trial')} gave residue 0. " if folded else ""


def tell_no(story: Story, pattern: str, error: float) -> None:
    """End with the error bound and, if the check finds the "no" wrong, with the missed copy."""
    graph, trials = story.graph, trials_for(error)
    verdict = free_of_if_affordable(graph, pattern)
    wrong = verdict is not None and not verdict
    story.frame(
        RESULT,
        "no",
        f"All {trials} trials gave residue 0: **probably no {pattern}**. If there were one, so "
        f"many failures in a row would have a chance of at most $(15/16)^{{{trials}}}$, just "
        f"under {failure_bound(trials)}.",
        about=pictures.in_view(graph).tolist(),
        panels=[pictures.bound_chart(trials, error)],
        verdict=None if wrong else verdict,
    )
    if wrong:
        copy = graph.numbered(find(graph, pattern).witness)
        story.found(
            RESULT,
            None,
            f"This time **the no is wrong**: an exact search finds the {pattern} on {names(copy)}, "
            "which every trial missed. Allow a smaller chance of a wrong no, or change the seed.",
            pattern,
            copy,
        )
