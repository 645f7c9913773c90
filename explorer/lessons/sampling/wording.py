"""Words and formulas for patterns, residues and chances."""

from collections.abc import Mapping

from algorithms.sampling.quantity import Quantity
from explorer.lessons.marks import Choose
from explorer.lessons.text import counted, tex_number

__all__ = ["chance", "copies", "residue_question", "tex_residue", "tex_sum"]


def copies(number: int, pattern: str) -> str:
    """Write "6 diamonds", or "6 copies of C4" where a name takes no plural."""
    if pattern.replace("-", "").isalpha():
        return counted(number, pattern)
    return f"{counted(number, 'copy', 'copies')} of {pattern}"


def chance(probability: float) -> str:
    """Write a probability as a percentage, or as a power of ten if it is tiny."""
    if probability >= 1e-4:
        return f"{100 * probability:.3g}%"
    mantissa, exponent = f"{probability:.2e}".split("e")
    return rf"${mantissa} \cdot 10^{{{int(exponent)}}}$"


def tex_sum(multipliers: Mapping[str, int]) -> str:
    r"""Write a linear combination of formulas, such as "x - 2\,y"."""
    terms = (
        ("- " if times < 0 else "+ ") + (rf"{abs(times)}\," if abs(times) != 1 else "") + formula
        for formula, times in multipliers.items()
    )
    return " ".join(terms).removeprefix("+ ")


def tex_residue(quantity: Quantity) -> str:
    return (
        rf"Q = {tex_number(quantity.value)} \equiv {quantity.residue} \pmod{{{quantity.modulus}}}"
    )


def residue_question(quantity: Quantity) -> Choose:
    return Choose(
        f"Here $Q = {tex_number(quantity.value)}$. What is its residue modulo {quantity.modulus}?",
        [str(residue) for residue in range(quantity.modulus)],
        quantity.residue,
    )
