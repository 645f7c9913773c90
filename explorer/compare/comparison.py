"""Giving every method the same graphs and the same budget. These functions run in a worker."""

import time
from collections.abc import Iterable
from dataclasses import dataclass

from algorithms import Graph, Progress
from algorithms.events import ProgressCallback
from explorer import limits
from explorer.compare.families import family_for
from explorer.compare.measuring import Measurement, Unfinished, timed
from explorer.compare.memory import within_memory
from explorer.compare.problems import Contender, Problem, problem_for

__all__ = ["Comparison", "Round", "climb", "on_family", "on_graph", "race"]

_VERTICES_CHECKED_THOROUGHLY = 64  # In a family; on one graph, all that is affordable is checked.


@dataclass(frozen=True)
class Round:
    """How each method that was still running fared on one graph."""

    n: int
    m: int
    outcomes: dict[str, Measurement | Unfinished]

    @property
    def finished(self) -> dict[str, Measurement]:
        return {name: o for name, o in self.outcomes.items() if isinstance(o, Measurement)}


@dataclass(frozen=True)
class Comparison:
    """The rounds from the smallest graph on, each method's bound, and the seconds that it had."""

    bounds: dict[str, str]
    rounds: list[Round]
    budget: float

    @property
    def gave_up(self) -> bool:
        outcomes = (o for each in self.rounds for o in each.outcomes.values())
        return any(isinstance(o, Unfinished) and o.kind != "refused" for o in outcomes)


def on_graph(
    task: str,
    pattern: str,
    graph: Graph,
    seed: int = 0,
    budget: float = 1,
    allowance: limits.Allowance = limits.ALONE,
    progress: ProgressCallback | None = None,
) -> Comparison:
    """Run each method of a task on one graph, for at most `budget` seconds."""
    problem = within_memory(problem_for(task, pattern, seed), allowance.job_megabytes)
    return race(problem, graph, _allowed(budget, problem, allowance), progress)


def on_family(
    task: str,
    pattern: str,
    family: str,
    seed: int = 0,
    budget: float = 1,
    allowance: limits.Allowance = limits.ALONE,
    progress: ProgressCallback | None = None,
) -> Comparison:
    """Run each method on ever larger graphs of a family, for `budget` seconds in all."""
    problem = within_memory(problem_for(task, pattern, seed), allowance.job_megabytes)
    graphs = family_for(family, problem).graphs(seed)
    return climb(problem, graphs, _allowed(budget, problem, allowance), progress)


def race(
    problem: Problem, graph: Graph, budget: float, progress: ProgressCallback | None = None
) -> Comparison:
    outcomes: dict[str, Measurement | Unfinished] = {}
    for done, contender in enumerate(problem.contenders):
        if progress:
            progress(Progress(f"running {contender.name}", done, len(problem.contenders)))
        timing = timed(contender.solve, graph, budget)
        if isinstance(timing, Unfinished):
            outcomes[contender.name] = timing
        else:
            answer = problem.read(graph, timing.result, True)
            outcomes[contender.name] = Measurement(answer, timing.operations, timing.seconds)
    return Comparison(_bounds(problem), [Round(graph.n, graph.m, outcomes)], budget)


def climb(
    problem: Problem,
    graphs: Iterable[Graph],
    budget: float,
    progress: ProgressCallback | None = None,
) -> Comparison:
    climbers = [_Climber(problem, contender, budget) for contender in problem.contenders]
    total, rounds = len(climbers), []
    for graph in graphs:
        if progress:
            stage = f"at {graph.n:,} vertices, methods out of the race"
            progress(Progress(stage, total - len(climbers), total))
        latest = Round(graph.n, graph.m, {c.contender.name: c.attempt(graph) for c in climbers})
        rounds.append(latest)
        climbers = [c for c in climbers if c.contender.name in latest.finished]
        if not climbers:
            break
    return Comparison(_bounds(problem), rounds, budget)


class _Climber:
    """One method on its way through a family, with the seconds that it has left."""

    def __init__(self, problem: Problem, contender: Contender, budget: float) -> None:
        self.problem, self.contender, self.left = problem, contender, budget
        self._last_size, self._last_seconds = 1, 0.0

    def attempt(self, graph: Graph) -> Measurement | Unfinished:
        # A low guess: as if the time grew only with the size of the graph.
        if self._last_seconds * (graph.n + graph.m) / self._last_size >= self.left:
            return Unfinished("stopped", "too little of its time was left")
        timing = timed(self.contender.solve, graph, self.left)
        if isinstance(timing, Unfinished):
            return timing
        # Evaluating a bound and checking a long list take time too, though not the method's.
        start, growth = time.monotonic(), self.contender.growth
        predicted = float(growth(graph)) if growth else None
        thorough = graph.n <= _VERTICES_CHECKED_THOROUGHLY
        answer = self.problem.read(graph, timing.result, thorough)
        aside = time.monotonic() - start
        self.left -= timing.waited + (0 if thorough else aside)
        self._last_size, self._last_seconds = graph.n + graph.m, timing.waited
        return Measurement(answer, timing.operations, timing.seconds, predicted)


def _allowed(budget: float, problem: Problem, allowance: limits.Allowance) -> float:
    share = limits.COMPARE_SHARE * allowance.job_seconds / len(problem.contenders)
    return min(budget, round(share, 1))


def _bounds(problem: Problem) -> dict[str, str]:
    return {contender.name: contender.bound for contender in problem.contenders}
