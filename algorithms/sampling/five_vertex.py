"""Five-vertex patterns by sampling: fix one vertex, and count the other four modulo q.

Fix an anchor v, and call its neighbors near and the other vertices far. For each pattern we give a
quantity Q that takes at most two matrix products and equals, modulo q, the number of copies in
which v plays one chosen role. A complemented pattern is sought in the complement.

H + K1. The anchor is the isolated vertex, and Q is the dense congruence for H on the far vertices.

Chair and 4-pan. For each edge from a near x to a far y, count the paths w–x–y–z with w far, w not
adjacent to y, and z not adjacent to x. The choices of w and z are independent, so the edge adds a
product of two numbers, each a degree minus an entry of a matrix product. Of the ten pairs among
v, w, x, y and z, only wz is left open.

    Chair: z is far. If wz is no edge, the five form a chair with v as a leaf at its center x, and
    such a chair fixes w, x, y and z. If wz is an edge, w–x–y–z is a square with v hanging from x,
    and y can be either neighbor of x on it. So Q = chairs + 2 × (4-pans), and q = 2.

    4-pan: z is near. If wz is no edge, v–x–y–z is a square with w hanging from x: a 4-pan with v on
    its square, next to the vertex of degree three, which again fixes all roles. If wz is an edge,
    the five form K_{2,3}, and xy can be any of the four edges that avoid v. So
    Q = 4-pans + 4 × K_{2,3}, and q = 4.

A trial draws one sample and evaluates Q on it around every vertex of the graph, sampled or not. If
there is a copy, then around its own anchor the count is a non-zero multilinear polynomial of degree
four in the coins, so the trial succeeds with probability at least 1/16. A non-zero residue always
proves a copy, so the other anchors add no error. Self-reduction then finds the four vertices.

Vassilevska Williams, Wang, Williams and Yu, "Finding four-node subgraphs in triangle time",
Theorem 1.4. The paper gives no procedure for the chair and the 4-pan (docs/errata.md, "Chair and
4-pan"). A trial is O(n) matrix products: O(n^(ω+1)) as the theorem states, and O(n⁴) as
implemented. For the chair and the 4-pan one side of each product is the anchor's degree, which
gives O((n + m) n²), where m counts the edges of the graph in which they are sought.
"""

from dataclasses import dataclass

import numpy as np

from algorithms.events import Event, Run
from algorithms.graph import Array, Graph
from algorithms.matrices import product, require_matrix
from algorithms.method import Absent
from algorithms.patterns import Pattern
from algorithms.result import Witness
from algorithms.sampling.congruences import DENSE
from algorithms.sampling.quantity import Measure, Quantity, complemented, matrix_measure, submatrix
from algorithms.sampling.self_reduction import self_reduce
from algorithms.sampling.trials import error_after, samples, trials_for

__all__ = [
    "AnchorTried",
    "AnchoredMeasures",
    "Anchoring",
    "PathQuantity",
    "SampleDrawn",
    "anchoring_of",
    "find_around_anchors",
]

_PATH_MODULI = {"chair": 2, "4-pan": 4}


@dataclass(frozen=True)
class Anchoring:
    """A pattern as `base`, or as its complement. `rest` is H if the base is H + K1, else None."""

    base: str
    in_complement: bool
    rest: str | None

    @property
    def modulus(self) -> int:
        return DENSE[self.rest].modulus if self.rest else _PATH_MODULI[self.base]


@dataclass(frozen=True, eq=False)
class PathQuantity(Quantity):
    """Q for the chair or the 4-pan: the edge near[i]–far[j] adds ws[i, j] × zs[i, j]."""

    near: Array
    far: Array
    ws: Array
    zs: Array


@dataclass(frozen=True, eq=False)
class SampleDrawn(Event):
    """A trial begins. Trials are numbered from 1."""

    number: int
    kept: Array


@dataclass(frozen=True, eq=False)
class AnchorTried(Event):
    """Q was evaluated around an anchor, which splits the rest of the sample into near and far."""

    anchor: int
    near: Array
    far: Array
    quantity: Quantity


def anchoring_of(pattern: Pattern) -> Anchoring:
    """Say how one of the five-vertex patterns is sought.

    >>> from algorithms.patterns import pattern_named
    >>> anchoring_of(pattern_named("gem"))
    Anchoring(base='P4+K1', in_complement=True, rest='P4')
    """
    in_complement = not (pattern.name in _PATH_MODULI or pattern.name.endswith("+K1"))
    base = (pattern.complement if in_complement else pattern).name
    return Anchoring(base, in_complement, None if base in _PATH_MODULI else base[: -len("+K1")])


def find_around_anchors(
    graph: Graph, pattern: Pattern, seed: int, error: float, run: Run
) -> Witness | Absent:
    """Return a copy, anchor first, or a "no" that is wrong with probability at most `error`."""
    measures, trials = AnchoredMeasures(graph, anchoring_of(pattern), run), trials_for(error)
    for number, kept in samples(graph, trials, seed, run):
        if run.observe:
            run.observe(SampleDrawn(number, kept))
        for anchor in range(graph.n):
            measure = measures.around(anchor)
            quantity = measure(kept)
            if run.observe:
                run.observe(AnchorTried(anchor, *measures.split(anchor, kept), quantity))
            if quantity.residue:
                return (anchor, *self_reduce(measure, quantity, run))
    return Absent(error_after(trials))


class AnchoredMeasures:
    """The quantity of one pattern around each anchor of one graph."""

    def __init__(self, graph: Graph, anchoring: Anchoring, run: Run) -> None:
        require_matrix(graph.n, "sampling for five vertices")
        matrix = graph.matrix(bool)
        self._adjacent = complemented(matrix) if anchoring.in_complement else matrix
        self._anchoring, self._run = anchoring, run
        self._rest = (
            matrix_measure(self._adjacent, DENSE[anchoring.rest], run) if anchoring.rest else None
        )

    def split(self, anchor: int, vertices: Array) -> tuple[Array, Array]:
        """Return the near and the far ones among the vertices."""
        is_near = self._adjacent[anchor, vertices]
        return vertices[is_near], vertices[~is_near & (vertices != anchor)]

    def around(self, anchor: int) -> Measure:
        def measure(vertices: Array) -> Quantity:
            near, far = self.split(anchor, vertices)
            return self._rest(far) if self._rest else self._paths(near, far)

        return measure

    def _paths(self, near: Array, far: Array) -> PathQuantity:
        A, run = self._adjacent, self._run
        across = submatrix(A, near, far)
        among_far = submatrix(A, far, far)
        common_far = product(across, among_far, run)
        ws = across.sum(axis=1, keepdims=True) - 1 - common_far
        if self._anchoring.base == "chair":
            zs = among_far.sum(axis=0) - common_far
        else:
            zs = across.sum(axis=0) - 1 - product(submatrix(A, near, near), across, run)
        ws, zs = (ws * across).astype(np.int64), (zs * across).astype(np.int64)
        run.spend(among_far.size + 1)
        vertices = np.sort(np.concatenate([near, far]))
        value = int((ws * zs).sum())
        return PathQuantity(vertices, value, self._anchoring.modulus, {}, near, far, ws, zs)
