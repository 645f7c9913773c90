"""What the lessons on dynamic programs share: how blocks, bags and trees are shown."""

from collections.abc import Collection, Iterable, Sequence
from itertools import islice
from math import comb

from algorithms.triangulation.bitsets import Adjacency
from algorithms.triangulation.blocks import Triple
from algorithms.triangulation.programs import TreeDecomposition
from algorithms.triangulation.programs.states import BlocksListed
from explorer import limits
from explorer.lessons.marks import Choose, Group, Role
from explorer.lessons.panels import Chart, Node, Panel, Series, Tree
from explorer.lessons.story import Story
from explorer.lessons.text import counted, name
from explorer.lessons.triangulation.stage import Stage
from explorer.lessons.triangulation.survey import few_separators
from explorer.lessons.triangulation.views import SEPARATOR
from explorer.looks import LookName

__all__ = [
    "BAG",
    "FROM_BLOCK",
    "TERMS",
    "bag_tree",
    "blocks_by_size",
    "blocks_to_show",
    "decomposition_tree",
    "inner_groups",
    "introduce_blocks",
    "number_question",
    "parents_of",
    "skipping",
    "stage_for_program",
]

BAG = Role("the PMC $K$", "gold")
FROM_BLOCK = Role("the rest of $K$", "gold")
TERMS = {
    "block": "A minimal separator $S$ with one of its full components $C$, so $S = N(C)$.",
    "good": "A PMC is good for a block if it holds all of $S$ and otherwise only vertices of $C$.",
    "central": "A bag is central if it leaves no component with more than half of the vertices. "
    "Every tree decomposition has one.",
    "tree decomposition": "A tree of vertex sets, called bags, in which every edge lies in some "
    "bag and the bags that hold any one vertex are connected.",
    "width": "The size of the largest bag, minus one.",
}

_BLOCKS_SHOWN = 10
_NAMES_IN_A_TREE = 70  # More would be drawn too small to read.


def stage_for_program(story: Story, room: int, ways: int = 1) -> Stage:
    """Take as much of the graph as suits a program that tries `room` vertices of each PMC.

    It tries each such set in so many `ways`.
    """
    stage = Stage(story, limits.EXPONENTIAL_VERTICES)

    def fits(adjacency: Adjacency, V: int) -> bool:
        def cost(S: int) -> int:
            return V.bit_count() + ways * comb(S.bit_count() + room, room)

        return few_separators(stage, adjacency, V, cost, limits.PROGRAM_WORK)

    stage.narrow(fits)
    return stage


def inner_groups(stage: Stage, triple: Triple, labels: Iterable[str]) -> list[Group]:
    """Shade the components that a PMC leaves of its block."""
    return [stage.shade(D, label) for D, label in zip(triple.inner, labels, strict=True)]


def introduce_blocks(
    stage: Stage,
    listed: BlocksListed,
    promise: str,
    beside: Sequence[Panel],
    beside_blocks: Sequence[Panel] = (),
) -> None:
    """Add the steps that show a PMC, a block and a good PMC. `promise` says what PMCs are for.

    From the step on a block, `beside_blocks` replaces `beside` if it is given.
    """
    *proper, whole = listed.choices.values()
    triple = max(whole, key=lambda triple: len(triple.inner))
    if proper:
        example = (
            f"has {len(listed.pmcs):,} PMCs. Removing $K$ = {stage.set(triple.pmc, 5)} "
            f"leaves {counted(len(triple.inner), 'component')}, none with over half the "
            "vertices: such a [[central]] PMC can be the root"
        )
    else:
        example = "is complete, so its only PMC $K$ is all of it"
    groups = inner_groups(stage, triple, [""] * len(triple.inner))
    caption = f"{promise} $G$ {example}."
    stage.frame("List PMCs", "list", caption, {BAG: triple.pmc}, groups=groups, beside=beside)
    if not proper:
        return
    block = listed.choices[max(triple.inner, key=int.bit_count)][0]
    S, C, beside = block.separator, block.component, beside_blocks or beside
    meets = "has no edge to the rest, so $S$ = ∅. It"
    if S:
        meets = f"meets the rest only through its neighbors $S$ = {stage.set(S, 5)}. So it"
    stage.frame(
        "List PMCs",
        "list",
        f"The component $C$ = {stage.set(C, 5)} {meets} is a [[block]], which can be solved on its "
        f"own. In all, {counted(len(proper), 'block')} of up to half the graph can occur.",
        {SEPARATOR: S},
        groups=[stage.shade(C)],
        beside=beside,
    )
    left = "The rest of $C$ falls into smaller blocks."
    if not block.inner:
        left = "This one takes all of $C$; any rest would fall into smaller blocks."
    stage.frame(
        "List PMCs",
        "list",
        "To go on into a block we need a [[good]] PMC: all of $S$ and a part of $C$, such as "
        f"$K$ = {stage.set(block.pmc, 5)}. {left} So the answer for a "
        "block is put together from those for smaller ones.",
        {SEPARATOR: S, FROM_BLOCK: block.pmc & C},
        groups=inner_groups(stage, block, ["smaller block"] * len(block.inner)),
        beside=beside,
    )


