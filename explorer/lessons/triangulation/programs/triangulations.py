"""A triangulation beside its tree of bags, and the last step of the treewidth lesson."""

from collections.abc import Collection, Sequence
from itertools import combinations

from algorithms import Graph
from algorithms.triangulation.programs import TreeDecomposition
from algorithms.verify.decompositions import tree_decomposition
from algorithms.verify.separators import minimal_triangulation
from explorer import limits
from explorer.lessons.marks import Role
from explorer.lessons.panels import Panel, Row, Sketch, Sketches, Table
from explorer.lessons.story import Story
from explorer.lessons.text import counted, name, name_set
from explorer.lessons.triangulation.programs.blocks import bag_tree
from explorer.lessons.triangulation.stage import LEFT_OUT
from explorer.looks import LookName

__all__ = ["conclude", "triangulation_panels"]

Bags = Sequence[Collection[int]]


def triangulation_panels(
    story: Story,
    graph: Graph,
    bags: Bags,
    parents: Sequence[int | None],
    current: int | None = None,
    of: str = "",
) -> list[Panel]:
    """Show a subgraph with every bag made a clique, if it is small enough, and the tree of bags."""
    tree = bag_tree(
        f"Tree of bags {of}".strip(), bags, parents, [] if current is None else [current]
    )
    if graph.n > 2 * limits.PART_VERTICES or not len(story.positions):
        return [tree]
    vertices = story.graph.numbered(graph.labels)
    place = {v: i for i, v in enumerate(vertices)}
    looks: dict[int, LookName] = {}
    if current is not None:
        looks = {place[v]: "gone" for v in sorted(set(vertices).difference(*bags))}
        looks |= {place[v]: "gold" for v in bags[current]}
    sketch = Sketch(
        positions=story.positions[list(vertices)].tolist(),
        edges=graph.edges().tolist(),
        labels=[name(v) for v in vertices],
        looks=looks,
        pairs=[(place[u], place[v], "red") for u, v in _fill(story, bags)],
        vertices=[[v] for v in vertices],
    )
    return [Sketches(f"Triangulation {of}".strip(), [sketch]), tree]


def conclude(
    story: Story,
    graph: Graph,
    bags: Bags,
    parents: Sequence[int | None],
    objective: str,
    why_best: str,
) -> None:
    """State the width or the fill of a subgraph's bags, as checked by `algorithms.verify`."""
    whole, fill = story.graph, _fill(story, bags)
    decomposition = TreeDecomposition(
        tuple(frozenset(whole.named(bag)) for bag in bags),
        tuple((parent, child) for child, parent in enumerate(parents) if parent is not None),
        tuple((whole.labels[u], whole.labels[v]) for u, v in fill),
    )
    of = f" of this {graph.n}-vertex subgraph" * (graph.n < whole.n)
    added = counted(len(fill), "edge") if fill else "no edge"
    verdict = tree_decomposition(graph, decomposition)
    if verdict and objective == "fill":
        verdict = minimal_triangulation(graph, decomposition.fill)
    width, largest = decomposition.width, max(bags, key=len, default=())
    if not bags:
        caption = "A graph without vertices needs no bag and no edge. Its width is taken to be −1."
    elif objective == "width":
        caption = f"**The treewidth{of} is {width:,}**: no bag is larger than "
        caption += f"{name_set(largest, 6)}, with {counted(len(largest), 'vertex')}. "
        caption += f"{why_best} The triangulation adds {added}."
    else:
        caption = f"**The minimum fill-in{of} is {counted(len(fill), 'edge')}**. {why_best} "
        caption += (
            f"The triangulation has {counted(len(bags), 'maximal clique')} and width {width}."
        )
    story.frame(
        "Answer",
        None,
        caption,
        vertices={
            LEFT_OUT: set(range(whole.n)).difference(*bags) if of else (),
            Role("a largest bag", "green"): largest if objective == "width" else (),
        },
        pairs={
            Role("added edges", "red"): fill[: limits.DRAWN_EDGES] if objective == "fill" else ()
        },
        beside=triangulation_panels(story, graph, bags, parents) if bags else (),
        verdict=verdict,
    )
    rows = [
        Row([i + 1, "" if (up := parents[i]) is None else up + 1, len(bag), name_set(bag, 30)])
        for i, bag in enumerate(bags[: limits.LISTING_ROWS])
    ]
    if rows:
        story.below(Table("The bags", ["bag", "parent", "size", "vertices"], rows))


def _fill(story: Story, bags: Bags) -> list[tuple[int, int]]:
    near = story.graph.sets
    return sorted(
        {(u, v) for bag in bags for u, v in combinations(sorted(bag), 2) if v not in near[u]}
    )
