"""The steps that show minimal separators being generated, for two lessons."""

from algorithms.events import Event
from algorithms.triangulation.separators import NeighborsRemoved
from explorer.lessons.marks import PickVertices, Role
from explorer.lessons.text import counted
from explorer.lessons.triangulation.stage import Stage
from explorer.lessons.triangulation.views import SEPARATOR, full_parts, set_table

__all__ = ["SeparatorSteps"]

_IN_HAND, _REMOVED = Role("the vertex removed", "gold"), Role("its neighbors", "gray")
_SOURCE = Role("the rest of $R$", "purple")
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
        bit, source = 1 << event.vertex, event.source or 0
        neighbors = event.removed & ~(source | bit)
        if event.source is None:
            those = "neighbor" if neighbors.bit_count() == 1 else "neighbors"
            action = f"Remove {x}" + f" and its {those} {stage.names(neighbors)}" * bool(neighbors)
        else:
            action = (
                f"Take the known separator $R$ = {stage.set(source, 5)} and its vertex {x}. "
                f"Remove $R$ and the neighbors of {x}"
            )
            if stage.story.shows("first step beyond", 1):
                count = counted(self.sources.count(None), "separator")
                action = f"Doing that at every vertex gives {count}. {action}"
        (C, N), *others = event.parts
        left = counted(len(event.parts), "[[component]]")
        if not others:
            left = f"the [[component]] {stage.set(C, 4)}"
        if repeat:
            known = "Their neighborhoods are" if others else f"Its neighborhood {stage.set(N)} is"
            left += f". {known} on the list already: **nothing new**"
        stage.frame(
            self.phases[event.source is not None],
            "near" if event.source is None else "beyond",
            f"{action}. That leaves {left}.",
            {_IN_HAND: bit, _SOURCE: source & ~bit, _REMOVED: neighbors},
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
            if S and event.removed ^ 1 << event.vertex != S:  # Or the picture gives it away.
                question = PickVertices(prompt, stage.of(S), stage.of(C))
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
                    f"Without $S$, it and {stage.set(full[1][0], 4)} are "
                    "[[full component|full]]: every vertex of $S$ has a neighbor in each. Two "
                    "full components make $S$ a [[minimal separator]]."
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