def blocks_to_show(order: Sequence[int], used: Collection[int]) -> list[int]:
    """Return the places of the first block, those that the answer uses and a spread of others.

    The whole graph, which is last in the order, is left out.
    """
    count = len(order) - 1
    needed = (i for i in range(count) if i == 0 or order[i] in used)
    shown = set(islice(needed, _BLOCKS_SHOWN))
    spare = min(_BLOCKS_SHOWN, count) - len(shown)
    others = [i for i in range(count) if i not in shown]
    return sorted(shown | {others[(j + 1) * len(others) // spare - 1] for j in range(spare)})


def number_question(prompt: str, answer: int, about: Collection[int] = ()) -> Choose:
    """Offer four consecutive numbers, the answer among them."""
    first = answer - answer % 4
    return Choose(prompt, [str(first + i) for i in range(4)], answer - first, about)


def skipping(count: int) -> str:
    """Open a caption with the number of blocks that were solved since the last step."""
    return f"({counted(count, 'block')} solved meanwhile.) " if count else ""


def parents_of(triples: Sequence[Triple]) -> list[int | None]:
    """Return, for triples listed from the root down, the place of the one above each."""
    above = {D: i for i, triple in enumerate(triples) for D in triple.inner}
    return [above.get(triple.component) for triple in triples]


def bag_tree(
    title: str,
    bags: Sequence[Collection[int]],
    parents: Sequence[int | None],
    marked: Collection[int] = (),
    look: LookName = "gold",
) -> Tree:
    """Draw bags that are listed from the root down, as many as fit."""
    crowded = sum(map(len, bags[: limits.PART_VERTICES])) > _NAMES_IN_A_TREE
    title += ", by their sizes" * crowded
    if len(bags) > limits.PART_VERTICES:
        title += f" ({limits.PART_VERTICES} of {len(bags):,} bags)"
    nodes = [
        Node(_bag_label(bag, crowded), parents[i], sorted(bag), look if i in marked else None)
        for i, bag in enumerate(bags[: limits.PART_VERTICES])
    ]
    return Tree(title, nodes)


def decomposition_tree(story: Story, decomposition: TreeDecomposition, title: str) -> Tree:
    """Draw a finished decomposition."""
    bags = [story.graph.numbered(bag) for bag in decomposition.bags]
    return bag_tree(title, bags, [None, *(parent for parent, _ in decomposition.edges)])


def blocks_by_size(listed: BlocksListed) -> Chart:
    """Chart where the work of a dynamic program lies."""
    triples: dict[int, list[int]] = {}
    for C, options in listed.choices.items():
        triples.setdefault(C.bit_count(), []).append(len(options))
    sizes = list(triples)
    return Chart(
        "The blocks and their choices, by size",
        "vertices in the component C",
        "count",
        [
            Series("good PMCs tried", sizes, [sum(row) for row in triples.values()], "orange"),
            Series("blocks", sizes, [len(row) for row in triples.values()], "blue", "bars"),
        ],
    )


def _bag_label(bag: Collection[int], crowded: bool) -> str:
    if crowded:
        return f"{len(bag):,}"
    if len(bag) > 9:
        return f"{len(bag):,} vertices"
    return " ".join(map(name, sorted(bag))) or "∅"
