"""Equations and their substitutions, written in LaTeX."""

from collections.abc import Iterable, Mapping, Sequence

from algorithms.equations import Equation
from algorithms.equations.kkm import SYSTEM
from algorithms.equations.solver import Solved
from explorer.lessons.text import tex_number

__all__ = [
    "combination",
    "count_of",
    "in_one_line",
    "known_counts",
    "label",
    "stated",
    "substituted",
    "whole_system",
]

_LABELS = {equation.id: f"({i})" for i, equation in enumerate(SYSTEM, 1)}
_LINES = 5
_LINE_CHARACTERS = 38


def label(equation_id: str) -> str:
    """Return the lesson's number for an equation, in parentheses."""
    return _LABELS[equation_id]


def count_of(pattern: str) -> str:
    return rf"\#\text{{{pattern}}}"


def stated(equation: Equation, value: int) -> list[str]:
    """Return an equation with the value of its left side, broken into lines."""
    return _equality(value, _symbolic(equation.coefficients))


def whole_system(sides: Mapping[str, int]) -> list[str]:
    """Return the ten equations, one a line."""
    rights = [" ".join(_symbolic(equation.coefficients)) for equation in SYSTEM[:-1]]
    return [
        rf"{label(equation.id)}\quad {tex_number(sides[equation.id])} = {right}"
        for equation, right in zip(
            SYSTEM, [*rights, r"\text{the sum of all eleven counts}"], strict=True
        )
    ]


def combination(multipliers: Mapping[str, int]) -> str:
    ordered = sorted(multipliers.items(), key=lambda item: item[1] < 0)
    return " ".join(_signed((factor, r"\cdot", label(id)) for id, factor in ordered))


def in_one_line(solved: Solved) -> str:
    return " ".join([tex_number(solved.left), "=", *_symbolic(solved.step.coefficients)])


def known_counts(solved: Solved) -> str:
    """Name the counts that a step puts in, with their values if there are few."""
    known = [name for name in solved.step.coefficients if name != solved.step.pattern]
    if len(known) > 2:
        return f"the {len(known)} counts that we know"
    return " and ".join(f"${count_of(H)} = {tex_number(solved.counts[H])}$" for H in known)


def substituted(solved: Solved) -> list[str]:
    """Return a step's equation, its known counts put in and its solution, as far as they fit."""
    step, counts = solved.step, solved.counts
    with_numbers = _signed(
        (times, r"\,", count_of(name))
        if name == step.pattern
        else (times, r"\cdot", tex_number(counts[name]))
        for name, times in step.coefficients.items()
    )
    symbols, numbers = (
        _equality(solved.left, t) for t in (_symbolic(step.coefficients), with_numbers)
    )
    times = step.coefficients[step.pattern]
    known = tex_number(solved.left - times * counts[step.pattern])
    added_up = _equality(solved.left, [known, "+", *_symbolic({step.pattern: times})])
    fullest = next(lines for lines in (symbols + numbers, numbers, added_up) if len(lines) < _LINES)
    return [*fullest, f"{count_of(step.pattern)} = {tex_number(counts[step.pattern])}"]


def _symbolic(coefficients: Mapping[str, int]) -> list[str]:
    return _signed((times, r"\,", count_of(name)) for name, times in coefficients.items())


def _signed(terms: Iterable[tuple[int, str, str]]) -> list[str]:
    """Write each (factor, multiplication sign, quantity) with its sign, omitting a factor of 1."""
    written = [
        ("- " if factor < 0 else "+ ") + (what if abs(factor) == 1 else f"{abs(factor)}{by} {what}")
        for factor, by, what in terms
    ]
    return [written[0].removeprefix("+ "), *written[1:]]


def _equality(left: int, terms: Sequence[str]) -> list[str]:
    lines = [f"{tex_number(left)} = {terms[0]}"]
    for term in terms[1:]:
        if _width(f"{lines[-1]} {term}") > _LINE_CHARACTERS:
            lines.append(r"\qquad {}")
        lines[-1] += f" {term}"
    return lines


def _width(tex: str) -> int:
    for command, shown in (r"\text", ""), (r"\cdot", "."), (r"\qquad", "   "), (r"\,", ""):
        tex = tex.replace(command, shown)
    return sum(character not in "\\{}" for character in tex)
