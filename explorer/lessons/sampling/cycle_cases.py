"""How each of the five cases of the 4-cycle count is drawn, written and explained."""

from dataclasses import dataclass

from explorer.lessons.panels import Sketch
from explorer.looks import LookName

__all__ = ["CASE_PICTURES", "CasePicture"]

_LOOKS: dict[str, LookName] = {"L": "blue", "M": "green", "H": "orange", "R": "gray"}


@dataclass(frozen=True)
class CasePicture:
    """One case. A shape spells the classes around a cycle, where R is middle or low."""

    phase: str
    shapes: tuple[str, ...]
    caption: str
    tex: str

    def sketches(self) -> list[Sketch]:
        return [self.sketch(shape, "") for shape in self.shapes]

    def sketch(self, shape: str, caption: str) -> Sketch:
        return Sketch(
            positions=[(0, 0), (1.5, 0), (1.5, 1.5), (0, 1.5)],
            edges=[(0, 1), (1, 2), (2, 3), (0, 3)],
            labels=list(shape),
            looks={i: _LOOKS[letter] for i, letter in enumerate(shape)},
            caption=caption,
        )


CASE_PICTURES = {
    "I": CasePicture(
        "Case I",
        ("HHHH",),
        "**Case I: four high corners.** Squaring the matrix of the high vertices gives $w_H$ for "
        "every high pair. Any two witnesses close a cycle, and each cycle is met at both "
        "diagonals, so it counts one half at each.",
        r"\sum_{\{u, v\} \subseteq H} \tfrac12 \binom{w_H}{2}",
    ),
    "II": CasePicture(
        "Case II",
        ("HRHR", "RRHR", "RRRR"),
        "**Case II: two opposite corners in $R$**, that is, not high. Walking through each vertex "
        "of $R$ tallies $w_R = w_L + w_M$ for all pairs. A cycle wholly in $R$ is met at both "
        "diagonals, so such a pair counts one half.",
        r"\sum_{\{u, v\} \not\subseteq R} \binom{w_R}{2}"
        r" + \sum_{\{u, v\} \subseteq R} \tfrac12 \binom{w_R}{2}",
    ),
    "III": CasePicture(
        "Case III",
        ("HHHR",),
        "**Case III: exactly three high corners.** One diagonal joins two high vertices, with a "
        "high witness on one side and one from $R$ on the other. Both numbers are known by now, so "
        "multiply them.",
        r"\sum_{\{u, v\} \subseteq H} w_H \, w_R",
    ),
    "IVa": CasePicture(
        "Case IV",
        ("HHML", "HHMM"),
        "**Case IVa: two adjacent high corners, and a middle one.** It lies opposite a high "
        "corner. A product of a middle × high and a high × high matrix gives their $w_H$. With two "
        "middle corners a cycle is met twice, so $w_M$ counts one half.",
        r"\sum_{u \in M,\, v \in H} w_H \left(w_L + \tfrac12 w_M\right)",
    ),
    "IVb": CasePicture(
        "Case IV",
        ("HHLL",),
        "**Case IVb: two adjacent high corners and two low ones.** Low vertices are too many for a "
        "matrix. But an edge between two of them extends in at most "
        r"$\sqrt{D} \cdot \sqrt{D}$ ways, so try them all.",
        r"\sum_{uv \in E(L)} \#\{\text{high edges from } N(u) \text{ to } N(v)\}",
    ),
}
