"""The steps that show a neighborhood falling into cliques, or failing to."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import cycle

import numpy as np

from algorithms import Graph
from algorithms.neighborhood_cliques.partition import DiamondAtHub, Partitioned
from explorer import limits
from explorer.lessons.degree_split import common
from explorer.lessons.marks import Choose, Group, Role
from explorer.lessons.story import Story, Vertices
from explorer.lessons.text import counted, name, name_set, names
from explorer.looks import LookName

__all__ = [
    "INSIDE",
    "clique_groups",
    "falls_into",
    "falls_question",
    "picked_neighborhoods",
    "show_diamond",
    "show_path",
]

INSIDE = Role("edges among them", "green")
_LOOKS: tuple[LookName, ...] = ("green", "purple", "blue", "orange")


def picked_neighborhoods(
    partitions: Sequence[Partitioned], most: int, also: Sequence[int] = ()
) -> Iterator[tuple[int, list[list[int]]]]:
    """Yield (vertex, its cliques) for up to `most` vertices spaced over the run, and `also`."""
    if not partitions:
        return
    centers = np.concatenate([partition.centers for partition in partitions])
    starts = np.cumsum([0, *(len(partition.centers) for partition in partitions)])
    for i in sorted({*common.spread(len(centers), most), *np.flatnonzero(np.isin(centers, also))}):
        batch = int(starts.searchsorted(i, "right")) - 1
        row = i - starts[batch]
        yield int(centers[i]), partitions[batch].cliques(row)


def clique_groups(cliques: Sequence[Sequence[int]]) -> list[Group]:
    """Shade the cliques, the largest first where not all can be drawn."""
    largest = sorted(cliques, key=len, reverse=True)[: limits.PART_VERTICES]
    return [Group(clique, look=look) for clique, look in zip(largest, cycle(_LOOKS))]


def falls_into(cliques: Sequence[Sequence[int]], most: int = 3) -> str:
    """Write "is one clique, {a, b}" or "falls into 2 cliques, {a, b} and {c}"."""
    sets = [name_set(clique, 4) for clique in cliques[:most]]
    if len(cliques) == 1:
        return f"is one clique, {sets[0]}"
    if len(cliques) > most:
        sets[-1] = f"{len(cliques) - most + 1:,} more"
    return f"falls into {counted(len(cliques), 'clique')}, {', '.join(sets[:-1])} and {sets[-1]}"


def falls_question(x: int, does: bool) -> Choose:
    prompt = f"Do the neighbors of {name(x)} fall into cliques with no edge between them?"
    return Choose(prompt, ["Yes", "No"], int(not does), [x])


def show_path(
    story: Story,
    phase: str,
    line: str,
    found: DiamondAtHub,
    removed: Mapping[Role, Vertices] | None = None,
    searched: Graph | None = None,
) -> None:
    """Add the step that shows an induced P3 in a neighborhood of the `searched` graph."""
    x, (a, b, c) = found.hub, found.path
    story.frame(
        phase,
        line,
        f"In $N({name(x)})$, {name(a)} and {name(c)} are joined through {name(b)} but are not "
        f"adjacent. This induced [[P3]] means that $N({name(x)})$ does **not** fall into cliques.",
        vertices={
            common.NEIGHBORS: (searched or story.graph).neighbors(x),
            **(removed or {}),
            Role("the P3", "red"): found.path,
            **common.in_hand(x),
        },
        pairs={
            Role("its edges", "red"): [(a, b), (b, c)],
            Role("not adjacent", "purple"): [(a, c)],
        },
        dim=True,
        question=falls_question(x, False),
    )


def show_diamond(story: Story, line: str | None, hubs: Sequence[int], tips: Sequence[int]) -> None:
    caption = (
        f"**A [[diamond]].** Its hubs {names(sorted(hubs))} are adjacent to each other and to both "
        f"tips, {names(sorted(tips))}, and the tips are not adjacent."
    )
    story.found("Result", line, caption, "diamond", [*hubs, *tips])
