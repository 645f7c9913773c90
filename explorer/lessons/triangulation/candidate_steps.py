"""The steps of the core lesson that build a candidate and put it to the two conditions."""

from collections import Counter

from algorithms.events import Event
from algorithms.triangulation.bitsets import members
from algorithms.triangulation.one_more_vertex import CandidateTested
from explorer.lessons.marks import Role
from explorer.lessons.panels import Row, Table
from explorer.lessons.triangulation import views
from explorer.lessons.triangulation.stage import Stage

__all__ = ["CANDIDATES", "TEST", "CandidateSteps"]

CANDIDATES, TEST = "Candidates", "PMC test"
_OUTCOMES = ("full component", "uncovered pair", "accepted")
_CANDIDATE = Role("the candidate $K$", "gold")


class CandidateSteps:
    """Shows the first candidate rejected for each reason, and the first accepted of each form."""

    def __init__(self, stage: Stage) -> None:
        self.stage = stage
        self.tally: Counter[str] = Counter()
        self.last_accepted: int | None = None

    def observe(self, event: Event) -> None:
        if not isinstance(event, CandidateTested):
            return
        test = event.test
        outcome = _OUTCOMES[0 if test.full else 1 if test.uncovered else 2]
        if self.stage.story.shows(f"{outcome}, {test.is_pmc and event.T is None}", 1):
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
            added = f"what $C$ holds of another separator, $T$ = {stage.set(event.T, 5)}"
            sets[Role("the rest of $T$", "purple")] = event.T & ~event.test.K
        else:
            added = "all of $C$" if X == event.C else f"the vertex {stage.names(X)} of $C$"
        stage.frame(
            CANDIDATES,
            "candidate",
            f"Candidate {self.tally.total() + 1:,}: the separator $S$ = {stage.set(event.S, 4)} "
            f"has the full component $C$. Add {added}. That gives $K$ = {stage.set(event.test.K)}.",
            sets,
            groups=[stage.shade(event.C)],
            panels=[self.table()],
        )

    def _first_condition(self, event: CandidateTested) -> None:
        stage, test = self.stage, event.test
        if test.full:
            at = [C for C, _ in test.parts].index(test.full[0])
            result = (
                f"But $C_{{{at + 1}}}$ = {stage.set(test.full[0], 3)} has an edge to each of "
                f"{stage.names(test.K, 4)}. In a chordal graph the clique $K$ would extend into it "
                "and not be maximal, so $K$ is **rejected**."
            )
            marks = views.outcome_marks(stage, test, {_CANDIDATE: test.K})
            marks["pairs"] = {
                Role("edges into it", "red"): stage.edges_between(test.K, test.full[0])
            }
        else:
            at, marks = None, {"sets": {_CANDIDATE: test.K}, "groups": stage.patches(test.parts)}
            misses = [
                f"$C_{{{i + 1}}}$ has no edge to {stage.name(members(test.K & ~N)[0])}"
                for i, (_, N) in enumerate(test.parts[:3])
            ]
            misses += ["the others miss a vertex too"] * (len(test.parts) > 3)
            result = f"It holds: {', '.join(misses) or 'nothing is left outside $K$'}."
        stage.frame(
            TEST,
            "full",
            f"First condition: no component of $G - K$ may be [[full component|full]]. {result}",
            **marks,
            panels=[views.component_table(stage, test.parts, test.K, "Components of $G - K$", at)],
            question=views.is_it_a_pmc(stage, test) if test.full else None,
        )

    def _second_condition(self, event: CandidateTested) -> None:
        stage, test = self.stage, event.test
        pairs = views.non_adjacent_pairs(stage, test.K)
        if test.uncovered:
            result = (
                f"But none covers {stage.pair(*test.uncovered)}. Making $K$ a clique would add "
                "more edges than are needed, so $K$ is **rejected**."
            )
        else:
            self.last_accepted = test.K
            listed = ", ".join(stage.pair(*pair) for pair in pairs[:3])
            reason = f"That holds for {listed}{' and the others' * (len(pairs) > 3)}"
            if not pairs:
                reason = "There is no such pair"
            result = f"{reason}, so $K$ = {stage.set(test.K)} is **a PMC**."
        role = views.ACCEPTED if test.is_pmc else _CANDIDATE
        stage.frame(
            TEST,
            "cover",
            "Second condition: each non-adjacent pair of $K$ must be [[covered]] by a component "
            f"with edges to both. {result}",
            **views.outcome_marks(stage, test, {role: test.K}),
            panels=[views.cover_table(stage, test)] if pairs else [],
            question=views.is_it_a_pmc(stage, test),
        )
