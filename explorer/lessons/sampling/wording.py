"""Words and formulas for patterns, residues and chances."""

from collections.abc import Mapping
from decimal import ROUND_CEILING, Context

from algorithms.equations.table import EQUATIONS
from algorithms.graph import Array, Graph
from algorithms.patterns import pattern_named
from algorithms.sampling.congruences import Congruence
from algorithms.sampling.quantity import Quantity
from algorithms.sampling.trials import error_after
from explorer.lessons.marks import Choose
from explorer.lessons.scenes import is_drawable
from explorer.lessons.text import counted, names, tex_number

__all__ = [
    "chance",
    "copies",
    "described",
    "failure_bound",
    "menu_name",
    "proof_question",
    "residue_question",
    "sample_words",
    "symbols_of",
    "tex_residue",
    "tex_sum",
    "vanishing",
]

_SYMBOLS = {
    "n -": "$n$ is the number of vertices",
    "{m}": "$m$ is the number of edges",
    "d_": "$d_v$ is the [[degree]]",
    "c_": "$c_{uv}$ counts [[common neighbor|common neighbors]]",
    "p_": "$p_{uv}$ counts the other neighbors of $u$ that $v$ lacks",
    "t_": "$t_v$ counts the triangles through $v$",
    "A^3": "the trace counts 3-edge walks between non-neighbors",
}
# The patterns that a first course may not have named.
_SHAPES = {
    "diamond": "two triangles on one edge",
    "paw": "a triangle with a tail",
    "claw": "a star with three leaves",
    "C4": "a square",
    "P4": "a path",
    "2K2": "two separate edges",
    "co-diamond": "an edge and two lone vertices",
    "co-paw": "a 2-edge path and a lone vertex",
    "co-claw": "a triangle and a lone vertex",
    "chair": "a claw with one long leg",
    "4-pan": "a square with a tail",
}


def menu_name(pattern: str) -> str:
    return f"{pattern}: {_SHAPES[pattern]}" if pattern in _SHAPES else pattern


def described(pattern: str) -> str:
    """Say in a few words what a four- or five-vertex pattern looks like."""
    if pattern in _SHAPES:
        return _SHAPES[pattern]
    if pattern.endswith("+K1"):
        return f"a {pattern.removesuffix('+K1')} and a vertex adjacent to none of it"
    base = pattern_named(pattern).complement.name
    if base.endswith("+K1"):
        rest = pattern_named(base.removesuffix("+K1")).complement.name
        return f"a {rest} and a vertex adjacent to all of it"
    return f"the [[complement]] of a {base}"


def copies(number: int, pattern: str) -> str:
    """Write "6 diamonds", or "6 copies of C4" where a name takes no plural."""
    if pattern.replace("-", "").isalpha():
        return counted(number, pattern)
    return f"{counted(number, 'copy', 'copies')} of {pattern}"


def vanishing(modulus: int) -> str:
    return "an even number of times" if modulus == 2 else f"a multiple of {modulus} times"


def sample_words(graph: Graph, kept: Array) -> str:
    """Name a sample's vertices; only count them if naming would pull them into a partial view."""
    if not len(kept):
        return "no vertex"
    return names(kept, 8) if is_drawable(graph) else counted(len(kept), "vertex")


def chance(probability: float) -> str:
    """Write a probability as a percentage, or as a power of ten if it is tiny."""
    if probability >= 1e-4:
        return f"{100 * probability:.3g}%"
    mantissa, exponent = f"{probability:.2e}".split("e")
    return rf"${mantissa} \cdot 10^{{{int(exponent)}}}$"


def failure_bound(trials: int) -> str:
    """Write the most that the chance of so many failures can be, rounded up to stay a bound."""
    return chance(float(Context(3, ROUND_CEILING).create_decimal(error_after(trials))))


def symbols_of(congruence: Congruence) -> str:
    """Return a sentence that explains the letters in a congruence's left sides."""
    formulas = " ".join(EQUATIONS[id].tex for id in congruence.multipliers)
    meanings = "; ".join(words for sign, words in _SYMBOLS.items() if sign in formulas)
    where = "We count in the [[complement]], where" if congruence.in_complement else "Here"
    return f"{where} {meanings}."


def tex_sum(multipliers: Mapping[str, int]) -> str:
    r"""Write a linear combination of formulas, such as "x - 2\,y"."""
    terms = (
        ("- " if times < 0 else "+ ") + (rf"{abs(times)}\," if abs(times) != 1 else "") + formula
        for formula, times in multipliers.items()
    )
    return " ".join(terms).removeprefix("+ ")


def tex_residue(quantity: Quantity) -> str:
    if quantity.value == quantity.residue:
        return f"Q = {quantity.value}"
    return (
        rf"Q = {tex_number(quantity.value)} \equiv {quantity.residue} \pmod{{{quantity.modulus}}}"
    )


def proof_question(quantity: Quantity, pattern: str) -> Choose:
    return Choose(
        f"Here $Q = {tex_number(quantity.value)}$. What does that prove?",
        [f"The graph has a {pattern}", f"The graph has no {pattern}", "Neither"],
        0 if quantity.residue else 2,
    )


def residue_question(quantity: Quantity, pattern: str) -> Choose:
    """Ask for the residue or, if Q is its own residue, for what it proves."""
    if quantity.value == quantity.residue:
        return proof_question(quantity, pattern)
    return Choose(
        f"Here $Q = {tex_number(quantity.value)}$. What is its residue modulo {quantity.modulus}?",
        [str(residue) for residue in range(quantity.modulus)],
        quantity.residue,
    )
