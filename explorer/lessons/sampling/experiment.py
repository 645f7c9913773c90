"""Many real trials, with the observed success rate against the guarantee of 1/16."""

from collections import Counter
from itertools import count, takewhile
from math import sqrt
from typing import Any

import numpy as np

from algorithms import Graph
from algorithms.sampling.quantity import Measure, Quantity, measure_for
from algorithms.sampling.self_reduction import self_reduce
from algorithms.sampling.trials import GUARANTEE, run_trials, success_probability
from algorithms.verify.absence import free_of_if_affordable
from explorer.lessons import vocabulary
from explorer.lessons.lesson import Lesson
from explorer.lessons.marks import Choose
from explorer.lessons.panels import Chart, Mark, Series
from explorer.lessons.parameters import SEED, Integer, Settings
from explorer.lessons.sampling import controls, pictures
from explorer.lessons.sampling.examples import EXPERIMENT_EXAMPLES
from explorer.lessons.sampling.wording import chance, failure_bound, sample_words, tex_residue
from explorer.lessons.story import Story
from explorer.lessons.text import counted, name, names

__all__ = ["LESSON"]

FIRST, MANY, RESULT = "First trials", "Many trials", "Result"
_SHOWN_SINGLY = 3
_ENUMERATED_VERTICES = 12  # The exact rate takes 2^n evaluations.
_POINTS = 150


def _default_trials(graph: Graph) -> int:
    """Return a round number of trials that takes a second or two."""
    affordable = 4_000_000 // (graph.n + graph.m + 1)
    return next((trials for trials in (2_000, 1_000, 500, 200) if trials <= affordable), 100)


def _tell(story: Story, settings: Settings) -> None:
    graph, trials = story.graph, settings["trials"]
    congruence = controls.chosen_congruence(graph, settings)
    story.outline(
        [FIRST, MANY, RESULT],
        {
            "repeat": f"repeat {trials:,} times:",
            "trial": "  keep each vertex with probability $1/2$",
            "success": f"  success if $Q \\not\\equiv 0 \\pmod{{{congruence.modulus}}}$",
            "compare": "compare the success rate with $1/16$",
        },
    )
    run = story.watch(None)
    measure = measure_for(graph, congruence, run)
    experiment = _Experiment(story, congruence.pattern, trials)
    experiment.introduce(congruence.modulus)
    rounded = (step * 10**power for power in count(1) for step in (1, 2, 5))
    checkpoints = {*takewhile(lambda t: t < trials, rounded), trials}
    for number, sample in enumerate(run_trials(graph, measure, trials, settings["seed"], run), 1):
        experiment.record(sample)
        if number <= _SHOWN_SINGLY or sample is experiment.first_success:
            experiment.one_trial(number, sample)
        if number in checkpoints:
            experiment.so_far(number)
    experiment.conclude(measure, congruence.modulus)


