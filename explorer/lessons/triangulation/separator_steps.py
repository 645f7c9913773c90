"""The steps that show minimal separators being generated, for two lessons."""

from algorithms.events import Event
from algorithms.triangulation.separators import NeighborsRemoved
from explorer.lessons.marks import PickVertices, Role
from explorer.lessons.text import counted
from explorer.lessons.triangulation.stage import Stage
from explorer.lessons.triangulation.views import SEPARATOR, full_parts, set_table

__all__ = ["SeparatorSteps"]

_REMOVED = Role("removed with it", "gray")
_SOURCE = Role("the separator $R$", "purple")
_TO_FULL = Role("edges into the full components", "orange")


class SeparatorSteps:
    """Retells the search under the pseudocode keys "near", "beyond" and "record".

    In each half of the search, the first `slow` productive rounds show the removal and the result
    as two steps, and the rounds up to `most` show the result alone. The first `repeats` rounds
    that find nothing new get a step too.
    """

    def __init__(
        self, stage: Stage, phases: tuple[str, str], slow: int, most: int, repeats: int = 0
    ) -> None:
        self.stage, self.phases, self.slow, self.most = stage, phases, slow, most
        self.repeats = repeats
        self.found: list[int] = []
        self.sources: list[int | None] = []
        self.rounds = 0
        self.found_by_round: list[tuple[int, int]] = []
        self.shown = 0
        self._on_view: NeighborsRemoved | None = None

    def observe(self, event: Event) -> None:
        if not isinstance(event, NeighborsRemoved):
            return
        story, half = self.stage.story, "near" if event.source is None else "beyond"
        self.rounds += 1
        if not event.new:
            if event.parts and story.shows(f"{half} repeat", self.repeats):
                self._removal(event, repeat=True)
            return
        if story.shows(f"{half} removal", self.slow):
            self._removal(event)
        for S in event.new:
            self.found.append(S)
            self.sources.append(event.source)
            if story.shows(half, self.most):
                self._result(event, S)
        self.found_by_round.append((self.rounds, len(self.found)))

    def _removal(self, event: NeighborsRemoved, repeat: bool = False) -> None:
        stage, x = self.stage, self.stage.name(event.vertex)
        if event.source is None:
            action = f"Remove {x} and its neighbors."
        else:
            action = (
                f"Take a known separator $R$ = {stage.set(event.source)} and its vertex {x}. "
                f"Remove $R$ and the neighbors of {x}."
            )
        left = f"That leaves {counted(len(event.parts), '[[component]]')}."
        if repeat:
            N = stage.set(event.parts[0][1])
            left += f" But $N(C_1)$ = {N} is known already, and this round finds **nothing new**."
        stage.frame(
            self.phases[event.source is not None],
            "near" if event.source is None else "beyond",
            f"{action} {left}",
            {
                _REMOVED: event.removed,
                _SOURCE: event.source or 0,
                Role("the vertex in hand", "gold"): 1 << event.vertex,
            },
            groups=stage.patches(event.parts),
            panels=[set_table(stage, "Minimal separators", self.found)] if self.found else [],
        )
        self._on_view = event

    def _result(self, event: NeighborsRemoved, S: int) -> None:
        stage, x = self.stage, self.stage.name(event.vertex)
        C = next(C for C, N in event.parts if N == S)
        full, question = sorted(full_parts(stage, S), key=lambda part: part[0] != C), None
        if self._on_view is event:
            start = f"The component {stage.set(C, 4)} has the neighborhood $S$ = {stage.set(S)}."
            prompt = f"Click the neighborhood of the component {stage.set(C, 4)}."
            question = PickVertices(prompt, stage.of(S), stage.of(C)) if S else None
            self._on_view = None
        else:
            gone = x if event.source is None else stage.set(event.source, 4)
            whose = "its neighbors" if event.source is None else f"the neighbors of {x}"
            start = (
                f"Without {gone} and {whose}, {stage.set(C, 4)} is a component, "
                f"with neighborhood $S$ = {stage.set(S)}."
            )
        if S:
            why = f"$G - S$ has {len(full)} [[full component]]s, so $S$ is a [[minimal separator]]."
            if not self.shown:
                why = (
                    f"Every vertex of $S$ has a neighbor in each of {len(full)} components of "
                    "$G - S$. They are [[full component|full]], and two full components make $S$ "
                    "a [[minimal separator]]."
                )
        else:
            why = "The graph is disconnected, so the empty set is a [[minimal separator]]."
        self.shown += 1
        stage.frame(
            self.phases[event.source is not None],
            "record",
            f"{start} {why}",
            {SEPARATOR: S},
            {_TO_FULL: stage.edges_between(S, sum(C for C, _ in full))},
            groups=stage.patches(full),
            panels=[set_table(stage, "Minimal separators", self.found, len(self.found) - 1)],
            question=question,
        )
