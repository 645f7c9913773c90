"""The core lesson: coin flips, a count modulo q, repeated trials and self-reduction."""

from typing import Any

import numpy as np

from algorithms import census, occurrences
from algorithms.events import Event
from algorithms.method import Absent
from algorithms.sampling.congruences import Congruence
from algorithms.sampling.quantity import Quantity, measure_for
from algorithms.sampling.trials import Trial, find_by_sampling, trials_for
from explorer import limits
from explorer.lessons import vocabulary
from explorer.lessons.lesson import Lesson
from explorer.lessons.marks import PickVertices, Role
from explorer.lessons.panels import Row, Table
from explorer.lessons.parameters import SEED, Settings
from explorer.lessons.sampling import controls, diamond_terms, pictures, reduction
from explorer.lessons.sampling.examples import SAMPLING_EXAMPLES
from explorer.lessons.sampling.failures import RESULT, Failures, tell_no
from explorer.lessons.sampling.wording import (
    copies,
    described,
    failure_bound,
    proof_question,
    residue_question,
    sample_words,
    symbols_of,
    tex_residue,
    vanishing,
)
from explorer.lessons.scenes import is_drawable
from explorer.lessons.story import Story
from explorer.lessons.text import counted, name_set, names, tex_number

__all__ = ["LESSON"]

COUNT, TRIALS = "Count mod q", "Random trials"


def _tell(story: Story, settings: Settings) -> None:
    graph, error = story.graph, float(settings["error"])
    congruence = controls.chosen_congruence(graph, settings)
    H, q, trials = congruence.pattern, congruence.modulus, trials_for(error)
    story.outline(
        [COUNT, TRIALS, reduction.PHASE, RESULT],
        {
            "repeat": f"repeat {trials} times:",
            "flip": "  flip a coin for each vertex; $S$ = the heads",
            "count": f"  compute $Q$ in $S$: the copies, modulo {q}",
            "test": "  while $Q \\not\\equiv 0$ and $|S| > 4$:",
            "split": "    split $S$ into five parts",
            "drop": "    drop a part that leaves $Q \\not\\equiv 0$",
            "yes": "  if $Q \\not\\equiv 0$: return $S$",
            "no": "return “probably none”",
        },
    )
    teller = _Teller(story, congruence, error)
    teller.introduce(too_large=congruence.sparse and settings["congruences"] == "dense")
    teller.without_sampling()
    answer = find_by_sampling(graph, congruence, settings["seed"], error, story.watch(teller))
    story.below(Table("Every trial", ["trial", "sample", "Q", "residue"], teller.log))
    if isinstance(answer, Absent):
        tell_no(story, H, error)
    else:
        story.found(
            RESULT,
            "yes",
            f"Just {names(answer)} are left, and their residue is not 0. Four vertices hold at "
            f"most one copy, so **they are a {H}**. Luck decided how soon it was found, but a yes "
            "is never wrong.",
            H,
            answer,
        )


