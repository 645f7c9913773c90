"""The core lesson on counting: ten sums, one known count, and substitution."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import combinations
from math import comb

import numpy as np

from algorithms import PATTERNS
from algorithms.degree_split.k4 import k4_types
from algorithms.degree_split.split import square_root_threshold
from algorithms.equations import Equation
from algorithms.equations.counting import count_pattern, fastest_sides
from algorithms.equations.kkm import SYSTEM, SideSummed, Squared, sum_left_sides
from algorithms.equations.solver import Solved, solve
from algorithms.equations.table import KKM
from algorithms.events import Event
from algorithms.search.auto import find_copy
from algorithms.verify.counts import pattern_counts
from explorer import limits
from explorer.lessons import vocabulary
from explorer.lessons.equations import formulas
from explorer.lessons.equations.examples import EXAMPLES
from explorer.lessons.equations.sums import show_right_side, show_sum
from explorer.lessons.lesson import Lesson
from explorer.lessons.marks import Choose, Question, Role
from explorer.lessons.panels import Equations, Matrix, Panel, Row, Sketches, Table
from explorer.lessons.parameters import Choice, Settings
from explorer.lessons.pattern_sketch import pattern_sketch
from explorer.lessons.story import Story
from explorer.lessons.text import counted, name_set, names, tex_number
from explorer.looks import LookName

__all__ = ["LESSON"]

_PATTERNS = [*dict.fromkeys(name for equation in SYSTEM for name in equation.coefficients)]
_PHASES = ["Square", "Connected sums", "Other sums", "One count", "Substitute", "Result"]
_PSEUDOCODE = {
    "square": "square the adjacency matrix $A$",
    "connected": "take sums (1) to (5): connected patterns",
    "others": "take sums (6) to (10): all patterns",
    "known": "count one pattern directly",
    "solve": "solve for one unknown after another",
}


def _tell(story: Story, settings: Settings) -> None:
    graph, known = story.graph, settings["known"]
    story.outline(_PHASES, _PSEUDOCODE)
    story.frame(
        "Square",
        None,
        f"The graph has $n = {tex_number(graph.n)}$ "
        f"{vocabulary.agree(graph.n, 'vertex', 'vertices')}, "
        f"$m = {tex_number(graph.m)}$ {vocabulary.agree(graph.m, 'edge', 'edges')} "
        f"and {counted(comb(graph.n, 4), 'set')} of four vertices. Each set [[induced|induces]] "
        "one of these eleven patterns. We want the number $\\#H$ of copies of each pattern $H$, "
        "but shall count only one of them directly.",
        beside=[_ledger({})],
    )
    if graph.n <= limits.MATRIX_VERTICES:
        sides, _ = sum_left_sides(graph, story.watch(lambda event: _show_sums(story, event)))
        cliques = None
    else:
        sides, cliques = _sums_without_matrix(story)
    _show_system(story, sides, known)
    count = _count_directly(story, known, cliques)
    events: list[Event] = []
    counts = solve(SYSTEM, sides, known, count, story.watch(events.append))
    for solved in vocabulary.of_type(Solved, events):
        _show_solved(story, solved)
    _show_result(story, counts)


def _show_sums(story: Story, event: Event) -> None:
    if isinstance(event, Squared):
        _show_square(story, event)
    elif isinstance(event, SideSummed):
        where = _phase_and_line(event.equation)
        unit = show_sum(story, *where, event) if event.equation is not SYSTEM[-1] else ()
        show_right_side(story, *where, event.equation, event.value, unit)


def _sums_without_matrix(story: Story) -> tuple[dict[str, int], int]:
    left = fastest_sides(story.graph, story.watch(None))
    story.frame(
        "Square",
        "square",
        f"With {story.graph.n:,} vertices, $A^2$ is too large to build here. The sums need only "
        f"the degrees, the {counted(left.triangles, 'triangle')} and the "
        f"{counted(left.cycles, 'cycle')} of length four, which passes over the edges count.",
        badges=vocabulary.degree_badges(story.graph),
    )
    for equation in SYSTEM:
        show_right_side(story, *_phase_and_line(equation), equation, left[equation.id], ())
    return {equation.id: left[equation.id] for equation in SYSTEM}, left.cliques


def _phase_and_line(equation: Equation) -> tuple[str, str]:
    return ("Connected sums", "connected") if equation in KKM else ("Other sums", "others")


def _show_square(story: Story, event: Squared) -> None:
    graph, apart = story.graph, np.triu(event.square, 1)
    caption = (
        "We square the adjacency matrix $A$, which has a 1 for each edge. Entry $c_{uv}$ of $A^2$ "
        "is the number of [[common neighbor|common neighbors]] of $u$ and $v$, and the diagonal "
        "holds the degrees $d_v$. "
    )
    ends, shared = [], []
    if apart.any():
        ends = list(divmod(int(apart.argmax()), graph.n))
        shared = np.intersect1d(graph.neighbors(ends[0]), graph.neighbors(ends[1])).tolist()
        caption += f"For {names(ends)} it is {len(shared):,}: they share {names(shared, 4)}."
    else:
        caption += "Here no two vertices share a neighbor."
    rows = vocabulary.on_view(range(graph.n), ends)
    values = event.square[np.ix_(rows, rows)].astype(int).tolist()
    marks: list[tuple[int, int, LookName]] = [(ends[0], ends[1], "gold")] if ends else []
    matrix = Matrix(
        vocabulary.matrix_title("$A^2$", graph.n), rows, rows, values, marks, common=True
    )
    story.frame(
        "Square",
        "square",
        caption,
        vertices={Role("common neighbors", "green"): shared, Role("marked entry", "gold"): ends},
        pairs={Role("edges to neighbors", "blue"): [(u, w) for u in ends for w in shared]},
        beside=[matrix],
    )


def _show_system(story: Story, sides: Mapping[str, int], known: str) -> None:
    story.frame(
        "One count",
        "known",
        f"Here is the whole system, which shares out {counted(comb(story.graph.n, 4), 'set')} of "
        "four vertices. **Ten equations cannot fix eleven unknowns**, so one count must come from "
        f"elsewhere. Any of the eleven will do; we take ${formulas.count_of(known)}$.",
        beside=[Equations("The system", formulas.whole_system(sides))],
    )


def _count_directly(story: Story, known: str, cliques: int | None) -> int:
    """Add the steps that obtain the known count. `cliques` is the K4 count, if it is at hand."""
    if known != "K4":
        count = count_pattern(story.graph, PATTERNS[known], story.watch(None))
        opening = "Suppose that some other algorithm has done the counting, and reports"
    elif cliques is None:
        count, opening = _count_cliques(story), "The five types together make"
    else:
        count, opening = cliques, "The pass that counted the triangles also found"
    _show_count(story, "One count", "known", opening, known, {known: count}, [])
    return count


def _count_cliques(story: Story) -> int:
    graph, D = story.graph, square_root_threshold(story.graph)
    types = k4_types(graph, D, story.watch(None))
    is_high = graph.degrees > D
    story.frame(
        "One count",
        "known",
        "A [[K4]] is a vertex with a triangle among its neighbors. Call a vertex high if its "
        f"degree exceeds $\\lfloor\\sqrt{{m}}\\rfloor = {tex_number(D)}$: here "
        f"{names(np.flatnonzero(is_high).tolist(), 4)}. We count such triangles around the "
        "low and the high vertices separately. That gives $L(i)$, the number of K4 with $i$ low "
        "vertices.",
        vertices={
            vocabulary.LOW: np.flatnonzero(~is_high),
            vocabulary.HIGH: np.flatnonzero(is_high),
        },
        badges=vocabulary.degree_badges(graph),
        beside=[
            Table(
                "K4 by their number of low vertices",
                ["type", "vertices", "copies"],
                [
                    Row([f"$L({i})$", f"{i} low, {4 - i} high", n], look="green" if n else None)
                    for i, n in enumerate(types)
                ],
            )
        ],
    )
    return sum(types)


def _show_solved(story: Story, solved: Solved) -> None:
    step, count = solved.step, solved.counts[solved.step.pattern]
    unknown = f"${formulas.count_of(step.pattern)}$"
    given = formulas.known_counts(solved)
    if len(step.multipliers) == 1:
        title = f"Equation {formulas.label(*step.multipliers)}"
        caption = f"{title} has only one unknown left, {unknown}. Putting in {given} gives"
    else:
        title = f"{len(step.multipliers)} equations combined"
        caption = (
            "Every unused equation has two unknowns or more. So we combine equations: in "
            f"${formulas.combination(step.multipliers)}$ all unknowns cancel except {unknown}. "
            "That gives"
        )
    lines = formulas.substituted(solved)
    question = None
    if len(step.coefficients) == 2:
        (other,) = step.coefficients.keys() - {step.pattern}
        slips = {solved.left, abs(solved.left - solved.counts[other]), count + 1, count + 2}
        options = sorted({count, *sorted(slips - {count})[-3:]})
        prompt = f"We have ${formulas.in_one_line(solved)}$ and {given}. What is {unknown}?"
        question = Choose(prompt, [f"{option:,}" for option in options], options.index(count))
    panel = Equations(title, lines, len(lines) - 1)
    _show_count(
        story, "Substitute", "solve", caption, step.pattern, solved.counts, [panel], question
    )


def _show_count(
    story: Story,
    phase: str,
    line: str,
    opening: str,
    pattern: str,
    counts: Mapping[str, int],
    panels: Sequence[Panel],
    question: Question | None = None,
) -> None:
    """Add the step at which a count becomes known, with one of the copies that it stands for."""
    graph, count = story.graph, counts[pattern]
    copy = (count and find_copy(graph, PATTERNS[pattern], story.watch(None))) or ()
    pairs = list(combinations(copy, 2))
    which = f"{':' if count == 1 else ', such as'} {name_set(copy)}" if copy else ""
    story.frame(
        phase,
        line,
        f"{opening} **{counted(count, 'copy', 'copies')}** of the {pattern}{which}.",
        vertices={Role(f"one {pattern}", "red"): copy},
        pairs={
            Role("its edges", "red"): [p for p in pairs if graph.has_edge(*p)],
            Role("its missing edges", "purple"): [p for p in pairs if not graph.has_edge(*p)],
        },
        dim=bool(copy),
        panels=panels,
        beside=[_ledger(counts, pattern)],
        question=question,
    )


def _show_result(story: Story, counts: Mapping[str, int]) -> None:
    graph, total = story.graph, sum(counts.values())
    remark = _remark(counts) if total else "With fewer than four vertices they are all 0."
    story.frame(
        "Result",
        None,
        f"**All eleven counts** follow from one count and ten sums. {remark}",
        beside=[_ledger(counts)],
        verdict=pattern_counts(graph, counts) if graph.n <= limits.POLYNOMIAL_VERTICES else None,
    )
    rows = [Row([H, counts[H], f"{counts[H] / max(total, 1):.2%}"]) for H in _PATTERNS]
    story.below(Table("The census", ["pattern", "induced copies", "share of all sets"], rows))


def _remark(counts: Mapping[str, int]) -> str:
    most, absent = max(counts.values()), list(counts.values()).count(0)
    commonest = " and ".join(f"the **{H}**" for H in _PATTERNS if counts[H] == most)
    commonest = commonest.replace(" and", ",", commonest.count(" and") - 1)
    missing = f"{absent} of the eleven {vocabulary.agree(absent, 'is', 'are')} absent"
    return (
        f"The largest, {most:,}, belongs to {commonest}; "
        f"{missing if absent else 'every pattern occurs'}."
    )


def _ledger(counts: Mapping[str, int], newest: str = "") -> Sketches:
    """Draw the eleven patterns, each with its count if that is known."""
    sketches = []
    for pattern in _PATTERNS:
        sketch = pattern_sketch(pattern, caption=f"{pattern}: ?")
        if pattern in counts:
            look: LookName = "red" if pattern == newest else "green"
            looks = dict.fromkeys(range(4), look)
            sketch = replace(sketch, caption=f"{pattern}: **{counts[pattern]:,}**", looks=looks)
        sketches.append(sketch)
    return Sketches("The eleven counts", sketches)


LESSON = Lesson(
    id="equation-system",
    title="Equations: counting all patterns",
    claim="How many [[induced]] copies of each four-vertex pattern does the graph have? One matrix "
    "square gives ten sums, and each sum counts each pattern a known number of times. That makes "
    "ten linear equations in eleven unknowns, so one count yields all the others.",
    why=r"""
