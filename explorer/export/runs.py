"""Words as runs of styled characters, with their widths: typesetting where there is no TeX.

Mathematics stays text, so that it can be edited in a drawing program: variables are italic,
indices and binomials are small and shifted, and a fraction is written with a slash.
"""

import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from html import unescape
from itertools import pairwise
from xml.etree.ElementTree import Element

from explorer.export.words import RELATION, Piece, Words, is_invisible
from explorer.lessons.text import VERTEX

__all__ = ["Font", "Run", "letter_width"]

# Arial, Helvetica and Liberation Sans share these widths, in thousandths of an em.
_BY_WIDTH = {
    222: "'ijl‘’",
    278: " \u00a0!,./:;I[\\]ft|·",
    333: '"()-`r{}“”',
    500: "*^Jcksvxyz",
    556: "#$0123456789?L_abdeghnopqu–",
    600: "+<=>~FTZ−×≤≥≈≠≡",
    667: "&ABEKPSVXY",
    722: "CDHNRUw",
    778: "GOQΩ",
    860: "%Mm",
    1000: "@W…→←—",
}
_WIDTHS = {letter: width / 1000 for width, letters in _BY_WIDTH.items() for letter in letters}
_RELATIONS = set("=<>≤≥≠≈≡→←⇒⇔∈∉∋⊆⊂⊇⊃⊈")
_OPERATIONS = set("+−×·⋅∪∩∖⧵")
_COMMON_SIGNS = str.maketrans("⋅⧵∖", "·\\\\")  # Few fonts have the former.
_BARRED = {"mfrac", "msqrt", "mstyle"}
_FIRST_NAME = 0xF0000  # Private characters stand for names while a formula is parsed.
_NAME = re.compile("([\U000f0000-\U000fffff])")


@dataclass(frozen=True)
class Run:
    """`scale`, `rise` and `skip` (a move to the right before the text) are in ems of the line."""

    text: str
    bold: bool = False
    italic: bool = False
    ink: str | None = None
    scale: float = 1
    rise: float = 0
    skip: float = 0


def letter_width(letter: str) -> float:
    """In ems; an estimate outside ASCII."""
    if unicodedata.category(letter) in ("Mn", "Cf"):
        return 0
    wide = unicodedata.east_asian_width(letter) in "WF"
    return _WIDTHS.get(letter, 1.1 if wide else 0.72 if not letter.islower() else 0.6)


@dataclass(frozen=True)
class Font:
    """What a format can show: the width of each character, and those that it must spell out."""

    letter_width: Callable[[str], float] = letter_width
    lacks: Callable[[str], bool] = is_invisible
    bold_stretch: float = 1.07

    def width(self, words: Words, bold: bool = False) -> float:
        """In ems."""
        return self._width(self.runs(words)) * (self.bold_stretch if bold else 1)

    def runs(self, words: Words) -> list[Run]:
        runs = (run for piece in words for run in _runs(piece))
        return [replace(run, text="".join(map(self._shown, run.text))) for run in runs]

    def lines(self, words: Words, ems: float) -> list[list[Run]]:
        """Break at spaces, and inside a relation or a word only if it is longer than a line."""
        lines: list[list[Run]] = [[]]
        breaks = [i for i, piece in enumerate(words) if piece.kind == "break"]
        for start, end in zip([-1, *breaks], [*breaks, len(words)], strict=True):
            for phrase in _phrases(_split(self.runs(words[start + 1 : end]))):
                for part in self._unbroken(phrase, ems):
                    if lines[-1] and self._width(lines[-1] + part) > ems:
                        lines.append([])
                    lines[-1] += part
            lines.append([])
        return [_merged(line) for line in lines if line]

    def _unbroken(self, phrase: list[list[Run]], ems: float) -> list[list[Run]]:
        """The whole phrase if it fits a line, or else its words, or their letters."""
        whole = [run for word in phrase for run in word]
        if self._width(whole) <= ems:
            return [whole]
        if len(phrase) > 1:
            return [part for word in phrase for part in self._unbroken([word], ems)]
        return [[replace(run, text=letter)] for run in whole for letter in run.text]

    def _shown(self, letter: str) -> str:
        return f"[U+{ord(letter):04X}]" if self.lacks(letter) else letter

    def _width(self, runs: Iterable[Run]) -> float:
        def width(run: Run) -> float:
            stretch = run.scale * (self.bold_stretch if run.bold else 1)
            return run.skip + sum(map(self.letter_width, run.text)) * stretch

        return sum(map(width, runs))


def _split(runs: Iterable[Run]) -> Iterator[list[Run]]:
    word: list[Run] = []
    for run in runs:
        for text in re.findall(r"[^ ]+ *| +", run.text):
            word.append(replace(run, text=text))
            if text.endswith(" "):
                yield word
                word = []
    yield word