class _Teller:
    """Shows the first and the successful trial in full, and some of the others in one step."""

    def __init__(self, story: Story, congruence: Congruence, error: float) -> None:
        self.story, self.graph = story, story.graph
        self.congruence, self.error = congruence, error
        self.H, self.q = congruence.pattern, congruence.modulus
        self.reduction = reduction.Reduction(story, self.H)
        self.failures = Failures(story, error)
        self.log: list[Row] = []
        self.by_terms = self.H == "diamond" and is_drawable(self.graph)

    def introduce(self, too_large: bool) -> None:
        coefficients = self.congruence.coefficients
        own = "once" if coefficients[self.H] == 1 else "an odd number of times"
        cost = "From adjacency lists" if self.congruence.sparse else "From one matrix product"
        if too_large:
            cost = "Without a matrix, which would be too large,"
        self.story.frame(
            COUNT,
            None,
            f"Is there an [[induced]] {self.H}, {described(self.H)}? {cost} we get a number $Q$ "
            f"that counts each {self.H} {own}, and any other four vertices "
            f"{vanishing(self.q)}. So $Q$ gives the number of copies **modulo** "
            f"$q = {self.q}$.",
            about=pictures.in_view(self.graph).tolist(),
            panels=[pictures.counted_patterns(coefficients)],
        )

    def without_sampling(self) -> None:
        measure = measure_for(self.graph, self.congruence, self.story.watch(None))
        whole, seen = measure(np.arange(self.graph.n)), pictures.in_view(self.graph).tolist()
        if self.by_terms:
            patterns = pictures.counted_patterns(self.congruence.coefficients)
            spines = diamond_terms.spines_among(self.graph, whole.vertices)
            diamond_terms.show_one_of_each(self.story, COUNT, spines, patterns)
        self._quantity(COUNT, "In the whole graph", whole, {"about": seen}, explain=True)
        hidden: list[tuple[int, ...]] = []
        if whole.residue:
            meaning = (
                f"It is not 0, so this graph has a {self.H}. That was luck: with {self.q} or "
                f"{2 * self.q} of them we would have seen 0. The method that follows needs no such "
                "luck in the graph."
            )
        elif is_drawable(self.graph) and (number := census(self.graph)[self.H]):
            if number <= limits.TABLE_ROWS:
                hidden = list(map(self.graph.numbered, occurrences(self.graph, self.H)))
            meaning = (
                f"**The test fails**: an exact count shows {copies(number, self.H)} here, and "
                f"modulo {self.q} they look like none. Deleting vertices at random may leave a "
                f"number that is no multiple of {self.q}."
            )
        else:
            meaning = (
                f"The number of copies could be 0, but also {self.q} or {2 * self.q}. "
                "To tell these apart, we delete vertices at random and count again."
            )
        self.story.frame(
            COUNT,
            "count",
            f"The [[residue]] of $Q = {tex_number(whole.value)}$ modulo {self.q} is "
            f"{whole.residue}. {meaning}",
            vertices={
                Role(f"in a hidden {self.H}", "purple"): {v for copy in hidden for v in copy}
            },
            about=seen,
            panels=[
                pictures.residue_panel("copies", whole),
                *pictures.copy_sketches(self.H, hidden),
            ],
            question=residue_question(whole, self.H),
        )

    def __call__(self, event: Event) -> None:
        if not isinstance(event, Trial):
            self.reduction(event)
            return
        number, sample = event.number, event.sample
        self.log.append(Row([number, name_set(sample.vertices, 12), sample.value, sample.residue]))
        if number == 1 or sample.residue:
            marks = pictures.sample_marks(self.graph, sample.vertices)
            self._flip(number, sample, marks)
            self._quantity(TRIALS, "In the [[sample]]", sample, marks, explain=False)
            self._residue(number, sample, marks)
        elif self.failures.shows(number):
            self._another_zero(number, sample)

    def _flip(self, number: int, sample: Quantity, marks: dict[str, Any]) -> None:
        kept = sample.vertices
        heads = set(marks["vertices"][pictures.HEADS].tolist())
        self.story.frame(
            TRIALS,
            "flip",
            f"{self.failures.folded()}Trial {number}: flip a fair coin for every vertex. Heads "
            f"come up for {sample_words(self.graph, kept)}. With the edges among them, they are "
            "the [[sample]].",
            vertices=marks["vertices"],
            about=marks["about"],
            badges={v: "H" if v in heads else "T" for v in marks["about"]},
            panels=[pictures.bound_chart(number - 1, self.error)] if number > 1 else [],
        )

    def _quantity(
        self, phase: str, where: str, quantity: Quantity, marks: dict[str, Any], explain: bool
    ) -> None:
        value = f"$Q = {tex_number(quantity.value)}$"
        panels: list[Any] = [pictures.formula(self.congruence, quantity)]
        question = None
        if self.by_terms:
            spines = diamond_terms.spines_among(self.graph, quantity.vertices)
            caption = (
                f"{where}, {counted(len(spines), 'edge has', 'edges have')} two or more "
                f"[[common neighbor|common neighbors]]. Their pairs add up to {value}."
                if spines
                else f"{where}, no edge has two [[common neighbor|common neighbors]], so {value}."
            )
            if explain:
                caption += " In the formula, $c_{uv}$ counts the common neighbors of the edge $uv$."
            marks = marks | {"pairs": marks.get("pairs", {}) | {diamond_terms.SPINE: list(spines)}}
            panels += [diamond_terms.spine_table(spines)] if spines else []
            ends = {v for edge in spines for v in edge}
            if 0 < len(ends) <= limits.MATRIX_SIDE and not explain:
                prompt = "Click the ends of each edge of the sample that adds to $Q$."
                question = PickVertices(prompt, ends)
        elif explain:
            caption = f"{where}, the formula gives {value}. {symbols_of(self.congruence)}"
        else:
            caption = (
                f"{where}, the formula gives {value}. It looks only at the sample's "
                f"{counted(len(quantity.vertices), 'vertex')}, as if the others did not exist."
            )
        self.story.frame(phase, "count", caption, panels=panels, question=question, **marks)

    def _residue(self, number: int, sample: Quantity, marks: dict[str, Any]) -> None:
        meaning = (
            f"Its number of copies leaves that remainder too, and so cannot be 0: **the sample "
            f"holds a {self.H}**."
            if sample.residue
            else f"That proves nothing: it may hold no {self.H}, or {self.q} of them, and the "
            "deleted vertices may have taken one with them."
        )
        self.story.frame(
            TRIALS,
            "test",
            f"The sample of trial {number} has residue {sample.residue} modulo {self.q}. {meaning}",
            panels=[pictures.residue_panel("copies in the sample", sample)],
            question=proof_question(sample, self.H),
            **marks,
        )
        if not sample.residue:
            self.story.frame(
                TRIALS,
                "repeat",
                f"Why go on? If there is a {self.H}, its four coins can fall in 16 ways. Whatever "
                "the other coins show, one of those gives a residue other than 0. So a trial fails "
                f"with probability at most $15/16$, and {trials_for(self.error)} in a row with at "
                f"most {failure_bound(trials_for(self.error))}.",
                panels=[pictures.bound_chart(number, self.error)],
                **marks,
            )

    def _another_zero(self, number: int, sample: Quantity) -> None:
        self.story.frame(
            TRIALS,
            "repeat",
            f"{self.failures.folded()}Trial {number} keeps "
            f"{sample_words(self.graph, sample.vertices)}, and fails too: ${tex_residue(sample)}$. "
            f"If there is a {self.H}, {number} failures in a row have a chance of at most "
            f"{failure_bound(number)}.",
            panels=[pictures.bound_chart(number, self.error)],
            **pictures.sample_marks(self.graph, sample.vertices),
        )