**Count one thing in two ways.** Take a small configuration on four vertices, such as an edge with
two common neighbors of its ends. Edge by edge there are $\sum_{uv \in E} \binom{c_{uv}}{2}$ of
them, where $c_{uv} = (A^2)_{uv}$. But the four vertices induce a K4 or a diamond. A K4 holds six
such configurations, one for each edge, and a diamond holds one. So the sum equals
$6\,\#\text{K4} + \#\text{diamond}$. Each of the other equations arises in the same way.

**Why one count is missing.** Add 1 to $\#\text{K4}$ and to $\#\text{4K1}$, 3 to $\#\text{C4}$ and
$\#\text{2K2}$, and 12 to $\#\text{paw}$ and $\#\text{co-paw}$. Take 6 from $\#\text{diamond}$ and
$\#\text{co-diamond}$, 4 from $\#\text{claw}$ and $\#\text{co-claw}$, and 12 from $\#\text{P4}$. No
right side changes, so the sums cannot tell the two solutions apart. That is the only freedom left,
and it moves every count, so **any one count fixes all eleven**.

**What it costs.** The sums take one matrix product: $O(n^\omega)$ in theory, $O(n^3)$ here. Up to
that product, the eleven patterns are therefore equally hard to count. Kloks, Kratsch and Müller
count K4 by a degree split, and give equations (1) to (5). Equations (6), (7) and (9) are from
Vassilevska Williams, Wang, Williams and Yu, and (8) and (10) from Lin, Soulignac and Szwarcfiter.
""",
    citation=f"{vocabulary.KKM}, section 7",
    parameters=(
        Choice(
            "known",
            "The known count",
            {pattern: pattern for pattern in _PATTERNS},
            help="Any one count fixes the other ten. Only the order of the substitutions changes.",
        ),
    ),
    examples=EXAMPLES,
    tell=_tell,
    terms={
        "private neighbor": "On an edge $uv$, a neighbor of $u$ that is neither $v$ nor adjacent "
        "to $v$. There are $p_{uv} = d_u - c_{uv} - 1$ of them.",
        "stranger": "A stranger to $v$ is another vertex that is not adjacent to $v$. There are "
        "$n - 1 - d_v$ of them.",
    },
)