def _phrases(words: Iterable[list[Run]]) -> Iterator[list[list[Run]]]:
    """Group the words of a relation or a set, such as "S = {a, b}"."""
    phrase: list[list[Run]] = []
    before = ""
    for word in words:
        text = "".join(run.text for run in word)
        in_set = before.count("{") > before.count("}")
        beside_sign = RELATION.fullmatch(f" {text}") or RELATION.fullmatch(before[-3:])
        if phrase and not (in_set or beside_sign):
            yield phrase
            phrase, before = [], ""
        phrase.append(word)
        before += text
    yield phrase


def _merged(runs: Iterable[Run]) -> list[Run]:
    merged: list[Run] = []
    for run in runs:
        if merged and not run.skip and replace(merged[-1], text=run.text, skip=0) == run:
            merged[-1] = replace(merged[-1], text=merged[-1].text + run.text)
        else:
            merged.append(run)
    return merged


@lru_cache(4096)
def _runs(piece: Piece) -> Sequence[Run]:
    if piece.kind != "math":
        return [Run(piece.text, piece.bold, ink=piece.ink)]
    from latex2mathml.converter import convert_to_element

    tex = VERTEX.sub(lambda name: chr(_FIRST_NAME + int(name[1])), piece.text)
    return _Formula(piece.names).row(convert_to_element(tex), Run(""))


@dataclass(frozen=True)
class _Formula:
    """Turns MathML into runs. `base` carries the size and the height of the baseline."""

    names: Sequence[str]

    def row(self, elements: Iterable[Element], base: Run) -> list[Run]:
        runs: list[Run] = []
        for element, following in pairwise([*elements, Element("mo")]):
            unary = not runs or runs[-1].text[-1:] in "([{ \u00a0"
            written = self._element(element, base, unary)
            # Without a bar, a fraction or a root would seem to take in the next factor.
            open_ended = any(run.text in ("/", "√") for run in written) and element.tag in _BARRED
            runs += _enclosed(written, base) if open_ended and following.tag != "mo" else written
        return runs

    def _element(self, element: Element, base: Run, unary: bool) -> list[Run]:
        def small(i: int, rise: float) -> list[Run]:
            index = Run("", scale=base.scale * 0.7, rise=base.rise + rise * base.scale)
            return self.row([element[i]], index)

        def operand(parts: Iterable[Element]) -> list[Run]:
            runs = self.row(parts, base)
            return runs if len(runs) == 1 else _enclosed(runs, base)

        match element.tag:
            case "mi" | "mn" | "mo" | "mtext":
                return self._token(element, base, unary)
            case "mspace":
                return [] if "neg" in element.get("width", "") else [replace(base, text="\u00a0")]
            case "msub" | "munder":
                return self.row(element[:1], base) + small(1, -0.2)
            case "msup" | "mover":
                return self.row(element[:1], base) + small(1, 0.38)
            case "msubsup" | "munderover":
                return self.row(element[:1], base) + _stacked(small(2, 0.42), small(1, -0.25), 0)
            case "mfrac" if element.get("linethickness") == "0":
                return _stacked(small(0, 0.42), small(1, -0.28), 0.5)
            case "mfrac":
                return [*operand(element[:1]), replace(base, text="/"), *operand(element[1:])]
            case "msqrt":
                return [replace(base, text="√"), *operand(element)]
        return self.row(element, base)

    def _token(self, element: Element, base: Run, unary: bool) -> list[Run]:
        text = unescape(element.text or "")
        if base.scale == 1 and not unary and element.tag != "mtext":
            if text in _RELATIONS or text in _OPERATIONS:
                text = f"\u00a0{text} "
            elif text == "," and element.tag == "mo":
                text = ",\u00a0"
        if element.get("minsize"):  # The parentheses of a binomial.
            base = replace(base, scale=base.scale * 1.3, rise=base.rise - 0.06)
        variable = element.tag == "mi" and len(text) == 1 and text.isalpha() and text not in "ΩΔΘΣΠ"
        return [
            replace(base, text=self.names[ord(part) - _FIRST_NAME])
            if _NAME.match(part)
            else replace(base, text=part.translate(_COMMON_SIGNS), italic=variable)
            for part in _NAME.split(text)
            if part
        ]


def _enclosed(runs: list[Run], base: Run) -> list[Run]:
    return [replace(base, text="("), *runs, replace(base, text=")")]


def _stacked(upper: list[Run], lower: list[Run], align: float) -> list[Run]:
    """One above the other. The wider comes last, so that what follows starts after it."""
    if not upper or not lower:
        return upper + lower
    width = Font()._width
    narrow, wide = sorted([upper, lower], key=width)
    indent = (width(wide) - width(narrow)) * align
    return [
        replace(narrow[0], skip=indent),
        *narrow[1:],
        replace(wide[0], skip=-indent - width(narrow)),
        *wide[1:],
    ]