LESSON = Lesson(
    id="random-sampling",
    title="Random sampling: counts mod q",
    claim="Counting [[diamond|diamonds]] exactly is as hard as counting [[K4]], but one matrix "
    "product counts them modulo 6. A count of 0, 6 or 12 looks the same, so throw away a random "
    "half of the vertices and look again. The same works for nine of the eleven four-vertex "
    "patterns.",
    why=r"""
Let $x_v$ be 1 if vertex $v$ is in the sample and 0 if not. The number of copies in the sample is

$$P(x) = \sum_{\text{copies } \{a,b,c,d\}} x_a x_b x_c x_d .$$

Suppose that $\{a,b,c,d\}$ is a copy, and fix the coins of all other vertices in any way. Add up
$P$ over the 16 outcomes of the four remaining coins, with a minus sign wherever an odd number of
them are tails. Every product that lacks one of the four variables cancels, and the sum is exactly
1. So the 16 values cannot all be multiples of $q$: **a trial succeeds with probability at least
1/16**, and $t$ trials all fail with probability at most $(15/16)^t$.

The same cancellation drives the self-reduction. Split a set with a non-zero residue into five
parts. Every copy misses a part, so by inclusion and exclusion the set's count is a signed sum of
the counts that remain when some parts are dropped. One of those is non-zero modulo $q$ too. It is
usually enough to drop a single part, and no further coins are needed.

The **dense** formulas read $Q$ off the square of the sample's adjacency matrix, or of its
complement's. The **sparse** ones use only degrees, the triangles on each edge and the number of
4-cycles, and pay for it with a smaller modulus for some patterns. The guarantee does not depend on
the modulus.
""",
    citation=f"{vocabulary.WWWY}, sections 2 to 4",
    parameters=(controls.PATTERN, controls.CONGRUENCES, controls.ERROR, SEED),
    examples=SAMPLING_EXAMPLES,
    tell=_tell,
    terms=controls.TERMS,
    instead="Allow a larger chance of a wrong no, or try adjacency lists in place of a matrix.",
)
