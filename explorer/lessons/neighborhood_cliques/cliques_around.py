"""The steps that show a neighborhood falling into cliques, or failing to."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import cycle

import numpy as np

from algorithms import Graph
from algorithms.neighborhood_cliques.partition import DiamondAtHub, Partitioned
from explorer import limits
from explorer.lessons import vocabulary
from explorer.lessons.marks import Choose, Group, Role
from explorer.lessons.story import Story, Vertices
from explorer.lessons.text import name, name_set, names
from explorer.looks import LookName

__all__ = [
    "INSIDE",
    "TERMS",
    "clique_groups",
    "falls_into",
    "falls_question",
    "listed_sets",
    "picked_neighborhoods",
    "show_diamond",
    "show_path",
]

INSIDE = Role("edges among them", "green")
TERMS = {
    "hub": "One of the two vertices of a diamond that are adjacent to all the others.",
    "tip": "One of the two vertices of a diamond that are not adjacent.",
}
_SETS_NAMED = 3
_LOOKS: tuple[LookName, ...] = ("green", "purple", "blue", "orange")


def picked_neighborhoods(
    partitions: Sequence[Partitioned], also: Sequence[int] = ()
) -> Iterator[tuple[int, list[list[int]]]]:
    """Yield (vertex, its cliques) for the vertices that get a step, which include `also`."""
    if not partitions:
        return
    centers = np.concatenate([partition.centers for partition in partitions])
    starts = np.cumsum([0, *(len(partition.centers) for partition in partitions)])
    for i in sorted(
        {*vocabulary.rounds_shown(len(centers)), *np.flatnonzero(np.isin(centers, also))}
    ):
        batch = int(starts.searchsorted(i, "right")) - 1
        row = i - starts[batch]
        yield int(centers[i]), partitions[batch].cliques(row)


def clique_groups(cliques: Sequence[Sequence[int]]) -> list[Group]:
    """Shade the cliques, the largest first where not all can be drawn."""
    largest = sorted(cliques, key=len, reverse=True)[: limits.PART_VERTICES]
    return [Group(clique, look=look) for clique, look in zip(largest, cycle(_LOOKS))]


def listed_sets(sets: Sequence[Sequence[int]]) -> str:
    """Write "{a, b} and {c}", or "{a, b}, {c} and 5 more"."""
    words = [name_set(members, 6 if len(sets) < 3 else 4) for members in sets[:_SETS_NAMED]]
    if len(sets) > _SETS_NAMED:
        words[-1] = f"{len(sets) - _SETS_NAMED + 1:,} more"
    return " and ".join(filter(None, [", ".join(words[:-1]), *words[-1:]]))


def falls_into(cliques: Sequence[Sequence[int]]) -> str:
    """Write "is one clique, {a, b}" or "falls into 2 cliques, {a, b} and {c}"."""
    how = "is one clique" if len(cliques) == 1 else f"falls into {len(cliques):,} cliques"
    return f"{how}, {listed_sets(cliques)}"


def falls_question(x: int, does: bool) -> Choose:
    prompt = f"Do the neighbors of {name(x)} fall into cliques with no edge between them?"
    return vocabulary.yes_or_no(prompt, does, [x])


def show_path(
    story: Story,
    phase: str,
    line: str,
    found: DiamondAtHub,
    removed: Mapping[Role, Vertices] | None = None,
    searched: Graph | None = None,
    *,
    ask: bool = True,
) -> None:
    """Add the step that shows an induced P3 in a neighborhood of the `searched` graph."""
    x, (a, b, c) = found.hub, found.path
    story.frame(
        phase,
        line,
        f"Among the neighbors of {name(x)}, {name(b)} is adjacent to {name(a)} and {name(c)}, but "
        f"those two are not adjacent. With this induced [[P3]], $N({name(x)})$ does **not** fall "
        "into cliques.",
        vertices={
            vocabulary.neighbors_of(x): (searched or story.graph).neighbors(x),
            **(removed or {}),
            Role("the P3", "red"): found.path,
            **vocabulary.in_hand(x),
        },
        pairs={
            Role("its edges", "red"): [(a, b), (b, c)],
            Role("not adjacent", "purple"): [(a, c)],
        },
        dim=True,
        question=falls_question(x, False) if ask else None,
    )


def show_diamond(story: Story, line: str | None, hubs: Sequence[int], tips: Sequence[int]) -> None:
    caption = (
        f"**A [[diamond]].** Its [[hub|hubs]] {names(sorted(hubs))} are adjacent to each other and "
        f"to both [[tip|tips]], {names(sorted(tips))}, and the tips are not adjacent."
    )
    story.found("Result", line, caption, "diamond", [*hubs, *tips])
