"""An induced copy of a pattern F of treewidth t, by a dynamic program over the host's blocks.

The host has a minimal triangulation in which no clique holds more than t + 1 vertices of the copy.
A state (C, μ, U) asks whether the pattern vertices U fit inside the block's component C, given the
map μ of those that lie in N(C); U is a union of components of F without the vertices of μ. A step
picks a good PMC K, maps some of U, or none, into K ∩ C, and shares out the remaining components of
the pattern among the components of C − K. One of those may have to take several.

Fomin and Villanger, Theorem 4.1, whose bound would imply P = NP and whose sketch gives wrong
answers: see "inherited images", "partial bags", "sets of components" and "packing" in
docs/errata.md. As implemented: |Π|·(kn)^(t+O(1))·2^O(d) for |Π| PMCs and k pattern vertices, where
d is the most components that removing t + 1 vertices leaves of F. States are solved on demand.
"""

from collections.abc import Generator, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias, TypeVar

from algorithms.events import Event, Run
from algorithms.graph import Graph
from algorithms.triangulation.bitsets import Part, adjacency_of, components, mask_of, members
from algorithms.triangulation.blocks import Triple
from algorithms.triangulation.programs.bounds import width_of
from algorithms.triangulation.programs.narrowest import narrowest_bags
from algorithms.triangulation.programs.states import Choices, choices_of

__all__ = [
    "Map",
    "PatternMeasured",
    "State",
    "StateDecided",
    "Step",
    "StepFailed",
    "StepTaken",
    "StepTried",
    "embed_by_blocks",
]

Map: TypeAlias = frozenset[tuple[int, int]]  # pairs (pattern vertex, host vertex)
T = TypeVar("T")


class State(NamedTuple):
    component: int
    placed: Map
    unplaced: int


# A computation that asks about smaller states by yielding them. Nested calls would overflow
# Python's stack on a long path.
Asking: TypeAlias = Generator[State, bool, T]


@dataclass(frozen=True)
class Step:
    """A state's map extended to `placed` inside a PMC, and the components of F that are left."""

    state: State
    triple: Triple
    placed: Map
    pieces: Sequence[Part]


@dataclass(frozen=True)
class PatternMeasured(Event):
    """The pattern has this treewidth."""

    width: int


@dataclass(frozen=True)
class StepTried(Event):
    """The pieces of this step are about to be shared out."""

    step: Step


@dataclass(frozen=True)
class StepFailed(Event):
    """No sharing works. `stuck` is a piece that no inner block may take, or else 0."""

    step: Step
    stuck: int


@dataclass(frozen=True)
class StateDecided(Event):
    """A state is false, or true by `step` and the true states `shares`."""

    state: State
    step: Step | None
    shares: Sequence[State]


@dataclass(frozen=True)
class StepTaken(Event):
    """On the walk back from the whole host, the map of this step joins the copy."""

    step: Step
    shares: Sequence[State]


def embed_by_blocks(host: Graph, pattern: Graph, run: Run) -> dict[int, int] | None:
    """Map each vertex of the pattern to one of the host, or return None if there is no copy.

    >>> path = Graph.from_edges(3, [(0, 1), (1, 2)])
    >>> sorted(embed_by_blocks(path, Graph.from_edges(2, []), Run()).values())
    [0, 2]
    """
    if pattern.n == 0 or pattern.n > host.n:
        return None if pattern.n else {}
    with run.observed_by(None):
        t = width_of(narrowest_bags(pattern, run))
    if run.observe:
        run.observe(PatternMeasured(t))
    program = _Program(host, pattern, t, choices_of(host, run), run)
    root = State((1 << host.n) - 1, frozenset(), (1 << pattern.n) - 1)
    return program.walk_back(root) if program.decide(root) else None


