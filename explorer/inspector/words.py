"""Patterns and large numbers in words."""

from decimal import Decimal

from explorer.lessons.text import counted

__all__ = ["DESCRIPTIONS", "compact", "copies"]

DESCRIPTIONS = {
    "3K1": "three vertices with no edge among them",
    "co-P3": "an edge and a vertex adjacent to neither end",
    "P3": "a path on three vertices whose ends are not adjacent",
    "triangle": "three vertices, every two of them adjacent",
    "4K1": "four vertices with no edge among them",
    "co-diamond": "four vertices with just one edge among them",
    "co-paw": "a P3 and a vertex adjacent to none of it",
    "2K2": "two edges with no edge between them",
    "co-claw": "a triangle and a vertex adjacent to none of it",
    "P4": "a path on four vertices with no further edge",
    "claw": "a vertex with three neighbors, no two of them adjacent",
    "paw": "a triangle and a vertex adjacent to just one corner",
    "C4": "a cycle on four vertices with neither diagonal",
    "diamond": "two triangles on one edge, whose tips are not adjacent",
    "K4": "four vertices, every two of them adjacent",
}
_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


def compact(number: int) -> str:
    """Write a count in at most nine characters, rounding from ten million on.

    >>> compact(2_260_269), compact(16_657_548_433)
    ('2,260,269', '1.67×10¹⁰')
    """
    if number < 10**7:
        return f"{number:,}"
    digits, power = f"{Decimal(number):.2e}".split("e+")
    return f"{digits}×10{power.translate(_RAISED)}"


def copies(number: int) -> str:
    return counted(number, "copy", "copies")
