"""What the lessons on dynamic programs share: how blocks, bags and trees are shown."""

from collections.abc import Collection, Iterable, Sequence
from itertools import islice

from algorithms.triangulation.bitsets import members
from algorithms.triangulation.blocks import Triple
from algorithms.triangulation.programs import TreeDecomposition
from algorithms.triangulation.programs.states import BlocksListed
from explorer import limits
from explorer.lessons.marks import Choose, Group, Role
from explorer.lessons.panels import Chart, Node, Panel, Series, Tree
from explorer.lessons.story import Story
from explorer.lessons.text import counted, name, name_set
from explorer.lessons.triangulation.views import SEPARATOR
from explorer.looks import LookName

__all__ = [
    "BAG",
    "TERMS",
    "bag_tree",
    "blocks_by_size",
    "blocks_to_show",
    "braces",
    "decomposition_tree",
    "inner_groups",
    "introduce_blocks",
    "number_question",
    "parents_of",
    "skipping",
]

BAG = Role(r"the PMC $\Omega$", "gold")
TERMS = {
    "block": "A minimal separator $S$ with one of its full components $C$, so $S = N(C)$.",
    "good": r"A PMC is good for a block if it holds all of $S$ and otherwise only vertices of $C$.",
    "central": "A bag is central if it leaves no component with more than half of the vertices. "
    "Every tree decomposition has one.",
    "tree decomposition": "A tree of vertex sets, called bags, in which every edge lies in some "
    "bag and the bags that hold any one vertex are connected.",
    "width": "The size of the largest bag, minus one.",
}

_BLOCKS_SHOWN = 10
_NAMES_IN_A_TREE = 70  # More would be drawn too small to read.


def braces(mask: int, most: int = 7) -> str:
    return name_set(members(mask), most)


def inner_groups(triple: Triple, labels: Iterable[str]) -> list[Group]:
    """Shade the components that a PMC leaves of its block."""
    return [Group(members(D), label) for D, label in zip(triple.inner, labels, strict=True)]


def introduce_blocks(
    story: Story, listed: BlocksListed, promise: str, beside: Sequence[Panel]
) -> None:
    """Add the steps that show one PMC and one block. `promise` says what PMCs are good for."""
    *proper, whole = listed.choices.values()
    triple = max(whole, key=lambda triple: len(triple.inner))
    example = (
        rf"has {len(listed.pmcs):,} PMCs, such as $\Omega$ = {braces(triple.pmc)}, which leaves "
        + counted(len(triple.inner), "component")
        if proper
        else r"is complete, so its only PMC $\Omega$ is all of it"
    )
    story.frame(
        "List PMCs",
        "list",
        f"{promise} This graph {example}.",
        vertices={BAG: members(triple.pmc)},
        groups=inner_groups(triple, [""] * len(triple.inner)),
        beside=beside,
    )
    if proper:
        block = listed.choices[max(triple.inner, key=int.bit_count)][0]
        story.frame(
            "List PMCs",
            "list",
            f"The component $C$ = {braces(block.component)} meets the rest only through its "
            f"neighbors $S$ = {braces(block.separator)}, so this [[block]] can be solved on its "
            "own. Starting from a [[central]] bag, we need only blocks of up to half the graph: "
            f"{len(proper):,} here, smallest first.",
            vertices={SEPARATOR: members(block.separator)},
            groups=[Group(members(block.component), "component C")],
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


def skipping(count: int, caption: str) -> str:
    """Open a caption with the number of blocks that were solved since the last step."""
    if count:
        return f"After {counted(count, 'more block')}: {caption}"
    return caption[0].upper() + caption[1:]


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
