"""Words and formulas for patterns, residues and chances."""

from collections.abc import Mapping

from algorithms.equations.table import EQUATIONS
from algorithms.graph import Array, Graph
from algorithms.sampling.congruences import Congruence
from algorithms.sampling.quantity import Quantity
from explorer.lessons.marks import Choose
from explorer.lessons.scenes import is_drawable
from explorer.lessons.text import counted, names, tex_number

__all__ = [
    "chance",
    "copies",
    "residue_question",
    "sample_words",
    "symbols_of",
    "tex_residue",
    "tex_sum",
]

_SYMBOLS = {
    "d_": "$d_v$ is the [[degree]]",
    "c_": "$c_{uv}$ counts [[common neighbor|common neighbors]]",
    "p_": "$p_{uv}$ counts the neighbors that $u$ has and $v$ lacks",
    "t_": "$t_v$ counts the triangles through $v$",
    "A^3": "$A$, $C$ are the matrices of edges and non-edges",
}


def copies(number: int, pattern: str) -> str:
    """Write "6 diamonds", or "6 copies of C4" where a name takes no plural."""
    if pattern.replace("-", "").isalpha():
        return counted(number, pattern)
    return f"{counted(number, 'copy', 'copies')} of {pattern}"


def sample_words(graph: Graph, kept: Array) -> str:
    """Name a sample's vertices; only count them if naming would pull them into a partial view."""
    return names(kept, 8) if is_drawable(graph) and len(kept) else counted(len(kept), "vertex")


def chance(probability: float) -> str:
    """Write a probability as a percentage, or as a power of ten if it is tiny."""
    if probability >= 1e-4:
        return f"{100 * probability:.3g}%"
    mantissa, exponent = f"{probability:.2e}".split("e")
    return rf"${mantissa} \cdot 10^{{{int(exponent)}}}$"


def symbols_of(congruence: Congruence) -> str:
    """Return a sentence that explains the letters in a congruence's left sides."""
    formulas = " ".join(EQUATIONS[id].tex for id in congruence.multipliers)
    meanings = "; ".join(words for sign, words in _SYMBOLS.items() if sign in formulas)
    if congruence.in_complement:
        return f"The sums are taken in the [[complement]], where {meanings}."
    return f"Here {meanings}."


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


def residue_question(quantity: Quantity) -> Choose:
    return Choose(
        f"Here $Q = {tex_number(quantity.value)}$. What is its residue modulo {quantity.modulus}?",
        [str(residue) for residue in range(quantity.modulus)],
        quantity.residue,
    )
