"""The steps of the core lesson that build a candidate and put it to the two conditions."""

from collections import Counter

from algorithms.events import Event
from algorithms.triangulation.one_more_vertex import CandidateTested
from explorer.lessons.marks import Group, Role
from explorer.lessons.panels import Row, Table
from explorer.lessons.triangulation import views
from explorer.lessons.triangulation.stage import Stage

__all__ = ["CANDIDATES", "TEST", "CandidateSteps"]

CANDIDATES, TEST = "Candidates", "PMC test"
_OUTCOMES = ("full component", "uncovered pair", "accepted")
_CANDIDATE = Role("the candidate $K$", "gold")


class CandidateSteps:
    """Shows the first candidate with each outcome, of those made by T ∩ C and of the others."""

    def __init__(self, stage: Stage) -> None:
        self.stage = stage
        self.tally: Counter[str] = Counter()
        self.last_accepted: int | None = None

    def observe(self, event: Event) -> None:
        if not isinstance(event, CandidateTested):
            return
        test = event.test
        outcome = _OUTCOMES[0 if test.full else 1 if test.uncovered else 2]
        if self.stage.story.shows(f"{outcome}, {event.T is None}", 1):
            self._candidate(event)
            self._first_condition(event)
            if not test.full:
                self._second_condition(event)
        self.tally[outcome] += 1

    def table(self) -> Table:
        full, uncovered, accepted = (f"{self.tally[outcome]:,}" for outcome in _OUTCOMES)
        rows = [
            Row(["rejected: a full component", full], look="red"),
            Row(["rejected: an uncovered pair", uncovered], look="red"),
            Row(["accepted", accepted], look="green"),
        ]
        return Table("Candidates tested so far", ["Outcome", "Number"], rows)

    def _candidate(self, event: CandidateTested) -> None:
        stage, X = self.stage, event.test.K & ~event.S
        sets = {views.SEPARATOR: event.S, Role("added from $C$", "gold"): X}
        if event.T is not None:
            added = f"the part of another separator $T$ = {stage.set(event.T, 5)} that lies in"
            sets = {Role("the rest of $T$", "purple"): event.T & ~event.test.K} | sets
        else:
            added = "all of" if X == event.C else f"{stage.name(X.bit_length() - 1)} from"
        stage.frame(
            CANDIDATES,
            "candidate",
            f"Candidate {self.tally.total() + 1:,}: to the separator $S$ = {stage.set(event.S, 5)} "
            f"add {added} its full component $C$. That gives $K$ = {stage.set(event.test.K)}.",
            sets,
            groups=[Group(stage.of(event.C), "$C$")],
            panels=[self.table()],
        )

    def _first_condition(self, event: CandidateTested) -> None:
        stage, test = self.stage, event.test
        if test.full:
            at = [C for C, _ in test.parts].index(test.full[0])
            result = (
                f"But $C_{{{at + 1}}}$ has a neighbor of every vertex of $K$. A clique on $K$ "
                "could be extended into it, so $K$ is **rejected**."
            )
            marks = views.outcome_marks(stage, test, {_CANDIDATE: test.K})
            marks["pairs"] = {
                Role("edges into it", "red"): stage.edges_between(test.K, test.full[0])
            }
        else:
            at, marks = None, {"sets": {_CANDIDATE: test.K}, "groups": stage.patches(test.parts)}
            result = (
                f"Each component misses a vertex of $K$ = {stage.set(test.K)}, so this holds."
                if test.parts
                else "Nothing is left outside $K$, so this holds."
            )
        stage.frame(
            TEST,
            "full",
            f"First condition: no component of $G - K$ is [[full component|full]]. {result}",
            **marks,
            panels=[views.component_table(stage, test.parts, test.K, "Components of $G - K$", at)],
            question=views.is_it_a_pmc(stage, test) if test.full else None,
        )

    def _second_condition(self, event: CandidateTested) -> None:
        stage, test = self.stage, event.test
        pairs = views.non_adjacent_pairs(stage, test.K)
        if test.uncovered:
            result = (
                f"But {stage.pair(*test.uncovered)} is not. If we made $K$ a clique, "
                "that edge could be spared, so $K$ is **rejected**."
            )
        else:
            self.last_accepted = test.K
            reason = "That holds for each pair here" if pairs else "Here $K$ is a clique already"
            result = f"{reason}, so $K$ = {stage.set(test.K)} is **a PMC**."
        role = views.ACCEPTED if test.is_pmc else _CANDIDATE
        stage.frame(
            TEST,
            "cover",
            "Second condition: each non-adjacent pair of $K$ is [[covered]] by a component next "
            f"to both. {result}",
            **views.outcome_marks(stage, test, {role: test.K}),
            panels=[views.cover_table(stage, test)] if pairs else [],
            question=views.is_it_a_pmc(stage, test),
        )
