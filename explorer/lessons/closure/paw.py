"""Paws and co-paws through Olariu's theorem."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import comb

from algorithms.closure.paw import Attached, Components, ComponentSearched, PawCase, co_paw, paw
from algorithms.events import Event
from algorithms.result import Witness
from explorer.lessons.closure import graphs
from explorer.lessons.closure.common import (
    PAPER,
    TERMS,
    closure_step,
    goal_step,
    none_step,
    patches,
    tally_closure,
)
from explorer.lessons.lesson import Example, Lesson
from explorer.lessons.marks import Choose, Group, Role
from explorer.lessons.parameters import Choice, Settings
from explorer.lessons.story import Story
from explorer.lessons.text import counted, name, name_set, names, not_shown
from explorer.lessons.vocabulary import all_pairs
from sample_graphs.lower_bounds import star

__all__ = ["LESSON"]

_PARTS, _SEARCH, _EXTRACT, _ANSWER = "Components", "Two triples", "Put together", "The answer"


@dataclass(frozen=True)
class _Words:
    """A paw and a co-paw differ only in which pairs count as joined."""

    pattern: str
    host: str
    trio: str
    partner: str
    neighbor: str
    joined: str
    without_partner: str

    @property
    def of_host(self) -> str:
        return "" if self.pattern == "paw" else " of its [[complement]]"


_WORDS = {
    "paw": _Words(
        "paw", "the graph", "triangle", "co-P3", "neighbor", "adjacent", "[[complete multipartite]]"
    ),
    "co-paw": _Words(
        "co-paw",
        "the complement",
        "3K1",
        "P3",
        "non-neighbor",
        "not adjacent",
        "a union of disjoint cliques",
    ),
}


def _tell(story: Story, settings: Settings) -> None:
    words = _WORDS[settings["pattern"]]
    story.outline(
        [_PARTS, _SEARCH, _EXTRACT, _ANSWER],
        {
            "parts": f"for each component of {words.host}:",
            "search": f"  find a {words.trio} $T$ and a {words.partner} $Q$, or go on",
            "single": f"  a vertex with one {words.neighbor} in $T$: done",
            "far": "  a vertex with none: shift $T$ toward it",
            "union": r"  otherwise search $T \cup Q$",
        },
    )
    n = story.graph.n
    saving = f" So we look for two triples, not through {comb(n, 4):,} sets of four." * (n > 4)
    goal_step(
        story,
        _PARTS,
        f"A [[{words.pattern}]] contains a [[{words.trio}]] and a [[{words.partner}]]. Olariu's "
        f"theorem gives the converse: if the graph has both, anywhere within one [[component]]"
        f"{words.of_host}, then it has a {words.pattern}.{saving}",
        words.pattern,
        words.trio,
        words.partner,
    )
    teller = _Teller(story, words)
    if words.pattern == "paw":
        found = paw(story.graph, story.watch(teller.observe))
    else:
        closure = tally_closure(story)
        then = "A small $c$ makes it quick to find three independent vertices."
        closure_step(story, _PARTS, None, closure, then)
        found = co_paw(story.graph, closure.c, story.watch(teller.observe))
    skipped = not_shown(story.skipped("part"), "component")
    if found:
        caption = f"{names(found)} induce a **{words.pattern}**.{skipped}"
        story.found(_ANSWER, teller.case, caption, words.pattern, found)
    else:
        caption = (
            f"{words.host.capitalize()} has {counted(teller.parts, 'component')}, and no "
            f"{words.trio} and {words.partner} of the graph lie within one. So there is **no "
            f"{words.pattern}**. Finding them in different components would prove nothing.{skipped}"
        )
        none_step(story, _ANSWER, "parts", caption, words.pattern)


class _Teller:
    def __init__(self, story: Story, words: _Words) -> None:
        self._story, self._words = story, words
        self._trio_role = Role(f"the {words.trio} $T$", "gold")
        self._trio: Witness = ()
        self.case: str | None = None
        self.parts = 0

    def observe(self, event: Event) -> None:
        match event:
            case Components(parts):
                self.parts = len(parts)
                self._components(parts)
            case ComponentSearched(partner=partner) if partner or self._story.shows("part", 6):
                self._searched(event)
            case Attached(by_count):
                self._attached(by_count)
            case PawCase(case, vertices):
                self.case = case
                self._case(case, vertices)

    def _marked(self, role: Role, vertices: Sequence[int]) -> dict[Role, list[tuple[int, int]]]:
        return {role: all_pairs(vertices)}

    def _components(self, parts: Sequence[Sequence[int]]) -> None:
        words, large = self._words, sum(len(part) >= 4 for part in parts)
        small = f" Only {large} of them can hold four vertices." if large < len(parts) else ""
        outlook = f"A {words.pattern} is connected in {words.host}, so it lies within one.{small}"
        if len(parts) == 1:
            outlook = f"So any {words.trio} and any {words.partner} will do."
        self._story.frame(
            _PARTS,
            "parts",
            f"{words.host.capitalize()} has {counted(len(parts), 'component')}. {outlook}",
            groups=patches(parts),
        )

    def _searched(self, event: ComponentSearched) -> None:
        story, words, patch = self._story, self._words, [Group(event.part)]
        where = f"The component {name_set(event.part, 6)}"
        if words.of_host:
            where = f"Within {name_set(event.part, 6)}, a component of the complement, the graph"
        if not event.trio:
            caption = f"{where} has no {words.trio}, and hence no {words.pattern}."
            story.frame(_SEARCH, "search", caption, groups=patch, dim=True)
            return
        self._trio = event.trio
        story.frame(
            _SEARCH,
            "search",
            f"{where} has the {words.trio} $T$ = {name_set(event.trio)}.",
            vertices={self._trio_role: event.trio},
            pairs=self._marked(self._trio_role, event.trio),
            groups=patch,
            dim=True,
        )
        role, partner = Role(f"the {words.partner} $Q$", "purple"), event.partner or ()
        story.frame(
            _SEARCH,
            "search",
            f"It also has the {words.partner} $Q$ = {name_set(partner)}. So it must have a "
            f"{words.pattern}, and it remains to find one."
            if partner
            else f"But {name_set(event.part, 6)} has no {words.partner}: it is "
            f"{words.without_partner}. So it has no {words.pattern} either.",
            vertices={role: partner},
            pairs=self._marked(role, partner),
            groups=patch,
            dim=True,
            question=Choose(
                f"Does this component have a {words.partner}?", ["Yes", "No"], int(not partner)
            ),
        )

    def _attached(self, by_count: Sequence[Sequence[int]]) -> None:
        neighbor = self._words.neighbor
        none, one, more = by_count[0], by_count[1], [*by_count[2], *by_count[3]]
        kinds = {"Exactly one": one, "Zero": none, "Two or three": more}
        self._story.frame(
            _EXTRACT,
            "single",
            f"For every other vertex, count its {neighbor}s in $T$ = {name_set(self._trio)}. "
            + " ".join(f"{words}: {names(group, 4)}." for words, group in kinds.items() if group),
            vertices={
                Role(f"no {neighbor} in $T$", "gray"): none,
                Role("exactly one", "green"): one,
                Role("two or three", "blue"): more,
                self._trio_role: self._trio,
            },
            badges={v: count for count, group in enumerate(by_count) for v in group},
            dim=True,
        )

    def _case(self, case: str, vertices: Sequence[int]) -> None:
        words, first = self._words, name(vertices[0])
        if case == "single":
            caption = (
                f"{first} has exactly one {words.neighbor} in $T$. That is just what the fourth "
                f"vertex of a {words.pattern} needs."
            )
        elif case == "far":
            second = name(vertices[1])
            caption = (
                f"No vertex has exactly one, and the component is connected. So a vertex with "
                f"zero, {first}, is {words.joined} to one with two or more, {second}. Then "
                f"{second} and two of $T$ form a new {words.trio}, where {first} has just one "
                f"{words.neighbor}."
            )
        else:
            caption = (
                f"Every other vertex has two or more {words.neighbor}s in $T$. So $T \\cup Q$ = "
                f"{name_set(vertices)} is connected in {words.host}, and the theorem applies to "
                f"these {len(vertices)} vertices alone. Try their sets of four."
            )
        role = Role("$Q$ outside $T$" if case == "union" else "the vertices used", "green")
        self._story.frame(
            _EXTRACT,
            case,
            caption,
            vertices={role: vertices, self._trio_role: self._trio},
            pairs=self._marked(self._trio_role, self._trio)
            | (self._marked(role, vertices) if case == "far" else {}),
            dim=True,
        )


_CO = {"pattern": "co-paw"}
LESSON = Lesson(
    id="closure-paw",
    title="Paws and co-paws",
    claim="A connected graph has a [[paw]] exactly if it has a triangle and a [[co-P3]]. So a paw "
    "is as easy to find as a triangle. In the [[complement]], a [[co-paw]] is as easy as three "
    "independent vertices: $O(n + m + c^3)$ in a [[c-closed]] graph.",
    why=r"""
