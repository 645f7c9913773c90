"""The steps that sum a left side on the graph, and those that explain its right side."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from math import comb

import numpy as np

from algorithms import Graph, verify
from algorithms.equations import Equation
from algorithms.equations.kkm import SideSummed
from algorithms.graph import Array
from explorer import limits
from explorer.lessons.equations.formulas import label, stated
from explorer.lessons.equations.shapes import (
    ANCHOR,
    MISSING,
    PRESENT,
    SHAPES,
    multiplicity_sketches,
)
from explorer.lessons.marks import Choose, PickVertices, Question, Role
from explorer.lessons.panels import Equations, Row, Table
from explorer.lessons.story import Story
from explorer.lessons.text import counted, name, name_set, names, pair, tex_number

__all__ = ["show_right_side", "show_sum"]

_IN_HAND = Role("current term", ANCHOR)
_COMMON = Role("common neighbors", "green")
_NEIGHBORS = Role("neighbors", PRESENT)
_STRANGERS = Role("strangers", MISSING)
_NEEDED = Role("must be an edge", PRESENT)
_BARRED = Role("must be missing", MISSING)
_NEIGHBOR_EDGES = Role("edges to neighbors", PRESENT)
_TIMES = {1: "once", 2: "twice"}

# What each sum adds up, with the symbols that its formula is the first to use.
_RULES = {
    "edge_books": "each edge $uv$ adds the pairs among the $c_{uv}$ common neighbors of its ends",
    "non_edge_books": "each non-edge adds the pairs among the common neighbors of its ends",
    "private_ends": "each edge $uv$ adds $p_{uv} p_{vu}$, where $p_{uv} = d_u - c_{uv} - 1$ counts "
    "the [[private neighbor|private neighbors]] of $u$: those that $v$ lacks",
    "open_walks": "each vertex $v$ adds its paths of three edges to a [[stranger]], that is, a "
    "non-neighbor. They number $(A^3 C)_{vv}$, with $C$ the matrix of the [[complement]]",
    "private_forks": "each edge adds the pairs of private neighbors at the same end",
    "triangles_with_stranger": "each vertex $v$ adds the number $t_v$ of its triangles times that "
    "of its strangers",
    "wedges_with_stranger": "each vertex adds its pairs of neighbors times its strangers",
    "disjoint_edges": "we count the pairs of edges without a common end",
    "edges_with_strangers": "each edge adds the pairs of vertices that are strangers to both ends",
}


@dataclass(frozen=True)
class _Term:
    """How one term comes about: a sentence, and the vertices that it speaks of."""

    sentence: str
    roles: Mapping[Role, Sequence[int]] = field(default_factory=dict)
    question: Question | None = None


def show_sum(story: Story, phase: str, line: str, summed: SideSummed) -> tuple[int, ...]:
    """Add the step for a sum with its largest term worked out; return one unit that it counts."""
    graph, equation, value = story.graph, summed.equation, summed.value
    shape = SHAPES[equation.side]
    largest = _largest_first(summed.terms)
    place = summed.places[largest[0]].tolist() if len(summed.terms) else []
    on_vertices = summed.places.shape[1] == 1
    if equation.side == "disjoint_edges":
        term, total = _disjoint_edges(graph, value), ""
        edges = graph.edges()
        place = edges[graph.degrees[edges].sum(axis=1).argmin()].tolist() if value else []
    elif value:
        term = _explain(graph, equation.side, place, int(summed.terms[largest[0]]))
        total = f" All terms add up to **{value:,}**."
    else:
        term, total = _Term("Here every term is 0,"), " so the sum is **0**."
    in_hand = place if value and shape.anchors else []
    around = [v for members in term.roles.values() for v in members[: limits.PART_VERTICES]]
    rows = [
        Row(
            [name(*at) if on_vertices else pair(*at), amount], at, ANCHOR if at == in_hand else None
        )
        for at, amount in zip(
            summed.places[largest].tolist(), summed.terms[largest].tolist(), strict=True
        )
        if amount
    ]
    formula = Equations(f"Sum {label(equation.id)}", [f"{equation.tex} = {tex_number(value)}"])
    header = ["vertex" if on_vertices else "pair", "term" if shape.anchors else "pairs that meet"]
    every = len(rows) == np.count_nonzero(summed.terms)
    table = Table("The terms that are not 0" if every else "The largest terms", header, rows)
    story.frame(
        phase,
        line,
        f"In sum {label(equation.id)}, {_RULES[equation.side]}. {term.sentence}{total}",
        vertices={**term.roles, _IN_HAND: in_hand},
        pairs={
            _NEIGHBOR_EDGES: [(u, v) for u in in_hand for v in around if graph.has_edge(u, v)],
            _IN_HAND: [in_hand] if len(in_hand) == 2 else [],
        },
        badges=dict(enumerate(summed.terms.tolist())) if on_vertices else None,
        dim=bool(in_hand) and not on_vertices,
        panels=[formula],
        beside=[table] if rows else [],
        question=term.question,
    )
    return shape.first_at(graph, place) if value else ()


def show_right_side(
    story: Story, phase: str, line: str, equation: Equation, value: int, unit: Sequence[int]
) -> None:
    """Add the step that shows why each pattern has its coefficient, beside a `unit` if given."""
    shape, coefficients = SHAPES[equation.side], equation.coefficients
    if equation.side == "quadruples":
        caption = (
            f"The last sum is $\\binom{{n}}{{4}} = {tex_number(value)}$, the number of ways to "
            f"choose four of the {counted(story.graph.n, 'vertex')}. Each such set induces exactly "
            "one of the eleven patterns."
        )
    else:
        caption = f"Sum {label(equation.id)} counts one shape: {shape.words}"
        if unit:
            induced = verify.induced_pattern(story.graph, story.graph.named(unit))
            caption += f", as in the {induced} {name_set(unit)}"
        caption += f". The shape fits {_fits(coefficients)}, and into no other pattern."
        caption += " Here the sum is 0, so no such pattern occurs." * (not value)
    first, times = max(coefficients.items(), key=lambda item: item[1])
    options = sorted({1, 2, 3, 4, 6, times})
    prompt = f"How many times does one {first} contain {shape.words}?"
    story.frame(
        phase,
        line,
        caption,
        vertices={Role("in the shape", PRESENT): unit, _IN_HAND: unit[: shape.anchors]},
        pairs={_NEEDED: shape.edges_of(unit), _BARRED: shape.gaps_of(unit)} if unit else None,
        dim=bool(unit),
        panels=[Equations(f"Equation {label(equation.id)}", stated(equation, value))],
        beside=[multiplicity_sketches(equation)],
        question=Choose(prompt, list(map(str, options)), options.index(times))
        if equation.id in ("KKM-1", "KKM-3", "KKM-5")
        else None,
    )


def _fits(coefficients: Mapping[str, int]) -> str:
    if len(coefficients) > 3:
        return f"into these {len(coefficients)} patterns, once for each drawing"
    *first, last = (
        f"{_TIMES.get(times, f'{times} times')} into a {pattern}"
        for pattern, times in coefficients.items()
    )
    return f"{', '.join(first)} and {last}"


def _largest_first(terms: Array) -> Array:
    return np.argsort(-terms, kind="stable")[: limits.TABLE_ROWS]


def _explain(graph: Graph, side: str, place: Sequence[int], term: int) -> _Term:
    if len(place) == 1:
        return _at_vertex(graph, side, place[0], term)
    u, v = place
    N_u, N_v = (set(graph.neighbors(end).tolist()) - {u, v} for end in place)
    common, only_u, only_v = sorted(N_u & N_v), sorted(N_u - N_v), sorted(N_v - N_u)
    c, p, q, total = len(common), len(only_u), len(only_v), tex_number(term)
    private = {Role(f"private to {name(u)}", "blue"): only_u}
    private[Role(f"private to {name(v)}", "orange")] = only_v
    match side:
        case "edge_books" | "non_edge_books":
            prompt = f"Which vertices are common neighbors of {name(u)} and {name(v)}?"
            return _Term(
                f"{name(u)} and {name(v)} share {names(common, 4)}, so they add "
                f"$\\binom{{{c}}}{{2}} = {total}$.",
                {_COMMON: common},
                PickVertices(prompt, common, place) if c <= limits.MATRIX_SIDE else None,
            )
        case "private_ends":
            return _Term(
                f"On {pair(u, v)}, {name(u)} has {names(only_u, 3)}, while "
                f"{name(v)} has {names(only_v, 3)}: the term is ${p} \\cdot {q} = {total}$.",
                private,
            )
        case "private_forks":
            return _Term(
                f"On {pair(u, v)}, {name(u)} has {p:,} and {name(v)} has {q:,}, so the term is "
                f"$\\binom{{{p}}}{{2}} + \\binom{{{q}}}{{2}} = {total}$.",
                private,
            )
    strangers = sorted(set(range(graph.n)) - N_u - N_v - {u, v})
    return _Term(
        f"For {pair(u, v)} those are {names(strangers, 5)}, so it adds "
        f"$\\binom{{{len(strangers)}}}{{2}} = {total}$.",
        {_STRANGERS: strangers},
    )


def _at_vertex(graph: Graph, side: str, v: int, term: int) -> _Term:
    neighbors = graph.neighbors(v).tolist()
    strangers = sorted(set(range(graph.n)) - {v, *neighbors})
    d, s, total = len(neighbors), len(strangers), tex_number(term)
    match side:
        case "open_walks":
            sentence = (
                f"From {name(v)}, {counted(term, 'path')} "
                f"{'leads' if term == 1 else 'lead'} to its {counted(s, 'stranger')}."
            )
        case "triangles_with_stranger":
            sentence = (
                f"{name(v)} lies in {counted(term // s, 'triangle')} and has "
                f"{counted(s, 'stranger')}, which makes {term:,}."
            )
        case _:
            sentence = (
                f"{name(v)} has degree {d:,} and {counted(s, 'stranger')}, so it adds "
                f"$\\binom{{{d}}}{{2}} \\cdot {s} = {total}$."
            )
    return _Term(sentence, {_NEIGHBORS: neighbors, _STRANGERS: strangers})


def _disjoint_edges(graph: Graph, value: int) -> _Term:
    pairs = comb(graph.m, 2)
    return _Term(
        f"With {counted(graph.m, 'edge')} there {'is' if pairs == 1 else 'are'} "
        f"{counted(pairs, 'pair')}. Beside each vertex is the number of pairs that meet there, "
        f"{pairs - value:,} in all. That leaves **{value:,}**."
    )