class _Program:
    def __init__(self, host: Graph, pattern: Graph, t: int, choices: Choices, run: Run) -> None:
        self._G, self._F = adjacency_of(host, run), adjacency_of(pattern, run)
        self._room, self._choices, self._run = t + 1, choices, run
        self._proofs: dict[State, tuple[Step, list[State]] | None] = {}

    def decide(self, root: State) -> bool:
        stack = [self._solve(root)]
        answer = None  # What starts a generator.
        while stack:
            try:
                asked = stack[-1].send(answer)  # type: ignore[arg-type]
            except StopIteration as finished:
                stack.pop()
                answer = finished.value
            else:
                stack.append(self._solve(asked))
                answer = None
        return bool(answer)

    def walk_back(self, root: State) -> dict[int, int]:
        images: dict[int, int] = {}
        states = [root]
        while states:
            proof = self._proofs[states.pop()]
            assert proof is not None
            step, shares = proof
            if self._run.observe:
                self._run.observe(StepTaken(step, shares))
            images.update(step.placed)
            states += reversed(shares)
        return images

    def _solve(self, state: State) -> Asking[bool]:
        """Decide a state with no more vertices to place than its component has."""
        self._run.report("states decided", len(self._proofs))
        proof = None
        for step in self._steps(state):
            if self._run.observe:
                self._run.observe(StepTried(step))
            if (shares := (yield from self._share_out(step))) is not None:
                proof = step, shares
                break
        self._proofs[state] = proof
        if self._run.observe:
            self._run.observe(StateDecided(state, *(proof or (None, []))))
        return proof is not None

    def _steps(self, state: State) -> Iterator[Step]:
        for triple in self._choices[state.component]:
            free = triple.pmc & state.component
            for placed, Y in self._extensions(state.placed, state.unplaced, free):
                self._run.spend(len(self._F))
                yield Step(state, triple, placed, components(self._F, state.unplaced ^ Y))

    def _extensions(self, placed: Map, unplaced: int, free: int) -> Iterator[tuple[Map, int]]:
        """Yield each induced map that adds a set Y of unplaced vertices, with Y; Y = ∅ is last."""
        if len(placed) < self._room:
            for y in members(unplaced):
                self._run.spend(1 + len(placed))
                fitting = free
                for x, v in placed:
                    fitting &= self._G[v] if self._F[y] >> x & 1 else ~self._G[v]
                later = unplaced & -(2 << y)
                for w in members(fitting):
                    for more, Y in self._extensions(placed | {(y, w)}, later, free ^ 1 << w):
                        yield more, Y | 1 << y
        yield placed, 0

    def _share_out(self, step: Step) -> Asking[list[State] | None]:
        """Give each piece of the pattern to one inner block, and return the blocks' states."""
        inner = step.triple.inner
        maps = [self._seen_from(D, step.placed) for D in inner]
        domains = [mask_of(x for x, _ in seen) for seen in maps]
        admitted = [
            [P for P, N in step.pieces if not N & ~domain and P.bit_count() <= D.bit_count()]
            for D, domain in zip(inner, domains, strict=True)
        ]
        last_chance = {P: i for i, pieces in enumerate(admitted) for P in pieces}
        stuck = next((P for P, _ in step.pieces if P not in last_chance), 0)
        shared: dict[int, list[State]] = {} if stuck else {0: []}
        for i, D in enumerate(inner):
            before, shared = shared, {}
            for R, shares in before.items():
                due = sum(P for P in admitted[i] if not P & R and last_chance[P] == i)
                for Q in _unions([P for P in admitted[i] if not P & (R | due)], due):
                    self._run.spend(4)
                    state = State(D, maps[i], Q)
                    if R | Q not in shared and (yield from self._holds(state)):
                        shared[R | Q] = [*shares, state] if Q else shares
        if not shared and self._run.observe:
            self._run.observe(StepFailed(step, stuck))
        return next(iter(shared.values()), None)  # Each piece had a last chance, so all are placed.

    def _seen_from(self, D: int, placed: Map) -> Map:
        """Keep every image in N(D), since its non-edges bind the block as much as its edges."""
        self._run.spend(1 + len(placed))
        return frozenset((x, v) for x, v in placed if self._G[v] & D)

    def _holds(self, state: State) -> Asking[bool]:
        if not 0 < state.unplaced.bit_count() <= state.component.bit_count():
            return not state.unplaced
        return self._proofs[state] is not None if state in self._proofs else (yield state)


def _unions(pieces: Sequence[int], base: int) -> Iterator[int]:
    """Yield the union of `base` with each subfamily of the disjoint pieces, by a Gray code."""
    yield base
    for count in range(1, 1 << len(pieces)):
        base ^= pieces[(count & -count).bit_length() - 1]
        yield base