Olariu showed that a connected graph without a paw is triangle-free or complete multipartite, and
complete multipartite means free of co-P3s. The theorem needs connectivity: a triangle beside an
isolated vertex has both triples and no paw. So each component is searched by itself.

To find the paw, sort the other vertices by their number of neighbors in the triangle $T$.

1. A vertex with exactly one completes a paw.
2. Otherwise, if some vertex has none, connectivity gives such a vertex $v$ next to a vertex $w$
   with two or more. Then $w$ and two of its neighbors in $T$ are a triangle, and $v$ hangs on $w$.
3. Otherwise every vertex is adjacent to $T$. Then $T$ and the co-P3 induce a connected graph on at
   most six vertices, to which the theorem applies.

For a co-paw, exchange edges and non-edges throughout. The complement is never built.
""",
    citation=f"{PAPER}, Section 4.2",
    parameters=(Choice("pattern", "Look for", {"paw": "A paw", "co-paw": "A co-paw"}),),
    examples=(
        Example("far", "Paw: a vertex far from the triangle", graphs.THREE_PARTS),
        Example("none", "No paw, though both triples occur", graphs.PAW_FREE_PARTS),
        Example("single", "Paw: one neighbor in the triangle", graphs.KITE),
        Example("union", "Paw: all close to the triangle", graphs.SUN),
        Example("co-single", "Co-paw: one non-neighbor", graphs.PATH, _CO),
        Example("co-far", "Co-paw: adjacent to all three", graphs.SPIDER, _CO),
        Example("co-union", "Co-paw: within six vertices", graphs.NET, _CO),
        Example("co-none", "No co-paw, despite both triples", star(5), _CO),
    ),
    tell=_tell,
    terms=TERMS
    | {
        "3K1": "Three vertices, no two of them adjacent.",
        "complete multipartite": "The vertices fall into groups, with no edge inside a group and "
        "every edge between groups.",
    },
)
