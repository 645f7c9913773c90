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
    corners: str
    method: str
    tex: str

    def sketches(self) -> list[Sketch]:
        return [self.sketch(shape, "") for shape in self.shapes]

    @property
    def outline(self) -> str:
        """Return one shape that covers all the others, with a blank for a corner of any class."""
        corners = map(set, zip(*self.shapes, strict=True))
        return "".join(c.pop() if len(c) == 1 else " " if "H" in c else "R" for c in corners)

    def sketch(self, shape: str, caption: str) -> Sketch:
        return Sketch(
            positions=[(0, 0), (1.5, 0), (1.5, 1.5), (0, 1.5)],
            edges=[(0, 1), (1, 2), (2, 3), (0, 3)],
            labels=[letter.strip() for letter in shape],
            looks={i: _LOOKS[letter] for i, letter in enumerate(shape) if letter in _LOOKS},
            caption=caption,
        )


CASE_PICTURES = {
    "I": CasePicture(
        "Case I",
        ("HHHH",),
        "**Case I: four high corners.**",
        "Squaring the matrix of the high vertices gives $w_H$ for every high pair. Any two of "
        "those neighbors close a cycle, which counts one half at each of its two opposite pairs.",
        r"\sum_{\{u, v\} \subseteq H} \tfrac12 \binom{w_H}{2}",
    ),
    "II": CasePicture(
        "Case II",
        ("HRHR", "RRHR", "RRRR"),
        "**Case II: two opposite corners that are not high.** R stands for middle or low.",
        "A vertex that is not high has few pairs of neighbors. Listing them gives "
        "$w_R = w_M + w_L$ for each pair $u, v$. Any two of those close a cycle, which counts one "
        "half if neither $u$ nor $v$ is high.",
        r"\sum_{\{u, v\} \not\subseteq R} \binom{w_R}{2}"
        r" + \sum_{\{u, v\} \subseteq R} \tfrac12 \binom{w_R}{2}",
    ),
    "III": CasePicture(
        "Case III",
        ("HHHR",),
        "**Case III: exactly three high corners.**",
        "Two of the high corners, $u$ and $v$, are opposite. The cycle takes one of their $w_H$ "
        "high common neighbors and one of the $w_R$ others, so we multiply these counts from "
        "cases I and II.",
        r"\sum_{\{u, v\} \subseteq H} w_H \, w_R",
    ),
    "IVa": CasePicture(
        "Case IV",
        ("HHML", "HHMM"),
        "**Case IVa: just two high corners, side by side, and a middle one.**",
        "A middle corner $u$ lies opposite a high corner $v$. They share one high neighbor, which "
        "a matrix product counts, and one that is not. If that is middle too, the cycle counts one "
        "half.",
        r"\sum_{u \in M,\, v \in H} w_H \left(w_L + \tfrac12 w_M\right)",
    ),
    "IVb": CasePicture(
        "Case IV",
        ("HHLL",),
        "**Case IVb: two high corners side by side, and two low ones.**",
        "Low vertices are too many for a matrix. But each end of an edge between two of them has "
        r"at most $\sqrt{D}$ neighbors, so we try all ways to extend it at both ends.",
        r"\sum_{\text{low } uv} \#\{\text{high edges from } N(u) \text{ to } N(v)\}",
    ),
}