class _Experiment:
    def __init__(self, story: Story, pattern: str, trials: int) -> None:
        self.story, self.graph, self.H, self.trials = story, story.graph, pattern, trials
        self.seen = pictures.in_view(self.graph).tolist()
        self.residues: list[int] = []
        self.in_successes = np.zeros(self.graph.n, np.int64)
        self.first_success: Quantity | None = None
        self.exact: float | None = None
        self.marks: list[Mark] = []

    @property
    def successes(self) -> int:
        return len(self.residues) - self.residues.count(0)

    def record(self, sample: Quantity) -> None:
        self.residues.append(sample.residue)
        if sample.residue:
            self.in_successes[sample.vertices] += 1
            self.first_success = self.first_success or sample

    def chart(self) -> Chart:
        done = len(self.residues)
        numbers = sorted({round(done ** (i / _POINTS)) for i in range(_POINTS + 1)}) if done else []
        rates = np.cumsum(np.array(self.residues) > 0) / np.arange(1, done + 1)
        series = [
            Series(
                "guarantee: 1/16 = 0.0625",
                [1, max(self.trials, 2)],
                [GUARANTEE] * 2,
                "red",
                "dashed",
            ),
            Series("observed", numbers, [rates[t - 1] for t in numbers]),
        ]
        if done:
            series.append(Series("now", [done], [rates[-1]], "orange", "points"))
        return Chart(
            "Share of trials that succeed", "trials", "success rate", series, self.marks, log_x=True
        )

    def introduce(self, modulus: int) -> None:
        self.story.frame(
            FIRST,
            "repeat",
            f"We look for a {self.H}. A trial draws a [[sample]] by coin flips, and computes a "
            f"number $Q$ that equals its count of copies modulo {modulus}. It succeeds if that "
            "[[residue]] is not 0. With a copy in the graph, the chance is at least $1/16$, or "
            f"6.25%. We run {self.trials:,} trials.",
            about=self.seen,
            beside=[self.chart()],
        )

    def one_trial(self, number: int, sample: Quantity) -> None:
        outcome = "a success" if sample.residue else "a failure"
        if sample is self.first_success:
            outcome = "**the first success**"
        self.story.frame(
            FIRST if number <= 10 else MANY,
            "success" if sample.residue else "trial",
            f"Trial {number:,} keeps {sample_words(self.graph, sample.vertices)}. "
            f"There ${tex_residue(sample)}$: {outcome}.",
            beside=[self.chart()],
            **pictures.sample_marks(self.graph, sample.vertices),
        )

    def _shading(self) -> dict[str, Any]:
        if not self.successes:
            return {"about": self.seen}
        shares = {v: float(self.in_successes[v] / self.successes) for v in self.seen}
        badges = {v: f"{share:.0%}" for v, share in shares.items()}
        return {"about": self.seen, "shades": shares, "badges": badges}

    def _who(self) -> str:
        """Explain the shading once; then say which vertices the successes have in common."""
        if self.story.shows("shading", 1):
            return "Each vertex shows the share of the successful samples that held it."
        always = [v for v in self.seen if self.in_successes[v] == self.successes]
        if always:
            which = "The one success held" if self.successes == 1 else "Every success held"
            return f"{which} {names(always)}."
        top = max(self.seen, key=self.in_successes.__getitem__)
        share = self.in_successes[top] / self.successes
        return f"Of the vertices shown, {name(top)} was in the most successes: {share:.0%}."

    def so_far(self, number: int) -> None:
        successes = self.successes
        caption = f"After {number:,} trials, "
        if successes:
            rate = successes / number
            against = (
                ". That is below 6.25% by bad luck: the guarantee bounds the chance, not the tally"
                if rate < GUARANTEE
                else ", against a guaranteed chance of 6.25%"
            )
            caption += (
                f"{successes:,} {'has' if successes == 1 else 'have'} succeeded: "
                f"**{chance(rate)}**{against}. {self._who()}"
            )
        else:
            caption += (
                f"none has succeeded. With a {self.H} in the graph, we would expect "
                f"about {counted(round(number / 16), 'success', 'successes')}, or more."
            )
        self.story.frame(MANY, "repeat", caption, beside=[self.chart()], **self._shading())

    def conclude(self, measure: Measure, modulus: int) -> None:
        if self.graph.n <= _ENUMERATED_VERTICES:
            self.exact = success_probability(self.graph, measure)
            self.marks = [Mark(f"exact: {100 * self.exact:.3g}%", self.exact, "y", "green")]
        else:
            rate = self.successes / self.trials
            self.marks = [Mark(f"estimate: {100 * rate:.3g}%", rate, "y", "green")]
        self._compare()
        self.story.below(self.chart())
        times = Counter(self.residues)
        bars = Series("trials", range(modulus), [times[r] for r in range(modulus)], style="bars")
        self.story.below(Chart(f"The residues modulo {modulus}", "residue", "trials", [bars]))
        if self.first_success:
            copy = self_reduce(measure, self.first_success, self.story.watch(None))
            self.story.found(
                RESULT,
                None,
                "One success is all that a search needs. From the first one, [[self-reduction]] "
                f"arrives at **the {self.H} on {names(copy)}**.",
                self.H,
                copy,
            )

    def _compare(self) -> None:
        rate, exact, samples = self.successes / self.trials, self.exact, f"$2^{{{self.graph.n}}}$"
        verdict = None if self.successes else free_of_if_affordable(self.graph, self.H)
        caption = f"{counted(self.successes, 'success', 'successes')} in {self.trials:,} trials"
        if exact == GUARANTEE:
            spread = 100 * sqrt(exact * (1 - exact) / self.trials)
            caption += (
                f", or {chance(rate)}, give or take {spread:.1f} percentage points. "
                f"Trying all {samples} possible samples gives exactly $1/16$: "
                "**the guarantee is tight**."
            )
        elif exact:
            caption += (
                f", or {chance(rate)}. Trying all {samples} possible samples gives "
                f"{chance(exact)}, which is **{exact / GUARANTEE:.1f} times the guarantee**."
            )
        elif self.successes:
            spread = 100 * sqrt(rate * (1 - rate) / self.trials)
            caption += (
                f": **{chance(rate)}**, give or take {spread:.1f} percentage points, against the "
                "guaranteed 6.25%. The graph is too large to go through all its samples."
            )
        elif verdict is not None and not verdict:
            caption += f", although the graph has a {self.H}. That was bad luck: run more trials."
        else:
            caption += (
                f". With a {self.H} in the graph, the chance of that would be at most "
                f"{failure_bound(self.trials)}. Without one, every sample has residue 0: "
                "**a trial never raises a false alarm**."
            )
        question = None
        if exact is not None:
            question = Choose(
                "How does the true chance of success on this graph compare with $1/16$?",
                ["It is larger", "It is equal", "It is 0"],
                2 if exact == 0 else int(exact == GUARANTEE),
            )
        self.story.frame(
            RESULT,
            "compare",
            caption,
            beside=[self.chart()],
            question=question,
            verdict=verdict or None,
            **self._shading(),
        )


LESSON = Lesson(
    id="sampling-experiment",
    title="Experiment: the success rate",
    claim="If the graph has a copy of the pattern, one random [[sample]] reveals it with "
    "probability at least 1/16. Run thousands of real trials and watch the rate settle. A single "
    "copy attains the bound exactly, and graphs with many copies usually do far better.",
    why=r"""
The number of copies in a sample is a multilinear polynomial of degree four in the coin flips.
Modulo any $q$, such a polynomial is either always zero or non-zero with probability at least
$2^{-4}$.

With a **single copy** the polynomial is one product $x_a x_b x_c x_d$. It is non-zero just when
those four coins come up heads, so the bound is tight, and the four vertices are in every
successful sample while each other vertex is in about half of them.

With **many copies** the residues tend to spread evenly, and the rate approaches $1 - 1/q$.

The observed rate after $t$ trials has a standard error of $\sqrt{p(1-p)/t}$, where $p$ is the true
rate. It may well dip below 1/16: the guarantee is about $p$, not about any one experiment.
""",
    citation=f"{vocabulary.WWWY}, Lemmas 2.1 and 2.2",
    parameters=(
        controls.PATTERN,
        controls.CONGRUENCES,
        Integer("trials", "Trials", 10, 10_000, _default_trials, slider=False),
        SEED,
    ),
    examples=EXPERIMENT_EXAMPLES,
    tell=_tell,
    terms=controls.TERMS,
    instead="Try fewer trials, or adjacency lists in place of a matrix.",
)
