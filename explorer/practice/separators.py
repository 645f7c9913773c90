"""Pick a minimal separator, or a potential maximal clique. The hard level prescribes a pair."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import combinations

from algorithms import Graph, examine_set, minimal_separators, potential_maximal_cliques
from algorithms.verify import Verdict
from algorithms.verify.separators import minimal_separator, potential_maximal_clique
from explorer.lessons.marks import Group, Role
from explorer.lessons.text import name, name_set, names
from explorer.practice.boards import Dice, grid, shaped
from explorer.practice.exercise import CHOSEN, Exercise, Picture
from sample_graphs import DrawnGraph

__all__ = ["pick_pmc", "pick_separator"]

_EDGES = (11, 19, 23)
_LEAST_DEGREE = (2, 3, 2)
_HARD = 2

_REQUIRED = Role("must be in the set", "purple")


@dataclass(frozen=True, kw_only=True)
class _PickSet(Exercise):
    required: tuple[int, ...]
    is_separator: bool

    def unchecked(self, answer: Sequence[int]) -> Picture:
        picture = super().unchecked(answer)
        lacking = [v for v in self.required if v not in answer]
        return replace(picture, vertices={**picture.vertices, _REQUIRED: lacking})

    def checked(self, answer: Sequence[int]) -> Picture:
        graph, K = self.graph, sorted(answer)
        if lacking := [graph.labels[v] for v in self.required if v not in K]:
            verdict = Verdict(False, f"The set must contain {' and '.join(map(str, lacking))}.")
            return replace(
                self.unchecked(K), caption="A marked vertex is missing.", verdict=verdict
            )
        check = minimal_separator if self.is_separator else potential_maximal_clique
        verdict = check(graph, graph.named(K))
        if not K:
            return Picture("Choose some vertices first.", verdict=verdict)
        report = examine_set(graph, graph.named(K))
        parts = sorted(
            (sorted(graph.numbered(C)), set(graph.numbered(around)))
            for C, around in report.components.items()
        )
        groups = [
            Group(C, "full", "blue") if len(around) == len(K) else Group(C, "not full", "gray")
            for C, around in parts
        ]
        vertices = {Role("the set", "green") if verdict else CHOSEN: K}
        pairs: dict[Role, Sequence[Sequence[int]]] = {}
        full = {v for C, around in parts if len(around) == len(K) for v in C}
        links = [(u, v) for u in K for v in graph.lists[u] if v in full]
        if verdict and self.is_separator:
            caption = f"Each vertex of {name_set(K)} has a neighbor in two of the components."
            pairs[Role("edges into full components", "blue")] = links
        elif verdict:
            caption = f"Each non-adjacent pair of {name_set(K)} is next to a common component."
            gaps = [pair for pair in combinations(K, 2) if not graph.has_edge(*pair)]
            pairs[Role("covered pair", "green")] = gaps
            caption = caption if gaps else f"{name_set(K)} is a clique with no full component."
        elif self.is_separator and len(parts) < 2:
            caption = "Without your vertices, the graph does not fall apart."
            groups = [Group(C, "connected", "gray") for C, _ in parts]
        elif self.is_separator:
            first = next(i for i, (_, around) in enumerate(parts) if len(around) < len(K))
            idle = min(set(K) - parts[first][1])
            caption = "The graph falls apart, but fewer than two components are "
            caption += "[[full component|full]]."
            groups[first] = replace(groups[first], look="orange")
            vertices[Role("no neighbor in the orange component", "red")] = [idle]
        elif full:
            caption = "Each of your vertices has a neighbor in one and the same component."
            pairs[Role("edges into a full component", "red")] = links
        else:
            u, v = next(
                (u, v)
                for u, v in combinations(K, 2)
                if not graph.has_edge(u, v) and not any({u, v} <= around for _, around in parts)
            )
            caption = f"No component is full, as it should be. But look at {names([u, v])}."
            pairs[Role("uncovered pair", "red")] = [(u, v)]
        return Picture(caption, vertices, pairs, groups, verdict)


def pick_separator(level: int, dice: Dice) -> Exercise:
    drawn, required, solution = _posed(level, dice, minimal_separators, closed=False)
    return _PickSet(
        title="Pick a minimal separator",
        task=f"Choose a **[[minimal separator]]**{_containing(required)}: a set whose removal "
        "leaves at least two [[full component]]s.",
        drawn=drawn,
        lesson={"lesson": "minimal-separators"},
        hints=[
            "Cut the graph in two, then put back each vertex that lacks a neighbor on one side.",
            _lead(solution, required, dice),
        ],
        solution=solution,
        required=required,
        is_separator=True,
    )


def pick_pmc(level: int, dice: Dice) -> Exercise:
    drawn, required, solution = _posed(level, dice, potential_maximal_cliques, closed=True)
    return _PickSet(
        title="Pick a potential maximal clique",
        task=f"Choose a **[[PMC]]**{_containing(required)}: its removal leaves no "
        "[[full component]], and any two non-adjacent vertices of it have neighbors in one and "
        "the same component.",
        drawn=drawn,
        lesson={"lesson": "try-a-set"},
        hints=[
            "Start from a [[minimal separator]], and try adding one vertex of a full component.",
            _lead(solution, required, dice),
        ],
        solution=solution,
        required=required,
        is_separator=False,
    )


def _posed(
    level: int,
    dice: Dice,
    all_answers: Callable[[Graph], Iterable[Iterable[Hashable]]],
    closed: bool,
) -> tuple[DrawnGraph, tuple[int, ...], tuple[int, ...]]:
    """Return a graph, the vertices that an answer must hold, and a solution.

    A vertex's neighborhood, open or `closed`, is often an answer. A solution is not of that kind,
    and the pair of the hard level lies in no answer that is.
    """
    while True:
        drawn = shaped(grid, level, dice, _EDGES[level], least_degree=_LEAST_DEGREE[level])
        graph = drawn.graph
        answers = sorted(tuple(sorted(graph.numbered(S))) for S in all_answers(graph))
        around = {tuple(sorted([*row, *[v] * closed])) for v, row in enumerate(graph.lists)}
        too_easy = {pair for S in answers if S in around for pair in combinations(S, 2)}
        others = [S for S in answers if S not in around and len(S) >= 2 + (level == _HARD) + closed]
        choices: list[tuple[tuple[int, ...], tuple[int, ...]]] = [((), S) for S in others]
        if level == _HARD:
            choices = [
                (pair, S)
                for S in others
                for pair in combinations(S, 2)
                if pair not in too_easy and not graph.has_edge(*pair)
            ]
        if choices:
            smallest = min(len(S) for _, S in choices)
            return drawn, *dice.pick([each for each in choices if len(each[1]) == smallest])


def _containing(required: Sequence[int]) -> str:
    return f" that contains {names(required)}" if required else ""


def _lead(solution: Sequence[int], required: Sequence[int], dice: Dice) -> str:
    if len(solution) == len(required) + 1:
        return f"One answer has {len(solution)} vertices."
    v = dice.pick([v for v in solution if v not in required])
    return f"One answer has {len(solution)} vertices, and {name(v)} is among them."
