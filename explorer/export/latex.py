"""Words as LaTeX that compiles with pdflatex whatever they hold, and the preamble that they need.

A character that Latin Modern lacks is written as `\\foreign{itself}{a stand-in}`. lualatex and
xelatex look for an installed font that has it; the stand-in is its code point in a box.
"""

import re
import unicodedata
from dataclasses import replace
from itertools import groupby, pairwise

from explorer.export.runs import Font, letter_width
from explorer.export.words import RELATION, Piece, Words, is_invisible
from explorer.lessons.text import VERTEX

__all__ = [
    "FONT",
    "LONGEST_UNBROKEN",
    "escaped",
    "font_preamble",
    "formula",
    "has_code_points",
    "typeset",
]

_SPECIAL = {
    **{letter: f"\\{letter}" for letter in "#$%&_{}"},
    "\\": r"\textbackslash{}",
    "^": r"\textasciicircum{}",
    "~": r"\textasciitilde{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    '"': r"\textquotedbl{}",
    "`": r"\textasciigrave{}",
    "[": "{[}",  # After a line break, a bracket or a star would be taken as its argument.
    "]": "{]}",
    "*": "{*}",
    "\u00a0": "~",
    "\u2009": r"\,",
    "\u202f": r"\,",
}
_NATIVE = {
    *map(chr, range(0x20, 0x7F)),
    *map(chr, range(0xA1, 0x17F)),
    *"ȘșȚț–—‘’‚“”„‹›†‡•…€™",
} - set("\u00adĦħĸĿŀŉŦŧ")
_SIGN_TABLE = r"""
    − -  → \to  ← \leftarrow  ↑ \uparrow  ↓ \downarrow  ↔ \leftrightarrow  ↦ \mapsto
    ⇒ \Rightarrow  ⇐ \Leftarrow  ⇔ \Leftrightarrow  ↗ \nearrow  ↘ \searrow  ≤ \le  ≥ \ge  ≠ \ne
    ≈ \approx  ≡ \equiv  ≢ \not\equiv  ≅ \cong  ∼ \sim  ≺ \prec  ≪ \ll  ≫ \gg  ∅ \emptyset  ∈ \in
    ∉ \notin  ∋ \ni  ⊂ \subset  ⊃ \supset  ⊆ \subseteq  ⊇ \supseteq  ⊈ \nsubseteq  ⊊ \subsetneq
    ∪ \cup  ∩ \cap  ∖ \setminus  ∧ \wedge  ∨ \vee  ⊕ \oplus  ⊗ \otimes  ∀ \forall  ∃ \exists
    ∞ \infty  √ \surd  ∑ \Sigma  ∏ \Pi  ⋅ \cdot  ∘ \circ  ⋯ \cdots  ⋮ \vdots  ⌊ \lfloor  ⌋ \rfloor
    ⌈ \lceil  ⌉ \rceil  ⟨ \langle  ⟩ \rangle  ′ {}'  ℓ \ell  ✓ \checkmark  ✗ \times  ★ \bigstar
    ● \bullet  ○ \circ  □ \square  ■ \blacksquare  △ \triangle  ⊥ \bot  ⊤ \top  ⁺ {}^+  ⁻ {}^-
    ⁰ {}^0  ⁴ {}^4  ⁵ {}^5  ⁶ {}^6  ⁷ {}^7  ⁸ {}^8  ⁹ {}^9  ⁿ {}^n  ₀ {}_0  ₁ {}_1  ₂ {}_2  ₃ {}_3
    ₄ {}_4  ₅ {}_5  ₆ {}_6  ₇ {}_7  ₈ {}_8  ₉ {}_9  ⅓ \frac13  ⅔ \frac23  ⅛ \frac18
"""
_SIGNS = dict(re.findall(r"(\S) (\S+)", _SIGN_TABLE.replace("  ", "\n")))
_GREEK_COMMANDS = r"""
    \alpha \beta \gamma \delta \varepsilon \zeta \eta \theta \iota \kappa \lambda \mu \nu \xi o \pi
    \rho \varsigma \sigma \tau \upsilon \varphi \chi \psi \omega
    \Gamma \Delta \Theta \Lambda \Xi \Pi \Sigma \Upsilon \Phi \Psi \Omega
"""
_GREEK = {
    **dict(zip("αβγδεζηθικλμνξοπρςστυφχψωΓΔΘΛΞΠΣΥΦΨΩ", _GREEK_COMMANDS.split(), strict=True)),
    **{g: rf"\mathrm{{{x}}}" for g, x in zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧ", "ABEZHIKMNOPTX", strict=True)},
}
_GREEK |= {x: rf"\acute{{{_GREEK[unicodedata.normalize('NFD', x)[0]]}}}" for x in "άέήίόύώΆΈΉΊΌΎΏ"}
LONGEST_UNBROKEN = 10  # ems

_FONTS = r"""\usepackage{iftex}
\ifPDFTeX
  \usepackage[T1]{fontenc}
  \usepackage{lmodern}
  \DeclareFontFamily{OMX}{lmex}{}  % Large signs grow and shrink with the text.
  \DeclareFontShape{OMX}{lmex}{m}{n}{<->lmex10}{}
\else
  \usepackage[no-math]{fontspec}
\fi
\usepackage{amsmath,amssymb}
"""
_FOREIGN = r"""
% Some names hold characters that Latin Modern lacks. pdflatex shows their Unicode code points in
% boxes. lualatex and xelatex take the first font below that has them; add yours to the list.
\newcommand{\codepoint}[1]{{\fboxsep=.08em\fboxrule=.03em\kern.03em
  \scalebox{.66}{\fbox{\mdseries#1}}\kern.03em}\allowbreak}
\newcommand{\foreign}[3][]{#3}  % [a script written from the right]{characters}{stand-in}
\ifPDFTeX\else
  \ExplSyntaxOn
  \clist_new:N \g_foreign_fonts_clist
  \clist_map_inline:nn
    { DejaVu~Sans, Arial, Noto~Sans~CJK~SC, Microsoft~YaHei, PingFang~SC, FandolHei-Regular.otf,
      Malgun~Gothic, Noto~Emoji, Segoe~UI~Emoji }
    { \IfFontExistsTF {#1} { \clist_gput_right:Nn \g_foreign_fonts_clist {#1} } {} }
  \RenewDocumentCommand \foreign { O{} m m } {
    \bool_gset_false:N \g_tmpa_bool
    \clist_map_inline:Nn \g_foreign_fonts_clist {
      \bool_if:NF \g_tmpa_bool { {
        \fontspec[#1]{##1} \bool_gset_true:N \g_tmpa_bool
        \str_map_inline:nn {#2} { \iffontchar\font`####1~\else \bool_gset_false:N \g_tmpa_bool \fi }
        \tl_if_empty:nF {#1} { \ifLuaTeX \textdirection = 1~ \fi }
        \bool_if:NT \g_tmpa_bool {#2}
      } }
    }
    \bool_if:NF \g_tmpa_bool {#3}
  }
  \ExplSyntaxOff
\fi
"""


def _is_known(letter: str) -> bool:
    return letter in _NATIVE or letter in _SPECIAL or letter in _SIGNS


def _is_boxed(letter: str) -> bool:
    return not _is_known(letter) and letter not in _GREEK


FONT = Font(lambda x: 1.7 if _is_boxed(x) else letter_width(x), lacks=lambda _: False)


def has_code_points(text: str) -> bool:
    """Whether pdflatex shows some character of a text as its code point."""
    return any(map(_is_boxed, unicodedata.normalize("NFC", text)))


def font_preamble(body: str) -> str:
    """The packages and commands that a document's text needs."""
    return _FONTS + (_FOREIGN if re.search(r"\\(foreign|codepoint)\b", body) else "")


def typeset(words: Words) -> str:
    merged: list[Piece] = []
    for piece in words:
        if merged and piece.kind == "text" and replace(merged[-1], text=piece.text) == piece:
            piece = replace(piece, text=merged.pop().text + piece.text)
        merged.append(piece)
    tex = ""
    for before, piece in pairwise([Piece("text"), *merged]):
        if before.text == "–" and len(piece.text) > 3:  # A pair of short names stays together.
            tex += r"\allowbreak{}"
        tex += _piece(piece)
    return tex


def formula(piece: Piece) -> str:
    """The mathematics of a piece, without dollar signs."""

    def name(match: re.Match[str]) -> str:
        parts = [rf"\textsf{{{part}}}" for part in _parts(piece.names[int(match[1])], True, "")]
        if len(parts) > 1 and not match.string[: match.start()].endswith(("_", "^")):
            return r"\allowbreak".join(parts)
        return f"{{{''.join(parts)}}}"

    tex = re.sub(r"[^\x00-\x7f]+", lambda signs: rf"\text{{{escaped(signs[0])}}}", piece.text)
    return VERTEX.sub(name, tex)


def escaped(text: str, exact: bool = False) -> str:
    """Text that stays text. Unless `exact`, an apostrophe is curly."""
    return r"\allowbreak{}".join(_parts(text, exact, " " if exact else " \u00a0"))


def _piece(piece: Piece) -> str:
    if piece.kind == "break":
        return r"\endgraf\smallskip "
    if piece.kind == "math":
        return f"${formula(piece)}$"
    if piece.kind == "name":
        tex = escaped(piece.text, exact=True)
    else:
        tex = escaped(RELATION.sub("\u00a0\\1\u00a0", piece.text))
    if piece.bold:
        tex = rf"\textbf{{{tex}}}"
    return rf"\textcolor{{{piece.ink}}}{{{tex}}}" if piece.ink else tex


def _parts(text: str, exact: bool, breaks: str) -> list[str]:
    """Escape a text, cut wherever the stretch between `breaks` is too long for a narrow column."""
    parts, width = [""], 0.0
    for letter in unicodedata.normalize("NFC", text):
        width = 0 if letter in breaks else width + FONT.letter_width(letter)
        if width > LONGEST_UNBROKEN:
            parts.append("")
            width = FONT.letter_width(letter)
        parts[-1] += letter
    return [
        "".join(_run("".join(letters), kind, exact) for kind, letters in groupby(part, _script))
        for part in parts
    ]


def _script(letter: str) -> str:
    """Characters of one script are looked up together, so that a word has one font."""
    if _is_known(letter):
        return "known"
    if is_invisible(letter) or unicodedata.category(letter)[0] in "CZ":
        return "invisible"
    return unicodedata.name(letter, "?").split()[0]


def _run(text: str, script: str, exact: bool) -> str:
    if script == "known":
        tex = "".join(f"${_SIGNS[x]}$" if x in _SIGNS else _SPECIAL.get(x, x) for x in text)
        tex = re.sub(r"([-,'!?–‘’])(?=[-,'‘’])", r"\1\\/", tex)  # No ligatures.
        return tex.replace("'", r"\textquotesingle{}") if exact else tex
    stand_in = "".join(
        f"${_GREEK[x]}$" if x in _GREEK else rf"\codepoint{{{ord(x):04X}}}" for x in text
    )
    if script == "invisible" or text in _GREEK:
        return stand_in
    from_right = f"[Script={script.title()}]" if script in ("ARABIC", "HEBREW") else ""
    return rf"\foreign{from_right}{{{text}}}{{{stand_in}}}"
